import codecs
import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tables import SIGHTINGS, as_text, assert_is_the_traverse, ends_of, survey_of, table_of, values_of

from traverse_adjustment.plugin.formats import delimited
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.problems import InputError

CLEAN = as_text(SIGHTINGS)
HEADER, BODY = as_text(SIGHTINGS[:1]), as_text(SIGHTINGS[1:])
FORMS = {
    "semicolons and decimal commas": as_text(SIGHTINGS, ";").replace(".", ","),
    "tabs": as_text(SIGHTINGS, "\t"),
    "bars": as_text(SIGHTINGS, "|"),
    "spaces": as_text(SIGHTINGS, "  "),
    "spaces and decimal commas": as_text(SIGHTINGS, " ").replace(".", ","),
    "declared separator": "sep=;\n" + as_text(SIGHTINGS, ";"),
    "quoted": as_text([[f'"{cell.replace(".", ",")}"' for cell in row] for row in SIGHTINGS]),
    "padded": as_text(SIGHTINGS, " ,\u00a0 "),
    "Windows": CLEAN.replace("\n", "\r\n") + "\x1a",
    "old Mac": CLEAN.replace("\n", "\r"),
    "no last line break": CLEAN.rstrip(),
    "title": "Traverse 12, north road\nObserved by: station crew,,,\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,,\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "trailing separators on rows alone": HEADER + BODY.replace("\n", ",\n"),
    "empty first column": as_text([["", *row] for row in SIGHTINGS]),
    "short last row": CLEAN.replace(",\n", "\n"),
    "dash for empty": CLEAN.replace(",\n", ",-\n"),
    "comments": "# north road\n" + HEADER + "# first day, dry\n" + BODY,
    "header as a comment": "#" + CLEAN,
    "row of units": HEADER + ",,,° ′ ″,[m]\n" + BODY,
    "header on each page": HEADER + BODY.replace("\n7,", "\n" + HEADER + "7,"),
    "totals": CLEAN + "Total,,,720-00-00,300.75\n",
    "units in cells": CLEAN.replace("120.5", "120.5 m").replace("80.25", "8025cm"),
    "note of two lines": CLEAN.replace("distance", "distance,note").replace("120.5", '120.5,"wet,\nwindy"'),
    "invisible characters": CLEAN.replace("007", "\u200b007", 1),
    "two byte-order marks": "\ufeff\ufeff" + CLEAN,
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_file(form):
    assert_is_the_traverse(survey_of(FORMS[form]))


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *((name, "Stajalište;Vizura;Duljina\nČ1;Đurđevac;5\n") for name in ("cp1250", "iso8859-2", "cp852")),
        ("cp1251", "Станица;Визура;Дужина\nЂ1;Љиг;5\n"),
        ("cp1252", "from;to;distance\nPeña;Château;5\n"),
        *(
            (name, "Станица;Визура;Дужина\nČ1;Љиг;5\n")
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "utf-16-le", "utf-16-be")
        ),
    ],
)
def test_encodings_are_told_from_the_bytes(encoding, text):
    assert ends_of(survey_of(text.encode(encoding))) == [(None, *text.split("\n")[1].split(";")[:2])]


def test_a_guessed_code_page_is_shown_and_can_be_overridden():
    content, log = "from,to,distance\nΑλφα,B,5\n".encode("cp1253"), Log()
    table_of(content, log=log)
    assert "ENCODING" in log.warnings[0]
    assert table_of(content, encoding="cp1253").columns[0] == ["Αλφα"]


def test_a_chosen_encoding_leaves_unicode_files_alone():
    assert table_of("from,to,distance\nČ1,B,5\n", encoding="cp1250").columns[0] == ["Č1"]


def test_composed_and_decomposed_letters_are_one_id():
    assert survey_of("from,to,distance\nC\u030c1,B,5\nČ1,D,5\n").points.ids == ["Č1", "B", "D"]


def test_rows_are_numbered_by_their_line():
    text = 'sep=,\nTitle\n\nfrom,to,distance,note\nA,B,5,"two\nlines"\n\nB,C,6,\n'
    assert table_of(text).rows.tolist() == [5, 8]


