"""Works out each row's station, target and backsight in the four layouts of observations."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import count

import numpy as np

from ..angles import is_quadrant_bearing
from ..arrays import Floats, components
from ..language import tr
from ..problems import InputError, Problems, listed
from ..survey import GEOCENTRIC, IN_JOB_FRAME, Layout, Points
from ..table import Table
from ..value_columns import DISTANCES, HORIZONTAL_ANGLES, VALUE_COLUMNS
from . import foreign_names
from .cells import Cells
from .columns import ID_COLUMNS, POINTS, STAFF_COLUMNS, Column, words
from .neighbouring_fields import is_origin, mostly, read_together, sample
from .numbers import is_empty
from .synonyms import COUNTERS

_VECTOR = (*GEOCENTRIC, *IN_JOB_FRAME)
_MEASURED = (*VALUE_COLUMNS, "deflection", "vertical", "foresight", *_VECTOR)
# SD may also be a standard deviation, V a residual and I an index.
_ONLY_BESIDE = {
    ("slope_dist", "sd"): ("zenith", "vertical"),
    ("zenith", "v"): ("slope_dist", "distance", "direction"),
    ("hi", "i"): ("ht",),
}
_ONLY_IN_LEVEL_BOOKS = (*STAFF_COLUMNS, "chainage", "back_dist", "fore_dist")
# In a level book: the height of collimation, and the rise or fall.
_WORKED_OUT = ("hi", "ht", "dh")
_STAFF_READING = re.compile(r"-?[0-9]{1,2}[.,][0-9]+|[0-9]{4}")


@dataclass(frozen=True)
class Ends:
    """Ids for each row of the table; "" where there is none."""

    station: list[str]
    target: list[str]
    back: list[str]


def settle_layout(table: Table, found: dict[str, Column]) -> tuple[Layout, dict[str, Column]]:
    """Decide the layout, and with it what the names that have two meanings mean here."""
    columns = read_together(table, _without_misleading_headers(table, found))

    def rename(old: str, new: str) -> None:
        if old in columns and new not in columns:
            columns[new] = columns.pop(old)

    for name in ("direction", "angle"):
        if name in columns and not columns[name].chosen and _holds_bearings(table, columns[name]):
            rename(name, "azimuth")
    if any(name in columns for name in HORIZONTAL_ANGLES):
        for reading, point in (("backsight", "back_id"), ("foresight", "to_id")):
            if reading in columns and len(columns[reading].indices) == 1:
                rename(reading, point)
    if not any(name in columns for name in ("slope_dist", "dh", "foresight", *_VECTOR)):
        rename("length", "distance")
    layout = None
    if "backsight" in columns and "foresight" in columns:
        rename("distance", "length")
        columns = _level_book_columns(table, columns)
        layout = Layout.LEVEL_BOOK if "id" in columns or "to_id" in columns else None
    elif "to_id" in columns or ("from_id" in columns and "id" in columns and not _is_counter(columns["id"])):
        rename("id", "from_id" if "to_id" in columns else "to_id")
        columns.pop("id", None)
        layout = Layout.SIGHTINGS if "from_id" in columns else None
    elif table.has_lines:
        layout = Layout.LINES
        columns.pop("id", None)
    elif "from_id" in columns or "id" in columns:
        columns["id"] = columns.pop("from_id" if "from_id" in columns else "id")
        columns.pop("back_id", None)
        layout = Layout.SHEET
    if layout is not Layout.LEVEL_BOOK:
        columns = {name: column for name, column in columns.items() if name not in _ONLY_IN_LEVEL_BOOKS}
    if layout is None or not any(name in columns for name in _MEASURED):
        raise _not_recognised(table)
    return layout, columns


def _level_book_columns(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """With `id`, or with from_id and to_id where a row names both points of its setup."""
    columns = {name: column for name, column in found.items() if name not in (*_WORKED_OUT, *ID_COLUMNS)}
    if "length" in columns and "chainage" in columns:
        del columns["length" if _chainage_comes_first(table, columns) else "chainage"]
    back, fore = found.get("back_id") or found.get("from_id"), found.get("to_id")
    if back and fore and not ("id" in found and found["id"].chosen):
        cells = Cells(table, {**found, "from_id": back}, Problems())
        has_back, has_fore = cells.given("backsight"), cells.given("foresight")
        first, closing, ahead = int(has_back.argmax()), int(has_fore.argmax()), cells.ids("to_id")
        if has_fore[first] or ahead[first] in ("", ahead[closing]):
            return {"from_id": back, "to_id": fore, **columns}
        # The station numbers the setups, and the target is where the staff stands.
        if cells.ids("from_id")[closing] in ("", cells.ids("from_id")[first]):
            return {"id": fore, **columns}
    point = next((found[name] for name in ("id", "from_id", "to_id") if name in found), None)
    if point and not point.chosen and _is_counter(point) and "id" not in words(point.header):
        point = found.get("to_id") or found.get("from_id") or point
    return {"id": point, **columns} if point else columns


def _chainage_comes_first(table: Table, columns: dict[str, Column]) -> bool:
    """Where the lengths are only its steps from row to row, they are too short for a setup that has side shots."""
    if columns["length"].chosen or columns["chainage"].chosen:
        return columns["chainage"].chosen
    cells = Cells(table, columns, Problems())
    running, lengths = (cells.numbers(name) for name in ("chainage", "length"))
    given = ~np.isnan(running)
    steps = np.abs(np.diff(running[given]) - lengths[given][1:]) < 0.01
    return not cells.given("length").any() or 2 * steps.sum() > len(steps)


def _not_recognised(table: Table) -> InputError:
    message = tr(
        "{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and "
        "to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, "
        "distance or dh. Rename the fields, or choose them under the advanced parameters.",
        source=table.name,
        fields=listed(table.headers, 40),
    )
    if POINTS.count(table.headers) > 1 or (table.ends is not None and not table.has_lines):
        message += " " + tr("If these are your known points, choose another layer as the observations.")
    return InputError(message)


def _holds_bearings(table: Table, column: Column) -> bool:
    """N 45°30' E counts from north, whatever its field is called."""
    given = (str(cell) for cell in table.columns[column.indices[0]] if not is_empty(cell))
    return is_quadrant_bearing(next(given, "")) and all(map(is_quadrant_bearing, given))


