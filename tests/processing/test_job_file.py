"""A job that is kept as one file gives the same results from that file alone."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from every_job import ALGORITHMS, job_for
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
)
from running import Feedback, Refused
from stored import JOB, control_layer, saved, sightings_layer
from tables import SIGHTINGS, as_text, assert_meets_the_truth


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def opened(path, project, *, whole=False):
    """As when its layers, or only the first of them, are added by hand."""
    from traverse_adjustment.plugin.layers.runs import runs_in

    with closing(sqlite3.connect(path)) as database:
        tables = [name for (name,) in database.execute("SELECT f_table_name FROM layer_styles")]
    project.clear()
    project.addMapLayers(
        [QgsVectorLayer(f"{path}|layername={table}", table) for table in (tables if whole else tables[:1])]
    )
    (loaded,) = runs_in(project)
    return loaded


def elsewhere(path, project):
    """The file alone, renamed, with everything that it was made from gone."""
    project.clear()
    folder = path.parent.with_name(f"{path.parent.name} č")
    folder.mkdir()
    moved = path.rename(folder / f"{path.stem} 2.gpkg")
    shutil.rmtree(path.parent)
    return opened(moved, project)


def again(run, loaded):
    from traverse_adjustment.plugin.gui.panel.rerun import parameters_of

    return run(loaded.run.algorithm.split(":")[1], **parameters_of(loaded))


def rows_in(path):
    with closing(sqlite3.connect(path)) as database:
        tables = [name for (name,) in database.execute("SELECT f_table_name FROM layer_styles")]
        return {table: database.execute(f"SELECT * FROM {table}").fetchall() for table in tables}


def assert_runs_alike(run, loaded):
    path = Path(loaded.run.job)
    before = rows_in(path)
    assert again(run, loaded)["VERDICT"] == loaded.run.verdict
    assert rows_in(path) == before
    assert {file.name.split("-")[0] for file in path.parent.iterdir()} == {path.name}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_with_layers_runs_again_from_its_file(run, tmp_path, project, algorithm):
    declared = QgsApplication.processingRegistry().algorithmById(f"traverse:{algorithm}")
    assert bool(declared.parameterDefinition("JOB")) == bool(declared.LAYERS)
    if declared.LAYERS:
        path = tmp_path / "job" / "job.gpkg"
        done = run(algorithm, **job_for(algorithm, path.parent), JOB=path)
        assert not validate_gpkg.check(str(path), abort_at_first_error=False)
        loaded = elsewhere(path, project)
        assert set(rows_in(loaded.run.job)) == {
            each.name.lower() for each in declared.LAYERS if each.name in done.results
        }
        if "REPORT" in done.results:
            assert Path(loaded.run.report).read_text(encoding="utf-8") == done.report
        assert_runs_alike(run, loaded)


@pytest.mark.parametrize("kind", ["shapefile", "unsaved", "filtered text", "selected text", "workbook"])
def test_rows_keep_their_numbers(run, tmp_path, project, kind):
    """A wild side shot is left out by its number, which in a Shapefile is 0."""
    folder, rows = tmp_path / "job", [SIGHTINGS[0], ["A", "O", "wild", "10-00-00", "5"], *SIGHTINGS[1:]]
    folder.mkdir()
    if kind.endswith("text"):
        (folder / "book.csv").write_text(as_text([rows[0], ["X", "Y", "Q", "1-00-00", "1"], *rows[1:]]))
        layer = QgsVectorLayer(
            f"{(folder / 'book.csv').as_uri()}?detectTypes=no&geomType=none", "book", "delimitedtext"
        )
        where, number = f"\"{rows[0][0]}\" != 'X'", 3
        layer.setSubsetString(where) if kind == "filtered text" else layer.selectByExpression(where)
    elif kind == "workbook":
        layer, number = QgsVectorLayer(saved(sightings_layer(rows), folder / "book.xlsx")), 2
    elif kind == "shapefile":
        saved(sightings_layer(rows), folder / "book.shp")
        layer, number = QgsVectorLayer(str(folder / "book.dbf")), 0
    else:
        layer, number = sightings_layer(rows[:-1]), 1
        layer.startEditing()
        layer.addFeature(list(sightings_layer(rows).getFeatures())[-1])
    project.addMapLayer(layer)
    source = QgsProcessingFeatureSourceDefinition(layer.id(), kind == "selected text")
    job = {**JOB, "OBSERVATIONS": source, "CONTROL": control_layer(), "EXCLUDE": str(number)}
    done = run("adjusttraverses", **job, JOB=folder / "job.gpkg")
    assert done["PASSED"] and "wild" not in done.by("POINTS")
    assert_runs_alike(run, elsewhere(folder / "job.gpkg", project))
    if kind == "filtered text":
        # Now from the copy of the copy.
        assert_runs_alike(run, elsewhere(next(tmp_path.glob("*/job 2.gpkg")), project))


def test_an_instrument_s_files_are_kept_with_those_they_include_and_no_others(run, tmp_path, project):
    folder = tmp_path / "job"
    (folder / "day 2").mkdir(parents=True)
    (folder / "main.dat").write_text(
        '.2D\nC A 0 0 ! !\nC B 100 0 ! !\nD A-P 70.711\n.INCLUDE "day 2/more.dat"\n.INCLUDE letter.txt\n'
    )
    (folder / "day 2" / "more.dat").write_text("D B-P 70.711\nA A-B-P 45-00-00\nA B-P-A 45-00-00\n")
    (folder / "letter.txt").write_text("Private words\nwhich nobody else should read\n")
    done = run("adjustnetwork", OBSERVATIONS=folder / "main.dat", JOB=folder / "job.gpkg")
    assert done["DOF"] == 2
    assert b"Private words" not in (folder / "job.gpkg").read_bytes()
    assert again(run, elsewhere(folder / "job.gpkg", project))["DOF"] == 2


def test_corrections_still_mean_the_same_rows(run, tmp_path, project):
    rows = [list(row) for row in SIGHTINGS]
    right, rows[1][4] = rows[1][4], "987.654"
    (tmp_path / "job").mkdir()
    job = {**JOB, "OBSERVATIONS": sightings_layer(rows), "CORRECTIONS": f"1:distance=987.654->{right}"}
    assert_meets_the_truth(run("adjusttraverses", **job, JOB=tmp_path / "job" / "job.gpkg").rows("POINTS"))
    assert_meets_the_truth(again(run, elsewhere(tmp_path / "job" / "job.gpkg", project)).rows("POINTS"))


def test_another_job_takes_the_place_of_the_last_and_leaves_the_user_s_tables(run, tmp_path):
    path = tmp_path / "job.gpkg"
    control = saved(control_layer(), path, "control")
    done = run(
        "adjusttraverses",
        **{**JOB, "CONTROL": control},
        JOB=path,
        POINTS="TEMPORARY_OUTPUT",
        LEGS=tmp_path / "legs.shp",
    )
    assert (done["POINTS"], done["LEGS"], done["JOB"]) == (
        f"{path}|layername=points",
        str(tmp_path / "legs.shp"),
        str(path),
    )
    assert len(QgsVectorLayer(f"{path}|layername=legs")) == 3
    assert_meets_the_truth(done.rows("POINTS"))
    with pytest.raises(Refused, match="would overwrite the input"):
        run("adjusttraverses", **{**JOB, "CONTROL": done["POINTS"]}, JOB=path)
    run("adjustlevelling", OBSERVATIONS="from,to,dh\nA,B,1\nB,A,-1\n", JOB=path)
    with closing(sqlite3.connect(path)) as database:
        tables = {name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")}
        styled = {name for (name,) in database.execute("SELECT f_table_name FROM layer_styles")}
    assert {"control", "closures"} <= tables and not {"legs", "input_control"} & (tables | styled)


def test_a_later_format_is_refused_and_a_name_cannot_lead_out_of_its_folder(run, tmp_path):
    from traverse_adjustment.plugin.layers import job_file

    path = tmp_path / "job.gpkg"
    run("adjusttraverses", **JOB, JOB=path)
    contents = job_file.contents_of(path)
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(f"UPDATE {job_file.TABLE} SET name = '../../out.html' WHERE name = 'report.html'")
        assert (job_file.unpack(path, contents, ["../../out.html"]) / "out.html").is_file()
        later = json.dumps({"format": job_file.FORMAT + 1}).encode()
        database.execute(f"UPDATE {job_file.TABLE} SET content = ? WHERE name = 'contents.json'", [later])
    with pytest.raises(job_file.NewerJob, match="later version"):
        job_file.contents_of(path)


def test_a_damaged_job_is_told_from_a_geopackage_that_holds_none(run, tmp_path):
    from osgeo import ogr

    from traverse_adjustment.plugin.layers import job_file

    whole, cut, plain, empty = (tmp_path / f"{name}.gpkg" for name in ("whole", "cut", "plain", "empty"))
    run("adjusttraverses", **JOB, JOB=whole, LEGS=plain)
    ogr.GetDriverByName("GPKG").CreateDataSource(str(empty))
    assert (job_file.contents_of(plain), job_file.contents_of(empty)) == (None, None)
    cut.write_bytes(whole.read_bytes()[: whole.stat().st_size // 2])
    with closing(sqlite3.connect(whole, isolation_level=None)) as database:
        database.execute(f"UPDATE {job_file.TABLE} SET content = substr(content, 1, 40)")
    for path in (whole, cut):
        with pytest.raises(job_file.DamagedJob, match="is damaged"):
            job_file.contents_of(path)


@pytest.mark.parametrize("original", ["moved", "copied"])
def test_a_folder_that_was_run_by_relative_paths_finds_its_own_files(run, tmp_path, project, monkeypatch, original):
    first, second = tmp_path / "first", tmp_path / "second"
    (first / "out").mkdir(parents=True)
    for name in ("OBSERVATIONS", "CONTROL"):
        (first / f"{name}.csv").write_text(JOB[name])
    monkeypatch.chdir(first)
    places = {"OBSERVATIONS": "./OBSERVATIONS.csv", "CONTROL": "CONTROL.csv", "REPORT": "out/report.html"}
    run("adjusttraverses", **{**JOB, **places}, POINTS="out/job.gpkg", LEGS="out/job.gpkg")
    monkeypatch.chdir(tmp_path)
    report = (first / "out" / "report.html").read_bytes()
    (shutil.move if original == "moved" else shutil.copytree)(first, second)
    loaded = opened(second / "out" / "job.gpkg", project, whole=True)
    assert loaded.run.report == str(second / "out" / "report.html")
    assert [given.uri for given in loaded.run.inputs.values()] == [
        str(second / f"{name}.csv") for name in list(places)[:2]
    ]
    assert_meets_the_truth(again(run, loaded).rows("POINTS"))
    assert original == "moved" or (first / "out" / "report.html").read_bytes() == report


def test_a_record_made_on_windows_is_followed(tmp_path):
    from traverse_adjustment.plugin.layers.moves import Move

    (tmp_path / "report.html").touch()
    move = Move(r"C:\Jobs\12\out\job.gpkg", tmp_path / "out" / "job.gpkg")
    assert move.follow(r"c:\jobs\12\report.html") == tmp_path / "report.html"
    assert move.follow(r"D:\report.html") is None


def test_a_model_keeps_its_job(tmp_path, project):
    step, model = QgsProcessingModelChildAlgorithm("traverse:adjusttraverses"), QgsProcessingModelAlgorithm()
    step.setChildId("adjust")
    for name, value in job_for("adjusttraverses", tmp_path).items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    output = QgsProcessingModelOutput("job")
    output.setChildId("adjust")
    output.setChildOutputName("JOB")
    step.setModelOutputs({"job": output})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (wanted,) = model.destinationParameterDefinitions()
    assert model.run({wanted.name(): str(tmp_path / "job.gpkg")}, QgsProcessingContext(), Feedback())[1]
    loaded = opened(tmp_path / "job.gpkg", project, whole=True)
    assert set(loaded.layers()) == {"POINTS", "LEGS", "ANGLES", "TRAVERSES", "FINDINGS"} and loaded.run.report
