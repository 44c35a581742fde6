"""How the outputs look on the map."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorSimplifyMethod,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.text import tr
from ...core.model.words import in_words
from ...core.presentation.drawing.magnification import magnifications

# Colour and shape both tell the status, for the colour-blind and for grey print.
MARKS = {
    "ok": ("0,158,115", "circle"),
    "weak": ("230,159,0", "diamond"),
    "suspect": ("204,60,140", "square"),
    "failed": ("110,110,110", "cross_fill"),
}
DANGER = "213,40,20"
# A custom property of a layer of ellipses, by which a run hands its factor to the next.
MAGNIFICATION = "neupunkt/magnification"

# QGIS 3.22 has no scale() in its expressions. The legend's swatch, which has no attributes,
# must keep its size, or it floods a print layout.
MAGNIFIED = (
    "if(attribute('semi_major') IS NULL, $geometry, "
    "affine_transform($geometry, (1 - {factor}) * (x_min($geometry) + x_max($geometry)) / 2, "
    "(1 - {factor}) * (y_min($geometry) + y_max($geometry)) / 2, 0, {factor}, {factor}))"
)


def style_points(layer: QgsVectorLayer, field: str = "status") -> None:
    """Points coloured by status and labelled with their names."""
    categories = [QgsRendererCategory(status, _mark(status), in_words(status)) for status in MARKS]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))
    label_by_name(layer)


def style_new_points(layer: QgsVectorLayer) -> None:
    """As `style_points`, and hollow where a point is not checked."""
    categories = []
    for status in MARKS:
        categories.append(QgsRendererCategory(status, _mark(status), in_words(status)))
        if status != "failed":
            label = f"{in_words(status)}, {in_words('unchecked')}"
            categories.append(QgsRendererCategory(f"{status} unchecked", _ring(status), label))
    key = f"""status || if({_is_true("checked")} OR status = 'failed', '', ' unchecked')"""
    layer.setRenderer(QgsCategorizedSymbolRenderer(key, categories))
    label_by_name(layer)


def style_heights(layer: QgsVectorLayer) -> None:
    """Points coloured by the status of their height, and labelled with it."""
    style_points(layer, "h_status")
    settings = layer.labeling().settings()
    settings.fieldName, settings.isExpression = 'format_number("height", 3)', True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def label_by_name(layer: QgsVectorLayer) -> None:
    """Label each point with its `id`, on a white halo."""
    text = QgsTextFormat()
    text.setSize(9)
    text.setColor(QColor(30, 30, 30))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName = "id"
    settings.dist = 2
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def style_ellipses(layer: QgsVectorLayer, sight: float, scale: float = 1.0) -> None:
    """Magnify ellipses, written at `scale`, to show beside sights of this length."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows = [(one["status"], one["semi_major"], one["shape"]) for one in layer.getFeatures(request)]
    statuses = np.array([status for status, _, shape in rows if shape == "ellipse"], str)
    sizes = np.array([size for _, size, shape in rows if shape == "ellipse"], float)
    kept = float(layer.customProperty(MAGNIFICATION, 0))
    # A scale chosen by the user is the magnification wanted.
    classes = magnifications(sizes, sight, kept) if scale == 1 else [(-math.inf, math.inf, 1.0)]
    layer.setCustomProperty(MAGNIFICATION, classes[0][2])

    root = QgsRuleBasedRenderer.Rule(None)
    for number, (above, limit, factor) in enumerate(classes):
        bounds = ["\"shape\" = 'ellipse'"] if len(sizes) < len(rows) else []
        bounds += [f'"semi_major" > {above:.17g}'] if math.isfinite(above) else []
        bounds += [f'"semi_major" <= {limit:.17g}'] if math.isfinite(limit) else []
        present = statuses[(sizes > above) & (sizes <= limit)]
        for status in (status for status in MARKS if (present == status).any()):
            rule = QgsRuleBasedRenderer.Rule(_ellipse_symbol(status, factor, dashed=number > 0))
            rule.setFilterExpression(" AND ".join([f"\"status\" = '{status}'", *bounds]))
            rule.setLabel(
                tr("{status}, magnified {factor:.10g} ×").format(
                    status=in_words(status), factor=factor * scale
                )
            )
            root.appendChild(rule)
    # Magnified, a region would no longer follow its circle or its rays.
    for status in sorted({status for status, _, shape in rows if shape != "ellipse"}, reverse=True):
        condition = f"\"status\" = '{status}' AND \"shape\" <> 'ellipse'"
        label = tr("{status}, true region, {factor:.10g} ×")
        label, symbol = (
            label.format(status=in_words(status), factor=scale),
            _ellipse_symbol(status, 1, False),
        )
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    # Simplifying would reduce an ellipse smaller than a pixel to a box before it is magnified.
    method = QgsVectorSimplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(method)


def style_circles(layer: QgsVectorLayer) -> None:
    """Bold red for a circle that spoils its point, a faint dash for the others."""
    root = QgsRuleBasedRenderer.Rule(None)
    dangerous = _is_true("dangerous")
    for condition, label, colour, width, dash in (
        (f"NOT ({dangerous})", tr("harmless"), "120,130,145", "0.25", "dash"),
        (dangerous, tr("dangerous"), DANGER, "0.7", "solid"),
    ):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": width, "line_style": dash})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _is_true(field: str) -> str:
    # Formats without a Boolean type keep the field as 0 and 1, or as text.
    return f"lower(to_string(\"{field}\")) IN ('true', '1')"


def _mark(status: str) -> QgsMarkerSymbol:
    colour, shape = MARKS[status]
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "outline_color": "40,40,40", "size": "2.4"}
    )


def _ring(status: str) -> QgsMarkerSymbol:
    colour, shape = MARKS[status]
    outline = {"outline_color": colour, "outline_width": "0.5"}
    return QgsMarkerSymbol.createSimple({"name": shape, "color": "white", "size": "2.2", **outline})


def _ellipse_symbol(status: str, factor: float, dashed: bool) -> QgsFillSymbol:
    colour = MARKS[status][0]
    fill = QgsFillSymbol.createSimple(
        {
            "color": f"{colour},{25 if dashed else 60}",
            "outline_color": colour,
            "outline_width": "0.4",
            "outline_style": "dash" if dashed else "solid",
        }
    )
    if factor == 1:
        return fill
    generator = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": MAGNIFIED.format(factor=f"{factor:.0f}"), "SymbolType": "Fill"}
    )
    generator.setSubSymbol(fill)
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, generator)
    return symbol
