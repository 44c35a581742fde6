"""From a job that has been read to its positions and heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...core.adjusting.job import adjust
from ...core.base.progress import Progress
from ...core.model.correlations import Source
from ...core.model.findings import Finding
from ...core.model.result import Adjustment, HeightAdjustment
from ...core.model.settings import Settings
from ...core.reduction.preparation import point_scale
from ..inputs.conventions import read_centring
from ..inputs.ground import is_on_ground
from ..inputs.run import Run
from ..inputs.survey import Job, require_new_points
from ..outputs.files.writing import is_wanted
from ..outputs.pairs import Pairs
from .precisions import Estimate, height_estimates, plane_estimates


@dataclass(frozen=True)
class Solution:
    """A job, adjusted. `heights` is None without height differences, or without a known height.

    `estimates` is empty unless the precisions were estimated. `remarks` are labels and
    texts on the field book, if the job came from one.
    """

    job: Job
    plane: Adjustment
    heights: HeightAdjustment | None
    estimates: Sequence[Estimate] = ()
    pairs: Pairs = field(default_factory=Pairs)
    remarks: Sequence[tuple[str, str]] = ()

    @property
    def findings(self) -> list[Finding]:
        """Those of the plane, then those of the heights."""
        return [*self.plane.findings, *(self.heights.findings if self.heights else ())]


def solve(run: Run, job: Job, progress: Progress) -> Solution:
    """Adjust the plane, then the heights. Either may have nothing to compute, but not both."""
    settings = _settings(run, job)
    if not settings.free:
        require_new_points(job, settings.weighted_control)
    pairs = Pairs.read(run, job, progress.part(0, 0))
    result = adjust(job.survey, settings, progress)
    heights = result.heights
    estimates = [*plane_estimates(run, job, result.precisions)] if result.precisions else []
    if heights and heights.precisions:
        estimates += height_estimates(run, job, heights.precisions)
    own = [one for one in result.findings if one.source != Source.HEIGHTS]
    return Solution(job, replace(result, findings=own), heights, estimates, pairs)


def _settings(run: Run, job: Job) -> Settings:
    centring = read_centring(run, job.grid)
    return Settings(
        centring_sd=centring.target,
        instrument_centring_sd=centring.instrument,
        a_posteriori=run.choice("VARIANCE") == 1,
        estimate_precisions=run.choice("VARIANCE") == 2,
        confidence=run.number("CONFIDENCE") / 100,
        weak_above=run.number("WEAK_ABOVE"),
        weighted_control=run.choice("CONTROL_MODEL") == 1 and not job.is_local,
        significance=run.number("SIGNIFICANCE") / 100,
        exclude_outliers=run.choice("OUTLIERS") == 1,
        effects=any(is_wanted(run, name) for name in ("RESIDUALS", "REPORT", "PACKAGE")),
        budget=is_wanted(run, "BUDGET") or is_wanted(run, "PACKAGE") or is_wanted(run, "REPORT"),
        angle_unit=job.angle_unit,
        length_unit=job.grid.unit,
        compass=job.grid.compass,
        format_position=job.grid.position_text,
        grid_scale=1.0 if is_on_ground(run, job.grid) else point_scale(job.survey, job.grid),
        curvature=job.curvature,
        refraction=job.refraction,
        free=run.choice("CONTROL_MODEL") == 2 or job.is_local,
        fit_scale=run.choice("FIT") in (1, 3),
        fit_constant=run.choice("FIT") in (2, 3),
    )
