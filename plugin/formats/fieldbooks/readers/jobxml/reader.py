"""Trimble JobXML: a total station's raw readings, the job's points, and the controller's results."""

from __future__ import annotations

import re

from .....survey.angles import TURN
from .....survey.language import tr_noop
from .....survey.survey import Role
from .....survey.units import DEGREE, GON
from ...book.field_book import FieldBook
from ...book.positions import Origin, Place
from ...book.satellites import Occupation
from ...book.values import NOT_GIVEN, given
from ..shared.polar import add_azimuths, other_face
from ..shared.xml_events import records
from .records import Backsight, Job, Point, Reading, Station, Target
from .vectors import Vectors

ROOT = re.compile(r"<JOBFile[\s>]")
SIGHTING = re.compile(r"<Circle>")
_MEANS = ("MeanTurnedAngle", "MeanTurnedAngleHidden", "MatchedPair", "MatchedPairHidden")
_DERIVED = (
    *("AngleOffset", "HorizontalAngleOffset", "VerticalAngleOffset", "DistanceOffset", "DualPrismOffset"),
    *("CircularObject", "RemoteObject"),
)
_TYPED_IN = ("Coordinates", "CopiedPoint", "FromBase", "")
_COMPUTED_CLASSES = ("Averaged", "Adjusted", "MTA")
_ROUGH_SOLUTIONS = ("Autonomous", "Code", "WAAS", "Float", "NetworkFloat")
_NO_STATION = Station("", NOT_GIVEN, False, False, NOT_GIVEN, "", "", 0)
_NO_BACKSIGHT = Backsight("", NOT_GIVEN, NOT_GIVEN, 0)
_NO_TARGET = Target(NOT_GIVEN, False, 0.0)


def read(text: str, book: FieldBook) -> None:
    job = Job(book)
    for record in records(text, book):
        job.collect(record)
    # The units are only those that the job is shown in.
    book.values.distance_unit = job.distance_unit
    book.values.settled_angle_unit(GON if job.in_gon else DEGREE)
    _Reader(job, book).fill_book()