def _is_counter(column: Column) -> bool:
    return words(column.header) in map(words, f"id, {COUNTERS}, {foreign_names.COUNTERS}".split(", "))


def _without_misleading_headers(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """Leave out what has a column's name but, by the rest of the table, is something else."""
    columns = dict(found)
    for name, column in found.items():
        needs = _ONLY_BESIDE.get((name, "".join(words(column.header)[:1] if column.unit else words(column.header))))
        if needs and not column.chosen and not any(other in found for other in needs):
            del columns[name]
    # Kot is an angle in Slovenian, and the reduced level in Turkish.
    if "angle" in found and not found["angle"].chosen and words(found["angle"].header)[0] == "kot":
        staffs = [found[name].indices[0] for name in ("backsight", "foresight") if name in found]
        if len(staffs) == 2 and all(mostly(_STAFF_READING, sample(table, index)) for index in staffs):
            del columns["angle"]
    # A template's id fields, left empty, make lines without ids.
    ids = [name for name in ("from_id", "to_id") if name in columns and table.has_lines]
    if all(is_empty(cell) for name in ids for cell in table.columns[columns[name].indices[0]]):
        return {name: column for name, column in columns.items() if name not in ids}
    return columns


def filled_down(texts: list[str]) -> list[str]:
    filled, last = [], ""
    for text in texts:
        last = text or last
        filled.append(last)
    return filled


def sighting_ends(cells: Cells) -> Ends:
    written = cells.ids("from_id")
    stations = filled_down(written)
    if cells.table.partial:
        # Across rows that a selection hides, the station above may be another one.
        unknown = False
        for index, gap in enumerate(np.diff(cells.table.rows, prepend=0).tolist()):
            unknown = not written[index] and (unknown or gap != 1)
            stations[index] = "" if unknown else stations[index]
    back = cells.ids("back_id")
    if "back_id" in cells.columns and is_origin(cells.columns["back_id"]):
        # Under At, From and To, a distance or an azimuth with no At runs from From.
        turned = cells.given("angle", "deflection", "direction")
        stations = [
            station if at or angle or not origin else origin
            for station, at, angle, origin in zip(stations, written, turned, back)
        ]
    return Ends(stations, cells.ids("to_id"), back)


def in_sequence(cells: Cells, traverses: list[str]) -> list[list[int]]:
    """The rows of each traverse in their order: by `seq` if there is one."""
    seq = cells.numbers("seq")
    named = [index for index, names in enumerate(zip(*map(cells.ids, ("id", "from_id", "to_id")))) if any(names)]
    runs: dict[str, list[int]] = {}
    for index in named:
        runs.setdefault(traverses[index], []).append(index)
    if np.isnan(seq).all():
        return list(runs.values())
    for run in runs.values():
        run.sort(key=seq.__getitem__)
        for position, index in enumerate(run):
            if np.isnan(seq[index]) or (position and seq[index] == seq[run[position - 1]]):
                cells.fault(index, "seq", tr("is missing or repeated, so the order of the stations is unclear"))
    return list(runs.values())


def sheet_ends(cells: Cells, traverses: list[str]) -> Ends:
    ids = cells.ids("id")
    if "to_id" in cells.columns:
        # Legs that stood on the row of arrival have been given rows and ends of their own.
        return Ends(ids, cells.ids("to_id"), cells.ids("back_id"))
    target, back = [""] * len(ids), [""] * len(ids)
    has_angle, has_leg = cells.given("angle", "deflection"), cells.given(*DISTANCES)
    for run in in_sequence(cells, traverses):
        for before, after in cells.log.each(zip(run, run[1:])):
            target[before], back[after] = ids[after], ids[before]
        first, last = run[0], run[-1]
        if len(run) > 3 and ids[first] == ids[last]:
            back[first], target[last] = ids[run[-2]], ids[run[1]]
        elif len(run) > 2 and has_angle[first] and has_leg[last]:
            back[first], target[last] = ids[last], ids[first]
    return Ends(ids, target, back)


def line_ends(cells: Cells, plane: Floats, control: Points, snap: float) -> Ends:
    """Name the ends of lines, given as (line, end, east north), by the control and each other."""
    drawn = ~np.isnan(plane).any(axis=(1, 2))
    for index in np.flatnonzero(~drawn & cells.given(*_MEASURED)).tolist():
        cells.row_fault(index, tr("the line has no geometry and no ids"))
    names = np.full((len(plane), 2), "", dtype=object)
    names[drawn] = np.array(snapped_ids(plane[drawn].reshape(-1, 2), control, snap), dtype=object).reshape(-1, 2)
    station, target = names[:, 0].tolist(), names[:, 1].tolist()
    arriving: dict[str, set[str]] = {}
    for start, end in zip(station, target):
        arriving.setdefault(end, set()).add(start)
    back = list(cells.ids("back_id"))
    for index, (start, end) in cells.log.each(enumerate(zip(station, target))):
        sources = arriving.get(start, set())
        if not back[index] and len(sources) - (end in sources) == 1:
            back[index] = (sources - {end}).pop()
    return Ends(station, target, back)


def snapped_ids(positions: Floats, control: Points, snap: float) -> list[str]:
    """An id for each position: the nearest control's within `snap`, else a new one that its neighbours share."""
    from scipy.spatial import cKDTree

    names = [""] * len(positions)
    placed = np.flatnonzero(~np.isnan(control.east))
    if len(placed) and len(positions):
        gaps, nearest = cKDTree(np.column_stack([control.east, control.north])[placed]).query(positions)
        names = [control.ids[placed[point]] if gap <= snap + 1e-9 else "" for gap, point in zip(gaps, nearest)]
    loose = [index for index, name in enumerate(names) if not name]
    if not loose:
        return names
    distinct, which = np.unique(positions[loose], axis=0, return_inverse=True)
    pairs = cKDTree(distinct).query_pairs(snap + 1e-9, output_type="ndarray")
    taken = set(control.ids)
    fresh = (name for name in (f"P{number}" for number in count(1)) if name not in taken)
    given: dict[int, str] = {}
    for index, cluster in zip(loose, components(len(distinct), pairs[:, 0], pairs[:, 1])[which.ravel()].tolist()):
        names[index] = given.get(cluster) or given.setdefault(cluster, next(fresh))
    return names
