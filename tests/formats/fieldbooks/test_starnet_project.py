import math
import os
import random

import fuzzing
import pytest
from importing import imported
from starnet_jobs import opened, project, project_text, write

from traverse_adjustment.plugin.formats.fieldbooks.options import BookFormat
from traverse_adjustment.plugin.formats.fieldbooks.readers.starnet import files, records
from traverse_adjustment.plugin.survey.problems import InputError

RHO = math.degrees(3600)
HEAD = ".UNITS Meters DMS\n.ORDER NE AtFromTo\n"
CENTRING = {"instrument_centering_error": 0.003, "target_centering_error": 0.004, "vertical_centering_error": 0.001}
GRID = {"local_or_grid_adjustment": 1, "coordinate_system_name": "UTM83-19"}


@pytest.fixture
def job(tmp_path):
    return lambda data, crs="", **settings: opened(project(tmp_path, data, **settings), crs)


def test_the_project_gives_units_order_and_dimension(job):
    done = job("C A 1 2 3 !!!\nM B-A-C 100 50 100\n", angle_output_units="GONS", angle_station_order="From-At-To")
    assert done.points("east north height") == {"A": (1, 2, 3)}
    assert done.rows("from_id back_id angle slope_dist zenith src_file") == [("A", "B", 90, 50, 90, "a.dat")]
    assert len(done.book.log.warnings) == 1 and "0.9259 milligon" in done.warnings


def test_results_stay_in_the_projects_unit_and_an_option_alone_resets(job):
    done = job(".UNITS Meters\nD A-B 10\n.UNITS\nD A-C 10\n", linear_units="FeetInt")
    assert done.rows("slope_dist") == [(10,), (3.048,)]
    assert done.book.values.shown_units().distance.code == "ft"
    assert "stored in metres: 2 mm" in done.warnings


def test_a_project_without_its_first_line(tmp_path):
    path = write(tmp_path, {"job.prj": project_text().replace("*STAR*NET 3", ""), "a.dat": "D A-B 5\n"})
    assert opened(path).rows("slope_dist") == [(5,)]


@pytest.mark.parametrize("setting", [{"linear_units": "Cubits"}, {"scale_factor": "0"}, {"adjustment_type": "4D"}])
def test_a_setting_that_cannot_be_read_is_refused(job, setting):
    with pytest.raises(InputError, match=rf"job.snproj, line \d+: .*{next(iter(setting))}"):
        job("D A-B 5\n", **setting)


def test_standard_errors_hold_the_centring(job):
    done = job("DB A\nDM B 0-00-00 100 30-00-00\nDM C 90-00-00 40 90-00-00 7 0.009 8\nDE\n", instrument=CENTRING)
    # The sight is 50 m long, and the two centrings make 5 mm.
    direction = math.hypot(3, RHO * 0.005 / 50)
    zenith = math.hypot(5, RHO * math.sqrt(0.75 * 25 + 0.25 * 2) / 100_000)
    assert done.rows("sd_angle sd_dist sd_zenith") == [(direction, math.sqrt(9 + 6.25 + 1.5), zenith), (7, 9, 8)]


def test_an_angle_takes_its_arms_from_distances_control_or_intersection(job):
    control = ".2D\nC A 0 0 ! !\nC B 0 40 ! !\n"
    expected = math.hypot(4, RHO * math.sqrt(0.004**2 * (1 / 40**2 + 1 / 30**2) + (0.003 * 50 / 1200) ** 2))
    for rest in ("D C-A 30", "A B-C-A 36-52-11.63153", "C C 30 0 ! !"):
        done = job(f"{control}A A-B-C 90-00-00\n{rest}\n", instrument=CENTRING)
        assert done.book.rows[0].sd_angle * RHO == pytest.approx(expected, abs=1e-3)


def test_named_instruments_and_the_options_on_weights(job):
    done = job(
        ".2D\nD A-B 100\n.inst old one\nD A-B 100\n.INST NEW\nD A-B 100\n.EDM Prop\nD A-B 100\n"
        ".ADDC ON\nD A-B 100 0.012\nD A-B 100 !\nB A-B 0-00-00\n",
        instrument=CENTRING,
    )
    expected = [math.hypot(3, 5), math.hypot(20, 5), math.hypot(3, 5), math.sqrt(4 + 1 + 25), 13, 0.001, None]
    assert done.rows("sd_dist") == [(size,) for size in expected]
    assert done.rows("sd_angle")[-1] == (6,)
    assert "a.dat, line 5: The instrument NEW" in done.warnings


