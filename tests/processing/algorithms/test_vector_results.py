"""What a network of vectors gives, against plain geocentric arithmetic."""

import numpy as np
import pytest
from scipy.linalg import block_diag
from vector_jobs import VectorJob, geocentric


def mark_to_mark(job, row):
    start, end = job.ids.index(row["from_id"]), job.ids.index(row["to_id"])
    antennas = row["ht"] * job.horizons[end, 2] - row["hi"] * job.horizons[start, 2]
    return start, end, np.array([row["dx"], row["dy"], row["dz"]]) - antennas


def adjusted(run, job, rows, held=1, **more):
    return run("adjustnetwork", OBSERVATIONS=rows, CONTROL=job.control(held), GRID_CRS=job.crs, SD_CENTRING=0, **more)


def test_a_dense_geocentric_solution_agrees(run):
    job = VectorJob(4, step=30_000, origin=(560_000, 5_000_000))
    rows, held = job.rows(seed=4), job.corners[:2]
    start, end, observed = map(np.array, zip(*(mark_to_mark(job, row) for row in rows)))
    new = np.setdiff1d(range(len(job.ids)), held)
    design = np.kron(1.0 * (end[:, None] == new) - (start[:, None] == new), np.eye(3))
    weights = np.linalg.inv(block_diag(*map(job.covariance, start)))
    misclosures, cofactors = (
        (observed - job.xyz[end] + job.xyz[start]).ravel(),
        np.linalg.inv(design.T @ weights @ design),
    )
    shifts = cofactors @ design.T @ weights @ misclosures
    residuals, dof = design @ shifts - misclosures, design.shape[0] - design.shape[1]

    done = adjusted(run, job, rows, held=2, VARIANCE=1)
    assert geocentric(job.crs, job.found(done))[0][new] - job.xyz[new] == pytest.approx(shifts.reshape(-1, 3), abs=2e-5)
    assert done["DOF"] == dof
    assert done["SIGMA0"] == pytest.approx(np.sqrt(residuals @ weights @ residuals / dof), rel=1e-3)
    up = block_diag(*job.horizons[new, 2])
    found = [done.by("POINTS")[job.ids[point]]["sd_height"] for point in new]
    assert found == pytest.approx(1000 * np.sqrt(np.diag(up @ cofactors @ up.T)), rel=1e-3)
    lengths = np.linalg.norm(np.reshape([row["residual"] for row in done.rows("RESIDUALS")], (-1, 3)), axis=1)
    assert lengths == pytest.approx(1000 * np.linalg.norm(residuals.reshape(-1, 3), axis=1), abs=0.02)


@pytest.mark.parametrize("blunders", [0, 1])
def test_closures_are_the_sums_of_the_vectors(run, blunders):
    job = VectorJob(3, step=20_000, origin=(560_000, 5_000_000))
    rows, again = job.rows(seed=1), job.rows(seed=2)[0]
    back = {name: -again[name] for name in ("dx", "dy", "dz")}
    rows.append({**again, **back, "from_id": again["to_id"], "to_id": "P0", "hi": again["ht"], "ht": again["hi"]})
    rows[8]["ht"] += 0.5
    done = adjusted(run, job, rows, BLUNDERS=blunders)
    closures = done.rows("CLOSURES")
    assert [each["kind"] for each in closures] == ["repeat", *["loop"] * 8]
    for each in closures:
        route, lines = each["route"].split("-"), [int(row) - 2 for row in each["rows"].split(", ")]
        signs = [1 if rows[line]["from_id"] == point else -1 for line, point in zip(lines, route)]
        total = sum(sign * mark_to_mark(job, rows[line])[2] for sign, line in zip(signs, lines))
        horizon = job.horizons[[job.ids.index(point) for point in route[:2]]].mean(axis=0)
        assert [each[name] for name in ("f_east", "f_north", "f_height")] == pytest.approx(
            -1000 * horizon @ total, abs=0.03
        )
        assert each["ok"] == (8 not in lines) and len(lines) <= 3
    assert "GNSS vectors, worst first" in done.report and "Repeated vector<" in done.report


def test_the_sample_of_three_instruments_needs_its_geoid(run):
    from traverse_adjustment.plugin.gui.samples import FOLDER

    files = {file.stem: str(file) for file in (FOLDER / "gnss").iterdir() if file.suffix != ".prj"}
    given = {"OBSERVATIONS": files["observations"], "CONTROL": files["control"]}
    given["MORE_OBSERVATIONS"] = [files["sightings"], files["levelling"]]
    done = run("adjustnetwork", **given, GEOID=files["geoid"])
    assert (done["PASSED"], done["CAUTIONS"], done.warnings) == (True, 0, "")
    assert "The job needs a geoid" in run("adjustnetwork", **given).warnings
