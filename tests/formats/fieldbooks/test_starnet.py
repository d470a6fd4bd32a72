import pytest
from importing import imported

HEAD = ".UNITS Meters\n.ORDER NE AtFromTo\n"


def test_coordinates_with_every_kind_of_mark():
    job = imported(
        f"{HEAD}C A 1 2 ! ! 'pin\nC B 1 2 3 !!*\nC C 1 2 0.01 0.02\nC D 1 2\nC F 1 2 ! *\nE D 7 0.003\nE G 8 !\n"
        ".ORDER EN\nc H 1,2,3 0.01 0.02 ! # comment\n"
    )
    assert job.points("east north height role role_h sd_east sd_north sd_height") == {
        "A": (2, 1, None, "fixed", "new", None, None, None),
        "B": (2, 1, 3, "fixed", "free", None, None, None),
        "C": (2, 1, None, "weighted", "new", 20, 10, None),
        "D": (2, 1, 7, "free", "weighted", None, None, 3),
        "F": (2, 1, None, "weighted", "new", 1e6, 0.001, None),
        "G": (None, None, 8, "new", "fixed", None, None, None),
        "H": (1, 2, 3, "weighted", "fixed", 10, 20, None),
    }


def test_traverse_between_backsight_and_closing_station():
    job = imported(f"{HEAD}TB Q\nT R 240-00-00 200 30 0.05\nSS K 10-00-00 5\nT U 150.3000 100\nTE S 240-01-30 T 20\n")
    assert job.rows("from_id back_id to_id angle distance sd_angle sd_dist src_line") == [
        ("R", "Q", "K", 10, 5, None, None, 5),
        ("R", "Q", "U", 240, 200, 30, 50, 4),
        ("U", "R", "S", 150.5, 100, None, None, 6),
        ("S", "U", "T", 240.025, None, 20, None, 7),
    ]


def test_traverse_between_bearings():
    job = imported(f"{HEAD}TB N10-00-00W\nT A 100-00-00 50\nTE B 120-00-00 N30-00-00E\nTB\nT B S45-00-00E 9\nTE C\n")
    assert job.rows("from_id to_id azimuth angle") == [
        ("A", "B", 90, None),
        ("B", "A", 270, None),
        ("B", "C", 135, None),
    ]


def test_three_dimensions_are_told_from_the_records_and_switched_inline():
    job = imported(
        f"{HEAD}M A-B-C 10-00-00 50.0 89-00-00 1.5/1.6\nD A-C 50\nDV A-D 60 91-00-00 0.002 5\nV A-E 88-00-00\n"
        ".DELTA ON\nBM A-F 20-00-00 70 1.0 1.5/2.0\nV A-G -2\n.2D\nM A-B-H 30-00-00 80 4\n"
    )
    assert job.rows("to_id slope_dist zenith distance dh hi") == [
        ("C", 50, 89, None, None, 1.5),
        ("C", 50, None, None, None, None),
        ("D", 60, 91, None, None, None),
        ("E", None, 88, None, None, None),
        ("F", None, None, 70, 0.5, 1.5),
        ("G", None, None, None, -2, None),
        ("H", None, None, 80, None, None),
    ]


def test_direction_sets_in_gon_with_errors_in_milligon():
    job = imported(f"{HEAD}.UNITS GONS\nDB A\nDN B 0 1\nDM C 50 ? & &\nDE\nDB A\nDM B 100 20 & 0.002\nDE\n")
    assert job.rows("from_id to_id direction distance sd_angle sd_dist setup") == [
        ("A", "B", 0, None, 3.24, None, 1),
        ("A", "C", 45, None, None, None, 1),
        ("A", "B", 90, 20, None, 2, 2),
    ]


def test_fixed_and_free_values():
    job = imported(f"{HEAD}B A-B N45-00-00E !\nM A-B-C -90-00-00 10 & *\n")
    assert job.rows("azimuth angle distance sd_angle enabled") == [
        (45, None, None, 0.001, True),
        (None, 270, None, None, True),
        (None, None, 10, None, False),
    ]


def test_levelling():
    job = imported(f"{HEAD}L A-B 1.25 400\nL B C -0.5 900 0.002\n")
    assert job.rows("from_id to_id dh length sd_dh") == [("A", "B", 1.25, 400, None), ("B", "C", -0.5, 900, 2)]


