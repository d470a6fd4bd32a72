import math

import pytest
from importing import imported

from traverse_adjustment.plugin.survey.options import DistanceUnit

STATION = "110001+0000000A 84..10+00100000 85..10+00200000 86..10+00050000 88..10+00001500\n"


@pytest.mark.parametrize(
    ("word", "degrees"),
    [("21.322+05000000", 45), ("21.323+04550000", 45.5), ("21.324+04530360", 45.51), ("21.325+08000000", 45)],
)
def test_angle_units(word, degrees):
    assert imported(f"{STATION}110002+0000000B {word}").rows("direction") == [(degrees,)]


@pytest.mark.parametrize(("flag", "metres"), [("0", 100), (".", 100), ("1", 30.48), ("6", 10), ("7", 3.048), ("8", 1)])
def test_length_units(flag, metres):
    assert imported(f"{STATION}110002+0000000B 31..0{flag}+00100000").rows("slope_dist") == [(metres,)]


def test_the_user_says_which_foot():
    job = imported("110002+0000000B 31..01+03937000", distance_unit=DistanceUnit.US_FEET)
    assert job.rows("slope_dist") == [(1200,)]


def test_station_by_words_and_by_code_block():
    job = imported(
        f"{STATION}110002+00000070 21.322+10000000 87..10+00001300\n"
        "410003+00000021 42....+00000070 43....+00001610\n"
        "110004+0000000A 21.322+00000000\n"
        "410005+0000TREE 42....+00000099\n"
    )
    assert job.rows("from_id to_id hi ht setup src_line") == [("A", "70", 1.5, 1.3, 1, 2), ("70", "A", 1.61, 1.3, 2, 4)]
    assert job.points("east north height role") == {"A": (100, 200, 50, "fixed")}


@pytest.mark.parametrize(
    ("order", "codes"),
    [("1 T 2 3 F 4 S 5", ["", "TREE OAK", "TREE OAK", "7", ""]), ("S 1 T 2 3 F", ["TREE OAK", "", "7"])],
)
def test_code_blocks_before_or_after_their_readings(order, codes):
    blocks = {
        "T": "410002+0000TREE 42....+00000OAK 43....+00000000",
        "F": "410003+00000007",
        "S": "410004+00000021 42....+00000070 43....+00001610",
    }
    lines = [blocks.get(each, f"110001+0000000{each} 21.322+10000000") for each in order.split()]
    job = imported(STATION + "\n".join(lines))
    assert [row.code for row in job.book.rows] == codes
    assert ("the reading before it" if order.endswith("F") else "the readings after it") in job.log
    assert "word 41" not in imported(f"{STATION}{blocks['S']}\n110001+00000001 21.322+10000000").log


def test_a_free_station_is_not_control_and_a_measured_point_does_not_replace_a_keyed_one():
    job = imported(
        "110001+0000000K 81..10+00010000 82..10+00020000\n"
        "110002+0000000S 84..40+00001000 85..40+00002000 88..10+00001500\n"
        "110003+0000000K 21.322+03000000 31..00+00020000 81..00+00010004 82..00+00020003\n"
        "110004+0000000D 21.322+04000000 31..00+00020000\n"
        "110005+0000000D 81..00+00012000 82..00+00018000\n"
    )
    assert job.points("east north role") == {"K": (10, 20, "fixed"), "S": (1, 2, "free")}


def test_values_that_the_instrument_derived_do_not_count_twice():
    job = imported(
        f"{STATION}110002+0000000B 22.322+09000000 31..00+00010000 32..00+00009877 33..00+00001564\n"
        "110003+0000000C 21.322+00000000 32..00+00009877 33..00-00001564\n"
    )
    assert job.rows("slope_dist distance dh") == [(10, None, None), (None, 9.877, -1.564)]


def test_a_distance_of_zero_takes_the_dummy_zenith_with_it():
    job = imported(
        f"{STATION}110002+0000000B 21.322+05000000 22.322+10000000 31..00+00000000 81..00+00000000 82..00+00000000"
    )
    assert job.rows("direction zenith slope_dist") == [(45, None, None)]
    assert "line 2" in job.warnings
    assert list(job.book.points) == ["A"]


@pytest.mark.parametrize(
    "words", ["21.322+050", "21.322+05x00000", "21.324+04561000", "21.329+05000000", "31..00-00001000"]
)
def test_a_damaged_record_is_kept_but_not_enabled(words):
    job = imported(f"{STATION}110002+0000000B 22.322+10000000 {words}\n110003+0000000C 21.322+00000000\n")
    assert job.rows("to_id enabled") == [("B", False), ("C", True)]
    assert "line 2" in job.warnings


