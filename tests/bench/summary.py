"""Ratios over the rows of a lookup benchmark. Above 1, fksgen is faster."""

import statistics
from dataclasses import dataclass
from typing import Iterable, List, Optional, Sequence, Tuple

from contenders import PEERS, TEXTBOOK, Contender
from lookups import Row
from tools import print_heading, print_row

BASELINES = {"fksgen": "baseline", "index": "baseline-index", "fksgen-gperf": "baseline-gperf"}


@dataclass(frozen=True)
class Comparison:
    title: str
    rows: Sequence[Row]
    ours: str
    rival: str
    limit: float = 1  # rows with a lower ratio are listed


def select(rows: Iterable[Row], stream: str, *key_sets: str) -> List[Row]:
    return [
        row for row in rows if row.stream == stream and (not key_sets or row.key_set in key_sets)
    ]


def fastest(row: Row, group: Sequence[Contender]) -> Optional[Tuple[str, float]]:
    """The fastest of a group in a row, and its time over ours."""
    names = [rival.name for rival in group if rival.name in row.nanoseconds]
    if not names:
        return None
    name = min(names, key=lambda candidate: row.nanoseconds[candidate])
    return name, row.nanoseconds[name] / row.nanoseconds["fksgen"]


def ratios(rows: Iterable[Row], rival: str, ours: str) -> List[Tuple[float, Row]]:
    """For the rows that have both, from our worst to our best."""
    found = [
        (row.nanoseconds[rival] / row.nanoseconds[ours], row)
        for row in rows
        if rival in row.nanoseconds and ours in row.nanoseconds
    ]
    return sorted(found, key=lambda pair: pair[0])


def mean_ratio(rows: Iterable[Row], rival: str, ours: str = "fksgen") -> str:
    found = [ratio for ratio, _ in ratios(rows, rival, ours)]
    return f"{statistics.geometric_mean(found):.2f}" if found else "-"


def print_means(rows: List[Row]) -> None:
    cases = list(dict.fromkeys((row.compiler, row.use) for row in rows))
    print_heading(
        "Times as fast, geometric mean", "", *(f"{compiler}, {use}" for compiler, use in cases)
    )

    def line(title: str, chosen: List[Row], rival: str, ours: str = "fksgen") -> None:
        groups = ([row for row in chosen if (row.compiler, row.use) == case] for case in cases)
        cells = [mean_ratio(group, rival, ours) for group in groups]
        if set(cells) != {"-"}:
            print_row(title, *cells)

    strings = [row for row in rows if not row.integers]
    integers = [row for row in rows if row.integers]
    for kind, chosen in (("strings", strings), ("integers", integers)):
        for rival in dict.fromkeys(["baseline", *(peer.name for peer in PEERS + TEXTBOOK)]):
            line(f"{kind}, against {rival}", chosen, rival)
    line("strings, only hits, against gperf", select(strings, "hits"), "gperf")
    line("C keywords, only hits, against gperf", select(rows, "hits", "c-keywords"), "gperf")
    lexing = select(rows, "source", "c-keywords")
    half = select(rows, "half", "random-100000")
    line("C keywords in real source, against gperf", lexing, "gperf")
    line("the same through fksgen-gperf", lexing, "gperf", "fksgen-gperf")
    line("strings through fksgen-gperf, against gperf", strings, "gperf", "fksgen-gperf")
    line("100,000 random integers, half hits, against abseil", half, "abseil")
    line("strings, NAME_index against gperf", strings, "gperf", "index")
    line("--tune=hits against the default", rows, "fksgen", "hits")
    line("--tune=size against the default", rows, "fksgen", "size")
    line("--layout=flat against the default", rows, "fksgen", "flat")
    line("--layout=classic against the default", rows, "fksgen", "classic")


def comparisons(rows: List[Row]) -> List[Comparison]:
    strings = [row for row in rows if not row.integers]
    streams = dict.fromkeys(row.stream for row in strings)
    by_stream = {f"strings, {stream}": select(strings, stream) for stream in streams}
    lexing = select(rows, "source", "c-keywords")
    integers = [row for row in rows if row.integers]
    switched_hits = [row for row in select(strings, "hits") if row.use == "switch"]
    big_misses = select(rows, "misses", "random-1000000", "runs-1000000")
    return [
        Comparison("strings, hits", select(strings, "hits"), "hits", "gperf"),
        *(
            Comparison("strings, switched hits", switched_hits, ours, "gperf", 0.85)
            for ours in ("fksgen", "index", "hits", "fksgen-gperf")
        ),
        *(
            Comparison(title, chosen, ours, rival, 1 / 1.1)
            for ours, rival in BASELINES.items()
            for title, chosen in (("strings", strings), ("integers", integers))
        ),
        Comparison("C keywords in real source", lexing, "fksgen", "baseline"),
        *(
            Comparison(title, chosen, ours, "gperf", 0.9)
            for ours in ("fksgen", "fksgen-gperf")
            for title, chosen in {"strings": strings, **by_stream}.items()
        ),
        Comparison("1,000,000 integers, misses", big_misses, "fksgen", "abseil"),
    ]


def print_comparisons(rows: List[Row]) -> None:
    columns = ("ours", "against", "rows", "geometric mean", "worst", "worst row", "under the limit")
    print_heading("Times as fast, over all uses and compilers", *columns)
    # Comparisons overlap, and a row is listed once for each pair of contenders.
    weak = {}
    for case in comparisons(rows):
        found = ratios(case.rows, case.rival, case.ours)
        if not found:
            continue
        under = [(ratio, row) for ratio, row in found if ratio < case.limit]
        weak.update({(case.ours, case.rival, row.label): (ratio, row) for ratio, row in under})
        worst, worst_row = found[0]
        print_row(
            case.ours,
            case.rival,
            case.title,
            mean_ratio(case.rows, case.rival, case.ours),
            f"{worst:.2f}",
            worst_row.label,
            f"{len(under)} of {len(found)} under {case.limit:.2f}",
        )
    if weak:
        print_heading("Rows under the limit", "ours", "against", "row", "our ns", "its ns", "ratio")
    for (ours, rival, label), (ratio, row) in weak.items():
        figures = (row.nanoseconds[ours], row.nanoseconds[rival], ratio)
        print_row(ours, rival, label, *(f"{figure:.2f}" for figure in figures))


def print_losses(rows: List[Row], group: Sequence[Contender], title: str) -> None:
    results = [(row, best) for row in rows if (best := fastest(row, group))]
    if not results:
        return
    losses = [(row, best) for row, best in results if best[1] < 1]
    heading = f"Rows lost to {title}: {len(losses)} of {len(results)}"
    print_heading(heading, "row", "winner", "its ns", "our ns")
    for row, (winner, _) in losses:
        print_row(
            row.label,
            winner,
            f"{row.nanoseconds[winner]:.2f}",
            f"{row.nanoseconds['fksgen']:.2f}",
        )


def print_summary(rows: List[Row]) -> None:
    print_means(rows)
    print_comparisons(rows)
    print_losses(rows, PEERS, "a peer")
    print_losses(rows, TEXTBOOK, "a textbook table")
