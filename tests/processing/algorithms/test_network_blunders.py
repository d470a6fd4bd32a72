"""traverse:adjustnetwork points at what was planted."""

import pytest
from networking import IN_PLANE, PLANE, SPACE, Field, flagged
from running import Refused

FLAG, REMOVE, ROBUST = 0, 1, 2


def adjusted(run, field, rows, control=None, **settings):
    return run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control or field.control(), **{**IN_PLANE, **settings})


@pytest.mark.parametrize("variance", [0, 1])
@pytest.mark.parametrize(("kind", "size"), [("direction", 0.02), ("slope_dist", 0.4), ("zenith", -0.05)])
def test_only_the_blunder_is_flagged(run, kind, size, variance):
    field = Field.scattered(1)
    rows = field.rows(SPACE, 1)
    clean = adjusted(run, field, rows)
    rows[20][kind] += size
    result = adjusted(run, field, rows, VARIANCE=variance)
    assert flagged(result) == {(22, kind)}
    assert (result["OUTLIERS"], result["DOF"], result["PASSED"]) == (1, clean["DOF"], False)
    assert result.warnings.startswith("observations.csv, line 22 ")
    assert ("too large" if size > 0 else "too small") in result.warnings
    assert [row["row"] for row in result.rows("RESIDUALS") if (row["share"] or 0) > 1] == [22]


@pytest.mark.parametrize(("choice", "unused"), [(REMOVE, 3), (ROBUST, 0)])
def test_treated_blunders_leave_the_result_of_leaving_them_out(run, choice, unused):
    field = Field.scattered(2, 16)
    rows = field.rows(PLANE, 2)
    for at in (5, 30, 55):
        rows[at]["distance"] += 0.3
    result = adjusted(run, field, rows, BLUNDERS=choice)
    without = adjusted(run, field, rows, EXCLUDE="7:distance, 32:distance, 57:distance")
    assert flagged(result) == {(7, "distance"), (32, "distance"), (57, "distance")}
    assert sum(not row["used"] for row in result.rows("RESIDUALS")) == unused
    assert (result["PASSED"], without["PASSED"]) == (False, True)
    for name, point in without.by("POINTS").items():
        assert result.by("POINTS")[name]["xyz"][0][:2] == pytest.approx(point["xyz"][0][:2], abs=1e-5)


def test_equal_blunders_do_not_hide_each_other_from_pope_s_test(run):
    field = Field.scattered(3, 7, 3, 3)
    rows = field.rows(PLANE, 3)
    planted = {(at + 2, "distance") for at in (0, 8, 13, 19)}
    for row, kind in planted:
        rows[row - 2][kind] += 0.1
    result = adjusted(run, field, rows)
    assert 30 <= result["DOF"] < 45
    assert flagged(result) == planted


@pytest.mark.parametrize("count", [12, 150])
def test_a_wrong_id_is_corrected_and_bends_nothing(run, count):
    field = Field.scattered(4, count)
    rows = field.rows(PLANE, 4)
    meant = rows[25]["to_id"]
    rows[25]["to_id"] = next(
        name for name in field.points if name not in [rows[25]["from_id"], *field.sights[rows[25]["from_id"]]]
    )
    result = adjusted(run, field, rows)
    assert flagged(result) == {(27, "direction"), (27, "distance")}
    assert f"should read {meant}:" in result.warnings
    assert field.largest_error(result) < 0.03


def test_a_reading_in_the_other_face_is_named(run):
    field = Field.scattered(5)
    rows = field.rows(PLANE, 5)
    rows[0]["direction"] = (rows[0]["direction"] + 180) % 360
    result = adjusted(run, field, rows)
    assert flagged(result) == {(2, "direction")}
    assert "half a circle" in result.warnings


@pytest.mark.parametrize(("shift", "choice", "released"), [(0.1, FLAG, False), (0.1, REMOVE, True), (500, FLAG, True)])
def test_a_wrong_control_point_is_named(run, shift, choice, released):
    field = Field.scattered(6)
    control = field.control()
    control[2]["northing"] += shift
    result = adjusted(run, field, field.rows(PLANE, 6), control, BLUNDERS=choice)
    assert result.warnings.startswith("Control point K3 does not fit")
    assert (field.largest_error(result) < 0.01) is released
    assert result.by("POINTS")["K3"]["role"] == ("adjusted" if released else "fixed")
    assert all("K3" in (row["from_id"], row["to_id"]) for row in result.rows("RESIDUALS") if row["outlier"])
    assert result["OUTLIERS"] > 0
    assert adjusted(run, field, field.rows(PLANE, 6), control, EXCLUDE="control:K3")["PASSED"]


@pytest.mark.parametrize("known", [3, 4])
def test_swapped_control_is_named(run, known):
    field = Field.scattered(7, known=known)
    control = field.control()
    control[0]["id"], control[1]["id"] = "K2", "K1"
    try:
        told = adjusted(run, field, field.rows(PLANE, 7), control).warnings
    except Refused as refusal:
        told = str(refusal)
    assert told.startswith("It closes if the control points K1 and K2 swap their ids")


def test_observations_that_cannot_be_told_apart_are_all_named(run):
    rows = "from_id,back_id,to_id,angle,distance\nA,O,P,180,100\nP,A,Q,180,100.3\nQ,P,B,180,100\nB,Q,Z,180,\n"
    control = "id,easting,northing\nO,-500,0\nA,0,0\nB,300,0\nZ,800,0\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, ANGLE_UNIT=1)
    assert flagged(result) == {(2, "distance"), (3, "distance"), (4, "distance")}
    assert "cannot tell it from" in result.warnings


