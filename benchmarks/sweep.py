"""Build seeded designs of every kind, and report each fault of the product. Exits 1 if there is any.

    python benchmarks/sweep.py                                   # 300 designs
    python benchmarks/sweep.py vertical-pump --count 5 --keep output/sweep

A fault is a crash, a hang, a process above 1.5 GB, a sheet finding, an invalid solid or an overlap. A design that
fails a named check, or is refused with a reason, is none. It needs Linux.
"""

import argparse
import os
import resource
import shutil
import sys
import tempfile
import time
import traceback
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from multiprocessing import get_context
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NamedTuple

from soundness import faults_of

import shaftwright

COUNTS = {
    "shaft": 60,
    "pulley": 39,
    "column": 34,
    "bearing-housing": 40,
    "belt-drive": 42,
    "casting-rig": 25,
    "vertical-pump": 30,
    "end-suction-pump": 24,
    "pump-family": 6,
}
"""The designs of each kind. A family is up to three pumps."""
ENDINGS = ("pass", "warn", "fail", "refused", "crashed")
MOST_MB = 1500
# Each design has a process of its own, forked from one that has made the imports but has not used the CAD kernel.
PROCESSES = get_context("forkserver")


class Outcome(NamedTuple):
    """How one design ended."""

    ending: str
    cause: str = ""
    faults: tuple[str, ...] = ()


def write_design(kind: str, seed: int, folder: Path) -> Path:
    """Write a seeded design file, and its table of duties if it has one."""
    design, generator = folder / f"{kind}-{seed}.toml", import_module(f"designs.{kind.replace('-', '_')}")
    design.write_text(generator.design(seed), encoding="utf-8")
    if hasattr(generator, "duties"):
        design.with_suffix(".csv").write_text(generator.duties(seed), encoding="utf-8")
    return design


def try_design(design: Path, depth: str) -> Outcome:
    """Check or build a design in this process."""
    try:
        if depth == "check":
            result, faults = shaftwright.check(design), ()
        else:
            result = shaftwright.build(design, design.with_suffix(""))
            faults = tuple(faults_of(result, overlaps=depth == "overlaps"))
    except (shaftwright.InputError, shaftwright.NoSizeError) as refusal:
        return Outcome("refused", " ".join(str(refusal).split()))
    except Exception:
        return Outcome("crashed", faults=(traceback.format_exc(),))
    failed = ", ".join(check.id for check in result.checks if check.status is shaftwright.Status.FAIL)
    return Outcome(result.status.value, failed, faults)


def try_apart(design: Path, depth: str, seconds: float) -> Outcome:
    """Do the same in a process that may die or be stopped without ending the sweep."""
    hear, tell = PROCESSES.Pipe(duplex=False)
    process = PROCESSES.Process(target=_report, args=(design, depth, tell), daemon=True)
    process.start()
    tell.close()
    try:
        return hear.recv() if hear.poll(seconds) else Outcome("crashed", faults=(f"no end after {seconds:g} s",))
    except EOFError:
        return Outcome("crashed", faults=("the process died",))
    finally:
        process.kill()
        process.join()


def _report(design: Path, depth: str, tell: Connection) -> None:
    outcome = try_design(design, depth)
    if (megabytes := resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024) > MOST_MB:
        outcome = outcome._replace(faults=(*outcome.faults, f"it took {megabytes:.0f} MB"))
    tell.send(outcome)


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=f"any of {', '.join(COUNTS)}; all if left out")
    parser.add_argument("--count", type=int, help="designs of each kind; 300 in all if left out")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--depth", choices=("check", "build", "overlaps"), default="overlaps", help="how far to go")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="designs at a time")
    parser.add_argument("--timeout", type=float, default=900, help="the seconds after which a design counts as hung")
    parser.add_argument("--keep", type=Path, help="a folder to leave the design files and packages in")
    arguments = parser.parse_args()
    if unknown := set(arguments.kinds) - set(COUNTS):
        parser.error(f"no designs for {', '.join(sorted(unknown))}")
    return arguments


def main() -> int:
    """Run the sweep that the command line asks for. Print a line for each design, and a table of them all."""
    arguments = _arguments()
    os.environ["SHAFTWRIGHT_JOBS"] = "1"
    PROCESSES.set_forkserver_preload(["shaftwright.api", "shaftwright.package.contents"])
    tallies: dict[str, Counter[str]] = {kind: Counter() for kind in arguments.kinds or COUNTS}
    cases = [(kind, arguments.first + k) for kind in tallies for k in range(arguments.count or COUNTS[kind])]

    def run(case: tuple[str, int]) -> tuple[Outcome, float]:
        design, start = write_design(*case, folder), time.perf_counter()
        outcome = try_apart(design, arguments.depth, arguments.timeout)
        if not arguments.keep:
            shutil.rmtree(design.with_suffix(""), ignore_errors=True)
        return outcome, time.perf_counter() - start

    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(arguments.jobs) as pool:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for (kind, seed), ((ending, cause, faults), seconds) in zip(cases, pool.map(run, cases), strict=True):
            print(f"{kind} {seed}, {seconds:.0f} s: {ending} {cause}".rstrip(), *faults, sep="\n    ", flush=True)
            tallies[kind].update({"designs": 1, ending: 1, "faults": len(faults)})
    columns = ("designs", *ENDINGS, "faults")
    print("\n| Kind |", " | ".join(column.capitalize() for column in columns), "|\n|---|" + "---|" * len(columns))
    for kind, tally in {**tallies, "All": sum(tallies.values(), Counter())}.items():
        print(f"| {kind} |", " | ".join(str(tally[column]) for column in columns), "|")
    return 1 if any(tally["faults"] for tally in tallies.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
