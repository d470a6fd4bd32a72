"""Reads and checks the measured values of an observations table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..angles import LARGEST_READING, TURN, wrap, zenith_of
from ..arrays import Floats, blank, first_given
from ..language import tr
from ..log import Log
from ..options import AngleUnit, DistanceUnit, Reading
from ..problems import listed
from ..units import Units
from ..value_columns import (
    CLASSICAL,
    DISTANCES,
    HORIZONTAL_ANGLES,
    IN_METRES,
    VALUE_COLUMNS,
    Measurand,
    columns_of,
)
from .angle_cells import angle_units, read_angles, read_small_angles
from .cells import Cells, metres_in
from .columns import ANGLE_COLUMNS
from .deflections import read_deflections
from .deviations import read_deviations

# The sine of a slope of about 64°.
_STEEP = 0.9
# Lets one of the two be rounded to a tenth of a degree.
_SAME_SLOPE = 0.001


@dataclass(frozen=True)
class Measurements:
    # By the name of the Sightings column, one value for each row of the table.
    values: dict[str, Floats]
    units: Units
    # The size of each row's distance unit.
    metres: Floats
    # The table names no unit for its distances, and the run's is the default.
    metres_assumed: bool


def read_measurements(cells: Cells, reading: Reading, log: Log) -> Measurements:
    distance_units = cells.distance_units(reading.distance_unit)
    metres = metres_in(distance_units)
    values, gon = _angles(cells, angle_units(cells, reading.angle_unit))
    for column in (*IN_METRES, "hi", "ht"):
        lengths = cells.lengths(column, metres)
        values[column] = cells.positive(column, lengths) if column in DISTANCES else lengths
    # A level book's lengths may be a running distance, and are read with its setups.
    if "backsight" not in cells.columns:
        values["length"] = cells.positive("length", cells.lengths("length", metres))
    for column in ("sd_dist", "sd_dh"):
        values[column] = cells.positive(column, read_deviations(cells, column, metres, reading.deviation_unit))
    values["weight"] = first_given(cells.positive("weight", cells.numbers("weight")), 1.0)
    values["src_line"] = cells.numbers("src_line")
    if not reading.takes_every_kind:
        _keep_classical(cells, values)
    unit = max(DistanceUnit, key=distance_units.count)
    _warn_of_mixed_units(cells, unit, log)
    stated = cells.given("dist_unit").any() or any(map(cells.written_units.get, DISTANCES))
    return Measurements(values, Units(unit, gon), metres, unit is DistanceUnit.METRES and not stated)


def only_in_network(source: str, column: str, rows: Iterable[object]) -> str:
    return tr(
        "{source}: {column} is used only in a network adjustment, and not here. Rows: {rows}.",
        source=source,
        column=column,
        rows=listed(rows),
    )


def _keep_classical(cells: Cells, values: dict[str, Floats]) -> None:
    for column in VALUE_COLUMNS:
        if column not in CLASSICAL and len(rows := cells.table.rows[~np.isnan(values[column])]):
            cells.log.warn(only_in_network(cells.table.name, column, rows.tolist()))
            values[column] = blank(len(cells.table))


def _angles(cells: Cells, units: list[AngleUnit]) -> tuple[dict[str, Floats], bool]:
    """The angles with their standard deviations, and whether most were written in gon."""
    values, in_gon = {}, {}
    for column in ANGLE_COLUMNS:
        deflected = column == "deflection"
        radians, in_gon[column] = read_deflections(cells, units) if deflected else read_angles(cells, column, units)
        too_large = np.abs(radians) > LARGEST_READING
        values[column] = cells.refuse(column, radians, too_large, tr("is more than a full turn; check the angle unit"))
    given_in_gon = np.concatenate([in_gon[column][~np.isnan(radians)] for column, radians in values.items()])
    _warn_of_two_angles(cells, values["angle"], values["deflection"])
    values["angle"] = first_given(values["angle"], values.pop("deflection"))
    _warn_of_steep_sights(cells, "zenith", np.cos(values["zenith"]))
    _warn_of_steep_sights(cells, "vertical", np.sin(values["vertical"]))
    zenith = cells.refuse("zenith", values["zenith"], values["zenith"] < 0, tr("must not be negative"))
    _warn_of_two_slopes(cells, zenith, values["vertical"])
    values["zenith"] = first_given(zenith, zenith_of(values.pop("vertical")))
    for column in columns_of(Measurand.HORIZONTAL_ANGLE):
        values[column] %= TURN
    zeniths = (*columns_of(Measurand.ZENITH_ANGLE), "vertical")
    for deviation, columns in (("sd_angle", HORIZONTAL_ANGLES), ("sd_zenith", zeniths)):
        gon = np.any([in_gon[column] for column in columns], axis=0)
        values[deviation] = cells.positive(deviation, read_small_angles(cells, deviation, gon))
    return values, bool(given_in_gon.mean() > 0.5) if len(given_in_gon) else AngleUnit.GON in units


def _warn_of_steep_sights(cells: Cells, column: str, rise: Floats) -> None:
    """Many field books head their zenith angles "vertical angle", and some the other way round."""
    given = np.abs(rise[~np.isnan(rise)])
    if len(given) and np.median(given) > _STEEP:
        cells.log.warn(
            tr(
                '{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a '
                "level sight reads a right angle, and vertical if it reads 0.",
                source=cells.table.name,
                column=column,
                field=cells.columns[column].header,
            )
        )


def _warn_of_two_angles(cells: Cells, angle: Floats, deflected: Floats) -> None:
    rows = cells.table.rows[np.abs(wrap(angle - deflected)) > _SAME_SLOPE]
    if len(rows):
        cells.log.warn(
            tr(
                "{source}: the angle and the deflection disagree, and the angle is used, on rows: {rows}.",
                source=cells.table.name,
                rows=listed(rows.tolist()),
            )
        )


def _warn_of_two_slopes(cells: Cells, zenith: Floats, vertical: Floats) -> None:
    rows = cells.table.rows[np.abs(np.cos(zenith) - np.sin(vertical)) > _SAME_SLOPE]
    if len(rows):
        cells.log.warn(
            tr(
                "{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.",
                source=cells.table.name,
                rows=listed(rows.tolist()),
            )
        )


def _warn_of_mixed_units(cells: Cells, unit: DistanceUnit, log: Log) -> None:
    feet = ("ft", "usft")
    other = [
        cells.columns[name].header
        for name in IN_METRES
        if any((written in feet) != (unit.code in feet) for written in cells.written_units.get(name, ()))
    ]
    if other:
        log.warn(
            tr(
                "{source}: the table gives the unit of {fields}, while other lengths, heights, "
                "coordinates with no CRS and the results are in the distance unit: {unit}.",
                source=cells.table.name,
                fields=listed(other),
                unit=unit.title,
            )
        )
