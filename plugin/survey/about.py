"""The plugin's folder and version."""

from __future__ import annotations

from configparser import ConfigParser
from functools import lru_cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ICON = ROOT / "plugin" / "gui" / "icon.svg"


@lru_cache(maxsize=1)
def version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
