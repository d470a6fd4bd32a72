"""Traverse sheets that book a leg on the row of the station that it leads to."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, first_given
from ..language import tr
from ..log import Log, QuietLog
from ..options import Reading, SheetLegs
from ..problems import Problems, listed
from ..table import Table
from ..value_columns import (
    DISTANCES,
    HORIZONTAL_ANGLES,
    Measurand,
    columns_of,
)
from .angle_cells import angle_units, read_angles
from .cells import Cells
from .columns import Column
from .deflections import read_deflections
from .layouts import filled_down, in_sequence, sheet_ends

_DIFFERENCES = columns_of(Measurand.DIFFERENCE)
# The values that are booked together, and so lie on the same side of their leg.
_GROUPS = {
    "distance": (*DISTANCES, "sd_dist", *columns_of(Measurand.ZENITH_ANGLE), "vertical", "sd_zenith", "ht"),
    "dh": (*_DIFFERENCES, "length", "sd_dh"),
    "azimuth": tuple(name for name in HORIZONTAL_ANGLES if name not in ("angle", "deflection", "direction")),
}
_SHARED = ("traverse", "setup", "enabled", "weight", "angle_unit", "dist_unit", "src_line", "hi")
# A loop closes if its gap is below this share of its length, and of the gap that the other reading leaves.
_CLOSED, _CLEARLY_BETTER = 0.005, 0.2


def with_arriving_legs(
    table: Table, columns: dict[str, Column], reading: Reading, log: Log
) -> tuple[Table, dict[str, Column]]:
    """The sheet as it is or, where legs stand on the row of arrival, with a row for each of those and named ends.

    Such a row keeps the number of the row that it was read from, for messages and EXCLUDE.
    """
    if reading.sheet_legs is SheetLegs.LEAVING:
        return table, columns
    # Faults are noted when the table is read in earnest.
    faults = Problems()
    cells = Cells(table, columns, faults, QuietLog(log))
    traverses = filled_down(cells.texts("traverse"))
    runs = in_sequence(cells, traverses)
    cells.refuse_dates("id")
    if faults:
        return table, columns
    given = {"distance": cells.given(*DISTANCES), "dh": cells.given(*_DIFFERENCES)}
    given["azimuth"] = cells.given(*_GROUPS["azimuth"])
    sheet = _Sheet(cells, given, reading)
    moved = {group: np.zeros(len(table), dtype=bool) for group in _GROUPS}
    for run in runs:
        for group in sheet.arriving_groups(run):
            moved[group][run[1:]] = True
    names = [name for group in _GROUPS if moved[group].any() for name in _GROUPS[group] if name in columns]
    fields = [columns[name].header for name in names]
    if sheet.is_ambiguous or fields:
        if fields:
            text = tr(
                "{source}: {fields} are read as leading to their row from the row above, which gives every leg its "
                "value.",
                source=table.name,
                fields=listed(fields),
            )
        else:
            text = tr("{source}: the loop's last row is read as holding its first leg.", source=table.name)
        # Nothing says on which of the two rows the heights of instrument and target stand.
        if sheet.is_ambiguous or (moved["distance"] & cells.given("hi", "ht")).any():
            log.warn(text + " " + tr("If that is wrong, set {parameter}.", parameter="SHEET_LEGS"))
        else:
            log.info(text)
    return _with_leg_rows(cells, runs, traverses, moved) if fields else (table, columns)


class _Sheet:
    def __init__(self, cells: Cells, given: dict[str, Bools], reading: Reading) -> None:
        self._cells, self._given, self._reading = cells, given, reading
        self._has_angle = cells.given("angle", "deflection")
        self._measured: tuple[Floats, Floats] | None = None
        self.is_ambiguous = False

    def arriving_groups(self, run: list[int]) -> list[str]:
        """Which of a traverse's values lead to their row."""
        possible = [group for group, given in self._given.items() if given[run].any() and not given[run[0]]]
        if self._reading.sheet_legs is SheetLegs.ARRIVING:
            return possible
        legs, ids = self._legs(run), self._cells.ids("id")
        complete = [group for group in possible if all(self._given[group][run[leg + 1]] for leg in legs)]
        arriving = [group for group in complete if not all(self._given[group][run[leg]] for leg in legs)]
        loop = len(run) > 3 and ids[run[0]] == ids[run[-1]]
        if not loop:
            arriving = [group for group in arriving if group != "azimuth" or len(legs) > 1 or "distance" in arriving]
        elif "distance" in arriving and self._has_angle[run].any():
            arriving = arriving if self._closes_only_on_arrival(run) else []
        elif arriving:
            self.is_ambiguous = True
        if "distance" in arriving and "dh" in possible and not all(self._given["dh"][run[leg]] for leg in legs):
            arriving.append("dh")
        # A lone azimuth beside legs that arrive may belong to either of its row's legs.
        self.is_ambiguous |= "distance" in arriving and "azimuth" in possible and "azimuth" not in arriving
        return arriving

    def _legs(self, run: list[int]) -> range:
        """The positions from which a leg leaves: not the sights to orientation points."""
        turns = self._has_angle[run]
        ids = self._cells.ids("id")
        if len(run) < 3 or ids[run[0]] == ids[run[-1]]:
            return range(len(run) - 1)
        oriented = turns[-2] and not turns[-1] and not self._given["distance"][run[-1]]
        return range(int(turns[1] and not turns[0]), len(run) - 1 - int(oriented))

    def _closes_only_on_arrival(self, run: list[int]) -> bool:
        """In a loop, the last row may hold the first leg or the last. Only one of the two closes the figure."""
        if self._measured is None:
            cells, units = self._cells, angle_units(self._cells, self._reading.angle_unit)
            angles = first_given(read_angles(cells, "angle", units)[0], read_deflections(cells, units)[0])
            self._measured = angles, first_given(cells.lengths("distance", 1.0), cells.lengths("slope_dist", 1.0))
        angles, lengths = (values[run[1:]] for values in self._measured)
        headings = np.exp(1j * np.cumsum([0.0, *(angles[:-1] - np.pi)]))
        arriving, leaving = (abs(headings @ sides) for sides in (lengths, np.roll(lengths, 1)))
        limit = _CLOSED * lengths.sum()
        if arriving <= min(limit, _CLEARLY_BETTER * leaving):
            return True
        self.is_ambiguous |= not leaving <= min(limit, _CLEARLY_BETTER * arriving) and bool(np.ptp(lengths))
        return False


