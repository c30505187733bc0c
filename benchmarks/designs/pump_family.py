"""Seeded families of 4 to 40 vertical pumps, in both forms of table and both ways of choosing frames."""

import math
import random


def design(seed: int) -> str:
    """Return the text of a design file, which reads `duties(seed)` from beside itself."""
    draw = random.Random(seed)
    by_count = (f"count = {draw.choice((1, 2, 3))}", f'objective = "{draw.choice(("mass", "cost"))}"')
    lines = [
        "format = 1",
        'kind = "pump-family"',
        f'name = "Range {seed}"',
        f'number = "PF{seed}"',
        f'language = "{draw.choice(("en", "es"))}"',
        f'units = "{draw.choice(("mm", "mm", "mm", "inch"))}"',
        f'duties = "pump-family-{seed}.csv"',
        "[frames]",
        *(by_count if seed % 3 else ('max_power = ["30 kW", "400 kW"]',)),
        "[shaft]",
        f'material = "{draw.choice(("AISI 316", "AISI 1045", "AISI 4140"))}"',
        f'bearing_span = "{draw.randrange(240, 400, 10)} mm"',
        f'overhang = "{draw.randrange(450, 750, 10)} mm"',
    ]
    return "\n".join(lines) + "\n"


def duties(seed: int) -> str:
    """Return the table of duties, whose powers span a factor of ten."""
    draw = random.Random(-seed)
    least = 0.5 * 60 ** draw.random()
    of_thrusts = "radial_thrust [N],axial_thrust [N],motor_power [kW],impeller_diameter [mm]"
    rows = [f"model,speed [rpm],{of_thrusts if seed % 2 else 'flow [m3/h],head [m]'}"]
    for number in range(draw.choice((4, 12, 40))):
        power, specific_speed = least * 10 ** draw.random(), draw.uniform(18, 55)
        speed = draw.choice((1460, 1750, 2915) if power < 30 else (980, 1180, 1460))
        head = (0.65 * power / 9.79 * (speed / specific_speed) ** 2) ** 0.4
        if seed % 2:
            diameter = 84_600 * math.sqrt(head) / speed
            thrust = head * diameter**2 / 2500
            rows.append(f"P{number},{speed},{thrust:.0f},{2 * thrust:.0f},{power:.2f},{diameter:.0f}")
        else:
            rows.append(f"P{number},{speed},{(specific_speed / speed) ** 2 * head**1.5 * 3600:.1f},{head:.1f}")
    return "\n".join(rows) + "\n"
