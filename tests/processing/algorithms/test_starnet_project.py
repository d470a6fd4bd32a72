"""A project's settings reach an adjustment that is run with its default parameters."""

import math

import pytest
from pyproj import Geod, Proj
from starnet_jobs import project

RADIUS = 6_372_000


def adjusted(run, path):
    imported = run("importfieldbook", FILE=path)
    layers = {name: imported.layer(name) for name in ("OBSERVATIONS", "CONTROL")}
    return layers["CONTROL"].crs().authid(), run("adjustnetwork", **layers)


@pytest.mark.parametrize(("option", "k"), [("", 0.14), (".REFRACTION -0.5", -1), (".CURVE OFF", 1)])
def test_refraction(run, tmp_path, option, k):
    data = f"{option}\nC A 0 0 100 !!!\nBM A-B 90-00-00 2000 90-00-00\n"
    done = adjusted(run, project(tmp_path, data, index_of_refraction=0.07))[1]
    assert done.by("POINTS")["B"]["height"] == pytest.approx(100 + (1 - k) * 2000**2 / (2 * RADIUS), abs=2e-5)


def test_the_grid_its_geoid_height_and_the_projects_elevation(run, tmp_path):
    # Northwards at 45°, 1000 m on the ellipsoid, measured 800 m above a geoid that lies 30 m below it.
    grid, geod = Proj(proj="utm", zone=19, ellps="GRS80"), Geod(ellps="GRS80")
    start, end = grid(-69, 45), grid(*geod.fwd(-69, 45, 0, 1000)[:2])
    ground = 1000 * (1 + 770 / math.sqrt(6_367_382 * 6_388_838))
    path = project(
        tmp_path,
        f"P A 45-00-00 69-00-00 ! !\nBM A-B 0-00-00 {ground}\n",
        adjustment_type="2D",
        local_or_grid_adjustment=1,
        coordinate_system_name="UTM83-19",
        geoid_height=-30,
        project_elevation=800,
    )
    crs, done = adjusted(run, path)
    found = [(row["easting"], row["northing"]) for row in map(done.by("POINTS").get, "AB")]
    assert found == [pytest.approx(start, abs=5e-5), pytest.approx(end, abs=5e-5)]
    assert crs == "EPSG:26919" and "MEAN_HEIGHT" not in str(done.warnings)
