import math
import re
import tomllib
from dataclasses import replace
from functools import cache
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shaft_speed import design as stepped
from turned_parts import ITEMS, item_of, random_shape

from shaftwright.core.messages import Locale
from shaftwright.drawings.dimensions import linear
from shaftwright.drawings.marks import Arc, Dimension, Group, Hatch, Label, Wording, strokes, walk
from shaftwright.drawings.parts import part_sheets
from shaftwright.drawings.title import Heading
from shaftwright.drawings.turned.completeness import unstated
from shaftwright.kinds import KINDS
from shaftwright.models.features.contour import area
from shaftwright.models.features.holes import BoltCircle, Hole
from shaftwright.models.features.profile import profile
from shaftwright.models.features.turned import Step, Turned

SPANISH_INCH = Heading(locale=Locale("es", "inch"), projection="third")


@cache
def sheet(name, heading=None):
    (drawing,) = part_sheets(ITEMS[name], 1.0, heading or Heading())
    return drawing


def text_of(mark):
    if isinstance(mark, Dimension):
        return str(mark.wording)
    return " ".join(part.text for part in walk([mark]) if hasattr(part, "text"))


def printed(drawing):
    return [text_of(mark) for view in drawing.views for mark in view.marks]


def findings_with(name, change):
    """Check a sheet again once `change` has made a list of marks out of each of its marks."""
    views = [replace(view, marks=[new for mark in view.marks for new in change(mark)]) for view in sheet(name).views]
    part = ITEMS[name].part
    return [str(cause) for cause in unstated(part, part.shape, views)]


@pytest.mark.parametrize("name", ITEMS)
@pytest.mark.parametrize("heading", [None, SPANISH_INCH], ids=["metric", "inch"])
def test_a_sheet_is_complete_true_and_legible(name, heading):
    drawing = sheet(name, heading)
    audit = drawing.document.audit()
    assert ([str(finding) for finding in drawing.findings], audit.errors, audit.fixes) == ([], [], [])


@settings(max_examples=20, deadline=None)
@given(st.integers(0, 10**6))
def test_crowded_steps_of_any_size_leave_no_finding(seed):
    (drawing,) = part_sheets(item_of("Part", random_shape(Random(seed))), 1.0, Heading())
    assert [str(finding) for finding in drawing.findings] == []


@pytest.mark.parametrize(
    ("name", "text", "finding"),
    [
        ("shaft", "Ø108", "the diameter of the Ø108 step at z = 224 is not stated"),
        ("shaft", "104", "no length locates the face at z = 120"),
        ("shaft", "306 ±0.1", "the tolerance on the length from z = 224 to 530 is not stated"),
        ("shaft", "18 P9 -0.018 -0.061", "the width of the keyway at z = 1090 is not stated"),
        ("shaft", "R1.5", "the corner at z = 120 of the Ø65 step at z = 0 is not stated"),
        ("cap", "Ø192", "the diameter of the Ø192 bolt circle is not stated"),
        ("cap", "B", "a tolerance frame refers to datum B, which no surface has"),
        ("column", "R25", "the corner radius of the window at z = 200 is not stated"),
    ],
)
def test_a_dimension_that_is_taken_away_is_named(name, text, finding):
    assert finding in findings_with(name, lambda mark: [] if text_of(mark) == text else [mark])


@pytest.mark.parametrize("name", ["shaft", "sleeve", "hub", "cap", "column"])
def test_every_dimension_and_callout_is_needed(name):
    """So each size is stated once, and the check knows every kind of them. Letters, references, right angles aside."""
    marks = [mark for view in sheet(name).views for mark in view.marks if isinstance(mark, Dimension | Group)]
    needless = [
        text_of(mark)
        for mark in marks
        if not findings_with(name, lambda each, gone=mark: [] if each is gone else [each])
        and not re.fullmatch(r"\(\d+\)|90°", text_of(mark))
        and not any(isinstance(part, Label) and part.height == 5 for part in walk([mark]))
    ]
    assert needless == []


