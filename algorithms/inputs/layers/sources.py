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
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.io.tables.text.delimited import SUFFIXES


def layer_of(value: Any, context: QgsProcessingContext, load: bool = False) -> QgsMapLayer | None:
    """The layer of any kind, if it is open already; or else, to `load`, a vector layer."""
    value = bare(value, context)
    if isinstance(value, str) and value:
        hints = QgsProcessingUtils.LayerHint
        hint = hints.Vector if load else hints.UnknownType
        value = QgsProcessingUtils.mapLayerFromString(value, context, load, hint)
    return value if isinstance(value, QgsMapLayer) else None


def loaded_layer(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The vector layer, if it is open already."""
    return layer if isinstance(layer := layer_of(value, context), QgsVectorLayer) else None


def is_partial(value: Any) -> bool:
    """Whether the value's own filter, selection or limit leaves rows out."""
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def text_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The path, if the value names a whole text file that is not open as a layer."""
    path = bare(value, context)
    if not isinstance(path, str) or is_partial(value) or loaded_layer(path, context):
        return None
    return text_path(path)


def source_parts(layer: QgsVectorLayer) -> dict[str, Any]:
    """The layer's `path`, `layerName` and so on, as far as its provider has them."""
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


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
