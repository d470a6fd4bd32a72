import csv
import math
import sqlite3
import zipfile
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from running import Refused, rows_of
from stored import JOB, OUTPUTS, control_layer, in_geopackage, saved, sightings_layer
from tables import TRUTH, assert_meets_the_truth


def tables_in(path):
    dataset = ogr.Open(str(path))
    return {layer.GetName() for layer in dataset} - {"layer_styles"}


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", None])
def test_values_and_nulls_arrive_in_every_format(run, tmp_path, suffix):
    folder = tmp_path / "Нови посао 12"
    folder.mkdir()
    places = {name: folder / f"točke {name}{suffix}" for name in OUTPUTS} if suffix else {}
    done = run(
        "adjusttraverses",
        **{
            **JOB,
            "OBSERVATIONS": JOB["OBSERVATIONS"].replace("B,7,Z,270-00-00,\n", "B,7,Z,270-00-00,\nB,7,Љč,10-00-00,5\n"),
        },
        **places,
    )
    points, (traverse,) = done.by("POINTS"), done.rows("TRAVERSES")
    assert_meets_the_truth(points.values())
    assert points["7"]["xyz"][0][:2] == pytest.approx(TRUTH["7"], abs=1e-6)
    assert (points["7"]["height"], points["Љč"]["role"], traverse["f_height"]) == (None, "side_shot", None)
    assert (traverse["legs"], traverse["ok"]) == (3, True)
    assert done.layer("POINTS").crs().authid() == "EPSG:3765"
    assert not [path for path in folder.iterdir() if "unfinished" in path.name]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", None])
def test_unchecked_work_has_a_null_verdict_in_every_format(run, tmp_path, suffix):
    places = {"TRAVERSES": tmp_path / f"traverses{suffix}"} if suffix else {}
    open_ended = "".join(JOB["OBSERVATIONS"].splitlines(keepends=True)[:3])
    (traverse,) = run("adjusttraverses", **{**JOB, "OBSERVATIONS": open_ended}, **places).rows("TRAVERSES")
    assert (traverse["kind"], traverse["ok"], traverse["f_linear"]) == ("open", None, None)


@pytest.mark.parametrize("kind", ["memory", "shapefile", "geopackage"])
def test_a_layer_loads_under_its_name_with_aliases(run, tmp_path, kind):
    place = {
        "memory": "TEMPORARY_OUTPUT",
        "shapefile": str(tmp_path / "points.shp"),
        "geopackage": in_geopackage(tmp_path / "job.gpkg", "points"),
    }[kind]
    done = run("adjusttraverses", **JOB, POINTS=QgsProcessingOutputLayerDefinition(place, QgsProject.instance()))
    assert list(done.context.layersToLoadOnCompletion()) == [done["POINTS"]]
    details, layer = done.context.layerToLoadOnCompletionDetails(done["POINTS"]), done.layer("POINTS")
    details.postProcessor().postProcessLayer(layer, done.context, None)
    assert (details.outputName, layer.fields().field("easting").alias()) == ("POINTS", "Easting [m]")


def test_all_outputs_join_the_inputs_in_an_open_geopackage_run_after_run(run, tmp_path):
    path = tmp_path / "job v1.2.gpkg"
    sources = {
        "OBSERVATIONS": saved(sightings_layer(), path, "book"),
        "CONTROL": saved(control_layer(), path, "control"),
    }
    inputs = {name: QgsVectorLayer(source, name) for name, source in sources.items()}
    before = [rows_of(layer) for layer in inputs.values()]
    places = {name: in_geopackage(path, f"my {name.lower()}") for name in OUTPUTS}
    shown = run("adjusttraverses", **{**JOB, **inputs}, **places, CRS="EPSG:4326").layer("POINTS")
    assert shown.crs().authid() == "EPSG:4326"
    done = run("adjusttraverses", **{**JOB, **inputs}, **places)
    assert tables_in(path) == {"book", "control", "my points", "my legs", "my angles", "my traverses"}
    assert_meets_the_truth(done.rows("POINTS"))
    reopened = done.layer("POINTS")
    assert (reopened.crs().authid(), reopened.fields().field("easting").alias()) == ("EPSG:3765", "Easting [m]")
    assert len(list(reopened.getFeatures(reopened.extent()))) == reopened.featureCount()
    assert repr([rows_of(layer) for layer in inputs.values()]) == repr(before)


def test_a_table_can_be_named_as_a_layer_s_source_is(run, tmp_path):
    path = tmp_path / "new.gpkg"
    run("adjusttraverses", **JOB, POINTS=f"{path}|layername=points", LEGS=f"{path}|layername=legs")
    assert tables_in(path) == {"points", "legs"}