def test_a_recess_level_with_a_shoulder_has_its_own_depth():
    shape = Turned((Step(12, 100), Step(18, 140)), (Step(12, 90), Step(18, 60)))
    (drawing,) = part_sheets(item_of("Cap", shape), 1.0, Heading())
    assert (printed(drawing).count("12"), drawing.findings) == (2, ())


def test_wrong_limits_are_named():
    def with_sign_turned(mark):
        is_seat = text_of(mark).startswith("Ø75 k6")
        return [replace(mark, wording=replace(mark.wording, lower="-0.002")) if is_seat else mark]

    assert findings_with("shaft", with_sign_turned) == ["the diameter of the Ø75 step at z = 187 is not stated"]


def test_a_closed_chain_is_named():
    main = next(view for view in sheet("hub").views if view.name == "main")
    extra = linear(main.at(20, 70), main.at(45, 40), 99, Wording("25"), main.scale, upright=False)
    found = findings_with("hub", lambda mark: [mark, extra] if mark is main.marks[-1] else [mark])
    assert found == ['the length "25" closes a chain']


def test_a_shaft_states_what_the_shop_needs():
    assert {
        "Ø75 k6 +0.021 +0.002",
        "Ø90 js6 ±0.011",
        "M75×2-6g",
        "18 N9 0 -0.043",
        "7 +0.2 0",
        "3.15 H13 +0.180 0",
        "Centre hole ISO 6411-A 4/8.5",
        "M20-6H, 40 deep drill Ø17.5, 48 deep",
        "1200",
    } <= set(printed(sheet("shaft")))
    assert [view.name for view in sheet("shaft").views] == ["main", *["section"] * 3, *["detail"] * 2]


def test_a_long_shaft_is_broken_and_still_measures_true():
    drawing = sheet("long shaft")
    lengths = [
        d.get_measurement() * d.override().get("dimlfac") for d in drawing.document.modelspace().query("DIMENSION")
    ]
    assert (drawing.paper.name, drawing.scale) == ("A2", 0.5)
    assert max(lengths) == pytest.approx(2200)


def test_the_hatching_of_a_ring_is_its_profile_twice():
    main = sheet("washer").views[0]
    hatched = sum(mark.region.area for mark in main.marks if isinstance(mark, Hatch))
    assert hatched / main.scale**2 == pytest.approx(2 * area(profile(ITEMS["washer"].part.shape)))


@pytest.mark.parametrize("projection", ["first", "third"])
def test_an_end_view_stands_where_its_projection_puts_it(projection):
    """The flange is at z = 0, the left end. First angle puts the view of it on the right, and third on the left."""
    views = sheet("hub", Heading(projection=projection)).views
    assert [view.name for view in views] == (["main", "end"] if projection == "first" else ["end", "main"])
    end = views[projection == "first"]
    holes = [mark.centre for mark in end.marks if isinstance(mark, Arc) and mark.radius == 5.5 * end.scale]
    # +x is up, so looking along +z the hole at 10° towards +y is right of the top.
    assert math.degrees(math.atan2(*max(holes, key=lambda centre: centre[1]))) == pytest.approx(10)


@pytest.mark.parametrize(("barrel", "shown"), [(90, [4, 4]), (50, [0, 4])])
def test_a_flanges_holes_are_left_out_only_beyond_another_flange(barrel, shown):
    circles = (BoltCircle(115, 4, Hole(9), 0, 16), BoltCircle(72, 3, Hole(5, 8), 80, 64))
    shape = Turned((Step(16, 140), Step(48, barrel), Step(16, 90)), (Step(80, 40),), bolt_circles=circles)
    (drawing,) = part_sheets(item_of("Body", shape), 1.0, Heading())
    ends = [view for view in drawing.views if view.name == "end"]
    assert sorted(sum(isinstance(m, Arc) and m.radius == 4.5 * end.scale for m in end.marks) for end in ends) == shown


