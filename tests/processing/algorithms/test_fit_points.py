"""Fit points onto control, in QGIS."""

import json
import re

import pytest
from headless import SAMPLES
from pyproj import Transformer
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from running import Refused

# The local north points east.
LOCAL = "id,easting,northing,height\nA,0,0,10\nB,100,0,11\nC,100,80,12\nD,0,90,13\nP,50,40,14\n"
CONTROL = (
    "id,easting,northing,height\nA,460000,5070000,110\nB,460000,5069900,111\nC,460080,5069900,112\n"
    "D,460090,5070000,113\n"
)
SAMPLE = {"INPUT": SAMPLES / "fit" / "local.csv", "CONTROL": SAMPLES / "fit" / "control.geojson"}


def layer_of(kind, rows):
    layer = QgsVectorLayer(f"{kind}&field=id:string", "drawn", "memory")
    for name, wkt in rows.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.mark.parametrize(
    ("kind", "given", "moved"),
    [
        ("PointZM", "PointZM (10 20 5 7)", "PointZM (460020 5069990 105 7)"),
        ("LineString", "LineString (0 0, 10 0)", "LineString (460000 5070000, 460000 5069990)"),
        (
            "CurvePolygonZ",
            "CurvePolygonZ (CircularStringZ (0 0 1, 9 0 2, 0 0 1))",
            "CurvePolygonZ (CircularStringZ (460000 5070000 101, 460000 5069991 102, 460000 5070000 101))",
        ),
    ],
)
def test_a_layer_is_carried_with_its_fields_curves_and_z(run, kind, given, moved):
    carry = layer_of(f"{kind}?crs=EPSG:4326", {"007": given, "none": ""})
    done = run("fitpoints", INPUT=LOCAL, CONTROL=CONTROL, CARRY=carry, GRID_CRS="EPSG:3765")
    first, second = done.layer("CARRIED").getFeatures()
    # QGIS's versions spell WKT differently.
    moved = QgsGeometry.fromWkt(moved).asWkt(4)
    assert moved and (first["id"], first.geometry().asWkt(4), second.hasGeometry()) == ("007", moved, False)
    assert done.layer("CARRIED").crs().authid() == "EPSG:3765"
    assert (done["SCALE"], done["ROTATION"], done["CAUTIONS"]) == pytest.approx((1, 90, 0))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633"])
def test_the_crs_of_a_local_layer_does_not_move_it(run, crs):
    rows = (line.split(",") for line in LOCAL.splitlines()[1:])
    local = layer_of(f"PointZ?crs={crs}", {name: f"PointZ ({e} {n} {h})" for name, e, n, h in rows})
    done = run("fitpoints", INPUT=local, CONTROL=CONTROL, GRID_CRS="EPSG:3765", METHOD=1)
    assert done.by("POINTS")["P"]["xyz"][0] == pytest.approx((460040, 5069950, 114), abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("header", "settings"),
    [("easting,northing,height", {"LOCAL_UNIT": 2}), ("easting [ft],northing [ft],height [ft]", {})],
)
def test_feet_serve_the_points_the_carried_layer_and_the_pipeline(run, header, settings):
    rows = (line.split(",") for line in LOCAL.splitlines()[1:])
    local = f"id,{header}\n" + "".join(f"{n}," + ",".join(f"{int(v) / 0.3048:.6f}" for v in r) + "\n" for n, *r in rows)
    carry = layer_of("PointZ?crs=", {"x": "PointZ (100 200 50)"})
    done = run("fitpoints", INPUT=local, CONTROL=CONTROL, CARRY=carry, METHOD=1, **settings)
    expected = pytest.approx((460060.96, 5069969.52, 115.24), abs=1e-4, rel=0)
    assert done["PASSED"] and done.rows("CARRIED")[0]["xyz"][0] == expected
    assert (
        Transformer.from_pipeline(re.search(r"\+proj=pipeline[^<]*", done.report)[0]).transform(100, 200, 50)
        == expected
    )


def test_the_samples_mistyped_point_is_named_and_can_be_left_out(run):
    done = run("fitpoints", **SAMPLE)
    (finding,) = done.rows("FINDINGS")
    assert (done["PASSED"], finding["id"], finding["size"]) == (False, "K3", pytest.approx(270, abs=25))
    assert "Residuals × 100." in done.report
    assert [row["id"] for row in done.rows("RESIDUALS") if not row["ok"]] == ["K3"]
    again = run("fitpoints", **SAMPLE, **json.loads(finding["remedy"]))
    assert again["PASSED"] and not again["CAUTIONS"] and not again.by("RESIDUALS")["K3"]["used"]
    assert again["SCALE"] == pytest.approx(0.99992, abs=6e-5)


def test_the_remedy_for_swapped_ids_mends_them(run):
    swapped = CONTROL.replace("A,", "x,").replace("B,", "A,").replace("x,", "B,")
    remedy = json.loads(run("fitpoints", INPUT=LOCAL, CONTROL=swapped).rows("FINDINGS")[0]["remedy"])
    again = run("fitpoints", INPUT=LOCAL, CONTROL=swapped, **remedy)
    assert again["PASSED"] and all(row["used"] for row in again.rows("RESIDUALS"))


def test_refusals(run):
    with pytest.raises(Refused, match="Too few common points"):
        run("fitpoints", INPUT=LOCAL, CONTROL=SAMPLE["CONTROL"])
    with pytest.raises(Refused, match="does not exist: Q"):
        run("fitpoints", INPUT=LOCAL, CONTROL=CONTROL, EXCLUDE="control:Q")


def test_the_panel_unticks_a_common_point_and_ticks_it_again(run, tmp_path):
    from traverse_adjustment.plugin.gui.panel.layer_rows import read_in_slices
    from traverse_adjustment.plugin.gui.panel.leaving_out import LeavingOut
    from traverse_adjustment.plugin.layers.runs import mark_of

    ticks = LeavingOut(None)
    for number, (before, after) in enumerate((("", "control:K3"), ("control:K3", ""))):
        done = run("fitpoints", **SAMPLE, EXCLUDE=before, RESIDUALS=str(tmp_path / f"{number}.gpkg"))
        layer = done.layer("RESIDUALS")
        *_, rows = read_in_slices(layer, mark_of(layer)[1])
        ticks.begin(before, possible=True)
        row = next(at for at in range(len(rows)) if rows.text("id", at) == "K3")
        ticks.set_used(ticks.entries(rows, row), used=bool(before))
        assert str(ticks.now) == after
