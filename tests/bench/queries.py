"""Lays keys and queries out in memory for the timed loops, and keeps them between runs."""

import array
import ctypes
import itertools
import pickle
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Dict, Sequence

from tools import HERE, Setup, cached
from workloads import ALL_SETS, Key, KeySet, streams

CASES = 16  # as in switch_loop.c


@dataclass(frozen=True)
class Packed:
    """Keys in a form that holds no address."""

    answers: bytes  # 0 for a miss, and otherwise the key's case in switch_loop.c, from 1
    text: bytes  # each string between its answer, which the floor reads, and a NUL
    items: "array.array[int]"  # integers, or the offset and length of each string

    @property
    def found(self) -> bytes:
        return self.answers.translate(b"\0" + b"\1" * 255)


@dataclass(frozen=True)
class Workload:
    key_set: KeySet
    members: Packed
    streams: Dict[str, Packed]


class KeyArray:
    """An array of bench_key, and the text behind it."""

    def __init__(self, packed: Packed) -> None:
        self.count = len(packed.answers)
        self.items = packed.items[:]
        if packed.text:
            self.text = ctypes.create_string_buffer(packed.text + bytes(64))
            base = ctypes.addressof(self.text)
            self.items[::2] = array.array("L", [base + offset for offset in self.items[::2]])
        self.arguments = (ctypes.c_void_p(self.items.buffer_info()[0]), ctypes.c_size_t(self.count))


def pack(keys: Sequence[Key], answers: bytes) -> Packed:
    strings = [key for key in keys if isinstance(key, bytes)]
    if not strings:
        return Packed(answers, b"", array.array("I", (key for key in keys if isinstance(key, int))))
    text = b"".join(b"%c%s\0" % pair for pair in zip(answers, strings))
    starts = itertools.accumulate((len(key) + 2 for key in strings), initial=1)
    items = array.array("L", itertools.chain.from_iterable(zip(starts, map(len, strings))))
    return Packed(answers, text, items)


def load_workload(setup: Setup, name: str) -> Workload:
    def make(path: Path) -> None:
        key_set = ALL_SETS[name]()
        members = {key_set.canonical(key): i % CASES + 1 for i, key in enumerate(key_set.keys)}

        def answered(keys: Sequence[Key]) -> Packed:
            return pack(keys, bytes(members.get(key_set.canonical(key), 0) for key in keys))

        packed = {kind: answered(stream) for kind, stream in streams(key_set).items()}
        made = Workload(replace(key_set, misses=[]), answered(sorted(members)), packed)
        path.write_bytes(pickle.dumps(made))

    inputs = [Path(__file__), HERE / "workloads.py", *sorted(HERE.glob("keys/*"))]
    recipe = (name, [path.read_bytes() for path in inputs])
    workload: Workload = pickle.loads(cached(setup, ".pickle", recipe, make).read_bytes())
    return workload
