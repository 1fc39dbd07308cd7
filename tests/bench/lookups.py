"""Times lookups, after checking every answer."""

import ctypes
from dataclasses import dataclass
from functools import partial
from typing import List, Sequence

from contenders import FLOOR, Contender, build_loops, chosen
from queries import KeyArray, Workload, pack
from timing import Ratio, Times, load, race, scatter_of
from tools import Setup, Unavailable, print_heading, print_row, print_skipped

USES = ("sum", "branch", "switch")


@dataclass(frozen=True)
class Row:
    compiler: str
    key_set: str
    integers: bool
    stream: str
    use: str
    nanoseconds: Times
    scatter: float  # that of all the rows of this key set and compiler

    def ratio(self, rival: str, ours: str = "fksgen") -> Ratio:
        """Above 1, `ours` is faster."""
        return Ratio(self.nanoseconds[rival] / self.nanoseconds[ours], self.scatter)

    @property
    def label(self) -> str:
        return f"{self.key_set}, {self.stream}, {self.use}, {self.compiler}"


def takes_part(contender: Contender, use: str) -> bool:
    return bool(contender.value_of) == (use == "switch")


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
        if not any(takes_part(contender, use) for use in setup.uses):
            continue
        try:
            library = load(build_loops(setup, contender, key_set, compiler))
        except Unavailable as reason:
            skipped[contender.name] = reason
            continue
        if hasattr(library, "bench_build"):
            library.bench_build(*members.arguments)
        libraries.append((contender, library))

    columns = list(dict.fromkeys(each for who, _ in libraries for each in who.names))
    print_heading(f"{name}, {compiler}: nanoseconds a lookup", "queries", *columns)
    races = {}
    for stream_name, stream in streams.items():
        queries = dict.fromkeys(columns, KeyArray(stream))
        if key_set.integers:
            queries[FLOOR] = KeyArray(pack(list(stream.answers), stream.answers))
        for contender, library in libraries:
            expected = stream.answers if contender.value_of else stream.found
            check_answers(contender.name, library, queries[contender.name], expected)
        for use in setup.uses:
            loops = [
                (who.names, partial(library[f"bench_{use}"], *queries[who.name].arguments))
                for who, library in libraries
                if takes_part(who, use)
            ]
            times = race(loops, len(stream.answers), setup.rounds)
            cells = (f"{times[column]:.2f}" if column in times else "-" for column in columns)
            print_row(f"{stream_name}, {use}", *cells)
            races[stream_name, use] = times
    print_skipped(skipped)
    scatter = scatter_of(races.values())
    return [
        Row(compiler, name, key_set.integers, stream_name, use, times, scatter)
        for (stream_name, use), times in races.items()
    ]
