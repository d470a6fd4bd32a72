"""Ranks and node points, through the algorithm."""

import math
import random

import pytest
from running import Refused
from traversing import Site, linked, loop, system, worst_error


def as_angles(readings):
    """The same readings as angles round each station, closing the horizon."""
    at = {}
    for row in readings:
        at.setdefault(row["from_id"], []).append(row)
    return [
        {
            **row,
            "direction": None,
            "back_id": back["to_id"],
            "angle": (row["direction"] - back["direction"]) % 360 if back is not row else None,
        }
        for rows in at.values()
        for back, row in zip(rows, rows[1:] + rows[:1])
    ]


@pytest.mark.parametrize("seed", range(8))
def test_error_free_systems_give_back_the_truth(adjust, seed):
    rng = random.Random(seed)
    site = system(rng, side=1 + seed % 3, oriented=seed % 4 != 3)
    rows = site.readings(rng)
    result = adjust(site, as_angles(rows) if seed > 3 else rows, ANGLE_RULE=seed % 3, LINEAR_RULE=seed % 5)
    points = result.by("POINTS")
    assert result["PASSED"]
    assert len(result.rows("TRAVERSES")) == len(site.routes)
    assert {name for name, row in points.items() if row["role"] == "node"} == {n for n in site.points if n[0] == "N"}
    assert worst_error(points, site) < 1e-6


@pytest.mark.parametrize("seed", range(6))
def test_renaming_points_and_reordering_sightings_moves_no_point(adjust, seed):
    rng = random.Random(seed)
    site = system(rng, side=1 + seed % 3, oriented=seed != 4)
    rows = site.readings(rng, 1)
    rows = as_angles(rows) if seed % 2 else rows
    rules = {"ANGLE_RULE": seed % 3, "LINEAR_RULE": seed % 5}
    before = adjust(site, rows, **rules).by("POINTS")
    new = dict(zip(site.points, map(str, rng.sample(range(1000), len(site.points)))))

    def renamed(row):
        return {key: new.get(value, value) if key.endswith("id") else value for key, value in row.items()}

    shuffled = [renamed(row) for row in rng.sample(rows, len(rows))]
    after = adjust(site, shuffled, CONTROL=[*map(renamed, site.control())], **rules).by("POINTS")
    for name, point in before.items():
        assert after[new[name]]["xyz"][0] == pytest.approx(point["xyz"][0], abs=1e-6)


def test_a_node_is_the_mean_by_one_over_length(run):
    rows = "from,to,azimuth,distance,dh\nA,N,90-00-00,100.03,1.00\nB,N,0-00-00,200,2.07\nC,N,270-00-00,400,3.00\n"
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n,h\nA,-100,0,9\nB,0,-200,8\nC,400,0,7\n")
    node = result.by("POINTS")["N"]
    assert (node["role"], node["easting"], node["height"]) == (
        "node",
        pytest.approx(0.03 * 4 / 7, abs=1e-5),
        pytest.approx(10.02, abs=1e-5),
    )
    assert "Weighted mean" in result.report


def test_a_nodal_azimuth_is_the_mean_by_one_over_the_number_of_angles(adjust):
    """So every angle of a traverse gets the same correction, and those of the traverses at a node cancel."""
    rng = random.Random(1)
    site = system(rng, side=1)
    result = adjust(site, site.readings(rng, 1))
    each = {row["traverse"]: row["v_angle"] for row in result.rows("ANGLES")}
    towards = [each[row["traverse"]] * (1 if row["to_id"] == "N0_0" else -1) for row in result.rows("TRAVERSES")]
    assert min(map(abs, towards)) > 0.01
    assert sum(towards) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("seed", range(18))
