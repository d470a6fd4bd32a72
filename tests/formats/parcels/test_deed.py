"""A course is read rightly or left empty, and never skipped."""

import random
from contextlib import suppress

import pytest

from traverse_adjustment.plugin.adjust.options import LinearRule
from traverse_adjustment.plugin.adjust.parcels.closing import close_parcels
from traverse_adjustment.plugin.adjust.tolerances import Limit
from traverse_adjustment.plugin.formats.parcels.deed import MOST_CHARACTERS, read_deed
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import Reading
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.calls import read_calls

LINE = "N 12°30′00″ E|80.00 ft"
READ = {
    "North 12 degrees 30 minutes East, 80 feet": LINE,
    "N12-30-00E 80.00' to a 1/2 inch pin": LINE,
    "N. 12½° E., along Lot 8 and a 40 foot wide lane, eighty feet": LINE,
    "north twelve degrees thirty minutes east seventy-nine and twenty one-hundredths feet": "N 12°30′00″ E|79.20 ft",
    "N 12°30' E (record N 12° E 81 feet), passing at 50 feet a post, in all 80 feet": LINE,
    "N 12°30' E, at 50 feet passing a post, a distance of 80 feet to a pin": LINE,
    "N 12°30' E 50 feet to a post, and on for a total distance of 80 feet to a pin": LINE,
    "N 12°30' E 80 feet to a pin, from which an oak bears S 4° W 11 feet": LINE,
    "N 12°30' E, parallel with and 25 feet westerly of the road, 80 feet": LINE,
    "80 feet N 12°30' E": LINE,
    "due West 2 chains 50 links": "N 90°00′00″ W|165.00 ft",
    "South, along the East line, 3 1/2 rods": "S 0°00′00″ E|57.75 ft",
    "with the wall east 1,204.5 metres": "N 90°00′00″ E|1204.50 m",
    "East 10 feet 6 inches": "N 90°00′00″ E|10.50 ft",
    "along a 45 foot radius curve to the left 30 feet": "L|45.00 ft|30.00 ft",
    "along a curve to the right (R=45', L=30', chord N 5° W 29.45')": "N 5°00′00″ W|R|45.00 ft|30.00 ft|29.45 ft",
    "easterly along a curve concave to the south, having a radius of 45 feet, through a central angle of 20°": (
        "R|45.00 ft|20°00′00″"
    ),
    "along a non-tangent curve to the left whose center bears N 8° E 45 feet, an arc distance of 30 feet": (
        "L|45.00 ft|30.00 ft|N 8°00′00″ E"
    ),
}
NOT_READ = [
    "along the creek",
    "northerly 80 feet",
    "N 12°75' E 80 feet",
    "N 102° E 80 feet",
    "N 12°30' F 80 feet",
    "North 12030 East 80 feet",
    "east 20 south 80 feet",
    "N 12°30' E 80 varas",
    "N 12°30' E 1 280 feet",
    "N 12°30' E 8O.5 feet",
    "N 12°30' E 12,50 feet",
    "N 12°30' E 80 and 7-100 feet",
    "N 12°30' E 14 chaines 5 links",
    "N 12°30' E 14'chains",
    "N 12°30' E 50 feet to a post and continuing 30 feet to a pin",
    "along a non-tangent curve to the left having a radius of 45 feet, 30 feet",
    "along a curve having a radius of 45 feet, an arc of 30 feet",
    "along a curve to the left with a radius of 45 feet, an arc of 30 feet and a chord that bears N 5 F",
]
DEED = (
    "Parcel 2: Commencing at a stone; thence East 9 feet to the point of beginning; thence North 70 feet to the "
    "beginning of a curve to the right having a radius of 30 feet; thence along said curve through a central angle "
    "of 90°; thence with the road the following two courses: (1) S 90° E 20 feet; (2) S 0° E 100 feet; thence West 50 "
    "feet to the point of beginning, containing 4,807 square feet. "
)


def calls_in(text):
    table = read_deed("deed", text, Log()).table
    return ["|".join(filter(None, row)) for row in zip(*table.columns[1:])]


def closure_of(text):
    calls = read_calls(read_deed("deed", text, Log()), Reading(), {}, Log())
    return close_parcels(calls, LinearRule.BY_LENGTH, Limit(0.01), Log())


@pytest.mark.parametrize(("words", "call"), [*READ.items(), *((words, "") for words in NOT_READ)])
def test_a_course(words, call):
    assert calls_in(f"Beginning at a pin; thence {words}; thence East 5 feet.") == [call, "N 90°00′00″ E|5.00 ft"]


@pytest.mark.parametrize(
    "text",
    [
        "Beginning at an elm, and runs west 4 poles to a stake; then north 5 poles to an ash",
        "Beginning at an elm and goes by the wall 4 poles to a stake; thence north 5 poles to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to a pin, S 80° E 5 feet to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to a pin; by the wall 5 feet to an ash",
        "Beginning at an elm; thence by the creek, following its bends; S 80° E 5 feet",
        "Beginning at an elm; thence these two courses: 1. by the wall 4 feet; 2. S 80° E 5 feet",
        "Beginning at an elm which is N 3° W 9 feet from a pin; thence N 1° E 4 feet; S 80° E 5 feet",
        "Beginning at an elm; thence N 1° E 4 feet; thence by the creek; S 80° E",
    ],
)
def test_a_course_with_no_thence_is_not_skipped(text):
    assert len(calls_in(text)) == 2 + text.endswith("E")


def test_ties_lists_announced_curves_and_several_parcels():
    closure = closure_of(DEED + DEED.replace("Parcel 2", "Parcel 3"))
    assert closure.calls.names == ["Parcel 2", "Parcel 3"]
    assert closure.calls.ties["Parcel 3"] == ["thence East 9 feet to the point of beginning"]
    assert abs(closure.misclosure).max() < 1e-9
    assert closure.area == pytest.approx(closure.calls.areas["Parcel 2"].square_metres, abs=0.05)


@pytest.mark.filterwarnings("error")
def test_damaged_text_is_read_or_refused():
    chance, words = random.Random(1), " ".join([DEED, *READ, *NOT_READ]).split()
    for _ in range(300):
        parts = DEED.split()
        for _ in range(chance.randrange(1, 12)):
            at = chance.randrange(len(parts))
            parts[at : at + chance.randrange(2)] = [chance.choice(words)[chance.randrange(2) :]]
        with suppress(InputError):
            closure = closure_of(" ".join(parts))
            assert len(closure.calls.words) == len(closure.unread)


def test_the_limit():
    with pytest.raises(InputError, match="limit"):
        read_deed("deed", " " * (MOST_CHARACTERS + 1), Log())
