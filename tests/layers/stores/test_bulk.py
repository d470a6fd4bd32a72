"""A GeoPackage that is filled in bulk holds what QGIS and GDAL write feature by feature."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from every_job import job_for
from headless import SAMPLES
from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from running import Feedback, Refused
from stored import JOB

from traverse_adjustment.plugin.formats.rtree import packed
from traverse_adjustment.plugin.survey.units import Quantity
from traverse_adjustment.plugin.tables.arcs import ArcShapes
from traverse_adjustment.plugin.tables.output import Output, Presentation, Shapes
from traverse_adjustment.plugin.tables.schema import Field, Schema, Shape

STORES = "traverse_adjustment.plugin.layers.stores"
OWN_CRS = "+proj=tmerc +lon_0={} +k=0.9999 +x_0=500000 +ellps=GRS80 +units=m"
# S has no height, and X and Y have no place.
SURVEY = {
    **JOB,
    "OBSERVATIONS": "from,to,azimuth,distance,dh\nA,Č'1,90-00-00,100,1\nČ'1,B,90-00-00,100.01,1\n"
    "Č'1,007,0-00-00,50,\n007,T,10-00-00,50,\nX,Y,,,1\n",
    "CONTROL": "id,e,n,h\nA,500000,5000000,10\nB,500200,5000000,12\n",
}
# GDAL passes an extent through decimal text, which can change its last bit.
CONTENTS = "table_name, data_type, srs_id, round(min_x, 6), round(max_x, 6), round(min_y, 6), round(max_y, 6)"
LAYERS = {"adjusttraverses": ("POINTS", "LEGS", "ANGLES"), "adjustnetwork": ("POINTS", "RESIDUALS", "ELLIPSES")}


def everything_in(path):
    """Every definition and row, except times, the run's record and the way in which an index is split into nodes."""
    with closing(sqlite3.connect(path)) as database:
        found = {"schema": sorted(database.execute("SELECT name, sql FROM sqlite_master"), key=lambda row: row[0])}
        for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            if name.endswith("_geom"):
                assert database.execute("SELECT rtreecheck(?)", [name]).fetchone() == ("ok",)
            if name != "layer_styles" and not name.endswith(("_node", "_rowid", "_parent")):
                columns = CONTENTS if name == "gpkg_contents" else "*"
                rows = database.execute(f'SELECT {columns} FROM "{name}"')
                found[name] = sorted(map(repr, rows))
    return found


def begin_with_a_table(path, *options):
    crs = osr.SpatialReference()
    crs.ImportFromProj4(OWN_CRS.format(17))
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path), list(options))
    table = dataset.CreateLayer("s", crs, ogr.wkbPoint)
    table.CreateFeature(ogr.Feature(table.GetLayerDefn()))


@pytest.mark.parametrize(
    ("algorithm", "start"),
    [("adjustnetwork", "new"), *(("adjusttraverses", start) for start in ("existing", "no counts", "own CRS"))],
)
def test_the_tables_are_those_that_qgis_writes(run, tmp_path, monkeypatch, algorithm, start):
    monkeypatch.setattr(f"{STORES}.bulk._BATCH", 3)
    monkeypatch.setattr(f"{STORES}.bulk._MOST_VALUES", 60)
    monkeypatch.setattr(f"{STORES}.bulk._INDEXED_AT_ONCE", 2)
    crs = {"GRID_CRS": QgsCoordinateReferenceSystem.fromProj(OWN_CRS.format(16))} if start == "own CRS" else {}
    paths = [tmp_path / "o'clock.gpkg", tmp_path / "one by one.gpkg"]
    for path in paths:
        if start != "new":
            begin_with_a_table(path, *(["ADD_GPKG_OGR_CONTENTS=NO"] if start == "no counts" else []))
        run(algorithm, **{**SURVEY, **crs}, **{name: f"{path}|layername={name}'s" for name in LAYERS[algorithm]})
        monkeypatch.setattr(f"{STORES}.bulk.can_fill", lambda: False)
    in_bulk, one_by_one = map(everything_in, paths)
    assert in_bulk.keys() == one_by_one.keys()
    for name, rows in one_by_one.items():
        assert in_bulk[name] == rows, name


