import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from traverse_adjustment.plugin.survey.angles import BadAngle, PlainNumber, from_number, parse_angle
from traverse_adjustment.plugin.survey.options import AngleUnit
from traverse_adjustment.plugin.survey.units import Units

SPELLINGS = [
    "{d}-{m:02}-{s:04.1f}",
    "{d} {m} {s}",
    "{d}  {m:02}\u00a0{s:04.1f}",
    "{d} - {m:02} - {s}",
    "{d}–{m:02}–{s}",
    "{d}:{m:02}:{s:04.1f}",
    "{d}_{m:02}_{s}",
    "{d}°{m:02}'{s}\"",
    "{d}° {m:02}′ {s}″",
    "{d}º{m:02}’{s}”",
    "{d}°{m:02}'{s}''",
    "{d}°{m:02}´{s}´´",
    "{d}°{m:02}'{s}",
    "{d}d{m:02}m{s}s",
    "{d}D {m:02}M {s}S",
    "{d} deg {m} min {s} sec",
    "+{d}-{m:02}-{s}",
]


def degrees(text, unit=AngleUnit.NOT_STATED):
    return math.degrees(parse_angle(text, unit)[0])


@pytest.mark.parametrize("spelling", SPELLINGS)
@given(st.integers(0, 359), st.integers(0, 59), st.integers(0, 599), st.sampled_from(AngleUnit), st.sampled_from(".,"))
def test_a_spelling_that_shows_its_unit_is_read_as_written(spelling, d, m, tenths, unit, mark):
    text = spelling.format(d=d, m=m, s=tenths / 10).replace(".", mark)
    assert degrees(text, unit) == pytest.approx(d + m / 60 + tenths / 36_000, abs=1e-11)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-0-30-00", -0.5),
        ("−0°30'", -0.5),
        ("123.5°", 123.5),
        ("123°.5", 123.5),
        ("10°30'36\".0", 10.51),
        ("123°30.6'", 123.51),
        ("123 30", 123.5),
        ("123.30.36", 123.51),
        ("100g", 90),
        ("100,5 gon", 90.45),
        ("100g50c50cc", 90.4545),
        ("100ᵍ50ᶜ50ᶜᶜ", 90.4545),
        ("N 45°30' E", 45.5),
        ("S45-30-00E", 134.5),
        ("s 45d30m00s w", 225.5),
        ("N 45 30 00 W", 314.5),
        ("NW 45-30-00", 314.5),
        ("N45E", 45),
        ("N. 45º 30’ 00” W.", 314.5),
        ("South 45°30' East", 134.5),
        ("S-45-30-00-W", 225.5),
    ],
)
def test_other_spellings(text, expected):
    assert degrees(text) == pytest.approx(expected, abs=1e-11)


@pytest.mark.parametrize(
    ("unit", "expected"), [(AngleUnit.DEGREES, 12.3), (AngleUnit.GON, 11.07), (AngleUnit.PACKED, 12.5)]
)
def test_a_plain_number_takes_the_stated_unit(unit, expected):
    assert degrees("12.3", unit) == degrees("12,30", unit) == pytest.approx(expected)


@given(st.integers(0, 359), st.integers(0, 59), st.integers(0, 5999))
def test_packed_angles_survive_binary_fractions(d, m, hundredths):
    packed = float(f"{d}.{m:02}{hundredths:04}")
    expected = d + m / 60 + hundredths / 360_000
    assert math.degrees(from_number(packed, AngleUnit.PACKED)) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("text", ["123.4506", "90", "N 45.3015 E"])
def test_a_plain_number_needs_a_unit(text):
    with pytest.raises(PlainNumber):
        parse_angle(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("181-61-20", "61 minutes"),
        ("181-00-60.1", "60.1 seconds"),
        ("12.5°30'", "decimals"),
        ("N 95-00-00 E", "right angle"),
        ("100g120c", "centesimal"),
        ("12O-00-00", "cannot be read"),
        ("nan", "cannot be read"),
        ("", "cannot be read"),
        *(
            (date, "date or a time")
            for date in ("2006-05-12", "12.05.2006", "12/05/06", "12.05.06", "12-May", "12-svi-06", "3:45:06 AM")
        ),
        ("1900-01-04 03:45:06", "date or a time"),
        ("45:06.7", "date or a time"),
    ],
)
def test_what_is_no_angle_is_refused_with_its_cause(text, cause):
    with pytest.raises(BadAngle, match=cause):
        parse_angle(text, AngleUnit.DEGREES)


@given(st.text("0123456789-+.,:°'\" dmsgcnew", max_size=16) | st.text(max_size=60), st.sampled_from(AngleUnit))
def test_any_text_is_a_finite_angle_or_refused(text, unit):
    try:
        radians, _ = parse_angle(text, unit)
    except BadAngle:
        return
    assert math.isfinite(radians)


def test_a_misclosure_that_rounds_to_nothing_has_no_sign():
    shown = Units().small_angle(-1e-9), Units(gon=True).small_angle(-1e-9), Units().small_length(-1e-9)
    assert shown == ("0.0″", "0 cc", "0.0 mm")
