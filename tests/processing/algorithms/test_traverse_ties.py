"""How traverses are tied to control, benchmarks and each other. Expected values are the simulated truth."""

import math
import random

import pytest
from running import Refused
from traversing import Site, linked, loop, system, worst_error

RADIUS = 6_371_000.0


def without_heights(site, kept=()):
    return [{**row, "height": row["height"] if row["id"] in kept else None} for row in site.control()]


def angle_row(site, at, back, fore):
    angle = math.degrees(site.azimuth(at, fore) - site.azimuth(at, back)) % 360
    return {"from_id": at, "back_id": back, "to_id": fore, "angle": angle}


def sight(rows, station, target):
    return next(row for row in rows if (row["from_id"], row["to_id"]) == (station, target))


def test_an_open_traverse_where_the_scale_is_two_and_changes_fast(run):
    """Along a meridian of a sphere, Mercator's northing is R·asinh(tan φ)."""
    crs = f"+proj=merc +R={RADIUS}"

    def northing(metres):
        return RADIUS * math.asinh(math.tan(math.radians(60) + metres / RADIUS))

    rows = [{"id": "O"}, *({"id": f"P{n}", "angle": 180, "distance": 2000} for n in range(4)), {"id": "P4"}]
    control = [{"id": "O", "e": 0, "n": northing(-1000)}, {"id": "P0", "e": 0, "n": northing(0)}]
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL=control, GRID_CRS=f"PROJ:{crs}", ANGLE_UNIT=1)
    assert result.by("POINTS")["P4"]["northing"] == pytest.approx(northing(8000), abs=0.001)


def test_an_orientation_point_on_a_hilltop_does_not_shorten_the_legs(run):
    rows = "id,angle,distance\nO,,\nA,180-00-00,500\nP,180-00-00,500\nB,,\n"
    control = "id,e,n,h\nO,500000,4997000,1700\nA,500000,5000000,0\nB,500000,5000999.6,0\n"
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL=control, GRID_CRS="EPSG:32633")
    assert [leg["scale"] for leg in result.rows("LEGS")] == pytest.approx([0.9996] * 2, abs=1e-8)


@pytest.mark.parametrize("rule", [2, 4])
def test_a_loop_with_a_gross_mistake_is_not_shrunk_to_a_point(adjust, rule):
    site = loop(random.Random(1))
    rows = site.angles()
    rows[2]["distance"] *= 10
    assert adjust(site, rows, LINEAR_RULE=rule).rows("POINTS") == adjust(site, rows).rows("POINTS")


@pytest.mark.parametrize(("error", "passed"), [(0.09, True), (0.4, False)])
@pytest.mark.parametrize("beside", ["B", "AB"])
def test_benchmarks_beside_a_traverse_close_its_heights(adjust, beside, error, passed):
    site = linked(random.Random(1))
    rows = site.angles()
    rows[2]["dh"] += error
    ties = [{"from_id": end, "to_id": f"R{end}", "dh": 100 - site.points[end][2]} for end in beside]
    benchmarks = [{"id": f"R{end}", "height": 100} for end in beside]
    control = without_heights(site, {"A", "B"} - set(beside))
    result = adjust(site, rows + ties, CONTROL=control, BENCHMARKS=benchmarks)
    assert result.rows("TRAVERSES")[0]["f_height"] == pytest.approx(-1000 * error, abs=0.01)
    assert result["PASSED"] is passed


def test_a_benchmark_sighted_with_no_direction_needs_no_position(adjust):
    site = linked(random.Random(1))
    tie = {"from_id": "P2", "to_id": "R", "distance": 30, "dh": 100 - site.points["P2"][2]}
    assert adjust(site, [*site.angles(), tie], BENCHMARKS=[{"id": "R", "height": 100}])["PASSED"]


def test_a_wrong_sign_of_a_height_difference_is_named(adjust):
    site = linked(random.Random(1))
    rows = site.angles()
    rows[2]["dh"] *= -1
    result = adjust(site, rows)
    assert "It fits with the opposite sign" in result.warnings
    assert result.rows("TRAVERSES")[0]["suspect"] == "P2-P3"


