import ast

import catalogues
import pytest
from headless import SAMPLES, Profile
from qgis.core import QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QTranslator

from traverse_adjustment.plugin.gui import translation
from traverse_adjustment.plugin.survey.language import language_tag, tr, use_translator

each_language = pytest.mark.parametrize("code", catalogues.CODES)


@pytest.fixture(scope="module")
def texts():
    return catalogues.source_texts()


def test_every_language_on_offer_has_a_catalogue():
    assert {"en", *catalogues.CODES} == set(translation.LANGUAGES)


def test_texts_are_marked_so_that_they_can_be_found_and_filled():
    faults = []
    for file, call in catalogues.marked_calls():
        text, given = call.args[0], {keyword.arg for keyword in call.keywords}
        if not isinstance(text, ast.Constant):
            built = isinstance(text, (ast.JoinedStr, ast.BinOp))
            unmarked = isinstance(text, ast.IfExp) and ast.Constant in (type(text.body), type(text.orelse))
            sound = call.func.id == "tr" and not built and not unmarked
        else:
            wanted = {name for name, *_ in catalogues.placeholders(text.value)}
            sound = not given or None in given or wanted <= given
        if not sound:
            faults.append(f"{file}:{call.lineno}")
    assert faults == []


@each_language
def test_catalogue_has_every_text_and_no_other(code, texts):
    translated = catalogues.read(catalogues.path_of(code))
    assert [text for text in texts if not translated.get(text)] == [], "run `make translations`, and translate these"
    assert [text for text in translated if text not in texts] == [], "run `make translations`"


@each_language
def test_translations_keep_their_placeholders(code):
    translated = catalogues.read(catalogues.path_of(code))
    placeholders = catalogues.placeholders
    assert [text for text, own in translated.items() if own and placeholders(own) != placeholders(text)] == []


@each_language
def test_compiled_catalogue_matches_its_source(code, qgis_app):
    source, compiled = catalogues.path_of(code), QTranslator()
    assert compiled.load(str(source.with_suffix(".qm"))), "run `make translations`"
    context = translation.CONTEXT.encode()
    stale = [text for text, own in catalogues.read(source).items() if compiled.translate(context, text.encode()) != own]
    assert stale == [], "run `make translations`"


@pytest.mark.parametrize(
    ("locale", "code"),
    [
        ("hr", "hr"),
        ("hr_HR", "hr"),
        ("bs@latin", "bs"),
        ("sl_SI.UTF-8", "sl"),
        ("sr", "sr"),
        ("sr_Cyrl_RS", "sr"),
        ("sr@latin", "sr@latin"),
        ("sr-Latn", "sr@latin"),
        ("sr_RS.UTF-8@latin", "sr@latin"),
        ("de", "en"),
        ("", "en"),
    ],
)
def test_locales_find_their_language(locale, code):
    assert translation.language_for(locale) == code


@pytest.fixture
def small_plugin(tmp_path):
    (tmp_path / "plugin").mkdir()
    (tmp_path / "plugin" / "a.py").write_text('tr(\n"δh <{count}″",\ncount=1,\n)\ntr_noop("Leg")\n', encoding="utf-8")
    return tmp_path


@pytest.fixture
def settings(qgis_app):
    yield QgsSettings()
    for key in ("locale", translation.SETTING):
        QgsSettings().remove(key)
    use_translator(str)


def test_updating_keeps_translations_and_drops_old_ones_once_all_is_translated(small_plugin):
    path = catalogues.path_of("hr", small_plugin)
    assert catalogues.update("hr", {"Leg": "Stranica"}, small_plugin) == ["δh <{count}″"]
    (small_plugin / "plugin" / "a.py").write_text('tr_noop("Legs")')
    assert catalogues.update("hr", root=small_plugin) == ["Legs"]
    assert catalogues.read(path, vanished=True) == {"Leg": "Stranica"}
    assert catalogues.update("hr", {"Legs": "Stranice"}, small_plugin) == []
    assert (catalogues.read(path), catalogues.read(path, vanished=True)) == ({"Legs": "Stranice"}, {})


def test_language_follows_qgis_unless_the_plugin_has_its_own(small_plugin, settings):
    catalogues.update("sr", {"δh <{count}″": "δh испод {count}″"}, small_plugin)
    catalogues.update("sr@latin", {"Leg": "Strana"}, small_plugin)
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "sr")
    translation.load_language(small_plugin / "i18n")
    assert (tr("δh <{count}″", count=3), tr("Leg"), language_tag()) == ("δh испод 3″", "Leg", "sr-Cyrl")
    translation.choose_language("sr@latin")
    translation.load_language(small_plugin / "i18n")
    assert (tr("Leg"), language_tag()) == ("Strana", "sr-Latn")
    translation.choose_language("hr")
    translation.load_language(small_plugin / "i18n")
    assert (tr("Leg"), language_tag()) == ("Leg", "en")


def test_qgis_process_translates_what_is_read_and_nothing_that_is_stored(qgis_app, tmp_path):
    profile, serbian = Profile(tmp_path), catalogues.read(catalogues.path_of("sr"))
    with profile.settings.open("a") as settings:
        settings.write("[traverse_adjustment]\nlanguage=sr\n")
    sample, report, points = SAMPLES / "traverse", tmp_path / "report.html", tmp_path / "points.gpkg"
    inputs = {"OBSERVATIONS": sample / "observations.csv", "CONTROL": sample / "control.geojson"}
    profile.run("traverse:adjusttraverses", **inputs, POINTS=points, REPORT=report)
    page, layer = report.read_text(encoding="utf-8"), QgsVectorLayer(str(points))
    assert '<html lang="sr-Cyrl">' in page and serbian["Inputs and settings"] in page
    assert layer.attributeAliases()["role"] == serbian["Role"]
    assert layer.uniqueValues(layer.fields().indexOf("role")) == {"fixed", "adjusted", "side_shot"}
