"""The comparison of a file's own results with its rows."""

import dataclasses
import math

import pytest
from computed_jobs import entered, finished, job, new_book

from traverse_adjustment.plugin.formats.fieldbooks.book.check_results import Cause, CheckKind

NAN = math.nan
PLACED_OR_NOT = pytest.mark.parametrize("placed", [True, False])


def causes(book):
    return {found.cause for found in book.self_check.disagreements}


def lines(book):
    return [found.line for found in book.self_check.disagreements]


@PLACED_OR_NOT
@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"scale": 0.9996},
        {"scale": 0.9996 * (1 - 812 / 6_371_000), "reach": 3000, "curved": True},
        {"scale": 1.0009, "each": 2},
        {"reach": 3000},
        {"reach": 4},
        {"second_face": True},
        {"decimals": 2, "step": 20},
        {"decimals": 2, "step": 60, "reach": 800, "scale": 1.0003},
    ],
    ids=str,
)
def test_a_correct_file_gets_no_warning(settings, placed):
    setups = job(40, **settings)
    book = finished(entered(setups, placed=placed))
    count = sum(len(setup.sights) for setup in setups)
    assert not book.self_check.disagreements
    assert f"{count} of {count} stored positions agree within" in book.log.infos[0]


def test_the_log_counts_and_the_summary_is_frozen():
    def misread(sight):
        return sight._replace(slope=sight.slope + 1) if sight.target in ("1002", "3005") else sight

    book = finished(entered(job(), misread))
    assert book.log.infos[0] in [f"22 of 24 stored positions agree within {size} mm." for size in (1, 2)]
    assert lines(book) == [4, 25]
    assert "job, line 4: The stored result for 1002 differs from the readings by 0.99" in "".join(book.log.warnings)
    with pytest.raises(dataclasses.FrozenInstanceError):
        book.self_check.tallies = ()


def test_a_file_with_nothing_to_compare_says_so():
    book = new_book()
    book.observe("A", "B", distance=5.0)
    assert "no results of its own" in finished(book).log.infos[0]


def angles(change):
    return lambda sight: sight._replace(direction=change(sight.direction), zenith=change(sight.zenith))


