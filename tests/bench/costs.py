"""What it costs to make, compile and commit a table."""

import random
import statistics
import subprocess
from pathlib import Path
from typing import Callable, Dict, Iterator, List, Tuple

from tools import Argument, Setup, cost_of, need, print_heading, print_row, run, write_lines
from workloads import COMMON_WORDS, DICTIONARY, some_words, words


def object_size(source: Path) -> int:
    run("gcc", "-O2", "-w", "-c", source, "-o", source.with_suffix(".o"))
    return source.with_suffix(".o").stat().st_size


def compile_seconds(source: Path) -> float:
    return cost_of(["gcc", "-O2", "-c", source, "-o", source.with_suffix(".o")], runs=3).seconds


def compare(what: str, ours: float, rival: str, theirs: float, unit: str) -> None:
    shape = "{:,.3f} s" if unit == "s" else "{:,.0f} " + unit
    print_row(what, shape.format(ours), rival, shape.format(theirs), f"{ours / theirs:.3g}")


def generating(setup: Setup) -> None:
    print_heading(f"Generating {len(words()):,} words", "", "fksgen", "against", "", "ratio")
    rival = "cmph -g -a chd"
    output = ["-o", str(setup.work / "big.c"), str(DICTIONARY)]
    commands: Dict[str, List[Argument]] = {
        rival: [need("cmph"), "-g", "-a", "chd", "-m", setup.work / "big.mph", DICTIONARY],
        "default": [setup.fksgen, *output],
        "--contains-only": [setup.fksgen, "--contains-only", *output],
    }
    if setup.baseline and "baseline" in setup.contenders:
        commands["baseline, default"] = [setup.baseline_fksgen, *output]
    # They take turns, so that a slow moment on the machine hits them alike.
    turns = [
        {name: cost_of(command, runs=1).seconds for name, command in commands.items()}
        for _ in range(setup.rounds)
    ]
    best = {name: min(turn[name] for turn in turns) for name in commands}
    theirs = best.pop(rival)
    for name, seconds in best.items():
        compare(name, seconds, rival, theirs, "s")


def big_table(setup: Setup) -> None:
    count = len(words())
    table, numbers = setup.work / "big.c", setup.work / "numbers.c"
    print_heading(f"{count:,} words with --contains-only", "", "fksgen", "against", "", "ratio")
    run(setup.fksgen, "--contains-only", DICTIONARY, "-o", table)
    draw = random.Random(1)
    numbers.write_text(
        "const unsigned a[] = {"
        + ",\n".join(f"{draw.getrandbits(32)}u" for _ in range(10**6))
        + "};\n"
    )
    compare(
        "compiling",
        compile_seconds(table),
        "a million 32-bit numbers",
        compile_seconds(numbers),
        "s",
    )
    compare("object file", object_size(table), "the word list", DICTIONARY.stat().st_size, "bytes")


def small_table(setup: Setup) -> None:
    print_heading("500 words: object file", "", "fksgen --contains-only", "against", "", "ratio")
    ours, theirs = setup.work / "small.c", setup.work / "small-gperf.c"
    for seed in range(1, 6):
        keys = write_lines(
            setup.work / "small.txt", random.Random(seed).sample(words(COMMON_WORDS), 500)
        )
        run(setup.fksgen, "--contains-only", keys, "-o", ours)
        theirs.write_bytes(run(need("gperf"), "-C", "-P", "-I", keys))
        compare(f"sample {seed}", object_size(ours), "gperf -C -P", object_size(theirs), "bytes")


def gperf_mode(setup: Setup) -> None:
    keys = write_lines(
        setup.work / "many.gperf", random.Random(1).sample(words(COMMON_WORDS), 20_000)
    )
    print_heading("20,000 words through fksgen-gperf", "", "fksgen-gperf", "against", "", "ratio")
    theirs = cost_of([need("gperf"), keys], runs=1)
    compare("generating", cost_of([setup.fksgen_gperf, keys]).seconds, "gperf", theirs.seconds, "s")


def made_up_keys(count: int) -> Iterator[bytes]:
    draw = random.Random(1)
    vocabulary = [word for word in words(COMMON_WORDS) if word.isalpha()]
    return (b"%s_%x" % (draw.choice(vocabulary), i) for i in range(count))


