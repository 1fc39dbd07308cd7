"""fksgen's benchmark. Prints Markdown, and draws chart.svg in its working directory."""

import argparse
import contextlib
import os
import subprocess
import sys
from pathlib import Path
from typing import Callable, Iterable, List

import arrays
import batches
import chart
import costs
import lookups
import microcontrollers
import prefixes
import programs
import sizes
from contenders import FLOORS, OURS, PEERS, TEXTBOOK, TWINS
from queries import load_workload
from summary import print_means, print_summary
from timing import TWIN
from tools import Setup, Unavailable, need
from workloads import INTEGER_SETS, KEY_SETS, STREAMS, STRING_SETS

CONTENDERS = [*OURS, *PEERS, *TEXTBOOK, *FLOORS, *TWINS]
SECTIONS = {
    "lexer": programs.lexer,
    "header-parser": programs.header_parser,
    "prefixes": prefixes.prefixes,
    "arrays": arrays.arrays,
    "batch": batches.batches,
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
WITHOUT_AVX512 = "glibc.cpu.hwcaps=-AVX512VL,-AVX512BW,-AVX512F"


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
    parser.add_argument("--rounds", type=int, default=21, help="turns that each contender takes")
    parser.add_argument("--means-only", action="store_true", help="print no single lookup rows")
    add_subset(parser, "--against", (entry.name for entry in CONTENDERS + programs.CONTENDERS))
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


def repeat_without_avx512(setup: Setup, parts: List[str]) -> None:
    """gperf calls strcmp, whose speed depends much on these routines. glibc chooses them when a
    process starts, so this takes a new one."""
    cpu = Path("/proc/cpuinfo")
    if not (parts and "gperf" in setup.contenders and cpu.exists() and "avx512" in cpu.read_text()):
        return
    print("\n## The same with glibc's AVX-512 routines switched off", flush=True)
    against = [name for name in ("gperf", "hits", "fksgen-gperf") if name in setup.contenders]
    lists = {"compilers": setup.compilers, "streams": setup.streams, "uses": setup.uses}
    subprocess.run(
        [sys.executable, "-B", __file__, "--means-only", f"--build={setup.build}"]
        + [f"--work={setup.work}", f"--rounds={setup.rounds}", "--against=" + ",".join(against)]
        + [f"--{option}={','.join(values)}" for option, values in lists.items()]
        + parts,
        env={**os.environ, "GLIBC_TUNABLES": WITHOUT_AVX512},
        check=True,
    )


def main() -> None:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    setup = Setup(
        build=build,
        baseline=arguments.baseline and arguments.baseline.resolve(),
        work=(arguments.work or build / "bench-work").resolve(),
        compilers=arguments.compilers.split(","),
        rounds=arguments.rounds,
        contenders=["fksgen", TWIN, *arguments.against],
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
                with contextlib.redirect_stdout(None if arguments.means_only else sys.stdout):
                    rows += lookups.measure(setup, CONTENDERS, part, workload, need(compiler))
        except Unavailable as reason:
            print(f"\nSkipped (the rest of) {part}: {reason}")
    if rows and arguments.means_only:
        print_means(rows)
    elif rows:
        print_summary(rows)
        chart.draw(rows, setup.work / "chart.svg")
        repeat_without_avx512(setup, [part for part in dict.fromkeys(parts) if part in STRING_SETS])


if __name__ == "__main__":
    main()
