"""Tells the user which field was taken for what."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..angles import is_quadrant_bearing
from ..language import tr
from ..log import Log
from ..problems import listed
from ..table import Table
from ..value_columns import IN_METRES
from . import foreign_names
from .columns import OBSERVATIONS, POINTS, Column, unit_named, words
from .deflections import side_of
from .neighbouring_fields import mostly, sample, unused_fields
from .numbers import decimal_marks
from .synonyms import COUNTERS

# Numeric fields that plainly hold no measurement.
_HARMLESS = (
    "fid, id, ogcfid, objectid, gid, row, line, code, kod, koda, sifra, date, datum, time, vrijeme, vreme, cas, note, "
    "notes, remark, remarks, napomena, opomba, seq, legs, ok, share, sdmean, sets, readings, face, shapeleng, "
    f"shapelength, {COUNTERS}"
).split(", ")
_HARMLESS += ["".join(words(name)) for name in foreign_names.COUNTERS.split(", ")]
_HARMLESS += words("fecha data tarih hora heure zeit codigo codice description desc comment comments srcfile")
# What a level book works out from its readings.
_REDUCED_BY_HAND = words(
    "rise fall risefall hpc hoc hc collimation heightofcollimation correction corr adjustedrl adjrl correctedrl "
    "adjustedlevel adjustedelevation adjelev steigen fallen sube baja horizont"
)
# Words in the names of fields that may say where a point is, how well, or whether it is held.
_OF_A_POINT = words(
    "height hgt ht elev elevation level altitude ortho easting northing sd sigma std stdev stddev rms hrms vrms "
    "accuracy acc precision weight"
)
_ROLE_HEADERS = words(
    "fixed fix held hold known constrained constraint role exclude excluded ignore ignored omit skip reject rejected "
    "disabled deleted"
)
_ROLE_VALUES = set(words("fixed fix free held hold float known unknown new weighted approximate approx datum"))
_QUADRANTS = {"n", "s", "e", "w", "ne", "se", "sw", "nw", "no", "so"}
# Columns of which a second field is no cause for doubt: names, and coordinates beside a geometry or each other.
_NAMING = ("id", "x", "y", "longitude", "latitude")
_NUMERIC = re.compile(r"[-+−]?[.,]?[0-9].*", re.DOTALL)
_LENGTHS = (*IN_METRES, "length", "hi", "ht", "easting", "northing", "x", "y", "height")
_SAMPLE = 2_000


def log_fields_taken(source: str, columns: Mapping[str, Column], log: Log) -> None:
    taken = "; ".join(f'{name} = "{column.header}"' for name, column in columns.items())
    log.info(tr("{source}: fields taken: {fields}.", source=source, fields=taken or "–"))


def log_fields(table: Table, columns: Mapping[str, Column], log: Log, *, warn_unused: bool = False) -> None:
    """With `warn_unused`, as for observations, any unused numbers get a warning; else those with a telling name."""
    log_fields_taken(table.name, columns, log)
    _warn_of_thousands(table, columns, log)
    unused = [index for index in unused_fields(table, columns) if sample(table, index)]
    if unused:
        log.info(tr("{source}: fields not used: {fields}.", source=table.name, fields=_named(table, unused, 60)))
    harmless = {*_HARMLESS, *(_REDUCED_BY_HAND if "backsight" in columns else ())}
    unexplained = [index for index in unused if _plain_name(table.headers[index]) not in harmless]
    if "backsight" in columns:
        unexplained = [index for index in unexplained if not _is_reduced_level(table.headers[index])]
    numeric = [index for index in unexplained if _holds_numbers(table, index)]
    if not warn_unused:
        numeric = [index for index in numeric if _may_describe_point(table.headers[index])]
    if numeric:
        log.warn(
            tr(
                "{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it "
                "under the advanced parameters.",
                source=table.name,
                fields=_named(table, numeric),
            )
        )
    relevant = [index for index in unexplained if index not in numeric and _may_bear(table, index, warn_unused)]
    if relevant:
        log.warn(
            tr(
                "{source}: these fields look like a measurement or a role, but were not used: {fields}. If one bears "
                "on the result, choose it under the advanced parameters.",
                source=table.name,
                fields=_named(table, relevant),
            )
        )


def _named(table: Table, indices: list[int], most: int = 20) -> str:
    return listed((table.headers[index] or f"field_{index + 1}" for index in indices), most)


def _plain_name(header: str) -> str:
    """Without its unit."""
    parts = words(header)
    return "".join(parts[:-1] if len(parts) > 1 and unit_named(parts[-1]) in ("m", "mm", "ft", "usft") else parts)


def _is_reduced_level(header: str) -> bool:
    return any(
        (vocabulary.recognise(header) or ("",))[0] in names
        for vocabulary, names in ((POINTS, ("height",)), (OBSERVATIONS, ("hi", "dh")))
    )


def _has_word(header: str, relevant: list[str]) -> bool:
    return not set(relevant).isdisjoint(words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header)))


def _may_describe_point(header: str) -> bool:
    """By one of its words, or since it names a column that another field has taken."""
    return _has_word(header, _OF_A_POINT) or (POINTS.recognise(header) or ("id",))[0] not in _NAMING


def _may_bear(table: Table, index: int, of_observations: bool) -> bool:
    texts = sample(table, index)
    values = {"".join(words(text)) for text in texts[:200]}
    if _has_word(table.headers[index], _ROLE_HEADERS) or values <= _ROLE_VALUES:
        return True
    if not of_observations:
        return False
    if (OBSERVATIONS.recognise(table.headers[index]) or ("",))[0] in ("back_id", "backsight", "foresight", "to_id"):
        return True
    return (
        (values <= _QUADRANTS and not values <= {"n", "no"})
        or all(map(side_of, texts))
        or all(map(is_quadrant_bearing, texts))
    )


def _warn_of_thousands(table: Table, columns: Mapping[str, Column], log: Log) -> None:
    """A column of nothing but cells like 1,234 is read as decimals, which the other columns may put in doubt."""
    marks = {
        column.header: decimal_marks(table.columns[column.indices[0]][:_SAMPLE])
        for name, column in columns.items()
        if name in _LENGTHS
    }
    elsewhere = "".join(certain for certain, _ in marks.values())
    ambiguous = [
        header
        for header, (certain, mark) in marks.items()
        if mark and not certain and elsewhere and mark not in elsewhere
    ]
    if ambiguous:
        log.warn(
            tr(
                "{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If "
                "it sets off thousands, remove it.",
                source=table.name,
                fields=listed(ambiguous),
            )
        )


def _holds_numbers(table: Table, index: int) -> bool:
    """Most of its cells: one note among the numbers must not hide them."""
    return mostly(_NUMERIC, sample(table, index))