def test_made_up_ids_avoid_the_files_own():
    job = imported("110001+0000STN1 21.322+00000000\n110002+         21.322+10000000\n110003+00000PT1 21.322+20000000")
    assert job.rows("from_id to_id") == [("STN2", "STN1"), ("STN2", "PT2"), ("STN2", "PT1")]
    assert "station" in job.warnings


def test_ids_with_blanks_and_blocks_without_line_breaks():
    job = imported(f"{STATION.strip()} 110002+0000BM 7 21.322+05000000 110003+0000000C 21.322+10000000 ")
    assert job.rows("from_id to_id direction") == [("A", "BM 7", 45), ("A", "C", 90)]


def test_an_unknown_word_is_reported():
    assert '"WI 61" is not read' in imported(f"{STATION}110002+0000000B 21.322+05000000 61..00+00000100").warnings


def staff(point, index, reading, distance=20):
    return f"110001+{point:0>8} 32...8+{distance * 100_000:08d} {index}.08+{round(reading * 1e5):08d}\n"


def test_levelling_in_alternating_order_with_second_readings_and_an_intermediate_sight():
    job = imported(
        "410001+?......4\n110002+000000R1 83..18+10000000\n"
        + staff("R1", 331, 1.5)
        + staff("1", 332, 1.0, 30)
        + staff("1", 336, 1.002, 30)
        + staff("R1", 335, 1.5)
        + staff("K", 333, 2.0, 5)
        + staff("R2", 332, 1.7)
        + staff("1", 331, 1.2)
        + staff("1", 335, 1.2)
        + staff("R2", 336, 1.7)
    )
    assert job.rows("from_id to_id dh length") == [("R1", "K", -0.5, 25), ("R1", "1", 0.499, 50), ("1", "R2", -0.5, 40)]
    assert job.points("height role_h") == {"R1": (100, "fixed")}


def test_a_staff_reading_with_no_partner_is_reported():
    job = imported(staff("R1", 331, 1.5) + staff("1", 332, 1.0) + staff("1", 331, 1.2))
    assert len(job.book.rows) == 1
    assert "line 3: The staff reading lacks" in job.warnings


@pytest.mark.parametrize("empty", ["00000000", "0000----", "        "])
def test_a_feature_code_2_starts_no_station(empty):
    job = imported(f"{STATION}410002+00000002 42....+{empty} 43....+{empty} \n110003+0000000B 21.322+05000000")
    assert job.rows("from_id hi") == [("A", 1.5)]


def coded(height, flag):
    return (
        f"410001+00000002 42....+0000000A 43....+{height:0>8}\n110002+0000000B 21.322+05000000 31..0{flag}+00050000\n"
    )


@pytest.mark.parametrize(
    ("height", "flag", "metres", "is_clear"),
    [
        ("1538", 0, 1.538, True),
        ("15380", 6, 1.538, True),
        ("154", 0, 1.54, True),
        ("5250", 1, 1.6002, True),
        ("525", 1, 1.6002, True),
        ("175", 0, 1.75, False),
        ("235", 0, 0.235, False),
        ("1500", 1, 0.4572, False),
    ],
)
def test_the_unit_of_word_43_is_chosen_from_its_numbers(height, flag, metres, is_clear):
    job = imported(coded(height, flag))
    assert job.rows("hi") == [(metres,)]
    assert "CODE_HEIGHT_UNIT" in (job.log if is_clear else job.warnings)
    assert ("Word 43" in job.warnings) != is_clear


def test_word_43_with_a_decimal_point_is_in_the_files_unit():
    assert imported(coded("5.25", 1)).rows("hi") == [(1.6002,)]


def test_the_user_overrides_the_unit_of_word_43(run, tmp_path):
    (tmp_path / "job.gsi").write_text(coded("175", 0))
    result = run("importfieldbook", FILE=str(tmp_path / "job.gsi"), CODE_HEIGHT_UNIT=1)
    assert [row["hi"] for row in result.rows("OBSERVATIONS")] == pytest.approx([0.175])


