"""Every use of pyproj.

pyproj 3.7 crashes QGIS when called from a background task, so each call, and the import, runs on a fresh
Python thread, and only numbers leave it.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

import numpy as np

from ..arrays import Bools, Floats
from ..language import tr
from ..problems import InputError

_Function = TypeVar("_Function", bound=Callable[..., Any])
_HALF_BASELINE = 100.0
# Degrees. More than this is a jump across the date line or a pole.
_LARGEST_MISS = 1e-5


@dataclass(frozen=True)
class CrsFacts:
    name: str
    geographic: bool
    # A site grid with no place on the Earth.
    local: bool
    # Metres in one unit of a plane CRS.
    unit: float
    semi_major: float
    semi_minor: float
    # Radians east of Greenwich.
    prime_meridian: float


@dataclass(frozen=True)
class Vertical:
    """What a CRS with three axes says of its heights."""

    name: str
    # The same for two CRSs whose heights differ only in their unit.
    datum: str
    ellipsoidal: bool
    # Metres of height in one unit; negative for a depth.
    unit: float
    unit_name: str


def _on_fresh_thread(function: _Function) -> _Function:
    def guarded(*arguments: Any) -> tuple[Any, str]:
        from pyproj.exceptions import ProjError

        try:
            return function(*arguments), ""
        except ProjError as error:
            # As text: a traceback would keep pyproj's objects alive past their thread.
            return None, str(error)

    @wraps(function)
    def run(*arguments: Any) -> Any:
        with ThreadPoolExecutor(1) as pool:
            result, error = pool.submit(guarded, *arguments).result()
        if error:
            raise InputError(tr("The CRS cannot be used for computing: {cause}", cause=error[:200]))
        return result

    return cast(_Function, run)


def _horizontal(wkt: str) -> Any:
    from pyproj import CRS

    crs = CRS.from_user_input(wkt)
    while crs.is_bound or crs.is_compound:
        crs = crs.source_crs if crs.is_bound else crs.sub_crs_list[0]
    return crs


class _Degrees:
    """Between a CRS and degrees on its own ellipsoid and prime meridian, with no datum shift."""

    def __init__(self, crs: Any) -> None:
        from pyproj import Transformer

        self._transformer = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        self._degrees = math.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)

    def project(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        x, y = self._transform(lon / self._degrees, lat / self._degrees)
        return x, y

    def unproject(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Some inverses, such as Lambert's equal-area, are short series that miss by 0.5 mm, so the miss is undone."""
        first = self._transform(x, y, "INVERSE")
        back = self._transform(first[0], first[1])
        again = self._transform(back[0], back[1], "INVERSE")
        with np.errstate(invalid="ignore"):
            miss = again - first
            lon, lat = (first - np.where(np.abs(miss) < _LARGEST_MISS, miss, 0)) * self._degrees
        return lon, lat

    def _transform(self, x: Floats, y: Floats, direction: str = "FORWARD") -> Floats:
        # pyproj tries an array of one as a plain number, which numpy warns of.
        given = [np.asarray(values).tolist() if np.size(values) == 1 else values for values in (x, y)]
        return np.array(self._transformer.transform(*given, direction=direction))


@_on_fresh_thread
def describe(wkt: str) -> CrsFacts:
    crs = _horizontal(wkt)
    if crs.is_geocentric or crs.is_vertical:
        raise InputError(tr("{crs} is not a CRS for maps. Reproject the control to a projected one.", crs=crs.name))
    code = crs.to_authority(min_confidence=100)
    local = crs.ellipsoid is None
    return CrsFacts(
        name=f"{':'.join(code)} ({crs.name})" if code else crs.name,
        geographic=crs.is_geographic,
        local=local,
        unit=1.0 if crs.is_geographic else crs.axis_info[0].unit_conversion_factor,
        semi_major=math.nan if local else crs.ellipsoid.semi_major_metre,
        semi_minor=math.nan if local else crs.ellipsoid.semi_minor_metre,
        prime_meridian=0.0 if local else crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor,
    )


