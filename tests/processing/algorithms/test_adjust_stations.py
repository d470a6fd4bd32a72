import math

import numpy as np
import pytest
from drawings import layer_of, line
from headless import SAMPLES
from running import Refused

SECOND = 1 / 3600
BATURIC = """from_id,back_id,to_id,angle
S,A,B,38-15-06
S,A,C,70-20-24
S,A,D,125-42-37
S,B,C,32-05-21
S,B,D,87-27-32
S,C,D,55-22-10
"""
# Direction, horizontal distance and height above the instrument's mark.
TARGETS = {"A": (0.0, 120.0, 4.0), "B": (47.25, 60.0, -9.0), "C": (181.5, 300.0, 1.0), "D": (359.9999, 85.0, 20.0)}


def sighted(target, ht=1.5):
    _, level, up = TARGETS[target]
    return math.degrees(math.atan2(level, up + ht - 1.6)), math.hypot(level, up + ht - 1.6)


def sets(*rounds, station="S", collimation=0.0, index=0.0, heights=()):
    """Error-free rows in two faces. `heights` gives each set's target height."""
    rows = []
    for number, targets in enumerate(rounds):
        ht = heights[number] if heights else 1.5
        for face, order in ((1, targets), (-1, targets[::-1])):
            for target in order:
                zenith, slope = sighted(target, ht)
                swing = face * collimation * SECOND / math.sin(math.radians(zenith))
                rows.append(
                    {
                        "from_id": station,
                        "to_id": target,
                        "setup": number + 1,
                        "direction": (TARGETS[target][0] + 61 * number + 90 * (1 - face) + swing) % 360,
                        "zenith": (face * zenith + index * SECOND) % 360,
                        "slope_dist": slope,
                        "hi": 1.6,
                        "ht": ht,
                        "angle_unit": "deg",
                    }
                )
    return rows


def assert_true_means(result, within=1e-3):
    for target, row in result.by("REDUCED", "to_id").items():
        zenith, slope = sighted(target, row["ht"])
        assert [row["direction"], row["zenith"]] == pytest.approx([TARGETS[target][0], zenith], abs=within * SECOND)
        assert row["slope_dist"] == pytest.approx(slope, abs=1e-6)


def flagged(result):
    return [(row["row"], row["kind"]) for row in result.rows("RESIDUALS") if row["outlier"]]


def test_baturics_six_angles(run):
    result = run("adjuststations", OBSERVATIONS=BATURIC)
    reduced, (station,) = result.rows("REDUCED"), result.rows("STATIONS")
    seconds = [0, (38 * 60 + 15) * 60 + 5.0, (70 * 60 + 20) * 60 + 25.5, (125 * 60 + 42) * 60 + 36.5]
    assert [row["direction"] / SECOND for row in reduced] == pytest.approx(seconds, abs=1e-4)
    assert [row["residual"] for row in result.rows("RESIDUALS")] == pytest.approx([-1, 1.5, -0.5, -0.5, -0.5, 1])
    assert [(round(row["sd_mean"], 2), round(row["weight"], 6)) for row in reduced] == [(0.65, 2)] * 4
    assert (station["dof"], round(station["sd_unit"], 2), result["PASSED"]) == (3, 1.29, True)


def test_an_adjusted_reading_stays_within_the_circle(run):
    book = "from_id,to_id,setup,direction\nS,A,1,0-00-00\nS,B,1,50-00-00\nS,A,2,90-00-00\nS,B,2,140-00-04\n"
    first = run("adjuststations", OBSERVATIONS=book).rows("RESIDUALS")[0]
    # The mean angle is 2″ wider than the first set's, and each of its two readings gives half.
    assert first["adjusted"] == pytest.approx(360 - SECOND, abs=1e-7)


def test_incomplete_sets_at_several_target_heights_give_the_truth_and_the_instruments_errors(run):
    rows = sets("ABCD", "ACD", "BCD", collimation=12, index=-20, heights=(1.5, 2.15, 0.1))
    result = run("adjuststations", OBSERVATIONS=rows)
    (station,) = result.rows("STATIONS")
    assert_true_means(result)
    assert len(result.rows("REDUCED")) == 4
    assert [station[name] for name in ("sets", "dof", "collim", "index_err")] == pytest.approx(
        [3, 4, 12, -20], abs=1e-3
    )


def test_a_reading_in_one_face_is_freed_of_collimation_and_index_error(run):
    rows = [row for row in sets("ABCD", "ABC", collimation=15, index=30) if row["to_id"] != "D" or row["zenith"] > 180]
    assert_true_means(run("adjuststations", OBSERVATIONS=rows), within=0.01)


