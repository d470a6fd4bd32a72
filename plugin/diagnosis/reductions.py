"""What had to be assumed to reduce the measurements."""

from __future__ import annotations

from ..adjust.reductions.grid import AssumedHeight
from .findings import Cause, Finding, Severity


def assumed_height_notes(assumed: AssumedHeight | None) -> list[Finding]:
    return [Finding(Severity.NOTE, Cause.REDUCTIONS, assumed)] if assumed else []
