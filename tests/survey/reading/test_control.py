import numpy as np
import pytest
from pyproj import CRS
from tables import survey_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import Axes
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.survey import Role

SIGHT = "from,to,distance\nA,B,5\n"


def first_point(control, **more):
    points = survey_of(SIGHT, control, **more).points
    return points.east[0], points.north[0]


@pytest.mark.parametrize(
    ("fields", "cells", "roles"),
    [
        ("h", "9", (Role.FIXED, Role.FIXED)),
        ("h", "", (Role.FIXED, Role.NEW)),
        ("h,sd_east,sd_north", "9,5,5", (Role.WEIGHTED, Role.FIXED)),
        ("h,sd_height", "9,5", (Role.FIXED, Role.WEIGHTED)),
        ("h,role", "9,Free", (Role.FREE, Role.FREE)),
        ("h,role,role_h", "9,datum,fixed", (Role.DATUM, Role.FIXED)),
        ("h,role,sd_east,sd_north", "9,adjusted,2,2", (Role.FIXED, Role.FIXED)),
        ("h,role,sd_east,sd_north", "9,fixed,0,0", (Role.FIXED, Role.FIXED)),
        ("h,role", "9,side_shot", (Role.FIXED, Role.FIXED)),
    ],
)
def test_roles(fields, cells, roles):
    points = survey_of(SIGHT, f"id,e,n,{fields}\nA,1,2,{cells}\n").points
    assert (points.role[0], points.role_h[0]) == roles


def test_a_fixed_point_may_have_zero_deviations_beside_a_weighted_one():
    points = survey_of(SIGHT, "id,e,n,role,sd_east,sd_north\nA,1,2,fixed,0,0\nB,1,7,weighted,5,5\n").points
    assert (points.role.tolist(), points.sd_east[1]) == ([Role.FIXED, Role.WEIGHTED], 0.005)


def test_a_benchmark_gives_its_height_but_never_its_position():
    log = Log()
    points = survey_of(SIGHT, "id,e,n,h\nA,1,2,9\n", "reper,e,n,kota\nA,1,2,10\nB,3,4,11\n", log=log).points
    assert points.height.tolist() == [10, 11]
    assert (points.role[1], np.isnan(points.east[1]), points.sketch_east[1]) == (Role.NEW, True, 3)
    assert "different heights for A" in log.warnings[0]


def test_rows_of_one_point_are_merged_where_they_agree():
    points = survey_of(SIGHT, "id,e,n,h\nA,1,2,\nA,,,9\nA,1,2,9\n").points
    assert (points.east[0], points.height[0]) == (1, 9)


def test_a_point_with_no_position_is_pointed_out():
    log = Log()
    survey_of(SIGHT, "id,e,n\nA,1,2\nB,,\n", log=log)
    assert "no position: B" in log.warnings[0]


@pytest.mark.parametrize("control", ["id,Y,X\nA,470000,5040000\n", "id,X,Y\nA,470000,5040000\n"])
def test_the_area_of_use_tells_which_of_x_and_y_is_east(control):
    assert first_point(control, crs="EPSG:3765") == (470_000, 5_040_000)


@pytest.mark.parametrize(("axes", "expected"), [(Axes.X_EAST, (1, 2)), (Axes.X_NORTH, (2, 1))])
def test_the_user_can_say_which_is_east(axes, expected):
    assert first_point("id,x,y\nA,1,2\n", axes=axes) == expected


@pytest.mark.parametrize(
    ("control", "crs", "cause"),
    [
        ("id,x,y\nA,1,2\n", "", "which is east"),
        ("id,x,y\nA,400000,300000\n", "EPSG:27700", "which is east"),
        ("id,e,n\nA,5040000,470000\n", "EPSG:3765", "far outside"),
        ("id,lon,lat\nA,16,45\n", "", "GRID_CRS"),
        ("id,e,n\nA,1,2\nA,1,3\n", "", "row 2 gives this point other coordinates"),
        ("id,e,n,role\nA,1,2,free\nA,1,2,fixed\n", "", "row 2 gives this point another role"),
        ("id,e,n,sd_east\nA,1,2,5\nA,1,2,\n", "", "row 2 gives this point another role or standard deviation"),
        ("id,e,n\nA,1,\n", "", "only one of its two"),
        ("id,e,n\n,1,2\n", "", "has no id"),
        ("code,e,n\nA,1,2\n", "", "no field for the points' ids"),
        ("id,u,w\nA,1,2\n", "", "gives no positions"),
        ("id,e,n,role\nA,1,2,weighted\n", "", "needs sd_east"),
        ("id,e,n,sd_east\nA,1,2,0\n", "", "greater than zero"),
        ("id,e,n,role\nA,1,2,good\n", "", "is not one of"),
        ("id,e,n\na,1,2\n", "", "Ids must match exactly"),
    ],
)
def test_refusals(control, crs, cause):
    with pytest.raises(InputError, match=cause):
        survey_of(SIGHT, control, crs=crs)


@pytest.mark.parametrize("crs", ["EPSG:2263", CRS("EPSG:2263").to_wkt()], ids=["code", "WKT"])
def test_coordinates_headed_ft_keep_their_numbers_in_a_crs_in_us_feet(crs):
    east, north = first_point("id,easting [ft],northing [ft]\nA,1000000,200000\n", crs=crs)
    assert (east, north) == pytest.approx((1_000_000 * 1200 / 3937, 200_000 * 1200 / 3937), abs=1e-6)


def test_a_bad_coordinate_is_refused_without_a_warning_of_no_position():
    log = Log()
    with pytest.raises(InputError, match="1O"):
        survey_of(SIGHT, "id,e,n\nA,1,2\nB,1O,2\n", log=log)
    assert not log.warnings
