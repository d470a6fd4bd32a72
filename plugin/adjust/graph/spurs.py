"""Dead ends of a graph."""

from __future__ import annotations

from collections.abc import Sequence


def find_spurs(ends: Sequence[tuple[int, int]], is_held: Sequence[bool]) -> dict[int, int]:
    """Cut dead ends back to a held point or a ring. Returns each point that goes, with the line that it hung on.

    `ends` are the two points of each line. Of a tree with no held point, one point stays.
    """
    # With one line left at a point, the sum of its lines' numbers is that line.
    degree, line_sum = [0] * len(is_held), [0] * len(is_held)
    for line, pair in enumerate(ends):
        for point in pair:
            degree[point] += 1
            line_sum[point] += line
    spurs = {}
    for tip in range(len(is_held)):
        while degree[tip] == 1 and not is_held[tip]:
            line = spurs[tip] = line_sum[tip]
            degree[tip] = 0
            tip = sum(ends[line]) - tip
            degree[tip] -= 1
            line_sum[tip] -= line
    return spurs