def _with_leg_rows(
    cells: Cells, runs: list[list[int]], traverses: list[str], moved: dict[str, Bools]
) -> tuple[Table, dict[str, Column]]:
    table, columns, ids = cells.table, dict(cells.columns), cells.ids("id")
    ends = sheet_ends(cells, traverses)
    above = {row: before for run in runs for before, row in zip(run, run[1:])}
    has_leg = np.any([moved[group] & cells.given(*names) for group, names in _GROUPS.items()], axis=0)
    in_order = [row for run in runs for row in run]
    in_order += sorted(set(range(len(table))) - set(in_order))
    rows = [(row, is_leg) for row in in_order for is_leg in ((True, False) if has_leg[row] else (False,))]
    longer = table.take(np.array([row for row, _ in rows]))
    group_of = {name: group for group, names in _GROUPS.items() for name in names}
    fields = list(longer.columns)
    for name, column in columns.items():
        on_leg = moved[group_of[name]] if name in group_of else np.zeros(len(table), dtype=bool)
        for field in column.indices:
            source = table.columns[field]
            if name == "hi":
                fields[field] = [source[above[row] if is_leg else row] for row, is_leg in rows]
            elif name not in (*_SHARED, "seq"):
                fields[field] = [source[row] if on_leg[row] == is_leg else None for row, is_leg in rows]
    longer = replace(longer, columns=fields)
    if longer.ends is not None:
        longer.ends[[is_leg for _, is_leg in rows]] = np.nan
    for name, texts in {
        "id": [ids[above[row] if is_leg else row] for row, is_leg in rows],
        "to_id": [ids[row] if is_leg else ends.target[row] for row, is_leg in rows],
        "back_id": ["" if is_leg else ends.back[row] for row, is_leg in rows],
        "traverse": [traverses[row] for row, _ in rows],
    }.items():
        columns[name] = Column((len(longer.headers),), name)
        longer = longer.with_field(name, texts)
    return longer, columns
