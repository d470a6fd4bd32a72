"""What a styled layer shows of its features."""

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
)
from qgis.PyQt.QtCore import QSize


def context_of(layer, feature=None):
    context = layer.createExpressionContext()
    context.setFeature(feature or QgsFeature())
    return context


def evaluated(text, layer, feature):
    expression = QgsExpression(text)
    value = expression.evaluate(context_of(layer, feature))
    assert not expression.hasParserError() and not expression.hasEvalError(), text
    return value


def rules_of(layer):
    return layer.renderer().rootRule().children()


def legends_of(layer, feature):
    chosen = (rule for rule in rules_of(layer) if not rule.maximumScale())
    return [rule.label() for rule in chosen if evaluated(rule.filterExpression() or "true", layer, feature)]


def tip_of(layer, feature):
    return QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context_of(layer, feature))


def labels_drawn(layer, extent, *others):
    settings = QgsMapSettings()
    settings.setLayers([layer, *others])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(900, 700))
    settings.setExtent(extent)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return {label.labelText for label in results.labelsWithinRect(settings.visibleExtent())}
