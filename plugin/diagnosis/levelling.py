"""What a levelling adds to the findings of its adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..adjust.levelling.adjustment import Levelling
from ..survey.language import tr
from ..survey.problems import MOST_LISTED
from ..survey.row_keys import listed_rows
from .network.diagnose import Findings, examine

_MOST_IN_A_ROUTE = 14
_SHORTEST_LIKELY = 10.0


def route_text(ids: Sequence[str], route: list[int], most: int = _MOST_IN_A_ROUTE) -> str:
    if len(route) <= most:
        return "-".join([ids[point] for point in route])
    return f"{route_text(ids, route[: most // 2], most)} … {route_text(ids, route[-most // 2 :], most)}"


def examine_levelling(result: Levelling) -> Findings:
    findings, closures, survey = examine(result.adjustment), result.closures, result.adjustment.survey
    failures = [
        tr(
            "The levelling {route} misses by {misclosure} (allowed {allowed}).",
            route=route_text(survey.points.ids, closures.routes[at]),
            misclosure=survey.units.small_length(closures.misclosure[at]),
            allowed=survey.units.small_length(closures.allowed[at]),
        )
        for at in np.argsort(-closures.share, kind="stable")[: min((closures.share > 1).sum(), MOST_LISTED)].tolist()
    ]
    remarks = findings.remarks
    lengths = survey.sightings.length[~np.isnan(survey.sightings.length)]
    if (failures or findings.failures) and len(lengths) and np.median(lengths) < _SHORTEST_LIKELY:
        unit = survey.units.distance.code
        remarks = [*remarks, tr("The lengths are very short. They are read in {unit}, not in km.", unit=unit)]
    if result.other_rows:
        rows = listed_rows(result.other_rows, 50)
        remarks = [*remarks, tr("Rows with no height difference, which add nothing here: {rows}.", rows=rows)]
    return replace(findings, failures=findings.failures + failures, remarks=remarks)
