"""What a keyword lookup adds to a whole lexer, into which the compiler may inline it."""

import ctypes
import functools
import statistics
from dataclasses import replace
from typing import List, Tuple

from contenders import GPERF_INTERFACE, Contender, Source, build, chosen, fksgen, included
from timing import TWIN, Loop, Ratio, Times, load, mean_of, race, scatter_of
from tools import (
    HERE,
    Setup,
    Unavailable,
    generate,
    need,
    print_heading,
    print_row,
    print_skipped,
    run,
    write_lines,
)
from workloads import KeySet, c_files, c_keywords, identifiers

# As in lexer.c's enum token.
IDENTIFIER, FIRST_KEYWORD = 4, 5
# Where the lexer's loops fall in a cache line can move its time by more than a lookup takes, so
# each lexer is built at several offsets from one, and the mean counts.
OFFSETS = (0, 16, 32, 48)
NO_LOOKUP = "no lookup"
# Static, so that gperf's lookup can be inlined as freely as ours.
GPERF_DECLARATIONS = b"""%{
static inline const struct keyword *in_word_set(const char *str, size_t len);
%}
struct keyword { const char *name; int index; };
%%"""


def gperf(comparison: str, ours: bool = False) -> Contender:
    def source(setup: Setup, key_set: KeySet) -> Source:
        lines = [b"%s, %d" % (key, i) for i, key in enumerate(key_set.strings)]
        keys = write_lines(setup.work / "keys.gperf", [GPERF_DECLARATIONS, *lines])
        arguments = ["-C", "-I", "-t", comparison, str(keys)]
        path = setup.work / "table.c"
        path.write_bytes(
            generate(setup.fksgen_gperf, *arguments) if ours else run(need("gperf"), *arguments)
        )
        return Source(path, [GPERF_INTERFACE])

    return Contender("fksgen-gperf" if ours else "gperf", source)


def with_default(setup: Setup, key_set: KeySet) -> Source:
    lines = (b"%s\t%d" % (key, FIRST_KEYWORD + i) for i, key in enumerate(key_set.strings))
    keys = write_lines(setup.work / "keys.txt", lines)
    path = setup.work / "table.c"
    options = ["--name=table", "--static", "--value-type=int", f"--default={IDENTIFIER}"]
    generate(setup.fksgen, *options, keys, "-o", path)
    return Source(path, ["-DKINDS_ARE_VALUES"])


CONTENDERS = [
    Contender("fksgen", fksgen("--static")),
    Contender("baseline", fksgen("--static", baseline=True)),
    Contender("hits", fksgen("--static", "--tune=hits")),
    Contender("get", with_default),
    # A word does not end in a NUL here, so gperf's default needs -c to compare with strncmp.
    *(gperf(comparison, ours) for ours in (True, False) for comparison in ("-c", "-l")),
    Contender(TWIN, fksgen("--static")),
]


def including(setup: Setup, table: Source) -> Source:
    return Source(HERE / "lexer.c", [f'-DTABLE="{included(setup, table.path)}"', *table.flags])


def expected_words(keywords: List[bytes]) -> bytes:
    kinds = {key: FIRST_KEYWORD + i for i, key in enumerate(keywords)}
    return bytes(kinds.get(word, IDENTIFIER) for word in identifiers())


def at_offset(source: Source, offset: int) -> Source:
    """The padding lies before each function's entry, so it is never run."""
    return replace(source, flags=[*source.flags, f"-fpatchable-function-entry={offset},{offset}"])


def time_lexers(
    setup: Setup, lexers: List[Tuple[str, Source]], compiler: str, words: bytes
) -> List[Times]:
    """The times at each offset."""
    text = b"\n".join(c_files())
    kinds = ctypes.create_string_buffer(len(text))
    counts = set()
    races = []
    for offset in OFFSETS:
        loops: List[Loop] = []
        for name, source in lexers:
            library = load(build(setup, at_offset(source, offset), compiler))
            lex = functools.partial(library.bench_lex, text, kinds)
            count = lex()
            counts.add(count)
            found = kinds.raw[:count].translate(None, bytes(range(IDENTIFIER)))
            expected = bytes([IDENTIFIER]) * len(words) if name == NO_LOOKUP else words
            if found != expected or len(counts) > 1:
                raise SystemExit(f"the lexer with {name} gave wrong tokens")
            loops.append(([name], lex))
        races.append(race(loops, len(words), setup.rounds))
    return races


def compare(races: List[Times], above: str, below: str) -> Ratio:
    return mean_of([Ratio(times[above] / times[below], scatter_of(races)) for times in races])


def lexer(setup: Setup) -> None:
    key_set = c_keywords()
    words = expected_words(key_set.strings)
    lexers = [(NO_LOOKUP, Source(HERE / "lexer.c"))]
    skipped = {}
    for contender in chosen(setup, CONTENDERS):
        try:
            lexers.append((contender.name, including(setup, contender.source(setup, key_set))))
        except Unavailable as reason:
            skipped[contender.name] = reason

    print_heading(
        f"A whole lexer over {len(words):,} words",
        "compiler",
        "lookup",
        "ns a word",
        "time, against no lookup",
        "speed, against gperf",
        "noise",
    )
    for compiler in setup.compilers:
        races = time_lexers(setup, lexers, need(compiler), words)
        for name in races[0]:
            cost = compare(races, name, NO_LOOKUP)
            print_row(
                compiler,
                name,
                f"{statistics.geometric_mean(times[name] for times in races):.1f}",
                str(cost),
                str(compare(races, "gperf", name)) if "gperf" in races[0] else "-",
                f"{cost.noise:.1%}",
            )
    print_skipped(skipped)
