"""Puts small faults into the generator, one at a time, and lists those that no test notices.

  unbuilt    the generator does not compile
  killed     a test fails, or passes its time limit
  survived   the tests that bear on the file pass; bearing.py says which those are

'make mutants MUTANTS_FLAGS=...' runs this, on a copy of the source in mutants-work/.
Each verdict is added to mutants-work/results as it is reached. Tables are compiled for this
machine alone, so a fault in a branch for another compiler or machine survives."""

import argparse
import os
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from queue import SimpleQueue

from bearing import tests_for
from findings import SURVIVED, VERDICTS, Findings
from rules import Mutant, mutants_of
from tables import Tables
from tree import GENERATORS, Tree, require

SUFFIXES = (".c", ".h", ".in")
FOLDERS = ["src/input", "src/request", "src/syntax", "src/fks", "src/emit", "templates"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("paths", nargs="*", default=FOLDERS, metavar="PATH[:LINE]",
        help=f"files or folders to mutate (default: {' '.join(FOLDERS)})")
    add("--sample", type=int, metavar="N", help="try only N mutants of each PATH")
    add("--seed", type=int, default=0, help="draw another sample")
    add("--again", choices=VERDICTS, action="append",
        help="try only the mutants that last had this verdict")
    add("--thorough", action="store_true",
        help="check every table that a mutant changes, not only some of each size")
    add("--list", action="store_true", help="print the mutants, and try none")
    add("--jobs", type=int, default=os.cpu_count() or 1, metavar="N")
    add("--work", type=Path, required=True, help="the folder that holds the copy, as source/")
    return parser.parse_args()


def mutants_at(root: Path, place: str) -> list[Mutant]:
    path, _, line = place.partition(":")
    files = sorted((root / path).rglob("*")) if (root / path).is_dir() else [root / path]
    mutants = [mutant for file in files if file.suffix in SUFFIXES and file.is_file()
               for mutant in mutants_of(str(file.relative_to(root)), file.read_text("utf-8"))
               if not line or str(mutant).startswith(f"{mutant.path}:{line}:")]
    if not mutants:
        raise SystemExit(f"mutants: nothing to mutate in {place}")
    return mutants


def choose(root: Path, place: str, results: Path, arguments: argparse.Namespace) -> list[Mutant]:
    mutants = mutants_at(root, place)
    if arguments.again:
        rows = [line.split("\t") for line in results.read_text("utf-8").splitlines()]
        latest = {row[1]: row[0] for row in rows}
        mutants = [mutant for mutant in mutants if latest.get(str(mutant)) in arguments.again]
    if arguments.sample is not None and arguments.sample < len(mutants):
        # They stay in order, as a change of file costs a compilation.
        drawn = random.Random(arguments.seed).sample(range(len(mutants)), arguments.sample)
        mutants = [mutants[number] for number in sorted(drawn)]
    return mutants


class Laboratory:
    def __init__(self, original: Tree, work: Path, mutants: list[Mutant],
                 arguments: argparse.Namespace) -> None:
        original.set_up(arguments.jobs)
        self.original = original
        self.thorough: bool = arguments.thorough
        self.tables = Tables(original, work, {test for mutant in mutants
                                              for test in tests_for(mutant.path).tables})
        self.sound_tests: set[str] = set()
        self.idle_trees: SimpleQueue[Tree] = SimpleQueue()
        for job in range(arguments.jobs):
            self.idle_trees.put(original.copy(work / f"job{job}"))

    def run_whole(self, tree: Tree, test: str, findings: Findings) -> None:
        outcome = tree.run_test(test)
        if outcome.status == 0:
            self.sound_tests.add(test)
            return
        findings.killer = f"{test}: {outcome.reason()}"
        # A test that fails anyway would seem to kill every mutant.
        if test not in self.sound_tests:
            require(self.original.run_test(test, TMPDIR=str(tree.scratch())), test)
            self.sound_tests.add(test)

    def examine(self, mutant: Mutant) -> Findings:
        tests = tests_for(mutant.path)
        tree = self.idle_trees.get()
        try:
            with tree.with_fault(mutant):
                if tree.make(*GENERATORS).status != 0:
                    return Findings(built=False)
                findings = Findings()
                self.tables.examine(tree, tests.tables, findings, self.thorough)
                for test in tests.whole:
                    if not findings.killer:
                        self.run_whole(tree, test, findings)
                return findings
        finally:
            self.idle_trees.put(tree)


def summarise(found: dict[Mutant, Findings], chosen: dict[str, list[Mutant]]) -> None:
    for mutants in chosen.values():
        for mutant in mutants:
            if found[mutant].verdict() == SURVIVED:
                print(f"{mutant}: survived\n    {mutant.line()}")
    for place, mutants in chosen.items():
        counts = Counter(found[mutant].verdict() for mutant in mutants)
        print(f"{place}:", ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS))


def main() -> None:
    arguments = parse_arguments()
    work = arguments.work.resolve()
    original, results = Tree(work / "source"), work / "results"
    results.touch()
    chosen = {place: choose(original.root, place, results, arguments) for place in arguments.paths}
    mutants = [mutant for group in chosen.values() for mutant in group]
    if arguments.list:
        print(*mutants, sep="\n")
        return

    print(f"{len(mutants)} mutants", flush=True)
    laboratory = Laboratory(original, work, mutants, arguments)
    found = {}
    pool = ThreadPoolExecutor(arguments.jobs)
    try:
        tasks = {pool.submit(laboratory.examine, mutant): mutant for mutant in mutants}
        for task in as_completed(tasks):
            mutant = tasks[task]
            findings = found[mutant] = task.result()
            row = f"{findings.verdict()}\t{mutant}\t{findings.detail()}"
            print(f"{len(found)}/{len(mutants)} {row}", flush=True)
            with results.open("a", encoding="utf-8") as file:
                print(row, file=file)
    finally:
        pool.shutdown(cancel_futures=True)
    print()
    summarise(found, chosen)


if __name__ == "__main__":
    main()
