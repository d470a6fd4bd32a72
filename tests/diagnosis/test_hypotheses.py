"""Each slip of the list, planted in a simulated job, is named; and the trial still runs and meets its figures."""

import sys
from random import Random

import pytest
from headless import ROOT

sys.path.append(str(ROOT / "benchmarks" / "verdicts"))
import everyday_slips
import trial
from computing import compute, write_inputs
from everyday_jobs import everyday_job, town

# These leave about the same residuals as another slip, which may then lead.
WITH_A_TWIN = ("angle", "swapped_axes", "scale", "constant")


def computed(job, folder, algorithm="adjustnetwork"):
    return compute(algorithm, write_inputs(job, folder))


def first_job(is_wanted):
    return next(filter(is_wanted, (everyday_job(Random(seed)) for seed in range(900))))


@pytest.mark.parametrize("slip", dict.fromkeys(everyday_slips.OF_TRAVERSES), ids=lambda slip: slip.__name__)
def test_each_slip_in_a_block_of_streets_is_named(qgis_app, tmp_path, slip):
    random = Random(1)
    job = town(random, 2)
    culprit = slip(job, random)
    findings = computed(job, tmp_path).findings
    assert any(map(culprit.is_named_by, findings[: 2 if slip.__name__ in WITH_A_TWIN else 1])), findings[:2]


@pytest.mark.parametrize("slip", dict.fromkeys(everyday_slips.OF_LEVELLING), ids=lambda slip: slip.__name__)
def test_each_slip_in_a_level_book_is_named_or_a_rival(qgis_app, tmp_path, slip):
    job = first_job(lambda job: job.shape == "levelling" and len(job.routes) == 3 and len(job.rows) > 13)
    culprit = slip(job, Random(1))
    result = computed(job, tmp_path, "adjustlevelling")
    assert not result.passed
    assert any(map(culprit.is_named_by, result.findings))


def test_the_block_passes_clean_with_no_finding(qgis_app, tmp_path):
    result = computed(town(Random(1), 2), tmp_path)
    assert (result.passed, result.findings) == (True, [])


def test_a_loop_s_unchecked_control_is_one_caution_and_looks_so(run, tmp_path):
    job = first_job(lambda job: job.shape == "loop")
    result = run("adjustnetwork", **write_inputs(job, tmp_path))
    cautions = [row for row in result.rows("FINDINGS") if row["severity"] == "caution"]
    assert {row["id"] for row in cautions} == {"K1", "R1"}
    assert (result["PASSED"], result["CAUTIONS"], [row["rival_of"] for row in cautions]) == (True, 1, [None, 1])
    assert '<div class="verdict cautioned"><p>Passed, with cautions' in result.report


def test_an_imported_row_is_named_by_its_line_in_the_instrument_s_file(qgis_app, tmp_path):
    job = town(Random(1), 2)
    job.rows = [{**row, "src_line": 500 + at} for at, row in enumerate(job.rows)]
    job.rows[7]["slope_dist"] += 0.5
    first = computed(job, tmp_path).findings[0]
    assert first["row"] == 9
    assert first["text"].startswith("Line 507 of the instrument's file")


def test_a_small_trial(qgis_app):
    """The targets are for thousands of runs, so these few get a margin."""
    runs = [run for seed in range(24) for run in trial.runs_of(seed)]
    figures = trial.figures(runs)
    assert min(of for _, of in figures.values()) > 15
    assert figures["silent"][0] == 0
    assert max(figures["alarm"][0], figures["innocent"][0]) <= 2
    assert figures["not_first"][0] <= 0.5 * figures["not_first"][1]
