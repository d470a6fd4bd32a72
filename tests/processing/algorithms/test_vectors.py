"""GNSS vectors against a known truth, and against a dense adjustment in geocentric coordinates."""

import math

import numpy as np
import pytest
from networking import SECOND, flagged
from running import Refused
from vector_jobs import UPPER, VectorJob, geocentric

XYZ, KINDS = ("dx", "dy", "dz"), ("vec_e", "vec_n", "vec_h")


@pytest.fixture(scope="module")
def job():
    return VectorJob()


def adjusted(run, job, rows, control=None, **more):
    return run(
        "adjustnetwork", OBSERVATIONS=rows, CONTROL=control or job.control(), GRID_CRS=job.crs, SD_CENTRING=0, **more
    )


def faults(result):
    return [row for row in result.rows("FINDINGS") if row["severity"] == "fault"]


def shifted(row, by):
    row.update(zip(XYZ, (np.array([row[name] for name in XYZ]) + by).tolist()))


def dense_solution(job, rows):
    """XYZ of all points with the first held, their cofactors, and sigma0."""
    design, misclosures = np.zeros((len(rows), 3, len(job.ids), 3)), []
    for block, row, (start, end) in zip(design, rows, job.lines):
        whitening = np.linalg.inv(np.linalg.cholesky(job.covariance(start)))
        block[:, end], block[:, start] = whitening, -whitening
        true = job.xyz[end] + row["ht"] * job.horizons[end, 2] - job.xyz[start] - row["hi"] * job.horizons[start, 2]
        misclosures.append(whitening @ ([row[name] for name in XYZ] - true))
    design = design.reshape(3 * len(rows), -1)[:, 3:]
    x, (vtpv,), *_ = np.linalg.lstsq(design, np.ravel(misclosures), rcond=None)
    sigma0 = math.sqrt(vtpv / np.subtract(*design.shape))
    return job.xyz + np.append([0] * 3, x).reshape(-1, 3), np.linalg.inv(design.T @ design), sigma0


def test_vectors_over_500_km_agree_with_a_dense_geocentric_solution(run):
    job = VectorJob(step=150_000.0, crs="EPSG:25833", origin=(250_000, 5_300_000))
    rows = job.rows(1)
    result = adjusted(run, job, rows, VARIANCE=1)
    xyz, cofactors, sigma0 = dense_solution(job, rows)
    assert geocentric(job.crs, job.found(result))[0] == pytest.approx(xyz, abs=2e-5, rel=0)
    assert result["SIGMA0"] == pytest.approx(sigma0, abs=1e-4)
    up = job.horizons[-1, 2]
    assert result.by("POINTS")["P15"]["sd_height"] == pytest.approx(
        1000 * math.sqrt(up @ cofactors[-3:, -3:] @ up), rel=1e-4
    )
    assert [row["kind"] for row in result.rows("RESIDUALS")] == [*KINDS] * len(rows)


@pytest.mark.parametrize(
    ("crs", "origin"),
    [("EPSG:27572", (600_000, 2_200_000)), ("EPSG:2065", (1_050_000, 740_000)), ("EPSG:3857", (1_800_000, 5_700_000))],
    ids=["Paris meridian and grads", "mirrored, from Ferro", "not conformal"],
)
def test_any_crs_gives_the_truth(run, crs, origin):
    job = VectorJob(3, crs=crs, origin=origin)
    assert job.largest_error(adjusted(run, job, job.rows())) < 1e-4


def test_a_free_network_has_the_fit_of_a_held_one_and_stays_on_its_datum_points(run, job):
    rows = job.rows(2)
    result = adjusted(run, job, rows, job.control(4, role="datum"))
    assert (result["DOF"], result["SIGMA0"]) == (
        3 * (len(rows) - 15),
        pytest.approx(dense_solution(job, rows)[2], abs=1e-4),
    )
    assert (job.found(result) - job.truth)[job.corners].mean(axis=0) == pytest.approx([0, 0, 0], abs=1e-5)


