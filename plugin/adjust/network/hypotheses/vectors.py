"""The slips of GNSS vectors and positions. Each is one function, and an entry of the catalogue."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....survey.arrays import Floats, Ints, group
from ....survey.survey import Role
from ...lsq.equations import EAST, HEIGHT, VECTOR, Kind
from ...lsq.observations import Observations
from ...lsq.options import Estimate
from ...lsq.unknowns import AdditionalParameter
from ...vectors.datum_parameters import datum_parameters
from .hypothesis import Hypothesis, Slip
from .suspicion import Suspicion


def one_vector(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """A vector is wrong as a whole, as with a false fix; or only along the vertical, by an antenna height."""
    observations = suspicion.observations
    for rows, count in suspicion.groups(observations.among(*VECTOR), observations.sighting):
        yield Hypothesis(Slip.VECTOR, 0.2 / count, suspicion.numbered(rows))
        if (observations.kind[rows] == Kind.VEC_H).any():
            bias = _lifting(observations.sighting[rows[:1]], np.ones(1))
            yield Hypothesis(Slip.ANTENNA_HEIGHT, 0.1 / count, suspicion.numbered(rows), bias=bias)


def one_fix(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """One of a point's repeated positions is wrong as a whole."""
    observations = suspicion.observations
    is_fix = (observations.station < 0) & (observations.setup >= 0)
    for rows, count in suspicion.groups(is_fix, observations.target, observations.setup):
        if len(rows) > 1:
            yield Hypothesis(Slip.FIX, 0.12 / count, suspicion.numbered(rows))


def occupation(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """An antenna stood at another height than was booked, for all the vectors that have that height at that point."""
    observations, sightings = suspicion.observations, suspicion.tests.solution.problem.sightings
    is_upward = observations.among(Kind.VEC_H)
    worst = suspicion.worst[is_upward[suspicion.worst]]
    if not len(worst):
        return
    rows = np.flatnonzero(is_upward)
    own, points = (
        np.tile(observations.sighting[rows], 2),
        np.append(observations.station[rows], observations.target[rows]),
    )
    heights = np.append(sightings.hi[own[: len(rows)]], sightings.ht[own[: len(rows)]])
    numbers, first = group(points, heights)
    signs = np.repeat([1.0, -1.0], len(rows))
    for number in np.unique(numbers[np.isin(np.tile(rows, 2), worst)]).tolist():
        ends = numbers == number
        # A table with no antenna heights holds vectors from mark to mark.
        if ends.sum() > 1 and heights.any():
            whole = np.flatnonzero(observations.among(*VECTOR) & np.isin(observations.sighting, own[ends]))
            yield Hypothesis(
                Slip.OCCUPATION_HEIGHT,
                0.1 / len(first),
                suspicion.numbered(whole),
                points=(int(points[first[number]]),),
                bias=_lifting(own[ends], signs[ends]),
            )


def other_datum(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """The control's datum is scaled and turned against the vectors' frame, or tilted, or both."""
    solution, observations = suspicion.tests.solution, suspicion.observations
    if not observations.among(*VECTOR).any():
        return
    roles = solution.problem.roles(solution.reweighting.freed)
    held = (np.isin(roles, (Role.FIXED, Role.WEIGHTED)) & observations.reach(len(roles))).sum(axis=0)
    every = datum_parameters(solution.problem.survey.grid)
    # With less control, only other measurements can show it.
    has_others = not (observations.among(*VECTOR) | (observations.station < 0)).all()
    in_plane, in_height = held[EAST] > 1 or has_others, held[HEIGHT] > 2 or has_others
    for possible, estimates, (first, *more) in (
        (in_plane, (Estimate.VECTOR_SCALE_AND_TURN,), every[:2]),
        (in_height, (Estimate.VECTOR_TILTS,), every[2:]),
        (in_plane and in_height, (Estimate.VECTOR_SCALE_AND_TURN, Estimate.VECTOR_TILTS), every),
    ):
        if possible:
            yield Hypothesis(Slip.VECTOR_DATUM, 0.04, setting=estimates, bias=first, more_biases=tuple(more))


def _lifting(sightings: Ints, signs: Floats) -> AdditionalParameter:
    order = np.argsort(sightings)
    return AdditionalParameter("antenna", partial(_upward, sightings[order], signs[order]))


def _upward(sightings: Ints, signs: Floats, observations: Observations, coordinates: Floats) -> Floats:
    at = np.minimum(np.searchsorted(sightings, observations.sighting), len(sightings) - 1)
    return signs[at] * ((sightings[at] == observations.sighting) & (observations.kind == Kind.VEC_H))
