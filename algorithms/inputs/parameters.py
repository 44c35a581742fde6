"""Short ways to declare parameters, each with its help text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def advanced(*parameters: Parameter) -> list[Parameter]:
    """The same parameters, moved to the dialog's advanced section."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def optional(*parameters: Parameter) -> list[Parameter]:
    """The same, made optional: a stored model that lacks a mandatory parameter is invalid."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return list(parameters)


def source(name: str, label: str, text: str, kind: Any, optional: bool = False) -> Parameter:
    """An input layer."""
    return _helped(QgsProcessingParameterFeatureSource(name, label, [kind], None, optional), text)


def sink(name: str, label: str, text: str, kind: Any, *, skip: bool = False) -> Parameter:
    """An output layer. All but OUTPUT are optional; the dialog creates them unless `skip`."""
    made = QgsProcessingParameterFeatureSink(name, label, kind, None, name != "OUTPUT", not skip)
    return _helped(made, text)


def file_destination(
    name: str, label: str, text: str, file_filter: str, optional: bool = False
) -> Parameter:
    """An output file."""
    return _helped(
        QgsProcessingParameterFileDestination(name, label, file_filter, None, optional), text
    )


def choice(name: str, label: str, text: str, options: Sequence[str]) -> Parameter:
    """One of a list; the first by default."""
    return _helped(QgsProcessingParameterEnum(name, label, list(options), False, 0), text)


def quantity(name: str, label: str, text: str, default: str | None = None) -> Parameter:
    """A number with its unit, typed as text. It is optional if it has no default."""
    return _helped(QgsProcessingParameterString(name, label, default, False, not default), text)


def number(
    name: str, label: str, text: str, default: float, least: float, most: float = 1e12
) -> Parameter:
    """A decimal number within limits."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, False, least, most)
    parameter.setMetadata(
        {"widget_wrapper": {"decimals": 3 if least == 0 or least >= 0.001 else 6}}
    )
    return _helped(parameter, text)


def optional_number(name: str, label: str, text: str) -> Parameter:
    """A decimal number, not negative, that reads as 0 where it is left empty."""
    kind = QgsProcessingParameterNumber.Type.Double
    return _helped(QgsProcessingParameterNumber(name, label, kind, None, True, 0), text)


def column(name: str, label: str, text: str, layer: str) -> Parameter:
    """An optional column of the layer parameter `layer`."""
    return _helped(QgsProcessingParameterField(name, label, None, layer, optional=True), text)


def _helped(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter
