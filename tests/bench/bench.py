"""fksgen's benchmark. Prints Markdown, and draws chart.svg in its working directory."""

import argparse
from pathlib import Path
from typing import Callable, Iterable, List

import chart
import costs
import lexer
import lookups
import microcontrollers
import sizes
from contenders import FLOORS, OURS, PEERS, TEXTBOOK
from queries import load_workload
from summary import print_summary
from tools import Setup, Unavailable, need
from workloads import INTEGER_SETS, KEY_SETS, STREAMS, STRING_SETS

CONTENDERS = [*OURS, *PEERS, *TEXTBOOK, *FLOORS]
SECTIONS = {
    "lexer": lexer.lexer,
    "sizes": sizes.sizes,
    **microcontrollers.SECTIONS,
    **costs.SECTIONS,
}
GROUPS = {
    "strings": [*STRING_SETS],
    "integers": [*INTEGER_SETS],
    "microcontrollers": [*microcontrollers.SECTIONS],
}
PARTS = [*KEY_SETS, *SECTIONS]


def one_of(names: List[str]) -> Callable[[str], str]:
    def parse(name: str) -> str:
        if name not in names:
            raise argparse.ArgumentTypeError(f"'{name}' is none of: {' '.join(names)}")
        return name

    return parse


def add_subset(parser: argparse.ArgumentParser, option: str, names: Iterable[str]) -> None:
    known = list(dict.fromkeys(names))
    parser.add_argument(
        option,
        type=lambda text: list(map(one_of(known), text.split(","))),
        default=known,
        metavar="NAME,...",
        help="only these of: " + " ".join(known),
    )


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("."), help="where fksgen was built")
    parser.add_argument("--baseline", type=Path, help="another build of fksgen, to compare with")
    parser.add_argument("--work", type=Path, help="for files and caches (default BUILD/bench-work)")
    parser.add_argument("--compilers", default="gcc,clang", help="default gcc,clang")
    parser.add_argument("--rounds", type=int, default=7, help="turns that each contender takes")
    add_subset(parser, "--against", (entry.name for entry in CONTENDERS + lexer.CONTENDERS))
    add_subset(parser, "--streams", STREAMS)
    add_subset(parser, "--uses", lookups.USES)
    parser.add_argument(
        "parts",
        nargs="*",
        type=one_of([*PARTS, *GROUPS]),
        help=f"default all: {' '.join(PARTS)}; or groups of them: {' '.join(GROUPS)}",
    )
    arguments = parser.parse_intermixed_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    for build in (arguments.build, arguments.baseline):
        if build and not (build / "fksgen").is_file():
            parser.error(f"there is no fksgen in {build}")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    setup = Setup(
        build=build,
        baseline=arguments.baseline and arguments.baseline.resolve(),
        work=(arguments.work or build / "bench-work").resolve(),
        compilers=arguments.compilers.split(","),
        rounds=arguments.rounds,
        contenders=["fksgen", *arguments.against],
        streams=arguments.streams,
        uses=arguments.uses,
    )
    setup.work.mkdir(parents=True, exist_ok=True)
    parts = [part for name in arguments.parts or PARTS for part in GROUPS.get(name, [name])]

    rows: List[lookups.Row] = []
    for part in dict.fromkeys(parts):
        try:
            if part in SECTIONS:
                SECTIONS[part](setup)
                continue
            workload = load_workload(setup, part)
            for compiler in setup.compilers:
                rows += lookups.measure(setup, CONTENDERS, part, workload, need(compiler))
        except Unavailable as reason:
            print(f"\nSkipped (the rest of) {part}: {reason}")
    if rows:
        print_summary(rows)
        chart.draw(rows, setup.work / "chart.svg")


if __name__ == "__main__":
    main()
