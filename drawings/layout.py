"""Choosing the paper and the scale, and putting the views on the sheet."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from shaftwright.core.messages import Text, Words, tr
from shaftwright.drawings.clearing import cleared
from shaftwright.drawings.geometry import Box
from shaftwright.drawings.legibility import illegible, untrue
from shaftwright.drawings.marks import Group, Mark, bounds
from shaftwright.drawings.packing import GAP, pack
from shaftwright.drawings.paper import PAPERS, SCALES, Paper, frame
from shaftwright.drawings.sheet import Drawing, Finding
from shaftwright.drawings.tables import numbered
from shaftwright.drawings.title import WIDTH, Heading, Title, stamp, title_block
from shaftwright.drawings.view import Cluster, View, in_column

Piece = View | Cluster
_RETRIES = 4


@dataclass(frozen=True)
class Content:
    """What goes on a sheet. `pieces` are placed in order, the main views first.

    `corner` stands on the title block, as a parts list or the general surface texture does.
    """

    pieces: Sequence[Piece]
    notes: Sequence[Words] = ()
    corner: Sequence[Mark] = ()

    @property
    def clusters(self) -> list[Cluster]:
        """The pieces, with each lone view as a cluster of one."""
        return [piece if isinstance(piece, Cluster) else in_column(piece) for piece in self.pieces]

    @property
    def views(self) -> tuple[View, ...]:
        """Every view."""
        return tuple(view for cluster in self.clusters for view, _ in cluster.views)


Check = Callable[[Content], Iterable[Text]]


def lay_out(
    draw: Callable[[float], Content],
    size: tuple[float, float],
    heading: Heading,
    title: Title,
    *,
    least_scale: float = 0.0,
    greatest_scale: float = 10.0,
    papers: Sequence[Paper] = PAPERS,
    check: Check = lambda _: (),
) -> Drawing:
    """Return the smallest sheet on which the content fits at `least_scale` or more, at the largest scale that fits.

    `draw` makes the content at a scale. `size` is the width and height of the bare main views on the model, which
    rules scales out before they are drawn. A sheet with findings gives way to a larger one with fewer.
    """
    content_at = cache(lambda scale: _mended(draw(scale)))
    scales = [scale for scale in SCALES if scale <= greatest_scale]
    tried: list[Drawing] = []
    for paper in papers:
        room = paper.inside.grown(-15)
        fitting = [s for s in scales if size[0] * s <= room.width and size[1] * s <= room.height]
        for scale in (s for s in fitting if s >= least_scale or (paper is papers[-1] and not tried)):
            if any(drawing.scale == scale for drawing in tried):
                break
            if drawing := compose(content_at(scale), paper, scale, heading, title, check):
                tried.append(drawing)
                break
        if tried and (not tried[-1].findings or len(tried) == _RETRIES):
            break
    if tried:
        return min(tried, key=lambda drawing: len(drawing.findings))
    content = content_at(scales[-1])
    places = [cluster.box.moved(30 - cluster.box.left, 80 - cluster.box.bottom) for cluster in content.clusters]
    fixed = _title_corner(content, papers[-1], scales[-1], heading, title)
    return _finish(content, places, fixed, papers[-1], scales[-1], title, check)


def _mended(content: Content) -> Content:
    for view in content.views:
        view.mend()
    return content


def compose(
    content: Content, paper: Paper, scale: float, heading: Heading, title: Title, check: Check = lambda _: ()
) -> Drawing | None:
    """Put the content on a given paper and check the sheet. Return None if it does not fit."""
    fixed = _title_corner(content, paper, scale, heading, title)
    taken = [bounds((mark,)) for mark in fixed]
    boxes = [cluster.box for cluster in content.clusters]
    first = [view.box.moved(*origin) for cluster in content.clusters[:1] for view, origin in cluster.views]
    for notes in _note_places(content, paper, heading, taken):
        blocked = [*taken, *(bounds((mark,)) for mark in notes)]
        if all(paper.inside.grown(0.01).holds(box) for box in blocked):
            places = pack(paper.inside.grown(-4), blocked, boxes, first)
            if places is not None:
                return _finish(content, places, [*fixed, *notes], paper, scale, title, check)
    return None


def _title_corner(content: Content, paper: Paper, scale: float, heading: Heading, title: Title) -> list[Mark]:
    """Stack the title block, the stamp and the content's corner marks in the bottom right corner."""
    right = paper.inside.right
    block = title_block(heading, title, scale, paper.name)
    top = paper.inside.bottom + bounds((block,)).height
    marks: list[Mark] = [block.moved(right - WIDTH, top)]
    if heading.not_for_manufacture:
        marks.append(stamp(heading.locale).moved(right - WIDTH, top))
    for mark in content.corner:
        box = bounds((mark,))
        marks.append(mark.moved(right - 3 - box.right, bounds(marks[-1:]).top + 3 - box.bottom))
    return marks


def _note_places(content: Content, paper: Paper, heading: Heading, taken: list[Box]) -> list[list[Group]]:
    """Return the ways to set the notes: beside the title block where that is wide enough, or above its corner."""
    if not content.notes:
        return [[]]
    inside, say = paper.inside, heading.locale.say
    beside = inside.width - max(box.width for box in taken) - 2 * GAP
    spots = [(WIDTH - 4, inside.right - WIDTH, taken[-1].top + 3)]
    if beside > 60:
        spots.insert(0, (min(beside, WIDTH), inside.left + 4, inside.bottom + 4))
    places = []
    for width, left, bottom in spots:
        notes = numbered(say(tr("NOTES")), [say(note) for note in content.notes], width)
        places.append([notes.moved(left, bottom - bounds((notes,)).bottom)])
    return places


def _finish(
    content: Content, places: list[Box], fixed: list[Mark], paper: Paper, scale: float, title: Title, check: Check
) -> Drawing:
    marks = list(fixed)
    for cluster, place in zip(content.clusters, places, strict=True):
        dx, dy = place.left - cluster.box.left, place.bottom - cluster.box.bottom
        marks += [mark.moved(x + dx, y + dy) for view, (x, y) in cluster.views for mark in cleared(view.marks)]
    causes = [*check(content), *untrue(marks), *illegible(marks, paper.inside)]
    findings = tuple(Finding(title.number, cause) for cause in dict.fromkeys(causes))
    return Drawing(title, paper, scale, (*frame(paper), *marks), content.views, findings)
