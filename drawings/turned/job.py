"""What all the views of one turned part share, and the kinds of view."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

from shaftwright.core.messages import Words
from shaftwright.drawings.figures import Figures
from shaftwright.drawings.geometry import XY
from shaftwright.drawings.planes import caption, free_letters
from shaftwright.drawings.title import Heading
from shaftwright.drawings.view import View
from shaftwright.models.features.contour import Vertex
from shaftwright.models.features.profile import outline
from shaftwright.models.features.surfaces import Surface
from shaftwright.models.features.turned import Chamfer, Step, Turned, Undercut, stations
from shaftwright.models.product import MadePart

SAME = 1e-4
"""Sizes and places that differ by less are one."""
BREAK_GAP = 3.0
FACING = 90.0
_MOST_PLAIN_STEPS = 16
"""With more, their sizes would crowd out those that matter, so they are listed in a table."""


def surfaces_of(shape: Turned) -> list[Surface]:
    """Return every cylinder's surface and every face's."""
    steps = [step for step in (*shape.outside, *shape.inside) if step.diameter]
    return [*(step.surface for step in steps), *(face.surface for face in shape.faces)]


def same_angle(one: float, other: float, period: float = 360.0) -> bool:
    """Tell whether two angles differ by whole periods."""
    return abs(math.remainder(one - other, period)) < SAME


def _is_plain(step: Step) -> bool:
    """Tell whether a row of a table can say all about a step."""
    surface = step.surface
    corners = (step.start, step.end)
    return surface.machined and not (
        step.thread
        or step.end_diameter
        or surface.datum
        or surface.controls
        or surface.assumed
        or any(isinstance(each, Undercut) or (isinstance(each, Chamfer) and each.angle != 45) for each in corners)
    )


@dataclass
class Job:
    """One attempt at a part's sheet, with the main views at `scale`."""

    part: MadePart
    shape: Turned
    heading: Heading
    scale: float
    sheet_scale: float | None = None
    """The scale in the title block, where these views have another."""
    caution: float = 1.0
    """How many times the usual width on paper a groove or a step must have, to do without a detail."""

    def caption(self, name: Words, scale: float) -> str:
        """Write the name of a view that has some scale."""
        return caption(self.heading.locale.say(name), scale, self.sheet_scale or self.scale)

    @cached_property
    def figures(self) -> Figures:
        """Writes the sizes."""
        return Figures(self.heading.locale)

    @cached_property
    def letters(self) -> list[str]:
        """The letters not yet used. Sections take them from the front."""
        return free_letters(surface.datum or "" for surface in surfaces_of(self.shape))

    @cached_property
    def is_hollow(self) -> bool:
        """A part with a bore is drawn in section."""
        return any(step.diameter for step in self.shape.inside)

    @cached_property
    def listed(self) -> frozenset[float]:
        """Where each outside step starts that is stated in a table, and not in the view."""
        shape = self.shape
        cut = [(each.z, each.z + each.width) for each in shape.grooves if not each.inside]
        cut += [(each.z, each.z + each.length) for each in shape.keyways]
        plain = frozenset(
            start
            for start, end, step in self.steps()[1:-1]
            if _is_plain(step) and not any(low < end - SAME and start + SAME < high for low, high in cut)
        )
        return plain if len(plain) > _MOST_PLAIN_STEPS else frozenset()

    @cached_property
    def listed_faces(self) -> frozenset[float]:
        """The z of each face that only the table locates: it lies between listed steps, and has no duty."""
        shape = self.shape
        spanned = (z for span in shape.spans for z in (span.z_from, span.z_to))
        duties = [shape.origin, *(face.z for face in shape.faces), *spanned]
        between = (end for start, end, _ in self.steps() if start in self.listed and end in self.listed)
        return frozenset(z for z in between if all(abs(z - other) > SAME for other in duties))

    def shown_steps(self, inside: bool = False) -> list[tuple[float, float, Step]]:
        """Return the steps that the views must state."""
        return [each for each in self.steps(inside) if inside or each[0] not in self.listed]

    @cached_property
    def drawn(self) -> Turned:
        """The shape as it is drawn: an inside thread shows its crests, and end holes are added with their points."""
        inside = tuple(
            replace(step, diameter=step.thread.tap_drill) if step.thread else step for step in self.shape.inside
        )
        return replace(self.shape, inside=inside, end_holes=())

    @cached_property
    def _outlines(self) -> tuple[tuple[Vertex, ...], tuple[Vertex, ...]]:
        return outline(self.drawn), outline(self.drawn, inside=True)

    def outline(self, inside: bool = False) -> tuple[Vertex, ...]:
        """Return the line of the outside or of the bore."""
        return self._outlines[inside]

    def steps(self, inside: bool = False) -> list[tuple[float, float, Step]]:
        """Return the steps of the outside or of the bore, each with its start and end."""
        return stations(self.shape.inside if inside else self.shape.outside)

    def radius(self, z: float, inside: bool = False) -> float:
        """Return the radius of the step at `z`."""
        return self.drawn.diameter_at(min(max(z, SAME), self.shape.length - SAME), inside=inside) / 2

    def face(self, z: float, inside: bool = False) -> tuple[float, float]:
        """Return the least and the greatest radius of the flat at `z`. Where there is none, they are equal."""
        is_end = z < SAME or z > self.shape.length - SAME
        lines = self._outlines if is_end else (self.outline(inside),)
        radii = [vertex.y for line in lines for vertex in line if abs(vertex.x - z) < SAME]
        return (min(radii), max(radii)) if radii else (self.radius(z, inside),) * 2


@dataclass(eq=False)
class AxialView(View):
    """A view along the axis. Each of the `breaks` is a plain stretch of z that is left out."""

    breaks: tuple[tuple[float, float], ...] = ()

    def x(self, z: float) -> float:
        """Return where a z is drawn. One that is left out is drawn just before its break."""
        shift = 0.0
        for start, end in self.breaks:
            if start < z < end:
                return start * self.scale - shift - BREAK_GAP
            if z >= end:
                shift += (end - start) * self.scale - BREAK_GAP
        return z * self.scale - shift

    def at(self, x: float, y: float) -> XY:
        """Return where a z and a radius are drawn."""
        return self.x(x), y * self.scale

    def model(self, point: XY) -> XY:
        """Return the z and the radius that are drawn at a point."""
        z = point[0] / self.scale
        for start, end in self.breaks:
            if z > start + SAME:
                z += end - start - BREAK_GAP / self.scale
        return z, point[1] / self.scale

    def scale_between(self, start: float, end: float) -> float:
        """Return the scale of a length, which is less than the view's across a break."""
        spanned = any(min(start, end) <= low and high <= max(start, end) for low, high in self.breaks)
        return (self.x(end) - self.x(start)) / (end - start) if spanned else self.scale


@dataclass(eq=False)
class RoundView(View):
    """A view across the axis at `z`, looking along +z if `forward`, and turned on the paper by `spin`."""

    z: float = 0.0
    forward: bool = True
    spin: float = 0.0
    rings: list[float] = field(default_factory=list)
    """The radii on paper of the circles drawn so far."""

    def direction(self, angle: float) -> float:
        """Return the direction on paper of one of the shape's angles."""
        return round(90 + self.spin + (-angle if self.forward else angle), 6) % 360
