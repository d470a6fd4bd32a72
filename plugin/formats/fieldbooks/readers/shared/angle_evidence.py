"""Tests the angle unit that a file states, or is taken to have, against the file's first numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from .....survey.angles import TURN
from .....survey.language import tr, tr_noop
from .....survey.log import Log
from .....survey.problems import InputError
from .....survey.units import DEGREE, GON
from ...book.field_book import FieldBook, Row
from ...book.values import MIL, PACKED, Values, angle_unit_title, from_packed, given

_MOST_NUMBERS = 3000
# So small that no number, even in mils, makes an impossible angle.
_TRIAL_UNIT = 2.0**-12
# A decimal fraction passes for minutes and seconds 36 times in 100: 12 in a row do so once in 200,000 files.
_SURELY_PACKED, _LIKELY_PACKED = 12, 6
_FEWEST_ZENITHS = 8

_FACES = tr_noop("the two faces lie half of such a circle apart")
_SIZE = tr_noop("many readings are too large for a smaller circle")
_DIGITS = tr_noop("all the decimals can be minutes and seconds")
_NO_DIGITS = tr_noop("many of the decimals cannot be minutes and seconds")
_ZENITHS = tr_noop("the sights are then nearly level")


class _Verdict(NamedTuple):
    unit: float
    reason: str
    # Whether the stated unit is ruled out, and whether the other one is beyond doubt.
    replaces: bool = True
    clear: bool = True


def settle_angle_unit(read: Callable[[FieldBook], object], book: FieldBook) -> None:
    """Call before `read(book)`, which is tried on a scratch book. A unit that the numbers rule out is replaced."""
    if book.values.true_angle is not None:
        return
    trial = FieldBook(book.remarks.source, Log())
    numbers = trial.values = _Numbers(trial, book.values)
    with suppress(_Enough, InputError):
        read(trial)
    if len(numbers.units) != 1:
        return
    (stated,) = numbers.units
    verdict = _judged(stated, set(numbers.seen.values()), list(_pointings(trial.rows, numbers.seen)))
    if verdict is None or verdict.unit == stated:
        return
    words = {
        "source": book.remarks.source,
        "stated": angle_unit_title(stated),
        "unit": angle_unit_title(verdict.unit),
        "reason": tr(verdict.reason),
    }
    if verdict.replaces and not numbers.by_user:
        book.values.corrected_angles[stated] = verdict.unit
        text = tr(
            "The angles of {source} are read as “{unit}” and not as “{stated}”, since {reason}. TRUE_ANGLE_UNIT "
            "overrides this.",
            **words,
        )
        book.log.warn(text if verdict.clear else text + " " + tr("The choice is not clear: check it."))
    else:
        book.log.warn(
            tr(
                "The angles of {source} are read as “{stated}”, but may be “{unit}”, since {reason}. If they are, set "
                "TRUE_ANGLE_UNIT.",
                **words,
            )
        )


class _Enough(Exception):
    """Ends the trial."""


class _Numbers(Values):
    """Keeps each angle's number as it was written, under the value that the reader gets for it."""

    def __init__(self, trial: FieldBook, real: Values) -> None:
        super().__init__(trial.remarks, real.chosen_distance, real.chosen_angle)
        self.seen: dict[float, float] = {}
        self.units: set[float] = set()
        self.by_user = False
        self._count = 0

    def radians(self, value: float, stated: float | None = None) -> float:
        if not given(value):
            return value
        self._count += 1
        if self._count > _MOST_NUMBERS:
            raise _Enough
        self.by_user |= stated is None and self.angle_unit is None and self.has_chosen_angle
        self.units.add(self.settled_angle_unit(stated))
        self.seen[value * _TRIAL_UNIT] = abs(value)
        return value * _TRIAL_UNIT


class _Pointing(NamedTuple):
    target: tuple[int, str]
    direction: float
    zenith: float


def _pointings(rows: list[Row], seen: dict[float, float]) -> Iterator[_Pointing]:
    """Leaves out angles that a reader has worked on, such as those that count from the horizon."""
    for row in rows:
        if row.direction in seen and row.zenith in seen:
            yield _Pointing((row.setup, row.to_id), seen[row.direction], seen[row.zenith])