def test_one_bad_traverse_is_named_and_its_neighbours_pass(adjust, seed):
    rng = random.Random(seed)
    site = system(rng, side=1 + seed // 6)
    route = rng.choice(site.routes)
    rows, column = site.readings(rng, 1), ("direction", "distance", "dh")[seed % 3]
    size = rng.choice({"direction": (0.5, 10, 180), "distance": (5, 20), "dh": (1, 10)}[column])
    for row in rows:
        if (row["from_id"], row["to_id"]) == (route[1], route[2]):
            row[column] = (row[column] + size) % 360 if column == "direction" else row[column] + size
        elif (row["from_id"], row["to_id"]) == (route[2], route[1]) and column != "direction":
            row[column] += size if column == "distance" else -size
    result = adjust(site, rows)
    (failed,) = (row for row in result.rows("TRAVERSES") if not row["ok"])
    assert {failed["from_id"], failed["to_id"]} == {route[0], route[-1]}
    assert column == "dh" or route[1] in failed["suspect"].split("-")
    points = result.by("POINTS")
    assert max(math.dist(points[name]["xyz"][0], site.points[name]) for name in site.points if name[0] == "N") < 0.08


def test_a_tolerance_that_all_fail_leaves_the_weighted_means_alone(adjust):
    rng = random.Random(2)
    site = system(rng)
    rows = site.readings(rng, 1)
    assert adjust(site, rows, TOL_RATIO=1e8, TOL_ANGLE=0.001).rows("POINTS") == adjust(site, rows).rows("POINTS")


def ranked_site(rng):
    site = linked(rng)
    east, north, _ = site.points["P2"]
    site.add_control("C", east + 900, north + 900, rng)
    site.add_route("P2", "C", "Q", 3, rng)
    site.add_route("Q2", "P4", "R", 3, rng)
    return site


def named_rows(site, rng, noise):
    rows = []
    for number, route in enumerate(site.routes):
        ends = [
            (end, other[other.index(end) - 1])
            for end in (route[0], route[-1])
            for other in site.routes[:number]
            if end in other
        ]
        view = Site(site.points, [route], site.sights + ends)
        rows.append([{"traverse": f"V{number + 1}", **row} for row in view.angles(rng, noise)])
    return rows


def test_named_traverses_are_computed_by_rank_whatever_their_order(adjust):
    rng = random.Random(3)
    site = ranked_site(rng)
    first, second, third = named_rows(site, rng, 1)
    result = adjust(site, third + second + first)
    assert [(row["traverse"], row["rank"], row["kind"]) for row in result.rows("TRAVERSES")] == [
        (f"V{rank}", rank, "linked") for rank in (1, 2, 3)
    ]
    assert result.by("POINTS")["P2"] == adjust(site, first).by("POINTS")["P2"]
    assert worst_error(result.by("POINTS"), site) < 0.05


def test_a_traverse_that_rests_on_a_failed_one_is_not_suspected(adjust):
    rng = random.Random(3)
    site = ranked_site(rng)
    first, second, _ = named_rows(site, rng, 0)
    first[1]["distance"] += 10
    traverses = adjust(site, first + second).by("TRAVERSES", "traverse")
    assert (traverses["V1"]["suspect"], traverses["V2"]["suspect"]) == ("P1-P2", None)
    assert "rests on traverse V1" in traverses["V2"]["notes"]


def test_named_traverses_that_wait_for_each_other_meet_in_nodes(adjust):
    rng = random.Random(3)
    site = Site({"X": (5400.0, 8100.0, 100.0), "Y": (5900.0, 8100.0, 110.0)})
    site.add_control("A", 5000.0, 8000.0, rng)
    site.add_control("B", 6300.0, 8000.0, rng)
    site.points.update(U=(5650.0, 8300.0, 95.0), W=(5650.0, 7900.0, 99.0))
    site.routes = [["A", "X", "U", "Y"], ["B", "Y", "W", "X"]]
    name_of = {frozenset(leg): f"V{n}" for n, route in enumerate(site.routes) for leg in zip(route, route[1:])}
    rows = [{**row, "traverse": name_of.get(frozenset((row["from_id"], row["to_id"])))} for row in site.readings()]
    result = adjust(site, rows)
    assert result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-6


def test_a_spur_and_a_hanging_loop_make_no_node(adjust):
    rng = random.Random(4)
    site = linked(rng)
    rows = site.readings(random.Random(1), 1)
    alone = adjust(site, rows).by("POINTS")
    east, north, _ = site.points["P2"]
    site.points.update(
        S=(east + 80, north + 60, 100.0), L1=(east - 200, north, 101.0), L2=(east - 90, north + 170, 99.0)
    )
    site.routes += [["P2", "S"], ["P2", "L1", "L2", "P2"]]
    extra = [
        {**row, "setup": "again"}
        for row in site.readings()
        if row["from_id"] in ("S", "L1", "L2") or (row["from_id"] == "P2" and row["to_id"] != "P3")
    ]
    result = adjust(
        site, rows + [{**row, "distance": None, "dh": None} if row["to_id"] == "P1" else row for row in extra]
    )
    assert sorted((row["rank"], row["kind"]) for row in result.rows("TRAVERSES")) == [
        (1, "linked"),
        (2, "loop"),
        (2, "open"),
    ]
    assert result.by("POINTS")["P3"]["xyz"] == alone["P3"]["xyz"]
    assert worst_error(result.by("POINTS"), site) < 0.05


@pytest.mark.parametrize("targets", ["AB", "ABC"])
def test_a_free_station(adjust, targets):
    rng = random.Random(5)
    site = Site({"S": (5000.0, 8000.0, 100.0)})
    for name in targets:
        site.add_control(name, 5000 + rng.uniform(-300, 300), 8000 + rng.uniform(-300, 300), rng, oriented=False)
        site.routes.append(["S", name])
    result = adjust(site, [row for row in site.readings() if row["from_id"] == "S"])
    assert result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-6


def test_heights_pass_through_control_that_has_none(adjust):
    rng = random.Random(6)
    site = linked(rng)
    site.add_control("C", site.points["B"][0] + 700, site.points["B"][1] + 100, rng)
    site.add_route("B", "C", "Q", 2, rng)
    control = [{**row, "height": None} if row["id"] == "B" else row for row in site.control()]
    result = adjust(site, site.readings(), CONTROL=control)
    assert all(row["f_height"] == pytest.approx(0, abs=1e-6) for row in result.rows("TRAVERSES"))
    assert worst_error(result.by("POINTS"), site) < 1e-6


def test_a_loop_with_no_orientation_is_named(adjust):
    rng = random.Random(7)
    site, other = linked(rng), loop(rng)
    rows = [
        {key: f"L{value}" if key.endswith("id") and value != "A" else value for key, value in row.items()}
        for row in other.angles()[1:-1]
    ]
    result = adjust(
        site, [*site.angles(), *rows, {"from_id": "A", "to_id": "LP1", "distance": other.distance("A", "P1")}]
    )
    assert "cannot be computed: it has no orientation" in result.warnings
    assert [row["ok"] for row in result.rows("TRAVERSES")] == [True]


@pytest.mark.parametrize("seed", range(40))
def test_whatever_is_missing_or_spare_what_is_computed_is_true(adjust, seed):
    rng = random.Random(seed)
    site = system(rng, 1 + seed % 2, oriented=seed % 5 > 0) if seed % 3 else loop(rng)
    for number in range(seed % 4):
        site.add_route(*rng.sample(list(site.points), 2), f"X{number}_", rng.randint(0, 2), rng)
    rows = site.readings(rng)
    for row in rows:
        if seed % 4 == 1 and rng.random() < 0.2:
            row["azimuth"] = math.degrees(site.azimuth(row["from_id"], row["to_id"]))
        row.update({column: None for column in ("direction", "distance", "dh") if rng.random() < 0.06})
    try:
        result = adjust(site, rows)
    except Refused as refusal:
        assert "No traverse can be computed" in str(refusal)
        return
    assert "(allowed" not in result.warnings
    points = result.by("POINTS")
    for name, truth in site.points.items():
        if name not in points:
            assert not result["PASSED"] or name in site.known
            continue
        for axis, value in zip(("easting", "northing", "height"), truth):
            assert points[name][axis] in (None, pytest.approx(value, abs=1e-5))


def ring_on_spokes(rng, spokes):
    """The ring N0 … N5, joined to control at the corners `spokes`. Each route is a named traverse."""
    site = Site()
    for corner in range(6):
        east, north = math.sin(corner * math.tau / 6), math.cos(corner * math.tau / 6)
        site.points[f"N{corner}"] = (5000 + 300 * east, 8000 + 300 * north, rng.uniform(90, 130))
        if corner in spokes:
            site.add_control(f"K{corner}", 5000 + 900 * east, 8000 + 900 * north, rng)
            site.add_route(f"K{corner}", f"N{corner}", f"S{corner}_", 2, rng)
    site.routes.append([f"N{corner % 6}" for corner in range(7)])
    return site


def with_names(site, rows, names):
    name_of = {frozenset(leg): name for name, route in zip(names, site.routes) for leg in zip(route, route[1:])}
    return [{**row, "traverse": name_of.get(frozenset((row["from_id"], row["to_id"])))} for row in rows]


def test_a_named_ring_that_other_traverses_join_to_the_control_is_computed(adjust):
    rng = random.Random(1)
    site = ring_on_spokes(rng, (0, 3))
    result = adjust(site, with_names(site, site.readings(rng), "ABR"))
    assert result["PASSED"]
    assert worst_error(result.by("POINTS"), site) < 1e-6


def test_a_ring_that_begins_and_ends_on_a_node_is_oriented_there(adjust):
    """Traverse A passes through N0 as the ring does, so that both end there."""
    rng = random.Random(1)
    site = ring_on_spokes(rng, (0, 3))
    site.add_control("L", 5600, 8700, rng)
    site.add_route("N0", "L", "Q", 2, rng)
    result = adjust(site, with_names(site, site.readings(rng), "ABRA"))
    assert result["PASSED"]
    assert result.by("TRAVERSES", "traverse")["R"]["kind"] == "loop"
    assert worst_error(result.by("POINTS"), site) < 1e-6
