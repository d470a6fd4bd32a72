import cmath
import math
import re

import numpy as np
import pytest
from headless import SAMPLES
from running import Refused

SECOND = 1 / 3600
EXACT = {"FROM_ID": "A", "TO_ID": "B", "ANGLE_UNIT": 1, "SD_CENTRING": 0}
RHOMBUS = {"A": "MN", "M": "ANB", "N": "AMB", "B": "MN"}


def azimuth(places, start, end):
    return math.degrees(math.atan2(places[end][0] - places[start][0], places[end][1] - places[start][1]))


def zero(station):
    return 37.0 * sum(map(ord, station)) % 360


def true_reading(places, start, end):
    return (azimuth(places, start, end) - zero(start)) % 360


def observed(places, sights, legs=()):
    return [
        {
            "from_id": start,
            "to_id": end,
            "direction": true_reading(places, start, end),
            "distance": math.dist(places[start], places[end]) if (start, end) in legs else "",
        }
        for start, targets in sights.items()
        for end in targets
    ]


def ray(*vertices):
    names = ["A", *map(str, range(1, len(vertices) - 1)), "B"]
    sights = {name: names[max(at - 1, 0) : at] + names[at + 1 : at + 2] for at, name in enumerate(names)}
    return dict(zip(names, vertices)), sights, list(zip(names, names[1:]))


def straight(legs):
    return observed(*ray(*((300 * step, 400 * step) for step in range(legs + 1))))


def assert_true(result, places):
    rows = result.rows("DIRECTIONS")
    assert [(row["from_id"], row["to_id"]) for row in rows] == [("A", "B"), ("B", "A")]
    for row in rows:
        assert row["direction"] == pytest.approx(true_reading(places, row["from_id"], row["to_id"]), abs=1e-3 * SECOND)


@pytest.mark.parametrize(
    ("legs", "kerl", "bremen", "rhine"),
    [(2, 0.667, 0.85, 0.97), (3, 0.474, 0.72, 0.93), (4, 0.364, 0.62, 0.89), (5, 0.294, 0.54, 0.86)],
)
def test_kerls_and_pinkwarts_weights_of_a_straight_ray(run, legs, kerl, bremen, rhine):
    for share, printed in ((1, kerl), (0.35, bremen), (0.068, rhine)):
        for row in run("indirectdirection", OBSERVATIONS=straight(legs), ERROR_SHARE=share, **EXACT).rows("DIRECTIONS"):
            assert row["weight"] == pytest.approx(printed, abs=0.005)
            assert row["sd_mean"] == pytest.approx(5 * math.sqrt((2 * legs**2 + 1) / (3 * legs)))
            assert (row["legs"], row["ok"]) == (legs, True)


@pytest.mark.parametrize("seed", range(4))
def test_a_broken_ray_gives_the_truth_in_any_order_but_is_unchecked(run, seed):
    random = np.random.default_rng(seed)
    places, sights, legs = ray(*np.cumsum(random.uniform((200, -150), (500, 150), (5, 2)), axis=0))
    places["R"], sights["A"] = (-900, 900), ["R", *sights["A"]]
    result = run("indirectdirection", OBSERVATIONS=list(random.permutation(observed(places, sights, legs))), **EXACT)
    assert_true(result, places)
    assert result["PASSED"] is False


def test_a_second_set_checks_a_ray_and_legs_measured_both_ways_do_not(run):
    places, sights, legs = ray((0, 0), (500, 40), (1000, 0))
    rows = observed(places, sights, [*legs, *(leg[::-1] for leg in legs)])
    assert run("indirectdirection", OBSERVATIONS=rows, **EXACT)["PASSED"] is False
    twice = [{**row, "setup": setup} for setup in "12" for row in rows]
    assert run("indirectdirection", OBSERVATIONS=twice, **EXACT)["PASSED"] is True


@pytest.mark.parametrize("width", [400, 60, 8])
def test_a_rhombus_needs_no_distance_and_meets_the_sine_rule(run, width):
    places = {"A": (0, 0), "B": (2000, 0), "M": (800, width), "N": (800 + width / 5, -0.7 * width)}
    rows = observed(places, RHOMBUS)
    result = run("indirectdirection", OBSERVATIONS=rows, **EXACT)
    read = {(row["from_id"], row["to_id"]): math.radians(row["direction"]) for row in rows}

    def angle(at, start, end):
        return abs(cmath.phase(cmath.rect(1, read[at, end] - read[at, start])))

    a, b = (math.sin(angle("N", end, "M")) / math.sin(angle(end, "M", "N")) for end in "AB")
    deflection = math.pi - angle("M", "A", "B")
    at_a = math.atan(b * math.sin(deflection) / (a + b * math.cos(deflection)))
    assert result.rows("DIRECTIONS")[0]["direction"] == pytest.approx(
        math.degrees(read["A", "M"] + at_a) % 360, abs=1e-7
    )
    assert result["PASSED"] is True


