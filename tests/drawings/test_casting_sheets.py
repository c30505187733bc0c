"""The two sheets of a casting."""

from functools import cache

import pytest
from end_suction import example, seeded
from OCP.BRepAdaptor import BRepAdaptor_Surface

from shaftwright.drawings.legibility import numbers_in
from shaftwright.drawings.marks import Dimension, Label, strokes, walk
from shaftwright.drawings.parts import part_sheets
from shaftwright.drawings.title import Heading
from shaftwright.models.machines.end_suction_pump import assemble
from shaftwright.models.solids import solid_of

VOLUTE, IMPELLER, COVER, HOUSING = range(4)


@cache
def drawn(index, seed=None):
    sized = example() if seed is None else seeded(seed)
    item = assemble(sized).items[index]
    return item, part_sheets(item, 1.0, Heading(locale=sized.rotor.wheel.design.locale))


def texts(sheet):
    return [mark.text for mark in strokes(sheet.marks) if isinstance(mark, Label)]


def dimensions(sheet):
    return {mark.wording.text for mark in walk(sheet.marks) if isinstance(mark, Dimension)}


@pytest.mark.parametrize(
    ("index", "seed"), [*((index, None) for index in range(4)), (HOUSING, 112), (COVER, 10), (HOUSING, 10)]
)
def test_the_sheets_are_legible_and_state_every_cylinder_of_the_solid(index, seed):
    item, sheets = drawn(index, seed)
    assert [sheet.findings for sheet in sheets] == [(), ()]
    stated = [number for sheet in sheets for text in texts(sheet) for number in numbers_in(text)]
    threads = [circle.hole.diameter for circle in getattr(item.part.shape, "body", item.part.shape).bolt_circles]
    threads += [port.hole.diameter for port in getattr(item.part.shape, "body", item.part.shape).ports]
    for face in (face for face in solid_of(item.part.shape).Faces() if face.geomType() == "CYLINDER"):
        radius = BRepAdaptor_Surface(face.wrapped).Cylinder().Radius()
        assert any(min(abs(each - radius), abs(each - 2 * radius)) < 0.02 for each in [*stated, *threads]), radius


def test_machined_sizes_are_on_one_sheet_and_cast_sizes_on_the_other():
    casing = example().frame.casing
    machining, foundry = map(dimensions, drawn(VOLUTE)[1])
    assert f"Ø{casing.opening:g} H7" in machining - foundry
    assert f"Ø{2 * casing.volute.tongue_radius:g}" in foundry - machining
    assert not any(" H7" in text or "±" in text for text in foundry)


def test_the_foundrys_sheets_tabulate_the_vane_and_the_spiral():
    vanes, volute = example().rotor.wheel.impeller.vanes, example().frame.casing.volute
    on_impeller, on_volute = texts(drawn(IMPELLER)[1][1]), texts(drawn(VOLUTE)[1][1])
    assert {"25°", f"{vanes.inlet_angle:g}°", f"{vanes.outlet_diameter / 2:g}", "4-5"} <= set(on_impeller)
    assert {f"{angle}°" for angle in range(45, 316, 45)} | {f"Ø{volute.throat:.1f}"} <= set(on_volute)
