"""An instrument's file as OBSERVATIONS, and codes on their way to POINTS."""

import pytest
from headless import SAMPLES
from running import Refused

# A at 1000, 2000 and B 100 north of it are keyed in. P is 50 east of A, and is measured from both.
RW5 = """MO,AD0,UN{unit},SF1.0,EC0,EO0.0,AU0
SP,PNA,N 2000.0,E 1000.0,EL10.0,--pillar
SP,PNB,N 2100.0,E 1000.0,EL10.0,--bolt
OC,OPA,N 2000.0,E 1000.0,EL10.0
LS,HI1.5,HR1.5
BK,OPA,BPB,BS0.0000,BC0.0000
SS,OPA,FPP,AR90.0000,ZE90.0000,SD50.0,--MANHOLE
OC,OPB,N 2100.0,E 1000.0,EL10.0
BK,OPB,BPA,BS180.0000,BC0.0000
SS,OPB,FPP,AR333.26058,ZE90.0000,SD{distance},--CHECK
"""


@pytest.fixture
def book(tmp_path):
    def saved(name="job.rw5", unit=1, distance="111.8034"):
        (tmp_path / name).write_text(RW5.format(unit=unit, distance=distance))
        return tmp_path / name

    return saved


def place(row):
    return pytest.approx((row["easting"], row["northing"]), abs=0.001)


@pytest.mark.parametrize(("name", "unit", "code"), [("job.rw5", 1, "m"), ("job.txt", 0, "ft"), ("job.csv", 2, "usft")])
def test_a_file_is_adjusted_on_its_own_points_in_its_own_unit(run, book, name, unit, code):
    done = run("adjustnetwork", OBSERVATIONS=book(name, unit), REDUCTIONS=1)
    points = done.by("POINTS")
    assert place(points["P"]) == (1050, 2000) and points["P"]["dist_unit"] == code
    assert {name: row["code"] for name, row in points.items()} == {"A": "pillar", "B": "bolt", "P": "MANHOLE"}
    assert name in done.report


def test_rows_are_named_by_their_line(run, book, tmp_path):
    path = book(distance="112.8034")
    direct = run("adjustnetwork", OBSERVATIONS=path, REDUCTIONS=1)
    assert any(row["row"] == 10 and "job.rw5, line 10 (B to P)" in row["text"] for row in direct.rows("FINDINGS"))
    assert run("adjustnetwork", OBSERVATIONS=path, REDUCTIONS=1, EXCLUDE="10:slope_dist")["PASSED"]
    tables = run("importfieldbook", FILE=path, OBSERVATIONS=tmp_path / "o.gpkg", CONTROL=tmp_path / "c.gpkg")
    imported = run("adjustnetwork", OBSERVATIONS=tables["OBSERVATIONS"], CONTROL=tables["CONTROL"], REDUCTIONS=1)
    assert any("job.rw5, line 10, row 4 (B to P)" in row["text"] for row in imported.rows("FINDINGS"))
    assert imported.by("POINTS")["A"]["code"] == "pillar"


def test_the_control_comes_before_the_file(run, book):
    done = run("adjustnetwork", OBSERVATIONS=book(), CONTROL="id,easting,northing,code\nB,1000,2100.004,church\n")
    points = done.by("POINTS")
    assert place(points["B"]) == (1000, 2100.004) and place(points["A"]) == (1000, 2000)
    assert points["B"]["code"] == "church" and "stores other values for B" in done.warnings


def test_a_file_on_assumed_coordinates_is_not_mixed_with_the_control(run, book):
    control = "id,easting,northing\nA,5000,7000\nB,5100,7000\n"
    done = run("adjustnetwork", OBSERVATIONS=book(), CONTROL=control, REDUCTIONS=1)
    assert place(done.by("POINTS")["P"]) == (5000, 6950) and "not in the control's system" in done.warnings


def test_control_that_is_spelt_otherwise_is_not_ignored_in_silence(run, book):
    assert "No point of" in run("adjustnetwork", OBSERVATIONS=book(), CONTROL="id,e,n\na,1,2\n").warnings


def test_a_traverse_needs_control_from_somewhere(run):
    raw = SAMPLES / "fieldbook" / "traverse.gsi"
    assert run("adjusttraverses", OBSERVATIONS=raw)["PASSED"]
    with pytest.raises(Refused, match="Choose a layer for: Control points"):
        run("adjusttraverses", OBSERVATIONS=SAMPLES / "traverse" / "observations.csv")


@pytest.mark.parametrize(
    ("header", "fields"),
    [
        ("from,to,dh,length,crew,wind,rod,sky,book2024", {}),
        ("p,q,r,s,t,u,w,x,y", {"FIELD_FROM_ID": "p", "FIELD_TO_ID": "q", "FIELD_DH": "r", "FIELD_LENGTH": "s"}),
    ],
)
def test_a_table_whose_ids_look_like_records_is_still_a_table(run, header, fields):
    rows = "".join(f"{row},100,,,,,\n" for row in ("A,B,1.0", "B,C,1.0", "C,A,-2.0"))
    done = run("adjustlevelling", OBSERVATIONS=f"{header}\n{rows}", **fields)
    assert set(done.by("POINTS")) == {"A", "B", "C"}


def test_a_sheet_s_code_describes_its_own_row_s_point(run):
    sheet = "id,angle,distance,Description\nO,,,\nA,180-00-00,100,\nP,180-00-00,100,007\nB,180-00-00,,\nZ,,,\n"
    control = "O,0.0,0.0,1.0,tower\nA,0.0,100.0,1.0,\nB,0.0,300.0,1.0,bolt\nZ,0.0,400.0,1.0,\n"
    points = run("adjusttraverses", OBSERVATIONS=sheet, CONTROL=control, AXES=1).by("POINTS")
    assert [points[name]["code"] for name in "APB"] == [None, "007", "bolt"]
