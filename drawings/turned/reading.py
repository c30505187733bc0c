"""Reading a turned part's views as an inspector would: what is printed, and at which point of the part."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from shaftwright.core.catalogue.fits import deviations
from shaftwright.drawings.geometry import XY, bearing
from shaftwright.drawings.legibility import numbers_in
from shaftwright.drawings.marks import Arc, Dimension, Group, Label, Measure, Symbol, walk
from shaftwright.drawings.style import Pen
from shaftwright.drawings.view import View

NEAR = 0.002
"""Places on the part that differ by less are the same."""


def near(one: float, other: float) -> bool:
    """Tell whether two sizes are the same."""
    return abs(one - other) < NEAR


def says(text: str, *sizes: float | None) -> bool:
    """Tell whether a text holds each of some sizes."""
    printed = numbers_in(text)
    return all(any(abs(number - abs(size)) < 0.0051 for number in printed) for size in sizes if size)


@dataclass(frozen=True)
class Size:
    """A dimension, with its ends and a point of its line as points of the part."""

    view: View
    mark: Dimension
    start: XY
    end: XY
    through: XY

    @property
    def text(self) -> str:
        """All that it prints."""
        return str(self.mark.wording)

    def gives(self, size: float, fit: str | None = None, limits: tuple[float, float] | None = None) -> bool:
        """Tell whether it measures and prints a size, with its class and its signed limits."""
        upper, lower = deviations(size, fit) if fit else limits or (0.0, 0.0)
        wording = self.mark.wording
        if not (near(self.mark.value, size) and says(wording.text, size) and (not fit or fit in wording.text.split())):
            return False
        if upper == -lower:
            return not upper or _signed(wording.text.partition("±")[2]) == round(upper, 4)
        return (_signed(wording.upper), _signed(wording.lower)) == (round(upper, 4), round(lower, 4))


def _signed(text: str) -> float | None:
    """Return a deviation in millimetres, which an inch sheet has in brackets."""
    metric = text.rpartition("[")[2].strip("]± ")
    return float(metric) if metric else None


@dataclass(frozen=True)
class Callout:
    """What a leader carries, and the point of the part at which it ends."""

    view: View
    tip: XY
    text: str
    symbols: tuple[Symbol, ...]

    def lines_of(self, name: str) -> list[str]:
        """Return each line of its symbols of one kind."""
        return [line for symbol in self.symbols if symbol.name == name for line in symbol.text.split("\n")]


class Row(NamedTuple):
    """What a table of steps prints for one step."""

    start: str
    end: str
    diameter: str
    left: str
    right: str
    texture: str


def _rows(view: View) -> Iterator[tuple[float, Row]]:
    """Yield each row with the z at which it starts, which is in millimetres the last number of its cell."""
    cells = sorted((-mark.at[1], mark.at[0], mark.text) for mark in walk(view.marks) if isinstance(mark, Label))
    for _, level in groupby(cells, key=lambda cell: cell[0]):
        texts = [text for _, _, text in level]
        if len(texts) == len(Row._fields) and (numbers := numbers_in(texts[0])):
            yield numbers[-1], Row(*texts)


class Reading:
    """All that some views state."""

    def __init__(self, views: Sequence[View]) -> None:
        self.views = views
        self.sizes = [
            Size(view, mark, view.model(mark.start), view.model(mark.end), view.model(mark.through))
            for view in views
            for mark in walk(view.marks)
            if isinstance(mark, Dimension)
        ]
        self.callouts = [
            Callout(
                view,
                view.model(mark.tip),
                " ".join(part.text for part in mark.marks if isinstance(part, Label)),
                tuple(part for part in mark.marks if isinstance(part, Symbol)),
            )
            for view in views
            for mark in view.marks
            if isinstance(mark, Group) and mark.tip is not None
        ]
        self._rows = dict(row for view in views if view.name == "steps" for row in _rows(view))

    def row_at(self, start: float) -> Row | None:
        """Return the table's row for the outside step that starts at a z, if it has one."""
        return self._rows.get(round(start, 3))

    def sizes_in(self, *names: str, measure: Measure = Measure.LINEAR, upright: bool | None = None) -> list[Size]:
        """Return the dimensions of one kind in the views of some names."""
        return [
            size
            for size in self.sizes
            if size.view.name in names and size.mark.measure is measure and upright in (None, bool(size.mark.angle))
        ]

    def callouts_in(self, *names: str) -> list[Callout]:
        """Return the callouts in the views of some names."""
        return [callout for callout in self.callouts if callout.view.name in names]

    def legs(self, view: View) -> Iterator[float]:
        """Yield the directions between which a view's angles are given."""
        for size in self.sizes:
            if size.view is view and size.mark.measure is Measure.ANGLE and says(size.text, size.mark.value):
                yield from (bearing(size.mark.centre, point) for point in (size.mark.start, size.mark.end))

    def is_ringed(self, z: float, radius: float) -> bool:
        """Tell whether the main view has the ring of a detail round a point."""
        return any(
            isinstance(mark, Arc) and mark.pen is Pen.THIN and math.dist(mark.centre, view.at(z, radius)) < mark.radius
            for view in self.views
            if view.name == "main"
            for mark in view.marks
        )
