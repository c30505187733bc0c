"""The check that a turned part's sheet is complete: every feature of the shape is looked for in what was drawn.

It shares nothing with the code that chooses and places the dimensions. Here are the turned profile and its surfaces.
"""

import math
from collections.abc import Iterator, Sequence

from shaftwright.core.catalogue.fits import deviations
from shaftwright.core.messages import Text, tr
from shaftwright.drawings.figures import number
from shaftwright.drawings.marks import Measure
from shaftwright.drawings.turned.length_check import faulty_lengths
from shaftwright.drawings.turned.milling_check import is_framed, unstated_milling
from shaftwright.drawings.turned.reading import NEAR, Callout, Reading, Row, Size, near, says
from shaftwright.drawings.view import View
from shaftwright.models.features.surfaces import Characteristic, Surface
from shaftwright.models.features.turned import Chamfer, Corner, Fillet, Step, Turned, stations
from shaftwright.models.product import MadePart


def unstated(part: MadePart, shape: Turned, views: Sequence[View]) -> Iterator[Text]:
    """Name each feature that the views leave without a size, a place or a tolerance, and each closed chain."""
    reading = Reading(views)
    yield from faulty_lengths(shape, reading, bool(part.members))
    missing = [*_steps(part, shape, reading), *_grooves(shape, reading), *unstated_milling(part, shape, reading)]
    for face in shape.faces:
        at_face = [callout for callout in reading.callouts_in("main") if near(callout.tip[0], face.z)]
        missing += _surface(tr("the face at z = {z}", z=number(face.z)), face.surface, part.roughness, at_face, at_face)
    yield from (tr("{what} is not stated", what=what) for what in missing)
    yield from _datums(reading)


def _diameters(reading: Reading, start: float, end: float) -> list[Size]:
    """Return the dimensions across the axis whose extension lines start between two places."""
    sizes = reading.sizes_in("main", upright=True)
    return [s for s in sizes if near(s.start[1], -s.end[1]) and start - NEAR < s.start[0] < end + NEAR]


def _run_of(steps: list[tuple[float, float, Step]], index: int) -> tuple[float, float]:
    """Return the stretch that a step makes with neighbours of the same size, for which one diameter serves."""

    def is_alike(other: int) -> bool:
        one, two = steps[index][2], steps[other][2]
        return (one.diameter, one.surface.fit, one.thread) == (two.diameter, two.surface.fit, two.thread)

    first = last = index
    while first > 0 and is_alike(first - 1):
        first -= 1
    while last + 1 < len(steps) and is_alike(last + 1):
        last += 1
    return steps[first][0], steps[last][1]


def _steps(part: MadePart, shape: Turned, reading: Reading) -> Iterator[Text]:
    for inside in (False, True):
        steps = stations(shape.inside if inside else shape.outside)
        for index, (start, end, step) in enumerate(steps):
            if not step.diameter:
                continue
            name = tr("the Ø{size} step at z = {z}", size=number(step.diameter), z=number(start))
            if not inside and (row := reading.row_at(start)):
                yield from _listed(name, step, part.roughness, row)
                continue
            sizes = [s for s in _diameters(reading, *_run_of(steps, index)) if near(s.mark.value, step.diameter)]
            radius = step.thread.tap_drill / 2 if inside and step.thread else step.diameter / 2
            on_level = [c for c in reading.callouts_in("main") if near(abs(c.tip[1]), radius) or step.end_diameter]
            on_step = [c for c in on_level if start < c.tip[0] < end or any(_on_extension(c, size) for size in sizes)]
            if not _has_diameter(reading, step, end, sizes, on_step):
                yield tr("the diameter of {what}", what=name)
            in_line = [c for c in on_level if any(near(c.tip[0], size.through[0]) for size in sizes)]
            yield from _surface(name, step.surface, part.roughness, on_step, in_line)
            for corner, z, along in ((step.start, start, 1), (step.end, end, -1)):
                is_flush = NEAR < z < shape.length - NEAR and near(
                    *(shape.diameter_at(z + d, inside=inside) for d in (-NEAR, NEAR))
                )
                there = step.end_diameter / 2 if step.end_diameter and along < 0 else radius
                if corner and not is_flush and not _has_corner(reading, corner, z, there, along):
                    yield tr("the corner at z = {z} of {what}", z=number(z), what=name)


def _listed(name: Text, step: Step, general: float, row: Row) -> Iterator[Text]:
    """Look for all about a step in its row of the table."""
    surface = step.surface
    limits = deviations(step.diameter, surface.fit) if surface.fit else ()
    if step.thread or not (says(row.diameter, step.diameter, *limits) and (surface.fit or "Ø") in row.diameter):
        yield tr("the diameter of {what}", what=name)
    for corner, text in ((step.start, row.left), (step.end, row.right)):
        is_chamfer = isinstance(corner, Chamfer) and says(text, corner.length, corner.angle)
        is_fillet = isinstance(corner, Fillet) and "R" in text and says(text, corner.radius)
        if corner and not (is_chamfer or is_fillet):
            yield tr("a corner of {what}", what=name)
    if surface.datum or surface.controls:
        yield tr("a geometric tolerance of {what}", what=name)
    if not says(row.texture, surface.roughness or general):
        yield tr("the texture of {what}", what=name)


