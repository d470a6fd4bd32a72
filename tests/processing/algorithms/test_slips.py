"""Slips in setting up a job: each is named, and a job without it hears nothing."""

import pytest
from running import Refused
from tables import CONTROL, SIGHTINGS, as_text

BOOK, KNOWN = as_text(SIGHTINGS), as_text(CONTROL)
LOOP = "from,to,bearing,distance\n1,2,N90E,300\n2,3,N0E,400\n3,1,S36-52-12W,500\n"
CORNER = "id,easting,northing\n1,985000,200000\n"
IN_FEET = {"OBSERVATIONS": LOOP, "CONTROL": CORNER, "GRID_CRS": "EPSG:2263"}


@pytest.mark.parametrize("algorithm", ["adjusttraverses", "adjustnetwork"])
def test_a_loop_in_a_grid_of_feet_does_not_take_metres_in_silence(run, algorithm):
    assert "distances are taken to be in metres" in run(algorithm, **IN_FEET).warnings


def test_a_warning_stands_before_the_report_s_numbers(run):
    report = run("adjusttraverses", **IN_FEET).report
    assert report.index("taken to be in metres") < report.index("<table>")


@pytest.mark.parametrize(
    "change",
    [
        {"DISTANCE_UNIT": 2},
        {"OBSERVATIONS": LOOP.replace("distance", "distance [m]")},
        {"CONTROL": CORNER + "2,985984.25,200000\n"},
    ],
)
def test_a_unit_that_is_stated_or_checked_is_not_doubted(run, change):
    assert "taken to be in metres" not in run("adjusttraverses", **{**IN_FEET, **change}).warnings


@pytest.mark.parametrize(
    ("change", "warned"),
    [
        ({}, True),
        ({"GRID_CRS": "EPSG:3765"}, False),
        ({"REDUCTIONS": 1}, False),
        ({"OBSERVATIONS": LOOP, "CONTROL": "id,easting,northing\n1,5000,10000\n"}, False),
    ],
)
def test_grid_coordinates_with_no_crs(run, change, warned):
    done = run("adjusttraverses", **{"OBSERVATIONS": BOOK, "CONTROL": KNOWN, **change})
    assert ("have no CRS" in done.warnings) is warned


@pytest.mark.parametrize(
    ("booked", "known", "warned"),
    [
        ("bm2", "BM 2", True),
        ("7", "007", True),
        ("T1O1", "T101", True),
        ("1.2", "12", False),
        ("B'", "B", False),
        ("a", "B", False),
    ],
)
def test_a_known_point_under_another_spelling(run, booked, known, warned):
    lines = f"from,to,dh\nA,{booked},1.5\n{booked},A,-1.5\n"
    done = run("adjustlevelling", OBSERVATIONS=lines, BENCHMARKS=f"id,height\nA,10\n{known},12\n")
    assert (f'"{booked}" ({known})' in done.warnings) is warned


def test_swapped_layers(run):
    with pytest.raises(Refused, match="If these are your known points"):
        run("adjusttraverses", OBSERVATIONS=KNOWN, CONTROL=BOOK)


@pytest.mark.parametrize("separator", [",", " "])
def test_a_list_of_points_with_no_header(run, separator):
    with pytest.raises(Refused, match="has no header"):
        run("adjusttraverses", OBSERVATIONS=BOOK, CONTROL=as_text(CONTROL[1:], separator))


def test_a_level_book_s_own_arithmetic_is_not_taken_for_unused_measurements(run):
    book = "Station,BS,FS,Rise,RL\nA,1.5,,,10\nB,,1.0,0.5,10.5\n"
    assert "were not used" not in run("adjustlevelling", OBSERVATIONS=book, BENCHMARKS="id,height\nA,10\n").warnings
