"""Sizing the end-suction pump."""

import math

import pytest
from end_suction import example, pump, seeded
from formulas import wrong_steps
from pytest import approx

from shaftwright.core.catalogue.bearings import bearing
from shaftwright.core.catalogue.flanges import Rating, pipe_flanges
from shaftwright.core.catalogue.materials import material
from shaftwright.core.checks import Status
from shaftwright.core.errors import InputError
from shaftwright.core.machines.end_suction_pump.design import RunningCosts
from shaftwright.core.machines.end_suction_pump.elastic_supports import elastic_cases, partly_clamped
from shaftwright.core.machines.end_suction_pump.seal_costs import Use, season_of
from shaftwright.core.shafts.criteria import Criteria
from shaftwright.core.shafts.model import Load, Section, Shaft, Support
from shaftwright.core.shafts.verify import verify

REAL = {"outlet_diameter": "273 mm", "outlet_width": "40 mm", "eye_diameter": "145 mm", "vanes": 7, "bore": "32 mm"}
SUGAR = {"season": "120 days", "water_price": 0.015, "product_price": 300, "concentration": 0.14, "energy_price": 0.22}


def value(sized, name):
    return sized.calculation.values[name].value


def marked(sized, status):
    return {check.id for check in sized.calculation.checks if check.status is status}


def test_the_example_comes_near_the_real_pump():
    sized = example()
    assert sized.calculation.status is Status.PASS
    assert value(sized, "impeller.outlet_diameter") == approx(273, rel=0.08)
    assert 30.5 <= value(sized, "impeller.head") < 31
    assert value(sized, "pump.efficiency") == approx(0.85, abs=0.05)
    assert value(sized, "pump.shaft_power") == approx(30.6, rel=0.1)
    assert value(sized, "pump.specific_speed") == approx(146.27 / 3.65, rel=0.001)
    assert value(sized, "shaft.seal_deflection") <= 0.05


def test_the_real_impeller_is_assessed_as_it_is():
    sized = pump(impeller=REAL)
    assert (value(sized, "impeller.outlet_diameter"), value(sized, "impeller.eye_diameter")) == (273, 145)
    assert value(sized, "impeller.head") == approx(32, rel=0.05)
    assert not marked(sized, Status.FAIL) and wrong_steps(sized.calculation) == []


def test_an_impeller_too_small_fails_and_one_too_large_is_to_be_trimmed():
    assert "impeller.head" in marked(pump(impeller={"outlet_diameter": "250 mm"}), Status.FAIL)
    large = pump(impeller={"outlet_diameter": "306 mm"})
    excess = next(check for check in large.calculation.checks if check.id == "impeller.excess_head")
    assert excess.status is Status.WARN and "Trim the impeller to 2" in str(excess.advice)


def test_a_thinner_shaft_than_the_one_chosen_fails():
    thinner = value(example(), "shaft.bearing_seat") - 5
    assert marked(pump(shaft={"bearing_seat": f"{thinner} mm"}), Status.FAIL)


def test_pinned_sizes_are_verified_as_they_are():
    volute = {"wall": "4 mm", "side_wall": "6 mm", "throat": "100 mm", "discharge": "6 in", "flanges": "class 125"}
    sized = pump(volute=volute, bearings={"front": "6309", "rear": "6309"}, motor={"power": "22 kW"})
    assert {"volute.wall", "volute.side_wall", "motor.power", "shaft.deflection"} <= marked(sized, Status.FAIL)
    assert value(sized, "volute.throat") == approx(100)
    assert sized.calculation.values["volute.discharge"] == "ASME B16.1 NPS 6 class 125"
    assert sized.frame.front == bearing("6309") and wrong_steps(sized.calculation) == []


def test_the_casing_is_checked_at_one_and_a_half_times_the_shut_off_pressure():
    sized = pump(duty={"suction_pressure": "2 bar"})
    assert value(sized, "volute.test_pressure") == approx(1.5 * (0.0980665 * value(sized, "pump.shutoff_head") + 2))
    assert sized.frame.joint.tension > sized.frame.casing.test_pressure * math.pi / 4 * 274**2


