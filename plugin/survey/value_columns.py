"""The columns in which a sighting gives a measured value. All that reading knows of one stands in its row here.

Each is also a field of `Sightings`, and has a row of `EQUATIONS` in `adjust/lsq/equations.py`.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from .language import tr_noop


class Measurand(Enum):
    """What a value measures. That decides its unit and range, and how a blunder in it is named."""

    # Radians, from 0 to a full turn.
    HORIZONTAL_ANGLE = auto()
    ZENITH_ANGLE = auto()
    # Metres, above 0. It shares the constant and the scale of the distance meter.
    DISTANCE = auto()
    # Metres, of either sign.
    DIFFERENCE = auto()


@dataclass(frozen=True)
class ValueColumn:
    title: str
    measurand: Measurand
    # Where a row states the value's own standard deviation: sd_angle, sd_zenith, sd_dist or sd_dh.
    sd_column: str
    # Its own name first, then its everyday ones, written as in `reading/synonyms.py`.
    headers: str


VALUE_COLUMNS = {
    "angle": ValueColumn(
        tr_noop("Angle"),
        Measurand.HORIZONTAL_ANGLE,
        "sd_angle",
        "angle, horizontal angle, hor angle, horiz angle, hz angle, h angle, angle right, measured angle, "
        "included angle, beta, kut, ugao, kot, horizontalni kut, horizontalni ugao, horizontalni kot, prijelomni kut, "
        "lomni kut, prelomni ugao, prijelomni ugao, lomni kot, vezni kut, vezni ugao, mjereni kut, mereni ugao, "
        "mjereni ugao, merjeni kot, prelomni kut, prelomni kot, priklepni kot, poligonski kut, poligonski ugao, "
        "poligonski kot, kutovi, uglovi, koti, prelomni kutovi, prijelomni kutovi, prelomni uglovi, angle beta, "
        "kut beta, ugao beta, kot beta, vezni i prelomni kutovi, vezni i prijelomni kutovi, vezni i prelomni uglovi, "
        "prelomni i vezni kutovi, prijelomni i vezni kutovi, prelomni i vezni uglovi",
    ),
    "direction": ValueColumn(
        tr_noop("Direction"),
        Measurand.HORIZONTAL_ANGLE,
        "sd_angle",
        "direction, dir, horizontal direction, hz direction, hz, ha, circle, circle reading, horizontal circle, "
        "horizontal reading, reading, pravac, horizontalni pravac, hz pravac, opazani pravac, smjer, smer, "
        "horizontalna smer, opazovana smer",
    ),
    "azimuth": ValueColumn(
        tr_noop("Azimuth"),
        Measurand.HORIZONTAL_ANGLE,
        "sd_angle",
        "azimuth, az, azi, bearing, brg, grid azimuth, grid bearing, azimut, smjerni kut, smjerni ugao, "
        "direkcioni ugao, direkcijski kut, smerni kot, smerni ugao, smjernjak, nagib",
    ),
    "distance": ValueColumn(
        tr_noop("Distance"),
        Measurand.DISTANCE,
        "sd_dist",
        "distance, dist, d, hd, horizontal distance, horizontal dist, hor dist, horiz dist, hz dist, h dist, "
        "horizontal length, duljina, duzina, dolzina, udaljenost, rastojanje, razdalja, odstojanje, strana, stranica, "
        "horizontalna duljina, horizontalna duzina, horizontalna dolzina, horizontalna udaljenost, "
        "horizontalna razdalja, horizontalno rastojanje, vodoravna dolzina, vodoravna duljina, duzina strane, "
        "duljina stranice, horiz duljina, horiz duzina, hor duljina, hor duzina",
    ),
    "slope_dist": ValueColumn(
        tr_noop("Slope distance"),
        Measurand.DISTANCE,
        "sd_dist",
        "slope dist, slope distance, slope, sd, s dist, slant distance, kosa duljina, kosa duzina, kosa udaljenost, "
        "koso rastojanje, posevna dolzina, posevna razdalja",
    ),
    "zenith": ValueColumn(
        tr_noop("Zenith angle"),
        Measurand.ZENITH_ANGLE,
        "sd_zenith",
        "zenith, zenith angle, zenith distance, za, zen, v, vz, zenit, zenitni kut, zenitni ugao, zenitni kot, "
        "zenitna udaljenost, zenitna daljina, zenitna razdalja, zenitna distanca, zenitno odstojanje",
    ),
    "dh": ValueColumn(
        tr_noop("Height difference"),
        Measurand.DIFFERENCE,
        "sd_dh",
        "dh, delta h, height difference, height diff, elevation difference, elev diff, dz, visinska razlika, "
        "razlika visina, vis razlika",
    ),
}
# Traverses, stations and the other special methods know these by name. Any other serves only a network adjustment.
CLASSICAL = ("angle", "direction", "azimuth", "distance", "slope_dist", "zenith", "dh")


def columns_of(*measurands: Measurand) -> tuple[str, ...]:
    return tuple(name for name, column in VALUE_COLUMNS.items() if column.measurand in measurands)


IN_RADIANS = columns_of(Measurand.HORIZONTAL_ANGLE, Measurand.ZENITH_ANGLE)
IN_METRES = columns_of(Measurand.DISTANCE, Measurand.DIFFERENCE)
DISTANCES = columns_of(Measurand.DISTANCE)
# A deflection is read into `angle`.
HORIZONTAL_ANGLES = (*columns_of(Measurand.HORIZONTAL_ANGLE), "deflection")