@pytest.mark.parametrize("has_z", [False, True])
@pytest.mark.parametrize(("shape", "vertices"), [(Shape.POINT, 1), (Shape.LINE, 2), (Shape.POLYGON, 4)])
def test_what_is_missing_or_odd_is_stored_as_qgis_stores_it(qgis_app, tmp_path, shape, vertices, has_z):
    east, north, height = np.random.default_rng(1).uniform(-99, 99, (3, 6, 3))[:, :, [0, 1, 2, 0][:vertices]]
    east[1, 0] = height[2, 0] = height[3] = height[4, vertices // 2] = np.nan
    columns = {
        "text": ["", "007", None, "a\n'Č' \U0001f4cd", "a\0b", "caf\udce9"],
        "flag": np.array([1, 0, np.nan, 1, 0, 1]),
        "integer": np.array([np.nan, 0, -3, 2**40, 1, 2]),
        "length": np.array([0.1, np.inf, np.nan, 2, -0.0, 1e-300]),
    }
    fields = [Field(name, Quantity[name.upper()], name) for name in columns] + [Field("absent", Quantity.TEXT, "")]
    output = Output(Schema("T", "", "", shape, fields), columns, Shapes.even(east, north, height if has_z else None))
    in_bulk, one_by_one = drafted_both_ways(output, tmp_path, everything_in)
    assert in_bulk == one_by_one


@pytest.mark.parametrize("shape", [Shape.LINE, Shape.POLYGON])
def test_arcs_and_their_envelopes_are_stored_as_qgis_stores_them(qgis_app, tmp_path, shape):
    rng = np.random.default_rng(2)
    corners = rng.uniform(-99, 99, (40, 3, 2)) @ [1, 1j] + 5e6 + 5e5j
    corners[1, 0] = np.nan
    bend = rng.uniform(-6, 6, 120) * rng.integers(2, size=120)
    shapes = ArcShapes.of(corners.ravel(), np.roll(corners, -1, axis=1).ravel(), bend, np.arange(41) * 3)
    output = Output(Schema("T", "", "", shape, [Field("n", Quantity.INTEGER, "")]), {"n": np.arange(40)}, shapes)

    def geometries_in(path):
        with closing(sqlite3.connect(path)) as database:
            blobs = [blob for (blob,) in database.execute("SELECT geom FROM t")]
        nowhere = blobs.pop(1)
        return [nowhere, *(blob[:8] + blob[40:] for blob in blobs)], [np.frombuffer(blob[8:40]) for blob in blobs]

    (ours, our_envelopes), (theirs, their_envelopes) = drafted_both_ways(output, tmp_path, geometries_in)
    assert ours == theirs
    assert np.array(our_envelopes) == pytest.approx(np.array(their_envelopes), abs=1e-6, rel=0)


def drafted_both_ways(output, tmp_path, read):
    from traverse_adjustment.plugin.layers import writing
    from traverse_adjustment.plugin.layers.stores.geopackage import GeoPackageStore
    from traverse_adjustment.plugin.layers.stores.store import Structure

    crs = QgsCoordinateReferenceSystem("EPSG:3765")
    structure = Structure(writing.fields_of(output), writing.wkb_type_of(output), crs, len(output))
    ours, theirs = (GeoPackageStore(tmp_path / name, QgsCoordinateTransformContext()) for name in ("a.gpkg", "b.gpkg"))
    ours.fill("t", structure, writing.Rows(output, Presentation()), int)
    with theirs.drafting("t", structure) as sink:
        writing.write_features(sink, structure.fields, output, Presentation(), None, suffix=".gpkg", advance=int)
    found = read(ours.draft()), read(theirs.draft())
    ours.close()
    theirs.close()
    return found


@pytest.mark.parametrize("table", ["POINTS", "rtree_RESIDUALS_geom_node"])
def test_a_cancel_in_the_middle_of_a_statement_leaves_the_file_as_it_was(run, tmp_path, monkeypatch, table):
    from traverse_adjustment.plugin.layers.stores import bulk

    path, feedback = tmp_path / "job.gpkg", Feedback()
    outputs = {name: f"{path}|layername={name}" for name in LAYERS["adjustnetwork"]}
    begin_with_a_table(path)
    run("adjustnetwork", **JOB, **outputs)
    with closing(sqlite3.connect(path)) as database:
        before = list(database.iterdump())
    execute = bulk.execute_until_cancelled

    def endlessly(dataset, statement, log):
        if f'main."{table}"' in statement:
            statement += " WHERE (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n)"
            feedback.cancel()
        return execute(dataset, statement, log)

    monkeypatch.setattr(bulk, "execute_until_cancelled", endlessly)
    with pytest.raises(Refused, match="cancelled"):
        run("adjustnetwork", feedback=feedback, **SURVEY, **outputs)
    with closing(sqlite3.connect(path)) as database:
        assert list(database.iterdump()) == before


def test_the_validator_accepts_a_new_file_and_one_that_is_written_again(run, tmp_path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    path = tmp_path / "job.gpkg"
    for _ in range(2):
        run("adjustnetwork", **JOB, **dict.fromkeys(LAYERS["adjustnetwork"], path))
        run("closeparcels", CALLS=SAMPLES / "parcels" / "calls.csv", PARCELS=path, LEGS=path)
        run("adjustnetwork", **SURVEY, **{name: f"{path}|layername=some_{name}" for name in ("POINTS", "RESIDUALS")})
        assert not validator.check(str(path), abort_at_first_error=False)


def test_the_validator_accepts_features_with_no_place_that_are_written_one_by_one(run, tmp_path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    job, path = job_for("adjustlines", tmp_path / "in"), tmp_path / "job.gpkg"
    lines = json.loads(Path(job["LINES"]).read_text(encoding="utf-8"))
    lines["features"].append({**lines["features"][0], "geometry": None})
    Path(job["LINES"]).write_text(json.dumps(lines), encoding="utf-8")
    begin_with_a_table(tmp_path / "existing.gpkg")
    run("adjustlines", **job, JOB=path, ADJUSTED=f"{tmp_path / 'existing.gpkg'}|layername=adjusted")
    for file, table in ((path, "input_lines"), (tmp_path / "existing.gpkg", "adjusted")):
        assert not validator.check(str(file), abort_at_first_error=False)
        with closing(sqlite3.connect(file)) as database:
            counts = database.execute(f"SELECT count(*), count(geom) FROM {table}").fetchone()
        assert counts == (len(lines["features"]), len(lines["features"]) - 1)


@pytest.mark.parametrize("count", [1, 51, 52, 2601, 2602])
def test_a_packed_index_is_sound_and_can_be_edited(count):
    random = np.random.default_rng(count)
    boxes = np.sort(random.uniform(-5e6, 5e6, (count, 2, 1)) + random.uniform(0, 99, (count, 2, 2))).reshape(-1, 4)
    ids = 2 * np.arange(count) + 1
    with closing(sqlite3.connect(":memory:")) as database:
        for name in ("ours", "theirs"):
            database.execute(f"CREATE VIRTUAL TABLE {name} USING rtree(id, minx, maxx, miny, maxy)")
        database.executemany("INSERT INTO theirs VALUES (?, ?, ?, ?, ?)", np.column_stack([ids, boxes]).tolist())
        tree = packed(ids, boxes, *database.execute("SELECT length(data) FROM ours_node").fetchone())
        for part, rows in (("node", tree.nodes), ("rowid", tree.leaves.tolist()), ("parent", tree.parents.tolist())):
            database.executemany(f"INSERT OR REPLACE INTO ours_{part} VALUES (?, ?)", rows)
        for edit in ("SELECT 1", "INSERT INTO {} VALUES (2, 0, 1, 0, 1)", "DELETE FROM {} WHERE id % 3 = 0"):
            for name in ("ours", "theirs"):
                database.execute(edit.format(name))
            assert database.execute("SELECT rtreecheck('ours')").fetchone() == ("ok",)
            for search in ("SELECT * FROM {}", "SELECT * FROM {} WHERE maxx > 0 AND miny < 1e6"):
                assert sorted(database.execute(search.format("ours"))) == sorted(
                    database.execute(search.format("theirs"))
                )
