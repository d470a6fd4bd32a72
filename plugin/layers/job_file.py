"""A job kept as one GeoPackage. One table holds its list of contents, its report and its input files."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

from osgeo import ogr
from qgis.core import QgsProcessingUtils

from ..survey.language import tr
from ..survey.problems import InputError
from .gdal_calls import checked, holds_raster, open_vector

# Raise it when a change would make an older plugin misread a job.
FORMAT = 1
TABLE = "traverse_adjustment_job"
REPORT = "report.html"
_CONTENTS = "contents.json"


class NewerJob(InputError):
    """A later version of the plugin wrote it."""


class DamagedJob(InputError):
    def __init__(self, path: Path) -> None:
        super().__init__(tr("{source} is damaged, and no job can be read from it.", source=path.name))


@dataclass(frozen=True)
class KeptInput:
    """Either a file, byte for byte, or a table whose feature ids are the row numbers that the run used."""

    title: str
    file: str = ""
    # As in "|layername=Sheet1".
    sheet: str = ""
    table: str = ""
    # The input's own headers, by the table's field names.
    headers: dict[str, str] = field(default_factory=dict)
    by_line: bool = False
    partial: bool = False
    known_fields: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Contents:
    run_id: str
    # Tables by output.
    layers: dict[str, str]
    # By parameter.
    inputs: dict[str, KeptInput]
    files: list[str]

    @property
    def tables(self) -> list[str]:
        return [*self.layers.values(), *(kept.table for kept in self.inputs.values() if kept.table)]


def write_contents(path: Path, contents: Contents, files: Mapping[str, bytes]) -> None:
    """Into a GeoPackage that exists. Raises RuntimeError."""
    dataset = checked(ogr.Open, str(path), 1)
    try:
        table = checked(dataset.CreateLayer, TABLE, None, ogr.wkbNone, ["OVERWRITE=YES"])
        for name, kind in (("name", ogr.OFTString), ("content", ogr.OFTBinary)):
            checked(table.CreateField, ogr.FieldDefn(name, kind))
        listed = json.dumps({"format": FORMAT, **asdict(contents)}).encode()
        for name, content in {_CONTENTS: listed, **files}.items():
            row = ogr.Feature(table.GetLayerDefn())
            row.SetField("name", name)
            row.SetFieldBinaryFromHexString("content", content.hex())
            checked(table.CreateFeature, row)
    finally:
        # Closes the file, which a traceback would keep open.
        table = dataset = None


def contents_of(path: Path) -> Contents | None:
    """None for a file that holds no job. Raises NewerJob or DamagedJob."""
    found = _read(path, [_CONTENTS])
    if found is None:
        return None
    try:
        listed = json.loads(found[_CONTENTS])
        is_newer = listed.pop("format") > FORMAT
        if not is_newer:
            return Contents(
                **{**listed, "inputs": {name: KeptInput(**each) for name, each in listed["inputs"].items()}}
            )
    except (KeyError, ValueError, TypeError, AttributeError):
        raise DamagedJob(path) from None
    raise NewerJob(tr("{source} was saved by a later version of the plugin. Update it.", source=path.name))


def known_contents_of(path: Path) -> Contents | None:
    try:
        return contents_of(path)
    except (NewerJob, DamagedJob):
        return None


def source_of(path: Path, contents: Contents, name: str) -> str:
    """Where Processing finds a kept input. A file is unpacked with the others, which it may include."""
    kept = contents.inputs[name]
    if kept.table:
        return f"{path}|layername={kept.table}"
    folder = unpack(path, contents, [file for file in contents.files if file != REPORT])
    return f"{_within(folder, kept.file)}{kept.sheet}"


def unpack(path: Path, contents: Contents, names: list[str]) -> Path:
    """Returns the temporary folder that they are in."""
    folder = scratch_folder(contents.run_id)
    try:
        missing = [name for name in names if not _within(folder, name).is_file()]
        found = (_read(path, missing) if missing else None) or {}
        if set(missing) - set(found):
            raise DamagedJob(path)
        for name, content in found.items():
            _within(folder, name).parent.mkdir(parents=True, exist_ok=True)
            _within(folder, name).write_bytes(content)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None
    return folder


def scratch_folder(run_id: str) -> Path:
    """Processing deletes it as QGIS closes."""
    return Path(QgsProcessingUtils.tempFolder()) / hashlib.sha256(str(run_id).encode()).hexdigest()[:16]


def _within(folder: Path, name: str) -> Path:
    """A job may come from anyone, so its names must not lead out of the folder."""
    parts = PurePosixPath(name.replace("\\", "_").replace(":", "_")).parts
    return folder.joinpath(*(part for part in parts if part.strip("./ ")))


def _is_broken_geopackage(path: Path) -> bool:
    """For one that GDAL will not read layers from, as it also will not from one that is empty or has only rasters."""
    is_readable = path.suffix.lower() == ".gpkg" and os.path.isfile(path) and os.access(path, os.R_OK)
    return is_readable and not holds_raster(path) and open_vector(path, update=True, drivers=("GPKG",)) is None


def _read(path: Path, names: list[str]) -> dict[str, bytes] | None:
    """Those of the named files that it has; None if it has no table of a job. Raises DamagedJob."""
    dataset: Any = open_vector(path, drivers=("GPKG",))
    if dataset is None:
        if _is_broken_geopackage(path):
            raise DamagedJob(path)
        return None
    found = {}
    try:
        table: Any = checked(dataset.GetLayerByName, TABLE)
        if table is None:
            return None
        for name in names:
            checked(table.SetAttributeFilter, "name = '" + name.replace("'", "''") + "'")
            if (row := checked(table.GetNextFeature)) is not None:
                found[name] = bytes(row.GetFieldAsBinary("content") or b"")
    except (RuntimeError, KeyError):
        raise DamagedJob(path) from None
    finally:
        # Closes the file, which a traceback would keep open.
        table = dataset = None
    return found
