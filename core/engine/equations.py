"""The observation equations: what each kind of observation measures, and its derivatives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, sums, wrap
from ..base.plane import azimuth, heading, square
from ..model.kinds import Kind
from .network import Network

SHORTEST_SIGHT = 1e-7


def azimuth_gradient(offset: Array, squared_length: Array) -> Array:
    """How an azimuth grows as its target moves: by east + i by north."""
    return offset * (-1j / squared_length)


def distance_gradient(offset: Array, squared_length: Array) -> Array:
    """How a distance grows as its target moves."""
    return offset / np.sqrt(squared_length)


def variance(sd: Array, unit_variance: Array, centring: float) -> Array:
    """An observation's variance with the centring error, which acts at the end of its sights."""
    return sd**2 + centring**2 * unit_variance


@dataclass(frozen=True)
class Equations:
    """The observations of a network, linearised at some positions.

    `misclosure` is observed minus computed. `gradient` is by station, target and backsight.
    `unit_variance` is the variance if every sight erred by one unit of length at its target.
    `length` is that of the shorter leg.
    """

    misclosure: Array
    gradient: Array
    sd: Array
    unit_variance: Array
    length: Array
    orientation: Array


def linearise(network: Network, position: Array) -> Equations:
    """The equations at `position`, with each set turned to its mean orientation."""
    origin = position[network.station]
    offset = position[network.target] - origin
    squared = np.maximum(square(offset), SHORTEST_SIGHT**2)
    gradient = np.zeros((3, len(offset)), complex)
    gradient[1] = azimuth_gradient(offset, squared)
    misclosure = network.value - azimuth(offset)
    unit_variance, length = 1 / squared, np.sqrt(squared)

    angles = np.flatnonzero(network.kind == Kind.ANGLE)
    back = position[network.backsight[angles]] - origin[angles]
    back_squared = np.maximum(square(back), SHORTEST_SIGHT**2)
    gradient[2, angles] = -azimuth_gradient(back, back_squared)
    misclosure[angles] += azimuth(back)
    unit_variance[angles] += 1 / back_squared
    length[angles] = np.minimum(length[angles], np.sqrt(back_squared))

    distances = np.flatnonzero(network.kind == Kind.DISTANCE)
    gradient[1, distances] = distance_gradient(offset[distances], squared[distances])
    unit_variance[distances] = 1.0
    gradient[0] = -gradient[1] - gradient[2]
    variances = variance(network.sd, unit_variance, network.centring)

    directions = np.flatnonzero(network.set >= 0)
    sets = network.set[directions]
    orientation = -azimuth(sums(sets, heading(misclosure[directions]), network.set_count))
    misclosure[directions] += orientation[sets]
    misclosure = wrap(misclosure)
    # Jordan's weighted mean, now that no set straddles the end of the circle.
    weight = 1 / variances[directions]
    mean = sums(sets, weight * misclosure[directions], network.set_count)
    mean /= sums(sets, weight, network.set_count)
    misclosure[directions] -= mean[sets]
    orientation -= mean
    misclosure[distances] = network.value[distances] - length[distances]
    return Equations(misclosure, gradient, np.sqrt(variances), unit_variance, length, orientation)
