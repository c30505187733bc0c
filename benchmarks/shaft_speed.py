"""Time shafts of 5, 50 and 500 sections, with their diameters given and left to be sized.

    python benchmarks/shaft_speed.py

Times are the processor's, in one process and after the imports, whose fixed cost would flatter the ratios.
"""

import os
import tempfile
import time
from pathlib import Path

import shaftwright

COUNTS = (5, 50, 500)
HEAD = """format = 1
kind = "shaft"
name = "Stepped shaft"
number = "ST"
[shaft]
material = "AISI 1045"
speed = "300 rpm"
supports = [{{ name = "a", at = "100 mm" }}, {{ name = "b", at = "{b} mm" }}]
loads = [
    {{ at = "30 mm", torque = "300 N m" }},
    {{ at = "{hub} mm", torque = "-300 N m", force_y = "-2000 N" }},
]
"""


def design(count: int, *, sized: bool) -> str:
    """Return a shaft whose body, 1200 mm between its bearing seats, is turned in `count - 4` steps."""
    steps = count - 4
    body = [(round(1200 / steps, 2), 70 + 4 * (step % 2)) for step in range(steps)]
    sections = [(60, 50), (80, 60), *body, (80, 60), (60, 50)]
    end = round(sum(length for length, _ in sections), 2)
    lines = [HEAD.format(b=f"{end - 100:.2f}", hub=f"{end - 30:.2f}")]
    for index, (length, diameter) in enumerate(sections):
        lines += ["[[shaft.sections]]", f'length = "{length} mm"']
        lines += [] if sized else [f'diameter = "{diameter} mm"']
        lines += ["keyway = true"] if index in (0, count - 1) else []
    return "\n".join(lines) + "\n"


def seconds(command: str, text: str) -> float:
    """Return the processor time of checking or building a design."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "shaft.toml")
        path.write_text(text, encoding="utf-8")
        start = time.process_time()
        shaftwright.check(path) if command == "check" else shaftwright.build(path, Path(folder, "package"))
        return time.process_time() - start


def main() -> None:
    """Print each time, and its ratio to the one before."""
    os.environ["SHAFTWRIGHT_JOBS"] = "1"
    seconds("build", design(6, sized=False))
    print("| Seconds for sections |", " | ".join(map(str, COUNTS)), "|\n|---|" + "---|" * len(COUNTS))
    for command, sized in (("check", False), ("check", True), ("build", False)):
        cells, before = [], None
        for count in COUNTS:
            took = seconds(command, design(count, sized=sized))
            cells.append(f"{took:.3f}" + (f" (×{took / before:.1f})" if before else ""))
            before = took
        print(f"| `{command}`, diameters {'sized' if sized else 'given'} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