def packed_as_decimal(radians):
    minutes, seconds = divmod(round(math.degrees(radians) * 3600), 60)
    return math.radians(minutes // 60 + minutes % 60 / 100 + seconds / 10_000)


@PLACED_OR_NOT
@pytest.mark.parametrize("scale", [1, 0.9996])
@pytest.mark.parametrize(
    ("misread", "cause", "words"),
    [
        (lambda sight: sight._replace(slope=sight.slope / 0.3048), Cause.LENGTH_UNIT, "multiplied by 0.3048"),
        (lambda sight: sight._replace(slope=sight.slope / 10), Cause.LENGTH_UNIT, "multiplied by 10:"),
        (angles(lambda angle: angle * 0.9), Cause.ANGLE_UNIT, "egrees"),
        (angles(packed_as_decimal), Cause.ANGLE_UNIT, "MMSS"),
        (lambda sight: sight._replace(direction=math.tau - sight.direction), Cause.MIRRORED, "anticlockwise"),
        (lambda sight: sight._replace(slope=sight.slope - 0.03), Cause.CONSTANT, "prism constant"),
        (lambda sight: sight._replace(slope=sight.slope * 1.004), Cause.SCALE, "scale factor"),
    ],
)
def test_a_misreading_is_named_in_one_message(misread, cause, words, scale, placed):
    book = finished(entered(job(scale=scale), misread, placed=placed))
    assert causes(book) == {cause}
    (warning,) = [warning for warning in book.log.warnings if "stored result" in warning]
    assert words in warning


def test_a_scale_that_the_file_states_must_be_the_one_applied():
    for stated, found in ((0.9996, set()), (1.0004, {Cause.SCALE})):
        book = new_book()
        book.grid_scale = stated
        assert causes(finished(entered(job(scale=0.9996), book=book))) == found


def test_an_instrument_height_shifts_a_setup_and_a_target_height_some_sights():
    setups = job()
    setups[1] = setups[1]._replace(hi=setups[1].hi - 0.25)
    book = finished(entered(setups))
    assert (causes(book), lines(book)) == ({Cause.INSTRUMENT_HEIGHT}, list(range(11, 19)))
    assert book.self_check.disagreements[0].value == pytest.approx(0.25, abs=0.0015)
    book = finished(entered(job(), lambda sight: sight._replace(ht=1.3)))
    assert (causes(book), lines(book)) == ({Cause.TARGET_HEIGHT}, [4, 7, 13, 16, 22, 25])


@PLACED_OR_NOT
def test_a_setup_that_was_missed(placed):
    setups = job()
    setups[2] = setups[2]._replace(station="", sights=setups[2].sights[:5])
    book = finished(entered(setups, placed=placed))
    assert (causes(book), lines(book)) == ({Cause.MISSED_SETUP}, list(range(20, 25)))


@pytest.mark.parametrize(("error", "found"), [(0, set()), (0.1, {Cause.ORIENTATION})])
def test_results_that_are_turned_against_the_backsight(error, found):
    (setup,) = job(1, north=0)
    book = entered([setup])
    book.store("K", setup.place[0] + 300, setup.place[1], NAN, keyed=True)
    book.sight("K", direction=math.pi / 2 + error)
    assert causes(finished(book)) == found


def test_a_station_counts_as_the_instrument_held_it_at_the_time():
    first, second = job(2)
    book = finished(entered([first, second._replace(station=first.station)]))
    assert (book.self_check.tallies[0].agreeing, causes(book)) == (16, set())


def two_faces():
    """B lies 100 m north of A, and the faces differ by 40″ and 4 mm."""
    book, half = new_book(), math.radians(20 / 3600)
    book.occupy("A", 1.5)
    book.store("A", 10, 20, 30)
    book.ht = 1.5
    book.sight("B", direction=1 + half, zenith=math.pi / 2 + half, slope_dist=100.002)
    book.sight("B", direction=1 + math.pi - half, zenith=1.5 * math.pi + half, slope_dist=99.998)
    return book


def test_a_position_may_be_of_the_mean_of_two_faces():
    book = two_faces()
    book.store_check("B", 10, 120, 30)
    assert (finished(book).self_check.tallies[0].agreeing, list(book.points)) == (1, ["A"])


@pytest.mark.parametrize(("slope", "zenith", "agreeing"), [(100, 90, 1), (100.03, 90, 0), (100, 90.1, 0)])
def test_a_mean_is_compared_and_makes_no_row(slope, zenith, agreeing):
    book = two_faces()
    book.store_mean("B", direction=1, zenith=math.radians(zenith), slope_dist=slope)
    (tally,) = finished(book).self_check.tallies
    assert (tally.kind, tally.count, tally.agreeing, len(book.rows)) == (CheckKind.MEAN, 1, agreeing, 2)


def test_a_mean_without_its_readings_is_not_lost_in_silence():
    book = two_faces()
    book.store_mean("C", direction=1, slope_dist=50)
    assert "readings of this mean are missing" in finished(book).log.warnings[0]


@pytest.mark.parametrize(
    ("distance", "dh", "found"),
    [(40, 30.2, set()), (40, 30, set()), (40, 31, {Cause.TARGET_HEIGHT}), (40 * 0.3048, 30.2, {Cause.LENGTH_UNIT})],
)
def test_a_horizontal_distance_and_height_difference_beside_the_readings(distance, dh, found):
    book = new_book()
    book.occupy("A", 1.5)
    book.ht = 1.3
    book.sight("B", direction=0.0, zenith=math.atan2(4, 3), slope_dist=50.0, distance=distance, dh=dh)
    assert (finished(book).self_check.tallies[0].kind, causes(book)) == (CheckKind.REDUCED, found)


@pytest.mark.parametrize(
    ("rises", "wrong", "found"),
    [
        ((0.5312, -1.2045, 0.8873), [], set()),
        ((0.5312, -1.2145, 0.8873), [2], {Cause.UNKNOWN}),
        ((5.312, -12.045, 8.873), [1, 2, 3], {Cause.LENGTH_UNIT}),
    ],
)
def test_a_fault_in_a_levelling_line_shows_once(rises, wrong, found):
    book = new_book()
    book.start_running_height("0", 100)
    for line, (rise, height) in enumerate(zip(rises, (100.5312, 99.3267, 100.2140)), 1):
        book.move_to(line)
        book.observe(str(line - 1), str(line), dh=rise)
        book.store_running_height(str(line), height)
    assert (lines(finished(book)), causes(book), book.self_check.tallies[0].count) == (wrong, found, 3)


def sights_between(shortest, longest, **settings):
    setups = job(each=300, **settings)
    return [each._replace(sights=[s for s in each.sights if shortest < s.slope < longest][:6]) for each in setups]


def short_by_a_constant(sight):
    return sight._replace(slope=sight.slope - 0.0175)


def test_a_constant_that_a_scale_would_nearly_cure_is_still_named():
    book = finished(entered(sights_between(110, 150), short_by_a_constant))
    assert causes(book) == {Cause.CONSTANT}
    assert book.self_check.disagreements[0].value == pytest.approx(0.0175, abs=0.001)


@pytest.mark.parametrize(("shortest", "is_told"), [(20, False), (145, True)])
def test_a_scale_on_sights_of_one_length_may_be_a_constant(shortest, is_told):
    book = finished(entered(sights_between(shortest, 150, scale=1.0002)))
    assert not book.self_check.disagreements
    assert ("A prism constant of" in "".join(book.log.infos)) == is_told
