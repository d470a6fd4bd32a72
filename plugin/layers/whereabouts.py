"""Where the files that a run's record names are now."""

from __future__ import annotations

import shutil
from contextlib import suppress
from os.path import isfile
from pathlib import Path
from typing import Any

from ..survey.problems import InputError
from . import job_file
from .locations import Location, with_path
from .moves import Move, stamp_of


class Whereabouts:
    def __init__(self, run_id: str, job: str, moves: list[Move]) -> None:
        """`job` is the job file in the record. `moves` are those of the run's layers, and then its project's."""
        self._run_id = run_id
        self._move = move = next((each for each in moves if job and each.before == job), moves[0] if moves else None)
        path = move.now if move and move.before == job else (move and move.follow(job)) or Path(job)
        contents = job_file.known_contents_of(path) if job else None
        self._contents = contents if contents and contents.run_id == run_id else None
        # Empty unless it is there, and still this run's.
        self.job = str(path) if self._contents else ""
        self.job_has_moved = bool(self.job) and Move(job, path).has_happened

    def is_kept(self, parameter: str) -> bool:
        return self._contents is not None and parameter in self._contents.inputs

    def source(self, provider: str, uri: str, stamp: str) -> str:
        path = Location.of_source(provider, uri).path if uri else None
        moved = self._move.follow(str(path), stamp) if self._move and path else None
        return with_path(provider, uri, moved) if moved else uri

    def report(self, path: str, stamp: str) -> str:
        """Empty unless it is there, and still this run's."""
        return (path and self._saved_report(Path(path), stamp)) or self._kept_report()

    def _saved_report(self, left: Path, stamp: str) -> str:
        moved = self._move.follow(str(left), stamp) if self._move else None
        found = next((path for path in (moved, left) if path and isfile(path) and stamp in ("", stamp_of(path))), None)
        if found is None or found is moved or not (self._move and self._move.has_happened):
            return str(found or "")
        # It stays with the original job, so the copy must not write over it when it runs again.
        folder = job_file.scratch_folder(self._run_id)
        try:
            folder.mkdir(exist_ok=True)
            return str(shutil.copyfile(found, folder / found.name))
        except OSError:
            return ""

    def _kept_report(self) -> str:
        if self._contents and job_file.REPORT in self._contents.files:
            with suppress(InputError):
                return str(job_file.unpack(Path(self.job), self._contents, [job_file.REPORT]) / job_file.REPORT)
        return ""


def saved_at(layer: Any) -> Location:
    return Location.of_layer(layer) if layer.providerType() == "ogr" else Location()