def test_a_narrow_spiral_under_a_high_pressure_is_sized_as_a_bent_strip():
    casing = seeded(42).frame.casing
    last, sound = casing.volute.last, casing.wall - 3
    end_load = casing.test_pressure * math.pi * casing.volute.tongue_radius**2
    strip = end_load / (math.tau * last.centre) * (last.radius + casing.wall / 2) / (sound**2 / 6)
    # Clark's asymptote for a thin slit torus, which hoop stiffness relieves the most, bounds it from below.
    thin = (
        1.63 * end_load / (math.tau * last.centre * sound) * (last.centre * last.radius / sound**2 / 0.954) ** (1 / 3)
    )
    assert thin < casing.spreading_stress(casing.wall) <= strip * (1 + 1e-9)
    assert casing.spreading_stress(casing.castable_wall) > casing.material.yield_strength(casing.wall)


def test_the_back_shroud_thickens_towards_the_hub_with_its_load():
    balanced, plain = example().rotor.wheel, pump(impeller={"balance_holes": False}).rotor.wheel
    assert balanced.shroud <= balanced.root < plain.root
    assert plain.root_stress(plain.root) <= 500 / 5 < plain.root_stress(plain.root - 1)


def test_without_balance_holes_the_thrust_is_that_of_the_source():
    plain = pump(impeller={"balance_holes": False})
    assert plain.rotor.wheel.axial_thrusts(24.6)[1] == approx(4378.9, rel=0.2)
    assert value(plain, "pump.axial_thrust") > 3 * value(example(), "pump.axial_thrust")


@pytest.mark.parametrize(("available", "status"), [("3 m", Status.FAIL), ("8 m", Status.PASS)])
def test_npsh_is_checked_where_it_is_given(available, status):
    assert "pump.npsh" in marked(pump(duty={"npsh_available": available}), status)


def test_the_edge_of_the_range_and_a_thicker_liquid_warn():
    sized = pump(duty={"flow": "20 m3/h", "viscosity": "12 cSt"})
    assert {"pump.radial_range", "pump.viscosity"} <= marked(sized, Status.WARN)


@pytest.mark.parametrize(
    ("tables", "key"),
    [
        ({"duty": {"head": "4 m"}}, "duty.speed"),
        ({"duty": {"head": "400 m"}}, "duty.speed"),
        ({"duty": {"flow": "0.5 m3/h"}}, "duty.flow"),
        ({"duty": {"viscosity": "300 mm2/s"}}, "duty.viscosity"),
        ({"impeller": {"outlet_diameter": "170 mm"}}, "impeller.outlet_diameter"),
        ({"impeller": {"eye_diameter": "30 mm"}}, "impeller.eye_diameter"),
        ({"impeller": {"outlet_width": "5 mm", "outlet_diameter": "273 mm"}}, "impeller"),
        ({"impeller": {"vanes": 12, "vane_thickness": "20 mm"}}, "impeller.vanes"),
        ({"impeller": {"bore": "40 mm", "hub_diameter": "44 mm"}}, "impeller.hub_diameter"),
        ({"volute": {"tongue_circle": "270 mm"}}, "volute.tongue_circle"),
        ({"volute": {"throat": "20 mm"}}, "volute.throat"),
        ({"volute": {"discharge": "50 mm"}}, "volute.discharge"),
        ({"shaft": {"bearing_seat": "47 mm"}}, "shaft.bearing_seat"),
        ({"shaft": {"bearing_span": "60 mm"}}, "shaft.bearing_span"),
        ({"bearings": {"rear": "NU 311"}}, "bearings.rear"),
        ({"bearings": {"front": "6311", "rear": "6312"}}, "bearings.rear"),
    ],
)
def test_what_cannot_work_is_refused_by_its_key(tables, key):
    with pytest.raises(InputError) as caught:
        pump(**tables)
    assert [problem.key for problem in caught.value.problems] == [key]