def test_zenith_angles_with_no_tripod_heights_only_level_the_distances(adjust):
    site = linked(random.Random(1))
    rows = site.readings()
    for row in rows:
        if "dh" in row:
            distance, rise = row.pop("distance"), row.pop("dh") + 0.4
            row.update(slope_dist=math.hypot(distance, rise), zenith=math.degrees(math.atan2(distance, rise)))
    assert adjust(site, rows, CONTROL=without_heights(site))["PASSED"]
    with_heights = adjust(site, rows)
    assert not with_heights["PASSED"]
    assert "Taken as 0 on every row: hi, ht" in with_heights.warnings


def test_slope_distances_that_nothing_levels_are_named(adjust):
    site = linked(random.Random(1))
    rows = [{**row, "slope_dist": row.get("distance"), "distance": None, "dh": None} for row in site.angles()]
    with pytest.raises(Refused, match="slope distances in rows 2, 3, 4, 5, 6 have no zenith angle"):
        adjust(site, rows)


@pytest.mark.parametrize(("seconds", "passed"), [(60, True), (200, False)])
@pytest.mark.parametrize("known", [("A", "AO", "P2", "P5", "B", "BO"), ("A", "P2", "P4")])
def test_angles_are_checked_through_control_with_no_orientation(adjust, known, seconds, passed):
    site = linked(random.Random(1), 7) if "B" in known else loop(random.Random(1))
    site.known = list(known)
    if "AO" not in known:
        site.sights.clear()
        del site.points["AO"]
    rows = site.readings()
    sight(rows, "P2", "P3")["direction"] += seconds / 3600
    result = adjust(site, rows)
    assert result["PASSED"] is passed
    assert f"{seconds}.0″" in result.report
    assert worst_error(result.by("POINTS"), site) < 1e-6


def test_a_traverse_waits_for_the_new_points_that_it_is_oriented_on(adjust):
    rng = random.Random(1)
    site = linked(rng)
    site.add_control("C", 6500, 9000, rng, oriented=False)
    site.add_control("D", 7500, 9000, rng, oriented=False)
    site.add_route("C", "D", "Q", 3, rng)
    site.sights += [("C", "P2"), ("D", "P3")]
    result = adjust(site, site.readings()[::-1])
    assert [(row["kind"], row["rank"]) for row in result.rows("TRAVERSES")] == [("linked", 1), ("linked", 2)]
    site.sights = [("C", "P2"), ("A", "Q2")]
    each_on_the_other = adjust(site, site.readings())
    del site.points["AO"], site.points["BO"]
    assert [row["rank"] for row in each_on_the_other.rows("TRAVERSES")] == [1, 1]
    assert worst_error(each_on_the_other.by("POINTS"), site) < 1e-6


def test_a_loop_is_oriented_on_a_mark_from_any_station(adjust):
    site = loop(random.Random(1))
    site.known, site.sights = ["A"], [("P2", "AO")]
    rows = [*site.readings(), {"from_id": "P2", "to_id": "AO", "azimuth": math.degrees(site.azimuth("P2", "AO"))}]
    del site.points["AO"]
    result = adjust(site, rows)
    assert result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-6


@pytest.mark.parametrize(("angle", "way"), [(270, "clockwise"), (90, "anticlockwise")])
def test_a_loop_says_which_way_it_runs(run, angle, way):
    rows = [{"id": name, "angle": angle, "distance": 100, "azimuth": 0 if name == "A" else None} for name in "ABCD"]
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\n", ANGLE_UNIT=1)
    assert f"it runs {way}." in result.rows("TRAVERSES")[0]["notes"]


def test_orientations_that_differ_by_minutes_get_a_warning(adjust):
    site = loop(random.Random(1))
    site.add_control("C", 7000, 9000, random.Random(1), oriented=False)
    site.sights.append(("A", "C"))
    rows = site.readings()
    assert "orientations" not in adjust(site, rows).warnings
    sight(rows, "A", "C")["direction"] += 4 / 60
    assert "differ by 240.0″" in adjust(site, rows).warnings


