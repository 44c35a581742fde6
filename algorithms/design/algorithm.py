"""Design a network: its precision and reliability before anything is observed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.base.plane import to_pairs
from ...core.base.text import tr
from ...core.model.quality import Verdict
from ...core.model.settings import Settings
from ...core.planning.design.forecast import design
from ...core.presentation.summary import summarise
from ..base import Algorithm
from ..inputs.help import example_table
from ..inputs.planning.parameters import read_planning
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs import wkb
from ..outputs.files.writing import is_wanted, write_layers
from ..outputs.pairs import Pairs
from ..outputs.result_layers import ellipse_layer, point_layer
from .layers import reliability_layer
from .parameters import design_parameters
from .reading import read_net

EXAMPLE = example_table(("station", "target"), ("S1", "Church"), ("S1", "S2"), ("S2", "S1"))


class DesignNetwork(Algorithm):
    """The adjustment of a net whose observations are only planned."""

    ICON = "design"
    GROUP = "planning"
    TABLES = ("SIGHTS", "BETWEEN")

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
        for parameter in design_parameters():
            self.addParameter(parameter)

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        planning = read_planning(run, progress.part(0, 0.05))
        net, grid = read_net(run, planning, progress.part(0.05, 0.3)), planning.grid
        survey = net.survey(planning.design.instrument)
        job = Job(survey, grid, planning.angle_unit, {"CONTROL": planning.control.source})
        pairs = Pairs.read(run, job, progress.part(0.3, 0.3))
        settings = Settings(
            centring_sd=planning.design.centring.target,
            instrument_centring_sd=planning.design.centring.instrument,
            weak_above=run.number("WEAK_ABOVE"),
            significance=run.number("SIGNIFICANCE") / 100,
            effects=is_wanted(run, "RELIABILITY"),
            angle_unit=job.angle_unit,
            length_unit=grid.unit,
            compass=grid.compass,
            format_position=grid.position_text,
        )
        result = design(net, survey, settings, progress.part(0.3, 0.7))
        # A failed site stays on the map, where its sights can be mended.
        sites = wkb.points(grid.to_layer(to_pairs(net.position[result.point])))
        confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE")
        layers = {
            "RELIABILITY": lambda: reliability_layer(result, job, net.position),
            "ELLIPSES": lambda: ellipse_layer(result, job, confidence, scale),
            "RELATIVE": lambda: pairs.layer(run, result, job, progress.part(0.7, 0.7)),
            "OUTPUT": lambda: replace(point_layer(result, job), geometries=sites),
        }
        results = write_layers(run, layers, grid.crs, progress.part(0.7, 1))
        for line in summarise(result, grid.symbol, None, grid.to_layer, grid.crs.isGeographic()):
            run.log(*line)
        count = int(np.sum(result.residuals.verdict == Verdict.UNCHECKED))
        text = tr("Observations that nothing would check: {count} of {total}.")
        run.log(text.format(count=count, total=len(survey.kind)), warning=count > 0)
        return results
