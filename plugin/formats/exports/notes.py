"""What an export says of itself: in the log, and at the head of the file."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...adjust.network.adjustment import Adjustment
from ...diagnosis.network.datum import datum_findings
from ...diagnosis.network.undetermined import undetermined_findings
from ...diagnosis.suspects import suspect_findings
from ...survey.about import version
from ...survey.arrays import Bools
from ...survey.language import tr
from ...survey.problems import MOST_LISTED, listed
from ...survey.row_keys import listed_rows


def facts_of(result: Adjustment, reductions: str) -> list[str]:
    survey = result.survey
    facts = [
        tr("Exported from {source} by Traverse Adjustment {version}.", source=survey.source, version=version()),
        tr("The coordinates are in {plane}.", plane=survey.grid.description()),
        tr("Reductions that the values carry: {reductions}.", reductions=reductions),
        tr(
            "The values lie in the flat frame of the coordinates: adjust them with no scale factor, curvature, "
            "refraction or centring error. The two faces of a pair are one value. The comment on each is its row in "
            "the observations."
        ),
    ]
    if np.abs(survey.grid.matrix[[0, 1], [1, 0]]).max() > 1e-12:
        facts.append(tr("The axes differ from the CRS's, so that east lies a right angle clockwise from north."))
    if not np.isclose(np.linalg.norm(survey.grid.matrix[0]), survey.units.distance.metres, rtol=1e-9):
        facts.append(tr("The coordinates are converted to the unit of the file's distances."))
    if result.solution.free_datum.any():
        facts.append(tr("The points of the free network are written as datum points, at their adjusted places."))
    if direction_marks := _names(result, result.problem.direction_marks):
        facts.append(
            tr("Points that only bearings reach stand at a made-up distance: {points}.", points=direction_marks)
        )
    return facts


def warnings_of(result: Adjustment, word: Callable[[object], str]) -> list[str]:
    """How the file differs from the input, beyond what the user asked for."""
    solution = result.solution
    misread = suspect_findings(result.suspects, solution) if result.suspects.misreading else []
    texts = [word(finding.evidence) for finding in (*misread, *undetermined_findings(result), *datum_findings(result))]
    if rows := _rows(result, solution.reweighting.weight_factors == 0):
        texts.append(tr("Values that the adjustment takes for blunders are left out. Their rows: {rows}.", rows=rows))
    if rows := _rows(result, (solution.reweighting.weight_factors > 0) & (solution.reweighting.weight_factors < 1)):
        texts.append(tr("Values that fail the test have their robust weights. Their rows: {rows}.", rows=rows))
    if names := _names(result, solution.reweighting.freed.any(axis=1)):
        texts.append(tr("Control that the adjustment takes to be wrong is not held: {points}.", points=names))
    points = result.survey.points
    if result.survey.correlations or any(points.plane_fixes) or any(points.height_fixes):
        texts.append(
            tr(
                "Only the correlations within a vector are exported, and repeated positions as their mean, so the "
                "other program's results may differ."
            )
        )
    if not solution.fit.converged:
        texts.append(tr("The adjustment does not converge, so the file's approximate coordinates may be far off."))
    return texts


def _names(result: Adjustment, chosen: Bools) -> str:
    return listed(result.survey.points.names(np.flatnonzero(chosen)), MOST_LISTED)


def _rows(result: Adjustment, chosen: Bools) -> str:
    sightings = result.problem.observations.sighting[chosen]
    return listed_rows(np.unique(result.problem.sightings.row[sightings[sightings >= 0]]).tolist(), MOST_LISTED)
