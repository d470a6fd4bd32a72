"""The FINDINGS of drawn lines."""

import pytest
from drawings import lines_of, points_of


def facts(row):
    return row["severity"], row["cause"], row["id"], row["to_id"]


def place(row):
    return pytest.approx(list(row["xyz"][0][:2]), abs=0.3)


def test_a_leg_drawn_too_long_is_placed_with_its_feature_and_size(run):
    lines = lines_of([(0, 0), (100, 0)], [(100, 0), (100, 100.9)], [(100, 100.9), (200, 100.9)])
    result = run("adjustlines", LINES=lines, CONTROL=points_of(A=(0, 0), B=(200, 100)), SNAP=2)
    (row,) = result.rows("FINDINGS")
    assert facts(row) == ("fault", "distance", "P1", "P2")
    assert (row["row"], row["size"], row["unit"]) == (2, pytest.approx(0.9), "m")
    assert place(row) == [100, 50]


def test_every_parallel_leg_is_a_rival(run):
    lines = lines_of([(east, 0) for east in range(0, 401, 50)])
    result = run("adjustlines", LINES=lines, CONTROL=points_of(A=(0, 0), B=(398.5, 0)), SNAP=2)
    rows = result.rows("FINDINGS")
    assert [row["rival_of"] for row in rows] == [None] + [1] * 7
    assert len({(row["id"], row["to_id"]) for row in rows}) == 8
    assert [row["size"] for row in rows] == pytest.approx([1.5] * 8)


def test_a_wrong_height_has_its_misclosure(run):
    lines = lines_of([(0, 0, 10), (100, 0, 10), (200, 0, 10)])
    (row,) = run("adjustlines", LINES=lines, CONTROL=points_of(A=(0, 0, 10), B=(200, 0, 10.4))).rows("FINDINGS")
    assert (*facts(row), row["size"]) == ("fault", "height", "A", "B", pytest.approx(0.4))


def test_unchecked_lines_are_placed_and_exceed_no_tolerance(run):
    lines = lines_of([(0, 0), (100, 0), (198, 0)], [(0, 500), (100, 500)])
    result = run("adjustlines", LINES=lines, CONTROL=points_of(A=(0, 0), B=(200, 0)), SNAP=0.5, ON_EXCEED=1)
    short, untied = result.rows("FINDINGS")
    assert (short["cause"], short["row"], place(short)) == ("unchecked", 1, [198, 0])
    assert (untied["cause"], untied["row"], place(untied)) == ("not_computed", 2, [50, 500])
    assert (result["PASSED"], result["CAUTIONS"]) == (False, 0)


def test_lines_that_close_have_no_findings(run):
    result = run("adjustlines", LINES=lines_of([(0, 0), (100, 0), (200, 0)]), CONTROL=points_of(A=(0, 0), B=(200, 0)))
    assert result["PASSED"] and result.rows("FINDINGS") == []
