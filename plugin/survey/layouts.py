"""Works out each row's station, target and backsight in the four layouts of observations."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

import numpy as np

from .angles import is_quadrant_bearing
from .arrays import Floats, blank, components
from .cells import Cells
from .columns import POINTS, Column, words
from .language import tr
from .numbers import is_empty
from .problems import InputError, listed
from .survey import Layout, Points
from .synonyms import COUNTERS
from .table import Table

_HORIZONTAL = ("angle", "direction", "azimuth")
_MEASURED = (*_HORIZONTAL, "distance", "slope_dist", "zenith", "vertical", "dh", "foresight")
# SD may also be a standard deviation, V a residual and I an index.
_ONLY_BESIDE = {
    ("slope_dist", "sd"): ("zenith", "vertical"),
    ("zenith", "v"): ("slope_dist", "distance", "direction"),
    ("hi", "i"): ("ht",),
}
# Metres.
_LONGEST_STAFF = 20.0


@dataclass(frozen=True)
class Ends:
    """Ids for each row of the table; "" where there is none."""

    station: list[str]
    target: list[str]
    back: list[str]


def settle_layout(table: Table, found: dict[str, Column]) -> tuple[Layout, dict[str, Column]]:
    """Decide the layout, and with it what the names that have two meanings mean here."""
    columns = _without_false_friends(table, found)

    def rename(old: str, new: str) -> None:
        if old in columns and new not in columns:
            columns[new] = columns.pop(old)

    for name in ("direction", "angle"):
        if name in columns and not columns[name].chosen and _holds_bearings(table, columns[name]):
            rename(name, "azimuth")
    if any(name in columns for name in _HORIZONTAL):
        rename("backsight", "back_id")
        rename("foresight", "to_id")
    if not any(name in columns for name in ("slope_dist", "dh", "foresight")):
        rename("length", "distance")
    layout = None
    if "backsight" in columns and "foresight" in columns:
        rename("from_id", "id")
        rename("to_id", "id")
        rename("distance", "length")
        layout = Layout.LEVEL_BOOK if "id" in columns else None
    elif "to_id" in columns or ("from_id" in columns and "id" in columns and not _is_counter(columns["id"])):
        rename("id", "from_id" if "to_id" in columns else "to_id")
        columns.pop("id", None)
        layout = Layout.SIGHTINGS if "from_id" in columns else None
    elif table.has_lines:
        layout = Layout.LINES
        columns.pop("id", None)
    elif "from_id" in columns or "id" in columns:
        columns["id"] = columns.pop("from_id" if "from_id" in columns else "id")
        layout = Layout.SHEET
    if layout is None or not any(name in columns for name in _MEASURED):
        raise _not_recognised(table)
    return layout, columns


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
    return " ".join(words(column.header)) in ("id", *COUNTERS.split(", "))


def _without_false_friends(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """Leave out what has a column's name but, by the rest of the table, is something else."""
    columns = dict(found)
    for name, column in found.items():
        needs = _ONLY_BESIDE.get((name, "".join(words(column.header)[:1] if column.unit else words(column.header))))
        if needs and not column.chosen and not any(other in found for other in needs):
            del columns[name]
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
    return Ends(stations, cells.ids("to_id"), cells.ids("back_id"))


def in_sequence(cells: Cells, traverses: list[str]) -> list[list[int]]:
    """The rows of each traverse in their order: by `seq` if there is one."""
    seq = cells.numbers("seq")
    named = [index for index, name in enumerate(cells.ids("id")) if name]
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
    target, back = [""] * len(ids), [""] * len(ids)
    has_angle, has_leg = cells.given("angle"), cells.given("distance", "slope_dist")
    for run in in_sequence(cells, traverses):
        for before, after in cells.log.each(zip(run, run[1:])):
            target[before], back[after] = ids[after], ids[before]
        first, last = run[0], run[-1]
        if len(run) > 3 and ids[first] == ids[last]:
            back[first], target[last] = ids[run[-2]], ids[run[1]]
        elif len(run) > 2 and has_angle[first] and has_leg[last]:
            back[first], target[last] = ids[last], ids[first]
    return Ends(ids, target, back)


def level_book_ends(cells: Cells, runs: list[list[int]], metres: Floats) -> tuple[Ends, Floats]:
    """Also the height differences: each foresight or intermediate sight against the last backsight."""
    ids = cells.ids("id")
    readings = {column: _staff_readings(cells, column, metres) for column in ("backsight", "intermediate", "foresight")}
    has_back, has_side, has_fore = (cells.given(column) for column in readings)
    station, dh = [""] * len(ids), blank(len(ids))
    for index in np.flatnonzero(has_back | has_side | has_fore).tolist():
        if not ids[index]:
            cells.row_fault(index, tr("the point has no id"))
    for run in runs:
        behind = None
        for index in cells.log.each(run):
            if has_fore[index] and has_side[index]:
                cells.row_fault(index, tr("the row has both an intermediate sight and a foresight"))
            if has_fore[index] or has_side[index]:
                if behind is None or (np.isnan(readings["backsight"][behind]) and cells.forgiven(behind, "backsight")):
                    cells.row_fault(index, tr("no backsight comes before this reading"))
                else:
                    ahead = readings["foresight" if has_fore[index] else "intermediate"][index]
                    station[index], dh[index] = ids[behind], readings["backsight"][behind] - ahead
            behind = index if has_back[index] else None if has_fore[index] else behind
    return Ends(station, ids, [""] * len(ids)), dh


def _staff_readings(cells: Cells, column: str, metres: Floats) -> Floats:
    """A loop that is booked in millimetres would close just as well in metres."""
    readings = cells.lengths(column, metres)
    cause = tr("is more than a staff can show; if it is in millimetres, end the field's name with [mm]")
    return cells.refuse(column, readings, np.abs(readings) > _LONGEST_STAFF, cause)


def setup_lengths(cells: Cells, runs: list[list[int]], lengths: Floats) -> Floats:
    """In a level book with a row for each reading, a setup is as long as its two sights together."""
    has_back, has_fore, whole = cells.given("backsight"), cells.given("foresight"), lengths.copy()
    for run in runs:
        read = [index for index in run if has_back[index] or has_fore[index]]
        if not (has_back[read] & has_fore[read]).any():
            behind, ahead = np.array(read[:-1], dtype=np.int64), np.array(read[1:], dtype=np.int64)
            whole[ahead] += np.where(has_back[behind] & has_fore[ahead], np.nan_to_num(lengths[behind]), 0.0)
    return whole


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
