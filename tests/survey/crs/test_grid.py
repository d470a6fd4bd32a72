"""The plane of computation against geodesics on the ellipsoid."""

import numpy as np
import pytest
from pyproj import CRS, Transformer

from traverse_adjustment.plugin.survey.crs.grid import Grid
from traverse_adjustment.plugin.survey.options import DistanceUnit
from traverse_adjustment.plugin.survey.problems import InputError

SITE_GRID = (
    'ENGCRS["Site",EDATUM["Site"],CS[Cartesian,2],AXIS["easting",east],AXIS["northing",north],'
    'LENGTHUNIT["foot",0.3048]]'
)
# A place in each CRS, as the longitude and latitude of its own geographic CRS.
PLACES = {
    "transverse Mercator": ("EPSG:3765", 18.9, 45.2),
    "northing first": ("EPSG:31276", 18.4, 43.9),
    "US feet": ("EPSG:2263", -73.9, 40.7),
    "grads and Paris": ("EPSG:27572", 1.0, 52.5),
    "mirrored Krovak": ("EPSG:5513", 14.4, 50.1),
    "westing and southing": ("EPSG:2053", 28.2, -26.0),
    "Cassini": ("EPSG:3068", 13.1, 52.5),
    "equal area": ("EPSG:3035", 16.0, 45.8),
    "web Mercator": ("EPSG:3857", 16.0, 45.8),
    "polar": ("EPSG:3031", 166.7, -77.8),
    "compound": ("EPSG:7405", -1.5, 53.0),
    "geographic": ("EPSG:4326", 16.0, 45.8),
    "date line": ("EPSG:4326", 179.999, -16.8),
}


@pytest.mark.parametrize("place", PLACES)
def test_a_right_angle_on_the_ground_is_one_in_the_plane_at_the_plane_s_scale(place):
    code, lon, lat = PLACES[place]
    crs = CRS(code).sub_crs_list[0] if CRS(code).is_compound else CRS(code)
    per_unit = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    lons, lats, _ = crs.get_geod().fwd([lon * per_unit] * 3, [lat * per_unit] * 3, [0, 30, 120], [0, 200, 200])
    to_crs = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    x, y = to_crs.transform(np.array(lons) / per_unit, np.array(lats) / per_unit)

    grid = Grid.around(CRS(code).to_wkt(), x, y, DistanceUnit.METRES)
    east, north = grid.to_plane(x, y)

    legs = (north + 1j * east)[1:] - (north + 1j * east)[0]
    scale = grid.scale_field.scale((east[1:] + east[0]) / 2, (north[1:] + north[0]) / 2)
    assert np.abs(legs) / scale == pytest.approx([200, 200], abs=2e-5)
    # Arc-to-chord is under an arcsecond here.
    assert np.degrees(np.angle(legs[1] / legs[0])) == pytest.approx(90, abs=1 / 3600)
    assert np.array(grid.from_plane(east, north)) == pytest.approx(
        np.array([x, y]), abs=1e-9 if grid.geographic else 1e-4
    )


def test_an_engineering_crs_is_a_local_plane_in_its_own_unit():
    grid = Grid.around(SITE_GRID, np.array([1000.0]), np.array([0.0]), DistanceUnit.METRES)
    assert (grid.scale_field, grid.to_plane(1000.0, 0.0)) == (None, (304.8, 0))


def test_measurements_in_the_plane_stay_in_a_cassini_grid_itself():
    grid = Grid.around("EPSG:3068", np.array([5000.0]), np.array([20_000.0]), DistanceUnit.METRES, in_plane=True)
    assert grid.to_plane(5000.0, 20_000.0) == (5000, 20_000)


@pytest.mark.parametrize(
    ("crs", "cause"), [("EPSG:4978", "not a CRS for maps"), ("EPSG:4326", "no place on the Earth")]
)
def test_refusals(crs, cause):
    with pytest.raises(InputError, match=cause):
        Grid.around(crs, np.array([470_000.0]), np.array([5_040_000.0]), DistanceUnit.METRES)
