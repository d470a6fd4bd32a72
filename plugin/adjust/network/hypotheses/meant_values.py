"""The values that may have been meant where a wrong one is written: transposed digits, a round amount, another id."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....survey.angles import TURN, wrap
from ....survey.arrays import NO_POINT, Floats, first_given
from ....survey.survey import is_known
from ....survey.units import ARCSECOND, DEGREE, GON, Units
from ...lsq.design import misclosures
from ...lsq.equations import BEARINGS, EQUATIONS, HEIGHT, LENGTHS, Kind
from .hypothesis import FittedHypothesis, Meant, Mistake, Slip
from .linear_tests import LinearTests

# Of the wrong values of one kind, the share that comes about in each way. The rest have no telling size.
_SHARES = {
    Mistake.TRANSPOSED_DIGITS: 0.2,
    Mistake.ROUND_AMOUNT: 0.2,
    Mistake.SIGN: 0.1,
    Mistake.HALF_CIRCLE: 0.05,
    Mistake.OTHER_WAY_ROUND: 0.1,
    Mistake.EAST_FOR_NORTH: 0.05,
    Mistake.WRONG_ID: 0.15,
    Mistake.OTHER_PRISM: 1.0,
}
# Metres, by which common prisms differ from one with no constant.
_PRISM_CONSTANTS = (0.0175, 0.0231, 0.03, 0.0344, 0.04)
# A smaller error, as an angle or a share of its line's length, is no other point.
_LEAST_FOR_WRONG_ID = 0.005
# Another point's coordinates, and the reductions of the line to it, are known about this well.
_OTHER_POINT_METRES, _OTHER_POINT_SHARE = 0.02, 3e-4


class Candidate(NamedTuple):
    meant: Meant
    prior: float
    # What Ω would be above that of the free estimate.
    penalty: float


def candidates_for(fitted: FittedHypothesis, tests: LinearTests) -> Iterator[Candidate]:
    """Each way in which the hypothesis's error may have come about, with how well it fits the estimated size."""
    slip = fitted.hypothesis.slip
    if slip is Slip.CONTROL:
        options = _of_control(fitted, tests)
    elif slip is Slip.READING:
        options = _of_reading(fitted, tests)
    elif slip in (Slip.TARGET_HEIGHT, Slip.INSTRUMENT_HEIGHT):
        options = _of_tripod(fitted, tests)
    elif slip is Slip.VECTOR:
        options = _reversed_vector(fitted, tests)
    elif slip in (Slip.CONSTANT, Slip.PRISM):
        options = [(Meant(Mistake.OTHER_PRISM, ""), sign * size) for size in _PRISM_CONSTANTS for sign in (1, -1)]
    else:
        options = []
    if options:
        counts = Counter(meant.mistake for meant, _ in options)
        apart = fitted.size - np.reshape([error for _, error in options], (len(options), -1))
        apart = wrap(apart) if options[0][0].column in ("direction", "angle", "azimuth") else apart
        for (meant, _), penalty in zip(options, np.sum(apart @ fitted.information * apart, axis=1).tolist()):
            yield Candidate(meant, _SHARES[meant.mistake] / counts[meant.mistake], penalty)
    if slip in (Slip.READING, Slip.SIGHT) and _may_be_another_point(fitted):
        yield from _other_ids(fitted, tests)
    if slip is Slip.VECTOR and _may_be_another_point(fitted) and fitted.rank > 1:
        yield from _other_ends(fitted, tests)


def is_slight_sight(fitted: FittedHypothesis) -> bool:
    """All of a sight's values are out, but by less than a wrong id would put them."""
    return fitted.hypothesis.slip is Slip.SIGHT and not _may_be_another_point(fitted)


def _may_be_another_point(fitted: FittedHypothesis) -> bool:
    return fitted.relative_size > _LEAST_FOR_WRONG_ID


def transposed(digits: str) -> Iterator[str]:
    """The text with each two neighbouring digits exchanged, where they differ."""
    for at, (one, other) in enumerate(zip(digits, digits[1:])):
        if one != other:
            yield digits[:at] + other + one + digits[at + 2 :]


def _mistyped_lengths(column: str, written: float, unit: float, observation: int | None = None) -> Iterator[Meant]:
    places = round(abs(written) / unit * 1000)
    rest = written - math.copysign(places * unit / 1000, written)
    for digits in transposed(f"{places:04d}"):
        value = math.copysign(int(digits) * unit / 1000, written) + rest
        yield Meant(Mistake.TRANSPOSED_DIGITS, column, written, value, observation)
    for amount in (0.01, 0.05, 0.1, 0.5, 1, 10, 100):
        for value in (written + amount * unit, written - amount * unit):
            yield Meant(Mistake.ROUND_AMOUNT, column, written, value, observation)


