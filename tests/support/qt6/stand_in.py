"""As much of QGIS 4 as the plugin's windows need, on real PyQt6. No QGIS built on Qt 6 can be had for the tests.

Importing it takes the place of `qgis` and `processing`, and registers the checkout. Layers, algorithms and the preview
of a job are replayed from the file `recording`, which real QGIS made. What is QGIS's alone, such as geometry, the map
and the layer tree, accepts every call and does nothing, so only the plugin's use of Qt is put to the test.
"""

import pickle
import sys
from functools import cache
from itertools import count
from pathlib import Path
from types import ModuleType, SimpleNamespace
from unittest.mock import MagicMock

from PyQt6 import QtCore, QtGui, QtSvg, QtWidgets, QtXml, sip
from PyQt6.QtCore import QObject, QSettings, QTimer, pyqtSignal
from PyQt6.QtWidgets import QDialog, QDockWidget, QHBoxLayout, QLabel, QLineEdit, QMainWindow, QWidget

ROOT = Path(__file__).resolve().parents[3]
# What the plugin has asked for: algorithms' ids with their parameters, and the widgets of their dialogs.
runs, dialogs = [], []
_numbers = count(1)


class _Nested(type(QObject)):
    def __getattr__(cls, name):
        """Enums and static functions."""
        if name.startswith("_"):
            raise AttributeError(name)
        setattr(cls, name, MagicMock(name=name))
        return getattr(cls, name)


class Inert(metaclass=_Nested):
    def __init__(self, *_, **__):
        pass

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        setattr(self, name, MagicMock(name=name))
        return getattr(self, name)


def answering(answers, **methods):
    return SimpleNamespace(**{name: lambda value=value: value for name, value in answers.items()}, **methods)


class QgsSettings(QSettings):
    def __init__(self):
        super().__init__("settings.ini", QSettings.Format.IniFormat)


class QgsCoordinateReferenceSystem(Inert):
    def isValid(self):
        return False

    isGeographic = isValid


class QgsVectorLayer(Inert):
    def __init__(self, source, name="", *_):
        self._recorded, self._id, self._name = recording["layers"][source], f"layer{next(_numbers)}", name
        names = self._recorded["names"]
        self.fields = lambda: answering({"names": names}, lookupField=[*names].index)
        self.customProperty = self._recorded["properties"].get
        self.isSpatial = lambda: self._recorded["spatial"]
        self.featureCount = lambda: len(self._recorded["rows"])
        self.id, self.name = lambda: self._id, lambda: self._name
        self.providerType, self.subsetString = lambda: "memory", str

    def getFeatures(self, *_):
        return (answering({"id": key, "attributes": row}) for key, row in self._recorded["rows"].items())


class QgsProject(QObject):
    layersAdded, layersRemoved, layersWillBeRemoved = pyqtSignal(list), pyqtSignal(list), pyqtSignal(list)
    cleared, projectSaved = pyqtSignal(), pyqtSignal()
    __getattr__ = Inert.__getattr__

    @staticmethod
    @cache
    def instance():
        return QgsProject()

    def __init__(self):
        super().__init__()
        self._layers, self.crs = {}, QgsCoordinateReferenceSystem
        self.mapLayer, self.mapLayers, self.count = self._layers.get, self._layers.copy, self._layers.__len__
        self.absoluteFilePath, self.absolutePath, self.homePath = str, str, lambda: str(Path.cwd())

    def addMapLayer(self, layer, *_):
        self._layers[layer.id()] = layer
        self.layersAdded.emit([layer])
        return layer

    def clear(self):
        self._layers.clear()
        self.cleared.emit()


class QgsProcessingFeedback(QObject):
    progressChanged = pyqtSignal(float)
    _cancelled = False

    def cancel(self):
        self._cancelled = True

    def isCanceled(self):
        return self._cancelled


class QgsTask(QObject, metaclass=_Nested):
    """It runs on the main thread, as soon as that is idle."""

    taskCompleted = pyqtSignal()

    def __init__(self, *_):
        super().__init__()
        self.cancel, self.isCanceled = MagicMock(), bool

    def start(self):
        self.finished(self.run())
        self.taskCompleted.emit()


class QgsProcessingAlgRunnerTask(QgsTask):
    """It notes what it was asked, and fails."""

    executed = pyqtSignal(bool, dict)
    REASON = "No algorithm runs here."

    def __init__(self, algorithm, parameters, context, feedback):
        super().__init__()
        self._feedback = feedback
        runs.append((algorithm.id(), parameters))

    def start(self):
        self._feedback.progressChanged.emit(37.5)
        self._feedback.reportError(self.REASON)
        self.executed.emit(False, {})


def _algorithm(algorithm_id):
    facts, parameters = next(each for each in recording["algorithms"] if each[0]["id"] == algorithm_id)
    definitions = {each["name"]: answering(each) for each in parameters}

    def run(given, context, feedback, *_):
        runs.append((algorithm_id, given))
        return {"VERDICT": "Done."}, True

    return answering(
        {
            **facts,
            "parameterDefinitions": list(definitions.values()),
            "destinationParameterDefinitions": [one for one in definitions.values() if hasattr(one, "createByDefault")],
        },
        parameterDefinition=definitions.get,
        preview_reader=lambda *_: lambda task: recording["preview"],
        run=run,
    )


class QgsApplication(Inert):
    getThemeIcon = staticmethod(lambda _: QtGui.QIcon())
    locale = staticmethod(lambda: "en")
    taskManager = staticmethod(lambda: SimpleNamespace(addTask=lambda task: QTimer.singleShot(0, task.start)))
    processingRegistry = staticmethod(lambda: MagicMock(algorithmById=_algorithm, createAlgorithmById=_algorithm))


