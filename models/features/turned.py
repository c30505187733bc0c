"""A body of revolution about the z axis, from z = 0 to its length, and what is milled into or welded onto it.

Angles run from +x towards +y. Sheets section it on the xz plane.
"""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from shaftwright.core.catalogue.threads import Thread
from shaftwright.models.features.holes import BoltCircle, CentreHole, EndHole, RadialHoles
from shaftwright.models.features.surfaces import MACHINED, Control, Surface


@dataclass(frozen=True)
class Chamfer:
    """A bevel on an edge, `length` along the axis, at `angle` to it."""

    length: float
    angle: float = 45.0


@dataclass(frozen=True)
class Fillet:
    """A radius at the root of a shoulder, or on an edge."""

    radius: float


@dataclass(frozen=True)
class Undercut:
    """A relief in the cylinder at the root of a shoulder: a radius at the face, a flat, and a 15° ramp out."""

    width: float
    depth: float
    radius: float


Corner = Chamfer | Fillet | Undercut


@dataclass(frozen=True)
class Step:
    """One cylinder or cone, outside or inside. `start` and `end` are the corners at its own two ends.

    Neighbours may share a diameter and differ in surface. An inside step of diameter 0 is solid metal.
    An outside thread has its nominal diameter; an inside one, the diameter of what it screws onto.
    """

    length: float
    diameter: float
    surface: Surface = MACHINED
    start: Corner | None = None
    end: Corner | None = None
    thread: Thread | None = None
    end_diameter: float | None = None
    """Makes the step a cone."""


@dataclass(frozen=True)
class Face:
    """What is asked of the flat face at `z`: an end, or a shoulder of the outside or of the bore."""

    z: float
    surface: Surface
    inside: bool = False


@dataclass(frozen=True)
class Span:
    """A functional length between two faces, which the sheet must give directly, with its deviations."""

    z_from: float
    z_to: float
    upper: float
    lower: float


@dataclass(frozen=True)
class Groove:
    """A square groove from `z` to `z + width`, within one step. `diameter` is that of its bottom."""

    z: float
    width: float
    diameter: float
    radius: float = 0.0
    inside: bool = False
    fit: str | None = None
    width_fit: str | None = None


@dataclass(frozen=True)
class Keyway:
    """An end-milled slot in the outside from `z` to `z + length`. An end is round unless it is open."""

    z: float
    length: float
    width: float
    depth: float
    fit: str | None
    depth_tolerance: float = 0.2
    """The depth may be this much more, and no less."""
    angle: float = 90.0
    corner_radius: float = 0.0
    """The radius between bottom and sides. It is called out, and not cut in the solid."""
    open_start: bool = False
    open_end: bool = False
    symmetry: Control | None = None


@dataclass(frozen=True)
class HubKeyway:
    """A slot from `z` to `z + length` in a bore of diameter `bore`. Its bottom is `bore + depth` from the far side."""

    z: float
    length: float
    bore: float
    width: float
    depth: float
    fit: str | None = "JS9"
    depth_tolerance: float = 0.2
    angle: float = 90.0
    symmetry: Control | None = None


@dataclass(frozen=True)
class Gussets:
    """Equally spaced radial plates in the corner between the wall at `radius` and the flange face at `z`.

    Each reaches `width` along the flange and `height` along the wall: towards +z, or towards -z if negative.
    Its two tips are cut back to `nose`, and its heel is clipped by `snipe` to clear the weld there.
    """

    count: int
    first_angle: float
    thickness: float
    radius: float
    z: float
    width: float
    height: float
    nose: float
    snipe: float

    @property
    def angles(self) -> tuple[float, ...]:
        """The angle of each gusset."""
        return tuple(self.first_angle + 360 * index / self.count for index in range(self.count))

    @property
    def outline(self) -> tuple[tuple[float, float], ...]:
        """One gusset's corners, as distances from the wall and from the flange."""
        width, height, nose, snipe = self.width, abs(self.height), self.nose, self.snipe
        return ((snipe, 0), (width, 0), (width, nose), (nose, height), (0, height), (0, snipe))


@dataclass(frozen=True)
class Windows:
    """Round-cornered openings from `z` to `z + height`, cut straight in through the wall. `width` is a chord."""

    angles: tuple[float, ...]
    z: float
    height: float
    width: float
    corner_radius: float


@dataclass(frozen=True)
class Turned:
    """Steps are listed from z = 0. `inside`, if there is one, covers the same length as `outside`."""

    outside: tuple[Step, ...]
    inside: tuple[Step, ...] = ()
    origin: float = 0.0
    """The z of the face that locates the part, from which lengths are taken."""
    faces: tuple[Face, ...] = ()
    spans: tuple[Span, ...] = ()
    grooves: tuple[Groove, ...] = ()
    keyways: tuple[Keyway, ...] = ()
    hub_keyways: tuple[HubKeyway, ...] = ()
    bolt_circles: tuple[BoltCircle, ...] = ()
    radial_holes: tuple[RadialHoles, ...] = ()
    end_holes: tuple[EndHole, ...] = ()
    centre_holes: tuple[CentreHole, ...] = ()
    gussets: tuple[Gussets, ...] = ()
    windows: tuple[Windows, ...] = ()

    @cached_property
    def length(self) -> float:
        """The overall length."""
        return sum(step.length for step in self.outside)

    @cached_property
    def diameter(self) -> float:
        """The largest diameter."""
        return max(max(step.diameter, step.end_diameter or 0) for step in self.outside)

    def diameter_at(self, z: float, *, inside: bool = False) -> float:
        """Return the diameter of the step at `z`, less its corners and grooves. Where there is no bore, that is 0."""
        steps = self._stations[inside]
        if not steps or not 0 <= z <= steps[-1][1]:
            return 0.0
        start, _, step = steps[bisect_left(steps, z, key=lambda each: each[1])]
        rise = 0 if step.end_diameter is None else step.end_diameter - step.diameter
        return step.diameter + rise * (z - start) / step.length

    @cached_property
    def _stations(self) -> tuple[list[tuple[float, float, Step]], ...]:
        return stations(self.outside), stations(self.inside)


def stations(steps: tuple[Step, ...]) -> list[tuple[float, float, Step]]:
    """Return each step with the z of its start and of its end."""
    ends = list(accumulate((step.length for step in steps), initial=0.0))
    return list(zip(ends, ends[1:], steps, strict=False))
