"""Which lengths a turned part is given, and drawing them.

The lengths form a tree over the part's faces, so each face is fixed once and no chain is closed.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from shaftwright.drawings.dimensions import linear_options, rows
from shaftwright.drawings.geometry import Box
from shaftwright.drawings.marks import Group, Wording, line
from shaftwright.drawings.space import CLASH
from shaftwright.drawings.style import Pen
from shaftwright.drawings.turned.drillings import axial_cuts
from shaftwright.drawings.turned.job import SAME, AxialView, Job
from shaftwright.models.features.turned import Groove

Belongs = Literal["outside", "inside", "milled", "window"]
"""What a length is of. A hole that is drawn under the axis goes with the outside."""


class Station(NamedTuple):
    """A z, and the radius from which its extension line starts."""

    z: float
    radius: float
    inside: bool = False


@dataclass(frozen=True)
class Length:
    """A length to be drawn. Those of the outside go below the part, and the rest above."""

    start: Station
    end: Station
    wording: Wording
    belongs: Belongs

    @property
    def size(self) -> float:
        """The distance."""
        return abs(self.end.z - self.start.z)

    @property
    def side(self) -> int:
        """1 above the axis, -1 below."""
        return -1 if self.belongs == "outside" else 1


@dataclass
class _Tree:
    job: Job
    lengths: list[Length] = field(default_factory=list)
    _groups: list[list[Station]] = field(default_factory=list)

    def _is_same(self, one: Station, other: Station) -> bool:
        """A face in the bore that is level with one outside is another cut, unless both are one welded flange's."""
        return abs(one.z - other.z) < SAME and (one.inside == other.inside or bool(self.job.part.members))

    def _group(self, station: Station) -> list[Station]:
        for group in self._groups:
            if any(self._is_same(station, other) for other in group):
                return group
        self._groups.append([station])
        return self._groups[-1]

    def refer(self, start: Station, end: Station) -> None:
        """Give in parentheses a length that follows from others, unless it is given itself."""
        given = ((each.start.z, each.end.z) for each in self.lengths)
        if abs(end.z - start.z) > SAME and all(
            math.dist(sorted(ends), sorted((start.z, end.z))) > SAME for ends in given
        ):
            self.give(start, end, Wording(f"({self.job.figures.length(abs(end.z - start.z))})"))

    def tie(self, start: Station, end: Station, wording: Wording | None = None, belongs: Belongs | None = None) -> bool:
        """Give a length, unless it follows from those already given."""
        first, second = self._group(start), self._group(end)
        if first is second:
            return False
        first += second
        self._groups.remove(second)
        self.give(start, end, wording, belongs)
        return True

    def give(
        self, start: Station, end: Station, wording: Wording | None = None, belongs: Belongs | None = None
    ) -> None:
        wording = wording or self.job.figures.plain(abs(end.z - start.z))
        self.lengths.append(
            Length(start, end, wording, belongs or ("inside" if start.inside or end.inside else "outside"))
        )


def _station(job: Job, z: float, inside: bool = False) -> Station:
    is_end = z < SAME or z > job.shape.length - SAME
    return Station(z, job.face(z, inside)[1], inside and not is_end)


def _faces(job: Job, inside: bool) -> list[Station]:
    """Return where one step gives way to another, less the faces that a table locates."""
    return [_station(job, z, inside) for _, z, _ in job.steps(inside)[:-1] if inside or z not in job.listed_faces]


def _nearest(z: float, stations: Iterable[Station]) -> Station:
    return min(stations, key=lambda station: abs(station.z - z))


def _at(job: Job, z: float) -> Station:
    """Return the face at `z`, be it outside or in."""
    known = [(job.face(z, inside), inside) for inside in (False, True)[: 1 + job.is_hollow]]
    return _station(job, z, next((inside for (low, high), inside in known if high - low > SAME), False))


def lengths_of(job: Job) -> list[Length]:
    """Return the lengths: toleranced ones first, then functional faces from the origin, then all the others."""
    shape, tree = job.shape, _Tree(job)
    for span in shape.spans:
        wording = job.figures.limited(abs(span.z_to - span.z_from), span.upper, span.lower)
        ends = _at(job, span.z_from), _at(job, span.z_to)
        if not tree.tie(*ends, wording):
            tree.give(*ends, wording)
    for groove in shape.grooves:
        if groove.width_fit:
            edges = (_station(job, z, groove.inside) for z in (groove.z, groove.z + groove.width))
            tree.tie(
                next(edges), next(edges), job.figures.fitted(groove.width, groove.width_fit), _of_groove(groove.inside)
            )
    _tie_faces(job, tree)
    for groove in shape.grooves:
        edges_of = [_station(job, z, groove.inside) for z in (groove.z, groove.z + groove.width)]
        if groove.width_fit and (shoulder := _abutment(job, groove)):
            # A retaining ring bears on the flank away from the shoulder, and that length sets the end float.
            tree.tie(
                shoulder, max(edges_of, key=lambda edge: abs(edge.z - shoulder.z)), belongs=_of_groove(groove.inside)
            )
        _tie_feature(job, tree, edges_of, _of_groove(groove.inside), groove.inside)
    for belongs, inside, stations in _milled(job):
        _tie_feature(job, tree, stations, belongs, inside)
    return tree.lengths


def _abutment(job: Job, groove: Groove) -> Station | None:
    """Return the shoulder that rises from the step which a groove is in, if there is just one."""
    start, end = next((a, b) for a, b, _ in job.steps(groove.inside) if groove.z + groove.width / 2 < b)
    seat, sign = job.radius(groove.z + groove.width / 2, groove.inside), -1 if groove.inside else 1
    beyond = ((start, start - 2 * SAME), (end, end + 2 * SAME))
    rising = [z for z, past in beyond if sign * (job.radius(past, groove.inside) - seat) > SAME]
    return _station(job, rising[0], groove.inside) if len(rising) == 1 else None


