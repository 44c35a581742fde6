"""What the faults of the plane mean for the heights that follow it."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, largest, pair_keys
from ..model.findings import Cause
from ..model.heights import HeightSurvey
from ..model.kinds import is_length
from ..model.points import indices_in
from ..model.quality import Verdict
from ..model.result import Adjustment

ACCUSED = (Verdict.OUTLIER, Verdict.SUSPECT, Verdict.AMBIGUOUS, Verdict.EXCLUDED)


def inherited_errors(survey: HeightSurvey, plane: Adjustment | None) -> Floats:
    """By how much the plane's findings could change each difference, in metres."""
    if plane is None or not plane.findings:
        return np.zeros(len(survey.station))
    size, check, residuals = len(plane.survey.names), plane.control_check, plane.residuals
    point = indices_in(plane.survey.names, survey.names)
    station, target = point[survey.station], point[survey.target]
    shift = np.zeros(size + 1)
    shift[plane.point] = np.nan_to_num(plane.doubt)
    named = np.isin(check.verdict, ACCUSED)
    shift[check.point[named]] = np.hypot(*check.shift[named].T)

    own = np.flatnonzero(np.isin(residuals.verdict, ACCUSED) & is_length(plane.survey.kind))
    keys = pair_keys(plane.survey.station[own], plane.survey.target[own], size)
    keys, sight = np.unique(np.append(keys, pair_keys(station, target, size)), return_inverse=True)
    error = largest(sight[: len(own)], np.abs(residuals.est_error[own]), len(keys), 0)
    error = error[sight[len(own) :]] * ((station >= 0) & (target >= 0))
    length = np.fmax(survey.slope, survey.distance)
    names = np.array(survey.names, object)
    for one in plane.findings:
        if one.kind in (Cause.CONSTANT, Cause.SCALE, Cause.CONVENTION):
            amount = {Cause.CONSTANT: one.size, Cause.SCALE: one.size * length}
            applies = (names[survey.station] == one.station) | (not one.station)
            error = np.fmax(error, np.abs(amount.get(one.kind, length)) * applies)
    error = np.where(np.isnan(length), shift[station] + shift[target], error)
    return np.nan_to_num(error / np.tan(survey.zenith), posinf=0, neginf=0)
