"""One cause is one finding, and what is said of a job with several mistakes holds for them together."""

import sys
from random import Random

import pytest
from headless import ROOT

sys.path.append(str(ROOT / "benchmarks" / "verdicts"))
from computing import compute, write_inputs
from everyday_jobs import ARCSECOND, town
from networking import IN_PLANE, PLANE, Field


def faults(job, folder, algorithm="adjustnetwork"):
    rows = compute(algorithm, write_inputs(job, folder)).findings
    return [row for row in rows if row["severity"] == "fault"]


def leads(result):
    return [row for row in result.rows("FINDINGS") if row["severity"] == "fault" and not row["rival_of"]]


def test_backsights_aimed_only_for_their_direction_are_one_finding_that_mends_them(qgis_app, tmp_path):
    job = town(Random(1), 3)
    aimed = [row for row in job.rows[5::15] if "slope_dist" in row]
    for number, row in enumerate(aimed):
        job.rows.append({key: value for key, value in row.items() if key != "slope_dist"})
        job.rows[-1]["zenith"] += (150 + 30 * number) * ARCSECOND
    (fault,) = faults(job, tmp_path)
    assert (fault["cause"], "None has a distance" in fault["text"]) == ("height", True)
    assert compute("adjustnetwork", {**write_inputs(job, tmp_path), "EXCLUDE": fault["source"]}).passed


def test_many_wrong_sights_of_one_setup_are_one_finding(run):
    field = Field.scattered(2, 25, neighbours=12)
    rows = field.rows(PLANE, 2)
    for row, seconds in zip([row for row in rows if row["from_id"] == "P9"], (70, -90, 110, -130)):
        row["direction"] += seconds / 3600
    (fault,) = leads(run("adjustnetwork", OBSERVATIONS=rows, CONTROL=field.control(), **IN_PLANE))
    assert (fault["cause"], fault["id"], "several sights of this setup" in fault["text"]) == ("angle", "P9", True)


def test_a_constant_and_a_scale_are_sized_together(run):
    field = Field.scattered(3, 25, known=8, neighbours=10)
    rows = field.rows(PLANE, 2)
    for row in rows:
        row["distance"] += 0.04 + 150e-6 * row["distance"]
    found = leads(run("adjustnetwork", OBSERVATIONS=rows, CONTROL=field.control(), **IN_PLANE))
    sizes = {row["cause"]: row["size"] for row in found if row["cause"] != "several"}
    assert sizes == {"constant": pytest.approx(40, abs=3), "scale": pytest.approx(150, abs=12)}


def test_ends_that_the_legs_cannot_reach_are_said_to_be_so(run):
    rows = "from,to,azimuth,distance\nA,P,90-00-00,100\nP,B,60-00-00,100\n"
    (fault,) = leads(run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\nB,-3134,500\n"))
    assert (fault["cause"], "farther apart than its legs reach" in fault["text"]) == ("several", True)


def test_a_wrong_orientation_point_far_from_other_control_is_named(qgis_app, tmp_path):
    """In a town too large to be examined whole, whose control lies 25 legs apart."""
    job = town(Random(1), 16)
    station = next(name for name in job.known[len(job.known) // 3 :] if name.startswith("K"))
    mark = next(row["to_id"] for row in job.rows if row["from_id"] == station and row["to_id"].startswith("R"))
    across = (job.places[mark] - job.places[station]) * 1j * 300 * ARCSECOND
    point = next(point for point in job.control if point["id"] == mark)
    point.update(easting=point["easting"] + across.imag, northing=point["northing"] + across.real)
    named = {(row["cause"], row["id"]) for row in faults(job, tmp_path, "adjusttraverses")}
    assert ("control", mark) in named
    assert named <= {("control", mark), ("angle", station)}


def test_many_open_traverses_are_told_once(run):
    rows = [{"from_id": "A", "to_id": f"P{n}", "azimuth": f"{40 * n}-00-00", "distance": 100} for n in range(6)]
    rows += [{"from_id": f"P{n}", "to_id": f"Q{n}", "azimuth": f"{40 * n}-30-00", "distance": 90} for n in range(6)]
    result = run("adjusttraverses", OBSERVATIONS=rows, CONTROL="id,e,n\nA,0,0\n")
    (fault,) = leads(result)
    assert all(row["traverse"] in fault["text"] for row in result.rows("TRAVERSES"))
    assert len(result.rows("TRAVERSES")) == 6
