"""Spreads tasks over the cores, this process being one of them.

A forked process hangs once its parent has used the CAD kernel, and `multiprocessing`'s spawn runs a user's script
again in each worker. So a worker is a fresh interpreter that takes pickled calls on its standard input.
"""

import os
import pickle
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from importlib import import_module
from queue import Empty, SimpleQueue
from types import TracebackType
from typing import Any, ParamSpec, Self, TypeVar

from shaftwright.core.errors import BuildError, refuse
from shaftwright.core.messages import tr
from shaftwright.core.units import quote
from shaftwright.tuning import tune

Arguments = ParamSpec("Arguments")
Outcome = TypeVar("Outcome")
_Task = tuple[Future[Any], Callable[[], Any]]

WORKER_MODULES = ("shaftwright.package.contents",)
"""What a build's workers import as they start."""
_USUAL_MOST = 4
"""Each process holds its own CAD kernel, about 0.5 GB, and one machine has too few parts to keep more busy."""


def job_count(most: int = _USUAL_MOST) -> int:
    """Return how many processes may work at once: SHAFTWRIGHT_JOBS, or one for each core up to `most`."""
    if written := os.environ.get("SHAFTWRIGHT_JOBS", "").strip():
        if written not in map(str, range(1, 65)):
            raise refuse(
                "SHAFTWRIGHT_JOBS", tr("found {found}; expected a whole number from 1 to 64", found=quote(written))
            )
        return int(written)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, most)


class Workers:
    """`jobs - 1` worker processes, which import `modules` as they start and are gone when the block ends."""

    def __init__(self, jobs: int, modules: Iterable[str] = ()) -> None:
        self._count, self._modules = jobs - 1, tuple(modules)
        self._waiting: SimpleQueue[_Task | None] = SimpleQueue()
        self._running: list[tuple[subprocess.Popen[bytes], threading.Thread]] = []

    def __enter__(self) -> Self:
        start = (
            "import sys, pickle; sys.path[:] = pickle.load(sys.stdin.buffer); " + f"import {__name__} as w; w.serve()"
        )
        for _ in range(self._count):
            # In a session of its own, a worker does not hear Ctrl-C: this process does, and ends it.
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", start, *self._modules],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=None if os.environ.get("SHAFTWRIGHT_DEBUG") else subprocess.DEVNULL,
                start_new_session=True,
            )
            thread = threading.Thread(target=self._feed, args=(process,), daemon=True)
            thread.start()
            self._running.append((process, thread))
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None) -> None:
        for process, _thread in self._running:
            process.kill()
            self._waiting.put(None)
        for process, thread in self._running:
            thread.join()
            with suppress(OSError), process:
                pass  # closes its pipes, and reaps it

    def submit(
        self, call: Callable[Arguments, Outcome], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Future[Outcome]:
        """Queue a call to a module's function. Its arguments and its outcome must pickle."""
        future: Future[Outcome] = Future()
        self._waiting.put((future, partial(call, *args, **kwargs)))
        return future

    def result(self, future: Future[Outcome]) -> Outcome:
        """Return a task's outcome or raise its error, and work through the queue meanwhile."""
        with suppress(Empty):
            while not future.done() and (task := self._waiting.get_nowait()):
                task[0].set_result(task[1]())
        return future.result()

    def _feed(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin and process.stdout
        try:
            pickle.dump(sys.path, process.stdin)
            process.stdin.flush()
            pickle.load(process.stdout)  # it takes no task until its imports are done
        except (OSError, EOFError, pickle.UnpicklingError):
            return  # it holds no task, so the other processes do its share
        while task := self._waiting.get():
            future, call = task
            try:
                process.stdin.write(pickle.dumps(call))
                process.stdin.flush()
                failed, outcome = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                message = tr(
                    "A worker process was killed, perhaps for lack of memory. Nothing was changed. "
                    "Try again, or set SHAFTWRIGHT_JOBS=1 to work in one process."
                )
                future.set_exception(BuildError(message))
                return
            except Exception as error:
                failed, outcome = True, error
            future.set_exception(outcome) if failed else future.set_result(outcome)


def serve() -> None:
    """Be a worker, until the parent ends this process or is gone itself."""
    tune()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not reach the replies
    calls: SimpleQueue[Callable[[], Any]] = SimpleQueue()
    for module in sys.argv[1:]:
        import_module(module)
    threading.Thread(target=_listen, args=(calls,), daemon=True).start()
    reply = pickle.dumps(None)
    while True:
        replies.write(reply)
        replies.flush()
        try:
            reply = pickle.dumps((False, calls.get()()))
        except Exception as error:
            error.add_note(traceback.format_exc())
            reply = pickle.dumps((True, error))


def _listen(calls: SimpleQueue[Callable[[], Any]]) -> None:
    try:
        while True:
            calls.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)
