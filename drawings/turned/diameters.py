"""The diameters of a turned part, and what is asked of its cylinders and faces."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from shaftwright.drawings.dimensions import Options, linear, linear_options, rows, text_places
from shaftwright.drawings.geometry import Box
from shaftwright.drawings.holes import thread_name
from shaftwright.drawings.leaders import Target, leader_options, text_head
from shaftwright.drawings.marks import Dimension, Mark, Wording
from shaftwright.drawings.notes import starred
from shaftwright.drawings.style import Pen
from shaftwright.drawings.surfaces import mark_axis, mark_datum, mark_surface
from shaftwright.drawings.turned.breaks import clear_of_breaks
from shaftwright.drawings.turned.job import SAME, AxialView, Job
from shaftwright.models.features.surfaces import MACHINED, Surface
from shaftwright.models.features.turned import Face, Groove, Step

_ROOM = 7.5
"""The width on paper that a diameter and its text need within a step."""


@dataclass(frozen=True)
class Cylinder:
    """A diameter that runs from `start` to `end`. Those are equal at the end of a cone."""

    start: float
    end: float
    diameter: float
    inside: bool
    wording: Wording
    surface: Surface = MACHINED
    is_thread: bool = False


def _wording(job: Job, step: Step, inside: bool) -> Wording:
    if step.thread:
        wording = Wording(thread_name(step.thread, inside=inside))
    else:
        wording = job.figures.fitted(step.diameter, step.surface.fit, "Ø")
    text = wording.text if step.surface.machined else f"({wording.text})"  # stock has its own tolerances
    return replace(wording, text=starred(text, step.surface.assumed))


def cylinders_of(job: Job, detailed: Collection[Groove] = ()) -> list[Cylinder]:
    """Return each diameter, less those of `detailed` grooves. Neighbours that would read the same share one."""
    found: list[Cylinder] = []
    for inside in (False, True):
        side: list[Cylinder] = []
        for start, end, step in job.shown_steps(inside):
            this = Cylinder(
                start, end, step.diameter, inside, _wording(job, step, inside), step.surface, bool(step.thread)
            )
            if step.end_diameter is not None:
                far = Cylinder(end, end, step.end_diameter, inside, job.figures.plain(step.end_diameter, "Ø"))
                side += [replace(this, end=start), far]
            elif side and _are_one(side[-1], this):
                side[-1] = replace(side[-1], end=end)
            else:
                side.append(this)
        level = [each for each in side if each.end > each.start]
        found += [each for each in side if each.diameter and (each in level or not _continues(each, level))]
    for groove in (groove for groove in job.shape.grooves if groove not in detailed):
        wording = job.figures.fitted(groove.diameter, groove.fit, "Ø")
        found.append(Cylinder(groove.z, groove.z + groove.width, groove.diameter, groove.inside, wording))
    return found


def _has_axis(cylinder: Cylinder) -> bool:
    return bool(cylinder.surface.datum or cylinder.surface.controls)


def _are_one(left: Cylinder, right: Cylinder) -> bool:
    return left.end == right.start and left.wording == right.wording and not (_has_axis(left) or _has_axis(right))


def _continues(cone: Cylinder, cylinders: list[Cylinder]) -> bool:
    return any(
        each.diameter == cone.diameter and each.start - SAME < cone.start < each.end + SAME for each in cylinders
    )


def _flat(job: Job, start: float, end: float, diameter: float, inside: bool) -> tuple[float, float]:
    """Return the part of a step that its corners leave."""
    zs = [v.x for v in job.outline(inside) if start - SAME < v.x < end + SAME and abs(v.y - diameter / 2) < SAME]
    return (min(zs), max(zs)) if zs else (start, end)


def _spots(view: AxialView, start: float, end: float, margin: float) -> list[tuple[float, float]]:
    """Return places along a step on paper, each with its cost: least in the middle."""
    left, right = view.x(start) + margin, view.x(end) - margin
    count = max(right - left > 6, min(12, int((right - left) / 8)))
    shares = [0.5, *(0.5 + side * k / count / 2 for k in range(1, count + 1) for side in (1, -1))]
    spots = [(2 * abs(share - 0.5), left + share * (right - left)) for share in shares]
    return [(cost, x) for cost, x in spots if clear_of_breaks(view, x)]


def _is_milled(job: Job, view: AxialView, x: float) -> bool:
    """Tell whether a line across the part at `x` would meet a keyway or a hole."""
    shape, z = job.shape, view.model((x, 0))[0]
    ranges = [(each.z, each.z + each.length) for each in shape.keyways]
    ranges += [(at - each.hole.diameter, at + each.hole.diameter) for each in shape.radial_holes for at in each.z]
    for end in shape.end_holes:
        reach = (end.hole.depth or 0) + end.hole.diameter
        ranges.append((0, reach) if end.at_start else (shape.length - reach, shape.length))
    return any(min(stretch) - 1 / view.scale < z < max(stretch) + 1 / view.scale for stretch in ranges)


def _is_in_groove(job: Job, view: AxialView, x: float, inside: bool) -> bool:
    return any(view.x(g.z) - 1 < x < view.x(g.z + g.width) + 1 for g in job.shape.grooves if g.inside == inside)


def _within(job: Job, view: AxialView, cylinder: Cylinder) -> Options:
    """Yield the places for a diameter drawn across its own step."""
    start, end = _flat(job, cylinder.start, cylinder.end, cylinder.diameter, cylinder.inside)
    width, radius = view.x(end) - view.x(start), cylinder.diameter / 2 * view.scale
    is_step = not any(each.z == cylinder.start and each.diameter == cylinder.diameter for each in job.shape.grooves)
    across_section = job.is_hollow and not cylinder.inside
    own = (0.0 if not across_section else 2.0 if width > 45 else 14.0) + (
        0.0 if width >= _ROOM or not job.is_hollow else 12.0
    )
    own += 8.0 * (job.is_hollow and _has_axis(cylinder))  # a datum or a frame in line with it wants free room
    spots = _spots(view, start, end, min(2.5, width / 2))
    if _ROOM <= width < 3 * _ROOM:
        spots.insert(0, (0.0, view.x(end) - (width - _ROOM) / 2 - 1.2))
    choices = sorted(
        (
            own
            + cost
            + shift
            + 9 * _is_milled(job, view, x)
            + 500 * (is_step and _is_in_groove(job, view, x, cylinder.inside)),
            x,
            at,
        )
        for shift, x in spots
        for cost, at in text_places(-radius, radius, cylinder.wording)
    )
    for cost, x, at in choices:
        yield cost, linear((x, -radius), (x, radius), x, cylinder.wording, view.scale, upright=True, text_at=at)


def _beside(job: Job, view: AxialView, cylinder: Cylinder, body: Box, at_start: bool) -> Options:
    """Yield the places for a diameter beyond one end of the part. Extension lines through metal cost more."""
    radius = cylinder.diameter / 2
    start, end = _flat(job, cylinder.start, cylinder.end, cylinder.diameter, cylinder.inside)
    z, face = (start, 0.0) if at_start else (end, job.shape.length)
    samples = [z + (face - z) * (k + 0.5) / 40 for k in range(40)]
    in_metal = sum(job.radius(at, True) - SAME < radius < job.radius(at) + SAME for at in samples) / 40
    reach = abs(view.x(face) - view.x(z))
    own = 3 + reach / (8 if job.is_hollow else 1.5) + (4 + in_metal * reach / 3 if in_metal * abs(face - z) > 3 else 0)
    own += 300 * (reach > max(30.0, 0.6 * body.width))  # at the far end it would be taken for another step's
    levels = rows(body, "left" if at_start else "right", 12)
    ends = view.at(z, -radius), view.at(z, radius)
    for cost, option in linear_options(*ends, levels, cylinder.wording, view.scale, upright=True, step=1.0):
        yield own + cost, option


def _on_leader(job: Job, view: AxialView, cylinder: Cylinder) -> Iterator[tuple[float, Mark]]:
    """Yield the places for a thread's name on a leader, which serves where a slot leaves no room across it."""
    radius = job.radius((cylinder.start + cylinder.end) / 2, cylinder.inside) * view.scale
    targets = [
        Target((x, side * radius), -90 * side if cylinder.inside else 90 * side, 6 + cost)
        for cost, x in _spots(view, cylinder.start, cylinder.end, 2.0)
        for side in (1, -1)
        if not _is_in_groove(job, view, x, cylinder.inside)
    ]
    return leader_options(targets, text_head([cylinder.wording.text]))


