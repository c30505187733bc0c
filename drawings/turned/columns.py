"""What a welded column adds to a turned part's sheet: its elevation, its gussets, balloons and weld symbols."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import shapely

from shaftwright.core.messages import tr
from shaftwright.drawings.balloons import balloon_options
from shaftwright.drawings.dimensions import Side, circle_options, linear_options, rows
from shaftwright.drawings.geometry import XY, Box, bearing, polar, turned
from shaftwright.drawings.holes import ORIGIN
from shaftwright.drawings.leaders import Head, Target, leader_options, text_head
from shaftwright.drawings.marks import Label, Line, Mark, Region, Wording, arrowhead, line
from shaftwright.drawings.planes import view_arrow_options
from shaftwright.drawings.space import CLASH
from shaftwright.drawings.style import NORMAL, Pen
from shaftwright.drawings.turned.body import axis_line, material, outside_marks
from shaftwright.drawings.turned.breaks import breaks_of
from shaftwright.drawings.turned.job import FACING, SAME, AxialView, Job, RoundView, same_angle
from shaftwright.drawings.turned.lengths import Length, draw_lengths, room_for
from shaftwright.drawings.turned.scales import roomy
from shaftwright.drawings.turned.sections import Plane, mark_plane
from shaftwright.drawings.view import View
from shaftwright.drawings.weldments import weld_head
from shaftwright.models.features.placement import Point
from shaftwright.models.features.turned import Gussets, Windows
from shaftwright.models.features.weldment import Weld


def gussets_at(job: Job, anchor: Point) -> Gussets | None:
    """Return the gussets that a point of a member or of a weld belongs to."""
    x, y, z = anchor
    for group in job.shape.gussets:
        for angle in group.angles:
            out, aside = turned((x, y), -angle)
            on_plate = group.radius - 2 <= out <= group.radius + group.width + SAME and abs(aside) <= group.thickness
            along = (z - group.z) / group.height
            if on_plate and -SAME <= along <= 1 + SAME and (along > SAME or out > group.radius + SAME):
                return group
    return None


def elevation(job: Job, facing: float, lengths: list[Length], planes: list[Plane], letter: str) -> AxialView:
    """Return the outside of a column as seen from an angle, with the windows that face the reader stated."""
    view = AxialView(job.scale, "elevation", breaks=breaks_of(job.shape, job.scale))
    view.add(*outside_marks(job, view, facing))
    body = view.box
    view.add(axis_line(job, view))
    with room_for(view, lengths):
        for plane in planes:
            mark_plane(job, view, plane)
    draw_lengths(view, lengths, body)
    for windows in job.shape.windows:
        if any(same_angle(angle, facing) for angle in windows.angles):
            _state_windows(job, view, windows, body)
    _balloon_gussets(job, view, facing, body)
    view.improve()
    view.caption(job.caption(tr("VIEW {letter}", letter=letter), view.scale), body.centre[0])
    return view


def _balloon_gussets(job: Job, view: AxialView, facing: float, body: Box) -> None:
    """Put a balloon on each kind of gusset, on one that is in sight."""
    for index, member in enumerate(job.part.members, 1):
        if group := gussets_at(job, member.anchor):
            targets = []
            for angle in group.angles:
                height, nearness = turned((group.radius + group.width / 3, 0), angle - facing + 90)
                is_hidden = abs(height) < group.radius and nearness < 0
                point = view.at(group.z + group.height / 3, height)
                targets.append(Target(point, math.copysign(90, height), 100.0 * is_hidden))
            view.place(balloon_options(sorted(targets, key=lambda target: target.cost)[:2], str(index), body))


def balloon_across(job: Job, view: RoundView) -> None:
    """Put the gussets' balloon on a section across the axis, where a column has no elevation."""
    for index, member in enumerate(job.part.members, 1):
        if group := gussets_at(job, member.anchor):
            reach = (group.radius + 0.6 * group.width) * view.scale
            directions = [view.direction(angle) for angle in group.angles]
            targets = [Target(polar(ORIGIN, reach, way), way + 30, 5.0 * (way < 180)) for way in directions]
            view.place(balloon_options(targets, str(index)))


