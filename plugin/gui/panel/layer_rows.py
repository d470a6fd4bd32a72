"""One output layer's rows as arrays, so that hundreds of thousands sort and filter at once."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayerFeatureSource

from ...diagnosis.findings import Severity
from ...layers.compat import is_null
from ...layers.runs import Content
from ...layers.styles.points import CONTROL_ROLES
from ...survey.arrays import Bools, Floats, Ints
from ...survey.units import Quantity
from ...tables.codes import WORDS, natural_key, word_for
from ...tables.schemas.findings import FINDINGS

# Few enough rows that reading them does not hold up the window.
_SLICE = 1_500
# Outputs whose rows fail the run by being unchecked.
_MUST_BE_CHECKED = ("TRAVERSES", "ADJUSTED")
_NAMING = (
    "id",
    "from_id",
    "to_id",
    "back_id",
    "kind",
    "traverse",
    "route",
    "parcel",
    "role",
    "name",
    "suspect",
    "severity",
    "cause",
)


class RowStatus(IntEnum):
    """In rising order of how much a row needs the user's eye."""

    PLAIN = 0
    # Not checked either, but a side shot does not fail a network, and thousands of them must not bury the rest.
    NO_REDUNDANCY = 1
    PASSED = 2
    CONTROL = 3
    NOT_CHECKED = 4
    LEFT_OUT = 5
    FAILED = 6
    # The run itself took it out, as a blunder.
    REJECTED = 7
    SUSPECT = 8
    # Only in FINDINGS, whose notes and rivals are PLAIN.
    CAUTION = 9
    FAULT = 10


@dataclass(frozen=True)
class Texts:
    """A text column as each row's index into the distinct texts."""

    codes: Ints
    distinct: list[str]

    def where(self, matches: Sequence[bool]) -> Bools:
        return np.array(matches, dtype=bool)[self.codes]

    def ranks(self) -> Floats:
        keys = list(map(natural_key, self.distinct))
        ranks = np.argsort(sorted(range(len(keys)), key=keys.__getitem__)).astype(float)
        return np.where(self.where([not text for text in self.distinct]), np.nan, ranks[self.codes])


class LayerRows:
    def __init__(
        self, content: Content, ids: Ints, numbers: dict[str, Floats], texts: dict[str, Texts], *, only_failed: bool
    ) -> None:
        self.only_failed = only_failed
        self.content, self.ids, self._numbers, self._texts = content, ids, numbers, texts
        self.status = self._status()
        share = np.nan_to_num(self.numbers("share"), nan=-1.0)
        keys = (self.numbers("seq"),) if self.is_findings else (-share, -self.status)
        self.worst_first = np.lexsort(keys)

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def is_findings(self) -> bool:
        return self.content.output == FINDINGS.name

    def numbers(self, name: str) -> Floats:
        return self._numbers[name] if name in self._numbers else np.full(len(self), np.nan)

    def number(self, name: str, index: int) -> float:
        return float(self._numbers[name][index]) if name in self._numbers else math.nan

    def text(self, name: str, index: int) -> str:
        column = self._texts.get(name)
        return column.distinct[column.codes[index]] if column else ""

    def distinct(self, name: str) -> list[str]:
        return self._texts[name].distinct if name in self._texts else []

    def is_filled(self, name: str) -> bool:
        return any(self._texts[name].distinct) if name in self._texts else not np.isnan(self.numbers(name)).all()

    def count(self, least: RowStatus) -> int:
        return int((self.status >= least).sum())

    def sorted_by(self, name: str, descending: bool) -> Ints:
        """Empty cells come last, and equal ones worst first."""
        keys = (self._texts[name].ranks() if name in self._texts else self.numbers(name))[self.worst_first]
        return self.worst_first[np.argsort(-keys if descending else keys, kind="stable")]

    def matching(self, query: str) -> Bools:
        """The rows that have every word of the query in a name or a kind, or as their source row."""
        found = np.ones(len(self), dtype=bool)
        for word in query.casefold().split():
            has_word = self.numbers("row") == (float(word) if word.isdecimal() else np.nan)
            for name in filter(self._texts.__contains__, _NAMING):
                column = self._texts[name]
                texts = (
                    [f"{code} {word_for(name, code)}" for code in column.distinct] if name in WORDS else column.distinct
                )
                has_word |= column.where([word in text.casefold() for text in texts])
            found &= has_word
        return found

    def is_one_of(self, name: str, codes: Sequence[str]) -> Bools:
        column = self._texts.get(name)
        return column.where([code in codes for code in column.distinct]) if column else np.zeros(len(self), dtype=bool)

    def _status(self) -> Ints:
        share, ok, moved = self.numbers("share"), self.numbers("ok"), self.numbers("moved")
        if "moved" in self.content.columns:
            cases = [moved == 1, moved == 0, self.is_one_of("role", ["fixed"])]
            return np.select(cases, [RowStatus.FAILED, RowStatus.PASSED, RowStatus.CONTROL], RowStatus.NOT_CHECKED)
        control = self.is_one_of("role", CONTROL_ROLES) | self.is_one_of("role_h", CONTROL_ROLES)
        is_lead = np.isnan(self.numbers("rival_of"))
        statuses = {
            RowStatus.FAULT: is_lead & self.is_one_of("severity", [Severity.FAULT.value]),
            RowStatus.CAUTION: is_lead & self.is_one_of("severity", [Severity.CAUTION.value]),
            RowStatus.SUSPECT: self.numbers("suspected") == 1,
            RowStatus.REJECTED: (self.numbers("used") == 0) & (self.numbers("outlier") == 1),
            RowStatus.LEFT_OUT: self.numbers("used") == 0,
            RowStatus.FAILED: (share > 1) | (ok == 0) | (self.numbers("outlier") == 1),
            RowStatus.NOT_CHECKED: np.isnan(ok) & (self.content.output in _MUST_BE_CHECKED),
            RowStatus.NO_REDUNDANCY: np.isnan(share) & (self.numbers("used") == 1),
            RowStatus.CONTROL: control,
            RowStatus.PASSED: ~np.isnan(share) | (ok == 1),
        }
        return np.select(list(statuses.values()), [int(status) for status in statuses], int(RowStatus.PLAIN))


