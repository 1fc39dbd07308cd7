"""Times lookups, after checking every answer."""

import ctypes
import functools
from dataclasses import dataclass
from typing import Dict, List, Sequence

from contenders import FLOOR, Contender, build_loops, chosen
from queries import KeyArray, Workload, pack
from timing import load, race
from tools import Setup, Unavailable, print_heading, print_row, print_skipped

USES = ("sum", "branch")


@dataclass(frozen=True)
class Row:
    compiler: str
    key_set: str
    integers: bool
    stream: str
    use: str
    nanoseconds: Dict[str, float]

    @property
    def label(self) -> str:
        return f"{self.key_set}, {self.stream}, {self.use}, {self.compiler}"


def check_answers(name: str, library: ctypes.CDLL, queries: KeyArray, expected: bytes) -> None:
    answers = ctypes.create_string_buffer(len(expected))
    library.bench_answers(*queries.arguments, answers)
    if answers.raw != expected:
        raise SystemExit(f"{name} gave a wrong answer")


def measure(
    setup: Setup, contenders: Sequence[Contender], name: str, workload: Workload, compiler: str
) -> List[Row]:
    key_set = workload.key_set
    streams = {kind: stream for kind, stream in workload.streams.items() if kind in setup.streams}
    if not streams:
        raise Unavailable("it has none of the chosen streams")
    members = KeyArray(workload.members)
    libraries = []
    skipped = {}
    for contender in chosen(setup, contenders):
        try:
            library = load(build_loops(setup, contender, key_set, compiler))
        except Unavailable as reason:
            skipped[contender.name] = reason
            continue
        if hasattr(library, "bench_build"):
            library.bench_build(*members.arguments)
        libraries.append((contender.name, library))

    columns = list(dict.fromkeys(column for column, _ in libraries))
    print_heading(f"{name}, {compiler}: nanoseconds a lookup", "queries", *columns)
    rows = []
    for stream_name, stream in streams.items():
        queries = dict.fromkeys(columns, KeyArray(stream))
        if key_set.integers:
            queries[FLOOR.name] = KeyArray(pack(list(stream.answers), stream.answers))
        for column, library in libraries:
            check_answers(column, library, queries[column], stream.answers)
        for use in setup.uses:
            loops = [
                (column, functools.partial(library[f"bench_{use}"], *queries[column].arguments))
                for column, library in libraries
            ]
            times = race(loops, len(stream.answers), setup.rounds)
            print_row(f"{stream_name}, {use}", *(f"{times[column]:.2f}" for column in columns))
            rows.append(Row(compiler, name, key_set.integers, stream_name, use, times))
    print_skipped(skipped)
    return rows
