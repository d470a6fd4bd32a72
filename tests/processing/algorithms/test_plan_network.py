import math

import numpy as np
import pytest
from drawings import lines_of, points_of
from headless import SAMPLES
from running import Refused

SECOND = math.radians(1 / 3600)
ANGLE_ERROR = 5 * math.sqrt(2) * SECOND
EXACT = {"SD_CENTRING": 0, "SD_PPM": 0}


def along(*east):
    return [(value, 0) for value in east]


def linked(run, *east, **given):
    """A straight traverse with an orientation point beyond each end."""
    path = along(east[0] - 900, *east, east[-1] + 900)
    control = points_of(O=path[0], A=path[1], B=path[-2], Q=path[-1])
    return run("plannetwork", LINES=lines_of(path), CONTROL=control, **given)


def broken(result, layer):
    return [row.get("distance", row.get("id")) for row in result.rows(layer) if row["ok"] is False]


@pytest.mark.parametrize("n", [1, 2, 6, 15])
def test_the_errors_at_the_end_of_a_straight_open_traverse(run, n):
    path = along(-450, *range(0, 200 * n + 1, 200))
    result = run("plannetwork", LINES=lines_of(path), CONTROL=points_of(O=path[0], A=path[1]), **EXACT)
    end, (traverse,) = result.by("POINTS")[f"P{n}"], result.rows("TRAVERSES")
    assert end["sd_north"] == pytest.approx(1000 * ANGLE_ERROR * 200 * math.sqrt(n * (n + 1) * (2 * n + 1) / 6))
    assert end["sd_east"] == pytest.approx(3 * math.sqrt(n))
    assert result.by("ELLIPSES")[f"P{n}"]["ell_a"] == pytest.approx(end["sd_north"] * 2.4477, rel=1e-4)
    assert (traverse["kind"], traverse["f_linear"], traverse["ok"]) == ("open", None, False if n > 2 else None)
    assert (broken(result, "POINTS"), result["PASSED"]) == ([f"P{n}"], False)


def test_the_misclosures_of_a_straight_linked_traverse(run):
    result = linked(run, *range(0, 1201, 200), **EXACT)
    (traverse,), n = result.rows("TRAVERSES"), 6
    across = ANGLE_ERROR * 200 * math.sqrt(n * (n + 1) * (n + 2) / 12)
    assert traverse["f_angle"] == pytest.approx(ANGLE_ERROR * math.sqrt(n + 1) / SECOND)
    assert traverse["f_linear"] == pytest.approx(1000 * math.hypot(across, 0.003 * math.sqrt(n)))
    assert (traverse["kind"], result["PASSED"], result.warnings) == ("linked", True, "")


@pytest.mark.parametrize("kind", ["linked", "one_orientation", "no_orientation", "loop"])
def test_expected_misclosures_are_those_of_simulated_surveys(run, kind):
    random, count, copies = np.random.default_rng(5), 4, 400
    path = [(0, 0), (150, 110), (330, 60), (420, -120), (0, 0) if kind == "loop" else (640, -60)]
    before = [] if kind == "no_orientation" else [(-500, 400)]
    after = {"linked": [(1300, 300)], "loop": before}.get(kind, [])
    route = [*before, *path, *after]
    known = {f"K{route.index(place)}": place for place in [*before, path[0], path[-1], *after]}
    (planned,) = run("plannetwork", LINES=lines_of(route), CONTROL=points_of(**known), **EXACT).rows("TRAVERSES")

    steps, rows, control = np.diff([complex(north, east) for east, north in route]), [], []
    for copy in range(copies):
        control += [{"id": f"{name}/{copy}", "easting": e, "northing": n} for name, (e, n) in known.items()]
        for at, place in enumerate(route):
            row = {"traverse": copy, "id": f"{'K' if place in known.values() else 'N'}{route.index(place)}/{copy}"}
            if 0 < at < len(steps):
                row["angle"] = math.degrees(np.angle(-steps[at] / steps[at - 1]) + random.normal(0, ANGLE_ERROR)) % 360
            if len(before) <= at < len(before) + count:
                row["distance"] = abs(steps[at]) + random.normal(0, 0.003)
            rows.append(row)
    surveyed = run("adjusttraverses", OBSERVATIONS=rows, CONTROL=control, ANGLE_UNIT=1, REPORT=None).rows("TRAVERSES")
    assert {row["kind"] for row in surveyed} == {planned["kind"]} == {kind}
    for name in ("f_linear", "f_angle") if after else ("f_linear",):
        # 400 samples give a root mean square to 3.5 percent.
        assert planned[name] == pytest.approx(math.sqrt(np.mean([row[name] ** 2 for row in surveyed])), rel=0.1)


def test_leg_rules_hold_at_their_limits_and_can_be_changed(run):
    assert broken(linked(run, 0, 50, 200, 600, 1100), "LEGS") == []
    assert broken(linked(run, 0, 49, 149, 400, 901), "LEGS") == [49, 501]
    assert broken(linked(run, 0, 200, 400, 460, 560), "LEGS") == [200, 60]
    assert linked(run, 0, 30, 630, SHORTEST_LEG=30, LONGEST_LEG=600, LEG_RATIO=20)["PASSED"] is True


