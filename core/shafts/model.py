"""A stepped shaft with all that is verified and then made. x runs from the left end; y is up on a horizontal shaft."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import accumulate, pairwise

from shaftwright.core.catalogue.bearings import Bearing
from shaftwright.core.catalogue.keys import KeySize
from shaftwright.core.catalogue.materials import Material
from shaftwright.core.catalogue.threads import Thread
from shaftwright.core.messages import Words

TOUCHING = 1e-6
"""Places closer than this are one place."""
TOOL_RADIUS = 0.2
"""What a turning tool leaves at the root of a shoulder that is given no fillet."""


class Use(StrEnum):
    """What a section is for. Its fit and finish follow from this."""

    PLAIN = "plain"
    BEARING = "bearing"
    HUB = "hub"
    SLEEVE = "sleeve"
    """A close sliding seat, for a sleeve that a seal runs on."""
    SLIDE = "slide"
    """A loose seat, for a collar or a deflector."""
    SEAL = "seal"
    THREAD = "thread"


@dataclass(frozen=True, slots=True)
class Section:
    """One cylinder of the shaft. A threaded section has the thread's nominal diameter."""

    length: float
    diameter: float
    bore: float = 0.0
    use: Use = Use.PLAIN
    fillet: float = 0.0
    """The radius at the root of each shoulder that rises from this section."""
    undercut: tuple[float, float] | None = None
    """Width and depth of a relief at those roots, for a grinding wheel. Its radius is `fillet`."""
    thread: Thread | None = None
    fit: str | None = None
    """An ISO 286 class, in place of the one that follows from `use`."""

    @property
    def area(self) -> float:
        """The area of the cross-section."""
        return math.pi / 4 * (self.diameter**2 - self.bore**2)

    @property
    def second_moment(self) -> float:
        """The second moment of area about a diameter."""
        return math.pi / 64 * (self.diameter**4 - self.bore**4)


@dataclass(frozen=True, slots=True)
class Shoulder:
    """A change of diameter, between the sections with the indices `low` and `high`."""

    at: float
    low: int
    high: int
    radius: float
    """The low section's fillet, or as much of it as there is room for. 0 where it has none."""
    relief: "Groove | None"
    """The groove that lies against the face, in place of a fillet."""


@dataclass(frozen=True, slots=True)
class Keyway:
    """An end-milled, round-ended keyway, and the key that fills it."""

    name: str
    """Goes into check ids: "key.<name>.crushing"."""
    start: float
    length: float
    key: KeySize
    torque: float
    hub_yield_strength: float | None = None
    label: Words = ""
    """What people call it, where that is not `name`."""


@dataclass(frozen=True, slots=True)
class TabSlot:
    """The slot for a lock washer's tab. It runs out through the free end of a thread, and carries no torque."""

    start: float
    length: float
    width: float
    depth: float


@dataclass(frozen=True, slots=True)
class Groove:
    """A groove for a retaining ring, or the relief at the end of a thread."""

    start: float
    width: float
    diameter: float
    radius: float
    for_ring: bool = False
    fit: str | None = None
    """Of the diameter. A ring's groove without one is h12."""


@dataclass(frozen=True, slots=True)
class EndHole:
    """A tapped hole on the axis, for a retaining screw."""

    at_left: bool
    thread: Thread
    thread_depth: float
    depth: float


@dataclass(frozen=True, slots=True)
class Support:
    """A bearing, or with none an ideal support. Without a stiffness it is radially rigid."""

    name: str
    at: float
    bearing: Bearing | None = None
    locating: bool = False
    stiffness: float | None = None
    angular_stiffness: float = 0.0
    """N mm/rad."""
    label: Words = ""
    adapter_sleeve: bool = False
    """The bearing is clamped on a taper sleeve, so it needs neither a seat of its own bore nor a shoulder."""
    rotating_load: bool = False
    """The load turns with the shaft, as unbalance does, so the outer ring is the one that needs a tight fit."""

    @property
    def faces(self) -> tuple[float, float]:
        """The x of the bearing's two sides."""
        half = self.bearing.width / 2 if self.bearing else 0.0
        return self.at - half, self.at + half


@dataclass(frozen=True, slots=True)
class Load:
    """Forces, a torque and a mounted mass at one place. The mass's weight is added to the forces."""

    name: Words
    at: float
    force_x: float = 0.0
    force_y: float = 0.0
    force_z: float = 0.0
    torque: float = 0.0
    mass: float = 0.0


@dataclass(frozen=True)
class Shaft:
    """Gravity acts along -y on a horizontal shaft and along +x on a vertical one."""

    material: Material
    speed: float
    sections: tuple[Section, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    keyways: tuple[Keyway, ...] = ()
    grooves: tuple[Groove, ...] = ()
    tab_slots: tuple[TabSlot, ...] = ()
    end_holes: tuple[EndHole, ...] = ()
    vertical: bool = False
    self_weight: bool = True

    @cached_property
    def stations(self) -> tuple[float, ...]:
        """The x of each end and shoulder, from the left."""
        return tuple(accumulate((section.length for section in self.sections), initial=0.0))

    @property
    def length(self) -> float:
        """The overall length."""
        return self.stations[-1]

    @cached_property
    def diameter(self) -> float:
        """The largest diameter."""
        return max(section.diameter for section in self.sections)

    @property
    def mass(self) -> float:
        """The mass of the plain sections, with nothing taken off for keyways and grooves."""
        return sum(section.area * section.length for section in self.sections) * self.material.density * 1e-9

    def index_at(self, x: float) -> int:
        """Return the index of the section that holds `x`. A shoulder belongs to the section on its right."""
        return min(max(bisect_right(self.stations, x + TOUCHING) - 1, 0), len(self.sections) - 1)

    def section_at(self, x: float) -> Section:
        """Return the section that holds `x`."""
        return self.sections[self.index_at(x)]

    def shoulder_at(self, station: float) -> Shoulder | None:
        """Return the shoulder at one of the `stations`, if the diameter changes there."""
        index = bisect_right(self.shoulders, station, key=lambda shoulder: shoulder.at)
        return next((each for each in self.shoulders[index - 1 : index] if each.at == station), None)

    @cached_property
    def shoulders(self) -> tuple[Shoulder, ...]:
        """Every change of outside diameter, from the left."""
        found = []
        for index, (left, right) in enumerate(pairwise(self.sections)):
            height, at = abs(left.diameter - right.diameter) / 2, self.stations[index + 1]
            if height < TOUCHING:
                continue
            low, high = (index, index + 1) if left.diameter < right.diameter else (index + 1, index)
            section = self.sections[low]
            room = height + section.undercut[1] if section.undercut else min(height, section.length / 2)
            touching = (g for g in self.grooves if abs(g.start + (g.width if low < high else 0) - at) < TOUCHING)
            found.append(Shoulder(at, low, high, min(section.fillet, round(room, 6)), next(touching, None)))
        return tuple(found)
