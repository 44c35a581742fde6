"""The curves of equal error and the usable area, traced by GDAL in the accuracy map."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.base.progress import Progress
from ...core.planning.map.tiles import BANDS, CONFIDENCE
from ..outputs.columns import columns
from ..outputs.files.rasters import NO_DATA, Raster
from ..outputs.files.writing import Layer
from .styles import style_isolines, style_understated, style_usable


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
