"""Closes legs onto what is known: junctions by weighted means, and then each chain between them by a rule.

It serves positions and heights alike, so values are complex or real.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.arrays import Bools, Floats, Ints, components, group, in_order_of_appearance, running_sums
from ...survey.log import Log
from ..graph.biconnected import checked_lines
from ..graph.chains import Chains, find_chains
from ..graph.node_means import weighted_means
from .joining import COINCIDENT

# From a chain's legs, their differences as the chain runs, and its misclosure: the corrections, and whether the
# chosen rule was undefined.
Rule = Callable[[Ints, Any, Any], tuple[Any, bool]]


@dataclass(frozen=True)
class Legs:
    start: Ints
    end: Ints
    difference: Any
    length: Floats
    # For each segment of the drawing: its leg, and 1 if it was drawn the way that runs, else -1.
    of_segment: Ints
    sign: Ints

    @classmethod
    def of(cls, start: Ints, end: Ints, difference: Any, length: Floats) -> Legs:
        """A segment that was drawn twice, such as a boundary that two parcels share, is one leg and checks nothing."""
        turned = np.where(start > end, -1, 1)
        size = np.round(difference * turned / (10 * COINCIDENT))
        leg, first = in_order_of_appearance(
            group(np.minimum(start, end), np.maximum(start, end), size.real, size.imag)[0]
        )
        return cls(start[first], end[first], difference[first], length[first], leg, turned * turned[first][leg])


@dataclass(frozen=True)
class Closed:
    legs: Legs
    chains: Chains
    # For each point; NaN where its lines tie to nothing.
    values: Any
    # The points that hold a figure with no control in place.
    held: Ints
    # The rest is for each chain. A misclosure is NaN unless the chain is checked.
    length: Floats
    misclosure: Any
    undefined: Bools

    @property
    def tied(self) -> Bools:
        return ~np.isnan(self.values[self.chains.start])

    @property
    def checked(self) -> Bools:
        return ~np.isnan(self.misclosure)

    @property
    def steps(self) -> Any:
        return self.legs.difference[self.chains.leg] * self.chains.sign

    def along_segments(self) -> tuple[Ints, Ints]:
        """Each segment's chain, and 1 if it was drawn the way that runs, else -1."""
        step = np.argsort(self.chains.leg)[self.legs.of_segment]
        return self.chains.of_step[step], self.chains.sign[step] * self.legs.sign


def close(legs: Legs, known: Any, drawn: Any, rule: Rule, log: Log) -> Closed:
    """Each point's adjusted value in metres: junctions by means weighted with 1/length, the rest by `rule`.

    `known` is NaN but for control. A figure with none is closed on itself, and its first point stays as drawn.
    """
    piece = components(len(known), legs.start, legs.end)
    first = group(piece)[1]
    has_loop = np.bincount(piece[legs.start], minlength=len(first)) >= np.bincount(piece)
    free_datum = has_loop & (np.bincount(piece, ~np.isnan(known)) == 0)
    given = known.copy()
    given[first[free_datum]] = drawn[first[free_datum]]
    chains = find_chains(legs.start, legs.end, ~np.isnan(given), log)
    steps, length = legs.difference[chains.leg] * chains.sign, chains.sums(legs.length[chains.leg])
    start, end, total = chains.start, chains.end, chains.sums(steps)
    values = weighted_means(given, start, end, total, length)
    log.progress()
    checked = checked_lines(start, end, ~np.isnan(given))
    misclosure = np.where(checked, values[end] - values[start] - total, np.nan)
    undefined = np.zeros(len(chains), dtype=bool)
    for number, chain in enumerate(np.flatnonzero(checked).tolist()):
        own = chains.steps(chain)
        # One leg takes the whole misclosure under every rule.
        if own.stop - own.start > 1:
            corrections, undefined[chain] = rule(chains.leg[own], steps[own], misclosure[chain])
            steps[own] += corrections
        if not number % 2_000:
            log.progress()
    _carry(values, chains, steps)
    on_loops = np.unique(chains.tail[checked[chains.of_step]])
    on_loops = on_loops[free_datum[piece[on_loops]]]
    held = on_loops[group(piece[on_loops])[1]]
    shift = np.zeros(len(first), dtype=values.dtype)
    shift[piece[held]] = drawn[held] - values[held]
    return Closed(legs, chains, values + shift[piece], held, length, misclosure, undefined)


def _carry(values: Any, chains: Chains, steps: Any) -> None:
    """Fill in the points inside each chain from its start."""
    chain, run = chains.of_step, running_sums(steps, chains.bounds[:-1])
    inner = np.diff(chain, append=-1) == 0
    values[chains.head[inner]] = (values[chains.start][chain] + run)[inner]
