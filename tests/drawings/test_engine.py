import io
import os
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import ezdxf
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from shaftwright.core.messages import Locale
from shaftwright.drawings.clearing import cleared
from shaftwright.drawings.dimensions import angular, linear
from shaftwright.drawings.figures import Figures
from shaftwright.drawings.geometry import Box
from shaftwright.drawings.layout import Content, compose, lay_out
from shaftwright.drawings.leaders import Target, leader_options, square_options, text_head
from shaftwright.drawings.legibility import illegible, untrue
from shaftwright.drawings.lettering import width_of, wrap
from shaftwright.drawings.marks import Group, Hatch, Label, Wording, line, rectangle, strokes, symbol
from shaftwright.drawings.packing import pack
from shaftwright.drawings.paper import PAPERS
from shaftwright.drawings.style import Pen
from shaftwright.drawings.symbols import projection_symbol
from shaftwright.drawings.title import Heading, Title
from shaftwright.drawings.view import View, view_of

TITLE = Title("Block", "T-01")
ROOM = Box(-500, -500, 500, 500)
METRIC, INCH = Figures(Locale()), Figures(Locale(units="inch"))


def block(scale, width=400, height=100):
    view = View(scale)
    view.add(rectangle(Box(0, 0, *view.at(width, height)), Pen.OUTLINE))
    view.add(linear((0, 0), view.at(width, 0), -10, METRIC.plain(width), scale, upright=False))
    return view


def reopened(drawing):
    return ezdxf.read(io.StringIO(drawing.dxf().decode()))


def causes(*marks):
    return [str(cause) for cause in illegible(marks, ROOM)]


@pytest.mark.parametrize(
    ("size", "fit", "printed"),
    [
        (75, "k6", "Ø75 k6 +0.021 +0.002"),
        (160, "H7", "Ø160 H7 +0.040 0"),
        (160, "f7", "Ø160 f7 -0.043 -0.083"),
        (90, "js6", "Ø90 js6 ±0.011"),
        (25, "js6", "Ø25 js6 ±0.0065"),
    ],
)
def test_a_fit_is_printed_with_its_limits(size, fit, printed):
    assert str(METRIC.fitted(size, fit, "Ø")) == printed


def test_inches_have_millimetres_in_brackets():
    assert str(INCH.fitted(50.8, "h6", "Ø")) == "Ø2.0000 [Ø50.8] h6 0 -0.0007 [-0.019]"
    assert INCH.roughness(0.8) == "Ra 32 [0.8]"


@given(st.text(max_size=60), st.floats(10, 80))
def test_wrapping_keeps_every_letter_within_the_width(text, width):
    lines = wrap(text, 2.5, width)
    assert all(width_of(each, 2.5) <= width for each in lines)
    assert [c for c in "".join(lines) if c.isalnum()] == [c for c in text if c.isalnum()]


@given(st.lists(st.tuples(st.floats(5, 250), st.floats(5, 150)), min_size=1, max_size=8))
def test_packed_boxes_stay_in_the_room_and_apart(sizes):
    room, title = Box(0, 0, 560, 390), Box(380, 0, 560, 55)
    places = pack(room, [title], [Box(0, 0, *size) for size in sizes]) or []
    assert places or len(sizes) > 4
    assert all(room.grown(1e-6).holds(place) for place in places)
    assert not any(one.overlaps(other) for one, other in combinations([title, *places], 2))


def test_each_fault_of_legibility_is_named():
    text = Label("Ø40", (0, 0))
    assert causes(text, line((0, -1), (20, -1))) == []
    assert causes(text, line((2, -5), (2, 9))) == ['a line runs through "Ø40"']
    assert causes(text, Label("R2", (4, 1))) == ['the texts "Ø40" and "R2" collide']
    assert causes(Label("fine", (0, 0), 1.8)) == ['the text "fine" is too small to read']
    assert causes(Label("far", (499, 0))) == ["the views do not fit in the frame"]
    level = linear((0, 0), (90, 0), 10, Wording("90"), 1, upright=False)
    upright = linear((20, -50), (20, 20), 20, Wording("70"), 1, upright=True)
    assert causes(level, upright) == ['the dimensions "90" and "70" cross']


def test_a_dimension_that_prints_another_size_is_named():
    wrong = linear((0, 0), (20, 0), 10, Wording("41"), 0.5, upright=False)
    assert [str(cause) for cause in untrue([wrong])] == ['a dimension reads "41" but measures 40']


def test_callouts_at_one_point_keep_clear_of_each_other():
    view = View()
    view.add(line((-80, 0), (80, 0)))
    for index in range(8):
        view.place(leader_options([Target((0, 0), 90), Target((0, 0), 270)], text_head([f"callout {index}"])))
    assert causes(*view.marks) == []


def test_a_callout_gives_up_its_place_to_one_that_has_no_other():
    def at(x):
        return Group((Label("text", (x, 0)),))

    view = View()
    view.place([(0, at(0)), (1, at(50))])
    view.place([(0, at(0))])
    assert view.improve() == 1
    assert view.marks == [at(50), at(0)]


