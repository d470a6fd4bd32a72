"""Drawn lines as an input."""

from __future__ import annotations

from dataclasses import replace

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schema import Shape
from . import common
from .types import Source

LINES = Source(
    "LINES",
    tr_noop("Lines"),
    tr_noop("A line layer. Its segments are the legs, and may be drawn in either direction."),
    advanced=False,
    shape=Shape.LINE,
)
GRID_CRS = replace(common.GRID_CRS, help=tr_noop("For control in a plain table. If not set, the lines' CRS."))
