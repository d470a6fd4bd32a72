"""How much a search may do. It is counted in observations and not in time, so that any computer gives the same answer.

The amounts are set so that benchmarks/verdicts/speed.py meets its targets. They decide how many mistakes are told
apart, and never whether a job passes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

MOST_ROUNDS = 30
# After so many adjustments that do not converge, the job has more gross errors than can be told apart.
MOST_DIVERGED = 5
# Observations times breadth: of one step of data snooping, and of all on one factorisation.
_OF_A_STEP, OF_SNOOPING = 30_000, 6_000_000
# Observations adjusted afresh for the first misfit, and what each adjustment costs besides its own.
_OF_TRIALS, _OVERHEAD_OF_A_TRIAL = 16_000, 400
# Each later misfit gets at least so many trials.
LEAST_TRIALS = 3
# Each step keeps a number for every observation.
_MOST_NUMBERS_KEPT = 2e7
_SMALL_JOB, _LARGE_JOB = 1_000, 20_000


@dataclass(frozen=True)
class Effort:
    # How many of the worst observations, and of the control, the hypotheses start from.
    breadth: int
    # Adjustments under a hypothesis.
    trials: int
    # Steps of data snooping on one factorisation.
    steps: int
    # Gross errors that are each sought by trials.
    gross_errors: int
    # Trials are cheap here, and one error bends the whole job.
    is_small: bool

    @classmethod
    def for_job(cls, observations: int, dof: int) -> Effort:
        count, is_small = max(observations, 1), observations <= _SMALL_JOB
        return cls(
            breadth=int(np.clip(_OF_A_STEP / count, 3, 40)),
            trials=max(_OF_TRIALS // (count + _OVERHEAD_OF_A_TRIAL), 10 if count < _LARGE_JOB else 6),
            steps=int(np.clip(_MOST_NUMBERS_KEPT / count, 40, 400)),
            gross_errors=3 if is_small and dof < 10 else 12,
            is_small=is_small,
        )
