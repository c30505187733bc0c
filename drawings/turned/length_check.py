"""The part of the check for completeness that covers lengths: each place is fixed, and only once."""

from collections.abc import Iterator

import shapely

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.figures import number
from shaftwright.drawings.geometry import XY
from shaftwright.drawings.turned.reading import NEAR, Reading, Size, near, says
from shaftwright.models.features.profile import outline
from shaftwright.models.features.turned import Turned, stations

_ALONG = ("main", "detail", "elevation")


def _places(shape: Turned) -> Iterator[tuple[Text, float, bool]]:
    """Yield each z that must be found from the lengths, and whether it is in the bore."""
    yield tr("the face at z = {z}", z="0"), 0.0, False
    for steps, inside in ((shape.outside, False), (shape.inside, True)):
        yield from ((tr("the face at z = {z}", z=number(end)), end, inside) for _, end, _ in stations(steps))
    stretches = [
        *((tr("the groove at z = {z}", z=number(each.z)), each.z, each.width, each.inside) for each in shape.grooves),
        *((tr("the keyway at z = {z}", z=number(each.z)), each.z, each.length, False) for each in shape.keyways),
        *((tr("the keyway at z = {z}", z=number(each.z)), each.z, each.length, True) for each in shape.hub_keyways),
        *((tr("the window at z = {z}", z=number(each.z)), each.z, each.height, False) for each in shape.windows),
        *((tr("the hole at z = {z}", z=number(z)), z, 0.0, False) for each in shape.radial_holes for z in each.z),
    ]
    yield from ((name, z, inside) for name, start, length, inside in stretches for z in (start, start + length))


class _Links:
    """Which places the lengths tie to each other. Only in a weldment is a face in the bore one with a face outside."""

    def __init__(self, shape: Turned, is_welded: bool) -> None:
        self.shape, self.is_welded = shape, is_welded
        sides = (False, True) if any(step.diameter for step in shape.inside) else ()
        self.lines = [shapely.LineString([v[:2] for v in outline(shape, inside=inside)]) for inside in sides]
        self.groups: list[list[tuple[float, bool]]] = []

    def group(self, z: float, inside: bool) -> list[tuple[float, bool]]:
        inside = inside and not self.is_welded and NEAR < z < self.shape.length - NEAR
        for group in self.groups:
            if any(near(z, other) and inside == side for other, side in group):
                return group
        self.groups.append([(z, inside)])
        return self.groups[-1]

    def is_tied(self, z: float) -> bool:
        """Tell whether any length ends on the outside at a z."""
        return any(near(z, other) and not inside for group in self.groups for other, inside in group)

    def at(self, point: XY) -> list[tuple[float, bool]]:
        """Return the group of the point at which an extension line starts, on the nearer line of the profile."""
        spot = shapely.Point(point[0], abs(point[1]))
        in_hub = any(near(spot.y, each.bore / 2 + each.depth) for each in self.shape.hub_keyways)
        return self.group(
            spot.x, bool(self.lines) and (in_hub or spot.distance(self.lines[1]) < spot.distance(self.lines[0]))
        )

    def join(self, size: Size) -> bool:
        """Tie the two ends of a length. Return False if they were tied already."""
        first, second = self.at(size.start), self.at(size.end)
        if first is not second:
            first += second
            self.groups.remove(second)
        return first is not second


def faulty_lengths(shape: Turned, reading: Reading, is_welded: bool) -> Iterator[Text]:
    """Name each place that no length fixes, each closed chain, and each toleranced length that is not given."""
    sizes = [size for size in reading.sizes_in(*_ALONG, upright=False) if says(size.text, size.end[0] - size.start[0])]
    links = _Links(shape, is_welded)
    for size in sizes:
        if not size.text.startswith("(") and not links.join(size):
            yield tr('the length "{text}" closes a chain', text=size.text)
    rows = ((end, reading.row_at(start)) for start, end, _ in stations(shape.outside))
    listed = {end: row.end for end, row in rows if row and not row.end.startswith("(") and says(row.end, end)}
    for z, text in listed.items():
        if links.is_tied(z):
            yield tr('the length "{text}" closes a chain', text=text)
    places = [(name, z, inside) for name, z, inside in _places(shape) if inside or z not in listed]
    main = max((links.group(z, inside) for _, z, inside in places), key=len)
    for name, z, inside in places:
        if links.group(z, inside) is not main:
            yield tr("no length locates {what}", what=name)
    if not any(near(size.mark.value, shape.length) for size in sizes):
        yield tr("{what} is not stated", what=tr("the overall length"))
    direct = [(span.z_from, span.z_to, None, (span.upper, span.lower)) for span in shape.spans]
    fitted = [(each.z, each.z + each.width, each.width_fit, None) for each in shape.grooves if each.width_fit]
    for start, end, fit, limits in (*direct, *fitted):
        between = (size for size in sizes if near(size.start[0] + size.end[0], start + end))
        if not any(size.gives(abs(end - start), fit, limits) for size in between):
            what = tr("the tolerance on the length from z = {start} to {end}", start=number(start), end=number(end))
            yield tr("{what} is not stated", what=what)
