"""Puts small faults into the generator, one at a time, and lists those that no test notices.

  unbuilt    the generator does not compile
  unchanged  every output of the tests is the same, byte for byte: the fault is harmless, or no
             test reaches it
  killed     a test fails, or passes its time limit
  survived   some output differs, and the tests pass

'make mutants MUTANTS_FLAGS=...' runs this, on a copy of the source in mutants-work/.
Each verdict is added to mutants-work/results as it is reached. Tables are compiled with cc
alone, so a fault in a branch for another compiler or machine survives."""

import argparse
import os
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from queue import SimpleQueue

from findings import SURVIVED, UNCHANGED, VERDICTS, Findings
from rules import Mutant, mutants_of
from tables import Tables
from tree import GENERATORS, Tree
from whole_tests import Program, Script

SUFFIXES = (".c", ".h", ".in")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("paths", nargs="*", default=["src/fks", "src/emit", "templates"], metavar="PATH[:LINE]",
        help="files or folders to mutate (default: src/fks src/emit templates)")
    add("--sample", type=int, metavar="N", help="try only N mutants")
    add("--seed", type=int, default=0, help="draw another sample")
    add("--again", choices=VERDICTS, action="append",
        help="try only the mutants that last had this verdict")
    add("--thorough", action="store_true",
        help="check every table that a mutant changes, not only some of each size")
    add("--list", action="store_true", help="print the mutants, and try none")
    add("--jobs", type=int, default=os.cpu_count() or 1, metavar="N")
    add("--tables", type=str.split, required=True, help="the tests whose tables are checked")
    add("--whole", type=str.split, required=True, help="the tests that then run whole, in order")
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


def choose(root: Path, results: Path, arguments: argparse.Namespace) -> list[Mutant]:
    mutants = [mutant for place in arguments.paths for mutant in mutants_at(root, place)]
    if arguments.again:
        rows = [line.split("\t") for line in results.read_text("utf-8").splitlines()]
        latest = {row[1]: row[0] for row in rows}
        mutants = [mutant for mutant in mutants if latest.get(str(mutant)) in arguments.again]
    if arguments.sample is not None and arguments.sample < len(mutants):
        # They stay in order, as a change of file costs a compilation.
        places = random.Random(arguments.seed).sample(range(len(mutants)), arguments.sample)
        mutants = [mutants[place] for place in sorted(places)]
    return mutants


class Laboratory:
    def __init__(self, original: Tree, work: Path, arguments: argparse.Namespace) -> None:
        original.set_up(arguments.jobs)
        self.thorough: bool = arguments.thorough
        self.tables = Tables(original, work, arguments.tables)
        self.whole_tests: list[Script | Program] = [
            Script(original, work, test) if test.endswith(".test") else Program(original, test)
            for test in arguments.whole]
        self.idle_trees: SimpleQueue[Tree] = SimpleQueue()
        for job in range(arguments.jobs):
            self.idle_trees.put(original.copy(work / f"job{job}"))

    def examine(self, mutant: Mutant) -> Findings:
        tree = self.idle_trees.get()
        try:
            with tree.with_fault(mutant):
                if tree.make(*GENERATORS).status != 0:
                    return Findings(built=False)
                findings = Findings()
                self.tables.examine(tree, findings, self.thorough)
                for test in self.whole_tests:
                    if not findings.killer:
                        test.examine(tree, findings)
                return findings
        finally:
            self.idle_trees.put(tree)


def summarise(found: dict[Mutant, Findings], mutants: list[Mutant]) -> None:
    for verdict in (UNCHANGED, SURVIVED):
        for mutant in mutants:
            if found[mutant].verdict() == verdict:
                print(f"{mutant}: {verdict}\n    {mutant.line()}")
    counts = Counter(findings.verdict() for findings in found.values())
    print(", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS))


def main() -> None:
    arguments = parse_arguments()
    work = arguments.work.resolve()
    original, results = Tree(work / "source"), work / "results"
    results.touch()
    mutants = choose(original.root, results, arguments)
    if arguments.list:
        print(*mutants, sep="\n")
        return

    print(f"{len(mutants)} mutants; first, the tests run without any", flush=True)
    laboratory = Laboratory(original, work, arguments)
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
    summarise(found, mutants)


if __name__ == "__main__":
    main()