def _on_extension(callout: Callout, size: Size) -> bool:
    return min(size.start[0], size.through[0]) <= callout.tip[0] <= max(size.start[0], size.through[0])


def _has_diameter(reading: Reading, step: Step, end: float, sizes: list[Size], callouts: list[Callout]) -> bool:
    if step.thread:
        texts = [*(size.text for size in sizes), *(callout.text for callout in callouts)]
        return any(f"{step.thread.designation}-6" in text and ("LH" in text) == step.thread.left_hand for text in texts)
    if step.end_diameter is None:
        return any(s.gives(step.diameter, step.surface.fit) and ("*" in s.text) == step.surface.assumed for s in sizes)
    anywhere = reading.sizes_in("main", upright=True)
    return all(any(size.gives(diameter) for size in anywhere) for diameter in (step.diameter, step.end_diameter))


def _has_corner(reading: Reading, corner: Corner, z: float, radius: float, along: int) -> bool:
    if isinstance(corner, Chamfer):
        reach = corner.length / math.cos(math.radians(corner.angle))
        return any(
            math.dist((c.tip[0], abs(c.tip[1])), (z, radius)) < reach and says(c.text, corner.length, corner.angle)
            for c in reading.callouts_in("main", "detail")
        )
    radii = [size for size in reading.sizes_in("main", "detail", measure=Measure.RADIUS) if size.gives(corner.radius)]
    if isinstance(corner, Fillet):
        centres = (size.start for size in radii)
        return any(near(x, z + along * corner.radius) and near(abs(abs(y) - radius), corner.radius) for x, y in centres)
    return reading.is_ringed(z, radius) and any(
        all(
            any(s.view is size.view and s.gives(wanted) for s in reading.sizes)
            for wanted in (corner.width, corner.depth)
        )
        and any(reading.legs(size.view))
        for size in radii
    )


def _grooves(shape: Turned, reading: Reading) -> Iterator[Text]:
    for groove in shape.grooves:
        name = tr("the groove at z = {z}", z=number(groove.z))
        start, end = groove.z, groove.z + groove.width
        limits = deviations(groove.diameter, groove.fit) if groove.fit else ()
        on_floor = (
            c for c in reading.callouts_in("detail") if start < c.tip[0] < end and near(c.tip[1], groove.diameter / 2)
        )
        in_detail = any(says(c.text, groove.diameter, *limits) and (groove.fit or "Ø") in c.text for c in on_floor)
        if not in_detail and not any(
            size.gives(groove.diameter, groove.fit) for size in _diameters(reading, start, end)
        ):
            yield tr("the diameter of {what}", what=name)
        if groove.radius and not _has_corner(reading, Fillet(groove.radius), groove.z, groove.diameter / 2, 1):
            yield tr("the corner at z = {z} of {what}", z=number(groove.z), what=name)


def _surface(name: Text, surface: Surface, general: float, on: list[Callout], in_line: list[Callout]) -> Iterator[Text]:
    """Look for a surface's marks among the callouts `on` it, and for those of its axis `in_line` with its size."""
    if surface.datum and not any(surface.datum in callout.lines_of("DATUM") for callout in in_line):
        yield tr("datum {letter} on {what}", letter=surface.datum, what=name)
    for control in surface.controls:
        is_of_axis = control.characteristic in (
            Characteristic.COAXIALITY,
            Characteristic.POSITION,
            Characteristic.SYMMETRY,
        )
        if not is_framed(control, in_line if is_of_axis else on):
            yield tr("a geometric tolerance of {what}", what=name)
    signs = [symbol for callout in on for symbol in callout.symbols]
    textures = [line for symbol in signs for line in symbol.text.split("\n") if line.startswith("Ra")]
    if surface.machined:
        has_texture = surface.roughness in (None, general) or any(says(text, surface.roughness) for text in textures)
    else:
        has_texture = any(symbol.name == "UNMACHINED" or symbol.text.endswith("\n") for symbol in signs)
    if not has_texture:
        yield tr("the texture of {what}", what=name)


def _datums(reading: Reading) -> Iterator[Text]:
    shown = {letter for callout in reading.callouts for letter in callout.lines_of("DATUM")}
    cells = (
        cell for callout in reading.callouts for line in callout.lines_of("TOLERANCE") for cell in line.split("|")[2:]
    )
    for letter in sorted({letter for cell in cells for letter in cell.split("-")} - shown):
        yield tr("a tolerance frame refers to datum {letter}, which no surface has", letter=letter)
