"""Writes the XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math
from collections.abc import Iterator
from html import escape

import numpy as np

from ...survey.language import tr
from ...survey.options import DistanceUnit
from ...survey.survey import Points, Role
from ...survey.units import MILLIMETRE, Quantity
from .network import PlainNetwork, Value
from .spelling import angle_text, deviation_text, length_text, one_line

LONGEST_ID = 200
ELEMENTS = {
    "direction": "direction",
    "angle": "angle",
    "azimuth": "azimuth",
    "zenith": "z-angle",
    "distance": "distance",
    "slope_dist": "s-distance",
    "dh": "dh",
}


def holds_id(name: str) -> bool:
    """Whether Gama reads this id back as it is. It runs blanks together."""
    return len(name) <= LONGEST_ID and name.isprintable() and name == " ".join(name.split())


def caveats(network: PlainNetwork) -> list[str]:
    if network.units.distance is DistanceUnit.METRES:
        return []
    return [tr("Gama computes in metres, so all lengths and coordinates are converted to metres.")]


def lines(network: PlainNetwork) -> Iterator[str]:
    points = network.points
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">'
    yield '<network axes-xy="ne" angles="left-handed">'
    yield "<description>"
    yield from (escape(one_line(note), quote=False) for note in network.notes)
    yield "</description>"
    # With no redundancy, Gama's a posteriori standard deviations would all be 0.
    variance = "aposteriori" if network.has_redundancy else "apriori"
    # Gama would drop a value that misses by more than tol-abs millimetres.
    yield f'<parameters sigma-apr="1" conf-pr="0.95" tol-abs="1000000" sigma-act="{variance}"/>'
    yield "<points-observations>"
    yield from (_point(points, index) for index in network.taking_part())
    for values in network.by_setup():
        yield f'<obs from="{escape(points.ids[values[0].station])}">'
        yield from (_observation(value, network) for value in values)
        yield "</obs>"
    if differences := network.of_columns("dh"):
        yield "<height-differences>"
        yield from (_observation(value, network) for value in differences)
        yield "</height-differences>"
    yield from _vectors(network)
    yield from _weighted_control(points)
    yield from ("</points-observations>", "</network>", "</gama-local>")


def _element(name: str, attributes: dict[str, str]) -> str:
    written = " ".join(f'{key}="{escape(text)}"' for key, text in attributes.items() if text)
    return f"<{name} {written}/>"


def _coordinates(points: Points, index: int, plane: bool, height: bool) -> dict[str, str]:
    axes = (("x", points.north, plane), ("y", points.east, plane), ("z", points.height, height))
    return {"id": points.ids[index], **{axis: length_text(values[index]) for axis, values, wanted in axes if wanted}}


def _point(points: Points, index: int) -> str:
    roles = {"xy": int(points.role[index]), "z": int(points.role_h[index])}
    fixed = "".join(axes for axes, role in roles.items() if role == Role.FIXED)
    # Capitals mark the coordinates that carry a free network's datum.
    adjusted = "".join(
        axes.upper() if role == Role.DATUM else axes
        for axes, role in roles.items()
        if role not in (Role.NEW, Role.FIXED)
    )
    given = _coordinates(points, index, roles["xy"] != Role.NEW, roles["z"] != Role.NEW)
    return _element("point", {**given, "fix": fixed, "adj": adjusted})


def _observation(value: Value, network: PlainNetwork) -> str:
    ids, units = network.points.ids, network.units
    if value.column == "angle":
        attributes = {"bs": ids[value.back], "fs": ids[value.target]}
    else:
        attributes = {"from": ids[value.station] if value.column == "dh" else "", "to": ids[value.target]}
    if value.is_angular:
        text, sd_unit = angle_text(value.value, units.gon), units.size(Quantity.SMALL_ANGLE)
    else:
        text, sd_unit = length_text(value.value), MILLIMETRE
    attributes.update(val=text, stdev=deviation_text(value.sd / sd_unit))
    if value.needs_heights:
        attributes.update(from_dh=length_text(value.hi), to_dh=length_text(value.ht))
    if value.column == "dh" and not math.isnan(value.length):
        attributes["dist"] = length_text(value.length / 1000)
    return f"  {_element(ELEMENTS[value.column], attributes)} <!-- {value.origin} -->"


def _vectors(network: PlainNetwork) -> Iterator[str]:
    ids, order = network.points.ids, [1, 0, 2]
    for vector in network.vectors:
        components = dict(zip(("dx", "dy", "dz"), map(length_text, vector.components[order])))
        upper = vector.covariance[np.ix_(order, order)][np.triu_indices(3)] / MILLIMETRE**2
        ends = {"from": ids[vector.station], "to": ids[vector.target]}
        yield "<vectors>"
        yield f"  {_element('vec', {**ends, **components})} <!-- {vector.origin} -->"
        yield f'  <cov-mat dim="3" band="2">{" ".join(f"{term:.10g}" for term in upper)}</cov-mat>'
        yield "</vectors>"


def _weighted_control(points: Points) -> Iterator[str]:
    for index in range(len(points)):
        plane, height = points.role[index] == Role.WEIGHTED, points.role_h[index] == Role.WEIGHTED
        deviations = [points.sd_north[index], points.sd_east[index]] if plane else []
        deviations += [points.sd_height[index]] if height else []
        if deviations:
            variances = " ".join(deviation_text((deviation / MILLIMETRE) ** 2) for deviation in deviations)
            yield "<coordinates>"
            yield "  " + _element("point", _coordinates(points, index, plane, height))
            yield f'  <cov-mat dim="{len(deviations)}" band="0">{variances}</cov-mat>'
            yield "</coordinates>"
