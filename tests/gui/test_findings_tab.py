"""FINDINGS in the panel, in real QGIS Desktop."""

import user
from in_desktop import iface, inside, pause
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QRect, Qt


def panel_with(*findings):
    import processing
    from made_findings import algorithm_finding

    processing.runAndLoadResults(algorithm_finding(*findings), {"FINDINGS": "TEMPORARY_OUTPUT"})
    return user.open_panel()


@inside
def test_sentences_are_whole_with_rivals_under_their_lead_and_a_click_zooms(folder):
    from made_findings import CAUTION, FAULT, LONG, NOTE

    form = panel_with(FAULT, CAUTION, NOTE)
    table = form.tabs.currentWidget()
    assert form.tabs.tabText(0).endswith("(2)")
    assert [tuple(user.row_of(table, row).values()) for row in range(4)] == [
        ("Fault", LONG),
        ("or", "Angle: C"),
        ("Caution", CAUTION.evidence),
        ("Note", NOTE.evidence),
    ]
    pause(0.2)
    needed = table.fontMetrics().boundingRect(QRect(0, 0, table.columnWidth(1), 0), Qt.TextFlag.TextWordWrap, LONG)
    assert table.rowHeight(0) >= needed.height() > 3 * table.fontMetrics().height()
    assert table.horizontalHeader().length() <= table.viewport().width()
    user.click_row(table, 0)
    assert iface().mapCanvas().center().distance(QgsPointXY(50, 0)) < 0.01


@inside
def test_a_run_that_passes_opens_at_its_results(folder):
    user.run_sample("A first traverse")
    assert not user.open_panel().tabs.currentWidget().layer_rows.is_findings
