"""The FINDINGS rows of networks and levellings name what was planted."""

import pytest
from networking import IN_PLANE, PLANE, Field


def faults(result):
    return [row for row in result.rows("FINDINGS") if row["severity"] == "fault"]


def test_a_wrong_distance_has_its_row_size_and_place_and_its_source_mends_it(run):
    field = Field.scattered(2, 16)
    rows = field.rows(PLANE, 2)
    rows[30]["distance"] += 0.3
    inputs = {"OBSERVATIONS": rows, "CONTROL": field.control(), **IN_PLANE}
    result = run("adjustnetwork", **inputs)
    first, ends = faults(result)[0], (rows[30]["from_id"], rows[30]["to_id"])
    assert (first["seq"], first["cause"], first["id"], first["to_id"], first["row"]) == (1, "distance", *ends, 32)
    assert (first["size"], first["unit"]) == (pytest.approx(300, abs=15), "mm")
    one, other = (result.by("POINTS")[name]["xyz"][0] for name in ends)
    assert first["xyz"][0][:2] == pytest.approx([(one[axis] + other[axis]) / 2 for axis in (0, 1)], abs=1e-3)
    assert run("adjustnetwork", EXCLUDE=first["source"], **inputs)["PASSED"]


def test_the_lines_of_one_loop_rival_each_other(run):
    lines = [("A", "B", 1.0), ("B", "C", 1.0), ("C", "A", -1.8)]
    rows = [{"from_id": start, "to_id": end, "dh": dh, "length": 500} for start, end, dh in lines]
    found = faults(run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=[{"id": "A", "height": 10}], VARIANCE=1))
    suspects = [row for row in found if row["cause"] == "height"]
    assert sorted(row["row"] for row in suspects) == [2, 3, 4]
    assert [row["rival_of"] for row in suspects] == [None, 1, 1]
    assert [abs(row["size"]) for row in found if row["cause"] == "misclosure"] == [pytest.approx(200)]
