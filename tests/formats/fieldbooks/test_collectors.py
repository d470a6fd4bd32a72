"""SDR, RW5, Nikon RAW, GTS-7 and M5, beyond the ordinary job that test_registry reads in each."""

import pytest
from importing import imported
from rawfiles import m5_line

from traverse_adjustment.plugin.survey.options import AngleUnit, DistanceUnit


def sdr(head, *fields, ids=1):
    return head + "".join(str(f).rjust(16) if n < ids else str(f).ljust(16) for n, f in enumerate(fields)) + "\n"


def sdr_header(flags):
    return f"00NMSDR33 V04-04.02     05-Mar-24 08:00 {flags}\n"


def test_sdr_header_gives_units_axis_order_and_sense():
    job = imported(sdr_header("221122") + sdr("02KI", "A", 10, 20, 30, 5) + sdr("09F1", "A", "007", 100, 90, 50, ids=2))
    assert job.rows("to_id slope_dist zenith direction hi") == [("007", 30.48, 81, 315, 1.524)]
    assert job.points("east north role") == {"A": (3.048, 6.096, "fixed")}


def test_sdr_vertical_angles_from_the_horizon_and_us_feet():
    job = imported(
        sdr_header("121111") + "13DU3:US Feet:\n" + "01NM".ljust(49) + "32\n" + sdr("09F1", "A", "B", 3937, 2, 0, ids=2)
    )
    assert job.rows("slope_dist zenith") == [(1200, 88)]


def test_sdr_means_of_raw_readings_are_skipped_and_other_corrected_ones_run_mark_to_mark():
    job = imported(
        sdr_header("111111")
        + sdr("02TP", "A", 0, 0, 0, 1.5)
        + "03NM1.3\n"
        + sdr("09F1", "A", "B", 50, 90, 10, ids=2)
        + sdr("09MC", "A", "B", 50, 90, 110, ids=2)
        + sdr("09MC", "A", "C", 60, 90, 120, ids=2)
        + "61NM0001\n\x0312345\n"
    )
    assert job.rows("to_id hi ht setup") == [("B", 1.5, 1.3, 1), ("C", 0, 0, 2)]
    assert "09MC (1)" in job.log
    assert 'line 7: "61NM" is not read' in job.warnings


RW5 = "MO,UN1,AU0\nSP,PNA,N 100,E 200,EL10\nSP,PNB,N 300,E 200,EL10\nOC,OPA,N 100,E 200,EL10\nLS,HI1.5,HR2\n"


@pytest.mark.parametrize(
    ("field", "degrees"), [("AR30.3000", 30.5), ("AL30.0000", 340), ("DR30.0000", 220), ("DL30.0000", 160)]
)
def test_rw5_horizontal_angles_and_the_backsight_that_was_not_measured(field, degrees):
    job = imported(f"{RW5}BK,OPA,BPB,BS0.0000,BC10.0000\nSS,OPA,FPC,{field},VA2.0000,SD50,--fence, old")
    assert job.rows("to_id direction zenith setup src_line") == [("B", 10, None, 1, 6), ("C", degrees, 88, 1, 7)]
    assert job.book.rows[1].code == "fence, old"


def test_rw5_azimuths_are_directions_with_a_zero_of_their_own():
    job = imported(
        f"{RW5}BK,OPA,BPB,BS5.0000,BC0.0000\nSS,OPA,FPC,AR20.0000,HD50,CE1\nSS,OPA,FPD,BRS45.0000W,ZE90.0000,SD9"
    )
    assert job.rows("to_id direction setup dh") == [
        ("B", 0, 1, None),
        ("C", 20, 1, 0.5),
        ("B", 5, 2, None),
        ("D", 225, 2, None),
    ]


def test_rw5_bearing_of_more_than_a_right_angle_is_not_enabled():
    assert imported(f"{RW5}SS,OPA,FPC,BRN95.0000E,SD9").rows("enabled") == [(False,)]


