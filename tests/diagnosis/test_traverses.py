"""The FINDINGS of classical traverses, for mistakes put into an error-free one."""

from dataclasses import FrozenInstanceError

import pytest
from tables import CONTROL, SIGHTINGS, TRUTH, as_text, survey_of

from traverse_adjustment.plugin.adjust.traverse.adjustment import adjust_traverses
from traverse_adjustment.plugin.adjust.traverse.traverse import TraverseMethod
from traverse_adjustment.plugin.survey.log import Log

BOOK, KNOWN = as_text(SIGHTINGS), as_text(CONTROL)


@pytest.fixture
def faults(run):
    def of(book):
        rows = run("adjusttraverses", OBSERVATIONS=book, CONTROL=KNOWN).rows("FINDINGS")
        return [row for row in rows if row["severity"] == "fault"]

    return of


def test_sound_work_has_no_fault(faults):
    assert faults(BOOK) == []


def test_a_wrong_distance_has_its_row_size_and_place(faults):
    row, *rivals = faults(BOOK.replace("80.25", "81.25"))
    assert all(rival["rival_of"] == 1 and rival["cause"] != "distance" for rival in rivals)
    assert (row["cause"], row["id"], row["to_id"], row["row"], row["source"]) == (
        "distance",
        "007",
        "7",
        3,
        "3:distance",
    )
    assert (row["size"], row["unit"]) == (pytest.approx(1000, abs=1), "mm")
    assert list(row["xyz"][0][:2]) == pytest.approx([470_040.125, 5_040_120.5], abs=0.5)


def test_a_parallel_leg_is_a_rival(faults):
    rows = faults(BOOK.replace("120.5", "119.5"))
    rows = [row for row in rows if row["cause"] == "distance"]
    assert {(row["id"], row["to_id"], row["row"]) for row in rows} == {("A", "007", 2), ("7", "B", 4)}
    assert [row["rival_of"] for row in rows] == [None, 1]
    assert [row["size"] for row in rows] == pytest.approx([-1000, -1000], abs=1)


def test_a_wrong_angle_is_placed_at_its_station(faults):
    (row,) = faults(BOOK.replace("7,270-00-00", "7,270-30-00"))
    assert (row["cause"], row["id"], row["row"], row["source"]) == ("angle", "007", 3, "3:angle")
    assert row["size"] == pytest.approx(1800)
    assert list(row["xyz"][0][:2]) == pytest.approx(TRUTH["007"], abs=1)


def test_two_wrong_distances_are_not_put_down_to_one(faults):
    first = faults(BOOK.replace("80.25", "83.25").replace("120.5", "122.5"))[0]
    assert (first["cause"], first["size"]) == ("several", None)


def test_angles_turned_the_other_way(faults):
    mirrored = BOOK.replace(",90-", ",x-").replace(",270-", ",90-").replace(",x-", ",270-")
    assert faults(mirrored)[0]["cause"] == "anticlockwise"


def test_an_open_traverse_is_unchecked(faults):
    assert [(row["cause"], row["id"]) for row in faults(as_text(SIGHTINGS[:3]))] == [("unchecked", "A")]


def test_an_adjusted_traverse_cannot_be_changed():
    (traverse,) = adjust_traverses(survey_of(BOOK, KNOWN), TraverseMethod(), Log()).traverses
    with pytest.raises(FrozenInstanceError):
        traverse.set_aside = True


def test_azimuths_that_disagree_can_be_left_out_by_their_source(run, faults):
    book = "from,to,azimuth,distance\nA,007,0-00-00,120.5\n007,7,90-00-00,80.25\n7,B,0-00-00,100\n7,007,272-00-00,\n"
    (row,) = faults(book)
    assert (row["cause"], row["id"], row["to_id"]) == ("angle", "7", "007")
    assert row["source"] == "5:azimuth"
    assert run("adjusttraverses", OBSERVATIONS=book, CONTROL=KNOWN, EXCLUDE=row["source"]).rows("TRAVERSES")[0]["ok"]
