"""Puts the derived readings into a network, in place of the figure's own sights."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...survey.angles import wrap
from ...survey.arrays import NO_POINT, Ints
from ...survey.survey import Sightings, Survey
from ...survey.units import DEGREE
from ..lsq.equations import Kind
from ..reductions.faces import in_first_face
from .derivation import Derivation, DerivedReading

# Two readings of one target that differ by more than this were not taken on one setting of the circle.
_SAME_ZERO = DEGREE / 60


@dataclass(frozen=True)
class CircleMismatch:
    """The network's circle at a station is not the figure's, so the derived direction would not serve in it."""

    source: str
    station: str
    # The angle between the two zeros; None where the network has no direction in that setup.
    turn: float | None


@dataclass(frozen=True)
class Insertion:
    network: Survey
    # Its sightings without the values along the figure, which would count twice, and the rows that held those.
    kept: Sightings
    replaced: Ints
    mismatches: list[CircleMismatch]


def insert_into(network: Survey, survey: Survey, result: Derivation) -> Insertion:
    """The network's rows that stay beside the derived readings. `survey` holds the figure, and may be the network."""
    index = {name: point for point, name in enumerate(network.points.ids)}
    count, rows, used = len(index), network.sightings, result.fit.observations
    # The last entry serves NO_POINT.
    in_network = np.array([*(index.get(name, NO_POINT) for name in survey.points.ids), NO_POINT])
    start, end = in_network[np.tile(used.station, 2)], in_network[np.r_[used.target, used.back]]
    both = (start != NO_POINT) & (end != NO_POINT)
    lines = np.r_[(start * count + end)[both], (end * count + start)[both]]
    along = np.isin(rows.station * count + rows.target, lines)
    # An angle that only starts on the figure shares its row with values of a line that leaves it.
    from_figure = (rows.back != NO_POINT) & np.isin(rows.station * count + rows.back, lines)
    rest = replace(
        rows, angle=np.where(from_figure, np.nan, rows.angle), back=np.where(from_figure, NO_POINT, rows.back)
    )
    directions = [reading for reading in result.readings if reading.kind is Kind.DIRECTION]
    mismatches = [] if network is survey else [*_circle_mismatches(network, survey, directions)]
    return Insertion(network, rest.take(~along & rest.has_value()), rows.row[along | from_figure], mismatches)


def _circle_mismatches(network: Survey, survey: Survey, directions: list[DerivedReading]) -> Iterator[CircleMismatch]:
    for reading in directions:
        station, setup = survey.points.ids[reading.station], survey.setup_names[reading.setup]
        own, theirs = (_circle(each, station, setup) for each in (survey, network))
        # Where only one of the two tables shows the faces, a target may be half a turn away.
        apart = [abs(wrap(2 * (own[target] - theirs[target]))) / 2 for target in own.keys() & theirs.keys()]
        if not theirs:
            yield CircleMismatch(network.source, station, None)
        elif min(apart, default=0) > _SAME_ZERO:
            yield CircleMismatch(network.source, station, min(apart))


def _circle(survey: Survey, station: str, setup: str) -> dict[str, float]:
    """A reading for each target of one setup."""
    rows, ids = in_first_face(survey.sightings), survey.points.ids
    here = rows.station == (ids.index(station) if station in ids else NO_POINT)
    read = np.flatnonzero(here & ~np.isnan(rows.direction)).tolist()
    return {ids[rows.target[at]]: rows.direction[at] for at in read if survey.setup_names[rows.setup[at]] == setup}