def read_in_slices(layer: Any, content: Content, *, only_failed: bool = False) -> Iterator[int | LayerRows]:
    """Yields the size of each slice as it is read, and at last the LayerRows. The layer may be removed meanwhile."""
    positions = {name: layer.fields().lookupField(column.stored) for name, column in content.columns.items()}
    return _slices(QgsVectorLayerFeatureSource(layer), content, positions, only_failed)


def _slices(source: Any, content: Content, positions: dict[str, int], only_failed: bool) -> Iterator[int | LayerRows]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    if only_failed:
        request.setFilterExpression(f"{QgsExpression.quotedColumnRef(content.columns['share'].stored)} > 1")
    features = source.getFeatures(request)
    codes: dict[str, dict[str, int]] = {
        name: {} for name, column in content.columns.items() if column.quantity is Quantity.TEXT
    }
    parts: dict[str, list[Any]] = {name: [np.empty(0, int if name in codes else float)] for name in positions}
    ids: list[int] = []
    while batch := list(islice(features, _SLICE)):
        ids.extend(feature.id() for feature in batch)
        cells = list(zip(*(feature.attributes() for feature in batch)))
        for name, position in positions.items():
            parts[name].append(_coded(cells[position], codes[name]) if name in codes else _floats(cells[position]))
        yield len(batch)
    whole = {name: np.concatenate(part) for name, part in parts.items()}
    texts = {name: Texts(whole.pop(name), list(known)) for name, known in codes.items()}
    yield LayerRows(content, np.array(ids, dtype=np.int64), whole, texts, only_failed=only_failed)


def _coded(cells: Sequence[Any], known: dict[str, int]) -> Ints:
    texts = (cell if type(cell) is str else "" if is_null(cell) else str(cell) for cell in cells)
    return np.array([known.setdefault(text, len(known)) for text in texts])


def _floats(cells: Sequence[Any]) -> Floats:
    return np.array([cell if type(cell) in (float, int, bool) else _float(cell) for cell in cells], dtype=float)


def _float(cell: Any) -> float:
    """An output that was saved as a text file comes back with every field as text."""
    if not isinstance(cell, str):
        return math.nan
    try:
        return float({"true": "1", "false": "0"}.get(cell.lower(), cell))
    except ValueError:
        return math.nan
