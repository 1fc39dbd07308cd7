"""Ratios over the rows of a lookup benchmark. Above 1, fksgen is faster."""

import statistics
from typing import Dict, Iterable, List, Optional, Sequence, Tuple

from contenders import GPERF_DEFAULT, PEERS, TEXTBOOK, Contender
from lookups import Row
from timing import TWIN, Ratio, mean_of
from tools import print_heading, print_row

# Each pair is one of our contenders, and the contender that it is compared with.
PAIRS = [
    ("fksgen", "baseline"),
    ("index", "baseline-index"),
    ("fksgen-gperf", "baseline-gperf"),
    ("fksgen", GPERF_DEFAULT),
    *(("fksgen", rival) for rival in dict.fromkeys(each.name for each in PEERS + TEXTBOOK)),
    *((ours, "gperf") for ours in ("index", "hits", "padded", "fksgen-gperf")),
    *((ours, GPERF_DEFAULT) for ours in ("hits", "fksgen-gperf")),
    *((ours, "fksgen") for ours in ("hits", "padded", "size", "flat", "classic")),
    ("padded-static", "static"),
]
KEYWORD_SETS = ("c-keywords", "lua-keywords", "sql-keywords")


def fastest(row: Row, group: Sequence[Contender]) -> Optional[Tuple[str, Ratio]]:
    """The fastest of a group in a row, and its time over ours."""
    names = [rival.name for rival in group if rival.name in row.nanoseconds]
    if not names:
        return None
    name = min(names, key=lambda candidate: row.nanoseconds[candidate])
    return name, row.ratio(name)


def mean_ratio(rows: Iterable[Row], ours: str, rival: str) -> Optional[Ratio]:
    found = [row.ratio(rival, ours) for row in rows if {ours, rival} <= row.nanoseconds.keys()]
    return mean_of(found) if found else None


def groups_of(rows: List[Row]) -> Dict[str, List[Row]]:
    """All the rows, and then those of each stream, each use and each compiler."""
    groups = {"all": rows}
    for field in ("stream", "use", "compiler"):
        for row in rows:
            groups.setdefault(getattr(row, field), []).append(row)
    return groups


def print_table(title: str, rows: List[Row]) -> None:
    if not rows:
        return
    groups = groups_of(rows)
    print_heading(f"{title}: times as fast, geometric mean", "ours", "against", *groups)
    for ours, rival in PAIRS:
        means = [mean_ratio(group, ours, rival) for group in groups.values()]
        if any(means):
            print_row(ours, rival, *(str(mean or "-") for mean in means))
    twins = [mean_of([row.ratio(TWIN) for row in group]) for group in groups.values()]
    print_row("fksgen", TWIN, *(f"{twin.value:.3f}" for twin in twins))
    print_row("noise", "", *(f"{twin.noise:.1%}" for twin in twins))


def print_means(rows: List[Row]) -> None:
    print_table("Strings", [row for row in rows if not row.integers])
    print_table("Keywords", [row for row in rows if row.key_set in KEYWORD_SETS])
    print_table("Integers", [row for row in rows if row.integers])


def print_key_sets(rows: List[Row]) -> None:
    streams = list(dict.fromkeys(row.stream for row in rows))
    print_heading(
        "Each key set: times as fast as its fastest peer (median ns)",
        "key set",
        *streams,
        "noise of one row",
    )
    for key_set in dict.fromkeys(row.key_set for row in rows):
        own = [row for row in rows if row.key_set == key_set]
        cells = []
        for stream in streams:
            chosen = [row for row in own if row.stream == stream]
            ratios = [best[1] for row in chosen if (best := fastest(row, PEERS))]
            times = [row.nanoseconds["fksgen"] for row in chosen]
            cells.append(f"{mean_of(ratios)} ({statistics.median(times):.1f})" if ratios else "-")
        print_row(key_set, *cells, f"{max(row.ratio(TWIN).noise for row in own):.0%}")


def print_losses(rows: List[Row], group: Sequence[Contender], title: str) -> None:
    results = [(row, *best) for row in rows if (best := fastest(row, group))]
    if not results:
        return
    clear = [result for result in results if result[2].is_clear]
    losses = [result for result in clear if result[2].value < 1]
    level = len(results) - len(clear)
    counts = f"{len(clear) - len(losses)} won, {level} level, {len(losses)} lost"
    print_heading(f"Rows against {title}: {counts}", "lost row", "winner", "our speed")
    for row, winner, ratio in losses:
        print_row(row.label, winner, str(ratio))


def print_summary(rows: List[Row]) -> None:
    print_means(rows)
    print_key_sets(rows)
    print_losses(rows, PEERS, "the fastest peer")
    print_losses(rows, TEXTBOOK, "the fastest textbook table")
