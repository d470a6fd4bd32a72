"""Indirect directions as rows of observations."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...adjust.indirect.derivation import Derivation
from ...adjust.indirect.network import Insertion
from ...adjust.lsq.equations import BEARINGS, EQUATIONS, Kind
from ...diagnosis.indirect import FigureChecks
from ...survey.survey import Survey
from ...survey.units import Quantity
from ..output import Output
from ..schemas import stations as schemas
from .stations import sketched


def directions_layer(
    survey: Survey, result: Derivation, checks: FigureChecks, error_share: float, word: Callable[[object], str]
) -> Output:
    readings, names = result.readings, survey.points.names
    station, target = np.array([(reading.station, reading.target) for reading in readings]).T
    notes = [[*own, *(finding.evidence for finding in checks.misclosures)] for own in checks.weaknesses]
    columns = {
        "from_id": names(station),
        "to_id": names(target),
        "setup": [survey.setup_names[each.setup] if each.kind is Kind.DIRECTION else None for each in readings],
        "back_id": names([reading.back for reading in readings]),
        **{
            EQUATIONS[kind].column: [each.value if each.kind is kind else math.nan for each in readings]
            for kind in BEARINGS
        },
        "weight": [reading.weight(error_share) for reading in readings],
        "sd_mean": [math.sqrt(reading.variance) for reading in readings],
        "legs": [len(result.figure.ray) - 1] * len(readings),
        "ok": [not own for own in notes],
        "notes": [" ".join(map(word, own)) for own in notes],
        "share": checks.test_ratios,
    }
    return Output(schemas.DIRECTIONS, columns, sketched(survey, station, target))


def combined_layer(insertion: Insertion, directions: Output) -> Output:
    network, rows = insertion.network, insertion.kept
    names, sloping = network.points.names, ~np.isnan(rows.zenith) | ~np.isnan(rows.slope_dist)
    own = {
        **vars(rows),
        "from_id": names(rows.station),
        "to_id": names(rows.target),
        "back_id": names(rows.back),
        "setup": np.array(network.setup_names, dtype=object)[rows.setup],
        "traverse": np.array([*network.traverse_names, None], dtype=object)[rows.traverse],
        "side_shot": np.where(rows.side_shot > 0, 1.0, np.nan),
        "hi": np.where(sloping, rows.hi, np.nan),
        "ht": np.where(sloping, rows.ht, np.nan),
    }
    columns = {}
    for field in schemas.COMBINED.fields:
        if field.name in own:
            kind = object if field.quantity is Quantity.TEXT else float
            added = directions.columns.get(field.name, [None] * len(directions))
            columns[field.name] = np.concatenate([np.array(own[field.name], kind), np.array(added, kind)])
    return Output(schemas.COMBINED, columns)
