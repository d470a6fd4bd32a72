"""CRSs as QGIS hands them over."""

from threading import Event

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QThread

from traverse_adjustment.plugin.layers.crs import real_crs, wkt_of


class Background(QThread):
    made, may_end = Event(), Event()

    def run(self):
        # One that no other test uses, so that this thread is the first to make it.
        self.crs = QgsCoordinateReferenceSystem("EPSG:2193")
        self.made.set()
        self.may_end.wait(60)


def test_a_crs_outlives_the_background_run_that_made_it(qgis_app):
    background = Background()
    background.start()
    assert background.made.wait(60)
    # Once a second thread has used it, QGIS keeps it in its cache too.
    assert background.crs.toWkt()
    background.may_end.set()
    background.wait()
    QThread.msleep(200)
    assert "New Zealand Transverse Mercator" in wkt_of(background.crs)
    assert "New Zealand Transverse Mercator" in real_crs(background.crs).toWkt()
