"""traverse:adjustlevelling on the papers' examples and on simulated networks."""

import numpy as np
import pytest
from networking import Field, flagged
from running import Refused

ENDS = "id,height\nA,100\nB,110\n"


def lines(field, seed=None):
    """Each two neighbours once."""
    rows = field.rows(("dh",), seed)
    return [
        {**{k: r[k] for k in ("from_id", "to_id", "dh")}, "length": 1000} for r in rows if r["from_id"] < r["to_id"]
    ]


@pytest.mark.parametrize(
    ("rule", "printed"), [(0, [3, 3, 3, 2, 2, 3]), (1, [3, 3, 2, 2, 2, 4]), (2, [1, 2, 0, 1, 1, 11]), (3, [2.67] * 6)]
)
def test_a_line_gets_the_rijeka_paper_s_corrections(run, rule, printed):
    lengths, rises = (220, 250, 200, 190, 170, 220), (5.76, 8.00, 1.80, 6.64, 4.92, 59.20)
    rows = [{"from_id": n, "to_id": n + 1, "dh": dh, "length": d} for n, (dh, d) in enumerate(zip(rises, lengths))]
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS="id,height\n0,0\n6,86.48\n", HEIGHT_RULE=rule)
    residuals, (closure,) = result.rows("RESIDUALS"), result.rows("CLOSURES")
    # The paper prints whole centimetres that sum to 16.
    assert [row["residual"] / 10 for row in residuals] == pytest.approx(printed, abs=0.75)
    assert sum(row["sd"] ** 2 for row in residuals) == pytest.approx(2**2 * 1.25)
    assert (closure["route"], closure["ok"]) == ("0-1-2-3-4-5-6", False)
    assert (closure["f_height"], closure["tol_height"]) == pytest.approx((160, 12 * 1.25**0.5))


def test_a_junction_is_the_weighted_mean_of_its_lines(run):
    rows = "from_id,to_id,dh,length\nA,J,5.000,1000\nJ,B,4.994,2000\nC,J,1.003,500\n"
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=ENDS + "C,104\n", VARIANCE=1)
    junction, mean = result.by("POINTS")["J"], (105.000 + 105.006 / 2 + 105.003 * 2) / 3.5
    assert (junction["height"], junction["sd_height"]) == pytest.approx((mean, 2 / 3.5**0.5))
    assert f"Weighted mean</td><td></td><td></td><td>{mean:.4f}" in result.report
    assert sorted((row["length"], round(abs(row["f_height"]))) for row in result.rows("CLOSURES")) == [
        (1500, 3),
        (2500, 3),
    ]


@pytest.mark.parametrize("may_search", [True, False])
@pytest.mark.parametrize("seed", range(6))
def test_closures_are_short_and_independent_and_as_many_as_the_spare_lines(run, monkeypatch, seed, may_search):
    for name in () if may_search else ("_STEPS_AT_FIRST", "_STEPS_FOR_EACH"):
        monkeypatch.setattr(f"traverse_adjustment.plugin.adjust.levelling.closures.{name}", 0)
    field = Field.scattered(seed, 30, seed % 4)
    rows = lines(field, seed)
    result = run("adjustlevelling", OBSERVATIONS=rows, **({"BENCHMARKS": field.control()} if field.known else {}))
    rises = {(row["from_id"], row["to_id"]): row["dh"] for row in rows}
    closures, uses = result.rows("CLOSURES"), []
    for closure in closures:
        route = closure["route"].split("-")
        legs = list(zip(route, route[1:]))
        uses.append([legs.count(line) - legs.count(line[::-1]) for line in rises])
        should_be = field.points[route[-1]][2] - field.points[route[0]][2]
        assert closure["f_height"] / 1000 == pytest.approx(should_be - np.dot(uses[-1], list(rises.values())), abs=1e-9)
        assert route[0] == route[-1] or {route[0], route[-1]} <= set(field.known)
        assert len(set(map(frozenset, legs))) == len(legs)
    assert len(closures) == np.linalg.matrix_rank(uses) == result["DOF"]
    if may_search:
        assert np.median([closure["length"] for closure in closures]) == 3000


