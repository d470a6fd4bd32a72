"""What can be done with a whole run. Each action is a button in the panel."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...layers.runs import LoadedRun
from .pdf_dialog import ask_for_pdf, has_report


@dataclass(frozen=True)
class JobAction:
    # In English, and short: the buttons share one row.
    title: str
    # One of QGIS's own, as in "/mActionFileSave.svg".
    icon: str
    # Called with QGIS's interface and the run. The panel shows an InputError that it raises.
    act: Callable[[Any, LoadedRun], object]
    applies: Callable[[LoadedRun], bool] = lambda loaded: True


JOB_ACTIONS: list[JobAction] = [
    # In the order of their buttons.
    JobAction("PDF…", "/mActionSaveAsPDF.svg", ask_for_pdf, has_report),
]
