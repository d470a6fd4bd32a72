"""Runs the plugin's algorithms by id in real QGIS, and reads back what they wrote."""

import csv
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)


class Refused(Exception):
    pass


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


def plain(value):
    return None if hasattr(value, "isNull") and value.isNull() else value


def rows_of(layer):
    """Each feature's fields, with its vertices as `xyz`."""
    names = layer.fields().names()
    return [
        {
            **dict(zip(names, map(plain, feature.attributes()))),
            "xyz": [(vertex.x(), vertex.y(), vertex.z()) for vertex in feature.geometry().vertices()],
        }
        for feature in layer.getFeatures()
    ]


@dataclass
class Finished:
    results: dict
    warnings: str
    log: str
    context: object

    def __getitem__(self, name):
        return plain(self.results[name])

    def layer(self, name):
        return self.context.getMapLayer(self[name]) or QgsVectorLayer(self[name], name, "ogr")

    def rows(self, name):
        return rows_of(self.layer(name))

    def by(self, name, key="id"):
        return {row[key]: row for row in self.rows(name)}

    @property
    def report(self):
        return Path(self["REPORT"]).read_text(encoding="utf-8")


class Runner:
    """A parameter that is text with a line break, or a list of dicts, is first saved as a CSV file.

    Layers go to memory and files to the test's folder, unless the call names a place. A refusal raises Refused.
    """

    def __init__(self, folder):
        self.folder = folder
        self._numbers = count(1)

    def __call__(self, algorithm_id, *, feedback=None, **given):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"traverse:{algorithm_id}")
        folder = self.folder / f"run{next(self._numbers)}"
        folder.mkdir()
        parameters = {
            output.name(): "memory:"
            if output.type() == "sink"
            else str(folder / f"{output.name()}.{output.defaultFileExtension()}")
            for output in algorithm.destinationParameterDefinitions()
            if output.createByDefault()
        }
        for name, value in given.items():
            assert algorithm.parameterDefinition(name), f"no parameter {name}"
            parameters[name] = _saved(value, folder / f"{name.lower()}.csv")
        context, feedback = QgsProcessingContext(), feedback or Feedback()
        context.setProject(QgsProject.instance())
        valid, message = algorithm.checkParameterValues(parameters, context)
        if not valid:
            raise Refused(message)
        try:
            results, _ = algorithm.run(parameters, context, feedback, {}, False)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), str(error)
            raise Refused(str(error)) from None
        return Finished(results, "\n".join(feedback.warnings), "\n".join(feedback.infos), context)


def _saved(value, path):
    if isinstance(value, str) and "\n" in value:
        path.write_text(value, encoding="utf-8")
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        with path.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in value for key in row)))
            writer.writeheader()
            writer.writerows(value)
    else:
        return str(value) if isinstance(value, Path) else value
    return str(path)
