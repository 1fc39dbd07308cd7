"""fksgen's benchmark. Prints Markdown, and draws chart.svg in its working directory."""

import argparse
from pathlib import Path
from typing import List

import chart
import lookups
from contenders import BASELINES, FLOOR, OURS, PEERS
from costs import SECTIONS
from summary import print_summary
from tools import Setup, Unavailable, need
from workloads import KEY_SETS


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("."), help="where fksgen was built")
    parser.add_argument("--compilers", default="gcc,clang")
    parser.add_argument("--against", help="only these contenders, as in gperf,abseil")
    parser.add_argument("parts", nargs="*", help="default all: " + " ".join([*KEY_SETS, *SECTIONS]))
    arguments = parser.parse_args()
    for part in arguments.parts:
        if part not in KEY_SETS and part not in SECTIONS:
            parser.error(f"unknown part {part}")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    setup = Setup(build, build / "bench-work")
    setup.work.mkdir(exist_ok=True)
    compilers = arguments.compilers.split(",")
    contenders = [
        contender
        for contender in [*OURS, *PEERS, *BASELINES, FLOOR]
        if not arguments.against or contender.name in ["fksgen", *arguments.against.split(",")]
    ]

    rows: List[lookups.Row] = []
    for part in arguments.parts or [*KEY_SETS, *SECTIONS]:
        try:
            if part in SECTIONS:
                SECTIONS[part](setup)
                continue
            key_set = KEY_SETS[part]()
            for compiler in compilers:
                rows += lookups.measure(setup, contenders, part, key_set, need(compiler))
        except Unavailable as reason:
            print(f"\nSkipped (the rest of) {part}: {reason}")
    if rows:
        print_summary(rows, compilers)
        chart.draw(rows, setup.work / "chart.svg")


if __name__ == "__main__":
    main()
