"""The points of a job for gama-local: fixed, constrained, observed or simply adjusted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Indices
from ...base.progress import Progress
from ...base.text import tr
from ...model.control import Role
from ...model.heights import HeightSurvey
from ...model.settings import Settings
from ...model.survey import Survey
from .gama_text import Frame, attributes, cov_mat, rows_of

# Gama refuses a singular covariance, so no ellipse is thinner than this part of its length.
THINNEST = 1e-3
PLANE, HEIGHT, BOTH = [0], [1], [0, 1]


class Points:
    """The points of a survey and of its heights. `used` and `role` have a column for each.

    Only what is `used` is written. The role `DEFAULT` is left to what Gama simply adjusts.
    """

    def __init__(self, survey: Survey, heights: HeightSurvey, settings: Settings) -> None:
        self.names = list(dict.fromkeys([*survey.names, *heights.names]))
        self._index = {name: number for number, name in enumerate(self.names)}
        size, plane, levels = len(self.names), slice(len(survey.names)), self.numbers(heights.names)
        listed, rough = np.full((2, size, 3), np.nan)
        listed[plane, :2], listed[levels, 2] = survey.coordinates, heights.height
        rough[plane, :2] = survey.approximate
        rough[levels, 2] = np.nan if heights.approximate is None else heights.approximate
        self.place = np.where(np.isnan(listed), rough, listed)
        self._covariance = np.zeros((size, 3, 3))
        self._covariance[plane, :2, :2] = survey.covariance[:, [[0, 2], [2, 1]]]
        self._covariance[levels, 2, 2] = heights.sd_height**2
        variance = self._covariance.diagonal(axis1=1, axis2=2)
        self._uncertain = np.column_stack((variance[:, :2].any(axis=1), variance[:, 2] > 0))

        role = np.zeros((size, 2), int)
        role[plane, 0] = 0 if survey.role is None else survey.role
        role[levels, 1] = 0 if heights.role is None else heights.role
        usual = Role.WEIGHTED if settings.weighted_control else Role.FIXED
        role[role == Role.DEFAULT] = Role.DATUM if settings.free else usual
        role[(role == Role.WEIGHTED) & ~self._uncertain] = Role.FIXED
        role[(role == Role.CHECK) | np.isnan(listed[:, 1:])] = Role.DEFAULT
        self.role, self.used = role, np.zeros((size, 2), bool)

    def numbers(self, names: Sequence[str]) -> Indices:
        """The place of each name among all."""
        return np.array([self._index[name] for name in names], int)

    def use(self, names: Sequence[str], parts: list[int], *ends: Indices) -> None:
        """Observations join these of `names`, in the plane, in height or in both; -1 is none."""
        points = np.concatenate(ends)
        self.used[self.numbers(names)[points[points >= 0], None], parts] = True

    def warnings(self) -> Iterator[str]:
        """Of control whose errors Gama will not know."""
        texts = (
            tr(
                "Uncertain control is written as fixed ({count} points). Gama cannot propagate "
                "its errors, so compare Gama's point errors with sd_obs, not with sd_point."
            ),
            tr("Uncertain heights are written as fixed ({count}). Gama takes them as exact."),
        )
        counts = np.sum(self.used & self._uncertain & (self.role == Role.FIXED), axis=0)
        return (text.format(count=count) for text, count in zip(texts, counts) if count)

    def elements(self, frame: Frame, progress: Progress) -> Iterator[str]:
        """A <point> for each, and then the weighted ones as observed coordinates."""
        ids, used = frame.ids(self.names), self.used
        xyz = frame.xyz(np.where(used[:, [0, 0, 1]], self.place, np.nan))
        points = np.flatnonzero(used.any(axis=1))
        for point, place, *parts in rows_of(points, progress.part(0, 0.7), xyz, used, self.role):
            words = {"fix": "", "adj": ""}
            for axes, wanted, role in zip(("xy", "z"), *parts):
                spelled = axes.upper() if role == Role.DATUM else axes
                words["fix" if role == Role.FIXED else "adj"] += spelled * wanted
            roles = "".join(f' {key}="{axes}"' for key, axes in words.items() if axes)
            yield f'<point id="{ids[point]}"{attributes("xyz", place)}{roles}/>\n'

        observed = (used & (self.role == Role.WEIGHTED))[:, [0, 0, 1]]
        covariance = frame.covariance(self._covariance)
        north, east, mixed = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
        least = THINNEST**2 * (east + north)
        least *= east * north - mixed**2 < least * (east + north)
        covariance += least[:, None, None] * np.diag([1, 1, 0])
        points, xyz = np.flatnonzero(observed.any(axis=1)), np.where(observed, xyz, np.nan)
        for point, place, matrix in rows_of(points, progress.part(0.7, 1), xyz, covariance):
            yield observed_point(ids[point], place, matrix)


def observed_point(name: str, xyz: Sequence[float], covariance: Sequence[Sequence[float]]) -> str:
    """Those coordinates that are numbers, as an observation."""
    matrix = cov_mat(covariance, np.flatnonzero(np.isfinite(xyz)).tolist())
    return f'<coordinates><point id="{name}"{attributes("xyz", xyz)}/>{matrix}</coordinates>\n'