def test_complete_sets_are_worth_their_number_and_scatter_as_the_textbook_says(run):
    errors = np.random.default_rng(4).normal(0, 3, (5, 4))
    rows = [
        {"from_id": "S", "to_id": name, "setup": k, "direction": TARGETS[name][0] + 30 * k + 1 + errors[k, i] * SECOND}
        for k in range(5)
        for i, name in enumerate("ABC")
    ]
    result = run("adjuststations", OBSERVATIONS=rows, ANGLE_UNIT=1)
    v = errors[:, :3] - errors[:, :3].mean(axis=0)
    scatter = math.sqrt(((v - v.mean(axis=1, keepdims=True)) ** 2).sum() / ((5 - 1) * (3 - 1)))
    assert result.rows("STATIONS")[0]["sd_unit"] == pytest.approx(scatter)
    for row in result.rows("REDUCED"):
        assert (row["weight"], row["sd_mean"], row["sd_angle"]) == pytest.approx((5, scatter / math.sqrt(5), None))


@pytest.mark.parametrize(
    ("column", "error"), [("direction", 60 * SECOND), ("direction", 100), ("zenith", 0.05), ("slope_dist", 1)]
)
def test_one_wrong_reading_is_the_only_one_flagged_and_can_be_removed(run, column, error):
    rows = sets("ABCD", "ABCD", "ABCD", collimation=5)
    rows[9][column] += error
    assert flagged(run("adjuststations", OBSERVATIONS=rows)) == [(11, column)]
    result = run("adjuststations", OBSERVATIONS=rows, BLUNDERS=1)
    assert_true_means(result, within=0.01)
    assert "line 11 (S to B)" in result.warnings
    assert result["PASSED"] is False


def test_a_target_mistaken_in_both_faces_stands_out_and_robust_weights_tame_it(run):
    rows = sets("ABCD", "ABCD", "ABCD")
    for row in (rows[9], rows[14]):
        row["direction"] += 90 * SECOND
    result = run("adjuststations", OBSERVATIONS=rows, BLUNDERS=2)
    assert flagged(result) == [(11, "direction")]
    assert "stands out from the other readings by 90.0″" in result.warnings
    assert_true_means(result, within=0.5)


def test_two_sets_that_disagree_are_both_kept(run):
    rows = sets("ABCD", "ABCD")
    for row in (rows[9], rows[14]):
        row["direction"] += 90 * SECOND
    result = run("adjuststations", OBSERVATIONS=rows, BLUNDERS=1)
    assert flagged(result) == [(3, "direction"), (11, "direction")]
    assert all(row["used"] for row in result.rows("RESIDUALS"))
    assert "nothing tells which is wrong" in result.warnings


def test_a_circle_turned_without_a_new_setup_is_recognised(run):
    rows = [{**row, "setup": ""} for row in sets("ABCD", "ABCD", "ABCD")]
    assert "give each its own setup" in run("adjuststations", OBSERVATIONS=rows).warnings


def test_sets_that_share_no_target_stay_apart_and_one_set_is_unchecked(run):
    result = run("adjuststations", OBSERVATIONS=sets("AB", "CD"))
    assert [(row["setup"], round(row["direction"], 4)) for row in result.rows("REDUCED")] == [
        ("1", 0),
        ("1", 47.25),
        ("2", 0),
        ("2", 178.4999),
    ]
    assert (result.rows("STATIONS")[0]["ok"], result["PASSED"]) == (None, False)


def test_zeniths_to_different_heights_with_no_distance_are_not_averaged(run):
    rows = [{**row, "slope_dist": ""} for row in sets("AB", "AB", heights=(1.5, 2.5))]
    reduced = run("adjuststations", OBSERVATIONS=rows).rows("REDUCED")
    assert [row["zenith"] for row in reduced] == pytest.approx([sighted(row["to_id"], row["ht"])[0] for row in reduced])
    assert sorted(row["direction"] is None for row in reduced) == [False, False, True, True]


def test_a_distance_measured_once_does_not_take_the_directions_weight(run):
    rows = sets("ABC", "ABC", "ABC", "ABC")
    for row in rows[6:]:
        row["slope_dist"] = ""
    first = run("adjuststations", OBSERVATIONS=rows).rows("REDUCED")[0]
    whole = math.sqrt((3 + 0.002 * first["slope_dist"]) ** 2 + 2)
    assert (first["weight"], first["sd_dist"], first["sd_zenith"]) == pytest.approx((4, whole, None))


