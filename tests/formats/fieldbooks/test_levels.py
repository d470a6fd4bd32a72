"""Digital levels' files, written from known heights."""

import pytest
from importing import imported
from rawfiles import m5_line


def gsi_line(stops, start=0.0, method="BF", results=True):
    """`stops` are names with their true heights."""
    code = {"BF": 1, "BFFB": 2, "aBFFB": 4}[method]
    blocks = [f"410001+?......{code}", f"110001+{stops[0][0]:0>8} 83..16{round(start * 1e4):+09d}"]
    for name, side, second, value in _records(stops, start, method):
        if side != "Z":
            index = 331 + (side == "F") + 4 * second
            blocks.append(f"110001+{name:0>8} 32...6+00250000 {index}.06{round(value * 1e4):+09d}")
        elif results:
            blocks.append(f"110001+{name:0>8} 573..6+00000000 83..06{round(value * 1e4):+09d}")
    return "\n".join(blocks) + "\n"


def dini(name, kind, value, *more):
    return m5_line("KD1", name.rjust(8), (kind, f"{value:.5f}", "m"), *more)


def dini_line(stops, start=0.0, method="BF", results=True, end=None):
    text = m5_line("TO", f"Start-Line {method:>10}     1") + dini(stops[0][0], "Z", start)
    for name, side, _, value in _records(stops, start, method):
        if side != "Z":
            text += dini(name, f"R{side.lower()}", value, ("HD", 25, "m"))
        elif results:
            text += dini(name, "Z", value)
    if end is not None:
        text += dini(stops[-1][0], "Z", end, ("dz", 0, "m"))
    return text + m5_line("TO", "End-Line")


def _records(stops, start, method):
    for number, ((back, low), (fore, high)) in enumerate(zip(stops, stops[1:])):
        order = "FBBF" if method == "aBFFB" and number % 2 else method.lstrip("a")
        horizon = max(low, high) + 0.6
        for at, side in enumerate(order):
            name, height = (back, low) if side == "B" else (fore, high)
            yield name, side, side in order[:at], horizon - height
        yield fore, "Z", False, start + high - stops[0][1]


def stops(text):
    return [(name, float(height)) for name, height in (stop.split("=") for stop in text.split())]


def route(job):
    return " ".join(f"{row.from_id}>{row.to_id}" for row in job.book.rows)


both = pytest.mark.parametrize("line", [gsi_line, dini_line])


@both
@pytest.mark.parametrize("results", [True, False])
@pytest.mark.parametrize("method", ["BF", "BFFB", "aBFFB"])
@pytest.mark.parametrize("name", ["TP", "Q", "0", ""])
def test_one_name_for_all_turning_points_drops_no_position(line, name, method, results):
    heights = [10, 10.4, 10.8, 11.2, 10.1, 9.7]
    job = imported(line(list(zip(["A", *[name] * 4, "B"], heights)), 10, method, results))
    assert job.rows("dh length enabled") == [(high - low, 50, True) for low, high in zip(heights, heights[1:])]
    ids = [job.book.rows[0].from_id, *(row.to_id for row in job.book.rows)]
    assert [row.from_id for row in job.book.rows] == ids[:-1]
    assert len(set(ids)) == 6
    assert not name or f"{name} → {name}_2" in job.log


@both
def test_a_name_at_two_heights_is_two_points_only_if_the_line_closes(line):
    assert route(imported(line(stops("A=0 K=.5 B=1 K=.2 A=0")))) == "A>K K>B B>K_2 K_2>A"
    with_mistake = imported(line(stops("A=0 K=.5 B=1 K=.2 A=-.3")))
    assert route(with_mistake) == "A>K K>B B>K K>A"
    assert "K was levelled before" in with_mistake.warnings


@both
def test_numbers_given_anew_are_new_points_while_common_points_stay(line):
    job = imported(line(stops("A=0 1=.3 2=.6 17=.9 3=1 B=1.2")) + line(stops("B=1.2 1=.7 17=.901 2=.606 3=.1 A=0")))
    assert route(job).endswith("B>1_2 1_2>17 17>2_2 2_2>3_2 3_2>A")
    assert "SAME_POINTS" in job.warnings


@both
def test_a_return_over_the_same_pegs_keeps_them(line):
    job = imported(line(stops("A=0 1=.3 2=.6 B=1.2")) + line(stops("B=1.2 2=.602 1=.303 A=.002")))
    assert route(job) == "A>1 1>2 2>B B>2 2>1 1>A"


@both
def test_a_line_goes_on_from_a_turning_point(line):
    first = line(stops("A=0 1=.3 2=.6 B=1.2"))
    for second in (line(stops("2=.6 3=.9 C=2")), line(stops("2=.6 1=.9 C=2"), 0.6)):
        job = imported(first + second)
        assert route(job).startswith("A>1 1>2 2>B 2>")
        assert job.points("height") == {"A": (0,)}


@both
def test_a_start_whose_number_is_one_of_many_reused_is_another_point(line):
    job = imported(line(stops("A=0 1=.3 2=.6 B=1.2")) + line(stops("2=.6 1=.9 C=2")))
    assert job.book.rows[1].to_id != job.book.rows[3].from_id
    assert "another datum" in job.warnings


