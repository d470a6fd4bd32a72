"""Reads a table with a row for each call of a parcel."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..angles import TURN, from_dms, from_quadrant
from ..arrays import Floats, Ints, first_given
from ..calls import DIRECTIONS, LENGTHS, Calls, Description, Elements
from ..language import tr
from ..log import Log
from ..options import AngleUnit, DistanceUnit, Reading
from ..problems import InputError, Problems, listed
from .angle_cells import angle_units, read_angles
from .cells import Cells, cell_text, is_foot, metres_in
from .columns import Vocabulary, words
from .deflections import read_deflections
from .synonyms import OBSERVATION_NAMES

CALLS = Vocabulary(
    {
        "parcel": "parcel, parcel id, parcel name, parcel no, parcel number, lot, lot no, lot number, tract, apn, pin",
        "from_id": "from id, from, from point, from corner, corner",
        "azimuth": OBSERVATION_NAMES["azimuth"] + ", direction, chord bearing, chord direction, chord azimuth",
        "distance": OBSERVATION_NAMES["distance"] + ", length",
        "turn": "turn, side, hand, curve direction, curve turn, left right, lr",
        "radius": "radius, r",
        "arc": "arc, arc length, arc len, arc distance, curve length",
        "chord": "chord, chord length, chord len, chord distance, long chord",
        "delta": "delta, delta angle, central angle",
        "radial": "radial, radial bearing, radial direction",
        "tangent": "tangent bearing, tangent direction",
        "deflection": "deflection, deflection angle",
        "dist_unit": OBSERVATION_NAMES["dist_unit"],
        "angle_unit": OBSERVATION_NAMES["angle_unit"],
    }
)
_TURNS = {
    **dict.fromkeys(("r", "right", "rt", "cw", "clockwise"), 1.0),
    **dict.fromkeys(("l", "left", "lt", "ccw", "counterclockwise", "anticlockwise"), -1.0),
}
_CARDINALS = {
    spelling: f"{90 * quarter}-00-00"
    for quarter, name in enumerate(("north", "east", "south", "west"))
    for spelling in (name, name[0], f"due {name}")
}
_USUAL_BEARING = re.compile(r"""([NS]) ?([0-8]?[0-9])[-°]([0-5]?[0-9])[-'′]([0-5]?[0-9])["″]? ?([EW])""")
# A semicircle's chord may be rounded to a little more than its diameter.
_ROUNDING = 0.005


def read_calls(description: Description, reading: Reading, named: Mapping[str, str], log: Log) -> Calls:
    table, problems = description.table, Problems()
    columns = CALLS.find(table.name, table.headers, named, cut_off=not table.by_line)
    if not (len(table) and set(columns) & set(DIRECTIONS) and set(columns) & set(LENGTHS)):
        raise InputError(
            tr(
                "{source} holds no calls. A table needs the fields bearing and distance. Its fields are: {fields}.",
                source=table.name,
                fields=listed(table.headers, 40),
            )
        )
    cells = Cells(table, columns, problems, log)
    names = _parcel_names(cells)
    cells.describe = names.__getitem__
    stated = cells.distance_units(reading.distance_unit)
    elements, gon = _elements(cells, metres_in(stated), reading.angle_unit)
    problems.raise_if_any()
    numbers = {name: number for number, name in enumerate(dict.fromkeys(names))}
    parcel = np.array([numbers[name] for name in names])
    order = np.argsort(parcel, kind="stable")
    starts = np.searchsorted(parcel[order], np.arange(len(numbers) + 1))
    elements = _checked(cells, elements, order[starts[:-1]], description.is_deed)
    problems.raise_if_any()
    chosen, ids, said = order.tolist(), cells.ids("from_id"), np.zeros(len(table), dtype=bool)
    said[list(description.said_tangent)] = True
    place = (np.arange(len(table)) - starts[parcel[order]] + 1).tolist()
    corners = [ids[at] or (f"{names[at]}/{n}" if len(numbers) > 1 else str(n)) for at, n in zip(chosen, place)]
    return Calls(
        list(numbers),
        starts,
        parcel[order],
        table.rows[order],
        elements.take(order),
        corners,
        [description.words[at] for at in chosen] if description.words else [""] * len(table),
        said[order],
        _unit_of(cells, stated[0]),
        gon,
        description.ties,
        description.areas,
    )


def has_header(text: str) -> bool:
    """Whether one of a text's first lines names the fields of a table of calls."""
    lines = (re.split(r"[,;\t|]", line.replace('"', "")) for line in text[:5000].splitlines()[:20])
    return any(CALLS.count(cells[:100]) > 1 for cells in lines)


def _parcel_names(cells: Cells) -> list[str]:
    """An empty cell repeats the one above it."""
    cells.refuse_dates("parcel")
    names, name = [], cells.table.name.rpartition(".")[0] or cells.table.name
    for text in cells.ids("parcel"):
        name = text or name
        names.append(name)
    return names


def _unit_of(cells: Cells, default: DistanceUnit) -> DistanceUnit:
    """The one that the lengths name, if they agree."""
    written = set().union(*cells.written_units.values())
    if written == {"ft"} and is_foot(default.metres):
        return default
    return next((unit for unit in DistanceUnit if written == {unit.code}), default)


def _elements(cells: Cells, metres: Floats, angle_unit: AngleUnit) -> tuple[Elements, bool]:
    units, values, in_gon = angle_units(cells, angle_unit), {}, False
    for column in ("azimuth", "radial", "tangent", "delta"):
        raw = cells.raw(column) if column in cells.columns else ()
        usual, others = _usual_bearings(raw)
        angles, gon = read_angles(cells, column, units, others)
        angles = first_given(usual, angles) if len(usual) else angles
        values[column] = cells.refuse(
            column, angles, np.abs(angles) > TURN, tr("is more than a full turn; check the angle unit")
        )
        in_gon |= bool(gon.any())
    values["deflection"] = read_deflections(cells, units)[0] - TURN / 2
    if cells.unitless:
        cause = tr("is a plain number, and its unit is not stated") + " (ANGLE_UNIT)"
        cells.fault(*cells.unitless, cause)
    values.update((column, cells.lengths(column, metres)) for column in LENGTHS)
    turns = cells.keywords("turn", lambda text: _TURNS.get("".join(words(text))), "L, R")
    turn = np.array([each or 0.0 for each in turns])
    # Beside a deflection and a distance, the turn is the deflection's side.
    turn[~np.isnan(values["deflection"] + values["distance"])] = 0
    # Programs fill the curve's fields of a line with zeros, and give a left curve a negative radius.
    is_line = (turn == 0) & (values["distance"] > 0)
    for column in ("radius", "arc", "chord", "delta"):
        values[column][is_line & (values[column] == 0)] = math.nan
    left = (values["radius"] < 0) & (turn <= 0)
    turn[left], values["radius"][left] = -1, -values["radius"][left]
    values.update((column, cells.positive(column, values[column])) for column in (*LENGTHS, "delta"))
    return Elements(turn=turn, **values), in_gon


def _usual_bearings(raw: Sequence[Any]) -> tuple[Floats, list[Any]]:
    """The azimuths of the cells that are spelt as most are, which is quick, and the cells without those."""
    azimuths, others = [math.nan] * len(raw), list(raw)
    for at, cell in enumerate(raw):
        if type(cell) is not str or not cell:
            continue
        if usual := _USUAL_BEARING.fullmatch(cell):
            size = from_dms(int(usual[2]), int(usual[3]), int(usual[4]))
            azimuths[at], others[at] = from_quadrant(usual[1], size, usual[5]), ""
        else:
            others[at] = _CARDINALS.get(cell_text(cell).lower(), cell)
    return np.array(azimuths), others


def _checked(cells: Cells, given: Elements, firsts: Ints, is_deed: bool) -> Elements:
    """A deed's call that cannot be computed is emptied. In a table it is a fault."""
    is_curve, has_azimuth = given.turn != 0, ~np.isnan(given.azimuth)
    # A curve's bearing and distance are its chord's.
    as_chord = is_curve & has_azimuth & np.isnan(given.chord)
    given = replace(
        given,
        chord=np.where(as_chord, given.distance, given.chord),
        distance=np.where(as_chord, np.nan, given.distance),
    )
    sizes = np.isfinite([given.radius, given.arc, given.chord, given.delta]).sum(axis=0)
    is_first = np.isin(np.arange(len(is_curve)), firsts)
    no_line = np.isnan(given.distance) | (~has_azimuth & np.isnan(given.deflection))
    # With more than two elements, the curve is computed and the spare ones are checked.
    too_long = (given.chord > 2 * given.radius + _ROUNDING) | (given.chord >= given.arc)
    impossible = (too_long & (sizes == 2)) | (given.arc >= TURN * given.radius) | (given.delta >= TURN)
    spare_distance = ~np.isnan(given.distance) & (given.distance != given.arc) & (given.distance != given.chord)
    lacks = {
        tr("a line needs a bearing and a distance"): ~is_curve & (sizes == 0) & no_line,
        tr("a curve needs its turn, L or R, and two of radius, arc, chord and delta"): np.where(
            is_curve, sizes < 2, sizes > 0
        ),
        tr("no curve has these elements"): is_curve & impossible,
        tr("the first call needs a direction of its own"): is_first & given.follows,
        tr("give a curve's length as its arc or its chord, and not as a distance"): is_curve & spare_distance,
    }
    for cause, bad in () if is_deed else lacks.items():
        for index in np.flatnonzero(bad).tolist():
            cells.row_fault(index, cause)
    unread = np.any(list(lacks.values()), axis=0)
    emptied = {name: np.where(unread, np.nan, getattr(given, name)) for name in (*DIRECTIONS, *LENGTHS, "delta")}
    return Elements(turn=np.where(unread, 0.0, given.turn), **emptied)