def test_inline_options():
    job = imported(
        ".Units FeetInt\n.Order FromAtTo\n.Sep :\n.DATA OFF\nD A:B 1\n.UNITS METERS\n.DATA ON\n.MULT 2\n"
        "M B-1:A:C 10-00-00 \\\n 50\n.PRISM 0.03\n.INCLUDE other.dat\nG4 A:B 1 2 3\n"
    )
    assert job.rows("from_id back_id to_id distance") == [("A", "B-1", "C", 30.48)]
    for text in ('line 11: ".PRISM 0.03"', 'line 12: ".INCLUDE other.dat"', 'line 13: "G4"'):
        assert f"{text} is not read" in job.warnings


def test_options_that_only_the_project_file_holds_are_named():
    warnings = imported("C A 1 2 ! !\nA A-B-C 10-00-00\n").warnings
    assert all(text in warnings for text in ("DISTANCE_UNIT", ".ORDER NE", ".ORDER AtFromTo"))


@pytest.mark.parametrize(
    "record",
    ["A A-B-C 10-61-00", "A A-B 10-00-00", "D A-A 5", "D A-B", "D A-B 5 1 2", "DN B 0-00-00", "B A-B N91-00-00E"],
)
def test_damaged_records_are_not_enabled(record):
    job = imported(f"{HEAD}{record}\nD A-B 5\n")
    assert job.rows("enabled") == [(False,), (True,)]
    assert "line 3" in job.warnings


def test_short_forms_and_the_end_of_data():
    job = imported(f"{HEAD}.2D\nD1-2 5\nDB A\nDV B 7 89-00-00\nDM C 0-00-00 8 91-00-00\nDE\n.END\nD 3-4 6\n")
    assert job.rows("from_id to_id distance slope_dist zenith") == [
        ("1", "2", 5, None, None),
        ("A", "B", None, 7, 89),
        ("A", "C", None, 8, 91),
    ]
    assert "line 9: The data end here" in job.warnings


def test_records_before_the_first_option_show_their_own_dimension():
    job = imported(f"{HEAD}D A-B 5\n.3D\nD A-C 6 1.5/1.6\n")
    assert job.rows("distance slope_dist") == [(5, None), (None, 6)]


def test_a_third_value_is_not_taken_for_a_standard_error():
    job = imported(f"{HEAD}.UNITS GONS\nM A-B-C 100 50 99\nM A-B-D 100 50 1 0.002\n.DELTA ON\nM A-B-F 100 50 2 1 & &\n")
    assert job.rows("slope_dist zenith distance dh sd_angle") == [
        (50, 89.1, None, None, None),
        (None, None, 50, None, 3.24),
        (None, None, 50, 2, 3.24),
    ]


def test_reduced_records_give_no_heights():
    job = imported(f"{HEAD}.3R\nM A-B-C 10-00-00 100 30-00-00\nDV A-D 100 330-00-00\n.3D\nDV A-F 100 30-00-00\n")
    assert job.rows("distance slope_dist zenith") == [(50, None, None), (50, None, None), (None, 100, 30)]


def test_map_mode_reads_azimuths():
    job = imported(f"{HEAD}.MAP ON\nTB Z\nT A 10-00-00 5\nT B 80-00-00 6\nTE C 5-00-00 D\nM D-F 7-00-00 9\n.MAP OFF\n")
    assert job.rows("to_id azimuth angle") == [("B", 10, None), ("C", 80, None), ("D", 5, None), ("F", 7, None)]
    assert '"ANGLECALC" is not read' in imported(f"{HEAD}.MAP ON ANG\nD A-B 5\n").warnings


def test_units_cut_short_small_and_reset():
    job = imported(".U Centim GON CentesimalSeconds\nD A-B 500\nB A-B 100 10\n.UNITS\nD A-C 7\n")
    assert job.rows("distance azimuth sd_angle") == [(5, None, None), (None, 90, 3.24), (7, None, None)]
    assert "line 5: The file does not state its unit" in job.warnings


def test_descriptions_against_a_mark_or_in_typographic_quotes_and_an_ellipsoidal_height():
    job = imported(f"{HEAD}C A 1 2 ! !'pin 7\nCH B 3 4 55 ! ! !\nD A-B 5 ‘old post\n")
    assert job.points("north height role") == {"A": (1, None, "fixed"), "B": (3, None, "fixed")}
    assert job.rows("distance code enabled") == [(5, "old post", True)]
