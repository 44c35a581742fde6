"""A job's points for gama-local, with their roles, and its spelling of names and numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...base.arrays import AnyArray, Floats, Indices
from ...base.progress import Progress
from ...base.text import tr
from ...base.units import GON
from ...model.control import Role
from ...model.heights import HeightSurvey
from ...model.settings import Settings
from ...model.survey import Survey
from ..readers.gama.names import escape, safe_names

ROWS_BETWEEN_REPORTS = 10_000
CC = GON / 10_000
# Gama refuses a singular covariance, so no ellipse is thinner than this part of its length.
THINNEST = 1e-3
PLANE, HEIGHT, BOTH = [0], [1], [0, 1]


class Frame:
    """Gama's x is north, or south. Its precisions are in cc and thousandths of the length unit."""

    def __init__(self, names: Sequence[str], settings: Settings, progress: Progress) -> None:
        self.spelled = safe_names(names, progress)
        self._ids = dict(zip(names, map(escape, self.spelled)))
        self.unit, self.small = settings.length_unit, settings.length_unit / 1000
        # Gama's azimuths count from north either way.
        half_turn = -1 if settings.compass.is_south_west else 1
        self._signs = np.array([half_turn, half_turn, 1])

    def ids(self, names: Sequence[str]) -> list[str]:
        """Names as the values of attributes."""
        return [self._ids[name] for name in names]

    def xyz(self, values: Floats) -> Floats:
        """Rows of east, north and height as x, y and z."""
        return values[:, [1, 0, 2]] * self._signs / self.unit

    def covariance(self, matrices: Floats) -> Floats:
        """Their covariances (n, 3, 3) likewise."""
        turned = matrices[:, [1, 0, 2]][:, :, [1, 0, 2]]
        return turned * np.outer(self._signs, self._signs) / self.small**2


def attributes(keys: Sequence[str], values: Sequence[float]) -> str:
    """Each value that is a number, after a blank."""
    return "".join(
        f' {key}="{value!r}"' for key, value in zip(keys, values) if not math.isnan(value)
    )


def cov_mat(matrix: Sequence[Sequence[float]], rows: Sequence[int]) -> str:
    """The element with these rows and columns of a covariance matrix."""
    upper = (repr(matrix[row][column]) for row in rows for column in rows if column >= row)
    return f'<cov-mat dim="{len(rows)}" band="{len(rows) - 1}">{" ".join(upper)}</cov-mat>'


def rows_of(indices: Indices, progress: Progress, *columns: AnyArray) -> Iterator[tuple[Any, ...]]:
    """Each index with its values as Python's own numbers, whose repr keeps every digit."""
    for begin in range(0, len(indices), ROWS_BETWEEN_REPORTS):
        progress(begin / len(indices))
        part = indices[begin : begin + ROWS_BETWEEN_REPORTS]
        yield from zip(part.tolist(), *(column[part].tolist() for column in columns))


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
