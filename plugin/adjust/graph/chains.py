"""Legs strung into chains between junctions, whichever way each was drawn."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.arrays import Bools, Ints
from ...survey.log import Log


@dataclass(frozen=True)
class Chains:
    """A step is a leg as its chain runs over it. Chain i has the steps from bounds[i] up to bounds[i + 1]."""

    leg: Ints
    # 1 where the step runs as its leg does, else -1.
    sign: Ints
    tail: Ints
    head: Ints
    bounds: Ints

    def __len__(self) -> int:
        return len(self.bounds) - 1

    @property
    def start(self) -> Ints:
        return self.tail[self.bounds[:-1]]

    @property
    def end(self) -> Ints:
        return self.head[self.bounds[1:] - 1]

    @property
    def of_step(self) -> Ints:
        return np.repeat(np.arange(len(self)), np.diff(self.bounds))

    def take(self, chosen: Ints) -> Chains:
        """`chosen` is in ascending order."""
        steps, bounds = np.isin(self.of_step, chosen), np.cumsum(np.r_[0, np.diff(self.bounds)[chosen]])
        return Chains(self.leg[steps], self.sign[steps], self.tail[steps], self.head[steps], bounds)

    def steps(self, chain: int) -> slice:
        return slice(int(self.bounds[chain]), int(self.bounds[chain + 1]))

    def sums(self, values: Any) -> Any:
        """Each chain's total of a value given for each step."""
        return np.add.reduceat(values, self.bounds[:-1]) if len(self) else values


def find_chains(start: Ints, end: Ints, stops: Bools, log: Log) -> Chains:
    """Chains end at `stops`, at junctions and at dead ends. Each runs the way its earliest leg does."""
    # The two ways over leg i are numbered 2i and 2i + 1, so that way ^ 1 is the way back.
    origin = np.column_stack([start, end]).ravel()
    passes = (np.bincount(origin, minlength=len(stops)) == 2) & ~stops
    leaving = np.flatnonzero(passes[origin])
    one, other = leaving[np.argsort(origin[leaving], kind="stable")].reshape(-1, 2).T
    onward = np.full(len(origin), -1)
    onward[one ^ 1], onward[other ^ 1] = other, one
    following = onward.tolist()
    ways: list[int] = []
    bounds, taken = [0], bytearray(len(start))
    for leg in range(len(start)):
        if taken[leg]:
            continue
        ahead = _walk(2 * leg, following, taken)
        behind = _walk(following[2 * leg + 1], following, taken)
        ways += [way ^ 1 for way in reversed(behind)] + ahead
        bounds.append(len(ways))
        if not len(bounds) % 5_000:
            log.progress()
    steps = np.array(ways, dtype=np.int64)
    return Chains(steps // 2, 1 - 2 * (steps % 2), origin[steps], origin[steps ^ 1], np.array(bounds))


def _walk(way: int, following: list[int], taken: bytearray) -> list[int]:
    ways = []
    while way >= 0 and not taken[way // 2]:
        taken[way // 2] = True
        ways.append(way)
        way = following[way]
    return ways
