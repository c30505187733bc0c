"""Gathering the views of a turned part, and choosing their scale."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.layout import Content, Piece, compose, lay_out
from shaftwright.drawings.marks import Mark
from shaftwright.drawings.planes import view_arrow_options
from shaftwright.drawings.sheet import Drawing
from shaftwright.drawings.surfaces import general_texture
from shaftwright.drawings.title import Heading, part_title
from shaftwright.drawings.turned.breaks import drawn_length
from shaftwright.drawings.turned.columns import (
    balloon_across,
    elevation,
    facings,
    gusset_kinds,
    gusset_view,
    mark_facing,
)
from shaftwright.drawings.turned.completeness import unstated
from shaftwright.drawings.turned.corners import nooks_of
from shaftwright.drawings.turned.details import detail_view, details_of
from shaftwright.drawings.turned.ends import end_views
from shaftwright.drawings.turned.job import AxialView, Job, RoundView, surfaces_of
from shaftwright.drawings.turned.lengths import lengths_of
from shaftwright.drawings.turned.main_view import main_view
from shaftwright.drawings.turned.notes import turned_notes
from shaftwright.drawings.turned.scales import at_least, least_scale, may_grow_to, minor_scale
from shaftwright.drawings.turned.sections import planes_of, section_views
from shaftwright.drawings.turned.step_table import step_tables
from shaftwright.drawings.view import in_row
from shaftwright.drawings.weldments import cut_list
from shaftwright.models.features.turned import Turned
from shaftwright.models.product import Item, MadePart

_WIDEST_ROW = 800.0
"""What an A1 holds. End views that would make the row wider stand apart."""
_SPARSE = 0.36
"""A sheet whose views take less than this share of it is tried at the next scale."""
_CAUTIONS = (1.0, 2.0, 4.0)
_MENDABLE = 20
"""A sheet with more findings is too crowded for details to help, and each attempt at it is slow."""


def turned_sheets(item: Item, mass: float, heading: Heading) -> list[Drawing]:
    """Return the one sheet of a turned part. While it has findings, wider grooves and steps are given details."""
    tried = []
    for caution in _CAUTIONS:
        tried.append(_sheet(item, mass, heading, caution))
        if not 0 < len(tried[-1].findings) <= _MENDABLE:
            break
    return [min(tried, key=lambda drawing: len(drawing.findings))]


def _sheet(item: Item, mass: float, heading: Heading, caution: float) -> Drawing:
    part = item.part
    assert isinstance(part, MadePart) and isinstance(part.shape, Turned)
    shape, title, least = part.shape, part_title(item, mass), least_scale(part.shape, heading.locale.units)
    size = (drawn_length(shape, least) / least, shape.diameter)
    draw = cache(lambda scale: turned_content(item, Job(part, shape, heading, scale, caution=caution)))

    def check(content: Content) -> Iterator[Text]:
        return unstated(part, shape, content.views)

    drawing = lay_out(draw, size, heading, title, least_scale=least, greatest_scale=least, check=check)
    larger = at_least(1.01 * least)
    if drawing.findings:
        return lay_out(draw, size, heading, title, least_scale=least, greatest_scale=larger, check=check)
    if may_grow_to(shape, larger) and _fill(draw(least), drawing) < _SPARSE:
        fuller = compose(draw(larger), drawing.paper, larger, heading, title, check)
        drawing = fuller if fuller and not fuller.findings else drawing
    return drawing


def _fill(content: Content, drawing: Drawing) -> float:
    """Return the share of the sheet that the views take."""
    room = drawing.paper.inside
    return sum(view.box.width * view.box.height for view in content.views) / (room.width * room.height)


def turned_content(item: Item, job: Job) -> Content:
    """Return every view of a turned part, and its notes."""
    lengths, nooks, planes = lengths_of(job), list(nooks_of(job)), planes_of(job)
    details = details_of(job, nooks, lengths)
    of_windows = [length for length in lengths if length.belongs == "window"]
    of_column = [plane for plane in planes if plane.of_column and facings(job)]
    lengths = [length for length in lengths if length not in of_windows]
    main = main_view(job, lengths, nooks, details, [plane for plane in planes if plane not in of_column])
    minor = replace(job, scale=minor_scale(job.shape, job.scale), sheet_scale=job.scale)
    ends, letters = end_views(minor), iter(job.letters[len(planes) :])
    others: list[Piece] = []
    for index, facing in enumerate(facings(job)):
        letter = next(letters)
        others.append(elevation(minor, facing, [] if index else of_windows, [] if index else of_column, letter))
        for end in ends[:1]:
            mark_facing(end, facing, letter)
    sections = section_views(minor, planes)
    if job.shape.gussets and not facings(job):
        balloon_across(job, next(view for view, plane in zip(sections, planes, strict=True) if plane.of_column))
    # Sections stand level with each other, unless that makes a row wider than the main view.
    level = in_row(*sections, gap=25) if sections else None
    others += [level] if level and level.box.width < main.box.width else sections
    others += [gusset_view(minor, groups) for groups in gusset_kinds(job)]
    others += [detail_view(job, detail) for detail in details]
    others += step_tables(job)
    # In first angle, what is seen from the left is drawn on the right.
    left = [view for view in ends if view.forward == job.heading.third_angle]
    row = in_row(*left, main, *(view for view in ends if view not in left))
    pieces: list[Piece] = [row]
    if minor.scale != job.scale or row.box.width > _WIDEST_ROW:
        for end in ends:
            _refer(minor, main, end, next(letters))
        pieces = [main, *ends]
    corner: list[Mark] = [cut_list(item, job.heading.locale)] if job.part.members else []
    with_others = any(not s.machined or s.roughness not in (None, job.part.roughness) for s in surfaces_of(job.shape))
    corner.append(general_texture(job.part.roughness, job.figures, with_others=with_others))
    return Content([*pieces, *others], list(turned_notes(job, main, ends)), corner)


def _refer(job: Job, main: AxialView, end: RoundView, letter: str) -> None:
    """Tie an end view that is not in projection to the main view, by an arrow and a letter."""
    edge, outward = (main.box.left, 180) if end.forward else (main.box.right, 0)
    main.place(view_arrow_options((edge, 0.0), outward, letter))
    end.caption(job.caption(tr("VIEW {letter}", letter=letter), end.scale), 0.0)
