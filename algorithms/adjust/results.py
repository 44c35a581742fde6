"""The one way through an adjustment: its settings, and its layers, files, counts and log."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.base.progress import Progress
from ...core.base.text import tr
from ...core.model.correlations import Source
from ...core.model.quality import Budget
from ...core.model.result import Adjustment
from ...core.model.settings import Settings
from ...core.presentation.report import report_html
from ...core.presentation.subject import has_plane
from ...core.presentation.summary import Summary, count_statuses, count_unchecked, estimates_advice
from ...core.reduction.preparation import point_scale
from ...core.resection.circles import dangerous_circles
from ..inputs.conventions import read_centring
from ..inputs.ground import is_on_ground
from ..inputs.run import Run
from ..inputs.survey import Job, require_new_points
from ..outputs.columns import readable
from ..outputs.diagnosis_layers import (
    budget_layer,
    control_check_layer,
    finding_layer,
    residual_layer,
)
from ..outputs.files.publishing import write_text
from ..outputs.files.writing import Layer, is_wanted, write_layers, write_package
from ..outputs.pairs import Pairs
from ..outputs.result_layers import (
    circle_layer,
    ellipse_layer,
    height_layer,
    point_layer,
    with_heights,
)
from ..window.verdict import Verdict
from .deliverables import check_deliverables, save_deliverable
from .reporting import context_of, estimates_of

Makers = Mapping[str, Callable[[], Layer]]
# The package's tables are called as their parameters, except these.
TABLE_NAMES = {"OUTPUT": "new_points", "CIRCLES": "dangerous_circles"}


def read_settings(run: Run, job: Job) -> Settings:
    """What an algorithm has no parameter for is as `adjust` has it by default.

    A job with nothing to compute is refused.
    """
    centring, grid = read_centring(run, job.grid), job.grid
    variance, model, fit = (run.choice(name) for name in ("VARIANCE", "CONTROL_MODEL", "FIT"))
    unreduced = run.has("OBSERVED_ON") and not is_on_ground(run, grid)
    settings = Settings(
        centring_sd=centring.target,
        instrument_centring_sd=centring.instrument,
        a_posteriori=variance == 1,
        estimate_precisions=variance == 2,
        confidence=run.number("CONFIDENCE") / 100 or Settings.confidence,
        weak_above=run.number("WEAK_ABOVE") if run.has("WEAK_ABOVE") else Settings.weak_above,
        weighted_control=model == 1 and not job.is_local,
        significance=run.number("SIGNIFICANCE") / 100 or Settings.significance,
        exclude_outliers=run.choice("OUTLIERS") == 1,
        effects=is_wanted(run, "RESIDUALS", "RELIABILITY", "REPORT", "PACKAGE"),
        budget=is_wanted(run, "BUDGET"),
        angle_unit=job.angle_unit,
        length_unit=grid.unit,
        compass=grid.compass,
        format_position=grid.position_text,
        grid_scale=point_scale(job.survey, grid) if unreduced else 1.0,
        curvature=job.curvature,
        refraction=job.refraction,
        free=model == 2 or job.is_local,
        fit_scale=fit in (1, 3),
        fit_constant=fit in (2, 3),
        in_space=run.choice("DIMENSIONS") == 1,
    )
    stated = job.survey.correlations
    if stated and not settings.weighted_control and (stated.source == Source.CONTROL).any():
        text = tr("The control's correlations count only if it is weighted (CONTROL_MODEL).")
        job.notices.append(text)
    if not settings.free:
        require_new_points(job, settings.weighted_control)
    return settings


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
        results: dict[str, Any] = self._hand_over(layers, result, progress.part(0, 0.9))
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
        summary = Summary(result, context)
        for line in summary.lines():
            run.log(*line)
        text, warning = summary.in_brief()
        if not has_plane(result) and not is_wanted(run, "HEIGHTS"):
            hint = tr("For a layer of the heights, choose the output “Heights”.")
            text, warning = f"{text} {hint}", True
        parts: list[Any] = [result, result.heights or result]
        sound = not (result.findings or job.notices or any(one.status.any() for one in parts))
        run.algorithm.verdict = Verdict(text, warning, results.get("REPORT", ""), minor=sound)
        return results

    def _hand_over(self, makers: Makers, result: Adjustment, progress: Progress) -> dict[str, str]:
        """Write the layers that have a destination, PACKAGE, COORDINATES and DRAWING."""
        run, job = self.run, self.job
        packaged, made = is_wanted(run, "PACKAGE"), {}

        def layer(name: str) -> Layer:
            if name not in made:
                one = readable(makers[name](), job)
                # Geometries come as a stream, and the package or the drawing reads them again.
                again = packaged or is_wanted(run, "DRAWING")
                kept = list(one.geometries) if again and one.geometries else one.geometries
                made[name] = replace(one, geometries=kept)
            return made[name]

        share = 0.5 if packaged else 1
        singly = {name: partial(layer, name) for name in makers}
        results = write_layers(run, singly, job.grid.crs, progress.part(0, share))
        if packaged:
            tables = {TABLE_NAMES.get(name, name.lower()): layer(name) for name in makers}
            if not layer("OUTPUT").is_empty:
                tables["heights"] = _restyled(tables["heights"], _hide_sound_marks)
            if not is_wanted(run, "RELATIVE"):
                tables["relative"] = _restyled(tables["relative"], _hide_untested_pairs)
            results["PACKAGE"] = write_package(run, tables, job.grid.crs, progress.part(share, 1))
        for name in ("COORDINATES", "DRAWING"):
            if is_wanted(run, name):
                results[name] = save_deliverable(run, name, job, result, layer, progress.part(1, 1))
        return results

    def _layers(self, result: Adjustment, progress: Progress) -> Makers:
        run, job = self.run, self.job
        confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE") or 1.0
        # It grows faster than the job, so the package holds it only if it is asked for.
        budget = result.budget if is_wanted(run, "BUDGET") else Budget.joined([])

        def points() -> Layer:
            layer = point_layer(result, job)
            return with_heights(layer, result, job) if run.has("HEIGHTS") else layer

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
        return {name: make for name, make in layers.items() if run.has(name)}


def _restyled(layer: Layer, change: Callable[[QgsVectorLayer], None]) -> Layer:
    def style(saved: QgsVectorLayer) -> None:
        layer.show(saved)
        change(saved)

    return replace(layer, style=style)


def _hide_sound_marks(heights: QgsVectorLayer) -> None:
    """A package has no order of layers, and a sound height must not cover a suspect position."""
    for index, category in enumerate(heights.renderer().categories()):
        if category.value().startswith("ok"):
            symbol = category.symbol().clone()
            symbol.setOpacity(0)
            heights.renderer().updateCategorySymbol(index, symbol)


def _hide_untested_pairs(pairs: QgsVectorLayer) -> None:
    """Their solid lines would make the dashed, unchecked sights below them look checked."""
    for rule in pairs.renderer().rootRule().children():
        rule.setActive("IS NULL" not in rule.filterExpression())


def _name_as_local(run: Run, destinations: Iterable[str]) -> None:
    """Have the layers that QGIS loads say that they stand in a local frame."""
    for destination in destinations:
        if run.context.willLoadLayerOnCompletion(destination):
            details = run.context.layerToLoadOnCompletionDetails(destination)
            details.name = tr("{name} (LOCAL FRAME)").format(name=details.name)
            # Otherwise a layer that is saved takes its file's name.
            details.forceName = True