def test_levelling_by_length_or_turns_and_height_differences(job):
    data = "L A-B 1 400\nL A-B 1 400 0.005\n.DELTA ON\nDV A-C 100 2\n"
    assert job(data).rows("sd_dh length") == [(2, 400), (5, 400), (12, None)]
    assert job("L A-B 1 9\n", instrument={"level_section_type": "TURNS"}).rows("sd_dh length") == [(0.3, None)]


def test_the_type_of_adjustment_chooses_the_records(job):
    data = ".3D\nDV A-B 100 30-00-00\nL A-B 1 400\n"
    plane, levelling = job(data, adjustment_type="2D"), job(data, adjustment_type="Lev")
    assert plane.rows("distance zenith enabled") == [(50, None, True), (None, None, False)]
    assert levelling.rows("enabled") == [(False,), (True,)]
    assert "line 3: The project's type of adjustment (2D)" in plane.warnings


def test_each_face_is_an_observation_of_a_project(job):
    assert job("DB A\nDM B 190-00-00 50 271-00-00\nDE\n").rows("direction zenith") == [(10, 89)]


def test_a_scale_factor_stretches_only_the_horizontal(job):
    done = job("DV A-B 50 36-52-11.631525\nD B-A 50\n.2D\nD A-C 100\n.SCALE 2\nD A-C 100\n", scale_factor=0.5)
    slope, zenith = math.hypot(15, 40), math.degrees(math.atan2(15, 40))
    assert done.rows("slope_dist zenith distance") == [
        (slope, zenith, None),
        (slope, None, None),
        (None, None, 50),
        (None, None, 200),
    ]
    assert "scale factor 0.5, 2" in done.log and '".SCALE 2"' in done.warnings


def test_reduction_to_a_common_elevation(job):
    settings = {"local_default_datum": 0, "common_datum_reduction": 100, "scale_factor": 2}
    plane = job("D A-B 1000\n", adjustment_type="2D", project_elevation=900, **settings)
    spatial = job("E A 800 !\n.DELTA ON\nDV A-B 1000 200\n", **settings)
    assert plane.rows("distance") + spatial.rows("distance") == [(1000 * 6372100 / 6372900,)] * 2


@pytest.mark.parametrize(
    ("name", "unit", "code"),
    [
        ("UTM83-19", "Meters", "EPSG:26919"),
        ("UTM83/CSRS-11N", "Meters", "EPSG:2955"),
        ("UTM84-33S", "Meters", "EPSG:32733"),
        ("NewBrunswick83", "Meters", "EPSG:2953"),
        ("NY83-LIF", "FeetUS", "EPSG:2263"),
        ("CA83IIIF", "FeetUS", "EPSG:2227"),
        ("AZ83-CIF", "FeetInt", "EPSG:2223"),
        ("UTM83-19", "FeetUS", ""),
        ("OurMine", "Meters", ""),
    ],
)
def test_the_grid_by_its_vendors_name(job, name, unit, code):
    done = job("D A-B 5\n", local_or_grid_adjustment=1, coordinate_system_name=name, linear_units=unit)
    assert (done.book.crs, "GRID_CRS" in done.warnings) == (code, not code)


def test_geodetic_positions_and_ellipsoidal_heights(job):
    # The equator on zone 19's central meridian, 69° west.
    data = "PH A 0-00-00 69-00-00 10 !!!\n.LONG Neg\n.ELEV Ell\nP B 0.0000 -69.0000 20 0.01 0.02 !\nEH C 5 !\n"
    assert job(data, geoid_height=-30, **GRID).points("east north height sd_east sd_north") == {
        "A": (500_000, 0, 40, None, None),
        "B": (500_000, 0, 50, 20, 10),
        "C": (None, None, 35, None, None),
    }


def test_a_longitudes_sign_is_told_from_the_crs_where_nothing_states_it(tmp_path):
    path = write(tmp_path, {"a.dat": f"{HEAD}P A 45-00-00 -69-00-00 ! !\nD A-B 5\n"})
    done = opened(path, "EPSG:26919")
    assert done.points("east") == {"A": (500_000,)} and ".LONGITUDE NegativeWest" in done.warnings
    assert "line 3: A latitude and longitude are left out, since they need GRID_CRS" in opened(path).warnings


def test_what_is_not_applied_is_named(job):
    options = (
        ".ALIAS NAME A B",
        ".PRISM 0.03",
        ".LWEIGHT 0.7",
        ".GRID",
        ".MEASURED DISTANCE",
        ".NORMALIZE OFF",
        ".GPS SOLVE",
    )
    done = job("\n".join([*options, *["D A-B 5"] * 3]), geoid_modeling=1, vert_defl_east=3, **GRID)
    for text in (*options, "geoid_modeling 1", "vert_defl_east 3"):
        assert f'"{text}" is not read' in done.warnings
    assert "REDUCTIONS" in imported(f"{HEAD}.CURVE OFF\nV A-B 80-00-00\n").warnings
    assert ".MEASURED" not in job(".MEASURED\nD A-B 5\n").warnings
    assert "without GRID_CRS" in job("D A-B 5\n", crs="EPSG:26919").warnings


