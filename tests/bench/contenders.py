"""Builds each contender as a shared object that holds the timed loops and one table."""

import os
import re
import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Callable, List, Sequence

from timing import TWIN
from tools import HERE, Setup, Unavailable, cached, generate, need, run, write_lines
from workloads import KeySet

# Beyond this, the generators of gperf, re2c and triehash or their output's compilers take too long.
# So does compiling a switch.
MAX_GENERATED_KEYS = 5000
GPERF_INTERFACE = "-DGPERF_INTERFACE"
GPERF_STRUCT = b"struct keyword { const char *name; int index; };\n%%"
MAP = ("--value-type=int32_t", "--default=-1")
GET, INDEX = "table_get", "table_index"
FLOOR = "floor"
GPERF_DEFAULT = "gperf-default"


@dataclass(frozen=True)
class Source:
    path: Path
    flags: Sequence[str] = field(default_factory=list)
    libraries: Sequence[str] = field(default_factory=list)


@dataclass(frozen=True)
class Contender:
    """Configurations share a name, and the fastest of them in each row stands for it."""

    name: str
    source: Callable[[Setup, KeySet], Source]
    # The function that a caller switches on. Without one, the caller asks table_contains.
    value_of: str = ""
    # The name under which this configuration is also reported by itself, if any.
    own_name: str = ""

    @property
    def names(self) -> List[str]:
        return [self.name, self.own_name] if self.own_name else [self.name]


def chosen(setup: Setup, contenders: Sequence[Contender]) -> List[Contender]:
    return [contender for contender in contenders if contender.name in setup.contenders]


def need_few(key_set: KeySet) -> None:
    if len(key_set.keys) > MAX_GENERATED_KEYS:
        raise Unavailable(f"too slow beyond {MAX_GENERATED_KEYS} keys")


def strings_of(key_set: KeySet) -> List[bytes]:
    if key_set.integers:
        raise Unavailable("takes only strings")
    need_few(key_set)
    return key_set.strings


def fksgen(
    *options: str, baseline: bool = False, integer_type: str = "uint32"
) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        program = setup.baseline_fksgen if baseline else setup.fksgen
        if "--layout=flat" in options and len(key_set.keys) > 2048:
            raise Unavailable("too many keys for the layout")
        lines = (b"%d" % key if isinstance(key, int) else key for key in key_set.keys)
        kind = [f"--key-type={integer_type}"] if key_set.integers else ["--format=raw"]
        if MAP[0] in options:
            lines = (b"%s\t%d" % (line, i) for i, line in enumerate(lines))
            kind.append("--format=list")
        keys = write_lines(setup.work / "keys.txt", lines)
        case = ["--ignore-case"] if key_set.ignore_case else []
        path = setup.work / "table.c"
        generate(program, "--name=table", *kind, *case, *options, keys, "-o", path)
        return Source(path, ["-DPADDED"] * ("--padded" in options))

    return source


def gperf(
    *options: str, ours: bool = False, baseline: bool = False
) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        strings = strings_of(key_set)
        if "-t" in options:
            strings = [GPERF_STRUCT, *(b"%s, %d" % (key, i) for i, key in enumerate(strings))]
        keys = write_lines(setup.work / "keys.gperf", strings)
        arguments = ["-C", "-I", *options, *(["--ignore-case"] if key_set.ignore_case else [])]

        def make(path: Path) -> None:
            path.write_bytes(run(need("gperf"), *arguments, keys))

        if ours:
            path = setup.work / "table.c"
            program = setup.baseline_fksgen if baseline else setup.fksgen
            path.write_bytes(generate(program.with_name("fksgen-gperf"), *arguments, keys))
        else:
            path = cached(setup, ".c", ("gperf", arguments, strings), make)
        return Source(path, [GPERF_INTERFACE])

    return source


def re2c_literal(key: bytes, quote: str) -> str:
    return quote + "".join(chr(c) if bytes([c]).isalnum() else f"\\x{c:02x}" for c in key) + quote


