"""Datum shifts, the units and datums of heights, north, and formats that lose the CRS."""

import math
from html import unescape

import pytest
from drawings import layer_of, lines_of, points_of
from osgeo import ogr, osr
from pyproj import Proj, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform, QgsFeatureRequest, QgsProject, QgsVectorLayer
from running import Refused
from tables import CONTROL, SIGHTINGS, TRUTH, as_text, assert_meets_the_truth

US_FOOT = 1200 / 3937
BESSEL = "PROJ:+proj=tmerc +lon_0=16.5 +k=0.9999 +x_0=2500000 +ellps=bessel +units=m"
LEVELS = "from,to,dh\nA,P,1\nP,B,1\n"


@pytest.fixture
def traverse(run):
    def call(algorithm="adjusttraverses", **more):
        given = {"OBSERVATIONS": as_text(SIGHTINGS), "CONTROL": as_text(CONTROL), "GRID_CRS": "EPSG:3765"}
        return run(algorithm, **{**given, "REDUCTIONS": 1, **more})

    return call


@pytest.fixture
def level(run):
    """From A over P to B, a unit at a time."""

    def call(benchmarks, **more):
        positions = points_of("EPSG:26913", P=(500_050, 4_400_000))
        return run("adjustlevelling", OBSERVATIONS=LEVELS, BENCHMARKS=benchmarks, POSITIONS=positions, **more)

    return call


def benchmarks(crs, a, b, **fields):
    return layer_of([f"PointZ (500000 4400000 {a})", f"PointZ (500100 4400000 {b})"], crs, id=["A", "B"], **fields)