@lru_cache(maxsize=32)
@_on_fresh_thread
def vertical(definition: str) -> Vertical | None:
    """None for a CRS that says nothing of heights."""
    from pyproj import CRS

    crs = CRS.from_user_input(definition)
    while crs.is_bound or crs.is_compound:
        crs = crs.source_crs if crs.is_bound else crs.sub_crs_list[-1]
    axis = next((axis for axis in crs.axis_info if axis.direction in ("up", "down")), None)
    if axis is None:
        return None
    ellipsoidal = crs.geodetic_crs is not None and not crs.is_vertical
    name = crs.geodetic_crs.name if ellipsoidal else crs.name
    unit = axis.unit_conversion_factor * (1 if axis.direction == "up" else -1)
    return Vertical(name, name if ellipsoidal or not crs.datum else crs.datum.name, ellipsoidal, unit, axis.unit_name)


@lru_cache(maxsize=32)
@_on_fresh_thread
def is_for_maps(definition: str) -> bool:
    """Not geocentric, and not for heights alone."""
    crs = _horizontal(definition)
    return not (crs.is_geocentric or crs.is_vertical)


@_on_fresh_thread
def on_one_datum(source: str, target: str) -> bool:
    """False also where either has a shift of its own attached, or lies nowhere on the Earth."""
    from pyproj import CRS

    one, other = _horizontal(source).geodetic_crs, _horizontal(target).geodetic_crs
    if one is None or other is None or CRS.from_user_input(source).is_bound or CRS.from_user_input(target).is_bound:
        return False
    return bool(one.datum == other.datum or (one.name == other.name != "unknown" and one.ellipsoid == other.ellipsoid))


@_on_fresh_thread
def code_of(name: str) -> str:
    """The code, as EPSG:2953, of the projected CRS that has exactly this name or code; empty if there is none."""
    from pyproj.database import query_crs_info
    from pyproj.enums import PJType

    codes = {f"EPSG:{crs.code}": crs.name.casefold() for crs in query_crs_info("EPSG", [PJType.PROJECTED_CRS])}
    return next((code for code, known in codes.items() if name.casefold() in (known, code.casefold())), "")


@_on_fresh_thread
def to_degrees(wkt: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    return _Degrees(_horizontal(wkt)).unproject(x, y)


@_on_fresh_thread
def convert(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Between two CRSs on one ellipsoid and prime meridian."""
    return _Degrees(_horizontal(target)).project(*_Degrees(_horizontal(source)).unproject(x, y))


@_on_fresh_thread
def within_area(wkt: str, x: Floats, y: Floats, margin: float) -> Bools:
    """Whether each position lies within `margin` degrees of the CRS's area of use, or on the Earth if it has none."""
    from pyproj import CRS

    crs = _horizontal(wkt)
    if crs.ellipsoid is None:
        return np.ones(len(x), dtype=bool)
    lon, lat = _Degrees(crs).unproject(x, y)
    valid = np.isfinite(lon) & (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
    code = None if crs.area_of_use else crs.to_authority(min_confidence=100)
    area = CRS.from_authority(*code).area_of_use if code else crs.area_of_use
    if area is None:
        return valid
    meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
    width = (area.east - area.west) % 360 or 360
    from_west = (np.where(valid, lon, 0) + meridian - area.west + margin) % 360
    return valid & (from_west <= width + 2 * margin) & (lat >= area.south - margin) & (lat <= area.north + margin)


@_on_fresh_thread
def distortion(wkt: str, lon: float, lat: float, east: Floats, north: Floats) -> tuple[Floats, Floats]:
    """At offsets in metres from a centre: the CRS's coordinates, and their change per metre east and north.

    Shapes are (sample, axis) and (sample, axis, direction). Short geodesics measure the change, since the
    libraries' own scale factors are wrong for some CRSs.
    """
    crs = _horizontal(wkt)
    geod, degrees, ones = crs.get_geod(), _Degrees(crs), np.ones(len(east))
    lons, lats, _ = geod.fwd(lon * ones, lat * ones, np.degrees(np.arctan2(east, north)), np.hypot(east, north))

    def step(azimuth: float) -> Floats:
        return np.column_stack(degrees.project(*geod.fwd(lons, lats, azimuth * ones, _HALF_BASELINE * ones)[:2]))

    change = np.stack([step(90) - step(270), step(0) - step(180)], axis=2) / (2 * _HALF_BASELINE)
    return np.column_stack(degrees.project(lons, lats)), change
