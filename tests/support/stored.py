"""The traverse of tables.py as QGIS layers, in whichever store."""

from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from running import Feedback
from tables import CONTROL, SIGHTINGS, TRUTH, as_text

OUTPUTS = ("POINTS", "LEGS", "ANGLES", "TRAVERSES")
# The traverse's distances lie in the grid.
JOB = {"OBSERVATIONS": as_text(SIGHTINGS), "CONTROL": as_text(CONTROL), "GRID_CRS": "EPSG:3765", "REDUCTIONS": 1}


def memory_layer(definition, rows, geometries=()):
    layer = QgsVectorLayer(definition, "layer", "memory")
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes([None if cell == "" else cell for cell in row])
    for feature, wkt in zip(features, geometries):
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def sightings_layer(rows=SIGHTINGS):
    return memory_layer("None?" + "&".join(f"field={name}:string" for name in rows[0]), rows[1:])


def control_layer(crs="EPSG:3765"):
    points = ["Point({} {})".format(*TRUTH[name]) for name in "OABZ"]
    return memory_layer(f"Point?crs={crs}&field=id:string", [[name] for name in "OABZ"], points)


def saved(layer, path, table=""):
    """Its source, once it is in a file or in one of a GeoPackage's tables."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName, options.fileEncoding = table, "UTF-8"
    if table and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    context = QgsProject.instance().transformContext()
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)
    assert error == QgsVectorFileWriter.WriterError.NoError, message
    return f"{path}|layername={table}" if table else str(path)


def in_geopackage(path, table):
    """A destination as Processing's dialog writes it."""
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def contents_of(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


class Interrupting(Feedback):
    """Does something, by default cancels, when the run first reports this much progress."""

    def __init__(self, percent, action=None):
        super().__init__()
        self._percent, self._action = percent, action or self.cancel
        self.progressChanged.connect(self._watch)

    def _watch(self, percent):
        if percent >= self._percent:
            self._percent = float("inf")
            self._action()
