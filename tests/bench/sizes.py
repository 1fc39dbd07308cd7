"""How much there is to read and to link in the default output."""

from typing import Dict, Tuple

from contenders import Source, fksgen, gperf
from objects import HOST
from tools import Setup, print_heading, print_row
from workloads import KEY_SETS, KeySet, some_words, three_commands

NAMED_SETS = "c-keywords error-names http-headers sql-keywords codes long-keys host-names".split()


def lines_and_bytes(setup: Setup, source: Source) -> Tuple[int, int]:
    lines = source.path.read_bytes().count(b"\n")
    return lines, HOST.stored_bytes(HOST.compile(setup, source))


def sizes(setup: Setup) -> None:
    key_sets: Dict[str, KeySet] = {
        "commands": three_commands(),
        **{f"words-{count}": some_words(count) for count in (30, 200, 2000)},
        **{name: KEY_SETS[name]() for name in NAMED_SETS},
    }
    print_heading(
        "The default output against gperf -C -P: lines, and bytes of text and data at -Os",
        *("key set", "keys", "our lines", "its lines", "our bytes", "its bytes", "ratio of bytes"),
    )
    for name, key_set in sorted(key_sets.items(), key=lambda item: len(item[1].keys)):
        our_lines, our_bytes = lines_and_bytes(setup, fksgen()(setup, key_set))
        its_lines, its_bytes = lines_and_bytes(setup, gperf("-P")(setup, key_set))
        figures = (len(key_set.keys), our_lines, its_lines, our_bytes, its_bytes)
        print_row(name, *(f"{figure:,}" for figure in figures), f"{our_bytes / its_bytes:.2f}")
