import math
import random

import numpy as np
import pytest
import traversing
from drawings import points_of
from headless import SAMPLES
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from running import Refused

SAMPLE = {"OBSERVATIONS": SAMPLES / "traverse/observations.csv", "CONTROL": SAMPLES / "traverse/control.geojson"}
RULES = [f"{kind}_RULE={n}" for kind, count in (("ANGLE", 3), ("LINEAR", 5), ("HEIGHT", 4)) for n in range(count)]
AXES = {"diff_e": "easting", "diff_n": "northing", "diff_h": "height"}
# Tadić's staircase, taped with an error of scale: each leg is truly 200.1 m.
STAIRCASE = {
    "OBSERVATIONS": "from_id,to_id,azimuth,distance\n"
    "A,1,90-00-00,200\n1,2,180-00-00,200\n2,3,90-00-00,200\n3,B,180-00-00,200\n",
    "CONTROL": "id,easting,northing\nA,0,0\nB,400.2,-400.2\n",
    "CHECK": "id,easting,northing\n1,200.1,0\n2,200.1,-200.1\n3,400.2,-200.1\n",
    "TOL_RATIO": 1000,
}


def surveyed(site, seed=1):
    return {"OBSERVATIONS": site.readings(random.Random(seed), 1.0), "CONTROL": site.control(), "ANGLE_UNIT": 1}


def truth(site):
    new = [name for name in site.points if name not in site.known]
    return {name: dict(zip(("id", *AXES.values()), (name, *site.points[name]))) for name in new}


def differences(result, rule):
    return {row["id"]: [row[axis] for axis in AXES] for row in result.rows("DIFFERENCES") if row["rule"] == rule}


def assert_differences(result, rule, points, check):
    found = differences(result, rule)
    assert set(found) == set(check)
    for name, known in check.items():
        expected = [1000 * (points[name][axis] - known[axis]) for axis in AXES.values()]
        assert found[name] == pytest.approx(expected, abs=1e-3), (rule, name)


def test_a_scale_error_on_the_staircase_is_mended_by_the_difference_rules(run):
    result = run("comparerules", **STAIRCASE)
    summary = result.by("SUMMARY", "rule")
    # By length, the first and the third point are 50 mm off on each axis.
    assert differences(result, "LINEAR_RULE=0")["1"] == [pytest.approx(-50), pytest.approx(-50), None]
    assert summary["LINEAR_RULE=0"]["rms_plane"] == pytest.approx(50 * math.sqrt(4 / 3))
    assert summary["LINEAR_RULE=0"]["max_plane"] == pytest.approx(50 * math.sqrt(2))
    assert summary["LINEAR_RULE=2"]["max_plane"] == pytest.approx(0, abs=1e-6)
    assert [rule for rule, row in summary.items() if row["best"]] == ["ANGLE_RULE=0", "LINEAR_RULE=1"]
    assert (summary["HEIGHT_RULE=0"]["rms_h"], summary["HEIGHT_RULE=0"]["best"]) == (None, None)
    assert '(transit)" did best (RMS 0.0 mm), and the difference matters' in result["VERDICT"]
    assert "PASSED" not in result.results
    assert result.report.count("shorter is better") == 2
    assert "does not matter" in run("comparerules", NEGLIGIBLE=60, **STAIRCASE)["VERDICT"]


def test_the_height_rules_on_the_rijeka_example_against_heights_alone(run):
    lengths, rises = [220, 250, 200, 190, 170, 220], [5.76, 8.00, 1.80, 6.64, 4.92, 59.20]
    rows = [
        {"from_id": at, "to_id": at + 1, "azimuth": "90-00-00", "distance": length, "dh": rise}
        for at, (length, rise) in enumerate(zip(lengths, rises))
    ]
    control = f"id,easting,northing,height\n0,0,0,100\n6,{sum(lengths)},0,{100.16 + sum(rises)}\n"
    check = [{"id": at, "height": 100 + sum(rises[:at])} for at in range(1, 6)]
    result = run("comparerules", OBSERVATIONS=rows, CONTROL=control, CHECK=check)
    for rule, printed in ((0, [3, 3, 3, 2, 2]), (1, [3, 3, 2, 2, 2]), (2, [1, 2, 0, 1, 1])):
        centimetres = np.diff([0, *(row[2] for row in differences(result, f"HEIGHT_RULE={rule}").values())]) / 10
        assert centimetres == pytest.approx(printed, abs=0.65)
    assert result["VERDICT"].startswith('Height rule: "By absolute height difference" did best')