def test_a_rhombus_whose_angles_do_not_sum_fails(run):
    rows = observed({"A": (0, 0), "B": (2000, 0), "M": (800, 400), "N": (900, -300)}, RHOMBUS)
    rows[0]["direction"] += 120 * SECOND
    result = run("indirectdirection", OBSERVATIONS=rows, **EXACT)
    assert "does not close" in result.warnings
    assert (result["PASSED"], result.rows("DIRECTIONS")[0]["ok"]) == (False, False)


def test_a_lateral_point_shares_the_polygons_misclosure_equally_among_its_angles(run):
    places, sights, legs = ray((0, 0), (480, 60), (950, 20), (1400, 90))
    places["L"], sights["L"] = (700, -600), "AB"
    sights["A"].append("L")
    sights["B"].append("L")
    rows = observed(places, sights, legs)
    assert_true(run("indirectdirection", OBSERVATIONS=rows, **EXACT), places)
    rows[-1]["direction"] += 10 * SECOND
    result = run("indirectdirection", OBSERVATIONS=rows, **EXACT)
    # Five angles take 2″ each, or 1″ for each reading, and the ray is then run from A.
    legs = np.diff([complex(north, east) for east, north in list(places.values())[:4]])
    turned = legs * np.exp(1j * np.radians(np.array([1, 3, 5]) * SECOND))
    change = math.degrees(cmath.phase(turned.sum() / legs.sum()))
    found = result.rows("DIRECTIONS")[0]
    assert found["direction"] == pytest.approx(true_reading(places, "A", "B") + change, abs=1e-3 * SECOND)
    assert (found["legs"], result["PASSED"]) == (3, True)


def test_the_stated_deviation_is_the_scatter_of_the_closed_form(run):
    places, sights, legs = ray((0, 0), (100, 90), (260, 40), (330, 150))
    row = run("indirectdirection", OBSERVATIONS=observed(places, sights, legs), SD_DISTANCE=8, SD_PPM=0, **EXACT).rows(
        "DIRECTIONS"
    )[0]
    random, steps = np.random.default_rng(2), np.diff([complex(north, east) for east, north in places.values()])
    turns = np.cumsum(random.normal(0, np.radians(5 * SECOND) * np.sqrt([1, 2, 2]), (40_000, 3)), axis=1)
    ends = (steps * (1 + random.normal(0, 0.008, turns.shape) / abs(steps)) * np.exp(1j * turns)).sum(axis=1)
    assert row["sd_mean"] == pytest.approx(np.degrees(np.angle(ends).std()) / SECOND, rel=0.015)
    assert (row["ok"], "a ninth" in row["notes"]) == (False, True)


def test_a_ray_of_more_than_seven_points_is_flagged(run):
    assert run("indirectdirection", OBSERVATIONS=straight(6), **EXACT).rows("DIRECTIONS")[0]["ok"] is True
    result = run("indirectdirection", OBSERVATIONS=straight(7), **EXACT)
    assert (result.rows("DIRECTIONS")[0]["ok"], "8 points" in result.warnings) == (False, True)


def test_a_traverse_sheet_gives_angles_from_its_orientation_points(run):
    sheet = "id,angle,distance\nR,,\nA,120-00-00,500\n1,182-00-00,500\nB,90-00-00,\nQ,,\n"
    at_a, at_b = run("indirectdirection", OBSERVATIONS=sheet, **EXACT).rows("DIRECTIONS")
    assert (at_a["back_id"], at_a["angle"], at_a["direction"]) == ("R", pytest.approx(121), None)
    assert (at_b["back_id"], at_b["angle"]) == ("Q", pytest.approx(269))
    # One angle, and half of another.
    assert at_a["weight"] == pytest.approx(1 / 1.25, abs=1e-3)


def test_slope_distances_are_levelled(run):
    places, sights, legs = ray((0, 0), (300, 100), (700, 0))
    rows = observed(places, sights, legs)
    rows[0].update(slope_dist=rows[0]["distance"] / math.sin(math.radians(70)), zenith=70, distance="")
    assert_true(run("indirectdirection", OBSERVATIONS=rows, **EXACT), places)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"TO_ID": "Z"}, 'no point "Z"'),
        ({"TO_ID": "A"}, "two different points"),
        ({"EXCLUDE": "4:distance"}, "length of each leg"),
        ({"EXCLUDE": "3"}, "angle at each"),
        ({"EXCLUDE": "4, 5"}, "No chain of sights"),
    ],
)
def test_what_cannot_be_derived_is_refused(run, change, message):
    with pytest.raises(Refused, match=message):
        run(
            "indirectdirection",
            OBSERVATIONS=observed(*ray((0, 0), (300, 90), (600, -40), (900, 0))),
            **{**EXACT, **change},
        )


