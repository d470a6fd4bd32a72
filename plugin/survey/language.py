"""Translation of what users read. The catalogue is handed in, so nothing here needs Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str
_tag = "en"


def use_translator(translate: Callable[[str], str], tag: str = "en") -> None:
    """`tag` names the language as HTML does."""
    global _translate, _tag
    _translate, _tag = translate, tag


def language_tag() -> str:
    return _tag


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its {placeholders} filled."""
    translated = _translate(text) or text
    return translated.format(**values) if values else translated


def tr_noop(text: str) -> str:
    """Mark text in a table for the catalogue; `tr` translates it when it is shown."""
    return text
