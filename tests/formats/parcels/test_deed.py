"""A course is read rightly or left empty, and never skipped."""

import math
import random
from contextlib import suppress

import pytest

from traverse_adjustment.plugin.adjust.options import LinearRule
from traverse_adjustment.plugin.adjust.parcels.closing import close_parcels
from traverse_adjustment.plugin.adjust.tolerances import Limit
from traverse_adjustment.plugin.formats.parcels.deed import MOST_CHARACTERS, read_deed
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit, Reading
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
    "N 12°30' E 80 feet and along the north line of Lot 2 to a pin": LINE,
    "N 12°30' E 80 feet (N 13° E 81 feet) to a pin in Elm Street (50 feet wide), corner to Orr": LINE,
    "across Lot 2 so as to include a part of it; 2) N 12°30' E 80 feet": LINE,
    "N 12°30' E to a pin, 80 feet, more or less": LINE,
    "N 12%%d30' E 80 feet": LINE,
    "due West 2 chains 50 links": "N 90°00′00″ W|165.00 ft",
    "South, along the East line, 3 1/2 rods": "S 0°00′00″ E|57.75 ft",
    "with the wall east 1,204.5 metres": "N 90°00′00″ E|1204.50 m",
    "on an arc whose radius is 45 feet, deflecting to the left an arc distance of 30 feet": "L|45.00 ft|30.00 ft",
    "East 10 feet 6 inches": "N 90°00′00″ E|10.50 ft",
    "along a 45 foot radius curve to the left 30 feet": "L|45.00 ft|30.00 ft",
    "along a curve to the right (R=45', L=30', chord N 5° W 29.45')": "N 5°00′00″ W|R|45.00 ft|30.00 ft|29.45 ft",
    "easterly along a curve concave to the south, having a radius of 45 feet, through a central angle of 20°": (
        "R|45.00 ft|20°00′00″"
    ),
    "along a non-tangent curve to the left whose center bears N 8° E 45 feet, an arc distance of 30 feet": (
        "L|45.00 ft|30.00 ft|N 8°00′00″ E"
    ),
    "North twelve (12) degrees, thirty (30) minutes East eighty (80) feet": LINE,
    "N 12°30' E eighty feet (80.00')": LINE,
    "from said point of beginning N 12°30' E 80 feet": LINE,
    "N 12°30' E along a 20 foot drain 80 feet": LINE,
    "East ten (10) feet, six (6) inches": "N 90°00′00″ E|10.50 ft",
    "East ten (10) feet one and one-half (1 1/2) inches": "N 90°00′00″ E|10.125 ft",
    "East 10'-6\" to a pin": "N 90°00′00″ E|10.50 ft",
    "East 10 ft. 6 in. to a pin": "N 90°00′00″ E|10.50 ft",
    "East 10 feet to a pin 6 inches high": "N 90°00′00″ E|10.00 ft",
    "along a curve to the left (the center of which bears N 8° E) having a radius of 45 feet, 30 feet": (
        "L|45.00 ft|30.00 ft|N 8°00′00″ E"
    ),
    "N 12°30' E 80 feet (N 13° E 82 feet by deed (Vol. 3)) to a pin": LINE,
    "N 12°30' E 80 feet along the golf links": LINE,
    "N 12°30' E, crossing the creek, 80 feet to a pin": LINE,
    "N 12°30' E along a wall 4 feet high, 80 feet": LINE,
    "N 12°30' E 80 feet to a pin in land deeded to Ames, and by the same deeded to Orr": LINE,
    "N 12°30' E 80 feet to a lane running along the creek to the mill": LINE,
    "along Elm Street, West, 80 feet": "N 90°00′00″ W|80.00 ft",
    "north and parallel with the east line 80 feet": "N 0°00′00″ E|80.00 ft",
}
NOT_READ = [
    "along Elm Street West, 80 feet",
    "along the south line of Range 5 West 80 feet",
    "West Street 80 feet",
    "N 12°30' E to a point in a creek 10 feet across",
    "N 12°30' E to a point 80 feet, more or less, north of the road",
    "N 12°30' E along said land two chains fifty links",
    "N.E. 80 feet",
    "a little north of west 80 feet",
    "along Lot No 5 East, 80 feet",
    "reversing the course N 12°30' E 80 feet",
    "up the creek to a stone and N 12°30' E 80 feet to a pin",
    "N 12°30.15 E 80 feet",
    "N 12°3 0' E 80 feet",
    "N 12°30' E 2 chains 50 to a pin",
    "N 12°30' E twice 40 feet",
    "N 12°30' E, passing a pin at 50 feet, and continuing 30 feet",
    "N 12°30' E 50 feet to a pin, 30 feet farther to the road",
    "N 12°30' E to an oak 3 feet in diameter",
    "N 12°30' E to a pin at elevation 512.3 feet",
    "N 12°30' E to the north line of the south 80 feet of Lot 3",
    "N 12°30' E to a point 80 feet, measured at right angles, from the road",
    "along a curve to the left having a radius of 45 feet and a middle ordinate of 3 feet",
    "along two curves to the left, each having a radius of 45 feet and an arc of 30 feet",
    "along a curve to the left of radius 45 feet, 30 feet to a pin and continuing along said curve 30 feet",
    "South Ol deg. 15 min. West 80 feet",
    "North by East 80 feet",
    "North a little West 80 feet",
    "N 12°30' E 80.00 (79.50) feet",
    "N 12°30' E eighty (90) feet",
    "N 12°30' E 80 feet 7V2 inches",
    "N 12°30' E 80 feet, 3/8 of an inch",
    "N 12°30' E 4 rods and a half",
    "N 12°30' E 2 ch. 40 l.",
    "N 12°30' E a distance 0180.25 feet",
    "N 12°30' E along a 20 foot drain to a pin",
    "N 12°30' E to a pin 20 feet beyond the wall",
    "N 12°30' E 80 feet to a pin on a wall having a total length of 300 feet",
    "southwesterly along a line which bears N 12°30' E 80 feet",
    "at right angles to a line bearing N 12°30' E 80 feet",
    "along a spiral curve to the left having a radius of 450 feet, 30 feet",
    "along a curve to the left having a radius of 45 feet, 30 feet measured along the chord",
    "along a curve to the left with a radius of 45 feet and an arc of 30 feet, whose tangent at the end bears N 8° E",
    "along the creek",
    "N 12°30' E 80.00 M",
    "North 12 degrees 30 minutes; East 80 feet",
    "N 12°30' E, 80.00 17 feet",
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
        "Beginning at an elm; thence N 1° E 4 feet to the creek; down the creek to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to the creek and down the creek to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to the creek and up the same",
        "Beginning at an elm, and from said elm extend N 1° E for 4 feet to a pin; thence East 5 feet",
        "Beginning at an elm; thence N 1° E 4 feet, and along the creek to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to a pin. From said pin along the wall to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to a pin and S 80° E to an ash",
        "Beginning at an elm; thence N 1° E 4 feet to a pin and west to the road",
        "Beginning at an elm; thence N 1° E 4 feet to a pinthence along the wall",
        "Beginning at an elm; thence these two courses: 1. by the wall 4 feet; 2. S 80° E 5 feet",
        "Beginning at an elm which is N 3° W 9 feet from a pin; thence N 1° E 4 feet; S 80° E 5 feet",
        "Beginning at an elm; thence N 1° E 4 feet; thence by the creek; S 80° E",
    ],
)
def test_a_course_with_no_thence_is_not_skipped(text):
    assert len(calls_in(text)) == 2 + text.endswith("E")


