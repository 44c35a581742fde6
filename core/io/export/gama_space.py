"""Height differences, sights in space and GNSS for gama-local.

Gama's world is flat, unscaled and without refraction. So a sight is written as the zenith angle
and the slope distance that give its reduced distance and height difference there.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.progress import Progress
from ...base.units import GON
from ...equations.differences import differences, distance_errors
from ...model.heights import HeightSurvey
from ...model.settings import Settings
from ...model.survey import Survey
from ...model.vectors import Vectors
from .gama_points import CC, Frame, attributes, cov_mat, observed_point, rows_of


def needs_lengths(heights: HeightSurvey) -> Mask:
    """Which rows are a slope distance alone, or a zenith angle without any distance."""
    unmeasured = np.isnan(heights.dh) & np.isnan(heights.slope) & np.isnan(heights.distance)
    return heights.is_lone_slope | unmeasured


class HeightRows:
    """The rows of a `HeightSurvey`, whose `lengths` in the plane are NaN where unknown.

    In space, a row is `paired` with its distance, or `lone`, or a `difference` like those outside.
    """

    def __init__(
        self, heights: HeightSurvey, lengths: Floats, settings: Settings, in_space: bool
    ) -> None:
        self._heights, self._settings, self._lengths = heights, settings, lengths
        self._rise, self._variance, _ = differences(heights, settings, lengths / heights.scale)
        none = np.full(len(lengths), -1)
        self.distance_row = (
            none if heights.distance_row is None or not in_space else heights.distance_row
        )
        self.paired = self.distance_row >= 0
        self.lone = in_space & needs_lengths(heights)
        self.difference = np.isfinite(self._rise + self._variance) & ~self.paired & ~self.lone

    def elements(self, survey: Survey, frame: Frame, progress: Progress) -> Iterator[str]:
        """All rows that can be written."""
        ids = frame.ids(self._heights.names)
        if self.difference.any():
            yield "<height-differences>\n"
            yield from self._differences(ids, frame, progress.part(0, 0.3))
            yield "</height-differences>\n"
        yield from self._pairs(survey, ids, frame, progress.part(0.3, 0.7))
        yield from self._lone(ids, frame, progress.part(0.7, 1))

    def _differences(self, ids: list[str], frame: Frame, progress: Progress) -> Iterator[str]:
        ends = self._heights.station, self._heights.target
        values = self._rise / frame.unit, np.sqrt(self._variance) / frame.small
        rows = np.flatnonzero(self.difference)
        for _, start, end, dh, sd in rows_of(rows, progress, *ends, *values):
            yield f'  <dh from="{ids[start]}" to="{ids[end]}" val="{dh!r}" stdev="{sd!r}"/>\n'

    def _pairs(
        self, survey: Survey, ids: list[str], frame: Frame, progress: Progress
    ) -> Iterator[str]:
        """From mark to mark, since Gama only approximates the heights of instrument and target."""
        heights, rows, distance = self._heights, self.paired, self.distance_row[self.paired]
        # A plumb sight divides by zero, and is not among the rows.
        with np.errstate(divide="ignore"):
            variance, mixed = np.array(distance_errors(heights))[:, rows]
        variance += self._settings.centring.sight_variance
        covariance = np.array([[variance, mixed], [mixed, self._variance[rows]]]).T
        ends = ids, heights.station[rows], heights.target[rows]
        value = np.column_stack((survey.value[distance], self._rise[rows]))
        return _polar(("s-distance", "z-angle"), ends, value, covariance, frame, progress)

    def _lone(self, ids: list[str], frame: Frame, progress: Progress) -> Iterator[str]:
        heights, sloping = self._heights, self._heights.is_lone_slope
        above = np.array([heights.instrument_height, heights.target_height]) / frame.unit
        values = np.where(
            sloping, self._slopes() / [[frame.unit], [frame.small]], self._zeniths() / [[GON], [CC]]
        )
        columns = heights.station, heights.target, sloping, np.vstack((values, above)).T
        for _, start, end, slope, row in rows_of(np.flatnonzero(self.lone), progress, *columns):
            numbers = attributes(("val", "stdev", "from_dh", "to_dh"), row)
            tag = "s-distance" if slope else "z-angle"
            yield f'<obs from="{ids[start]}"><{tag} to="{ids[end]}"{numbers}/></obs>\n'

    def _zeniths(self) -> Floats:
        """Values and standard deviations (2, rows); as read where the length is unknown."""
        heights, lengths = self._heights, self._lengths
        rise, variance, steepness = differences(heights, self._settings, lengths / heights.scale)
        variance += steepness**2 * self._settings.centring.sight_variance
        zenith = np.arctan2(lengths, rise - heights.instrument_height + heights.target_height)
        sd = np.sqrt(variance) * np.sin(zenith) ** 2 / np.where(lengths > 0, lengths, np.nan)
        return np.where(sd > 0, (zenith, sd), (heights.zenith, heights.sd_zenith))

    def _slopes(self) -> Floats:
        """The same of the slope distances, with the errors of centring and of the heights."""
        heights, ground = self._heights, self._lengths / self._heights.scale
        slope = np.sqrt(heights.slope**2 + np.nan_to_num(self._lengths**2 - ground**2))
        level = np.fmin((ground / heights.slope) ** 2, 1)
        of_ends = level * self._settings.centring.sight_variance + (1 - level) * heights.sd**2
        return np.array([slope, np.sqrt(heights.sd_distance**2 + of_ends)])


def gnss(vectors: Vectors, frame: Frame, progress: Progress) -> Iterator[str]:
    """Baselines and positions. Gama's vectors need a height, so one without is written as polar."""
    ids, flat = frame.ids(vectors.names), ~vectors.is_position & np.isnan(vectors.value[:, 2])
    columns = vectors.station, vectors.target, frame.xyz(vectors.value)
    for _, start, end, xyz, matrix in rows_of(
        np.flatnonzero(~flat), progress.part(0, 0.5), *columns, frame.covariance(vectors.covariance)
    ):
        if start < 0:
            yield observed_point(ids[end], xyz, matrix)
        else:
            numbers = attributes(("dx", "dy", "dz"), xyz)
            vector = f'<vec from="{ids[start]}" to="{ids[end]}"{numbers}/>'
            yield f"<vectors>{vector}{cov_mat(matrix, range(3))}</vectors>\n"
    ends = ids, vectors.station[flat], vectors.target[flat]
    value, covariance = vectors.value[flat, :2], vectors.covariance[flat, :2, :2]
    tags = "distance", "azimuth"
    yield from _polar(tags, ends, value, covariance, frame, progress.part(0.5, 1))


def _polar(
    tags: tuple[str, str],
    ends: tuple[list[str], Indices, Indices],
    value: Floats,
    covariance: Floats,
    frame: Frame,
    progress: Progress,
) -> Iterator[str]:
    """Pairs (a, b) as a length and an angle from b towards a, with their covariance (n, 2, 2)."""
    (a, b), (ids, station, target) = value.T, ends
    length, angle = np.hypot(a, b), np.arctan2(a, b) / GON % 400
    across = np.column_stack((b, -a)) / length[:, None]
    derivatives = np.stack((value / frame.small, across / CC), 1) / length[:, None, None]
    covariance = derivatives @ covariance @ derivatives.swapaxes(1, 2)
    columns = station, target, np.column_stack((length / frame.unit, angle)), covariance
    for _, start, end, values, matrix in rows_of(np.arange(len(a)), progress, *columns):
        pair = "".join(f'<{tag} to="{ids[end]}" val="{one!r}"/>' for tag, one in zip(tags, values))
        yield f'<obs from="{ids[start]}">{pair}{cov_mat(matrix, range(2))}</obs>\n'
