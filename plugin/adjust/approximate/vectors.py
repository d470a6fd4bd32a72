"""Approximate coordinates from GNSS vectors."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import Floats
from ..graph.carrying import carry
from ..lsq.equations import EAST, HEIGHT, VECTOR, Kind
from ..lsq.observations import Observations

# Metres. Keeps two marks that lie one above the other apart.
_SHORTEST = 1e-3


def without_vectors(observations: Observations, known: Floats) -> tuple[Observations, Floats]:
    """The same as other kinds, and the `known` coordinates with the positions that vectors carry from them.

    Each vector leaves a height difference and, unless it was carried, an azimuth and a distance.
    """
    is_vector = observations.among(*VECTOR)
    if not is_vector.any():
        return observations, known
    plain = np.zeros(len(observations))
    differences = observations.value + observations.turn - observations.rise
    vectors = replace(observations, value=differences, turn=plain, rise=plain, correlated=plain.astype(np.int64) - 1)
    east, north, up = (vectors.take(vectors.among(kind)) for kind in VECTOR)
    _, of_east, of_north = np.intersect1d(east.sighting, north.sighting, return_indices=True)
    east, north, known = east.take(of_east), north.take(of_north), known.copy()
    carried, root = carry(known[:, :HEIGHT], east.station, east.target, np.column_stack([east.value, north.value]))
    known[:, :HEIGHT] = np.where(np.isnan(known[root, :HEIGHT]), np.nan, carried)
    loose = np.isnan(known[east.station, EAST])
    east, north = east.take(loose), north.take(loose)
    length, azimuth = np.maximum(np.hypot(east.value, north.value), _SHORTEST), np.arctan2(east.value, north.value)
    others = [
        replace(east, kind=np.full(len(east), Kind.AZIMUTH), value=azimuth % TURN, sd=east.sd / length),
        replace(east, kind=np.full(len(east), Kind.DISTANCE), value=length),
        replace(up, kind=np.full(len(up), Kind.DH)),
    ]
    return Observations.joined([observations.take(~is_vector), *others]), known
