"""Tests that run whole."""

import shlex
import sys
from pathlib import Path

from findings import Findings
from tree import GENERATORS, PRINTERS, Tree, emptied, require

REPLAY_SECONDS = 10
TEST_SECONDS = 60


class Program:
    """A test that is linked with the generator's code. It runs if any output has changed."""

    def __init__(self, original: Tree, test: str) -> None:
        self.test = test
        require(original.make(test), test)
        require(original.run_test(test), test)

    def examine(self, tree: Tree, findings: Findings) -> None:
        if not findings.changed:
            return
        if (outcome := tree.make(self.test)).status == 0:
            outcome = tree.run_test(self.test, TEST_SECONDS)
        if outcome.status != 0:
            findings.killer = f"{Path(self.test).name}: {outcome.reason()}"


class Script:
    """Its calls of the generators are recorded once and replayed for each mutant, so it runs only
    if it would be given other bytes."""

    def __init__(self, original: Tree, work: Path, test: str) -> None:
        self.test = test
        self.store = emptied(work / "calls" / Path(test).name)
        recorders = emptied(work / "recorders")
        (recorders / "tests/support").mkdir(parents=True)
        for printer in PRINTERS:
            (recorders / printer).symlink_to(original.root / printer)
        for program in GENERATORS:
            command = [sys.executable, str(original.root / "tests/mutants/record.py"),
                       str(self.store), str(original.root / program)]
            (recorders / program).write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n')
            (recorders / program).chmod(0o755)
        require(original.run_test(test, abs_top_builddir=str(recorders)), test)

        (self.store / "replay").write_text(f"""
            for call in {shlex.quote(str(self.store))}/*/; do
                number=$((number + 1))
                cp -R "$call/files" $number
                (cd $number && . "$call/command" <"$call/stdin" >../$number.out 2>&1)
                echo $? >>$number.out
            done""")
        self.outputs = self.replay(original)

    def replay(self, tree: Tree) -> dict[Path, int]:
        folder = tree.scratch()
        tree.generate(self.store / "replay", folder, REPLAY_SECONDS)
        return {file.relative_to(folder): hash(file.read_bytes())
                for file in folder.rglob("*") if file.is_file()}

    def examine(self, tree: Tree, findings: Findings) -> None:
        outputs = self.replay(tree)
        changed = sum(outputs.get(file) != self.outputs.get(file)
                      for file in outputs | self.outputs)
        findings.changed += changed
        if changed and (outcome := tree.run_test(self.test, TEST_SECONDS)).status != 0:
            findings.killer = f"{Path(self.test).name}: {outcome.reason()}"