def test_rw5_roles_and_last_values():
    job = imported(
        f"{RW5}TR,OPA,FPC,AR20.0000,ZE90.0100,SD50\nOC,OPC,N 147,E 217,EL9\nOC,OPA,N 100,E 200,EL11\nGPS,PNG,LA45.1\n"
    )
    assert job.points("height role") == {"A": (11, "fixed"), "B": (10, "fixed"), "C": (9, "free")}
    assert "line 8: Point A is stored again" in job.warnings
    assert 'line 9: "GPS" is not read' in job.warnings


def test_rw5_commented_mode_serves_only_where_there_is_no_other():
    shot = "OC,OPA\nSS,OPA,FPB,AR50.0000,SD3937"
    alone = imported(f"--MO,AD0,UN2,AU1\n{shot}")
    assert alone.rows("direction slope_dist") == [(45, 1200)]
    assert "line 1" in alone.warnings
    assert imported(f"MO,UN1,AU0\n--MO,AD0,UN2,AU1\n{shot}").rows("direction slope_dist") == [(50, 3937)]


def test_units_that_no_record_states_are_the_users_and_are_named():
    job = imported("OC,OPA\nSS,OPA,FPB,AR50.0000,SD100", distance_unit=DistanceUnit.FEET, angle_unit=AngleUnit.GON)
    assert job.rows("direction slope_dist") == [(45, 30.48)]
    assert "DISTANCE_UNIT" in job.warnings
    assert "ANGLE_UNIT" in job.warnings


def test_rw5_resection_and_repetition():
    job = imported(
        f"{RW5}RS,PNA,CR0.0000,ZE90.0100,SD10\nRS,PNB,CR90,ZE90.0100,SD20\nSP,PNR,N 1,E 2,EL3\nOC,OPR,N 1,E 2,EL3\n"
        "RB,OPR,BPA,AR0.0000,ZE90.0100,SD10,HR2\nRF,OPR,FPC,AR9.0000,ZE90.0100,SD30,HR1\nSS,OPR,FPC,AR9.0000,SD30\n"
    )
    assert job.rows("from_id to_id ht setup") == [
        ("R", "A", 2, 1),
        ("R", "B", 2, 1),
        ("R", "A", 2, 2),
        ("R", "C", 1, 2),
    ]
    assert job.points("role")["R"] == ("free",)


@pytest.mark.parametrize(("keyed", "azimuth"), [("75.3000", 75.5), ("0.0000", 0)])
def test_an_azimuth_keyed_in_for_an_unknown_backsight(keyed, azimuth):
    job = imported(f"{RW5}BK,OPA,BPM,BS{keyed},BC0.0000\nBD,OPA,FPM,AR0.0002,ZE89.0000\n")
    assert job.rows("to_id azimuth") == [("M", azimuth)]


NIKON = "CO,Dist Units: Feet US\nCO,Angle Units: Gons\nCO,Zero VA: Horizon\nCO,Coord Order: ENZ\n"


def test_nikon_header_and_each_kind_of_sighting():
    job = imported(
        f"{NIKON}MP,A,,3937,0,0,\nCC,B,,0,3937,0,\nST,A,,B,,0,0,0\nCP,B,,0,3937,0,10,08:00:00,pin\n"
        "SO,C,9,0,3937,50,0.5,08:00:00,\n*SS,D,0,3937,60,1,08:00:00,\nSS,E,0,39"
    )
    assert job.rows("to_id slope_dist direction zenith enabled")[:3] == [
        ("B", 1200, 0, 81, True),
        ("C", 1200, 45, 89.55, True),
        ("D", 1200, 54, 89.1, False),
    ]
    assert not job.book.rows[3].enabled
    assert job.points("east north role") == {"A": (1200, 0, "fixed"), "B": (0, 1200, "free")}


