"""traverse:adjustnetwork on simulated networks with a known truth."""

import math
import random

import numpy as np
import pytest
from networking import IN_PLANE, PLANE, SPACE, Field
from pyproj import Transformer
from running import Refused

MIXES = [
    PLANE,
    SPACE,
    ("angle", "distance"),
    ("direction",),
    ("distance",),
    ("azimuth", "distance"),
    ("angle", "slope_dist", "zenith"),
    ("direction", "distance", "dh"),
    ("direction", "zenith"),
]
SQUARE = "id,easting,northing\nA,0,0\nB,100,0\nC,100,100\nD,0,100\n"


@pytest.mark.parametrize("kinds", MIXES)
def test_error_free_data_gives_back_the_truth(run, kinds):
    field = Field.scattered(1, neighbours=6)
    result = run("adjustnetwork", OBSERVATIONS=field.rows(kinds), CONTROL=field.control(), **IN_PLANE)
    assert field.largest_error(result, 3 if {"zenith", "dh"} & set(kinds) else 2) < 1e-6
    assert result["PASSED"]


@pytest.mark.parametrize("seed", range(4))
def test_redundancy_numbers_sum_to_the_degrees_of_freedom(run, seed):
    field = Field.scattered(seed)
    rows = field.rows(SPACE, seed)
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=field.control(), **IN_PLANE)
    assert result["DOF"] == 3 * len(rows) - 3 * (len(field.points) - len(field.known)) - len(field.points)
    assert sum(row["redundancy"] for row in result.rows("RESIDUALS")) == pytest.approx(result["DOF"])


def test_residuals_do_not_depend_on_the_datum(run):
    field = Field.scattered(2)
    rows, control = field.rows(PLANE, 2), field.control(role="datum")
    datums = [{}, {"CONTROL": control}, {"CONTROL": control[:2]}, {"CONTROL": [{**control[0], "role": "fixed"}]}]
    results = [run("adjustnetwork", OBSERVATIONS=rows, **datum, **IN_PLANE) for datum in datums]
    residuals = np.array([[row["residual"] for row in result.rows("RESIDUALS")] for result in results])
    assert np.ptp(residuals, axis=0).max() < 1e-4
    assert "free network in a local frame" in results[0].warnings
    assert [result["PASSED"] for result in results] == [True, True, True, False]
    assert "does not fix the place, rotation or scale" in results[3].warnings


def test_the_order_of_the_rows_changes_nothing(run):
    field = Field.scattered(3)
    rows = field.rows(SPACE, 3)
    first, second = (
        run("adjustnetwork", OBSERVATIONS=each, CONTROL=field.control(), **IN_PLANE).by("POINTS")
        for each in (rows, random.Random(0).sample(rows, len(rows)))
    )
    for name, point in first.items():
        assert point["xyz"][0] == pytest.approx(second[name]["xyz"][0], abs=1e-6)


def test_ellipses_hold_the_truth_95_times_in_100_and_clean_networks_are_rarely_flagged(run):
    inside, flagged, runs = [], 0, 80
    for seed in range(runs):
        field = Field.scattered(seed, 9, 3)
        given = {"OBSERVATIONS": field.rows(PLANE, seed), "CONTROL": field.control(), "REPORT": None}
        result = run("adjustnetwork", VARIANCE=seed % 2, **given, **IN_PLANE)
        flagged += result["OUTLIERS"] > 0
        points = result.by("POINTS")
        for name, ellipse in result.by("ELLIPSES").items():
            east, north = np.subtract(points[name]["xyz"][0][:2], field.points[name][:2]) * 1000
            error = complex(north, east) * np.exp(-1j * math.radians(ellipse["ell_az"]))
            inside.append(math.hypot(error.real / ellipse["ell_a"], error.imag / ellipse["ell_b"]) <= 1)
    # 480 points, correlated within each network.
    assert 0.91 < np.mean(inside) < 0.985
    assert flagged <= 3