def test_a_preanalysis_is_refused_as_one(job):
    with pytest.raises(InputError, match="preanalysis"):
        job("C A 1 2 3 !!!\nDB A\nDM B\nDM C\nDM D\nDE\nD B-C\n")


def test_files_are_found_under_windows_names(tmp_path):
    listed = '3 "DAY 1\\a.DAT"\n2 "off.dat"\n1 "C:\\Jobs\\Old\\b.dat"\n3 "\\\\server\\share\\Day 1\\d.dat"'
    path = write(
        tmp_path,
        {
            "job.snproj": project_text(listed),
            "Day 1/A.dat": 'D A-B 1\n.INCLUDE "my c.dat" # more\nD A-B 3\n',
            "Day 1/My C.dat": "\nD A-B 2\nD A-B 2 x\n.END\nD A-B 9\n",
            "b.dat": "D A-B 4\n".encode("utf-16"),
            "Day 1/d.dat": "D A-B 5\n",
        },
    )
    done = opened(path)
    assert done.rows("slope_dist src_file src_line") == [
        (1, "Day 1/A.dat", 1),
        (2, "Day 1/My C.dat", 2),
        (2, "Day 1/My C.dat", 3),
        (3, "Day 1/A.dat", 3),
        (4, "b.dat", 1),
        (5, "Day 1/d.dat", 1),
    ]
    assert 'Day 1/My C.dat, line 3: "x" cannot be read' in done.warnings


def test_options_end_with_their_file_and_the_run_says_so(tmp_path):
    texts = {"job.snproj": project_text('3 "a.dat"\n3 "b.dat"'), "a.dat": ".MULT 2\nD A-B 5\n", "b.dat": "D A-B 5\n"}
    done = opened(write(tmp_path, texts))
    assert done.rows("slope_dist") == [(10,), (5,)]
    assert "b.dat, line 1: The inline options of a.dat end" in done.warnings
    assert not opened(write(tmp_path, {**texts, "b.dat": ".MULT 2\nD A-B 5\n"})).warnings


def test_an_included_file_may_state_what_nothing_else_does(tmp_path):
    done = opened(write(tmp_path, {"a.dat": ".INC b.dat\nC A 1 2 ! !\n", "b.dat": ".UNITS FeetInt\n.ORDER EN\n"}))
    assert done.points("east") == {"A": (0.3048,)}


@pytest.mark.parametrize("name", ["notes.txt", "style.css", "folder", "pipe", "none.dat", "a\0b"])
def test_only_data_files_are_read(tmp_path, name):
    write(tmp_path, {"notes.txt": "hidden words\nD A-B 7\n", "style.css": ".hidden {}\n", "folder/x": ""})
    os.mkfifo(tmp_path / "pipe")
    done = opened(write(tmp_path, {"a.dat": f"{HEAD}.INCLUDE {name}\nD A-B 5\n"}))
    assert done.rows("distance") == [(5,)]
    assert "line 3" in done.warnings and "hidden" not in (done.warnings + done.log).lower()
    with pytest.raises(InputError, match=r"was not found|holds no STAR\*NET data"):
        opened(write(tmp_path, {"job.snproj": project_text(f'3 "{name}"')}))


def test_notes_that_are_switched_off_and_short_forms_are_still_data(job):
    notes = "rain all day\n" * 9
    assert job(f".DATA OFF\n{notes}.DATA ON\nD1-2 5\nd,1-3,6\n.END\n{notes}").rows("slope_dist") == [(5,), (6,)]


def test_a_vanishing_distance_leaves_the_standard_errors_finite(job):
    assert math.isfinite(job("DV A-B 1e-320 80-00-00\n", instrument=CENTRING).book.rows[0].sd_zenith)


def test_a_cycle_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"b\.dat, line 1: .*a\.dat → b\.dat → a\.dat"):
        opened(write(tmp_path, {"a.dat": ".INCLUDE b.dat\n", "b.dat": ".INCLUDE A.DAT\n"}))


@pytest.mark.parametrize(("depth", "each", "message"), [(12, 1, "nested more than 10"), (6, 4, "more than 1000 files")])
def test_limits_on_nesting_and_on_the_number_of_files(tmp_path, depth, each, message):
    texts = {f"{level}.dat": f".INCLUDE {level + 1}.dat\n" * each for level in range(depth)}
    with pytest.raises(InputError, match=message):
        opened(write(tmp_path, {**texts, f"{depth}.dat": "D A-B 5\n"}))


