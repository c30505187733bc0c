"""Callouts: a leader from a feature to a text or a symbol, and the places that it may take. Points are on paper."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from shaftwright.drawings.geometry import XY, Box, bearing, polar
from shaftwright.drawings.lettering import width_of
from shaftwright.drawings.marks import Group, Label, Mark, Symbol, arrowhead, dot, line
from shaftwright.drawings.space import CLASH
from shaftwright.drawings.style import LINE_PITCH, NORMAL, OVERSHOOT, Pen

Options = Iterator[tuple[float, Group]]
Head = Callable[[XY, int], Sequence[Mark]]
"""Draws what a leader carries, from its elbow: to the right if given 1, to the left if given -1."""

REACHES = (7, 11, 16, 22, 29, 37, 46, 57, 70, 85, 105)
_FAR = (135, 170, 210, 260)
_FAR_COST = 0.9 * CLASH
"""A leader that leaves a large view altogether is better than a clash, and worse than anything else."""


class Target(NamedTuple):
    """A point at which a leader may end, and the direction in which it should leave.

    With a `foot`, the point is on an extension line that starts there.
    """

    point: XY
    direction: float
    cost: float = 0.0
    foot: XY | None = None

    @property
    def extension(self) -> list[Mark]:
        """The extension line, if there is one."""
        if self.foot is None:
            return []
        return [line(self.foot, polar(self.point, OVERSHOOT, bearing(self.foot, self.point)), Pen.EXTENSION)]

    def runs_through(self, marks: Sequence[Mark]) -> bool:
        """Tell whether the extension line would cross a text or a symbol of its own callout."""
        boxes = (mark.box for mark in marks if isinstance(mark, Label | Symbol))
        return self.foot is not None and any(box.grown(0.6).clip(self.foot, self.point) for box in boxes)


def leader_options(
    targets: Sequence[Target],
    head: Head,
    *,
    turns: Sequence[float] = (0, 15, -15, 30, -30, 45, -45, 60, -60),
    reaches: Sequence[float] = REACHES,
    inside: bool = False,
) -> Options:
    """Yield the places for a callout, for `View.place`. It ends in an arrow on an edge, or in a dot `inside` a part.

    The leader may turn from its target's direction by any of `turns`. It is never level or upright.
    """
    choices = sorted(
        (target.cost + abs(turn) / 30 + reach / 5 + extra, index, target.direction + turn, reach)
        for index, target in enumerate(targets)
        for turn in turns
        if 10 <= (target.direction + turn) % 90 <= 80
        for extra, lengths in ((0.0, reaches), (_FAR_COST, _FAR))
        for reach in lengths
    )
    for cost, index, direction, reach in choices:
        tip = targets[index].point
        elbow = polar(tip, reach, direction)
        end = dot(tip) if inside else arrowhead(tip, direction + 180, Pen.LEADER)
        carried = head(elbow, 1 if elbow[0] > tip[0] else -1)
        if not targets[index].runs_through(carried):
            yield cost, Group((*carried, line(tip, elbow, Pen.LEADER), end, *targets[index].extension), tip)


def text_head(lines: Sequence[str], below: Symbol | None = None, height: float = NORMAL) -> Head:
    """Return a head of lines of text that stand on a shelf, with perhaps a tolerance frame hung under it."""
    indent = 5.0 if below else 1.5
    width = max(*(width_of(text, height) for text in lines), below.box.width if below else 0) + indent + 0.5

    def head(elbow: XY, side: int) -> list[Mark]:
        x, y = elbow
        left = x + indent if side > 0 else x - width + 0.5
        marks: list[Mark] = [
            Label(text, (left, y + 1.5 + (len(lines) - 1 - row) * height * LINE_PITCH), height)
            for row, text in enumerate(lines)
        ]
        if below:
            marks.append(below.moved(left - below.box.left, y - 1 - below.box.top))
        return [*marks, line(elbow, (x + side * width, y), Pen.LEADER)]

    return head


def shelf_head(symbol: Symbol) -> Head:
    """Return a head on whose shelf a symbol stands, such as that of surface texture."""

    def head(elbow: XY, side: int) -> list[Mark]:
        x, y = elbow
        left = x + 2 if side > 0 else x - 2 - symbol.box.width
        stood = symbol.moved(left - symbol.box.left, y - symbol.box.bottom)
        return [stood, line(elbow, (x + side * (symbol.box.width + 2), y), Pen.LEADER)]

    return head


def square_options(
    targets: Sequence[Target], symbol: Symbol, end: Callable[[XY, float], Mark] | None = None, box: Box | None = None
) -> Options:
    """Yield the places for a boxed symbol whose leader leaves square to the feature, and may then turn once.

    Directions are multiples of 90°. `end` draws the leader's end from its tip and direction: an arrow by default.
    `box` is the part of the symbol that the leader joins, where something stands on top of it.
    """
    choices = sorted(
        (target.cost + reach / 5 + abs(aside) / 5, index, reach, aside)
        for index, target in enumerate(targets)
        for reach in (5.5, 8, *REACHES[1:])
        for aside in (0, 4, -4, 12, -12, 24, -24, 38, -38, 56, -56, 80, -80)
        if (reach > 6 or not aside) and (reach < 40 or abs(aside) < 5) and (abs(aside) < 30 or not target.foot)
    )
    box = box or symbol.box
    for cost, index, reach, aside in choices:
        tip, direction = targets[index].point, targets[index].direction
        onward = direction + math.copysign(90, aside) if aside else direction
        if onward % 360 == 270 and box.top < symbol.box.top:
            continue
        elbow = polar(tip, reach, direction)
        joint, (dx, dy) = polar(elbow, abs(aside), onward), polar((0, 0), 1, onward)
        centre = (joint[0] + dx * box.width / 2, joint[1] + dy * box.height / 2)
        moved = symbol.moved(centre[0] - box.centre[0], centre[1] - box.centre[1])
        if (aside and moved.box.grown(1).clip(tip, elbow)) or targets[index].runs_through([moved]):
            continue
        marks = [
            moved,
            line(tip, elbow, Pen.LEADER),
            *([line(elbow, joint, Pen.LEADER)] if aside else []),
            end(tip, direction) if end else arrowhead(tip, direction + 180, Pen.LEADER),
            *targets[index].extension,
        ]
        yield cost, Group(tuple(marks), tip)
