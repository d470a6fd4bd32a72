"""Puts a run's inputs and report into its job file, beside its layers."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from qgis.core import QgsWkbTypes

from ...plugin.formats.text import read_bytes
from ...plugin.layers import job_file
from ...plugin.layers.inputs import Input
from ...plugin.layers.job_file import Contents, KeptInput
from ...plugin.layers.kept_tables import keep_table, table_for
from ...plugin.layers.stores.geopackage import GeoPackageStore
from ...plugin.layers.writing import NotWritten
from ..run.job import Job


def keep_job(
    store: GeoPackageStore,
    job: Job,
    run_id: str,
    layers: dict[str, str],
    report: bytes | None,
) -> None:
    """`layers` are the tables that have been drafted, by output."""
    files_read = job.files_read or {}
    whole = {name: given.location.path for name, given in job.inputs.items() if _is_whole_file(given)}
    paths = {name: Path(os.path.abspath(path)) for name, path in {**whole, **job.files}.items() if path}
    in_tables = {Path(os.path.abspath(each.location.path)) for each in job.inputs.values() if each.location.path}
    data = {path: content for path, content in files_read.items() if path not in in_tables}
    data.update((path, files_read.get(path) or read_bytes(path)) for path in paths.values())
    names = _names_for(data)
    inputs = {name: KeptInput(path.name, names[path], _sheet(job.inputs.get(name))) for name, path in paths.items()}
    files = {names[path]: content for path, content in data.items()}
    for name, (title, content) in job.excerpts().items():
        inputs[name] = KeptInput(title, f"{name.lower()}/{title}")
        files[inputs[name].file] = content
    if report is not None:
        files[job_file.REPORT] = report
    with store.failing_on(RuntimeError, NotWritten):
        for name, given in job.inputs.items():
            if name not in inputs:
                inputs[name] = keep_table(store, table_for(name), given, job.tables_read.get(name), job.log)
        job_file.write_contents(store.draft(), Contents(run_id, layers, inputs, list(files)), files)
    store.probe()
    store.obsolete = partial(_earlier_tables, store.path, {given.location.layer for given in job.inputs.values()})


def _earlier_tables(path: Path, in_use: set[str]) -> list[str]:
    earlier = job_file.known_contents_of(path)
    return [table for table in earlier.tables if table not in in_use] if earlier else []


def _is_whole_file(given: Input) -> bool:
    """Whether the file alone, with none of a layer's settings, reads as it did in the run."""
    if given.source is None:
        return True
    drawn = given.source.wkbType() != QgsWkbTypes.Type.NoGeometry
    changed = given.partial or given.added_fields or given.encoding or not given.as_saved
    return given.location.numbers_by_line and not (drawn or changed)


def _sheet(given: Input | None) -> str:
    if given is None or not given.location.is_workbook:
        return ""
    layer, index = given.location.layer, given.location.index
    return f"|layername={layer}" if layer else "" if index is None else f"|layerid={index}"


def _names_for(paths: Iterable[Path]) -> dict[Path, str]:
    """Files keep their places relative to one another, since one may include another."""
    by_drive: dict[str, list[Path]] = {}
    for path in paths:
        by_drive.setdefault(path.anchor, []).append(path)
    return {
        path: f"inputs{number}/{path.relative_to(os.path.commonpath([each.parent for each in on_drive])).as_posix()}"
        for number, on_drive in enumerate(by_drive.values(), 1)
        for path in on_drive
    }
