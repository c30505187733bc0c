"""Seeded pulleys of 1 to 20 grooves. Successive seeds go through every section."""

import math
import random

from shaftwright.core.belts.rating import basic_rating
from shaftwright.core.catalogue.belts import SECTIONS, preferred

MATERIALS = ("", "", "", "EN-GJS-500-7", "AISI 1045", "AA 6061-T6")


def design(seed: int) -> str:
    """Return the text of a design file."""
    draw = random.Random(seed)
    section = list(SECTIONS.values())[seed % len(SECTIONS)]
    diameter = draw.choice(preferred(section.min_diameter, min(8 * section.min_diameter, 2500), 20))
    diameter = 2500 if seed == 5 else diameter
    grooves = draw.choice((1, 1, 2, 3, 4, 6, 8, 10, 14, 20))
    speed = min(round(draw.uniform(6, 28) * 60000 / (math.pi * diameter)), section.fit.max_speed)
    torque = draw.uniform(0.3, 0.8) * grooves * basic_rating(section, diameter, speed) * 9550 / speed
    bore = min(
        5 * math.ceil(math.cbrt(torque * 16000 / (math.pi * 14)) / 5 + 0.5), round(section.root_diameter(diameter) / 2)
    )
    material = draw.choice(MATERIALS)
    lines = [
        "format = 1",
        'kind = "pulley"',
        f'name = "Pulley {seed}"',
        f'number = "PU-{seed}"',
        f'language = "{draw.choice(("en", "es"))}"',
        f'units = "{draw.choice(("mm", "mm", "mm", "inch"))}"',
        "[pulley]",
        f'section = "{section.name}"',
        f"grooves = {grooves}",
        f'diameter = "{diameter} mm"',
        f'bore = "{bore} mm"' if draw.random() < 0.7 else f'bore = "{round(bore / 25.4 * 16) / 16} in"',
        f'speed = "{speed} rpm"',
        f'torque = "{torque:.3g} N m"',
        *([f'material = "{material}"'] if material else []),
    ]
    return "\n".join(lines) + "\n"
