"""What every reader fills: a file's sightings and points, with the rules that hold for all formats."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import isnan
from typing import Any

from ....survey.angles import TURN
from ....survey.language import tr, tr_noop
from ....survey.log import Log
from ....survey.options import AngleUnit, DistanceUnit
from ....survey.problems import MOST_LISTED, check_row_limit, listed
from ....survey.survey import Role
from .check_results import SelfCheck
from .framing import numbered_lines
from .made_up import MadeUpIds, is_made_up
from .points import StoredPoints
from .positions import Origin, Place
from .remarks import Remarks
from .rows import Row, impossible_column, is_reading, without_derived
from .satellites import Occupation, Satellites
from .stored import Mean, Orientation, Reduced, RunningHeight, Stored
from .true_units import CodeHeightUnit
from .values import NOT_GIVEN, Values, given

LONGEST_LINE = 100_000
# Twice as quick as a named tuple's own constructor.
_new = tuple.__new__
# The columns that an instrument's reading leaves empty, before and after its code and `enabled`.
_BLANK, _column = Row("", "", 0, 0), Row._fields.index
_NOT_SIGHTED, _NOT_NOTED = _BLANK[_column("dh") + 1 : _column("code")], _BLANK[_column("enabled") + 1 :]
# An enum's member takes long to look up.
_FIXED, _FREE, _RESULT = Role.FIXED, Role.FREE, Origin.RESULT
_ORIGINS = {None: Origin.NOT_SAID, True: Origin.KEYED, False: Origin.COMPUTED}


class FieldBook:
    def __init__(
        self,
        source: str,
        log: Log,
        distance_unit: DistanceUnit = DistanceUnit.METRES,
        angle_unit: AngleUnit = AngleUnit.NOT_STATED,
    ) -> None:
        self.log = log
        self.remarks = Remarks(source)
        self.values = Values(self.remarks, distance_unit, angle_unit)
        self.points = StoredPoints(self.remarks)
        self.gnss = Satellites(self.remarks, self.values)
        self.rows: list[Row] = []
        # Of the points' own records, by id.
        self.codes: dict[str, str] = {}
        # Of the coordinates, as WKT or a code: the user's, or else one that the file names. Empty for a local plane.
        self.crs = ""
        self.stored = Stored()
        # Filled when the book is finished.
        self.self_check = SelfCheck()
        # The scale factor that the file says the instrument applied to its coordinates.
        self.grid_scale = NOT_GIVEN
        self.code_height_unit = CodeHeightUnit.FROM_NUMBERS
        # What the instrument has been told, which holds until it is told otherwise.
        self.station = ""
        self.hi = self.ht = NOT_GIVEN
        self.setup = 1
        self._setup_start = 0
        self._backsight: Row | None = None
        self._unnamed_start: int | None = None
        self._sighted: set[str] = set()
        # Which of the stored positions may stand in for a point.
        self._results: list[int] = []
        self._last_station = ""
        self._made_up = MadeUpIds()
        self._records = 0

    def lines(self, text: str) -> Iterator[str]:
        for number, line in numbered_lines(text):
            self.move_to(number)
            if len(line) > LONGEST_LINE:
                self.values.damaged(line)
            else:
                yield line

    def move_to(self, line: int) -> None:
        """Begin the record on this line, and report what was wrong with the one before."""
        if self.values.fault:
            self.remarks.warn(tr_noop('"{text}" cannot be read, and is left out.'), text=self.values.take_fault())
        self.remarks.line = line
        self._records += 1
        if not self._records % 512:
            self.log.progress()

    def not_read(self, kind: str) -> None:
        """A record that may bear on the result, and that the observations and control cannot hold."""
        self.remarks.skip(kind)
        self.remarks.warn(tr_noop('"{kind}" is not read, and may bear on the result.'), kind=kind)

    def made_up_id(self, prefix: str) -> str:
        return self._made_up.new(prefix)

    def occupy(self, name: str, hi: float = NOT_GIVEN) -> None:
        """A station record. It also names the station of a resection whose readings came before it."""
        self.new_setup()
        if name and self._unnamed_start is not None:
            for index in range(self._unnamed_start, len(self.rows)):
                row = self.rows[index]
                self.rows[index] = self._checked(row._replace(from_id=name, hi=row.hi if given(row.hi) else hi))
        self.end_resection()
        self._last_station = self._last_station if name == self.station else self.station
        self.station, self.hi = name, hi

    def begin_resection(self, hi: float = NOT_GIVEN) -> None:
        """The readings that follow belong to the next station record."""
        if self._unnamed_start is None:
            self.new_setup()
            self._unnamed_start, self.station, self.hi = len(self.rows), self.made_up_id("STN"), hi

    def end_resection(self) -> None:
        """Readings that no station record has claimed keep their made-up station."""
        start, self._unnamed_start = self._unnamed_start, None
        if start == len(self.rows):
            self.station = ""
        elif start is not None and is_made_up(self.rows[start].from_id):
            with self.remarks.about(self.rows[start].src_line):
                self._warn_of_no_station()

    @property
    def in_resection(self) -> bool:
        return self._unnamed_start is not None

    def new_setup(self) -> None:
        """The circle gets another zero."""
        if len(self.rows) > self._setup_start:
            self._add_backsight()
            self.setup, self._setup_start = self.setup + 1, len(self.rows)
        self._backsight = None

    def reset_circle(self) -> None:
        """With no backsight. If no record names the station either, the instrument may also have moved."""
        if is_made_up(self.station) and not self.in_resection:
            self.occupy("", self.hi)
        self.new_setup()

    def orient(self, target: str, reading: float, azimuth: float = NOT_GIVEN) -> None:
        """The circle is set to `reading` on a backsight, whose azimuth the instrument was told or has computed."""
        self.new_setup()
        self.stored.orientations.append(Orientation(self._place(), target, reading, azimuth))
        station = self.points.get(self.station)
        # Only an azimuth that the instrument cannot have computed is news, and 0 is also typed for "any".
        keyed = station and station.role is _FIXED and abs(azimuth) > 0 and self.is_new(target)
        if not target or target == self.station:
            if keyed:
                self.stored.unnamed_azimuths.append(self.remarks.line)
            return
        self._backsight = Row(
            self.station,
            target,
            self.setup,
            self.remarks.line,
            direction=reading,
            azimuth=azimuth if keyed else NOT_GIVEN,
            src_file=self.remarks.file,
        )

    def sight(
        self,
        target: str,
        *,
        direction: float = NOT_GIVEN,
        zenith: float = NOT_GIVEN,
        slope_dist: float = NOT_GIVEN,
        distance: float = NOT_GIVEN,
        dh: float = NOT_GIVEN,
        rise: float = NOT_GIVEN,
        code: str = "",
        enabled: bool = True,
    ) -> None:
        """An instrument's reading at the current station. `rise` runs from the instrument's axis to the target."""
        if not self.station:
            self.station = self.made_up_id("STN")
            self._warn_of_no_station()
        if not target:
            target = self.made_up_id("PT")
            self.remarks.warn(tr_noop("The reading names no target, and gets a made-up one that begins with PT."))
        self.stored.sighted_setups.add(self.setup)
        if not isnan(rise):
            self.stored.rise_lines.add(self.remarks.line)
            dh = rise + (self.hi if given(self.hi) else 0) - (self.ht if given(self.ht) else 0)
        line, hi, ht = self.remarks.line, self.hi, self.ht
        measured = self.station, target, self.setup, line, hi, ht, direction, zenith, slope_dist, distance, dh
        row = self._without_dummies(_new(Row, (*measured, *_NOT_SIGHTED, code, enabled, *_NOT_NOTED)))
        reading = without_derived(row)
        self._append(reading)
        if reading is not row and given(row.zenith):
            self.store_reduced(target, distance=row.distance if given(row.slope_dist) else NOT_GIVEN, dh=row.dh)

    def observe(self, station: str, target: str, **measured: Any) -> None:
        """A record that names both its ends, and whose every value is an observation of its own."""
        if not (station and target):
            self.values.damaged(f"{station}-{target}")
        self._append(self._without_dummies(Row(station, target, self.setup, self.remarks.line, **measured)))

    def disable(self, index: int) -> None:
        self.rows[index] = self.rows[index]._replace(enabled=False)

    def rename_targets(self, names: dict[int, str]) -> None:
        """Give the rows at these indices another target. What the instrument computed from them goes with them."""
        if not names:
            return
        self.stored.rename_results(self.rows, names)
        for index, name in names.items():
            row = self.rows[index]
            if self.codes.get(row.to_id) == row.code:
                self.codes[name] = self.codes.pop(row.to_id)
            self.rows[index] = row._replace(to_id=name)
        self._sighted.update(names.values())

    def store(self, name: str, east: float, north: float, height: float, *, keyed: bool | None = None) -> None:
        """A point's own record. Where it does not say, a point was keyed in unless it has been sighted before."""
        if self.values.fault or isnan(east) != isnan(north) or not name:
            if given(east) or given(north) or given(height):
                self.values.damaged(name)
            return
        self.stored.positions.add(self._place(), name, east, north, height, _ORIGINS[keyed])
        if name == self.station:
            self.stored.station_lines.add(self.remarks.line)
        role = role_h = _FIXED if (name not in self._sighted if keyed is None else keyed) else _FREE
        point = self.points.get(name)
        if point and point.role is _FIXED and self._is_placeholder(east, north):
            role = role_h = _FREE
        # A repetition may correct the values, but says nothing new about where they came from.
        if point and keyed is None:
            role, role_h = role if point.role is _FIXED else _FREE, role if point.role_h is _FIXED else _FREE
        self.points.put_position(name, east, north, role)
        self.points.put_height(name, height, role_h)

    def store_occupation(self, name: str, occupation: Occupation) -> None:
        """A receiver's position. Whether several of one point are repetitions is settled at the end."""
        if name and given(occupation.east + occupation.north) and not self.values.fault:
            point = self.points.get(name)
            if point and name in self.gnss.occupations and point.role is _FIXED:
                point.east, point.north, point.height = occupation.east, occupation.north, occupation.height
            self.gnss.occupations.setdefault(name, []).append(occupation)
        self.store(name, occupation.east, occupation.north, occupation.height)

    def note_reached(self, name: str) -> None:
        """A vector leads to the point, so coordinates that follow were computed."""
        self._sighted.add(name)

    def describe(self, name: str, code: str) -> None:
        """The code in a point's own record. The first holds, since a station's record often has only "STN"."""
        if name and code:
            self.codes.setdefault(name, code)

    def store_result(self, name: str, east: float, north: float, height: float) -> None:
        """Coordinates that the instrument computed for a target. They never replace a point's own record."""
        if name and not (east == 0 and north == 0):
            self._results.append(len(self.stored.positions.names))
            self.store_check(name, east, north, height)

    def store_check(self, name: str, east: float, north: float, height: float) -> None:
        """Coordinates of a target that are compared with its readings, and never become control."""
        if name and not (east == 0 and north == 0):
            self.stored.positions.add(self._place(), name, east, north, height, _RESULT)

    def store_mean(
        self,
        target: str,
        *,
        direction: float = NOT_GIVEN,
        zenith: float = NOT_GIVEN,
        slope_dist: float = NOT_GIVEN,
        distance: float = NOT_GIVEN,
    ) -> None:
        """The instrument's mean of this setup's readings to a target. It is compared with them, and makes no row."""
        self.stored.means.append(Mean(self._place(), target, direction, zenith, slope_dist, distance))

    def store_reduced(self, target: str, *, distance: float = NOT_GIVEN, dh: float = NOT_GIVEN) -> None:
        """The instrument's horizontal distance, and height difference from mark to mark, for the last reading."""
        self.stored.reduced.append(Reduced(self._place(), target, distance, dh))

    def start_running_height(self, name: str, height: float) -> None:
        """The height from which a level starts a line."""
        self.stored.running_heights.append(RunningHeight(self._place(), name, height, True))

    def store_running_height(self, name: str, height: float) -> None:
        """The level's own height of the target of the last levelled row."""
        self.stored.running_heights.append(RunningHeight(self._place(), name, height, False))

    def resected(self, name: str) -> None:
        """The station was computed, so it is free in position and height whatever its record says."""
        self.stored.resected.setdefault(name, self.remarks.line)

    def close(self) -> None:
        """End the last record and setup, keep the results that stand in for points, and name the made-up ids."""
        self.move_to(self.remarks.line)
        self.new_setup()
        self.end_resection()
        # A sighted point follows from its readings; of any other, the coordinates are all that there is.
        positions = self.stored.positions
        unrecorded = [index for index in self._results if positions.names[index] not in self.points]
        followed = self._sighted - {row.from_id for row in self.rows} if unrecorded else set()
        self.points.add_approximations(positions[at] for at in unrecorded if positions.names[at] not in followed)
        self._made_up.name(self.rows, self.points, self.stored)

    def say(self, places: Iterable[tuple[str, int]], text: str) -> None:
        """Warn of many records at once. Each place is a file, empty for the main one, and a line."""
        lines: dict[str, set[int]] = {}
        for file, line in places:
            lines.setdefault(file, set()).add(line)
        for file, numbers in lines.items():
            source, shown = file or self.remarks.source, listed(sorted(numbers), MOST_LISTED)
            self.log.warn(tr("{source}, line {lines}: {text}", source=source, lines=shown, text=text))

    def is_new(self, name: str) -> bool:
        """Whether the point has been neither sighted nor given coordinates so far."""
        return name not in self._sighted and not self.points.is_placed(name)

    def _is_placeholder(self, east: float, north: float) -> bool:
        """Zeros, or what the instrument still holds from the last station."""
        last = self.points.get(self._last_station)
        return (east, north) == (0, 0) or (last is not None and (east, north) == (last.east, last.north))

    def _place(self) -> Place:
        return _new(Place, (self.remarks.line, self.remarks.file, self.setup, len(self.rows) - 1))

    def _append(self, row: Row) -> None:
        if self.remarks.file:
            row = row._replace(src_file=self.remarks.file)
        if self.values.fault:
            self.remarks.warn(
                tr_noop('"{text}" cannot be read; the row is not enabled.'), text=self.values.take_fault()
            )
            row = row._replace(enabled=False)
        elif not row.has_value():
            self.remarks.warn(tr_noop("The record holds no measurement."))
            return
        self.rows.append(self._checked(row))
        self._sighted.add(row.to_id)
        check_row_limit(self.remarks.source, len(self.rows))

    def _checked(self, row: Row) -> Row:
        column = impossible_column(row) if row.enabled else ""
        if not column:
            return row
        self.remarks.warn(tr_noop("The {column} is impossible; the row is not enabled."), column=column)
        return row._replace(enabled=False)

    def _without_dummies(self, row: Row) -> Row:
        if row.slope_dist != 0 and row.distance != 0:
            return row
        row = row._replace(slope_dist=row.slope_dist or NOT_GIVEN, distance=row.distance or NOT_GIVEN)
        if given(row.slope_dist) or given(row.distance):
            return row
        self.remarks.warn(tr_noop("A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it."))
        level = abs(row.zenith - TURN / 4) < 1e-12
        return row._replace(zenith=NOT_GIVEN if level else row.zenith, dh=NOT_GIVEN)

    def _add_backsight(self) -> None:
        """Make a row of the setup's backsight record, unless the backsight was also measured."""
        backsight = self._backsight
        if backsight is None:
            return
        index = self._first_reading_to(backsight.to_id)
        azimuth = NOT_GIVEN if self.points.is_placed(backsight.to_id) else backsight.azimuth
        if index is not None and isnan(azimuth) and isnan(self.rows[index].azimuth):
            return
        with self.remarks.about(backsight.src_line):
            if index is not None:
                self.rows[index] = self._checked(self.rows[index]._replace(azimuth=azimuth))
            elif given(backsight.direction) and self.station:
                row = backsight._replace(from_id=self.station, azimuth=azimuth)
                self.rows.insert(self._setup_start, self._checked(row))
                self.stored.row_inserted(self._setup_start)
            else:
                return
            if given(azimuth):
                self.stored.keyed_azimuths[self.setup, backsight.to_id] = backsight.src_line

    def _first_reading_to(self, target: str) -> int | None:
        """Its index among the rows, if this setup has one."""
        for index in range(self._setup_start, len(self.rows)):
            if self.rows[index].to_id == target and is_reading(self.rows[index]):
                return index
        return None

    def _warn_of_no_station(self) -> None:
        self.remarks.warn(
            tr_noop("No station is named for these readings; they get a made-up one that begins with STN.")
        )
