"""What holds for every format."""

import math
import random

import pytest
import rawfiles
from fuzzing import check_survives, mutated, seeds
from importing import imported

from traverse_adjustment.plugin.formats.fieldbooks import registry
from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.options import BookFormat
from traverse_adjustment.plugin.survey import problems
from traverse_adjustment.plugin.survey.log import Cancelled, Log
from traverse_adjustment.plugin.survey.problems import InputError

JOB = rawfiles.setups()
EVERY_FORMAT = pytest.mark.parametrize("name", rawfiles.WRITERS)


@EVERY_FORMAT
def test_the_same_job_comes_out_of_every_format(name):
    job = imported(rawfiles.WRITERS[name](JOB))
    shots = [(station, hi, shot) for station, hi, shots in JOB for shot in shots]
    assert job.format.name == name.partition("-")[0]
    assert not job.warnings
    for column, true, size in (("direction", 1, math.radians(1)), ("zenith", 2, math.radians(1)), ("slope_dist", 3, 1)):
        rows = [row for row in job.book.rows if not math.isnan(getattr(row, column))]
        assert [(row.from_id, row.to_id, row.hi, row.ht, getattr(row, column) / size) for row in rows] == [
            pytest.approx((station, shot.target, hi, shot.ht, shot[true]), abs=6e-5) for station, hi, shot in shots
        ]
    assert len({row.setup for row in job.book.rows}) == len(JOB)
    if name not in ("GSI-8", "SDR-2x"):
        assert job.points("east north height role") == {key: (*xyz, "fixed") for key, xyz in rawfiles.CONTROL.items()}


@EVERY_FORMAT
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.rstrip().encode() + b"\x1a",
    ],
)
def test_line_ends_and_encodings_change_nothing(name, save):
    text = rawfiles.WRITERS[name](JOB)
    assert str(imported(save(text)).book.rows) == str(imported(text).book.rows)


@pytest.mark.parametrize("text", ["Call the client.\n", "from_id,to_id,distance\nA,B,5\n", "<html></html>"])
def test_other_files_are_refused_with_the_list_of_formats(text):
    with pytest.raises(InputError, match=r"job is in no format.*Leica GSI.*STAR\*NET"):
        imported(text)


@pytest.mark.parametrize(
    "text",
    [
        "G1,G2,0.512,80\nG2,G3,-0.204,75\nG3,G1,-0.307,90\n",
        "from,to,dh\nG1,G2,0.512\nG2,G3,-0.204\n",
        "Monday\nfrom,to,dh\nF1,F2,0.512\nF2,CP,-0.204\nCP,F1,-0.307\n",
        "from\tto\tdistance\nA\tB\t10.5\nB\tC\t20.5\n",
        "from;to;dh\n01AB;02AB;0,5\n02AB;03AB;0,2\n",
    ],
)
def test_a_table_whose_ids_look_like_record_types_is_called_a_table(text):
    with pytest.raises(InputError, match="A table of measurements needs no import"):
        imported(text)


def test_a_note_that_looks_like_a_header_hides_no_raw_file():
    assert imported("from,to,distance\nST,A,,,,1.5,0,0\nSS,B,1.5,9,20,90,,\n").rows("to_id")[-1] == ("B",)


def test_a_chosen_format_is_used_and_finding_nothing_is_an_error():
    buried = "remark\n" * 20 + "110001+0000000B 21.322+05000000\n"
    assert imported(buried, BookFormat.GSI).rows("to_id direction")[-1] == ("B", 45)
    with pytest.raises(InputError, match="no sightings and no points"):
        imported(rawfiles.gsi(JOB), BookFormat.RW5)


@pytest.mark.parametrize("text", ["", "\n \n"])
def test_an_empty_file_is_refused(text):
    with pytest.raises(InputError, match="job is empty"):
        imported(text)


@EVERY_FORMAT
def test_too_many_sightings_are_refused_before_any_is_read(name, monkeypatch):
    monkeypatch.setattr(problems, "MOST_ROWS", 10)
    book = FieldBook("job", Log())
    with pytest.raises(InputError, match="more than 10 rows"):
        registry.read_field_book(rawfiles.WRITERS[name](JOB).encode(), book)
    assert not book.rows


def test_limits_of_unusual_records_and_of_lines(monkeypatch):
    monkeypatch.setattr(problems, "MOST_ROWS", 10)
    with pytest.raises(InputError, match="more than 10 rows"):
        imported(" d A-B 5\n" * 11)
    with pytest.raises(InputError, match="limit"):
        imported(b"#" + b"\n" * (registry.MOST_LINES + 1))


def test_many_faults_make_few_warnings():
    job = imported("".join(f"110001+0000000B 21.322+x{number:07d}\n" for number in range(1000)))
    assert len(job.book.log.warnings) < 60
    assert "not listed: 950" in job.warnings


@EVERY_FORMAT
def test_reading_can_be_cancelled(name):
    class Cancelling(Log):
        def progress(self, percent=None):
            raise Cancelled

    with pytest.raises(Cancelled):
        registry.read_field_book(rawfiles.WRITERS[name](JOB * 30).encode(), FieldBook("job", Cancelling()))


# The formats that hold only GNSS are damaged in test_gnss.py.
_WITH_SEEDS = [each for each in list(BookFormat)[1:] if each not in (BookFormat.RTKLIB, BookFormat.GVX)]


@pytest.mark.parametrize("chosen", _WITH_SEEDS, ids=lambda chosen: chosen.name)
def test_damage_gives_a_result_or_a_refusal(chosen):
    rng, files = random.Random(5), seeds(chosen)
    for _ in range(120):
        check_survives(mutated(rng.choice(files), rng), chosen)


def test_a_guessed_code_page_is_named_where_it_spells_an_id():
    data = "CO,Dist Units: Metres\nUP,Međa,,1,2,3,\n".encode("cp1250")
    assert 'cp1250, which gives "Međa"' in imported(data).warnings
    assert list(imported(data, encoding="cp1252").book.points) == ["Meða"]
