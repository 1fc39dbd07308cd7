"""Builds each contender as a shared object that holds the timed loops and one table."""

import hashlib
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, List, Sequence

from tools import HERE, Setup, Unavailable, need, run, write_lines
from workloads import KeySet

# Beyond this, the generators of gperf, re2c and triehash or their output's compilers take too long.
MAX_GENERATED_KEYS = 5000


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


def strings_of(key_set: KeySet) -> List[bytes]:
    if key_set.integers:
        raise Unavailable("takes only strings")
    if len(key_set.keys) > MAX_GENERATED_KEYS:
        raise Unavailable(f"too slow beyond {MAX_GENERATED_KEYS} keys")
    return [key for key in key_set.keys if isinstance(key, bytes)]


def cached(setup: Setup, suffix: str, recipe: object, make: Callable[[Path], object]) -> Path:
    """Slow steps are kept between runs, under a digest of all that goes into them."""
    path = setup.work / (hashlib.sha256(repr(recipe).encode()).hexdigest()[:20] + suffix)
    if not path.exists():
        partial = path.with_name("partial" + suffix)
        make(partial)
        partial.rename(path)
    return path


def fksgen(*options: str) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        if "--layout=flat" in options and len(key_set.keys) > 2048:
            raise Unavailable("too many keys for the layout")
        lines = (b"%d" % key if isinstance(key, int) else key for key in key_set.keys)
        keys = write_lines(setup.work / "keys.txt", lines)
        kind = ["--key-type=uint32"] if key_set.integers else ["--format=raw"]
        case = ["--ignore-case"] if key_set.ignore_case else []
        run(
            setup.fksgen, "--name=table", *kind, *case, *options, keys, "-o", setup.work / "table.c"
        )
        return Source(setup.work / "table.c")

    return source


def gperf(*options: str, ours: bool = False) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        strings = strings_of(key_set)
        keys = write_lines(setup.work / "keys.gperf", strings)
        arguments = ["-C", "-I", *options, *(["--ignore-case"] if key_set.ignore_case else [])]

        def make(path: Path) -> None:
            path.write_bytes(run(setup.fksgen_gperf if ours else need("gperf"), *arguments, keys))

        path = setup.work / "table.c"
        if ours:
            make(path)
        else:
            path = cached(setup, ".c", ("gperf", arguments, strings), make)
        return Source(path, ["-DGPERF_INTERFACE"])

    return source


def re2c(*options: str) -> Callable[[Setup, KeySet], Source]:
    def source(setup: Setup, key_set: KeySet) -> Source:
        quote = "'" if key_set.ignore_case else '"'
        literals = (
            quote + "".join(chr(c) if bytes([c]).isalnum() else f"\\x{c:02x}" for c in key) + quote
            for key in strings_of(key_set)
        )
        (setup.work / "keys.re").write_text(
            "#include <stdbool.h>\n#include <stddef.h>\n"
            "bool table_contains(const char *text, size_t len) {\n"
            "const unsigned char *YYCURSOR = (const unsigned char *)text, *YYMARKER;\n"
            '/*!re2c re2c:define:YYCTYPE = "unsigned char"; re2c:yyfill:enable = 0;\n'
            f'({" | ".join(literals)}) "\\x00" {{ return true; }}\n'
            "* { return false; } */\n}\n"
        )
        path = setup.work / "table.c"
        path.write_bytes(
            run(need("re2c"), "-i", "--no-generation-date", *options, setup.work / "keys.re")
        )
        return Source(path)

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


def written(file: str, *flags: str, package: str = "") -> Callable[[Setup, KeySet], Source]:
    def source(_setup: Setup, _key_set: KeySet) -> Source:
        if not package:
            return Source(HERE / file, flags)
        if subprocess.run([need("pkg-config"), "--exists", package], check=False).returncode != 0:
            raise Unavailable(f"{package} is not installed")
        return Source(HERE / file, flags, run("pkg-config", "--libs", package).decode().split())

    return source


OURS = [
    Contender("fksgen", fksgen()),
    Contender("flat", fksgen("--layout=flat")),
    Contender("classic", fksgen("--layout=classic")),
    Contender("fksgen-gperf", gperf(ours=True)),
]
PEERS = [
    Contender("gperf", gperf()),
    Contender("gperf", gperf("-l")),
    Contender("re2c", re2c()),
    Contender("re2c", re2c("-b")),
    Contender("triehash", triehash),
    Contender("cmph", written("cmph_peer.c", "-DALGORITHM=CMPH_CHD", package="cmph")),
    Contender("cmph", written("cmph_peer.c", "-DALGORITHM=CMPH_BDZ", package="cmph")),
    Contender("abseil", written("abseil.cc", package="absl_flat_hash_set")),
    Contender("abseil", written("abseil.cc", "-DOWN_STRINGS", package="absl_flat_hash_set")),
    Contender("bsearch", written("bsearch.c")),
]
BASELINES = [
    Contender("chaining", written("chaining.c")),
    Contender("linear", written("probing.c")),
    Contender("quadratic", written("probing.c", "-DQUADRATIC")),
    Contender("double", written("probing.c", "-DDOUBLE_HASH")),
]
FLOOR = Contender("floor", written("floor.c"))


def build(setup: Setup, contender: Contender, key_set: KeySet, compiler: str) -> Path:
    source = contender.source(setup, key_set)
    flags = ["-O2", "-DNDEBUG", "-w", "-fPIC", "-fvisibility=hidden", f"-I{HERE}", *source.flags]
    if key_set.integers:
        flags.append("-DINTEGER_KEYS")
    elif key_set.ignore_case and contender is not FLOOR:
        flags.append("-DIGNORE_CASE")
    libraries = [*source.libraries, *(["-lstdc++"] if source.path.suffix == ".cc" else [])]
    inputs = [source.path, HERE / "loops.c"]
    recipe = (compiler, flags, [path.read_bytes() for path in inputs + sorted(HERE.glob("*.h"))])
    return cached(
        setup,
        ".so",
        recipe,
        lambda path: run(compiler, *flags, "-shared", *inputs, *libraries, "-o", path),
    )
