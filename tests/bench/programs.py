"""What a lookup adds to a whole lexer or parser, into which the compiler may inline it."""

import ctypes
import functools
import random
import statistics
from dataclasses import dataclass, replace
from pathlib import Path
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
from workloads import KeySet, c_files, c_keywords, http_headers, identifiers, words

# As in word_kind.h's enum token.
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


@dataclass(frozen=True)
class Program:
    title: str
    source: Path
    key_set: KeySet
    text: bytes
    words: List[bytes]  # those that the program looks up, in order


def gperf(comparison: str, ours: bool = False) -> Contender:
    def source(setup: Setup, key_set: KeySet) -> Source:
        lines = [b"%s, %d" % (key, i) for i, key in enumerate(key_set.strings)]
        keys = write_lines(setup.work / "keys.gperf", [GPERF_DECLARATIONS, *lines])
        arguments = ["-C", "-I", "-t", comparison, *["--ignore-case"] * key_set.ignore_case, str(keys)]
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
    generate(setup.fksgen, *options, *["--ignore-case"] * key_set.ignore_case, keys, "-o", path)
    return Source(path, ["-DKINDS_ARE_VALUES"])


CONTENDERS = [
    Contender("fksgen", fksgen("--static")),
    Contender("baseline", fksgen("--static", baseline=True)),
    Contender("hits", fksgen("--static", "--tune=hits")),
    Contender("padded", fksgen("--static", "--padded")),
    Contender("get", with_default),
    # A word does not end in a NUL here, so gperf's default needs -c to compare with strncmp.
    *(gperf(comparison, ours) for ours in (True, False) for comparison in ("-c", "-l")),
    Contender(TWIN, fksgen("--static")),
]


def including(setup: Setup, program: Program, table: Source) -> Source:
    return Source(program.source, [f'-DTABLE="{included(setup, table.path)}"', *table.flags])


def expected_kinds(program: Program) -> bytes:
    canonical = program.key_set.canonical
    kinds = {canonical(key): FIRST_KEYWORD + i for i, key in enumerate(program.key_set.keys)}
    return bytes(kinds.get(canonical(word), IDENTIFIER) for word in program.words)


def at_offset(source: Source, offset: int) -> Source:
    """The padding lies before each function's entry, so it is never run."""
    return replace(source, flags=[*source.flags, f"-fpatchable-function-entry={offset},{offset}"])


def time_builds(
    setup: Setup, program: Program, builds: List[Tuple[str, Source]], compiler: str
) -> List[Times]:
    """The times at each offset."""
    text = program.text + bytes(64)
    wanted = expected_kinds(program)
    kinds = ctypes.create_string_buffer(len(text))
    counts = set()
    races = []
    for offset in OFFSETS:
        loops: List[Loop] = []
        for name, source in builds:
            library = load(build(setup, at_offset(source, offset), compiler))
            lex = functools.partial(library.bench_lex, text, ctypes.c_size_t(len(program.text)), kinds)
            count = lex()
            counts.add(count)
            found = kinds.raw[:count].translate(None, bytes(range(IDENTIFIER)))
            expected = bytes([IDENTIFIER]) * len(wanted) if name == NO_LOOKUP else wanted
            if found != expected or len(counts) > 1:
                raise SystemExit(f"{program.source.name} with {name} gave wrong tokens")
            loops.append(([name], lex))
        races.append(race(loops, len(wanted), setup.rounds))
    return races


def compare(races: List[Times], above: str, below: str) -> Ratio:
    return mean_of([Ratio(times[above] / times[below], scatter_of(races)) for times in races])


def measure(setup: Setup, program: Program) -> None:
    builds = [(NO_LOOKUP, Source(program.source))]
    skipped = {}
    for contender in chosen(setup, CONTENDERS):
        try:
            table = contender.source(setup, program.key_set)
            builds.append((contender.name, including(setup, program, table)))
        except Unavailable as reason:
            skipped[contender.name] = reason

    print_heading(
        f"{program.title} over {len(program.words):,} words",
        "compiler",
        "lookup",
        "ns a word",
        "time, against no lookup",
        "speed, against gperf",
        "noise",
    )
    for compiler in setup.compilers:
        races = time_builds(setup, program, builds, need(compiler))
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


def lexer(setup: Setup) -> None:
    text = b"\n".join(c_files())
    measure(setup, Program("A whole lexer", HERE / "lexer.c", c_keywords(), text, identifiers()))


def header_parser(setup: Setup) -> None:
    """Nine names in ten are keys, and half of all names are in lower case."""
    key_set = http_headers()
    draw = random.Random(1)
    misses = [name for name in key_set.misses if isinstance(name, bytes)]
    names = [draw.choice(key_set.strings if draw.random() < 0.9 else misses) for _ in range(200_000)]
    names = [draw.choice((name, name.lower())) for name in names]
    values = [b" ".join(draw.choices(words(), k=draw.randint(1, 6))) for _ in names]
    text = b"".join(b"%s: %s\r\n" % line for line in zip(names, values))
    measure(setup, Program("A header parser", HERE / "header_parser.c", key_set, text, names))
