"""The little that the plugin needs to know of the earth's shape by itself."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array


def centre_of(places: Array) -> Array:
    """A longitude and latitude amid some places, in degrees, also across the date line."""
    longitude, latitude = np.radians(places[np.isfinite(places).all(axis=1)]).T
    if not len(longitude):
        return np.full(2, np.nan)
    level = np.cos(latitude)
    x, y, z = np.median(
        [level * np.cos(longitude), level * np.sin(longitude), np.sin(latitude)], axis=1
    )
    return np.degrees([math.atan2(y, x), math.atan2(z, math.hypot(x, y))])


def curvature_radius(axes: tuple[float, float], latitude: float) -> float:
    """Gauss's mean radius of an ellipsoid at a latitude in degrees."""
    major, minor = axes
    return minor / (1 - (1 - (minor / major) ** 2) * math.sin(math.radians(latitude)) ** 2)


def stereographic_scale(positions: Array, radius: float) -> Array:
    """The scale of a stereographic plane at these distances from its centre."""
    return 1 + np.sum(positions**2, axis=-1) / (4 * radius**2)
