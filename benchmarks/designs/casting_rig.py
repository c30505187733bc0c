"""Seeded casting rigs for bushings of 30 to 250 mm. Seeds 0 and 1 are the two ends of that range."""

import math
import random

from shaftwright.core.catalogue.babbitts import BABBITTS


def design(seed: int) -> str:
    """Return the text of a design file."""
    draw = random.Random(seed)
    outside = {0: 30.0, 1: 250.0}.get(seed) or round(30 * (250 / 30) ** draw.random(), draw.choice((0, 0, 1)))
    shell = round(max(0.8, outside * draw.uniform(0.015, 0.06)), 1)
    lining = round(max(0.3, outside * draw.uniform(0.005, 0.025)), 2)
    allowance = round(0.5 + outside * draw.uniform(0, 0.008), 1)
    lines = [
        "format = 1",
        'kind = "casting-rig"',
        f'name = "Casting rig {seed}"',
        f'number = "CR-{seed}"',
        f'language = "{draw.choice(("en", "es"))}"',
        f'units = "{draw.choice(("mm", "mm", "mm", "inch"))}"',
        "[bushing]",
        f'outside_diameter = "{outside} mm"',
        f'bore = "{outside - 2 * (shell + lining):.2f} mm"',
        f'length = "{min(300, max(8, math.floor(outside * 0.2 * 15 ** draw.random())))} mm"',
        f'shell_thickness = "{shell} mm"',
        *([f"new_price = {round(20 + outside**2 / 50)}", "per_year = 120"] if draw.random() < 0.6 else []),
        "[casting]",
        f'alloy = "{draw.choice(BABBITTS).name}"',
        f'machining_allowance = "{allowance} mm"',
        f"g_factor = {draw.choice((60, 65, 70, 70, 75, 80))}",
        f"batch = {draw.choice((1, 2, 5, 12))}",
        f"scrap = {draw.choice((0, 0, 0.25))}",
        "[motor]",
        draw.choice(("", "", "frequency = 60", 'speed = "1420 rpm"', 'speed = "1730 rpm"', 'speed = "2850 rpm"')),
        "[belts]",
        draw.choice(("", "", "", 'section = "A"', 'section = "SPZ"')),
    ]
    return "\n".join(lines) + "\n"