@pytest.mark.parametrize(
    "blocks",
    [
        "110002+B 21.322+5000000 31..00+12345\n110003+C 21.322+0 31..00+800",
        "*110002+000000000000000B 21.322+05000000 31..00+0000000000012345 51....+0000+000 71....+\n"
        "*110003+C 21.322+0000000000000000 31..00+0000000000000800 71....+TREE",
        "110002+0000000B 21.322+05000000 31..00+0012345\n110003+0000000C 21.322+00000000 31..00+0000800",
    ],
)
def test_short_words_are_read(blocks):
    job = imported(STATION + blocks)
    assert job.rows("to_id direction slope_dist enabled") == [("B", 45, 12.345, True), ("C", 0, 0.8, True)]
    assert not job.warnings


def test_one_short_number_among_padded_ones_is_read_with_a_warning():
    job = imported(f"{STATION}110002+0000000B 31..00+0012345 21.322+05000000")
    assert job.rows("slope_dist enabled") == [(12.345, True)]
    assert "line 2: A word has an unusual number of digits" in job.warnings


def test_a_long_word_that_is_cut_to_the_short_width_is_damaged():
    job = imported("*110002+000000000000000B 21.322+0000000005000000 31..00+00000000")
    assert job.rows("enabled") == [(False,)]


def shot(name, gon, zenith=100.0, slope=50.0):
    angles = f"21.322+{round(gon * 1e5):08d} 22.322+{round(zenith * 1e5):08d}"
    return f"110001+{name:0>8} {angles} 31..00+{round(slope * 1e3):08d}\n"


def test_a_stored_mean_and_a_reduced_copy_are_no_readings():
    faces = STATION + shot("B", 10, 99) + shot("B", 210.002, 301.004)
    assert len(imported(faces + shot("B", 10.001, 98.998)).book.rows) == 2
    assert len(imported(faces + shot("B", 10.0001, 99)).book.rows) == 3
    assert len(imported(STATION + shot("B", 10) + "110003+0000000B 21.322+01000000 32..00+00050000").book.rows) == 1


@pytest.mark.parametrize("mode", "40")
def test_a_resections_readings_come_before_its_station(mode):
    known = {"K": (130, 240), "L": (170, 210)}

    def shots(east, north, zero):
        return "".join(
            shot(
                name,
                (math.atan2(e - east, n - north) / math.pi * 200 - zero) % 400,
                100,
                math.hypot(e - east, n - north),
            )
            for name, (e, n) in known.items()
        )

    job = imported(
        "".join(f"110001+{name:0>8} 81..10+{e * 1000:08d} 82..10+{n * 1000:08d}\n" for name, (e, n) in known.items())
        + STATION
        + shots(100, 200, 0)
        + shots(150, 180, 77)
        + f"110009+0000000R 84..{mode}0+00150000 85..{mode}0+00180000 86..{mode}0+00050000 88..10+00001620\n"
        + shot("D", 5)
    )
    assert job.rows("from_id to_id hi")[:4] == [("A", "K", 1.5), ("A", "L", 1.5), ("R", "K", 1.62), ("R", "L", 1.62)]
    assert job.book.rows[-1].from_id == "R"
    assert job.points("role role_h")["R"] == ("free", "free")


def test_a_resection_on_points_that_the_file_lacks():
    detail, result = shot("D", 0).rstrip(), " 81..00+00100000 82..00+00250000 83..00+00051500\n"
    resection = shot("K", 10) + shot("L", 120) + "110009+0000000R 84..40+00150000 85..40+00180000 88..10+00001620\n"
    assert imported(STATION + detail + result + resection).rows("from_id to_id") == [("A", "D"), ("R", "K"), ("R", "L")]
    assert "its readings cannot be told" in imported(STATION + detail + "\n" + resection).warnings


@pytest.mark.parametrize(("word", "warns"), [("25.342+07000000 ", False), ("", True)])
def test_the_shots_after_a_stationing_are_tied_to_its_target(word, warns):
    job = imported(
        "110001+0000000K 81..10+00150000 82..10+00200000\n"
        + shot("K", 30)
        + STATION.replace("84.", word + "84.")
        + shot("D", 5)
    )
    assert job.rows("from_id to_id direction setup") == [("A", "K", 27, 1), ("A", "K", 90, 2), ("A", "D", 4.5, 2)]
    assert ("read azimuths" in job.warnings) == warns


def test_an_unusual_blank_in_an_id_does_not_end_its_word():
    assert imported(f"{STATION}110002+00000B\xa07 21.322+05000000").rows("to_id direction") == [("B\xa07", 45)]
