import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from traverse_adjustment.plugin.survey.reading.numbers import BadNumber, parse_number, parse_numbers


@given(
    st.integers(-(10**11), 10**11),
    st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u00a0", ","), ("'", ".")]),
)
def test_every_locale_s_marks(count, marks):
    text = f"{count / 10_000:,.4f}".translate(str.maketrans({",": marks[0], ".": marks[1]}))
    assert parse_number(text) == count / 10_000
    assert parse_numbers([text, ""])[0][0] == count / 10_000


@pytest.mark.parametrize(("text", "value"), [(" 12 ", 12), ("−1,5", -1.5), ("+.5", 0.5), ("1.2E+02", 120), ("'7", 7)])
def test_other_spellings(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("cell", ["nan", "inf", "1e999", "12O.5", "1.2.3", "1_000", "12 5", "#DIV/0!", "٣", True])
def test_what_is_no_number_is_refused(cell):
    with pytest.raises(BadNumber):
        parse_number(cell)
    assert list(parse_numbers([cell])[1]) == [0]


@pytest.mark.parametrize("cells", [["1,234", "80.25"], ["1.234", "80,25"], ["1,234", "5,040,000"]])
def test_a_mark_that_may_set_off_thousands_is_refused(cells):
    assert "ambiguous" in parse_numbers(cells)[1][0]


def test_a_column_s_other_cells_settle_the_mark():
    assert parse_numbers(["131,843", "80,25"])[0].tolist() == [131.843, 80.25]


@given(st.lists(st.text("0123456789-+., e\n'", max_size=9), max_size=4))
def test_a_column_reads_as_its_cells_do(cells):
    values, faults = parse_numbers(cells)
    for index, cell in enumerate(cells):
        if index not in faults and not math.isnan(values[index]):
            assert values[index] == parse_number(cell)