def test_a_misread_unit_is_named(run):
    field = Field.scattered(8)
    rows = [{**row, "direction": row["direction"] / 0.9} for row in field.rows(PLANE, 8) if row["direction"] < 320]
    with pytest.raises(Refused, match=r"close when read as: Gon"):
        adjusted(run, field, rows, ANGLE_UNIT=0)
    try:
        told = adjusted(run, field, rows).warnings
    except Refused as refusal:
        told = str(refusal)
    assert "closes if the angles are read as: Gon" in told


def test_a_run_that_cannot_converge_names_what_fits_worst(run):
    """Two rays that part: the point runs away along them."""
    rows = "from_id,to_id,azimuth\nA,P,350\nB,P,10\n"
    control = "id,easting,northing,role\nA,0,0,\nB,100,0,\nP,50,500,free\n"
    # Far away the rays are parallel, and each misses by half of the 20° between them.
    with pytest.raises(Refused, match=r"(?s)does not converge.*line 2 \(A to P\): the azimuth misses by (10°00|9°59)"):
        run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, ANGLE_UNIT=1)


@pytest.mark.parametrize(("kind", "values"), [("azimuth", (350, 10)), ("distance", (40, 40))])
def test_a_point_whose_loci_never_meet_does_not_stop_the_rest(run, kind, values):
    rows = [{"from_id": station, "to_id": "X", kind: value} for station, value in zip("AB", values)]
    rows += [{"from_id": s, "to_id": "P", "azimuth": a, "distance": 5000**0.5} for s, a in (("A", 45), ("B", 315))]
    control = "id,easting,northing,role\nA,0,0,\nB,100,0,\nX,50,60,free\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, **IN_PLANE)
    points = result.by("POINTS")
    assert (set(points), result["DOF"], result["PASSED"]) == ({"A", "B", "P"}, 2, False)
    assert (points["P"]["easting"], points["P"]["northing"]) == pytest.approx((50, 50), abs=1e-6)
    assert "Point X cannot be placed" in result.warnings
    assert "from A, B do not meet" in result.warnings


@pytest.mark.parametrize("at_once", [True, False])
def test_a_circle_set_anew_with_no_setup_column_is_named(run, at_once):
    field = Field.scattered(2)
    rows, again = field.rows(PLANE, 2), [row for row in field.rows(PLANE, 3) if row["from_id"] == "P7"]
    place = max(at for at, row in enumerate(rows) if row["from_id"] == "P7") + 1 if at_once else len(rows)
    result = adjusted(run, field, rows[:place] + again + rows[place:], BLUNDERS=REMOVE)
    assert result.warnings.startswith("It closes if the circle was set anew between the sets or visits at: P7. ")
    assert all(row["used"] for row in result.rows("RESIDUALS"))


def test_one_wrong_reading_in_a_second_set_is_not_taken_for_a_turned_circle(run):
    field = Field.scattered(2)
    rows = field.rows(PLANE, 2)
    rows += [dict(row) for row in rows if row["from_id"] == "P7"]
    rows[-2]["direction"] = (rows[-2]["direction"] + 10) % 360
    result = adjusted(run, field, rows)
    assert flagged(result) == {(len(rows), "direction")}
    assert "set anew" not in result.warnings


def test_a_wrong_target_height_and_a_zenith_that_only_levels_are_pointed_at(run):
    field = Field.scattered(1)
    rows = field.rows(SPACE)
    rows[20]["ht"] += 0.5
    assert "the target height is about 500.0 mm too large" in adjusted(run, field, rows).warnings
    rows[20]["zenith"] += 3
    warnings = adjusted(run, field, rows, DIMENSION=1).warnings
    assert warnings.startswith("observations.csv, line 22 ")
    assert "Check the zenith angle" in warnings


def test_a_small_error_in_a_vertical_tape_is_only_flagged(run):
    field = Field.scattered(1)
    east, north, height = field.points["K1"]
    field.points["TOP"] = (east + 0.05, north, height + 30)
    for station in ("K2", "K3", "K4"):
        field.sights[station].append("TOP")
    rows = [*field.rows(SPACE, 1), {"from_id": "K1", "to_id": "TOP", "slope_dist": 30.04, "hi": 0, "ht": 0}]
    result = adjusted(run, field, rows)
    assert flagged(result) == {(len(rows) + 1, "slope_dist")}
    assert all(row["used"] for row in result.rows("RESIDUALS"))


def test_too_good_a_stated_precision_blames_no_row(run):
    field = Field.scattered(9, 16)
    rows = [{**row, "sd_angle": 1, "sd_dist": 0.7} for row in field.rows(PLANE, 9)]
    result = adjusted(run, field, rows)
    assert (result["OUTLIERS"], result["PASSED"]) == (0, False)
    assert "standard deviations given are realistic" in result.warnings
    assert "Control point" not in result.warnings
    with pytest.raises(Refused, match="nothing was written"):
        adjusted(run, field, rows, ON_EXCEED=1)


def test_a_point_whose_sights_were_all_left_out_is_not_said_to_lack_an_orientation(run):
    field = Field.scattered(5)
    rows = field.rows(("direction", "zenith", "slope_dist"), 5)
    # One id for two points along a line, each in both faces.
    rows[1:1] = [
        {
            **rows[0],
            "to_id": "X",
            "direction": turn + 180 * face,
            "zenith": abs(360 * face - zenith),
            "slope_dist": far,
        }
        for turn, zenith, far in ((65.3, 94.5, 101.5), (65.15, 95.6, 81.5))
        for face in (0, 1)
    ]
    result = adjusted(run, field, rows)
    assert "cannot be placed from the control: X." in result.warnings, result.warnings
    assert "oriented" not in result.warnings
