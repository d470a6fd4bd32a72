"""Reads a table's columns of angles into radians."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from ..angles import BadAngle, PlainNumber, from_centesimal, from_dms, from_number, parse_angle, turned_into_date
from ..arrays import Bools, Floats, blank
from ..language import tr
from ..options import AngleUnit
from ..table import DateOrTime
from ..units import ARCSECOND, CC, DEGREE, GON, MILLIGON
from .cells import Cells, cell_text, filled_units
from .columns import UNLABELLED, unit_named
from .numbers import BadNumber, is_empty, parse_number, simple_numbers

_SMALL_ANGLES = {"sec": ARCSECOND, "cc": CC, "mgon": MILLIGON, "min": DEGREE / 60, "deg": DEGREE, "gon": GON}
ANGLE_UNITS = {"deg": AngleUnit.DEGREES, "gon": AngleUnit.GON, "packed": AngleUnit.PACKED, "dms": AngleUnit.PACKED}
_TIME_OF_DAY = re.compile(r"(?:[01]?[0-9]|2[0-3]):[0-9]{2}:[0-9]{2}")


def angle_units(cells: Cells, default: AngleUnit) -> list[AngleUnit]:
    stated = cells.keywords("angle_unit", lambda text: ANGLE_UNITS.get(unit_named(text)), "deg, gon")
    return filled_units(stated, default)


def read_small_angles(cells: Cells, column: str, gon: Bools) -> Floats:
    unit = cells.header_unit(column, _SMALL_ANGLES)
    return cells.numbers(column) * (_SMALL_ANGLES[unit] if unit else np.where(gon, CC, ARCSECOND))


def read_angles(
    cells: Cells, column: str, units: list[AngleUnit], raw: Sequence[Any] | None = None
) -> tuple[Floats, Bools]:
    """Radians, and whether each was written in gon. `units` is how each row's plain numbers are read.

    `raw` stands in for the column's own cells.
    """
    count = len(cells.table)
    if column not in cells.columns:
        return blank(count), np.zeros(count, dtype=bool)
    if len(cells.columns[column].indices) == 3:
        label = cells.columns[column].unit
        in_gon = label == "gon" or (label == UNLABELLED and AngleUnit.GON in units)
        return _split_angles(cells, column, in_gon), np.full(count, in_gon)
    stated, raw = cells.header_unit(column, {*ANGLE_UNITS, "rad"}), cells.raw(column) if raw is None else raw
    if stated == "rad":
        return cells.numbers(column, raw), np.zeros(count, dtype=bool)
    plain = simple_numbers(raw)
    if stated:
        if plain is not None and units and units[0] not in (AngleUnit.NOT_STATED, ANGLE_UNITS[stated]):
            _warn_of_header(cells, column, ANGLE_UNITS[stated])
        units = [ANGLE_UNITS[stated]] * count
    if (
        plain is not None
        and count
        and units[0] in (AngleUnit.DEGREES, AngleUnit.GON)
        and units.count(units[0]) == count
    ):
        return plain * from_number(1.0, units[0]), np.full(count, units[0] is AngleUnit.GON)
    values, gon = blank(count), np.zeros(count, dtype=bool)
    for index, (cell, unit) in cells.log.each(enumerate(zip(raw, units))):
        if not is_empty(cell):
            values[index], gon[index] = _angle(cells, index, column, cell, unit)
    _warn_of_times(cells, column)
    if stated == "gon":
        # 123 45 06 under such a header may be gon, c and cc.
        values = cells.refuse(column, values, ~gon & ~np.isnan(values), tr("is not in gon, as its header says"))
    return values, gon


def _angle(cells: Cells, index: int, column: str, cell: Any, unit: AngleUnit) -> tuple[float, bool]:
    try:
        if isinstance(cell, DateOrTime):
            raise turned_into_date()
        if isinstance(cell, float):
            return (math.nan if math.isnan(cell) else from_number(cell, unit)), unit is AngleUnit.GON
        return parse_angle(str(cell).strip().lstrip("'"), unit)
    except PlainNumber:
        if cells.unitless is None and not cells.forgiven(index, column):
            cells.unitless = index, column
    except BadAngle as fault:
        cells.fault(index, column, str(fault))
    return math.nan, False


def _split_angles(cells: Cells, column: str, in_gon: bool) -> Floats:
    values = blank(len(cells.table))
    fields = (cells.table.columns[field] for field in cells.columns[column].indices)
    for index, parts in cells.log.each(enumerate(zip(*fields))):
        try:
            if not all(map(is_empty, parts)):
                values[index] = joined_angle(parts, in_gon)
        except (BadAngle, BadNumber) as fault:
            cells.fault(index, column, str(fault))
    return values


def joined_angle(parts: Sequence[Any], in_gon: bool) -> float:
    if any(map(is_empty, parts)):
        raise BadAngle(tr("lacks its degrees, minutes or seconds"))
    if any(isinstance(part, DateOrTime) for part in parts):
        raise turned_into_date()
    whole, minutes, seconds = (parse_number(cell_text(part).rstrip("°'\"′″")) for part in parts)
    if min(minutes, seconds) < 0 and whole != 0:
        raise BadAngle(tr("has a sign on its minutes or seconds"))
    if (whole % 1 and (minutes or seconds)) or (minutes % 1 and seconds):
        raise BadAngle(tr("has decimals before its last part"))
    sign = min(math.copysign(1, part) for part in (whole, minutes, seconds))
    return sign * (from_centesimal if in_gon else from_dms)(abs(whole), abs(minutes), abs(seconds))


def _warn_of_header(cells: Cells, column: str, unit: AngleUnit) -> None:
    cells.log.warn(
        tr(
            '{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.',
            source=cells.table.name,
            field=cells.columns[column].header,
            unit=unit.title,
        )
    )


def _warn_of_times(cells: Cells, column: str) -> None:
    """Shown as a time of day, 132:30:15 is saved as 12:30:15. Some angles are that small by nature."""
    given = (cell for cell in cells.raw(column) if not is_empty(cell))
    first = next(given, None)
    if column not in ("vertical", "deflection") and all(
        _TIME_OF_DAY.fullmatch(cell_text(cell)) for cell in chain([first], given)
    ):
        cells.log.warn(
            tr(
                '{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of '
                "them, multiples of 24° are lost.",
                source=cells.table.name,
                field=cells.columns[column].header,
            )
        )