def scaling(setup: Setup) -> None:
    shapes: Dict[str, Tuple[str, bytes, bytes, List[str]]] = {
        "list": ("keys.txt", b"", b"%s", []),
        "raw": ("keys.txt", b"", b"%s", ["--format=raw"]),
        "list with values": ("keys.txt", b"", b"%s\t1", ["--value-type=int"]),
        "YAML list": ("keys.yaml", b"", b"- %s", []),
        "YAML mapping": ("keys.yaml", b"value-type: int\nkeys:", b"  %s: 1", []),
        "gperf": ("keys.gperf", b"#", b"%s", []),
    }
    print_heading(
        "Growth", "format", "keys", "ns a key", "peak MB", "bytes a key beyond twice the input"
    )
    for name, (file, first_line, pattern, options) in shapes.items():
        for count in (10**5, 10**6, 10**7) if name == "list" else (10**5, 10**6):
            path = write_lines(
                setup.work / file, [first_line, *(pattern % key for key in made_up_keys(count))]
            )
            cost = cost_of([setup.fksgen, *options, path], runs=3)
            spare = (cost.peak_bytes - 2 * path.stat().st_size) / count
            print_row(
                name,
                f"{count:,}",
                f"{cost.seconds * 1e9 / count:.0f}",
                f"{cost.peak_bytes / 1e6:.0f}",
                f"{spare:.0f}",
            )
            path.unlink()


def changed_lines(setup: Setup, program: str, before: List[bytes], after: List[bytes]) -> int:
    outputs: List[Path] = []
    for name, keys in (("before.c", before), ("after.c", after)):
        outputs.append(setup.work / name)
        outputs[-1].write_bytes(run(program, write_lines(setup.work / "keys.txt", keys)))
    diff = subprocess.run(["diff", *outputs], check=False, stdout=subprocess.PIPE).stdout
    return sum(line[:1] in (b"<", b">") for line in diff.splitlines())


def diffs(setup: Setup) -> None:
    print_heading(
        "Lines changed by one more key: median (most) of 15",
        "keys",
        "appended",
        "inserted halfway",
        "gperf, appended",
    )
    for count in (44, 500, 1000, 2000):
        sample = some_words(count + 15).strings
        keys, extras = sample[:count], sample[count:]
        cells = []
        for program, at in (
            (str(setup.fksgen), count),
            (str(setup.fksgen), count // 2),
            (need("gperf"), count),
        ):
            counts = [
                changed_lines(setup, program, keys, keys[:at] + [key] + keys[at:]) for key in extras
            ]
            cells.append(f"{statistics.median(counts):,} ({max(counts):,})")
        print_row(f"{count:,}", *cells)


def fixed_set(setup: Setup) -> None:
    draw = random.Random(1)
    keys = draw.sample(range(-(10**9), 10**9 + 1), 100_000)
    queries = [
        draw.choice(keys) if draw.random() < 0.5 else draw.randint(-(10**9), 10**9)
        for _ in range(10**6)
    ]
    problem = write_lines(
        setup.work / "fixedset.txt", (b"%d" % n for n in (len(keys), *keys, len(queries), *queries))
    )
    program = setup.build / "examples/fixedset/fixedset"
    members = set(keys)
    answers = subprocess.run(
        [program], check=True, input=problem.read_bytes(), stdout=subprocess.PIPE
    ).stdout
    if answers.split() != [b"Yes" if query in members else b"No" for query in queries]:
        raise SystemExit("fixedset gave a wrong answer")
    cost = cost_of([program], stdin=problem)
    print_heading(
        "FixedSet, 100,000 keys and 1,000,000 queries", "", "ours", "against", "", "ratio"
    )
    compare("time", cost.seconds, "the exercise's limit", 1.5, "s")
    compare("memory", cost.peak_bytes / 1e3, "the exercise's limit", 64e3, "kB")


SECTIONS: Dict[str, Callable[[Setup], None]] = {
    "generating": generating,
    "big-table": big_table,
    "small-table": small_table,
    "gperf-mode": gperf_mode,
    "scaling": scaling,
    "diffs": diffs,
    "fixedset": fixed_set,
}