def saved_with(crs, path, shapes):
    """Through GDAL, which keeps the vertical part of a CRS."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}[path.suffix]
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = dataset.CreateLayer("saved", reference, ogr.CreateGeometryFromWkt(shapes[0]).GetGeometryType())
    layer.CreateField(ogr.FieldDefn("name"))
    for name, shape in zip("AB", shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField("name", name)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        layer.CreateFeature(feature)
    return path


def test_a_coarse_transformation_is_named_with_its_accuracy(traverse):
    done = traverse(CRS="EPSG:3908")
    assert "MGI 1901 to" in done.warnings
    assert "coarser than a survey" in done.warnings
    assert "Its stated accuracy is" in unescape(done.report)


def triangle_at(east, north, crs):
    return lines_of([(east, north), (east + 100, north), (east, north + 100), (east, north)], crs=crs)


def test_the_transformation_that_the_project_chooses_is_the_one_named(run):
    source, target = map(QgsCoordinateReferenceSystem, ("EPSG:25833", "EPSG:3908"))
    chosen = next(one for one in QgsDatumTransform.operations(source, target) if "ETRS89 (3)" in one.name)
    project = QgsProject.instance()
    before, context = project.transformContext(), project.transformContext()
    context.addCoordinateOperation(source, target, chosen.proj)
    project.setTransformContext(context)
    try:
        warnings = run("adjustlines", LINES=triangle_at(6e5, 485e4, "EPSG:25833"), CRS="EPSG:3908").warnings
    finally:
        project.setTransformContext(before)
    # EPSG gives this one 1 m, for Slovenia, and the site is in Dalmatia.
    assert "MGI 1901 to ETRS89 (3). Its stated accuracy is 1 m" in warnings
    assert "not meant for the area" in warnings


def test_a_ballpark_gets_a_warning(traverse):
    assert "ballpark" in traverse(CRS=BESSEL).warnings


def test_an_exact_transformation_is_named_without_a_warning_and_a_projection_not_at_all(run, traverse):
    # EPSG gives it 1 mm, for Slovakia.
    done = run("adjustlines", LINES=triangle_at(4e5, 54e5, "EPSG:25834"), CRS="EPSG:8353")
    assert "The transformation" not in done.warnings
    assert all("Its stated accuracy is 0.001 m" in text for text in (done.log, done.report))
    assert "The transformation" not in traverse(CRS="EPSG:3767").log


def test_an_area_across_the_date_line_covers_its_site(run):
    done = run("adjustlines", LINES=triangle_at(5e5, 44e5, "EPSG:6342"), CRS="EPSG:4326")
    assert "The transformation" in done.warnings
    assert "not meant" not in done.warnings


def test_an_input_on_another_datum_is_told_of_once(run):
    back = Transformer.from_crs(3765, 4326, always_xy=True).transform
    lines = lines_of([back(*TRUTH[name]) for name in ("A", "007", "7", "B")], crs="EPSG:4326")
    done = run("adjustlines", LINES=lines, CONTROL=points_of("EPSG:3765", A=TRUTH["A"], B=TRUTH["B"]))
    assert done.warnings.count("The transformation from EPSG:4326") == 1


@pytest.mark.parametrize("parameter", ["CRS", "GRID_CRS"])
def test_a_geocentric_crs_is_refused(traverse, parameter):
    with pytest.raises(Refused, match=r"geocentric.*Choose a projected"):
        traverse(**{parameter: "EPSG:4978"})


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_z_is_read_in_the_vertical_unit_of_its_crs(level, tmp_path, suffix):
    shapes = [f"POINT Z (500000 4400000 {1500 / US_FOOT})", f"POINT Z (500100 4400000 {1502 / US_FOOT})"]
    done = level(saved_with("EPSG:26913+6360", tmp_path / f"marks{suffix}", shapes))
    assert done.by("POINTS")["P"]["height"] == pytest.approx(1501, abs=1e-6)
    assert "US survey foot" in done.warnings


def test_z_is_written_in_the_vertical_unit_of_the_output_crs(level):
    done = level(benchmarks("EPSG:26913", 1500, 1502), CRS="EPSG:8721")
    point = done.by("POINTS")["P"]
    assert (point["height"], point["xyz"][0][2]) == pytest.approx((1501, 1501 / US_FOOT))
    assert "Z is in the unit of the output CRS" in done.warnings
    assert "NAVD88" in done.warnings
    again = level(done.layer("POINTS").materialize(QgsFeatureRequest()))
    assert again.by("POINTS")["P"]["height"] == pytest.approx(1501)
    assert "differ for" not in again.warnings


def test_heights_are_not_passed_off_as_ellipsoidal(level):
    done = level(benchmarks("EPSG:26913", 100, 102), CRS="EPSG:4979", DISTANCE_UNIT=1)
    assert done.by("POINTS")["P"]["xyz"][0][2] == pytest.approx(101 * 0.3048)
    assert "above the ellipsoid" in done.warnings


def test_ellipsoidal_heights_are_not_passed_off_as_levelled_nor_the_other_way(run):
    def at(height):
        return points_of("EPSG:4979", A=(16.5, 45.5, height), B=(16.501, 45.5, height + 2))

    assert (
        "above the ellipsoid"
        in run("adjustlevelling", OBSERVATIONS=LEVELS, BENCHMARKS=at(9), CRS="EPSG:32633").warnings
    )
    job = {"OBSERVATIONS": "from,to,distance,dh\nA,B,78.15,2\n", "CONTROL": at(145)}
    assert "were not converted" not in run("adjustnetwork", **job).warnings
    assert "were not converted" in run("adjustnetwork", **job, BENCHMARKS="id,h\nA,100\nB,102\n").warnings


def test_one_vertical_datum_in_two_units_needs_no_warning_of_datums(level, tmp_path):
    shapes = ["POINT Z (500000 4400000 1500)", "POINT Z (500100 4400000 1502)"]
    same, other = (saved_with(f"EPSG:26913+{code}", tmp_path / f"{code}.gpkg", shapes) for code in (5703, 7968))
    assert "were not converted" not in level(same, CRS="EPSG:8721").warnings
    assert "NGVD29" in level(other, CRS="EPSG:8721").warnings


def test_the_z_of_adjusted_lines_follows_both_crss(run, tmp_path):
    drawn = "LINESTRING Z (500000 4400000 3000, 500100 4400000 3010, 500200 4400000 3020)"
    lines = saved_with("EPSG:26913+6360", tmp_path / "lines.gpkg", [drawn])
    control = points_of("EPSG:26913", A=(5e5, 44e5, 3000 * US_FOOT), B=(500_200, 44e5, 3020 * US_FOOT))
    for crs, size in (("EPSG:26913", US_FOOT), ("EPSG:8721", 1)):
        (line,) = run("adjustlines", LINES=lines, CONTROL=control, CRS=crs).rows("ADJUSTED")
        assert [z for _, _, z in line["xyz"]] == pytest.approx([3000 * size, 3010 * size, 3020 * size])


def test_one_filled_height_keeps_the_z_of_the_others(level):
    done = level(benchmarks("EPSG:26913", 0, 1502.004, height=["1500", ""]))
    assert done.by("POINTS")["P"]["height"] == pytest.approx(1501.002)
    assert "differ for A" in level(benchmarks("EPSG:26913", 1547, 1502, height=["1500", ""])).warnings


def test_azimuths_keep_their_north_and_ellipses_are_drawn_true(traverse):
    own, other = (traverse("adjustnetwork", VARIANCE=1, CRS=crs) for crs in ("EPSG:3765", "EPSG:3767"))
    lon, lat = Proj(3765)(*TRUTH["7"], inverse=True)
    first, second = (Proj(code).get_factors(lon, lat).meridian_convergence for code in (3765, 3767))
    ellipse = other.by("ELLIPSES")["7"]
    assert ellipse["ell_az"] == own.by("ELLIPSES")["7"]["ell_az"]
    centre = other.by("POINTS")["7"]["xyz"][0]
    tip = max(ellipse["xyz"], key=lambda vertex: math.dist(vertex[:2], centre[:2]))
    drawn = math.degrees(math.atan2(tip[0] - centre[0], tip[1] - centre[1]))
    assert (drawn - ellipse["ell_az"] + 90) % 180 - 90 == pytest.approx(first - second, abs=1e-3)
    assert first - second == pytest.approx(-1.07, abs=0.01)
    assert all("that north has the azimuth -1°04′" in text for text in (other.log, other.report))
    assert "that north" not in own.log


@pytest.mark.parametrize(
    ("suffix", "crs", "warning"),
    [
        (".geojson", "PROJ:+proj=tmerc +lon_0=16 +datum=WGS84", "cannot hold the CRS"),
        (".csv", "EPSG:3765", "cannot hold the CRS"),
        (".geojson", "", "as degrees"),
        (".geojson", "EPSG:3765", ""),
        (".geojson", "EPSG:4326", ""),
        (".shp", "PROJ:+proj=tmerc +lon_0=16 +datum=WGS84", ""),
        (".fgb", "EPSG:3765", ""),
        (".shp", "", ""),
        (".csv", "", ""),
    ],
)
def test_a_format_that_loses_the_crs_gets_a_warning(traverse, tmp_path, suffix, crs, warning):
    done = traverse(POINTS=tmp_path / f"out{suffix}", CRS=crs, GRID_CRS=crs and "EPSG:3765")
    assert (f"out{suffix}: this format" in done.warnings) == bool(warning)
    assert warning in done.warnings


def test_sqlite_gets_a_warning_where_qgis_drops_its_crs(traverse, tmp_path):
    done = traverse(POINTS=tmp_path / "out.sqlite")
    assert ("cannot hold the CRS" in done.warnings) == (done.layer("POINTS").crs().authid() != "EPSG:3765")


def test_a_filter_on_a_list_of_numbers_keeps_the_right_rows(run, tmp_path):
    path = tmp_path / "marks.csv"
    path.write_text("1,10.0\n2,99.0\n3,12.0\n4,99.0\n")
    layer = QgsVectorLayer(str(path), "marks", "ogr")
    layer.setSubsetString("field_1 IN ('1', '3')")
    done = run("adjustlevelling", OBSERVATIONS="from,to,dh\n1,2,1\n2,3,1\n", BENCHMARKS=layer)
    assert done.by("POINTS")["2"]["height"] == pytest.approx(11)


@pytest.mark.parametrize("form", ["list.txt", "list.pnt", "list.xyz", "ogr", "delimitedtext"])
def test_a_point_list_serves_as_a_file_or_a_layer(traverse, tmp_path, form):
    path = tmp_path / (form if "." in form else "list.csv")
    path.write_text("".join(f"{name},{north},{east},9.5,PIN\n" for name, east, north in CONTROL[1:]))
    uris = {"ogr": str(path), "delimitedtext": f"{path.as_uri()}?useHeader=no&geomType=none"}
    control = QgsVectorLayer(uris[form], "list", form) if form in uris else path
    assert_meets_the_truth(traverse(CONTROL=control).rows("POINTS"))
