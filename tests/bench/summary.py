"""Ratios over the rows of a lookup benchmark. Above 1, fksgen is faster."""

import statistics
from typing import Iterable, List, Optional, Sequence, Tuple

from contenders import BASELINES, PEERS, Contender
from lookups import MODES, Row
from tools import print_heading, print_row


def fastest(row: Row, group: Sequence[Contender]) -> Optional[Tuple[str, float]]:
    """The fastest of a group in a row, and its time over ours."""
    names = [rival.name for rival in group if rival.name in row.nanoseconds]
    if not names:
        return None
    name = min(names, key=lambda candidate: row.nanoseconds[candidate])
    return name, row.nanoseconds[name] / row.nanoseconds["fksgen"]


def mean_ratio(rows: Iterable[Row], rival: str, ours: str = "fksgen") -> str:
    ratios = [
        row.nanoseconds[rival] / row.nanoseconds[ours]
        for row in rows
        if rival in row.nanoseconds and ours in row.nanoseconds
    ]
    return f"{statistics.geometric_mean(ratios):.2f}" if ratios else "-"


def print_means(rows: List[Row], compilers: Sequence[str]) -> None:
    cases = [(compiler, mode) for compiler in compilers for mode in MODES]
    print_heading(
        "Times as fast, geometric mean", "", *(f"{compiler}, {mode}" for compiler, mode in cases)
    )

    def line(title: str, chosen: List[Row], rival: str, ours: str = "fksgen") -> None:
        groups = ([row for row in chosen if (row.compiler, row.mode) == case] for case in cases)
        cells = [mean_ratio(group, rival, ours) for group in groups]
        if set(cells) != {"-"}:
            print_row(title, *cells)

    strings = [row for row in rows if not row.integers]
    integers = [row for row in rows if row.integers]
    for kind, chosen in (("strings", strings), ("integers", integers)):
        for rival in dict.fromkeys(contender.name for contender in PEERS + BASELINES):
            line(f"{kind}, against {rival}", chosen, rival)
    lexing = [row for row in rows if (row.key_set, row.stream) == ("c-keywords", "source")]
    half = [row for row in rows if (row.key_set, row.stream) == ("random-100000", "half")]
    line("C keywords in real source, against gperf", lexing, "gperf")
    line("the same through fksgen-gperf", lexing, "gperf", "fksgen-gperf")
    line("strings through fksgen-gperf, against gperf", strings, "gperf", "fksgen-gperf")
    line("100,000 random integers, half hits, against abseil", half, "abseil")
    line("--layout=flat against the default", rows, "fksgen", "flat")
    line("--layout=classic against the default", rows, "fksgen", "classic")


def print_losses(rows: List[Row], group: Sequence[Contender], title: str) -> None:
    results = [(row, fastest(row, group)) for row in rows]
    losses = [(row, best) for row, best in results if best and best[1] < 1]
    print_heading(
        f"Rows lost to {title}: {len(losses)} of {len(rows)}", "row", "winner", "its ns", "our ns"
    )
    for row, (winner, _) in losses:
        print_row(
            f"{row.key_set}, {row.stream}, {row.mode}, {row.compiler}",
            winner,
            f"{row.nanoseconds[winner]:.2f}",
            f"{row.nanoseconds['fksgen']:.2f}",
        )


def print_summary(rows: List[Row], compilers: Sequence[str]) -> None:
    print_means(rows, compilers)
    print_losses(rows, PEERS, "a peer")
    print_losses(rows, BASELINES, "a baseline")
