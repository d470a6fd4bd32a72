"""The panel's button for exporting points, in real QGIS Desktop."""

import user
from headless import SAMPLES
from in_desktop import inside, pause
from qgis.PyQt.QtWidgets import QFileDialog


@inside
def test_an_instrument_s_file_reaches_cad_from_the_panel(folder):
    user.run_and_load("adjusttraverses", {"OBSERVATIONS": str(SAMPLES / "fieldbook" / "traverse.gsi")})
    buttons = user.open_panel().job_buttons
    user.click(next(button for action, button in buttons.items() if action.title == "Export…"))
    dialog = user.dialog_in_front(QFileDialog)
    dialog.fileSelected.emit(str(folder / "site.dxf"))
    dialog.close()
    pause()
    lines = (folder / "site.dxf").read_text().splitlines()
    assert lines.count("POINT") == user.shown().layer("POINTS").featureCount()
    assert lines.count("POLYLINE") == user.shown().layer("LEGS").featureCount() > 0
