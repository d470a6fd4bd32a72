"""Slips in classical traverses that the tolerance lets through, or that rough work or a large job might hide."""

import random

import numpy as np
import pytest
from tables import survey_of
from traversing import Site, linked, system

from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.traverse.adjustment import adjust_traverses
from traverse_adjustment.plugin.adjust.traverse.screening import standardised_misclosures
from traverse_adjustment.plugin.adjust.traverse.traverse import TraverseMethod
from traverse_adjustment.plugin.diagnosis.findings import Cause, Severity
from traverse_adjustment.plugin.diagnosis.traverse.diagnose import diagnose_traverses
from traverse_adjustment.plugin.report.messages.verdict import wording_in
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.units import ARCSECOND

TOTAL_STATION, TAPE = StochasticModel(), StochasticModel(direction=15 * ARCSECOND, distance=0.03)


def cell(row, name):
    return f"{row[name] % 360:.8f}°" if name in ("angle", "direction") else str(row.get(name, ""))


def text_of(rows):
    names = [name for name in dict.fromkeys(name for row in rows for name in row) if name not in ("dh", "height")]
    return "\n".join([",".join(names), *(",".join(cell(row, name) for name in names) for row in rows)])


def adjusted(site, rows):
    return adjust_traverses(survey_of(text_of(rows), text_of(site.control())), TraverseMethod(), Log())


def diagnosed(site, rows, model=TOTAL_STATION):
    return diagnose_traverses(adjusted(site, rows), model, lambda unit: None, Log())


def taped(seed):
    rng = random.Random(seed)
    site = linked(rng, 6)
    rows = site.angles()
    for row in rows:
        row["angle"] += rng.gauss(0, 15 / 3600)
    for row in rows[:-1]:
        row["distance"] += rng.gauss(0, 0.03)
    return site, rows


def named(finding):
    return [(each.cause, each.point, each.target) for each in (finding, *finding.rivals)]


def test_a_slip_inside_the_tolerance_is_a_caution_and_is_marked():
    site = linked(random.Random(1), 6)
    rows = site.angles()
    rows[2]["distance"] += 0.2
    diagnosis = diagnosed(site, rows)
    (caution,), (status,) = diagnosis.of(Severity.CAUTION), diagnosis.status.values()
    assert diagnosis.passed
    assert (Cause.DISTANCE, "P2", "P3") in named(caution)
    assert 2 in status.legs


@pytest.mark.parametrize("seed", range(4))
def test_a_blunder_in_rough_work_is_named(seed):
    site, rows = taped(seed)
    rows[2]["distance"] += 3
    (fault,) = diagnosed(site, rows).of(Severity.FAULT)
    assert (Cause.DISTANCE, "P2", "P3") in named(fault)


def test_rough_work_is_told_which_setting_to_change():
    told = 0
    for seed in range(6):
        site, rows = taped(seed)
        word = wording_in(adjusted(site, rows).survey.units)
        cautions = diagnosed(site, rows).of(Severity.CAUTION)
        assert all("deviation of a distance" in word(caution.evidence) for caution in cautions)
        assert not diagnosed(site, rows, TAPE).of(Severity.CAUTION)
        told += len(cautions)
    assert told


def test_one_slip_in_a_large_system_is_one_finding():
    rng = random.Random(1)
    site = system(rng, side=9)
    route, rows = site.routes[len(site.routes) // 2], site.readings(rng, 0.3)
    for row in rows:
        if {row["from_id"], row["to_id"]} == {route[1], route[2]}:
            row["distance"] += 5
    result = adjusted(site, rows)
    assert len(result.survey.points) > 400
    assert route[1] in result.survey.points.names(
        result.traverses[np.argmax(standardised_misclosures(result, TOTAL_STATION))].points
    )
    (fault,) = diagnose_traverses(result, TOTAL_STATION, lambda unit: None, Log()).of(Severity.FAULT)
    assert (Cause.DISTANCE, {route[1], route[2]}) in [(cause, set(ends)) for cause, *ends in named(fault)]


def test_the_worst_of_many_clean_little_jobs_is_not_taken_for_a_slip():
    rng, site = random.Random(1), Site()
    for job in range(150):
        site.add_control(f"A{job}", 3000.0 * job, 0, rng, oriented=False)
        site.add_control(f"B{job}", 3000.0 * job, 600, rng, oriented=False)
        site.add_route(f"A{job}", f"B{job}", f"P{job}_", 2, rng)
    rows = site.readings()
    # Its w is 3.6, which among so many values is no surprise. In one little job it would be.
    rows[1]["distance"] += 0.019
    model = StochasticModel(distance=0.004, proportional=0, centring=0)
    assert {finding.cause for finding in diagnosed(site, rows, model).of(Severity.CAUTION)} <= {Cause.UNCHECKED_CONTROL}
