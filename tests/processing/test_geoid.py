"""Geoid rasters, and heights above the ellipsoid."""

import json
import shutil

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsVectorLayer
from running import Refused
from vector_jobs import VectorJob, geocentric

# West of Greenwich, in UTM zone 15.
CRS, ORIGIN = "EPSG:26915", (600_000, 4_400_000)


def reference(code):
    found = osr.SpatialReference()
    found.SetFromUserInput(code)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def geoid_at(x, y, crs=CRS):
    """A plane over the job's grid, so that any raster of it is interpolated all but exactly."""
    moved = osr.CoordinateTransformation(reference(crs), reference(CRS)).TransformPoints(np.column_stack([x, y]))
    east, north = (np.array(moved)[:, :2] - ORIGIN).T
    return -31 + 4e-5 * east - 7e-5 * north


def raster(path, crs=CRS, corner=(590_000, 4_410_000), cell=250, *, change=None, stored=None, driver="GTiff"):
    """100 cells square; `stored` is the scale and offset of whole numbers."""
    x, y = np.meshgrid(corner[0] + (np.arange(100) + 0.5) * cell, corner[1] - (np.arange(100) + 0.5) * cell)
    values = geoid_at(x.ravel(), y.ravel(), crs or CRS).reshape(x.shape)
    dataset = gdal.GetDriverByName("MEM").Create("", 100, 100, 1, gdal.GDT_Int32 if stored else gdal.GDT_Float32)
    dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    band = dataset.GetRasterBand(1)
    if crs:
        dataset.SetProjection(reference(crs).ExportToWkt())
    if stored:
        values = np.round((values - stored[1]) / stored[0])
        band.SetScale(stored[0]), band.SetOffset(stored[1])
    if change:
        band.SetNoDataValue(-9999)
        values = change(values, x, y)
    band.WriteRaster(0, 0, 100, 100, values.tobytes(), buf_type=gdal.GDT_Float64)
    path.parent.mkdir(exist_ok=True)
    gdal.GetDriverByName(driver).CreateCopy(str(path), dataset)
    return path


@pytest.fixture(scope="module")
def job():
    """Its truth is above the ellipsoid."""
    return VectorJob(3, crs=CRS, origin=ORIGIN)


def control(job, *fields):
    heights = {"h_ellips": job.truth[:, 2], "height": job.truth[:, 2] - geoid_at(*job.truth.T[:2])}
    rows = zip(job.control(len(fields), height=None), job.corners, fields)
    return [{**row, field: heights[field][at]} for row, at, field in rows]


def adjusted(run, job, *fields, **more):
    return run("adjustnetwork", OBSERVATIONS=job.rows(), CONTROL=control(job, *fields), GRID_CRS=CRS, **more)


def assert_both_heights(job, done):
    assert job.found(done)[:, 2] == pytest.approx(job.truth[:, 2] - geoid_at(*job.truth.T[:2]), abs=1e-4)
    assert [done.by("POINTS")[name]["h_ellips"] for name in job.ids] == pytest.approx(job.truth[:, 2], abs=1e-4)


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("scaled.tif", {"stored": (1e-5, -30)}),
        ("from_0_to_360.gtx", {"crs": "EPSG:4326", "corner": (268, 39.9), "cell": 0.004, "driver": "GTX"}),
        ("three_axes.tif", {"crs": "EPSG:4979", "corner": (-92, 39.9), "cell": 0.004}),
        ("next_zone.tif", {"crs": "EPSG:26916", "corner": (75_000, 4_425_000)}),
    ],
)
def test_any_raster_joins_control_of_both_kinds(run, job, tmp_path, name, form):
    done = adjusted(run, job, "height", "h_ellips", GEOID=raster(tmp_path / name, **form))
    assert_both_heights(job, done)
    assert (done["PASSED"], done["CAUTIONS"]) == (True, 0) and "geoid" not in done.warnings
    assert f"Heights are above the geoid, unless named otherwise. Geoid: {name}" in done.report


def test_what_is_assumed_or_set_aside_is_said(run, job, tmp_path):
    done = adjusted(run, job, "height", GEOID=raster(tmp_path / "bare.tif", crs=""), GEOID_HEIGHT=5)
    assert_both_heights(job, done)
    assert "bare.tif has no CRS" in done.warnings and "not the geoid height" in done.warnings


