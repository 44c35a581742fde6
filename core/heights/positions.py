"""What the heights take from the plane: distances, their errors, and the plane's faults."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, largest, pick
from ..base.ellipses import principal_axes
from ..base.plane import NOWHERE, dot, heading, to_complex
from ..model.findings import Cause
from ..model.heights import HeightSurvey
from ..model.kinds import is_length
from ..model.quality import Verdict
from ..model.result import Adjustment

ACCUSED = (Verdict.OUTLIER, Verdict.SUSPECT, Verdict.AMBIGUOUS, Verdict.EXCLUDED)


class Positions:
    """The complex `position` of each point of a height survey, NaN where it has none."""

    def __init__(self, survey: HeightSurvey, plane: Adjustment | None) -> None:
        self._survey, self._plane = survey, plane
        self.position = np.full(len(survey.names), NOWHERE)
        if plane is not None:
            index = dict(zip(plane.survey.names, range(len(plane.survey.names))))
            self._point = np.array([index.get(name, -1) for name in survey.names], int)
            self.position = pick(to_complex(plane.positions), self._point, NOWHERE)
        self.offset = self.position[survey.target] - self.position[survey.station]

    def errors(self, by_length: Array) -> Array:
        """`Differences.by_position`, given each difference's derivative by the plane's length."""
        survey, plane, result = self._survey, self._plane, np.zeros((len(by_length), 4))
        rows = np.flatnonzero(np.nan_to_num(by_length))
        if plane is not None and len(rows):
            covariance, own = plane.survey.covariance.copy(), plane.precision
            covariance[plane.point] = np.stack((own.sd_e**2, own.sd_n**2, own.cov_en), axis=1)
            gradient = by_length[rows] * self.offset[rows] / np.abs(self.offset[rows])
            for end, point in enumerate((survey.station[rows], survey.target[rows])):
                major, minor, bearing = principal_axes(covariance[self._point[point]])
                axes = np.array([major, 1j * minor]) * heading(bearing) * (2 * end - 1)
                result[rows, 2 * end : 2 * end + 2] = dot(gradient, axes).T
        return np.nan_to_num(result)

    def doubts(self) -> Array:
        """By how much the plane's findings could change each difference, in metres."""
        survey, plane = self._survey, self._plane
        if plane is None or not plane.findings:
            return np.zeros(len(survey.station))
        size, check, residuals = len(plane.survey.names), plane.control_check, plane.residuals
        station, target = self._point[survey.station], self._point[survey.target]
        shift = np.zeros(size + 1)
        shift[plane.point] = np.nan_to_num(plane.doubt)
        named = np.isin(check.verdict, ACCUSED)
        shift[check.point[named]] = np.hypot(*check.shift[named].T)

        own = np.flatnonzero(np.isin(residuals.verdict, ACCUSED) & is_length(plane.survey.kind))
        keys = plane.survey.station[own] * size + plane.survey.target[own]
        keys, sight = np.unique(np.append(keys, station * size + target), return_inverse=True)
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