def draw_diameters(job: Job, view: AxialView, body: Box, detailed: Collection[Groove] = ()) -> None:
    """Draw each diameter, the smallest first so that they nest, then the datums and frames of their axes."""
    waiting = []
    for cylinder in sorted(cylinders_of(job, detailed), key=lambda each: each.diameter):
        places: list[Iterator[tuple[float, Mark]]] = [_within(job, view, cylinder)]
        places += [_beside(job, view, cylinder, body, at_start) for at_start in (True, False)]
        if cylinder.is_thread and not _has_axis(cylinder):
            places.append(_on_leader(job, view, cylinder))
        if isinstance(drawn := view.place_any(*places), Dimension):
            if job.is_hollow:
                waiting.append((drawn, cylinder.surface))
            else:
                mark_axis(view, drawn, cylinder.surface, job.figures)
    for dimension, surface in waiting:
        mark_axis(view, dimension, surface, job.figures)


def _cylinder_targets(job: Job, view: AxialView, start: float, end: float, step: Step, inside: bool) -> list[Target]:
    start, end = _flat(job, start, end, step.diameter, inside) if step.end_diameter is None else (start, end)
    targets = []
    for cost, x in _spots(view, start, end, min(2.0, (view.x(end) - view.x(start)) / 2)):
        radius = job.radius(view.model((x, 0))[0], inside) * view.scale
        cost += 50 * _is_in_groove(job, view, x, inside) + 6 * job.is_hollow * _is_milled(job, view, x)
        # In line with a diameter, a frame would be read as one of the axis.
        across = view.space.segments_near(Box(x - 2, -1, x + 2, 1))
        cost += 12 * any(segment.pen is Pen.DIMENSION for segment in across)
        targets += [
            Target((x, -radius if inside else radius), 90, cost),
            Target((x, radius if inside else -radius), 270, cost + 1.5),
        ]
    return targets + list(_on_extensions(view, start, end, step.diameter / 2, inside))


