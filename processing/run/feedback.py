"""A run's log, shown through Processing's feedback."""

from __future__ import annotations

from typing import Any

from ...plugin.survey.language import tr
from ...plugin.survey.log import Cancelled, Log

# The dialog slows to a crawl under thousands of lines.
_MOST_SHOWN = 200


class FeedbackLog(Log):
    def __init__(self, feedback: Any) -> None:
        super().__init__()
        self._feedback = feedback

    def info(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def warn(self, text: str, in_log: str = "") -> None:
        super().warn(text)
        if len(self.warnings) <= _MOST_SHOWN:
            self._feedback.pushWarning(in_log or text)
        elif len(self.warnings) == _MOST_SHOWN + 1:
            self._feedback.pushWarning(tr("There are more warnings than the log shows. See the layers' notes."))

    def conclude(self, sentence: str, passed: bool | None) -> None:
        (self._feedback.pushWarning if passed is False else self._feedback.pushInfo)(sentence)

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def progress(self, percent: float | None = None) -> None:
        if self.is_cancelled():
            raise Cancelled
        if percent is not None:
            self._feedback.setProgress(percent)
