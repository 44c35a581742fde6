"""A net of heights in arrays: known heights, and zenith angles or levelled differences."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from math import nan

import numpy as np

from ..base.arrays import Floats, Indices, Mask
from ..base.errors import InputError
from ..base.text import tr
from .points import further_points

# In metres. No pole is this long, and 130 for 1.30 exceeds it in feet too.
TALLEST = 30.0


@dataclass(frozen=True)
class HeightDifference:
    """One observed height difference: levelled, or trigonometric. Lengths are metres.

    Parameters
    ----------
    station, target : str
        Names of its two ends.
    sd : float
        The standard deviation of `dh`, or else of the instrument and target height together.
    dh : float, optional
        Levelled: the target's height less the station's.
    zenith, sd_zenith : float, optional
        Trigonometric: the zenith angle from 0 to π and its standard deviation, in radians.
    slope, distance : float, optional
        The slope distance, or else the horizontal one on the ground. With neither, the distance
        comes from the positions. A slope distance without a zenith angle is adjusted in space.
    sd_distance : float, default 0
        The standard deviation of whichever is given.
    instrument_height, target_height : float, default 0

    Examples
    --------
    >>> from neupunkt.core import HeightDifference
    >>> HeightDifference("A", "B", sd=0.001, dh=1.25).dh
    1.25
    """

    station: str
    target: str
    sd: float
    dh: float = nan
    zenith: float = nan
    sd_zenith: float = nan
    slope: float = nan
    distance: float = nan
    sd_distance: float = 0.0
    instrument_height: float = 0.0
    target_height: float = 0.0


@dataclass(frozen=True)
class HeightSurvey:
    """Points and height differences in arrays. `HeightSurvey.build` makes one from names.

    Attributes
    ----------
    names : sequence of str
        The name of each point. One that a plane `Survey` has too is the same point.
    height, sd_height : ndarray, shape (points,)
        The known height, NaN where it is sought, and its standard deviation; in metres.
    station, target : ndarray of int, shape (differences,)
        Indices of points.
    sd, dh, zenith, sd_zenith, slope, distance, sd_distance, instrument_height, target_height
        Arrays (differences,) of what a `HeightDifference` holds. A row has `dh` or `zenith`, or
        else `slope` alone.
    scale : float or ndarray, shape (differences,), default 1
        The length in the survey's plane of a metre on the ground, at the sight's mean height.
    role : ndarray of int, shape (points,), optional
        The `Role` of each known height.
    approximate : ndarray, shape (points,), optional
        Approximate heights, to choose between two solutions; NaN where there is none.
    sight : ndarray of int, shape (differences,), optional
        As in `Survey`, with the same labels: rows with one label share the error `sd`.
    distance_row : ndarray of int, shape (differences,), optional
        The survey's distance that was reduced from the same slope distance and zenith angle,
        or -1. In space the two are correlated.

    Raises
    ------
    InputError
        For a difference that cannot be used.

    Examples
    --------
    >>> from neupunkt.core import HeightDifference, HeightSurvey
    >>> survey = HeightSurvey.build({"A": 100}, [HeightDifference("A", "B", 0.001, dh=1.25)])
    >>> survey.names, survey.describe(0)
    (['A', 'B'], 'height difference A → B')
    """

    names: Sequence[str]
    height: Floats
    sd_height: Floats
    station: Indices
    target: Indices
    sd: Floats
    dh: Floats
    zenith: Floats
    sd_zenith: Floats
    slope: Floats
    distance: Floats
    sd_distance: Floats
    instrument_height: Floats
    target_height: Floats
    scale: Floats | float = 1.0
    role: Indices | None = None
    approximate: Floats | None = None
    sight: Indices | None = None
    distance_row: Indices | None = None

    def __post_init__(self) -> None:
        if (bad := np.isinf(self.height) | ~(self.sd_height >= 0)).any():
            text = tr("The height of {point} must be a number, and its precision zero or more.")
            raise InputError(text.format(point=self.names[int(np.argmax(bad))]))
        levelled, trigonometric = np.isfinite(self.dh), np.isfinite(self.zenith)
        checks = (
            (
                (levelled == trigonometric) & ~self.is_lone_slope,
                tr("it needs either a difference or a zenith angle"),
            ),
            (
                ~(self.sd >= 0)
                | (levelled & (self.sd == 0))
                | (trigonometric & ~(self.sd_zenith > 0)),
                tr("its precision must be above zero"),
            ),
            (
                (self.zenith < 0) | (self.zenith > np.pi),
                tr("a zenith angle is at most half a turn"),
            ),
            (self.is_lone_slope & ~(self.sd_distance > 0), tr("its precision must be above zero")),
            ((self.slope <= 0) | (self.distance <= 0), tr("a distance must be above zero")),
            (
                ~np.isfinite(self.instrument_height + self.target_height + self.sd_distance),
                tr("its value is not a number"),
            ),
        )
        for faulty, reason in checks:
            if faulty.any():
                text = tr("The {observation} cannot be used: {reason}.")
                row = int(np.argmax(faulty))
                raise InputError(text.format(observation=self.describe(row), reason=reason))

    @property
    def is_lone_slope(self) -> Mask:
        """Whether each row is a slope distance without a zenith angle."""
        return np.isfinite(self.slope) & np.isnan(self.zenith) & np.isnan(self.dh)

    def describe(self, row: int) -> str:
        """A difference in words."""
        lone = np.isnan(self.zenith[row]) and np.isnan(self.dh[row]) and self.slope[row] > 0
        text = (
            tr("slope distance {station} → {target}")
            if lone
            else tr("height difference {station} → {target}")
        )
        return text.format(
            station=self.names[self.station[row]], target=self.names[self.target[row]]
        )

    def with_names(self, names: Iterable[str]) -> HeightSurvey:
        """With those of the names that it lacks as further points whose height is sought."""
        absent = {"height": nan, "sd_height": 0, "approximate": nan, "role": 0}
        columns = further_points(self, names, absent)
        return replace(self, **columns) if columns else self

    @classmethod
    def build(
        cls, known: Mapping[str, float | Sequence[float]], differences: Iterable[HeightDifference]
    ) -> HeightSurvey:
        """A survey from named points. The height of every name not in `known` is sought.

        Parameters
        ----------
        known : mapping of str to float or (height, sd)
            In metres.
        differences : iterable of HeightDifference
        """
        rows, index = list(differences), {name: number for number, name in enumerate(known)}
        ends = [[index.setdefault(n, len(index)) for n in (r.station, r.target)] for r in rows]
        points = np.tile([nan, 0.0], (len(index), 1))
        for number, values in enumerate(map(np.atleast_1d, known.values())):
            points[number, : len(values)] = values
        columns = {
            field.name: np.array([getattr(row, field.name) for row in rows], float)
            for field in fields(HeightDifference)[2:]
        }
        station, target = np.array(ends, int).reshape(-1, 2).T
        return cls(list(index), points[:, 0], points[:, 1], station, target, **columns)
