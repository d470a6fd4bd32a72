"""Warnings as a technician or a client reads them: with no parameter's code, and no folder of this computer."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from ..parameters import common
from ..parameters.declaration import Declaration
from ..parameters.types import File, Source
from .job import Job

_CODE = re.compile(r" \(([A-Z_]{3,})(?: ?= ?\d+)?\)|(?<![\w.-])([A-Z_]{3,})(?![\w-]|\.\w)")


class PlainWords:
    """A code is dropped after its label, and replaced by it elsewhere. A point's id stays, whatever it looks like."""

    def __init__(self, algorithm: Declaration, job: Job, is_an_id: Callable[[str], bool]) -> None:
        self._algorithm, self._is_an_id = algorithm, is_an_id
        paths = [given.location.path for given in job.inputs.values()]
        paths += [Path(job[file]) for file in algorithm.PARAMETERS if isinstance(file, File) and job[file]]
        self._names = {spelling: path.name for path in paths if path for spelling in (str(path), path.as_posix())}

    def __call__(self, texts: Iterable[str]) -> list[str]:
        return [_CODE.sub(self._in_words, self.without_folders(text)) for text in texts]

    def without_folders(self, text: str) -> str:
        for spelling in sorted(self._names, key=len, reverse=True):
            text = text.replace(spelling, self._names[spelling])
        return text

    def _in_words(self, found: re.Match[str]) -> str:
        aside, bare = found.groups()
        code, own = aside or bare, self._algorithm
        # An instrument's file is read with the import's warnings, which name the import's parameters.
        others = own.provider().algorithms() if "_" in code and own.provider() else []
        owner = next((each for each in (own, *others) if each.parameterDefinition(code)), None)
        if owner is None or self._is_an_id(code):
            return found[0]
        if aside:
            return ""
        setting = next((each for each in owner.inputs() if each.name == code), None)
        # An input is called by its file's name, and "CRS" is a word.
        if setting is None or isinstance(setting, (Source, File)) or setting is common.CRS:
            return found[0]
        return f'"{setting.title()}"'
