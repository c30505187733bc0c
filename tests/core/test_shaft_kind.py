"""The kind "shaft": its example, its sizing and its refusals."""

import math
import tomllib
from itertools import pairwise

import pytest
from formulas import wrong_steps
from pydantic import ValidationError
from pytest import approx
from shaft_speed import design as stepped
from shafts import example, random_design, sized

from shaftwright.core.catalogue.shaft_sizes import INCH_DIAMETERS, METRIC_DIAMETERS
from shaftwright.core.checks import Status
from shaftwright.core.errors import InputError, ShaftwrightError
from shaftwright.core.shafts.model import Use


def changed(**changes):
    """Return the example with keys set, or with None removed: sections_2_bore is the second section's bore."""
    tables = example()
    for name, value in changes.items():
        group, _, rest = name.partition("_")
        number, _, key = rest.partition("_")
        table, key = (tables["shaft"][group][int(number) - 1], key) if number.isdigit() else (tables["shaft"], name)
        table[key] = value
        if value is None:
            del table[key]
    return tables


def left_out(**changes):
    free = {f"sections_{number}_diameter": None for number in range(1, 7)}
    return changed(**free, supports_1_bearing=None, supports_2_bearing=None, **changes)


def diameters(result):
    return [value.value for name, value in result.calculation.values.items() if name.startswith("shaft.section.")]


def statuses(result):
    return {check.id: check.status for check in result.calculation.checks}


def test_the_example_gives_the_figures_of_perez_lores():
    calculation = sized(example() | {"coupling": {"service_factor": 1.5}}).calculation
    names = (
        "shaft.max_bending_moment",
        "support.drive.radial_load",
        "support.pump.radial_load",
        "coupling.design_torque",
    )
    assert [calculation.values[name].value for name in names] == approx([18.93, 105.7, 184.9, 41.2], abs=0.05)
    assert calculation.values["support.pump.bearing"] == "6409"
    warned = [check.id for check in calculation.checks if check.status is not Status.PASS]
    assert (calculation.status, warned) == (Status.WARN, ["support.drive.minimum_load", "support.pump.minimum_load"])
    assert wrong_steps(calculation) == []


def test_a_weak_coupling_fails_behind_an_engine():
    coupling = {"rated_torque": "50 N m"}
    assert statuses(sized(example() | {"coupling": coupling}))["coupling.torque"] is Status.PASS
    assert statuses(sized(example() | {"coupling": coupling | {"engine": True}}))["coupling.torque"] is Status.FAIL


def test_sized_diameters_are_standard_and_step_up_to_one_peak():
    result = sized(left_out())
    found = diameters(result)
    assert result.verdict.passed and set(found) <= set(METRIC_DIAMETERS)
    assert found[0] < found[1] < found[2] > found[3] > found[4] > found[5]
    assert all(max(pair) <= 1.6 * min(pair) for pair in pairwise(found))


def test_a_sized_shaft_verifies_the_same_when_its_sizes_are_written_in():
    first = sized(left_out())
    pinned = {f"sections_{number}_diameter": f"{size} mm" for number, size in enumerate(diameters(first), 1)}
    values = first.calculation.values
    pinned |= {f"supports_{n}_bearing": values[f"support.{name}.bearing"] for n, name in ((1, "drive"), (2, "pump"))}
    assert sized(changed(**pinned)).calculation.checks == first.calculation.checks


def test_one_free_section_gets_the_least_size_that_passes():
    heavy = {"loads_1_torque": "300 N m", "loads_2_torque": "-300 N m"}
    found = diameters(sized(changed(**heavy, sections_1_diameter=None)))[0]
    smaller = METRIC_DIAMETERS[METRIC_DIAMETERS.index(found) - 1]
    outcomes = [statuses(sized(changed(**heavy, sections_1_diameter=f"{size} mm"))) for size in (found, smaller)]
    assert [Status.FAIL in (each["key.coupling.crushing"], each["shaft.yield"]) for each in outcomes] == [False, True]


def test_a_named_bearing_sets_its_seat_and_its_shoulder():
    result = sized(changed(**{f"sections_{number}_diameter": None for number in range(1, 7)}))
    found = diameters(result)
    assert result.verdict.passed
    assert found[1] == found[3] == 45 and found[2] == 60 and max(found[0], *found[4:]) < 45


