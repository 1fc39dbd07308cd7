"""Times lookups, after checking every answer."""

import array
import ctypes
import itertools
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Dict, List, Sequence, Tuple

from contenders import FLOOR, Contender, build
from tools import Setup, Unavailable, print_heading, print_row
from workloads import Key, KeySet, streams

ROUNDS = 7
MODES = ("sum", "branch")
# A configuration this many times slower than the leader is not timed again in a row.
HOPELESS = 4


@dataclass(frozen=True)
class Row:
    compiler: str
    key_set: str
    integers: bool
    stream: str
    mode: str
    nanoseconds: Dict[str, float]


class KeyArray:
    """An array of bench_key, and the text behind it."""

    def __init__(self, keys: Sequence[Key]) -> None:
        strings = [key for key in keys if isinstance(key, bytes)]
        if strings:
            self.text = ctypes.create_string_buffer(b"\0".join(strings) + bytes(64))
            starts = itertools.accumulate(
                (len(key) + 1 for key in strings), initial=ctypes.addressof(self.text)
            )
            self.items = array.array(
                "L", itertools.chain.from_iterable(zip(starts, map(len, strings)))
            )
        else:
            self.items = array.array("I", (key for key in keys if isinstance(key, int)))
        self.arguments = (ctypes.c_void_p(self.items.buffer_info()[0]), ctypes.c_size_t(len(keys)))


def load(path: Path, keys: KeyArray) -> ctypes.CDLL:
    # Key sets can share a shared object, and each needs its own copy of the variables in it.
    private = path.with_name(f"loaded-{time.monotonic_ns()}.so")
    private.write_bytes(path.read_bytes())
    library = ctypes.CDLL(str(private))
    private.unlink()
    if hasattr(library, "bench_build"):
        library.bench_build(*keys.arguments)
    return library


def check_answers(name: str, library: ctypes.CDLL, queries: KeyArray, expected: bytes) -> None:
    answers = ctypes.create_string_buffer(len(expected))
    library.bench_answers(*queries.arguments, answers)
    if answers.raw != expected:
        raise SystemExit(f"{name} gave a wrong answer")


def time_row(
    libraries: List[Tuple[str, ctypes.CDLL]], queries: KeyArray, mode: str
) -> Dict[str, float]:
    """Contenders take turns, so that a slow moment on the machine hits them alike."""
    best = [float("inf")] * len(libraries)
    for turn in range(ROUNDS):
        leader = min(taken for taken, (name, _) in zip(best, libraries) if name != FLOOR.name)
        for i, (_, library) in enumerate(libraries):
            if turn >= 2 and best[i] > HOPELESS * leader:
                continue
            loop = getattr(library, f"bench_{mode}")
            # The first pass brings this table back into the cache.
            for _ in range(2):
                start = time.perf_counter_ns()
                loop(*queries.arguments)
                best[i] = min(
                    best[i], (time.perf_counter_ns() - start) / queries.arguments[1].value
                )
    times: Dict[str, float] = {}
    for (name, _), taken in zip(libraries, best):
        times[name] = min(taken, times.get(name, taken))
    return times


def measure(
    setup: Setup, contenders: Sequence[Contender], name: str, key_set: KeySet, compiler: str
) -> List[Row]:
    members = {key_set.canonical(key) for key in key_set.keys}
    keys = KeyArray(sorted(members))
    libraries = []
    skipped = {}
    for contender in contenders:
        try:
            libraries.append(
                (contender.name, load(build(setup, contender, key_set, compiler), keys))
            )
        except Unavailable as reason:
            skipped[contender.name] = reason

    columns = list(dict.fromkeys(column for column, _ in libraries))
    print_heading(f"{name}, {compiler}: nanoseconds a lookup", "queries", *columns)
    rows = []
    for stream_name, stream in streams(key_set).items():
        queries = KeyArray(stream)
        expected = bytes(key_set.canonical(query) in members for query in stream)
        for column, library in libraries:
            if column != FLOOR.name:
                check_answers(column, library, queries, expected)
        for mode in MODES:
            times = time_row(libraries, queries, mode)
            print_row(f"{stream_name}, {mode}", *(f"{times[column]:.1f}" for column in columns))
            rows.append(Row(compiler, name, key_set.integers, stream_name, mode, times))
    if skipped:
        print("\nSkipped: " + "; ".join(f"{who} ({why})" for who, why in skipped.items()))
    return rows
