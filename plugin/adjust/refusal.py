"""How the mathematics, which holds no sentence, says that there is no result."""

from __future__ import annotations

from ..survey.units import Units


class NoResult(Exception):
    """Each piece of `evidence` is worded by `report/messages`, on a line of its own, and `notes` as warnings."""

    def __init__(self, *evidence: object, units: Units | None = None, notes: tuple[object, ...] = ()) -> None:
        super().__init__(*evidence)
        self.evidence, self.units, self.notes = evidence, units or Units(), notes
