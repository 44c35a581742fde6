"""From a solution to the layers, the report, the counts and the log."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ...core.base.progress import Progress
from ...core.presentation.report.statistics import estimates_advice
from ...core.presentation.summary import count_statuses, count_unchecked, summarise
from ...core.resection.circles import dangerous_circles
from ..inputs.run import Run
from ..outputs.diagnosis_layers import (
    budget_layer,
    control_check_layer,
    finding_layer,
    residual_layer,
)
from ..outputs.files.writing import Layer, is_wanted
from ..outputs.result_layers import circle_layer, ellipse_layer, point_layer
from .handover import hand_over
from .height_layers import height_layer, with_height_residuals, with_heights
from .nets import name_as_local, with_fit
from .reporting import save_report
from .solution import Solution
from .verdict import verdict_of


def write_results(
    run: Run,
    solution: Solution,
    progress: Progress,
    more: Mapping[str, Callable[[], Layer]] | None = None,
) -> dict[str, Any]:
    """Write `parameters.output_parameters` and `more` layers, and return them with the counts."""
    job, plane = solution.job, solution.plane
    confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE")

    def circles() -> Layer:
        return circle_layer(dangerous_circles(plane, progress.part(0, 0)), plane, job)

    layers = {
        **(more or {}),
        "CIRCLES": circles,
        "RESIDUALS": lambda: with_height_residuals(residual_layer(plane, job), solution),
        "ELLIPSES": lambda: ellipse_layer(plane, job, confidence, scale),
        "RELATIVE": lambda: solution.pairs.layer(run, plane, job, progress.part(0, 0)),
        "CONTROL_CHECK": lambda: control_check_layer(plane, job),
        "BUDGET": lambda: budget_layer(plane, job),
        "FINDINGS": lambda: finding_layer(solution.findings, job),
        "HEIGHTS": lambda: height_layer(solution),
        "OUTPUT": lambda: with_fit(with_heights(point_layer(plane, job), solution), solution),
    }
    results: dict[str, Any] = hand_over(run, layers, job, progress.part(0, 0.9))
    if job.is_local:
        name_as_local(run, results.values())
    if is_wanted(run, "REPORT"):
        results["REPORT"] = save_report(run, solution, progress.part(0.9, 1))
    for status, count in count_statuses(plane).items():
        results[f"N_{status.name}"] = count
    results["N_UNCHECKED"] = count_unchecked(plane)
    if solution.estimates:
        run.log(estimates_advice())
    for label, value in solution.estimates:
        run.log(f"{label}: {value}")
    for line, warning in summarise(
        plane, job.grid.symbol, solution.heights, job.grid.to_layer, job.grid.crs.isGeographic()
    ):
        run.log(line, warning)
    run.algorithm.verdict = verdict_of(run, solution, results.get("REPORT", ""))
    return results
