"""Close parcels, against closed forms, shapely and geodesics."""

import json
import math

import pytest
from headless import SAMPLES
from pyproj import CRS, Geod, Transformer
from qgis.core import QgsWkbTypes
from running import Refused
from shapely import wkb

HEAD = "parcel,bearing,distance,turn,radius,arc,chord\n"
# 90 by 60, with one corner rounded to a radius of 20.
LOT = HEAD + "A,N20-00-00E,60,,,,\nA,S70-00-00E,70,,,,\nA,,,R,20,31.416,\nA,S20-00-00W,40,,,,\nA,N70-00-00W,90,,,,\n"
AREA = 90 * 60 - 400 * (1 - math.pi / 4)
QUAD = HEAD + "A,N12-34-00E,148.60,,,,\nA,S71-15-00E,96.27,,,,\nA,S03-47-00W,131.45,,,,\nA,N81-32-41W,116.081,,,,\n"


def squares(*names):
    return HEAD + "".join(f"{name},{side},50,,,,\n" for name in names for side in "NESW")


def causes(done):
    return [row["cause"] for row in done.rows("FINDINGS") if row["severity"] != "note"]


@pytest.mark.parametrize(("suffix", "curved"), [(".gpkg", True), (".shp", False)])
def test_a_curve_counts_in_the_area_and_stays_an_arc_where_the_format_has_them(run, tmp_path, suffix, curved):
    done = run("closeparcels", CALLS=LOT, PARCELS=tmp_path / f"parcels{suffix}")
    layer = done.layer("PARCELS")
    (parcel,) = layer.getFeatures()
    assert done["PASSED"]
    assert parcel["area"] == pytest.approx(AREA, abs=0.02)
    assert QgsWkbTypes.isCurvedType(layer.wkbType()) == curved
    drawn = parcel.geometry().area() if curved else wkb.loads(bytes(parcel.geometry().asWkb())).area
    assert drawn == pytest.approx(AREA, abs=0.04)


@pytest.mark.parametrize(
    ("calls", "right", "wrong", "row"),
    [
        (QUAD, "S71-15-00E", "N71-15-00E", 3),
        (QUAD, "S03-47-00W", "N03-47-00E", 4),
        (QUAD, "148.60", "184.60", 2),
        (QUAD, "N12-34-00E", "N21-34-00E", 2),
        (QUAD, "96.27", "86.27", 3),
        (LOT, ",R,", ",L,", 4),
        (LOT, "20,31.416,", "20,28.284,", 4),
    ],
)
def test_a_slip_is_named_and_its_remedy_closes_the_parcel(run, calls, right, wrong, row):
    failed = run("closeparcels", CALLS=calls.replace(right, wrong))
    first = failed.rows("FINDINGS")[0]
    assert (failed["PASSED"], first["row"], len(failed.rows("GAPS"))) == (False, row, 1)
    mended = run("closeparcels", CALLS=calls.replace(right, wrong), **json.loads(first["remedy"]))
    assert mended.rows("PARCELS")[0]["f_linear"] < 20


def test_a_call_that_is_left_out_is_given(run):
    done = run("closeparcels", CALLS=QUAD.replace("A,S71-15-00E,96.27,,,,\n", ""))
    assert "A call of S 71°1" in done.warnings


def test_the_sample_names_its_swapped_digits_and_then_meets_its_corners_and_its_stated_area(run):
    job = {"CALLS": SAMPLES / "parcels/deed.txt", "CONTROL": SAMPLES / "parcels/control.geojson"}
    first = run("closeparcels", **job).rows("FINDINGS")[0]
    assert json.loads(first["remedy"]) == {"CORRECTIONS": "6:distance=207.17 ft->270.170"}
    done = run("closeparcels", **job, **json.loads(first["remedy"]))
    assert (done["PASSED"], done["CAUTIONS"]) == (True, 0)
    assert "in all 190.00 feet to a stone" in done.report