@pytest.mark.parametrize(
    ("use", "costs"),
    [
        (Use(8, 7, 30, 0, 1), (345.60, 846.72, 19008)),
        (Use(0, 0, 27, 0, 1), (0, 0, 17107.20)),
        (Use(0.02, 0.02, 25, 568.82, 3 * 2880), (0.86, 2.42, 15840)),
    ],
)
def test_published_running_costs_of_seals(use, costs):
    season = season_of(use, RunningCosts.model_validate(SUGAR), 1000)
    assert (season.water, season.product, season.energy) == approx(costs, abs=0.005)
    assert season.seal == approx(use.price / 3 if use.price else 0)


def test_sellers_powers_are_taken_but_doubted():
    packing = {"flush": "8 l/h", "leak": "7 l/h", "power": "30 kW", "price": 0}
    sized = pump(running_costs=SUGAR | {"packing": packing, "mechanical": {"leak": "0.02 l/h", "power": "25 kW"}})
    assert value(sized, "seal.packing.season_cost") == approx(345.60 + 846.72 + 19008)
    doubts = [
        any("with doubt" in str(entry) for chapter in each.calculation.chapters for entry in chapter.entries)
        for each in (sized, example())
    ]
    assert doubts == [True, False]


def test_a_partly_clamping_bearing_takes_its_share_of_the_fixed_end_moment():
    supports, load = (Support("a", 0.0), Support("b", 400.0)), Load("load", 200.0, force_y=1000.0)
    shaft = Shaft(material("AISI 1045"), 1000, (Section(400, 40),), supports, (load,), self_weight=False)
    propped = Shaft(shaft.material, 1000, shaft.sections, (partly_clamped(shaft).supports[0], supports[1]), (load,))
    couple = verify(propped, Criteria()).supports["a"].couple
    weight = math.pi * 400 * 7850e-9 * 9.80665
    assert couple == approx(0.346 * (3 * 1000 * 400 / 16 - weight * 400**2 / 8), rel=1e-3)


def test_elastic_supports_relieve_the_shaft_but_size_nothing():
    running = example().running
    clamped, packed = elastic_cases(running)
    assert packed.max_moment < clamped.max_moment == approx(running.verdict.max_moment)
    assert packed.deflection < clamped.deflection < running.verdict.deflection
    assert pump(seal={"packing_stiffness": "500 kN/mm"}).rotor.shaft == example().rotor.shaft


@pytest.mark.parametrize("seed", range(12))
def test_pumps_over_the_range_pass_with_true_steps(seed):
    sized = seeded(seed)
    assert not marked(sized, Status.FAIL) and wrong_steps(sized.calculation) == []
    impeller, casing = sized.rotor.wheel.impeller, sized.frame.casing
    assert impeller.diameter < casing.opening < 2 * casing.volute.tongue_radius
    assert casing.volute.throat <= casing.discharge.bore <= casing.suction.bore


@pytest.mark.parametrize("rating", Rating)
def test_flanges_grow_and_their_holes_clear_face_and_rim(rating):
    flanges = pipe_flanges(rating)
    assert [each.circle for each in flanges] == sorted(each.circle for each in flanges)
    for each in flanges:
        assert max(each.raised_face, each.bore + 20) < each.circle - each.hole < each.outside - 2 * each.hole


def test_the_smallest_pump_has_a_passage_round_its_hub_and_between_its_vanes():
    impeller = seeded(20).rotor.wheel.impeller  # 2 m3/h at 2900 rpm
    vanes = impeller.vanes
    assert impeller.eye >= impeller.hub_diameter + 10
    blocked = vanes.count * vanes.thickness / math.sin(math.radians(vanes.inlet_angle))
    assert blocked / (math.pi * vanes.inlet_diameter) <= 0.7
