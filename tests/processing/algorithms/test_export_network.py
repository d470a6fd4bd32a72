import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from random_networks import AWKWARD_IDS, RandomNetwork
from running import Refused

BOTH_FORMATS = pytest.mark.parametrize("file", ["network.gkf", "network.dat"])
ROLES = {
    "fixed": ("fixed", "fixed", "fixed"),
    "weighted": ("weighted", "weighted", "weighted", "free"),
    "mixed": ("fixed", "weighted", "free", "datum"),
    "datum": ("datum", "datum", "datum", "free"),
    "one-point": ("fixed",),
    "approximations": ("free", "free", "free"),
    "none": (),
}
CONTROL = "id,easting,northing\nA,1000,1000\nB,1000,1100\n"
SIGHTINGS = "from_id,to_id,direction,distance\nA,B,0-00-00,\nA,C,90-00-00,50\n"


def exported(run, file, **parameters):
    done = run("exportnetwork", FILE=run.folder / file, **parameters)
    return done, Path(done["FILE"]).read_text(encoding="utf-8")


def check_round_trip(run, file, inputs, algorithm="adjustnetwork", **settings):
    direct = run(algorithm, **inputs, **settings)
    done, text = exported(run, file, **inputs, **settings)
    imported = run("importfieldbook", FILE=done["FILE"])
    assert not imported.warnings
    layers = {"OBSERVATIONS": imported.layer("OBSERVATIONS")}
    if algorithm == "adjustnetwork":
        again = run(algorithm, **layers, CONTROL=imported.layer("CONTROL"), REDUCTIONS=1)
    else:
        again = run(algorithm, **layers, BENCHMARKS=imported.layer("CONTROL"))
    new_ids = dict(re.findall(r'"(.*?)" = (\w+)', done.warnings))
    # Gama's files are in metres.
    size = {"m": 1, "ft": 0.3048, "usft": 1200 / 3937}
    found, expected = (
        {
            new_ids.get(name, name): [
                None if row[axis] is None else row[axis] * size[row["dist_unit"]]
                for axis in ("easting", "northing", "height")
            ]
            for name, row in result.by("POINTS").items()
        }
        for result in (again, direct)
    )
    assert found == {name: pytest.approx(point, abs=2e-5) for name, point in expected.items()}
    if "STAR*NET has no free network" not in text:
        assert (again["DOF"], again["SIGMA0"]) == (direct["DOF"], pytest.approx(direct["SIGMA0"], rel=1e-3))
    return done.warnings


def inputs_of(network, name="CONTROL"):
    return {"OBSERVATIONS": network.observations, **({name: network.control} if network.control else {})}


@BOTH_FORMATS
@pytest.mark.parametrize("roles", ROLES)
@pytest.mark.parametrize("dimension", ["plane", "space", "levelling"])
def test_export_import_and_adjust_is_the_same_as_adjusting(run, file, dimension, roles):
    seed = sum(f"{file}{dimension}{roles}".encode())
    options = {"gon": seed % 2, "unit": ("m", "ft", "usft")[seed % 3], "awkward": seed % 5 < 2}
    network = RandomNetwork(seed, dimension, ROLES[roles], **options)
    if dimension == "levelling":
        check_round_trip(run, file, inputs_of(network, "BENCHMARKS"), "adjustlevelling")
    else:
        check_round_trip(run, file, inputs_of(network), DIMENSION=1 if dimension == "plane" else 2)


@BOTH_FORMATS
@pytest.mark.parametrize("dimension", [1, 2])
def test_the_values_carry_the_reductions_to_the_grid(run, file, dimension):
    # So far from the central meridian, the scale is 400 ppm too large.
    network = RandomNetwork(3, "space", ROLES["one-point"] + ("weighted",), origin=(700_000, 5_000_000))
    check_round_trip(run, file, inputs_of(network), GRID_CRS="EPSG:3765", DIMENSION=dimension, GEOID_HEIGHT=45)
    assert re.search(r"height, projection\s+(# )?scale", (run.folder / file).read_text(encoding="utf-8"))


@BOTH_FORMATS
def test_a_circle_oriented_by_an_azimuth_to_a_point_with_no_place(run, file):
    rows = "from_id,to_id,direction,azimuth,distance\nA,M,10-00-00,40-00-00,\nA,C,70-00-00,,50\n"
    done, text = exported(run, file, OBSERVATIONS=rows, CONTROL=CONTROL)
    assert "made-up distance: M" in text
    imported = run("importfieldbook", FILE=done["FILE"])
    again = run("adjustnetwork", **{name: imported.layer(name) for name in ("OBSERVATIONS", "CONTROL")})
    assert again.by("POINTS")["C"]["xyz"][0][:2] == pytest.approx((1049.24039, 991.31759), abs=1e-5)


