"""Sentences on drawn lines."""

from __future__ import annotations

from ...adjust.lines.adjustment import NoLines
from ...diagnosis.lines import DrawnTraverse, FeatureRemark, Features, LinesHeadline, LinesOutcome, Untied
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.units import Units
from .dispatch import sentence


@sentence.register
def _no_lines(evidence: NoLines, units: Units) -> str:
    return tr("{source} holds no lines.", source=evidence.source)


@sentence.register
def _headline(evidence: LinesHeadline, units: Units) -> str:
    count, total = evidence.count, evidence.total
    return {
        LinesOutcome.PASSED: tr(
            "Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.",
            percent=f"{100 * evidence.largest_ratio:.0f}",
        ),
        LinesOutcome.EXCEEDED: tr(
            "Not passed. Traverses outside their tolerance: {count} of {total}.", count=count, total=total
        ),
        LinesOutcome.UNTIED: tr(
            "Not passed. Traverses that tie to nothing: {count} of {total}.", count=count, total=total
        ),
        LinesOutcome.OPEN: tr("Not passed: some of the work is open, so nothing checks it."),
        LinesOutcome.WITHOUT_LINES: tr("Not passed: some features hold no line."),
    }[evidence.outcome]


@sentence.register
def _traverse(evidence: DrawnTraverse, units: Units) -> str:
    return tr(
        "Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}",
        name=evidence.name,
        start=evidence.start,
        end=evidence.end,
        source=evidence.source,
        rows=listed(evidence.rows, 6),
        notes=" ".join(sentence(note, units) for note in evidence.notes),
    )


@sentence.register
def _untied(evidence: Untied, units: Units) -> str:
    return tr("It ties to nothing, and was left as it is.")


@sentence.register
def _features(evidence: Features, units: Units) -> str:
    source, rows = evidence.source, listed(evidence.rows)
    if evidence.remark is FeatureRemark.NO_LINE:
        return tr("{source}: features that hold no line: {rows}.", source=source, rows=rows)
    if evidence.remark is FeatureRemark.HEIGHTS_CHANGED:
        return tr(
            "{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.",
            source=source,
            size=units.length(evidence.size),
            rows=rows,
        )
    return tr(
        "{source}: these features have arcs, which stay arcs through their three moved points: {rows}. "
        "Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.",
        source=source,
        rows=rows,
    )
