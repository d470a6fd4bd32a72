"""What diagnosis says of a result, as data. `report/messages` puts it into words."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from ..survey.units import Quantity


class Severity(Enum):
    # The run does not pass.
    FAULT = "fault"
    # It passes, but coordinates may be wrong.
    CAUTION = "caution"
    NOTE = "note"


class Cause(Enum):
    """The values are stored in FINDINGS, and never change."""

    ANGLE = "angle"
    DISTANCE = "distance"
    HEIGHT = "height"
    VECTOR = "vector"
    WRONG_ID = "wrong_id"
    REUSED_ID = "reused_id"
    SAME_POINT = "same_point"
    CONTROL = "control"
    UNCHECKED_CONTROL = "unchecked_control"
    CONSTANT = "constant"
    SCALE = "scale"
    REFRACTION = "refraction"
    VECTOR_DATUM = "vector_datum"
    UNIT = "unit"
    ANTICLOCKWISE = "anticlockwise"
    SLOPE_AS_HORIZONTAL = "slope_as_horizontal"
    SEVERAL = "several"
    SWAPPED_AXES = "swapped_axes"
    SETUP = "setup"
    REDUCTIONS = "reductions"
    MISCLOSURE = "misclosure"
    POOR_FIT = "poor_fit"
    PRECISION = "precision"
    GEOMETRY = "geometry"
    CURVE = "curve"
    AREA = "area"
    CROSSING = "crossing"
    OVERLAP = "overlap"
    SLIVER = "sliver"
    DATUM = "datum"
    METHOD = "method"
    NOT_COMPUTED = "not_computed"
    NOT_USED = "not_used"
    UNCHECKED = "unchecked"
    MOVED = "moved"


# Work that is missing or unchecked fails a run, but has exceeded nothing.
_NOTHING_EXCEEDED = (Cause.NOT_COMPUTED, Cause.NOT_USED, Cause.UNCHECKED, Cause.DATUM, Cause.SAME_POINT)


@dataclass(frozen=True)
class Finding:
    severity: Severity
    cause: Cause
    # A frozen dataclass or an enum member with all that the sentence needs. Its type chooses the sentence.
    evidence: object
    # Ids as written. For a measurement, its station and its target.
    point: str = ""
    target: str = ""
    # The key of the row in the input.
    row: int | None = None
    # What EXCLUDE takes to leave it out, if that is a remedy.
    source: str = ""
    # In metres or radians, as `quantity` says.
    size: float = math.nan
    quantity: Quantity = Quantity.NUMBER
    # East and north in the plane of computation, where the ids do not lead to the place.
    place: tuple[float, float] | None = None
    # Those that the data cannot tell from this one.
    rivals: tuple[Finding, ...] = ()
    # A note that is true of most jobs, and so is no warning.
    routine: bool = False

    @property
    def exceeds_a_limit(self) -> bool:
        return self.severity is Severity.FAULT and self.cause not in _NOTHING_EXCEEDED


@dataclass(frozen=True)
class Diagnosis:
    # In the order in which to read them.
    findings: tuple[Finding, ...]
    # The evidence for the verdict's one sentence.
    headline: object
    # False where a run has nothing to pass or fail.
    is_judged: bool = True

    def of(self, severity: Severity) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is severity]

    @property
    def passed(self) -> bool | None:
        return not self.of(Severity.FAULT) if self.is_judged else None

    @property
    def details(self) -> list[Finding]:
        """The findings but one that is the headline itself, which the verdict tells."""
        return [finding for finding in self.findings if finding.evidence is not self.headline]

    def with_rivals(self) -> Iterator[tuple[Finding, int | None]]:
        """Every finding followed by its rivals, each with the position in this list of the one that it rivals."""
        position = 0
        for finding in self.findings:
            yield finding, None
            yield from ((rival, position) for rival in finding.rivals)
            position += 1 + len(finding.rivals)
