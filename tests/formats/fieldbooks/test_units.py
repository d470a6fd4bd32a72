"""Units that a file states wrongly, and packed angles that an instrument has rounded up."""

import random

import pytest
from importing import Imported, _Log, imported

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.book.true_units import TrueAngleUnit, TrueDistanceUnit
from traverse_adjustment.plugin.formats.fieldbooks.registry import read_field_book
from traverse_adjustment.plugin.survey.options import AngleUnit


def _packed(degrees):
    minutes, seconds = divmod(round(degrees * 3600), 60)
    return f"{minutes // 60}.{minutes % 60:02}{seconds:02}"


WRITERS = {
    "DDDMMSS": _packed,
    "Dec.Degrees": lambda degrees: f"{degrees:.7f}",
    "Gons": lambda degrees: f"{degrees / 0.9:.7f}",
    "Mils": lambda degrees: f"{degrees / 0.05625:.6f}",
}


def job(stated, held, count=30, zenith=90, faces=1, widest=360, seed=1):
    """A Nikon file, and its true directions and zeniths."""
    rng, write, truth = random.Random(seed), WRITERS[held], []
    lines = [f"CO,Angle Units: {stated}", "CO,Dist Units: Metres", "ST,A,,,,1.5,0,0"]
    for target in range(count):
        first = rng.randrange(widest * 3600) / 3600, zenith + rng.randrange(-5000, 5000) / 3600
        for direction, vertical in (first, ((first[0] + 180) % 360, 360 - first[1]))[:faces]:
            truth.append((direction, vertical))
            lines.append(f"SS,P{target},1.5,{10 + target},{write(direction)},{write(vertical)},,")
    return "\n".join(lines), truth


def overridden(text, distance=TrueDistanceUnit.AS_STATED, angle=TrueAngleUnit.AS_STATED):
    book = FieldBook("job", _Log())
    book.values.override(distance, angle, book.log)
    return Imported(read_field_book(text.encode(), book), book)


@pytest.mark.parametrize("faces", [1, 2])
@pytest.mark.parametrize(("stated", "held"), [(a, b) for a in WRITERS for b in WRITERS if a != b])
def test_the_numbers_overrule_a_wrong_angle_unit_or_cast_doubt_on_it(stated, held, faces):
    text, truth = job(stated, held, faces=faces, widest=320)
    found = imported(text)
    assert "TRUE_ANGLE_UNIT" in found.warnings
    if {stated, held} == {"Gons", "Dec.Degrees"} and faces == 1:
        assert ("may be “Gon”" if held == "Gons" else "may be “Decimal degrees”") in found.warnings
    else:
        assert found.rows("direction zenith") == truth


@pytest.mark.parametrize("unit", WRITERS)
@pytest.mark.parametrize("count", [1, 2, 5, 40])
def test_a_right_unit_is_left_in_peace(unit, count):
    for seed in range(10):
        text, truth = job(unit, unit, count, zenith=86 + seed, faces=1 + seed % 2, seed=seed)
        found = imported(text)
        assert found.rows("direction zenith") == truth and "ANGLE_UNIT" not in found.warnings


def test_readings_past_360_are_not_degrees():
    text, truth = job("Dec.Degrees", "Gons", count=100)
    assert imported(text).rows("direction zenith") == truth


def test_steep_sights_alone_do_not_overrule_the_file():
    text, truth = job("Gons", "Gons", zenith=81, widest=180)
    assert imported(text).rows("direction zenith") == truth


def test_a_choice_from_few_numbers_is_called_unclear():
    text, truth = job("Gons", "DDDMMSS", count=4)
    found = imported(text)
    assert found.rows("direction zenith") == truth and "not clear" in found.warnings


def test_the_numbers_do_not_overrule_the_user():
    text, _ = job("?", "DDDMMSS")
    found = imported(text, angle_unit=AngleUnit.GON)
    assert found.book.values.shown_units().gon and "but may be “Packed" in found.warnings
    found = overridden(text, angle=TrueAngleUnit.GON)
    assert found.book.values.shown_units().gon and "ANGLE_UNIT" not in found.warnings


def test_the_parameters_override_what_the_file_states():
    text = "MO,AD0,UN1,AU1\nOC,OPA,N 10,E 20,EL5\nSS,OPA,FPB,AR10.3000,ZE89.1500,SD100"
    found = overridden(text, TrueDistanceUnit.FEET, TrueAngleUnit.PACKED)
    assert found.rows("direction zenith slope_dist") == [(10.5, 89.25, 30.48)]
    assert found.points("north") == {"A": (3.048,)} and found.book.values.shown_units().distance.code == "ft"
    assert "TRUE_DISTANCE_UNIT overrides the file's unit with: Feet" in found.log and "TRUE_ANGLE_UNIT" in found.log


@pytest.mark.parametrize(
    ("written", "degrees"), [("10.2960", 10.5), ("10.5960", 11), ("10.6000", 11), ("10.2961", None), ("10.6001", None)]
)
def test_sixty_seconds_are_the_next_minute(written, degrees):
    found = imported(f"MO,AD0,UN1,AU0\nOC,OPA\nSS,OPA,FPB,AR{written},ZE89.1500,SD100")
    assert found.rows("direction enabled") == [(degrees, degrees is not None)]
