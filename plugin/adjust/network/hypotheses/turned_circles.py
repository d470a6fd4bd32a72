"""A circle that was set anew, between sets or visits, with no `setup` column to say so."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ....survey.arrays import Ints
from ....survey.survey import Survey
from ....survey.units import DEGREE
from ...lsq.equations import Kind
from ...lsq.gauss_newton import Fit

_SAME_READING = DEGREE / 5
# Radians.
_SAME_ZERO = 1e-4


def with_more_setups(survey: Survey) -> Survey | None:
    """A new setup wherever a station is come back to, or a target reads differently; None if there is none."""
    rows = survey.sightings
    read = np.flatnonzero(~np.isnan(rows.direction))
    sets: dict[int, list[list[int]]] = defaultdict(list)
    readings: dict[int, float] = {}
    previous = -1
    for row, setup, target, reading in zip(
        read.tolist(), *(column[read].tolist() for column in (rows.setup, rows.target, rows.direction))
    ):
        # The sine takes either face.
        if setup != previous or abs(math.sin(reading - readings.get(target, reading))) > _SAME_READING:
            sets[setup].append([])
            readings = {}
        sets[setup][-1].append(row)
        readings[target], previous = reading, setup
    # A set of one target would explain away any blunder.
    later = [
        each for own in sets.values() if all(len(set(rows.target[one].tolist())) > 1 for one in own) for each in own[1:]
    ]
    setups = rows.setup.copy()
    for number, each in enumerate(later, start=int(np.append(rows.setup, survey.left_out.setup).max()) + 1):
        setups[each] = number
    return replace(survey, sightings=replace(rows, setup=setups)) if later else None


def turned_stations(fit: Fit) -> Ints:
    """Those whose circle has more than one zero."""
    directions = fit.observations.take(fit.observations.among(Kind.DIRECTION))
    zeros = fit.orientations[directions.setup]
    _, first, own = np.unique(directions.station, return_index=True, return_inverse=True)
    return np.unique(directions.station[np.abs(np.sin((zeros - zeros[first][own]) / 2)) > _SAME_ZERO / 2])