def test_nikon_backsight_shot_taken_before_the_circle_was_set():
    job = imported(f"{NIKON}ST,A,,B,,0,0,100\nF1,B,0,10,13,1,08:00:00\nSS,C,0,10,150,1,08:00:00,\n")
    assert job.rows("to_id direction setup") == [("B", 11.7, 1), ("B", 90, 2), ("C", 135, 2)]


def test_gts7_resection_reduced_values_and_offsets():
    job = imported(
        "UNITS   M,G\nRES_OBS K,1.3,1\nSD      0,99,10\nSTN     R,1.5,\nXYZ     1,2,3\nBKB     K,50,50\n"
        "XYZ     8,9,3\nSS      D,2.0,wall\nHD      100,20,1\nXYZ     21,2,3.5\nSS      E,2.0,tree\n"
        "SD      120,99,30\nOFFSET  0.2,0,0\n"
    )
    assert job.rows("from_id to_id direction hi distance dh enabled") == [
        ("R", "K", 0, 1.5, None, None, True),
        ("R", "K", 45, None, None, None, True),
        ("R", "D", 90, 1.5, 20, 0.5, True),
        ("R", "E", 108, 1.5, None, None, False),
    ]
    assert job.points("east north")["R"] == (1, 2)
    assert job.points("role")["R"] == ("free",)
    assert "line 13: The offset" in job.warnings


def m5_point(name, code, *blocks):
    return m5_line("PI1", code.rjust(15) + name.rjust(12), *blocks)


def test_m5_stationing_comes_before_its_station():
    job = imported(
        m5_line("TI", "UN STAT")
        + m5_line("TI", "INPUT", ("ih", 1.5, "m"))
        + m5_point("K", "A", ("Y", 10, "m"), ("X", 20, "m"))
        + m5_point("K", "A", ("SD", 9, "m"), ("Hz", 100, "gon"), ("V3", 10, "gon"))
        + m5_point("R", "S", ("Y", 1, "m"), ("X", 2, "m"))
        + m5_line("TI", "", ("Om", 50, "gon"))
        + m5_line("TI", "POLAR")
        + m5_point("D", "", ("HD", 100, "ft"), ("Hz", 12.5, "deg"), ("h", -1, "m"))
        + m5_point("D", "", ("Y", 7, "m"), ("X", 31, "m"))
    )
    assert job.rows("from_id to_id direction zenith distance dh setup") == [
        ("R", "K", 90, 81, None, None, 1),
        ("R", "K", 135, None, None, None, 2),
        ("R", "D", 12.5, None, 30.48, -1, 2),
    ]
    assert job.points("east north role") == {"K": (10, 20, "fixed"), "R": (1, 2, "free")}


def test_m5_level_line_without_its_repeated_reading():
    def reading(name, kind, value, mark=""):
        return m5_line("KD1", name.rjust(8) + mark, (kind, value, "m"), ("HD", 20, "m"))

    job = imported(
        m5_line("TO", "Start-Line         BF     1")
        + m5_line("KD1", "      R1", ("Z", 100, "m"))
        + reading("R1", "Rb", 1.9, "#####")
        + reading("R1", "Rb", 1.5)
        + reading("R2", "Rf", 1.1)
        + m5_line("KD1", "      R2", ("Z", 100.4, "m"))
        + m5_line("KD1", "      R2", ("Sh", 0.4, "m"), ("dz", 0.001, "m"), ("Z", 100.401, "m"))
        + m5_line("TO", "End-Line                  1")
    )
    assert job.rows("from_id to_id dh length") == [("R1", "R2", 0.4, 40)]
    assert job.points("height") == {"R1": (100,), "R2": (100.401,)}
    assert "line 3" in job.warnings


def test_m5_value_of_an_unknown_type_is_reported():
    job = imported(m5_point("B", "", ("D", 9, "m"), ("Hz", 100, "gon"), ("Q7", 1, "m")))
    assert job.rows("slope_dist direction") == [(9, 90)]
    assert '"Q7" is not read' in job.warnings


