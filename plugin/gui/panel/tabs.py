"""A tab for each of a run's layers. They are read a slice at a time, so that QGIS stays responsive."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QTabWidget

from ...diagnosis.findings import Cause, Severity
from ...layers.runs import LoadedRun
from .findings_table import FindingsTable
from .layer_rows import LayerRows, RowStatus, read_in_slices
from .leaving_out import LeavingOut
from .table import RowsTable

_FIRST = (
    "FINDINGS",
    "SHIFTS",
    "TRAVERSES",
    "ADJUSTED",
    "PARCELS",
    "RESIDUALS",
    "LEGS",
    "ANGLES",
    "CLOSURES",
    "SUMMARY",
    "DIRECTIONS",
    "STATIONS",
)
# POINTS has the same rows.
_NOT_LISTED = ("ELLIPSES",)
# Of more rows than this, those that failed are listed first, to work on while the rest are read.
SLOW_TO_READ = 30_000


class Tabs(QTabWidget):
    # With the output's name and the feature's id.
    chosen = pyqtSignal(str, "qlonglong")
    # The table in front, or its chosen row, is another.
    moved = pyqtSignal()
    # A row was chosen with the mouse.
    clicked = pyqtSignal()
    # In percent; 100 once every tab is there.
    progressed = pyqtSignal(int)

    def __init__(self, leaving_out: LeavingOut) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self._leaving_out = leaving_out
        self._query = ""
        self._reading: Iterator[int] = iter(())
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._read_on)
        self.currentChanged.connect(self._on_front)

    def show_run(self, loaded: LoadedRun | None, titles: dict[str, str]) -> None:
        self.stop_reading()
        old = self.tables()
        self.clear()
        for table in old:
            table.deleteLater()
        if loaded:
            self._reading = self._read(loaded, titles)
            self._timer.start(0)

    def stop_reading(self) -> None:
        self._timer.stop()
        self._reading = iter(())
        self.progressed.emit(100)

    def is_reading(self) -> bool:
        return bool(self._timer.isActive())

    def tables(self) -> list[RowsTable]:
        return [self.widget(index) for index in range(self.count())]

    def sentences_in_front(self) -> list[str]:
        """Those of FINDINGS, if the panel opens with it."""
        first = self.widget(0).layer_rows if self.count() else None
        return first.distinct("text") if first is not None and first.count(RowStatus.CAUTION) else []

    def datum_notes(self) -> list[str]:
        """What FINDINGS says of a network that no control holds."""
        first = self.widget(0).layer_rows if self.count() else None
        if first is None or not first.is_findings:
            return []
        notes = first.is_one_of("cause", [Cause.DATUM.value]) & first.is_one_of("severity", [Severity.NOTE.value])
        return [first.text("text", index) for index in notes.nonzero()[0].tolist()]

    def filter(self, query: str) -> None:
        self._query = query
        self._on_front()

    def go_to(self, output: str, feature_ids: Sequence[int]) -> bool:
        for table in self.tables():
            if table.layer_rows.content.output == output:
                self.setCurrentWidget(table)
                return table.go_to(feature_ids)
        return False

    def _on_front(self) -> None:
        if self.currentWidget() is not None:
            self.currentWidget().filter(self._query)
        self.moved.emit()

    def _read_on(self) -> None:
        percent = next(self._reading, None)
        if percent is None:
            self.stop_reading()
        else:
            self.progressed.emit(percent)

    def _read(self, loaded: LoadedRun, titles: dict[str, str]) -> Iterator[int]:
        names = [name for name in dict.fromkeys([*_FIRST, *loaded.run.outputs]) if name in loaded.contents]
        names = [name for name in names if name not in _NOT_LISTED]
        total, done = sum(loaded.contents[name].count for name in names), 0
        passes = [(name, False) for name in names]
        at = int("FINDINGS" in names)
        for content in (loaded.contents[name] for name in names[at : at + 1]):
            if content.count > SLOW_TO_READ and "share" in content.columns:
                passes.insert(at, (content.output, True))
        for name, only_failed in passes:
            layer = loaded.layer(name)
            if layer is None or not layer.isValid():
                continue
            for step in read_in_slices(layer, loaded.contents[name], only_failed=only_failed):
                if isinstance(step, int):
                    done += step
                elif len(step):
                    self._add(step, titles.get(name, name))
                yield min(100 * done // max(total, 1), 99)

    def _add(self, rows: LayerRows, title: str) -> None:
        table = (FindingsTable if rows.is_findings else RowsTable)(rows, self._leaving_out)
        table.chosen.connect(lambda index: self.chosen.emit(rows.content.output, int(rows.ids[index])))
        table.clicked.connect(self.clicked)
        table.selectionModel().selectionChanged.connect(self.moved)
        failures, front = rows.count(RowStatus.SUSPECT) or rows.count(RowStatus.FAILED), self.currentWidget()
        preview = next((shown for shown in self.tables() if shown.layer_rows.only_failed), None)
        self.addTab(table, f"{title} ({failures})" if failures else title)
        if preview is not None:
            self._take_over(preview, table)
        elif front is not None and front.current() is None and _urgency(rows) > _urgency(front.layer_rows):
            self.setCurrentWidget(table)

    def _take_over(self, preview: RowsTable, whole: RowsTable) -> None:
        chosen = preview.current()
        if self.currentWidget() is preview:
            self.setCurrentWidget(whole)
        self.removeTab(self.indexOf(preview))
        preview.deleteLater()
        if chosen is not None:
            whole.go_to([int(preview.layer_rows.ids[chosen])])


def _urgency(rows: LayerRows) -> tuple[bool, ...]:
    """The panel opens where the mistake is. Relative ellipses judge the network's shape, and mere notes come last."""
    telling, failed = rows.content.output != "RELATIVE", rows.count(RowStatus.FAILED) > 0
    suspect = rows.count(RowStatus.SUSPECT) > 0
    return rows.count(RowStatus.CAUTION) > 0, suspect, telling and failed, failed, not rows.is_findings
