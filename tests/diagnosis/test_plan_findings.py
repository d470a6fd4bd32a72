import pytest
from drawings import lines_of, points_of


def planned(run, *east):
    path = [(value, 0) for value in east]
    return run("plannetwork", LINES=lines_of(path), CONTROL=points_of(A=path[0], B=path[-1]))


def test_a_leg_that_is_too_long_is_a_fault_at_its_middle(run):
    (row,) = (row for row in planned(run, 0, 400, 1000).rows("FINDINGS") if row["cause"] == "geometry")
    assert (row["severity"], row["id"], row["to_id"], row["size"], row["unit"]) == ("fault", "P1", "B", 600, "m")
    assert row["xyz"][0][:2] == pytest.approx((700, 0))


def test_angles_that_will_not_be_checked_are_a_note_on_a_plan_that_passes(run):
    result = planned(run, 0, 200, 400)
    (row,) = result.rows("FINDINGS")
    assert (row["severity"], row["cause"], row["id"], row["to_id"]) == ("note", "unchecked", "A", "B")
    assert result["PASSED"] is True
    assert row["text"] in result.report
