"""From the parameters of a run to the settings of its adjustment."""

from __future__ import annotations

from ...core.base.text import tr
from ...core.model.correlations import Source
from ...core.model.settings import Settings
from ...core.reduction.preparation import point_scale
from ..inputs.conventions import read_centring
from ..inputs.ground import is_on_ground
from ..inputs.run import Run
from ..inputs.survey import Job, require_new_points
from ..outputs.files.writing import is_wanted


def read_settings(run: Run, job: Job) -> Settings:
    """What an algorithm has no parameter for is as `adjust` has it by default.

    A job with nothing to compute is refused.
    """
    centring, grid = read_centring(run, job.grid), job.grid
    variance, model, fit = (run.choice(name) for name in ("VARIANCE", "CONTROL_MODEL", "FIT"))
    unreduced = run.algorithm.parameterDefinition("OBSERVED_ON") and not is_on_ground(run, grid)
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
        effects=_wants(run, "RESIDUALS", "RELIABILITY", "REPORT", "PACKAGE"),
        budget=_wants(run, "BUDGET"),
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


def _wants(run: Run, *outputs: str) -> bool:
    return any(is_wanted(run, name) for name in outputs)
