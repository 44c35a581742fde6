"""How the outputs look on the map."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.text import tr
from ...core.presentation.drawing.magnification import magnifications
from ...core.presentation.subject import FEW_SHOTS
from ...core.presentation.words import in_words
from .symbols import Look, by_rule, by_value, has_features, label_by_name, labels, line, marker

# Colour and shape both tell the status, for the colour-blind and for grey print.
MARKS = {
    "ok": ("0,158,115", "circle"),
    "weak": ("230,159,0", "diamond"),
    "suspect": ("204,60,140", "square"),
    "failed": ("110,110,110", "cross_fill"),
}
WORST_FIRST = list(MARKS)[::-1]
DANGER, DOUBT, QUIET = "213,40,20", "240,140,0", "130,140,160"
# An unchecked point that was fixed so is a side shot.
SHOT_METHODS = ("polar", "GNSS")
# From this scale on, side shots a few metres apart have room for their names.
SHOT_SCALE = 1_000
# A custom property of a layer of ellipses, by which a run hands its factor to the next.
MAGNIFICATION = "neupunkt/magnification"

# A region as thin as a line gets a wide outline, in mm, or its dangerous circle would cover it.
OUTLINE = "if(area($geometry) < 0.002 * perimeter($geometry) ^ 2, 2, 0.4)"
# QGIS 3.22 has no scale() in its expressions. The legend's swatch, which has no attributes,
# must keep its size, or it floods a print layout.
MAGNIFIED = (
    "if(attribute('semi_major') IS NULL, $geometry, "
    "affine_transform($geometry, (1 - {factor}) * (x_min($geometry) + x_max($geometry)) / 2, "
    "(1 - {factor}) * (y_min($geometry) + y_max($geometry)) / 2, 0, {factor}, {factor}))"
)
SIDEWAYS = "coalesce(shift_e ^ 2 + shift_n ^ 2, 0) >= coalesce(shift_h ^ 2, 0)"


def style_points(layer: QgsVectorLayer, key: str = "status") -> None:
    """Points coloured by status and labelled with their names."""
    by_value(layer, key, [(one, marker(*MARKS[one], 2.4), in_words(one)) for one in WORST_FIRST])
    label_by_name(layer)


def style_new_points(layer: QgsVectorLayer) -> None:
    """As `style_points`, hollow where a point is not checked, and small for side shots."""
    _by_check(layer, "status", "checked", "id", f"method IN {SHOT_METHODS}", tr("side shot"))


def style_heights(layer: QgsVectorLayer) -> None:
    """Likewise by the status of the height, and labelled with it."""
    height = 'format_number("height", 3)'
    _by_check(layer, "h_status", "h_checked", height, "TRUE", in_words("unchecked"))
    for index, category in enumerate(layer.renderer().categories()):
        if category.value().startswith("suspect"):
            # Large enough to show round the mark of a sound position, which lies above it.
            symbol = category.symbol().clone()
            symbol.setSize(symbol.size() + 2)
            layer.renderer().updateCategorySymbol(index, symbol)


def _by_check(
    layer: QgsVectorLayer, status: str, checked: str, text: str, shot: str, shot_label: str
) -> None:
    """A side shot is a point that is not checked and meets the condition `shot`."""
    shot = f"{shot} AND NOT {_is_true(checked)} AND {status} <> 'failed'"
    many = has_features(layer, shot, FEW_SHOTS + 1)
    key = f"{status} || if({_is_true(checked)} OR {status} = 'failed', '', ' unchecked')"
    kinds = {" unchecked": (2.2, in_words("unchecked"))}
    if many:
        key, kinds[" shot"] = f"if({shot}, {status} || ' shot', {key})", (1.2, shot_label)
    looks = [(word, marker(*MARKS[word], 2.4), in_words(word)) for word in WORST_FIRST] + [
        (word + kind, marker(*MARKS[word], size, hollow=True), f"{in_words(word)}, {label}")
        for kind, (size, label) in kinds.items()
        for word in WORST_FIRST[1:]
    ]
    with labels(layer, text) as settings:
        if many:
            settings.minimumScale, settings.maximumScale = SHOT_SCALE, 0
            for name, value in (
                (QgsPalLayerSettings.Property.ScaleVisibility, shot),
                (QgsPalLayerSettings.Property.Priority, f"if({shot}, 1, 5)"),
                (QgsPalLayerSettings.Property.Size, f"if({shot}, 7, 9)"),
                (QgsPalLayerSettings.Property.LabelDistance, f"if({shot}, 1, 2)"),
            ):
                settings.dataDefinedProperties().setProperty(
                    name, QgsProperty.fromExpression(value)
                )
    by_value(layer, key, looks)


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

    looks: list[Look] = []
    for number, (above, limit, factor) in enumerate(classes):
        bounds = ["\"shape\" = 'ellipse'"] if len(sizes) < len(rows) else []
        bounds += [f'"semi_major" > {above:.17g}'] if math.isfinite(above) else []
        bounds += [f'"semi_major" <= {limit:.17g}'] if math.isfinite(limit) else []
        present = statuses[(sizes > above) & (sizes <= limit)]
        for status in (status for status in MARKS if (present == status).any()):
            condition = " AND ".join([f"\"status\" = '{status}'", *bounds])
            label = tr("{status}, magnified {factor:.10g} ×")
            label = label.format(status=in_words(status), factor=factor * scale)
            looks.append((condition, ellipse_symbol(status, factor, dashed=number > 0), label))
    # Magnified, a region would no longer follow its circle or its rays.
    for status in sorted({status for status, _, shape in rows if shape != "ellipse"}, reverse=True):
        condition = f"\"status\" = '{status}' AND \"shape\" <> 'ellipse'"
        label = tr("{status}, true region, {factor:.10g} ×")
        label = label.format(status=in_words(status), factor=scale)
        symbol = ellipse_symbol(status, 1, dashed=False)
        width = QgsSymbolLayer.Property.PropertyStrokeWidth
        symbol.symbolLayer(0).setDataDefinedProperty(width, QgsProperty.fromExpression(OUTLINE))
        looks.append((condition, symbol, label))
    by_rule(layer, looks)
    if "side_shot" in layer.fields().names():
        _untick_side_shots(layer)
    keep_vertices(layer)


def keep_vertices(layer: QgsVectorLayer) -> None:
    """Simplifying would reduce a shape smaller than a pixel to a box before it is magnified."""
    method = QgsVectorSimplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(method)


def _untick_side_shots(ellipses: QgsVectorLayer) -> None:
    """Many get rules of their own, which start unticked."""
    shot, root = _is_true("side_shot"), ellipses.renderer().rootRule()
    for rule in root.children() if has_features(ellipses, shot, FEW_SHOTS + 1) else ():
        own, condition = rule.clone(), rule.filterExpression()
        rule.setFilterExpression(f"{condition} AND NOT {shot}")
        own.setFilterExpression(f"{condition} AND {shot}")
        own.setLabel(f"{tr('side shot')}: {rule.label()}")
        own.setActive(False)
        root.appendChild(own)


def style_circles(layer: QgsVectorLayer) -> None:
    """Bold red for a circle that spoils its point, a faint dash for the others."""
    dangerous = _is_true("dangerous")
    harmless = f"NOT ({dangerous})", line("120,130,145", 0.25, "dash"), tr("harmless")
    by_rule(layer, [harmless, (dangerous, line(DANGER, 0.7), tr("dangerous"))])


def style_relative(layer: QgsVectorLayer) -> None:
    """Pairs beyond the limit in red, above all others."""
    looks = (
        ('"passed" IS NULL', line(QUIET, 0.2), tr("Not tested")),
        ('"passed"', line("40,130,90", 0.3), tr("Within the limit")),
        ('NOT "passed"', line(DANGER, 0.8), tr("Beyond the limit")),
    )
    by_rule(layer, looks)


def style_residuals(layer: QgsVectorLayer) -> None:
    """Sights by verdict. A fault is drawn above the sound observations along the same line."""
    symbols = {
        "outlier": _ringed(DANGER, 1.0),
        "ambiguous": _ringed(DOUBT, 0.7),
        "excluded": _ringed(DANGER, 0.7, "dash"),
        "ok": line(QUIET, 0.2),
        "unchecked": line(f"{QUIET},150", 0.15, "dash"),
        "unused": line("190,190,190", 0.2, "dot"),
    }
    by_value(layer, "verdict", [(word, one, in_words(word)) for word, one in symbols.items()])


def style_control_check(layer: QgsVectorLayer) -> None:
    """Control by verdict, with an arrow towards where a doubtful point was seen."""
    colours = {"suspect": DANGER, "ambiguous": DOUBT, "ok": "50,50,50", "unchecked": "white"}
    symbols = {word: marker(colour, "triangle", 3.4) for word, colour in colours.items()}
    for word in ("suspect", "ambiguous"):
        # Large enough to show round the mark of a check point, which is a new point too.
        symbols[word].setSize(6)
        symbols[word].insertSymbolLayer(0, _arrow(colours[word]))
    by_value(layer, "verdict", [(word, one, in_words(word)) for word, one in symbols.items()])
    label_by_name(layer)


def _ringed(colour: str, width: float, dash: str = "solid") -> QgsLineSymbol:
    """A line, and a ring for a measured position, whose line is too short to see."""
    ring = marker(colour, "circle", 0, hollow=True)
    ring.symbolLayer(0).setFillColor(QColor(0, 0, 0, 0))
    ring.symbolLayer(0).setStrokeWidth(width)
    ring.setDataDefinedSize(QgsProperty.fromExpression("if(kind LIKE 'position%', 6, 0)"))
    symbol = line(colour, width, dash)
    end = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    end.setSubSymbol(ring)
    symbol.appendSymbolLayer(end)
    return symbol


def _arrow(colour: str) -> QgsSymbolLayer:
    """None is drawn where the point has mostly risen or sunk."""
    arrow = QgsSimpleMarkerSymbolLayer.create(
        {"name": "arrow", "color": colour, "outline_style": "no", "size": "8", "offset": "0,-5"}
    )
    for name, value in (
        (QgsSymbolLayer.Property.PropertyAngle, "degrees(atan2(shift_e, shift_n))"),
        (QgsSymbolLayer.Property.PropertyLayerEnabled, SIDEWAYS),
    ):
        arrow.setDataDefinedProperty(name, QgsProperty.fromExpression(value))
    return arrow


def _is_true(field: str) -> str:
    # Formats without a Boolean type keep the field as 0 and 1, or as text.
    return f"(lower(to_string(\"{field}\")) IN ('true', '1'))"


def ellipse_symbol(status: str, factor: float, dashed: bool = False) -> QgsFillSymbol:
    """Drawn `factor` times as large."""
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
