"""CRSs as QGIS hands them over."""

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QThread

from traverse_adjustment.plugin.layers.crs import real_crs, wkt_of


class Background(QThread):
    def run(self):
        # One that no other test uses, so that this thread is the first to make it.
        self.crs = QgsCoordinateReferenceSystem("EPSG:2193")


def test_a_crs_outlives_the_background_run_that_made_it(qgis_app):
    background = Background()
    background.start()
    background.wait()
    QThread.msleep(200)
    assert "New Zealand Transverse Mercator" in wkt_of(background.crs)
    assert "New Zealand Transverse Mercator" in real_crs(background.crs).toWkt()
