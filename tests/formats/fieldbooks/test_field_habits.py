"""What instruments and their crews write in practice, rebuilt small with invented numbers."""

import math

import pytest
from importing import imported
from rawfiles import m5_line

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook

RW5 = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0\n"
NIKON = "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\nST,A,,B,,1.5,0,0\n"


def block(name, *words):
    return f"110001+{name:0>8} " + " ".join(f"{head}{round(value):+09d}" for head, value in words) + "\n"


@pytest.mark.parametrize(
    ("kind", "east", "north"), [("Tv", 0, 20.3), ("Th", 0, 19.7), ("Tl", 0.3, 20), ("Tr", -0.3, 20)]
)
def test_an_m5_eccentricity_moves_the_next_reading_only(kind, east, north):
    def shot(name):
        return m5_line("PI1", name.rjust(27), ("SD", 20, "m"), ("Hz", 0, "deg"), ("V1", 90, "deg"))

    station = m5_line("PI1", "S".rjust(15) + "A".rjust(12))
    job = imported(station + m5_line("PI1", "1".rjust(27), (kind, 0.3, "m")) + shot("1") + shot("2"))
    expected = math.degrees(math.atan2(east, north)) % 360, math.hypot(east, north)
    assert job.rows("direction slope_dist") == [expected, (0, 20)]
    assert f"offset ({kind})" in job.warnings and "not read" not in job.warnings


@pytest.mark.parametrize(
    ("circle", "rows"), [("215.1000", [("1", 50), ("B", 40)]), ("40.0000", [("B", 40), ("1", 50)])]
)
def test_an_rw5_backsight_check_replaces_a_circle_reading_left_from_the_last_setup(circle, rows):
    job = imported(
        f"{RW5}OC,OPA\nBK,OPA,BPB,BS40.0000,BC{circle}\nSS,OPA,FP1,AR50,ZE90,SD20\n--DT03-05-2024\n"
        "--Backsight Check: PT B\n--Calculated: AR40°00'00\", HD80.000\n--Measured: AR40°00'00\", HD80.000\n"
    )
    assert job.rows("to_id direction") == rows
    assert ("contradicts the circle reading" in job.warnings) == (circle != "40.0000")


def test_an_rw5_backsight_height_counts_from_the_stations_own_record():
    job = imported(
        f"{RW5}SP,PNA,N 500.5,E 700.5,EL10\nOC,OPK,N 400.5,E 700.5,EL9\nSS,OPK,FPA,AR0,ZE90,SD100\n"
        "OC,OPA,N 0,E 0,EL10.4\nLS,HI1.5,HR1.5\nBK,OPA,BPK,BS0,BC0\nBD,OPA,FPK,AR0,ZE90,SD100\n"
        "--Measured: AR0°00'00\", HD100.000, Z10.400\n"
    )
    assert "1 of 1 stored horizontal" in job.log


@pytest.mark.parametrize(("station", "warned"), [("", True), ("410001+00000002 42....+0000000A\n", False)])
def test_gsi_codes_of_an_offices_own_may_hide_setups(station, warned):
    shots = [block(name, ("21.323", 1e6), ("22.323", 9e6), ("31..00", 2e4)) for name in "12"]
    assert ("taken as one setup" in imported(station + "410001+0000ST17\n".join(shots)).warnings) == warned


def level_line(*stops):
    text = "410001+?......1\n" + block(stops[0][0], ("83..16", 0))
    for (back, start), (fore, end) in zip(stops, stops[1:]):
        text += block(back, ("32...6", 25e4), ("331.06", 2e4))
        text += block(fore, ("32...6", 25e4), ("332.06", (2 - end + start) * 1e4))
    return text


def test_turning_points_that_each_agree_with_another_line_are_not_joined():
    heights = [(0.1, 0.2, 0.3, 0.4), (0.5, 0.6, 0.7, 0.8), (0.9, 1.0, 1.1, 1.2), (0.102, 0.602, 1.102, 0.05)]
    job = imported("".join(level_line(("A", 0), *zip("1234", line), ("B", 0.5)) for line in heights))
    assert len({row.to_id for row in job.book.rows}) == 17


