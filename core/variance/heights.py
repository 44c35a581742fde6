"""The precisions of trigonometric and levelled height differences, from their residuals."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, components
from ..base.progress import SILENT, Progress
from ..heights.differences import differences
from ..heights.positions import Positions
from ..heights.provisional import tied
from ..heights.system import Differences, HeightSystem
from ..model.heights import HeightSurvey
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.variance import VarianceComponents
from .foerstner import Estimation
from .problem import Problem


def estimate_height_precisions(
    survey: HeightSurvey,
    settings: Settings | None = None,
    plane: Adjustment | None = None,
    progress: Progress = SILENT,
    *,
    scale: Array = 1.0,
) -> VarianceComponents[HeightSurvey]:
    """Estimate one factor for trigonometric height differences, and one for levelled ones.

    It acts on `sd` and `sd_zenith`. The errors of distances, refraction, positions and known
    heights stay as stated. Gross errors take no part.

    Parameters
    ----------
    survey : HeightSurvey
    settings, plane, progress, scale
        As for `adjust_heights`.

    Returns
    -------
    VarianceComponents
        Indexed by its `TRIGONOMETRIC` and `LEVELLED`. Its `survey` is the one to adjust.

    Examples
    --------
    >>> from neupunkt.core import HeightDifference, HeightSurvey, estimate_height_precisions
    >>> runs = [HeightDifference("A", "B", 0.001, dh=dh) for dh in [0.998, 1.002] * 4]
    >>> result = estimate_height_precisions(HeightSurvey.build({"A": 100, "B": 101}, runs))
    >>> print(f"{result.factor[result.LEVELLED]:.2f}")
    2.00
    """
    kind = np.where(
        np.isnan(survey.dh), VarianceComponents.TRIGONOMETRIC, VarianceComponents.LEVELLED
    )
    with np.errstate(all="ignore"):
        problems = _problems(survey, settings or Settings(), plane, scale, progress.part(0, 0))
        found = Estimation(problems, kind, 2, progress)
    factor = np.sqrt(found.variance)
    return VarianceComponents(
        _scaled(survey, factor[kind]),
        factor,
        found.redundancy,
        found.estimated,
        np.bincount(kind, minlength=2),
        found.left_out,
    )


def _scaled(survey: HeightSurvey, factor: Array) -> HeightSurvey:
    return replace(survey, sd=survey.sd * factor, sd_zenith=survey.sd_zenith * factor)


def _problems(
    survey: HeightSurvey,
    settings: Settings,
    plane: Adjustment | None,
    scale: Array,
    progress: Progress,
) -> list[Problem]:
    positions, known = Positions(survey, plane), survey.height
    length = np.abs(positions.offset) / scale
    value, variance, by_length = differences(survey, settings, length)
    # Doubling the precisions adds three times the part of the variance that they cause.
    share = (differences(_scaled(survey, 2.0), settings, length)[1] / variance - 1) / 3
    ends, errors = np.stack((survey.station, survey.target), axis=1), by_length / scale
    rows = Differences(
        np.arange(len(value)), ends, value, np.sqrt(variance), positions.errors(errors)
    )
    if settings.free:
        # Residuals do not depend on the datum, so any one point of each net may be held.
        root = components(len(known), *ends[np.isfinite(value)].T)
        known = np.where(root == np.arange(len(known)), 0.0, np.nan)
    rows = tied(rows, known)
    if not len(rows.row):
        return []
    system = HeightSystem(rows, known, survey.sd_height, positions.position, progress)
    return [Problem(system.tests, system.rows.row, share[system.rows.row], system.ends)]
