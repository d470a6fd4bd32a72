"""The panel's button that saves a job as one file."""

from __future__ import annotations

from typing import Any

from ...layers.references import has_changed
from ...layers.runs import LoadedRun
from ...survey.language import tr
from ...survey.problems import InputError
from ..job_files import ask_where_to_save
from .next_places import one_file
from .proposed_files import proposed_file


def ask_to_save(iface: Any, loaded: LoadedRun) -> dict[str, Any] | None:
    """The parameters with which the job runs into its file, so that the inputs in it are those that were read."""
    for given in loaded.run.inputs.values():
        if has_changed(given, loaded.project):
            raise InputError(tr("{source} has changed since this run. Run again before you save.", source=given.name))
    path = ask_where_to_save(iface.mainWindow(), loaded.run.job or str(proposed_file(loaded, ".gpkg")))
    return one_file(loaded, path) if path else None
