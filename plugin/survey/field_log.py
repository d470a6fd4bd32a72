"""Tells the user which field was taken for what."""

from __future__ import annotations

from collections.abc import Mapping

from .columns import Column, words
from .language import tr
from .log import Log
from .numbers import decimal_marks, is_empty
from .problems import listed
from .synonyms import COUNTERS
from .table import Table

# Numeric fields that plainly hold no measurement.
_HARMLESS = (
    "fid, id, ogcfid, objectid, gid, row, line, code, kod, koda, sifra, date, datum, time, vrijeme, vreme, cas, note, "
    "notes, remark, remarks, napomena, opomba, seq, legs, ok, share, sdmean, sets, readings, face, shapeleng, "
    f"shapelength, {COUNTERS}"
).split(", ")
# What a level book works out from its readings.
_REDUCED_BY_HAND = ("rise", "fall", "rl", "reducedlevel", "level", "elev", "elevation", "height", "kota", "visina")
_LENGTHS = ("distance", "slope_dist", "length", "dh", "hi", "ht", "easting", "northing", "x", "y", "height")
_SAMPLE = 2_000


def log_fields_taken(source: str, columns: Mapping[str, Column], log: Log) -> None:
    taken = "; ".join(f'{name} = "{column.header}"' for name, column in columns.items())
    log.info(tr("{source}: fields taken: {fields}.", source=source, fields=taken or "–"))


def log_fields(table: Table, columns: Mapping[str, Column], log: Log, *, warn_unused: bool = False) -> None:
    log_fields_taken(table.name, columns, log)
    _warn_of_thousands(table, columns, log)
    used = {index for column in columns.values() for index in column.indices}
    unused = [index for index in range(len(table.headers)) if index not in used]
    harmless = [*_HARMLESS, *(_REDUCED_BY_HAND if "backsight" in columns else ())]
    doubtful = [
        table.headers[index] or f"#{index + 1}"
        for index in unused
        if warn_unused and "".join(words(table.headers[index])) not in harmless and _holds_numbers(table, index)
    ]
    if doubtful:
        log.warn(
            tr(
                "{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it "
                "under the advanced parameters.",
                source=table.name,
                fields=listed(doubtful),
            )
        )


def _warn_of_thousands(table: Table, columns: Mapping[str, Column], log: Log) -> None:
    """A column of nothing but cells like 1,234 is read as decimals, which the other columns may put in doubt."""
    marks = {
        column.header: decimal_marks(table.columns[column.indices[0]][:_SAMPLE])
        for name, column in columns.items()
        if name in _LENGTHS
    }
    elsewhere = "".join(certain for certain, _ in marks.values())
    doubted = [
        header
        for header, (certain, mark) in marks.items()
        if mark and not certain and elsewhere and mark not in elsewhere
    ]
    if doubted:
        log.warn(
            tr(
                "{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If "
                "it sets off thousands, remove it.",
                source=table.name,
                fields=listed(doubted),
            )
        )


def _holds_numbers(table: Table, index: int) -> bool:
    sample = [str(cell).strip().lstrip("+-") for cell in table.columns[index][:_SAMPLE] if not is_empty(cell)]
    return bool(sample) and all(text[:1].isdigit() for text in sample)
