"""Seeded vertical pumps from 0.25 to 1000 kW. Successive seeds spread evenly from 1 to 400 kW, on a log scale."""

import math
import random

_GOLDEN = (math.sqrt(5) - 1) / 2
_ENDS = {0: 1.0, 1: 400.0, 27: 0.25, 28: 630.0, 29: 1000.0}


def design(seed: int) -> str:
    """Return the text of a design file."""
    draw = random.Random(seed)
    power = _ENDS.get(seed) or 400 ** (seed * _GOLDEN % 1)
    speed = draw.choice((1460, 1750, 2915, 3500) if power < 60 else (980, 1180, 1460, 1750))
    speed = 1490 if power > 630 else speed  # The largest motors have four poles.
    specific_speed = draw.uniform(15, 60)
    # Q = (nq / n)² H^1.5, and ρgQH is 65 % of the motor's power.
    head = (0.65 * power / 9.79 * (speed / specific_speed) ** 2) ** 0.4
    flow = (specific_speed / speed) ** 2 * head**1.5
    longest = 70 if speed > 2000 or power > 150 else 100
    lines = [
        "format = 1",
        'kind = "vertical-pump"',
        f'name = "Sump pump {seed}"',
        f'number = "VP-{seed}"',
        "date = 2026-01-15",
        f'language = "{draw.choice(("en", "en", "es"))}"',
        f'units = "{draw.choice(("mm", "mm", "mm", "mm", "inch"))}"',
        f'projection = "{draw.choice(("first", "first", "third"))}"',
        "[duty]",
        f'flow = "{flow * 3600:.1f} m3/h"',
        f'head = "{head:.1f} m"',
        f'speed = "{speed} rpm"',
        "[motor]",
        f'power = "{power:.{1 + (power < 1)}f} kW"',
        "[shaft]",
        f'material = "{draw.choice(("AISI 316", "AISI 316", "AISI 1045", "AISI 4140"))}"',
        f'bearing_span = "{10 * round(draw.uniform(20, 32) + 4 * math.log10(power))} mm"',
        f'overhang = "{10 * round(draw.uniform(38, longest) + 8 * math.log10(power))} mm"',
        "[bearings]",
        f'life = "{draw.choice((16000, 25000, 40000))} h"',
    ]
    return "\n".join(lines) + "\n"
