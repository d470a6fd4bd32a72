"""Resections, stored means and names in SDR, RW5, Nikon RAW and GTS-7."""

import random

import pytest
from fuzzing import check_survives, mutated
from importing import imported

SDR = "00NMSDR33 V04-04.02     05-Mar-24 08:00 113111\n"
RW5 = "MO,AD0,UN1,SF0.9996,AU0\nSP,PNA,N 100,E 200,EL10\nSP,PNB,N 300,E 200,EL10\n"
NIKON = "CO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\nMP,A,,100,200,10,\nMP,B,,300,200,10,\n"


def sdr(head, *fields):
    ids = 2 if head[:2] in ("07", "09", "11", "13") else 1
    return head + "".join(str(f).rjust(16) if n < ids else str(f).ljust(16) for n, f in enumerate(fields)) + "\n"


SDR_KNOWN = SDR + sdr("08KI", "A", 100, 200, 10) + sdr("08KI", "B", 300, 200, 10)
RESECTIONS = {
    "Spectra SDR": SDR_KNOWN
    + "03NM1.3\n13NMStart of Resection\n"
    + sdr("13F1", 0, "A", 141.421, 90.0, 0.0)
    + sdr("13F1", 0, "B", 141.421, 90.0, 90.0)
    + sdr("08KI", "R", 200, 300, 9.8)
    + sdr("02KI", "R", 200, 300, 9.8, 1.5)
    + sdr("07KI", "R", "A", 225, 225)
    + sdr("09F1", "R", "D", 10, 90, 180),
    "Carlson RW5": RW5 + "LS,HI1.1,HR2\nSP,PNR,N 200,E 300,EL9.8,--\n--Resection:HI1.500,PNR,N 200,E 300,EL9.8,--\n"
    "--Points Used:A,B\n--Reading 1(D):FPA,AR0.0000,ZE90.0000,SD141.421--pin, old,HR1.300\n--Used XY: Yes\n"
    "--Reading 2(D):FPB,AR90.0000,ZE90.0000,SD141.421--,HR1.300\nOC,OPR,N 200,E 300,EL9.8,--\nLS,HI1.5,HR1.3\n"
    "BK,OPR,BPA,BS225.0000,BC225.0000\nSS,OPR,FPD,AR180.0000,ZE90.0000,SD10\n",
    "Nikon RAW": NIKON + "CO,Start of Resection\nF1,A,1.3,141.421,0,90,08:00:00\nF1,B,1.3,141.421,90,90,08:01:00\n"
    "MP,R,,200,300,9.8,\nST,R,,A,,1.5,225,225\nSS,D,1.3,10,180,90,08:02:00,\n",
    "GTS-7": "UNITS   M,D\nRES_OBS A,1.3,1\nSD      0,90,141.421\nXYZ     200,100,10\nRES_OBS B,1.3,1\n"
    "SD      90,90,141.421\nXYZ     200,300,10\nSTN     R,1.5,\nXYZ     300,200,9.8\nBKB     A,225,225\n"
    "SS      D,1.3,\nSD      180,90,10\n",
}


@pytest.mark.parametrize("text", RESECTIONS.values(), ids=RESECTIONS)
def test_a_resections_readings_are_imported_and_its_station_is_free(text):
    job = imported(text)
    assert job.rows("from_id to_id direction setup") == [
        ("R", "A", 0, 1),
        ("R", "B", 90, 1),
        ("R", "A", 225, 2),
        ("R", "D", 180, 2),
    ]
    assert job.rows("slope_dist hi ht")[:2] == [(141.421, 1.5, 1.3)] * 2
    assert job.points("role role_h") == {"A": ("fixed", "fixed"), "B": ("fixed", "fixed"), "R": ("free", "free")}
    assert "no coordinates" not in job.warnings


def test_an_attempt_at_a_resection_that_was_begun_again_is_not_enabled():
    start = "13NMStart of Resection\n"
    job = imported(RESECTIONS["Spectra SDR"].replace(start, start + sdr("13F1", 0, "B", 9, 90, 0) + start))
    assert job.rows("to_id enabled")[:3] == [("B", False), ("A", True), ("B", True)]
    assert "line 6: The resection was begun again" in job.warnings


