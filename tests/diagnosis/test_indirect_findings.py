import pytest
from running import Feedback, Refused

ENDS = {"FROM_ID": "A", "TO_ID": "B", "ANGLE_UNIT": 1}
RAY = "from_id,to_id,direction,distance\nA,M,0,500\nM,A,0,\nM,B,180,500\nB,M,0,\n"


def faults(result):
    return [row for row in result.rows("FINDINGS") if row["severity"] == "fault"]


def test_an_unchecked_ray_has_a_finding_that_is_told_once(run):
    result = run("indirectdirection", OBSERVATIONS=RAY, **ENDS)
    (row,) = faults(result)
    assert (row["cause"], row["id"], row["to_id"], row["text"]) == ("unchecked", "A", "B", result["VERDICT"])
    assert (result.warnings + result.log).count(row["text"]) == 1


def test_the_directions_of_a_triangle_that_does_not_close_are_rivals(run):
    # A square with the diagonal M-N. The triangle A, M, N, in rows 2 to 7, is 0.05° out.
    book = "from_id,to_id,direction\nA,M,45.05\nA,N,135\nM,A,225\nN,A,315\nM,N,180\nN,M,0\n"
    book += "M,B,135\nN,B,45\nB,M,315\nB,N,225\n"
    first, *rivals = faults(run("indirectdirection", OBSERVATIONS=book, **ENDS))
    assert {row["row"] for row in (first, *rivals)} == {2, 3, 4, 5}
    assert {(row["cause"], row["rival_of"]) for row in rivals} == {("angle", first["seq"])}


def test_a_refusal_still_says_that_a_direct_sight_is_not_used(run):
    feedback = Feedback()
    with pytest.raises(Refused, match="No chain of sights"):
        run("indirectdirection", OBSERVATIONS="from_id,to_id,direction\nA,B,0\nA,M,9\n", feedback=feedback, **ENDS)
    assert any("Sights straight between A and B" in warning for warning in feedback.warnings)