def test_the_limit_on_size_holds_for_the_whole_job(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MOST_FILE_BYTES", 1000)
    with pytest.raises(InputError, match=r"a\.dat is larger"):
        opened(write(tmp_path, {"a.dat": ".INCLUDE b.dat\n" * 2, "b.dat": "D A-B 5\n" * 100}))


def test_reduced_data_keep_their_faces_and_levelled_lines():
    done = imported(f"{HEAD}.3REDUCE\nDB A\nDM B 190-00-00 100 330-00-00 & & *\nDE\nL A-B 1.5 400\nV A-B 80-00-00\n")
    assert done.rows("direction distance dh") == [(10, 50, None), (None, None, 1.5)]
    assert not done.warnings


def test_a_freed_zenith_levels_a_distance_only_to_a_point_with_no_height():
    done = imported(f"{HEAD}.3D\nE A 1 !\nV A-B 30-00-00\nDV A-B 100 30-00-00 & *\nDV A-C 100 30-00-00 & *\n")
    assert done.rows("slope_dist distance enabled")[1::2] == [(100, None, True), (None, 50, True)]


def test_the_mode_says_whether_a_point_has_a_height_and_control_is_not_replaced_by_a_rough_value():
    done = imported(f"{HEAD}.2D\nC A 1 2 0.02 !\n.3D\nE B 7 !\nC B 1 2 9\n")
    assert done.points("height sd_north role_h") == {"A": (None, 20, "new"), "B": (7, None, "fixed")}


def test_side_shots_are_marked():
    assert imported(f"{HEAD}M A-B-C 1-00-00 5\nSS A-B-D 2-00-00 6\n").rows("side_shot") == [(False,), (True,)]


def test_a_data_file_points_to_its_project(tmp_path):
    project(tmp_path, "D A-B 5\n")
    assert "The project job.snproj lists this file" in opened(tmp_path / "a.dat").warnings


@pytest.mark.parametrize("kind", ["2D", "3D", "Lev"])
def test_the_quick_way_gives_the_same_rows(job, monkeypatch, kind):
    rng = random.Random(kind)
    options = ".2D|.3D|.3D|.3R|.DELTA ON|.DELTA OFF|.ORDER From|.ORDER|.UNITS FeetUS GONS|.UNITS|.MULT 2|DB A|DB B|DE"
    parts = (
        ("DM B", "DM C", "M A-B-C", "SS A-B-D", "M A-A-C", "M A-B-B"),
        ("0-0-0", "359-59-59.9", "181-02-03.", "399.9999", "12.3456"),
        ("12.5", "7", "0"),
        ("", "88-01-02", "271-00-00.5", "99.5", "301.25"),
        ("", "", "3 0.002", "3 0.002 5", "3 0 5", "3"),
        ("", "1.5/0"),
        ("", "'old, post' # note", "# 'no"),
    )
    lines = [" ".join(map(rng.choice, parts)) if n % 4 else rng.choice(options.split("|")) for n in range(4000)]
    quick = job("\n".join(lines), adjustment_type=kind)
    monkeypatch.setattr(records, "plain_row", lambda *_: None)
    slow = job("\n".join(lines), adjustment_type=kind)
    assert quick.book.rows == [pytest.approx(tuple(row), rel=1e-12, nan_ok=True) for row in slow.book.rows]
    assert quick.warnings == slow.warnings


def test_damaged_projects_are_refused_or_give_sound_rows(tmp_path):
    rng = random.Random(5)
    for _ in range(60):
        check_damaged_project(tmp_path, rng)


def check_damaged_project(folder, rng):
    texts = {
        "job.snproj": project_text(
            instrument=CENTRING,
            adjustment_type=rng.choice(("2D", "3D")),
            index_of_refraction=0.07,
            local_default_datum=rng.choice((0, 1)),
            scale_factor=0.9996,
        ),
        "a.dat": rng.choice(fuzzing.seeds(BookFormat.STARNET)) + ".INCLUDE b.dat\n",
        "b.dat": ".INST Old One\n.REF 0.2\n.3D\nDV A-Q 9 80-00-00 & *\nA A-Q-R 5-00-00\nV A-R 80-00-00\n"
        "P Q 1-0-0 69-0-0\n",
    }
    name = rng.choice(list(texts))
    path = write(folder, {**texts, name: fuzzing.mutated(texts[name], rng)})
    fuzzing.check_book(lambda: opened(path, rng.choice(("",) * 9 + ("EPSG:26919",))).book)
