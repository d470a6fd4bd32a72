"""Brings the paths in a run's record up to date with where its layers are now."""

from __future__ import annotations

import shutil
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..survey.problems import InputError
from . import job_file
from .locations import Location, with_path
from .moves import Move, is_file, stamp_of

if TYPE_CHECKING:
    from .runs import InputReference, LoadedRun, Run


def as_found(loaded: LoadedRun) -> Run:
    """Its `report` and its `job` are empty unless they are there, and still this run's."""
    run, moves = loaded.run, _moves(loaded)
    move = next((each for each in moves if each.before == run.job and run.job), moves[0] if moves else None)
    job = _job(run, move)
    contents = job_file.known_contents_of(job) if job else None
    if job is None or contents is None or contents.run_id != run.id:
        inputs = {name: _followed(given, move) for name, given in run.inputs.items()}
        return replace(run, inputs=inputs, report=_report(run, move), job="")
    # Elsewhere, a file of the same name may be another job's.
    gone = {"provider": "", "uri": ""} if Move(run.job, job).has_happened else {}
    inputs = {
        name: replace(given, job=str(job), kept_as=name, **gone) if name in contents.inputs else given  # type: ignore[arg-type]
        for name, given in run.inputs.items()
    }
    report = _report(run, move)
    if not report and job_file.REPORT in contents.files:
        with suppress(InputError):
            report = str(job_file.unpack(job, contents, [job_file.REPORT]) / job_file.REPORT)
    return replace(run, inputs=inputs, report=report, job=str(job))


def saved_at(layer: Any) -> Location:
    return Location.of_layer(layer) if layer.providerType() == "ogr" else Location()


def _moves(loaded: LoadedRun) -> list[Move]:
    """The files of its layers and of its project, as they were and as they are."""
    places = {output: saved_at(layer).path for output, layer in loaded.layers().items()}
    moves = [Move(loaded.contents[output].file, path.absolute()) for output, path in places.items() if path]
    project = loaded.project.absoluteFilePath()
    # A project that was saved under another name has left its job's files where they were.
    was_left = bool(loaded.run.project) and is_file(Path(loaded.run.project))
    return [*moves, *([Move("" if was_left else loaded.run.project, Path(project))] if project else [])]


def _job(run: Run, move: Move | None) -> Path | None:
    if not run.job:
        return None
    return move.now if move and move.before == run.job else (move and move.follow(run.job)) or Path(run.job)


def _followed(given: InputReference, move: Move | None) -> InputReference:
    path = Location.of_source(given.provider, given.uri).path if given.uri else None
    moved = move.follow(str(path), given.stamp) if move and path else None
    return replace(given, uri=with_path(given.provider, given.uri, moved)) if moved else given


def _report(run: Run, move: Move | None) -> str:
    if not run.report:
        return ""
    moved, left = move.follow(run.report, run.report_stamp) if move else None, Path(run.report)
    found = next((path for path in (moved, left) if path and _is_report_of(run, path)), None)
    if found is None or found is moved or not (move and move.has_happened):
        return str(found or "")
    # It stays with the original job, so the copy must not write over it when it runs again.
    folder = job_file.scratch_folder(run.id)
    try:
        folder.mkdir(exist_ok=True)
        return str(shutil.copyfile(found, folder / found.name))
    except OSError:
        return ""


def _is_report_of(run: Run, path: Path) -> bool:
    return is_file(path) and (not run.report_stamp or stamp_of(path) == run.report_stamp)