def test_nikon_settings_that_a_trimble_m3_writes_as_comments():
    job = imported(
        "CO,Dist Units: Metres\nCO,Angle Units: Gons\nCO,TI  INPUT   th  2.000 m    ih  1.500 m\nSS,1,2,12,104,99,,\n"
        "CO,TI  Hz=0      Hz    0.0000 grd\nSS,2,2,15,90,99,,\n"
    )
    assert job.rows("from_id hi setup") == [("STN1", 1.5, 1), ("STN2", 1.5, 2)]


def test_m5_keeps_its_circle_through_a_height_stationing_but_not_when_it_is_set():
    shot = ("SD", 9, "m"), ("Hz", 100, "gon"), ("V1", 99, "gon")
    job = imported(
        m5_point("A", "S", ("Y", 1, "m"), ("X", 2, "m"))
        + m5_point("B", "", *shot)
        + m5_line("TI", "EL STAT")
        + m5_point("K", "!", ("Z", 10, "m"))
        + m5_point("K", "A", *shot)
        + m5_point("A", "S", ("Z", 9, "m"))
        + m5_line("TI", "HOLD", ("Hz", 0, "gon"))
        + m5_point("C", "", *shot)
    )
    assert job.rows("from_id to_id setup") == [("A", "B", 1), ("A", "K", 1), ("A", "C", 2)]
    assert job.points("height role role_h") == {"A": (9, "fixed", "free"), "K": (10, "new", "fixed")}


def test_readings_of_an_abandoned_resection_are_not_given_to_a_later_station():
    job = imported("UNITS   M,G\nRES_OBS K,1.3,1\nHV      0,99\nSS      D,2,\nHV      9,99\nSTN     R,1.5,\n")
    assert job.rows("from_id") == [("STN1",), ("STN1",)]
    assert "No station" in job.warnings


def test_sdr_without_a_header_is_in_decimal_degrees():
    job = imported(sdr("09F1", "A", "B", 10, 90.75, 10.5, ids=2))
    assert job.rows("zenith direction") == [(90.75, 10.5)]
    assert "ANGLE_UNIT" in job.warnings


def test_nikon_compass_angles_are_alike_in_both_faces():
    job = imported("CO,Angle Units: DDDMMSS\nCO,Zero VA: Compass\nF1,B,0,9,0,-0.3000,\nF2,B,0,9,180,-0.3000,\n")
    assert job.rows("zenith") == [(90.5,), (269.5,)]


def test_rw5_gps_points_are_control_and_an_azimuth_to_no_point_is_reported():
    job = imported("MO,UN1\nGPS,PN1,LA45.1,LN15.2\n--GS,PN1,N 5,E 6,EL7\nOC,OP1\nBK,OP1,BP,BS45.0\nSS,FP2,AR1,SD9\n")
    assert job.points("east north height role") == {"1": (6, 5, 7, "fixed")}
    assert "line 3: A GPS position" in job.warnings
    assert "line 5: The azimuth is left out" in job.warnings


def test_m5_from_an_office_program():
    padded = m5_point("T12", "", ("Y", 3, "m"), ("X", 4, "m")).replace("|", "| ")
    job = imported("! exported\n" + m5_line("PI1", "2154H", ("Y", 1, "m"), ("X", 2, "m")) + padded)
    assert job.points("east north") == {"2154H": (1, 2), "T12": (3, 4)}
    assert "cannot be read" not in job.warnings


def test_an_azimuth_to_a_backsight_with_no_name_is_doubted_like_any_other():
    text = "MO,UN1,AU0\nOC,OPA,N 5,E 6,EL7\nBK,OPA,BPM,BS45.0000,BC0.0000\nBD,OPA,FPM,AR0\nSS,OPA,FPC,AR9,ZE90,SD9\n"
    assert "arbitrary" in imported(text).warnings
    assert "arbitrary" in imported(text.replace("PM,", "P,")).warnings
