"""Roles as people write them, and lists of points with no header."""

import numpy as np
import pytest
from pyproj import CRS
from tables import survey_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import Axes, DeviationUnit
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.survey import Role

SIGHT = "from,to,distance\nA,B,5\n"
LETTERS = {Role.FIXED: "F", Role.FREE: "a", Role.WEIGHTED: "w"}


def roles_of(headers, first, second, **more):
    """Of A and B, in the plane and in height: F is fixed, w weighted and a an approximation."""
    points = survey_of(SIGHT, f"id,e,n,h,{headers}\nA,1,2,9,{first}\nB,1,7,8,{second}\n", **more).points
    return " ".join(LETTERS[plane] + LETTERS[height] for plane, height in zip(points.role, points.role_h))


@pytest.mark.parametrize(
    ("fields", "first", "second", "roles"),
    [
        ("fixed_h", "true", "false", "FF Fa"),
        ("Fix Z", "1", "0", "FF Fa"),
        ("height is known", "yes", "no", "FF Fa"),
        ("fixed_xy,fix_z", "Y,N", "N,Y", "Fa aF"),
        ("fixed_h,fixed_v", "1,0", "0,1", "Fa aF"),
        ("held", "x", "", "FF aa"),
        ("Known?", "1.0", "0.0", "FF aa"),
        ("is_fixed", "da", "ne", "FF aa"),
        ("free", "", "x", "FF aa"),
        ("adjust", "no", "yes", "FF aa"),
        ("fix_e,fix_n,fix_h", "1,1,0", "0,0,1", "Fa aF"),
        ("fix", "xy", "z", "Fa aF"),
        ("fixed", "NE", "NEH", "Fa FF"),
        ("fixed", "H", "V", "Fa aF"),
        ("fixed", "fixed", "free", "FF aa"),
        ("fixed,fixed_z", "1,0", "0,1", "Fa aF"),
        ("role,fixed_h", "free,1", "fixed,0", "aF Fa"),
        ("status", "known", "new", "FF aa"),
        ("fixed,sd_east", "1,0", "0,5", "FF wa"),
        ("known,sd_east", "1,5", "0,5", "wF aa"),
        ("type", "rebar", "nail", "FF FF"),
        ("known height", "9.01", "8.02", "FF FF"),
    ],
)
def test_roles_as_people_write_them(fields, first, second, roles):
    assert roles_of(fields, first, second) == roles


def test_a_chosen_field_of_yes_and_no_serves_as_the_role():
    assert roles_of("trusted", "yes", "no", fields={"CONTROL": {"role": "trusted"}}) == "FF aa"


@pytest.mark.parametrize(("axes", "expected"), [(Axes.X_EAST, (0.003, 0.008)), (Axes.X_NORTH, (0.008, 0.003))])
def test_deviations_in_x_and_y_follow_their_axes(axes, expected):
    points = survey_of(SIGHT, "id,x,y,sigma x,sigma y\nA,1,2,3,8\n", axes=axes).points
    assert (points.sd_east[0], points.sd_north[0], points.role[0]) == (*expected, Role.WEIGHTED)


@pytest.mark.parametrize(
    ("header", "cell", "unit", "metres", "warned"),
    [
        ("sd_east", "0.020", DeviationUnit.DECIDE, 0.02, True),
        ("sd_east", "20", DeviationUnit.DECIDE, 0.02, False),
        ("sd_east [m]", "0.020", DeviationUnit.DECIDE, 0.02, False),
        ("sd_east [mm]", "0.020", DeviationUnit.DECIDE, 0.00002, False),
        ("sd_xy", "0.5", DeviationUnit.DISTANCE_UNIT, 0.5, False),
    ],
)
def test_a_deviation_is_read_in_a_plausible_unit(header, cell, unit, metres, warned):
    log = Log()
    points = survey_of(SIGHT, f"id,e,n,{header}\nA,1,2,{cell}\n", deviation_unit=unit, log=log).points
    assert (points.sd_north[0], bool(log.warnings)) == (pytest.approx(metres), warned)


def test_an_empty_cell_beside_a_no_is_named():
    log = Log()
    assert roles_of("fixed", "", "no", log=log) == "FF aa"
    assert '"fixed" is empty for A, which are held' in log.warnings[0]


def test_a_status_that_is_only_partly_understood_is_not_ignored_in_silence():
    log = Log()
    assert roles_of("status", "monument", "approximate", log=log) == "FF FF"
    assert "status" in " ".join(log.warnings)


