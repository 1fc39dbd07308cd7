"""Draws every row of a lookup benchmark as one dot: our speed over that of its fastest peer."""

import math
from pathlib import Path
from typing import List

from contenders import PEERS
from lookups import Row
from summary import fastest

LEFT, TOP, PLOT_WIDTH, LINE_HEIGHT = 130, 64, 600, 34
TICKS = (0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8)
COLOURS = {"sum": "#0072b2", "branch": "#d55e00", "switch": "#009e73"}


def x_of(ratio: float) -> float:
    low, high = math.log(TICKS[0]), math.log(TICKS[-1])
    return LEFT + PLOT_WIDTH * (min(max(math.log(ratio), low), high) - low) / (high - low)


def text(x: float, y: float, content: str, anchor: str = "start", colour: str = "#222") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{content}</text>'


def draw(rows: List[Row], path: Path) -> None:
    key_sets = list(dict.fromkeys(row.key_set for row in rows))
    bottom = TOP + LINE_HEIGHT * len(key_sets)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + PLOT_WIDTH + 30}" '
        f'height="{bottom + 32}" font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(
            12,
            22,
            "fksgen against the fastest peer of each row. Right of the black line, fksgen wins.",
        ),
        text(LEFT, 48, "&#9679; summing the answers", colour=COLOURS["sum"]),
        text(LEFT + 190, 48, "&#9679; branching on them", colour=COLOURS["branch"]),
        text(LEFT + 360, 48, "&#9679; switching on the value", colour=COLOURS["switch"]),
    ]
    for tick in TICKS:
        colour = "#000" if tick == 1 else "#ddd"
        parts.append(f'<path d="M{x_of(tick):.0f} {TOP}V{bottom}" stroke="{colour}"/>')
        parts.append(text(x_of(tick), bottom + 18, f"{tick}x", "middle"))
    for i, name in enumerate(key_sets):
        parts.append(f'<path d="M12 {TOP + LINE_HEIGHT * i}H{LEFT + PLOT_WIDTH}" stroke="#eee"/>')
        parts.append(text(12, TOP + LINE_HEIGHT * i + 21, name))
    for row in rows:
        best = fastest(row, PEERS)
        if best:
            y = TOP + LINE_HEIGHT * key_sets.index(row.key_set) + 7 + 10 * [*COLOURS].index(row.use)
            centre = f'cx="{x_of(best[1].value):.0f}" cy="{y}"'
            parts.append(f'<circle {centre} r="4" fill="{COLOURS[row.use]}" opacity=".7"/>')
    path.write_text("\n".join(parts) + "\n</svg>\n")
