import subprocess

import pytest
from database import Database
from qgis.core import QgsProcessingUtils, QgsVectorLayer, QgsVectorLayerExporter
from running import Refused, rows_of
from stored import JOB, OUTPUTS, Interrupting, control_layer, sightings_layer
from tables import assert_meets_the_truth, straight_traverse


@pytest.fixture(scope="module")
def server(qgis_app):
    database = Database()
    yield database
    database.remove()


@pytest.fixture
def database(server):
    if not server.is_running():
        server.start()
    for table in server.tables():
        server.sql('DROP TABLE "{}" CASCADE'.format(table.replace('"', '""')))
    return server


def uploaded(database, layer, table):
    uri = database.uri(table, "geom" if layer.isSpatial() else "", "gid")
    error, message = QgsVectorLayerExporter.exportLayer(layer, uri, "postgres", layer.crs())
    assert not message, (error, message)
    return QgsVectorLayer(uri, table, "postgres")


def outputs_in(database):
    return {name: f"postgres://{database.uri(name.lower())}" for name in OUTPUTS}


def test_a_job_is_read_from_and_written_to_the_database_run_after_run(run, database):
    inputs = {
        "OBSERVATIONS": uploaded(database, sightings_layer(), "book"),
        "CONTROL": uploaded(database, control_layer(), "control"),
    }
    for _ in range(2):
        done = run("adjusttraverses", **{**JOB, **inputs}, **outputs_in(database))
    assert database.tables() == {"book", "control", "points", "legs", "angles", "traverses"}
    points = QgsProcessingUtils.mapLayerFromString(done["POINTS"], done.context)
    assert_meets_the_truth(rows_of(points))
    assert points.crs().authid() == "EPSG:3765"
    assert database.sql("SELECT ok, f_height IS NULL, ST_NPoints(geom) FROM traverses") == ["t|t|4"]
    assert "hush" not in done.report + done.log + done.warnings


def test_sql_in_an_id_stays_text(run, database):
    name = "x'); DROP TABLE legs;--"
    run("adjusttraverses", **{**JOB, "OBSERVATIONS": JOB["OBSERVATIONS"].replace("007", name)}, **outputs_in(database))
    assert name in database.sql("SELECT to_id FROM legs")


def test_an_input_table_is_not_overwritten(run, database):
    control = uploaded(database, control_layer(), "points")
    with pytest.raises(Refused, match="would overwrite the input"):
        run("adjusttraverses", **{**JOB, "CONTROL": control}, **outputs_in(database))


def test_an_input_table_is_known_under_another_name_of_its_server(run, database):
    control = uploaded(database, control_layer(), "points")
    alias = database.folder / "alias"
    alias.symlink_to(database.folder)
    points = outputs_in(database)["POINTS"].replace(str(database.folder), str(alias))
    with pytest.raises(Refused, match="would overwrite the input"):
        run("adjusttraverses", **{**JOB, "CONTROL": control}, POINTS=points)


def test_a_table_of_the_same_name_in_another_database_is_no_input(run, database):
    control = uploaded(database, control_layer(), "points")
    database.sql("CREATE DATABASE results")
    database.sql("CREATE EXTENSION postgis", "results")
    points = outputs_in(database)["POINTS"].replace("dbname='postgres'", "dbname='results'")
    run("adjusttraverses", **{**JOB, "CONTROL": control}, POINTS=points)
    assert "adjusted" in database.sql("SELECT role FROM points", "results")


def test_a_table_that_cannot_be_replaced_keeps_all_the_others_as_they_were(run, database, tmp_path):
    run("adjusttraverses", **JOB, **outputs_in(database))
    database.sql("CREATE VIEW failed AS SELECT * FROM traverses WHERE NOT ok")
    (tmp_path / "report.html").write_text("previous")
    with pytest.raises(Refused, match="could not be written.*depend"):
        run("adjusttraverses", **straight_traverse(20), **outputs_in(database), REPORT=tmp_path / "report.html")
    assert (database.sql("SELECT count(*) FROM legs"), len(database.tables())) == (["3"], 4)
    assert (tmp_path / "report.html").read_text() == "previous"


def test_a_table_that_someone_else_holds_is_not_waited_for(run, database):
    run("adjusttraverses", **JOB, **outputs_in(database))
    with subprocess.Popen(database.client(), stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as other:
        print("BEGIN; LOCK legs IN ROW EXCLUSIVE MODE; SELECT 1;", file=other.stdin, flush=True)
        other.stdout.readline()
        with pytest.raises(Refused, match="could not be written.*lock"):
            run("adjusttraverses", **straight_traverse(20), **outputs_in(database))
    assert (database.sql("SELECT count(*) FROM legs"), len(database.tables())) == (["3"], 4)


def test_a_database_that_goes_away_during_the_writing(run, database):
    run("adjusttraverses", **JOB, **outputs_in(database))
    with pytest.raises(Refused, match="could not be written") as refusal:
        run(
            "adjusttraverses", **straight_traverse(20), **outputs_in(database), feedback=Interrupting(80, database.stop)
        )
    database.start()
    assert "hush" not in str(refusal.value)
    assert database.sql("SELECT count(*) FROM legs") == ["3"]
    assert all(name.startswith("unfinished") for name in database.tables() - set(map(str.lower, OUTPUTS)))
    run("adjusttraverses", **straight_traverse(20), **outputs_in(database))
    assert database.sql("SELECT count(*) FROM legs") == ["20"]


def test_a_database_that_has_gone_away_is_not_an_empty_input(run, database):
    benchmarks = uploaded(database, sightings_layer([["id", "height"], ["A", "100"]]), "benchmarks")
    database.stop()
    with pytest.raises(Refused, match="its database does not answer"):
        run("adjusttraverses", **JOB, BENCHMARKS=benchmarks)
    with pytest.raises(Refused, match="could not be written"):
        run("adjusttraverses", **JOB, **outputs_in(database))
