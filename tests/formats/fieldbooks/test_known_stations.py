"""Which stations are held, how a job is oriented, and heights that are entered late, whatever the format."""

import cmath
import math

import pytest
import rawfiles
from computed_jobs import finished, new_book
from importing import imported

from traverse_adjustment.plugin.survey.survey import Role

NAN = math.nan
TRUE = {
    "K1": (652_010.312, 4_310_020.118, 50.217),
    "K2": (652_120.905, 4_310_035.461, 47.034),
    "K3": (652_131.274, 4_310_112.853, 48.662),
    "A": (652_058.447, 4_310_014.729, 46.105),
    "B": (652_084.183, 4_310_077.356, 41.548),
    "C": (652_066.721, 4_310_118.094, 36.273),
    "W1": (652_006.538, 4_310_041.667, 58.419),
    "W2": (652_003.812, 4_310_069.245, 57.781),
}
FREE, FIXED = Role.FREE, Role.FIXED


def survey(*setups, control="K1 K2 K3", distances=True, keyed=True):
    """Each setup is a station, its coordinates in the file, and its targets; K1=K2 is K2 read under the name K1."""
    book = new_book()
    for name in control.split():
        book.store(name, *TRUE[name], keyed=True)
    for station, coordinates, targets in setups:
        book.move_to(book.remarks.line + 1)
        book.occupy(station, 1.5)
        book.store(station, *coordinates, keyed=keyed)
        book.ht = 1.5
        for target in targets.split():
            east, north, up = (b - a for a, b in zip(TRUE[station.rstrip("'")], TRUE[target.split("=")[-1]]))
            level = complex(north, east)
            book.sight(
                target.split("=")[0],
                direction=(cmath.phase(level) - 1) % math.tau,
                zenith=math.atan2(abs(level), up),
                slope_dist=math.hypot(abs(level), up) if distances else NAN,
            )
    return book


def released(book):
    finished(book)
    names = {name for name, point in book.points.items() if (point.role, point.role_h) == (FREE, FREE)}
    assert all(any(f" {name}" in warning.partition("held:")[2] for warning in book.log.warnings) for name in names)
    return names


def moved(name, east=0.0, height=0.0):
    return TRUE[name][0] + east, TRUE[name][1], TRUE[name][2] + height


NONE = (NAN, NAN, NAN)


@pytest.mark.parametrize("dummy", [(0, 0, 0), (1000, 5000, 100), (1234.567, 7654.321, 12.3), moved("A", 4), TRUE["B"]])
def test_a_free_station_with_any_wrong_coordinates_is_let_go(dummy):
    book = survey(("A", dummy, "K1 W1 K2"))
    assert released(book) == {"A"}
    assert math.isnan(book.points["A"].east)


def test_dummies_are_found_without_distances_and_through_tie_points():
    assert released(survey(("A", (652_000, 4_310_000, 0), "K1 K2 K3"), distances=False)) == {"A"}
    assert released(survey(("A", (0, 0, 0), "W1 W2"), ("B", NONE, "W1 W2 K1 K2"))) == {"A"}


def test_coordinates_left_over_from_the_last_setup():
    assert released(survey(("A", TRUE["A"], "K1 W1 W2"), ("B", TRUE["A"], "W1 W2"))) == {"B"}
    assert released(survey(("A", TRUE["A"], "K1 W1 W2"), ("A'", TRUE["A"], "W1 W2"))) == set()


@pytest.mark.parametrize("first", [(0, 0, 0), (1000, 1000, 100)])
@pytest.mark.parametrize("second", [(0, 0, 0), (1000, 1000, 100), (5000, 5000, 50)])
@pytest.mark.parametrize("ties", ["A W1", "W1 W2"])
def test_the_first_station_of_a_local_job_stays_fixed(first, second, ties):
    book = survey(("A", first, "W1 W2"), ("B", second, ties), control="")
    assert released(book) == {"B"}
    assert (book.points["A"].role, book.points["A"].role_h) == (FIXED, FIXED)


@pytest.mark.parametrize(
    "setup",
    [
        ("A", moved("A", 0.4, 0.3), "K1 K2 K3"),
        ("A", moved("A", 0, 1.6), "K1 K2 K3"),
        ("A", TRUE["A"], "K1=K3 K2"),
        ("A", TRUE["A"], "K1=K2 K2=K1"),
        ("A", TRUE["A"], "K1=K3"),
    ],
)
def test_small_errors_and_blunders_are_left_for_the_adjustment_to_find(setup):
    book = finished(survey(setup))
    assert {role for point in book.points.values() for role in (point.role, point.role_h)} == {FIXED}


@pytest.mark.parametrize(("height", "targets"), [(0, "K1"), (100, "K1"), (64.105, "K1 K2")])
def test_a_height_alone_is_let_go(height, targets):
    book = finished(survey(("A", (*TRUE["A"][:2], height), targets)))
    assert [(name, point.role) for name, point in book.points.items() if point.role_h is FREE] == [("A", FIXED)]
    assert "heights of these points, which are left out: A." in book.log.warnings[0]


def test_a_resected_station_is_free_whatever_its_record_says():
    book = survey(("A", TRUE["A"], "K1 K2"))
    book.resected("A")
    assert released(book) == {"A"}
    assert book.points["A"].east == TRUE["A"][0]


