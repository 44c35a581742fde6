"""How the tests' verdicts look on the map: a fault in red, all else quiet."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.model.words import in_words
from .styles import DANGER, label_by_name

DOUBT = "240,140,0"


def style_residuals(layer: QgsVectorLayer) -> None:
    """Sights by verdict. A fault is drawn above the sound observations along the same line."""
    looks = (
        ("unused", "190,190,190", "0.2", "dot"),
        ("unchecked", "130,140,160", "0.2", "dash"),
        ("ok", "130,140,160", "0.2", "solid"),
        ("excluded", DANGER, "0.7", "dash"),
        ("ambiguous", DOUBT, "0.7", "solid"),
        ("outlier", DANGER, "1.0", "solid"),
    )
    symbols = {
        verdict: QgsLineSymbol.createSimple({"color": colour, "width": width, "line_style": dash})
        for verdict, colour, width, dash in looks
    }
    _by_verdict(layer, symbols)


def style_control_check(layer: QgsVectorLayer) -> None:
    """Control by verdict, with an arrow towards where a doubtful point was seen."""
    symbols = {}
    for verdict, colour, moved in (
        ("unchecked", "255,255,255", False),
        ("ok", "50,50,50", False),
        ("ambiguous", DOUBT, True),
        ("suspect", DANGER, True),
    ):
        symbols[verdict] = symbol = QgsMarkerSymbol.createSimple(
            {"name": "triangle", "color": colour, "outline_color": "40,40,40", "size": "3.4"}
        )
        if moved:
            symbol.insertSymbolLayer(0, _arrow(colour))
    _by_verdict(layer, symbols)
    label_by_name(layer)


def _arrow(colour: str) -> QgsSymbolLayer:
    arrow = QgsSimpleMarkerSymbolLayer.create(
        {"name": "arrow", "color": colour, "outline_style": "no", "size": "8", "offset": "0,-5"}
    )
    bearing = QgsProperty.fromExpression('degrees(atan2("shift_e", "shift_n"))')
    arrow.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, bearing)
    return arrow


def _by_verdict(layer: QgsVectorLayer, symbols: dict[str, QgsSymbol]) -> None:
    """Later symbols are drawn on top, and come first in the legend."""
    categories = []
    for level, (verdict, symbol) in enumerate(symbols.items()):
        for part in symbol.symbolLayers():
            part.setRenderingPass(level)
        categories.append(QgsRendererCategory(verdict, symbol, in_words(verdict)))
    renderer = QgsCategorizedSymbolRenderer("verdict", categories[::-1])
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
