"""The observation equations: what each kind of observation measures, and its derivatives.

Positions, offsets and gradients are complex: east + i·north, or by east + i·by north.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, sums, wrap
from ..base.plane import azimuth, square
from ..model.kinds import Kind, is_angular
from .jordan import orient
from .network import Network

SHORTEST_SIGHT = 1e-7


def azimuth_gradient(offset: Array, squared_length: Array) -> Array:
    """How an azimuth grows as its target moves, in radians per metre."""
    return offset * (-1j / squared_length)


def distance_gradient(offset: Array, squared_length: Array) -> Array:
    """How a distance grows as its target moves."""
    return offset / np.sqrt(squared_length)


class Computed(NamedTuple):
    """What observations of one kind should read, with their gradients and their shorter leg."""

    value: Array
    by_target: Array
    by_backsight: Array
    length: Array


def _azimuth(position: Array, ends: Array) -> Computed:
    """t = arctan(Δeast / Δnorth). A direction is this less the orientation of its set."""
    offset = position[ends[1]] - position[ends[0]]
    squared = np.maximum(square(offset), SHORTEST_SIGHT**2)
    return Computed(azimuth(offset), azimuth_gradient(offset, squared), 0j, np.sqrt(squared))


def _angle(position: Array, ends: Array) -> Computed:
    """The azimuth of the target less that of the backsight."""
    fore, back = _azimuth(position, ends), _azimuth(position, ends[::2])
    length = np.minimum(fore.length, back.length)
    return Computed(fore.value - back.value, fore.by_target, -back.by_target, length)


def _distance(position: Array, ends: Array) -> Computed:
    """s = √(Δeast² + Δnorth²)."""
    offset = position[ends[1]] - position[ends[0]]
    squared = np.maximum(square(offset), SHORTEST_SIGHT**2)
    length = np.sqrt(squared)
    return Computed(length, distance_gradient(offset, squared), 0j, length)


# Each takes the positions of all points and the (3, rows) stations, targets and backsights.
EQUATIONS: dict[Kind, Callable[[Array, Array], Computed]] = {
    Kind.DIRECTION: _azimuth,
    Kind.AZIMUTH: _azimuth,
    Kind.ANGLE: _angle,
    Kind.DISTANCE: _distance,
}


@dataclass(frozen=True)
class Equations:
    """The observations of a network, linearised at some positions; in radians and metres.

    Attributes
    ----------
    misclosure : (rows,)
        Observed minus computed, with the best orientations and parameters for these positions.
    gradient : (3, rows), complex
        Of the computed value by the station, the target and the backsight.
    sd : (rows,)
        The standard deviation, with the centring error.
    unit_variance : (rows,)
        The variance if every sight erred by one metre at its target.
    length : (rows,)
        Of the sight; of an angle, the shorter leg.
    orientation : (sets,)
    parameters : (parameters, groups)
        The further unknowns of `Network.terms`; 0 where a group has none.
    """

    misclosure: Array
    gradient: Array
    sd: Array
    unit_variance: Array
    length: Array
    orientation: Array
    parameters: Array

    @property
    def whole_sight(self) -> Array:
        """The error (rows,) that misses the target by the sight's length: 1 rad, or that length."""
        return self.length * np.sqrt(self.unit_variance)


def computed_values(network: Network, position: Array) -> Array:
    """What each row should read, but for the orientation of its set."""
    values = np.empty(len(network.row))
    for kind, rows, ends in network.by_kind:
        values[rows] = EQUATIONS[kind](position, ends).value
    return values


def linearise(network: Network, position: Array, weight: Array = 1.0) -> Equations:
    """The equations at the complex `position` of each point.

    `weight` (rows,) is a factor above zero on each stated weight. It enters `sd`.
    """
    misclosure, unit_variance, length = np.empty((3, len(network.row)))
    gradient = np.empty((3, len(network.row)), complex)
    for kind, rows, ends in network.by_kind:
        computed = EQUATIONS[kind](position, ends)
        difference = network.value[rows] - computed.value
        misclosure[rows] = wrap(difference) if is_angular(kind) else difference
        gradient[1, rows], gradient[2, rows] = computed.by_target, computed.by_backsight
        unit_variance[rows] = square(computed.by_target) + square(computed.by_backsight)
        length[rows] = computed.length
    gradient[0] = -gradient[1] - gradient[2]
    variances = network.sd**2
    if any(network.centring):
        variances = variances + network.centring.variance(unit_variance, square(gradient[0]))
    variances = variances / weight

    rows = np.flatnonzero(network.set >= 0)
    orientation, misclosure[rows] = orient(
        network.set[rows], misclosure[rows], 1 / variances[rows], network.set_count
    )
    parameters = _fit_parameters(network, misclosure, variances)
    for term, values in zip(network.terms, parameters):
        misclosure -= term * values[network.row_group]
    return Equations(
        misclosure, gradient, np.sqrt(variances), unit_variance, length, orientation, parameters
    )


def _fit_parameters(network: Network, misclosure: Array, variances: Array) -> Array:
    """The least-squares fit (parameters, groups) of the terms to each group's misclosures."""
    group, count, terms = network.row_group, network.group_count, network.terms
    if not len(terms):
        return np.zeros((0, count))
    normal = [[sums(group, a * b / variances, count) for a in terms] for b in terms]
    right = [sums(group, term * misclosure / variances, count) for term in terms]
    inverse = np.linalg.pinv(np.nan_to_num(np.transpose(normal)))
    return np.einsum("gij,jg->ig", inverse, right)
