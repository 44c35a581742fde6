"""Input layers as they were when the run began, so that the worker never touches a project's."""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .sources import bare, is_partial, layer_of, source_parts, text_file, text_path


class Snapshot:
    """A layer's rows, with its filter and unsaved edits. It outlives the layer.

    `whole_file` is the text file behind it, `parts` its decoded source, and `edits` the indices of
    the changed cells of each feature. `sheets` are those of its workbook, if it is in one.
    """

    def __init__(
        self, layer: QgsVectorLayer, value: Any = None, context: QgsProcessingContext | None = None
    ) -> None:
        self.name: str = layer.name()
        self.crs = QgsCoordinateReferenceSystem(layer.crs())
        self.fields = QgsFields(layer.fields())
        self.geometry_type = layer.wkbType()
        self.provider: str = layer.providerType()
        self.uri: str = layer.source()
        self.encoding: str = layer.dataProvider().encoding()
        self.parts, from_file = source_parts(layer), self.provider in ("ogr", "delimitedtext")
        self.whole_file = text_path(self.parts["path"]) if from_file else None
        self.is_sheet = self.provider == "ogr" and layer.storageType() in ("XLSX", "ODS", "XLS")
        entries = layer.dataProvider().subLayers() if self.is_sheet else []
        self.sheets = [entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in entries]
        self.filtered = bool(layer.subsetString())
        self.partial = self.filtered or is_partial(value)
        self.modified: bool = layer.isModified()
        changed = layer.editBuffer().changedAttributeValues() if self.modified else {}
        self.edits = {key: set(cells) for key, cells in changed.items()}

        chosen = isinstance(value, QgsProcessingFeatureSourceDefinition)
        self._ids = layer.selectedFeatureIds() if chosen and value.selectedFeaturesOnly else None
        self._limit = value.featureLimit if chosen and value.featureLimit >= 0 else None
        self._expression = getattr(value, "filterExpression", "")
        self._scope = QgsExpressionContext(context.expressionContext()) if context else None
        count = layer.featureCount() if self._ids is None else len(self._ids)
        self.count: int = count if self._limit is None else min(count, self._limit)
        self._source = QgsVectorLayerFeatureSource(layer)
        # A virtual layer's source asks the layers that it is made of, so it is read at once.
        self._held = list(layer.getFeatures()) if self.provider == "virtual" else None

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """The rows that were chosen. `request` may spare attributes or geometries."""
        if request is None or self._expression:
            request = QgsFeatureRequest()
        if self._ids is not None:
            request.setFilterFids(self._ids)
        if self._held is None:
            rows = self._source.getFeatures(request)
        else:
            rows = filter(request.acceptFeature, self._held)
        return islice(self._matching(rows) if self._expression else rows, self._limit)

    def all_features(self) -> Iterator[QgsFeature]:
        """The layer's rows, whatever is selected."""
        return iter(self._source.getFeatures() if self._held is None else self._held)

    def _matching(self, rows: Iterator[QgsFeature]) -> Iterator[QgsFeature]:
        expression, scope = QgsExpression(self._expression), self._scope or QgsExpressionContext()
        scope.setFields(self.fields)
        for row in rows:
            scope.setFeature(row)
            if expression.evaluate(scope):
                yield row


class RasterSource(NamedTuple):
    """Where a raster layer's pixels are, with the CRS and the ranges of no data set in QGIS."""

    name: str
    provider: str
    uri: str
    crs: QgsCoordinateReferenceSystem
    no_data: list[tuple[float, float]]


# A text file that is not open as a layer stays a path, as QGIS would scan all of it.
# The name of a CRS that QGIS does not know stays a text.
Input = Union[Snapshot, RasterSource, Path, str, None]


def take_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[dict[str, Any], dict[str, Input]]:
    """The parameters without any layer among them, and what each layer parameter stood for."""
    plain = {
        name: value.source() if isinstance(value, QgsMapLayer) else value
        for name, value in parameters.items()
    }
    inputs: dict[str, Input] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if (value := parameters.get(name)) in (None, ""):
            continue
        if kind in ("source", "vector"):
            inputs[name] = text_file(value, context) or _take(value, context)
        elif kind == "raster" and (path := raster_file(value, context)):
            inputs[name] = open_raster(path)
        elif kind == "raster":
            inputs[name] = _take_raster(algorithm.parameterAsRasterLayer(parameters, name, context))
        elif kind == "crs":
            plain[name] = algorithm.parameterAsCrs(parameters, name, context)
            if isinstance(value, str) and value.strip() and not plain[name].isValid():
                inputs[name] = value
        elif kind == "extent" and (layer := layer_of(value, context)) is not None:
            plain[name] = QgsReferencedRectangle(layer.extent(), layer.crs())
    return plain, inputs


def open_file(path: Path) -> Snapshot | None:
    """A file as QGIS reads it, through a layer that no project holds."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), path.stem, "ogr", options)
    return Snapshot(layer) if layer.isValid() else None


def _take(value: Any, context: QgsProcessingContext) -> Snapshot | None:
    layer = layer_of(value, context, load=True)
    usable = isinstance(layer, QgsVectorLayer) and layer.isValid()
    return Snapshot(layer, value, context) if usable else None


def raster_file(value: Any, context: QgsProcessingContext) -> str | None:
    """The path, if the value names a file that is not open as a layer.

    To load it as one, QGIS would scan its pixels and leave their statistics in a file beside it.
    """
    path = bare(value, context)
    # Path.is_file raises on a source that is too long for a file name.
    is_file = isinstance(path, str) and os.path.isfile(path)  # noqa: PTH113
    return path if is_file and layer_of(path, context) is None else None


def open_raster(path: str) -> RasterSource | None:
    """A raster's file, without a layer; None if it cannot be read."""
    provider = QgsProviderRegistry.instance().createProvider("gdal", path)
    if provider is None or not provider.isValid():
        return None
    return RasterSource(Path(path).stem, "gdal", path, provider.crs(), [])


def _take_raster(layer: QgsRasterLayer | None) -> RasterSource | None:
    if layer is None or not layer.isValid():
        return None
    no_data = [(one.min(), one.max()) for one in layer.dataProvider().userNoDataValues(1)]
    crs = QgsCoordinateReferenceSystem(layer.crs())
    return RasterSource(layer.name(), layer.providerType(), layer.source(), crs, no_data)
