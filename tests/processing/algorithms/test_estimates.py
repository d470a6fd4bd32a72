"""ESTIMATE finds the errors that were planted, and agrees with a dense solution."""

import math

import numpy as np
import pytest
from networking import IN_PLANE, PLANE, SD_ANGLE, SD_LENGTH, SECOND, SPACE, Field, flagged
from running import Refused

FIELD = Field.scattered(3, 25, known=5)


def adjusted(run, rows, estimate, control=None, **more):
    return run(
        "adjustnetwork", OBSERVATIONS=rows, CONTROL=control or FIELD.control(), ESTIMATE=estimate, **IN_PLANE, **more
    )


def causes(result, severity="fault"):
    return [row["cause"] for row in result.rows("FINDINGS") if row["severity"] == severity]


def dense_design(rows):
    """At the true points, in standard deviations. Its last columns are the constant and scale."""
    names = [name for name in FIELD.points if name not in FIELD.known]
    count, stations = 2 * len(names), list(FIELD.sights)
    design = np.zeros((len(rows), 2, count + len(stations) + 2))
    for (direction, distance), row in zip(design, rows):
        east, north, _ = np.subtract(FIELD.points[row["to_id"]], FIELD.points[row["from_id"]])
        line = complex(north, east)
        for name, sign in ((row["to_id"], 1), (row["from_id"], -1)):
            for axis, move in enumerate((1j, 1) if name in names else ()):
                change = sign * move / line
                at = 2 * names.index(name) + axis
                direction[at], distance[at] = change.imag, change.real * abs(line)
        direction[count + stations.index(row["from_id"])], distance[-2:] = -1, (1e-3, 1e-6 * abs(line))
    return (design / np.array([[SD_ANGLE * SECOND], [SD_LENGTH / 1000]])).reshape(2 * len(rows), -1)


def test_a_constant_and_a_scale_are_found_with_the_deviations_of_a_dense_solution(run):
    rows = [{**row, "distance": row["distance"] * (1 - 80e-6) + 0.03} for row in FIELD.rows(PLANE)]
    result = adjusted(run, rows, "0,1", VARIANCE=1)
    design, found = dense_design(rows), result.by("ESTIMATES", "name")
    sd = np.sqrt(np.diag(np.linalg.inv(design.T @ design)))[-2:]
    assert [(row["value"], row["sd"], row["unit"], row["signif"]) for row in found.values()] == [
        (pytest.approx(30, abs=0.02), pytest.approx(sd[0], rel=1e-3), "mm", True),
        (pytest.approx(-80, abs=0.02), pytest.approx(sd[1], rel=1e-3), "ppm", True),
    ]
    assert result["PASSED"]
    assert FIELD.largest_error(result) < 1e-5
    assert "Estimates" in result.report


def test_a_blunder_is_named_beside_an_estimated_constant(run):
    rows = [{**row, "distance": row["distance"] + 0.03} for row in FIELD.rows(PLANE, 1)]
    rows[20]["distance"] += 0.2
    result = adjusted(run, rows, [0], BLUNDERS=1)
    assert (causes(result), flagged(result)) == (["distance"], {(22, "distance")})
    assert result.rows("ESTIMATES")[0]["value"] == pytest.approx(30, abs=1.5)


def test_a_scale_that_hides_a_wrong_unit_is_a_caution(run):
    rows = [{**row, "distance": row["distance"] * 1.01} for row in FIELD.rows(PLANE, 1)]
    assert causes(adjusted(run, rows, [1]), "caution") == ["scale"]


@pytest.mark.parametrize(
    ("estimate", "known", "words"),
    [([1], 1, "scale.*two control points"), ([2], 5, "refraction.*zenith"), ([3, 4], 5, "(?s)turn.*vectors.*tilts")],
)
def test_what_the_network_cannot_determine_is_refused_by_name(run, estimate, known, words):
    with pytest.raises(Refused, match=words):
        adjusted(run, FIELD.rows(PLANE, 1), estimate, FIELD.control()[:known])


