import pytest

CONTROL = "id,easting,northing\nS,0,0\nB,100,40\n"


def test_a_reading_that_stands_out_is_named_sized_and_drawn(run):
    book = "from_id,to_id,setup,direction\n"
    for setup, seconds in enumerate(("00", "00", "50", "00")):
        book += f"S,A,{setup},0-00-00\nS,B,{setup},50-00-{seconds}\nS,C,{setup},120-00-00\nS,D,{setup},200-00-00\n"
    result = run("adjuststations", OBSERVATIONS=book, CONTROL=CONTROL)
    (row,) = result.rows("FINDINGS")
    assert [row[name] for name in ("severity", "cause", "id", "to_id", "row")] == ["fault", "angle", "S", "B", 11]
    assert (row["size"], row["unit"]) == (pytest.approx(50, abs=0.01), "″")
    assert row["xyz"][0][:2] == pytest.approx((50, 20))
    assert (result["PASSED"], result["CAUTIONS"], result.warnings.count(row["text"])) == (False, 0, 1)
    assert run("adjuststations", OBSERVATIONS=book, EXCLUDE=row["source"])["PASSED"] is True


def test_two_faces_that_differ_are_rivals(run):
    book = "from_id,to_id,zenith\nS,B,90-00-00\nS,B,270-02-00\n"
    book += "".join(f"S,{target},90-00-00\nS,{target},270-00-00\n" for target in "ACD")
    first, second = run("adjuststations", OBSERVATIONS=book).rows("FINDINGS")
    assert {first["row"], second["row"]} == {2, 3}
    assert (first["cause"], first["size"], second["rival_of"]) == ("height", pytest.approx(120), first["seq"])


def test_a_station_with_one_set_is_unchecked(run):
    (row,) = run("adjuststations", OBSERVATIONS="from_id,to_id,direction\nS,A,0-00-00\nS,B,9-00-00\n").rows("FINDINGS")
    assert (row["severity"], row["cause"], row["id"]) == ("fault", "unchecked", "S")
