"""The formats that can be exported. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.options import Option


class NetworkFormat(Option):
    BY_EXTENSION = tr_noop("By the file's extension")
    GAMA = "GNU Gama XML"
    STARNET = "STAR*NET"
