"""Writes one part's STEP and STL files, and a casting's pattern."""

from dataclasses import dataclass
from pathlib import Path

import cadquery as cq

from shaftwright.core.messages import Text, tr
from shaftwright.models.product import MadePart
from shaftwright.models.solids.patterns import pattern_of
from shaftwright.package.step import write_part
from shaftwright.package.stl import write_stl


@dataclass(frozen=True)
class Exported:
    """The files of one solid, by their paths in the package."""

    step: str
    stl: str | None
    findings: tuple[Text, ...] = ()


def export_pattern(folder: Path, stem: str, part: MadePart) -> tuple[str | None, tuple[Text, ...]]:
    """Write a casting's pattern-size STL. Return its path, which is None for any other part, and any finding."""
    solid, stl = pattern_of(part), f"patterns/{stem}.stl"
    if solid is None:
        return None, ()
    (folder / "patterns").mkdir(exist_ok=True)
    if write_stl(folder / stl, solid):
        return stl, ()
    return stl, (tr("{file} is not a closed mesh of the right volume. Repair it before use.", file=stl),)


def export_part(folder: Path, stem: str, label: str, solid: cq.Solid, date: str, *, is_made: bool) -> Exported:
    """Write a STEP file and, for a made part, an STL file."""
    (folder / "parts").mkdir(exist_ok=True)
    step, stl = f"parts/{stem}.step", f"parts/{stem}.stl" if is_made else None
    write_part(folder / step, label, solid, date)
    if stl and not write_stl(folder / stl, solid):
        finding = tr("{file} is not a closed mesh of the right volume. Use the STEP file.", file=stl)
        return Exported(step, stl, (finding,))
    return Exported(step, stl)
