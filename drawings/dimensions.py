"""Dimensions after ISO 129-1, and the places that each may take. Points are on paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from shaftwright.drawings.geometry import XY, Box, between, polar, turned
from shaftwright.drawings.lettering import extent, width_of
from shaftwright.drawings.marks import Arc, Dimension, Label, Line, Mark, Measure, Wording, arrowhead, line
from shaftwright.drawings.style import ARROW, FIRST_ROW, NORMAL, OVERSHOOT, ROW, SMALL, TEXT_GAP, Pen

Side = Literal["above", "below", "left", "right"]
Options = Iterator[tuple[float, Dimension]]

_STACK = 3.6
"""From the baseline of the lower deviation to that of the upper."""


def wording_width(wording: Wording) -> float:
    """Return the room that a dimension's text takes along its line."""
    stack = max(width_of(wording.upper, SMALL), width_of(wording.lower, SMALL))
    return width_of(wording.text, NORMAL) + (stack + 0.8 if stack else 0) + (2 if wording.boxed else 0)


def lettered(wording: Wording, middle: XY, angle: float = 0.0) -> list[Mark]:
    """Return a dimension's text, standing on a line that runs through `middle` in the direction `angle`."""

    def at(along: float, above: float) -> XY:
        x, y = turned((along, above), angle)
        return middle[0] + x, middle[1] + y

    half, (_, low, high) = wording_width(wording) / 2, extent(wording.text)
    base = max(TEXT_GAP, 0.7 - low * NORMAL) + (0.9 if wording.boxed else 0)
    end = width_of(wording.text, NORMAL) - half + (1 if wording.boxed else 0)
    marks: list[Mark] = [
        Label(wording.text, at(end - width_of(wording.text, NORMAL) / 2, base), NORMAL, "centre", angle)
    ]
    for text, above in ((wording.upper, base + _STACK), (wording.lower, base)):
        if text:
            indent = width_of("+", SMALL) if text == "0" else 0
            marks.append(Label(text, at(end + 0.8 + indent, above), SMALL, "left", angle))
    if wording.boxed:
        corners = Box(-half, base + low * NORMAL - 0.7, half, base + high * NORMAL + 0.7).corners
        marks.append(Line(tuple(at(*corner) for corner in (*corners, corners[0])), Pen.SYMBOL))
    return marks


def linear(
    start: XY, end: XY, level: float, wording: Wording, scale: float, *, upright: bool, text_at: float | None = None
) -> Dimension:
    """Dimension the x distance between two points on the line y = `level`; if `upright`, the y distance on x = `level`.

    `text_at` is the coordinate along that line of the text's middle. Arrows go outside where there is no room.
    """
    along, across, angle = (1, 0, 90.0) if upright else (0, 1, 0.0)

    def at(position: float, offset: float = level) -> XY:
        return (offset, position) if upright else (position, offset)

    low, high = sorted((start[along], end[along]))
    middle, half = (low + high) / 2 if text_at is None else text_at, wording_width(wording) / 2
    outside = high - low < 2 * ARROW + 1
    tail = ARROW + 1.5 if outside else 0.0
    marks: list[Mark] = [
        *lettered(wording, at(middle), angle),
        line(at(min(low - tail, middle - half)), at(max(high + tail, middle + half)), Pen.DIMENSION),
        arrowhead(at(low), angle + (0 if outside else 180)),
        arrowhead(at(high), angle + (180 if outside else 0)),
    ]
    for point in (start, end):
        if abs(reach := level - point[across]) > 0.01:
            marks.append(line(point, at(point[along], level + math.copysign(OVERSHOOT, reach)), Pen.EXTENSION))
    return Dimension(Measure.LINEAR, start, end, at(end[along]), wording, scale, tuple(marks), angle)


def text_places(low: float, high: float, wording: Wording) -> list[tuple[float, float]]:
    """Return where a text's middle may go along a dimension from `low` to `high`, each with its cost."""
    half, middle = wording_width(wording) / 2, (low + high) / 2
    spare = (high - low) / 2 - half - 0.8
    places = [(0.0, middle)] if spare >= 0 else []
    if spare > 3:
        places += [(0.3 + share, middle + side * share * (spare - 2)) for share in (0.3, 0.6, 1) for side in (1, -1)]
    penalty = 5.0 if spare >= 0 else 0.5
    for further in (0.0, 4.0, 9.0, 16.0, 26.0, 42.0, 64.0):
        reach = half + ARROW + 1 + further
        places += [(penalty + further / 3, high + reach), (penalty + 0.1 + further / 3, low - reach)]
    return places


