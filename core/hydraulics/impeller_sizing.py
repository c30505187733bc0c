"""Proportion an impeller to its duty, and find the diameter that gives the head."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from shaftwright.core.elements import pumps
from shaftwright.core.elements.rounding import round_up
from shaftwright.core.errors import refuse
from shaftwright.core.hydraulics.impeller import Duty, Impeller, passage_width
from shaftwright.core.hydraulics.vanes import Vanes, open_share, vane_count
from shaftwright.core.messages import tr
from shaftwright.core.quantity import Quantity

INLET_ANGLES = (10.0, 25.0)
OUTLET_ANGLES = (25.0, 23.0, 21.0, 19.0, 17.0)
"""The first is the usual one. The others lengthen the vanes of a wide impeller until they overlap."""
VANE_COUNTS = (5, 7)
VANE_THICKNESSES = (3.0, 10.0)
NARROWEST_CORE = 6.0
"""The least passage that a sand core holds open."""
_LEAST_OPEN = 0.3
_ROUND_HUB = 10.0
"""The least by which the eye's diameter exceeds the hub's."""
_FLATTEST_ARC = 20.0
"""In diameters of the impeller."""


@dataclass(frozen=True, slots=True)
class Pins:
    """The sizes that are given. None stands for one that is left to the method."""

    outlet_diameter: float | None = None
    outlet_width: float | None = None
    outlet_angle: float | None = None
    eye_diameter: float | None = None
    inlet_width: float | None = None
    inlet_angle: float | None = None
    vanes: int | None = None
    vane_thickness: float | None = None


def inlet_velocity_factor(specific: float) -> float:
    """Return Km1: a straight line through the source's 0.17 at ns 146, rising as Stepanoff's chart does."""
    return 0.1 + 0.00048 * specific


def outlet_velocity_factor(specific: float) -> float:
    """Return Km2 for a specific speed ns. Beyond its table, it goes on rising as it did."""
    beyond = max(0.0, specific - 3.65 * pumps.OUTLET_WIDTH_RANGE[1])
    return pumps.outlet_velocity_factor(specific / 3.65) + 0.0005 * beyond


def least_diameter(eye: float, thickness: float) -> float:
    """Return the smallest impeller that has room round its eye for a wear ring and a vane."""
    return max(1.15 * eye, eye + 2 * thickness + 14)


def size_impeller(duty: Duty, hub: float, pins: Pins) -> Impeller:
    """Return the impeller for a duty and a hub's diameter. Refuses pinned sizes that make no impeller."""
    for angle in (pins.outlet_angle,) if pins.outlet_angle else OUTLET_ANGLES[: 1 if pins.outlet_diameter else None]:
        impeller = _with_angle(duty, hub, pins, angle)
        if impeller.vanes.overlap >= 1:
            break
    return impeller


def _with_angle(duty: Duty, hub: float, pins: Pins, outlet_angle: float) -> Impeller:
    eye = pins.eye_diameter or float(max(round(math.hypot(duty.equivalent_eye, hub)), math.ceil(hub + _ROUND_HUB)))
    if eye < hub + _ROUND_HUB:
        sizes = {"eye": Quantity(eye, "mm"), "hub": Quantity(hub, "mm")}
        raise refuse("impeller.eye_diameter", tr("An eye of {eye} leaves no passage round a hub of {hub}.", **sizes))
    usual = pumps.diameter_for_head(duty.head, duty.speed, pumps.head_coefficient(duty.specific_speed / 3.65))
    vanes = _vanes(duty, pins, eye, usual, outlet_angle)
    while (
        min(open_share(eye, vanes.count, vanes.thickness, a) for a in (vanes.inlet_angle, outlet_angle)) < _LEAST_OPEN
    ):
        if pins.eye_diameter or pins.vanes or pins.vane_thickness or pins.inlet_angle:
            cause = tr("The vanes choke the inlet. Use fewer or thinner ones, or a larger angle.")
            raise refuse("impeller.vanes", cause)
        eye += 1  # The thinnest vanes that can be cast fill the usual eye of a very small pump.
        vanes = _vanes(duty, pins, eye, usual, outlet_angle)
    least = least_diameter(eye, vanes.thickness)
    # Where the angle is held to its range, the width gives way, so that the liquid still meets the vanes squarely.
    inflow = duty.rim_speed(eye) * math.tan(math.radians(vanes.inlet_angle))

    def with_diameter(size: float) -> Impeller:
        return _with_widths(duty, replace(vanes, outlet_diameter=size), hub, pins, inflow)

    diameter = pins.outlet_diameter or _first_to_reach(
        duty.head, lambda size: with_diameter(size).head, least, 4 * max(usual, least)
    )
    return _proved(with_diameter(diameter))


