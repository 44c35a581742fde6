"""The one way out: from an adjustment to its layers, its files, the counts and the log."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.model.quality import Budget
from ...core.model.result import Adjustment
from ...core.presentation.report import report_html
from ...core.presentation.report.statistics import estimates_advice
from ...core.presentation.subject import has_plane
from ...core.presentation.summary import count_statuses, count_unchecked, in_brief, summarise
from ...core.resection.circles import dangerous_circles
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.diagnosis_layers import budget_layer, control_check_layer, finding_layer
from ..outputs.files.text_output import write_text
from ..outputs.files.writing import Layer, is_wanted
from ..outputs.height_layers import height_layer, with_heights
from ..outputs.pairs import Pairs
from ..outputs.residual_layer import residual_layer
from ..outputs.result_layers import circle_layer, ellipse_layer, point_layer
from ..window.verdict import Verdict
from .deliverables import check_deliverables
from .handover import hand_over
from .precisions import estimates_of
from .reporting import context_of

Makers = Mapping[str, Callable[[], Layer]]


@dataclass(frozen=True)
class Outputs:
    """Those of `parameters.output_parameters` and `count_outputs` that an algorithm declares."""

    run: Run
    job: Job
    pairs: Pairs

    @classmethod
    def read(cls, run: Run, job: Job, strict: bool = False) -> Outputs:
        """Refuse what could not be written, before the adjustment takes its time.

        A table of coordinates under another format's ending gets a mere warning unless `strict`.
        """
        check_deliverables(run, job, strict)
        return cls(run, job, Pairs.read(run, job, run.progress.part(0, 0)))

    def write(
        self,
        result: Adjustment,
        progress: Progress,
        own: Makers | None = None,
        remarks: Sequence[tuple[str, str]] = (),
    ) -> dict[str, Any]:
        """Write and log them, leave the verdict, and return the algorithm's results.

        `own` makes further layers, or others in place of the usual ones, by their outputs' names.
        `remarks` are labels and texts for the report.
        """
        run, job, own = self.run, self.job, own or {}
        layers = {**self._layers(result, progress.part(0, 0)), **own}
        # QGIS puts the layer on top that it loads last.
        layers["OUTPUT"] = layers.pop("OUTPUT")
        results: dict[str, Any] = hand_over(run, layers, job, result, progress.part(0, 0.9))
        if job.is_local:
            _name_as_local(run, results.values())
        estimates = estimates_of(run, job, result)
        context = context_of(run, job, result, estimates, remarks)
        if is_wanted(run, "REPORT"):
            page = report_html(result, context, progress.part(0.9, 1))
            results["REPORT"] = write_text(run, "REPORT", [page])
        if run.algorithm.outputDefinition("N_UNCHECKED"):
            results |= {f"N_{one.name}": count for one, count in count_statuses(result).items()}
            results["N_UNCHECKED"] = count_unchecked(result)
        if estimates:
            run.log(estimates_advice())
        for label, value in estimates:
            run.log(f"{label}: {value}")
        for line in summarise(result, context):
            run.log(*line)
        text, warning = in_brief(result, context)
        if not has_plane(result) and not is_wanted(run, "HEIGHTS"):
            hint = tr("For a layer of the heights, choose the output “Heights”.")
            text, warning = f"{text} {hint}", True
        parts: list[Any] = [result, result.heights or result]
        sound = not (result.findings or job.notices or any(one.status.any() for one in parts))
        run.algorithm.verdict = Verdict(text, warning, results.get("REPORT", ""), minor=sound)
        return results

    def _layers(self, result: Adjustment, progress: Progress) -> Makers:
        run, job, declares = self.run, self.job, self.run.algorithm.parameterDefinition
        confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE") or 1.0
        # It grows faster than the job, so the package holds it only if it is asked for.
        budget = result.budget if is_wanted(run, "BUDGET") else Budget.joined([])

        def points() -> Layer:
            layer = point_layer(result, job)
            return with_heights(layer, result, job) if declares("HEIGHTS") else layer

        layers = {
            "CIRCLES": lambda: circle_layer(dangerous_circles(result, progress), result, job),
            "RESIDUALS": lambda: residual_layer(result, job),
            "ELLIPSES": lambda: ellipse_layer(result, job, confidence, scale, progress),
            "RELATIVE": lambda: self.pairs.layer(run, result, job, progress),
            "CONTROL_CHECK": lambda: control_check_layer(result, job),
            "BUDGET": lambda: budget_layer(budget, result.survey, job),
            "FINDINGS": lambda: finding_layer(result.findings, job),
            "HEIGHTS": lambda: height_layer(result, job),
            "OUTPUT": points,
        }
        return {name: make for name, make in layers.items() if declares(name)}


def _name_as_local(run: Run, destinations: Iterable[str]) -> None:
    """Have the layers that QGIS loads say that they stand in a local frame."""
    for destination in destinations:
        if run.context.willLoadLayerOnCompletion(destination):
            details = run.context.layerToLoadOnCompletionDetails(destination)
            details.name = tr("{name} (LOCAL FRAME)").format(name=details.name)
            # Otherwise a layer that is saved takes its file's name.
            details.forceName = True