def re2c_source(setup: Setup, signature: str, rule: str, options: Sequence[str]) -> Source:
    """A function that has this one rule, and returns false for any other text."""
    (setup.work / "keys.re").write_text(
        f"#include <stdbool.h>\n#include <stddef.h>\n{signature} {{\n"
        "const unsigned char *YYCURSOR = (const unsigned char *)text, *YYMARKER;\n"
        '/*!re2c re2c:define:YYCTYPE = "unsigned char"; re2c:yyfill:enable = 0;\n'
        f"{rule}\n* {{ return false; }} */\n}}\n"
    )
    path = setup.work / "table.c"
    path.write_bytes(
        run(need("re2c"), "-i", "--no-generation-date", *options, setup.work / "keys.re")
    )
    return Source(path)


def re2c(*options: str) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        quote = "'" if key_set.ignore_case else '"'
        literals = " | ".join(re2c_literal(key, quote) for key in strings_of(key_set))
        signature = "bool table_contains(const char *text, size_t len)"
        return re2c_source(setup, signature, f'({literals}) "\\x00" {{ return true; }}', options)

    return source


def triehash(setup: Setup, key_set: KeySet) -> Source:
    lines = [b"key%d ~ %s" % (i, key) for i, key in enumerate(strings_of(key_set))]
    keys = write_lines(setup.work / "keys.trie", lines)
    case = ["--ignore-case"] if key_set.ignore_case else []
    code = run(need("triehash"), *case, "--multi-byte=321", keys)
    # It writes an apostrophe or a byte beyond ASCII into a character constant as it is.
    code = re.sub(rb"(?<=onechar\()'(.)'", lambda match: b"%d" % match[1][0], code)
    code = re.sub(rb"(?<=case )'(.)'", lambda match: b"'\\x%02x'" % match[1][0], code)
    path = setup.work / "table.c"
    path.write_bytes(
        code + b"_Bool table_contains(const char *text, size_t len)"
        b"{ return PerfectHash(text, len) != Unknown; }\n"
    )
    return Source(path)


def switch(gives_index: bool) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        if not key_set.integers:
            raise Unavailable("takes only integers")
        need_few(key_set)
        function, miss = (f"int32_t {GET}", -1) if gives_index else ("bool table_contains", 0)
        cases = "".join(
            f"case {key!r}u: return {i if gives_index else 1};\n"
            for i, key in enumerate(key_set.keys)
        )
        path = setup.work / "table.c"
        path.write_text(
            f'#include "bench.h"\n{function}(KEY_PARAMETERS) {{\n'
            f"switch (key) {{\n{cases}default: return {miss};\n}}\n}}\n"
        )
        return Source(path)

    return source


def written(file: str, *flags: str, package: str = "") -> Callable[[Setup, KeySet], Source]:
    def source(_setup: Setup, _key_set: KeySet) -> Source:
        if not package:
            return Source(HERE / file, flags)
        if subprocess.run([need("pkg-config"), "--exists", package], check=False).returncode != 0:
            raise Unavailable(f"{package} is not installed")
        return Source(HERE / file, flags, run("pkg-config", "--libs", package).decode().split())

    return source


def inlined(table: Callable[[Setup, KeySet], Source]) -> Callable[[Setup, KeySet], Source]:
    """The timed loops include the table, and so may inline its lookup."""

    def source(setup: Setup, key_set: KeySet) -> Source:
        made = table(setup, key_set)
        return Source(Path(os.devnull), [f'-DTABLE="{included(setup, made.path)}"', *made.flags])

    return source


def set_and_map(name: str, *options: str, baseline: bool = False) -> List[Contender]:
    return [
        Contender(name, fksgen(*options, baseline=baseline)),
        Contender(name, fksgen(*options, *MAP, baseline=baseline), GET),
    ]