def provider():
    return MagicMock(algorithms=lambda: [_algorithm(facts["id"]) for facts, _ in recording["algorithms"]])


class QgsDockWidget(QDockWidget):
    def setUserVisible(self, visible):
        self.setVisible(visible)


class QgsFilterLineEdit(QLineEdit):
    setShowSearchIcon = MagicMock()


class QgsFileWidget(QLineEdit, metaclass=_Nested):
    setStorageMode = setFilter = setConfirmOverwrite = MagicMock()

    def filePath(self):
        return self.text()

    def setFilePath(self, path):
        self.setText(path)


class QgsProjectionSelectionWidget(QWidget, metaclass=_Nested):
    crsChanged = pyqtSignal(object)
    setOptionVisible = setNotSetText = setCrs = MagicMock()
    crs = QgsCoordinateReferenceSystem


class QgsCustomDropHandler(QObject):
    pass


class ParameterField(QObject):
    def createWrappedWidget(self, context):
        self.box = QtWidgets.QDoubleSpinBox()
        return self.box

    def setParameterValue(self, value, context):
        self.box.setValue(value)

    def parameterValue(self):
        return self.box.value() or None


class QgsGui:
    @staticmethod
    def processingGuiRegistry():
        return SimpleNamespace(createParameterWidgetWrapper=lambda *_: ParameterField())


class MessageItem(QWidget):
    def __init__(self, text):
        super().__init__()
        self.text = lambda: text
        QHBoxLayout(self).addWidget(QLabel(text))


class MessageBar(QWidget):
    widgetAdded = pyqtSignal(QWidget)
    createMessage = MessageItem

    def __init__(self):
        super().__init__()
        QHBoxLayout(self)

    def pushWidget(self, item, level=None, duration=0):
        self.layout().addWidget(item)
        self.widgetAdded.emit(item)

    def items(self):
        return self.findChildren(MessageItem)

    def pushMessage(self, *parts):
        self.pushWidget(self.createMessage(": ".join(part for part in parts if isinstance(part, str))))

    def popWidget(self, item):
        item.deleteLater()


class AlgorithmWidget(QWidget):
    """As in QGIS 4.2, it is no dialog. It lies in one, which `showWidget` shows, and which `show` leaves hidden."""

    def __init__(self, algorithm, parameters):
        self.host = QDialog(iface.mainWindow())
        super().__init__(self.host)
        self.algorithm, self.parameters, self._bar = algorithm, parameters, MessageBar()
        for part, whole in ((self, self.host), (self._bar, self)):
            QHBoxLayout(whole).addWidget(part)
        dialogs.append(self)

    def showWidget(self):
        self.host.show()

    def messageBar(self):
        return self._bar

    def mainWidget(self):
        """Its lists have taken over nothing."""
        definitions = _algorithm(self.algorithm).parameterDefinitions()
        fields = {each.name(): answering({"parameterValue": [], "parameterDefinition": each}) for each in definitions}
        return SimpleNamespace(wrappers=fields)


class Interface(Inert):
    def __init__(self):
        self._window, self._bar = QMainWindow(), MessageBar()
        self._window.setCentralWidget(self._bar)
        self._window.resize(1400, 1000)
        self._window.show()
        self._menu = self._window.menuBar().addMenu("Vector")
        self.mainWindow, self.messageBar, self.vectorMenu = lambda: self._window, lambda: self._bar, lambda: self._menu
        self.addToolBar, self.removeDockWidget = self._window.addToolBar, self._window.removeDockWidget

    def addTabifiedDockWidget(self, area, dock, *_):
        self._window.addDockWidget(area, dock)


def _module(name, **members):
    sys.modules[name] = module = ModuleType(name)
    vars(module).update(members)
    return module


@cache
def _class_named(name):
    if not name.startswith(("Qgs", "Qgis")):
        raise AttributeError(name)
    return globals().get(name) or _Nested(name, (Exception,) if name.endswith("Exception") else (Inert,), {})


def _take_the_place_of_qgis():
    # Qt 6 moved them to QtGui, and QGIS offers them in both.
    QtWidgets.QAction, QtWidgets.QActionGroup = QtGui.QAction, QtGui.QActionGroup
    qt = {part.__name__.split(".")[1]: part for part in (QtCore, QtGui, QtSvg, QtWidgets, QtXml, sip)}
    sys.modules.update({"PyQt5": None, **{f"qgis.PyQt.{name}": part for name, part in qt.items()}})
    _module("qgis")
    _module("qgis.PyQt", **qt)
    _module("qgis.utils", iface=iface)
    _module("qgis.gui", __getattr__=_class_named)
    _module("qgis.core", __getattr__=_class_named, QgsVectorLayerFeatureSource=lambda layer: layer)
    _module("processing", createAlgorithmDialog=AlgorithmWidget)
    _module("traverse_adjustment", __path__=[str(ROOT)])
    _class_named("Qgis").QGIS_VERSION_INT = 40200
    _class_named("QgsProcessingUtils").tempFolder = lambda: str(Path("temporary").absolute())
    _class_named("QgsProcessingUtils").mapLayerFromString = lambda *_: None
    _class_named("QgsProviderRegistry").instance = lambda: SimpleNamespace(decodeUri=lambda *_: {})


application = QtWidgets.QApplication(["test", "-platform", "offscreen"])
iface = Interface()
_take_the_place_of_qgis()
recording = pickle.loads(Path("recording").read_bytes())
