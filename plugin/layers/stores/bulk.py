"""Fills a GeoPackage's table with SQL, after GDAL has made it empty and with an index.

Python and GDAL may each have a SQLite of their own, and two in one process do not see each other's locks. So Python's
opens only a draft, and only while GDAL does not. A file that others may hold is written through GDAL's connection.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from ...formats.rtree import packed
from ...survey.arrays import Floats, Ints
from ...survey.log import Log
from ..gdal_calls import checked, execute_until_cancelled
from ..writing import Rows

_Query = Callable[[str], list[Any]]
_BATCH = 5_000
_INDEXED_AT_ONCE = 20_000
# In one statement, before SQLite 3.32.
_MOST_VALUES = 999
_TREE_PARTS = ("node", "rowid", "parent")
_SRS_ID = "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = {table}"
_SET_COUNT = "UPDATE main.gpkg_ogr_contents SET feature_count = {count} WHERE table_name = {table}"
_SET_EXTENT = "UPDATE main.gpkg_contents SET (min_x, max_x, min_y, max_y) = ({extent}) WHERE table_name = {table}"
_DRAFT_EXTENT = "SELECT min_x, max_x, min_y, max_y FROM draft.gpkg_contents WHERE table_name = {table}"
# As text, since GDAL may take a computed number for one of 32 bits or a real.
_HIGHEST_KEY = "SELECT '' || ifnull(max(_rowid_), 0) FROM draft.{table}"
_NULLIFY = "UPDATE {table} SET {column} = NULL WHERE ST_IsEmpty({column})"
# Into an empty table and with no condition, SQLite copies the stored records without decoding them.
_COPY = "INSERT INTO main.{table} SELECT * FROM draft.{table}"


def can_fill() -> bool:
    """Some builds of SQLite have no R*Tree, or keep its tables from being written."""
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, least, most)")
            database.execute("DELETE FROM tree_parent")
    except sqlite3.Error:
        return False
    return True


def fill(draft: Path, table: str, rows: Rows, advance: Callable[[int], None]) -> None:
    """`advance` is told of each batch's size. Raises sqlite3.Error."""
    with closing(sqlite3.connect(draft, isolation_level=None)) as database:

        def query(statement: str) -> list[Any]:
            return database.execute(statement).fetchall()

        # A draft that fails is thrown away, and GDAL's last transaction brings a sound one onto the disk.
        query("PRAGMA synchronous = OFF")
        query("BEGIN")
        # The first column is the key, and the geometry comes before the fields.
        names = [row[1] for row in query(_sql("PRAGMA table_info({table})", table=_name(table)))][1:]
        srs_id = query(_sql(_SRS_ID, table=_text(table)))[0][0] if rows.has_geometry else 0
        boxes = np.full((rows.count, 4), np.nan)
        with _without_triggers(query, table):
            for start in range(0, rows.count, _BATCH):
                batch = slice(start, start + _BATCH)
                columns = rows.columns(batch)
                if rows.has_geometry:
                    blobs, boxes[batch] = rows.blobs(batch, srs_id)
                    columns.insert(0, blobs)
                _insert(database, table, dict(zip(names, columns)))
                advance(len(columns[0]))
        _set_count(query, table, rows.count)
        drawn = np.flatnonzero(np.isfinite(boxes).all(axis=1))
        if len(drawn):
            boxes = boxes[drawn]
            extent = (boxes[:, 0].min(), boxes[:, 1].max(), boxes[:, 2].min(), boxes[:, 3].max())
            database.execute(_sql(_SET_EXTENT, extent="?, ?, ?, ?", table=_text(table)), [*map(float, extent)])
            _write_index(database, f"rtree_{table}_{names[0]}", drawn + 1, boxes, advance)
        query("COMMIT")


def can_copy(draft: Any, dataset: Any, table: str) -> bool:
    """Whether the draft's rows and index will do, byte for byte, for the new table in the other GDAL dataset."""
    # Each geometry names its CRS by a number, which for one with no EPSG code depends on the file.
    for question in ("SELECT encoding FROM pragma_encoding", _sql(_SRS_ID, table=_text(table))):
        if _query(draft, question) != _query(dataset, question):
            return False
    try:
        for part in _index_tables(dataset, table):
            _query(dataset, _sql("DELETE FROM main.{part} WHERE 0", part=_name(part)))
    except RuntimeError as error:
        if "may not be modified" in str(error):
            return False
        raise
    return True


def copy(draft: Path, dataset: Any, tables: list[str], log: Log) -> None:
    """Fill the GDAL dataset's new tables from the draft's. Raises RuntimeError.

    It must come last in the transaction: the draft stays attached, and would answer to a name that the file lacks.
    """
    if not tables:
        return
    query = partial(_query, dataset)
    query(f"ATTACH DATABASE {_text(str(draft))} AS draft")
    for table in tables:
        count = int(query(_sql(_HIGHEST_KEY, table=_name(table)))[0][0])
        if not count:
            continue
        with _without_triggers(query, table):
            _copy_rows(dataset, table, log)
        for part in _index_tables(dataset, table):
            query(_sql("DELETE FROM main.{part}", part=_name(part)))
            _copy_rows(dataset, part, log)
        _set_count(query, table, count)
        query(_sql(_SET_EXTENT, extent=_sql(_DRAFT_EXTENT, table=_text(table)), table=_text(table)))


