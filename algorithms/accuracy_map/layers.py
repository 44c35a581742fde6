"""The curves and areas that GDAL traces in the accuracy map, and how they and the map look."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGeometry,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLabeling,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.base.progress import Progress
from ...core.base.text import decimal, tr
from ...core.planning.map.tiles import BANDS, CONFIDENCE
from ..outputs.columns import columns
from ..outputs.files.rasters import NO_DATA, Raster
from ..outputs.files.writing import Layer
from ..outputs.styles import MARKS
from ..outputs.symbols import by_value, labels, line

# Ever darker, so that a ridge shows in grey print and to the colour-blind too.
COLOURS = ("#ffffe0", "#fee79a", "#fdb863", "#ee7346", "#c22e45", "#5c0a45")


def isolines(
    raster: Raster, levels: Mapping[str, Sequence[float]], unit: str, progress: Progress
) -> Layer:
    """The curves at each quantity's levels. They end where the data do."""
    quantities: list[str] = []
    heights: list[float] = []
    shapes: list[bytes] = []
    for k, (quantity, wanted) in enumerate(levels.items()):
        if not wanted:
            continue
        part = progress.part(k / len(levels), (k + 1) / len(levels))
        options = [
            f"FIXED_LEVELS={','.join(map(repr, wanted))}",
            f"NODATA={NO_DATA}",
            "ELEV_FIELD=0",
        ]
        _store, traced = _scratch_layer(ogr.wkbLineString)
        band = raster.dataset.GetRasterBand(BANDS.index(quantity) + 1)
        raster.read_with(part.part(0, 0.9), gdal.ContourGenerateEx, band, traced, options)
        for level, shape in _features(traced, part.part(0.9, 1)):
            if shape.length() > 0:
                quantities.append(quantity)
                heights.append(level)
                shapes.append(bytes(shape.asWkb()))
    fields = columns(quantity=quantities, level=heights)
    return Layer(fields, QgsWkbTypes.Type.LineString, shapes, partial(style_isolines, unit=unit))


def usable_area(mask: Raster, tolerance: float, progress: Progress) -> Layer:
    """Where the point error is within the tolerance, and can be trusted."""
    shapes = _patches(mask, 1, progress)
    fields = columns(tolerance=[tolerance] * len(shapes))
    return Layer(fields, QgsWkbTypes.Type.Polygon, shapes, style_usable)


def understated_area(mask: Raster, progress: Progress) -> Layer:
    """Where the ellipse would miss the point too often."""
    shapes = _patches(mask, 2, progress)
    fields = columns(confidence=[100 * CONFIDENCE] * len(shapes))
    return Layer(fields, QgsWkbTypes.Type.Polygon, shapes, style_understated)


def _patches(mask: Raster, number: int, progress: Progress) -> list[bytes]:
    """A polygon for each patch of pixels that are 1 in this band of the mask."""
    _store, traced = _scratch_layer(ogr.wkbPolygon)
    band = mask.dataset.GetRasterBand(number)
    mask.read_with(progress.part(0, 0.8), gdal.Polygonize, band, band, traced, 0)
    # Where pixels meet at a corner, GDAL may let a ring touch itself.
    return [
        bytes(part.asWkb())
        for _, shape in _features(traced, progress.part(0.8, 1))
        for part in shape.makeValid().asGeometryCollection()
    ]


def _scratch_layer(geometry_type: int) -> tuple[Any, Any]:
    """A store in memory and its layer, which lives only as long as the store is held."""
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = store.CreateLayer("traced", geom_type=geometry_type)
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    return store, layer


def _features(layer: Any, progress: Progress) -> Iterator[tuple[float, QgsGeometry]]:
    count = layer.GetFeatureCount()
    for number, feature in enumerate(layer):
        progress(number / count)
        shape = QgsGeometry()
        shape.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        yield feature.GetField(0), shape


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
