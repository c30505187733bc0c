"""The solid of any shape."""

from collections.abc import Callable
from typing import Any

import cadquery as cq

from shaftwright.models.features.belt import Belt
from shaftwright.models.features.casting import Casting
from shaftwright.models.features.frame import Frame
from shaftwright.models.features.pillow_block import PillowBlock
from shaftwright.models.features.plate import Plate, RolledPlate
from shaftwright.models.features.pulley import Pulley
from shaftwright.models.features.pump_castings import ClosedImpeller, VoluteCasing
from shaftwright.models.features.shape import Envelope, Shape
from shaftwright.models.features.turned import Turned
from shaftwright.models.solids.casting import casting_solid
from shaftwright.models.solids.frame import frame_solid
from shaftwright.models.solids.impeller import impeller_solid
from shaftwright.models.solids.memo import Memo
from shaftwright.models.solids.pillow_block import pillow_block_solid
from shaftwright.models.solids.plate import plate_solid, rolled_solid
from shaftwright.models.solids.primitives import one_solid, placed
from shaftwright.models.solids.pulley import belt_solid, pulley_solid
from shaftwright.models.solids.turned import turned_solid
from shaftwright.models.solids.volute import volute_solid


@Memo
def solid_of(shape: Shape) -> cq.Solid:
    """Return a shape's one valid solid. It is shared between callers: mesh a copy, never the solid itself."""
    return _BUILDERS[type(shape)](shape)


def _envelope_solid(shape: Envelope) -> cq.Solid:
    first, *others = (placed(solid_of(piece), placement) for piece, placement in shape.joined)
    return one_solid(first, others, (placed(solid_of(piece), placement) for piece, placement in shape.removed))


_BUILDERS: dict[type, Callable[[Any], cq.Solid]] = {
    Turned: turned_solid,
    Plate: plate_solid,
    RolledPlate: rolled_solid,
    Frame: frame_solid,
    Pulley: pulley_solid,
    PillowBlock: pillow_block_solid,
    Belt: belt_solid,
    Casting: casting_solid,
    ClosedImpeller: impeller_solid,
    VoluteCasing: volute_solid,
    Envelope: _envelope_solid,
}
