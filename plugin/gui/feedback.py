"""Feedback for a run that has no dialog to show its log."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback


class ErrorCollector(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)
