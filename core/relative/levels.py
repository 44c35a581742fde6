"""The misclosures of lines and loops of levels, from the differences before the adjustment."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from ..base.progress import SILENT, Progress
from ..model.heights import HeightSurvey
from .routes import leg_keys, routes, without_spurs


class LevelLine(NamedTuple):
    """Its `marks` in order; a loop ends with its first. In metres, the `misclosure` is levelled
    minus known, and `sd` what the stated precisions, the bench marks' too, lead one to expect."""

    marks: list[str]
    misclosure: float
    sd: float


def level_lines(survey: HeightSurvey, progress: Progress = SILENT) -> list[LevelLine]:
    """The lines between bench marks and the loops, and then each section run there and back.

    Repeated differences are averaged, and all count, even those that the adjustment left out.
    """
    size, new = len(survey.names), np.isnan(survey.height)
    rows = np.flatnonzero(np.isfinite(survey.dh) & (survey.station != survey.target))
    ends = np.array([survey.station[rows], survey.target[rows]])
    keys, first, leg = np.unique(leg_keys(ends, size), return_index=True, return_inverse=True)
    # Each section is counted from its lower index: (sections, 2), run that way and the other.
    run, weight = 2 * leg + (ends[0] > ends[1]), survey.sd[rows] ** -2.0
    weights, totals = (
        sums(run, values, 2 * len(keys)).reshape(-1, 2)
        for values in (weight, weight * survey.dh[rows])
    )
    rise, variance = (totals[:, 0] - totals[:, 1]) / weights.sum(axis=1), 1 / weights.sum(axis=1)

    found, first = [], np.sort(first)
    first = first[without_spurs(ends[:, first], new)]
    for route in routes(ends[:, first], new, np.zeros(len(first), bool), first * 1.0, progress):
        steps = np.array([route[:-1], route[1:]])
        own = np.searchsorted(keys, leg_keys(steps, size))
        misclosure, expected = rise[own] @ np.sign(steps[1] - steps[0]), variance[own].sum()
        if route[0] != route[-1]:
            misclosure -= survey.height[route[-1]] - survey.height[route[0]]
            expected += survey.sd_height[route[0]] ** 2 + survey.sd_height[route[-1]] ** 2
        found.append((route, misclosure, expected))
    for one in np.flatnonzero(weights.all(axis=1)).tolist():
        start, end = divmod(int(keys[one]), size)
        found.append(([start, end, start], sum(totals[one] / weights[one]), sum(1 / weights[one])))
    return [
        LevelLine([survey.names[point] for point in route], float(misclosure), expected**0.5)
        for route, misclosure, expected in found
    ]
