"""FINDINGS on the map and in files."""

import pytest
from made_findings import CAUTION, FAULT, LONG, NOTE, algorithm_finding
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsRectangle, QgsVectorLayer
from styled_layers import labels_drawn, legends_of, tip_of

from traverse_adjustment.plugin.diagnosis.findings import Cause, Severity
from traverse_adjustment.plugin.tables.codes import WORDS


@pytest.fixture
def written(qgis_app, tmp_path):
    def layer(*findings, suffix=".gpkg"):
        path, feedback = str(tmp_path / f"findings{suffix}"), QgsProcessingFeedback()
        _, ok = algorithm_finding(*findings).run({"FINDINGS": path}, QgsProcessingContext(), feedback)
        assert ok, feedback.textLog()
        return QgsVectorLayer(path)

    return layer


def test_every_severity_and_cause_has_words():
    assert {severity.value for severity in Severity} == set(WORDS["severity"])
    assert {cause.value for cause in Cause} == set(WORDS["cause"])


def test_marks_go_by_severity_and_labels_by_cause(written):
    layer = written(FAULT, CAUTION, NOTE)
    legends = [legends_of(layer, feature) for feature in layer.getFeatures()]
    assert legends == [["Fault"], ["Fault: another candidate"], ["Caution"], ["Note"]]
    assert {"Distance", "Unchecked control"} <= labels_drawn(layer, QgsRectangle(-50, -50, 150, 150))


def test_the_map_tip_is_the_sentence_as_text(written):
    layer = written(FAULT)
    tip = tip_of(layer, next(layer.getFeatures()))
    assert "Fault: Distance" in tip and LONG.replace("<", "&lt;") in tip


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("findings", [(), (NOTE,)], ids=["empty", "nowhere"])
def test_a_layer_with_nothing_to_draw_opens(written, findings, suffix):
    layer = written(*findings, suffix=suffix)
    if findings and suffix == ".shp":
        layer = QgsVectorLayer(layer.source().replace(".shp", ".dbf"))
    assert layer.isValid()
    assert [feature["text"] for feature in layer.getFeatures()] == [finding.evidence for finding in findings]


def test_a_shapefile_holds_the_start_of_a_long_sentence(written):
    text = next(written(FAULT, suffix=".shp").getFeatures())["text"]
    assert text.endswith("…") and LONG.startswith(text[:-1]) and 250 < len(text.encode()) <= 254
