"""A station adjustment as layers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...adjust.lsq.equations import EQUATIONS, Kind, is_angular
from ...adjust.stations.adjustment import StationAdjustment
from ...adjust.stations.mean_weights import MeanWeights
from ...diagnosis.stations import StationChecks
from ...survey.arrays import Floats, Ints, blank, first_given, group, group_mean
from ...survey.row_keys import row_label, row_of
from ...survey.survey import Survey
from ..output import Output, Shapes
from ..schema import Shape
from ..schemas import networks
from ..schemas import stations as schemas
from .residuals import adjusted_values, in_row_units


def sketched(survey: Survey, *points: Ints) -> Shapes:
    """Points, or lines between them, where the control or the observations' own geometry puts them."""
    vertices = np.column_stack(points) if len(points) > 1 else points[0]
    return Shapes.even(survey.points.sketch_east[vertices], survey.points.sketch_north[vertices])


def reduced_layer(result: StationAdjustment, weights: MeanWeights, checks: StationChecks, shape: Shape) -> Output:
    """`shape` is that of the observations."""
    survey, sights, of_target = result.survey, result.sights, result.sights.of_target
    rows, count = survey.sightings, len(sights)
    values = {EQUATIONS[kind].column: means.value for kind, means in result.means.items()}
    sloping = ~np.isnan(first_given(values.get("zenith", blank(count)), values.get("slope_dist", np.nan)))
    share = blank(count)
    np.fmax.at(share, of_target, result.test_ratio)
    spoilt = np.bincount(of_target, result.readings.outlier & result.readings.used, count) > 0
    sigma0 = first_given(result.scatter(Kind.DIRECTION, Kind.ANGLE).sigma0[sights.station], 1.0)
    directions = result.means.get(Kind.DIRECTION)
    columns = {
        "from_id": survey.points.names(sights.station),
        "to_id": survey.points.names(sights.target),
        "setup": _setup_names(result),
        **values,
        "length": group_mean(of_target, rows.length[result.observations.sighting], count),
        "hi": np.where(sloping, rows.hi[sights.sighting], np.nan),
        "ht": np.where(sloping, rows.ht[sights.sighting], np.nan),
        "weight": weights.weight,
        "sd_mean": sigma0 * np.sqrt(directions.variance) if directions else blank(count),
        **weights.own_sd,
        "traverse": np.array([*survey.traverse_names, None], dtype=object)[rows.traverse[sights.sighting]],
        "side_shot": np.where(sights.side_shot, 1.0, np.nan),
        "ok": np.where(spoilt, 0.0, np.where(np.isnan(checks.ok[sights.station]), np.nan, 1.0)),
        "share": share,
    }
    # A target's row stands among its station's.
    order = np.argsort(group(sights.station)[1][group(sights.station)[0]], kind="stable")
    columns = {name: np.asarray(column)[order] for name, column in columns.items()}
    ends = {Shape.POINT: [sights.station], Shape.LINE: [sights.station, sights.target]}.get(shape)
    if ends is None:
        return Output(schemas.REDUCED, columns)
    return Output(replace(schemas.REDUCED, shape=shape), columns, sketched(survey, *(end[order] for end in ends)))


def stations_layer(result: StationAdjustment, checks: StationChecks, word: Callable[[object], str]) -> Output:
    survey, stations, sights = result.survey, result.stations, result.sights
    count, horizontal = len(survey.points), result.scatter(Kind.DIRECTION, Kind.ANGLE)

    def largest_departure(kind: Kind) -> Floats:
        largest, chosen = blank(count), result.observations.kind == kind
        np.fmax.at(largest, result.observations.station[chosen], np.abs(result.faces.departure[chosen]))
        return largest

    by_point = {
        "sets": result.sets(),
        "targets": np.bincount(sights.station[group(sights.station, sights.target)[1]], minlength=count),
        "dof": horizontal.dof,
        "sd_unit": horizontal.sd,
        "sd_zenith": result.scatter(Kind.ZENITH).sd,
        "sd_dist": result.scatter(Kind.DISTANCE, Kind.SLOPE_DIST).sd,
        "collim": result.faces.collimation,
        "collim_max": largest_departure(Kind.DIRECTION),
        "index_err": result.faces.index_error,
        "index_max": largest_departure(Kind.ZENITH),
        "outliers": checks.outliers,
        "ok": checks.ok,
        "share": checks.test_ratio,
    }
    notes = [(word(fault), chosen) for fault, chosen in checks.faults.items()]
    columns = {
        "id": survey.points.names(stations),
        **{name: values[stations] for name, values in by_point.items()},
        "notes": [" ".join(note for note, chosen in notes if chosen[station]) for station in stations.tolist()],
    }
    return Output(schemas.STATIONS, columns, sketched(survey, stations))


def residuals_layer(result: StationAdjustment) -> Output:
    survey, observations, readings = result.survey, result.observations, result.readings
    rows = survey.sightings
    kinds = np.array([EQUATIONS[kind].column for kind in Kind], dtype=object)[observations.kind]
    angular = is_angular(observations.kind)
    row, other = rows.row[observations.sighting], rows.row[observations.partner]
    columns: dict[str, Any] = {
        "row": row_of(row),
        "kind": kinds,
        "from_id": survey.points.names(observations.station),
        "to_id": survey.points.names(observations.target),
        "back_id": survey.points.names(observations.back),
        **in_row_units(
            survey.units,
            angular,
            observed=observations.value,
            adjusted=adjusted_values(observations.value, readings.residual, angular),
            residual=readings.residual,
            sd=readings.sd,
            mdb=readings.mdb,
        ),
        "redundancy": readings.redundancy,
        "std_resid": readings.std_resid,
        "outlier": np.where(np.isnan(result.test_ratio), np.nan, readings.outlier),
        "used": readings.used,
        "share": result.test_ratio,
        "src_line": rows.src_line[observations.sighting],
        "source": [
            f"{row_label(first)}:{kind}" + (f", {row_label(second)}:{kind}" if paired else "")
            for first, second, kind, paired in zip(row.tolist(), other.tolist(), kinds, observations.partner >= 0)
        ],
    }
    return Output(networks.RESIDUALS, columns, sketched(survey, observations.station, observations.target))


def _setup_names(result: StationAdjustment) -> Any:
    """A round keeps the name of its first set. A station's rounds are numbered if that would not tell them apart."""
    sights, survey = result.sights, result.survey
    names = np.full(len(sights), None, dtype=object)
    if Kind.DIRECTION not in result.means:
        return names
    readings = result.means[Kind.DIRECTION].observations
    first = readings[group(result.rounds[sights.of_target[readings]])[1]]
    by_station: dict[int, list[int]] = {}
    for number, station in enumerate(result.observations.station[first].tolist()):
        by_station.setdefault(station, []).append(number)
    given = [survey.setup_names[setup] for setup in result.observations.setup[first].tolist()]
    for rounds in by_station.values():
        if len({given[number] for number in rounds}) < len(rounds):
            for place, number in enumerate(rounds, 1):
                given[number] = str(place)
    return np.array([*given, None], dtype=object)[result.rounds]