def test_a_station_recalled_from_an_earlier_sight_is_free_but_closing_control_is_held():
    recalled = ("A", TRUE["A"], "K1 B"), ("B", TRUE["B"], "A C")
    assert finished(survey(*recalled, keyed=None)).points["B"].role is FREE
    assert released(survey(*recalled, ("C", TRUE["C"], "B W1"))) == {"B", "C"}
    closing = survey(*recalled)
    assert released(closing) == set() and "marked as keyed in and are held" in closing.log.warnings[0]
    assert released(survey(("A", TRUE["A"], "K1 B"), ("B", moved("B", 0.012), "A C"))) == set()
    assert released(survey(("A", TRUE["A"], "K1 B"), ("B", TRUE["B"], "A C"), control="K1 B")) == set()


@pytest.mark.parametrize(("again", "keyed"), [(moved("K1", 0.02), False), (moved("K1", 0.02), None), ((0, 0, 0), True)])
def test_a_rough_position_never_replaces_a_fixed_one(again, keyed):
    book = survey(("A", TRUE["A"], "K1"))
    book.store("K1", *again, keyed=keyed)
    point = finished(book).points["K1"]
    assert (point.east, point.north, point.height, point.role) == (*TRUE["K1"], FIXED)
    assert "the fixed ones hold" in book.log.warnings[0]


def azimuths(book):
    return [(row.to_id, round(math.degrees(row.azimuth), 6)) for row in finished(book).rows if row.azimuth >= 0]


def oriented(backsight, azimuth):
    book = new_book()
    book.occupy("A")
    book.store("A", 100, 200, 10)
    book.orient(backsight, math.radians(10), math.radians(azimuth))
    book.sight("B", direction=math.radians(40), distance=50.0)
    return book


def test_an_azimuth_of_zero_orients_only_a_job_that_nothing_else_does():
    assert azimuths(oriented("RO", 0)) == [("RO", 0)]
    assert azimuths(oriented("", 0)) == [("B", 30)]
    book = oriented("RO", 0)
    book.store("B", 150, 200, NAN, keyed=True)
    assert azimuths(book) == []


def test_a_backsight_keyed_in_for_its_direction_gives_the_frame():
    book = new_book()
    book.store("RO", 2000, 1000, 100, keyed=True)
    book.occupy("A")
    book.store("A", 1000, 1000, 100)
    book.sight("RO", direction=0.0, distance=48.317)
    assert (azimuths(book), book.points["A"].role, book.points["RO"].role) == ([("RO", 90)], FIXED, FREE)


def test_stored_results_give_the_frame_where_no_record_does():
    book = new_book()
    book.occupy("A")
    book.store("A", 0, 0, 0)
    book.sight("B", direction=0.0, distance=50.0)
    book.store_result("B", -50, 0, NAN)
    assert azimuths(book) == [("B", 270)]


@pytest.mark.parametrize("before", [NAN, 0.0, 1.62])
def test_an_instrument_height_that_is_entered_after_the_first_sight(before):
    book = new_book()
    book.occupy("Z", 1.62)
    book.sight("A", zenith=1.5, slope_dist=20.0)
    book.occupy("A", before)
    book.sight("B", zenith=1.5, slope_dist=20.0)
    book.sight("C", distance=20.0, rise=1.0)
    book.hi, book.ht = 1.41, 1.3
    book.sight("D", zenith=1.5, slope_dist=20.0)
    rows = finished(book).rows
    assert [(row.hi, row.ht) for row in rows[1:]] == [(1.41, 1.3)] * 3
    assert (rows[0].hi, math.isnan(rows[0].ht), rows[2].dh) == (1.62, True, pytest.approx(1.11))
    assert "The hi was entered only after this reading" in book.log.warnings[0]


def test_heights_of_records_that_state_their_own_are_left_alone():
    book = new_book()
    book.observe("A", "B", zenith=1.5, slope_dist=20.0)
    book.observe("A", "C", zenith=1.5, slope_dist=20.0, hi=1.5, ht=1.3)
    assert math.isnan(finished(book).rows[0].hi)


@pytest.mark.parametrize("name", ["SDR-33", "GSI-16", "RW5", "NIKON", "GTS7", "M5"])
@pytest.mark.parametrize(
    "framed",
    [
        lambda text: f"<STX>\n{text}<ETX>\n",
        lambda text: f"[stx]{text}[eot]",
        lambda text: "^B" + text.replace("\n", "<CR><LF>\n") + "^C",
        lambda text: f"\x11\x02{text}\x03\x13",
    ],
)
def test_a_terminals_framing_changes_nothing(name, framed):
    text = rawfiles.WRITERS[name](rawfiles.setups())
    columns = "from_id to_id direction slope_dist code"
    job = imported(framed(text))
    assert (str(job.rows(columns)), job.warnings) == (str(imported(text).rows(columns)), "")


def test_leftover_coordinates_are_no_approximation_either():
    book = survey(("A", TRUE["A"], "K1 B"), ("B", NONE, "A C"))
    book.store("B", *TRUE["A"])
    assert released(book) == {"B"}
    assert math.isnan(book.points["B"].east)
    assert not book.self_check.disagreements


def test_a_setup_that_hangs_on_one_held_point_keeps_its_azimuth_though_others_are_held():
    book = oriented("RO", 0)
    book.occupy("Z")
    book.store("Z", 100, 260, 10)
    book.sight("A", direction=0.0, distance=60.0)
    assert azimuths(book) == [("RO", 0)]


@pytest.mark.parametrize(("off", "agreeing"), [(0.004, 3), (30, 0)])
def test_a_resected_station_is_compared_with_its_sights(off, agreeing):
    book = survey(("A", moved("A", off), "K1 K2 K3 W1"))
    book.resected("A")
    (tally,) = finished(book).self_check.tallies
    assert (tally.count, tally.agreeing) == (3, agreeing)