def test_a_file_that_is_no_geopackage_is_left_alone(run, tmp_path):
    path = tmp_path / "notes.gpkg"
    path.write_text("Not a database, but someone's notes.")
    with pytest.raises(Refused, match="could not be written"):
        run("adjusttraverses", **JOB, POINTS=in_geopackage(path, "points"))
    assert path.read_text() == "Not a database, but someone's notes."


def test_a_table_sent_to_a_shapefile_opens_by_either_name(run, tmp_path):
    named = tmp_path / "reduced.shp"
    returned = run("adjuststations", OBSERVATIONS=JOB["OBSERVATIONS"], REDUCED=named)["REDUCED"]
    assert returned == str(tmp_path / "reduced.dbf")
    for path in (returned, named):
        done = run("adjusttraverses", **{**JOB, "OBSERVATIONS": path})
        assert_meets_the_truth(done.rows("POINTS"))
    with pytest.raises(Refused, match="would overwrite the input"):
        run("adjusttraverses", **{**JOB, "OBSERVATIONS": named}, POINTS=named)


def test_a_previous_shapefile_s_crs_does_not_outlive_it(run, tmp_path):
    run("adjusttraverses", **JOB, POINTS=tmp_path / "points.shp")
    done = run("adjusttraverses", **{**JOB, "GRID_CRS": None}, POINTS=tmp_path / "points.shp")
    assert not done.layer("POINTS").crs().isValid()


@pytest.mark.parametrize(
    "output", ["job.gpkg", "job", "link.gpkg", "ogr:dbname='{}/job.gpkg' table=\"Control\" (geom)"]
)
def test_no_spelling_of_an_input_is_overwritten(run, tmp_path, output):
    saved(control_layer(), tmp_path / "job.gpkg", "control")
    (tmp_path / "link.gpkg").symlink_to(tmp_path / "job.gpkg")
    place = output.format(tmp_path) if ":" in output else tmp_path / output
    with pytest.raises(Refused, match="would overwrite the input"):
        run("adjusttraverses", **{**JOB, "CONTROL": tmp_path / "job.gpkg"}, POINTS=place)


def test_outputs_that_name_one_geopackage_get_a_table_each(run, tmp_path):
    path = tmp_path / "job.gpkg"
    saved(control_layer(), path, "control")
    for _ in range(2):
        done = run("adjusttraverses", **{**JOB, "CONTROL": f"{path}|layername=control"}, **dict.fromkeys(OUTPUTS, path))
    assert tables_in(path) == {"control", "points", "legs", "angles", "traverses"}
    assert_meets_the_truth(done.rows("POINTS"))


def test_two_outputs_cannot_share_another_kind_of_file(run, tmp_path):
    with pytest.raises(Refused, match="overwrite each other"):
        run("adjusttraverses", **JOB, POINTS=tmp_path / "out.shp", LEGS=tmp_path / "out.shp")


@pytest.mark.parametrize("name", ["=1+1", "@SUM(A1)", "-2+3", "of:=1+1", "<b>x</b>", "[% 1 %]", "x'; DROP TABLE t;--"])
@pytest.mark.parametrize("suffix", [".csv", ".ods", ".xlsx"])
def test_an_id_stays_text_in_a_spreadsheet_and_comes_back_unchanged(run, tmp_path, name, suffix):
    job = {**JOB, "OBSERVATIONS": JOB["OBSERVATIONS"].replace("007", name)}
    first = run("adjusttraverses", **job, POINTS=tmp_path / f"points{suffix}")
    if suffix == ".csv":
        with open(first["POINTS"], encoding="utf-8") as file:
            assert not [row for row in csv.DictReader(file) if row["id"].startswith(("=", "@", "-", "+"))]
    else:
        with zipfile.ZipFile(first["POINTS"]) as book:
            parts = b"".join(map(book.read, book.namelist()))
        assert b"table:formula" not in parts and b"<f>" not in parts
    assert "<b>x" not in first.report
    assert run("adjusttraverses", **{**job, "CONTROL": first["POINTS"]}).by("POINTS")[name]["role"] == "fixed"