def diameter_for_duty(impeller: Impeller) -> float:
    """Return the diameter at which an impeller, with its vanes' angles and its outlet width, gives the duty's head."""

    def head(size: float) -> float:
        return replace(impeller, vanes=replace(impeller.vanes, outlet_diameter=size)).head

    least = least_diameter(impeller.eye, impeller.vanes.thickness)
    return _first_to_reach(impeller.duty.head, head, least, 4 * impeller.diameter)


def _vanes(duty: Duty, pins: Pins, eye: float, usual: float, outlet_angle: float) -> Vanes:
    """Return the vanes round an eye, out to the `usual` diameter for the head."""
    thickness = pins.vane_thickness or _within(round(0.018 * (pins.outlet_diameter or usual)), VANE_THICKNESSES)
    least = least_diameter(eye, thickness)
    if pins.outlet_diameter and pins.outlet_diameter < least:
        sizes = {"eye": Quantity(eye, "mm"), "least": Quantity(round_up(least), "mm")}
        raise refuse("impeller.outlet_diameter", tr("Round an eye of {eye}, it must be {least} or more.", **sizes))
    inflow = inlet_velocity_factor(duty.specific_speed) * duty.spouting_velocity
    angle = math.degrees(math.atan2(inflow, duty.rim_speed(eye)))
    angle = pins.inlet_angle or _within(round(2 * angle) / 2, INLET_ANGLES)
    diameter = pins.outlet_diameter or max(usual, least)
    wanted = round(vane_count(eye, diameter, angle, outlet_angle))
    return Vanes(pins.vanes or int(_within(wanted, VANE_COUNTS)), thickness, eye, diameter, angle, outlet_angle)


def _with_widths(duty: Duty, vanes: Vanes, hub: float, pins: Pins, inflow: float) -> Impeller:
    def width(diameter: float, velocity: float, angle: float) -> float:
        free = open_share(diameter, vanes.count, vanes.thickness, angle)
        return max(NARROWEST_CORE, float(round(passage_width(duty.impeller_flow, diameter, velocity, free))))

    outflow = outlet_velocity_factor(duty.specific_speed) * duty.spouting_velocity
    outlet = pins.outlet_width or width(vanes.outlet_diameter, outflow, vanes.outlet_angle)
    inlet = pins.inlet_width or max(outlet, width(vanes.inlet_diameter, inflow, vanes.inlet_angle))
    return Impeller(duty, vanes, hub, inlet, outlet)


def _first_to_reach(wanted: float, head: Callable[[float], float], least: float, most: float) -> float:
    """Return the whole diameter, by bisection, at which the head first reaches what is wanted."""
    low, high = math.ceil(least) - 1, math.ceil(most)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if head(float(middle)) >= wanted else (middle, high)
    return float(high)


def _proved(impeller: Impeller) -> Impeller:
    if impeller.head < 0.2 * impeller.duty.head or impeller.head > 5 * impeller.duty.head:
        cause = tr(
            "This impeller gives {head} at the duty's flow, and is no pump for {wanted}. Check its pinned sizes.",
            head=Quantity(max(impeller.head, 0.0), "m"),
            wanted=Quantity(impeller.duty.head, "m"),
        )
        raise refuse("impeller", cause)
    if min(impeller.vanes.curvatures) < 1 / (_FLATTEST_ARC * impeller.diameter):
        raise refuse("impeller.outlet_angle", tr("The vanes would not curve backwards. Use a smaller outlet angle."))
    if abs(impeller.inlet_width - impeller.outlet_width) > 0.9 * (impeller.diameter - impeller.eye):
        cause = tr("The two widths differ too much for so short a shroud. Bring them nearer, or use a smaller eye.")
        raise refuse("impeller.inlet_width", cause)
    return impeller


def _within(value: float, limits: tuple[float, float]) -> float:
    return float(min(max(value, limits[0]), limits[1]))