def test_with_no_known_height_the_plane_is_adjusted_and_the_run_says_so(run, job):
    control = [{**row, "height": ""} for row in job.control()]
    result = adjusted(run, job, job.rows(), control, MEAN_HEIGHT=500)
    points = result.by("POINTS")
    assert "Heights are not adjusted" in result.warnings
    # 400 m of height are 63 ppm.
    assert math.dist([points["P1"]["easting"], points["P1"]["northing"]], job.truth[1, :2]) < 0.15


def test_vectors_between_a_traverse_and_nothing_else_are_placed(run):
    vectors = "from_id,to_id,vec_e,vec_n,vec_h,hi,ht\nB,C,30,40,2.5,1.5,2\nC,B,-30,-40,-2,1.5,1.5\n"
    sights = "from_id,to_id,azimuth,distance,dh\nA,B,90-00-00,100,1\n"
    (run.folder / "sights.csv").write_text(sights)
    control = [{"id": "A", "easting": 0, "northing": 0, "height": 10}]
    result = run(
        "adjustnetwork", OBSERVATIONS=vectors, MORE_OBSERVATIONS=[str(run.folder / "sights.csv")], CONTROL=control
    )
    assert result.by("POINTS")["C"]["xyz"] == [pytest.approx((130, 40, 13))]
    # 8 and 15 mm, 1 ppm, and in the plane 1 mm of centring at each end.
    assert [row["sd"] for row in result.rows("RESIDUALS")[:3]] == pytest.approx([8.173, 8.173, 15.05], abs=1e-3)


@pytest.mark.parametrize("error", [(0.06, -0.05, 0.02), (700, 900, -3)])
def test_a_wrong_vector_is_named_and_left_out_whole(run, job, error):
    rows = job.rows(3)
    shifted(rows[14], job.horizons[job.lines[14][0]].T @ error)
    result = adjusted(run, job, rows, BLUNDERS=1)
    (finding,) = faults(result)
    assert (finding["cause"], finding["row"], result["OUTLIERS"]) == ("vector", 16, 1)
    assert flagged(result) == {(16, kind) for kind in KINDS}
    residuals = [row["residual"] / -1000 for row in result.rows("RESIDUALS") if not row["used"]]
    assert residuals == pytest.approx(error, abs=0.025 + 5e-4 * abs(error[0]))
    assert job.largest_error(result) < 0.03
    assert adjusted(run, job, rows, EXCLUDE=finding["source"])["PASSED"]


def test_a_wrong_antenna_height_is_named_for_one_vector_or_for_its_occupation(run, job):
    rows = job.rows(4)
    rows[14]["ht"] += 0.2
    (finding,) = faults(adjusted(run, job, rows))
    assert (finding["cause"], finding["row"], finding["size"]) == ("height", 16, pytest.approx(-200, abs=30))
    rows = job.rows(4)
    for row in (row for row in rows if row["from_id"] == "P5"):
        shifted(row, (row["hi"] - 1.5) * job.horizons[5, 2])
        row["hi"] = 1.8
    (finding,) = faults(adjusted(run, job, rows))
    assert (finding["cause"], finding["id"], finding["size"]) == ("height", "P5", pytest.approx(300, abs=30))
    assert "antenna height at P5" in finding["text"]


def test_an_old_datum_is_suggested_and_then_estimated(run):
    job = VectorJob(origin=(497_000, 5_020_000))
    horizon = geocentric(job.crs, job.truth.mean(axis=0, keepdims=True).repeat(2, axis=0))[1][0]
    turn, east, north = np.array([4, -3, 6]) * SECOND
    local = np.array([[1, turn, -east], [-turn, 1, -north], [east, north, 1]]) + 12e-6 * np.eye(3)
    rows = job.rows(change=horizon.T @ local @ horizon)
    finding = faults(adjusted(run, job, rows, job.control(4)))[0]
    assert finding["cause"] == "vector_datum"
    assert "scale and turn; The vectors' tilts" in finding["text"]
    result = adjusted(run, job, rows, job.control(4), ESTIMATE=[3, 4])
    assert [row["value"] for row in result.rows("ESTIMATES")] == pytest.approx([12, 4, -3, 6], abs=0.02)
    assert job.largest_error(result) < 1e-4
    with pytest.raises(Refused, match="tilts.*three known heights"):
        adjusted(run, job, rows, job.control(1), ESTIMATE=[4])


