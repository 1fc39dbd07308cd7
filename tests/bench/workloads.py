"""Key sets, and the streams of queries that are put to them. All are seeded."""

import functools
import html.entities
import itertools
import random
import re
import string
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Dict, List, Sequence, Union

from tools import HERE, Unavailable

Key = Union[bytes, int]

DICTIONARY = Path("/usr/share/dict/american-english-insane")
COMMON_WORDS = Path("/usr/share/dict/american-english")
C_SOURCES = Path("/usr/share/gnulib/lib")
C_KEYWORDS = HERE / "keys/c.txt"
STREAM_LENGTH = 500_000
STREAMS = ("hits", "half", "misses", "source")


@dataclass(frozen=True)
class KeySet:
    keys: Sequence[Key]
    misses: Sequence[Key]  # what else a program with such a table is asked
    ignore_case: bool = False

    @property
    def integers(self) -> bool:
        return isinstance(self.keys[0], int)

    @property
    def strings(self) -> List[bytes]:
        return [key for key in self.keys if isinstance(key, bytes)]

    def canonical(self, key: Key) -> Key:
        return key.lower() if self.ignore_case and isinstance(key, bytes) else key


@functools.lru_cache(maxsize=None)
def words(path: Path = DICTIONARY) -> List[bytes]:
    if not path.exists():
        raise Unavailable(f"{path} is missing (Debian: wamerican, wamerican-insane)")
    return path.read_bytes().splitlines()


def c_files() -> List[bytes]:
    if not C_SOURCES.exists():
        raise Unavailable(f"{C_SOURCES} is missing (Debian: gnulib)")
    return [file.read_bytes() for file in sorted(C_SOURCES.rglob("*.c"))]


@functools.lru_cache(maxsize=None)
def identifiers() -> List[bytes]:
    """Those of real C source, in order, without its comments and literals."""
    token = re.compile(
        rb"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\d\w*|([A-Za-z_]\w*)""",
        re.S,
    )
    return [name for text in c_files() for name in token.findall(text) if name]


def listed(path: Path) -> List[bytes]:
    return [line for line in path.read_bytes().splitlines() if not line.startswith(b"# ")]


def c_keywords() -> KeySet:
    return KeySet(listed(C_KEYWORDS), identifiers())


def three_commands() -> KeySet:
    return KeySet([b"get", b"set", b"reset"], words(COMMON_WORDS))


def error_names() -> KeySet:
    """The misses are the other macros of real source that begin with the same letter."""
    macros = {name for name in identifiers() if name.startswith(b"E") and name.isupper()}
    return KeySet(listed(HERE / "keys/errno.txt"), sorted(macros))


def codes() -> KeySet:
    """Three capitals, as for currencies. The misses are all the other such codes."""
    every = [bytes(code) for code in itertools.product(string.ascii_uppercase.encode(), repeat=3)]
    return KeySet(random.Random(1).sample(every, 180), every)


def host_names() -> KeySet:
    """From bare top-level domains to five labels. The misses are more of the same."""
    draw = random.Random(1)
    labels = [word for word in words(COMMON_WORDS) if word.isalpha() and word.islower()]
    countries = [bytes(draw.choices(string.ascii_lowercase.encode(), k=2)) for _ in range(60)]
    domains = [b"com", b"net", b"org"] * 20 + countries
    services = [b"www", b"api", b"cdn", b"mail", b"static", b"eu-west-1", b"us-east-2"]

    def name() -> bytes:
        depth = draw.choices(range(4), weights=(1, 6, 2, 1))[0]
        service = [draw.choice(services)] if depth and draw.random() < 0.4 else []
        return b".".join([*service, *draw.choices(labels, k=depth), draw.choice(domains)])

    unique = [key for key in dict.fromkeys(name() for _ in range(20_000)) if len(key) <= 50]
    # The longest is made a key, so that the set spans the whole range of lengths.
    return KeySet(list(dict.fromkeys([max(unique, key=len), *unique[:599]])), unique[599:])


def http_headers() -> KeySet:
    keys = listed(HERE / "keys/http.txt")
    parts = [part for key in keys for part in key.split(b"-")]
    draw = random.Random(1)
    misses = [b"-".join(draw.choices(parts, k=draw.randint(1, 3))) for _ in range(20_000)]
    return KeySet(keys, misses, ignore_case=True)


def html_entities() -> KeySet:
    names = sorted({name.rstrip(";").encode() for name in html.entities.html5})
    return KeySet(names, words(COMMON_WORDS))


def some_words(count: int, seed: int = 1) -> KeySet:
    return KeySet(random.Random(seed).sample(words(COMMON_WORDS), count), words(COMMON_WORDS))


def many_words(count: int = 0, ignore_case: bool = False) -> KeySet:
    """All of the large dictionary, or `count` of its words. The misses have one wrong letter."""
    draw = random.Random(1)
    keys = words()
    if count:
        keys = draw.sample(list({word.lower(): word for word in keys}.values()), count)
    typos = []
    for word in keys:
        at = draw.randrange(len(word))
        typos.append(word[:at] + bytes([draw.randint(ord("a"), ord("z"))]) + word[at + 1 :])
    return KeySet(keys, typos, ignore_case)


