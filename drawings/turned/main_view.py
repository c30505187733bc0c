"""The main view of a turned part: its body along the axis, and all that is stated on it."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from shaftwright.core.messages import tr
from shaftwright.drawings.geometry import Box, polar
from shaftwright.drawings.holes import hole_lines, outer_radius
from shaftwright.drawings.leaders import Target, leader_options, text_head
from shaftwright.drawings.space import CLASH
from shaftwright.drawings.turned.body import axis_line, outside_marks, section_marks
from shaftwright.drawings.turned.breaks import breaks_of
from shaftwright.drawings.turned.columns import mark_members
from shaftwright.drawings.turned.corners import Nook, call_out
from shaftwright.drawings.turned.details import Detail, circle_details, letter_details
from shaftwright.drawings.turned.diameters import draw_diameters, mark_cylinders, mark_faces
from shaftwright.drawings.turned.drillings import axial_cuts
from shaftwright.drawings.turned.job import AxialView, Job, same_angle
from shaftwright.drawings.turned.lengths import Length, draw_lengths, room_for
from shaftwright.drawings.turned.sections import Plane, mark_plane

_FAN = (0, 15, -15, 30, -30)
_ORDERS = (
    ("planes", "diameters", "cylinders", "corners", "faces", "letters", "lengths", "holes", "members"),
    ("planes", "diameters", "lengths", "corners", "faces", "cylinders", "letters", "holes", "members"),
    ("planes", "holes", "corners", "letters", "diameters", "faces", "cylinders", "members", "lengths"),
    ("planes", "lengths", "faces", "diameters", "members", "letters", "corners", "cylinders", "holes"),
)
"""Whatever is placed first takes the best room. If one order leaves a clash, the next is tried."""
_HOPELESS = 12 * CLASH
"""No other order would mend so many clashes."""


def main_view(
    job: Job, lengths: list[Length], nooks: list[Nook], details: list[Detail], planes: list[Plane]
) -> AxialView:
    """Return the section of a hollow part, or the outside of a solid one."""
    bare = AxialView(job.scale, "main", breaks=breaks_of(job.shape, job.scale))
    marks = section_marks(job, bare) if job.is_hollow else outside_marks(job, bare)
    tried = []
    for order in _ORDERS if not job.is_hollow else (_ORDERS[1], _ORDERS[0], *_ORDERS[2:]):
        view = AxialView(job.scale, "main", breaks=bare.breaks)
        view.add(*marks, axis_line(job, view))
        radius = max([job.shape.diameter / 2, *(each.radius + each.width for each in job.shape.gussets)]) * job.scale
        body = Box(0.0, -radius, view.x(job.shape.length), radius)
        circle_details(view, details)
        steps: dict[str, Callable[[], object]] = {
            "planes": partial(_mark_planes, job, view, planes),
            "diameters": partial(_diameters, job, view, body, details),
            "cylinders": partial(mark_cylinders, job, view),
            "faces": partial(mark_faces, job, view),
            "corners": partial(_corners, job, view, nooks),
            "letters": partial(letter_details, view, details),
            "lengths": partial(draw_lengths, view, lengths, body),
            "holes": partial(_holes, job, view),
            "members": partial(mark_members, job, view, body),
        }
        for index, step in enumerate(order):
            with room_for(view, lengths if "lengths" in order[index + 1 :] else []):
                steps[step]()
        tried.append((view.improve(), view))
        if not CLASH <= tried[-1][0] < _HOPELESS:
            break
    return min(tried, key=lambda each: each[0])[1]


def _mark_planes(job: Job, view: AxialView, planes: Sequence[Plane]) -> None:
    for plane in planes:
        mark_plane(job, view, plane)


def _diameters(job: Job, view: AxialView, body: Box, details: Sequence[Detail]) -> None:
    """Draw the diameters, which may stand on the part, and keep all other text off it."""
    draw_diameters(job, view, body, [groove for detail in details for groove in detail.grooves])
    for start, end, _ in job.steps():
        outside = job.radius((start + end) / 2) * view.scale
        view.space.avoid(Box(view.x(start), -outside, view.x(end), outside), 1.0 if job.is_hollow else 15.0)
    ends = sorted({z for inside in (False, True) for start, end, _ in job.steps(inside) for z in (start, end)})
    for start, end in pairwise(ends) if job.is_hollow else ():
        bore, outside = (job.radius((start + end) / 2, inside) * view.scale for inside in (True, False))
        view.space.avoid(Box(view.x(start), bore, view.x(end), outside), 25.0)
        view.space.avoid(Box(view.x(start), -outside, view.x(end), -bore), 25.0)


def _corners(job: Job, view: AxialView, nooks: Sequence[Nook]) -> None:
    for nook in nooks:
        call_out(view, nook, job.figures)


def _holes(job: Job, view: AxialView) -> None:
    """Call out the radial holes, the end holes and the centre holes."""
    shape, figures, say = job.shape, job.figures, job.heading.locale.say
    for holes in shape.radial_holes:
        if job.is_hollow:
            mouths = [cut.mouth for cut in axial_cuts(job, view) if cut.feature is holes]
            targets = [Target(mouth, 90 if mouth[1] > 0 else 270) for mouth in mouths]
        else:
            rim = outer_radius(holes.hole, view.scale)
            targets = [Target(polar(view.at(z, 0), rim, a), a) for z in holes.z for a in (60, 120, 240, 300)]
        lines = hole_lines(holes.hole, len(holes.z) * len(holes.angles), figures, one_wall=job.is_hollow)
        count = len(holes.angles)
        if count > 1 and len(holes.z) > 1:
            lines.append(say(tr("{rows} rows of {count}", rows=len(holes.z), count=count)))
        if count > 1 and all(same_angle(angle, holes.angles[0], 360 / count) for angle in holes.angles):
            lines.append(say(tr("equally spaced")))
        view.place(leader_options(targets, text_head(lines)))
    for end in shape.end_holes:
        radius = outer_radius(end.hole, view.scale)
        z, inward = (0.0, 1) if end.at_start else (shape.length, -1)
        # At its mouth, or failing that on its side, which the broken-out section shows.
        x = view.x(z + inward * (end.hole.thread_depth or end.hole.depth or 0) / 2)
        targets = [*_at_end(view, z, radius), Target((x, radius), 90, 8), Target((x, -radius), 270, 8)]
        view.place(leader_options(targets, text_head(hole_lines(end.hole, 1, figures)), turns=_FAN))
    for centre in shape.centre_holes:
        head = text_head([say(tr("Centre hole")), centre.designation])
        view.place(leader_options(_at_end(view, 0.0 if centre.at_start else shape.length, 0.0), head, turns=_FAN))


def _at_end(view: AxialView, z: float, radius: float) -> list[Target]:
    return [Target((view.x(z), side * radius), side * (45 if z else 135)) for side in (1, -1)]