def test_rough_datum_points_do_not_bend_a_weak_network(run):
    rows = "from_id,back_id,to_id,angle,distance,sd_angle\nB,,A,,900,\nB,A,C,180-00-00,900,200\n"
    control = "id,easting,northing,role\nA,0,0,datum\nB,900,6,datum\nC,1800,0,datum\n"
    check_round_trip(run, "a.dat", {"OBSERVATIONS": rows, "CONTROL": control})


def test_gama_gets_standard_deviations_and_roles(run):
    control = "id,easting,northing,sd_east,sd_north\nA,1000,1000,,\nB,1000,1100,3,4\n"
    settings = {"SD_DIRECTION": 2, "SD_DISTANCE": 3, "SD_PPM": 20, "SD_CENTRING": 0}
    root = ElementTree.fromstring(exported(run, "a.xml", OBSERVATIONS=SIGHTINGS, CONTROL=control, **settings)[1])

    def attributes(path, *names):
        return [tuple(element.get(name) for name in names) for element in root.iterfind(path)]

    assert attributes(".//{*}points-observations/{*}point", "id", "x", "y", "fix", "adj") == [
        ("A", "1000.000000", "1000.000000", "xy", None),
        ("B", "1100.000000", "1000.000000", None, "xy"),
        ("C", "1000.000000", "1050.000000", None, "xy"),
    ]
    assert attributes(".//{*}obs/*", "to", "val", "stdev") == [
        ("B", "0-00-00.00000", "2.0"),
        ("C", "90-00-00.00000", "2.0"),
        ("C", "50.000000", "4.0"),
    ]
    assert root.findtext(".//{*}cov-mat") == "16.0 9.0"


def test_starnet_gets_errors_in_milligon_and_feet(run):
    rows = "from_id,to_id,direction,distance,sd_angle,sd_dist\nA,B,0,,20,\nA,C,100,50,20,3.048\n"
    text = exported(run, "a.txt", OBSERVATIONS=rows, CONTROL=CONTROL, ANGLE_UNIT=2, DISTANCE_UNIT=1, FORMAT=2)[1]
    for line in (".UNITS FeetInt GONS", "C B 1100.000000 1000.000000 ! !", "DN C 100.000000000 2.0 # 3"):
        assert line in text.splitlines()
    assert "D A-C 50.000000 0.01 # 3" in text.splitlines()


def test_ids_never_become_markup_or_commands(run):
    inputs = inputs_of(RandomNetwork(1, "plane", ROLES["fixed"], awkward=True))
    root = ElementTree.fromstring(exported(run, "a.xml", **inputs)[1])
    assert sorted(point.get("id") for point in root.iterfind(".//{*}point")) == sorted(AWKWARD_IDS)
    done, text = exported(run, "a.dat", **inputs)
    records = [line.partition("#")[0] for line in text.splitlines()]
    assert all(re.fullmatch(r"[\w .:/!*+-]*", record, re.ASCII) for record in records)
    assert not any(record.startswith(".INCLUDE") for record in records)
    for mapping in ('"Međa 12" = ', '".INCLUDE other.dat" = INCLUDE_OTHER_D'):
        assert mapping in text and mapping in done.warnings


@BOTH_FORMATS
def test_what_is_left_out_is_named_and_not_written(run, file):
    rows = SIGHTINGS + "A,LOST,,70\nA,GONE,5-00-00,60\n"
    done, text = exported(run, file, OBSERVATIONS=rows, CONTROL=CONTROL, EXCLUDE="5")
    assert "Point LOST cannot be placed" in done.warnings and "Point LOST cannot be placed" in text
    assert "70.0" not in text and "GONE" not in text
    assert done["VERDICT"] == "Exported points: 3. Values: 3."


@pytest.mark.parametrize(("blunders", "warning"), [(0, ""), (1, "are left out"), (2, "robust weights")])
def test_blunders_are_treated_as_in_the_adjustment(run, blunders, warning):
    network = RandomNetwork(4, "plane", ROLES["fixed"])
    next(row for row in network.observations if "distance" in row)["distance"] += 0.03
    warnings = check_round_trip(run, "a.xml", inputs_of(network), DIMENSION=1, BLUNDERS=blunders)
    assert warning in warnings and ("Their rows" in warnings) == bool(blunders)


def test_nothing_to_export_is_an_error(run):
    with pytest.raises(Refused, match="nothing to export"):
        exported(run, "a.xml", OBSERVATIONS="from_id,to_id,dh\nA,C,1\n", CONTROL=CONTROL, DIMENSION=1)
    assert not (run.folder / "a.xml").exists()


@pytest.mark.parametrize(("check", "variance"), [("", "apriori"), ("B,C,,111.803\n", "aposteriori")])
def test_gama_is_told_to_give_a_priori_deviations_where_nothing_is_redundant(run, check, variance):
    _, text = exported(run, "network.gkf", OBSERVATIONS=SIGHTINGS + check, CONTROL=CONTROL)
    assert ElementTree.fromstring(text).find(".//{*}parameters").get("sigma-act") == variance
