"""What the self-check found: how many of the instrument's own results agree with the rows, and why others do not."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ....survey.language import tr, tr_noop
from ....survey.units import MILLIMETRE


class CheckKind(Enum):
    """Each has the sentence that counts it."""

    POSITION = tr_noop("{agreeing} of {count} stored positions agree within {size} mm.")
    RESECTION = tr_noop("{agreeing} of {count} sights to known points fit their resected station within {size} mm.")
    REDUCED = tr_noop(
        "{agreeing} of {count} stored horizontal distances and height differences agree within {size} mm."
    )
    MEAN = tr_noop("{agreeing} of {count} stored means agree within {size} mm.")
    RUNNING_HEIGHT = tr_noop("{agreeing} of {count} stored heights agree within {size} mm.")
    VECTOR = tr_noop("{agreeing} of {count} vectors agree with their stored positions within {size} mm.")
    VECTOR_LENGTH = tr_noop("{agreeing} of {count} vectors agree in length with their stored ends within {size} mm.")


class Cause(Enum):
    """Each has the sentence that explains it. {value} is a factor or a length."""

    LENGTH_UNIT = tr_noop("They agree if the distances are multiplied by {value}: check the unit of length.")
    ANGLE_UNIT = tr_noop("They agree if the angles are in another unit ({value}).")
    MIRRORED = tr_noop("They agree if east and north are swapped, or if the angles run anticlockwise.")
    CONSTANT = tr_noop("They agree if {value} is added to the distances: check the prism constant.")
    SCALE = tr_noop("They agree if the distances are multiplied by {value}: check the scale factor.")
    INSTRUMENT_HEIGHT = tr_noop(
        "The whole setup is off by {value} in height: check the instrument height, and the target height if it is "
        "the same throughout."
    )
    TARGET_HEIGHT = tr_noop("Only the height differs: check the target height, and whether the instrument's changed.")
    MISSED_SETUP = tr_noop("They fit another station or circle zero: a setup may be missing from the import.")
    STATION = tr_noop("The whole setup fits another place: check the station's name and coordinates.")
    ORIENTATION = tr_noop("They are turned against the backsight: check its name, its coordinates and its reading.")
    UNKNOWN = tr_noop("Check the record against the imported row.")


class Disagreement(NamedTuple):
    """`size` is in metres. `value` is the factor, length in metres or name of a unit that the cause speaks of."""

    file: str
    line: int
    point: str
    size: float
    cause: Cause
    value: float | str = ""


@dataclass(frozen=True)
class Tally:
    """`within` is the largest difference of those that agree, in metres; `scale` the factor that they carry."""

    kind: CheckKind
    count: int
    within: float
    disagreements: tuple[Disagreement, ...]
    scale: float = 1.0
    # In metres: a prism constant that would explain the results as well as `scale` does.
    rival_constant: float = 0.0

    @property
    def agreeing(self) -> int:
        return self.count - len(self.disagreements)

    def sentence(self) -> str:
        size = max(1, math.ceil(round(self.within / MILLIMETRE, 2)))
        return tr(self.kind.value, agreeing=self.agreeing, count=self.count, size=size)


@dataclass(frozen=True)
class SelfCheck:
    """A tally for each kind of result that the file holds."""

    tallies: tuple[Tally, ...] = ()

    @property
    def disagreements(self) -> tuple[Disagreement, ...]:
        return tuple(found for tally in self.tallies for found in tally.disagreements)

    def sentences(self) -> list[str]:
        if not self.tallies:
            return [tr("The file holds no results of its own with which the import could be compared.")]
        scales = dict.fromkeys(f"{tally.scale:.6f}" for tally in self.tallies if tally.scale != 1)
        rivals = [f"{tally.rival_constant / MILLIMETRE:.0f}" for tally in self.tallies if tally.rival_constant]
        sentences = [tally.sentence() for tally in self.tallies]
        sentences += [
            tr("The stored results carry a scale factor of {scale}; the imported distances do not.", scale=scale)
            for scale in list(scales)[:1]
        ]
        return sentences + [
            tr(
                "A prism constant of {size} mm would explain that scale too: the sights are too few or too alike in "
                "length to tell.",
                size=size,
            )
            for size in rivals[:1]
        ]
