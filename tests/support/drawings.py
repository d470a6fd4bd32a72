"""Memory layers from well-known text, for the algorithms that take geometry."""

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer, QgsWkbTypes

_FIELD_TYPES = {str: "string", int: "integer", float: "double"}


def layer_of(shapes, crs="", **fields):
    """`shapes` are WKT, or None for no geometry. Each field is a list with a value for each."""
    kind = QgsWkbTypes.displayString(QgsGeometry.fromWkt(shapes[0]).wkbType())
    declared = "&".join(f"field={name}:{_FIELD_TYPES[type(values[0])]}" for name, values in fields.items())
    layer = QgsVectorLayer(f"{kind}?{declared}", "drawn", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for index, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[index] for values in fields.values()])
        feature.setGeometry(QgsGeometry.fromWkt(shape) if shape else QgsGeometry())
        assert layer.dataProvider().addFeature(feature)
    return layer


def line(*vertices):
    listed = ", ".join(" ".join(repr(float(value)) for value in vertex) for vertex in vertices)
    return f"LineString{'Z' if len(vertices[0]) == 3 else ''} ({listed})"


def lines_of(*paths, crs="", **fields):
    return layer_of([line(*path) for path in paths], crs, **fields)


def points_of(crs="", **places):
    shapes = [line(place).replace("LineString", "Point") for place in places.values()]
    return layer_of(shapes, crs, id=list(places))


def geometries(layer):
    return [feature.geometry() for feature in layer.getFeatures()]