def words_and_structs(
    name: str, *options: str, ours: bool = False, baseline: bool = False
) -> List[Contender]:
    return [
        Contender(name, gperf(*options, ours=ours, baseline=baseline)),
        Contender(name, gperf(*options, "-t", ours=ours, baseline=baseline), GET),
    ]


OURS = [
    *set_and_map("fksgen"),
    *set_and_map("baseline", baseline=True),
    Contender("index", fksgen(), INDEX),
    Contender("baseline-index", fksgen(baseline=True), INDEX),
    *set_and_map("hits", "--tune=hits"),
    Contender("padded", fksgen("--padded")),
    Contender("padded", fksgen("--padded", *MAP), GET + "_padded"),
    Contender("static", inlined(fksgen("--static"))),
    Contender("padded-static", inlined(fksgen("--static", "--padded"))),
    *set_and_map("size", "--tune=size"),
    *set_and_map("flat", "--layout=flat"),
    *set_and_map("classic", "--layout=classic"),
    *words_and_structs("fksgen-gperf", ours=True),
    *words_and_structs("baseline-gperf", ours=True, baseline=True),
]
PEERS = [
    *(replace(each, own_name=GPERF_DEFAULT) for each in words_and_structs("gperf")),
    *words_and_structs("gperf", "-l"),
    Contender("re2c", re2c()),
    Contender("re2c", re2c("-b")),
    Contender("triehash", triehash),
    Contender("switch", switch(gives_index=False)),
    Contender("switch", switch(gives_index=True), GET),
    Contender("cmph", written("cmph_peer.c", "-DALGORITHM=CMPH_CHD", package="cmph")),
    Contender("cmph", written("cmph_peer.c", "-DALGORITHM=CMPH_BDZ", package="cmph")),
    Contender("abseil", written("abseil.cc", package="absl_flat_hash_set")),
    Contender("abseil", written("abseil.cc", "-DOWN_STRINGS", package="absl_flat_hash_set")),
    Contender("bsearch", written("bsearch.c")),
]
TEXTBOOK = [
    Contender("chaining", written("chaining.c")),
    Contender("linear", written("probing.c")),
    Contender("quadratic", written("probing.c", "-DQUADRATIC")),
    Contender("double", written("probing.c", "-DDOUBLE_HASH")),
]
FLOORS = [Contender(FLOOR, written("floor.c")), Contender(FLOOR, written("floor.c"), GET)]
TWINS = set_and_map(TWIN)


def included(setup: Setup, file: Path) -> Path:
    """A copy of a file that is named for its text. A build that includes the copy can be cached."""
    text = file.read_bytes()
    return cached(setup, ".h", text, lambda path: path.write_bytes(text))


def build(setup: Setup, source: Source, compiler: str, *others: Path) -> Path:
    # Left to chance, where a function starts moves its time by a fifth.
    flags = ["-O2", "-falign-functions=64", "-DNDEBUG", "-w", "-fPIC", "-fvisibility=hidden"]
    flags += source.flags
    libraries = [*source.libraries, *(["-lstdc++"] if source.path.suffix == ".cc" else [])]
    inputs = [path for path in (source.path, *others) if path != Path(os.devnull)]
    recipe = (compiler, flags, [path.read_bytes() for path in inputs + sorted(HERE.glob("*.h"))])
    return cached(
        setup,
        ".so",
        recipe,
        lambda path: run(compiler, *flags, f"-I{HERE}", "-shared", *inputs, *libraries, "-o", path),
    )


def build_loops(setup: Setup, contender: Contender, key_set: KeySet, compiler: str) -> Path:
    source = contender.source(setup, key_set)
    flags = list(source.flags)
    if key_set.integers:
        flags.append("-DINTEGER_KEYS=uint32_t")
    elif key_set.ignore_case:
        flags.append("-DIGNORE_CASE")
    if contender.value_of:
        flags.append(f"-DVALUE_OF={contender.value_of}")
    loops = "switch_loop.c" if contender.value_of else "loops.c"
    return build(setup, replace(source, flags=flags), compiler, HERE / loops)