def test_the_real_precision_of_vectors_is_found_beside_a_blunder(run):
    job = VectorJob(6)
    rows = job.rows(5, scatter=8)
    shifted(rows[30], job.horizons[0].T @ [0.4, 0.3, 0])
    result = adjusted(run, job, rows, ESTIMATE=[5])
    assert flagged(result) == {(32, kind) for kind in KINDS}
    for kind, row in zip(KINDS, result.rows("ESTIMATES")):
        assert (row["name"], row["value"]) == (f"sd_{kind}", pytest.approx(8, abs=2.5 * row["sd"]))
        assert row["sd"] < 1


def test_repeated_positions_are_weighted_by_their_covariances(run):
    covariances = [
        np.array([[4, 3, 1], [3, 9, -2], [1, -2, 16]]) * 1e-5,
        np.array([[9, -5, 0], [-5, 4, 0], [0, 0, 9]]) * 1e-5,
    ]
    positions = np.array([[1000.01, 2000.0, 50.0], [1000.0, 2000.01, 50.02]])
    control = [
        {"id": "A", **dict(zip(("easting", "northing", "height"), at)), **{name: own[ij] for name, ij in UPPER.items()}}
        for at, own in zip(positions, covariances)
    ]
    result = run("adjustnetwork", OBSERVATIONS="from_id,to_id,vec_e,vec_n,vec_h\nA,B,10,0,0\n", CONTROL=control)
    weights = np.linalg.inv(covariances)
    mean = np.linalg.solve(weights.sum(axis=0), np.einsum("rij,rj->i", weights, positions))
    assert (result["DOF"], result.by("POINTS")["A"]["xyz"]) == (3, [pytest.approx(mean, abs=1e-6, rel=0)])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"dy": ""}, "the vector lacks dy"),
        ({"czz": ""}, "the vector lacks czz"),
        ({"cxy": 0.5}, "the covariance matrix cannot exist"),
        ({"cxx": -1e-5}, "the covariance matrix cannot exist"),
        ({"dx": 4_300_000}, "the vector is longer"),
    ],
)
def test_a_bad_vector_is_refused_with_its_row(run, job, change, words):
    rows = job.rows()
    rows[2].update(change)
    with pytest.raises(Refused, match=rf"line 4 \(P0 to P5\): {words}"):
        adjusted(run, job, rows)


def test_a_bad_vector_can_be_left_out(run, job):
    rows = job.rows()
    rows[2].update(dy="", cxy=0.5)
    assert adjusted(run, job, rows, EXCLUDE="4:vector")["PASSED"]


def test_geocentric_vectors_need_a_crs(run, job):
    with pytest.raises(Refused, match=r"line 2 \(P0 to P4\): a geocentric vector .* needs a CRS"):
        run("adjustnetwork", OBSERVATIONS=job.rows(), CONTROL=job.control())


@pytest.mark.parametrize(
    ("algorithm", "table"),
    [
        ("adjustnetwork", "from_id,to_id,dz\nA,B,1.5\n"),
        ("adjustnetwork", "from_id,to_id,azimuth,distance,dx,dy,dz\nA,B,90-00-00,100,100,0,1.5\n"),
        ("adjustlevelling", "from_id,to_id,dx,dy,dz\nA,B,100,0,1.5\n"),
    ],
)
def test_dz_is_still_a_height_difference_where_it_was_one(run, algorithm, table):
    known = {"CONTROL" if algorithm == "adjustnetwork" else "BENCHMARKS": "id,easting,northing,height\nA,0,0,10\n"}
    assert run(algorithm, OBSERVATIONS=table, **known).by("POINTS")["B"]["height"] == pytest.approx(11.5)


