"""The standard errors that STAR*NET gives to values that state none: the instrument's, and that of centring."""

from __future__ import annotations

import numpy as np

from .....survey.arrays import Floats, first_given
from .records import HELD
from .table import Table

_PPM = 1e-6
# No sight is taken to be shorter, so that a plumb one gets some weight.
_SHORTEST = 0.01


def give_standard_errors(table: Table) -> None:
    values = table.values
    has = {name: ~np.isnan(column) for name, column in values.items()}
    adds = table.condition("adds_centring")

    def instrument(name: str) -> Floats:
        return table.condition(f"instrument.{name}")

    def give(column: str, rows: Floats, reading: Floats, centring: Floats) -> None:
        """`centring` is a variance, which a stated standard error holds already unless .ADDCENTERING is on."""
        centring, stated = first_given(centring, 0.0), values[column]
        whole = first_given(np.sqrt(stated**2 + centring * (adds & ~held[column])), np.sqrt(reading**2 + centring))
        values[column] = np.where(rows & (whole > 0) & ~(stated <= 0), whole, stated)

    held = {column: values[column] <= size for column, size in HELD.items()}
    at_station, at_target = instrument("instrument_centring") ** 2, instrument("target_centring") ** 2
    across, upright = at_station + at_target, 2 * instrument("vertical_centring") ** 2
    centred = across + upright > 0
    wanted = (has["direction"] | has["angle"] | has["zenith"]) & centred | has["dh"] & (instrument("dh_ppm") > 0)
    sight = np.maximum(table.lengths(table.target, wanted), _SHORTEST)
    sine = table.sine
    slope = np.maximum(first_given(values["slope_dist"], sight / np.maximum(sine, 1e-3)), _SHORTEST)

    give("sd_angle", has["direction"], instrument("direction"), across / sight**2)
    give("sd_angle", has["azimuth"], instrument("azimuth"), np.zeros(len(sight)))
    if has["angle"].any():
        back = np.maximum(table.lengths(table.back, has["angle"] & centred), _SHORTEST)
        # An end that has no place, as a distant mark, is infinitely far.
        near, far = (first_given(1 / length, 0.0) for length in (sight, back))
        opposite = near**2 + far**2 - 2 * near * far * np.cos(values["angle"])
        give("sd_angle", has["angle"], instrument("angle"), at_target * (near**2 + far**2) + at_station * opposite)
    give("sd_zenith", has["zenith"], instrument("zenith"), ((1 - sine**2) * across + sine**2 * upright) / slope**2)

    constant = instrument("distance")
    growing = instrument("distance_ppm") * _PPM * first_given(values["slope_dist"], values["distance"])
    reading = np.where(table.condition("propagated"), np.hypot(constant, growing), constant + growing)
    along = np.where(has["slope_dist"], sine**2 * across + (1 - sine**2) * upright, across)
    give("sd_dist", has["slope_dist"] | has["distance"], reading, along)
    trigonometric = instrument("dh") + instrument("dh_ppm") * _PPM * first_given(sight, 0.0)
    give("sd_dh", has["dh"] & ~table.condition("levelling"), trigonometric, upright)
