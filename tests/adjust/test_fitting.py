"""Fits onto control, against a known truth, refitting, simulation and PROJ."""

import numpy as np
import pytest
from pyproj import CRS, Transformer

from traverse_adjustment.plugin.adjust.fitting.fit import fit_points
from traverse_adjustment.plugin.adjust.fitting.options import HeightFit, PlaneFit
from traverse_adjustment.plugin.adjust.fitting.pipeline import proj_pipeline
from traverse_adjustment.plugin.adjust.fitting.transformation import fit_transformation
from traverse_adjustment.plugin.adjust.refusal import NoResult
from traverse_adjustment.plugin.diagnosis.fits import diagnose_fit
from traverse_adjustment.plugin.report.messages.verdict import wording_in
from traverse_adjustment.plugin.survey.crs.grid import Grid
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.survey import Points, Role
from traverse_adjustment.plugin.survey.units import Units

SIMILARITY, RIGID, AFFINE = PlaneFit
WORD = wording_in(Units())


def site(count=7, seed=0):
    random = np.random.default_rng(seed)
    source = random.uniform(900, 1300, (count, 2)) @ [1, 1j]
    return source, placed(source) + random.normal(0, 0.004, (count, 2)) @ [1, 1j]


def placed(source):
    return 459_000 + 5_065_000j + np.exp(-2j) * source


def points(positions, height=np.nan):
    count, fixed = len(positions), np.full(len(positions), Role.FIXED)
    coordinates = {"east": positions.real, "north": positions.imag, "height": np.zeros(count) + height}
    return Points.of([f"K{at}" for at in range(count)], role=fixed, role_h=fixed, **coordinates)


def fitted(source, target, model=SIMILARITY, rise=np.nan, heights=HeightFit.SHIFT, left_out=()):
    local = points(source, 100 if np.isfinite(rise).any() else np.nan)
    return fit_points(local, points(target, 100 + rise), (model, heights), 0.03, left_out, Log())


def told(*given, **options):
    findings = [finding for finding, _ in diagnose_fit(fitted(*given, **options)).with_rivals()]
    assert all(WORD(finding.evidence) for finding in findings)
    return [f"{each.severity.value} {each.cause.value} {each.point}".strip() for each in findings]


@pytest.mark.parametrize("model", PlaneFit)
def test_a_miss_is_that_of_a_fit_without_the_point(model):
    source, target = site()
    fit = fitted(source, target, model)
    assert told(source, target, model) == []
    for point in range(len(source)):
        others = fit_transformation(model, np.delete(source, point), np.delete(target, point))
        assert fit.plane.miss[point] == pytest.approx((target - others(source))[point], abs=1e-5)
        left_out = fitted(source, target, model, left_out={f"K{point}"})
        assert left_out.plane.share[point] == pytest.approx(fit.plane.share[point], abs=1e-3)


@pytest.mark.parametrize("model", PlaneFit)
def test_stated_deviations_are_the_scatter_of_repeated_fits(model):
    source, random = site()[0], np.random.default_rng(1)
    noises = random.normal(0, 0.01, (800, len(source), 2)) @ [1, 1j]
    fits = [fit_transformation(model, source, placed(source) + noise) for noise in noises]
    stated = np.sqrt(np.mean([fit.sigma**2 * fit.cofactors[1, 1] for fit in fits]))
    assert np.mean([fit.rotation for fit in fits]) == pytest.approx(2, abs=1e-5)
    assert np.std([fit.rotation for fit in fits]) == pytest.approx(stated, rel=0.08)


@pytest.mark.parametrize("model", PlaneFit)
@pytest.mark.parametrize("count", [6, 40])
@pytest.mark.parametrize("mistake", [0.2, 9j, 100_000])
def test_a_mistyped_point_is_named(model, count, mistake):
    for seed in range(4):
        source, target = site(count, seed)
        target[seed] += mistake
        found = told(source, target, model)
        assert found[0] == f"fault control K{seed}"
        assert all(each.startswith("fault control") for each in found)


