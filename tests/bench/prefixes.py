"""--longest-prefix beside re2c and a loop of strncmp."""

import ctypes
import functools
import html.entities
import random
import re
from typing import Callable, Dict, List, Tuple

from contenders import Source, build, fksgen, re2c_literal, re2c_source
from queries import KeyArray, pack
from timing import TWIN, Loop, Ratio, load, race, scatter_of
from tools import HERE, Setup, need, print_heading, print_row
from workloads import COMMON_WORDS, KeySet, c_files, words

QUERIES = 100_000
TEXT_LEN = 40  # more than any key has
C_OPERATORS = (
    b"[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ; ... = *= /= %="
    b" += -= <<= >>= &= ^= |= , # ##"
).split()
# The keys, and the texts that they are looked for in.
Case = Tuple[List[bytes], List[bytes]]


def operators() -> Case:
    """The text from each operator of real C source on, in order."""
    longest_first = b"|".join(map(re.escape, sorted(C_OPERATORS, key=len, reverse=True)))
    token = re.compile(rb"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|(%s)""" % longest_first, re.S)
    source = b"\n".join(c_files())
    starts = [match.start() for match in token.finditer(source) if match[1]][:QUERIES]
    return C_OPERATORS, [source[start : start + TEXT_LEN] for start in starts]


def entities() -> Case:
    """The text after each & of a page. Every entity is equally likely, and words follow it."""
    keys = sorted(name.encode() for name in html.entities.html5)
    draw = random.Random(1)
    texts = (
        draw.choice(keys) + b" ".join(draw.choices(words(COMMON_WORDS), k=8)) for _ in range(QUERIES)
    )
    return keys, [text[:TEXT_LEN] for text in texts]


def by_re2c(setup: Setup, keys: List[bytes], *options: str) -> Source:
    return re2c_source(
        setup,
        "bool table_contains_prefix(const char *text, size_t len, size_t *matched)",
        " | ".join(re2c_literal(key, '"') for key in keys)
        + " { *matched = (const char *)YYCURSOR - text; return true; }",
        options,
    )


def by_loop(setup: Setup, keys: List[bytes]) -> Source:
    rows = b",".join(b'{"%s", %d}' % (key, len(key)) for key in sorted(keys, key=len, reverse=True))
    path = setup.work / "table.c"
    path.write_bytes(
        b"#include <string.h>\nstatic const struct { const char *key; size_t len; } rows[] = {%s};\n"
        b"_Bool table_contains_prefix(const char *text, size_t len, size_t *matched) {\n"
        b"for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)\n"
        b"if (!strncmp(text, rows[i].key, rows[i].len)) { *matched = rows[i].len; return 1; }\n"
        b"return 0; }\n" % rows
    )
    return Source(path)


def ways(setup: Setup, keys: List[bytes]) -> List[Tuple[str, Callable[[], Source]]]:
    """Each source must be built before the next is made, because they share a file."""
    ours = functools.partial(fksgen("--longest-prefix"), setup, KeySet(keys, []))
    return [
        ("fksgen", ours),
        ("re2c", functools.partial(by_re2c, setup, keys)),
        ("re2c", functools.partial(by_re2c, setup, keys, "-b")),
        ("loop", functools.partial(by_loop, setup, keys)),
        (TWIN, ours),
    ]


CASES: Dict[str, Callable[[], Case]] = {"C's operators": operators, "HTML entities": entities}


def prefixes(setup: Setup) -> None:
    columns = ("keys", "compiler", "ns", "re2c", "strncmp loop", "noise")
    print_heading("--longest-prefix: times as fast", *columns)
    races = {}
    for name, make in CASES.items():
        keys, texts = make()
        known = set(keys)
        expected = bytes(
            max((n for n in range(len(text) + 1) if text[:n] in known), default=0) for text in texts
        )
        queries = KeyArray(pack(texts, expected))
        lengths = ctypes.create_string_buffer(len(texts))
        for compiler in setup.compilers:
            loops: List[Loop] = []
            for way, source in ways(setup, keys):
                library = load(build(setup, source(), need(compiler), HERE / "prefix_loop.c"))
                loop = functools.partial(library.bench_match, *queries.arguments, lengths)
                loop()
                if lengths.raw != expected:
                    raise SystemExit(f"{way} gave a wrong answer for {name}")
                loops.append(([way], loop))
            races[name, compiler] = race(loops, len(texts), setup.rounds)
    scatter = scatter_of(races.values())
    for (name, compiler), times in races.items():
        ratios = [Ratio(times[rival] / times["fksgen"], scatter) for rival in ("re2c", "loop")]
        cells = (f"{times['fksgen']:.1f}", *map(str, ratios), f"{ratios[0].noise:.0%}")
        print_row(name, compiler, *cells)