def warnings_of(text):
    log = Log()
    read_deed("deed", text, log)
    return " ".join(log.warnings)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Beginning at an elm; thence N 1° E 4 feet to a pin {}", "(S 80° E 5 feet to an ash)"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin {}", "[and along the creek to an ash]"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin, {}", "hugging the hedge to an ash"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin, {}", "S 80° E 30 varas"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin, easterly {}", "30 feet"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin, being a corner of Lot 3, {}", "S 80° E 5 feet"),
        ("Beginning at an elm; thence N 1° E 4 feet to a pin, an oak {}", "S 80° E 5 feet"),
        ("Beginning at an elm, {}; thence N 1° E 4 feet", "northerly along the creek to an ash"),
        ("Beginning at a pin, being 9 feet from the curved wall (I) {}; thence N 1° E 4 feet", "S 80° E 5 feet"),
        ("Beginning at an elm, by a curve an {} (I) N 1° E 4 feet; thence East 5 feet", "arc distance of 4.1 feet"),
        ("Beginning at an elm, and from said elm go {} to an ash; thence N 1° E 4 feet", "S 80° E for 5 feet"),
        ("From an elm {}; thence N 1° E 4 feet", "S 80° E 5 feet"),
    ],
)
def test_words_that_no_call_uses_are_named(text, words):
    assert f'"{words}"' in warnings_of(text.format(words))