def test_a_resection_from_points_of_another_job_stays_held_and_asks_for_them():
    job = imported(RESECTIONS["Carlson RW5"].replace("SP,PNB,N 300,E 200,EL10\n", ""))
    assert "resected from points that have no coordinates here: B." in job.warnings
    assert job.points("role")["R"] == ("fixed",)


def test_a_station_that_stays_held_keeps_the_collectors_orientation():
    job = imported(RESECTIONS["Carlson RW5"].replace("SP,PNA,N 100,E 200,EL10\n", ""))
    assert job.rows("to_id azimuth") == [("A", None), ("B", None), ("A", 225), ("D", None)]


@pytest.mark.parametrize("text", RESECTIONS.values(), ids=RESECTIONS)
def test_damaged_resections_do_no_harm(text):
    rng, chosen = random.Random(3), imported(text).format
    for _ in range(60):
        check_survives(mutated(text, rng), chosen)


def test_a_resected_station_is_let_go_if_its_targets_are_stored_later():
    point = "SP,PNB,N 300,E 200,EL10\n"
    job = imported(RESECTIONS["Carlson RW5"].replace(point, "") + point)
    assert job.points("role")["R"] == ("free",) and "no coordinates" not in job.warnings


@pytest.mark.parametrize(
    ("shot", "rows"),
    [
        ("SS,C,1.5,50.002,10.0003,89.0000,08:00:05,pin", 2),
        ("SS,C,1.5,50.002,10.0003,89.0000,08:00:09,pin", 2),
        ("SS,C,1.5,50.002,10.0005,89.0000,08:00:09,pin", 3),
    ],
)
def test_nikon_mean_is_told_by_its_time_or_its_value(shot, rows):
    faces = "F1,C,1.5,50.001,10.0000,89.0002,08:00:00\nF2,C,1.5,50.003,190.0006,271.0002,08:00:05\n"
    job = imported(f"{NIKON}ST,A,,B,,1.5,0,0\n{faces}{shot}")
    assert sum(row.to_id == "C" for row in job.book.rows) == rows
    assert len(job.book.stored.means) == 3 - rows and job.book.rows[-1].code == "pin"


def test_nikon_faces_that_agree_with_their_mean_are_oriented_although_the_backsight_shot_was_not():
    job = imported(
        f"{NIKON}ST,A,,B,,1.5,0,0\nF1,B,1.5,200,13,90,07:59:00\nF1,C,1.5,50,10,89,08:00:00\n"
        "F2,C,1.5,50,190,271,08:00:00\nSS,C,1.5,50,10,89,08:00:00,\n"
    )
    assert job.rows("to_id direction setup") == [("B", 13, 1), ("B", 0, 2), ("C", 10, 2), ("C", 190, 2)]


def test_nikon_readings_that_count_from_the_backsight():
    job = imported(f"CO,HA Raw data: HA zero to BS\n{NIKON}ST,B,,A,,1.5,180,180\nSS,C,1.5,50,10,89,,\n")
    assert job.rows("to_id direction") == [("A", 0), ("C", 10)]


@pytest.mark.parametrize("mark", ["", "--"])
def test_rw5_means_of_a_set_are_compared_and_make_no_rows(mark):
    job = imported(
        f"{RW5}OC,OPA\nLS,HI1.5,HR1.5\nBK,OPA,BPB,BS0,BC0\nBD,OPA,FPB,AR0,ZE90,SD200.08\nFD,OPA,FPC,AR10,ZE89,SD50\n"
        f"FR,OPA,FPC,AR190,ZE271,SD50\nBR,OPA,FPB,AR180,ZE270,SD200.08\n{mark}SS,OPA,FPB,AR0,ZE90,SD200.08\n"
        f"{mark}TR,OPA,FPC,AR10,ZE89,SD50\nSS,OPA,FPC,AR10.0002,ZE89,SD50.001\n"
    )
    assert job.rows("to_id") == [(name,) for name in "BCCBC"]
    assert [mean.name for mean in job.book.stored.means] == ["B", "C"] and job.book.grid_scale == 0.9996