def test_a_line_run_both_ways_is_checked_against_itself_and_closed_on_its_mean(run):
    rows = "from_id,to_id,dh,length\nA,P,4.002,500\nP,A,-3.998,500\nP,B,6.003,500\n"
    closures = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=ENDS).by("CLOSURES", "route")
    assert {route: round(row["f_height"], 6) for route, row in closures.items()} == {"A-P-B": -3, "A-P-A": -4}


def test_a_wrong_sign_and_a_wrong_benchmark_are_named(run):
    field = Field.scattered(1, 20)
    rows, benchmarks = lines(field, 1), field.control()
    benchmarks[1]["height"] += 0.1
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=benchmarks)
    assert result.warnings.startswith("The height of control point K2 does not fit")
    rows[9]["dh"] *= -1
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=field.control(), BLUNDERS=1)
    assert flagged(result) == {(11, "dh")}
    assert "opposite sign" in result.warnings
    assert max(abs(row["height"] - field.points[row["id"]][2]) for row in result.rows("POINTS")) < 0.005


def test_positions_only_put_it_on_the_map(run):
    field = Field.scattered(2)
    benchmarks = [{"id": point["id"], "height": point["height"]} for point in field.control()]
    positions = [{"id": name, "easting": east, "northing": north} for name, (east, north, _) in field.points.items()]
    bare = run("adjustlevelling", OBSERVATIONS=lines(field), BENCHMARKS=benchmarks)
    drawn = run("adjustlevelling", OBSERVATIONS=lines(field), BENCHMARKS=benchmarks, POSITIONS=positions)
    assert not bare.layer("POINTS").isSpatial()
    assert len(bare.rows("POINTS")) == len(field.points)
    assert all(row["xyz"] == [pytest.approx(field.points[row["id"]])] for row in drawn.rows("POINTS"))
    assert all(len(row["xyz"]) > 1 for name in ("RESIDUALS", "CLOSURES") for row in drawn.rows(name))


def test_with_no_lengths_every_line_is_a_kilometre(run):
    rows = "from_id,to_id,dh\nA,P,4\nP,B,6.018\n"
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=ENDS)
    assert [row["sd"] for row in result.rows("RESIDUALS")] == pytest.approx([2, 2])
    with pytest.raises(Refused, match=r"A-P-B misses by -18.0 mm \(allowed 17.0 mm\)"):
        run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=ENDS, ON_EXCEED=1)


def test_what_reaches_no_benchmark_is_named(run):
    rows = "from_id,to_id,dh\nA,P,4\nP,B,6\nX,Y,1\n"
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=ENDS)
    assert set(result.by("POINTS")) == {"A", "P", "B"}
    assert "No height for X, Y" in result.warnings
    assert not result["PASSED"]
    with pytest.raises(Refused, match="holds no height differences"):
        run("adjustlevelling", OBSERVATIONS="from_id,to_id,distance\nA,B,10\n", BENCHMARKS=ENDS)


def test_setups_that_share_one_point_carry_heights_by_their_zenith_angles(run):
    """cos 60° = ½, and over a level 86.6 m curvature and refraction add 0.5 mm, which cancels between equal sights."""
    rows = "from_id,to_id,zenith,slope_dist,hi,ht\nS1,A,120,100,0,1.5\nS1,P,60,100,0,1.5\nS2,P,240,100,0,2\n"
    rows += "S2,B,300,100,0,1.5\n"
    known = "id,height\nA,10\nB,210.5\n"
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=known, ANGLE_UNIT=1)
    heights = [result.by("POINTS")[name]["height"] for name in ("S1", "P")]
    assert heights == pytest.approx([61.4995, 110], abs=1e-4)
    assert result["PASSED"]
    assert "from zenith angles" in result.warnings