def test_a_network_uses_the_rows_with_their_weight(run):
    places, sights, legs = ray((0, 0), (500, 0), (1000, 0), (1500, 0))
    places.update(R=(-500, 900), Q=(900, -1200))
    derived = run("indirectdirection", OBSERVATIONS=observed(places, sights, legs), **EXACT).rows("DIRECTIONS")
    added = [{name: value for name, value in row.items() if name != "xyz"} for row in derived]
    network = observed(places, {"A": "RQ", "Q": "AB", "B": "Q"})
    control = [{"id": name, "easting": places[name][0], "northing": places[name][1]} for name in "ARQ"]
    result = run("adjustnetwork", OBSERVATIONS=network + added, CONTROL=control, ANGLE_UNIT=1, SD_CENTRING=0)
    deviations = {row["from_id"] + row["to_id"]: row["sd"] for row in result.rows("RESIDUALS")}
    assert [deviations[sight] for sight in ("AB", "BA", "AR")] == pytest.approx([5 * math.sqrt(19 / 9)] * 2 + [5])
    # Without them, B has one ray and no position.
    assert result.by("POINTS")["B"]["xyz"][0][:2] == pytest.approx(places["B"], abs=1e-5)
    assert "not used" not in result.warnings


def figure_and_network():
    places = {"A": (0, 0), "B": (2000, 0), "M": (800, 400), "N": (900, -300), "R": (-500, 900), "Q": (900, -1500)}
    figure = observed(places, {**RHOMBUS, "A": "RMN"})
    network = observed(places, {"A": "RQM", "Q": "AB", "B": "Q", "M": "AN"}, [("A", "Q")])
    return places, figure, network


def test_the_combined_layer_is_adjusted_with_nothing_to_set(run):
    places, figure, network = figure_and_network()
    for row in (*figure, *network):
        row["direction"] /= 0.9
    local_names = {"from_id": "stajalište", "to_id": "vizura", "direction": "pravac", "distance": "duljina"}
    network = [{local_names[name]: value for name, value in row.items()} for row in network]
    given = {**EXACT, "ANGLE_UNIT": 2, "DISTANCE_UNIT": 1}
    derived = run("indirectdirection", OBSERVATIONS=figure, NETWORK=network, **given)
    control = [{"id": name, "easting": places[name][0], "northing": places[name][1]} for name in "AR"]
    result = run("adjustnetwork", OBSERVATIONS=derived.layer("COMBINED"), CONTROL=control, SD_CENTRING=0)
    assert result.by("POINTS")["B"]["xyz"][0][:2] == pytest.approx(places["B"], abs=1e-4)
    used = {row["from_id"] + row["to_id"]: row["sd"] for row in result.rows("RESIDUALS") if row["kind"] == "direction"}
    assert set(used) == {"AR", "AQ", "QA", "QB", "BQ", "AB", "BA"}
    assert [used["AB"], used["BA"]] == pytest.approx([row["sd_mean"] for row in derived.rows("DIRECTIONS")])
    assert derived["PASSED"] is True


def test_with_no_network_the_figures_own_table_is_combined(run):
    sheet = "id,angle,distance\nR,,\nA,120-00-00,500\n1,182-00-00,500\nB,90-00-00,70\nQ,,\n"
    rows = run("indirectdirection", OBSERVATIONS=sheet, **EXACT).rows("COMBINED")
    assert [(row["back_id"], row["from_id"], row["to_id"], row["distance"]) for row in rows] == [
        (None, "B", "Q", 70),
        ("R", "A", "B", None),
        ("Q", "B", "A", None),
    ]


@pytest.mark.parametrize(
    ("change", "message"), [({"direction": 0.0}, "is turned by"), ({"setup": "2"}, "no direction at A")]
)
def test_a_network_read_on_another_circle_does_not_pass(run, change, message):
    _, figure, network = figure_and_network()
    network = [{**row, **change} if row["from_id"] == "A" else row for row in network]
    result = run("indirectdirection", OBSERVATIONS=figure, NETWORK=network, **EXACT)
    assert (message in result.warnings, result["PASSED"]) == (True, False)


def test_the_sample_passes_and_is_drawn_on_its_control(run):
    folder = SAMPLES / "indirect"
    result = run(
        "indirectdirection",
        OBSERVATIONS=folder / "observations.csv",
        CONTROL=folder / "control.geojson",
        FROM_ID="A",
        TO_ID="B",
    )
    assert result["PASSED"] is True
    assert len(result.rows("DIRECTIONS")[0]["xyz"]) == 2
    assert "A, 1, 2, B" in result.report


def test_the_report_gives_the_share_of_tolerance_in_percent(run):
    rows = observed({"A": (0, 0), "B": (2000, 0), "M": (800, 400), "N": (900, -300)}, RHOMBUS)
    rows[0]["direction"] += 120 * SECOND
    result = run("indirectdirection", OBSERVATIONS=rows, **EXACT)
    shares = [int(share) for share in re.findall(r">(\d+) %</td>", result.report)]
    assert len(shares) == len(rows)
    assert shares == sorted(shares, reverse=True)
    assert shares[0] > 100


def test_the_combined_network_keeps_its_side_shots_marked(run):
    shot = {"from_id": "A", "to_id": "X", "direction": 12, "distance": 30, "side_shot": 1}
    combined = run("indirectdirection", OBSERVATIONS=[*straight(2), shot], **EXACT).rows("COMBINED")
    assert [(row["to_id"], row["side_shot"]) for row in combined] == [("X", 1), ("B", None), ("A", None)]
