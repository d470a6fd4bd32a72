"""What the user has corrected, joined, left out or chosen for the next run, and how each is put in words."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, product
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...layers.runs import Run
from ...report.amendments import column_title, control_title, part_title, row_runs
from ...survey.language import tr
from ...survey.problems import InputError
from ...survey.reading.corrections import Correction, corrections_text, parse_corrections
from ...survey.reading.exclusions import Exclusions
from ...survey.reading.same_points import parse_same_points, same_points_in_words, same_points_text
from ...survey.row_keys import input_of, row_label, row_of
from .leaving_out import LeavingOut

# All that a remedy may set, since a layer's field can hold anything.
_OPTIONS = ("ANGLE_UNIT", "DISTANCE_UNIT", "REDUCTIONS", "AXES")
# Of a remedy's text, which takes its room from the table.
_MOST_LINES = 4


@dataclass(frozen=True)
class Change:
    text: str
    # The run that is shown does not have it yet.
    is_pending: bool
    take_back: Callable[[], object]


@dataclass(frozen=True)
class Offer:
    """A finding's remedy."""

    text: str
    apply: Callable[[], object]


class Amendments(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.leaving_out = LeavingOut(self)
        self.leaving_out.changed.connect(self.changed)
        self.begin(None, None)

    def begin(self, run: Run | None, algorithm: Any) -> None:
        """Start from what a run was given."""
        self._run, self._algorithm = run, algorithm
        given = run.parameters if run else {}
        self._corrected = parse_corrections(str(given.get("CORRECTIONS") or ""))
        self._joined = parse_same_points(str(given.get("SAME_POINTS") or ""))
        self._corrections = {each.cell: each for each in self._corrected}
        self._same_points = dict(self._joined)
        self._options: dict[str, int] = {}
        self.leaving_out.begin(run.excluded if run else "", possible=self.takes("EXCLUDE"))

    def takes(self, parameter: str) -> bool:
        return bool(self._algorithm and self._algorithm.parameterDefinition(parameter))

    def parameters(self) -> dict[str, Any]:
        lists = {
            "EXCLUDE": str(self.leaving_out.now),
            "CORRECTIONS": corrections_text(self._corrections.values()),
            "SAME_POINTS": same_points_text(self._same_points.items()),
        }
        return {**{name: text for name, text in lists.items() if self.takes(name)}, **self._options}

    def correct(self, corrections: Iterable[Correction]) -> None:
        """Each replaces any other of its cell. The old value itself takes a correction back."""
        for each in corrections:
            self._corrections[each.cell] = each
            if each.new == each.old:
                del self._corrections[each.cell]
        self.changed.emit()

    def changes(self) -> Iterator[Change]:
        for group in _alike(self._corrections.values()):
            is_pending = not set(group) <= set(self._corrected)
            yield Change(self._corrected_text(group), is_pending, partial(self.correct, _taken_back(group)))
        for other, own in self._same_points.items():
            drop = partial(self._drop, self._same_points, other)
            yield Change(same_points_in_words([(other, own)]), self._joined.get(other) != own, drop)
        for name, number in self._options.items():
            yield Change(self._option_text(name, number), True, partial(self._drop, self._options, name))
        before = self.leaving_out.before
        for text, part in self._left_out(self.leaving_out.now):
            yield Change(text, not part <= before, partial(self.leaving_out.set_used, part, True))

    def offer(self, stored: str) -> Offer | None:
        """From FINDINGS' field `remedy`; None if it holds nothing that this run can use."""
        with suppress(ValueError, TypeError, AttributeError, IndexError, InputError):
            ((name, value),) = json.loads(stored).items()
            return self._offer(name, value) if self.takes(name) else None
        return None

    def cell_title(self, group: list[Correction]) -> str:
        """Of the cells that are typed as one."""
        first, rows = group[0], [each.row for each in group if each.row is not None]
        return f"{self._rows_title(rows) if rows else control_title(first.point)}: {column_title(first.column)}"

    def _offer(self, name: str, value: Any) -> Offer | None:
        if name == "CORRECTIONS":
            corrections = parse_corrections(value)
            texts = [self._corrected_text(group) for group in _alike(corrections)]
            apply = partial(self.correct, corrections)
        elif name == "SAME_POINTS":
            pairs = parse_same_points(value)
            texts = [same_points_in_words([pair]) for pair in pairs.items()]
            apply = partial(self._set, self._same_points, pairs)
        elif name == "EXCLUDE":
            entries = Exclusions.parse(value)
            texts = [text for text, _ in self._left_out(entries)]
            apply = partial(self.leaving_out.set_used, entries, False)
        elif name in _OPTIONS:
            texts, apply = [self._option_text(name, value)], partial(self._set, self._options, {name: value})
        else:
            return None
        shown = texts if len(texts) <= _MOST_LINES else [*texts[: _MOST_LINES - 1], "…"]
        return Offer("\n".join(shown), apply) if texts else None

    def _set(self, entries: dict[str, Any], more: dict[str, Any]) -> None:
        entries.update(more)
        self.changed.emit()

    def _drop(self, entries: dict[str, Any], name: str) -> None:
        entries.pop(name, None)
        self.changed.emit()

    def _corrected_text(self, group: list[Correction]) -> str:
        return f"{self.cell_title(group)} {group[0].old or '–'} → {group[0].new or '–'}"

    def _option_text(self, name: str, number: int) -> str:
        definition = self._algorithm.parameterDefinition(name)
        return f"{definition.description()}: {definition.options()[number]}"

    def _left_out(self, entries: Exclusions) -> Iterator[tuple[str, Exclusions]]:
        def worded(what: str) -> str:
            return tr("Leave out {what}", what=what)

        for rows in row_runs(entries.rows):
            yield worded(self._rows_title(rows)), Exclusions(rows=set(rows))
        for rows, names in _values_by_rows(entries.values):
            text = f"{self._rows_title(rows)}: {', '.join(map(column_title, names))}"
            yield worded(text), Exclusions(values=set(product(rows, names)))
        for point in sorted(entries.control):
            yield tr("Do not use {point} as control", point=point), Exclusions(control={point})
        for point, part in sorted(entries.parts):
            yield worded(f"{control_title(point)}: {part_title(part)}"), Exclusions(parts={(point, part)})

    def _rows_title(self, keys: list[int]) -> str:
        inputs, number = self._run.numbered_inputs if self._run else [], input_of(keys[0])
        if number > len(inputs):
            return tr("row {row}", row=", ".join(map(row_label, keys)))
        ends = ((row_of(run[0]), row_of(run[-1])) for run in row_runs(set(keys)))
        rows = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in ends)
        given = inputs[number - 1]
        text = tr("line {row}", row=rows) if given.stamp else tr("row {row}", row=rows)
        return f"{given.name}, {text}" if len(inputs) > 1 else text


def _alike(corrections: Iterable[Correction]) -> list[list[Correction]]:
    """The same change in several rows of one input is one, as when a station is renamed."""
    groups: dict[tuple[object, ...], list[Correction]] = {}
    for each in corrections:
        groups.setdefault((input_of(each.row or 0), each.point, each.column, each.old, each.new), []).append(each)
    return list(groups.values())


def _values_by_rows(values: set[tuple[int, str]]) -> Iterator[tuple[list[int], list[str]]]:
    """Consecutive rows that lose the same values, as the two faces of a sight do, are one change."""
    names_of: dict[int, list[str]] = {}
    for row, name in sorted(values):
        names_of.setdefault(row, []).append(name)
    for run in row_runs(set(names_of)):
        for names, rows in groupby(run, names_of.__getitem__):
            yield list(rows), names


def _taken_back(group: list[Correction]) -> list[Correction]:
    return [replace(each, new=each.old) for each in group]