def test_rw5_shot_to_the_backsight_after_setting_up_is_a_reading():
    job = imported(
        f"{RW5}OC,OPA\nLS,HI1.5,HR1\nBK,OPA,BPB,BS0,BC0\nBD,OPA,FPB,AR0,ZE90,SD200\n--Calculated: AR0°00'00\", HD200\n"
        "--Measured: AR0°00'00\", HD200.000, Z10.500\nSS,OPA,FPB,AR0,ZE90,SD200\n"
    )
    assert len(job.book.rows) == 2
    assert [result[1:] for result in job.book.stored.reduced] == [("B", 200, 0.5)]


def test_rw5_coordinates_that_follow_their_shot_are_not_control():
    job = imported(f"{RW5}OC,OPA\nBK,OPA,BPB,BS0,BC0\nSS,OPA,FPC,AR0,ZE90,SD50\nSP,PNC,N 149.98,E 200,EL10\n")
    assert list(job.book.points) == ["A", "B"] and job.book.stored.positions[-1].name == "C"


def test_sdr_mils():
    job = imported(SDR.replace("113111", "413111") + sdr("09F1", "A", "B", 10, 1600, 3200))
    assert job.rows("zenith direction") == [(90, 180)] and "ANGLE_UNIT" not in job.warnings


def test_sdr_corrected_reading_is_a_measurement_when_the_station_is_occupied_anew():
    job = imported(
        SDR_KNOWN
        + sdr("02TP", "A", 100, 200, 10, 0)
        + sdr("09F1", "A", "B", 200, 90, 0)
        + sdr("11TP", "A", "B", 0, 200, 0)
        + sdr("11IN", "A", "Z", 45, 10, 0)
        + sdr("02TP", "B", 300, 200, 10, 0)
        + sdr("02TP", "A", 100, 200, 10, 0)
        + sdr("09MC", "A", "B", 200.002, 90, 0)
    )
    assert job.rows("to_id slope_dist") == [("B", 200), ("B", 200.002)]
    assert [result[1:] for result in job.book.stored.reduced] == [("B", 200, 0)]


def test_sdr_station_that_was_shot_as_coordinates_is_free_and_keeps_its_tie():
    job = imported(
        SDR_KNOWN
        + sdr("02TP", "A", 100, 200, 10, 1.5)
        + sdr("07TP", "A", "B", 0, 20)
        + sdr("08TP", "C", 100, 250, 12)
        + sdr("02TP", "C", 100, 250, 12, 1.5)
        + sdr("09F1", "C", "D", 10, 90, 0)
    )
    assert job.rows("from_id to_id direction distance dh")[1] == ("A", "C", 110, 50, 2)
    assert job.points("role")["C"] == ("free",)


@pytest.mark.parametrize(
    "text",
    [
        SDR + sdr("02TP", "A", 0, 0, 0, 1) + sdr("07TP", "A", "A", 30, 5) + sdr("09F1", "A", "A", "", 88, 5),
        f"{NIKON}ST,A,,,,1.5,30,5\nF1,,1.5,,5,88,08:00:00\n",
        f"{RW5}OC,OPA\nBK,OPA,BP,BS30,BC5\nBD,OPA,FP,AR5,ZE88\n",
        "UNITS   M,D\nSTN     A,1.5,\nXYZ     0,0,0\nBKB     ,30,5\nSS      C,1,\nSD      10,90,10\n",
    ],
)
def test_an_azimuth_to_a_backsight_with_no_name_of_its_own_is_kept(text):
    assert imported(text).rows("to_id direction azimuth enabled")[0] == ("PT1", 5, 30, True)


def test_a_station_whose_number_stands_in_a_shots_code_is_not_the_shot_of_that_number():
    job = imported(
        "Waiting to receive\nCO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\nST,70,,69,,1.5,0,0\n"
        "SS,1,1.5,80,170,90,,T3\nSS,2,1.5,9,20,90,,wall\nSS,3,1.5,9,30,90,,wall\nST,3,,70,,1.5,0,0\nSS,4,1.5,9,5,90,,\n"
    )
    assert job.rows("to_id")[1:4] == [("1",), ("2",), ("3_shot",)]
    assert "(SAME_POINTS): 1=3" in job.warnings and "not read" not in job.warnings
