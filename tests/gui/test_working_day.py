"""From an instrument's file to a drawing and a report in real QGIS Desktop, counting the user's actions."""

import shutil
from pathlib import Path

import pytest
import user
from headless import SAMPLES
from in_desktop import clear_project, iface, inside
from pdf_text import pages_of
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from working_day import Day

# What the sample was simulated from. Line 15 gives the instrument height at P2.
TRUTH = {"P1": (600_148.902, 5_030_331.480, 144.310), "P2": (600_305.771, 5_030_352.046, 142.955)}
WRITTEN, MEANT = "1.846", "1.486"


@inside
def test_the_day(folder):
    field, office, day = folder / "field", folder / "office", Day()
    field.mkdir()
    office.mkdir()
    raw = Path(shutil.copy(SAMPLES / "fieldbook" / "typo.gsi", field / "site.gsi"))
    as_measured = raw.read_bytes()
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3765"))

    first = day.adjust(raw)
    assert first.run.passed is False
    assert iface().mapCanvas().extent().contains(first.layer("POINTS").extent())
    day.mend(MEANT)
    assert user.shown().run.passed is True
    day.save(field / "site.gpkg")
    assert raw.read_bytes() == as_measured
    assert sorted(path.name for path in field.iterdir() if not path.name.endswith(("-wal", "-shm"))) == [
        "site.gpkg",
        "site.gsi",
    ]

    clear_project()
    shutil.copy(field / "site.gpkg", office / "job.gpkg")
    shutil.rmtree(field)
    day.reopen(office / "job.gpkg")
    assert user.shown().run.passed is True
    day.export(office / "site.dxf")
    pdf = Path(day.print_pdf())

    drawing = QgsVectorLayer(f"{office / 'site.dxf'}|geometrytype=Point")
    drawn = [each.geometry().vertexAt(0) for each in drawing.getFeatures('"SubClasses" IS NULL OR "Text" IS NULL')]
    for truth in TRUTH.values():
        assert any((at.x(), at.y(), at.z()) == pytest.approx(truth, abs=0.005) for at in drawn)
    text = " ".join(pages_of(pdf))
    assert pdf.parent == office
    assert all(part in text for part in ("Passed", "site.gsi", WRITTEN, MEANT))
    assert day.counts() == {"adjust": 2, "mend": 2, "save": 2, "reopen": 1, "export": 2, "pdf": 2}