def test_one_unread_course_is_closed_by_a_line_and_two_are_refused(run):
    deed = "Beginning at a pin; thence North 30 m; thence East 40 m; thence along the creek to the point of beginning."
    done = run("closeparcels", DEED=deed)
    (parcel,) = done.rows("PARCELS")
    assert (done["PASSED"], parcel["ok"], parcel["f_linear"]) == (False, None, None)
    assert (parcel["area"], parcel["perimeter"]) == pytest.approx((600, 120))
    assert "along the creek" in done.warnings
    assert run("closeparcels", DEED=deed, CORRECTIONS="3:azimuth=->S53-07-48W, 3:distance=->50")["PASSED"]
    with pytest.raises(Refused, match=r"(?s)by the wall.*along the creek"):
        run("closeparcels", DEED=deed.replace("East 40 m", "by the wall"))


def test_two_corners_turn_a_parcel_and_it_keeps_its_ground_lengths(run):
    geod, crs = Geod(ellps="WGS84"), CRS("EPSG:32633")
    to_grid, start = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True), (17.9, 45.0)
    truth = [to_grid.transform(*geod.fwd(*start, *line)[:2]) for line in ((0, 0), (7, 50), (52, 50 * 2**0.5))]
    control = [{"id": n + 1, "easting": truth[n][0], "northing": truth[n][1]} for n in (0, 1)]
    done = run("closeparcels", CALLS=squares("A"), CONTROL=control, GRID_CRS="EPSG:32633")
    assert done.by("POINTS")["3"]["xyz"][0][:2] == pytest.approx(truth[2], abs=0.001)
    assert done.rows("PARCELS")[0]["area"] == pytest.approx(2500)
    control[1]["northing"] += 2
    assert set(causes(run("closeparcels", CALLS=squares("A"), CONTROL=control, GRID_CRS="EPSG:32633"))) == {"control"}


def test_a_clicked_point_of_beginning_brings_its_crs(run):
    done = run("closeparcels", CALLS=LOT, BEGINNING="500100,5000200 [EPSG:32633]")
    assert done.layer("PARCELS").crs().authid() == "EPSG:32633"
    assert done.by("POINTS")["1"]["xyz"][0][:2] == pytest.approx((500100, 5000200))


@pytest.mark.parametrize(("east", "found"), [(50.004, []), (49.7, ["overlap"]), (50.2, ["sliver"]), (60, [])])
def test_neighbours(run, east, found):
    control = [{"id": "A", "easting": 0, "northing": 0}, {"id": "B/1", "easting": east, "northing": 0}]
    done = run("closeparcels", CALLS=squares("A", "B"), CONTROL=control)
    assert (done["PASSED"], causes(done)) == (True, found)


def test_a_boundary_that_crosses_itself_fails(run):
    bow = HEAD + "A,N,50,,,,\nA,S45-00-00E,70.711,,,,\nA,N,50,,,,\nA,S45-00-00W,70.711,,,,\n"
    assert causes(run("closeparcels", CALLS=bow)) == ["crossing"]


@pytest.mark.parametrize("curve", ["S25-00-00E,,L,20,,28.284", "S25-00-00E,,R,20,33.416,28.284"])
def test_a_curve_that_closes_is_still_checked(run, curve):
    assert causes(run("closeparcels", CALLS=LOT.replace(",,R,20,31.416,", curve))) == ["curve"]


def test_every_bad_row_is_named(run):
    with pytest.raises(Refused, match=r"(?s)line 3 \(A\): a line needs.*line 4 \(A\): a curve needs"):
        run("closeparcels", CALLS=LOT.replace("E,70,", "E,,").replace(",R,", ",,"))


@pytest.mark.parametrize(
    "body",
    [
        "DT NA\nDU DD\nDD 20 60\nAD 90 70\nNC R 20 D 90 R 200 R\nDD 200 40\nDD 290 90",
        "DT SA\nDU G\nDD 200 60\nDD 300 70\nNC A 31.41593 C 28.28427 T 300 R\nDD 0 40\nDD 100 90",
        "DT P\nDU R\nSP 0 0\nEP 90 0\nDD 1.57079633 60\nDD 0 70\nTC R 20 C 28.28427 R\nDD 4.71238898 40",
    ],
)
def test_an_esri_traverse_file(run, body):
    (parcel,) = run("closeparcels", CALLS=body).rows("PARCELS")
    assert (parcel["area"], parcel["f_linear"]) == pytest.approx((AREA, 0), abs=0.03)
