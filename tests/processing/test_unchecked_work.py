"""Least squares passes side shots, but no open traverse or line, and names all that has no check."""

import pytest
from networking import IN_PLANE

CONTROL = "id,easting,northing\nO,0,-100\nA,0,0\nB,0,200\nQ,0,300\n"
HEADER = "from_id,back_id,to_id,angle,distance,azimuth\n"
LINKED = HEADER + "A,O,P,180,100,\nP,A,B,180,100,\nB,P,Q,180,,\n"
LEVELLED = "from_id,to_id,dh,length\nA,P,1,500\nP,B,2.001,500\n"
BENCHMARKS = "id,height\nA,100\nB,103\n"
OPEN = "An open traverse or line, which nothing checks, leads to: {}. "
RESTING = "Not checked, since they rest on a measurement that has no spare one: {}."


@pytest.mark.parametrize(
    ("more", "passed", "said"),
    [
        ("P,A,S,90,50,\nP,A,T,270,50,\n", True, RESTING.format("S, T")),
        ("P,A,S,90,50,\nS,P,T,180,50,\n", False, OPEN.format("S, T")),
        ("P,A,S,90,50,\nS,,P,,50,\nS,P,T,180,50,\nT,,S,,50,\n", False, OPEN.format("S, T")),
    ],
)
def test_a_spur_of_a_traverse(run, more, passed, said):
    result = run("adjustnetwork", OBSERVATIONS=LINKED + more, CONTROL=CONTROL, **IN_PLANE)
    assert result["PASSED"] is passed
    assert said in result.warnings


def test_a_loop_passes_but_every_point_rests_on_its_one_azimuth(run):
    rows = HEADER + "A,R,P,90,100,0\nP,A,Q,90,100,\nQ,P,R,90,100,\nR,Q,A,90,100,\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL="id,easting,northing\nA,0,0\n", **IN_PLANE)
    assert (result["DOF"], result["PASSED"]) == (3, True)
    assert any(RESTING.format(order) in result.warnings for order in ("P, Q, R", "R, P, Q"))


@pytest.mark.parametrize(
    ("more", "passed", "said"),
    [
        ("P,S,1,100\n", True, RESTING.format("S")),
        ("P,S,1,100\nS,T,1,100\n", False, OPEN.format("S, T")),
        ("P,S,1,100\nS,T,1,100\nT,U,1,100\nU,S,-2,100\n", False, OPEN.format("S, T, U")),
        ("P,S,1,100\nS,T,1,100\nT,S,-1,100\nS,P,-1,100\n", True, ""),
    ],
)
@pytest.mark.parametrize("free", [False, True])
def test_a_spur_of_a_levelling(run, more, passed, said, free):
    rows = LEVELLED + "B,C,1,500\nC,A,-4,500\n" + more
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=None if free else BENCHMARKS)
    assert result["PASSED"] is passed
    assert said in result.warnings
    assert ("checks" in result.warnings or "checked" in result.warnings) == bool(said)


def test_ellipses_that_are_wide_for_want_of_redundancy_fail_nothing(run):
    rows = HEADER + "A,,P,,100.003,\nP,A,B,90,100.003,\n"
    control = "id,easting,northing\nA,0,0\nB,100,100\n"
    assert run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, **IN_PLANE)["PASSED"]
    assert not run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, TOL_RELATIVE=1, **IN_PLANE)["PASSED"]
    assert run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, VARIANCE=1, **IN_PLANE)["PASSED"]
