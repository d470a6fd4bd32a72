"""Where the panel proposes to put the files that are made of a run."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...layers.runs import LoadedRun
from ...survey.about import ROOT


def proposed_file(loaded: LoadedRun, suffix: str, *, ending: str = "") -> Path:
    """Beside the job's own file, or else its first input or the project, and named after it. The name is free."""
    inputs = list(loaded.run.inputs.values())
    places = [Path(place) for place in (loaded.run.job, *(each.uri.partition("|")[0] for each in inputs)) if place]
    own = next(filter(_is_the_users, places), None)
    folder = own.parent if own else Path(loaded.project.homePath() or Path.home())
    stem = (own or Path(inputs[0].name if inputs else "job")).stem + ending
    path, number = folder / f"{stem}{suffix}", 1
    while path.exists():
        number += 1
        path = folder / f"{stem}_{number}{suffix}"
    return path


def _is_the_users(path: Path) -> bool:
    """An update replaces the samples' folder, and Processing's is deleted as QGIS closes."""
    passing = {ROOT.resolve(), Path(QgsProcessingUtils.tempFolder()).resolve()}
    return path.is_file() and passing.isdisjoint(path.resolve().parents)
