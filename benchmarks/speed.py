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


def main() -> None:
    """Print each job's time, its ratio and its memory."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--memory", action="store_true", help="add the family's build, and ten pumps in one process")
    arguments = parser.parse_args()
    runs = arguments.runs
    compileall.compile_dir(shaftwright.__path__[0], quiet=1)
    unit, megabytes = measure(["-c", "import cadquery"], max(runs, 3))
    print("| Job | Seconds | Ratio | Aim | Peak MB |\n|---|---|---|---|---|")
    print(f"| `import cadquery` | {unit:.1f} | 1 | | {megabytes:.0f} |")
    for command, example, aim in JOBS:
        design = str(files("shaftwright.examples") / f"{example}.toml")
        seconds, megabytes = measure(["-m", "shaftwright", command, design], runs)
        print(f"| `{command}` {example} | {seconds:.1f} | {seconds / unit:.2f} | {aim} | {megabytes:.0f} |", flush=True)
    long_jobs = {
        "`build` pump-family": ["-m", "shaftwright", "build", str(files("shaftwright.examples") / "pump-family.toml")],
        "Ten seeded pumps, in one process": ["-c", IN_A_ROW, str(Path(__file__).resolve().parent)],
    }
    for name, job in long_jobs.items() if arguments.memory else ():
        seconds, megabytes = measure(job, 1)
        print(f"| {name} | {seconds:.1f} | {seconds / unit:.2f} | | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
