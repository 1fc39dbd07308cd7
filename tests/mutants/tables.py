"""The tables of the tests that use support/tables.sh, kept so that each can be made again.
Only those that a mutant changes are compiled and checked, the smallest first."""

import filecmp
import random
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from findings import Findings
from tree import Outcome, Tree, emptied, require, run

FIRST_BATCH = 4
LARGEST_BATCH = 64
# Unless the run is thorough, a mutant's tables from one group are checked up to this much C.
QUICK_BYTES = 300_000
COMPILED_BYTES_PER_SECOND = 50_000


@dataclass(frozen=True)
class Group:
    """Tables of one test and of like size."""
    test: str
    store: Path
    magnitude: int
    names: list[str]


class Tables:
    def __init__(self, original: Tree, work: Path, tests: set[str]) -> None:
        self.original = original
        self.sound: set[Path] = set()
        self.groups = sorted((group for test in sorted(tests) for group in self.collect(work, test)),
                             key=lambda group: group.magnitude)

    def collect(self, work: Path, test: str) -> list[Group]:
        store = emptied(work / "tables" / Path(test).name)
        require(self.original.run_test(test, TABLE_STORE=str(store)), test)
        by_magnitude = defaultdict(list)
        for table in sorted(store.glob("*.c")):
            by_magnitude[max(table.stat().st_size.bit_length() // 3, 5)].append(table.stem)
        if not by_magnitude:
            raise SystemExit(f"mutants: {test} stores no tables")
        for names in by_magnitude.values():
            random.Random(0).shuffle(names)
        return [Group(test, store, magnitude, names) for magnitude, names in by_magnitude.items()]

    def examine(self, tree: Tree, tests: tuple[str, ...], findings: Findings,
                thorough: bool) -> None:
        for group in (group for group in self.groups if group.test in tests):
            folder = tree.scratch()
            start, size, checked_bytes = 0, FIRST_BATCH, 0
            while start < len(group.names) and not findings.killer:
                names = group.names[start:start + size]
                start, size = start + size, min(size * 4, LARGEST_BATCH)
                batch = []
                for name in self.changed(tree, group.store, names, folder, findings):
                    if thorough or checked_bytes < QUICK_BYTES:
                        batch.append(name)
                        checked_bytes += (folder / f"{name}.c").stat().st_size
                    else:
                        findings.unchecked += 1
                if batch:
                    self.check(group.store, batch, folder, findings)
            if findings.killer:
                return

    def changed(self, tree: Tree, store: Path, names: list[str], folder: Path,
                findings: Findings) -> list[str]:
        """Makes the tables in `folder`, and names those that differ from the stored ones."""
        for name in names:
            for file in store.glob(f"{name}.*"):
                if file.suffix != ".c":
                    (folder / file.name).symlink_to(file)
        script = folder / "make-all"
        script.write_text("set -e\n" + "".join(f". ./{name}.sh\n" for name in names))
        largest = max((store / f"{name}.c").stat().st_size for name in names)
        outcome = tree.generate(script, folder, 5 + largest / 1e6)
        if outcome.status != 0:
            findings.killer = f"{store.name}: {outcome.reason()}"
            return []
        changed = [name for name in names
                   if not filecmp.cmp(store / f"{name}.c", folder / f"{name}.c", shallow=False)]
        findings.changed += len(changed)
        return changed

    def check(self, store: Path, names: list[str], folder: Path, findings: Findings) -> None:
        seconds = 5 + sum((store / f"{name}.c").stat().st_size
                          for name in names) / COMPILED_BYTES_PER_SECOND
        outcome = self.ask_oracle(folder, names, folder, seconds)
        if outcome.status == 0:
            return
        findings.killer = f"{store.name}: {outcome.reason()}"
        # A table that fails anyway would seem to kill every mutant.
        if doubtful := [name for name in names if store / name not in self.sound]:
            require(self.ask_oracle(store, doubtful, folder, seconds), store.name)
            self.sound.update(store / name for name in doubtful)

    def ask_oracle(self, source: Path, names: list[str], folder: Path, seconds: float) -> Outcome:
        return run([self.original.root / "tests/mutants/check-tables",
                    *(source / name for name in names)], folder, seconds,
                   {"abs_top_srcdir": str(self.original.root),
                    "abs_top_builddir": str(self.original.root), "TMPDIR": str(folder)})