def test_a_gap_between_spaces_stays_in_its_column():
    survey = survey_of("from  to   distance   dh\nA     B      120.50  1.5\nB     C              2.5\n")
    assert (values_of(survey, "distance"), values_of(survey, "dh")) == ([120.5, None], [1.5, 2.5])


def test_a_short_row_between_spaces_that_is_not_aligned_is_pointed_out():
    log = Log()
    survey_of("from to distance dh\nA B 120.5 1.5\nB C 2.5\n", log=log)
    assert "fewer cells" in log.warnings[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("from,to,distance\nA,B,120,5\n", "line 2: the row has more cells"),
        ("from,to,distance,dh\nA,B,80,\nB,C,120,5,\nC,D,90,\n", "line 3: the row has more cells"),
        ('from,to,distance\nA,"B,5\nB,C,6\nC,D,7\n', "line 2: a quotation mark"),
        ('from,to,distance\nA,B,5\n",C,6\n",D,7\n', "line 3: a quotation mark"),
        (b"PK\x03\x04\x00\x00\x00\x00\x08" * 9, "not a text table"),
        (codecs.BOM_UTF8 + b"from,to\n\xff", "not valid utf-8"),
        ("", "holds no observations"),
    ],
)
def test_refusals_name_the_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        survey_of(content)


def test_a_comma_that_other_columns_put_in_doubt_is_pointed_out():
    log = Log()
    survey_of('from,to,distance,dh\nA,B,"1,234",0.25\n', log=log)
    assert "thousands" in log.warnings[0]


NAMES = st.text("ab7 ;,|\"'<Čж", min_size=1, max_size=6).map(lambda name: f"p{name}p")


@given(
    st.lists(st.tuples(NAMES, NAMES), min_size=1, max_size=5),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_what_a_csv_writer_saves_comes_back(rows, separator, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([("from", "to"), *rows])
    assert list(zip(*table_of(text.getvalue().encode(encoding)).columns)) == rows


@given(st.text("a1,; \r\n\x0b\u2028", max_size=12), st.sampled_from(",; "))
def test_text_with_no_quotation_marks_is_split_as_a_csv_reader_would(text, separator):
    rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True))
    assert delimited._rows(text, separator, "", Log()) == (list(range(1, len(rows) + 1)), rows)


@given(
    st.sampled_from(list(FORMS.values())), st.lists(st.tuples(st.integers(0, 200), st.binary(max_size=3)), max_size=4)
)
def test_a_damaged_file_is_read_or_refused(text, changes):
    content = bytearray(text.encode())
    for position, replacement in changes:
        content[position : position + 1] = replacement
    try:
        survey = survey_of(bytes(content))
    except InputError:
        return
    assert len(survey.sightings)


def test_a_line_in_a_code_page_does_not_garble_the_utf8_around_it():
    log, joined = Log(), "Stajalište;Vizura;Duljina\nČ1;Đ2;5\n".encode() + "Č1;B;6\n".encode("cp1250")
    assert ends_of(survey_of(joined, log=log)) == [(None, "Č1", "Đ2"), (None, "Č1", "B")]
    assert "line 3 is not" in "".join(log.warnings)


@pytest.mark.parametrize(
    ("header", "cells", "warning"),
    [("hi", "1.5", "gives hi but no ht"), ("hi,ht", ",1.5", "gives ht but no hi"), ("hi,ht", "1.5,0", "")],
)
def test_one_height_without_the_other_is_pointed_out(header, cells, warning):
    log = Log()
    survey_of(f"from,to,slope_dist,zenith,{header}\nA,B,50,89-00-00,{cells}\n", log=log)
    assert [warning in text for text in log.warnings] == [True] * bool(warning)


def test_an_empty_table_of_benchmarks_is_pointed_out():
    log = Log()
    survey_of(CLEAN, benchmarks="id,height\n", log=log)
    assert log.warnings == ["benchmarks.csv holds no points."]


def test_a_report_with_several_tables_is_refused_as_one():
    with pytest.raises(InputError, match=rf"line {len(SIGHTINGS) + 3}: another table begins here"):
        table_of(CLEAN + "\nCut and fill\nid,height,distance\n7,1.25,40.5\n")
