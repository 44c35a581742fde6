"""Plane geometry on complex numbers east + i·north, with angles clockwise from north."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .arrays import Floats, Indices, Positions

NOWHERE = complex(np.nan, np.nan)


def to_complex(coordinates: Floats | Sequence[float]) -> Positions:
    """Pairs of east and north, along the last axis, as complex numbers."""
    return np.array(coordinates, float, order="C").view(complex)[..., 0]


def to_pairs(position: Positions) -> Floats:
    """Complex positions as pairs of east and north."""
    return np.stack((position.real, position.imag), axis=-1)


def azimuth(offset: Positions | complex) -> Floats:
    """The azimuth of an offset, within half a turn of north."""
    return np.arctan2(offset.real, offset.imag)


def heading(angle: Floats | float) -> Positions:
    """The offset of unit length with this azimuth."""
    return np.sin(angle) + 1j * np.cos(angle)


def square(offset: Positions) -> Floats:
    """The squared length."""
    return offset.real**2 + offset.imag**2


def dot(first: Positions, second: Positions | complex) -> Floats:
    """The scalar product."""
    return first.real * second.real + first.imag * second.imag


def cross(first: Positions, second: Positions | complex) -> Floats:
    """The vector product: positive where `second` lies counter-clockwise of `first`."""
    return first.real * second.imag - first.imag * second.real


def clockwise(azimuths: Floats) -> Indices:
    """The order of each row of azimuths, clockwise from the first after the widest gap."""
    azimuths = azimuths % (2 * np.pi)
    order = np.argsort(azimuths, axis=-1, kind="stable")
    rising = np.take_along_axis(azimuths, order, -1)
    gaps = np.diff(rising, axis=-1, prepend=rising[..., -1:] - 2 * np.pi)
    count = azimuths.shape[-1]
    first = np.argmax(np.round(gaps, 9), axis=-1)[..., None]
    return np.take_along_axis(order, (first + np.arange(count)) % count, -1)
