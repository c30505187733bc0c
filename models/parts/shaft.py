"""A shaft, made as it was verified. Its z is the calculation's x."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace

from shaftwright.core.messages import Text, tr
from shaftwright.core.quantity import Quantity
from shaftwright.core.shafts.model import TOOL_RADIUS, TOUCHING, Section, Shaft, Shoulder, Use
from shaftwright.core.shafts.supports import Reaction
from shaftwright.core.shafts.verify import Verdict
from shaftwright.models import tolerances
from shaftwright.models.features.holes import CentreHole, EndHole, Hole
from shaftwright.models.features.surfaces import MACHINED, Surface
from shaftwright.models.features.turned import (
    Chamfer,
    Corner,
    Face,
    Fillet,
    Groove,
    Keyway,
    Span,
    Step,
    Turned,
    Undercut,
)
from shaftwright.models.product import MadePart
from shaftwright.models.tolerances import Datums

# By the largest diameter that takes each: the lead-in chamfer, and the centre hole's pilot and mouth.
_LEAD_INS = {18: 0.5, 50: 1.0, 120: 1.5, math.inf: 2.0}
_CENTRES = {
    10: "1/2.12",
    18: "1.6/3.35",
    30: "2.5/5.3",
    50: "3.15/6.7",
    80: "4/8.5",
    130: "6.3/13.2",
    math.inf: "10/21.2",
}
_SMALLER_CHAMFERS = (2.0, 1.5, 1.0, 0.5, 0.3)
_SEAL_LEAD_IN = 20.0
"""The angle over which a seal's lip slides without turning back."""


def shaft_part(
    verdict: Verdict,
    *,
    name: Text | None = None,
    spans: tuple[Span, ...] = (),
    assumed: Collection[int] = (),
    removable: Collection[int] = (),
    keyway_angle: float = 90.0,
    keyway_fit: str = "N9",
    notes: tuple[Text, ...] = (),
) -> MadePart:
    """Return the shaft with its fits, datums and chamfers.

    `assumed` and `removable` hold indices of sections: seats whose mating part's size is a guess, and hub seats from
    which the hub slides off by hand. Keyways are N9; P9 grips the key, for a torque that reverses.
    """
    shaft = verdict.shaft
    seats = {_seat_of(shaft, each): each for each in sorted(verdict.supports.values(), key=lambda r: r.support.at)}
    letters = {max(seats): "B", min(seats): "A"}
    axis = ("A-B",) if len(letters) == 2 else ("A",)

    steps: list[Step] = []
    for index, section in enumerate(shaft.sections):
        if index in seats:
            datum = letters.get(index)
            surface = _support_seat(section, seats[index], datum, () if datum else axis)
        else:
            surface = _surface(section, axis, removable=index in removable)
        surface = replace(surface, fit=section.fit or surface.fit, assumed=index in assumed)
        start, end = (_corner(verdict, index, side, is_seat=index in seats) for side in (0, 1))
        step = Step(section.length, section.diameter, surface, start, end, section.thread)
        if steps and _are_one(steps[-1], step):
            step = replace(step, length=steps[-1].length + step.length, start=steps.pop().start)
        steps.append(step)

    shape = Turned(
        outside=tuple(steps),
        inside=_bore(shaft),
        origin=_origin(verdict),
        faces=tuple(_abutments(verdict, axis)),
        spans=spans,
        grooves=tuple(_grooves(shaft)),
        keyways=tuple(_slots(shaft, axis, keyway_angle, keyway_fit)),
        end_holes=tuple(
            EndHole(hole.at_left, Hole(hole.thread.tap_drill, hole.depth, hole.thread, hole.thread_depth))
            for hole in shaft.end_holes
        ),
        centre_holes=tuple(_centre_holes(shaft)),
    )
    all_notes = (*_notes(verdict), *notes)
    return MadePart(name or tr("Shaft"), shape, shaft.material, verdict.bar.stock, notes=all_notes, sectioned=False)


def _are_one(left: Step, right: Step) -> bool:
    """Plain sections of one diameter are one cut: the part has no face between them."""
    return left.diameter == right.diameter and all(
        step.surface == MACHINED and not step.thread for step in (left, right)
    )