@both
@pytest.mark.parametrize("start", [0, 100])
def test_lines_that_start_at_one_height_hang_on_the_first(line, start):
    job = imported(line(stops("A=0 B=1"), start) + line(stops("C=3 D=2"), start) + line(stops("D=2 B=1"), start))
    assert job.points("height role_h") == {"A": (start, "fixed")}
    assert "is not held" in job.warnings


@both
def test_separate_lines_each_keep_a_datum(line):
    job = imported(line(stops("A=0 1=.5 B=1")) + line(stops("C=0 1=.5 D=2")))
    assert route(job) == "A>1 1>B C>1_2 1_2>D"
    assert job.points("height") == {"A": (0,), "C": (0,)}
    assert "another datum" in job.warnings


@both
def test_a_known_height_comes_before_a_zero_and_a_result_is_not_known(line):
    first = line(stops("A=0 B=1"))
    assert imported(first + line(stops("B=1 C=2"), 73.512)).points("height") == {"B": (73.512,)}
    first = line(stops("A=0 B=1.2345"), 50.2)
    assert imported(first + line(stops("B=0 C=2"), 51.4345)).points("height") == {"A": (50.2,)}
    assert imported(first + line(stops("B=0 C=2"), 51.437)).points("height") == {"A": (50.2,), "B": (51.437,)}


@pytest.mark.parametrize(("start", "end", "is_held"), [(50.2, 51.203, True), (50.2, 50.2, False), (0, 0, False)])
def test_the_start_height_that_a_dini_offers_for_the_end_is_not_held(start, end, is_held):
    job = imported(dini_line(stops("A=0 B=1"), start, end=end))
    assert ("B" in job.book.points) == is_held
    assert ("no known height" in job.warnings) != is_held


@pytest.mark.parametrize("mark", ["#####", ""])
@pytest.mark.parametrize("heading", ["Measurement repeated", "Station repeated"])
def test_what_a_dini_repeated_counts_once(heading, mark):
    whole = heading.startswith("Station")
    job = imported(
        m5_line("TO", "Start-Line         BF     1")
        + dini("A", "Z", 10)
        + dini("A".rjust(8) + mark * whole, "Rb", 1.5)
        + dini("X".rjust(8) + mark, "Rf", 0.3)
        + dini("X".rjust(8) + mark, "Z", 11.2)
        + m5_line("TO", heading)
        + dini("A", "Rb", 1.5) * whole
        + dini("B", "Rf", 1.1)
        + dini("B", "Z", 10.4)
    )
    assert job.rows("from_id to_id dh") == [("A", "B", 0.4)]
    assert "repeated" in job.warnings


def test_a_second_foresight_from_one_position_has_the_same_backsight():
    readings = (("A", "Rb", 1.5), ("B", "Rf", 1.1), ("C", "Rf", 0.9), ("C", "Rb", 1.0), ("D", "Rf", 1.2))
    job = imported(m5_line("TO", "Zugbeginn          RV     1") + "".join(dini(*reading) for reading in readings))
    assert job.rows("from_id to_id dh") == [("A", "B", 0.4), ("A", "C", 0.6), ("C", "D", -0.2)]


@both
def test_the_levels_own_heights_reach_the_check(line):
    heights = imported(line(stops("A=0 TP=.5 TP=.8 B=1"), 20)).book.stored.running_heights
    assert [(one.name, one.height) for one in heights] == [("A", 20), ("TP", 20.5), ("TP_2", 20.8), ("B", 21)]


@both
def test_a_number_ties_two_lines_only_if_their_other_numbers_agree(line):
    first = line(stops("A=0 110=.3 250=.6 B=1"))
    assert route(imported(first + line(stops("C=5 110=.3 D=4")))).endswith("C>110 110>D")
    assert route(imported(first + line(stops("C=5 110=4 250=3 D=4")))).endswith("C>110_2 110_2>250_2 250_2>D")
    overlapping = line(stops("A=0 1=.3 2=.6 B=1")) + line(stops("C=5 1=.3 2=.601 D=4"))
    assert route(imported(overlapping)).endswith("C>1 1>2 2>D")


@both
def test_a_start_height_that_is_left_over_is_held_only_where_nothing_contradicts_it(line):
    first = line(stops("A=0 110=.5 250=.2 B=1"), 43.071)
    assert imported(first + line(stops("B=1 C=2"), 43.071)).points("height") == {"A": (43.071,)}
    apart = imported(first + line(stops("a=0 110=.9 250=0 C=2"), 43.071))
    assert apart.points("height") == {"A": (43.071,), "a": (43.071,)}
    assert route(apart).endswith("a>110_2 110_2>250_2 250_2>C")


def test_a_continued_line_is_one_line():
    rest = dini_line(stops("TP=1.4 TP=.6 A=0"), 101.4, end=100).splitlines(keepends=True)[2:]
    job = imported(dini_line(stops("A=0 TP=1 TP=1.4"), 100, end=100) + m5_line("TO", "Cont-Line") + "".join(rest))
    assert route(job) == "A>TP TP>TP_2 TP_2>TP_3 TP_3>A"
    assert job.points("height") == {"A": (100,)}
    assert not job.warnings


def test_ids_in_blocks_of_another_width():
    text = dini_line(stops("FP100=0 S1=1 FP200=2"), 5).replace("KD1 ", "KD1     ").replace("      |", "|", 1)
    assert route(imported(text)) == "FP100>S1 S1>FP200"
