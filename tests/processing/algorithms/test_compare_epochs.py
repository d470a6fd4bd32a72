"""Compare epochs, as users run it."""

import csv
import json
import math

import pytest
from headless import SAMPLES
from networking import IN_PLANE, Field
from running import Refused

FOLDER = SAMPLES / "epochs"
DAM = {"OBSERVATIONS": "observations.csv", "LATER": "later.csv", "CONTROL": "control.geojson"}
DAM = {name: str(FOLDER / file) for name, file in DAM.items()}
# Millimetres, as the sample was simulated.
TRUE = {"D3": (2, -11, -6), "D4": (0, -17, -12), "D5": (-2, -10, -5), "R4": (-9, -6, 0)}


def test_the_sample_lists_its_moved_points_first(run):
    done = run("compareepochs", **DAM)
    rows = done.rows("SHIFTS")
    assert done["PASSED"] and done["MOVED"] == 4
    assert {row["id"] for row in rows[:4] if row["moved"]} == set(TRUE)
    assert {row["id"] for row in rows if row["role"] == "datum"} == {"R1", "R2", "R3", "R5"}
    for row in rows:
        shift = row["shift_e"], row["shift_n"], row["shift_h"]
        assert shift == pytest.approx(TRUE.get(row["id"], (0, 0, 0)), abs=2.5)
    assert len({row["magnified"] for row in rows + done.rows("ELLIPSES")}) == 1


def test_a_blunder_in_the_later_epoch_is_left_out_by_its_source(run):
    field = Field.scattered(1)
    later = field.rows(seed=3)
    later[6]["distance"] += 0.1
    job = {"OBSERVATIONS": field.rows(seed=2), "LATER": later, **IN_PLANE}
    done = run("compareepochs", **job)
    lead = done.rows("FINDINGS")[0]
    assert (done["PASSED"], done["MOVED"], lead["source"]) == (False, 0, "2/8:distance")
    assert lead["text"].startswith("Later epoch: ")
    assert run("compareepochs", **job, EXCLUDE=lead["source"])["PASSED"]


def instrument_file(field, seed, path):
    """GSI-16, begun on an assumed station."""
    lines, station = [], None
    for row in field.rows(("direction", "slope_dist", "zenith"), seed):
        if row["from_id"] != station:
            place = ["84..10+1000000", "85..10+1000000", "86..10+100000"] * (station is None)
            station = row["from_id"]
            lines.append([station, *place, "88..10+1550"])
        angles = (
            f"{word}+{row[name] / 0.9 * 1e5:.0f}" for word, name in (("21.322", "direction"), ("22.322", "zenith"))
        )
        lengths = f"31..06+{row['slope_dist'] * 1e4:.0f}", f"87..10+{row['ht'] * 1e3:.0f}"
        lines.append([row["to_id"], *angles, *lengths])
    blocks = (
        [f"*11{at:04d}+{name:0>16}", *(f"{w[:7]}{w[7:]:0>16}" for w in words)]
        for at, (name, *words) in enumerate(lines, 1)
    )
    path.write_text("".join(" ".join(block) + " \n" for block in blocks))
    return str(path)


def test_instrument_files_show_that_their_first_station_has_moved(run, tmp_path):
    field = Field.scattered(1)
    first = instrument_file(field, 2, tmp_path / "spring.gsi")
    east, north, height = field.points["K1"]
    field.points["K1"] = east + 0.03, north - 0.04, height
    later = instrument_file(field, 3, tmp_path / "autumn.gsi")
    done = run("compareepochs", OBSERVATIONS=first, LATER=later, REDUCTIONS=1, SD_DIRECTION=3, SD_ZENITH=3)
    lead = done.rows("SHIFTS")[0]
    assert (done["PASSED"], done["MOVED"], lead["id"]) == (True, 1, "K1")
    assert math.hypot(lead["shift_e"], lead["shift_n"]) == pytest.approx(50, abs=6)


