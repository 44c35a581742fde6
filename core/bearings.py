"""Fixes from bearings, each judged by its own unless their observers are shown to be misplaced.

Bounced signals are common, and a few dozen of them can always be fitted by moving a tower or by
exchanging two fixes. The tests assume few faults, so they would blame that, and with it every
sound fix from the tower. So a cause that fixes share is named only if most of them misfit, or if
moving the observer mends half of those that do, and lets most fit better.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .adjusting.job import adjust
from .base.arrays import Floats, Indices, Mask, marked, pair_keys
from .base.progress import Progress
from .model.findings import Cause
from .model.quality import Status
from .model.result import Adjustment
from .model.settings import Settings
from .model.survey import Survey


def cross_bearings(survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    """Adjust a survey of azimuths from control to new points."""
    together = adjust(survey, settings, progress.part(0, 0.4))
    if all(finding.kind == Cause.OBSERVATION for finding in together.findings):
        return together
    alone = adjust(_apart(survey, survey.coordinates), settings, progress.part(0.4, 0.7))
    check = together.control_check
    blamed = {one.target for one in together.findings if one.kind == Cause.CONTROL}
    blamed |= {one.station for one in together.findings if one.kind == Cause.SET_UP}
    moved = np.flatnonzero([survey.names[point] in blamed for point in check.point])
    rows = np.isin(survey.station, check.point[moved]) | (not blamed)
    concerned = marked(survey.target[rows], len(survey.names))[together.point]
    misfits = np.sum(_misfits(alone) & concerned)
    if 2 * misfits > concerned.sum():
        return together
    if not len(moved):
        return alone
    coordinates = survey.coordinates.copy()
    coordinates[check.point[moved]] += np.nan_to_num(check.shift[moved])
    mended = adjust(_apart(survey, coordinates), settings, progress.part(0.7, 1))
    # Half a shift makes a minority's errors pass the tests too, but at the cost of the majority.
    better = _loss(mended)[concerned].sum() <= _loss(alone)[concerned].sum()
    return together if better and 2 * np.sum(_misfits(mended) & concerned) <= misfits else alone


def _loss(result: Adjustment) -> Floats:
    """Each fix's squared sigma0, cut off at twice what is expected, so that no bounce weighs in."""
    return np.fmin(np.where(_misfits(result), np.inf, result.sigma0), 2) ** 2


def _misfits(result: Adjustment) -> Mask:
    """Whether each fix is suspect, or has lost a bearing, or all."""
    survey = result.survey
    lost = marked(survey.target[~result.used], len(survey.names))[result.point]
    return lost | (result.status == Status.SUSPECT)


def _apart(survey: Survey, coordinates: Floats) -> Survey:
    """With observers of its own for each fix, under their names and at these coordinates."""
    size, fixes = len(survey.names), np.flatnonzero(survey.is_new)
    keys, station = np.unique(pair_keys(survey.station, survey.target, size), return_inverse=True)
    source: Indices = np.append(keys // size, fixes)
    return replace(
        survey,
        names=[survey.names[point] for point in source.tolist()],
        coordinates=coordinates[source],
        covariance=survey.covariance[source],
        approximate=survey.approximate[source],
        station=station,
        target=len(keys) + np.searchsorted(fixes, survey.target),
    )
