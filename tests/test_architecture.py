"""The layout's rules. Each is tried on the source, and on a few lines that break it."""

import ast
from enum import Enum
from importlib import import_module

import pytest
from evidence_types import evidence_types, worded_types
from imports import among_siblings, circles, is_within, libraries, names_called, own_imports, read_source

from traverse_adjustment.plugin.report.messages.dispatch import MODULES, sentence
from traverse_adjustment.plugin.report.messages.verdict import wording_in
from traverse_adjustment.plugin.survey.units import Units

# A package imports only itself and those of a lower level.
LEVELS = {
    "plugin.survey": 0,
    "plugin.adjust": 1,
    "plugin.diagnosis": 2,
    "plugin.formats": 3,
    "plugin.tables": 4,
    "plugin.report": 5,
    "plugin.layers": 6,
    "plugin.gui": 7,
    "processing": 7,
}


def package_of(module):
    return next((package for package in LEVELS if is_within(module, package)), None)


def unplaced_modules(source):
    return [module for module in source if package_of(module) is None and module != "plugin.__init__"]


def qgis_below_layers(source):
    low = [package for package, level in LEVELS.items() if level < LEVELS["plugin.layers"]]
    return [
        module for module, tree in source.items() if is_within(module, *low) and libraries(tree) & {"qgis", "osgeo"}
    ]


def absolute_imports_of_the_plugin(source):
    """The other rules would not see them, and the plugin's folder may have another name."""
    return [module for module, tree in source.items() if libraries(tree) & {"traverse_adjustment", "plugin"}]


def imports_against_the_order(source):
    pairs = [(module, other) for module, imported in own_imports(source).items() for other in imported]
    across = [pair for pair in pairs if package_of(pair[0]) != package_of(pair[1])]
    return [pair for pair in across if LEVELS[package_of(pair[0])] <= LEVELS[package_of(pair[1])]]


def words_in_the_mathematics(source):
    silent = (module for module in source if is_within(module, "plugin.adjust", "plugin.diagnosis"))
    return [module for module in silent if names_called(source[module]) & {"tr", "tr_noop"}]


def solver_imports_of_its_users(source):
    solver = {
        module: others for module, others in own_imports(source).items() if is_within(module, "plugin.adjust.lsq")
    }
    return [
        (module, other)
        for module, others in solver.items()
        for other in others
        if is_within(other, "plugin.adjust") and not is_within(other, "plugin.adjust.lsq", "plugin.adjust.options")
    ]


def circles_of_files(source):
    return circles(own_imports(source))


def circles_of_siblings(source):
    return circles(among_siblings(own_imports(source)))


def evidence_with_no_sentence(source):
    return sorted(evidence_types(source) - worded_types(source))


def calls_too_new_for_numpy_1_20(source):
    """Its nanmax and the like take no `initial` or `where`. fmax.reduce does."""
    calls = ((module, node) for module, tree in source.items() for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [
        module
        for module, call in calls
        if getattr(call.func, "attr", "").startswith("nan") and {"initial", "where"} & {k.arg for k in call.keywords}
    ]


BREACHES = {
    calls_too_new_for_numpy_1_20: {"plugin.adjust.a": "worst = np.nanmax(w, initial=0)"},
    unplaced_modules: {"plugin.helpers.a": ""},
    qgis_below_layers: {"plugin.report.a": "def f():\n from osgeo import ogr"},
    absolute_imports_of_the_plugin: {"plugin.survey.a": "import traverse_adjustment.plugin.gui"},
    imports_against_the_order: {"plugin.tables.a": "if TYPE_CHECKING:\n from ..report import b", "plugin.report.b": ""},
    words_in_the_mathematics: {"plugin.diagnosis.a": "TITLE = language.tr_noop('Angle')"},
    solver_imports_of_its_users: {"plugin.adjust.lsq.a": "from ..network.b import B", "plugin.adjust.network.b": ""},
    circles_of_files: {"plugin.gui.a": "from .b import B", "plugin.gui.b": "def f():\n from . import a"},
    circles_of_siblings: {
        "plugin.gui.a": "from .panel.b import B",
        "plugin.gui.panel.b": "",
        "plugin.gui.panel.c": "from ..a import A",
    },
    evidence_with_no_sentence: {
        "plugin.diagnosis.a": "class Gap: ...\ndef _gaps(): yield Gap()\n"
        "def diagnose(): return [Finding(FAULT, ANGLE, gap) for gap in _gaps()]"
    },
}


@pytest.fixture(scope="module")
def source():
    return read_source()


@pytest.mark.parametrize("breaches_in", BREACHES)
def test_the_source_has_no(breaches_in, source):
    assert breaches_in(source) == []


@pytest.mark.parametrize("breaches_in", BREACHES)
def test_a_breach_is_found(breaches_in):
    assert breaches_in({module: ast.parse(text) for module, text in BREACHES[breaches_in].items()})


def test_every_member_of_an_enum_of_evidence_has_a_sentence():
    for module in MODULES:
        import_module(module)
    members = [member for kind in sentence.registry if issubclass(kind, Enum) for member in kind]
    assert members
    assert all(map(wording_in(Units()), members))