def test_a_reversed_or_misnamed_vector_is_told_as_such(run, job):
    rows = job.rows(6)
    rows[14].update({name: -rows[14][name] for name in XYZ})
    assert "opposite sign" in faults(adjusted(run, job, rows))[0]["text"]
    rows = job.rows(6)
    meant, rows[14]["from_id"] = rows[14]["from_id"], "P15"
    assert f"P15 should read {meant}:" in faults(adjusted(run, job, rows))[0]["text"]


def test_a_false_fix_among_repeated_positions_is_one_finding_with_its_row(run, job):
    control = job.control(3, sd_east=10, sd_north=10, sd_height=20)
    control.append({**control[0], **{name: control[0][name] + 0.3 for name in ("easting", "northing", "height")}})
    result = adjusted(run, job, job.rows(7), control, BLUNDERS=1)
    (finding,) = faults(result)
    assert finding["text"].startswith("Control point P0, row 5: this position")
    assert job.largest_error(result) < 0.02


@pytest.mark.parametrize(("blunder", "named"), [(0, set()), (3, {(5, kind) for kind in KINDS})])
def test_a_small_job_whose_receiver_flatters_itself_is_not_blamed_on_its_vectors(run, blunder, named):
    job = VectorJob(3, seed=4)
    rows = job.rows(4, scatter=8)
    shifted(rows[3], [0, blunder, 0])
    result = adjusted(run, job, rows)
    assert (result["PASSED"], flagged(result)) == (False, named)
    assert "scatter more than their stated precision: vector × " in result.warnings


@pytest.mark.parametrize(("east", "passed"), [(200.006, True), (200.15, False)])
def test_repeated_positions_alone_are_adjusted_and_tested(run, tmp_path, east, passed):
    positions = [("P", 100, 200, 3), ("Q", 190, 210, 5), ("P", 100.012, east, 3.02), ("P", 100.003, 200.009, 3.01)]
    records = (f"GPS,PN{name},LA0,LN0,EL9,--\n--GS,PN{name},N {y},E {x},EL{z},--\n" for name, y, x, z in positions)
    path = tmp_path / "rtk.rw5"
    path.write_text("MO,AD0,UN1,SF1,AU0\n" + "".join(records))
    result = run("adjustnetwork", OBSERVATIONS=path)
    points = result.by("POINTS")
    assert (result["PASSED"], result["DOF"], sorted(points)) == (passed, 6, ["P", "Q"])
    assert "holds no observations" not in result.warnings
    assert "Nothing checks" not in result.warnings
    assert (points["P"]["northing"], points["P"]["height"]) == pytest.approx((100.005, 3.01), abs=1e-6)


def test_each_closure_names_its_own_points_and_rows_in_the_layer_and_the_report(run, job):
    rows = job.rows()
    shifted(rows[7], 0.3 * job.horizons[job.lines[7][0], 2])
    again = {
        **rows[0],
        "from_id": rows[0]["to_id"],
        "to_id": rows[0]["from_id"],
        "hi": rows[0]["ht"],
        "ht": rows[0]["hi"],
    }
    rows.append({**again, **{name: -again[name] for name in XYZ}})
    result = adjusted(run, job, rows)
    closures = result.rows("CLOSURES")
    assert sorted(each["kind"] for each in closures) == ["loop"] * (len(job.lines) - 15) + ["repeat"]
    for closure in closures:
        route, along = closure["route"].split("-"), [int(line) - 2 for line in closure["rows"].split(", ")]
        assert list(map(set, zip(route, route[1:]))) == [{rows[at]["from_id"], rows[at]["to_id"]} for at in along]
        assert closure["f_linear"] == pytest.approx(300 * (7 in along), abs=0.1)
        assert f">{closure['route']}<" in result.report
        assert np.abs(np.array(closure["xyz"]) - job.truth[list(map(job.ids.index, route))])[:, :2].max() < 0.01