def _seat_of(shaft: Shaft, reaction: Reaction) -> int:
    """Return a support's section. An ideal support on a shoulder is on the smaller side."""
    at = reaction.support.at
    sides = (shaft.index_at(at), shaft.index_at(at - 2 * TOUCHING))
    return min(sides, key=lambda index: (shaft.sections[index].use is not Use.BEARING, shaft.sections[index].diameter))


def _support_seat(section: Section, reaction: Reaction, datum: str | None, axis: Datums) -> Surface:
    seat = tolerances.bearing_seat(section.diameter, reaction.seat_fit, datum, axis)
    return replace(seat, roughness=tolerances.FINE) if reaction.support.adapter_sleeve else seat


def _surface(section: Section, axis: Datums, *, removable: bool) -> Surface:
    match section.use:
        case Use.BEARING:
            return tolerances.bearing_seat(section.diameter, "k6", to=axis)
        case Use.HUB:
            return tolerances.hub_seat(section.diameter, axis, removable=removable)
        case Use.SLEEVE:
            return tolerances.sleeve_seat(section.diameter, axis)
        case Use.SLIDE:
            return tolerances.slide_seat()
        case Use.SEAL:
            return tolerances.seal_land(section.diameter, axis)
        case Use.PLAIN | Use.THREAD:
            return MACHINED


def _corner(verdict: Verdict, index: int, side: int, *, is_seat: bool) -> Corner | None:
    """Return the corner at a section's left (0) or right (1) end: a root as verified, or a lead-in."""
    shaft = verdict.shaft
    section, at = shaft.sections[index], shaft.stations[index + side]
    shoulder = shaft.shoulder_at(at)
    if shoulder and shoulder.low == index:
        if shoulder.relief:
            return None
        if section.undercut:
            return Undercut(*section.undercut, shoulder.radius or TOOL_RADIUS)
        return Fillet(shoulder.radius) if shoulder.radius else None
    if shoulder:
        takes_a_part = is_seat or section.use is not Use.PLAIN
        return _lead_in(shaft, index, at, _room_on_face(verdict, shoulder)) if takes_a_part else None
    if at in (0, shaft.length):
        return _lead_in(shaft, index, at, (section.diameter - section.bore) / 6)
    return None


def _room_on_face(verdict: Verdict, shoulder: Shoulder) -> float:
    """Return how much of a shoulder's height a chamfer may take: not the fillet's, nor what a bearing abuts."""
    low, high = (verdict.shaft.sections[index] for index in (shoulder.low, shoulder.high))
    kept = low.diameter + (0.0 if shoulder.relief else 2 * shoulder.radius)
    if low.use is Use.HUB:
        kept = max(kept, (low.diameter + high.diameter) / 2)
    for reaction in verdict.supports.values():
        if reaction.support.bearing and shoulder in reaction.abutments:
            kept = max(kept, reaction.support.bearing.min_shoulder)
    return (high.diameter - kept) / 2


def _lead_in(shaft: Shaft, index: int, at: float, height: float) -> Chamfer | None:
    section = shaft.sections[index]
    wanted = next(size for largest, size in _LEAD_INS.items() if section.diameter <= largest)
    if section.thread:
        wanted = math.ceil(section.diameter - section.thread.root_diameter) / 2
    edges = [edge for groove in shaft.grooves for edge in (groove.start, groove.start + groove.width)]
    edges += [edge for keyway in shaft.keyways for edge in (keyway.start, keyway.start + keyway.length)]
    inside = [abs(edge - at) for edge in edges if shaft.stations[index] < edge < shaft.stations[index + 1]]
    length = min([section.length / 4, *(distance / 2 for distance in inside)])
    for size in (wanted, *(smaller for smaller in _SMALLER_CHAMFERS if smaller < wanted)):
        # 2.5 along the axis rise by 0.91 at the seal's angle.
        chamfer = Chamfer(2.5 * size, _SEAL_LEAD_IN) if section.use is Use.SEAL else Chamfer(size)
        if size <= height + TOUCHING and chamfer.length <= length + TOUCHING:
            return chamfer
    return None


