"""Flash, RAM and cycles of small tables on microcontrollers."""

import functools
import itertools
import random
import re
import statistics
import subprocess
from pathlib import Path
from typing import Callable, Dict, List, Sequence

from contenders import GPERF_INTERFACE, Contender, Source, fksgen, gperf
from objects import AVR, CORTEX_M0, RV32, Target
from tools import HERE, Setup, Unavailable, need, print_heading, print_row, print_skipped
from workloads import (
    Key,
    KeySet,
    c_keywords,
    codes,
    error_names,
    short_integers,
    some_words,
    three_commands,
)

KEY_SETS: Dict[str, Callable[[], KeySet]] = {
    "commands": three_commands,
    "words-30": lambda: some_words(30),
    "c-keywords": c_keywords,
    "error-names": error_names,
    "codes": codes,
    "words-200": lambda: some_words(200),
    "words-500": lambda: some_words(500),
    "16-bit identifiers": lambda: short_integers(60),
}
# What an ATmega328P has, less some for the stack and for firmware/cycles.c.
AVR_RAM, AVR_FLASH = 2048 - 128, 32768 - 1024
MISSES = 100


def c_string(text: bytes) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in text) + '"'


def key_flags(key_set: KeySet) -> List[str]:
    return ["-DINTEGER_KEYS=uint16_t"] if key_set.integers else []


def binary_search(_setup: Setup, key_set: KeySet) -> Source:
    strings = sorted(key_set.strings)
    starts = [0, *itertools.accumulate(len(key) + 1 for key in strings[:-1])]
    integers = sorted(key for key in key_set.keys if isinstance(key, int))
    keys = ",".join(map(str, integers or starts))
    pool = c_string(b"\0".join(strings))
    flags = [f"-DKEYS={keys}", f"-DPOOL={pool}", *key_flags(key_set)]
    return Source(HERE / "firmware/search.c", flags)


def contenders(target: Target, key_set: KeySet) -> List[Contender]:
    """The first is the one that the others are measured against."""
    options = ["--tune=size", *(["--progmem"] if target is AVR else [])]
    ours = Contender(" ".join(["fksgen", *options]), fksgen(*options, integer_type="uint16"))
    search = Contender("binary search", binary_search)
    if key_set.integers:
        return [search, ours]
    like_gperf = Contender("fksgen-gperf -C -P --tune=size", gperf("-P", "--tune=size", ours=True))
    return [Contender("gperf -C -P", gperf("-P")), ours, like_gperf, search]


def encode(query: Key) -> bytes:
    """As firmware/cycles.c reads it."""
    text = query if isinstance(query, bytes) else query.to_bytes(2, "little")
    return bytes([len(text)]) + text


def avr_cycles(setup: Setup, table: Path, flags: Sequence[str], key_set: KeySet) -> List[str]:
    """The mean over all keys, and over a sample of misses."""
    members = set(key_set.keys)
    outsiders = [key for key in key_set.misses if key not in members]
    misses = random.Random(1).choices(outsiders, k=MISSES)
    queries = b"".join(map(encode, [*key_set.keys, *misses]))
    if AVR.ram_bytes(table) > AVR_RAM or AVR.stored_bytes(table) + len(queries) > AVR_FLASH:
        return ["does not fit"] * 2
    driver = Source(HERE / "firmware/cycles.c", [f"-DQUERIES={c_string(queries)}", *flags])
    program = AVR.link(setup, driver, table)
    done = subprocess.run(
        [need("simavr"), "-m", "atmega328p", "-f", "16000000", program],
        check=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=60,
    )
    results = re.findall(rb"<([01]),(\d+)>", done.stdout)
    if b"".join(answer for answer, _ in results) != b"1" * len(members) + b"0" * MISSES:
        raise SystemExit("a table gave a wrong answer on AVR")
    cycles = [int(count) for _, count in results]
    return [f"{statistics.mean(part):,.0f}" for part in (cycles[:-MISSES], cycles[-MISSES:])]


def print_key_set(setup: Setup, target: Target, name: str) -> Dict[str, Unavailable]:
    """Returns the contenders that were skipped."""
    key_set = KEY_SETS[name]()
    entries = contenders(target, key_set)
    flash = {}
    skipped = {}
    for contender in entries:
        try:
            source = contender.source(setup, key_set)
        except Unavailable as reason:
            skipped[contender.name] = reason
            continue
        table = target.compile(setup, source)
        size = flash[contender.name] = target.stored_bytes(table)
        rival = flash.get(entries[0].name)
        entry = "in_word_set" if GPERF_INTERFACE in source.flags else "table_contains"
        flags = [*source.flags, *key_flags(key_set)]
        print_row(
            name,
            str(len(key_set.keys)),
            contender.name,
            f"{size:,}",
            f"{size / rival:.2f}" if rival else "-",
            f"{target.stored_bytes(target.keep_only(setup, source, entry)):,}",
            f"{target.ram_bytes(table):,}",
            *(avr_cycles(setup, table, flags, key_set) if target is AVR else []),
            ", ".join(f"`{helper}`" for helper in target.helpers(table)) or "nothing",
        )
    return skipped


def print_target(target: Target, setup: Setup) -> None:
    need(target.prefix + "gcc")
    print_heading(
        f"{target.name}: bytes at -Os",
        *("key set", "keys", "table", "flash", "ratio", "lookup alone, linked", "RAM"),
        *(["cycles a hit", "cycles a miss"] if target is AVR else []),
        "calls",
    )
    skipped = {}
    for name in KEY_SETS:
        skipped.update(print_key_set(setup, target, name))
    print_skipped(skipped)


SECTIONS: Dict[str, Callable[[Setup], None]] = {
    name: functools.partial(print_target, target)
    for name, target in {"cortex-m0": CORTEX_M0, "rv32": RV32, "avr": AVR}.items()
}
