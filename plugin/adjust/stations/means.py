"""Each sight's means. For directions, the targets are the points of a levelling network and the angles its lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...survey.angles import TURN
from ...survey.arrays import Bools, Floats, Ints, blank, group
from ...survey.log import Log
from ..graph.carrying import carry
from ..graph.direction_graph import DirectionGraph
from ..lsq.datum import Datum
from ..lsq.equations import EQUATIONS, MEASURED, Kind
from ..lsq.observations import Observations
from ..lsq.options import Testing
from .screening import LinearModel, Screened, screen
from .sights import Sights

# The kinds that are averaged sight by sight. Directions and angles are adjusted together instead.
AVERAGED = tuple(kind for kind in MEASURED if kind not in (Kind.DIRECTION, Kind.ANGLE))


@dataclass(frozen=True)
class Means:
    """Of one kind of value."""

    # Indices of the observations, in the order of `screened`.
    observations: Ints
    screened: Screened
    # For each sight; NaN where it has no such value. The variance is a priori.
    value: Floats
    variance: Floats


def mean_values(
    kind: Kind, observations: Observations, sights: Sights, suspects: Bools, testing: Testing, log: Log
) -> Means:
    """The weighted mean of each sight's readings of one kind, in metres or radians. `suspects` start as outliers."""
    chosen = np.flatnonzero(observations.kind == kind)
    unknown, first = group(sights.of_target[chosen])
    design = sparse.csr_matrix((np.ones(len(chosen)), unknown, np.arange(len(chosen) + 1)))
    value, angular = observations.value[chosen], EQUATIONS[kind].angular
    model = LinearModel(design, value, observations.sd[chosen], value[first], unknown, angular)
    screened = screen(model, suspects[chosen], testing, log)
    means, variance, sight = blank(len(sights)), blank(len(sights)), sights.of_target[chosen][first]
    means[sight] = screened.unknowns % TURN if angular else screened.unknowns
    variance[sight] = 1 / np.bincount(unknown, screened.used / screened.sd**2)
    return Means(chosen, screened, means, variance)


def mean_directions(
    observations: Observations, sights: Sights, suspects: Bools, testing: Testing, log: Log
) -> tuple[Means, Ints]:
    """Each sight's direction in radians, by least squares from complete or incomplete sets and from angles.

    Also each sight's round, or -1: the sights that readings link share one, whose first target reads 0.
    """
    chosen = np.flatnonzero(observations.among(Kind.DIRECTION, Kind.ANGLE))
    # A reading is the direction to its target less that of its circle's zero, or of its backsight.
    behind = np.where(sights.of_back >= 0, sights.of_back, len(sights) + observations.setup)[chosen]
    graph = DirectionGraph.of(behind, sights.of_target[chosen])
    tail, head, part, count = graph.tail, graph.head, graph.round, len(graph.key)
    is_sight, value = graph.key < len(sights), observations.value[chosen]
    # A side shot has no part in the datum, or it would change the other directions' variances.
    in_datum = is_sight.copy()
    in_datum[is_sight] = ~sights.side_shot[graph.key[is_sight]]
    rows = np.tile(np.arange(len(chosen)), 2)
    design = sparse.csr_matrix((np.repeat([-1.0, 1.0], len(chosen)), (rows, np.r_[tail, head])))
    model = LinearModel(
        design,
        value,
        observations.sd[chosen],
        carry(blank(count), tail, head, value)[0],
        part[head],
        angular=True,
        datum=Datum.of_shifts(count, in_datum),
    )
    screened = screen(model, suspects[chosen], testing, log)
    means, variance, rounds = blank(len(sights)), blank(len(sights)), np.full(len(sights), -1)
    sight = graph.key[is_sight]
    means[sight] = ((screened.unknowns - screened.unknowns[graph.leading][part]) % TURN)[is_sight]
    about_mean = screened.solution.variances(sparse.identity(count, format="csr")[in_datum])
    alone = 1 / np.bincount(np.r_[tail, head], np.tile(screened.used / screened.sd**2, 2), count).clip(1e-30)
    variance[sight] = alone[is_sight]
    variance[graph.key[in_datum]] = _as_independent(about_mean, part[in_datum], alone[in_datum])
    rounds[sight] = part[is_sight]
    return Means(chosen, screened, means, variance), rounds


def _as_independent(about_mean: Floats, part: Ints, alone: Floats) -> Floats:
    """The variances q of independent directions that would vary about their mean as the adjusted ones do.

    With n directions, V = q·(1 − 2/n) + [q]/n². It is exact for complete sets and for angles in all combinations.
    """
    n = np.bincount(part)[part]
    total = np.bincount(part, about_mean)[part] * n / np.maximum(n - 1, 1)
    solved = (about_mean - total / n**2) * n / np.maximum(n - 2, 1)
    # Angles that all start on one target would make that direction faultless.
    return np.select([n == 1, n == 2], [alone, 2 * about_mean], np.maximum(solved, about_mean / 2))