@pytest.mark.parametrize("count", [4, 6, 40])
def test_swapped_ids_are_named(count):
    source, target = site(count)
    target[[1, 3]] = target[[3, 1]]
    findings = diagnose_fit(fitted(source, target)).findings
    assert {finding.point for finding in findings} == {"K1", "K3"}
    assert all("swap their ids" in WORD(finding.evidence) for finding in findings)


@pytest.mark.parametrize("count", [8, 300])
def test_several_mistakes_are_named(count):
    source, target = site(count)
    target[[0, 2, 5]] += [50, 0.4j, -0.3]
    assert sorted(told(source, target)) == [f"fault control K{at}" for at in (0, 2, 5)]


def test_of_three_points_none_is_blamed_alone():
    source, target = site(3)
    target[1] += 1
    assert sorted(told(source, target)) == [f"fault control K{at}" for at in range(3)]


def test_noise_blames_no_point():
    source, target = site(10)
    assert told(source, placed(source) + 60 * (target - placed(source))) == ["fault several"]


def test_mistakes_of_the_whole_system():
    source, target = site()
    swapped = source.imag + 1j * source.real
    assert told(swapped, target) == told(swapped, target, RIGID) == ["fault swapped_axes"]
    assert told(swapped, target, AFFINE) == ["caution swapped_axes"]
    assert told(source / 0.3048, target) == ["caution unit"]
    assert told(source / 0.3048, target, RIGID) == ["fault unit"]
    assert told(source * 1.0008, target, RIGID) == ["fault scale"]


def test_weak_geometry():
    source, target = site()
    line = np.array([0, 100, 250, 400]) * (1 + 1j)
    assert told(source[:2], target[:2]) == told(source[:2], target[:2], RIGID) == ["caution unchecked_control"]
    assert told(source[:3], target[:3], AFFINE) == ["caution unchecked_control"]
    assert told(line, placed(line)) == ["caution geometry"]
    assert told(np.append(line, 200), placed(np.append(line, 200)), AFFINE) == ["caution unchecked_control K4"]
    assert told(np.append(source, 9000), target) == ["caution geometry K7"]
    for given, model, words in (
        (line, AFFINE, "in a line"),
        (line[:2], AFFINE, "needs 3"),
        (line[:1], RIGID, "needs 2"),
    ):
        with pytest.raises(NoResult) as refusal:
            fitted(given, placed(given), model)
        assert words in WORD(refusal.value.evidence[0])


def test_heights():
    source, target = site()
    tilted = 40 + 1e-3 * source.real - 5e-4 * source.imag
    fit = fitted(np.append(source, 1000 + 1000j), target, rise=tilted, heights=HeightFit.TILTED_PLANE)
    assert fit.fitted_heights(fit.source, fit.local.height)[-1] == pytest.approx(140.5, abs=1e-9)
    assert told(source, target, rise=40 + 0.1 * (np.arange(7) == 2)) == ["fault control K2"]
    assert told(source, target, rise=np.where(np.arange(7) == 2, 40, np.nan)) == ["caution unchecked_control K2"]


@pytest.mark.parametrize("model", PlaneFit)
@pytest.mark.parametrize("crs", ["", "EPSG:2263", "EPSG:4326"])
def test_proj_gives_the_same_coordinates(model, crs):
    source, target = site()
    x, y = (np.array([value]) for value in ((-74.0, 40.7) if crs == "EPSG:4326" else (1e6, 2e5)))
    grid = Grid.around(crs and CRS(crs).to_wkt(), x, y, Units().distance, in_plane=True)
    target += complex(*np.ravel(grid.to_plane(x, y))) - target[0]
    fit = fitted(source, target, model, 40 + 1e-4 * source.real, HeightFit.TILTED_PLANE)
    pipeline = Transformer.from_pipeline(proj_pipeline(fit, grid, (0.3048, 0.3048), 1.0))
    *found, height = pipeline.transform(source.real / 0.3048, source.imag / 0.3048, fit.local.height / 0.3048)
    assert pytest.approx(fit.positions, abs=1e-5, rel=0) == np.array(grid.to_plane(*found)).T @ [1, 1j]
    assert height == pytest.approx(140 + 1e-4 * source.real, abs=1e-5, rel=0)
