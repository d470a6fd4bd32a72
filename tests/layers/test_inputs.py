"""Inputs are read as the user sees them in QGIS."""

import csv
import re
from pathlib import Path

import pytest
from every_job import ALGORITHMS, job_for
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from running import Refused
from stored import JOB, control_layer, memory_layer, saved, sightings_layer
from tables import CONTROL, SIGHTINGS, TRUTH, as_text, assert_meets_the_truth

from traverse_adjustment.plugin.layers.compat import make_field

# With a mistaken row among the good ones.
MIXED = [*SIGHTINGS[:2], ["007", "A", "7", "100-00-00", "55"], *SIGHTINGS[2:]]


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def load(project, tmp_path):
    def loaded(text, provider, settings="geomType=none", name="layer.csv"):
        path = tmp_path / name
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        source = f"{path.as_uri()}?type=csv&{settings}" if provider == "delimitedtext" else str(path)
        layer = QgsVectorLayer(source, "layer", provider)
        assert layer.isValid()
        return project.addMapLayer(layer)

    return loaded


def adjusted(run, **changes):
    done = run("adjusttraverses", **{**JOB, **changes})
    assert_meets_the_truth(done.rows("POINTS"))
    assert done["PASSED"]
    return done


def selection_of(layer):
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_loaded_text_layer_keeps_its_zeros_letters_and_title(run, load, provider):
    text = "Vlak 12;;;;\n" + as_text(SIGHTINGS, ";").replace("from_id", "Stajalište").replace(".", ",")
    adjusted(run, OBSERVATIONS=load(text.encode("cp1250"), provider, "delimiter=;&geomType=none"))


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("narrowing", ["selection", "filter"])
def test_selected_and_filtered_rows_of_a_text_layer(run, load, provider, narrowing):
    text = as_text(MIXED).replace("\n", "\n\n")
    layer, wanted = load(text, provider), "\"angle\" <> '100-00-00'"
    if narrowing == "filter":
        assert layer.setSubsetString(wanted)
    else:
        layer.selectByExpression(wanted)
    given = layer if narrowing == "filter" else selection_of(layer)
    assert "filtered rows only" in adjusted(run, OBSERVATIONS=given).report
    with pytest.raises(Refused, match=r"does not have: 5\."):
        adjusted(run, OBSERVATIONS=given, EXCLUDE="3, 5, 7")


def test_a_selection_in_a_geopackage(run, project, tmp_path):
    layer = project.addMapLayer(QgsVectorLayer(saved(sightings_layer(MIXED), tmp_path / "job.gpkg"), "layer"))
    layer.selectByIds([5, 4, 3, 1])
    adjusted(run, OBSERVATIONS=selection_of(layer))
    layer.removeSelection()
    with pytest.raises(Refused, match="holds no observations"):
        adjusted(run, OBSERVATIONS=selection_of(layer))


@pytest.mark.parametrize("suffix", [".gpkg", ".csv"])
def test_unsaved_edits_are_read_and_stay_unsaved(run, project, tmp_path, suffix):
    path = tmp_path / f"job{suffix}"
    layer = project.addMapLayer(QgsVectorLayer(saved(sightings_layer(MIXED[:-1]), path), "layer"))
    layer.dataProvider().changeAttributeValues({1: {layer.fields().indexOf("distance"): "999"}})
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("distance"), "120.5")
    layer.deleteFeature(2)
    added = QgsFeature(layer.fields())
    for name, value in zip(SIGHTINGS[0], SIGHTINGS[-1]):
        added[name] = value
    layer.addFeature(added)
    adjusted(run, OBSERVATIONS=layer)
    assert layer.isModified()
    layer.rollBack()


def test_a_virtual_field_is_read_beside_the_file_s_own_cells(run, load):
    text = as_text(SIGHTINGS).replace("distance", "taped").replace("A", "1").replace("B", "2")
    layer = load(text, "delimitedtext")
    layer.addExpressionField('"taped"', make_field("distance", float))
    adjusted(run, OBSERVATIONS=layer, CONTROL=as_text(CONTROL).replace("A", "1").replace("B", "2"))


def test_a_text_layer_s_points_come_from_its_own_x_and_y(run, load):
    text = as_text(CONTROL).replace("easting,northing", "Y,X")
    done = adjusted(run, CONTROL=load(text, "delimitedtext", "xField=Y&yField=X&crs=EPSG:3765"), GRID_CRS=None)
    assert done.layer("POINTS").crs().authid() == "EPSG:3765"


def test_a_row_that_a_text_layer_drops_is_named(run, load):
    text = as_text(CONTROL).replace("469900.0", "4699OO")
    with pytest.raises(Refused, match=r"line 2 \(O\).*4699OO"):
        adjusted(run, CONTROL=load(text, "delimitedtext", "xField=easting&yField=northing&crs=EPSG:3765"))


def test_the_crs_that_qgis_fills_in_for_a_table_is_ignored(run, load):
    adjusted(run, CONTROL=load(as_text(CONTROL), "delimitedtext", "geomType=none&crs=EPSG:4326"))


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_geometry_from_a_wkt_column(run, load, provider):
    text = "WKT,id\n\n" + "".join("POINT ({} {}),{}\n".format(*TRUTH[name], name) for name in "OABZ")
    layer = load(text, provider, "wktField=WKT")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:3765"))
    adjusted(run, CONTROL=layer)