def facings(job: Job) -> list[float]:
    """Return the angles from which the column must be seen, to show each kind of window and of gusset."""
    found: list[float] = []
    for windows in job.shape.windows:
        if not any(same_angle(angle, facing) for angle in windows.angles for facing in found):
            found.append(windows.angles[0])
    return found or [FACING] * (len(gusset_kinds(job)) > 1)


def mark_facing(view: RoundView, facing: float, letter: str) -> None:
    """Show on a view across the axis where an elevation is seen from."""
    direction = view.direction(facing)
    view.place(view_arrow_options(polar(ORIGIN, max(view.rings), direction), direction, letter))


def _state_windows(job: Job, view: AxialView, windows: Windows, body: Box) -> None:
    figures, radius, half = job.figures, windows.corner_radius, windows.width / 2
    start, end = windows.z + radius, windows.z + windows.height - radius
    wording = figures.plain(windows.width)
    within = [view.x(start + share * (end - start)) for share in (0.3, 0.15, 0.85, 0.0, 1.0)]
    levels = [view.x(windows.z + windows.height) + 9, view.x(windows.z) - 4, *rows(body, "right", 3)]
    view.place_any(
        *(
            linear_options(
                view.at(view.model((x, 0))[0], -half), (x, half * view.scale), [x], wording, view.scale, upright=True
            )
            for x in within
        ),
        (
            (cost + 3, option)
            for cost, option in linear_options(
                view.at(end, -half), view.at(end, half), levels, wording, view.scale, upright=True
            )
        ),
    )
    count = len(windows.angles)
    lines = [figures.locale.say(tr("{count} equal windows", count=count))]
    if all(same_angle(angle, windows.angles[0], 360 / count) for angle in windows.angles):
        lines.append(figures.locale.say(tr("equally spaced")))
    if count > 1:
        edges = [
            Target(view.at(start + share * (end - start), side * half), 90 * side)
            for share in (0.5, 0.9, 0.1)
            for side in (-1, 1)
        ]
        view.place(leader_options(edges, text_head(lines)))
    if radius:
        corners = [(end, -1, 315), (start, -1, 225), (end, 1, 45), (start, 1, 135)]
        view.place_any(
            *(
                circle_options(
                    view.at(z, side * (half - radius)),
                    radius * view.scale,
                    figures.plain(radius, "R"),
                    view.scale,
                    [a, a + 20, a - 20],
                    is_radius=True,
                )
                for z, side, a in corners
            )
        )


def gusset_kinds(job: Job) -> list[list[Gussets]]:
    """Return the sets of gussets, gathered by the plate that they are cut as."""
    kinds: dict[object, list[Gussets]] = {}
    for group in job.shape.gussets:
        kinds.setdefault((group.outline, group.thickness), []).append(group)
    return list(kinds.values())


def gusset_view(job: Job, groups: list[Gussets]) -> View:
    """Return one gusset in its corner, with its sizes and its welds. The flange is at the bottom."""
    group = groups[0]
    view = roomy(partial(_gusset, job, groups), max(job.scale, min(42 / group.width, 70 / abs(group.height))))
    middle, count = group.width / 2 * view.scale, sum(each.count for each in groups)
    thickness = tr("{count} pieces, {size} thick", count=count, size=job.figures.length(group.thickness))
    view.add(Label(job.heading.locale.say(thickness), (middle, view.box.top + 4), NORMAL, "centre"))
    members = enumerate(job.part.members, 1)
    items = ", ".join(str(index) for index, member in members if gussets_at(job, member.anchor) in groups)
    view.caption(job.caption(tr("GUSSET {item}", item=items), view.scale), middle)
    return view


