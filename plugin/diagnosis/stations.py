"""Each station's verdict, and what is wrong in words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjust.lsq.equations import EQUATIONS, MEASURED, Kind
from ..adjust.stations.adjustment import StationAdjustment
from ..adjust.stations.means import AVERAGED
from ..survey.arrays import Bools, Floats, Ints
from ..survey.language import tr
from ..survey.problems import MOST_NAMED, listed
from ..survey.row_keys import row_label
from ..survey.units import DEGREE

# A station at which this share of the directions is grossly wrong has had its circle turned.
_TURNED_SHARE, _GROSS = 0.25, DEGREE / 6


@dataclass(frozen=True)
class Findings:
    # For each point as a station. `ok` is NaN where nothing checks it.
    ok: Floats
    share: Floats
    outliers: Ints
    notes: dict[int, list[str]]
    # The worst first.
    messages: list[str]


def judge_stations(result: StationAdjustment) -> Findings:
    observations, points = result.observations, result.survey.points
    count, outlier = len(points), result.readings.outlier
    horizontal, every = result.scatter(Kind.DIRECTION, Kind.ANGLE), result.scatter(*MEASURED)
    others = [result.scatter(kind).share for kind in AVERAGED if kind in result.means]
    scatter = np.fmax.reduce([horizontal.share, *others])
    outliers = np.bincount(observations.station[outlier], minlength=count)
    share = scatter.copy()
    np.fmax.at(share, observations.station, result.share)
    has_round = np.bincount(result.sights.station[result.rounds >= 0], minlength=count) > 0
    unchecked = np.where(has_round, horizontal.dof, every.dof) == 0
    failed = (outliers > 0) | (share > 1)
    notes: dict[int, list[str]] = {}
    messages = []
    for chosen, note in (
        (
            _turned(result),
            tr("Many readings disagree. If the circle was turned between sets, give each its own setup."),
        ),
        ((scatter > 1) & (outliers == 0), tr("The readings scatter more than the stated precision allows.")),
        (unchecked & (outliers == 0), tr("No second set or spare angle checks the readings.")),
    ):
        stations = result.stations[chosen[result.stations]]
        for station in stations.tolist():
            notes.setdefault(station, []).append(note)
        if len(stations):
            messages.append(tr("Stations {points}: {note}", points=listed(points.names(stations)), note=note))
    worst = np.flatnonzero(outlier)[np.argsort(-result.share[outlier], kind="stable")][:MOST_NAMED]
    messages += [_outlier_message(result, index) for index in worst.tolist()]
    ok = np.where(failed, 0.0, np.where(unchecked, np.nan, 1.0))
    return Findings(ok, np.where(np.isnan(ok), np.nan, share), outliers, notes, messages)


def _turned(result: StationAdjustment) -> Bools:
    directions, count = result.observations.among(Kind.DIRECTION), len(result.survey.points)
    station = result.observations.station[directions]
    gross = (result.readings.outlier & (np.abs(result.readings.residual) > _GROSS))[directions]
    wrong = np.bincount(station, gross, count)
    return (wrong > 2) & (wrong >= _TURNED_SHARE * np.bincount(station, minlength=count))


def _outlier_message(result: StationAdjustment, index: int) -> str:
    observations, survey, readings = result.observations, result.survey, result.readings
    equation, rows = EQUATIONS[Kind(observations.kind[index])], survey.sightings.row
    size = survey.units.small_angle if equation.angular else survey.units.small_length
    place = survey.where(
        int(rows[observations.sighting[index]]), observations.station[index], observations.target[index]
    )
    values = {"place": place, "column": equation.column}
    if result.faces.share[index] > 1:
        found = tr(
            "{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.",
            row=row_label(rows[observations.partner[index]]),
            size=size(2 * abs(result.faces.departure[index])),
            **values,
        )
    elif readings.outvoted[index]:
        found = tr(
            "{place}: the {column} stands out from the other readings by {size}.",
            size=size(abs(readings.against_the_rest[index])),
            **values,
        )
    else:
        found = tr("{place}: the {column} disagrees with another reading, and nothing tells which is wrong.", **values)
    return found if readings.used[index] else f"{found} {tr('It was left out.')}"