def test_a_chosen_bearing_follows_the_load_and_the_type():
    def chosen(**changes):
        result = sized(changed(supports_2_bearing=None, **changes))
        assert result.verdict.supports["pump"].life >= 60_000
        return result.verdict.supports["pump"].support.bearing

    assert chosen().mass < chosen(loads_2_force_y="-900 N").mass
    assert chosen(supports_2_bearing_type="spherical roller").type == "spherical roller"


def test_what_no_size_can_mend_is_returned_with_its_failing_check():
    result = sized(left_out(speed="90000 rpm"))
    assert result.calculation.status is Status.FAIL


def test_an_inch_shaft_has_inch_sizes_and_keys_on_metric_bearings():
    result = sized(left_out(standard="inch"))
    found = diameters(result)
    assert {found[0], found[2], found[5]} <= set(INCH_DIAMETERS) and {found[1], found[3]} <= set(METRIC_DIAMETERS)
    assert all(keyway.key.inch for keyway in result.verdict.shaft.keyways)


def test_a_key_follows_the_unit_of_its_own_diameter():
    values = sized(changed(sections_1_diameter="1 3/8 in")).calculation.values
    assert values["key.coupling.designation"].startswith("ANSI B17.1 5/16×5/16")
    assert values["key.impeller.designation"].startswith("DIN 6885 A 10×8")


def test_a_plain_bar_is_toleranced_only_where_something_sits():
    supports = [{"name": "a", "at": "200 mm"}, {"name": "b", "at": "900 mm"}]
    loads = [{"at": "40 mm", "torque": "100 N m"}, {"at": "550 mm", "torque": "-100 N m", "force_y": "900 N"}]
    sections = [{"length": "1 m", "diameter": "40 mm", "keyway": True}]
    shaft = sized(changed(sections=sections, supports=supports, loads=loads)).verdict.shaft
    assert [shaft.section_at(x).use for x in (40, 200, 350, 550, 900)] == [
        Use.HUB,
        Use.BEARING,
        Use.SLIDE,
        Use.HUB,
        Use.BEARING,
    ]
    assert shaft.section_at(40).fit == "h6" and shaft.length == 1000 and len(shaft.keyways) == 2


def test_elastic_supports_lower_the_critical_speed():
    soft = sized(changed(supports_1_stiffness="1 MN/m", supports_2_stiffness="1 MN/m"))
    # The impeller alone on a rigid shaft, as an upper bound: levers of 239/179 and 418/179 on the two springs.
    stiffness = 1e6 / ((239 / 179) ** 2 + (418 / 179) ** 2)
    assert 0.8 < soft.verdict.mode.frequency / (math.sqrt(stiffness / 8.07) / (2 * math.pi)) < 1


def test_a_groove_of_the_users_own_is_rated_at_its_bottom():
    groove = {"sections_5_groove_width": "0.056 in", "sections_5_groove_diameter": "1.48 in"}
    result = sized(changed(sections_5_diameter="1 9/16 in", sections_5_ring_grooves=["420 mm"], **groove))
    assert result.verdict.weakest.notch.diameter == approx(1.48 * 25.4)


def test_a_lock_nut_gets_its_relief_its_slot_and_a_way_in():
    tables = left_out(supports_2_at="339 mm")
    tables["shaft"]["sections"][3:4] = [
        {"length": "25 mm"},
        {"length": "48.5 mm", "thread": "M45x1.5", "lock_washer": True},
    ]
    result = sized(tables)
    (slot,), (relief,) = result.verdict.shaft.tab_slots, result.verdict.shaft.grooves
    assert result.verdict.passed and diameters(result)[3:5] == [45, 45] and diameters(result)[5] <= 42.5
    # An MB 9 has a tab 6 wide, whose tip is 42.5 from the far side; DIN 76-A relieves M45×1.5 to 42.7.
    assert slot.width > 6 and 45 - slot.depth < 42.5 and slot.start + slot.width / 2 < 351.5
    assert (relief.start, relief.diameter) == approx((351.5, 42.7))


def test_sizing_gives_each_bearing_a_shoulder_though_a_flush_shaft_would_be_lighter():
    tables = left_out(supports_1_at="166 mm")
    tables["shaft"]["sections"][1:2] = [
        {"length": "71.5 mm", "thread": "M45x1.5"},
        {"length": "25 mm", "diameter": "45 mm"},
    ]
    found = diameters(sized(tables))
    assert found[2] < found[3] > found[4]


def test_a_trapped_hub_warns():
    result = sized(changed(sections_5_diameter="30 mm", sections_5_keyway=True))
    assert statuses(result)["shaft.section.5.reach"] is Status.WARN


