"""fksgen's benchmark. Prints Markdown, and draws chart.svg in its working directory."""

import argparse
from pathlib import Path
from typing import List

import chart
import lookups
from contenders import FLOOR, OURS, PEERS, TEXTBOOK
from costs import SECTIONS
from queries import load_workload
from summary import print_summary
from tools import Setup, Unavailable, need
from workloads import KEY_SETS

CONTENDERS = [*OURS, *PEERS, *TEXTBOOK, FLOOR]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("."), help="where fksgen was built")
    parser.add_argument("--baseline", type=Path, help="another build of fksgen, to compare with")
    parser.add_argument("--work", type=Path, help="for files and caches (default BUILD/bench-work)")
    parser.add_argument("--compilers", default="gcc,clang")
    parser.add_argument("--rounds", type=int, default=7, help="turns that each contender takes")
    parser.add_argument("--against", help="only these contenders, as in gperf,abseil")
    parser.add_argument("parts", nargs="*", help="default all: " + " ".join([*KEY_SETS, *SECTIONS]))
    arguments = parser.parse_args()
    for part in arguments.parts:
        if part not in KEY_SETS and part not in SECTIONS:
            parser.error(f"unknown part {part}")
    for name in arguments.against.split(",") if arguments.against else []:
        if name not in (contender.name for contender in CONTENDERS):
            parser.error(f"unknown contender {name}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    setup = Setup(
        build,
        arguments.baseline and arguments.baseline.resolve(),
        (arguments.work or build / "bench-work").resolve(),
        arguments.compilers.split(","),
        arguments.rounds,
    )
    setup.work.mkdir(parents=True, exist_ok=True)
    contenders = [
        contender
        for contender in CONTENDERS
        if not arguments.against or contender.name in ["fksgen", *arguments.against.split(",")]
    ]

    rows: List[lookups.Row] = []
    for part in arguments.parts or [*KEY_SETS, *SECTIONS]:
        try:
            if part in SECTIONS:
                SECTIONS[part](setup)
                continue
            workload = load_workload(setup, part)
            for compiler in setup.compilers:
                rows += lookups.measure(setup, contenders, part, workload, need(compiler))
        except Unavailable as reason:
            print(f"\nSkipped (the rest of) {part}: {reason}")
    if rows:
        print_summary(rows, setup.compilers)
        chart.draw(rows, setup.work / "chart.svg")


if __name__ == "__main__":
    main()