def test_a_bent_traverse_and_a_poor_instrument_are_flagged(run):
    given = {"LINES": lines_of([(0, 0), (100, 200), (300, 0)]), "CONTROL": points_of(A=(0, 0), B=(300, 0))}
    assert "1.69 times as long as its chord" in run("plannetwork", **given).warnings
    assert run("plannetwork", DETOUR=2, **given)["PASSED"] is True
    result = linked(run, 0, 200, 400, TOLERANCE=5)
    assert ("it may miss by" in result.warnings, result["PASSED"]) == (True, False)


def test_routes_that_control_does_not_hold_get_no_precision(run):
    drawn = lines_of(along(0, 200, 400), [(0, 900), (200, 900), (100, 1050), (0, 900)], [(900, 900), (1100, 900)])
    result = run("plannetwork", LINES=drawn, CONTROL=points_of(A=(0, 0), B=(400, 0), C=(0, 900), D=(1103, 900)))
    assert [name for name, row in result.by("POINTS").items() if row["ell_a"]] == list(result.by("ELLIPSES")) == ["P1"]
    for words in ("Nothing orients it", "It reaches no control", "3.000 m from D"):
        assert words in result.warnings
    assert result["PASSED"] is False


def test_an_open_spur_neither_cuts_nor_orients_the_traverse_that_it_leaves(run):
    route, control = along(-900, 0, 200, 400, 600), points_of(O=(-900, 0), A=(0, 0), B=(600, 0))
    (alone,) = run("plannetwork", LINES=lines_of(route), CONTROL=control).rows("TRAVERSES")
    drawn = lines_of(route, [(200, 0), (200, 150), (200, 300), (200, 450)])
    main, spur = run("plannetwork", LINES=drawn, CONTROL=control).rows("TRAVERSES")
    assert (main["kind"], main["f_angle"], main["f_linear"]) == ("one_orientation", None, alone["f_linear"])
    assert (spur["kind"], spur["from_id"], "3 (allowed 2)" in spur["notes"]) == ("open", "P1", True)


def test_a_branch_that_just_misses_a_station_is_told_so(run):
    drawn = lines_of(along(0, 200, 400), [(200, 400), (200, 200), (203, 4)])
    given = {"LINES": drawn, "CONTROL": points_of(A=(0, 0), B=(400, 0), C=(200, 400))}
    assert "P3 is 5.000 m from P1" in run("plannetwork", **given).warnings
    assert run("plannetwork", SNAP=6, **given)["PASSED"] is True


def test_the_prediction_is_what_a_network_adjustment_then_states(run):
    control = SAMPLES / "plan/control.geojson"
    plan = run("plannetwork", LINES=SAMPLES / "plan/lines.geojson", CONTROL=control)
    rows = []
    for leg in plan.rows("LEGS"):
        start, end, distance = leg["from_id"], leg["to_id"], leg["distance"] if leg["traverse"] else ""
        rows.append({"from_id": start, "to_id": end, "direction": leg["azimuth"], "distance": distance})
        rows.append({"from_id": end, "to_id": start, "direction": (leg["azimuth"] + 180) % 360})
    given = {"OBSERVATIONS": rows, "CONTROL": plan.layer("POINTS"), "ANGLE_UNIT": 1, "REDUCTIONS": 1, "VARIANCE": 1}
    adjusted = run("adjustnetwork", **given).by("POINTS")
    for name, planned in plan.by("POINTS").items():
        for field in ("easting", "northing", "ell_a", "ell_b") if planned["role"] == "free" else ():
            assert adjusted[name][field] == pytest.approx(planned[field], abs=1e-3)


def test_nothing_but_loose_routes_still_gets_its_rules_checked(run):
    result = run("plannetwork", LINES=lines_of(along(0, 20, 400)), CONTROL=points_of(A=(0, 5000)))
    assert (broken(result, "LEGS"), result.rows("ELLIPSES")) == ([20, 380], [])
    assert "no route meets the control" in result["VERDICT"]


def test_weighted_control_adds_its_error(run):
    control = "id,easting,northing,sd_east,sd_north\nA,0,0,10,10\nB,400,0,10,10\n"
    result = run("plannetwork", LINES=lines_of(along(0, 200, 400)), CONTROL=control, **EXACT)
    assert result.by("POINTS")["P1"]["sd_east"] == pytest.approx(math.sqrt((10**2 + 3**2) / 2))


def test_a_plan_with_no_new_point_is_refused(run):
    with pytest.raises(Refused, match="no leg to a new point"):
        run("plannetwork", LINES=lines_of(along(0, 400)), CONTROL=points_of(A=(0, 0), B=(400, 0)))


def test_the_sample_passes(run):
    result = run("plannetwork", LINES=SAMPLES / "plan/lines.geojson", CONTROL=SAMPLES / "plan/control.geojson")
    assert (result["PASSED"], len(result.rows("TRAVERSES")), len(result.rows("ELLIPSES"))) == (True, 3, 8)