def rows(body: Box, side: Side, count: int = 16) -> list[float]:
    """Return the levels of the dimension lines on one side of a box, the nearest first."""
    edge, sign = {
        "above": (body.top, 1),
        "below": (body.bottom, -1),
        "left": (body.left, -1),
        "right": (body.right, 1),
    }[side]
    return [edge + sign * (FIRST_ROW + ROW * row) for row in range(count)]


def linear_options(
    start: XY, end: XY, levels: Iterable[float], wording: Wording, scale: float, *, upright: bool, step: float = 2.0
) -> Options:
    """Yield the places for a linear dimension, for `View.place`. Each further level costs `step` more."""
    low, high = sorted((start[upright], end[upright]))
    places = text_places(low, high, wording)
    choices = sorted((row * step + cost, level, at) for row, level in enumerate(levels) for cost, at in places)
    for cost, level, at in choices:
        yield cost, linear(start, end, level, wording, scale, upright=upright, text_at=at)


def on_shelf(wording: Wording, elbow: XY, direction: float) -> list[Mark]:
    """Return a level line from `elbow`, to the side that `direction` leans to, and the text on it."""
    reach = math.copysign(wording_width(wording) + 2.5, math.cos(math.radians(direction)))
    end = (elbow[0] + reach, elbow[1])
    return [*lettered(wording, between(elbow, end, 0.5 + 0.5 / abs(reach))), line(elbow, end, Pen.LEADER)]


def circle_options(
    centre: XY, radius: float, wording: Wording, scale: float, directions: Sequence[float], *, is_radius: bool = False
) -> Options:
    """Yield the places for the diameter of a circle, or the radius of an arc: an arrow from outside, and a shelf.

    A negative `radius` puts the arrow on the hollow side of the arc, as a fillet wants.
    """
    choices = sorted(
        (index * 0.2 + reach / 5, direction, reach)
        for index, direction in enumerate(directions)
        for reach in (8, 12, 17, 23, 30, 38, 48, 60, 75, 95)
    )
    for cost, direction, reach in choices:
        tip = polar(centre, radius, direction)
        elbow = polar(tip, reach, direction)
        marks = (*on_shelf(wording, elbow, direction), line(tip, elbow, Pen.LEADER), arrowhead(tip, direction + 180))
        measure, start = (
            (Measure.RADIUS, centre) if is_radius else (Measure.DIAMETER, polar(centre, -radius, direction))
        )
        yield cost, Dimension(measure, start, tip, elbow, wording, scale, marks)


def angular(
    centre: XY,
    first: float,
    last: float,
    radius: float,
    wording: Wording,
    *,
    inner: float,
    text_at: float | None = None,
) -> Dimension:
    """Dimension the angle anticlockwise from `first` to `last`, with extension lines from the radius `inner`."""
    middle = (first + last) / 2 if text_at is None else text_at
    head = math.degrees(ARROW / radius)
    outside = last - first < 2.3 * head
    tail, lean = (1.6 * head, 90 + head / 2) if outside else (0.0, 90 - head / 2)
    width = wording_width(wording)
    cos, sin = abs(math.cos(math.radians(middle))), abs(math.sin(math.radians(middle)))
    x, y = polar(centre, radius + 1.5 + cos * width / 2 + sin * (NORMAL / 2 + 1), middle)
    marks: list[Mark] = [
        *lettered(wording, (x, y - NORMAL / 2 - TEXT_GAP - 0.9 * wording.boxed)),
        Arc(centre, radius, Pen.DIMENSION, min(first - tail, middle), max(last + tail, middle)),
        arrowhead(polar(centre, radius, first), first + (180 - lean if outside else -lean)),
        arrowhead(polar(centre, radius, last), last + (lean - 180 if outside else lean)),
    ]
    marks += [line(polar(centre, inner, a), polar(centre, radius + OVERSHOOT, a), Pen.EXTENSION) for a in (first, last)]
    start, end = (polar(centre, inner or radius, a) for a in (first, last))
    through = polar(centre, radius, (first + last) / 2)
    return Dimension(Measure.ANGLE, start, end, through, wording, 1.0, tuple(marks), centre=centre)


def angular_options(centre: XY, first: float, last: float, inner: float, wording: Wording, clear: float) -> Options:
    """Yield the places for an angle whose arc lies beyond the radius `clear`."""
    for row in range(10):
        radius = clear + ROW * (row + 1)
        aside = math.degrees((wording_width(wording) / 2 + ARROW + 1) / radius)
        for cost, at in ((0.0, (first + last) / 2), (1.0, last + aside), (1.1, first - aside)):
            option = angular(centre, first, last, radius, wording, inner=inner, text_at=at)
            text = next(mark.box for mark in option.marks if isinstance(mark, Label)).grown(
                1.2 if wording.boxed else 0.4
            )
            if not any(text.clip(*mark.points) for mark in option.marks[-2:] if isinstance(mark, Line)):
                yield 2.0 * row + cost, option
