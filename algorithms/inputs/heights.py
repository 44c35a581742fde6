"""The parameters of heights, and the known heights of the control."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterBoolean

from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.base.units import parse_angle_precision, parse_length
from ...core.io.tables.cells.columns import Columns
from ...core.io.tables.cells.conventions import Conventions
from ...core.io.tables.points import RowGeoid, read_known_heights
from ...core.model.points import KnownHeights
from .layers.reading import PointTable
from .parameters import Parameter, advanced, number, optional, quantity
from .run import Run


def height_parameters() -> list[Parameter]:
    """The precisions of heights, and the earth's shape."""
    curvature = QgsProcessingParameterBoolean("CURVATURE", tr("Curvature and refraction"), True)
    text = tr("They apply to zenith angles. Without them the earth is flat, as in GNU Gama.")
    curvature.setHelp(text)
    parameters = advanced(
        quantity(
            "ZENITH_SD", tr("Precision of a zenith angle"), tr("If empty, that of a direction.")
        ),
        quantity(
            "SETUP_H_SD",
            tr("Precision of instrument and target height"),
            tr("Of both together. It is added to each height difference from a zenith angle."),
            "2 mm",
        ),
        quantity(
            "LEVEL_SD",
            tr("Precision of 1 km of levelling"),
            tr("It grows with the root of the length. A row without a length counts as 1 km."),
            "1 mm",
        ),
        quantity(
            "CONTROL_H_SD",
            tr("Precision of the known heights"),
            tr("The standard deviation, such as 5 mm, for known heights that state none."),
            "0",
        ),
        curvature,
        number(
            "REFRACTION",
            tr("Coefficient of refraction"),
            tr("The earth's radius over that of the line of sight."),
            0.13,
            -10,
            10,
        ),
    )
    return optional(*parameters)


def with_height_conventions(run: Run, conventions: Conventions) -> Conventions:
    """The conventions with the values of `height_parameters`."""
    unit = conventions.length_unit
    return replace(
        conventions,
        zenith_sd=run.parsed("ZENITH_SD", parse_angle_precision, conventions.angle_unit)
        if run.text("ZENITH_SD")
        else None,
        setup_height_sd=run.parsed("SETUP_H_SD", parse_length, unit)
        if run.has("SETUP_H_SD")
        else conventions.setup_height_sd,
        level_sd=run.parsed("LEVEL_SD", positive_length, unit),
        curvature=run.algorithm.parameterAsBoolean(run.parameters, "CURVATURE", run.context),
        refraction=run.number("REFRACTION"),
        lone_slopes=run.has("VECTOR_SD"),
    )


def read_control_heights(
    run: Run,
    layer: PointTable,
    columns: Columns,
    length_unit: float,
    geoid: RowGeoid | None,
    progress: Progress,
) -> KnownHeights:
    """The heights of the control, with or without a position."""
    # Planning needs the heights for its sight lines, but not their precision.
    asked = run.has("CONTROL_H_SD")
    default = run.parsed("CONTROL_H_SD", parse_length, length_unit) if asked else 0.0
    return read_known_heights(columns, layer.z, default, length_unit, progress, geoid)


def positive_length(text: str, unit: float) -> float:
    """A parser of a precision that must be above zero."""
    if (length := parse_length(text, unit)) <= 0:
        raise InputError(tr("its precision must be above zero"))
    return length