def long_keys(count: int = 500, draws: int = 30_000) -> KeySet:
    prefixes = [b"org.example.", b"/srv/www/static/assets/", b"com.example.platform.services."]
    suffixes = [b".enabled", b".timeout.millis", b"/index.generated.html"]
    vocabulary = [word for word in words(COMMON_WORDS) if word.isalpha()]
    draw = random.Random(1)
    made = (
        draw.choice(prefixes)
        + b".".join(draw.choices(vocabulary, k=draw.randint(1, 3)))
        + draw.choice(suffixes)
        for _ in range(draws)
    )
    unique = list(dict.fromkeys(key for key in made if 20 <= len(key) <= 80))
    return KeySet(unique[:count], unique[count:])


def long_codes(count: int) -> KeySet:
    """Eight hexadecimal digits. Keys that all have one short length get no filter."""
    made = [b"%08x" % number for number in random.Random(1).sample(range(1 << 32), 2 * count)]
    return KeySet(made[:count], made[count:])


def setting_names(count: int, most_words: int, ignore_case: bool) -> KeySet:
    """Names such as ListenAddress. The misses are more of the same."""
    draw = random.Random(count)
    vocabulary = [word.title() for word in words(COMMON_WORDS) if word.isalpha()]
    lengths = draw.choices(range(1, most_words + 1), k=20_000)
    made = (b"".join(draw.choices(vocabulary, k=length)) for length in lengths)
    unique = list({name.lower(): name for name in made}.values())
    return KeySet(unique[:count], unique[count:], ignore_case)


def random_integers(count: int) -> KeySet:
    numbers = random.Random(1).sample(range(1 << 32), count + STREAM_LENGTH)
    return KeySet(numbers[:count], numbers[count:])


def short_integers(count: int) -> KeySet:
    return KeySet(random.Random(1).sample(range(1 << 16), count), range(1 << 16))


def structured_integers(count: int) -> KeySet:
    """Runs of ten, 4,096 apart. The misses lie just after each run."""
    keys = [i // 10 * 4096 + i % 10 for i in range(count)]
    return KeySet(keys, [key + 10 for key in keys])


STRING_SETS: Dict[str, Callable[[], KeySet]] = {
    "c-keywords": c_keywords,
    "lua-keywords": lambda: KeySet(listed(HERE / "keys/lua.txt"), identifiers()),
    "error-names": error_names,
    "codes": codes,
    "host-names": host_names,
    "sql-keywords": lambda: KeySet(listed(HERE / "keys/sql.txt"), identifiers(), ignore_case=True),
    "http-headers": http_headers,
    "html-entities": html_entities,
    "words-500": lambda: some_words(500),
    "words-5000": lambda: some_words(5000),
    "words-663473": many_words,
    "long-keys": long_keys,
}
INTEGER_SETS: Dict[str, Callable[[], KeySet]] = {
    **{f"random-{n}": functools.partial(random_integers, n) for n in (100, 100_000, 1_000_000)},
    **{f"runs-{n}": functools.partial(structured_integers, n) for n in (100, 100_000, 1_000_000)},
}
KEY_SETS = {**STRING_SETS, **INTEGER_SETS}

ARRAY_SIZES = (8, 40, 130, 600)
ARRAY_KINDS = (1, 3)  # the most words in a name


def array_set_name(most_words: int, count: int, ignore_case: bool) -> str:
    return f"settings-{count}-of-{most_words}{'-any-case' if ignore_case else ''}"


# These also include the sets that only the parts `batch` and `arrays` use.
ALL_SETS: Dict[str, Callable[[], KeySet]] = {
    **KEY_SETS,
    "words-150000": lambda: many_words(150_000),
    "words-400000-any-case": lambda: many_words(400_000, ignore_case=True),
    "long-keys-300000": lambda: long_keys(300_000, draws=700_000),
    "codes-500000": lambda: long_codes(500_000),
    **{
        array_set_name(most, count, folds): functools.partial(setting_names, count, most, folds)
        for most, count, folds in itertools.product(ARRAY_KINDS, ARRAY_SIZES, (False, True))
    },
}


def streams(key_set: KeySet) -> Dict[str, Sequence[Key]]:
    draw = random.Random(2)
    members = {key_set.canonical(key) for key in key_set.keys}
    spellings = list(key_set.keys)
    if key_set.ignore_case:
        spellings += [key_set.canonical(key) for key in key_set.keys]
    outsiders = [key for key in key_set.misses if key_set.canonical(key) not in members]

    hits = draw.choices(spellings, k=STREAM_LENGTH)
    misses = draw.choices(outsiders, k=STREAM_LENGTH)
    half = [draw.choice(pair) for pair in zip(hits, misses)]
    made: Dict[str, Sequence[Key]] = {"hits": hits, "half": half, "misses": misses}
    if not key_set.integers:
        made["source"] = identifiers()
    return made
