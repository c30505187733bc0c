import json
import math
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pytest
from browser import CHROMIUM, chromium
from traces import trace

from shaftwright.core.catalogue.materials import material
from shaftwright.core.catalogue.stock import round_stock
from shaftwright.core.costing.rollup import estimate
from shaftwright.core.messages import Locale, tr
from shaftwright.core.schema import Design
from shaftwright.drawings.views.facets import facets_of
from shaftwright.models.features.placement import on_axis
from shaftwright.models.features.turned import Step, Turned
from shaftwright.models.product import BoughtPart, Commodity, MadePart, PartsList, Product
from shaftwright.models.solids import solid_of
from shaftwright.models.work.bill import bill_of
from shaftwright.page import write_page
from shaftwright.page.mesh import mesh_of

MARKUP = '</script><b id="stray">&amp; Ñ</b>'
FILES = ("report.pdf", "bom.csv", "parts/P-7-01_sleeve.step", "drawings/P-7-01_sleeve #1.dxf")
SHEET = '<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm"/>'
SLEEVE = Turned((Step(100, 80),), (Step(100, 40),))
PIN = Turned((Step(160, 40),))
PICTURE = "document.querySelector('canvas').toDataURL()"


def write(folder, locale):
    parts = PartsList()
    parts.place(MadePart(tr("Sleeve"), SLEEVE, material("AISI 1045"), round_stock(80, 100)), on_axis(30))
    parts.place(BoughtPart(tr("Pin {name}", name=MARKUP), MARKUP, Commodity.OTHER, PIN), on_axis(160, reverse=True))
    parts.supply(BoughtPart(tr("Grease"), "NLGI 2", Commodity.GREASE, None))
    product = Product(parts.items("P/7"))
    for name in FILES:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).touch()
    masses = {"P/7-01": 2.96, "P/7-02": 1.58, "P/7-03": 0.1}
    write_page(
        folder,
        Design(format=1, kind="shaft", name=MARKUP, number="P/7"),
        trace(MARKUP, safety=1.2),
        product,
        estimate(bill_of(product, masses)),
        masses,
        {"P/7-01": mesh_of(facets_of(SLEEVE)), "P/7-02": mesh_of(facets_of(PIN))},
        {FILES[-1]: SHEET},
        locale,
    )
    return folder / "index.html"


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    return write(tmp_path_factory.mktemp("package"), Locale())


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if CHROMIUM is None:
        pytest.skip("no Chromium on PATH")
    with chromium(tmp_path_factory.mktemp("profile")) as tab:
        yield tab


@pytest.fixture
def tab(browser, page):
    browser.open(page)
    browser.wait_for("!document.getElementById('viewer').hidden")
    return browser


def text_of(tab, selector):
    return " ".join(tab.evaluate(f"document.querySelector({json.dumps(selector)}).innerText").split())


def test_a_mesh_encloses_the_solids_volume_and_leaves_the_solid_alone():
    solid = solid_of(SLEEVE)
    mesh = mesh_of(facets_of(SLEEVE))
    volume = np.linalg.det(mesh.vertices[mesh.triangles]).sum() / 6
    assert volume == pytest.approx(math.pi * (40**2 - 20**2) * 100, rel=0.01)
    assert solid.BoundingBox().xlen == pytest.approx(80, abs=1e-4)


def test_the_same_package_gives_the_same_page(page, tmp_path):
    assert write(tmp_path, Locale()).read_bytes() == page.read_bytes()


def test_the_page_speaks_spanish_and_inches(tmp_path):
    text = write(tmp_path, Locale("es", "inch")).read_text(encoding="utf-8")
    assert all(words in text for words in ('lang="es"', "Lista de materiales", "En corte", "6.526 lb", "0.005 in"))


def test_the_page_loads_from_its_folder_alone_and_without_errors(tab, page):
    tab.evaluate("document.querySelector('img').scrollIntoView()")
    tab.wait_for("document.querySelector('img').naturalWidth > 0")
    asked = {event["request"]["url"] for event in tab.seen("Network.requestWillBeSent")}
    assert page.as_uri() in asked
    assert [url for url in asked if not url.startswith((page.parent.as_uri(), "data:"))] == []
    assert tab.seen("Runtime.exceptionThrown") == []
    assert [event for event in tab.seen("Log.entryAdded") if event["entry"]["level"] == "error"] == []


def test_every_file_is_linked_and_every_link_leads_to_a_file(tab, page):
    links = tab.evaluate("[...document.links].filter(link => !link.hash).map(link => link.pathname)")
    assert {Path(unquote(link)) for link in links} == set(page.parent.rglob("*.*")) - {page}


def test_the_page_shows_verdict_parts_and_cost(tab):
    assert "not for manufacture" in text_of(tab, "#verdict")
    assert "Use a thicker shaft." in text_of(tab, "#verdict")
    assert "Sag 0.127 mm ≤ 0.254 mm +50 %" in text_of(tab, "#checks")
    assert "Torsional vibration." in text_of(tab, "#checks")
    assert text_of(tab, "#parts tbody tr").startswith("1 Sleeve P/7-01 1 AISI 1045")
    assert text_of(tab, "#parts tbody tr").endswith("2.96 kg DXF STEP")
    *lines, total = tab.evaluate(
        "[...document.querySelectorAll('#cost .number')].map(cell => parseFloat(cell.innerText))"
    )
    assert sum(lines) == pytest.approx(total) and total > 0
    assert "Taxes, carriage and testing are not included." in text_of(tab, "#cost")


def test_users_text_stays_text(tab):
    assert text_of(tab, "h1") == MARKUP
    assert MARKUP in text_of(tab, "#parts")
    assert tab.evaluate("document.getElementById('stray')") is None


def test_the_model_turns_and_comes_back(tab):
    home = tab.evaluate(PICTURE)
    tab.drag("canvas", 40, 60)
    assert tab.evaluate(PICTURE) != home
    tab.drag("#reset")
    assert tab.evaluate(PICTURE) == home


def test_the_cut_uncovers_the_pin_inside_the_sleeve(tab):
    tab.drag("canvas")
    assert text_of(tab, "#picked") == "1 · Sleeve · P/7-01"
    tab.drag("#cut")
    tab.drag("canvas")
    assert text_of(tab, "#picked") == f"2 · Pin {MARKUP} · P/7-02"


def test_nothing_is_wider_than_a_phone(browser, page):
    browser.open(page, width=360, height=700)
    browser.wait_for("!document.getElementById('viewer').hidden")
    assert browser.evaluate("document.documentElement.scrollWidth") <= 360
