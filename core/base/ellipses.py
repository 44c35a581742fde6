"""Error ellipses, and the figures by which a point's precision is quoted."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats, Positions
from .plane import heading, to_complex, to_pairs

OUTLINE_SEGMENTS = 72


def principal_axes(covariance: Floats) -> tuple[Floats, Floats, Floats]:
    """Semi-major and semi-minor axis, and the former's azimuth in 0..π.

    The last axis of `covariance` holds east², north² and east·north.
    """
    east, north, both = np.moveaxis(covariance, -1, 0)
    mean, half_difference = (north + east) / 2, (north - east) / 2
    radius = np.sqrt(half_difference**2 + both**2)
    bearing = np.arctan2(both, half_difference) / 2
    bearing = np.where(bearing < -1e-12, bearing + np.pi, np.abs(bearing))
    return np.sqrt(np.maximum(mean + radius, 0)), np.sqrt(np.maximum(mean - radius, 0)), bearing


def turned(covariance: Floats, factor: Positions) -> Floats:
    """The covariances of offsets that are multiplied by complex factors."""
    east, north, both = np.moveaxis(covariance, -1, 0)
    trace, skew = (east + north) * np.abs(factor) ** 2, (east - north + 2j * both) * factor**2
    return np.stack((trace + skew.real, trace - skew.real, skew.imag), axis=-1) / 2


@dataclass(frozen=True)
class Precision:
    """The precision of points, named as the output fields.

    Each attribute has one entry for each point, NaN where the point failed. In a `NewPoint`,
    each is one number.

    Attributes
    ----------
    sd_e, sd_n : ndarray
        Standard deviations of east and north, in metres.
    cov_en : ndarray
        Their covariance, in square metres.
    sd_point : ndarray
        Helmert's point error √(sd_e² + sd_n²), in metres.
    sd_obs, sd_control : ndarray
        The parts of `sd_point` that come from the observations and from the control, in metres.
        They add in squares.
    semi_major, semi_minor : ndarray
        Semi-axes of the standard error ellipse, in metres.
    axis_az : ndarray
        Azimuth of the major axis, in radians from 0 to π.
    dop : ndarray
        Dilution of precision, without a unit: how much the geometry magnifies a sight's error.

    Examples
    --------
    Due east, an azimuth good to 0.1 mrad moves a point 100 m away by 10 mm to the north.

    >>> from math import pi
    >>> from neupunkt.core import Kind, Observation, Survey, adjust
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", pi / 2, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> precision = adjust(Survey.build({"A": (0, 0)}, sights)).precision
    >>> print(f"{precision.sd_e[0]:.4f} {precision.sd_n[0]:.4f}")
    0.0020 0.0100
    """

    sd_e: Floats
    sd_n: Floats
    cov_en: Floats
    sd_point: Floats
    sd_obs: Floats
    sd_control: Floats
    semi_major: Floats
    semi_minor: Floats
    axis_az: Floats
    dop: Floats

    @classmethod
    def of(cls, observations: Floats, control: Floats, unit: Floats) -> Precision:
        """From the two shares of the covariance, and the covariance for unit errors."""
        total = observations + control

        def root(value: Floats) -> Floats:
            return np.sqrt(np.maximum(value, 0))

        return cls(
            root(total[..., 0]),
            root(total[..., 1]),
            total[..., 2],
            root(total[..., 0] + total[..., 1]),
            root(observations[..., 0] + observations[..., 1]),
            root(control[..., 0] + control[..., 1]),
            *principal_axes(total),
            principal_axes(unit)[0],
        )

    def turned(self, factor: Positions) -> Precision:
        """The same errors in axes whose offsets are these times a complex factor."""
        if np.all(factor == 1):
            return self
        total = turned(np.stack((self.sd_e**2, self.sd_n**2, self.cov_en), axis=-1), factor)
        # The only datum point of a free net has no error at all.
        share = ((self.sd_control / np.where(self.sd_point > 0, self.sd_point, 1)) ** 2)[..., None]
        return replace(Precision.of(total * (1 - share), total * share, total), dop=self.dop)


def outlines(
    coordinates: Floats, semi_major: Floats, semi_minor: Floats, axis_az: Floats
) -> Floats:
    """A closed ring (points × vertices × 2) round each point, starting on the major axis."""
    turn = np.arange(OUTLINE_SEGMENTS + 1) % OUTLINE_SEGMENTS * (2 * np.pi / OUTLINE_SEGMENTS)
    upright = np.outer(semi_major, np.cos(turn)) + 1j * np.outer(semi_minor, np.sin(turn))
    return to_pairs(to_complex(coordinates)[:, None] + upright * heading(axis_az)[:, None])
