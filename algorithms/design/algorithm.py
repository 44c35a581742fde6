"""Design a network: its precision and reliability before anything is observed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.base.arrays import Positions
from ...core.base.plane import to_pairs
from ...core.base.text import tr
from ...core.model.quality import Verdict
from ...core.model.result import Adjustment
from ...core.planning.design import design
from ..adjust.results import Outputs, read_settings
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.help import example_table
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
from ..inputs.planning.parameters import (
    longest_sight_parameter,
    read_planning,
    site_column_parameters,
    site_parameter,
)
from ..inputs.planning.terrain import terrain_parameters
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs import wkb
from ..outputs.diagnosis_layers import residual_layer
from ..outputs.files.writing import Layer
from ..outputs.pairs import pair_parameters, relative_output
from ..outputs.result_layers import point_layer
from ..outputs.styles import DANGER, DOUBT, QUIET
from ..outputs.symbols import by_rule, line
from .reading import read_net

EXAMPLE = example_table(("station", "target"), ("S1", "Church"), ("S1", "S2"), ("S2", "S1"))
FIELDS = ("station", "target", "kind", "unit", "sd", "redundancy", "mdb", "effect", "verdict")
# Below this redundancy number an observation is commonly called poorly checked.
POOR = 0.1


class DesignNetwork(Algorithm):
    """The adjustment of a net whose observations are only planned."""

    ICON = "design"
    GROUP = "planning"

    def name(self) -> str:
        return "design"

    def displayName(self) -> str:
        return tr("Design a network")

    def tags(self) -> list[str]:
        return tr("survey,planning,pre-analysis,design,network,reliability,terrain").split(",")

    def shortDescription(self) -> str:
        return tr("Forecasts the precision and reliability of a whole net from its sights.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Gives the precision that “Adjust new points” will report for a net of "
                "<b>sites</b>, before anything is observed. The <b>sights</b> are a table, or "
                "lines drawn from station to target. Without them, every site sights all points "
                "in reach and in view."
            ),
            EXAMPLE,
            tr(
                "A site that the sights do not fix is <b>failed</b>, and one with two solutions "
                "is <b>weak</b>; its message says what it lacks. In the layer of "
                "<b>reliability</b>, red lines are observations that nothing would check."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(design_parameters(), advanced=("ANGLE_UNIT",))

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        planning = read_planning(run, progress.part(0, 0.05))
        net, grid = read_net(run, planning, progress.part(0.05, 0.3)), planning.grid
        survey = net.survey(planning.design.instrument)
        job = Job(survey, grid, planning.angle_unit, {"CONTROL": planning.control.source})
        settings, outputs = read_settings(run, job), Outputs.read(run, job)
        result = design(net, survey, settings, progress.part(0.3, 0.7))
        # A failed site stays on the map, where its sights can be mended.
        sites = wkb.points(grid.to_layer(to_pairs(net.position[result.point])))
        layers = {
            "RELIABILITY": lambda: reliability_layer(result, job, net.position),
            "OUTPUT": lambda: replace(point_layer(result, job), geometries=sites),
        }
        results = outputs.write(result, progress.part(0.7, 1), layers)
        count = int(np.sum(result.residuals.verdict == Verdict.UNCHECKED))
        text = tr("Observations that nothing would check: {count} of {total}.")
        run.log(text.format(count=count, total=len(survey.kind)), warning=count > 0)
        return results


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


def reliability_layer(adjustment: Adjustment, job: Job, position: Positions) -> Layer:
    """A line for every observation between the planned positions, of failed points too."""
    fields = [field for field in residual_layer(adjustment, job).fields if field.name in FIELDS]
    places, survey = job.grid.to_layer(to_pairs(position)), adjustment.survey
    lines = wkb.segments(places[survey.station], places[survey.target])
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, style_reliability)


def style_reliability(layer: QgsVectorLayer) -> None:
    """Unchecked observations in red, above all others along the same line."""
    looks = (
        ("verdict = 'unused'", line("150,150,150", 0.2, "dot"), tr("Of no use")),
        (f"verdict = 'ok' AND redundancy >= {POOR}", line(QUIET, 0.2), tr("Checked")),
        (f"verdict = 'ok' AND redundancy < {POOR}", line(DOUBT, 0.6), tr("Poorly checked")),
        ("verdict = 'unchecked'", line(DANGER, 1.0), tr("Checked by nothing")),
    )
    by_rule(layer, looks)
