import pytest
from tables import ends_of, survey_of, table_of, values_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import BookLengths, Reading
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.assembly import read_survey


def sections(text, benchmarks=None, log=None, **reading):
    survey = survey_of(text, benchmarks=benchmarks, log=log, **reading)
    return [(start, end, dh) for (_, start, end), dh in zip(ends_of(survey), values_of(survey, "dh"))]


def book_with_lengths(lengths, header="distance"):
    first, *others = lengths
    rows = "".join(f"P{n},1.5,1.4,{length}\n" for n, length in enumerate(others))
    return f"id,BS,FS,{header}\nA,1.5,,{first}\n{rows}"


@pytest.mark.parametrize(
    "text",
    [
        "From,To,BS,FS\nA,T,1.5,0.75\nT,B,1.25,2.0\n",
        "Station,BS point,BS,FS point,FS\n1,A,1.5,T,0.75\n2,T,1.25,B,2.0\n",
        "From,To,BS,FS\nA,T,1.5,\nA,T,,0.75\nT,B,1.25,\nT,B,,2.0\n",
        "Station,Target,BS,FS\n1,A,1.5,\n1,T,,0.75\n2,T,1.25,\n2,B,,2.0\n",
        "No,Station,BS,FS\n1,A,1.5,\n2,T,1.25,0.75\n3,B,,2.0\n",
        "Point,BS,HI,FS,Rise,Fall,RL (m)\nA,1.5,101.5,,,,100\nT,1.25,102,0.75,0.7,,100.7\nB,,,2.0,,0.7,100\n",
        "Nokta;Geri;İleri;Kot\nA;1,500;;100\nT;1,250;0,750;100,75\nB;;2,000;100\n",
        "Punto,Vista atrás,Vista adelante,Cota\nA,1.5,,9\nT,1.25,0.75,\nB,,2.0,\n",
        "Estación,PV,Vista (+),Vista (-)\nE1,A,1.5,…\n,T,…,0.75\nE2,T,1.25,\n,B,,2.0\n",
        "Sta,+S,HI,-S,Elev\nA,1.5,,,\nT,1.25,,0.75,\nB,,,2.0,\n",
        "Point,Backsight (BS) [mm],Fore sight (F.S.)\nA,1500,\nT,1250,0.75\nB,,2.0\n",
        "Punkt;Rückblick;Vorblick\nA;1,5;\nT;1,25;0,75\nB;;2,0\n",
        "id,BS1,FS1,BS2,FS2\nA,1.501,,1.599,\nT,1.25,0.75,,0.85\nB,,2.0,,2.3\n",
        "id,BS,FS,BS II,FS II\nA,1.501,,1.599,\nT,1.25,0.75,1.35,0.85\nB,,2.0,,2.1\n",
        "id,BS top,BS,BS bottom,FS top,FS,FS bottom\nA,1.7,1.5,1.3,,,\nT,1.35,1.25,,0.8,0.75,0.7\nB,,,,2.3,,1.7\n",
        "id,BS 1,BS 2,BS 3,FS 1,FS 2,FS 3\nA,1.7,1.5,1.3,,,\nT,1.35,1.25,1.15,0.8,0.75,0.7\nB,,,,2.3,2,1.7\n",
        "id,BS,,,FS,,\n,upper,middle,lower,upper,middle,lower\nA,1.7,1.5,1.3,,,\nT,,1.25,,0.8,0.75,0.7\nB,,,,,2,\n",
        "Section,,BS,FS\nFrom,To,,\nA,T,1.5,0.75\nT,B,1.25,2.0\n",
    ],
)
def test_one_line_as_different_offices_book_it(text):
    log = Log()
    assert sections(text, log=log) == [("A", "T", 0.75), ("T", "B", -0.75)]
    assert [warning for warning in log.warnings if "not used: Station." not in warning] == []


@pytest.mark.parametrize(
    "text",
    [
        "id,BS 1,FS 1,BS 2,FS 2\nA,1.5,,1.6,\nB,,1.0,,1.13\n",
        "id,BS,FS upper,FS middle,FS lower\nA,1.5,,,\nB,,1.13,1.0,0.9\n",
    ],
)
def test_repeats_that_disagree_are_pointed_out(text):
    log = Log()
    sections(text, log=log)
    assert "disagree by up to 30 mm" in log.warnings[0]
    assert log.warnings[0].endswith("rows: 3.")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,BS 1,FS 1,BS 2,FS 2\nA,1.5,,,\nB,,,,1.1\n", "line 3.*no backsight"),
        ("id,BS,FS upper,FS middle,FS lower\nA,1.5,,,\nB,,1.1,,\n", "line 3.*needs the middle wire"),
        ("From,To,BS,FS\nA,T,1.5,0.75\nT,B,,2.0\n", "line 3.*no backsight"),
        ("id,BS,IS,FS\nA,1.5,,\nT,,,0.75\nB,,,2.0\n", "line 4.*no backsight"),
    ],
)
def test_readings_that_make_no_difference_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        sections(text)


