"""Ids and notes that look like HTML, XML, an expression, SQL or a formula stay text, in every algorithm."""

import csv
import json
import subprocess
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from every_job import ALGORITHMS, job_for
from in_desktop import inside, open_dialog, press_run
from qgis.core import QgsApplication, QgsExpression, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtWidgets import QTextEdit

from traverse_adjustment.plugin.survey.reading.corrections import parse_corrections

# Whatever acts on a part of it changes it, and leaves the letters ZQ to show where.
TRICKY = "=\"><u>[%6*7%]&lt;');--ZQ"


def assert_whole(text, *, needed=True):
    # An entry for EXCLUDE doubles the quotes in an id.
    text = text.replace(TRICKY.replace('"', '""'), TRICKY)
    assert text.count(TRICKY) == text.count("ZQ"), text[
        max(text.replace(TRICKY, "-" * len(TRICKY)).find("ZQ") - 200, 0) :
    ][:300]
    assert TRICKY in text or not needed


def text_of(html):
    parts, parser = [], HTMLParser()
    parser.handle_data = parts.append
    parser.handle_starttag = lambda tag, attributes: parts.extend(value or name for name, value in attributes)
    parser.feed(html)
    return "".join(parts)


def layers_of(algorithm):
    outputs = (
        QgsApplication.processingRegistry().algorithmById(f"traverse:{algorithm}").destinationParameterDefinitions()
    )
    return [output.name() for output in outputs if output.type() == "sink"]


def tips_of(done, name):
    layer = done.layer(name)
    details = done.context.layerToLoadOnCompletionDetails(done[name])
    details.postProcessor().postProcessLayer(layer, done.context, None)
    context = layer.createExpressionContext()
    for feature in layer.getFeatures():
        context.setFeature(feature)
        tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
        yield QTextDocumentFragment.fromHtml(tip).toPlainText()


def unpacked(cell):
    """FINDINGS' remedy and cells are JSON of parameters' entries, whose ids are quoted. Any other cell is itself."""
    if not cell.startswith(('["', '{"')):
        return [cell]
    stored = json.loads(cell)
    if isinstance(stored, dict) and "CORRECTIONS" not in stored:
        return [str(value).replace('""', '"') for value in stored.values()]
    entries = stored.values() if isinstance(stored, dict) else stored
    return [text for entry in entries for each in parse_corrections(entry) for text in (each.point, each.old, each.new)]


def test_every_algorithm_has_a_job(qgis_app):
    provider = QgsApplication.processingRegistry().providerById("traverse")
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(ALGORITHMS)


@pytest.mark.parametrize("algorithm", [name for name in ALGORITHMS if not name.startswith(("export", "pointsheets"))])
def test_in_reports_tables_and_map_tips(run, tmp_path, algorithm):
    folder = tmp_path / "Нови посао & <č>"
    job, project = job_for(algorithm, folder, TRICKY), QgsProject.instance()
    places = {name: folder / f"{name} ž.csv" for name in layers_of(algorithm)}
    done = run(
        algorithm,
        **job,
        **{name: QgsProcessingOutputLayerDefinition(str(path), project) for name, path in places.items()},
    )
    if "REPORT" in done.results:
        assert_whole(text_of(done.report))
    written = [name for name in places if name in done.results]
    cells = [
        cell for name in written for row in csv.reader(places[name].read_text("utf-8").splitlines()) for cell in row
    ]
    assert_whole("\n".join(text for cell in cells for text in unpacked(cell)))
    assert not [cell for cell in cells if cell.startswith("=")]
    assert_whole("\n".join(tip for name in written for tip in tips_of(done, name)), needed=False)


def test_on_point_sheets(run, tmp_path):
    done = run("pointsheets", **job_for("pointsheets", tmp_path / "job", TRICKY), HEADING=TRICKY)
    assert_whole(text_of(done.report))
    printed = subprocess.run(["pdftotext", "-raw", done["SHEETS"], "-"], capture_output=True, text=True, check=True)
    assert f"{TRICKY}P1" in printed.stdout and "42" + "&lt;" not in printed.stdout


def test_in_an_export(run, tmp_path):
    done = run("exportnetwork", **job_for("exportnetwork", tmp_path / "job", TRICKY), FILE=tmp_path / "извоз 1.xml")
    elements = list(ElementTree.parse(done["FILE"]).iter())
    assert_whole(" ".join(text or "" for element in elements for text in (element.text, *element.attrib.values())))
    assert not [element for element in elements if element.tag.endswith("}u")]


@inside
def test_in_the_dialog_s_log(folder):
    # A network that passes names a point in its verdict, which QGIS itself repeats among the results.
    logs = [log_of("adjustnetwork", job_for("exportnetwork", folder / "sound", TRICKY))]
    logs.append(log_of("adjusttraverses", job_for("adjusttraverses", folder / "blunder", TRICKY)))
    refused = folder / "refused.csv"
    with refused.open("w", newline="") as file:
        csv.writer(file).writerows([["from_id", "to_id", "dh"], [TRICKY, "B", TRICKY]])
    logs.append(log_of("adjustlevelling", {"OBSERVATIONS": str(refused)}))
    assert all(TRICKY in log for log in logs)
    assert "not compatible" not in logs[0]
    # QGIS echoes parameters and results as Python writes them, with backslashes.
    assert all(log.count("<u>[%6*7%]&lt;") == log.count("ZQ") for log in logs)


def log_of(algorithm, job):
    dialog = open_dialog(f"traverse:{algorithm}", job)
    press_run(dialog)
    text = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return text
