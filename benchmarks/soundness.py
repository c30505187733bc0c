"""What is wrong with a package that was built: sheet findings, invalid solids and parts that overlap."""

from collections.abc import Iterator
from itertools import combinations

import cadquery as cq

import shaftwright

LEAST_OVERLAP = 1.0
"""mm3. Less than this is the kernel's noise at faces that touch."""


def faults_of(package: shaftwright.Package, *, overlaps: bool) -> Iterator[str]:
    """Name each fault, those of a family's frames too."""
    machines = [package, *package.frames.values()]
    on_prices = {warning for machine in machines for warning in machine.cost.warnings}
    yield from (notice for notice in package.notices if notice not in on_prices)
    for machine in machines:
        for part in machine.parts:
            if part.source == "made" and not _is_one_solid(f"{machine.folder}/{part.step}"):
                yield f"{part.step} does not read back as one valid solid"
        if overlaps and machine.parts:
            yield from _overlaps(machine.assembly)


def _is_one_solid(step: str) -> bool:
    shape = cq.Compound.makeCompound(cq.importers.importStep(step).vals())
    return len(shape.Solids()) == 1 and shape.isValid()


def _overlaps(assembly: cq.Assembly) -> Iterator[str]:
    placed = [(child.name, child.obj.moved(child.loc)) for child in assembly.children]
    boxed = [(name, solid, solid.BoundingBox()) for name, solid in placed]
    for (name, solid, box), (other_name, other, other_box) in combinations(boxed, 2):
        depth = min(
            min(getattr(box, f"{axis}max"), getattr(other_box, f"{axis}max"))
            - max(getattr(box, f"{axis}min"), getattr(other_box, f"{axis}min"))
            for axis in "xyz"
        )
        if depth > 0.01 and (shared := sum(s.Volume() for s in solid.intersect(other).Solids())) > LEAST_OVERLAP:
            yield f"{name} and {other_name} overlap by {shared:.0f} mm3"