@pytest.mark.parametrize("name", ["book.txt", "book.obs", "knjiga б 1.CSV"])
def test_a_text_file_of_any_name(run, tmp_path, name):
    (tmp_path / name).write_text(as_text(SIGHTINGS, "\t"), encoding="utf-16")
    adjusted(run, OBSERVATIONS=tmp_path / name)


def test_a_shapefile_s_cut_off_names(run, tmp_path):
    header = ["from_station", "backsight_point", "target_point", "angle_right_deg", "angle_right_min"]
    rows = [[*row[:3], *row[3].split("-"), row[4] and repr(float(row[4]) / 0.3048)] for row in SIGHTINGS[1:]]
    layer = sightings_layer([[*header, "angle_right_sec", "distance_ft"], *rows])
    saved(layer, tmp_path / "book.shp")
    assert "distance_f" in adjusted(run, OBSERVATIONS=tmp_path / "book.dbf").log


def test_numeric_ids_match_text_ids(run):
    rows = [[float(number), *TRUTH[name]] for number, name in enumerate("OABZ", 11)]
    control = memory_layer("None?field=id:double&field=e:double&field=n:double", rows)
    observations = as_text(SIGHTINGS).translate({ord(name): str(number) for number, name in enumerate("OABZ", 11)})
    adjusted(run, OBSERVATIONS=observations, CONTROL=control)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_control_that_was_saved_with_no_crs_has_none(run, tmp_path, suffix):
    layer = control_layer()
    layer.setCrs(QgsCoordinateReferenceSystem())
    done = adjusted(run, CONTROL=saved(layer, tmp_path / f"control{suffix}"), GRID_CRS=None)
    assert not done.layer("POINTS").crs().isValid()


def test_heights_come_from_z_and_a_zero_is_pointed_out(run):
    points = ["PointZ({} {} {})".format(*TRUTH[name], z) for name, z in zip("OABZ", (0, 120, 121, 122))]
    done = adjusted(run, CONTROL=memory_layer("PointZ?crs=EPSG:3765&field=id:string", list("OABZ"), points))
    assert done.by("POINTS")["A"]["height"] == 120
    assert "a Z of 0 is taken as the height of: O" in done.warnings


@pytest.mark.parametrize("wkt", ["MultiPoint((1 2),(3 4))", "LineString(1 2,3 4)", "Polygon((0 0,1 0,1 1,0 0))"])
def test_control_must_be_single_points(run, wkt):
    with pytest.raises(Refused, match="not a single point"):
        adjusted(run, CONTROL=memory_layer(f"{wkt.split('(')[0]}?field=id:string", [["A"]], [wkt]))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633"])
def test_outputs_in_another_crs_serve_as_control_again(run, tmp_path, crs):
    first = run("adjusttraverses", **JOB, CRS=crs, POINTS=tmp_path / "points.gpkg")
    assert first.layer("POINTS").crs().authid() == crs
    back = run("adjusttraverses", **{**JOB, "CONTROL": first["POINTS"], "GRID_CRS": None}, CRS="EPSG:3765")
    assert_meets_the_truth(back.rows("POINTS"))


@pytest.mark.parametrize(
    ("name", "content"), [("absent.csv", None), ("broken.gpkg", b"SQLite?"), ("broken.xlsx", b"PK")]
)
def test_an_input_that_cannot_be_opened_is_named(run, tmp_path, name, content):
    if content:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(Refused, match=f"{name} cannot be opened"):
        adjusted(run, OBSERVATIONS=tmp_path / name)


def as_from_croatian_excel(path):
    rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
    names = {"from_id": "Stajalište", "to_id": "Vizura", "id": "Broj točke", "dh": "Visinska razlika [m]"}
    rows[0] = [names.get(name, name) for name in rows[0]]
    lines = ["Zapisnik opažanja", "", *(" ; ".join(row).replace(".", ",") for row in rows), ";;"]
    path.write_bytes("\r\n".join(lines).encode("cp1250"))


WITHOUT_TABLES = ("adjustlines", "plannetwork", "pointsheets", "importfieldbook", "exportpoints")


@pytest.mark.parametrize("algorithm", [name for name in ALGORITHMS if name not in WITHOUT_TABLES])
def test_every_algorithm_reads_an_untidy_table_as_a_clean_one(run, tmp_path, algorithm):
    def outcome():
        done = run(algorithm, **job)
        if "FILE" in done.results:
            return re.findall(r"<[^<]* val=[^>]*>", Path(done["FILE"]).read_text(encoding="utf-8"))
        first = next(
            name for name in ("POINTS", "REDUCED", "DIRECTIONS", "DIFFERENCES", "SHIFTS") if name in done.results
        )
        return [repr(row) for row in done.rows(first)]

    job = job_for(algorithm, tmp_path / "job")
    clean = outcome()
    for path in (tmp_path / "job").glob("*.csv"):
        as_from_croatian_excel(path)
    assert clean and outcome() == clean
