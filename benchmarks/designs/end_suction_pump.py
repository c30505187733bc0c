"""Design files for end-suction pumps from 2 to 4000 m3/h, over the radial range of specific speed."""

import math
import random

_SPEEDS = (730, 880, 970, 1170, 1460, 1750, 2900, 3500)
_HEADS = (4.0, 140.0)
_LARGEST_IMPELLER = 650.0
_ENDS = {20: (2, 6, 2900), 21: (4000, 25, 730), 22: (12, 59, 3500), 23: (300, 7.5, 1460)}
"""The duties at the least and the greatest flow, and at the least and the greatest specific speed."""


def design(seed: int) -> str:
    """Return the text of a design file. The same seed gives the same file."""
    chance = random.Random(seed)
    flow, head, speed = _ENDS.get(seed) or _duty(chance)
    lines = [
        "format = 1",
        'kind = "end-suction-pump"',
        f'name = "Pump {seed}"',
        f'number = "ES-{seed}"',
        f'language = "{chance.choice(("en", "en", "es"))}"',
        f'units = "{chance.choice(("mm", "mm", "mm", "inch"))}"',
        f'projection = "{chance.choice(("first", "first", "third"))}"',
        "[duty]",
        f'flow = "{flow:g} m3/h"',
        f'head = "{head:g} m"',
        f'speed = "{speed} rpm"',
        f'density = "{chance.choice((998, 998, 1060, 1200))} kg/m3"',
        f'suction_pressure = "{chance.choice((0, 0, 1, 3))} bar"',
        "[impeller]",
        f"balance_holes = {'false' if head < 40 and chance.random() < 0.3 else 'true'}",
        "[volute]",
        *(['flanges = "class 125"'] if head < 40 and chance.random() < 0.3 else []),
        "[shaft]",
        f'material = "{chance.choice(("AISI 1045", "AISI 316", "AISI 420", "AISI 4140"))}"',
        "[seal]",
        f'type = "{chance.choice(("mechanical", "packing"))}"',
    ]
    return "\n".join(lines) + "\n"


def _duty(chance: random.Random) -> tuple[float, float, int]:
    """Return a flow in m3/h, a head and a motor's speed. The pump is one that is made in a single overhung stage."""
    while True:
        flow, specific = (math.exp(chance.uniform(math.log(a), math.log(b))) for a, b in ((10, 1500), (41, 298)))
        speed = chance.choice(_SPEEDS)
        head = (3.65 * speed * math.sqrt(flow / 3600) / specific) ** (4 / 3)
        is_made = speed * math.sqrt(flow) <= 60_000 and 84_600 * math.sqrt(head) / speed <= _LARGEST_IMPELLER
        if _HEADS[0] <= head <= _HEADS[1] and is_made and flow * head <= 100_000:
            return round(flow, 1), round(head, 1), speed