def nullify_empty(dataset: Any, table: str, column: str) -> None:
    """Put NULL for each empty geometry in a GDAL dataset's table. Raises RuntimeError."""
    _query(dataset, _sql(_NULLIFY, table=_name(table), column=_name(column)))


def _insert(database: sqlite3.Connection, table: str, columns: dict[str, list[Any]]) -> None:
    """Many rows to a statement, since starting one costs as much as a row does. An empty text becomes NULL.

    A column that has one value throughout, as most empty ones do, is bound once for all its rows.
    """
    alike = [name for name, column in list(columns.items())[1:] if _is_uniform(column)]
    varying = [name for name in columns if name not in alike]
    mark = {name: "NULLIF(?, '')" if isinstance(each[0], str) and "" in each else "?" for name, each in columns.items()}
    head = _sql(
        "INSERT INTO {table} ({names}) SELECT {marks} FROM ",
        table=_name(table),
        names=", ".join(map(_name, alike + varying)),
        marks=", ".join([*map(mark.__getitem__, alike), "*"]),
    )
    row, shared = f"({', '.join(map(mark.__getitem__, varying))})", [columns[name][0] for name in alike]
    width, values = len(varying), [None] * (len(varying) * len(columns[varying[0]]))
    for place, name in enumerate(varying):
        values[place::width] = columns[name]
    statement = cache(lambda count: f"{head}(VALUES {', '.join([row] * count)})")
    size = (_MOST_VALUES - len(shared)) // width * width
    for start in range(0, len(values), size):
        part = values[start : start + size]
        database.execute(statement(len(part) // width), shared + part)


def _is_uniform(column: list[Any]) -> bool:
    return column[-1] in column[:1] and column.count(column[0]) == len(column)


def _write_index(
    database: sqlite3.Connection, tree: str, keys: Ints, boxes: Floats, advance: Callable[[int], None]
) -> None:
    nodes = _name(f"{tree}_node")
    (node_bytes,) = database.execute(_sql("SELECT length(data) FROM {nodes}", nodes=nodes)).fetchone()
    index = packed(keys, boxes, node_bytes)
    database.executemany(_sql("INSERT OR REPLACE INTO {nodes} VALUES (?, ?)", nodes=nodes), index.nodes)
    for part, pairs, names in (
        ("rowid", index.leaves, ("rowid", "nodeno")),
        ("parent", index.parents, ("nodeno", "parentnode")),
    ):
        # Keys that count from 1 with no gap are those that SQLite gives by itself.
        given = slice(1, None) if len(pairs) and pairs[-1, 0] == len(pairs) else slice(None)
        for start in range(0, len(pairs), _INDEXED_AT_ONCE):
            advance(0)
            columns = pairs[start : start + _INDEXED_AT_ONCE, given].T.tolist()
            _insert(database, f"{tree}_{part}", dict(zip(names[given], columns)))


def _copy_rows(dataset: Any, table: str, log: Log) -> None:
    log.progress()
    if cause := execute_until_cancelled(dataset, _sql(_COPY, table=_name(table)), log):
        # An interrupt ends the transaction. What GDAL writes on its way to the rollback must still be taken back.
        with suppress(RuntimeError):
            _query(dataset, "SAVEPOINT interrupted")
        raise RuntimeError(cause)


@contextmanager
def _without_triggers(query: _Query, table: str) -> Iterator[None]:
    """They index and count row by row. After a failure it is the rollback that brings them back."""
    listing = "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = {table}"
    triggers = query(_sql(listing, table=_text(table)))
    for name, _ in triggers:
        query(f"DROP TRIGGER main.{_name(name)}")
    yield
    for _, definition in triggers:
        query(definition)


def _set_count(query: _Query, table: str, count: int) -> None:
    """GDAL keeps the counts in a table of its own, which a file from another program lacks."""
    if count and query("SELECT name FROM main.sqlite_master WHERE name = 'gpkg_ogr_contents'"):
        query(_sql(_SET_COUNT, count=count, table=_text(table)))


def _index_tables(dataset: Any, table: str) -> list[str]:
    column = dataset.GetLayerByName(table).GetGeometryColumn()
    return [f"rtree_{table}_{column}_{part}" for part in _TREE_PARTS] if column else []


def _query(dataset: Any, statement: str) -> list[Any]:
    result = checked(dataset.ExecuteSQL, statement)
    if result is None:
        return []
    try:
        return [[row.GetField(n) for n in range(row.GetFieldCount())] for row in checked(list, iter(result))]
    finally:
        dataset.ReleaseResultSet(result)


def _sql(statement: str, **parts: object) -> str:
    """SQLite binds no names and GDAL no values, so both come quoted by `_name` and `_text`."""
    return statement.format(**parts)


def _name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