def _gusset(job: Job, groups: list[Gussets], scale: float) -> View:
    view, group, figures = View(scale, "gusset"), groups[0], job.figures
    width, height = group.width, abs(group.height)
    corners = [view.at(*corner) for corner in group.outline]
    view.add(Line((*corners, corners[0])))
    body = view.box
    view.space.avoid(body, 6.0)
    view.add(Line(((0, body.top + 4), (0, 0), (body.right + 4, 0)), Pen.PHANTOM))
    heel, toe, toe_top, tip, top, heel_top = corners
    sizes: list[tuple[XY, XY, Side, float]] = [
        (heel_top, heel, "below", group.snipe), (heel, heel_top, "left", group.snipe),
        (top, tip, "above", group.nose), (toe, toe_top, "right", group.nose),
        (heel_top, toe, "below", width), (heel, top, "left", height),
    ]  # fmt: skip
    lanes = [Box(x - 0.7, -1e4, x + 0.7, 0) for x in (0, body.right)]
    lanes += [Box(-1e4, y - 0.7, 0, y + 0.7) for y in (0, body.top)]
    legs = {
        4: tr("{size} on the flange", size=figures.length(width)),
        5: tr("{size} on the wall", size=figures.length(height)),
    }
    for index, (start, end, side, size) in enumerate(sizes):
        wording = Wording(figures.locale.say(legs[index])) if index in legs else figures.plain(size)
        if size:
            levels, upright = rows(body, side, 5), side in ("left", "right")
            with view.space.reserving([] if index in legs else lanes, CLASH / 2):
                view.place(linear_options(start, end, levels, wording, view.scale, upright=upright))
    _mark_gusset_welds(job, view, groups, body)
    return view


def _mark_gusset_welds(job: Job, view: View, groups: list[Gussets], body: Box) -> None:
    """Point one symbol for like welds at both of a gusset's joints."""
    counts: Counter[Weld] = Counter()
    for weld in job.part.welds:
        if gussets_at(job, weld.anchor) in groups and not weld.all_round:
            counts[replace(weld, anchor=(0, 0, 0), count=1)] += weld.count
    on_wall = [Target((0, body.top * share), 30) for share in (0.5, 0.35)]
    for weld, count in counts.items():
        head = weld_head(replace(weld, count=count), job.figures)

        def forked(elbow: XY, side: int, head: Head = head) -> list[Mark]:
            foot = (min(elbow[0] - 5, 0.5 * body.right), 0.0)
            return [
                *head(elbow, side),
                line(foot, elbow, Pen.LEADER),
                arrowhead(foot, bearing(elbow, foot), Pen.LEADER),
            ]

        view.place(
            leader_options(on_wall, forked, turns=(0, 12), reaches=[0.75 * body.right + 6 * k for k in range(9)])
        )


def mark_members(job: Job, view: AxialView, body: Box) -> None:
    """Put on the section the weld symbols and balloons that no other view has."""
    if not job.part.members:
        return
    wall = material(job, view)
    for weld in job.part.welds:
        if weld.all_round or not gussets_at(job, weld.anchor):
            view.place(leader_options(list(_joint_targets(view, wall, weld.anchor)), weld_head(weld, job.figures)))
    for index, member in enumerate(job.part.members, 1):
        if not gussets_at(job, member.anchor):
            z, radius = member.anchor[2], math.hypot(*member.anchor[:2])
            targets = [Target(view.at(z, side * radius), 90 * side) for side in (1, -1)]
            view.place(balloon_options(targets, str(index), body))


def _joint_targets(view: AxialView, wall: Region, anchor: Point) -> Iterator[Target]:
    """Yield a ring weld's two points in the section, each with the diagonals along which there is air."""
    for side in (1, -1):
        point = view.at(anchor[2], side * math.hypot(*anchor[:2]))
        for direction in (45, 135, 225, 315):
            yield Target(point, direction, 30.0 * shapely.contains_xy(wall, *polar(point, 0.1, direction)))
