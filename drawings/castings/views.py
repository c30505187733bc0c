"""The bare views of a casting. Its +x is up in all of them, and its z runs to the left in the section."""

from dataclasses import dataclass
from functools import cached_property

import shapely
import shapely.affinity

from shaftwright.core.messages import Words
from shaftwright.drawings.figures import Figures
from shaftwright.drawings.geometry import XY, Box
from shaftwright.drawings.marks import Hatch, Region, line
from shaftwright.drawings.paper import SCALES, scale_within
from shaftwright.drawings.planes import caption
from shaftwright.drawings.style import OVERSHOOT, Pen
from shaftwright.drawings.title import Heading
from shaftwright.drawings.view import View
from shaftwright.drawings.views.camera import Camera
from shaftwright.drawings.views.marks import drawn
from shaftwright.drawings.views.projection import Body, Projection
from shaftwright.models.features.casting import Casting, Edge
from shaftwright.models.features.pump_castings import Cast, bodies_of
from shaftwright.models.product import MadePart

ALONG = Camera((0, 0, -1), (1, 0, 0))
FROM_BEHIND = Camera((0, -1, 0), (1, 0, 0))
"""From +z, which is the section's left."""
FROM_FRONT = Camera((0, 1, 0), (1, 0, 0))

_SECTION_ROOM = 440.0
_METAL = 25.0
"""What it costs to write on cut metal."""


@dataclass(frozen=True)
class Subject:
    """A casting that is being drawn."""

    part: MadePart
    shape: Cast
    heading: Heading
    enlarged: bool = False
    """True for the next larger scale, where the usual one leaves a sheet crowded."""

    @property
    def bodies(self) -> tuple[Casting, ...]:
        """Its half sections."""
        return bodies_of(self.shape)

    @property
    def body(self) -> Casting:
        """The one that has the holes and the feet."""
        return self.bodies[0]

    @cached_property
    def edges(self) -> list[Edge]:
        """Those of every half section."""
        return [edge for body in self.bodies for edge in body.edges]

    @cached_property
    def figures(self) -> Figures:
        """What writes its sizes."""
        return Figures(self.heading.locale)

    @cached_property
    def section(self) -> Projection:
        """The cut along the axis."""
        return Projection([Body(self.shape)], ALONG, 0.0)

    @cached_property
    def size(self) -> tuple[float, float]:
        """The width and the height of that cut."""
        left, bottom, right, top = self.section.bounds
        return right - left, top - bottom

    @property
    def scale(self) -> float:
        """That of the section."""
        usual = scale_within(max(self.size), _SECTION_ROOM, 2.0)
        return SCALES[SCALES.index(usual) - self.enlarged]

    def say(self, text: Words) -> str:
        """Return a message in the reader's language."""
        return self.heading.locale.say(text)

    def name(self, view: View, name: Words) -> None:
        """Caption a view, with its scale where that is not the sheet's."""
        view.caption(caption(self.say(name), view.scale, self.scale), 0.0)


@dataclass(frozen=True)
class Picture:
    """A view that has only the part in it yet, with the room that the part takes and its cut metal, on paper."""

    view: View
    body: Box
    metal: Region

    def at(self, z: float, radius: float) -> XY:
        """Return where a point of a half section is drawn, in the section along the axis."""
        return self.view.at(-z, radius)


def picture_of(projection: Projection, scale: float, *, is_round: bool) -> Picture:
    """Draw a projection, with its hatching and its centre lines."""
    view = View(scale)
    metal = shapely.union_all([region.polygon for region in projection.regions[0]])
    metal = shapely.affinity.scale(metal, scale, scale, origin=(0, 0))
    view.add(*([] if metal.is_empty else [Hatch(metal)]), *drawn(projection.edges, scale))
    body = Box(*(side * scale for side in projection.bounds))
    view.add(line((body.left - OVERSHOOT, 0), (body.right + OVERSHOOT, 0), Pen.CENTRE))
    if is_round:
        view.add(line((0, body.bottom - OVERSHOOT), (0, body.top + OVERSHOOT), Pen.CENTRE))
    return Picture(view, body, metal)


def keep_text_off(picture: Picture) -> None:
    """Make later callouts stand clear of the cut metal, which is taken in upright strips."""
    left, bottom, right, top = picture.body
    count = max(1, int((right - left) / 6))
    for index in range(count):
        strip = shapely.box(
            left + (right - left) * index / count, bottom, left + (right - left) * (index + 1) / count, top
        )
        for piece in shapely.get_parts(picture.metal.intersection(strip)):
            if piece.area > 1:
                picture.view.space.avoid(Box(*piece.bounds), _METAL)
