"""What an algorithm hands back to be written."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ...plugin.report.page import Page, Verdict
from ...plugin.survey.crs.grid import Grid
from ...plugin.survey.units import Units
from ...plugin.tables.output import Output


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    # The plane that the layers' coordinates are in. One with no CRS gives layers with none.
    grid: Grid
    units: Units
    layers: Sequence[Output] = ()
    # Fills the report between its verdict and its list of settings.
    report: Callable[[Page], None] | None = None
    # Other file outputs by name: each writes itself to the path that it is given.
    files: Mapping[str, Callable[[Path], None]] = field(default_factory=dict)
    # Numbers by name, None for NULL. PASSED and VERDICT come from the verdict.
    results: Mapping[str, float | int | None] = field(default_factory=dict)

    def has_id(self, word: str) -> bool:
        """Whether a layer names a point so."""
        return word in self._ids

    @cached_property
    def _ids(self) -> frozenset[str]:
        names = ("id", "from_id", "to_id")
        return frozenset().union(*(layer.columns.get(name, ()) for layer in self.layers for name in names))