def test_words_with_a_harmless_role_get_no_warning():
    assert not warnings_of(DEED + "Beginning at a pin; thence " + "; thence ".join(READ))


def test_m_is_for_metres_unless_it_stands_beside_r():
    text = "Beginning at a pin; thence East 5.00 M; thence North 7.00 M"
    assert calls_in(text) == ["N 90°00′00″ E|5.00 m", "N 0°00′00″ E|7.00 m"]
    assert calls_in(text + " (7.10 R)") == ["", ""]


@pytest.mark.parametrize(("unit", "degrees"), [(AngleUnit.PACKED, 12.5125), (AngleUnit.DEGREES, 12.3045)])
def test_a_bearing_with_no_marks_needs_the_angle_unit(unit, degrees):
    deed = read_deed("deed", "Beginning at a pin; thence N 12.3045 E 80 feet", Log())
    with pytest.raises(InputError, match="ANGLE_UNIT"):
        read_calls(deed, Reading(), {}, Log())
    calls = read_calls(deed, Reading(angle_unit=unit), {}, Log())
    assert calls.elements.azimuth == pytest.approx(math.radians(degrees))


def test_ties_lists_announced_curves_and_several_parcels():
    closure = closure_of(DEED + DEED.replace("Parcel 2", "Parcel 3"))
    assert closure.calls.names == ["Parcel 2", "Parcel 3"]
    assert closure.calls.ties["Parcel 3"] == ["thence East 9 feet to the point of beginning"]
    assert abs(closure.misclosure).max() < 1e-9
    assert closure.area == pytest.approx(closure.calls.areas["Parcel 2"].square_metres, abs=0.05)


@pytest.mark.parametrize(
    ("radial", "to_centre"),
    [
        ("from which the center bears", "N 8°00′00″ E"),
        ("to which point a radial line bears", "S 8°00′00″ W"),
        ("a radial line from said center bears", ""),
    ],
)
def test_the_sense_of_a_radial_line(radial, to_centre):
    text = (
        "Beginning at a pin; thence East 5 feet to the beginning of a non-tangent curve to the left having a radius "
        f"of 45 feet, {radial} N 8° E; thence along said curve 30 feet."
    )
    assert calls_in(text)[1].rpartition("|")[2] == to_centre


TRIANGLE = "North 30 feet; thence East 40 feet; thence S 53°07'48\" W 50 feet to the point of"


@pytest.mark.parametrize(
    "text",
    [
        f"Beginning at a pin; thence from said point of beginning {TRIANGLE} beginning.",
        f"Commencing at a stone; thence East 9 feet to a pin; thence from said point of beginning {TRIANGLE} beginning",
        f"Commencing at a pin; thence {TRIANGLE} beginning. Together with a way from a post, thence East 9 feet.",
        "Beginning at a pin, located as follows from a stone: East 9 feet; thence North 2 feet; thence East 1 foot to "
        f"the point of beginning; thence {TRIANGLE} beginning",
        f"Commencing at a pin; thence {TRIANGLE} commencement. Also beginning at a post; thence East 9 feet.",
    ],
)
def test_no_side_is_taken_for_a_tie(text):
    closure = closure_of(text)
    assert closure.calls.starts[1] == 3
    assert closure.area[0] == pytest.approx(600 * 0.3048**2, abs=0.01)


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