def test_ground_measurements_on_a_mountain_close_in_the_grid(run):
    """The measurements are vectors between geocentric positions, seen in each station's own horizon."""
    field = Field.scattered(4, 9, 3)
    field.points = {n: (600_000 + 6 * e, 4_900_000 + 6 * n_, 20 * h - 800) for n, (e, n_, h) in field.points.items()}
    to_degrees = Transformer.from_crs(3765, 4761, always_xy=True)
    to_space = Transformer.from_pipeline("+proj=cart +ellps=GRS80")
    places = {name: (*to_degrees.transform(east, north), up) for name, (east, north, up) in field.points.items()}
    rows = []
    for station, targets in field.sights.items():
        lon, lat = np.radians(places[station][:2])
        for target in targets:
            x, y, z = np.subtract(to_space.transform(*places[target]), to_space.transform(*places[station]))
            outward = x * np.cos(lon) + y * np.sin(lon)
            east, north = y * np.cos(lon) - x * np.sin(lon), z * np.cos(lat) - outward * np.sin(lat)
            up = z * np.sin(lat) + outward * np.cos(lat)
            direction, zenith = np.degrees([np.arctan2(east, north), np.arctan2(np.hypot(east, north), up)])
            values = {"direction": direction % 360, "zenith": zenith, "slope_dist": math.hypot(x, y, z)}
            rows.append({"from_id": station, "to_id": target, **values})
    given = {
        "OBSERVATIONS": rows,
        "CONTROL": field.control(),
        "ANGLE_UNIT": 1,
        "GRID_CRS": "EPSG:3765",
        "REFRACTION": 0,
    }
    assert field.largest_error(run("adjustnetwork", **given), 3) < 0.001
    assert field.largest_error(run("adjustnetwork", DIMENSION=1, **given)) < 0.001
    assert "closes with the reductions to the grid turned on" in run("adjustnetwork", REDUCTIONS=1, **given).warnings


@pytest.mark.parametrize(
    "rows",
    [
        "from_id,to_id,direction\nP,A,225\nP,B,135\nP,C,45\nP,D,315\n",
        "from_id,to_id,direction\nA,B,0\nA,P,315\nB,A,0\nB,P,45\n",
        "from_id,to_id,distance\nA,P,70.710678\nB,P,70.710678\nC,P,70.710678\n",
        "from_id,to_id,direction,distance\nP,A,10,70.710678\nP,B,280,70.710678\n",
    ],
    ids=["resection", "intersection", "arcs", "free station"],
)
def test_a_point_is_found_with_no_approximation(run, rows):
    point = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=SQUARE, ANGLE_UNIT=1).by("POINTS")["P"]
    assert (point["easting"], point["northing"]) == pytest.approx((50, 50), abs=1e-5)


def test_mirror_solutions_ask_for_one_rough_position(run):
    rows = "from_id,to_id,distance\nA,P,70.710678\nB,P,70.710678\nA,Q,50\nB,Q,111.803399\nP,Q,50\n"
    with pytest.raises(Refused, match=r"mirror image.*P, Q.*rough position"):
        run("adjustnetwork", OBSERVATIONS=rows, CONTROL=SQUARE)
    control = "id,easting,northing,role\nA,0,0,\nB,100,0,\nP,40,-60,free\n"
    points = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control).by("POINTS")
    assert points["Q"]["xyz"][0][:2] == pytest.approx((0, -50), abs=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_distances_on_two_control_points_never_choose_a_side_in_silence(run, seed):
    field = Field.scattered(seed, 7, 2)
    with pytest.raises(Refused, match="rough position"):
        run("adjustnetwork", OBSERVATIONS=field.rows(("distance",), seed), CONTROL=field.control())


@pytest.mark.parametrize(
    ("row", "lack"),
    [
        ({"direction": 12}, "a direction from K1 and no distance"),
        ({"distance": 12}, "a distance from K1 and no direction"),
        ({"direction": 12, "slope_dist": 12}, "slope distance from K1 has no zenith angle"),
    ],
)
@pytest.mark.parametrize("rough", [False, True])
def test_a_point_that_is_not_determined_is_named_and_the_rest_adjusted(run, row, lack, rough):
    field = Field.scattered(5)
    rows = [*field.rows(), {"from_id": "K1", "to_id": "X9", **row}]
    control = field.control(role="") + [{"id": "X9", "easting": 5000, "northing": 2000, "role": "free"}] * rough
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, DIMENSION=1, **IN_PLANE)
    assert field.largest_error(result) < 1e-6
    assert "Point X9 cannot be placed" in result.warnings
    assert lack in result.warnings
    assert f"could not be used: {len(rows) + 1}." in result.warnings
    assert not result["PASSED"]


