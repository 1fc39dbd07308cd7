"""Loads contenders into this process, races them, and works out how far to trust the result."""

import ctypes
import math
import random
import statistics
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Dict, Iterable, List, Sequence, Tuple

# Every race has one contender twice, and this is the name of the second copy. Any difference
# between the two copies is noise.
TWIN = "twin"
# What stands in place of a ratio that is too close to 1 to tell which contender is faster.
LEVEL = "level"
WARM_UP_NANOSECONDS = 10_000_000

# The names that a loop's time counts for, and the loop.
Loop = Tuple[Sequence[str], Callable[[], object]]
Times = Dict[str, float]


def load(path: Path) -> ctypes.CDLL:
    # Key sets can share a shared object, and each needs its own copy of the variables in it.
    private = path.with_name(f"loaded-{time.monotonic_ns()}.so")
    private.write_bytes(path.read_bytes())
    library = ctypes.CDLL(str(private))
    private.unlink()
    return library


def warm_up(loop: Callable[[], object]) -> None:
    """Runs a loop until its speed no longer depends on the loop that ran before. One pass is not
    enough: after a slow loop, a fast one can take six passes to settle."""
    end = time.thread_time_ns() + WARM_UP_NANOSECONDS
    while time.thread_time_ns() < end:
        loop()


def race(loops: Sequence[Loop], steps: int, rounds: int) -> Times:
    """The nanoseconds a step under each name. If loops share a name, the fastest loop counts.

    Contenders take turns, so that a slow moment on the machine hits them alike. Each round has a
    new order, so that no contender always has the best place. The clock is the thread's own, which
    stands still while another process has the core.

    A loop's time is the geometric mean of its rounds, and not its best round. On a shared machine,
    the best round belongs to whichever contender happened to run at a quiet moment.
    """
    samples: List[List[float]] = [[] for _ in loops]
    draw = random.Random(0)
    for _ in range(rounds):
        for (_names, loop), taken in draw.sample(list(zip(loops, samples)), len(loops)):
            warm_up(loop)
            start = time.thread_time_ns()
            loop()
            taken.append((time.thread_time_ns() - start) / steps)
    times: Times = {}
    for (names, _), taken in zip(loops, samples):
        mean = statistics.geometric_mean(taken)
        times.update({name: min(mean, times.get(name, math.inf)) for name in names})
    return times


def scatter_of(races: Iterable[Times], original: str = "fksgen") -> float:
    """The standard deviation of the logarithm of a ratio whose true value is 1."""
    return math.sqrt(statistics.mean(math.log(each[TWIN] / each[original]) ** 2 for each in races))


@dataclass(frozen=True)
class Ratio:
    """A measured ratio of two times, and the scatter of such measurements."""

    value: float
    scatter: float

    @property
    def noise(self) -> float:
        """As a fraction. Chance alone gives a larger difference about one time in twenty."""
        return math.expm1(2 * self.scatter)

    @property
    def is_clear(self) -> bool:
        return max(self.value, 1 / self.value) > 1 + self.noise

    def __str__(self) -> str:
        return f"{self.value:.{2 if self.value < 10 else 0}f}" if self.is_clear else LEVEL


def mean_of(ratios: Sequence[Ratio]) -> Ratio:
    """The geometric mean. Errors partly cancel, so a mean has less scatter than its parts."""
    return Ratio(
        statistics.geometric_mean(ratio.value for ratio in ratios),
        math.hypot(*(ratio.scatter for ratio in ratios)) / len(ratios),
    )
