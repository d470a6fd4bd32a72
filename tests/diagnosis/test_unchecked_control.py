"""Control that nothing checks is named, however large the job, by the classical method and by least squares."""

import math
import random

import pytest
from tables import survey_of
from traversing import Site, system

from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.network.adjustment import adjust_network
from traverse_adjustment.plugin.adjust.network.problem import NetworkMethod
from traverse_adjustment.plugin.adjust.traverse.adjustment import adjust_traverses
from traverse_adjustment.plugin.adjust.traverse.traverse import TraverseMethod
from traverse_adjustment.plugin.diagnosis.findings import Cause
from traverse_adjustment.plugin.diagnosis.network.diagnose import diagnose_network
from traverse_adjustment.plugin.diagnosis.traverse.diagnose import diagnose_traverses
from traverse_adjustment.plugin.survey.log import Log


def text_of(rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    lines = [[f"{row[name]:.8f}°" if name == "direction" else str(row.get(name, "")) for name in names] for row in rows]
    return "\n".join(map(",".join, [names, *lines]))


def classical(survey):
    result = adjust_traverses(survey, TraverseMethod(), Log())
    return diagnose_traverses(result, StochasticModel(), lambda unit: None, Log())


def by_least_squares(survey):
    return diagnose_network(adjust_network(survey, NetworkMethod(), Log()))


def unchecked(diagnose, rows, control):
    """The positions, the heights, and whether the scale is named. There is one finding, and a row for each point."""
    diagnosis = diagnose(survey_of(text_of(rows), text_of(control)))
    found = [finding for finding in diagnosis.findings if finding.cause is Cause.UNCHECKED_CONTROL]
    if not found:
        return set(), set(), False
    (finding,) = found
    positions, heights = set(finding.evidence.positions), set(finding.evidence.heights)
    assert {each.point for each in (finding, *finding.rivals)} == (positions | heights or {""})
    return positions, heights, finding.evidence.scale


def add_loop(site, start, rng):
    east, north, _ = site.points[start]
    names = [f"{start}L{number}" for number in range(1, 4)]
    for number, name in enumerate(names, 1):
        turn, radius = math.tau * number / 4, rng.uniform(90, 130)
        site.points[name] = (east + radius * math.sin(turn), north - 110 + radius * math.cos(turn), 100.0)
    site.routes.append([start, *names, start])


def separate_jobs(rng, shapes):
    """The site, and by construction its unchecked positions and heights."""
    site, positions, heights = Site(), set(), set()
    for job, shape in enumerate(shapes):
        start, end = f"A{job}", f"B{job}"
        site.add_control(start, 4000.0 * job, 0, rng, oriented=shape != "no orientation")
        if shape == "loop":
            add_loop(site, start, rng)
            positions |= {start, f"{start}O"}
            heights.add(start)
        else:
            site.add_control(end, 4000.0 * job, 700, rng, oriented=shape == "linked")
            site.add_route(start, end, f"P{job}_", 3, rng)
            positions |= {start, end} if shape == "no orientation" else set()
    return site, positions, heights


@pytest.mark.parametrize("diagnose", [classical, by_least_squares])
@pytest.mark.parametrize("jobs", [3, 240])
def test_in_every_one_of_many_separate_jobs(diagnose, jobs):
    rng = random.Random(1)
    site, positions, heights = separate_jobs(rng, ["linked", "loop", "no orientation"] * (jobs // 3))
    assert unchecked(diagnose, site.readings(rng, 0.3), site.control()) == (positions, heights, False)


def test_a_gross_error_in_one_job_does_not_hide_the_others():
    rng = random.Random(2)
    site, positions, heights = separate_jobs(rng, ["linked", "loop", "no orientation"] * 40)
    rows = site.readings(rng, 0.3)
    next(row for row in rows if row["from_id"] == "P0_2")["direction"] += 90
    found = unchecked(classical, rows, site.control())
    assert (found[0] - {"A0", "A0O", "B0", "B0O"}, found[1]) == (positions, heights)


def test_the_scale_of_many_loops_is_unchecked_although_each_sights_three_known_points():
    rng = random.Random(3)
    site, _, heights = separate_jobs(rng, ["loop"] * 80)
    for start in sorted(heights):
        for number, (east, north) in enumerate([(900, 100), (-500, 700), (-400, -800)]):
            mark = f"{start}M{number}"
            site.add_control(mark, site.points[start][0] + east, north, rng, oriented=False)
            site.sights.append((start, mark))
    assert unchecked(classical, site.readings(rng, 0.3), site.control()) == (set(), heights, True)


def test_in_a_corner_of_a_large_system_that_is_well_tied():
    rng = random.Random(4)
    site = system(rng, side=7)
    assert sum(len(route) - 1 for route in site.routes) > 300
    rows = site.readings(rng, 0.3)
    assert unchecked(classical, rows, site.control()) == (set(), set(), False)
    # A traverse with no orientation, from a setup of its own: it would turn about its start with its far end.
    corner = Site(points=dict(site.points))
    corner.add_control("FAR", site.points["K0_1"][0] - 800, site.points["K0_1"][1], rng, oriented=False)
    corner.add_route("K0_1", "FAR", "C", 3, rng)
    rows += [row for row in corner.readings(rng, 0.3) if row["from_id"] != "K0_1"]
    assert unchecked(classical, rows, site.control() + corner.control()) == ({"FAR"}, set(), False)


def test_the_one_benchmark_of_a_large_system():
    rng = random.Random(5)
    site = system(rng, side=7)
    control = [point if point["id"] == "K0_1" else {**point, "height": ""} for point in site.control()]
    assert unchecked(classical, site.readings(rng, 0.3), control) == (set(), {"K0_1"}, False)


def test_a_traverse_that_can_turn_about_a_node_of_a_large_system():
    rng = random.Random(6)
    site = system(rng, side=7)
    spur = Site(points=dict(site.points))
    spur.add_control("FAR", site.points["N0_0"][0] - 600, site.points["N0_0"][1] - 600, rng, oriented=False)
    spur.add_route("N0_0", "FAR", "C", 3, rng)
    rows = site.readings(rng, 0.3) + [row for row in spur.readings(rng, 0.3) if row["from_id"] != "N0_0"]
    assert unchecked(classical, rows, site.control() + spur.control()) == ({"FAR"}, set(), False)


def test_loops_that_sight_one_new_steeple_do_not_check_each_other():
    rng = random.Random(7)
    site, positions, heights = separate_jobs(rng, ["loop"] * 80)
    for job in range(80):
        site.points[f"T{job // 2}"] = (8000.0 * (job // 2) + 2000, 3000, 0)
        site.sights.append((f"A{job}", f"T{job // 2}"))
    assert unchecked(classical, site.readings(rng, 0.3), site.control()) == (positions, heights, True)


@pytest.mark.parametrize("loops", [2, 80])
def test_a_measured_line_between_known_points_checks_the_scale_of_all(loops):
    rng = random.Random(8)
    site, positions, heights = separate_jobs(rng, ["loop"] * loops)
    for name, north in (("X", 5000), ("Y", 5400)):
        site.add_control(name, 0, north, rng, oriented=False)
    site.routes.append(["X", "Y"])
    found = unchecked(classical, site.readings(rng, 0.3), site.control())
    assert (found[0] - {"X", "Y"}, *found[1:]) == (positions, heights, False)


@pytest.mark.parametrize("diagnose", [classical, by_least_squares])
def test_known_stations_that_move_nothing_are_not_named_however_many(diagnose):
    rng, site, ties = random.Random(9), Site(), []
    for at in range(30):
        site.add_control(f"K{at}", 700.0 * at, 300 * (at % 2), rng)
        site.add_control(f"E{at}", 700.0 * at + 30, 300 * (at % 2) + 40, rng, oriented=False)
        ties.append({"from_id": f"E{at}", "to_id": f"K{at}", "direction": 10.0, "distance": 50.0})
    for at in range(29):
        site.add_route(f"K{at}", f"K{at + 1}", f"P{at}_", 1, rng)
    assert unchecked(diagnose, site.readings(rng, 0.3) + ties, site.control()) == (set(), set(), False)


def test_a_suspected_position_does_not_hide_that_the_height_is_unchecked():
    rng = random.Random(4)
    site, _, heights = separate_jobs(rng, ["loop", "linked"])
    rows = site.readings(rng, 0.3)
    next(row for row in rows if row["to_id"] == "A0O")["distance"] = site.distance("A0", "A0O") + 0.05
    assert unchecked(classical, rows, site.control())[1] == heights
