"""The shaft as it is made."""

import math

import pytest
from shafts import example, random_design, sized

from shaftwright.core.errors import ShaftwrightError
from shaftwright.models.features.profile import outline
from shaftwright.models.features.surfaces import Characteristic
from shaftwright.models.features.turned import Chamfer, Fillet, Span, Undercut, stations
from shaftwright.models.machines.shaft import assemble
from shaftwright.models.parts.shaft import shaft_part
from shaftwright.models.solids import solid_of


@pytest.fixture(scope="module")
def verdict():
    return sized(example()).verdict


def test_the_seats_are_the_datums_and_the_rest_runs_true_to_them(verdict):
    shape = shaft_part(verdict).shape
    assert [step.surface.datum for step in shape.outside] == [None, "A", None, "B", None, None]
    assert [step.surface.fit for step in shape.outside] == ["k6", "j6", None, "j6", None, "k6"]
    assert shape.outside[1].surface.controls[0].characteristic is Characteristic.CYLINDRICITY
    assert [face.z for face in shape.faces] == [80, 176.5, 326.5, 560]
    true_to_the_axis = [shape.outside[0].surface, shape.outside[5].surface, *(face.surface for face in shape.faces)]
    assert {control.datums for surface in true_to_the_axis for control in surface.controls} == {("A-B",)}
    assert [(keyway.fit, keyway.symmetry.datums) for keyway in shape.keyways] == [("N9", ("A-B",))] * 2
    assert shape.origin == 326.5 and len(shape.centre_holes) == 2


def test_a_caller_adds_spans_and_marks_seats(verdict):
    span = Span(326.5, 560, 0.1, -0.1)
    shape = shaft_part(verdict, spans=(span,), assumed={5}, removable={5}).shape
    assert shape.spans == (span,)
    assert [(step.surface.assumed, step.surface.fit) for step in shape.outside[::5]] == [(False, "k6"), (True, "h6")]


@pytest.mark.parametrize(("collar", "chamfer"), [(65, Chamfer(1.5)), (59, Chamfer(0.5)), (58, None)])
def test_a_chamfer_leaves_the_bearings_abutment_whole(collar, chamfer):
    """A 6409 needs a shoulder of 58 mm."""
    tables = example()
    tables["shaft"]["sections"][2] |= {"diameter": f"{collar} mm", "use": "hub"}
    assert shaft_part(sized(tables).verdict).shape.outside[2].start == chamfer


def test_a_tapped_end_takes_the_place_of_a_centre_hole():
    tables = example()
    tables["shaft"]["right_end_hole"] = "M12"
    shape = shaft_part(sized(tables).verdict).shape
    assert [hole.at_start for hole in shape.centre_holes] == [True]
    assert [(end.at_start, end.hole.diameter) for end in shape.end_holes] == [(False, 10.2)]


def test_the_solid_weighs_what_was_calculated(verdict):
    solid = solid_of(shaft_part(verdict).shape)
    keyways = sum(keyway.length * 10 * 4.7 for keyway in verdict.shaft.keyways)
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(
        math.pi / 4 * (35**2 * 120 + 45**2 * 170 + 60**2 * 150 + 40**2 * 160) - keyways, rel=1e-3
    )


def test_every_root_is_made_as_it_was_verified():
    roots = 0
    for seed in range(30, 44):
        try:
            result = sized(random_design(seed))
        except ShaftwrightError:
            continue
        (item,) = assemble(result).items
        assert outline(item.part.shape)[-1].x == pytest.approx(result.verdict.shaft.length)
        made = {
            (at, corner.radius)
            for start, end, step in stations(item.part.shape.outside)
            for at, corner in ((start, step.start), (end, step.end))
            if isinstance(corner, Fillet | Undercut)
        }
        assert made == {(place.at, place.notch.radius) for place in result.verdict.places if place.notch.sharpness}
        roots += len(made)
    assert roots > 15


def test_plain_sections_of_one_diameter_are_one_step(verdict):
    tables = example()
    tables["shaft"]["sections"][2:3] = [{"length": "50 mm", "diameter": "60 mm"}] * 3
    assert shaft_part(sized(tables).verdict).shape == shaft_part(verdict).shape
