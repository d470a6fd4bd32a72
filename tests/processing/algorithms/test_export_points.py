"""Points for CAD and instruments. DXF is read by GDAL, lists by the csv module, and the rest by the importer."""

import csv
import json

import pytest
from headless import SAMPLES
from osgeo import ogr
from running import Refused

POINTS = [
    ("A1", 5634.034, 7703.35, 101.25, "TOP BANK"),
    ("17", -12.5, 0.004, -3.207, '=1+1,"x"'),
    ("SIXTEEN-LETTERS!", 6455695.123, 8043169.987, None, None),
]


def table(points, unit="m"):
    return [dict(zip(("id", "easting", "northing", "height", "code"), point), dist_unit=unit) for point in points]


def drawn(path):
    dataset = ogr.Open(str(path))
    layers = {}
    for feature in dataset.GetLayer(0):
        layers.setdefault(feature["Layer"], []).append((feature["Text"], feature.GetGeometryRef().GetPoints()))
    return layers


@pytest.mark.parametrize("unit", ["m", "ft", "usft"])
@pytest.mark.parametrize("suffix", ["gsi", "sdr", "xml"])
def test_an_instrument_s_file_comes_back_unchanged(run, tmp_path, suffix, unit):
    written = run("exportpoints", POINTS=table(POINTS, unit), FILE=tmp_path / f"job.{suffix}")
    back = run("importfieldbook", FILE=written["FILE"], DISTANCE_UNIT=2 if (suffix, unit) == ("gsi", "usft") else 0)
    rows = back.rows("CONTROL")
    assert not written.warnings
    assert [(row["role"], row["dist_unit"]) for row in rows] == [("fixed", unit)] * 3
    for row, point in zip(rows, POINTS):
        assert tuple(row[name] for name in ("id", "easting", "northing", "height", "code")) == pytest.approx(
            point, abs=1e-6
        )


def test_a_list_keeps_its_order_and_its_text(run, tmp_path):
    points = table([("007", 1.0004, -0.0004, None, 'šaht, 5" "deep"'), ("a,b", 3, 4, 5, "=1+1")])
    for name, chosen, expected in (
        ("n.csv", 0, [["007", "0.000", "1.000", "", 'šaht, 5" "deep"'], ["a,b", "4.000", "3.000", "5.000", "'=1+1"]]),
        ("e.txt", 2, [["007", "1.000", "0.000", "", 'šaht, 5" "deep"'], ["a,b", "3.000", "4.000", "5.000", "=1+1"]]),
    ):
        run("exportpoints", POINTS=points, FORMAT=chosen, FILE=tmp_path / name)
        assert list(csv.reader((tmp_path / name).read_text("utf-8").splitlines())) == expected
    again = run("exportpoints", POINTS=tmp_path / "n.csv", AXES=2, FORMAT=2, FILE=tmp_path / "again.txt")
    assert (tmp_path / "again.txt").read_bytes() == (tmp_path / "e.txt").read_bytes(), again.log


def test_a_drawing_has_its_parts_on_layers_of_their_own(run, tmp_path):
    sample = SAMPLES / "export"
    run("exportpoints", POINTS=sample / "points.geojson", LINES=sample / "lines.geojson", FILE=tmp_path / "a.dxf")
    layers, features = drawn(tmp_path / "a.dxf"), json.loads((sample / "points.geojson").read_text())["features"]
    places = [tuple(feature["geometry"]["coordinates"]) for feature in features]
    assert [vertices[0] for _, vertices in layers["POINTS"]] == places
    assert [text for text, _ in layers["POINT_IDS"]] == [feature["properties"]["id"] for feature in features]
    assert [text for text, _ in layers["POINT_CODES"]] == [feature["properties"]["code"] for feature in features]
    assert [text for text, _ in layers["POINT_HEIGHTS"]] == [f"{place[2]:.3f}" for place in places]
    assert [vertices for _, vertices in layers["LINES"]] == [places[:3], places[4:6]]


@pytest.mark.parametrize("word", ["Тачка Ђ", "Đurđević šaht", "Ñandú º"])
def test_a_drawing_keeps_text_and_sets_points_with_no_height_apart(run, tmp_path, word):
    texts = [word, "007", r"a\P{b} 5% ^J", "=1+1"]
    points = [(text, 10 * n, 0, n or None, text) for n, text in enumerate(texts)]
    run("exportpoints", POINTS=table(points), FILE=tmp_path / "a.dxf")
    layers = drawn(tmp_path / "a.dxf")
    assert [text for text, _ in layers["POINT_IDS"]] == [text for text, _ in layers["POINT_CODES"]] == texts
    assert (len(layers["POINTS"]), len(layers["POINTS_NO_HEIGHT"]), len(layers["POINT_HEIGHTS"])) == (3, 1, 3)


@pytest.mark.parametrize(
    ("suffix", "point", "cause"),
    [
        ("gsi", ("007", 1, 2, 3, ""), "these ids: 007"),
        ("gsi", ("Č1", 1, 2, 3, ""), "these ids: Č1"),
        ("sdr", ("SEVENTEEN-LETTERS", 1, 2, 3, ""), "these ids: SEVENTEEN-LETTERS"),
        ("sdr", ("FAR", 1, 123456789, 3, ""), "coordinates of: FAR"),
        ("xml", ("A1", 1, 2, 3, ""), "same id: A1"),
        ("txt", ("", 1, 2, 3, ""), "line 3: the point has no id"),
    ],
)
def test_what_a_format_cannot_hold_is_refused_by_name(run, tmp_path, suffix, point, cause):
    with pytest.raises(Refused, match=cause):
        run(
            "exportpoints",
            POINTS=table([POINTS[0], point]),
            DECIMALS=8 if suffix == "sdr" else 3,
            FILE=tmp_path / f"a.{suffix}",
        )
    assert not list(tmp_path.glob("a.*"))


def test_a_code_that_does_not_fit_is_left_out_aloud(run, tmp_path):
    done = run("exportpoints", POINTS=table([("B", 1, 2, 3, "concrete pillar with a bolt")]), FILE=tmp_path / "a.sdr")
    assert "written with none: B." in done.warnings and "concrete" not in (tmp_path / "a.sdr").read_text()


def test_heights_follow_the_unit_of_the_coordinates(run, tmp_path):
    def height(points):
        run("exportpoints", POINTS=points, GRID_CRS="EPSG:2263", FILE=tmp_path / "a.txt")
        return (tmp_path / "a.txt").read_text().strip()

    assert height("id,easting,northing,height\nA,1000000,200000,12\n") == "A,200000.000,1000000.000,12.000,"
    assert height(table([("A", 1e6, 2e5, 12, "")])) == "A,200000.000,1000000.000,39.370,"


def test_degrees_are_refused(run):
    with pytest.raises(Refused, match="in degrees"):
        run("exportpoints", POINTS=SAMPLES / "export" / "points.geojson", CRS="EPSG:4326")


def test_a_temporary_file_gets_its_format_s_extension(run):
    assert run("exportpoints", POINTS=table(POINTS), FORMAT=3, FILE="TEMPORARY_OUTPUT")["FILE"].endswith(".dxf")