@pytest.mark.parametrize(
    ("fields", "first", "second", "message"),
    [
        ("fix_e,fix_n", "1,1", "1,0", r"line 3 \(B\): only one of its two coordinates is held"),
        ("role,held", "fixed,1", "free,1", r"line 3 \(B\): its fields disagree"),
        ("fixed_h", "yes", "maybe", r'line 3 \(B\).*"maybe"'),
    ],
)
def test_roles_that_cannot_be_followed_are_refused(fields, first, second, message):
    with pytest.raises(InputError, match=message):
        roles_of(fields, first, second)


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("A,2000.5,1000.25,10.5,IRON PIN\nB,2005.5,1000.25,11.5,BM\n", [10.5, 11.5]),
        ("A\t2000.5\t1000.25\t10.5\nB\t2005.5\t1000.25\t11.5\n", [10.5, 11.5]),
        ("A;2000,5;1000,25;10,5;pin, bent\r\nB;2005,5;1000,25;11,5;\r\n", [10.5, 11.5]),
        ("  A  2000,5  1000,25  10,5\n  B  2005,5  1000,25  11,5\n", [10.5, 11.5]),
        ("A 2000.5 1000.25 10.5 IRON PIN 12\nB 2005.5 1000.25 NAIL IN KERB\n", [10.5, None]),
        ('A,2000.5,1000.25,10.5,"5/8 ROD\nB,2005.5,1000.25,,1/2" PIPE, BENT\n', [10.5, None]),
        ('"A","2000.5","1000.25"\n"B","2005.5","1000.25"\n', [None, None]),
        ("A,2000.5,1000.25,PIN\nB,2005.5,1000.25,NAIL\n", [None, None]),
        ("Job: Mill Lane\nCrew 2, 4 May\n\nA,2000.5,1000.25,10.5,N\n# moved\nB,2005.5,1000.25,11.5,E\n", [10.5, 11.5]),
        ("Job name of the site north of town\nA 2000.5 1000.25 10.5\nB 2005.5 1000.25 11.5\n", [10.5, 11.5]),
        ("E,1.5,2.5,3.5,BM\nA,2000.5,1000.25,10.5,BM\nB,2005.5,1000.25,11.5,BM\n", [10.5, 11.5]),
    ],
)
def test_a_point_list_is_read_in_the_order_that_axes_gives(text, heights):
    log = Log()
    points = survey_of(SIGHT, text, axes=Axes.X_NORTH, log=log).points
    assert (points.east.tolist(), points.north.tolist()) == ([1000.25] * 2, [2000.5, 2005.5])
    assert [None if np.isnan(height) else height for height in points.height] == heights
    assert not log.warnings
    assert survey_of(SIGHT, text, axes=Axes.X_EAST).points.east.tolist() == [2000.5, 2005.5]
    with pytest.raises(InputError, match=r"first coordinate is north.*AXES"):
        survey_of(SIGHT, text)


@pytest.mark.parametrize("row", ["A,5040000.1,470000.2,9.5\n", "A,470000.2,5040000.1,9.5\n"])
def test_the_area_of_use_orders_a_point_list(row):
    points = survey_of(SIGHT, row, crs=CRS("EPSG:3765").to_wkt()).points
    assert (points.east[0], points.north[0]) == (470000.2, 5040000.1)


@pytest.mark.parametrize(
    "text", ["A,10.5\nB,11.5\n", "A 10.5 church door\nB 11.5 bridge\n", "A,1.5,2.5,10.5\nB,3.5,4.5,11.5\n"]
)
def test_benchmarks_need_no_header(text):
    assert survey_of(SIGHT, None, text).points.height.tolist() == [10.5, 11.5]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A,2O00.5,1000.25\nB,2005.5,1000.25\nC,2009.5,1000.25\n", r"line 1 \(A\).*2O00.5"),
        ("A 2000.5 1000.25 1O.5\nB 2005.5 1000.25 11.5\n", r"line 1 \(A\).*1O.5"),
        ("2000.5,1000.25,10.5\n2005.5,1000.25,11.5\n", "has no header"),
        ("A,31,2000.5,1000.25,10.5\nB,31,2005.5,1000.25,11.5\n", "has no header"),
        ("foo,bar,baz\nA,2000.5,1000.25\n", "Its fields are: foo, bar, baz"),
    ],
)
def test_a_list_that_is_damaged_or_in_another_order_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        survey_of(SIGHT, text, axes=Axes.X_EAST)


def test_ids_with_blanks_do_not_make_a_list_of_a_table_with_a_header():
    points = survey_of(SIGHT, "id,e,n,note\nA,,,\nB,1,2,mark 1 2 m from wall\nC 1 2 x,3,4,\n").points
    assert (points.east[1], points.north[1]) == (1, 2)


def test_whole_numbers_at_the_end_may_be_codes():
    log = Log()
    survey_of(SIGHT, "A,2000.5,1000.25,31\nB,2005.5,1000.25,47\n", axes=Axes.X_EAST, log=log)
    assert "If they are codes" in log.warnings[0]