def test_points_of_one_epoch_are_listed_and_no_common_point_is_refused(run):
    first = "from_id,to_id,dh\nA,B,1\nB,C,1\nC,A,-2.001\nA,old,1\n"
    done = run("compareepochs", OBSERVATIONS=first, LATER=first.replace("old", "new"))
    assert {row["id"] for row in done.rows("FINDINGS") if row["cause"] == "not_used"} == {"old", "new"}
    assert set(done.by("SHIFTS")) == set("ABC") and done["MOVED"] == 0
    with pytest.raises(Refused, match="no point in common"):
        run("compareepochs", OBSERVATIONS=first, LATER=first.replace("old", "new").lower())


@pytest.mark.parametrize("role", ["fixed", "datum"])
def test_vectors_compared_with_themselves_show_no_movement(run, role):
    vectors, control = (SAMPLES / "gnss" / name for name in ("observations.csv", "control.geojson"))
    roles = ", ".join(f"{point['properties']['id']}={role}" for point in json.loads(control.read_text())["features"])
    done = run("compareepochs", OBSERVATIONS=str(vectors), LATER=str(vectors), CONTROL=str(control), ROLES=roles)
    shifts = [row[name] for row in done.rows("SHIFTS") for name in ("shift_e", "shift_n", "shift_h")]
    assert done["MOVED"] == 0 and len(shifts) > 9 and max(map(abs, shifts)) < 0.01


def table(name):
    with (FOLDER / name).open() as file:
        return list(csv.DictReader(file))


def pillars(metres=1.0, **more):
    """The sample's control, with no CRS."""
    features = json.loads((FOLDER / "control.geojson").read_text())["features"]
    places = {
        each["properties"]["id"]: (*each["geometry"]["coordinates"], each["properties"]["height"]) for each in features
    }
    return [
        {"id": name, **{axis: value / metres for axis, value in zip(("easting", "northing", "height"), place)}, **more}
        for name, place in places.items()
    ]


def assert_is_the_dam(done):
    assert done["PASSED"] and {row["id"] for row in done.rows("SHIFTS") if row["moved"]} == set(TRUE)
    for row in done.rows("SHIFTS"):
        shift = row["shift_e"], row["shift_n"], row["shift_h"]
        assert shift == pytest.approx(TRUE.get(row["id"], (0, 0, 0)), abs=2.5)
        assert max(row["sd_east"], row["sd_north"], row["sd_height"]) < 1.5


@pytest.mark.parametrize("later_unit", ["usft", "m"])
def test_shifts_of_a_job_in_feet_are_in_millimetres(run, later_unit):
    foot = 1200 / 3937

    def in_unit(name, unit):
        size = foot if unit == "usft" else 1.0
        return [
            {**row, **{key: float(row[key]) / size for key in ("distance", "dh") if row[key]}, "dist_unit": unit}
            for row in table(name)
        ]

    epochs = {"OBSERVATIONS": in_unit("observations.csv", "usft"), "LATER": in_unit("later.csv", later_unit)}
    assert_is_the_dam(run("compareepochs", **epochs, CONTROL=pillars(foot, role="datum"), DISTANCE_UNIT=2))


WEIGHTED = {"sd_east": 20, "sd_north": 20, "sd_height": 20}


def test_the_errors_of_weighted_control_hide_no_movement(run):
    assert_is_the_dam(run("compareepochs", **{**DAM, "CONTROL": pillars(**WEIGHTED)}, GRID_CRS="EPSG:3765"))


def test_weighted_control_that_a_network_needs_is_kept_with_a_caution(run):
    """R5 is only sighted, from one station."""
    first, later = (
        [
            {**row, "distance": "", "dh": ""} if row["to_id"] == "R5" else row
            for row in table(name)
            if "R5" not in (row["from_id"], row["to_id"]) or row["from_id"] == "R1"
        ]
        for name in ("observations.csv", "later.csv")
    )
    done = run("compareepochs", OBSERVATIONS=first, LATER=later, CONTROL=pillars(**WEIGHTED), GRID_CRS="EPSG:3765")
    assert "R5" in {row["id"] for row in done.rows("SHIFTS")}
    assert any("weighted control" in row["text"] for row in done.rows("FINDINGS") if row["severity"] == "caution")
