"""The report of a comparison of rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from ..adjust.comparison import Ranking, RuleComparison, Trial, is_clearly_better, known_axes
from ..diagnosis.traverse.diagnose import TraverseDiagnosis
from ..survey.language import tr
from ..survey.problems import listed
from ..survey.survey import Points
from ..survey.units import Units
from ..tables.output import Output
from .messages.comparison import family_title, trial_title
from .page import Page, Verdict
from .traverses import add_method, add_traverse_sketch

_WIDTH, _LABELS, _LONGEST_BAR, _ROW = 720, 330, 290, 24
_BEST, _OTHER, _RIGOROUS = "#0072b2", "#a6b8c4", "#e69f00"
# Metres. Less than this does not show in a figure given to a tenth of a millimetre.
_THE_SAME = 5e-5
_ENOUGH_POINTS = 3
_MOST_FAILURES, _MOST_DIFFERENCES = 10, 130


def verdict_of(
    comparison: RuleComparison, negligible: float, failures: Sequence[str], caveats: Sequence[str]
) -> Verdict:
    """`failures` are the tolerances that the traverses exceed."""
    units, rankings = comparison.base.survey.units, comparison.rankings()
    # The headline goes to the choice that changes most, and first to one that matters.
    rankings.sort(key=lambda ranking: (ranking.matters(negligible), ranking.worst - ranking.best), reverse=True)
    sentences = [_sentence(ranking, negligible, units) for ranking in rankings]
    if failures:
        lead = tr("A tolerance is exceeded, and no rule mends a mistake. Find it before you trust this comparison.")
        sentences[:0] = [lead, *failures[:_MOST_FAILURES]]
    return Verdict(None, sentences[0], [*sentences[1:], *_on_least_squares(comparison, negligible), *caveats])


def caveats_on_check(comparison: RuleComparison, check: Points, source: str) -> Iterator[str]:
    points = comparison.base.survey.points
    compared = set(points.names(comparison.points))
    held = set(points.names(np.flatnonzero(known_axes(points).any(axis=1)))) - compared
    for names, message in (
        (
            [name for name in check.ids if name in held],
            tr(
                "{source}: these points are control, and are not compared: {points}. To use one as a check, name it "
                "under Leave out (EXCLUDE), as in control:T5."
            ),
        ),
        (
            [name for name in check.ids if name not in held and name not in compared],
            tr("{source}: these points were not adjusted, or have no known coordinates to compare: {points}."),
        ),
        (
            points.names(comparison.far_off()),
            tr(
                "{source}: every rule misses these points by more than a traverse may: {points}. Check their ids, "
                "their coordinates and the CRS."
            ),
        ),
    ):
        if names:
            yield message.format(source=source, points=listed(names))
    if min(ranking.trials[0].count(ranking.family.of_heights) for ranking in comparison.rankings()) < _ENOUGH_POINTS:
        yield tr("With fewer than three points to compare, chance can decide which rule wins.")


def _sentence(ranking: Ranking, negligible: float, units: Units) -> str:
    if ranking.worst - ranking.best < _THE_SAME:
        sentence = tr("{kind}: every rule does equally well here (RMS {rms}), so the choice does not matter.")
    elif ranking.matters(negligible):
        sentence = tr('{kind}: "{best}" did best (RMS {rms}), and the difference matters: "{worst}" gives {other}.')
    else:
        sentence = tr(
            '{kind}: "{best}" did best (RMS {rms}), but the difference does not matter: the worst, "{worst}", gives '
            "{other}."
        )
    return sentence.format(
        kind=family_title(ranking.family),
        best=trial_title(ranking.trials[0]),
        rms=units.small_length(ranking.best),
        worst=trial_title(ranking.trials[-1]),
        other=units.small_length(ranking.worst),
    )


def _on_least_squares(comparison: RuleComparison, negligible: float) -> Iterator[str]:
    rigorous, units = comparison.least_squares, comparison.base.survey.units
    for heights, where in ((False, tr("In the plane")), (True, tr("In height"))):
        rules = [ranking.best for ranking in comparison.rankings() if ranking.family.of_heights == heights]
        if not (rules and rigorous and rigorous.count(heights)):
            continue
        rms, best = rigorous.rms(heights), min(rules)
        if is_clearly_better(rms, best, negligible):
            sentence = tr("{where}, least squares did clearly better than any rule (RMS {rms}).")
        elif is_clearly_better(best, rms, negligible):
            sentence = tr("{where}, least squares did worse than the best rule (RMS {rms}).")
        else:
            sentence = tr("{where}, least squares did about as well as the best rule (RMS {rms}).")
        yield sentence.format(where=where, rms=units.small_length(rms))


def write_report(
    page: Page,
    comparison: RuleComparison,
    diagnosis: TraverseDiagnosis,
    against_check: bool,
    summary: Output,
    differences: Output,
) -> None:
    count, rigorous = len(comparison.points), comparison.least_squares
    page.paragraph(
        tr(
            "Each rule is set against the check points. The other rules are as under Method. Points compared: {count}.",
            count=count,
        )
        if against_check
        else tr(
            "Each rule is set against least squares on the same measurements, which shows agreement and not accuracy. "
            "The other rules are as under Method. Points compared: {count}.",
            count=count,
        )
    )
    for ranking in comparison.rankings():
        heights = ranking.family.of_heights
        page.heading(family_title(ranking.family))
        trials = ranking.trials + ([rigorous] if rigorous and rigorous.count(heights) else [])
        caption = tr("RMS in height; shorter is better.") if heights else tr("RMS in the plane; shorter is better.")
        if any(trial.undefined_on for trial in trials):
            caption += " " + tr("* Undefined on some traverses, which were adjusted by length.")
        page.figure(_chart(trials, heights, page.units), caption)
    page.heading(tr(summary.schema.title))
    page.layer_table(summary, [field.name for field in summary.schema.fields if field.name != "rule"])
    add_method(page, comparison.base)
    add_traverse_sketch(page, comparison.base, diagnosis)
    page.heading(tr(differences.schema.title))
    page.layer_table(differences, ("name", "id", "diff_e", "diff_n", "diff_h"), most=_MOST_DIFFERENCES)


def _chart(trials: list[Trial], heights: bool, units: Units) -> str:
    """A bar for each trial's RMS; the first is the best rule."""
    longest, least = max(*(trial.rms(heights) for trial in trials), 1e-4), trials[0].rms(heights)
    tall, parts = _ROW * len(trials), []
    for row, trial in enumerate(trials):
        rms, top = trial.rms(heights), row * _ROW
        colour = _RIGOROUS if trial.family is None else _BEST if rms - least < 1e-6 else _OTHER
        length = max(_LONGEST_BAR * rms / longest, 1)
        label = trial_title(trial) + (" *" if trial.undefined_on else "")
        parts.append(
            f'<text x="{_LABELS - 8}" y="{top + 16}" text-anchor="end">{escape(label)}</text>'
            f'<rect x="{_LABELS}" y="{top + 3}" width="{length:.1f}" height="{_ROW - 6}" fill="{colour}"/>'
            f'<text x="{_LABELS + length + 6:.1f}" y="{top + 16}">{escape(units.small_length(rms))}</text>'
        )
    size = f'width="{_WIDTH}" height="{tall}" viewBox="0 0 {_WIDTH} {tall}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(parts)}</svg>'
