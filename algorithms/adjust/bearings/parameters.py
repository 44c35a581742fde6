"""The short dialog of cross bearings. What it shares with `adjust` is taken from there."""

from __future__ import annotations

from ....core.base.text import tr
from ....core.base.units import AngleUnit
from ...inputs.ground import ground_parameters
from ...inputs.layers.point_tables import point_table_parameters
from ...inputs.parameters import TABLE, Parameter, advanced, column, quantity, source
from ...inputs.survey_parameters import plain_table_help, precision_parameters, quality_parameters
from ..parameters import output_parameters, result_parameters


def parameters() -> list[Parameter]:
    """All inputs and outputs, in the order of the dialog."""
    shared = {
        parameter.name(): parameter
        for parameter in (
            *point_table_parameters(),
            *precision_parameters(),
            *ground_parameters(),
            *result_parameters(),
            *quality_parameters(),
            *output_parameters(),
        )
    }
    shared["ANGLE_UNIT"].setDefaultValue(int(AngleUnit.DEGREES))
    # A wrong CRS or north gives wrong points that look right, so they are in plain view.
    for name in ("CRS", "NORTH", "DECLINATION"):
        shared[name].setFlags(shared[name].flags() & ~Parameter.Flag.FlagAdvanced)
    return [
        *_table_parameters(),
        shared["CRS"],
        shared["ANGLE_UNIT"],
        quantity(
            "AZIMUTH_SD",
            tr("Precision of a bearing"),
            tr("The standard deviation, such as 2° or 30', for rows that have no “sd_az”."),
            "2°",
        ),
        shared["NORTH"],
        shared["DECLINATION"],
        *advanced(
            quantity(
                "CONTROL_SD",
                tr("Precision of the observers' positions"),
                tr("The standard deviation of each coordinate, such as 5 m."),
                "0",
            ),
            *(shared[name] for name in ("OUTLIERS", "CONFIDENCE", "WEAK_ABOVE")),
        ),
        *(shared[name] for name in ("OUTPUT", "ELLIPSES", "RESIDUALS")),
    ]


def _table_parameters() -> list[Parameter]:
    text = tr("A row for each bearing, at the place where the observer stood.")
    return [
        source("INPUT", tr("Bearings"), f"{text} {plain_table_help()}", TABLE),
        column(
            "BEARING_FIELD",
            tr("Column of the bearings"),
            tr("If empty, it is found by its name, such as “bearing” or “azimuth”."),
            "INPUT",
        ),
        column(
            "TARGET_FIELD",
            tr("Column of the fixes"),
            tr(
                "Bearings with the same value make one fix. If empty, it is found by its name, "
                "such as “fix” or “target”. Without one, “animal”, “date” and “time” tell the "
                "fixes apart; without those, all bearings make one."
            ),
            "INPUT",
        ),
    ]
