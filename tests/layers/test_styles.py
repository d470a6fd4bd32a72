"""Styles, as a GeoPackage brings them with it."""

import json
import math

import pytest
from headless import SAMPLES
from qgis.core import (
    QgsDistanceArea,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument
from styled_layers import evaluated, labels_drawn, legends_of, rules_of, tip_of

from traverse_adjustment.plugin.layers.runs import mark_of


def sample(name, **more):
    return {"OBSERVATIONS": SAMPLES / name / "observations.csv", "CONTROL": SAMPLES / name / "control.geojson", **more}


def drawing(name, file):
    return {"LINES": SAMPLES / name / file, "CONTROL": SAMPLES / name / "control.geojson"}


JOBS = {
    "adjusttraverses": sample("blunder"),
    "adjustnetwork": sample("network_blunder"),
    "adjustlevelling": {file.stem.upper(): file for file in (SAMPLES / "levelling").iterdir()},
    "adjustlines": drawing("lines", "lines.geojson"),
    "adjuststations": sample("stations"),
    "indirectdirection": sample("indirect", FROM_ID="A", TO_ID="B"),
    "comparerules": sample("traverse", CHECK=SAMPLES / "traverse" / "check.csv"),
    "plannetwork": drawing("plan", "lines.geojson"),
    "closeparcels": {"CALLS": SAMPLES / "parcels" / "calls.csv", "CONTROL": SAMPLES / "parcels" / "control.geojson"},
    "compareepochs": sample("epochs", LATER=SAMPLES / "epochs" / "later.csv"),
    "fitpoints": {
        "INPUT": SAMPLES / "fit" / "local.csv",
        "CONTROL": SAMPLES / "fit" / "control.geojson",
        "CARRY": SAMPLES / "fit" / "buildings.geojson",
    },
    "importfieldbook": {"FILE": SAMPLES / "fieldbook" / "traverse.gsi"},
}


@pytest.fixture
def styled(run, qgis_app, tmp_path):
    """A run's layers, opened from the GeoPackages that it wrote."""

    def layers(algorithm_id, **given):
        outputs = qgis_app.processingRegistry().algorithmById(f"traverse:{algorithm_id}").LAYERS
        places = {schema.name: str(tmp_path / f"{schema.name}.gpkg") for schema in outputs}
        run(algorithm_id, **given, **places)
        return {name: QgsVectorLayer(place, name) for name, place in places.items()}

    return layers


@pytest.mark.parametrize("algorithm_id", JOBS)
def test_every_feature_has_a_symbol_and_a_tip_and_every_field_an_alias(styled, algorithm_id):
    for layer in styled(algorithm_id, **JOBS[algorithm_id]).values():
        run, content = mark_of(layer)
        assert (run.algorithm, content.count) == (f"traverse:{algorithm_id}", layer.featureCount())
        assert all(layer.attributeAliases()[column.stored] for column in content.columns.values())
        for feature in layer.getFeatures() if layer.isSpatial() else ():
            assert legends_of(layer, feature), (layer.name(), feature.attributes())
            assert ("<br>" if content.output == "FINDINGS" else "<td>") in tip_of(layer, feature)
            assert "[%" not in tip_of(layer, feature)
            for rule in layer.labeling().rootRule().children() if layer.labeling() else ():
                evaluated(rule.settings().fieldName, layer, feature)
                evaluated(rule.filterExpression() or "true", layer, feature)


def test_every_algorithm_with_layers_is_tried(qgis_app):
    algorithms = qgis_app.processingRegistry().providerById("traverse").algorithms()
    assert {algorithm.name() for algorithm in algorithms if algorithm.LAYERS} == set(JOBS)


def test_the_suspect_stands_out_from_its_failed_traverse(styled):
    legs = styled("adjusttraverses", **sample("blunder"))["LEGS"]
    drawn = {leg["from_id"]: legends_of(legs, leg) for leg in legs.getFeatures("from_id IN ('101', '104', '105')")}
    assert drawn == {
        "101": ["Within half of the limit"],
        "104": ["Suspected of a blunder", "Over the limit"],
        "105": ["Over the limit"],
    }


def test_only_a_network_s_blunder_is_drawn_as_one_and_its_tip_reads_like_the_field_book(styled):
    layers = styled("adjustnetwork", **sample("network_blunder"))
    residuals = layers["RESIDUALS"]
    (blunder,) = (row for row in residuals.getFeatures() if "Over the limit" in legends_of(residuals, row))
    assert "Slope distance" in tip_of(residuals, blunder) and "163.0510 m" in tip_of(residuals, blunder)
    assert "42°09′22.0″" in tip_of(residuals, next(residuals.getFeatures("row = 2")))
    ellipse = next(layers["ELLIPSES"].getFeatures())
    factor = float(legends_of(layers["ELLIPSES"], ellipse)[0].split("×")[1])
    area = math.pi * ellipse["ell_a"] * ellipse["ell_b"] * (factor / 1000) ** 2
    assert ellipse.geometry().area() == pytest.approx(area, rel=0.01)


def test_levelled_points_are_labelled_with_their_heights(styled):
    points = styled("adjustlevelling", **JOBS["adjustlevelling"])["POINTS"]
    assert "R1\n131.121 m" in labels_drawn(points, points.extent().scaled(1.5))


def test_each_rule_of_the_plane_has_its_own_arrow(styled):
    layer = styled("comparerules", **JOBS["comparerules"])["DIFFERENCES"]
    drawn = {row["rule"]: legends_of(layer, row)[1:] for row in layer.getFeatures("id = '103'")}
    assert drawn["LINEAR_RULE=3"] == ["Crandall · Linear rule"]
    assert (drawn["least_squares"], drawn["HEIGHT_RULE=3"]) == (["Least squares"], [])


OPEN_TRAVERSE = {
    "OBSERVATIONS": "id,angle,distance\nA,,\nB,90-00-05.5,100\n<i>[% 1+1 %]&,90-00-00,80\nQ,,\n",
    "CONTROL": "id,easting,northing\nA,0,0\nB,0,100\n",
}


def test_an_open_traverse_is_not_drawn_as_passed(styled):
    layers = styled("adjusttraverses", **OPEN_TRAVERSE)
    for layer in (layers["LEGS"], layers["TRAVERSES"]):
        assert {legend for row in layer.getFeatures() for legend in legends_of(layer, row)} == {"Not checked"}


def test_tips_give_units_and_ids_stay_text(styled):
    layers = styled("adjusttraverses", **OPEN_TRAVERSE)
    leg, angle = (tip_of(layers[name], next(layers[name].getFeatures())) for name in ("LEGS", "ANGLES"))
    assert "B → &lt;i>[% 1+1 %]&amp;" in leg
    assert "100.000 m" in leg and "90°00′05.5″" in angle
    assert "<i>" not in leg + angle


@pytest.mark.parametrize("crs", ["", "EPSG:3765"])
def test_names_come_in_as_the_map_zooms_in(styled, crs):
    control = "id,easting,northing\nA,500000,5000000\nB,500000,5000100\n"
    points = styled("adjusttraverses", **{**OPEN_TRAVERSE, "CONTROL": control}, GRID_CRS=crs)["POINTS"]
    if not crs:
        points.setCrs(type(points.crs())())
    assert labels_drawn(points, points.extent().scaled(2)) == {"A", "B", "Q", "<i>[% 1+1 %]&"}
    assert labels_drawn(points, points.extent().scaled(300)) == set()


@pytest.mark.parametrize("crs", ["EPSG:3765", "EPSG:4326", "EPSG:3857"])
def test_arrows_are_as_long_as_the_legend_says_in_any_crs(styled, crs):
    points = styled("adjusttraverses", **sample("traverse"), CRS=crs)["POINTS"]
    rule = next(rule for rule in rules_of(points) if rule.label().startswith("Corrections"))
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(points.crs(), points.transformContext())
    ruler.setEllipsoid("EPSG:7019")
    point = next(points.getFeatures("id = '104'"))
    arrow = evaluated(rule.symbol().symbolLayer(0).geometryExpression(), points, point)
    tail, head = arrow.asPolyline()
    metres = math.hypot(point["shift_e"], point["shift_n"]) / 1000 * float(rule.label().split("×")[1])
    assert ruler.measureLine(tail, head) == pytest.approx(metres, rel=1e-3)
    # Grid north is a third of a degree from true north here.
    assert ruler.bearing(tail, head) == pytest.approx(math.atan2(point["shift_e"], point["shift_n"]), abs=0.01)


def test_a_record_is_ignored_if_it_is_newer_or_damaged_or_on_another_layer(styled):
    points = styled("adjusttraverses", **sample("traverse"))["POINTS"]
    style, other = QDomDocument(), QgsVectorLayer("Point?field=id:string", "other", "memory")
    points.exportNamedStyle(style)
    other.importNamedStyle(style)
    key = "traverse_adjustment/run"
    record = json.loads(other.customProperty(key))
    assert mark_of(points) and mark_of(other) is None
    for spoilt in (json.dumps({**record, "format": record["format"] + 1}), json.dumps({**record, "run": 1}), "{", "[]"):
        points.setCustomProperty(key, spoilt)
        assert mark_of(points) is None


def test_findings_are_labelled_and_hide_no_name_of_a_point(styled):
    layers = styled("adjusttraverses", **sample("blunder"))
    points, extent = layers["POINTS"], layers["POINTS"].extent()
    extent.scale(1.2)
    assert labels_drawn(layers["FINDINGS"], extent, points) >= labels_drawn(points, extent) | {"Distance"}


def test_a_plat_gives_a_curves_data(styled):
    calls = styled("closeparcels", **JOBS["closeparcels"])["LEGS"]
    extent = calls.extent()
    extent.scale(1.2)
    assert any(label.startswith("R=") for label in labels_drawn(calls, extent))


def test_a_networks_stations_are_named_before_its_many_side_shots(styled):
    rows = ["from_id,to_id,azimuth,distance", "A,S1,90-00-00,100", "S1,S2,90-00-00,100", "S2,B,90-00-00,100"]
    rows += [f"{at},{at}x{n},{9 * n}-00-00,{12 + n % 4}" for at in ("S1", "S2") for n in range(40)]
    job = {"OBSERVATIONS": "\n".join(rows), "CONTROL": "id,easting,northing\nA,0,0\nB,300,0\n"}
    points = styled("adjustnetwork", **job, GRID_CRS="EPSG:3857", REDUCTIONS=1)["POINTS"]
    assert {"A", "B", "S1", "S2"} <= labels_drawn(points, points.extent().buffered(30))
