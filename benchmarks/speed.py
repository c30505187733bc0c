"""Time whole commands against `import cadquery`, and print the table of docs/limits.md.

    python benchmarks/speed.py [--runs 3] [--memory]

Times are by the clock, the least of the runs, so run it on an idle machine. It needs Linux, for the memory.
"""

import argparse
import compileall
import os
import subprocess
import sys
import tempfile
import time
from importlib.resources import files
from pathlib import Path

import shaftwright

# The command, its example, and the greatest ratio aimed at.
JOBS = (
    ("check", "vertical-pump", 0.4),
    ("check", "pump-family", 2),
    ("build", "shaft", 2.5),
    ("build", "vertical-pump", 7),
    ("build", "end-suction-pump", 12),
    ("build", "mud-pump-drive", 12),
    ("build", "belt-drive", 12),
    ("build", "casting-rig", 12),
    ("build", "bearing-housing", 12),
    ("build", "column", 12),
    ("build", "pulley", 12),
)
IN_A_ROW = """
import os, pathlib, sys
sys.path.insert(0, sys.argv[1])
import shaftwright, designs.vertical_pump
os.environ["SHAFTWRIGHT_JOBS"] = "1"
for seed in range(10):
    pathlib.Path("pump.toml").write_text(designs.vertical_pump.design(seed), encoding="utf-8")
    shaftwright.build("pump.toml")
"""


def measure(arguments: list[str], runs: int) -> tuple[float, float]:
    """Return the least seconds that a Python command takes, and the most MB that any of its processes holds."""
    seconds, megabytes = [], 0.0
    for _ in range(runs):
        with tempfile.TemporaryDirectory() as folder:
            start, quiet = time.perf_counter(), subprocess.DEVNULL
            process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=quiet, stderr=quiet)
            _, status, usage = os.wait4(process.pid, 0)
            seconds.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise SystemExit(f"{' '.join(arguments)} ended with status {process.returncode}")
        megabytes = max(megabytes, usage.ru_maxrss / 1024)
    return min(seconds), megabytes


def command(verb: str, example: str) -> list[str]:
    """Return Python's arguments for a command on an example."""
    return ["-m", "shaftwright", verb, str(files("shaftwright.examples") / f"{example}.toml")]


def print_speed(runs: int) -> None:
    """Time the import before every job, since one slow reading of it would flatter all the ratios."""
    imports, rows = [], []
    for verb, example, aim in JOBS:
        imports.append(measure(["-c", "import cadquery"], 1))
        rows.append((f"`{verb}` {example}", *measure(command(verb, example), runs), aim))
    unit = min(imports)
    print("| Job | Seconds | Ratio | Aim | Peak MB |\n|---|---|---|---|---|")
    for name, seconds, megabytes, aim in [("`import cadquery`", *unit, ""), *rows]:
        print(f"| {name} | {seconds:.1f} | {seconds / unit[0]:.2f} | {aim} | {megabytes:.0f} |")


def print_memory() -> None:
    """Measure the two longest jobs, in which a process could grow."""
    jobs = {
        "`build` pump-family": command("build", "pump-family"),
        "Ten seeded pumps, built in one process": ["-c", IN_A_ROW, str(Path(__file__).resolve().parent)],
    }
    print("| Job | Peak MB |\n|---|---|")
    for name, job in jobs.items():
        print(f"| {name} | {measure(job, 1)[1]:.0f} |", flush=True)


def main() -> None:
    """Print the table that the command line asks for."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--memory", action="store_true", help="instead, the memory of a family and of ten pumps")
    arguments = parser.parse_args()
    compileall.compile_dir(shaftwright.__path__[0], quiet=1)
    if arguments.memory:
        print_memory()
    else:
        print_speed(arguments.runs)


if __name__ == "__main__":
    main()
