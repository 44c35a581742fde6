"""What the value of a layer parameter stands for, found out without loading anything.

These touch layers of the project, so they serve `snapshot` and the main thread alone.
"""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.io.tables.text.delimited import SUFFIXES


def loaded_layer(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer, if it is open already."""
    value = bare(value, context)
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsVectorLayer) else None


def is_partial(value: Any, layer: QgsVectorLayer | None) -> bool:
    """Whether a filter, a selection or a limit leaves rows out."""
    if layer is not None and layer.subsetString():
        return True
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def text_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The path, if the value names a whole text file that is not open as a layer."""
    path = bare(value, context)
    if not isinstance(path, str) or is_partial(value, None) or loaded_layer(path, context):
        return None
    return text_path(path)


def source_parts(layer: QgsVectorLayer) -> dict[str, Any]:
    """The layer's `path`, `layerName` and so on, as far as its provider has them."""
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def file_behind(layer: QgsVectorLayer) -> Path | None:
    """The text file that the layer was read from, if there is one."""
    if layer.providerType() not in ("ogr", "delimitedtext"):
        return None
    return text_path(source_parts(layer)["path"])


def is_sheet(layer: QgsVectorLayer) -> bool:
    """Whether the layer is a sheet of a workbook."""
    return layer.providerType() == "ogr" and layer.storageType() in ("XLSX", "ODS", "XLS")


def sheet_names(layer: QgsVectorLayer) -> list[str]:
    """The sheets of the layer's workbook."""
    entries = layer.dataProvider().subLayers()
    return [entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in entries]


def text_path(path: str) -> Path | None:
    """The path, if it is that of a file which holds a table as text."""
    # Unlike Path.is_file, this does not raise for a source string that is too long for a path.
    is_file = os.path.isfile(path)  # noqa: PTH113
    is_text = is_file and (path.lower().endswith(SUFFIXES) or not _is_vector_format(path))
    return Path(path) if is_text else None


def _is_vector_format(path: str) -> bool:
    """By its name or its first bytes. Surveyors give their lists any ending, or none."""
    endings = re.findall(r"\*(\.\w+)", QgsProviderRegistry.instance().fileVectorFilters().lower())
    if path.lower().endswith(tuple(endings)):
        return True
    return gdal.IdentifyDriverEx(path, gdal.OF_VECTOR) is not None


def bare(value: Any, context: QgsProcessingContext) -> Any:
    """The layer or the text within a definition or a property."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return value
