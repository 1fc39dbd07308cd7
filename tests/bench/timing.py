"""Loads contenders into this process, and races them."""

import ctypes
import time
from pathlib import Path
from typing import Callable, Dict, Sequence, Tuple


def load(path: Path) -> ctypes.CDLL:
    # Key sets can share a shared object, and each needs its own copy of the variables in it.
    private = path.with_name(f"loaded-{time.monotonic_ns()}.so")
    private.write_bytes(path.read_bytes())
    library = ctypes.CDLL(str(private))
    private.unlink()
    return library


def race(
    loops: Sequence[Tuple[str, Callable[[], object]]], steps: int, rounds: int
) -> Dict[str, float]:
    """The fewest nanoseconds a step under each name.

    Contenders take turns, so that a slow moment on the machine hits them alike. The clock is the
    thread's own, which stands still while another process has the core.
    """
    best = [float("inf")] * len(loops)
    for _ in range(rounds):
        for i, (_name, loop) in enumerate(loops):
            # The first pass brings this table back into the cache.
            for _ in range(2):
                start = time.thread_time_ns()
                loop()
                best[i] = min(best[i], (time.thread_time_ns() - start) / steps)
    times: Dict[str, float] = {}
    for (name, _), taken in zip(loops, best):
        times[name] = min(taken, times.get(name, taken))
    return times
