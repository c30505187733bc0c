"""Chamfers, fillets and undercuts: where each is, and its callout."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from shaftwright.drawings.dimensions import angular_options, circle_options, linear_options
from shaftwright.drawings.figures import Figures, degrees
from shaftwright.drawings.leaders import Target, leader_options, text_head
from shaftwright.drawings.marks import Wording
from shaftwright.drawings.style import FIRST_ROW, ROW
from shaftwright.drawings.turned.job import SAME, AxialView, Job
from shaftwright.models.features.profile import UNDERCUT_RAMP
from shaftwright.models.features.turned import Chamfer, Corner, Fillet, Undercut


@dataclass(frozen=True)
class Nook:
    """A corner where the cylinder of this `radius` meets the face at `z`.

    `along` is 1 if the cylinder lies towards +z, and `up` is 1 if the face runs outwards from it; else they are -1.
    """

    corner: Corner
    z: float
    radius: float
    along: int
    up: int
    inside: bool
    count: int = 1

    @property
    def is_root(self) -> bool:
        """Whether the corner is hollow, as at the foot of a shoulder."""
        return (self.up > 0) != self.inside


def nooks_of(job: Job) -> Iterator[Nook]:
    """Yield each corner of the steps, and one root of each groove that has a radius."""
    for inside in (False, True):
        for start, end, step in job.shown_steps(inside):
            for corner, z, along in ((step.start, start, 1), (step.end, end, -1)):
                radius = job.radius(z + along * 2 * SAME, inside)
                is_end = z < SAME or z > job.shape.length - SAME
                rise = (1 if inside else -1) if is_end else job.radius(z - along * 2 * SAME, inside) - radius
                if corner and abs(rise) > 10 * SAME:
                    yield Nook(corner, z, radius, along, 1 if rise > 0 else -1, inside)
    for groove in job.shape.grooves:
        if groove.radius:
            up = -1 if groove.inside else 1
            yield Nook(Fillet(groove.radius), groove.z, groove.diameter / 2, 1, up, groove.inside, count=2)


def call_out(view: AxialView, nook: Nook, figures: Figures, sides: tuple[int, ...] = (1, -1)) -> None:
    """State a corner, above the axis or below it."""
    match nook.corner:
        case Chamfer():
            _chamfer(view, nook, nook.corner, figures, sides)
        case Fillet(radius):
            _radius(view, nook, radius, 0.0, figures, sides)
        case Undercut():
            _undercut(view, nook, nook.corner, figures)


def _outward(nook: Nook, side: int) -> float:
    """Return the direction on paper in which a corner faces."""
    sign = 1 if nook.is_root else -1
    return math.degrees(math.atan2(sign * nook.up * side, sign * nook.along))


def _chamfer(view: AxialView, nook: Nook, chamfer: Chamfer, figures: Figures, sides: tuple[int, ...]) -> None:
    rise = chamfer.length * math.tan(math.radians(chamfer.angle))
    targets = [
        Target(
            view.at(nook.z + nook.along * chamfer.length / 2, side * (nook.radius + nook.up * rise / 2)),
            _outward(nook, side),
        )
        for side in sides
    ]
    text = f"{figures.length(chamfer.length)}×{degrees(chamfer.angle)}"
    view.place(leader_options(targets, text_head([text]), turns=(0, 15, -15, 30, -30, 60, -60, 75, -75)))


def _radius(view: AxialView, nook: Nook, radius: float, sunk: float, figures: Figures, sides: tuple[int, ...]) -> None:
    """State a radius from the air, or failing that, through the metal."""
    wording, signed = figures.plain(radius, "R", nook.count), radius * view.scale * (-1 if nook.is_root else 1)
    choices = []
    for side in sides:
        centre = view.at(nook.z + nook.along * radius, side * (nook.radius + nook.up * (radius - sunk)))
        directions = [_outward(nook, side) + turn for turn in (0, 15, -15, 30, -30, 38, -38)]
        choices.append(circle_options(centre, signed, wording, view.scale, directions, is_radius=True))
        behind = circle_options(centre, -signed, wording, view.scale, [a + 180 for a in directions], is_radius=True)
        choices.append((cost + 6, option) for cost, option in behind)
    view.place_any(*choices, movable=True)


def _undercut(view: AxialView, nook: Nook, undercut: Undercut, figures: Figures) -> None:
    """State an undercut's width, depth, ramp and radius. It takes an enlarged view."""
    z, along, up = nook.z, nook.along, nook.up
    mouth = view.at(z + along * undercut.width, nook.radius)
    floor = view.at(z + along * undercut.radius, nook.radius - up * undercut.depth)
    levels = [floor[1] - up * (FIRST_ROW + ROW * row) for row in range(5)]
    root = view.at(z, nook.radius + up * (undercut.radius - undercut.depth))
    view.place(linear_options(root, mouth, levels, figures.plain(undercut.width), view.scale, upright=False))
    levels = [view.x(z) - along * (FIRST_ROW + ROW * row) for row in range(5)]
    view.place(linear_options(floor, mouth, levels, figures.plain(undercut.depth), view.scale, upright=True))
    level = 0 if along > 0 else 180
    first, last = sorted((level, level + along * up * UNDERCUT_RAMP))
    view.place(angular_options(mouth, first, last, 0.0, Wording(degrees(UNDERCUT_RAMP)), 12.0))
    _radius(view, nook, undercut.radius, undercut.depth, figures, (1,))
