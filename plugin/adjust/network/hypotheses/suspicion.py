"""The observations that fit worst, from which the hypotheses start."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....survey.arrays import Bools, Floats, Ints, group
from ...lsq.observations import Observations
from .linear_tests import LinearTests


@dataclass(frozen=True)
class Suspicion:
    """Where to look. `breadth` is how many of the worst observations, and of the control, to start from."""

    tests: LinearTests
    breadth: int

    @property
    def observations(self) -> Observations:
        return self.tests.observations

    @cached_property
    def w_squared(self) -> Floats:
        return np.nan_to_num(self.tests.w) ** 2

    @cached_property
    def worst(self) -> Ints:
        order = np.argsort(-self.w_squared, kind="stable")[: self.breadth]
        return order[self.w_squared[order] > 0]

    def numbered(self, rows: Ints) -> tuple[int, ...]:
        return tuple(self.tests.solution.used[rows].tolist())

    def groups(self, members: Bools, *keys: Ints) -> Iterator[tuple[Ints, int]]:
        """The members that share their keys with one of the worst, and how many such groups there are in all."""
        rows = np.flatnonzero(members)
        wanted = self.worst[members[self.worst]]
        if len(wanted):
            numbers, first = group(*(key[rows] for key in keys))
            for number in dict.fromkeys(numbers[np.searchsorted(rows, wanted)].tolist()):
                yield rows[numbers == number], len(first)