def test_refraction_is_suggested_and_then_found(run):
    small = Field.scattered(4)
    points = {name: (8 * east, 8 * north, height) for name, (east, north, height) in small.points.items()}
    field = Field(points, small.sights, small.known)
    rows = field.rows(SPACE)
    for row in rows:
        level, up = (row["slope_dist"] * part(math.radians(row["zenith"])) for part in (math.sin, math.cos))
        up -= (1 + 0.9) * level**2 / 12_742_000
        row.update(slope_dist=math.hypot(level, up), zenith=math.degrees(math.atan2(level, up)))
    inputs = {"OBSERVATIONS": rows, "CONTROL": field.control(), "ANGLE_UNIT": 1}
    plain = run("adjustnetwork", **inputs)
    assert causes(plain)[0] == "refraction"
    assert "ESTIMATE" in plain.warnings
    result = run("adjustnetwork", ESTIMATE=[2], **inputs)
    assert result.rows("ESTIMATES")[0]["value"] == pytest.approx(-0.9, abs=0.005)
    assert field.largest_error(result, 3) < 5e-4


def misstated(seed):
    """Directions scatter three times as much as stated, and distances half as much."""
    return [{**row, "sd_angle": SD_ANGLE / 3, "sd_dist": SD_LENGTH * 2} for row in FIELD.rows(PLANE, seed)]


def test_variance_components_are_suggested_and_agree_with_a_dense_solution(run):
    rows = misstated(5)
    assert "direction × " in adjusted(run, rows, []).warnings
    result = adjusted(run, rows, "5")
    exact = FIELD.rows(PLANE)
    errors = [
        np.subtract(*[(row["direction"] * 3600 / SD_ANGLE, row["distance"] * 1000 / SD_LENGTH) for row in pair])
        for pair in zip(rows, exact)
    ]
    # Each circle has another zero in the two tables, which its orientation takes up.
    errors, stations = np.array(errors), np.array([row["from_id"] for row in rows])
    errors[:, 0] -= errors[[np.argmax(stations == name) for name in stations], 0]
    errors[:, 0] = (errors[:, 0] + 1000) % (1_296_000 / SD_ANGLE) - 1000
    factors, design = np.ones(2), dense_design(rows)[:, :-2]
    for _ in range(40):
        scaled = design / np.tile(factors, len(rows))[:, None]
        left = np.eye(len(scaled)) - scaled @ np.linalg.solve(scaled.T @ scaled, scaled.T)
        squares = ((left @ (errors / factors).ravel()) ** 2).reshape(-1, 2).sum(axis=0)
        factors = factors * np.sqrt(squares / np.diag(left).reshape(-1, 2).sum(axis=0))
    helmert = (left**2).reshape(-1, 2, len(rows), 2).sum(axis=(0, 2))
    factors *= (3, 0.5)
    found = result.rows("ESTIMATES")
    assert [(row["name"], row["signif"]) for row in found] == [("sd_direction", True), ("sd_distance", True)]
    assert [row["value"] for row in found] == pytest.approx(factors, rel=5e-3)
    assert [row["sd"] for row in found] == pytest.approx(
        factors * np.sqrt(np.diag(np.linalg.inv(helmert)) / 2), rel=0.05
    )
    assert result["PASSED"]


@pytest.mark.parametrize("blunder", [0.025, 40.0])
def test_a_blunder_does_not_inflate_a_variance_component(run, blunder):
    rows = misstated(5)
    rows[20]["distance"] += blunder
    result = adjusted(run, rows, [5])
    assert flagged(result) == {(22, "distance")}
    assert [row["value"] for row in result.rows("ESTIMATES")] == pytest.approx([3, 0.5], rel=0.2)


def test_the_precision_of_levelling_needs_redundancy(run):
    rows = [{**row, "sd_dh": SD_LENGTH / 2} for row in FIELD.rows(("dh",), 2)]
    result = run("adjustlevelling", OBSERVATIONS=rows, BENCHMARKS=FIELD.control(), ESTIMATE=[5])
    assert [(row["name"], row["value"]) for row in result.rows("ESTIMATES")] == [("sd_dh", pytest.approx(2, rel=0.2))]
    with pytest.raises(Refused, match="precision of each kind.*10 spare"):
        run("adjustlevelling", OBSERVATIONS=rows[:9], BENCHMARKS=FIELD.control(), ESTIMATE=[5])