class _Reader:
    def __init__(self, job: Job, book: FieldBook) -> None:
        self._job, self._book = job, book
        self._station, self._backsight = _NO_STATION, _NO_BACKSIGHT
        self._station_id: str | None = None
        self._backsight_id: str | None = None
        self._vectors = Vectors(job, book)
        self._control: set[str] = set()
        # Points that were computed, and not from one reading.
        self._computed: dict[str, Point] = {}
        self._recorded = {entry.name for entry in job.entries if isinstance(entry, Point)}
        self._measured = {
            (entry.station_id, entry.name)
            for entry in job.entries
            if isinstance(entry, Reading) and entry.method not in _MEANS
        }

    def fill_book(self) -> None:
        job, book = self._job, self._book
        self._store_linked_points()
        while job.entries:
            entry = job.entries.popleft()
            book.move_to(entry.line)
            if isinstance(entry, Point):
                self._point(entry)
            else:
                self._reading(entry)
        book.new_setup()
        add_azimuths(book, {ends: value for ends, value in job.azimuths.items() if not self._is_fixed(ends[1])})
        self._store_approximations()
        scales = {station.scale for station in job.stations.values() if given(station.scale)} or {1.0}
        if len(scales) == 1:
            book.grid_scale = job.scale * scales.pop()
            book.stored.scale_is_exact = book.grid_scale > 0 and not job.reduces_to_sea_level

    def _is_fixed(self, name: str) -> bool:
        return name in self._book.points and self._book.points[name].role is Role.FIXED

    def _store_linked_points(self) -> None:
        """Known points that have no record in the field book, as in an export of the points alone."""
        sighted = {name for _, name in self._measured}
        resected = {station.name for station in self._job.stations.values() if station.resected}
        for name, point in self._job.reductions.items():
            if name not in self._recorded and name not in resected and point.classification not in _COMPUTED_CLASSES:
                typed_in = point.survey_method in ("KeyedIn", "Copied")
                if typed_in or not (point.survey_method or name in sighted):
                    self._book.move_to(point.line)
                    self._book.store(name, *point.coordinates, keyed=typed_in or None)

    def _note_best_position(self, station: str) -> None:
        """The controller computes its results from this position, so the comparison with them must too."""
        book, best = self._book, self._job.reductions.get(station)
        if best:
            place = Place(best.line, "", book.setup, len(book.rows) - 1)
            book.stored.positions.add(place, station, *best.coordinates, Origin.COMPUTED)

    def _store_approximations(self) -> None:
        """Of a station, and of a point with no readings. Any other point follows from its readings."""
        book = self._book
        stations, sighted = {row.from_id for row in book.rows}, {row.to_id for row in book.rows if row.enabled}
        sighted |= book.gnss.reached
        for name, point in {**self._computed, **self._job.reductions}.items():
            if name and name not in book.points and (name in stations or name not in sighted):
                book.move_to(point.line)
                east, north, height = point.coordinates
                book.points.put_position(name, east, north, Role.FREE)
                book.points.put_height(name, height, Role.FREE)

    def _point(self, point: Point) -> None:
        book, name = self._book, point.name
        self._vectors.note(point)
        if point.survey_method in _ROUGH_SOLUTIONS:
            book.gnss.warn_of_solution(point.survey_method)
        if point.baseline and not self._vectors.are_taken:
            book.gnss.pass_over_vector()
        if point.baseline and self._vectors.are_taken:
            self._vectors.read(point)
        elif self._vectors.are_taken and point.method.startswith("Gps"):
            book.remarks.warn(tr_noop("Point {point} has no vector here, and is not held."), point=name)
            self._computed[name] = point
        elif point.method == "Resection":
            book.store(name, *point.coordinates, keyed=False)
            book.resected(name)
        elif point.classification in _COMPUTED_CLASSES or point.survey_method in _ROUGH_SOLUTIONS:
            self._computed[name] = point
        elif point.method.startswith("Gps") and point.classification != "Control":
            self._satellite_point(point)
        elif point.method not in _TYPED_IN and point.classification != "Control":
            self._computed[name] = point
        elif point.classification == "Control":
            self._control.add(name)
            book.gnss.occupations.pop(name, None)
            book.store(name, *point.coordinates, keyed=True)
        elif name in self._control:
            # As on the controller, a point of the class Control outranks any other of its name.
            book.remarks.skip(point.classification)
        elif self._is_passed_over(point):
            book.remarks.warn(
                tr_noop("Point {point} is stored again with other values; those that the controller uses hold."),
                point=name,
            )
        else:
            book.store(name, *point.coordinates, keyed=True)

    def _is_passed_over(self, point: Point) -> bool:
        """Whether the controller keeps to an earlier record of the point."""
        best, held = self._job.reductions.get(point.name), self._book.points.get(point.name)
        if best is None or held is None or held.role is not Role.FIXED:
            return False
        place = held.east, held.north
        return best.coordinates[:2] == place != point.coordinates[:2]

    def _satellite_point(self, point: Point) -> None:
        book = self._book
        book.remarks.warn(tr_noop("A GPS position is taken as known, unless its point was sighted before."))
        is_first = point.name not in book.points
        if given(sum(point.coordinates[:2])) and (is_first or point.name in book.gnss.occupations):
            occupation = Occupation(point.line, *point.coordinates, point.sd_plane, point.sd_height)
            book.gnss.occupations.setdefault(point.name, []).append(occupation)
        elif not is_first:
            book.remarks.skip(point.method)
        if is_first:
            # The best position is the mean, where the point was occupied again.
            book.store(point.name, *self._job.reductions.get(point.name, point).coordinates)

    def _set_up(self, reading: Reading) -> None:
        book = self._book
        if reading.station_id != self._station_id:
            self._station_id, self._backsight_id = reading.station_id, None
            self._station = station = self._job.stations.get(reading.station_id, _NO_STATION)
            with book.remarks.about(station.line):
                book.occupy(station.name, station.hi)
                if station.resected:
                    book.resected(station.name)
            if station.name in book.points or station.name not in self._recorded:
                self._note_best_position(station.name)
        if reading.backsight_id != self._backsight_id:
            self._backsight_id = reading.backsight_id
            self._backsight = backsight = self._job.backsights.get(reading.backsight_id, _NO_BACKSIGHT)
            with book.remarks.about(backsight.line):
                # The rounding keeps an azimuth of 0 from becoming one of 360°.
                book.orient(backsight.name, backsight.reading % TURN, round(backsight.azimuth, 12) % TURN)

    def _ppm(self, reading: Reading) -> float:
        job, station = self._job, self._station
        atmosphere = job.atmospheres.get(reading.atmosphere_id or station.atmosphere_id)
        if atmosphere is None:
            return 0.0
        # An instrument with a barometer records the pressure anew with each reading.
        change = job.refractivities.get(station.instrument_id, NOT_GIVEN) * (atmosphere.density - reading.density)
        return atmosphere.ppm + change if given(change) else atmosphere.ppm

    def _reading(self, reading: Reading) -> None:
        book, is_mean = self._book, reading.method in _MEANS
        repeats = is_mean and (reading.station_id, reading.name) in self._measured
        if is_mean and reading.deleted:
            book.remarks.skip("Deleted")
            return
        if not repeats:
            self._set_up(reading)
        target = self._job.targets.get(reading.target_id, _NO_TARGET)
        direction, zenith, slope = reading.polar
        if slope > 0:
            slope = (slope + target.constant) * (1 + self._ppm(reading) * 1e-6)
        if repeats:
            if reading.station_id == self._station_id and reading.backsight_id == self._backsight_id:
                book.store_mean(reading.name, zenith=zenith, slope_dist=slope)
            return
        if reading.method.startswith("MeanTurnedAngle"):
            back = self._backsight.reading
            direction = (direction + back) % TURN if given(back) else direction
        self._warn_of(reading)
        distance = NOT_GIVEN
        if target.ht_is_null or self._station.hi_is_null or not given(zenith):
            direction = other_face(direction) if reading.second_face or zenith > TURN / 2 else direction
            if given(zenith) and slope > 0:
                book.remarks.warn(
                    tr_noop("The instrument or target height was left empty, so the reading gives no height.")
                )
                distance, slope = reading.polar._replace(slope_dist=slope).horizontal_distance, NOT_GIVEN
            zenith = NOT_GIVEN
        book.ht, book.values.fault = target.ht, reading.fault
        book.sight(
            reading.name,
            direction=direction,
            zenith=zenith,
            slope_dist=slope,
            distance=distance,
            code=reading.code,
            enabled=not reading.deleted,
        )
        if given(reading.computed[0]) and not reading.deleted:
            book.store_result(reading.name, *reading.computed)

    def _warn_of(self, reading: Reading) -> None:
        remarks = self._book.remarks
        if reading.deleted:
            remarks.warn(tr_noop("The record is marked as deleted; the row is not enabled."))
        elif reading.method in _DERIVED:
            remarks.warn(
                tr_noop("The reading is derived from an offset ({kind}), and is less precise than a direct one."),
                kind=reading.method,
            )
        if reading.target_id and reading.target_id not in self._job.targets:
            remarks.warn(tr_noop('The record refers to "{id}", which is not in the file.'), id=reading.target_id)