def test_an_island_with_rough_positions_is_not_passed_off_as_adjusted(run):
    field = Field.scattered(5)
    island = [{"from_id": a, "to_id": b, "distance": 100} for a, b in ("XY", "YZ", "ZX")]
    rough = [{"id": n, "easting": e, "northing": y, "role": "free"} for n, e, y in zip("XYZ", (0, 99, 50), (0, 0, 85))]
    result = run("adjustnetwork", OBSERVATIONS=field.rows() + island, CONTROL=field.control() + rough, **IN_PLANE)
    assert field.largest_error(result) < 1e-6
    assert "X, Y, Z" in result.warnings
    assert not result["PASSED"]


def test_an_azimuth_mark_orients_a_loop_and_gets_no_coordinates(run):
    rows = "from_id,back_id,to_id,angle,azimuth,distance\nA,,M,,30,\nA,M,P,60,,100\n"
    rows += "P,A,Q,90,,100\nQ,P,A,45,,141.421356\nA,Q,P,45,,\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=SQUARE, ANGLE_UNIT=1)
    assert {name: pytest.approx(row["xyz"][0][:2], abs=1e-5) for name, row in result.by("POINTS").items()} == {
        "A": (0, 0),
        "P": (100, 0),
        "Q": (100, 100),
    }
    assert (result["DOF"], result["PASSED"], len(result.rows("RESIDUALS"))) == (3, True, 8)


def test_two_faces_are_one_observation_and_a_row_left_out_keeps_its_residual(run):
    rows = "from_id,to_id,direction,distance\nP,A,225,70.710678\nP,A,45,\nP,B,135,70.8\nP,C,45,70.710678\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=SQUARE, ANGLE_UNIT=1, EXCLUDE="4:distance")
    residuals = {(row["row"], row["kind"]): row for row in result.rows("RESIDUALS")}
    assert (len(residuals), result["DOF"], result["PASSED"]) == (6, 2, True)
    assert residuals[2, "direction"]["source"] == "2:direction, 3:direction"
    left_out = residuals[4, "distance"]
    assert (left_out["used"], left_out["redundancy"]) == (False, None)
    assert left_out["residual"] == pytest.approx(-89.32, abs=0.01)


def test_precision_of_a_polar_point_follows_from_the_parameters(run):
    rows = "from_id,back_id,to_id,angle,distance\nA,D,P,90,100\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=SQUARE, ANGLE_UNIT=1, TOL_RELATIVE=5, TOL_RELATIVE_PPM=10)
    along = math.sqrt(3.2**2 + 2)
    # Centring on the station counts twice in a right angle, and on each target once.
    across = math.sqrt(2 * (math.radians(5 / 3600) * 100_000) ** 2 + 4)
    point, ellipse, (relative,) = result.by("POINTS")["P"], result.by("ELLIPSES")["P"], result.rows("RELATIVE")
    assert (point["sd_east"], point["sd_north"]) == pytest.approx((along, across))
    assert (ellipse["ell_a"], relative["ell_a"]) == pytest.approx((2.4477 * across,) * 2, rel=1e-4)
    assert max(y for _, y, _ in ellipse["xyz"]) == pytest.approx(ellipse["ell_a"] / 1000 * ellipse["magnified"])
    assert (relative["tolerance"], relative["ok"]) == (pytest.approx(6), False)
    assert (result["DOF"], result["SIGMA0"], result["PASSED"]) == (0, None, False)


def test_weighted_control_is_observed(run):
    control = "id,easting,northing,sd_east,sd_north\nA,0,0,4,4\nB,100.009,0,4,4\n"
    result = run("adjustnetwork", OBSERVATIONS="from_id,to_id,distance,sd_dist\nA,B,100,2\n", CONTROL=control)
    residuals = {(row["from_id"], row["kind"]): row["residual"] for row in result.rows("RESIDUALS")}
    # The 9 mm are shared as the variances 4 : 16 : 16.
    assert [residuals[key] for key in (("A", "distance"), ("A", "easting"), ("B", "easting"))] == pytest.approx(
        [1, 4, -4], abs=1e-3
    )
    assert {row["role"] for row in result.rows("POINTS")} == {"weighted"}


