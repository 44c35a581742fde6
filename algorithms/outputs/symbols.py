"""The means of all styles: symbols, classes, labels, and legends without empty classes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtGui import QColor

# A class of features: its value or its condition, its symbol, and its label in the legend.
Look = tuple[str, QgsSymbol, str]


def line(colour: str, width: float, dash: str = "solid") -> QgsLineSymbol:
    """Its width is in millimetres."""
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": dash})


def marker(colour: str, shape: str, size: float, hollow: bool = False) -> QgsMarkerSymbol:
    """Filled with its colour, or else outlined in it."""
    filled = {"color": colour, "outline_color": "40,40,40"}
    ring = {"color": "white", "outline_color": colour, "outline_width": str(size / 4.5)}
    settings = {"name": shape, "size": str(size), **(ring if hollow else filled)}
    return QgsMarkerSymbol.createSimple(settings)


def by_value(layer: QgsVectorLayer, key: str, looks: Iterable[Look]) -> None:
    """Draw by the value of a field or an expression, the earlier classes above the later."""
    categories = [QgsRendererCategory(*look) for look in _stacked(list(looks)[::-1])]
    layer.setRenderer(QgsCategorizedSymbolRenderer(key, categories[::-1]))
    layer.renderer().setUsingSymbolLevels(True)


def by_rule(layer: QgsVectorLayer, looks: Iterable[Look]) -> None:
    """Draw by conditions, the later classes above the earlier."""
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, symbol, label in _stacked(looks):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def label_by_name(layer: QgsVectorLayer, text: str = "id") -> None:
    """Label each feature with its name, or with another field or an expression."""
    with labels(layer, text):
        pass


@contextmanager
def labels(layer: QgsVectorLayer, text: str) -> Iterator[QgsPalLayerSettings]:
    """Likewise, on a white halo, and with whatever the block changes in the settings."""
    letters = QgsTextFormat()
    letters.setSize(9)
    letters.setColor(QColor(30, 30, 30))
    letters.buffer().setEnabled(True)
    letters.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = text, not text.isidentifier(), 2
    settings.setFormat(letters)
    yield settings
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def has_features(layer: QgsVectorLayer, condition: str, least: int = 1) -> bool:
    """Whether at least so many meet the condition."""
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(least)
    request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    return len(list(layer.getFeatures(request))) == least


def drop_empty_classes(layer: QgsVectorLayer) -> None:
    """Only for a layer whose rows are final: a later row of such a class would not be drawn."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsRuleBasedRenderer):
        _drop_empty_rules(layer, renderer.rootRule(), "TRUE")
    elif isinstance(renderer, QgsCategorizedSymbolRenderer):
        key = renderer.classAttribute()
        field = layer.fields().indexOf(key)
        found = QgsVectorLayerUtils.getValues(layer, key)[0] if field < 0 else ()
        present = set(map(str, found or layer.uniqueValues(field)))
        for index, category in reversed(list(enumerate(renderer.categories()))):
            if category.value() not in present:
                renderer.deleteCategory(index)
    layer.emitStyleChanged()


def _drop_empty_rules(layer: QgsVectorLayer, parent: QgsRuleBasedRenderer.Rule, above: str) -> None:
    for index, rule in reversed(list(enumerate(parent.children()))):
        condition = f"{above} AND ({rule.filterExpression() or 'TRUE'})"
        if has_features(layer, condition):
            _drop_empty_rules(layer, rule, condition)
        else:
            # removeChildAt would free the rule behind Python's back, and QGIS would crash later.
            parent.takeChildAt(index)


def _stacked(looks: Iterable[Look]) -> Iterator[Look]:
    for level, look in enumerate(looks):
        for part in look[1].symbolLayers():
            part.setRenderingPass(level)
        yield look
