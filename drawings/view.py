"""A view: marks at one scale, among which annotations find their own places."""

import heapq
from collections.abc import Iterable
from dataclasses import dataclass, field

from shaftwright.drawings.geometry import XY, Box, union
from shaftwright.drawings.marks import Group, Label, Mark, bounds, line, traced
from shaftwright.drawings.placing import Callout, Option, Replay, best, improve
from shaftwright.drawings.space import CLASH, Space
from shaftwright.drawings.style import LARGE, OVERSHOOT, Pen
from shaftwright.models.features.contour import Contour


@dataclass(eq=False)
class View:
    """Marks are in millimetres on paper, about the model's origin. `name` tells the checks what the view shows."""

    scale: float = 1.0
    name: str = ""
    marks: list[Mark] = field(default_factory=list)
    space: Space = field(default_factory=Space)
    _callouts: dict[int, Callout] = field(default_factory=dict)
    _fixed_cost: float = 0.0
    _box: Box | None = None

    def at(self, x: float, y: float) -> XY:
        """Return where a point of the model is drawn."""
        return x * self.scale, y * self.scale

    def model(self, point: XY) -> XY:
        """Return the point of the model that is drawn at a point."""
        return point[0] / self.scale, point[1] / self.scale

    @property
    def box(self) -> Box:
        """The room that the view takes so far."""
        return self._box or Box(0, 0, 0, 0)

    def add(self, *marks: Mark) -> None:
        """Draw marks where they are."""
        if marks:
            self.marks += marks
            self.space.add(marks)
            self._box = union((self._box, bounds(marks))) if self._box else bounds(marks)

    def trace(self, contour: Contour, pen: Pen = Pen.OUTLINE, *, closed: bool = True) -> None:
        """Draw a contour of the model."""
        self.add(*traced(contour, self.scale, pen, closed=closed))

    def centre_cross(self, centre: XY, radius: float) -> None:
        """Draw the centre lines of a circle, which is given on paper."""
        (x, y), reach = centre, radius + OVERSHOOT
        self.add(line((x - reach, y), (x + reach, y), Pen.CENTRE), line((x, y - reach), (x, y + reach), Pen.CENTRE))

    def best(self, options: Iterable[tuple[float, Option]]) -> tuple[float, Option]:
        """Return what the best of some options would cost, and that option. Nothing is drawn."""
        found = best(self.space, options)
        assert found, "an annotation needs a place to try"
        return found[0], found[2]

    def place(self, options: Iterable[tuple[float, Option]], *, movable: bool = False) -> Option:
        """Draw the option that sits best, and return it. Each comes with a cost of its own, the least first.

        `improve` may later move any callout with a leader, and whatever is `movable`.
        """
        replay = Replay(iter(options))
        found = best(self.space, replay)
        assert found, "an annotation needs a place to try"
        cost, own, chosen = found
        if movable or isinstance(chosen, Group):
            self._callouts[len(self.marks)] = Callout(replay, own, chosen)
        else:
            self._fixed_cost += cost
        self.add(chosen)
        return chosen

    def improve(self) -> float:
        """Rearrange the callouts, now that all is drawn. Return what all the annotations then cost."""
        improve(self.space, list(self._callouts.values()))
        for index, callout in self._callouts.items():
            self.marks[index] = callout.mark
        self._box = bounds(self.marks)
        return self._fixed_cost + sum(callout.cost(self.space) for callout in self._callouts.values())

    def mend(self) -> None:
        """Rearrange the callouts if one of them clashes."""
        if any(callout.cost(self.space) - callout.own >= CLASH for callout in self._callouts.values()):
            self.improve()

    def place_any(self, *choices: Iterable[tuple[float, Option]], movable: bool = False) -> Option:
        """Draw the best of several kinds of option."""
        return self.place(heapq.merge(*choices, key=lambda option: option[0]), movable=movable)

    def caption(self, text: str, x: float | None = None) -> None:
        """Name the view above all that is drawn so far."""
        self.add(Label(text, (self.box.centre[0] if x is None else x, self.box.top + 5), LARGE, "centre"))


@dataclass(frozen=True)
class Cluster:
    """Views that keep their places to each other, each with where its origin lies."""

    views: tuple[tuple[View, XY], ...]

    @property
    def box(self) -> Box:
        """The room that the views take."""
        return union(view.box.moved(*origin) for view, origin in self.views)


def in_row(*views: View, gap: float = 12.0) -> Cluster:
    """Set views from left to right with their origins level, as projection wants."""
    placed, edge = [], 0.0
    for view in views:
        placed.append((view, (edge - view.box.left, 0.0)))
        edge += view.box.width + gap
    return Cluster(tuple(placed))


def in_column(*views: View, gap: float = 12.0) -> Cluster:
    """Set views from top to bottom with their origins in line."""
    placed, edge = [], 0.0
    for view in views:
        placed.append((view, (0.0, edge - view.box.top)))
        edge -= view.box.height + gap
    return Cluster(tuple(placed))


def view_of(*marks: Mark) -> View:
    """Return a view that holds a table or notes."""
    view = View()
    view.add(*marks)
    return view
