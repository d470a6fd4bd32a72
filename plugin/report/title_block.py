"""The entries of a report's title block."""

from __future__ import annotations

from ..survey.language import tr_noop

# By the parameter that fills each, in the order in which they are printed.
ENTRIES = {
    "REPORT_JOB": tr_noop("Job"),
    "REPORT_CLIENT": tr_noop("Client"),
    "REPORT_SURVEYOR": tr_noop("Surveyor"),
    "REPORT_INSTRUMENT": tr_noop("Instrument"),
    "REPORT_DATE": tr_noop("Date"),
}
JOB, CLIENT, SURVEYOR, INSTRUMENT, DATE = ENTRIES
