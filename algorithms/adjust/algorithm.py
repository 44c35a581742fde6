"""Adjust new points: from control and observations to points, ellipses and circles."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.adjusting.adjustment import adjust
from ...core.base.text import tr
from ...core.base.units import parse_length
from ...core.model.result import Status
from ...core.model.settings import Settings
from ...core.reduction.preparation import point_scale
from ...core.report.summary import count_statuses, count_unchecked, summarise
from ...core.resection.circles import dangerous_circles
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.ground import ground_parameters, is_on_ground
from ..inputs.help import example_table
from ..inputs.parameters import (
    LINES,
    POINTS,
    POLYGONS,
    TABLE,
    Parameter,
    advanced,
    choice,
    file_destination,
    number,
    sink,
)
from ..inputs.run import Run
from ..inputs.survey import Job, read_job, require_new_points
from ..outputs.result_layers import circle_layer, ellipse_layer, point_layer
from ..outputs.writing import Layer, is_wanted, write_layers
from .diagnosis_layers import budget_layer, control_check_layer, finding_layer, residual_layer
from .reporting import save_report

EXAMPLE = example_table(
    ("station", "target", "direction"),
    ("N1", "A", "0.0000"),
    ("N1", "B", "87.4312"),
    ("N1", "C", "231.0975"),
)


class Adjust(Algorithm):
    """The least-squares adjustment of any mixture of plane observations."""

    TABLES = ("OBSERVATIONS",)

    def name(self) -> str:
        return "adjust"

    def displayName(self) -> str:
        return tr("Adjust new points")

    def tags(self) -> list[str]:
        return tr(
            "survey,least squares,adjustment,resection,intersection,free station,arc section,"
            "polar,traverse,network,triangulation,bearing,error ellipse,dangerous circle"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Computes new points from directions, azimuths, angles and distances.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Computes new points by least squares: intersections, resections, free stations, "
                "arc sections, polar points and networks. No start values are needed."
            ),
            tr(
                "The <b>control points</b> are named in a column <i>id</i>. The "
                "<b>observations</b> have a row for each sight; every name that is not in the "
                "control is a new point."
            ),
            EXAMPLE,
            tr(
                "Further columns are <i>distance</i>, <i>set</i>, <i>azimuth</i>, <i>angle</i> "
                "with <i>backsight</i>, or <i>slope_dist</i> with <i>zenith</i>. Angles run "
                "clockwise. For distances as measured, set <b>Observed on</b> to the ground."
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
        for parameter in (
            *survey_parameters.layer_parameters(),
            *survey_parameters.precision_parameters(),
            *ground_parameters(),
            *survey_parameters.approximate_parameters(),
            *advanced(*_result_parameters()),
            *survey_parameters.quality_parameters(),
            *survey_parameters.column_parameters(),
            *_point_outputs(),
            *_diagnosis_outputs(),
        ):
            self.addParameter(parameter)
        labels = tr("Good points"), tr("Weak points"), tr("Suspect points"), tr("Failed points")
        for status, label in zip(Status, labels):
            self.addOutput(QgsProcessingOutputNumber(f"N_{status.name}", label))
        self.addOutput(QgsProcessingOutputNumber("N_UNCHECKED", tr("Unchecked points")))

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        job = read_job(run, progress.part(0, 0.2))
        require_new_points(job)
        adjustment = adjust(job.survey, _settings(run, job), progress.part(0.2, 0.65))
        confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE")

        def circles() -> Layer:
            found = dangerous_circles(adjustment, progress.part(0.65, 0.65))
            return circle_layer(found, adjustment, job)

        layers = {
            "CIRCLES": circles,
            "RESIDUALS": lambda: residual_layer(adjustment, job),
            "ELLIPSES": lambda: ellipse_layer(adjustment, job, confidence, scale),
            "CONTROL_CHECK": lambda: control_check_layer(adjustment, job),
            "BUDGET": lambda: budget_layer(adjustment, job),
            "FINDINGS": lambda: finding_layer(adjustment, job),
            "OUTPUT": lambda: point_layer(adjustment, job),
        }
        results: dict[str, Any] = write_layers(run, layers, job.grid.crs, progress.part(0.65, 0.97))
        if is_wanted(run, "REPORT"):
            results["REPORT"] = save_report(run, adjustment, job, progress.part(0.97, 1))
        for status, count in count_statuses(adjustment).items():
            results[f"N_{status.name}"] = count
        results["N_UNCHECKED"] = count_unchecked(adjustment)
        for line, warning in summarise(adjustment, job.grid.symbol):
            run.log(line, warning)
        return results


def _settings(run: Run, job: Job) -> Settings:
    return Settings(
        centring_sd=run.parsed("CENTRING_SD", parse_length, job.grid.unit),
        a_posteriori=run.choice("VARIANCE") == 1,
        weak_above=run.number("WEAK_ABOVE"),
        weighted_control=run.choice("CONTROL_MODEL") == 1,
        significance=run.number("SIGNIFICANCE") / 100,
        exclude_outliers=run.choice("OUTLIERS") == 1,
        effects=is_wanted(run, "RESIDUALS") or is_wanted(run, "REPORT"),
        budget=is_wanted(run, "BUDGET") or is_wanted(run, "REPORT"),
        angle_unit=job.angle_unit,
        length_unit=job.grid.unit,
        format_position=job.grid.position_text,
        grid_scale=1.0 if is_on_ground(run, job.grid) else point_scale(job.survey, job.grid),
    )


def _result_parameters() -> list[Parameter]:
    return [
        choice(
            "VARIANCE",
            tr("Precision of the results"),
            tr(
                "As stated, it follows from the precisions given. A posteriori, it is scaled by "
                "how well each independent group of points fits (sigma0), which takes a good "
                "deal of redundancy to be reliable."
            ),
            [tr("As stated (a priori)"), tr("Scaled by sigma0 (a posteriori)")],
        ),
        choice(
            "CONTROL_MODEL",
            tr("Uncertain control"),
            tr(
                "Fixed, the control keeps its coordinates and its errors are carried into the new "
                "points. Adjusted by its weights, poor control yields to good observations, and "
                "all points that share uncertain control become one group."
            ),
            [tr("Fixed, with its errors propagated"), tr("Adjusted by its weights")],
        ),
        choice(
            "OUTLIERS",
            tr("Outliers"),
            tr(
                "Flagged, an observation that fails its test stays in and its points are suspect. "
                "Excluded, a reading is left out if it is singled out and the rest stays checked, "
                "but never for a constant, a scale or a moved control point. A reading so wrong "
                "that it wrecks the adjustment is left out in any case; if outliers are only "
                "flagged, the points of its group are suspect."
            ),
            [tr("Flag only"), tr("Exclude the worst and repeat")],
        ),
        number(
            "SIGNIFICANCE",
            tr("Significance of one test (%)"),
            tr("How often the test of a sound observation or control point raises a false alarm."),
            default=0.1,
            least=0.000001,
            most=50,
        ),
    ]


def _point_outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("New points"),
            tr("Every new point with its status and precision. It can be a next run's control."),
            POINTS,
        ),
        sink(
            "ELLIPSES",
            tr("Error ellipses"),
            tr("The confidence ellipse of every computed point."),
            POLYGONS,
            optional=True,
        ),
        sink(
            "CIRCLES",
            tr("Dangerous circles"),
            tr("For every resected point, the circle through its strongest three targets."),
            LINES,
            optional=True,
        ),
    ]


def _diagnosis_outputs() -> list[Parameter]:
    return [
        sink(
            "FINDINGS",
            tr("Findings"),
            tr("What is wrong with the job, with cause and remedy. The log has the gravest."),
            TABLE,
            optional=True,
            skip=True,
        ),
        sink(
            "RESIDUALS",
            tr("Residuals"),
            tr("Every observation as a line, with its residual, its test and its verdict."),
            LINES,
            optional=True,
        ),
        sink(
            "CONTROL_CHECK",
            tr("Control check"),
            tr("For every control point used, the test of whether it has moved."),
            POINTS,
            optional=True,
        ),
        sink(
            "BUDGET",
            tr("Error budget"),
            tr("How much each observation and control point adds to each new point's error."),
            TABLE,
            optional=True,
            skip=True,
        ),
        file_destination(
            "REPORT",
            tr("Report"),
            tr("One HTML file to print and to file with the job."),
            tr("HTML files (*.html)"),
            optional=True,
        ),
    ]
