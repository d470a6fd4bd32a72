import pytest
from hypothesis import given
from hypothesis import strategies as st
from tables import CONTROL, SIGHTINGS, as_text, survey_of, values_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.exclusions import Exclusions
from traverse_adjustment.plugin.survey.survey import VALUES, Role

TRAVERSE = as_text(SIGHTINGS), as_text(CONTROL)


def test_rows_values_and_control_are_left_out():
    survey = survey_of(*TRAVERSE, exclude="4-5; 2 : Distance, control:O")
    assert (survey.sightings.row.tolist(), values_of(survey, "distance")) == ([2, 3], [None, 80.25])
    assert (survey.left_out.row.tolist(), survey.left_out.distance[0]) == ([2, 4, 5], 120.5)
    assert survey.points.role[survey.points.ids.index("O")] == Role.NEW


def test_what_is_left_out_need_not_be_readable():
    survey = survey_of(TRAVERSE[0].replace("120.5", "smudged"), exclude="2:distance")
    assert values_of(survey, "angle") == [90, 270, 90, 270]


def test_rows_that_are_not_enabled_are_named():
    log = Log()
    survey = survey_of("from,to,distance,enabled\nA,B,5,\nA,C,6,0\nA,D,7,FALSE\nA,E,8,da\n", log=log)
    assert values_of(survey, "distance") == [5, 8]
    assert "not enabled: 3, 4" in log.warnings[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("99", "does not have: 99"),
        ("5:distance", "row 5 has no distance"),
        ("control:Q", "does not exist: Q"),
        ("2:colour", "cannot be read"),
        ("4-2", "cannot be read"),
        ("2-5", "no observations that can be used"),
    ],
)
def test_an_entry_that_leaves_out_nothing_or_everything_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        survey_of(*TRAVERSE, exclude=text)


ROWS = st.integers(-5, 10**6)


@given(st.sets(ROWS), st.sets(st.tuples(ROWS, st.sampled_from(VALUES))), st.sets(st.text('a7,;:"č', min_size=1)))
def test_text_round_trip(rows, values, control):
    exclusions = Exclusions(rows, values, control)
    assert Exclusions.parse(str(exclusions)) == exclusions


def test_a_part_of_a_control_point_is_told_from_an_id_that_ends_alike():
    entries = Exclusions(control={"A:height", "B:1"}, parts={("C:position", "height"), ("D, old", "position")})
    assert Exclusions.parse(str(entries)) == entries
    assert Exclusions.parse("benchmark: T5 : Height").parts == {("T5", "height")}
