"""Iterated data snooping, after Baarda: set the worst observation aside, solve again, and test the rest.

A blunder spoils its neighbours' residuals too, so only the worst of each independent part can be trusted to be wrong.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ...survey.arrays import Bools, Floats, Ints

# Test values within this factor of each other are equal but for rounding.
_EQUALLY_BAD = 1 - 1e-4

Solution = TypeVar("Solution")


def snoop(
    solution: Solution,
    aside: Bools,
    select: Callable[[Solution, Bools, int], Bools | None],
    solve: Callable[[Solution, Bools], Solution],
    most_rounds: int,
) -> tuple[Solution, Bools]:
    """The last solution, and the observations that it sets aside. The first `solution` is the one without `aside`.

    `select(solution, aside, round)` gives those to set aside next, which may be none in this round, or None to stop.
    `solve(solution, aside)` gives the next solution.
    """
    for number in range(most_rounds):
        found = select(solution, aside, number)
        if found is None:
            break
        if found.any():
            aside = aside | found
            solution = solve(solution, aside)
    return solution, aside


def largest_with_ties(test_values: Floats, part: Ints = None) -> Bools:
    """The largest absolute test value of each part, or of all, and those that cannot be told from it. Never a NaN."""
    part = np.zeros(len(test_values), dtype=np.int64) if part is None else part
    largest = np.zeros(int(part.max()) + 1)
    np.fmax.at(largest, part, np.abs(test_values))
    return np.abs(test_values) >= largest[part] * _EQUALLY_BAD