def test_with_no_column_for_side_shots_foresights_share_the_last_backsight():
    found = sections("id,BS,FS\nA,1.5,\nS,,1.0\nT,,0.75\nT,1.25,\nB,,2.0\n")
    assert found == [("A", "S", 0.5), ("A", "T", 0.75), ("T", "B", -0.75)]


@pytest.mark.parametrize(
    ("given", "expected", "doubted"),
    [
        (["", 50, 110, 160, 230, 280], [50, 60, 50, 70, 50], False),
        ([1200, 1250, 1310, 1360, 1430], [50, 60, 50, 70], False),
        ([0, 50, 110], [50, 60], False),
        (["", 50, 110, 160], [50, 60, 50], True),
        (["", 40, 90], [40, 90], True),
        ([0, 60, 40], [60, 40], False),
        (["", 60, 62, 65], [60, 62, 65], False),
        (["", 50, 110, 60, 70], [50, 110, 60, 70], False),
    ],
)
def test_a_running_distance_is_told_from_the_numbers(given, expected, doubted):
    log = Log()
    assert values_of(survey_of(book_with_lengths(given), log=log), "length") == expected
    assert any("BOOK_LENGTHS" in warning for warning in log.warnings) == doubted


@pytest.mark.parametrize(("meaning", "last"), [(BookLengths.SETUPS, 160), (BookLengths.RUNNING, 50)])
def test_the_parameter_settles_the_lengths(meaning, last):
    log = Log()
    survey = survey_of(book_with_lengths(["", 50, 110, 160]), log=log, book_lengths=meaning)
    assert (values_of(survey, "length")[-1], log.warnings) == (last, [])


@pytest.mark.parametrize(
    "text",
    [
        book_with_lengths(["1+950", "2+000", "1+940"], "Chainage"),
        "from,to,BS,FS,BS dist,FS dist\nA,T,1.5,1.4,24,26\nT,B,1.5,1.4,30,30\n",
        "id,BS,FS,distance\nA,1.5,,24\nT,,1.4,26\nT,1.5,,29\nB,,1.4,31\n",
    ],
)
def test_lengths_by_chainage_or_by_sight(text):
    assert values_of(survey_of(text), "length") == [50, 60]


def test_distances_from_point_to_point_give_way_to_their_running_total():
    text = "id,BS,FS,distance,chainage\nA,1.5,,0,0\nS,,1.4,20,20\nT,1.5,1.3,30,50\nB,,1.2,60,110\n"
    assert values_of(survey_of(text), "length") == [20, 50, 60]


@pytest.mark.parametrize(
    "text",
    [
        "id,BS,FS\nA,2,\nTP,2,1\nTP,2,2\nB,,1\n",
        "id,BS,FS\nA,2,\nTP,,1\nTP,2,\nTP,,2\nTP,2,\nB,,1\n",
        "from,to,BS,FS\nA,TP,2,1\nTP,TP,2,2\nTP,B,2,1\n",
        "from,to,dh\nA,TP,1\nTP,TP,0\nTP,B,1\n",
        "id,BS,FS\nA,2,\nTP,,1\ntp,2,\nT.P.,,2\nTP,2,\nB,,1\n",
        "id,dh\nA,1\nTP,0\nTP,1\nB,\n",
    ],
)
def test_every_turning_point_may_be_called_tp(text):
    assert sections(text) == [("A", "TP.1", 1), ("TP.1", "TP.2", 0), ("TP.2", "B", 1)]


def test_turning_points_between_named_points_make_no_loop():
    found = sections("from,to,dh\nA,CP,1\nCP,B,1\nB,CP,1\nCP,C,1\n")
    assert [end for _, end, _ in found] == ["CP.1", "B", "CP.2", "C"]


def test_a_line_is_not_joined_across_a_setup_that_is_left_out():
    found = sections("from,to,dh\nA,TP,1\nTP,TP,x\nTP,B,1\n", exclude="3")
    assert found == [("A", "TP.1", 1), ("TP.2", "B", 1)]


def test_each_table_has_its_own_turning_points():
    first, second = (table_of(f"from,to,dh\n{start},TP,1\nTP,{end},1\n") for start, end in ("AB", "BC"))
    assert len(read_survey({"OBSERVATIONS": first}, Reading(), Log(), [second]).points) == 5


@pytest.mark.parametrize(
    ("back", "points"),
    [
        ("B,TP1,-0.4\nTP1,A,-2.6\n", 4),  # numbered anew
        ("B,TP1,-2\nTP1,A,-1\n", 3),  # the same point again
        ("B,TP1,-2.5\nTP1,A,-1\n", 3),  # a blunder, which is the adjustment's to find
    ],
)
def test_numbered_turning_points_are_parted_only_where_that_closes_the_lines(back, points):
    log = Log()
    survey = survey_of("from,to,dh\nA,TP1,1\nTP1,B,2\n" + back, log=log)
    assert (len(survey.points), len(log.warnings)) == (points, points - 3)


def test_a_junction_called_tp_stays_one_point():
    assert len(survey_of("from,to,dh\nA,TP,1\nB,TP,2\nC,D,1\nTP,C,3\n").points) == 5
