"""Single traverses, through the algorithm. Expected values are the simulated truth, or a property."""

import math
import random
import re

import pytest
from headless import SAMPLES
from running import Refused
from traversing import linked, loop, worst_error

SEEDS = range(4)
FOOT = 1200 / 3937


def only(result):
    (traverse,) = result.rows("TRAVERSES")
    return traverse


def coordinates(result):
    return [row[axis] for _, row in sorted(result.by("POINTS").items()) for axis in ("easting", "northing", "height")]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("make", "kind"),
    [
        (linked, "linked"),
        (loop, "loop"),
        (lambda rng: linked(rng, oriented=(True, False)), "one_orientation"),
        (lambda rng: linked(rng, oriented=(False, True)), "one_orientation"),
        (lambda rng: linked(rng, oriented=(False, False)), "no_orientation"),
    ],
)
def test_error_free_data_gives_back_the_truth(adjust, seed, make, kind):
    rng = random.Random(seed)
    site = make(rng)
    rows = site.readings(rng) if seed % 2 else site.angles()
    result = adjust(site, rows, ANGLE_RULE=seed % 3, LINEAR_RULE=seed + 1, HEIGHT_RULE=seed)
    assert result["PASSED"]
    assert only(result)["kind"] == kind
    assert worst_error(result.by("POINTS"), site) < 1e-7


@pytest.mark.parametrize("rule", range(5))
def test_corrections_sum_to_the_misclosures(adjust, rule):
    rng = random.Random(rule)
    site = linked(rng, 6)
    result = adjust(site, site.readings(rng, 1), ANGLE_RULE=rule % 3, LINEAR_RULE=rule, HEIGHT_RULE=rule % 4)
    traverse, legs = only(result), result.rows("LEGS")
    assert sum(row["v_angle"] for row in result.rows("ANGLES")) == pytest.approx(traverse["f_angle"])
    for correction, misclosure in (("v_east", "f_east"), ("v_north", "f_north"), ("v_dh", "f_height")):
        assert abs(traverse[misclosure]) > 0.01
        assert sum(leg[correction] for leg in legs) == pytest.approx(traverse[misclosure])
    assert math.hypot(traverse["f_along"], traverse["f_across"]) == pytest.approx(traverse["f_linear"])
    assert result.by("POINTS")["P2"]["shift_e"] == pytest.approx(legs[0]["v_east"] + legs[1]["v_east"])


@pytest.mark.parametrize("seed", SEEDS)
def test_moving_the_site_changing_units_and_reordering_change_nothing(adjust, run, seed):
    rng = random.Random(seed)
    site = (linked, loop)[seed % 2](rng)
    rows = site.readings(rng, 1)
    plain = coordinates(adjust(site, rows))
    assert coordinates(adjust(site, rng.sample(rows, len(rows)))) == pytest.approx(plain, abs=1e-8)
    far = [{**row, "easting": row["easting"] + 7e6, "northing": row["northing"] - 4e6} for row in site.control()]
    moved = coordinates(adjust(site, rows, CONTROL=far))
    assert [value - (7e6, -4e6, 0)[at % 3] for at, value in enumerate(moved)] == pytest.approx(plain, abs=1e-7)

    def converted(row):
        return {
            key: value if isinstance(value, str) else value / (0.9 if key == "direction" else FOOT)
            for key, value in row.items()
        }

    other = adjust(
        site, [*map(converted, rows)], CONTROL=[*map(converted, site.control())], ANGLE_UNIT=2, DISTANCE_UNIT=2
    )
    assert [value * FOOT for value in coordinates(other)] == pytest.approx(plain, abs=1e-8)


@pytest.mark.parametrize("seed", range(12))
def test_a_planted_angle_blunder_is_named(adjust, seed):
    rng = random.Random(seed)
    site = (linked, loop)[seed % 2](rng)
    rows = site.angles(rng, 1)
    wrong = rng.choice(rows)
    wrong["angle"] = (wrong["angle"] + rng.choice((-1, 0.2, 10, 180))) % 360
    result = adjust(site, rows)
    assert not result["PASSED"]
    assert only(result)["suspect"] == wrong["from_id"]
    # Nothing tells the two tie angles of a loop apart.
    assert {row["id"] for row in result.rows("ANGLES") if row["suspected"]} == {wrong["from_id"]}