def _mistyped_angles(column: str, written: float, units: Units, observation: int) -> Iterator[Meant]:
    if units.gon:
        places = int(written / GON * 1e4 + 1e-3)
        changes = [(int(digits) - places) * GON / 1e4 for digits in transposed(f"{places:07d}")]
        amounts = [GON * 10**power for power in (-2, -1, 0, 1)]
    else:
        seconds = int(written / ARCSECOND + 1e-3)
        others = transposed(f"{seconds // 3600:03d}{seconds // 60 % 60:02d}{seconds % 60:02d}")
        parts = [(int(digits[:3]), int(digits[3:5]), int(digits[5:])) for digits in others]
        changes = [(d * 3600 + m * 60 + s - seconds) * ARCSECOND for d, m, s in parts if d < 360 and max(m, s) < 60]
        amounts = [DEGREE / 60, DEGREE / 6, DEGREE, 10 * DEGREE]
    for change in changes:
        yield Meant(Mistake.TRANSPOSED_DIGITS, column, written, written + change, observation)
    for amount in (*amounts, *(-each for each in amounts)):
        yield Meant(Mistake.ROUND_AMOUNT, column, written, (written + amount) % TURN, observation)


def _of_reading(fitted: FittedHypothesis, tests: LinearTests) -> list[tuple[Meant, Floats]]:
    problem, hypothesis = tests.solution.problem, fitted.hypothesis
    observations, rows, units = problem.observations, problem.sightings, problem.survey.units
    own = hypothesis.observations[0]
    kind, sighting = Kind(observations.kind[own]), observations.sighting[own]
    column, value = EQUATIONS[kind].column, observations.value[own]
    if not EQUATIONS[kind].angular:
        # A level book's height difference is its backsight minus its foresight.
        signs = (("backsight", 1), ("foresight", -1)) if kind is Kind.DH else ()
        staff = [(name, getattr(rows, name)[sighting], sign) for name, sign in signs]
        written = staff if kind is Kind.DH and np.isfinite(staff[0][1] + staff[1][1]) else [(column, value, 1)]
        options = [
            (meant, sign * (reading - meant.value))
            for name, reading, sign in written
            for meant in _mistyped_lengths(name, reading, units.distance.metres, own)
        ]
        return options + [(Meant(Mistake.SIGN, column, value, -value, own), 2 * value)] * (kind is Kind.DH)
    options = []
    for one, sign in ((own, 1), (hypothesis.twin, -1)):
        reading = math.nan if one is None else getattr(rows, column)[observations.sighting[one]]
        if one is not None and not (kind is Kind.ZENITH and (reading > math.pi or problem.survey.elevation_angles)):
            options += [(each, sign * (reading - each.value)) for each in _mistyped_angles(column, reading, units, one)]
    if kind in BEARINGS:
        options.append((Meant(Mistake.HALF_CIRCLE, column, value, (value + math.pi) % TURN, own), math.pi))
    if kind is Kind.ANGLE or hypothesis.twin is not None:
        angle = (value - (0 if hypothesis.twin is None else observations.value[hypothesis.twin])) % TURN
        options.append((Meant(Mistake.OTHER_WAY_ROUND, "angle", angle, TURN - angle, own), 2 * angle))
    return options


def _of_tripod(fitted: FittedHypothesis, tests: LinearTests) -> list[tuple[Meant, Floats]]:
    problem, own = tests.solution.problem, fitted.hypothesis.observations[0]
    column = "ht" if fitted.hypothesis.slip is Slip.TARGET_HEIGHT else "hi"
    written = getattr(problem.sightings, column)[problem.observations.sighting[own]]
    every = _mistyped_lengths(column, written, problem.survey.units.distance.metres, own)
    return [(meant, written - meant.value) for meant in every if meant.value >= 0]


def _reversed_vector(fitted: FittedHypothesis, tests: LinearTests) -> list[tuple[Meant, Floats]]:
    """With only its signs changed, or with its ids exchanged under the antenna heights."""
    numbers = fitted.hypothesis.observations
    own, meant = (
        tests.solution.problem.observations.take(list(numbers)),
        Meant(Mistake.SIGN, "vector", observation=numbers[0]),
    )
    return [(meant, 2 * own.value), (meant, 2 * (own.value - own.rise))]


