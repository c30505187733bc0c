"""Runs each study in a process of its own, with a time limit. A mesher that hangs or crashes costs one study."""

import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from shaftwright.fea.outcome import Fault, Outcome
from shaftwright.models.solids import solid_of
from shaftwright.models.studies.study import Study
from shaftwright.tuning import ONE_THREAD

_START = (
    "import sys; sys.path[:] = sys.argv[3:]; from pathlib import Path; from shaftwright.fea.solver import serve; "
    "serve(Path(sys.argv[1]), float(sys.argv[2]))"
)
_PAUSE = 0.05


def run_studies(
    studies: Sequence[Study], jobs: int, time_limit: float, starting: Callable[[Study], None] = lambda _: None
) -> list[Outcome | Fault]:
    """Solve `jobs` studies at a time. However this ends, no process is left."""
    with tempfile.TemporaryDirectory(prefix="shaftwright-") as scratch, ExitStack() as stack:
        solvers: list[_Solver] = []
        for index, study in enumerate(studies):
            _wait(solvers, until=jobs - 1)
            starting(study)
            solvers.append(_Solver(study, Path(scratch, str(index)), time_limit))
            stack.callback(solvers[-1].end)
        _wait(solvers, until=0)
        return [solver.outcome() for solver in solvers]


class _Solver:
    def __init__(self, study: Study, folder: Path, time_limit: float) -> None:
        folder.mkdir()
        (folder / "study").write_bytes(pickle.dumps(study))
        solid_of(study.part.shape).exportBrep(str(folder / "solid.brep"))
        chatter = sys.__stderr__ if os.environ.get("SHAFTWRIGHT_DEBUG") else subprocess.DEVNULL
        self._folder, self._deadline, self._fault = folder, time.monotonic() + time_limit, Fault.CRASHED
        # It ends itself when its input closes. In a session of its own, it does not hear Ctrl-C.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, str(folder), str(time_limit), *map(os.path.abspath, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=chatter,
            cwd=folder,
            env=os.environ | ONE_THREAD,
            start_new_session=True,
        )

    def is_running(self) -> bool:
        if self._process.poll() is None and time.monotonic() > self._deadline:
            self._fault = Fault.TIMED_OUT
            self.end()
        return self._process.poll() is None

    def end(self) -> None:
        with self._process:
            self._process.kill()

    def outcome(self) -> Outcome | Fault:
        file = self._folder / "outcome"
        outcome: Outcome | Fault = pickle.loads(file.read_bytes()) if file.exists() else self._fault
        return outcome


def _wait(solvers: list[_Solver], until: int) -> None:
    while sum(solver.is_running() for solver in solvers) > until:
        time.sleep(_PAUSE)
