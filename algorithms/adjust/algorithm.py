"""Adjust new points: from control and observations to positions and heights."""

from __future__ import annotations

from typing import Any

from ...core.adjusting.job import adjust
from ...core.base.text import tr
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.gnss.parameters import gnss_parameters, gnss_tables
from ..inputs.ground import ground_parameters
from ..inputs.help import table_to_copy
from ..inputs.parameters import advanced
from ..inputs.run import Run
from ..inputs.survey import read_job
from ..outputs.pairs import pair_parameters
from ..window.dialogs import FIGURES
from .parameters import count_outputs, output_parameters, result_parameters
from .reporting import working_parameter
from .results import Outputs, read_settings

# A resection of N1 at 1050, 2020.
SIGHTS = table_to_copy("station,target,direction", "N1,A,0.0000", "N1,B,153.7590", "N1,C,267.2553")
CONTROL = table_to_copy("id,east,north", "A,1000,2500", "B,1400,1700", "C,600,1700")


class Adjust(Algorithm):
    """The least-squares adjustment of any mixture of observations."""

    def name(self) -> str:
        return "adjust"

    def displayName(self) -> str:
        return tr("Adjust new points")

    def tags(self) -> list[str]:
        return (
            tr(
                "survey,least squares,adjustment,resection,intersection,free station,arc section,"
                "polar,traverse,network,triangulation,bearing,error ellipse,dangerous circle"
            ).split(",")
            + tr("height,levelling,trigonometric height,bench mark").split(",")
            + FIGURES
        )

    def shortDescription(self) -> str:
        return tr("Computes new points from directions, azimuths, angles and distances.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr("A resection to try. Copy these <b>observations</b> into a text file,"),
            SIGHTS,
            tr("and these <b>control points</b> into another:"),
            CONTROL,
            tr(
                "Computes new points by least squares: intersections, resections, free stations, "
                "arc sections, polar points and networks. No start values are needed."
            ),
            tr(
                "The <b>control points</b> are named in a column <i>id</i>. The "
                "<b>observations</b> have a row for each sight; every name that is not in the "
                "control is a new point."
            ),
            tr(
                "Further columns are <i>distance</i>, <i>set</i>, <i>azimuth</i>, <i>angle</i> "
                "with <i>backsight</i>, or <i>slope_dist</i> with <i>zenith</i>. Angles run "
                "clockwise. For distances as measured, set <b>Observed on</b> to the ground."
            ),
            tr(
                "<b>Heights</b> come from <i>zenith</i> with <i>instr_h</i> and <i>target_h</i>, "
                "or from levelled differences <i>dh</i>. They start from the control's "
                "<i>height</i> or Z, and have a status of their own."
            ),
            tr(
                "<b>GNSS</b> vectors and a rover's measured positions are observations too. They "
                "are adjusted in space, with or without sights."
            ),
            tr(
                "<b>Without control</b>, the net is adjusted in a local frame that has no CRS. "
                "The advanced parameters offer a <b>free net</b> on the control, a fitted "
                "<b>scale</b> and <b>prism constant</b>, and <b>estimated precisions</b>."
            ),
            tr(
                "A point is <b>ok</b>, <b>weak</b> (its figure magnifies errors), <b>suspect</b> "
                "(a sight or a control point fails a test) or <b>failed</b> (it has no position). "
                "Its message gives the cause and the remedy."
            ),
            tr(
                "The <b>findings</b> say what is wrong with the job, such as a wrong reading, a "
                "moved control point or a prism constant. A point with a hollow symbol is "
                "<b>unchecked</b>: a wrong reading could move it unnoticed."
            ),
            tr(
                "The <b>error ellipses</b> include the errors of the control; the legend says how "
                "much they are magnified. A resection has no solution on the <b>dangerous "
                "circle</b> through its targets, and a weak one near it."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        parameters = (
            *survey_parameters.layer_parameters(local_frame=True),
            *gnss_tables(),
            *survey_parameters.precision_parameters(),
            *ground_parameters(),
            *gnss_parameters(),
            *survey_parameters.approximate_parameters(),
            *advanced(*result_parameters(), *pair_parameters(), working_parameter()),
            *survey_parameters.quality_parameters(),
            *survey_parameters.column_parameters(),
            *output_parameters(),
        )
        self.declare(parameters)
        for output in count_outputs():
            self.addOutput(output)

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        job = read_job(run, progress.part(0, 0.2))
        settings, outputs = read_settings(run, job), Outputs.read(run, job)
        result = adjust(job.survey, settings, progress.part(0.2, 0.65))
        return outputs.write(result, progress.part(0.65, 1))
