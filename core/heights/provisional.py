"""Heights that need no positions, from which sights can be reduced before the plane."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, marked
from ..base.plane import NOWHERE
from ..base.progress import SILENT, Progress
from ..model.heights import HeightSurvey
from ..model.settings import Settings
from .differences import differences
from .system import Differences, HeightSystem


def tied(rows: Differences, known: Array) -> Differences:
    """The differences that have a value and lead to a `known` height."""
    rows = rows[np.isfinite(rows.value) & (rows.sd > 0) & (rows.ends[:, 0] != rows.ends[:, 1])]
    root = components(len(known), *rows.ends.T)
    return rows[marked(root[~np.isnan(known)], len(known))[root[rows.ends[:, 0]]]]


def provisional_heights(
    survey: HeightSurvey, settings: Settings, progress: Progress = SILENT
) -> Array:
    """The height of each point, in metres; NaN where there is none. Nothing is tested."""
    value, variance, _ = differences(survey, settings)
    ends, count = np.stack((survey.station, survey.target), axis=1), len(value)
    rows = Differences(np.arange(count), ends, value, np.sqrt(variance), np.zeros((count, 4)))
    rows, height = tied(rows, survey.height), survey.height.copy()
    if len(rows.row):
        nowhere = np.full(len(height), NOWHERE)
        system = HeightSystem(rows, survey.height, np.zeros(len(height)), nowhere, progress)
        height[system.point] = system.start
    return height
