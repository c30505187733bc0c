"""Gather the report's content and have typst set it."""

import json
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from shaftwright.core.calculation import Calculation
from shaftwright.core.messages import Locale, Text, tr
from shaftwright.core.schema import Design
from shaftwright.report.chapters import Chapters
from shaftwright.report.front import Settings, facts_of, front_page
from shaftwright.report.runs import plain, runs

_TYPST_MEMORY = 10
"""typst holds what it has laid out, 70 MB for a pump, until so many more documents have passed. No call drops it."""


def write_report(
    path: Path, design: Design, calculation: Calculation, inputs: Settings, defaults: Settings, locale: Locale
) -> None:
    """Write the report. `inputs` are as the user wrote them. The same arguments give the same bytes."""
    import typst

    chapters = Chapters(locale)
    content = {
        "language": locale.language,
        "words": _words(locale),
        "heading": _heading(design, locale),
        "front": front_page(calculation, inputs, defaults, locale),
        "not_checked": [runs(text, locale) for text in dict.fromkeys(calculation.not_checked)],
        "reading": [runs(text, locale) for text in _reading_notes(locale)],
        "chapters": [chapters.convert(chapter) for chapter in calculation.chapters],
    }
    templates = {file.name: file.read_bytes() for file in (files("shaftwright.report") / "templates").iterdir()}
    sources = templates | chapters.pictures | {"content.json": json.dumps(content).encode()}
    with TemporaryDirectory() as folder:
        for name, source in sources.items():
            Path(folder, name).write_bytes(source)
        path.write_bytes(typst.compile(Path(folder, "main.typ"), ignore_system_fonts=True, pdf_tags=False))
    for _ in range(_TYPST_MEMORY + 1):
        typst.compile(b"", ignore_system_fonts=True)


def _heading(design: Design, locale: Locale) -> dict[str, Any]:
    return {
        "name": plain(design.name),
        "number": plain(design.number),
        "revision": plain(design.revision),
        "author": plain(design.author),
        "facts": [(locale.say(name), plain(value)) for name, value in facts_of(design)],
    }


def _reading_notes(locale: Locale) -> list[Text]:
    notes = [
        tr("Each step gives its formula, the numbers put in, their units, the result and the source."),
        tr("A step with no formula is a value that was looked up, given or found by a numerical solution."),
        tr("A margin is the room between a value and its limit, as a share of the limit."),
        tr("A warning does not fail the design, but whoever signs must judge it."),
    ]
    if locale.units == "inch":
        notes.append(
            tr("Formulas are worked in metric units, for which their constants hold. US values follow in brackets.")
        )
    return notes


def _words(locale: Locale) -> dict[str, str]:
    words = {
        "report": tr("Calculation report"),
        "revision": tr("Revision"),
        "actions": tr("What to change"),
        "inputs": tr("Inputs, as written in the design file"),
        "defaults": tr("Defaults used"),
        "checks": tr("Checks"),
        "check": tr("Check"),
        "value": tr("Value"),
        "limit": tr("Limit"),
        "margin": tr("Margin"),
        "assumptions": tr("Assumptions"),
        "prepared": tr("Prepared by"),
        "checked": tr("Checked by"),
        "approved": tr("Approved by"),
        "signature": tr("Signature"),
        "date": tr("Date"),
        "continued": tr("Continued on the next page."),
        "contents": tr("Contents"),
        "not_checked": tr("What was not checked"),
        "scope": tr("Only the checks listed in this report were made. The verdict says nothing about anything else."),
        "reading": tr("How to read this report"),
        "table": tr("Table"),
        "figure": tr("Figure"),
        "page": tr("Page"),
        "of": tr("of"),
    }
    return {key: locale.say(text) for key, text in words.items()}