@pytest.mark.parametrize("seed", range(8))
def test_a_planted_distance_blunder_is_named(adjust, seed):
    rng = random.Random(seed)
    site = (linked, loop)[seed % 2](rng)
    rows = site.angles(rng, 0.3)
    wrong = rng.choice(rows[:-1])
    wrong["distance"] += rng.choice((-10, 9))
    assert only(adjust(site, rows))["suspect"] == f"{wrong['from_id']}-{wrong['to_id']}"


def test_parallel_legs_are_equally_likely(run):
    rows = "from,to,azimuth,distance\nA,1,90-00-00,205\n1,2,180-00-00,200\n2,3,90-00-00,200\n3,B,180-00-00,200\n"
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\nB,400,-400\n")
    rows = [row for row in result.rows("FINDINGS") if row["cause"] == "distance"]
    assert [(row["id"], row["to_id"], row["rival_of"]) for row in rows] == [("A", "1", None), ("2", "3", 1)]
    assert [row["from_id"] for row in result.rows("LEGS") if row["suspected"]] == ["A", "2"]


def test_a_wrong_angle_is_found_with_one_orientation(adjust):
    site = linked(random.Random(5), oriented=(False, True))
    rows = site.angles()
    rows[3]["angle"] += 2
    assert only(adjust(site, rows))["suspect"] == "P3"


@pytest.mark.parametrize(
    ("spoil", "hint"),
    [
        (lambda row: {"direction": row["direction"] * 0.9}, None),
        (lambda row: {"direction": 360 - row["direction"]}, "other way"),
        (lambda row: {"distance": row["distance"] / 0.3048} if "distance" in row else {}, "Feet"),
    ],
)
def test_a_cheap_explanation_is_named_only_if_it_closes(adjust, spoil, hint):
    site = linked(random.Random(2))
    result = adjust(site, [{**row, **spoil(row)} for row in site.readings()])
    assert not result["PASSED"]
    assert hint in only(result)["notes"] if hint else "It closes" not in result.warnings


def test_degrees_read_as_gon_and_swapped_axes_are_explained(adjust):
    site = linked(random.Random(2))
    assert "read as: Decimal degrees" in adjust(site, site.angles(), ANGLE_UNIT=2).warnings
    swapped = [{**row, "easting": row["northing"], "northing": row["easting"]} for row in site.control()]
    # A mirror image, which angles turned the other way would give as well.
    rows = adjust(site, site.angles(), CONTROL=swapped).rows("FINDINGS")
    assert {row["cause"] for row in rows if row["severity"] == "fault"} == {"swapped_axes", "anticlockwise"}


def test_forgotten_reductions_are_explained(run):
    sample = {"OBSERVATIONS": SAMPLES / "traverse/observations.csv", "CONTROL": SAMPLES / "traverse/control.geojson"}
    assert run("adjusttraverses", **sample, TOL_RATIO=20_000)["PASSED"]
    assert "turned on" in run("adjusttraverses", **sample, TOL_RATIO=20_000, REDUCTIONS=1).warnings


def test_an_unstated_unit_is_refused_with_the_one_that_closes(adjust):
    site = linked(random.Random(2))
    with pytest.raises(Refused, match=r"close when read as: Decimal degrees\.$"):
        adjust(site, site.angles(), ANGLE_UNIT=0)