@pytest.mark.parametrize("field", ["", "height", "h_ellips"])
def test_the_z_of_a_crs_with_three_axes_is_above_the_ellipsoid(run, job, tmp_path, field):
    lon, lat, _ = osr.CoordinateTransformation(reference(CRS), reference("EPSG:4269")).TransformPoint(*job.truth[0])
    own = {field: control(job, field)[0][field]} if field else {}
    point = {"type": "Point", "coordinates": [lon, lat, job.truth[0, 2]]}
    (tmp_path / "c.json").write_text(
        json.dumps({"type": "Feature", "properties": {"id": "P0", **own}, "geometry": point})
    )
    gdal.VectorTranslate(str(tmp_path / "c.gpkg"), str(tmp_path / "c.json"), options="-a_srs EPSG:4979")
    done = run("adjustnetwork", OBSERVATIONS=job.rows(), CONTROL=tmp_path / "c.gpkg", GEOID=raster(tmp_path / "n.tif"))
    assert job.found(done)[:, 2] == pytest.approx(job.truth[:, 2] - geoid_at(*job.truth.T[:2]), abs=1e-3)
    assert ("height was taken off" in done.warnings) == (not field)


def test_refusals_name_the_point_or_the_file(run, job, tmp_path):
    east, north, _ = job.truth[4]
    (tmp_path / "text.tif").write_text("no raster")
    hole = raster(tmp_path / "hole.tif", change=lambda n, x, y: np.where(np.hypot(x - east, y - north) < 250, -9999, n))
    for geoid, words in (
        (hole, "hole.tif has no value at these points: P4\\."),
        (raster(tmp_path / "far.tif", corner=(300_000, 4_410_000)), "these points: P0\\."),
        (raster(tmp_path / "terrain.tif", change=lambda n, x, y: n + 700), "not a geoid in metres"),
        (tmp_path / "text.tif", "text.tif .* cannot be read"),
    ):
        with pytest.raises(Refused, match=words):
            adjusted(run, job, "height", GEOID=geoid)


def test_a_job_that_needs_a_geoid_is_told(run, job):
    mixed = adjusted(run, job, "height", "h_ellips")
    assert "heights of P8 are above the ellipsoid, and those of P0 above the geoid" in mixed.warnings
    assert "take the control's heights to be above the ellipsoid" in adjusted(run, job, "height").warnings
    plain = adjusted(run, job, "h_ellips", "h_ellips")
    assert job.largest_error(plain) < 1e-4 and plain["CAUTIONS"] == 0
    assert "all heights are taken to be above the ellipsoid" in plain.report
    levelled = [*job.rows(), {"from_id": "P0", "to_id": "P1", "dh": job.truth[1, 2] - job.truth[0, 2], "length": 2000}]
    done = run("adjustnetwork", OBSERVATIONS=levelled, CONTROL=control(job, "h_ellips", "h_ellips"), GRID_CRS=CRS)
    assert done["CAUTIONS"] == 1 and "The job needs a geoid" in done.warnings


@pytest.mark.parametrize("algorithm", ["adjusttraverses", "adjustnetwork"])
def test_a_distance_is_reduced_with_the_rasters_height(run, tmp_path, algorithm):
    # 1 km northwards on the ellipsoid. The geoid is 31 m below it, which makes 5 mm.
    ends = np.array([[*ORIGIN, 0.0], [ORIGIN[0], ORIGIN[1] + 1000, 0.0]])
    chord = float(np.linalg.norm(np.diff(geocentric(CRS, ends)[0], axis=0)))
    done = run(
        algorithm,
        OBSERVATIONS=f"from_id,to_id,azimuth,distance,dh\nA,B,0-00-00,{chord},0.07\n",
        CONTROL=f"id,easting,northing,ellipsoidal height\nA,{ORIGIN[0]},{ORIGIN[1]},0\n",
        GRID_CRS=CRS,
        GEOID=raster(tmp_path / "geoid.tif"),
    )
    point = done.by("POINTS")["B"]
    assert [point[name] for name in ("northing", "height", "h_ellips")] == pytest.approx(
        [ends[1, 1], 31.07, 0], abs=1e-4
    )


def test_a_kept_job_holds_its_piece_of_the_geoid(run, job, tmp_path):
    from traverse_adjustment.plugin.gui.panel.rerun import parameters_of
    from traverse_adjustment.plugin.layers.runs import runs_in

    project, path = QgsProject.instance(), tmp_path / "job.gpkg"
    layer = QgsRasterLayer(str(raster(tmp_path / "grids" / "geoid.tif", crs="", stored=(1e-5, -30))), "geoid")
    layer.setCrs(QgsCoordinateReferenceSystem(CRS))
    project.addMapLayer(layer)
    try:
        adjusted(run, job, "height", GEOID=layer, JOB=path)
        project.addMapLayer(QgsVectorLayer(f"{path}|layername=POINTS", "points"))
        assert parameters_of(runs_in(project)[0])["GEOID"] == layer.id()
        project.removeMapLayer(layer)
        shutil.rmtree(tmp_path / "grids")
        again = {name: parameters_of(runs_in(project)[0])[name] for name in ("OBSERVATIONS", "CONTROL", "GEOID")}
        done = run("adjustnetwork", **again, GRID_CRS=CRS)
    finally:
        project.clear()
    assert_both_heights(job, done)
    assert "no CRS" not in done.warnings
