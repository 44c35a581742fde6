"""How the accuracy map, its curves and its usable area look."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLabeling,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.text import decimal, tr
from ..outputs.styles import MARKS
from ..outputs.symbols import by_value, labels, line

# Ever darker, so that a ridge shows in grey print and to the colour-blind too.
COLOURS = ("#ffffe0", "#fee79a", "#fdb863", "#ee7346", "#c22e45", "#5c0a45")


def style_map(layer: QgsRasterLayer, levels: Sequence[float], unit: str) -> None:
    """The point error, with equal steps of colour between `levels`."""
    if not levels:
        return
    first, *inner, last = map(QColor, COLOURS)
    stops = [QgsGradientStop(k / (len(inner) + 1), colour) for k, colour in enumerate(inner, 1)]
    ramp = QgsGradientColorRamp(first, last, False, stops)
    items = [
        QgsColorRampShader.ColorRampItem(
            level,
            ramp.color(k / max(len(levels) - 1, 1)),
            f"{'≥ ' if 0 < k == len(levels) - 1 else ''}{decimal(level, 'g')} {unit}",
        )
        for k, level in enumerate(levels)
    ]
    colours = QgsColorRampShader(levels[0], levels[-1], ramp)
    colours.setColorRampItemList(items)
    # A continuous legend is linear, and would squeeze all good values into its end.
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    colours.setLegendSettings(legend)
    shader = QgsRasterShader(levels[0], levels[-1])
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(levels[0])
    renderer.setClassificationMax(levels[-1])
    renderer.setShader(shader)
    renderer.setOpacity(0.75)
    layer.setRenderer(renderer)


def style_isolines(layer: QgsVectorLayer, unit: str) -> None:
    """Labelled curves. Those of the semi-axes start unticked: three families at once confuse."""
    looks = (
        ("sd_point", line("50,50,50", 0.25), f"{tr('Point error')} ({unit})"),
        ("semi_major", line("90,20,60", 0.25), f"{tr('Semi-major axis')} ({unit})"),
        ("semi_minor", line("0,90,170", 0.25, "dash"), f"{tr('Semi-minor axis')} ({unit})"),
    )
    by_value(layer, "quantity", looks)
    for index in (1, 2):
        layer.renderer().updateCategoryRenderState(index, False)
    with labels(layer, "level") as settings:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 0
        settings.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
        colour = QgsProperty.fromExpression("@symbol_color")
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Color, colour)


def style_usable(layer: QgsVectorLayer) -> None:
    """A green veil, through which the map still shows."""
    colour = MARKS["ok"][0]
    fill = {"color": f"{colour},50", "outline_color": colour, "outline_width": "0.4"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(fill))


def style_understated(layer: QgsVectorLayer) -> None:
    """Hatched, so that the colours beneath stay legible."""
    fill = {"color": "40,40,40", "style": "b_diagonal", "outline_color": "40,40,40"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(fill))
