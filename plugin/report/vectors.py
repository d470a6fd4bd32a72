"""The part of a network's report that tells of its GNSS vectors."""

from __future__ import annotations

import numpy as np

from ..adjust.network.adjustment import Adjustment
from ..survey.arrays import Ints
from ..survey.language import tr
from ..tables.output import Output
from ..tables.results.vectors import vectors_table
from .page import Page

_MOST_CLOSURES = 100


def add_vectors(page: Page, result: Adjustment, closures: Output) -> None:
    vectors = vectors_table(result)
    if not len(vectors):
        return
    page.heading(tr("GNSS vectors, worst first"))
    used = () if vectors.columns["used"].all() else ("used",)
    names = ("row", "from_id", "to_id", "length", "v_east", "v_north", "v_up", "share", *used)
    page.layer_table(vectors, names, _worst_first(vectors))
    if len(closures):
        page.heading(tr("Closures, worst first"))
        page.paragraph(
            tr("Repeated vectors and loops of vectors, from mark to mark, against the vectors' stated precision."),
            muted=True,
        )
        names = ("route", "kind", "rows", "length", "f_east", "f_north", "f_height", "ppm", "share")
        page.layer_table(closures, names, _worst_first(closures), _MOST_CLOSURES)


def _worst_first(table: Output) -> Ints:
    return np.argsort(-np.nan_to_num(table.columns["share"]), kind="stable")
