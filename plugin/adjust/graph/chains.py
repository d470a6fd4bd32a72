"""Legs strung into chains: the traverses of a field book or a drawing, and the sections of a levelling network.

A *way* is a leg in one of its two directions. Way 2i runs from the start of leg i and way 2i + 1 from its end, so
that way ^ 1 is the way back.
"""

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
        """Only the chains `chosen`, which is in ascending order."""
        steps, bounds = np.isin(self.of_step, chosen), np.cumsum(np.r_[0, np.diff(self.bounds)[chosen]])
        return Chains(self.leg[steps], self.sign[steps], self.tail[steps], self.head[steps], bounds)

    def steps(self, chain: int) -> slice:
        return slice(int(self.bounds[chain]), int(self.bounds[chain + 1]))

    def points(self, chain: int) -> list[int]:
        """From its start to its end."""
        own = self.steps(chain)
        return [int(self.tail[own.start]), *self.head[own].tolist()]

    def sums(self, values: Any) -> Any:
        """Each chain's total of a value given for each step."""
        return np.add.reduceat(values, self.bounds[:-1]) if len(self) else values


def find_chains(start: Ints, end: Ints, stops: Bools, log: Log | None = None, first_ways: Ints = None) -> Chains:
    """The chains that end at `stops`, at junctions and at dead ends.

    They are ordered and directed as by `chain_legs`. Without `first_ways`, each runs as its earliest leg does.
    """
    origin = way_origins(start, end)
    passes = (np.bincount(origin, minlength=len(stops)) == 2) & ~stops
    leaving = np.flatnonzero(passes[origin])
    joints = leaving[np.argsort(origin[leaving], kind="stable")].reshape(-1, 2)
    return chain_legs(origin, joints, np.arange(0, len(origin), 2) if first_ways is None else first_ways, log)


def way_origins(start: Ints, end: Ints) -> Ints:
    """The point that each way leaves."""
    return np.column_stack([start, end]).ravel()


def chain_legs(origin: Ints, joints: Ints, first_ways: Ints, log: Log | None = None) -> Chains:
    """String legs together at `joints`: rows of two ways that leave one point, and whose legs continue each other.

    Each of `first_ways` that is not yet in a chain gives the next chain, which runs that way.
    """
    onward = np.full(len(origin), -1)
    onward[joints ^ 1] = joints[:, ::-1]
    following = onward.tolist()
    ways: list[int] = []
    bounds, taken = [0], bytearray(len(origin) // 2)
    for first in first_ways.tolist():
        if taken[first // 2]:
            continue
        ahead = _walk(first, following, taken)
        behind = _walk(following[first ^ 1], following, taken)
        ways += [way ^ 1 for way in reversed(behind)] + ahead
        bounds.append(len(ways))
        if log and not len(bounds) % 5_000:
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