def test_each_row_is_that_rules_own_adjustment_minus_the_check(run):
    site = traversing.system(random.Random(3))
    given, check = {**surveyed(site), "LINEAR_RULE": 1, "ANGLE_RULE": 2}, truth(site)
    result = run("comparerules", CHECK=list(check.values()), SD_DISTANCE=5, **given)
    assert list(result.by("SUMMARY", "rule")) == [*RULES, "least_squares"]
    for rule in RULES:
        parameter, option = rule.split("=")
        points = run("adjusttraverses", REPORT=None, **{**given, parameter: int(option)}).by("POINTS")
        assert_differences(result, rule, points, check)
    rigorous = run("adjustnetwork", SD_DISTANCE=5, **surveyed(site)).by("POINTS")
    assert_differences(result, "least_squares", rigorous, check)
    assert "least squares did" in result.report


def test_with_no_check_least_squares_is_the_reference(run):
    result = run("comparerules", SD_DIRECTION=3, **SAMPLE)
    rigorous = run("adjustnetwork", SD_DIRECTION=3, **SAMPLE).by("POINTS")
    new = {name: row for name, row in rigorous.items() if row["role"] != "fixed"}
    assert_differences(result, "LINEAR_RULE=3", run("adjusttraverses", LINEAR_RULE=3, **SAMPLE).by("POINTS"), new)
    assert list(result.by("SUMMARY", "rule")) == RULES
    assert "agreement and not accuracy" in result.report


def test_the_check_is_read_in_the_observations_unit(run):
    in_feet = STAIRCASE["OBSERVATIONS"].replace("distance", "distance,dist_unit").replace("200\n", "200,ft\n")
    result = run("comparerules", **{**STAIRCASE, "OBSERVATIONS": in_feet})
    assert differences(result, "LINEAR_RULE=0")["1"][:2] == pytest.approx([-50 * 0.3048] * 2)


def test_the_sample_with_its_check_in_another_crs(run):
    result = run("comparerules", CHECK=SAMPLES / "traverse/check.csv", **SAMPLE)
    assert ("does not matter" in result["VERDICT"], result.warnings) == (True, "")
    grid, geographic = (QgsCoordinateReferenceSystem(name) for name in ("EPSG:3765", "EPSG:4326"))
    place = QgsCoordinateTransform(grid, geographic, QgsProject.instance()).transform(459531.190, 5075862.550)
    moved = run("comparerules", CHECK=points_of("EPSG:4326", **{"103": (place.x(), place.y())}), **SAMPLE)
    expected = differences(result, RULES[0])["103"][:2]
    assert differences(moved, RULES[0])["103"][:2] == pytest.approx(expected, abs=1e-3)
    assert "fewer than three points" in moved.warnings


def test_check_points_that_cannot_serve_are_named(run):
    check = STAIRCASE["CHECK"].replace("3,400.2", "3,410.2") + "A,0,0\nZ,5,5\n"
    result = run("comparerules", **{**STAIRCASE, "CHECK": check})
    for words in ("are not compared: A.", "to compare: Z.", "more than a traverse may: 3."):
        assert words in result.warnings
    assert set(differences(result, RULES[0])) == {"1", "2", "3"}


def test_control_that_is_left_out_serves_as_a_check(run):
    control = STAIRCASE["CONTROL"] + "1,200.1,0\n"
    result = run("comparerules", **{**STAIRCASE, "CONTROL": control, "CHECK": control, "EXCLUDE": "control:1"})
    assert differences(result, "LINEAR_RULE=0") == {"1": [pytest.approx(-50), pytest.approx(-50), None]}


def test_a_blunder_spoils_the_comparison_and_it_says_so(run):
    wrong = STAIRCASE["OBSERVATIONS"].replace("1,2,180-00-00,200", "1,2,180-00-00,210")
    result = run("comparerules", **{**STAIRCASE, "OBSERVATIONS": wrong})
    assert ("no rule mends" in result["VERDICT"], "It misses by" in result.warnings) == (True, True)


def test_rules_that_are_undefined_on_a_loop_are_marked(run):
    site = traversing.loop(random.Random(2))
    result = run("comparerules", CHECK=list(truth(site).values()), **surveyed(site))
    assert [row["rule"] for row in result.rows("SUMMARY") if row["notes"]] == ["LINEAR_RULE=2", "LINEAR_RULE=4"]
    assert "Rotate and scale *" in result.report


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"CHECK": "id,easting,northing\n01,200,0\n"}, "under the same ids: 1, 2, 3"),
        ({"CHECK": "id,easting,northing\n"}, "under the same ids"),
        ({"CHECK": "id,easting,northing\n1,20o,0\n"}, "20o"),
        ({"OBSERVATIONS": "from_id,to_id,azimuth,distance\nA,B,135-00-00,565.97\n"}, "no new points"),
        ({"OBSERVATIONS": "from_id,to_id,azimuth,distance\nA,1,90-00-00,200\n"}, "every rule gives the same"),
    ],
)
def test_what_cannot_be_compared_is_refused(run, change, message):
    with pytest.raises(Refused, match=message):
        run("comparerules", **{**STAIRCASE, **change})
