"""The slips that have a size: each is one function, and one entry of SIZED_SLIPS.

A slip's prior is its kind's share of everyday mistakes, divided among the places where it can be made. The shares are
a judgement; the trial in benchmarks/ shows what they lead to.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import special

from ....survey.arrays import NO_POINT, Floats, Ints
from ....survey.value_columns import Measurand
from ...lsq.design import computed
from ...lsq.equations import BEARINGS, HEIGHT, IN_SPACE, LENGTHS, PLANE, Kind, kinds_measuring
from ...lsq.observations import Observations
from ...lsq.unknowns import AdditionalParameter
from ..additional_parameters import CONSTANT, SCALE, refraction_on
from .hypothesis import Hypothesis, Slip
from .rivals import RIVAL_LEVEL
from .suspicion import Suspicion
from .vectors import occupation, one_fix, one_vector, other_datum

_SHARE_OF_READINGS = {kinds_measuring(each): 0.05 if each is Measurand.ZENITH_ANGLE else 0.2 for each in Measurand}
_SHARE_OF_CONTROL = 0.12
# A reading whose w² is this far below the worst is no rival of it, even with a likely value that was meant.
_FAR_BELOW = 40.0
_MOST_READINGS = 5_000
# Metres.
_NUDGE, _HIGHEST = 0.01, 20.0


def one_reading(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """One angle, distance, zenith angle, height difference or weighted coordinate is wrong."""
    observations, squares = suspicion.observations, suspicion.w_squared
    directions = np.flatnonzero(observations.among(Kind.DIRECTION))
    paired = directions[np.bincount(observations.setup[directions])[observations.setup[directions]] == 2]
    back, fore = paired[np.argsort(observations.setup[paired], kind="stable")].reshape(-1, 2).T
    twin, prior = np.full(len(observations), -1), np.zeros(len(observations))
    twin[fore] = suspicion.tests.solution.used[back]
    is_control = observations.station == NO_POINT
    for members, share in (
        *((observations.among(*kinds), share) for kinds, share in _SHARE_OF_READINGS.items()),
        (is_control, _SHARE_OF_CONTROL),
    ):
        prior[members] = share / max(members.sum(), 1)
    prior[fore] += prior[back]
    prior[back] = 0
    prior[suspicion.tests.solution.problem.pseudo_observation[suspicion.tests.solution.used]] = 0
    least = max(squares.max(initial=0) * (1 - 1e-3) - _FAR_BELOW, special.chdtri(1, RIVAL_LEVEL))
    near = np.flatnonzero(squares > least)[:_MOST_READINGS]
    worst = np.append(suspicion.worst, fore[np.isin(back, suspicion.worst)])
    for row in np.union1d(near, worst).tolist():
        if prior[row]:
            yield Hypothesis(Slip.READING, prior[row], suspicion.numbered([row]), None if twin[row] < 0 else twin[row])


def target_height(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """The target stood at another height than was booked, throughout one sight."""
    observations = suspicion.observations
    for rows, count in suspicion.groups(observations.among(*IN_SPACE), observations.setup, observations.target):
        if observations.take(rows).among(Kind.ZENITH).any():
            yield _biased(suspicion, Slip.TARGET_HEIGHT, 0.1 / count, rows, _per_rise(suspicion, rows, -1))


def instrument_height(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """The instrument stood at another height than was booked, throughout one setup."""
    observations = suspicion.observations
    for rows, count in suspicion.groups(observations.among(*IN_SPACE), observations.setup):
        if len(np.unique(observations.target[rows])) > 1:
            yield _biased(suspicion, Slip.INSTRUMENT_HEIGHT, 0.06 / count, rows, _per_rise(suspicion, rows, 1))


def wrong_prism(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """Every distance of one sight is out by the same amount; or, less often, every distance of one line."""
    observations = suspicion.observations
    lengths = observations.among(*LENGTHS) & (observations.sighting >= 0)
    ends = np.sort([observations.station, observations.target], axis=0)
    for share, keys in ((0.06, (observations.setup, observations.target)), (0.03, ends)):
        for rows, count in suspicion.groups(lengths, *keys):
            if len(rows) > 1:
                yield _biased(suspicion, Slip.PRISM, share / count, rows, lambda own, _: np.ones(len(own)))


def whole_sight(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """All the values of one row, or of one sight in all its sets, belong to another target."""
    observations = suspicion.observations
    for keys in ((observations.sighting,), (observations.setup, observations.target, observations.back)):
        for rows, count in suspicion.groups(observations.sighting >= 0, *keys):
            if len(rows) > 1 and observations.take(rows).among(*BEARINGS).any():
                yield Hypothesis(Slip.SIGHT, 0.04 / count, suspicion.numbered(rows))


def wrong_control(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """A fixed point has moved or is mistyped, in its position or in its height."""
    pull, columns = suspicion.tests.pull_on_control(), suspicion.tests.control[0].of_points
    for axes in (PLANE, (HEIGHT,)):
        held = np.flatnonzero(columns[:, axes[0]] >= 0)
        pulls = pull[held][:, list(axes)].sum(axis=1)
        for point in held[np.argsort(-pulls, kind="stable")[: min(suspicion.breadth, (pulls > 0).sum())]].tolist():
            yield Hypothesis(Slip.CONTROL, _SHARE_OF_CONTROL / len(held), points=(point,), axes=axes)


def all_distances(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """Every distance has the same constant error, or the same error of scale."""
    if suspicion.observations.among(*LENGTHS).sum() > 1:
        yield Hypothesis(Slip.CONSTANT, 0.03, bias=CONSTANT)
        yield Hypothesis(Slip.SCALE, 0.04, bias=SCALE)


def refraction(suspicion: Suspicion) -> Iterator[Hypothesis]:
    """Every sight is bent by another coefficient of refraction than the one that is set."""
    problem = suspicion.tests.solution.problem
    if problem.method.reductions.on_ground and suspicion.observations.among(Kind.ZENITH).sum() > 1:
        yield Hypothesis(Slip.REFRACTION, 0.02, bias=refraction_on(problem.survey.grid.radius))


# A search that has used up its effort tries only the first two, so append to it.
SIZED_SLIPS: tuple[Callable[[Suspicion], Iterator[Hypothesis]], ...] = (
    one_reading,
    one_vector,
    target_height,
    instrument_height,
    wrong_prism,
    whole_sight,
    wrong_control,
    all_distances,
    refraction,
    one_fix,
    occupation,
    other_datum,
)


def sized_hypotheses(suspicion: Suspicion) -> list[Hypothesis]:
    """Each once, with the prior that its first maker gives it."""
    found: dict[Hypothesis, Hypothesis] = {}
    for make in SIZED_SLIPS if suspicion.breadth > 1 else SIZED_SLIPS[:2]:
        for hypothesis in make(suspicion):
            found.setdefault(replace(hypothesis, prior=0.0), hypothesis)
    return list(found.values())


def _biased(
    suspicion: Suspicion, slip: Slip, prior: float, rows: Ints, effect: Callable[[Observations, Floats], Floats]
) -> Hypothesis:
    """One unknown that these observations share."""
    sightings = suspicion.observations.sighting[rows]
    kinds = LENGTHS if slip is Slip.PRISM else IN_SPACE

    def coefficients(observations: Observations, coordinates: Floats) -> Floats:
        own = np.flatnonzero(np.isin(observations.sighting, sightings) & observations.among(*kinds))
        values = np.zeros(len(observations))
        values[own] = effect(observations.take(own), coordinates)
        return values

    return Hypothesis(slip, prior, suspicion.numbered(rows), bias=AdditionalParameter(slip.name, coefficients))


def _per_rise(suspicion: Suspicion, rows: Ints, sign: int) -> Callable[[Observations, Floats], Floats]:
    """What the readings gain for each metre that the target stands higher, or lower, than was booked.

    It is the secant to the rise that the worst of them suggests, since an error of metres is not linear.
    """

    def secant(rise: float, observations: Observations, coordinates: Floats) -> Floats:
        raised = replace(observations, rise=observations.rise + rise)
        return sign * (computed(raised, coordinates, None) - computed(observations, coordinates, None)) / rise

    tests, zeniths = suspicion.tests, rows[suspicion.observations.kind[rows] == Kind.ZENITH]
    worst = zeniths[np.argsort(-suspicion.w_squared[zeniths])[:1]]
    rise = sign * np.nansum(tests.errors(worst) / secant(_NUDGE, suspicion.observations.take(worst), tests.coordinates))
    return partial(secant, rise if _NUDGE < abs(rise) < _HIGHEST else _NUDGE)
