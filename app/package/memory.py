"""Keeps a process that builds one package after another from growing."""

import typst

from shaftwright.drawings.views.facets import facets_of

_TYPST_MEMORY = 10
"""typst holds what it has laid out, some 90 MB for a pump, until so many documents have passed. No call drops it."""


def release() -> None:
    """Drop what only the package just written had a use for. Its solids are small, and stay for `Part.solid`."""
    facets_of.clear()
    for _ in range(_TYPST_MEMORY + 1):
        typst.compile(b"", ignore_system_fonts=True)