def test_a_groove_whose_sizes_find_no_room_gets_a_detail():
    """The lock nut's relief on this pump's shaft lies under the end of the washer's slot."""
    tables = {
        "format": 1,
        "kind": "end-suction-pump",
        "name": "Pump",
        "number": "P",
        "duty": {"flow": "111.5 m3/h", "head": "11.2 m", "speed": "1460 rpm", "suction_pressure": "1 bar"},
        "impeller": {"balance_holes": False},
        "shaft": {"material": "AISI 4140"},
        "seal": {"type": "mechanical"},
    }
    kind = KINDS["end-suction-pump"]
    product = kind.assemble(kind.size(kind.schema.model_validate(tables)))
    (drawing,) = part_sheets(next(item for item in product.items if str(item.part.name) == "Shaft"), 1.0, SPANISH_INCH)
    assert drawing.findings == ()
    assert any("Ø32.7" in text_of(mark) for view in drawing.views if view.name == "detail" for mark in view.marks)


def test_assumed_sizes_are_starred_and_explained():
    texts = [mark.text for mark in strokes(sheet("column").marks) if isinstance(mark, Label)]
    assert {"*Ø313 G7", "*Ø390", "(Ø273)"} <= set(texts)
    assert any("assumed: confirm with the supplier" in text for text in texts)
    assert not any("*" in text for text in printed(sheet("cap")))


@pytest.mark.parametrize("name", ITEMS)
def test_the_views_fill_the_sheet(name):
    drawing = sheet(name)
    taken = sum(view.box.width * view.box.height for view in drawing.views)
    assert taken > 0.2 * drawing.paper.inside.width * drawing.paper.inside.height


@cache
def many_steps(heading=None):
    """A shaft of 30 sections, of which 26 are plain: 46.15 mm long, and Ø70 and Ø74 in turn."""
    kind = KINDS["shaft"]
    (item,) = kind.assemble(kind.size(kind.schema.model_validate(tomllib.loads(stepped(30, sized=False))))).items
    (drawing,) = part_sheets(item, 1.0, heading or Heading())
    return item.part, drawing


def test_many_plain_steps_are_listed_and_not_dimensioned():
    _, drawing = many_steps()
    (listing,) = (view for view in drawing.views if view.name == "steps")
    cells = [mark.text for mark in walk(listing.marks) if isinstance(mark, Label)]
    assert cells[7:19] == [
        "(140)",
        "186.15",
        "Ø70",
        "–",
        "R1",
        "Ra 3.2",
        "(186.15)",
        "232.3",
        "Ø74",
        "–",
        "–",
        "Ra 3.2",
    ]
    assert (cells.count("Ø70"), cells.count("Ø74")) == (13, 13)
    assert not {"Ø70", "Ø74"} & set(printed(drawing))
    assert drawing.findings == many_steps(SPANISH_INCH)[1].findings == ()


@pytest.mark.parametrize(
    ("text", "misprint", "finding"),
    [
        ("232.3", "233.3", "no length locates the face at z = 232.3"),
        ("Ø74", "Ø47", "the diameter of the Ø74 step at z = 186.15 is not stated"),
        ("R1", "R2", "a corner of the Ø70 step at z = 140 is not stated"),
        ("(1339.9)", "1339.9", 'the length "1339.9" closes a chain'),
    ],
)
def test_a_misprint_in_the_table_of_steps_is_found(text, misprint, finding):
    part, drawing = many_steps()

    def misprinted(view):
        labels = (mark for mark in walk(view.marks) if isinstance(mark, Label))
        return replace(view, marks=[replace(each, text=misprint) if each.text == text else each for each in labels])

    views = [misprinted(view) if view.name == "steps" else view for view in drawing.views]
    assert finding in [str(cause) for cause in unstated(part, part.shape, views)]
