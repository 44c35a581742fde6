"""The little that the plugin needs to know of the earth's shape by itself.

`axes` are an ellipsoid's semi-axes. Places are rows of longitude and latitude, in degrees.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Floats


def centre_of(places: Floats) -> Floats:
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


def stereographic_scale(positions: Floats, radius: float) -> Floats:
    """The scale of a stereographic plane at these distances from its centre."""
    return 1 + np.sum(positions**2, axis=-1) / (4 * radius**2)


def to_geocentric(axes: tuple[float, float], places: Floats, height: Floats) -> Floats:
    """X, Y and Z (n, 3) about the earth's centre, from places and ellipsoidal heights."""
    (major, minor), (longitude, latitude) = axes, np.radians(places).T
    cos, sin = np.cos(latitude), np.sin(latitude)
    normal = major**2 / np.hypot(major * cos, minor * sin)
    across, up = (normal + height) * cos, (normal * (minor / major) ** 2 + height) * sin
    return np.column_stack((across * np.cos(longitude), across * np.sin(longitude), up))


def from_geocentric(axes: tuple[float, float], xyz: Floats) -> tuple[Floats, Floats]:
    """Places and heights, by Bowring's formula: good to micrometres within 10 km of the ground."""
    (major, minor), (x, y, z) = axes, xyz.T
    across, focal = np.hypot(x, y), major**2 - minor**2
    reduced = np.arctan2(z * major, across * minor)
    latitude = np.arctan2(
        z + focal / minor * np.sin(reduced) ** 3, across - focal / major * np.cos(reduced) ** 3
    )
    cos, sin = np.cos(latitude), np.sin(latitude)
    height = across * cos + z * sin - np.hypot(major * cos, minor * sin)
    return np.degrees(np.column_stack((np.arctan2(y, x), latitude))), height
