"""Running programs, and printing tables."""

import hashlib
import os
import shutil
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Dict, Iterable, Optional, Sequence, Union

HERE = Path(__file__).resolve().parent
Argument = Union[str, Path]
WRONG_USAGE = 2


class Unavailable(Exception):
    """A peer or a data file is not installed, or cannot take this input."""


@dataclass(frozen=True)
class Setup:
    build: Path  # where fksgen was built
    baseline: Optional[Path]  # another build, to compare with
    work: Path
    compilers: Sequence[str]
    rounds: int
    # The names of those that are to be timed.
    contenders: Sequence[str]
    streams: Sequence[str]
    uses: Sequence[str]

    @property
    def fksgen(self) -> Path:
        return self.build / "fksgen"

    @property
    def fksgen_gperf(self) -> Path:
        return self.build / "fksgen-gperf"

    @property
    def baseline_fksgen(self) -> Path:
        if not self.baseline:
            raise Unavailable("needs --baseline")
        return self.baseline / "fksgen"


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_bytes: int


def need(program: str) -> str:
    if not shutil.which(program):
        raise Unavailable(f"{program} is not installed")
    return program


def run(*command: Argument) -> bytes:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout


def generate(*command: Argument) -> bytes:
    """Runs a program of ours, which may be a build from before some option existed."""
    done = subprocess.run(command, check=False, capture_output=True)
    complaint = done.stderr.decode().partition("\n")[0]
    if done.returncode == WRONG_USAGE:
        raise Unavailable(complaint.partition(": ")[2])
    if done.returncode != 0:
        raise SystemExit(f"{command[0]} failed: {complaint}")
    return done.stdout


def cached(setup: Setup, suffix: str, recipe: object, make: Callable[[Path], object]) -> Path:
    """Slow steps are kept between runs, under a digest of all that goes into them."""
    path = setup.work / (hashlib.sha256(repr(recipe).encode()).hexdigest()[:20] + suffix)
    if not path.exists():
        partial = path.with_name("partial" + suffix)
        make(partial)
        partial.rename(path)
    return path


def cost_of(command: Sequence[Argument], runs: int = 5, stdin: Optional[Path] = None) -> Cost:
    """The fastest of several runs of a whole process, and its peak memory."""
    # A child starts out as large as this process, so a small one has to stand in between.
    timed = [need("time"), "--format=%M", *command]
    costs = []
    for _ in range(runs):
        with open(stdin or os.devnull, "rb") as source:
            start = time.perf_counter()
            done = subprocess.run(
                timed, check=True, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
            )
            costs.append(Cost(time.perf_counter() - start, 1024 * int(done.stderr.split()[-1])))
    return min(costs, key=lambda cost: cost.seconds)


def write_lines(path: Path, lines: Iterable[bytes]) -> Path:
    with path.open("wb") as file:
        file.writelines(line + b"\n" for line in lines)
    return path


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row(*["---"] * len(columns))


def print_skipped(reasons: Dict[str, Unavailable]) -> None:
    if reasons:
        print("\nSkipped: " + "; ".join(f"{who} ({why})" for who, why in reasons.items()))