def test_hatching_and_centre_lines_make_way_for_text():
    text = Label("Ø40", (10, 10))
    hatch, *rest = cleared([Hatch(shapely.box(0, 0, 40, 30)), line((0, 12), (40, 12), Pen.CENTRE), text])
    assert not hatch.region.intersects(shapely.box(*text.box))
    assert hatch.region.area > 1100
    assert len(rest) == 3
    assert causes(*rest) == []


@pytest.mark.parametrize(("least", "paper", "scale"), [(0.1, "A4", 0.5), (1, "A2", 1), (2, "A0", 2)])
def test_the_smallest_paper_that_holds_the_least_scale_is_chosen(least, paper, scale):
    drawing = lay_out(lambda s: Content([block(s)]), (400, 100), Heading(), TITLE, least_scale=least)
    assert (drawing.paper.name, drawing.scale, drawing.findings) == (paper, scale, ())


def test_a_sheet_with_a_finding_gives_way_to_a_larger_one():
    def draw(scale):
        view = block(scale)
        view.add(Label("a long remark", view.at(350, 50)))  # within the block only from 1:1 up
        return Content([view])

    drawing = lay_out(draw, (400, 100), Heading(), TITLE, least_scale=0.5)
    assert (drawing.scale, drawing.findings) == (1, ())


def test_what_fits_no_sheet_is_reported():
    drawing = lay_out(lambda _: Content([block(1, 3000)]), (400, 100), Heading(), TITLE)
    assert "Sheet T-01: the views do not fit in the frame" in map(str, drawing.findings)


def test_the_main_view_is_true_size_and_a_detail_has_its_own_factor():
    angle = angular((0, 0), 10, 40, 30, Wording("30°"), inner=0)
    document = reopened(
        compose(Content([block(0.5), block(5, 8, 4), view_of(angle)]), PAPERS[1], 0.5, Heading(), TITLE)
    )
    main, detail, angle = document.modelspace().query("DIMENSION")
    assert main.get_measurement() == pytest.approx(400)
    assert detail.get_measurement() * detail.override().get("dimlfac") == pytest.approx(8)
    assert angle.get_measurement() == pytest.approx(30)
    assert (main.dxf.text, detail.dxf.text) == ("<>", "8")
    assert [text.dxf.text for text in main.get_geometry_block().query("TEXT")] == ["400"]
    audit = document.audit()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM)


@pytest.mark.parametrize("text", ["100%%c %%u", r"C:\Plans\U+2205 {\fArial;x}", "a^Jb^", "%<\\AcVar Date>%"])
def test_users_text_stays_text(text):
    document = reopened(compose(Content([block(0.5)]), PAPERS[0], 0.5, Heading(owner=text), TITLE))
    assert text in [each.plain_text().replace("\u200b", "") for each in document.modelspace().query("TEXT")]


def test_long_texts_wrap_in_the_title_block_and_a_failing_design_is_stamped():
    owner = "Maestranza y Fundición de Bombas del Norte Grande, Sociedad Limitada " * 2
    heading = Heading(owner=owner + "\n\x00", locale=Locale("es"), not_for_manufacture=True)
    drawing = compose(Content([block(0.5)]), PAPERS[1], 0.5, heading, TITLE)
    printed = " ".join(mark.text for mark in strokes(drawing.marks) if isinstance(mark, Label))
    assert owner.strip() in printed
    assert "NO APTO PARA FABRICAR" in printed
    assert drawing.findings == ()


@pytest.mark.parametrize("third_angle", [False, True])
def test_the_cone_points_at_its_end_view_in_third_angle_only(third_angle):
    cone, ring = projection_symbol(third_angle=third_angle).marks[:2]
    nearest = min(cone.points, key=lambda point: abs(point[0] - ring.centre[0]))
    assert (abs(nearest[1]) == ring.radius) == third_angle


def test_a_sheet_has_the_same_bytes_in_any_process():
    script = (
        "import hashlib, turned_parts\n"
        "from shaftwright.drawings.title import Heading\n"
        "from shaftwright.drawings.turned.sheet import turned_sheets\n"
        "print(hashlib.sha256(turned_sheets(turned_parts.ITEMS['column'], 1, Heading())[0].dxf()).hexdigest())"
    )
    folder = Path(__file__).parents[1]
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], cwd=folder, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in ("1", "2")
    )
    assert first == second


def test_a_frame_never_sits_on_its_own_extension_line():
    frame = symbol("TOLERANCE", (rectangle(Box(0, 0, 45, 7), Pen.SYMBOL),), "")
    options = list(square_options([Target((0, -90), 0, foot=(0, 0))], frame))
    assert options
    assert not any(option.marks[0].box.clip((0, 0), (0, -90)) for _, option in options)


def test_a_leader_leaves_a_large_view_that_has_no_room_for_its_text():
    view = view_of(*(line((-150, y), (150, y)) for y in range(-150, 151, 3)))
    view.place(leader_options([Target((0, 0), 45)], text_head(["Tongue"])))
    assert list(illegible(view.marks, Box(-500, -500, 500, 500))) == []


def test_a_callout_gives_way_to_what_was_drawn_over_it():
    def draw(scale):
        view = View(scale)
        callout = view.place(leader_options([Target((0, 0), 45)], text_head(["Ra 3.2"])))
        x, _ = callout.marks[0].box.centre
        view.add(line((x, -20), (x, 20)))
        return Content([view])

    assert lay_out(draw, (40, 40), Heading(), TITLE).findings == ()
