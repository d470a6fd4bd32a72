"""An office's instrument precision and tolerances, kept under names in the user's QGIS profile."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field

from qgis.core import QgsSettings

from ...survey.language import tr
from ...survey.problems import InputError

SETTING, FORMAT = "traverse_adjustment/presets", 1
# The parameters that a preset holds, by the algorithm that gets them. TOL_HEIGHT of a level is none for a traverse.
PARAMETERS = {
    "traverse:adjusttraverses": ("TOLERANCE", "TOL_ANGLE", "TOL_RATIO"),
    "traverse:adjustnetwork": (
        "SD_DIRECTION",
        "SD_ZENITH",
        "SD_DISTANCE",
        "SD_PPM",
        "SD_CENTRING",
        "SD_LEVELLING",
        "TOL_RELATIVE",
        "TOL_RELATIVE_PPM",
    ),
    "traverse:adjustlevelling": ("SD_LEVELLING", "TOL_HEIGHT"),
}


@dataclass
class Presets:
    named: dict[str, dict[str, float]] = field(default_factory=dict)
    # The one that was used last; empty for the algorithms' defaults.
    last: str = ""

    def parameters(self, name: str, algorithm_id: str) -> dict[str, float]:
        return {key: value for key, value in self.named.get(name, {}).items() if key in PARAMETERS[algorithm_id]}


def load_presets() -> Presets:
    """InputError if they are damaged, or were saved by a later version."""
    text = QgsSettings().value(SETTING, "", type=str)
    if not text:
        return Presets()
    try:
        record = json.loads(text)
        numbers = (value for values in record["named"].values() for value in values.values())
        if record["format"] == FORMAT and all(isinstance(value, (int, float)) for value in numbers):
            return Presets(record["named"], str(record["last"]))
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise InputError(tr("This version of the plugin cannot read the saved presets ({setting}).", setting=SETTING))


def save_presets(presets: Presets) -> None:
    # What cannot be read is not overwritten.
    load_presets()
    QgsSettings().setValue(SETTING, json.dumps({"format": FORMAT, **asdict(presets)}))
