"""Finds the texts that users read, and keeps the catalogues in i18n/ in step. `make translations` runs this file.

Qt's own extractor misses calls with a trailing comma, and knows nothing of `tr_noop`.
"""

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
CONTEXT = "TraverseAdjustment"
CODES = ("bs", "hr", "sl", "sr", "sr@latin")
_QT_NAMES = {"sr@latin": "sr_Latn"}


def marked_calls(root=ROOT):
    """The file and the node of every call of `tr` or `tr_noop`."""
    for path in sorted([*root.glob("plugin/**/*.py"), *root.glob("processing/**/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_noop") and node.args
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield path.relative_to(root).as_posix(), call


def source_texts(root=ROOT):
    """Each English text, with the first file that has it."""
    found = {}
    for file, call in marked_calls(root):
        if isinstance(call.args[0], ast.Constant):
            found.setdefault(call.args[0].value, file)
    return found


def placeholders(text):
    """With their formats; None if the braces do not pair."""
    try:
        return {(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None}
    except ValueError:
        return None


def path_of(code, root=ROOT):
    return root / "i18n" / f"traverse_adjustment_{code}.ts"


def read(path, *, vanished=False):
    """Translations by English text; empty where there is none yet. Or else those whose English is gone."""
    if not path.exists():
        return {}
    return {
        message.findtext("source"): message.findtext("translation")
        for message in ElementTree.parse(path).iter("message")
        if (message.find("translation").get("type") == "vanished") == vanished
    }


def update(code, translations=None, root=ROOT):
    """Rewrite and compile one catalogue, with any new `translations`. Returns the texts that still lack one."""
    path, texts = path_of(code, root), source_texts(root)
    known = {**read(path, vanished=True), **read(path), **(translations or {})}
    missing = [text for text in texts if not known.get(text)]
    catalogue = ElementTree.Element("TS", version="2.1", language=_QT_NAMES.get(code, code), sourcelanguage="en")
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        _add_message(context, text, known.get(text), file)
    # A reworded text is translated fastest from its old translation, so those stay until nothing is missing.
    for text, translation in known.items():
        if missing and translation and text not in texts:
            _add_message(context, text, translation, None)
    ElementTree.indent(catalogue)
    path.parent.mkdir(exist_ok=True)
    markup = ElementTree.tostring(catalogue, encoding="unicode", short_empty_elements=False)
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{markup}\n', encoding="utf-8")
    subprocess.run([_compiler(), "-silent", path, "-qm", path.with_suffix(".qm")], check=True)
    return missing


def _add_message(context, text, translation, file):
    message = ElementTree.SubElement(context, "message")
    if file:
        # With no line number, so that the catalogues change only when a text does.
        ElementTree.SubElement(message, "location", filename=f"../{file}")
    ElementTree.SubElement(message, "source").text = text
    state = {"type": "vanished"} if not file else {} if translation else {"type": "unfinished"}
    ElementTree.SubElement(message, "translation", state).text = translation


def _compiler():
    candidates = ("/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease", "lrelease", "lrelease-qt5")
    return next(filter(None, map(shutil.which, candidates)), None) or sys.exit("Qt's lrelease is not installed.")


if __name__ == "__main__":
    for each in sys.argv[1:] or CODES:
        print(f"{path_of(each).name}: {len(update(each))} texts to translate")
