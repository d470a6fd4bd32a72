"""Suspects that have so much in common that one cause lies behind them all."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ..adjust.lsq.equations import BEARINGS, Kind
from ..adjust.network.hypotheses.hypothesis import FittedHypothesis, Slip, Suspect
from ..adjust.network.problem import NetworkProblem
from .measurements import Measurement

# Fewer may be chance, and are read at a glance anyway.
_LEAST_ALIKE = 4


class InCommon(Enum):
    # Zenith angles of sights with no distance, as when a backsight is aimed at only for its direction.
    NO_DISTANCE = auto()
    # Sights of one setup.
    SETUP = auto()


@dataclass(frozen=True)
class CommonCause:
    in_common: InCommon
    worst: Measurement
    rows: tuple[int, ...]
    # What EXCLUDE takes to leave them all out.
    entries: str


def families(suspects: Iterable[Suspect], problem: NetworkProblem) -> list[tuple[InCommon, list[Suspect]]]:
    """Each with its members, in their order."""
    members: dict[tuple[InCommon, int], list[Suspect]] = defaultdict(list)
    for suspect in suspects:
        if key := _family_of(suspect.lead, problem):
            members[key].append(suspect)
    return [(in_common, own) for (in_common, _), own in members.items() if len(own) >= _LEAST_ALIKE]


def _family_of(lead: FittedHypothesis, problem: NetworkProblem) -> tuple[InCommon, int] | None:
    """A wrong id that is known is a mistake of its own."""
    if lead.hypothesis.slip not in (Slip.READING, Slip.TARGET_HEIGHT, Slip.SIGHT) or (lead.meant and lead.meant.point):
        return None
    own = problem.observations.take(np.array(lead.hypothesis.wrong_values(problem)))
    if (own.sighting < 0).any():
        return None
    rows = problem.sightings.take(own.sighting)
    if own.among(Kind.ZENITH).all() and np.isnan([rows.distance, rows.slope_dist]).all():
        return InCommon.NO_DISTANCE, 0
    return (InCommon.SETUP, int(own.setup[0])) if own.among(*BEARINGS).any() else None
