"""Makes a part's solid and its triangles once, in any process, for all that draws or exports the part."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import cadquery as cq

from shaftwright.core.messages import Text
from shaftwright.drawings.views.facets import Facets, facets_of
from shaftwright.models.features.shape import Shape
from shaftwright.models.product import Item, MadePart
from shaftwright.models.solids import solid_of
from shaftwright.package.solids import export_pattern

Outcome = TypeVar("Outcome")


@dataclass(frozen=True, eq=False)
class Model:
    """A shape as the kernel made it. The volume is in mm3."""

    shape: Shape
    solid: cq.Solid
    facets: Facets
    volume: float
    pattern: str | None
    findings: tuple[Text, ...]

    def adopt(self) -> None:
        """Spare this process from making the solid and its triangles again."""
        solid_of.hold(self.shape, self.solid)
        facets_of.hold(self.shape, self.facets)


def model_part(folder: Path, stem: str, item: Item) -> Model:
    """Model a part. A casting's pattern is written here, since it shares the slowest steps with the solid."""
    part, shape = item.part, item.part.shape
    assert shape is not None
    pattern, findings = export_pattern(folder, stem, part) if isinstance(part, MadePart) else (None, ())
    solid = solid_of(shape)
    return Model(shape, solid, facets_of(shape), solid.Volume(), pattern, findings)


def knowing(model: Model, call: Callable[[], Outcome]) -> Outcome:
    """Make a call that needs a model, in a process that may not have made it."""
    model.adopt()
    return call()