ONE_SUPPORT = [{"name": "only", "at": "162 mm"}]


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"supports": ONE_SUPPORT}, "supports", "two supports"),
        ({"loads_1_torque": "30 N m"}, "loads", "add up to 2.55"),
        ({"loads_2_at": "601 mm"}, "loads[2].at", "off the shaft"),
        ({"supports_1_at": "-5 mm"}, "supports[1].at", "off the shaft"),
        ({"deflection_at": "2 m"}, "deflection_at", "off the shaft"),
        ({"supports_2_at": "162 mm"}, "supports[2].at", "same place"),
        ({"supports_2_at": "150 mm"}, "supports[1].at", "overlaps"),
        ({"supports_2_name": "drive"}, "supports[2].name", "already given"),
        ({"supports_1_locating": True}, "supports[2].locating", "Only one"),
        ({"supports_2_bearing": "NU 309"}, "supports[2].locating", "no thrust"),
        ({"supports_1_bearing": "6208"}, "supports[1].bearing", "bore of 40 mm"),
        ({"supports_1_at": "170 mm"}, "supports[1].at", "to 184.5 mm"),
        ({"sections_1_diameter": "50 mm"}, "supports[1].bearing", "cannot reach"),
        ({"sections_2_diameter": "44 mm", "supports_1_bearing": None}, "supports[1].bearing", "nearest bore is 45"),
        ({"supports_1_at": "175 mm", "supports_1_bearing": None}, "supports[1].at", "room for a width of 3 mm"),
        ({"sections_3_bore": "20 mm"}, "sections[3].bore", "cannot be reached"),
        ({"sections_1_bore": "26 mm"}, "sections[1].bore", "no wall"),
        ({"right_end_hole": "M30"}, "right_end_hole", "no wall"),
        ({"sections_1_keyway_length": "90 mm"}, "sections[1].keyway_length", "does not fit"),
        ({"sections_2_keyway_at": "100 mm"}, "sections[2].keyway_at", "keyway = true"),
        ({"sections_2_ring_grooves": ["150 mm"]}, "sections[2].ring_grooves", "clear of bearings"),
        ({"sections_2_ring_grooves": ["50 mm"]}, "sections[2].ring_grooves", "outside this section"),
        ({"sections_5_ring_grooves": ["420 mm"], "sections_5_diameter": "39.3 mm"}, "sections[5].ring_grooves", "DIN"),
        ({"sections_5_groove_width": "2 mm"}, "sections[5].groove_diameter", "together"),
        ({"sections_5_thread": "M40x2", "sections_5_lock_washer": True}, "sections[5].lock_washer", "KM lock nut"),
        ({"sections_5_thread": "M40x1.5", "sections_5_lock_washer": True}, "sections[5].lock_washer", "seat of 40"),
        ({"sections_5_thread": "M36"}, "sections[5].thread", "36 mm in diameter"),
        ({"sections_2_thread": "M45x1.5"}, "supports[1].at", "on a thread"),
        ({"sections_3_diameter": "6 m"}, "sections[3].diameter", "to 1000 mm"),
    ],
)
def test_impossible_input_is_refused_with_its_key(changes, key, cause):
    with pytest.raises(InputError) as refusal:
        sized(changed(**changes))
    (problem,) = refusal.value.problems
    assert problem.key == f"shaft.{key}" and cause in str(problem.cause)


@pytest.mark.parametrize(
    "change", [{"sections_5_thread": "1-8 UNC"}, {"sections_5_thread": "M40"}, {"sections_5_fit": "H7"}]
)
def test_unreadable_threads_and_fits_are_refused(change):
    with pytest.raises(ValidationError, match="expected"):
        sized(changed(**change))


def test_random_designs_are_refused_or_can_be_assembled():
    made = 0
    for seed in range(16):
        try:
            result = sized(random_design(seed))
        except ShaftwrightError:
            continue
        made += 1
        shaft = result.verdict.shaft
        assert wrong_steps(result.calculation) == []
        for support in (each for each in shaft.supports if each.bearing):
            sizes, seat = [section.diameter for section in shaft.sections], shaft.index_at(support.at)
            assert support.bearing.bore == sizes[seat] == min(max(sizes[: seat + 1]), max(sizes[seat:]))
    assert made >= 8


def test_many_plain_sections_are_sized_as_the_one_that_they_make_up():
    whole, divided = (sized(tomllib.loads(stepped(count, sized=True))).verdict for count in (5, 100))
    assert not [check.id for check in divided.checks if check.status is Status.FAIL]
    assert divided.mass <= 1.01 * whole.mass
