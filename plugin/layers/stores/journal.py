"""What a run notes before its outputs change places, so that the next one can finish or undo the change."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from .default_styles import runs_in_geopackage
from .staging import NAME, Staging

FORMAT = 1
_JOURNAL, _COMMITTED = "journal.json", "committed"


class Journal:
    """Each of a run's folders has a copy, since the next run may write to only one of them."""

    def __init__(self, stagings: Sequence[Staging]) -> None:
        self._stagings = stagings

    def begin(self, run_id: str, databases: Sequence[Path | None]) -> None:
        """`databases` are those that are written in a transaction: a GeoPackage's path, or None for a server."""
        for staging in self._stagings:
            here = staging.folder
            entries = {
                "format": FORMAT,
                "run": run_id,
                "folders": [_from(here, other.folder) for other in self._stagings],
                "databases": [path and _from(here, path) for path in databases],
            }
            (here / _JOURNAL).write_text(json.dumps(entries), encoding="utf-8")

    def commit(self) -> None:
        for staging in self._stagings:
            (staging.folder / _COMMITTED).touch()

    def revoke(self) -> None:
        for staging in self._stagings:
            (staging.folder / _COMMITTED).unlink(missing_ok=True)


def leftovers_in(folder: Path) -> list[Path]:
    """Those of runs that are still at work too."""
    with suppress(OSError):
        stems = {name.partition(".")[0] for name in os.listdir(folder)}
        return sorted(folder / stem for stem in stems if NAME.fullmatch(stem))
    return []


def recover(folder: Path) -> None:
    """Settle what killed runs have left in a folder. What cannot be moved now is left for the next run."""
    for left in leftovers_in(folder):
        run_id, folders, databases = _read(left)
        stagings = [Staging(each) for each in folders]
        try:
            with suppress(OSError):
                if all(staging.lock.take() for staging in stagings):
                    _settle(stagings, run_id, databases)
        finally:
            for staging in stagings:
                staging.lock.release()


def _settle(stagings: list[Staging], run_id: str, databases: list[Path | None]) -> None:
    written = [path is not None and run_id in runs_in_geopackage(path).values() for path in databases]
    is_committed = any((staging.folder / _COMMITTED).exists() for staging in stagings) or (written and all(written))
    # With some tables new and others old, or not known, neither report is true, and the notice stays.
    is_untouched = not any(written) and None not in databases
    if is_committed:
        for staging in reversed(stagings):
            staging.fill_from(staging.new)
    elif is_untouched:
        for staging in reversed(stagings):
            staging.fill_from(staging.old)
    for staging in stagings:
        staging.drop_previous()
    for staging in stagings:
        _clear(staging)


def _clear(staging: Staging) -> None:
    if not staging.folder.is_dir():
        # The trial of whether the folder can be written.
        staging.folder.unlink(missing_ok=True)
        return
    shutil.rmtree(staging.new, ignore_errors=True)
    for name in (_JOURNAL, _COMMITTED, "notice"):
        (staging.folder / name).unlink(missing_ok=True)
    # 1.0.0 put the previous outputs in the folder itself. One whose place is taken stays there.
    staging.fill_from(staging.folder)
    staging.folder.rmdir()


def _read(left: Path) -> tuple[str, list[Path], list[Path | None]]:
    """With no journal, or half of one, nothing had been moved yet."""
    try:
        entries = json.loads((left / _JOURNAL).read_text(encoding="utf-8"))
        folders = [Path(os.path.normpath(left / each)) for each in entries["folders"]]
        databases = [each and Path(os.path.normpath(left / each)) for each in entries["databases"]]
        if entries["format"] > FORMAT:
            return "", [], []
        return entries["run"], [each for each in folders if NAME.fullmatch(each.name) and each.is_dir()], databases
    except (OSError, ValueError, KeyError, TypeError):
        return "", [left], []


def _from(folder: Path, path: Path) -> str:
    """Relative, so that it holds when the job's folder is moved. Another drive has no such path."""
    try:
        return os.path.relpath(path, folder)
    except ValueError:
        return str(path)
