"""The diameters and the lengths on the section along the axis. Each sheet gives those of its own surfaces."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import shapely

from shaftwright.drawings.baseline import among, reached, rounded
from shaftwright.drawings.castings.views import Picture, Subject
from shaftwright.drawings.dimensions import Options, Side, linear, linear_options, rows, text_places
from shaftwright.drawings.figures import times
from shaftwright.drawings.geometry import Box
from shaftwright.drawings.marks import Dimension, Wording
from shaftwright.models.features.casting import Edge
from shaftwright.models.features.surfaces import Surface

_STEP = 4.0
"""Between the places that are tried for a diameter, on paper."""
_TRIED = 60


@dataclass(frozen=True)
class Diameter:
    """A cylinder from `start` to `end`, or the end of a cone."""

    start: float
    end: float
    radius: float
    surface: Surface
    count: int = 1


@dataclass(frozen=True)
class Length:
    """Between two points of the upper half section, each a z and a radius."""

    start: tuple[float, float]
    end: tuple[float, float]
    wording: Wording


def diameters_of(subject: Subject, *, machined: bool) -> list[Diameter]:
    """Return the machined diameters, or the cast ones with the ends of the cones. Like ones are counted together."""
    cylinders = [edge for edge in subject.edges if edge.is_cylinder]
    found = [
        Diameter(min(edge.start.z, edge.end.z), max(edge.start.z, edge.end.z), edge.start.r, edge.surface)
        for edge in sorted(cylinders, key=lambda edge: -edge.length)
        if edge.surface.machined == machined
    ]
    counts = Counter((each.radius, each.surface) for each in found)
    kept = {(each.radius, each.surface): each for each in reversed(found)}
    found = [replace(each, count=counts[key] if machined else 1) for key, each in kept.items()]
    for edge in () if machined else _cones(subject):
        for corner in (edge.start, edge.end):
            if not among(corner.r, [*(each.start.r for each in cylinders), *(each.radius for each in found)]):
                found.append(Diameter(corner.z, corner.z, corner.r, edge.surface))
    return sorted(found, key=lambda each: each.radius)


def draw_diameter(subject: Subject, picture: Picture, diameter: Diameter) -> Dimension:
    """Dimension a diameter across the part or beside it, where its line meets the least metal."""
    wording = subject.figures.fitted(2 * diameter.radius, diameter.surface.fit, "Ø")
    wording = replace(wording, text=times(diameter.count) + wording.text)
    carries_marks = bool(diameter.surface.datum or diameter.surface.controls)
    return picture.view.place(_diameter_options(picture, diameter, wording), movable=not carries_marks)


def _diameter_options(picture: Picture, diameter: Diameter, wording: Wording) -> Options:
    body, (right, radius), (left, _) = (
        picture.body,
        *(picture.at(z, diameter.radius) for z in (diameter.start, diameter.end)),
    )
    across = [body.left + _STEP * (index + 0.5) for index in range(int(body.width / _STEP))]
    levels = []
    for x in (*across, (left + right) / 2, *rows(body, "left", 14), *rows(body, "right", 14)):
        foot = min(max(x, left), right)
        lines = shapely.MultiLineString([[(x, -radius + 0.1), (x, radius - 0.1)], [(foot, radius), (x + 1e-6, radius)]])
        # A datum or a frame continues the dimension's line, and wants free room there.
        crowded = 6.0 * bool(diameter.surface.datum and body.left < x < body.right)
        levels.append((abs(x - foot) / 9 + lines.intersection(picture.metal).length / 2.5 + crowded, x, foot))
    places = text_places(-radius, radius, wording)
    choices = sorted((own + cost, x, foot, at) for own, x, foot in sorted(levels)[:_TRIED] for cost, at in places)
    for cost, x, foot, at in choices:
        yield cost, linear((foot, -radius), (foot, radius), x, wording, picture.view.scale, upright=True, text_at=at)


def machined_lengths(subject: Subject) -> list[Length]:
    """Return the spans, and from the origin each machined face and port that they do not locate."""
    body, figures, places = subject.body, subject.figures, _machined_places(subject)
    found = [
        Length(
            (span.z_from, places[round(span.z_from, 6)]),
            (span.z_to, places[round(span.z_to, 6)]),
            figures.limited(abs(span.z_to - span.z_from), span.upper, span.lower),
        )
        for span in body.spans
    ]
    for z in sorted(places, key=lambda z: abs(z - body.origin)):
        if not among(z, reached(body.origin, [(each.start[0], each.end[0]) for each in found])):
            found.append(_from_origin(subject, z, places[z]))
    return found


def cast_lengths(subject: Subject) -> list[Length]:
    """Return, from the same origin, each cast face and each end of a cone that machining does not locate."""
    done, places = list(_machined_places(subject)), dict[float, float]()
    for corner in sorted((corner for body in subject.bodies for corner in body.corners), key=lambda corner: -corner.r):
        if not among(corner.z, [*done, *places]):
            places[corner.z] = corner.r
    return [_from_origin(subject, z, radius) for z, radius in places.items()]


def _from_origin(subject: Subject, z: float, radius: float) -> Length:
    origin = subject.body.origin
    size = rounded(z - origin)
    start = (origin, _machined_places(subject)[round(origin, 6)])
    return Length(start, (origin + size, radius), subject.figures.plain(abs(size)))


def _machined_places(subject: Subject) -> dict[float, float]:
    """Return each z that the machine shop works to, with the greatest radius there."""
    points = [
        corner[:2]
        for edge in subject.edges
        if edge.surface.machined and edge.is_face
        for corner in (edge.start, edge.end)
    ]
    # Where a turned surface runs out into a cast one of the same diameter, its length must be given too.
    pairs = ((a, b) for a in subject.edges for b in subject.edges if a.end == b.start)
    points += [
        a.end[:2] for a, b in pairs if a.is_cylinder and b.is_cylinder and a.surface.machined != b.surface.machined
    ]
    points += [
        (round(port.z, 6), port.outer * round(math.cos(math.radians(port.angle)))) for port in subject.body.ports
    ]
    return dict(sorted(points, key=lambda point: point[1]))


def draw_lengths(picture: Picture, lengths: Sequence[Length], sides: Sequence[Side]) -> None:
    """Dimension lengths in rows, the shortest first, and keep the lanes of those still to come free of text."""
    view, body = picture.view, picture.body
    ordered = sorted(lengths, key=lambda each: abs(each.end[0] - each.start[0]))
    for index, length in enumerate(ordered):
        ahead = {picture.at(*end)[0] for later in ordered[index + 1 :] for end in (later.start, later.end)}
        with view.space.reserving([Box(x - 0.7, body.bottom - 200, x + 0.7, body.top + 200) for x in ahead]):
            view.place_any(*(_length_options(picture, length, side, len(ordered)) for side in sides))


def _length_options(picture: Picture, length: Length, side: Side, count: int) -> Options:
    way = 1 if side == "above" else -1
    start, end = (picture.at(z, way * radius) for z, radius in (length.start, length.end))
    return linear_options(
        start, end, rows(picture.body, side, count + 3), length.wording, picture.view.scale, upright=False
    )


def _cones(subject: Subject) -> Iterable[Edge]:
    return (edge for edge in subject.edges if not (edge.is_cylinder or edge.is_face))
