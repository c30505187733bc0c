"""The search for the diameters and bearings that a design leaves out. It has no formulas: it asks `verify`.

A shaft that can be assembled rises in steps to one peak and falls again. For each likely peak, the sections that fail
are grown until the shaft passes, and then each is trimmed for as long as it still does.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from shaftwright.core.catalogue.bearings import Bearing, BearingType
from shaftwright.core.catalogue.shaft_sizes import INCH_DIAMETERS, METRIC_DIAMETERS
from shaftwright.core.checks import Status
from shaftwright.core.elements.bearings import rate
from shaftwright.core.elements.stress_raisers import SHARPNESS_RANGE
from shaftwright.core.errors import InputError, NoSizeError
from shaftwright.core.machines.shaft import features
from shaftwright.core.machines.shaft.brief import Brief, section_nut
from shaftwright.core.machines.shaft.design import read_thread
from shaftwright.core.machines.shaft.layout import Layout, lay_out
from shaftwright.core.messages import tr
from shaftwright.core.shafts.model import TOUCHING
from shaftwright.core.shafts.supports import SEATED, Reaction
from shaftwright.core.shafts.verify import Verdict, verify

_SMALLEST = 8.0
_MOST_PEAKS = 5
_TALLEST_STEP = 1.6
_STRIDES = (4, 1)
"""How many standard sizes are trimmed at a time."""
_MANY = 24
"""Beyond so many sections, a step at each would pile up to a drum. So plain ones may share a diameter, and they are
trimmed in `_BLOCKS`, which keeps the trials from growing in number."""
_BLOCKS = 8
_LEAST_WALL = 0.1
"""Of a sized hollow section, over its diameter."""
_PREFERENCE = (
    BearingType.DEEP_GROOVE,
    BearingType.CYLINDRICAL_ROLLER,
    BearingType.ANGULAR_PAIR,
    BearingType.SPHERICAL_ROLLER,
)
"""From the cheapest and easiest to find."""


@dataclass(frozen=True)
class Trial:
    """A layout and its verdict."""

    layout: Layout
    verdict: Verdict

    @cached_property
    def shortfalls(self) -> dict[int | str, float]:
        """How many times too weak each failing section is, by its index, and each other failing check, by its id."""
        verdict, owners, criteria = self.verdict, self.layout.owners, self.verdict.criteria
        found: dict[int | str, float] = {}
        for check in verdict.checks:
            if check.status is Status.FAIL and check.id not in ("shaft.fatigue", "shaft.yield"):
                found[check.id] = max(check.value, check.limit) / max(min(check.value, check.limit), 1e-9)
        for place in verdict.places:
            short = max(criteria.fatigue_safety / place.fatigue_safety, criteria.safety_factor / place.yield_safety)
            if short > found.get(owners[place.notch.section], 1.0):
                found[owners[place.notch.section]] = short
        return found

    @cached_property
    def abrupt(self) -> set[int]:
        """The sections below a step that is too tall, for good practice or for the notch formulas."""
        shaft, sharpest = self.layout.shaft, SHARPNESS_RANGE[1] + TOUCHING
        low = [
            s.low
            for s in shaft.shoulders
            if shaft.sections[s.high].diameter > _TALLEST_STEP * shaft.sections[s.low].diameter
        ]
        low += [place.notch.section for place in self.verdict.places if place.notch.sharpness > sharpest]
        return {self.layout.owners[index] for index in low}

    @cached_property
    def rank(self) -> tuple[int, int, int, float]:
        """Fewest faults first, then fewest bearings with no shoulder and fewest abrupt steps, and then the lightest."""
        shaft, owners = self.layout.shaft, self.layout.owners
        shouldered = {owners[shoulder.low] for shoulder in shaft.shoulders}
        adrift = sum(owners[shaft.index_at(each.at)] not in shouldered for each in shaft.supports if each.bearing)
        return len(self.shortfalls), adrift, len(self.abrupt), self.verdict.mass


def search(brief: Brief) -> Trial:
    """Return the lightest shaft found that passes or, where none does, the one with the fewest faults."""
    options = [_options(brief, index) for index in range(len(brief.tables))]
    trials, errors = [], []
    for peak in _peaks(brief):
        try:
            trials.append(_Search(brief, options, peak).run())
        except InputError as error:
            errors.append(error)
        # Among so many sections, moving the peak by one changes little, unless it must clear a given size.
        if trials and len(options) > _MANY and not (trials[-1].shortfalls and any(brief.diameters)):
            break
    if not trials:
        raise errors[0]
    return min(trials, key=lambda trial: trial.rank)


def _options(brief: Brief, index: int) -> list[float]:
    """Return the diameters that a section may have, ascending."""
    if given := brief.diameters[index]:
        return [given]
    bores = [
        {b.bore for b in found}
        for found, seat in zip(brief.candidates, brief.seats, strict=True)
        if found and seat == index
    ]
    inch = brief.inch and not brief.tables[index].ring_grooves  # The rings in the catalogue are metric.
    sizes = sorted(set.intersection(*bores)) if bores else INCH_DIAMETERS if inch else METRIC_DIAMETERS
    bore = max(table.bore or 0.0 for table in brief.tables[max(index - 1, 0) : index + 2])
    sizes = [size for size in sizes if size >= _SMALLEST and size * (1 - 2 * _LEAST_WALL) >= bore]
    if not sizes:
        raise NoSizeError(tr("No standard diameter suits section {section}.", section=index + 1))
    # Where no size has room for its features, laying the shaft out says why.
    return [size for size in sizes if _has_room(features.Site(brief, index, size))] or sizes


def _has_room(site: features.Site) -> bool:
    try:
        slots = list(features.keyways(site, features.grooves(site)))
    except InputError:
        return False
    return all(site.diameter - (site.table.bore or 0.0) >= 4 * slot.key.shaft_depth for slot in slots)


def _peaks(brief: Brief) -> list[int]:
    """Return the sections that may be the largest: those between the outer supports that hold no bearing."""
    first, last = min(brief.seats), max(brief.seats)
    if all(brief.diameters):
        return [first]
    bearing_seats = {seat for seat, found in zip(brief.seats, brief.candidates, strict=True) if found}
    inner = [index for index in range(first + 1, last) if index not in bearing_seats and not brief.tables[index].thread]
    peaks = sorted(inner or range(first, last + 1), key=lambda index: abs(2 * index - first - last))[:_MOST_PEAKS]
    largest = max(range(len(brief.tables)), key=lambda index: brief.diameters[index] or 0.0)
    # A given size that no bearing on its side could pass is the peak, wherever it is.
    return (
        [*peaks, largest]
        if brief.diameters[largest] and largest not in peaks and not first <= largest <= last
        else peaks
    )


@dataclass
class _Search:
    """The search for one peak. Sizes are asked for as floors, and `_arrange` makes a shaft of them."""

    brief: Brief
    options: list[list[float]]
    peak: int
    loads: Sequence[Reaction] = ()
    """From the last shaft that was solved. Bearings are chosen against these."""
    tried: dict[tuple[tuple[float, ...], tuple[Bearing | None, ...]], Trial] = field(default_factory=dict)

    def run(self) -> Trial:
        floors = [sizes[0] for sizes in self.options]
        best = trial = self._first(floors)
        while (grown := self._grown(trial, floors)) != floors:
            floors = grown
            with suppress(InputError):
                trial = self._try(floors)
                best = min(best, trial, key=lambda each: each.rank)
        for stride in _STRIDES:
            while (lighter := self._trimmed(best, stride)) is not best:
                best = lighter
        return best

    def _first(self, floors: list[float]) -> Trial:
        """Return the thinnest shaft that can be laid out: an end hole, say, may need more than the least."""
        try:
            return self._try(floors)
        except InputError:
            for size in METRIC_DIAMETERS:
                with suppress(InputError):
                    return self._try([size] * len(floors))
            raise

    def _try(self, floors: Sequence[float]) -> Trial:
        """Verify the least shaft over these floors. Its loads may call for other bearings, so it is settled first."""
        for _ in range(3):
            choice = self._arrange(floors)
            if choice not in self.tried:
                layout = lay_out(self.brief, *choice)
                self.tried[choice] = Trial(layout, verify(layout.shaft, self.brief.criteria))
            trial = self.tried[choice]
            self.loads = list(trial.verdict.supports.values())
            if self._arrange(floors) == choice:
                break
        return trial

    def _grown(self, trial: Trial, floors: list[float]) -> list[float]:
        """Return the floors with every section raised that can mend a fault."""
        shaft, owners, shortfalls = trial.layout.shaft, trial.layout.owners, trial.shortfalls
        # Stress falls with the cube of the diameter and deflection with its fourth power; no jump overshoots that.
        scales = {index: short ** (1 / 3) for index, short in shortfalls.items() if isinstance(index, int)}
        for keyway in shaft.keyways:
            if any(f"key.{keyway.name}.{mode}" in shortfalls for mode in ("shear", "crushing")):
                scales.setdefault(owners[shaft.index_at(keyway.start + keyway.length / 2)], 1.0)
        grown = self._raised(trial, floors, scales)
        limp = [
            short
            for fault, short in shortfalls.items()
            if fault in ("shaft.deflection", "shaft.critical_speed", "shaft.twist") or str(fault).endswith(".slope")
        ]
        if grown == floors and limp:
            grown = self._raised(trial, floors, dict.fromkeys(range(len(floors)), min(max(limp) ** 0.25, 1.25)))
        return grown if grown != floors else self._raised(trial, floors, dict.fromkeys(trial.abrupt, 1.0))

    def _raised(self, trial: Trial, floors: list[float], scales: dict[int, float]) -> list[float]:
        raised = list(floors)
        for index, scale in scales.items():
            least = max(trial.layout.diameters[index] * scale, floors[index]) + 2 * TOUCHING
            raised[index] = next((size for size in self.options[index] if size >= least), self.options[index][-1])
        return raised

    def _trimmed(self, best: Trial, stride: int) -> Trial:
        """Take each block of sections down by some sizes, the heaviest first, where that adds no fault."""
        weights = [table.length * size**2 for table, size in zip(self.brief.tables, best.layout.diameters, strict=True)]
        for block in sorted(self._blocks, key=lambda each: -sum(weights[index] for index in each)):
            floors = list(best.layout.diameters)
            for index in block:
                floors[index] = self.options[index][max(bisect_left(self.options[index], floors[index]) - stride, 0)]
            if tuple(floors) != best.layout.diameters:
                with suppress(InputError):
                    trial = self._try(floors)
                    if trial.rank < best.rank and trial.shortfalls.keys() <= best.shortfalls.keys():
                        best = trial
        return best

    def _arrange(self, floors: Sequence[float]) -> tuple[tuple[float, ...], tuple[Bearing | None, ...]]:
        """Return the least diameters over the floors that step up to the peak, with their bearings."""
        count = len(floors)
        diameters = [0.0] * count
        bearings: list[Bearing | None] = [None] * len(self._seats)
        shoulders = [0.0] * count  # What each section asks of the next one in.
        for index in [*range(self.peak), *range(count - 1, self.peak, -1), self.peak]:
            outer = [
                i for i in (index - 1, index + 1) if 0 <= i < count and abs(i - self.peak) > abs(index - self.peak)
            ]
            least = max([floors[index], *(shoulders[i] for i in outer)])
            sizes, here = self._passable[index], self._bearings_on.get(index, ())
            sizes = sizes[bisect_left(sizes, least - TOUCHING) :] or sizes[-1:]
            size = next((size for size in sizes if all(self._lasts(number, size) for number in here)), sizes[0])
            diameters[index] = size
            step = 0.0 if self.brief.tables[index].thread or index in self._plain else max(2.0, 0.06 * size)
            shoulders[index] = max([size + step, *(diameters[i] for i in outer)])
            for number in here:
                bearings[number] = bearing = self._bearing(number, size)
                shoulders[index] = max(shoulders[index], bearing.min_shoulder)
        return tuple(diameters), tuple(bearings)

    @cached_property
    def _seats(self) -> list[int]:
        return self.brief.seats

    @cached_property
    def _bearings_on(self) -> dict[int, list[int]]:
        """The numbers of the supports that have a bearing, by their section."""
        found: dict[int, list[int]] = {}
        for number, seat in enumerate(self._seats):
            if self.brief.candidates[number]:
                found.setdefault(seat, []).append(number)
        return found

    @cached_property
    def _plain(self) -> set[int]:
        """Of a shaft with many sections, those on which nothing sits."""
        tables = self.brief.tables if len(self.options) > _MANY else ()
        bare = {index for index, table in enumerate(tables) if not (table.keyway or table.use or table.fit)}
        return bare.difference(self._seats)

    @cached_property
    def _blocks(self) -> list[list[int]]:
        """The sections that are trimmed together."""
        count = len(self.options)
        runs = groupby(range(count), lambda index: index * _BLOCKS // count if index in self._plain else -1 - index)
        return [list(block) for _, block in runs]

    @cached_property
    def _passable(self) -> list[list[float]]:
        """The sizes that each section may have, for the bearings and nuts further in to pass over it."""
        passing = [
            (seat, self.options[seat][-1])
            for seat, found in zip(self._seats, self.brief.candidates, strict=True)
            if found
        ]
        for index, table in enumerate(self.brief.tables):
            if table.thread:
                nut = section_nut(table)
                passing.append((index, nut.washer.tab_diameter if nut else read_thread(table.thread).root_diameter))
        caps = [math.inf] * len(self.options)
        for seat, bore in passing:
            for index in range(seat) if seat <= self.peak else range(seat + 1, len(caps)):
                caps[index] = min(caps[index], bore + SEATED)
        return [sizes[: max(bisect_right(sizes, cap), 1)] for sizes, cap in zip(self.options, caps, strict=True)]

    def _of_bore(self, number: int, bore: float) -> Iterator[Bearing]:
        return (bearing for bearing in self.brief.candidates[number] if abs(bearing.bore - bore) <= SEATED)

    def _lasts(self, number: int, bore: float) -> bool:
        life = self.brief.criteria.bearing_life
        return not self.loads or any(
            rate(b, self.loads[number].duty).suffices(life) for b in self._of_bore(number, bore)
        )

    def _bearing(self, number: int, bore: float) -> Bearing:
        """Return the cheapest type and lightest size that serves or, where none does, the longest-lived."""
        if not self.loads:
            return min(self._of_bore(number, bore), key=lambda bearing: bearing.width)
        reaction, given = self.loads[number], self.brief.diameters

        def merit(bearing: Bearing) -> tuple[float, ...]:
            rating = rate(bearing, reaction.duty)
            if not rating.suffices(self.brief.criteria.bearing_life):
                return 1, reaction.duty.speed > bearing.limiting_speed, -rating.life
            tilted = all(given) and reaction.slope > rating.limits.slope
            return 0, tilted + self._lacks_shoulder(number, bearing), _PREFERENCE.index(bearing.type), bearing.mass

        return min(self._of_bore(number, bore), key=merit)

    def _lacks_shoulder(self, number: int, bearing: Bearing) -> bool:
        """Tell whether a bearing would lie against a given shoulder that is too low for it."""
        outline, seat = self.brief.outline, self._seats[number]
        given = [None, *self.brief.diameters, None]
        return any(
            abs(outline.stations[seat + side] - outline.supports[number].at) <= bearing.width / 2 + SEATED
            and bearing.bore < (given[seat + 2 * side] or math.inf) < bearing.min_shoulder
            for side in (0, 1)
        )
