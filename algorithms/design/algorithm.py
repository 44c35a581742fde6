"""Design a network: its precision and reliability before anything is observed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.base.plane import to_pairs
from ...core.base.text import tr
from ...core.model.quality import Verdict
from ...core.planning.design.forecast import design
from ..adjust.results import Outputs
from ..adjust.settings import read_settings
from ..base import Algorithm
from ..inputs.help import example_table
from ..inputs.planning.parameters import read_planning
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs import wkb
from ..outputs.result_layers import point_layer
from .layers import reliability_layer
from .parameters import design_parameters
from .reading import read_net

EXAMPLE = example_table(("station", "target"), ("S1", "Church"), ("S1", "S2"), ("S2", "S1"))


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
