"""Writes a run's report, in the words of those who will read it."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from pathlib import Path

from ...plugin.formats.fieldbooks.instrument import instruments_in
from ...plugin.layers.report_pdf import is_pdf, pdf_of
from ...plugin.report import title_block
from ...plugin.report.page import Page, RunRecord
from ...plugin.report.paper.blocks import Document
from ...plugin.survey.options import AngleUnit
from ...plugin.survey.problems import listed
from ...plugin.survey.units import Units
from ..parameters import common
from ..parameters.declaration import Declaration
from ..parameters.parcels import DEED
from ..run.job import Job
from ..run.plain_words import PlainWords
from .outcome import Outcome

# The report gives these in words: under corrections and omissions, and a deed beside its calls.
_IN_WORDS = (common.EXCLUDE.name, common.CORRECTIONS.name, common.SAME_POINTS.name, DEED.name)
# Their first option leaves the choice to the data, and most jobs have nothing that they bear on.
_AUTOMATIC = (common.AXES, common.DEVIATION_UNIT, common.BOOK_LENGTHS, common.SHEET_LEGS)


def save_report(page: Page, record: RunRecord, algorithm: Declaration, job: Job, outcome: Outcome, path: Path) -> None:
    """As a PDF if the path ends in .pdf, and otherwise as HTML."""
    plain = PlainWords(algorithm, job, outcome.has_id)
    entries = _title_block(job, record)
    shown = {**{name: value for _, name, value in record.settings}, **_units_used(job, outcome.units)}
    for name in job.inputs:
        if "OBSERVATIONS" in name or name == "LATER":
            shown[name.partition("/")[0]] += _raw_files(job, name)
    undecided = (each.name for each in _AUTOMATIC if job.get(each, None) is next(iter(each.options)))
    shown.update(dict.fromkeys([*entries, *_IN_WORDS, *undecided], ""))
    settings = [(label, name, plain.without_folders(shown[name])) for label, name, _ in record.settings]
    record = replace(
        record,
        job=entries[title_block.JOB],
        title_block=entries,
        settings=settings,
        warnings=plain(record.warnings),
        frames=plain(record.frames),
    )
    sentence, *details = plain([outcome.verdict.sentence, *outcome.verdict.details])
    html = page.html(algorithm.displayName(), replace(outcome.verdict, sentence=sentence, details=details), record)
    if is_pdf(path):
        path.write_bytes(pdf_of(Document.of(html), job.log))
    else:
        path.write_text(html, encoding="utf-8")


def _title_block(job: Job, record: RunRecord) -> dict[str, str]:
    entries = {parameter.name: job.get(parameter, "") for parameter in common.TITLE_BLOCK}
    if not entries[title_block.INSTRUMENT]:
        paths = [given.location.path for given in job.inputs.values() if given.book_format]
        named = (name for path in paths if path for name in instruments_in(path, job.get(common.ENCODING, "")))
        entries[title_block.INSTRUMENT] = "; ".join(dict.fromkeys(named))
    entries[title_block.JOB] = entries[title_block.JOB] or record.job
    entries[title_block.DATE] = entries[title_block.DATE] or f"{datetime.now().astimezone():%Y-%m-%d}"
    return entries


def _raw_files(job: Job, name: str) -> str:
    """The instrument's files that an input's rows were imported from, to follow its own name."""
    given = job.inputs[name]
    files = {} if given.book_format else dict.fromkeys(file for file, _ in job.table(name).origins.values())
    return f" ← {listed(files)}" if files else ""


def _units_used(job: Job, units: Units) -> dict[str, str]:
    """A unit that the input states overrides the parameter. An empty value is not listed."""
    used = {common.DISTANCE_UNIT.name: units.distance.title}
    asked = job.get(common.ANGLE_UNIT, AngleUnit.NOT_STATED)
    if units.gon:
        used[common.ANGLE_UNIT.name] = AngleUnit.GON.title
    elif asked in (AngleUnit.GON, AngleUnit.NOT_STATED):
        used[common.ANGLE_UNIT.name] = ""
    return used
