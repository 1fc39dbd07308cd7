"""A private copy of the source, built in place, and the limits on whatever runs in it."""

import os
import shutil
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bearing import UNIT
from rules import Mutant

TEST_HELPERS = ["tests/support/print_keys", "tests/support/print_queries",
                "tests/support/oracle.a", "tests/unit-tests"]
GENERATORS = ["fksgen", "fksgen-gperf", "tests/support/fallback"]
TEST_SECONDS = 20
MAX_FILE_KILOBYTES = 500_000
MAX_GENERATOR_KILOBYTES = 2_000_000
# The limit that counts is on processor time, which other work on the machine does not use up.
WALL_SECONDS_PER_CPU_SECOND = 10


@dataclass(frozen=True)
class Outcome:
    status: int
    log: str

    def reason(self) -> str:
        lines = self.log.splitlines()
        telling = [line for line in lines if any(
            word in line.lower() for word in ("error", "wrong", "fail", "exceeded"))]
        return (telling or lines or [f"exit status {self.status}"])[0][:200]


def run(command: Sequence[str | Path], folder: Path, seconds: float = 300,
        variables: Mapping[str, str] | None = None) -> Outcome:
    """Each process that the command starts gets `seconds` of processor time."""
    limit = int(seconds) + 1
    limits = f"ulimit -c 0 -f {MAX_FILE_KILOBYTES} && ulimit -t {limit}"
    wall = f"timeout --verbose -k 1 {limit * WALL_SECONDS_PER_CPU_SECOND}"
    inherited = {name: value for name, value in os.environ.items()
                 if name not in ("MAKEFLAGS", "MAKELEVEL", "MFLAGS")}
    done = subprocess.run(["bash", "-c", f'{limits} && {wall} "$@" 2>&1 | tail -c 100000;'
                           'exit "${PIPESTATUS[0]}"', "bash", *command],
                          cwd=folder, env={**inherited, "LC_ALL": "C", **(variables or {})},
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, check=False)
    return Outcome(done.returncode, done.stdout.decode(errors="replace"))


def require(outcome: Outcome, what: str) -> None:
    if outcome.status != 0:
        raise SystemExit(f"{outcome.log}\nmutants: {what} fails without any mutant")


def emptied(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


@dataclass(frozen=True)
class Tree:
    root: Path

    def set_up(self, jobs: int) -> None:
        require(run(["./configure", "--quiet", "CFLAGS=-Og -w"], self.root), "configure")
        require(self.make(f"-j{jobs}", *GENERATORS, *TEST_HELPERS), "the build")

    def copy(self, root: Path) -> "Tree":
        shutil.rmtree(root, ignore_errors=True)
        shutil.copytree(self.root, root, symlinks=True)
        return Tree(root)

    def make(self, *arguments: str) -> Outcome:
        return run(["make", "-s", *arguments], self.root)

    def scratch(self) -> Path:
        return emptied(self.root / "scratch")

    def generate(self, script: Path, folder: Path, seconds: float) -> Outcome:
        """Runs a shell script that calls this tree's generators."""
        path = f"{self.root}:{self.root}/tests/support:{os.environ['PATH']}"
        return run(["bash", "-c", f'ulimit -v {MAX_GENERATOR_KILOBYTES} && . "$0"', script],
                   folder, seconds, {"PATH": path})

    def run_test(self, test: str, **variables: str) -> Outcome:
        program = f"tests/{test}.test"
        if test.startswith(UNIT):
            program, variables["CK_RUN_SUITE"] = "tests/unit-tests", test.removeprefix(UNIT)
            if (outcome := self.make(program)).status != 0:
                return outcome
        return run([self.root / program], self.root, TEST_SECONDS,
                   {"abs_top_srcdir": str(self.root), "abs_top_builddir": str(self.root),
                    "TMPDIR": variables.get("TMPDIR") or str(self.scratch()), **variables})

    @contextmanager
    def with_fault(self, mutant: Mutant) -> Iterator[None]:
        file = self.root / mutant.path
        file.write_text(mutant.text(), encoding="utf-8")
        try:
            yield
        finally:
            file.write_text(mutant.source, encoding="utf-8")
