"""The observation equations: what each kind of observation measures, and its derivatives.

Positions, offsets and gradients are complex: east + i·north, or by east + i·by north.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Positions, sums, wrap
from ..base.plane import azimuth, square
from ..model.kinds import Component, Kind, is_angular
from .jordan import orient
from .network import Network, Sighting
from .space import IN_SPACE, SHORTEST_SIGHT

# Rows that share all their errors would be one row, so each keeps this share of its variance.
LEAST_OWN_SHARE = 1e-10


def azimuth_gradient(offset: Positions, squared_length: Floats) -> Positions:
    """How an azimuth grows as its target moves, in radians per metre."""
    return offset * (-1j / squared_length)


def distance_gradient(offset: Positions, squared_length: Floats) -> Positions:
    """How a distance grows as its target moves."""
    return offset / np.sqrt(squared_length)


class Computed(NamedTuple):
    """What observations of one kind should read, with their gradients and their shorter leg."""

    value: Floats
    by_target: Positions
    by_backsight: Positions | complex
    length: Floats


def _azimuth(position: Positions, ends: Indices) -> Computed:
    """t = arctan(Δeast / Δnorth). A direction is this less the orientation of its set."""
    offset = position[ends[1]] - position[ends[0]]
    squared = np.maximum(square(offset), SHORTEST_SIGHT**2)
    return Computed(azimuth(offset), azimuth_gradient(offset, squared), 0j, np.sqrt(squared))


def _angle(position: Positions, ends: Indices) -> Computed:
    """The azimuth of the target less that of the backsight."""
    fore, back = _azimuth(position, ends), _azimuth(position, ends[::2])
    length = np.minimum(fore.length, back.length)
    return Computed(fore.value - back.value, fore.by_target, -back.by_target, length)


def _distance(position: Positions, ends: Indices) -> Computed:
    """s = √(Δeast² + Δnorth²)."""
    offset = position[ends[1]] - position[ends[0]]
    squared = np.maximum(square(offset), SHORTEST_SIGHT**2)
    length = np.sqrt(squared)
    return Computed(length, distance_gradient(offset, squared), 0j, length)


# Each takes the positions of all points and the (3, rows) stations, targets and backsights.
EQUATIONS: dict[Kind, Callable[[Positions, Indices], Computed]] = {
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
    gradient : (ends, rows), complex
        Of the computed value by each of the network's `ends`.
    sd, own_sd : (rows,)
        The standard deviation, with the errors of the set-up; and without those that are shared.
    shared : (errors, rows)
        What each of the network's `shared_errors` adds to a row.
    unit_variance : (rows,)
        The variance if every sight erred by one metre at its target.
    length : (rows,)
        Of the sight; of an angle, the shorter leg. It is infinite where the equation is linear.
    orientation : (sets,)
    parameters : (parameters, groups)
        The further unknowns of `Network.terms`; 0 where a group has none.
    """

    misclosure: Floats
    gradient: Positions
    sd: Floats
    own_sd: Floats
    shared: Floats
    unit_variance: Floats
    length: Floats
    orientation: Floats
    parameters: Floats

    @property
    def whole_sight(self) -> Floats:
        """The error (rows,) that misses the target by the sight's length: 1 rad, or that length."""
        return self.length * np.sqrt(self.unit_variance)


def computed_values(network: Network, position: Positions) -> Floats:
    """What each row should read, but for the orientation of its set. All rows are sights."""
    values = np.empty(len(network.row))
    for kind, rows, ends in network.by_kind:
        values[rows] = EQUATIONS[Kind(kind)](position, ends).value
    return values


