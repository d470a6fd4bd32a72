"""The evidence on classical traverses. Points and legs are named as written; values are in metres and radians."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from ...adjust.traverse.traverse import Missing
from ...survey.survey import SightingRow


class Headline(Enum):
    PASSED = auto()
    OUTSIDE_TOLERANCE = auto()
    DISAGREEMENTS = auto()
    UNUSED = auto()
    OPEN = auto()


@dataclass(frozen=True)
class Tally:
    headline: Headline
    failed: int
    total: int
    # The largest ratio of a misclosure to its tolerance.
    largest_share: float


@dataclass(frozen=True)
class AboutTraverse:
    name: str
    start: str
    end: str
    notes: tuple[object, ...]


@dataclass(frozen=True)
class Together:
    """Evidence that is told in one finding."""

    parts: tuple[object, ...]


@dataclass(frozen=True)
class Likewise:
    traverses: tuple[str, ...]


@dataclass(frozen=True)
class FurtherFailures:
    count: int


@dataclass(frozen=True)
class Scatter:
    # Times the stated precision.
    factor: float


class Remark(Enum):
    """Those with no values."""

    NO_TRAVERSE = auto()
    ONLY_SIDE_SHOTS = auto()
    CANNOT_BE_LOCATED = auto()
    ENDS_OUT_OF_REACH = auto()
    BEYOND_THE_INSTRUMENT = auto()
    ROUGH_WORK = auto()
    SET_ASIDE = auto()
    NO_ORIENTATION = auto()
    LOOP_CAN_BE_TURNED = auto()
    CLOCKWISE = auto()
    ANTICLOCKWISE = auto()


class Topic(Enum):
    RESTS_ON = auto()
    WRONG_HEIGHTS = auto()
    NO_ANGLE = auto()
    MISSPELT_CONTROL = auto()
    MISSING_DISTANCE = auto()
    NO_TRIPOD_HEIGHTS = auto()
    ANGLES_DISAGREE = auto()


@dataclass(frozen=True)
class Mention:
    """A note that names some points, legs, traverses or columns."""

    topic: Topic
    names: tuple[str, ...]


@dataclass(frozen=True)
class ChainMisclosure:
    joints: tuple[str, ...]
    size: float
    allowed: float


@dataclass(frozen=True)
class LongOpenTraverse:
    new_points: int


@dataclass(frozen=True)
class TraverseNotComputed:
    name: str
    points: tuple[str, ...]
    missing: Missing


@dataclass(frozen=True)
class SpareValues:
    rows: tuple[int, ...]


@dataclass(frozen=True)
class FailedCheck:
    place: SightingRow
    column: str
    size: float
    allowed: float


class Repeated(Enum):
    DISTANCES = auto()
    AZIMUTHS = auto()
    HEIGHT_DIFFERENCES = auto()
    TWO_WAYS = auto()


@dataclass(frozen=True)
class LegDisagrees:
    repeated: Repeated
    leg: str
    size: float
    allowed: float
    rows: tuple[int, ...]


@dataclass(frozen=True)
class ReadingsDisagree:
    station: str
    target: str
    size: float
    rows: tuple[int, ...]


@dataclass(frozen=True)
class SetsDisagree:
    station: str
    back: str
    target: str
    size: float


@dataclass(frozen=True)
class OrientationsDisagree:
    station: str
    points: tuple[str, ...]
    size: float


@dataclass(frozen=True)
class ShotsDisagree:
    point: str
    size: float