def test_a_starnet_shot_to_the_backsight_keeps_its_distance():
    job = imported(".2D\n.ORDER AtFromTo\nC A 0 0 ! !\nM A-B-B 0-00-00 80.0\nM A-B-C 40-00-00 20.0\n")
    assert job.rows("to_id angle distance enabled") == [("B", None, 80, True), ("C", 40, 20, True)]


@pytest.mark.parametrize("misread", ["slope_dist", "zenith"])
def test_nikon_means_show_a_reader_that_misreads_the_faces(misread, monkeypatch):
    text = NIKON + "".join(
        f"{kind},C,1.5,50.002,{angles},08:00:05\n"
        for kind, angles in (("F1", "10,89"), ("F2", "190,271"), ("SS", "10,89"))
    )
    assert "1 of 1 stored means agree" in imported(text).log
    sound = FieldBook.sight

    def broken(book, target, **measured):
        value = measured[misread]
        sound(book, target, **{**measured, misread: value + (-0.01 if math.pi < value < math.tau else 0.01)})

    monkeypatch.setattr(FieldBook, "sight", broken)
    size = "0.010" if misread == "slope_dist" else "0.500"
    assert f"The stored result for C differs from the readings by {size} m" in imported(text).warnings


@pytest.mark.parametrize(("zenith", "warning"), [("89.0018", ""), ("89.1000", "by 0.015 m")])
def test_a_means_zenith_on_a_short_sight_is_judged_by_what_it_moves(zenith, warning):
    faces = "F1,C,1.5,5,10,89,08:00:00\nF2,C,1.5,5,190,271,08:00:05\n"
    warnings = imported(f"{NIKON}{faces}SS,C,1.5,5,10,{zenith},08:00:05\n").warnings
    assert warning in warnings and ("differs" in warnings) == bool(warning)


@pytest.mark.parametrize(("unit", "size"), [(0, 1), (1, 0.3048)])
def test_a_gsi_word_with_no_flags_has_the_unit_of_the_one_before(unit, size):
    job = imported(f"110001+0000000A 84..1{unit}+00100000 85..1{unit}+00200000 86..+00030000 88..1{unit}+00001500\n")
    assert job.points("east north height") == {"A": (100 * size, 200 * size, 30 * size)}


def test_gsi_words_with_a_decimal_added_to_seconds_and_millimetres():
    job = imported(
        "*110001+0000000000000001 21.324+00000000123036.90 22.324+00000000900000.00 31..00+000000000025340.6\n"
    )
    assert job.rows("direction zenith slope_dist enabled") == [(12.51025, 90, 25.3406, True)]
    assert "too long by its decimal point" in job.warnings


def test_an_rw5_of_satellite_vectors_is_known_as_such():
    point = "GPS,PN1,LA45.1,LN-66.1,EL9\n--GS,PN1,N 500,E 700,EL30\nG0,03/05/2024 08:00:00,Base ID read at rover: 1\n"
    job = imported(RW5 + (point + "G1,BP0,PN1,DX1,DY2,DZ3\nG2,VX1,VY1,VZ1\nG3,XY0,XZ0,YZ0\n" * 2) * 5)
    assert "set GNSS to vectors" in job.warnings and "holds no observations" in job.warnings


def test_a_station_with_a_digit_too_many_is_blamed_for_its_whole_setup():
    text = block("A", ("84..10", 1234560), ("85..10", 6543210), ("86..10", 0))
    for name, east, north in (("1", 0, 20), ("2", 30, 0), ("3", 0, -40), ("4", -25, 0)):
        reading = ("21.323", math.degrees(math.atan2(east, north)) % 360 * 1e5), ("22.323", 9e6)
        stored = ("81..00", 123456 + east * 1e3), ("82..00", 654321 + north * 1e3)
        text += block(name, *reading, ("31..00", abs(east + north) * 1e3), *stored)
    warnings = imported(text).warnings
    assert "check the station's name and coordinates" in warnings and "may be missing" not in warnings