def _bore(shaft: Shaft) -> tuple[Step, ...]:
    """Return the bore, with a 60° seat for a centre at each open end."""
    if not any(section.bore for section in shaft.sections):
        return ()
    steps: list[Step] = []
    for section in shaft.sections:
        joined = steps.pop().length if steps and steps[-1].diameter == section.bore else 0.0
        steps.append(Step(joined + section.length, section.bore))
    for index in (0, -1):
        section = shaft.sections[index]
        if section.bore and section.diameter - section.bore >= 6 and steps[index].length >= 8:
            seat = Chamfer(2.0, 30.0)
            steps[index] = replace(steps[index], end=seat) if index else replace(steps[index], start=seat)
    return tuple(steps)


def _origin(verdict: Verdict) -> float:
    """Return the locating bearing's shoulder; failing that any bearing's, or the left end."""
    by_role = sorted(verdict.supports.values(), key=lambda reaction: not reaction.support.locating)
    return next((shoulder.at for reaction in by_role for shoulder in reaction.abutments), 0.0)


def _abutments(verdict: Verdict, axis: Datums) -> Iterator[Face]:
    abutted = {shoulder for reaction in verdict.supports.values() for shoulder in reaction.abutments}
    for shoulder in verdict.shaft.shoulders:
        seat = verdict.shaft.sections[shoulder.low]
        if shoulder in abutted:
            yield Face(shoulder.at, tolerances.shaft_abutment(seat.diameter, axis))
        elif seat.use is Use.HUB:
            yield Face(shoulder.at, tolerances.clamping_face(seat.diameter, axis, 7))


def _grooves(shaft: Shaft) -> Iterator[Groove]:
    for groove in shaft.grooves:
        fits = (groove.fit or "h12", "H13") if groove.for_ring else (groove.fit, None)
        yield Groove(groove.start, groove.width, groove.diameter, groove.radius, False, *fits)


def _slots(shaft: Shaft, axis: Datums, angle: float, fit: str) -> Iterator[Keyway]:
    for keyway in shaft.keyways:
        key = keyway.key
        yield Keyway(
            keyway.start,
            keyway.length,
            key.width,
            key.shaft_depth,
            "H9" if key.inch else fit,  # ANSI B17.1 wants the slot on size or over.
            key.depth_tolerance,
            angle,
            key.corner_radius,
            symmetry=tolerances.keyway_symmetry(key.width, axis),
        )
    for slot in shaft.tab_slots:
        end = slot.start + slot.length
        floor = shaft.section_at(slot.start + slot.length / 2).diameter
        open_start = slot.start < TOUCHING or shaft.section_at(slot.start - 2 * TOUCHING).diameter < floor
        open_end = end > shaft.length - TOUCHING or shaft.section_at(end).diameter < floor
        yield Keyway(
            slot.start,
            slot.length,
            slot.width,
            slot.depth,
            "H11",
            angle=angle,
            open_start=open_start,
            open_end=open_end,
        )


def _centre_holes(shaft: Shaft) -> Iterator[CentreHole]:
    for at_left, section in ((True, shaft.sections[0]), (False, shaft.sections[-1])):
        if not section.bore and not any(hole.at_left == at_left for hole in shaft.end_holes):
            # A thin end on a heavy shaft needs a larger centre, as far as its face has room.
            carried = min(shaft.diameter, 1.5 * section.diameter)
            size = next(size for largest, size in _CENTRES.items() if carried <= largest)
            yield CentreHole(at_left, f"ISO 6411-A {size}")


def _notes(verdict: Verdict) -> Iterator[Text]:
    shaft, bar = verdict.shaft, verdict.bar
    strengths = {"tensile": Quantity(bar.tensile_strength, "MPa"), "proof": Quantity(bar.yield_strength, "MPa")}
    yield tr("Material with a tensile strength of {tensile} and a yield strength of {proof}, or more.", **strengths)
    if any(not shoulder.relief for reaction in verdict.supports.values() for shoulder in reaction.abutments):
        yield tr("A radius against which a bearing sits must not be larger than shown.")
    if shaft.end_holes:
        yield tr("Give each tapped end hole a 60° centre, and finish the shaft between centres.")
    if any(not shoulder.radius and not shoulder.relief for shoulder in shaft.shoulders):
        yield tr("Inside corners with no radius given: {radius} or more.", radius=Quantity(TOOL_RADIUS, "mm"))
