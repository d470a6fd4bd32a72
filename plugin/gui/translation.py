"""Chooses the plugin's language and loads its catalogue. It needs no windows, so `qgis_process` uses it too."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..survey.about import ROOT
from ..survey.language import use_translator

CATALOGUES = ROOT / "i18n"
CONTEXT = "TraverseAdjustment"
SETTING = "traverse_adjustment/language"


class Language(NamedTuple):
    # In the language itself, so that anyone can find their own.
    name: str
    # As HTML's `lang` takes it.
    tag: str


# By the code in the catalogue's file name. English is the source, and has none.
LANGUAGES = {
    "en": Language("English", "en"),
    "bs": Language("Bosanski", "bs"),
    "hr": Language("Hrvatski", "hr"),
    "sl": Language("Slovenščina", "sl"),
    "sr@latin": Language("Srpski (latinica)", "sr-Latn"),
    "sr": Language("Српски (ћирилица)", "sr-Cyrl"),
}


def chosen_language() -> str:
    """The plugin's own setting; empty to follow QGIS."""
    code = QgsSettings().value(SETTING, "", type=str)
    return code if code in LANGUAGES else ""


def choose_language(code: str) -> None:
    QgsSettings().setValue(SETTING, code)


def language_for(locale: str) -> str:
    """Our code for a locale such as hr_HR, sr_RS@latin or sr-Latn."""
    language, *rest = re.split(r"[-_.@]", locale.lower())
    in_latin = f"{language}@latin"
    if in_latin in LANGUAGES and {"latin", "latn"} & set(rest):
        return in_latin
    return language if language in LANGUAGES else "en"


def catalogue_path(code: str, suffix: str, folder: Path = CATALOGUES) -> Path:
    return folder / f"traverse_adjustment_{code}{suffix}"


def load_language(folder: Path = CATALOGUES) -> None:
    code = chosen_language() or language_for(_qgis_locale())
    catalogue = QTranslator()
    if code != "en" and catalogue.load(str(catalogue_path(code, ".qm", folder))):
        # As bytes, since PyQt would encode text as ASCII and fail on ″ or δ.
        use_translator(lambda text: catalogue.translate(CONTEXT.encode(), text.encode()), LANGUAGES[code].tag)
    else:
        use_translator(str)


def _qgis_locale() -> str:
    if QgsSettings().value("locale/overrideFlag", False, type=bool):
        return QgsApplication.locale()
    # QGIS cuts the system's locale to two letters, and Qt ignores "@latin": both lose Serbian's script.
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    in_latin = named.endswith("@latin") or QLocale.system().script() == QLocale.Script.LatinScript
    return QgsApplication.locale() + ("@latin" if in_latin else "")
