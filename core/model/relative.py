"""What is said of two points together, and of a traverse."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions
from ..base.ellipses import principal_axes, turned
from ..base.plane import azimuth
from ..base.statistics import confidence_factor


@dataclass(frozen=True)
class RelativePrecision:
    """One entry for each pair of points, in metres and radians; NaN where an end has failed.

    Attributes
    ----------
    station, target : ndarray of int
        The indices of the two points in the survey.
    distance, sd_dist : ndarray
        The length of the line, and its standard deviation.
    azimuth, sd_az : ndarray
        Its azimuth from 0 to 2π, and that one's standard deviation.
    semi_major, semi_minor, axis_az : ndarray
        The standard ellipse of the target relative to the station.
    degrees_of_freedom : ndarray
        Those of the variance; infinite where it is as stated.
    ratio : ndarray
        `distance` over `semi_major`: the n of 1 : n.

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust, relative_precision
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> lines = relative_precision(adjust(Survey.build({"A": (0, 0)}, sights)))
    >>> print(f"1 : {lines.ratio[0]:.0f}", lines.within(0.02, ppm=50)[0])
    1 : 10000 True
    """

    station: Indices
    target: Indices
    distance: Floats
    sd_dist: Floats
    azimuth: Floats
    sd_az: Floats
    semi_major: Floats
    semi_minor: Floats
    axis_az: Floats
    degrees_of_freedom: Floats

    @classmethod
    def of(
        cls,
        pairs: Indices,
        offset: Positions,
        covariance: Floats,
        degrees_of_freedom: Floats | float = np.inf,
    ) -> RelativePrecision:
        """From pairs (2, n), the complex offsets of their targets, and those ones' covariances."""
        distance = np.abs(offset)
        with np.errstate(invalid="ignore", divide="ignore"):
            along, across, _ = turned(covariance, offset.conj() / distance).T
            return cls(
                pairs[0],
                pairs[1],
                distance,
                np.sqrt(np.maximum(along, 0)),
                np.where(distance > 0, azimuth(offset) % (2 * np.pi), np.nan),
                np.sqrt(np.maximum(across, 0)) / distance,
                *principal_axes(covariance),
                np.broadcast_to(degrees_of_freedom, distance.shape),
            )

    @property
    def ratio(self) -> Floats:
        """The n of 1 : n; infinite between two points without error."""
        with np.errstate(invalid="ignore", divide="ignore"):
            return self.distance / self.semi_major

    def within(self, constant: float, ppm: float = 0.0, confidence: float = 0.95) -> Mask:
        """Whether the major semi-axis at `confidence` is at most `constant` metres plus `ppm`."""
        major = self.semi_major * confidence_factor(confidence, self.degrees_of_freedom)
        return major <= constant + ppm * 1e-6 * self.distance


@dataclass(frozen=True)
class Traverse:
    """A traverse between known points, or a closed loop. Misclosures are observed minus known.

    Attributes
    ----------
    stations : list of str
        Its points in order. A loop ends with its first.
    length : float
        The sum of its legs, in metres.
    oriented : int
        At how many of its ends a known line gives the azimuth.
    angular : float
        The angular misclosure in radians; NaN where the angles have no check.
    linear : float
        By how many metres it misses its end, once `angular` is spread evenly over the angles.
        Without orientation, only the distance between its ends is checked.
    ratio : float
        `length` over `linear`: the n of 1 : n.

    Examples
    --------
    >>> from neupunkt.core import Traverse
    >>> round(Traverse(["A", "1", "B"], 500.0, 2, 0.0001, 0.025).ratio)
    20000
    """

    stations: list[str]
    length: float
    oriented: int
    angular: float
    linear: float

    @property
    def ratio(self) -> float:
        """The n of 1 : n; infinite if the traverse closes exactly."""
        return self.length / self.linear if self.linear else np.inf
