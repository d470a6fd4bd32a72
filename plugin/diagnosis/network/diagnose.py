"""Everything that the user must be told about a least-squares adjustment, sorted by how much it matters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjust.lsq.design import misclosures
from ...adjust.lsq.precision import confidence_factor
from ...adjust.network.adjustment import Adjustment
from ...report.messages.verdict import wording_in
from ...survey.arrays import Bools
from ...survey.language import tr
from ...survey.problems import MOST_LISTED, InputError, listed
from ...survey.survey import Role
from ..coincidence import identity_findings
from .slips import about_blunder, about_control, column_of, sized, where
from .unchecked import unchecked_points
from .undetermined import datum_notes, what_was_left_out

_WORST_NAMED = 5
# With more of the degrees of freedom than this spent on outliers, the precision is the likelier fault.
_TOO_MANY = 0.25
_FEW_SPARE = 10
# Metres. A position from a map or a hand-held receiver is nearer than this.
_ROUGH = 20.0


@dataclass(frozen=True)
class Findings:
    # Tests and tolerances that were not met.
    failures: list[str]
    left_out: list[str]
    unchecked: list[str]
    # These do not fail the run.
    remarks: list[str]

    @property
    def faults(self) -> list[str]:
        return self.failures + self.left_out + self.unchecked

    @property
    def passed(self) -> bool:
        return not self.faults


def examine(result: Adjustment) -> Findings:
    """Raises InputError if there is no result to hand out."""
    word = wording_in(result.survey.units)
    left_out, remarks = what_was_left_out(result)
    if not result.adjusted.any() and (left_out or result.tests.dof <= 0):
        raise InputError(
            "\n".join(
                [
                    tr("No point can be computed, and nothing was written."),
                    *map(word, result.rereadings),
                    *left_out[:MOST_LISTED],
                ]
            )
        )
    if not result.solution.fit.converged:
        lead = tr("The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.")
        raise InputError("\n".join([lead, *map(word, result.rereadings), *_suspects(result), *_worst_fitting(result)]))
    not_held, free = datum_notes(result)
    failures = [*map(word, result.rereadings), *_suspects(result), *_poor_fit(result), *_imprecise(result)]
    hanging, resting = unchecked_points(result)
    open_work, no_spare = _unchecked(result, hanging, resting)
    remarks += _contradicted_rough_positions(result)
    remarks += [word(each.evidence) for each in identity_findings(result.survey, result.coordinates, hanging)]
    return Findings(failures, left_out, not_held + open_work, free + remarks + no_spare)


def _contradicted_rough_positions(result: Adjustment) -> list[str]:
    points = result.survey.points
    moved = np.hypot(result.east - points.east, result.north - points.north)
    names = points.names(np.flatnonzero((points.role == Role.FREE) & (moved > _ROUGH)))
    text = tr("The measurements contradict the rough positions of {points}, which were not kept.", points=listed(names))
    return [text] if names else []


def _suspects(result: Adjustment) -> list[str]:
    outliers = result.outliers
    blunders = outliers.blunders[: _WORST_NAMED if result.rereadings else MOST_LISTED]
    texts = [about_control(result, wrong) for wrong in outliers.control[:MOST_LISTED]]
    texts += [about_blunder(result, blunder) for blunder in blunders]
    if len(blunders) < len(outliers.blunders) or (result.outlier_count and not texts):
        texts.append(tr("Outliers in all: {count}. The residuals layer marks them.", count=result.outlier_count))
    return texts


def _worst_fitting(result: Adjustment) -> list[str]:
    solution, problem = result.solution, result.problem
    fit = solution.fit
    misfits = misclosures(fit.observations, fit.coordinates, fit.orientations)
    worst = np.argsort(-np.nan_to_num(np.abs(misfits) / fit.observations.sd), kind="stable")[:_WORST_NAMED]
    return [
        tr(
            "{place}: the {column} misses by {size}.",
            place=where(problem, at),
            column=column_of(problem, problem.observations.kind[at]),
            size=sized(problem, at, abs(misfit)),
        )
        for at, misfit in zip(solution.used[worst].tolist(), misfits[worst].tolist())
        if np.isfinite(misfit)
    ]


def _poor_fit(result: Adjustment) -> list[str]:
    tests, outliers = result.tests, result.outliers
    if not tests.global_test_failed or tests.sigma0 is None or tests.bounds is None:
        return []
    text = tr(
        "The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would "
        "be chance.",
        factor=f"{tests.sigma0:.2f}",
        limit=f"{tests.bounds[1]:.2f}",
    )
    if result.rereadings:
        return [text]
    if not (outliers.blunders or outliers.control) or len(outliers.blunders) > max(_TOO_MANY * tests.dof, 2):
        text += " " + tr("Check that the standard deviations given are realistic, and the control as good as they.")
    return [text] if result.outlier_count else [text, *_worst_fitting(result)[:3]]


def _imprecise(result: Adjustment) -> list[str]:
    relative, ids, units = result.relative, result.survey.points.ids, result.survey.units
    over = np.flatnonzero(relative.share > 1)
    # A blunder widens every ellipse, which says nothing of the network.
    if not len(over) or (result.tests.global_test_failed and (result.outlier_count or result.rereadings)):
        return []
    worst = over[relative.share[over].argmax()]
    text = tr(
        "Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, "
        "with {size} (allowed {allowed}).",
        count=len(over),
        start=ids[relative.start[worst]],
        end=ids[relative.end[worst]],
        size=units.small_length(relative.ellipses.major[worst]),
        allowed=units.small_length(relative.allowed[worst]),
    )
    tests = result.tests
    widening = tests.scale * result.to_confidence / confidence_factor(result.problem.method.testing.confidence)
    if tests.dof < _FEW_SPARE and not tests.global_test_failed and relative.share[worst] <= widening:
        text += " " + tr(
            "So few spare measurements make a posteriori ellipses wide. Measure more or, if you trust the stated "
            "precision, choose a priori standard deviations (VARIANCE)."
        )
    return [text]


def _unchecked(result: Adjustment, is_open: Bools, is_resting: Bools) -> tuple[list[str], list[str]]:
    """Open work, which fails the run, and a remark on what else has no check."""
    if result.tests.dof <= 0:
        return [tr("There are no spare measurements, so nothing checks this result.")], []
    hanging, resting = (listed(result.survey.points.names(np.flatnonzero(each))) for each in (is_open, is_resting))
    fault = tr(
        "An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure "
        "it again.",
        points=hanging,
    )
    remark = tr("Not checked, since they rest on a measurement that has no spare one: {points}.", points=resting)
    return [fault] if hanging else [], [remark] if resting else []