def test_heights_are_adjusted_only_where_one_is_known(run):
    field = Field.scattered(6)
    flat = [{**point, "height": ""} for point in field.control()]
    result = run("adjustnetwork", OBSERVATIONS=field.rows(SPACE), CONTROL=flat, **IN_PLANE)
    assert field.largest_error(result) < 1e-6
    assert {row["height"] for row in result.rows("POINTS")} == {None}
    assert "Heights are not adjusted" in result.warnings
    benchmark = [{"id": "P7", "height": field.points["P7"][2]}]
    result = run("adjustnetwork", OBSERVATIONS=field.rows(SPACE), CONTROL=flat, BENCHMARKS=benchmark, **IN_PLANE)
    assert field.largest_error(result, 3) < 1e-6


def test_gon_and_feet_give_the_same_network(run):
    field = Field.scattered(7)
    rows = field.rows(PLANE, 7)
    metric = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=field.control(), **IN_PLANE)
    for row in rows:
        row.update(
            direction=row["direction"] / 0.9, distance=row["distance"] / 0.3048, sd_angle=row["sd_angle"] / 0.324
        )
    control = [{**p, "easting": p["easting"] / 0.3048, "northing": p["northing"] / 0.3048} for p in field.control()]
    other = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, ANGLE_UNIT=2, DISTANCE_UNIT=1)
    assert other["SIGMA0"] == pytest.approx(metric["SIGMA0"])
    assert other.by("POINTS")["P9"]["easting"] * 0.3048 == pytest.approx(metric.by("POINTS")["P9"]["easting"], abs=1e-6)
    assert other.rows("RESIDUALS")[0]["unit"] == "cc"
    assert other.rows("RESIDUALS")[0]["residual"] * 0.324 == pytest.approx(metric.rows("RESIDUALS")[0]["residual"])


def test_its_points_are_the_next_job_s_control(run):
    field = Field.scattered(8)
    first = run("adjustnetwork", OBSERVATIONS=field.rows(SPACE), CONTROL=field.control(), **IN_PLANE)
    second = run("adjustnetwork", OBSERVATIONS=field.rows(SPACE, 8), CONTROL=first.layer("POINTS"), **IN_PLANE)
    assert {row["role"] for row in second.rows("POINTS")} == {"fixed"}
    assert field.largest_error(second, 3) < 1e-6


def test_weights_come_from_the_adjusted_sights_and_not_from_rough_positions(run):
    field, shake = Field.scattered(2), np.random.default_rng(0)
    rows = [{name: row[name] for name in ("from_id", "to_id", *PLANE)} for row in field.rows(PLANE)]
    rough = [
        {"id": name, "easting": shake.normal(east, 20), "northing": shake.normal(north, 20), "role": "datum"}
        for name, (east, north, _) in field.points.items()
    ]
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=rough, SD_CENTRING=5, **IN_PLANE)
    for row in result.rows("RESIDUALS")[::2]:
        sight = math.dist(field.points[row["from_id"]][:2], field.points[row["to_id"]][:2])
        assert row["sd"] == pytest.approx(math.hypot(5, 2**0.5 * math.degrees(0.005 / sight) * 3600))


def test_an_azimuth_mark_with_a_rough_position_still_orients(run):
    rows = "from_id,back_id,to_id,angle,distance,azimuth\nA,,M,,,180\nA,M,P,270,100,\nP,A,B,90,100,\n"
    control = "id,easting,northing,role\nA,0,0,\nB,100,100,\nM,30,-900,free\n"
    result = run("adjustnetwork", OBSERVATIONS=rows, CONTROL=control, **IN_PLANE)
    points = result.by("POINTS")
    assert (set(points), result["DOF"], result["PASSED"]) == ({"A", "B", "P"}, 2, True)
    assert (points["P"]["easting"], points["P"]["northing"]) == pytest.approx((100, 0), abs=1e-6)


@pytest.mark.parametrize(("zenith", "lack"), [("", "has no zenith angle"), (0, "is plumb")])
def test_what_a_slope_distance_lacks_in_space_is_named(run, zenith, lack):
    field = Field.scattered(1)
    rows = [*field.rows(SPACE), {"from_id": "K1", "to_id": "X", "direction": 10, "slope_dist": 30, "zenith": zenith}]
    assert f"from K1 {lack}" in run("adjustnetwork", OBSERVATIONS=rows, CONTROL=field.control(), **IN_PLANE).warnings