def _of_groove(inside: bool) -> Belongs:
    return "inside" if inside else "milled"


def _tie_faces(job: Job, tree: _Tree) -> None:
    shape = job.shape
    origin, ends = _at(job, shape.origin), (_station(job, 0.0), _station(job, shape.length))
    functional = [
        _station(job, face.z, face.inside) for face in shape.faces if face.surface.controls or face.surface.datum
    ]
    functional.sort(key=lambda face: abs(face.z - origin.z))
    marks = [origin, *functional]
    if job.is_hollow:
        # A spigot's height or a recess's depth matters more than the sum of all the lengths.
        for end in ends:
            if abs((near := _nearest(end.z, marks)).z - end.z) < 0.1 * shape.length:
                tree.tie(near, end)
    for face in functional:
        if not tree.tie(origin, face) and job.is_hollow and not face.inside:
            tree.refer(origin, face)
    if not tree.tie(*ends):
        tree.refer(*ends)
    tree.tie(*min(((_nearest(end.z, marks), end) for end in ends), key=lambda pair: abs(pair[0].z - pair[1].z)))
    # A fitted bore is as deep as a gauge finds from its own mouth.
    for end, index in zip(ends, (0, -1), strict=True):
        if len(shape.inside) > 1 and shape.inside[index].surface.fit:
            tree.tie(end, _faces(job, True)[index])
    for inside in (False, True):
        references = [*ends, *(mark for mark in marks if mark.inside == inside)]
        for face in _faces(job, inside):
            tree.tie(_nearest(face.z, references), face)
    if not job.is_hollow and (shoulders := _faces(job, False)):
        # The end steps are the first to be turned, and are set out from the ends.
        tree.refer(ends[0], shoulders[0])
        tree.refer(shoulders[-1], ends[1])


def _milled(job: Job) -> Iterator[tuple[Belongs, bool, list[Station]]]:
    """Yield the stations of each keyway, window, gusset and hole, and whether it is in the bore."""
    shape = job.shape
    for keyway in shape.keyways:
        top = job.radius(keyway.z + keyway.length / 2) if job.is_hollow else 0.0
        yield "milled", False, [Station(keyway.z, top), Station(keyway.z + keyway.length, top)]
    for hub in shape.hub_keyways:
        yield (
            "inside",
            True,
            [_station(job, z, True)._replace(radius=hub.bore / 2 + hub.depth) for z in (hub.z, hub.z + hub.length)],
        )
    for windows in shape.windows:
        edge = windows.width / 2 - windows.corner_radius
        yield "window", False, [Station(windows.z, edge), Station(windows.z + windows.height, edge)]
    for holes in shape.radial_holes:
        cuts = axial_cuts(job, AxialView(job.scale)) if job.is_hollow else []
        is_below = {cut.mouth[1] < 0 for cut in cuts if cut.feature is holes} == {True}
        row = [Station(z, job.radius(z) * job.is_hollow) for z in sorted(holes.z)]
        # Rows of a pattern keep their pitch to each other; lone holes are each found from a face.
        for stations in [row] if len(holes.angles) > 1 else [[station] for station in row]:
            yield "outside" if is_below else "milled", False, stations


def _tie_feature(job: Job, tree: _Tree, stations: Sequence[Station], belongs: Belongs, inside: bool) -> None:
    """Give a feature its length, and its distance from the nearest face that a rule can be laid against."""
    for start, end in pairwise(stations):
        tree.tie(start, end, belongs=belongs)
    flats = [face for face in _faces(job, inside) if face.radius - job.face(face.z, inside)[0] > SAME]
    if job.part.members:
        flats = [_station(job, face.z, inside) for face in job.shape.faces if face.inside == inside]
    faces = [_station(job, 0.0), _station(job, job.shape.length), *flats]
    face, station = min(((_nearest(each.z, faces), each) for each in stations), key=lambda p: abs(p[0].z - p[1].z))
    tree.tie(face, station, belongs=belongs)


@contextmanager
def room_for(view: AxialView, lengths: Iterable[Length]) -> Iterator[None]:
    """Keep text out of the way of the extension lines that some lengths will have, and leaders off them."""
    feet = {
        (*view.at(end.z, length.side * end.radius), length.side)
        for length in lengths
        for end in (length.start, length.end)
    }
    strips = [Box(x - 0.7, min(y, side * 1e4), x + 0.7, max(y, side * 1e4)) for x, y, side in feet]
    lines = Group(tuple(line((x, y), (x, side * 330), Pen.EXTENSION) for x, y, side in sorted(feet)))
    view.space.add((lines,))
    with view.space.reserving(strips, CLASH / 2):
        yield
    view.space.remove(lines)


def draw_lengths(view: AxialView, lengths: Iterable[Length], body: Box) -> None:
    """Draw some lengths, each further from the part than those that it spans."""
    waiting = sorted(lengths, key=lambda length: length.size)
    drawn: list[tuple[float, float, float]] = []
    while waiting:
        length = waiting.pop(0)
        start, end = (view.at(z, length.side * radius) for z, radius, _ in (length.start, length.end))
        left, right = sorted((start[0], end[0]))
        spanned = (level * length.side for low, high, level in drawn if left - SAME < low and high < right + SAME)
        beyond = max(spanned, default=0.0)
        levels = [y for y in rows(body, "above" if length.side > 0 else "below", 60) if y * length.side > beyond]
        scale = view.scale_between(length.start.z, length.end.z)
        with room_for(view, waiting):
            options = linear_options(start, end, levels[:16], length.wording, scale, upright=False, step=1.5)
            drawn.append((left, right, view.place(options).through[1]))
