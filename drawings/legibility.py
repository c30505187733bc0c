"""The checks that hold for any sheet: it can be read, and its dimensions print what they measure."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

import shapely

from shaftwright.core.messages import Text, tr
from shaftwright.drawings.figures import number
from shaftwright.drawings.geometry import Box, cross
from shaftwright.drawings.marks import Arc, Dimension, Label, Line, Mark, bounds, strokes, walk
from shaftwright.drawings.space import Space, segments
from shaftwright.drawings.style import SMALL, Pen


def illegible(marks: Sequence[Mark], inside: Box) -> Iterator[Text]:
    """Name each text that is touched or too small, dimension lines that cross, and whatever leaves the frame."""
    drawn = list(strokes(marks))
    labels = [(mark, mark.box) for mark in drawn if isinstance(mark, Label) and mark.text.strip()]
    space = Space()
    space.add(mark for mark in drawn if isinstance(mark, Line | Arc))
    for label, box in labels:
        if label.height < SMALL:
            yield tr('the text "{text}" is too small to read', text=label.text)
        if any(box.clip(segment.start, segment.end) for segment in space.segments_near(box)):
            yield tr('a line runs through "{text}"', text=label.text)
    boxes = [shapely.box(*box) for _, box in labels]
    for first, second in sorted(shapely.STRtree(boxes).query(boxes).T.tolist() if boxes else ()):
        (one, box), (other, other_box) = labels[first], labels[second]
        if first < second and box.overlaps(other_box):
            yield tr('the texts "{one}" and "{other}" collide', one=one.text, other=other.text)
    yield from _crossed(marks)
    if not inside.grown(0.01).holds(bounds(marks)):
        yield tr("the views do not fit in the frame")


def _crossed(marks: Sequence[Mark]) -> Iterator[Text]:
    lines = [
        (mark, [s for part in mark.marks if isinstance(part, Line | Arc) for s in segments(part)])
        for mark in walk(marks)
        if isinstance(mark, Dimension)
    ]
    lines = [(mark, [s for s in pieces if s.pen is Pen.DIMENSION and not s.filled]) for mark, pieces in lines]
    for (one, first), (other, second) in combinations(lines, 2):
        if any(cross(a.start, a.end, b.start, b.end) for a in first for b in second):
            yield tr('the dimensions "{one}" and "{other}" cross', one=one.wording.text, other=other.wording.text)


def numbers_in(text: str) -> list[float]:
    """Return the unsigned numbers in a text."""
    return [float(found) for found in re.findall(r"\d+(?:\.\d+)?", text)]


def untrue(marks: Sequence[Mark]) -> Iterator[Text]:
    """Name each dimension whose text lacks the size that it measures. One that is a letter refers to a table."""
    for mark in walk(marks):
        if not isinstance(mark, Dimension) or re.fullmatch(r"Ø?[A-QS-Za-z]\d?", text := mark.wording.text):
            continue
        if not any(abs(printed - mark.value) < 0.0051 for printed in numbers_in(text)):
            yield tr('a dimension reads "{text}" but measures {size}', text=text, size=number(mark.value))
