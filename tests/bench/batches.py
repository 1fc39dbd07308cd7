"""How much faster NAME_contains_many is than a loop over NAME_contains."""

import ctypes
import functools
from typing import Dict, List

from contenders import build, fksgen
from queries import KeyArray, Packed, load_workload
from timing import TWIN, Loop, Ratio, Times, load, race, scatter_of
from tools import HERE, Setup, need, print_heading, print_row

TABLES = [
    ("words-663473", ()),
    ("words-663473", ("--tune=hits",)),
    ("words-400000-any-case", ()),
    ("words-150000", ()),
    ("long-keys-300000", ()),
    ("codes-500000", ()),
]


def time_stream(setup: Setup, libraries: List[ctypes.CDLL], stream: Packed) -> Times:
    queries = KeyArray(stream)
    columns = (queries.items[::2], queries.items[1::2])
    found = ctypes.create_string_buffer(queries.count)
    arguments = [ctypes.c_void_p(column.buffer_info()[0]) for column in columns]
    loops: List[Loop] = []
    for name, function in (
        ("fksgen", libraries[0].bench_many),
        ("loop", libraries[0].bench_loop),
        (TWIN, libraries[1].bench_many),
    ):
        loop = functools.partial(function, *arguments, ctypes.c_size_t(queries.count), found)
        ctypes.memset(found, 2, queries.count)
        loop()
        if found.raw != stream.found:
            raise SystemExit(f"{name} gave a wrong answer in a batch")
        loops.append(([name], loop))
    return race(loops, queries.count, setup.rounds)


def batches(setup: Setup) -> None:
    title = "--batch: times as fast as a loop (ns a query)"
    print_heading(title, "table", "compiler", *setup.streams, "noise")
    for name, options in TABLES:
        workload = load_workload(setup, name)
        source = fksgen("--contains-only", "--batch", *options)(setup, workload.key_set)
        for compiler in setup.compilers:
            path = build(setup, source, need(compiler), HERE / "batch.c")
            libraries = [load(path), load(path)]
            races: Dict[str, Times] = {
                stream: time_stream(setup, libraries, workload.streams[stream])
                for stream in setup.streams
            }
            scatter = scatter_of(races.values())
            cells = (
                f"{Ratio(times['loop'] / times['fksgen'], scatter)} ({times['fksgen']:.0f})"
                for times in races.values()
            )
            noise = Ratio(1, scatter).noise
            print_row(" ".join([name, *options]), compiler, *cells, f"{noise:.0%}")