def _on_extensions(view: AxialView, start: float, end: float, radius: float, inside: bool) -> Iterator[Target]:
    """Yield points on the extension lines that a cylinder's diameter already has."""
    for side in (1, -1):
        for z in (start, end):
            foot = view.at(z, side * radius)
            for segment in view.space.segments_near(Box(*foot, *foot).grown(0.1)):
                if segment.pen is Pen.EXTENSION and math.dist(segment.start, foot) < SAME and segment.end[1] == foot[1]:
                    length = segment.end[0] - foot[0]
                    for back in range(6, int(abs(length)) - 2, 4):
                        point = (segment.end[0] - math.copysign(back, length), foot[1])
                        yield Target(point, 90 if (side > 0) != inside else 270, 3 + (abs(length) - back) / 20)


def _face_targets(job: Job, view: AxialView, face: Face) -> list[Target]:
    """Return points on a face and on its extension, each with the direction away from the metal."""
    low, high = job.face(face.z, face.inside)
    is_end = face.z < SAME or face.z > job.shape.length - SAME
    rises = job.radius(face.z + 2 * SAME, face.inside) > job.radius(face.z - 2 * SAME, face.inside)
    direction = 180 if (face.z < SAME if is_end else rises != face.inside) else 0
    x, low, high = view.x(face.z), low * view.scale, high * view.scale
    in_bore = face.inside and not is_end
    targets = []
    for side, cost in ((1, 0.0), (-1, 1.0)):
        if high - low >= 2.5:
            count = min(8, int((high - low) / 3.5) + 1)
            targets += [
                Target((x, side * (high - (high - low) * (k + 0.5) / count)), direction, cost + k / 5)
                for k in range(count)
            ]
        for out in (4, 8, 13, 19, 26, 34, 44, 56):
            targets.append(
                Target((x, side * (high + out)), direction, cost + 2 + out / 4 + 4 * in_bore, (x, side * high))
            )
            if in_bore and low - out > 4:
                targets.append(Target((x, side * (low - out)), direction, cost + 2 + out / 4, (x, side * low)))
    return targets


def mark_cylinders(job: Job, view: AxialView) -> None:
    """Mark the form, run-out and texture of each cylinder, the shortest first."""
    steps = [(start, end, step, inside) for inside in (False, True) for start, end, step in job.shown_steps(inside)]
    for start, end, step, inside in sorted(steps, key=lambda each: each[2].length):
        if step.diameter and step.surface != MACHINED:
            targets = _cylinder_targets(job, view, start, end, step, inside)
            mark_surface(view, targets, step.surface, job.figures, job.part.roughness)


def mark_faces(job: Job, view: AxialView) -> None:
    """Mark the datum, the frames and the texture of each face."""
    for face in job.shape.faces:
        targets = _face_targets(job, view, face)
        mark_surface(view, targets, face.surface, job.figures, job.part.roughness)
        if face.surface.datum:
            mark_datum(view, targets, face.surface.datum)
