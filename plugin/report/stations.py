"""The report of a station adjustment."""

from __future__ import annotations

import numpy as np

from ..survey.arrays import first_given
from ..survey.language import tr
from ..tables.output import Output
from .page import Page

_MOST_RESIDUALS = 15


def write_report(page: Page, reduced: Output, stations: Output, residuals: Output) -> None:
    page.heading(tr("Stations"))
    page.paragraph(
        tr(
            "Collimation and index error are what face I reads too much. They cancel in a pair of faces, and are "
            "taken off a reading that has no pair."
        ),
        muted=True,
    )
    names = "id sets targets dof sd_unit sd_zenith sd_dist collim collim_max index_err index_max outliers ok"
    page.layer_table(stations, names.split(), np.argsort(first_given(stations.columns["ok"], 0.5), kind="stable"))
    share = residuals.columns["share"]
    checked = np.flatnonzero(~np.isnan(share))
    if len(checked):
        page.heading(tr("The observations that fit worst"))
        page.paragraph(
            tr("The share is that of the worse of two tests: against the other sets, and between the two faces."),
            muted=True,
        )
        names = "row src_line kind from_id back_id to_id residual unit sd share outlier used"
        page.layer_table(residuals, names.split(), checked[np.argsort(-share[checked], kind="stable")], _MOST_RESIDUALS)
    page.heading(tr("Reduced observations"))
    names = "from_id setup to_id direction sd_mean weight azimuth zenith slope_dist distance dh hi ht"
    page.layer_table(reduced, names.split())
