import pytest
import rawfiles
from headless import SAMPLES
from running import Refused

SAMPLE = SAMPLES / "fieldbook" / "traverse.gsi"


def layers_of(imported):
    return {name: imported.layer(name) for name in ("OBSERVATIONS", "CONTROL")}


@pytest.mark.parametrize("name", [name for name in rawfiles.WRITERS if name not in ("GSI-8", "SDR-2x")])
def test_every_format_goes_straight_into_an_adjustment(run, name):
    # The runner saves it with the extension .csv, which must not matter.
    imported = run("importfieldbook", FILE=rawfiles.WRITERS[name](rawfiles.setups()))
    adjusted = run("adjustnetwork", **layers_of(imported))
    found = {key: (row["easting"], row["northing"], row["height"]) for key, row in adjusted.by("POINTS").items()}
    assert found == {key: pytest.approx(point, abs=3e-4) for key, point in rawfiles.POINTS.items()}


@pytest.mark.parametrize("name", ["GSI-16", "RW5", "LANDXML"])
def test_a_residual_leads_back_to_its_line_in_the_raw_file(run, name):
    job = rawfiles.setups()
    station, _, shots = job[2]
    shots[1] = wrong = shots[1]._replace(slope=shots[1].slope + 0.5)
    right, raw = (rawfiles.WRITERS[name](setups).splitlines() for setups in (rawfiles.setups(), job))
    imported = run("importfieldbook", FILE="\n".join(raw))
    adjusted = run("adjustnetwork", **layers_of(imported))
    worst = max(adjusted.rows("RESIDUALS"), key=lambda row: abs(row["std_resid"] or 0))
    assert (worst["from_id"], worst["to_id"], worst["kind"]) == (station, wrong.target, "slope_dist")
    assert [number for number, (old, new) in enumerate(zip(right, raw), 1) if old != new] == [worst["src_line"]]


@pytest.mark.parametrize("crs", ["", "EPSG:3765"])
def test_the_sample_closes_as_a_traverse(run, crs):
    imported = run("importfieldbook", FILE=SAMPLE, GRID_CRS=crs or None)
    assert "Stations: 6. Sightings: 24." in imported["VERDICT"]
    assert imported.layer("CONTROL").crs().authid() == crs
    assert imported.by("CONTROL")["T1"]["xyz"][0][:2] == pytest.approx(rawfiles.POINTS["T1"][:2], abs=1e-6)
    adjusted = run("adjusttraverses", **layers_of(imported))
    assert adjusted["PASSED"]
    assert adjusted.by("POINTS")["P2"]["easting"] == pytest.approx(rawfiles.POINTS["P2"][0], abs=0.005)


def test_rows_are_in_the_files_units_with_their_lines(run):
    text = "MO,UN2,AU0\nSP,PN007,N 5000.5,E 2000.25\nOC,OP007\nLS,HI5.3,HR6\n"
    text += "SS,FP8,AR10.3036,SD100,--=A1\nSS,FP9,AR1.6100\n"
    imported = run("importfieldbook", FILE=text)
    good, bad = imported.rows("OBSERVATIONS")
    names = ("from_id", "direction", "slope_dist", "hi", "zenith", "angle_unit", "dist_unit", "src_line", "enabled")
    assert [good[name] for name in names] == pytest.approx(["007", 10.51, 100, 5.3, None, "deg", "usft", 5, 1])
    assert (bad["enabled"], bad["src_line"]) == (0, 6)
    assert "line 6" in imported.warnings
    point = imported.by("CONTROL")["007"]
    assert (*point["xyz"][0][:2], point["northing"], point["height"]) == pytest.approx((2000.25, 5000.5, 5000.5, None))


@pytest.mark.parametrize(
    ("crs", "cause"),
    [("EPSG:4326", "whose unit is not"), ("EPSG:2277", "whose unit is not"), ("EPSG:27700", "far outside")],
)
def test_a_crs_that_cannot_be_the_files_is_refused(run, crs, cause):
    with pytest.raises(Refused, match=cause):
        run("importfieldbook", FILE=SAMPLE, GRID_CRS=crs)


def test_an_included_file_is_read_only_if_it_holds_data(run, tmp_path):
    other, foreign = tmp_path / "other.dat", tmp_path / "notes.txt"
    other.write_text("D X-Y 5\n")
    foreign.write_text("private words\n")
    imported = run("importfieldbook", FILE=f".UNITS METERS\n.INCLUDE {other}\n.INCLUDE {foreign}\nD A-B 10\n")
    rows = imported.rows("OBSERVATIONS")
    assert [row["to_id"] for row in rows] == ["Y", "B"] and rows[0]["src_file"].endswith("other.dat")
    assert ".INCLUDE" in imported.warnings and "private" not in imported.warnings.lower()


def test_a_file_past_the_limit_is_refused(run, tmp_path):
    large = tmp_path / "large.gsi"
    with large.open("wb") as file:
        file.truncate(201 << 20)
    with pytest.raises(Refused, match="200 MB"):
        run("importfieldbook", FILE=large)


def test_the_file_cannot_be_overwritten_by_an_output(run, tmp_path):
    raw = tmp_path / "job.csv"
    raw.write_text(rawfiles.nikon(rawfiles.setups()))
    with pytest.raises(Refused, match="overwrite"):
        run("importfieldbook", FILE=raw, OBSERVATIONS=raw)


def test_a_file_with_no_extension_and_units_that_it_states_wrongly(run, tmp_path):
    path = tmp_path / "monday"
    path.write_text("MO,UN1,AU1\nOC,OPA,N 10,E 20,EL5\nSS,OPA,FPB,AR10.3000,ZE89.1500,SD100\n")
    (row,) = run("importfieldbook", FILE=path, TRUE_DISTANCE_UNIT=3, TRUE_ANGLE_UNIT=3).rows("OBSERVATIONS")
    assert (row["direction"], row["slope_dist"]) == pytest.approx((10.5, 100))
    assert (row["angle_unit"], row["dist_unit"]) == ("deg", "usft")
