"""An input layer as a table of a job's GeoPackage, in which every row keeps the number that the run gave it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from itertools import chain, count
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsLineString, QgsPoint, QgsWkbTypes

from ..survey.log import Log
from ..survey.reading.columns import Vocabulary
from ..survey.table import Table
from .compat import make_field
from .features import each_feature
from .inputs import Input
from .job_file import KeptInput, known_contents_of
from .stores.geopackage import GeoPackageStore
from .stores.store import Structure
from .writing import NotWritten

_PREFIX = "input_"
_Row = tuple[int, list[Any], Any]


@dataclass(frozen=True)
class _FromJob(Input):
    kept: KeptInput = field(default_factory=lambda: KeptInput(""))

    def read(self, vocabulary: Vocabulary, named: Mapping[str, str], encoding: str, log: Log) -> Table:
        table, headers = super().read(vocabulary, named, encoding, log), self.kept.headers
        # The first field is the key, which the input may not have had.
        start = int(table.headers[0] not in headers)
        return replace(
            table,
            headers=[headers.get(header, header) for header in table.headers[start:]],
            columns=table.columns[start:],
            by_line=self.kept.by_line,
            known_fields=self.kept.known_fields,
        )


def as_kept(given: Input) -> Input:
    """A job's copy of an input reads as the input itself did. Any other input is returned as it is."""
    path, table = given.location.path, given.location.layer
    contents = known_contents_of(path) if path and table.startswith(_PREFIX) else None
    kept = next((each for each in contents.inputs.values() if each.table == table), None) if contents else None
    if kept is None:
        return given
    same = {each.name: getattr(given, each.name) for each in fields(Input)}
    return _FromJob(**{**same, "name": kept.title, "partial": given.partial or kept.partial}, kept=kept)


def table_for(parameter: str) -> str:
    return _PREFIX + parameter.lower().replace("/", "_")


def keep_table(store: GeoPackageStore, name: str, given: Input, read: Table | None, log: Log) -> KeptInput:
    """Draft a copy. `read` is the input as the run read it, if it read it as a table."""
    if read is not None and given.location.numbers_by_line:
        # QGIS's view of a text file or a sheet has other cells and other row numbers.
        headers, (own, wkb_type, rows) = list(read.headers), _rows_of_table(read)
    else:
        source = given.features()
        own, wkb_type = list(source.fields()), source.wkbType()
        rows = ((each.id(), each.attributes(), each.geometry()) for each in each_feature(source, given.name, log))
        headers = [each.name() for each in own]
    names = _distinct(headers)
    earlier = given.kept if isinstance(given, _FromJob) else None
    # A GeoPackage's own key is its first field.
    has_key = given.location.suffix == ".gpkg" and bool(own) and own[0].name() == "fid" and own[0].isNumeric()
    key = names[0] if has_key else _distinct([*names, "fid"])[-1]
    stored = QgsFields()
    stored.append(make_field(key, int))
    for each, field_name in list(zip(own, names))[has_key:]:
        stored.append(QgsField(each))
        stored.rename(stored.count() - 1, field_name)
    with store.drafting(name, Structure(stored, wkb_type, given.crs, 0, key=key)) as sink:
        written = _write(sink, stored, ((row, cells[has_key:], shape) for row, cells, shape in log.each(rows)))
    if store.count(name) != written:
        raise NotWritten(given.name)
    return KeptInput(
        given.name,
        table=name,
        headers=earlier.headers if earlier else dict(zip(names, headers)),
        by_line=bool(read is not None and read.by_line),
        partial=given.partial,
        known_fields=dict(read.known_fields if read is not None else {}),
    )


def _write(sink: Any, stored: Any, rows: Iterable[_Row]) -> int:
    feature, written = QgsFeature(stored), 0
    for row, cells, geometry in rows:
        feature.setAttributes([row, *cells])
        feature.setGeometry(geometry)
        if not sink.addFeature(feature):
            raise NotWritten(sink.lastError())
        written += 1
    return written


def _distinct(headers: Sequence[str]) -> list[str]:
    """SQLite takes no name twice, in any case, and none that is empty."""
    names: list[str] = []
    taken = {"", "geom"}
    for header in headers:
        spellings = chain([str(header)], (f"{header}_{number}" for number in count(2)))
        names.append(next(name for name in spellings if name.lower() not in taken))
        taken.add(names[-1].lower())
    return names


def _rows_of_table(table: Table) -> tuple[list[Any], Any, Iterator[_Row]]:
    kinds = [_kind_of(column) for column in table.columns]
    columns = [map(_as_text, column) if kind is str else column for kind, column in zip(kinds, table.columns)]
    types = QgsWkbTypes.Type
    wkb_type = types.NoGeometry if table.ends is None else types.LineString if table.has_lines else types.Point
    if table.ends is not None and np.isfinite(table.ends[:, :, 2]).any():
        wkb_type = QgsWkbTypes.addZ(wkb_type)
    shapes = (_geometry(None if table.ends is None else table.ends[at], wkb_type) for at in range(len(table)))
    own = [make_field(f"field_{number}", kind) for number, kind in enumerate(kinds)]
    return own, wkb_type, zip(table.rows.tolist(), map(list, zip(*columns)), shapes)


def _kind_of(column: Sequence[Any]) -> type:
    kinds = set(map(type, column)) - {type(None)}
    return next(iter(kinds)) if kinds in ({int}, {bool}) else float if kinds and kinds <= {int, float} else str


def _as_text(cell: Any) -> str | None:
    """A sheet holds the id 12 as 12.0."""
    return None if cell is None else str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _geometry(ends: Any, wkb_type: Any) -> Any:
    if ends is None or np.isnan(ends[:, :2]).any():
        return QgsGeometry()
    first, last = (QgsPoint(*vertex) for vertex in ends.tolist())
    is_point = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
    if QgsWkbTypes.hasZ(wkb_type):
        for vertex in (first, last):
            vertex.addZValue(np.nan)
    return QgsGeometry(first if is_point else QgsLineString([first, last]))
