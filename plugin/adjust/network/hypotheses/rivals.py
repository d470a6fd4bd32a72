"""The likeliest hypothesis for a misfit, and those that the data cannot tell from it."""

from __future__ import annotations

from dataclasses import replace

from scipy import special

from .evidence import LOG_RIVAL
from .hypothesis import FittedHypothesis, Suspect
from .linear_tests import LinearTests
from .meant_values import is_slight_sight

# Of the χ² test of a rival's own fall in Ω. One that fails it is as good as "nothing is wrong", and names nothing.
RIVAL_LEVEL = 0.05
# A correlation. Below it two hypotheses share less than half of what they explain, and both may be true.
_LEAST_OVERLAP = 0.7


def lead_and_rivals(likeliest_first: list[FittedHypothesis], tests: LinearTests) -> Suspect:
    """One that leaves no redundancy explains anything, and leads only if all do."""
    lead = next((each for each in likeliest_first if each.dof > 0), likeliest_first[0])
    rivals = [each for each in likeliest_first if each is not lead and _could_stand_in(each, lead)]
    if not tests.fails_global_test(lead):
        rivals = [each for each in rivals if not tests.fails_global_test(each)]
    elif rivals and not lead.hypothesis.reread:
        sized = [each for each in rivals if not each.hypothesis.reread]
        rivals = [each for each, overlap in zip(sized, tests.overlaps(lead, sized)) if overlap > _LEAST_OVERLAP]
    return Suspect(lead, tuple(rivals))


def each_once(found: list[Suspect]) -> tuple[Suspect, ...]:
    """What turned out to be a mistake of its own is no rival of another."""
    leads = {replace(suspect.lead.hypothesis, prior=0.0) for suspect in found}
    return tuple(
        Suspect(lead, tuple(each for each in rivals if replace(each.hypothesis, prior=0.0) not in leads))
        for lead, rivals in ((suspect.lead, suspect.rivals) for suspect in found)
    )


def _could_stand_in(other: FittedHypothesis, lead: FittedHypothesis) -> bool:
    # That a sight is a little out says no more than the hypotheses on each of its values.
    if other.log_evidence <= lead.log_evidence + LOG_RIVAL or is_slight_sight(other):
        return False
    # A hypothesis that holds the lead's error and more is the same finding.
    own = set(lead.hypothesis.observations)
    if own and own <= set(other.hypothesis.observations) and other.rank > lead.rank:
        return False
    return not other.rank or other.omega_reduction > special.chdtri(other.rank, RIVAL_LEVEL)