def linearise(network: Network, position: Positions, weight: Floats | float = 1.0) -> Equations:
    """The equations at the complex `position` of each point.

    `weight` (rows,) is a factor above zero on each stated weight. It enters `sd`.
    """
    misclosure, unit_variance, length, centring, set_up = np.zeros((5, len(network.row)))
    gradient, stated = np.zeros(network.ends.shape, complex), network.sd.astype(float)
    for kind, rows, ends in network.by_kind:
        if kind in IN_SPACE:
            sighting = Sighting(*network.constants[:, rows])
            own = IN_SPACE[kind](position, ends, sighting)
            misclosure[rows], gradient[1, rows] = network.value[rows] - own.value, own.by_target
            unit_variance[rows] = np.abs(own.by_target) ** 2 + own.by_length**2
            stated[rows] = np.sqrt((network.sd[rows] * own.by_reading) ** 2 + own.variance)
            centring[rows] = own.by_length * network.centring.sight_variance**0.5
            set_up[rows], length[rows] = sighting.set_up_sd * gradient[1, rows].real, np.inf
            if kind in (Component.ZENITH, Component.SLOPE):
                plan = _distance(position, ends[3:])
                gradient[3:, rows] = own.by_length * plan.by_target * [[-1], [1]]
                linear = network.fixed[ends[3:]].all(axis=0) & (kind == Component.ZENITH)
                length[rows] = np.where(linear, np.inf, own.length)
            continue
        computed = EQUATIONS[Kind(kind)](position, ends)
        difference = network.value[rows] - computed.value
        misclosure[rows] = wrap(difference) if is_angular(kind) else difference
        gradient[1, rows], gradient[2, rows] = computed.by_target, computed.by_backsight
        unit_variance[rows] = by_targets = (
            square(computed.by_target) + np.abs(computed.by_backsight) ** 2
        )
        length[rows] = computed.length
        if any(network.centring):
            by_station = square(computed.by_target + computed.by_backsight)
            centring[rows] = np.sqrt(network.centring.variance(by_targets, by_station))
    gradient[0] = -gradient[1] - gradient[2]
    _bound_vectors(network, length)

    own_variance = variance = (stated**2 + centring**2 + set_up**2) / weight
    shared = np.zeros(network.shared_errors.shape)
    if len(shared):
        shared = np.vstack((centring, set_up, network.loading * stated)) / np.sqrt(weight)
        shared[network.shared_errors < 0] = 0
        own_variance = np.maximum(variance - np.sum(shared**2, axis=0), LEAST_OWN_SHARE * variance)

    rows = np.flatnonzero(network.set >= 0)
    orientation, misclosure[rows] = orient(
        network.set[rows], misclosure[rows], 1 / variance[rows], network.set_count
    )
    parameters = _fit_parameters(network, misclosure, variance)
    for term, values in zip(network.terms, parameters):
        misclosure -= term * values[network.row_group]
    sds = np.sqrt(variance), np.sqrt(own_variance)
    return Equations(
        misclosure, gradient, *sds, shared, unit_variance, length, orientation, parameters
    )


def _bound_vectors(network: Network, length: Floats) -> None:
    """A vector is linear, but its error bends the sights of its group, so it gets their length."""
    if any(kind == Component.EAST for kind, _, _ in network.by_kind):
        group, count, bent = network.row_group, network.group_count, np.isfinite(length)
        mean = sums(group[bent], length[bent], count) / np.maximum(sums(group, bent, count), 1)
        rows = np.isin(network.kind, (Component.EAST, Component.NORTH))
        length[rows] = np.where(mean > 0, mean, np.inf)[group[rows]]


def _fit_parameters(network: Network, misclosure: Floats, variances: Floats) -> Floats:
    """The least-squares fit (parameters, groups) of the terms to each group's misclosures."""
    group, count, terms = network.row_group, network.group_count, network.terms
    if not len(terms):
        return np.zeros((0, count))
    normal = [[sums(group, a * b / variances, count) for a in terms] for b in terms]
    right = [sums(group, term * misclosure / variances, count) for term in terms]
    inverse = np.linalg.pinv(np.nan_to_num(np.transpose(normal)))
    return np.einsum("gij,jg->ig", inverse, right)
