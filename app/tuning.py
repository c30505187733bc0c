"""Settings for a process that is Shaftwright's alone: the command or a worker, never a user's script."""

import atexit
import gc
import os

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
"""The work is spread over processes. Threads of linear algebra would only spin on the cores that those need."""


def tune() -> None:
    """Call it before numpy is imported."""
    for name, count in ONE_THREAD.items():
        os.environ.setdefault(name, count)
    # Each full collection walks all that the imports made, and so does the one at exit.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
