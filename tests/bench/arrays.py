"""NAME_SEARCH beside the other ways to search an array of structs."""

import ctypes
import functools
import itertools
import statistics
from dataclasses import replace
from typing import Dict, List, Tuple

from contenders import GPERF_DEFAULT, MAP, Source, build, fksgen, gperf, included
from queries import KeyArray, load_workload
from timing import TWIN, Loop, Ratio, Times, load, mean_of, race, scatter_of
from tools import HERE, Setup, generate, need, print_heading, print_row, write_lines
from workloads import ARRAY_KINDS, ARRAY_SIZES, KeySet, array_set_name

# A strcmp loop over a large array is too slow for a whole stream.
QUERIES = 50_000
STREAMS = ("hits", "misses")
RIVALS = {
    "loop": "strcmp loop",
    "bsearch": "bsearch",
    GPERF_DEFAULT: "gperf -t, default",
    "gperf": "gperf -t, best",
    "get": "NAME_get_str",
    "inline": "keys inside the rows",
}


def ways(setup: Setup, key_set: KeySet) -> List[Tuple[List[str], Source]]:
    """The array is sorted, for bsearch. Each row's value is its key's index."""
    rows = sorted(enumerate(key_set.strings), key=lambda row: key_set.canonical(row[1]))
    lines = (b'{"%s", %d},' % (key, index) for index, key in rows)
    head = b"static const struct row rows[] = {"
    array = write_lines(setup.work / "rows.c", [head, *lines, b"};"])
    flags = [f'-DROWS="{included(setup, array)}"', *["-DIGNORE_CASE"] * key_set.ignore_case]
    plain = Source(HERE / "array_lookup.c", flags)

    def using(table: Source, *more: str) -> Source:
        path = included(setup, table.path)
        return replace(plain, flags=[*flags, f'-DTABLE="{path}"', *table.flags, *more])

    header = setup.work / "table.h"
    options = ["--name=table", "--search-array=rows.name", *["--ignore-case"] * key_set.ignore_case]
    generate(setup.fksgen, *options, array, "-o", header)
    search = using(Source(header), "-DBY_SEARCH_MACRO")
    # A key inside its row never has the table's own pointer, so each hit costs a strcmp.
    name_size = max(map(len, key_set.strings)) + 1
    return [
        (["fksgen"], search),
        (["loop"], plain),
        (["bsearch"], replace(plain, flags=[*flags, "-DBY_BSEARCH"])),
        (["gperf", GPERF_DEFAULT], using(gperf("-t")(setup, key_set))),
        (["gperf"], using(gperf("-t", "-l")(setup, key_set))),
        (["get"], using(fksgen("--static", "--c-strings", *MAP)(setup, key_set), "-DBY_MAP")),
        (["inline"], replace(search, flags=[*search.flags, f"-DNAME_SIZE={name_size}"])),
        ([TWIN], search),
    ]


def time_streams(setup: Setup, name: str, compiler: str) -> Dict[str, Times]:
    workload = load_workload(setup, name)
    libraries = [
        (names, load(build(setup, source, compiler, HERE / "array_loop.c")))
        for names, source in ways(setup, workload.key_set)
    ]
    cases = ctypes.create_string_buffer(QUERIES)
    races = {}
    for stream in STREAMS:
        queries = KeyArray(workload.streams[stream])
        arguments = (queries.arguments[0], ctypes.c_size_t(QUERIES), cases)
        loops: List[Loop] = []
        for names, library in libraries:
            library.bench_values(*arguments)
            if cases.raw != workload.streams[stream].answers[:QUERIES]:
                raise SystemExit(f"{names[0]} gave a wrong answer for {name}")
            loops.append((names, functools.partial(library.bench_values, *arguments)))
        races[stream] = race(loops, QUERIES, setup.rounds)
    return races


def arrays(setup: Setup) -> None:
    print_heading(
        "NAME_SEARCH: times as fast", "rows", "case", "queries", "ns", *RIVALS.values(), "noise"
    )
    for ignore_case, size in itertools.product((False, True), ARRAY_SIZES):
        runs = [
            time_streams(setup, array_set_name(kind, size, ignore_case), need(compiler))
            for kind in ARRAY_KINDS
            for compiler in setup.compilers
        ]
        scatter = scatter_of(times for run in runs for times in run.values())
        for stream in STREAMS:
            races = [run[stream] for run in runs]
            means = [
                mean_of([Ratio(times[rival] / times["fksgen"], scatter) for times in races])
                for rival in RIVALS
            ]
            print_row(
                str(size),
                "ignored" if ignore_case else "exact",
                stream,
                f"{statistics.geometric_mean(times['fksgen'] for times in races):.0f}",
                *map(str, means),
                f"{means[0].noise:.0%}",
            )