def test_stated_deviations_are_handed_on(run):
    rows = [{**row, "sd_angle": 2} for row in sets("ABC", "ABC", "ABC", "ABC")]
    assert [row["sd_angle"] for row in run("adjuststations", OBSERVATIONS=rows).rows("REDUCED")] == pytest.approx(
        [1] * 3
    )


def test_a_line_layer_in_gon_gives_lines_in_gon(run):
    shapes = [line((0, 0), end) for end in [(0, 50), (50, 0)] * 2]
    given = layer_of(
        shapes, from_id=["S"] * 4, to_id=list("ABAB"), setup=[1, 1, 2, 2], direction=[390.0, 90.0, 5.0, 105.001]
    )
    second = run("adjuststations", OBSERVATIONS=given, ANGLE_UNIT=2).rows("REDUCED")[1]
    assert (second["direction"], second["angle_unit"]) == (pytest.approx(100.0005), "gon")
    assert [vertex[:2] for vertex in second["xyz"]] == [(0, 0), (50, 0)]


def test_clean_stations_are_seldom_flagged(run):
    random = np.random.default_rng(8)
    rows = [row for number in range(150) for row in sets("ABCD", "ABC", "BCD", station=f"S{number}", collimation=8)]
    for row in rows:
        # A pair of faces is one observation, so each reading has √2 times its deviation.
        for column, sd in (("direction", 5 * SECOND), ("zenith", 10 * SECOND), ("slope_dist", 0.003)):
            row[column] += random.normal(0, sd * math.sqrt(2))
    assert run("adjuststations", OBSERVATIONS=rows)["PASSED"] is True


def test_a_bad_cell_stops_the_run(run):
    with pytest.raises(Refused, match=r"line 3 .*61 minutes"):
        run("adjuststations", OBSERVATIONS=BATURIC.replace("70-20", "70-61"))


def test_the_reduced_sample_gives_the_network_that_the_raw_sets_give(run, tmp_path):
    raw, control = SAMPLES / "stations/observations.csv", SAMPLES / "stations/control.geojson"
    reduced = run("adjuststations", OBSERVATIONS=raw, REDUCED=tmp_path / "reduced.csv")
    given = {"CONTROL": control, "EXCLUDE": "control:S1, control:S2", "SD_CENTRING": 0, "VARIANCE": 1}
    direct, chained = (run("adjustnetwork", OBSERVATIONS=each, **given) for each in (raw, reduced["REDUCED"]))
    assert reduced["PASSED"] is True
    assert not chained.warnings
    for name in ("S1", "S2"):
        one, other = direct.by("POINTS")[name], chained.by("POINTS")[name]
        assert other["xyz"][0] == pytest.approx(one["xyz"][0], abs=3e-4)
        assert other["sd_east"] == pytest.approx(one["sd_east"], rel=0.05)


def test_side_shots_stay_apart_and_change_no_other_mean_or_weight(run):
    rows = sets("ABC", "ABC", "AB")
    both_faces = [{**row, "side_shot": 1, "slope_dist": row["slope_dist"] + 0.5} for row in sets("B")]
    shots = [{**row, "direction": row["direction"] + 1} for row in both_faces] + [{**both_faces[0], "to_id": "N"}]
    plain = run("adjuststations", OBSERVATIONS=rows).rows("REDUCED")
    result = run("adjuststations", OBSERVATIONS=rows + shots)
    reduced = result.rows("REDUCED")
    assert [(row["to_id"], row["side_shot"]) for row in reduced] == [*zip("ABCBN", [None, None, None, 1, 1])]
    for name in ("direction", "slope_dist", "weight"):
        assert [row[name] for row in reduced[:3]] == pytest.approx([row[name] for row in plain], abs=1e-8)
    assert [row["direction"] for row in reduced[3:]] == pytest.approx([48.25, 47.25])
    assert reduced[3]["slope_dist"] == pytest.approx(sighted("B")[1] + 0.5)
    assert result["PASSED"] is True


@pytest.mark.parametrize("backsight", ["A", "R"])
def test_a_reduced_side_shot_is_still_one_in_the_network(run, backsight):
    control = "id,easting,northing\nS,0,0\nA,0,100\nR,0,200\n"
    book = "from_id,back_id,to_id,angle,distance,side_shot\n" + "S,A,B,90-00-00,50,\n" * 2
    book += f"S,{backsight},B,90-00-00,50.4,1\n"
    reduced = run("adjuststations", OBSERVATIONS=book)
    points = run("adjustnetwork", OBSERVATIONS=reduced.layer("REDUCED"), CONTROL=control).by("POINTS")
    assert [points[name]["easting"] for name in ("B", "B (2)")] == pytest.approx([50, 50.4])
    assert points["B (2)"]["role"] == "side_shot"
