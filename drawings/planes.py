"""The marks that say where a section is cut and from where a view is seen, after ISO 128-3. Points are on paper."""

from collections.abc import Iterable, Iterator

from shaftwright.drawings.figures import scale_name
from shaftwright.drawings.geometry import XY, polar
from shaftwright.drawings.marks import Group, Label, Mark, arrowhead, line
from shaftwright.drawings.style import LARGE, Pen

Options = Iterator[tuple[float, Group]]

_ALPHABET = "ABCDEFGHJKLMNPRSTUVWXYZ"
_STROKE = 6.0


def free_letters(taken: Iterable[str]) -> list[str]:
    """Return the letters left for views once the datums have theirs. Beyond Z they take a number."""
    used = set(taken)
    return [letter + suffix for suffix in ("", *map(str, range(1, 10))) for letter in _ALPHABET if letter not in used]


def caption(name: str, scale: float, main_scale: float) -> str:
    """Write the name of a view, with its scale where that is not the sheet's."""
    return name if scale == main_scale else f"{name} ({scale_name(scale)})"


def _letter(letter: str, centre: XY) -> Label:
    return Label(letter, (centre[0], centre[1] - LARGE / 2), LARGE, "centre")


def _arrow(tip: XY, looking: float) -> list[Mark]:
    return [line(polar(tip, -9, looking), tip, Pen.LEADER), arrowhead(tip, looking, Pen.LEADER, 1.4)]


def plane_end_options(edge: XY, outward: float, looking: float, letter: str) -> Options:
    """Yield the places for one end of a cutting plane that leaves the part at `edge`: a stroke, an arrow, a letter."""
    for gap in (1.5, 4, 7, 11, 16, 22, 30, 40, 52):
        start, end = polar(edge, gap, outward), polar(edge, gap + _STROKE, outward)
        tip = polar(end, -1.5, outward)
        marks = [
            line(start, end, Pen.CUT),
            *_arrow(tip, looking),
            *([line(edge, start, Pen.CENTRE)] if gap > 4 else []),
        ]
        for cost, back, out in (
            (0.0, 6, 4.5),
            (1.0, 13, 0),
            (1.2, 3.5, 4.5),
            (1.4, 0, 5.5),
            (2.0, -4, 0),
            (2.2, 9, 4.5),
        ):
            centre = polar(polar(tip, -back, looking), out, outward)
            yield gap / 2 + cost / 2, Group((*marks, _letter(letter, centre)), edge)


def view_arrow_options(edge: XY, outward: float, letter: str) -> Options:
    """Yield the places for the arrow of a view that is seen from beyond `edge`."""
    for gap in (4, 8, 13, 19, 26, 35, 46, 60, 76, 95):
        tip = polar(edge, gap, outward)
        yield gap / 2, Group((*_arrow(tip, outward + 180), _letter(letter, polar(tip, 13.5, outward))), edge)
