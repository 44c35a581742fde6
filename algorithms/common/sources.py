"""What the value of a layer parameter stands for, found out without opening anything."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.tables.delimited import SUFFIXES


def loaded_layer(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer, if it is open already."""
    value = _bare(value, context)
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
    path = _bare(value, context)
    if not isinstance(path, str) or is_partial(value, None) or loaded_layer(path, context):
        return None
    return _text_path(path)


def file_behind(layer: QgsVectorLayer) -> Path | None:
    """The text file that holds all of the layer's cells, if there is one."""
    provider = layer.providerType()
    if provider not in ("ogr", "delimitedtext") or layer.isModified():
        return None
    fields = layer.fields()
    origins = {fields.fieldOrigin(index) for index in range(len(fields))}
    if origins - {QgsFields.FieldOrigin.OriginProvider}:
        return None
    return _text_path(QgsProviderRegistry.instance().decodeUri(provider, layer.source())["path"])


def _text_path(path: str) -> Path | None:
    # Unlike Path.is_file, this does not raise for a source string that is too long for a path.
    is_file = os.path.isfile(path)  # noqa: PTH113
    return Path(path) if is_file and path.lower().endswith(SUFFIXES) else None


def _bare(value: Any, context: QgsProcessingContext) -> Any:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return value
