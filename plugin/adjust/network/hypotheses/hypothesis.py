"""A slip that might have been made, and what fitting it shows."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import reduce

import numpy as np

from ....survey.arrays import Floats
from ...lsq.equations import Kind
from ...lsq.unknowns import AdditionalParameter
from ..problem import NetworkProblem
from ..solving import NetworkSolution, Reweighting


class Slip(Enum):
    # One angle, distance, zenith angle, staff reading or weighted coordinate.
    READING = auto()
    TARGET_HEIGHT = auto()
    INSTRUMENT_HEIGHT = auto()
    # Every distance of one sight, or of one line both ways.
    PRISM = auto()
    # Every value of one sight, as when its target is misnamed.
    SIGHT = auto()
    CONTROL = auto()
    CONSTANT = auto()
    SCALE = auto()
    REFRACTION = auto()
    VECTOR = auto()
    # One row of repeated or correlated weighted control.
    FIX = auto()
    # At either end of one vector, and at one point for several.
    ANTENNA_HEIGHT = auto()
    OCCUPATION_HEIGHT = auto()
    # The vectors' scale, turn or tilts against the control.
    VECTOR_DATUM = auto()
    # The rest have no unknown of their own: the input is read in another way.
    SWAPPED_SIGHTS = auto()
    REUSED_ID = auto()
    SAME_POINT = auto()
    SWAPPED_CONTROL = auto()
    TURNED_CIRCLE = auto()
    SLOPE_AS_HORIZONTAL = auto()
    ANGLE_UNIT = auto()
    DISTANCE_UNIT = auto()
    COORDINATE_UNIT = auto()
    ANTICLOCKWISE = auto()
    SWAPPED_AXES = auto()
    REDUCTIONS = auto()


@dataclass(frozen=True)
class Hypothesis:
    """An alternative hypothesis: one slip, at one place in the job.

    It is fitted by the first that it has of these: `reread`, its `bias`, freeing `axes`, leaving `observations` out.
    """

    slip: Slip
    # How often this one slip is made, relative to the others.
    prior: float
    # Those that it calls wrong, numbered as in the problem.
    observations: tuple[int, ...] = ()
    # Of a setup's only two directions, the other one: an error in either is the same wrong angle.
    twin: int | None = None
    # The control, the stations or the ids that it is about.
    points: tuple[int, ...] = ()
    axes: tuple[int, ...] = ()
    # The unit or setting under which the input is read.
    setting: object = None
    bias: AdditionalParameter | None = field(default=None, compare=False)
    reread: Callable[[], NetworkProblem | None] | None = field(default=None, compare=False)
    # For a slip with several unknowns that all observations share.
    more_biases: tuple[AdditionalParameter, ...] = field(default=(), compare=False)

    @property
    def biases(self) -> tuple[AdditionalParameter, ...]:
        return (self.bias, *self.more_biases) if self.bias else ()

    def wrong_values(self, problem: NetworkProblem) -> list[int]:
        """The observations to flag. A wrong height hardly changes a slope distance."""
        in_height = self.slip in (Slip.TARGET_HEIGHT, Slip.INSTRUMENT_HEIGHT)
        return [each for each in self.observations if not in_height or problem.observations.kind[each] == Kind.ZENITH]

    def applied_to(self, reweighting: Reweighting) -> Reweighting:
        """The reweighting under which the slip no longer harms the adjustment."""
        if self.bias:
            return reduce(Reweighting.with_parameter, self.biases, reweighting)
        if self.axes:
            return reweighting.with_control_freed(self.points[0], self.axes)
        return reweighting.with_weight_factors(list(self.observations), 0.0)


class Mistake(Enum):
    """How a wrong value came about."""

    TRANSPOSED_DIGITS = auto()
    ROUND_AMOUNT = auto()
    SIGN = auto()
    HALF_CIRCLE = auto()
    OTHER_WAY_ROUND = auto()
    WRONG_ID = auto()
    EAST_FOR_NORTH = auto()
    OTHER_PRISM = auto()


@dataclass(frozen=True)
class Meant:
    """What was probably meant, in metres or radians, in place of what is `written` in a column."""

    mistake: Mistake
    column: str
    written: float = math.nan
    value: float = math.nan
    # The observation that holds it; None for control.
    observation: int | None = None
    # For a wrong id.
    point: str = ""


@dataclass(frozen=True)
class FittedHypothesis:
    hypothesis: Hypothesis
    # Ω = vᵀPv and the degrees of freedom that are left with the slip allowed for, and q, the number that it took.
    vtpv: float
    dof: int
    rank: int
    # By how much Ω fell.
    omega_reduction: float
    # Of its unknowns, in metres or radians: by how much a value is too large, or control must move.
    size: Floats = field(default_factory=lambda: np.zeros(0))
    # The inverse of their cofactor matrix.
    information: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    # The largest error that it implies, as an angle or as a share of its line's length.
    relative_size: float = math.inf
    # The logarithm of its probability, up to a constant that all hypotheses of one comparison share.
    log_evidence: float = -math.inf
    meant: Meant | None = None
    # The adjustment under it, if one was made.
    solution: NetworkSolution | None = None


@dataclass(frozen=True)
class Suspect:
    """The likeliest hypothesis for one misfit, and those that the data cannot tell from it, likeliest first."""

    lead: FittedHypothesis
    rivals: tuple[FittedHypothesis, ...] = ()

    def about_as_likely(self) -> list[FittedHypothesis]:
        """The lead, and the rivals that are at least a tenth as probable."""
        return [each for each in (self.lead, *self.rivals) if each.log_evidence > self.lead.log_evidence - math.log(10)]
