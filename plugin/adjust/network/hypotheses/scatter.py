"""Many small slips, or a precision that was stated too well? Receivers state that of their vectors far too well."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import special

from .evidence import occam_factor
from .hypothesis import FittedHypothesis

_PRIOR = 0.05
# With fewer degrees of freedom, scatter cannot be told from anything.
_LEAST_DOF = 6


def slips_amid_scatter(leads: Sequence[FittedHypothesis], vtpv: float, dof: int, level: float) -> int:
    """How many of the leads, in their order, are still slips if the variance of the rest may be unknown.

    `vtpv` and `dof` are those before the first. The count with the most evidence is taken, and then each next lead
    that passes the F-test at `level`.
    """
    costs = np.cumsum(
        [0, *(math.log(each.hypothesis.prior) + occam_factor(each.rank, each.omega_reduction, 1) for each in leads)]
    )
    left = [(vtpv, dof), *((each.vtpv, each.dof) for each in leads)]
    evidence = costs + [
        math.log(_PRIOR) - free / 2 * (1 + math.log(max(squares / free, 1))) if free >= _LEAST_DOF else -math.inf
        for squares, free in left
    ]
    evidence[-1] = max(evidence[-1], costs[-1] - left[-1][0] / 2)
    count = int(np.argmax(evidence))
    for lead in leads[count:]:
        if lead.dof < _LEAST_DOF:
            break
        if lead.omega_reduction / lead.rank < special.fdtri(lead.rank, lead.dof, 1 - level) * lead.vtpv / lead.dof:
            break
        count += 1
    return count
