"""Seeded shafts for 1 N m to 30 kN m. Successive seeds go through four layouts, whose diameters are sized."""

import math
import random

from shaftwright.core.catalogue.locknuts import lock_nuts

_GOLDEN = (math.sqrt(5) - 1) / 2
LAYOUTS = (
    ("hub", "seal", "bearing", "body", "hub", "collar", "body", "bearing"),  # a gearbox's
    ("hub", "body", "bearing", "body", "bearing", "seal", "hub"),  # a pump's or a fan's
    ("hub", "nut", "bearing", "body", "bearing", "sleeve", "hub"),
    ("hub", "bearing", "body", "hub", "collar", "body", "bearing", "body", "bearing"),  # a line shaft
)
LENGTHS = {
    "hub": (1.5, 2.2),
    "seal": (0.6, 1.2),
    "sleeve": (1.5, 3),
    "bearing": (0.9, 1.2),
    "body": (1, 4),
    "collar": (0.2, 0.5),
    "nut": (0.4, 0.6),
}
"""In diameters of the shaft's end."""


def design(seed: int) -> str:
    """Return the text of a design file."""
    draw = random.Random(seed)
    torque = 30_000 ** (seed * _GOLDEN % 1)
    size = math.cbrt(torque * 16_000 / (math.pi * 20)) + 6
    uses = LAYOUTS[seed % len(LAYOUTS)]
    lengths = [round(size * draw.uniform(*LENGTHS[use])) + 8 for use in uses]
    lines = [
        "format = 1",
        'kind = "shaft"',
        f'name = "Shaft {seed}"',
        f'number = "SH-{seed}"',
        f'language = "{draw.choice(("en", "es"))}"',
        f'units = "{draw.choice(("mm", "mm", "mm", "inch"))}"',
        f'projection = "{draw.choice(("first", "first", "third"))}"',
        "[shaft]",
        f'material = "{draw.choice(("AISI 1045", "AISI 4140", "AISI 316", "AISI 420"))}"',
        f'speed = "{round(draw.uniform(8_000, 70_000) / size, -1):g} rpm"',
        f'orientation = "{draw.choice(("horizontal", "horizontal", "vertical"))}"',
        f'standard = "{draw.choice(("metric", "metric", "inch"))}"',
    ]
    is_hollow = size > 40 and draw.random() < 0.2
    if not is_hollow and size > 20 and draw.random() < 0.4:
        lines.append(f'left_end_hole = "{"M6" if size < 35 else "M12" if size < 80 else "M24"}"')
    middles: dict[str, list[float]] = {}
    for index, (use, length) in enumerate(zip(uses, lengths, strict=True)):
        middle = sum(lengths[:index]) + length / 2
        middles.setdefault(use, []).append(middle)
        lines += ["[[shaft.sections]]", f'length = "{length} mm"', *_features(draw, use, size, middle)]
        lines += [f'bore = "{round(size / 4)} mm"'] if is_hollow else []
    for number, at in enumerate(middles["bearing"], 1):
        lines += ["[[shaft.supports]]", f'name = "b{number}"', f'at = "{at:g} mm"']
    force = torque * 1000 / (size * draw.uniform(3, 8))
    coupling, wheel = middles["hub"]
    lines += ["[[shaft.loads]]", 'name = "coupling"', f'at = "{coupling:g} mm"', f'torque = "{torque:.2f} N m"']
    lines += ["[[shaft.loads]]", 'name = "wheel"', f'at = "{wheel:g} mm"', f'torque = "{-torque:.2f} N m"']
    lines += [f'force_y = "{-force:.0f} N"', f'force_x = "{draw.choice((0, 0.2)) * force:.0f} N"']
    lines.append(f'mass = "{size**3 / 8000:.2f} kg"')
    return "\n".join(lines) + "\n"


def _features(draw: random.Random, use: str, size: float, middle: float) -> list[str]:
    if use == "hub":
        return ["keyway = true"]
    if use == "nut":
        thread = next(nut.thread for nut in lock_nuts() if nut.thread.diameter >= min(1.25 * size, 200))
        return [f'thread = "M{thread.diameter:g}x{thread.pitch:g}"', "lock_washer = true"]
    if use in ("seal", "sleeve"):
        return [f'use = "{use}"']
    if use == "bearing" and draw.random() < 0.4:
        return ["undercut = true"]
    return [f'ring_grooves = ["{middle:g} mm"]'] if use == "body" and size < 60 and draw.random() < 0.2 else []
