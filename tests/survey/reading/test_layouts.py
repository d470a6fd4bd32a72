from dataclasses import replace

import numpy as np
import pytest
from tables import CONTROL, TRUTH, as_text, assert_is_the_traverse, ends_of, survey_of, table_of, values_of

from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.survey import Layout

SHEET = ["O,,", "A,90-00-00,120.5", "007,270-00-00,80.25", "7,90-00-00,100", "B,270-00-00,", "Z,,"]
LEVEL_BOOK = "point,BS,IS,FS,length\nR1,1.500,,,\nS,,1.100,,\nT,1.250,,0.750,60\nR2,,,2.000,40\n"


def drawn(text, lines):
    ends = np.array([[[*end, np.nan] for end in line] for line in lines])
    return replace(table_of(text), ends=ends, has_lines=True)


@pytest.mark.parametrize("ditto", ["", "-", "″"])
def test_an_empty_station_repeats_the_one_above_with_its_setup_and_height(ditto):
    survey = survey_of(f"from,to,direction,setup,hi\nA,B,0°,I,1.5\n{ditto},C,10°,,\nA,B,90°,II,1.6\n")
    assert ends_of(survey) == [(None, "A", "B"), (None, "A", "C"), (None, "A", "B")]
    assert [survey.setup_names[setup] for setup in survey.sightings.setup] == ["I", "I", "II"]
    assert values_of(survey, "hi") == [1.5, 1.5, 1.6]


def test_a_station_is_not_repeated_across_rows_that_a_selection_hides():
    table = table_of("from,to,distance\nA,B,5\n,C,6\nD,E,7\n,F,8\n")
    with pytest.raises(InputError, match=r"line 5 \(F\): the row has no station"):
        survey_of(replace(table.take([0, 1, 3]), partial=True))


def test_a_traverse_sheet():
    survey = survey_of("id,angle,distance\n" + "\n".join(SHEET))
    assert survey.layout is Layout.SHEET
    assert_is_the_traverse(survey)


def test_a_sheet_runs_by_seq():
    rows = [f"{row},{9 + seq}" for seq, row in enumerate(SHEET)]
    survey = survey_of("id,angle,distance,seq\n" + "\n".join(reversed(rows)))
    assert_is_the_traverse(replace(survey, sightings=survey.sightings.take(np.arange(4)[::-1])))


def test_a_sheet_names_each_traverse_once():
    survey = survey_of("traverse,id,distance\nT1,A,5\n,B,\nT2,C,6\n,D,\n")
    assert (ends_of(survey), survey.traverse_names) == ([(None, "A", "B"), (None, "C", "D")], ("T1", "T2"))


@pytest.mark.parametrize("closing", ["", "A,,\n"])
def test_a_loop_closes_with_or_without_its_first_point_repeated(closing):
    survey = survey_of("id,angle,distance\nA,60°,5\nB,60°,5\nC,60°,5\n" + closing)
    assert ends_of(survey) == [("C", "A", "B"), ("A", "B", "C"), ("B", "C", "A")]


@pytest.mark.parametrize("ids", ["", "from_id,to_id,"])
def test_lines_without_ids_snap_to_control_and_to_each_other(ids):
    near = np.add(TRUTH["007"], 0.2)
    lines = [(np.add(TRUTH["A"], 0.3), TRUTH["007"]), (near, TRUTH["7"]), (TRUTH["7"], TRUTH["B"])]
    empty = "," * ids.count(",")
    table = drawn(f"{ids}angle,distance\n{empty},120.5\n{empty}270°,80.25\n{empty}90°,100\n", lines)
    survey = survey_of(table, as_text(CONTROL))
    assert (survey.layout, ends_of(survey)) == (Layout.LINES, [(None, "A", "P1"), ("A", "P1", "P2"), ("P1", "P2", "B")])


def test_a_level_book():
    survey = survey_of(LEVEL_BOOK + "Sum,2.750,,2.750,100\n")
    assert survey.layout is Layout.LEVEL_BOOK
    assert ends_of(survey) == [(None, "R1", "S"), (None, "R1", "T"), (None, "T", "R2")]
    assert (values_of(survey, "dh"), values_of(survey, "length")) == ([0.4, 0.75, -0.75], [None, 60, 40])


def test_a_level_book_with_a_row_for_each_reading_in_millimetres():
    survey = survey_of("Tačka;Nazad [mm];Napred [mm]\nR1;1500;\nT;;750\nT;1250;\nR2;;2000\n")
    assert values_of(survey, "dh") == [0.75, -0.75]


def test_a_row_for_each_reading_gives_a_setup_the_length_of_both_sights():
    survey = survey_of("id,BS,IS,FS,distance\nR1,1.5,,,31\nS,,1.1,,9\nT,,,0.75,29\nT,1.25,,,22\nR2,,,2,18\n")
    assert values_of(survey, "length") == [9, 60, 40]


def test_staff_readings_in_millimetres_do_not_pass_for_metres():
    with pytest.raises(InputError, match=r'line 2 \(R1\): the backsight "1500" .*\[mm\]'):
        survey_of("id,BS,FS\nR1,1500,\nT,1250,0750\nR1,,2000\n")


@pytest.mark.parametrize("header", ["Direction", "Angle"])
def test_quadrant_bearings_are_azimuths_under_any_header(header):
    survey = survey_of(f"From,To,{header},Length\n1,2,N 45°30' W,100'\n2,3,S10E,50'\n")
    assert (values_of(survey, "azimuth"), values_of(survey, "distance")) == ([314.5, 170], [30.48, 15.24])


def test_leaving_out_an_unreadable_backsight_does_not_drop_the_next_reading_unseen():
    with pytest.raises(InputError, match=r"line 5.*no backsight"):
        survey_of(LEVEL_BOOK.replace("1.250", "1.2x0"), exclude="4")


def test_an_elevation_angle_becomes_a_zenith_angle():
    survey = survey_of("from,to,slope_dist,vertical\nA,B,5,-2-30-00\n")
    assert (values_of(survey, "zenith"), survey.elevation_angles) == ([92.5], True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("from,to,distance\nA,A,5\n", "from a point to itself"),
        ("from,to,distance\nA,,5\n", "no target"),
        ("from,to,distance\n,B,5\n", "no station"),
        ("from,to,angle\nA,B,5°\n", "no backsight"),
        ("from,to,distance\nA,B,0\n", "greater than zero"),
        ("from,to,direction\nA,B,380°\n", "more than a full turn"),
        ("from,to,distance,enabled\nA,B,5,maybe\n", "is not one of"),
        ("id,distance\nA,5\nB,6\n", "no row follows"),
        ("id,distance,seq\nA,5,1\nB,,1\n", "missing or repeated"),
        ("id,backsight,foresight\nA,,1.5\n", "no backsight"),
    ],
)
def test_impossible_rows(text, cause):
    with pytest.raises(InputError, match=cause):
        survey_of(text)


def test_one_message_lists_the_first_fifty_faults_of_all_inputs():
    with pytest.raises(InputError) as refusal:
        survey_of("from,to,distance\n" + "A,B,x\n" * 49, "id,e,n\nA,1,y\nB,2,\nC,z,3\n")
    lines = str(refusal.value).splitlines()
    assert lines[1] == 'observations.csv, line 2 (A to B): the distance "x" is not a number.'
    assert lines[50].startswith("control.csv, line 2 (A)")
    assert lines[51] == "Further faults not listed: 2."
