"""The parameters and outputs of “Plan new points”."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterNumber

from ...core.base.text import tr
from ..inputs import survey_parameters
from ..inputs.layers.point_tables import point_table_parameters
from ..inputs.parameters import LINES, POINTS, POLYGONS, TABLE, Parameter, advanced, sink, source
from ..inputs.planning.obstacles import obstacles_parameter
from ..inputs.planning.parameters import longest_sight_parameter, method_parameter
from ..inputs.planning.sites import site_column_parameters, site_parameter
from ..inputs.planning.terrain import terrain_parameters

MOST_ALTERNATIVES = 1000


def plan_parameters() -> list[Parameter]:
    """All of them, in the dialog's order."""
    return [
        survey_parameters.control_parameter(),
        site_parameter(),
        method_parameter(),
        _count(
            "TARGET_COUNT",
            tr("Number of targets (0 for all in reach)"),
            tr("How many control points to sight. A resection needs 3, the other methods 2."),
            default=3,
            least=0,
            most=1_000_000,
        ),
        _count(
            "ALTERNATIVES",
            tr("Choices to list"),
            tr("How many of the best choices of targets to list for each site."),
            default=1,
            least=1,
            most=MOST_ALTERNATIVES,
        ),
        *_limits(),
        *survey_parameters.precision_parameters(),
        *survey_parameters.quality_parameters(),
        *point_table_parameters(),
        *survey_parameters.column_parameters("CONTROL"),
        *site_column_parameters(),
        *_outputs(),
    ]


def _count(name: str, label: str, text: str, default: int, least: int, most: int) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, False, least, most)
    parameter.setHelp(text)
    return parameter


def _limits() -> list[Parameter]:
    sights = source(
        "SIGHTS",
        tr("Sights known to be clear"),
        tr("A table with the columns station and target. If given, no other sight is used."),
        TABLE,
        optional=True,
    )
    return [
        longest_sight_parameter(),
        obstacles_parameter(),
        *terrain_parameters(),
        *advanced(sights),
    ]


def _outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("Planned points"),
            tr("For each site and rank: the targets, the status and the expected precision."),
            POINTS,
        ),
        sink(
            "ELLIPSES",
            tr("Expected error ellipses"),
            tr("The confidence ellipse of every choice."),
            POLYGONS,
        ),
        sink(
            "CIRCLES",
            tr("Dangerous circles"),
            tr("For every choice of a resection, the circle through its strongest three targets."),
            LINES,
        ),
        sink(
            "SIGHT_LINES",
            tr("Sight lines"),
            tr("A line from the site to each target, with its azimuth and length."),
            LINES,
        ),
    ]