def test_stopping_gives_the_misclosure_and_writes_nothing(adjust, tmp_path):
    site = linked(random.Random(2))
    rows = site.angles()
    rows[1]["distance"] += 2
    with pytest.raises(Refused, match=r"misses by 2\.000 m \(allowed 0\.\d+ m\)"):
        adjust(site, rows, ON_EXCEED=1, POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


def test_two_faces_and_sets_cancel_collimation_across_north(adjust):
    site = linked(random.Random(3))
    rows = []
    for setup, zero in (("1", 0.0), ("2", 61.0)):
        readings = site.readings()
        first = {row["from_id"]: row["direction"] for row in reversed(readings)}
        for face, error in ((0, -0.004), (180, 0.004)):
            rows += [
                {
                    **row,
                    "setup": setup,
                    "direction": (row["direction"] - first[row["from_id"]] + zero + face + error) % 360,
                }
                for row in readings
            ]
    result = adjust(site, rows)
    assert result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-7


def test_readings_that_disagree_fail_even_where_their_mean_closes(adjust):
    site = linked(random.Random(3))
    rows = site.readings()
    for row in rows:
        if {row["from_id"], row["to_id"]} == {"P1", "P2"}:
            row["distance"] += 0.5 if row["from_id"] == "P1" else -0.5
    result = adjust(site, rows)
    assert not result["PASSED"]
    assert only(result)["suspect"] == "P1-P2"
    assert "differ by 1.000 m" in result.warnings


def test_two_ways_of_a_height_difference_are_held_to_twice_the_expected_error(adjust):
    site = linked(random.Random(3))
    rows = site.readings()
    next(row for row in rows if (row["from_id"], row["to_id"]) == ("P1", "P2"))["dh"] += 0.15
    result = adjust(site, rows)
    leg = result.by("LEGS", "from_id")["P1"]
    assert (leg["dh_diff"], leg["ok"], result["PASSED"]) == (pytest.approx(150), False, False)


def test_a_benchmark_splits_the_height_line(adjust):
    site = linked(random.Random(3))
    rows = site.angles()
    rows[0]["dh"] += 0.06
    result = adjust(site, rows, BENCHMARKS=[{"id": "P2", "height": site.points["P2"][2]}])
    corrections = [leg["v_dh"] for leg in result.rows("LEGS")]
    assert sum(corrections[:2]) == pytest.approx(-60)
    assert corrections[2:] == pytest.approx([0, 0, 0], abs=1e-6)


def test_trigonometric_heights_on_a_round_earth(run):
    """Sights between points on a sphere, bent by refraction, to a side shot 1.5 km away and 200 m up."""
    radius, arc, top = 6_371_000.0, 1500 / 6_371_000, 200 + 2.0
    across, up = (radius + top) * math.sin(arc), (radius + top) * math.cos(arc) - (radius + 1.5)
    shot = {"slope_dist": math.hypot(across, up), "zenith": math.degrees(math.atan2(across, up) - 0.13 * arc / 2)}
    rows = [
        {"from_id": "A", "to_id": "O", "direction": 0},
        {"from_id": "A", "to_id": "S", "direction": 90, "hi": 1.5, "ht": 2, **shot},
    ]
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n,h\nA,0,0,0\nO,0,900,0\n", ANGLE_UNIT=1)
    point = result.by("POINTS")["S"]
    assert (point["role"], point["height"]) == ("side_shot", pytest.approx(200, abs=0.001))
    assert not result["PASSED"]


def test_orientations_are_weighted_by_sight_length(run):
    rows = "from,to,direction,distance\nA,O1,0-00-00,\nA,O2,90-00-40,\nA,S,180-00-00,1000\n"
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\nO1,0,3000\nO2,1000,0\n")
    assert result.by("POINTS")["S"]["easting"] == pytest.approx(1000 * math.sin(math.radians(10 / 3600)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_polygon_with_its_own_angles_leaves_the_tie_angle_uncorrected(adjust, seed):
    rng = random.Random(seed)
    site = loop(rng)
    rows = site.angles(rng, 1)[:-1]
    own = math.degrees(site.azimuth("A", "P1") - site.azimuth("A", "P5")) % 360
    result = adjust(site, [*rows, {"from_id": "A", "back_id": "P5", "to_id": "P1", "angle": own}])
    assert result["PASSED"]
    assert len(result.rows("ANGLES")) == 6
    assert result.rows("LEGS")[0]["azimuth"] == pytest.approx(
        (math.degrees(site.azimuth("A", "AO")) + rows[0]["angle"]) % 360
    )


def test_a_mark_known_only_by_its_azimuth_orients_the_traverse(adjust):
    site = linked(random.Random(1))
    rows = [*site.angles(), {"from_id": "A", "to_id": "AO", "azimuth": math.degrees(site.azimuth("A", "AO"))}]
    site.known.remove("AO")
    del site.points["AO"]
    result = adjust(site, rows, ANGLE_RULE=2)
    assert (result["PASSED"], only(result)["kind"]) == (True, "linked")
    assert worst_error(result.by("POINTS"), site) < 1e-7


def test_leaving_out_a_wrong_angle_keeps_the_linear_check(adjust):
    site = linked(random.Random(1))
    rows = site.angles()
    rows[2]["angle"] += 5
    (suspect,) = (row for row in adjust(site, rows).rows("ANGLES") if row["suspected"])
    result = adjust(site, rows, EXCLUDE=suspect["source"])
    assert (result["PASSED"], only(result)["f_angle"]) == (True, None)
    assert "angles are not checked" in result.warnings
    assert worst_error(result.by("POINTS"), site) < 1e-7


def test_a_missing_distance_leaves_open_traverses_and_says_what_would_join_them(adjust):
    site = linked(random.Random(1))
    result = adjust(site, site.angles(), EXCLUDE="4:distance")
    assert [(row["kind"], row["ok"], row["f_linear"]) for row in result.rows("TRAVERSES")] == [("open", None, None)] * 2
    assert not result["PASSED"]
    assert "A distance from P2 to P3" in result.warnings


def test_a_spare_sight_is_a_check(adjust):
    site = linked(random.Random(1))
    site.sights.append(("P2", "AO"))
    rows = site.readings()
    assert adjust(site, rows)["PASSED"]
    next(row for row in rows if (row["from_id"], row["to_id"]) == ("P2", "AO"))["direction"] += 0.5
    result = adjust(site, rows)
    assert not result["PASSED"]
    assert "(P2 to AO): the direction differs" in result.warnings


def test_what_cannot_be_placed_is_named_and_the_rest_adjusted(adjust):
    site = linked(random.Random(1))
    strays = [
        {"from_id": "P1", "back_id": "A", "to_id": "tower", "angle": 20},
        {"from_id": "P2", "to_id": "taped", "distance": 20},
        {"from_id": "K1", "to_id": "K2", "distance": 20},
    ]
    result = adjust(site, site.angles() + strays)
    assert not result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-7
    for text in (
        "tower cannot be placed: it has no horizontal distance to P1",
        "taped cannot be placed",
        "K1, K2",
        "8, 9, 10",
    ):
        assert text in result.warnings
    with pytest.raises(Refused, match="no orientation"):
        adjust(site, site.angles()[1:-2], CONTROL=[{"id": "P1", "e": 0, "n": 0}])


def test_the_computation_sheet_adds_up_line_by_line(adjust):
    rng = random.Random(4)
    site = linked(rng, 7)
    result = adjust(site, site.angles(rng, 2))
    table = result.report.split("Computation sheet")[1].split("</table>")[0]
    _, *lines, _, sums, should = (re.findall(r"<td[^>]*>([^<]*)", row) for row in table.split("<tr")[2:])
    points = result.by("POINTS")
    for line, following in zip(lines, lines[1:]):
        for step, value, axis in ((5, 9, "easting"), (7, 10, "northing")):
            assert float(line[value]) + float(line[step]) + float(line[step + 1]) / 1000 == pytest.approx(
                float(following[value]), abs=1e-6
            )
            assert line[value] == f"{points[line[0]][axis]:.3f}"
    assert float(sums[5]) + float(sums[6]) / 1000 == pytest.approx(float(should[5]), abs=1e-6)
    assert float(sums[6]) == sum(float(line[6]) for line in lines[:-1]) == pytest.approx(only(result)["f_east"], abs=1)
    assert sum(float(line[2]) for line in lines) == pytest.approx(only(result)["f_angle"], abs=0.051)


def test_the_blunder_sample_passes_once_its_suspect_is_left_out(run):
    sample = {"OBSERVATIONS": SAMPLES / "blunder/observations.csv", "CONTROL": SAMPLES / "blunder/control.geojson"}
    (suspect,) = (row for row in run("adjusttraverses", **sample).rows("LEGS") if row["suspected"])
    assert (suspect["from_id"], suspect["to_id"]) == ("104", "105")
    assert run("adjusttraverses", **sample, EXCLUDE=suspect["source"])["PASSED"]
