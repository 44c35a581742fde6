"""The parameters and outputs of “Design a network”."""

from __future__ import annotations

from ...core.base.text import tr
from ..inputs import survey_parameters
from ..inputs.layers.point_tables import point_table_parameters
from ..inputs.parameters import (
    LINES,
    POINTS,
    POLYGONS,
    TABLE,
    Parameter,
    advanced,
    choice,
    sink,
    source,
)
from ..inputs.planning.parameters import longest_sight_parameter
from ..inputs.planning.sites import site_column_parameters, site_parameter
from ..inputs.planning.terrain import terrain_parameters
from ..outputs.pairs import pair_parameters, relative_output


def design_parameters() -> list[Parameter]:
    """All of them, in the dialog's order."""
    precisions = survey_parameters.precision_parameters()
    return [
        survey_parameters.control_parameter(),
        site_parameter(),
        source(
            "SIGHTS",
            tr("Planned sights"),
            tr(
                "A table with the columns station and target, or lines drawn from station to "
                "target. Each holds one way. If empty, every site sights all in reach and in view."
            ),
            TABLE,
            optional=True,
        ),
        choice(
            "OBSERVE",
            tr("What is observed"),
            tr("Along every sight. The directions of a station form one set."),
            [tr("Directions and distances"), tr("Directions only"), tr("Distances only")],
        ),
        longest_sight_parameter(),
        *terrain_parameters(),
        *(one for one in precisions if one.name() not in ("AZIMUTH_SD", "ANGLE_SD")),
        *advanced(survey_parameters.significance_parameter()),
        *advanced(*pair_parameters()),
        *survey_parameters.quality_parameters(),
        *point_table_parameters(),
        *survey_parameters.column_parameters("CONTROL"),
        *site_column_parameters(),
        *_outputs(),
    ]


def _outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("Planned points"),
            tr("Every site with its status and the expected precision."),
            POINTS,
        ),
        sink(
            "ELLIPSES",
            tr("Expected error ellipses"),
            tr("The confidence ellipse of every computed point."),
            POLYGONS,
        ),
        relative_output(),
        sink(
            "RELIABILITY",
            tr("Reliability"),
            tr("Every planned observation as a line, with how well the others would check it."),
            LINES,
        ),
    ]
