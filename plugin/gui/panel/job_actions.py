"""What can be done with a whole run. Each action is a button in the panel."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...layers.runs import LoadedRun
from ...survey.language import tr_noop
from .pdf_dialog import ask_for_pdf, has_report
from .point_export import ask_for_export, has_points
from .saving import ask_to_save


@dataclass(frozen=True)
class JobAction:
    # In English, and short: the buttons share one row.
    title: str
    # One of QGIS's own, as in "/mActionFileSave.svg".
    icon: str
    # Called with QGIS's interface and the run. The panel shows an InputError that it raises.
    # If it returns a dict, the panel runs the job again with those parameters.
    act: Callable[[Any, LoadedRun], object]
    applies: Callable[[LoadedRun], bool] = lambda loaded: True


SAVE = JobAction(tr_noop("Save job…"), "/mActionFileSave.svg", ask_to_save)
JOB_ACTIONS: list[JobAction] = [
    # In the order of their buttons.
    SAVE,
    JobAction("PDF…", "/mActionSaveAsPDF.svg", ask_for_pdf, has_report),
    JobAction(tr_noop("Export…"), "/mActionSharingExport.svg", ask_for_export, has_points),
]