def test_tables_that_join_a_geopackage_keep_their_index_and_their_lack_of_a_crs(run, tmp_path):
    path = tmp_path / "job.gpkg"
    saved(control_layer(), path, "control")
    for table in ("TOCKE; 'a'", "Tocke; 'a'"):
        done = run("adjusttraverses", **{**JOB, "GRID_CRS": None}, POINTS=f"{path}|layername={table}")
    points = done.layer("POINTS")
    assert tables_in(path) == {"control", "Tocke; 'a'"}
    assert points.hasSpatialIndex() == points.SpatialIndexPresence.SpatialIndexPresent
    assert_meets_the_truth(run("adjusttraverses", **{**JOB, "GRID_CRS": None, "CONTROL": points}).rows("POINTS"))
    levelled = run("adjustlevelling", OBSERVATIONS="from,to,dh\nA,B,1\nB,A,-1\n", POINTS=in_geopackage(path, "heights"))
    assert (len(levelled.rows("POINTS")), levelled.layer("POINTS").isSpatial()) == (2, False)


def test_large_tables_that_replace_others_are_wholly_indexed(qgis_app, tmp_path):
    from traverse_adjustment.plugin.layers.stores.geopackage import GeoPackageStore
    from traverse_adjustment.plugin.survey.log import Log

    def fill(path, count):
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        for name in ("first", "second"):
            table = dataset.CreateLayer(name, geom_type=ogr.wkbPoint)
            table.StartTransaction()
            for number in range(count):
                feature = ogr.Feature(table.GetLayerDefn())
                feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({number} 0)"))
                table.CreateFeature(feature)
            table.CommitTransaction()

    path = tmp_path / "job.gpkg"
    fill(path, 5)
    store = GeoPackageStore(path, None)
    fill(store.draft(), 20_000)
    store.publish(Log())
    with closing(sqlite3.connect(path)) as database:
        for name in ("first", "second"):
            assert database.execute(f"SELECT count(*) FROM rtree_{name}_geom").fetchone() == (20_000,)


@pytest.mark.parametrize(("file", "table"), [("job.gpkg", "|layername=o'clock"), ("o'clock.gpkg", "")])
def test_a_large_table_in_a_new_file_is_indexed(run, tmp_path, monkeypatch, file, table):
    monkeypatch.setattr("traverse_adjustment.plugin.layers.stores.geopackage._MOST_INDEXED_AT_ONCE", 1)
    monkeypatch.setattr("traverse_adjustment.plugin.layers.stores.bulk.can_fill", lambda: False)
    path = tmp_path / file
    count = len(run("adjusttraverses", **JOB, POINTS=f"{path}{table}").rows("POINTS"))
    with closing(sqlite3.connect(path)) as database:
        assert database.execute('SELECT count(*) FROM "rtree_o\'clock_geom"').fetchone() == (count,)


def test_a_format_with_no_empty_numbers_is_refused(run, tmp_path):
    with pytest.raises(Refused, match="missing height, as 0"):
        run("adjusttraverses", **JOB, POINTS=tmp_path / "points.tab")


def test_an_input_is_not_overwritten_when_another_has_its_name(run, tmp_path):
    inputs = {name: tmp_path / name / "job.csv" for name in ("OBSERVATIONS", "CONTROL")}
    for name, path in inputs.items():
        path.parent.mkdir()
        path.write_text(JOB[name])
    for name, path in inputs.items():
        with pytest.raises(Refused, match="would overwrite the input"):
            run("adjusttraverses", **{**JOB, **inputs}, POINTS=path)
        assert path.read_text() == JOB[name]


@pytest.mark.parametrize(("suffix", "z"), [(".gpkg", 11), (".shp", None), (".geojson", None), (".gml", None)])
def test_a_point_with_no_height_keeps_its_place_among_those_that_have_one(run, tmp_path, suffix, z):
    rows = "from,to,azimuth,distance,dh\nA,P,90-00-00,100,1\nP,B,90-00-00,100,1\nP,S,0-00-00,50,\n"
    job = {**JOB, "OBSERVATIONS": rows, "CONTROL": "id,e,n,h\nA,500000,5000000,10\nB,500200,5000000,12\n"}
    points = run("adjusttraverses", **job, POINTS=tmp_path / f"some{suffix}").by("POINTS")
    assert (points["S"]["height"], points["P"]["height"]) == (None, pytest.approx(11))
    assert points["S"]["xyz"] == [pytest.approx((500100, 5000050, math.nan), abs=1e-6, nan_ok=True)]
    assert points["P"]["xyz"][0][2] == pytest.approx(z or math.nan, nan_ok=True)
    complete = run("adjusttraverses", **job, EXCLUDE="4", POINTS=tmp_path / f"all{suffix}").by("POINTS")
    assert complete["P"]["xyz"][0][2] == pytest.approx(11)