def _other_ends(fitted: FittedHypothesis, tests: LinearTests) -> Iterator[Candidate]:
    """At either end of a vector, the placed point that lies nearest to where the vector leads."""
    solution, numbers = tests.solution, fitted.hypothesis.observations
    coordinates = (
        first_given(fitted.solution.fit.coordinates, tests.coordinates) if fitted.solution else tests.coordinates
    )
    own = solution.observations.take(list(numbers))
    step = (own.value + own.turn)[:HEIGHT]
    variances = np.diag(np.linalg.pinv(fitted.information, hermitian=True)) + _OTHER_POINT_METRES**2
    for column, end, start, sign in (("to_id", "target", own.station[0], 1), ("from_id", "station", own.target[0], -1)):
        apart = np.hypot(*(coordinates[:, :HEIGHT] - coordinates[start, :HEIGHT] - sign * step).T)
        apart[[own.station[0], own.target[0]]] = np.nan
        if np.isfinite(apart).any():
            best = int(np.nanargmin(apart))
            renamed = solution.reduce(replace(own, **{end: np.full(len(own), best)}), coordinates)
            penalty = float(np.nansum(misclosures(renamed, coordinates, None) ** 2 / variances))
            meant = Meant(
                Mistake.WRONG_ID, column, observation=numbers[0], point=solution.problem.survey.points.ids[best]
            )
            yield Candidate(meant, _SHARES[Mistake.WRONG_ID] / 2 / np.isfinite(apart).sum(), penalty)


def _of_control(fitted: FittedHypothesis, tests: LinearTests) -> list[tuple[Meant, Floats]]:
    """In the coordinates as they are typed, which are the plane's unless it stands in for another CRS."""
    survey, (point,), axes = tests.solution.problem.survey, fitted.hypothesis.points, fitted.hypothesis.axes
    grid, points = survey.grid, survey.points
    if axes == (HEIGHT,):
        every = _mistyped_lengths("height", points.height[point], survey.units.distance.metres)
        return [(meant, meant.value - meant.written) for meant in every]
    if grid.stand_in:
        return []
    typed = np.linalg.solve(grid.matrix, [points.east[point], points.north[point]])
    options = [(Meant(Mistake.EAST_FOR_NORTH, "easting", *typed), grid.matrix @ (typed[::-1] - typed))]
    for axis, column in enumerate(("easting", "northing")):
        every = _mistyped_lengths(column, typed[axis], 1.0)
        options += [(meant, grid.matrix[:, axis] * (meant.value - meant.written)) for meant in every]
    return options


def _other_ids(fitted: FittedHypothesis, tests: LinearTests) -> Iterator[Candidate]:
    """The placed or known point, observed or not, that fits best as the sight's target or backsight."""
    problem, hypothesis = tests.solution.problem, fitted.hypothesis
    others, own = problem.survey.unobserved, problem.observations.take(np.array(hypothesis.observations))
    coordinates = fitted.solution.fit.coordinates if fitted.solution else tests.coordinates
    coordinates = first_given(coordinates, tests.coordinates)
    known = np.where(is_known(others.role), others.north + 1j * others.east, np.nan)
    places = np.append(np.where(problem.direction_marks, np.nan, coordinates[:, 1] + 1j * coordinates[:, 0]), known)
    lines = places - places[own.station[0]]
    lines[np.abs(lines) < _OTHER_POINT_METRES] = np.nan
    is_bearing, is_length = own.among(*BEARINGS), own.among(*LENGTHS)
    if own.station[0] == NO_POINT or not is_bearing.any():
        return
    variances = np.diag(np.linalg.pinv(fitted.information, hermitian=True))
    ends = [("to_id", hypothesis.observations[0], own.target[0], 1)]
    if own.back[is_bearing][0] != NO_POINT and len(own) == 1:
        ends.append(("back_id", hypothesis.observations[0], own.back[0], -1))
    if hypothesis.twin is not None:
        ends.append(("to_id", hypothesis.twin, problem.observations.target[hypothesis.twin], -1))
    for column, observation, named, sign in ends:
        turn = sign * (np.angle(lines) - np.angle(lines[named]))[:, None]
        slack = (_OTHER_POINT_METRES / np.abs(lines))[:, None]
        squares = np.sum(wrap(fitted.size[is_bearing] - turn) ** 2 / (variances[is_bearing] + slack**2), axis=1)
        gained = (np.abs(lines) - abs(lines[named]))[:, None]
        # A slope distance changes with the other point's height too.
        share = np.where(own.among(Kind.SLOPE_DIST), 0.02, _OTHER_POINT_SHARE)[is_length]
        slack = _OTHER_POINT_METRES + share * (np.abs(lines) + abs(lines[named]))[:, None]
        squares += np.sum((fitted.size[is_length] - gained) ** 2 / (variances[is_length] + slack**2), axis=1)
        squares[named] = np.nan
        if np.isfinite(squares).any():
            best = int(np.nanargmin(squares))
            meant = Meant(
                Mistake.WRONG_ID, column, observation=observation, point=[*problem.survey.points.ids, *others.ids][best]
            )
            share = 1.0 if hypothesis.slip is Slip.SIGHT else _SHARES[Mistake.WRONG_ID]
            yield Candidate(meant, share / len(ends) / np.isfinite(squares).sum(), float(squares[best]))
