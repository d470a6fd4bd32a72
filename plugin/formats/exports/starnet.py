"""Writes STAR*NET data."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Iterator

from ...survey.language import tr
from ...survey.options import DistanceUnit
from ...survey.problems import InputError
from ...survey.survey import Role
from ...survey.units import ARCSECOND, MILLIGON
from .network import PlainNetwork, Value
from .spelling import angle_text, deviation_text, length_text, one_line

LONGEST_ID = 15
holds_id = re.compile(rf"[A-Za-z0-9_][A-Za-z0-9_.+-]{{0,{LONGEST_ID - 1}}}").fullmatch
# Metres. So loose that it only places the network, as a minimum-norm datum does.
DATUM_SD = 10.0
_UNITS = {DistanceUnit.METRES: "Meters", DistanceUnit.FEET: "FeetInt", DistanceUnit.US_FEET: "FeetUS"}
CODES = {"direction": "DN", "angle": "A", "azimuth": "B", "distance": "D", "slope_dist": "D", "zenith": "V", "dh": "L"}
# An L record must have a length; a line with none counts as a kilometre.
_USUAL_ROUTE = 1000.0
_WIDTH = 118


def caveats(network: PlainNetwork) -> list[str]:
    """What this format changes."""
    if network.vectors and network.geocentric is None:
        raise InputError(tr("STAR*NET takes only geocentric vectors, so the job needs a CRS. Export it for Gama."))
    on_grid = tr(
        "STAR*NET adjusts vectors only in a grid job: give the project this CRS and a geoid height of 0. Any other "
        "values are on the grid already, and must not be reduced again."
    )
    caveats = [on_grid] if network.vectors else []
    if not network.is_free:
        return caveats
    return [
        *caveats,
        tr(
            "STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error "
            "of {size} m. The coordinates come out the same; the statistics do not.",
            size=f"{DATUM_SD:g}",
        ),
    ]


def lines(network: PlainNetwork) -> Iterator[str]:
    return _Writer(network).lines()


class _Writer:
    def __init__(self, network: PlainNetwork) -> None:
        self._network, self._points, self._units = network, network.points, network.units
        self._metres = network.units.distance.metres
        self._separator = ":" if any("-" in name for name in network.points.ids) else "-"

    def lines(self) -> Iterator[str]:
        network = self._network
        remarks = (line for note in network.notes for line in textwrap.wrap(one_line(note), _WIDTH))
        # A backslash at a line's end would continue it.
        yield from ("# " + line.rstrip("\\ ") for line in remarks)
        yield f".UNITS {_UNITS[self._units.distance]} {'GONS' if self._units.gon else 'DMS'}"
        yield from (".ORDER NE AtFromTo", f".SEPARATOR {self._separator}", ".DELTA OFF", ".CURVE OFF", ".2D")
        yield from self._positions(spatial=False)
        for values in network.by_setup():
            if directions := [value for value in values if value.column == "direction"]:
                yield f"DB {self._points.ids[directions[0].station]}"
                yield from map(self._observation, directions)
                yield "DE"
        yield from map(self._observation, network.of_columns("angle", "azimuth", "distance"))
        if (self._points.role_h != Role.NEW).any():
            yield ".3D"
            yield from self._positions(spatial=True)
            yield from map(self._observation, network.of_columns("slope_dist", "zenith", "dh"))
        yield from self._vectors()

    def _vectors(self) -> Iterator[str]:
        """Always in metres."""
        if self._network.geocentric:
            yield ".GPS WEIGHT COVARIANCE"
        for number, vector in enumerate(self._network.geocentric or (), 1):
            ends = self._separator.join(self._points.ids[point] for point in (vector.station, vector.target))
            yield f"G0 'V{number} {vector.origin}"
            yield f"G1 {ends} {' '.join(map(length_text, vector.components))}"
            for code, places in (("G2", ([0, 1, 2], [0, 1, 2])), ("G3", ([0, 0, 1], [1, 2, 2]))):
                yield " ".join([code, *(f"{term:.10E}" for term in vector.covariance[places])])

    def _length(self, metres: float) -> str:
        return length_text(metres / self._metres)

    def _positions(self, spatial: bool) -> Iterator[str]:
        points = self._points
        for index in self._network.taking_part():
            name, role, role_h = points.ids[index], int(points.role[index]), int(points.role_h[index])
            if (role_h != Role.NEW) != spatial:
                continue
            axes = [(1, points.north, points.sd_north, role), (0, points.east, points.sd_east, role)]
            values, marks = [], []
            for axis, given, deviations, standing in (*axes, (2, points.height, points.sd_height, role_h)):
                if standing != Role.NEW:
                    # At its given place, a datum point would bend a long network, however loosely it were held.
                    place = self._network.adjusted[index, axis] if standing == Role.DATUM else given[index]
                    values.append(self._length(place))
                    marks.append(self._mark(standing, deviations[index]))
            yield " ".join(["E" if role == Role.NEW else "C", name, *values, *marks])

    def _mark(self, role: int, deviation: float) -> str:
        if role in (Role.FIXED, Role.FREE) or (role == Role.DATUM and not self._network.is_free):
            return "!" if role == Role.FIXED else "*"
        return deviation_text((DATUM_SD if role == Role.DATUM else deviation) / self._metres)

    def _observation(self, value: Value) -> str:
        ends = {"direction": [value.target], "angle": [value.station, value.back, value.target]}
        names = (self._points.ids[point] for point in ends.get(value.column, [value.station, value.target]))
        words = [CODES[value.column], self._separator.join(names)]
        if value.is_angular:
            sd_unit = MILLIGON if self._units.gon else ARCSECOND
            words.append(angle_text(value.value, self._units.gon))
        else:
            sd_unit = self._metres
            words.append(self._length(value.value))
        if value.column == "dh":
            words.append(self._length(_USUAL_ROUTE if math.isnan(value.length) else value.length))
        words.append(deviation_text(value.sd / sd_unit))
        if value.needs_heights:
            words.append(f"{self._length(value.hi)}/{self._length(value.ht)}")
        return f"{' '.join(words)} # {value.origin}"