def _judged(stated: float, numbers: set[float], pointings: list[_Pointing]) -> _Verdict | None:
    if stated not in (PACKED, DEGREE, GON, MIL):
        return None
    misfits = sum(not given(from_packed(number)) for number in numbers)
    # Round numbers fit every unit, and so say nothing.
    telling = sum(abs(number * 100 - round(number * 100)) > 1e-6 for number in numbers)
    not_packed = misfits >= max(4, len(numbers) / 4)
    level = _level_unit(pointings)
    circle = _by_faces(pointings) or _by_size(stated, numbers, level, not_packed)
    if circle and circle.unit != DEGREE:
        return circle
    in_degrees = bool(circle) or level == DEGREE
    if stated != PACKED and misfits <= telling // 50 and max(numbers) < 361:
        if telling >= _SURELY_PACKED and (in_degrees or stated == DEGREE or level is None):
            return _Verdict(PACKED, _DIGITS, clear=in_degrees or stated == DEGREE)
        if circle and stated != DEGREE:
            return circle._replace(unit=PACKED, clear=telling >= _LIKELY_PACKED)
        if telling >= _LIKELY_PACKED and in_degrees:
            # Against gon, the zeniths are a second witness.
            return _Verdict(PACKED, _DIGITS, replaces=stated != DEGREE, clear=False)
        if telling >= _SURELY_PACKED:
            return _Verdict(PACKED, _DIGITS, replaces=False)
    if stated == PACKED and not_packed:
        # A few such numbers, with no sight near the horizon, may as well be damage.
        enough = bool(circle) or level is not None or misfits >= _SURELY_PACKED
        return _Verdict(GON if level == GON and not circle else DEGREE, _NO_DIGITS, enough, clear=bool(circle))
    if circle:
        return None if stated == PACKED else circle
    # From a roof or in a pit every sight may be steep, so zeniths alone overrule nothing.
    if level is not None and stated != PACKED and len({point.target for point in pointings}) >= _FEWEST_ZENITHS:
        return _Verdict(level, _ZENITHS, replaces=False) if level == _level_unit(pointings, 0.02, 0.9) else None
    return None


def _by_faces(pointings: list[_Pointing]) -> _Verdict | None:
    """The zeniths of a pair add up to the circle, and its directions differ by half of it."""
    votes = dict.fromkeys((DEGREE, GON, MIL), 0)
    last: dict[tuple[int, str], _Pointing] = {}
    for second in pointings:
        first = last.get(second.target, second)
        last[second.target] = second
        for unit in votes:
            circle = TURN / unit
            # Wide enough for D.MMSS, whose sums fall 0.4 short.
            misses = (first.zenith + second.zenith - circle, abs(first.direction - second.direction) - circle / 2)
            votes[unit] += max(map(abs, misses)) < circle / 700
    best = max(votes, key=votes.__getitem__)
    return _Verdict(best, _FACES) if votes[best] > 0.9 * sum(votes.values()) else None


def _by_size(stated: float, numbers: set[float], level: float | None, not_packed: bool) -> _Verdict | None:
    if level == MIL and sum(401 < number <= 6400 for number in numbers) > len(numbers) / 2:
        return _Verdict(MIL, _SIZE)
    if stated == MIL:
        return _Verdict(level, _ZENITHS, clear=False) if level in (DEGREE, GON) and max(numbers) < 401 else None
    if (not_packed or stated == GON) and sum(361 < number <= 400 for number in numbers) >= max(2, len(numbers) / 100):
        return _Verdict(GON, _SIZE)
    return None


def _level_unit(pointings: list[_Pointing], within: float = 0.05, share: float = 0.6) -> float | None:
    """The unit in which this share of the zeniths lies within a fraction of a right angle from the horizon."""
    for unit in (DEGREE, GON, MIL):
        quarters = [point.zenith * unit / (TURN / 4) for point in pointings]
        if sum(min(abs(size - 1), abs(size - 3)) < within for size in quarters) > share * len(quarters):
            return unit
    return None