def test_leaving_out_one_of_two_distances_does_not_turn_the_traverse_round(adjust):
    site = linked(random.Random(1))
    rows = sorted(site.readings(), key=lambda row: site.routes[0].index(row["from_id"]))
    assert adjust(site, rows, EXCLUDE="3:distance").rows("TRAVERSES")[0]["from_id"] == "A"


def test_a_shot_to_control_does_not_split_a_named_traverse(adjust):
    site = linked(random.Random(1))
    shot = {**angle_row(site, "P2", "P1", "AO"), "distance": site.distance("P2", "AO")}
    rows = [{**row, "traverse": "V"} for row in (*site.angles(), shot)]
    assert [(row["traverse"], row["legs"]) for row in adjust(site, rows).rows("TRAVERSES")] == [("V", 5)]
    rows[-1]["distance"] += 5
    assert not adjust(site, rows)["PASSED"]


def test_one_leg_between_control_points(adjust):
    site = linked(random.Random(1), 0, (True, False))
    assert adjust(site, site.angles()).rows("TRAVERSES")[0]["kind"] == "one_orientation"


def test_no_suspect_is_named_where_the_misclosure_points_at_none(adjust):
    site = linked(random.Random(1), oriented=(False, False))
    rows = site.angles()
    rows[2]["distance"] += 5
    (unoriented,) = adjust(site, rows).rows("TRAVERSES")
    assert (unoriented["suspect"], "cannot be located" in unoriented["notes"]) == (None, True)
    site = linked(random.Random(1))
    assert adjust(site, site.angles(), ANGLE_UNIT=2).rows("TRAVERSES")[0]["suspect"] is None


def test_a_node_whose_angles_are_all_turned_to_a_mark(adjust):
    """By hand: three angles carry +27″ to the nodal line, and the weights are 1/3, 1/4 and 1/6."""
    rng = random.Random(1)
    site = Site({"N": (5000.0, 8000.0, 100.0), "M": (9000.0, 12000.0, 100.0)})
    for name, east, north, count in (("A", 4400, 8000, 1), ("B", 5300, 8700, 2), ("C", 5500, 7200, 4)):
        site.add_control(name, east, north, rng)
        site.add_route(name, "N", name, count, rng)
    rows = [row for route in range(3) for row in site.angles(route=route)]
    rows += [angle_row(site, "N", route[-2], "M") for route in site.routes]
    rows[0]["angle"] += 27 / 3600
    result = adjust(site, rows)
    mean = 27 * (1 / 3) / (1 / 3 + 1 / 4 + 1 / 6)
    assert result["PASSED"]
    assert [row["f_angle"] for row in result.rows("TRAVERSES")] == pytest.approx([mean - 27, mean, mean])


@pytest.mark.parametrize("reverse", [False, True])
def test_a_wrong_reading_at_a_node_is_blamed_on_the_node(adjust, reverse):
    site = system(random.Random(1), side=1)
    for index in [index for index, row in enumerate(site.readings()) if row["from_id"] == "N0_0"]:
        rows = site.readings()
        rows[index]["direction"] += 1
        result = adjust(site, rows[::-1] if reverse else rows)
        assert [row["suspect"] for row in result.rows("TRAVERSES") if not row["ok"]] == ["N0_0"]


def test_a_leg_is_not_said_to_be_too_long_by_more_than_its_length(run):
    rows = "from,to,azimuth,distance\nA,P,90-00-00,100\nP,B,60-00-00,100\n"
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\nB,-313.4,50\n")
    rows = result.rows("FINDINGS")
    assert not [row for row in rows if row["cause"] == "distance" and row["size"] > 100_000]
    # A wrong control point would use up both checks, and so is no evidence.
    assert [row["cause"] for row in rows if row["severity"] == "fault"] == ["several"], result.warnings
