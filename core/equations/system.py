"""The unknowns of a network, and its equations as a sparse system."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, best, marked, pick, sums
from ..base.ellipses import principal_axes
from ..base.plane import dot, heading
from ..base.progress import Progress
from ..model.kinds import is_length
from ..sparse.dissection import dissect
from ..sparse.factor import Factor
from ..sparse.layout import Layout
from .equations import Equations
from .network import Network

# Control this tight does not move, yet the system still yields the derivatives by it.
RIGID = 1e-12
# A variance this many times what a point's own sights would give means that they fix nothing.
SINGULAR = 1e12


class System:
    """The unknowns of a network in the solver's order, and the layout of their equations.

    Each new point, and each control point of the mask `loose`, has two unknowns. Those of a new
    point are east and north in metres. Those of a control point are its shifts along the axes of
    its error ellipse, in standard deviations; their prior weight is therefore 1. The sets'
    orientations follow, and then the groups' parameters.

    Attributes
    ----------
    column : (points,)
        The first of a point's two unknowns; -1 if it has none.
    set_column : (sets,)
    parameter_column : (parameters, groups)
        -1 where a group goes without.
    axes : (2, points), complex
        The shift of a point, in metres, for one unit of each of its unknowns.
    prior, unknown_group : (unknowns,)
        The prior weight of each unknown, and its group.
    """

    def __init__(self, network: Network, loose: Array, progress: Progress) -> None:
        self.network, self._progress = network, progress
        self.points = np.flatnonzero(loose | ~network.fixed)
        count = len(self.points)
        node = np.full(network.size, -1)
        node[self.points] = np.arange(count)
        self.column = np.where(node >= 0, 2 * node, -1)
        self.axes = _axes(network, loose)

        # Orientations and parameters are single unknowns, placed at a station that uses them.
        singles, self.parameter_column = _single_unknowns(network)
        self.set_column = 2 * count + np.arange(network.set_count)
        self.parameter_column[self.parameter_column >= 0] += 2 * count
        station = np.zeros(max(singles.max(initial=-1) + 1, network.set_count) + 1, int)
        station[singles] = network.station
        sites = np.concatenate((self.points, station[:-1]))
        size = np.repeat([2, 1], [count, len(sites) - count])
        self.prior = np.repeat(network.fixed[sites] & (size == 2), size).astype(float)
        self.unknown_group = np.repeat(network.group[sites], size)
        if network.free:
            self.constrain(network.position)

        nodes = pick(node, network.ends, -1)
        self.slots = [end for end in range(3) if nodes[end].max(initial=-1) >= 0]
        columns = [
            np.where(nodes[end] >= 0, 2 * nodes[end] + axis, -1)
            for end in self.slots
            for axis in (0, 1)
        ]
        columns.extend(np.where(singles >= 0, 2 * count + singles, -1))
        nodes = np.vstack((nodes[self.slots], np.where(singles >= 0, count + singles, -1)))
        tree = dissect(size, network.position[sites], network.group[sites], nodes, progress)
        self.layout = Layout(
            tree, np.repeat(np.arange(len(size)), size), np.array(columns), progress
        )

    def constrain(self, position: Array) -> None:
        """Minimal constraints: a prior weight on as many coordinates as a free net's defect.

        They hold the ends of its best connected sight, about as firmly as that sight would. Which
        coordinate stops a turn depends on how that sight lies at these positions.
        """
        network = self.network
        degree = np.bincount(network.ends.ravel() + 1, minlength=network.size + 1)[1:]
        merit = np.minimum(degree[network.station], degree[network.target])
        row = best(network.row_group, merit, network.group_count)
        first, second = network.station[row], network.target[row]
        offset = position[second] - position[first]
        weight = (
            network.sd[row] * np.where(is_length(network.kind[row]), 1, np.abs(offset))
        ) ** -2.0
        along = (np.abs(offset.imag) > np.abs(offset.real)).astype(int)
        turns, scales = network.freedoms
        self.prior[self.column[first]] = self.prior[self.column[first] + 1] = weight
        self.prior[self.column[second] + 1 - along] = weight * turns
        self.prior[self.column[second] + along] = weight * scales

    @property
    def redundancy(self) -> Array:
        """For each group, its observations less its unknowns that have no prior weight."""
        unknowns = np.bincount(self.unknown_group[self.prior == 0], None, self.network.group_count)
        return np.bincount(self.network.row_group) - unknowns

    def factor(self, equations: Equations, looseness: float = 1.0) -> Factor:
        """The factorised normal equations, with the control's errors times `looseness`."""
        axes = self.axes * np.where(self.network.fixed, looseness, 1.0)
        coefficients = np.empty(self.layout.columns.shape)
        for slot, end in enumerate(self.slots):
            for axis in (0, 1):
                along = axes[axis][self.network.ends[end]]
                coefficients[2 * slot + axis] = dot(equations.gradient[end], along)
        coefficients[2 * len(self.slots)] = -1.0
        coefficients[2 * len(self.slots) + 1 :] = self.network.terms
        coefficients *= (self.layout.columns >= 0) / equations.sd
        return Factor(self.layout, coefficients, self.prior, self._progress)

    def misclosure(self, equations: Equations, position: Array) -> Array:
        """The misclosures (rows,) over their `sd`, referred to the control as it is listed."""
        moved = np.where(self.network.fixed, position - self.network.listed, 0)
        misclosure = equations.misclosure
        if moved.any():
            misclosure = misclosure + dot(equations.gradient, moved[self.network.ends]).sum(axis=0)
        return misclosure / equations.sd

    def held_variance(self, equations: Equations) -> Array:
        """What the errors of the control without unknowns add to each observation's variance."""
        held = self.network.uncertain & (self.column < 0)
        end, row = np.nonzero(pick(held, self.network.ends, False))
        slope, covariance = (
            equations.gradient[end, row],
            self.network.covariance[self.network.ends[end, row]],
        )
        products = np.stack((slope.real**2, slope.imag**2, 2 * slope.real * slope.imag), axis=1)
        return np.maximum(
            sums(row, np.einsum("ni,ni->n", products, covariance), len(equations.sd)), 0
        )

    def shifts(self, unknowns: Array) -> Array:
        """What the unknowns, or several columns of them, mean for each point: a complex offset."""
        shift = np.zeros((self.network.size, *unknowns.shape[1:]), complex)
        pairs, (first, second) = unknowns[: 2 * len(self.points)], self.axes[:, self.points]
        shift[self.points] = (first * pairs[::2].T + second * pairs[1::2].T).T
        return shift

    def inflation(self, factor: Factor) -> Array:
        """Each new point's variance over what its own sights would give it; 0 for control."""
        new = np.flatnonzero(~self.network.fixed)
        blocks = factor.inverse().blocks(self.column[new])
        result = np.zeros(self.network.size)
        result[new] = np.abs(blocks[:, :2]).sum(axis=1) * factor.scale[self.column[new]]
        return np.where(np.isnan(result), np.inf, result)


def _axes(network: Network, loose: Array) -> Array:
    axes = np.zeros((2, network.size), complex)
    axes[:, ~network.fixed] = [[1], [1j]]
    axes[:, loose] = np.array([[RIGID], [RIGID * 1j]])
    uncertain = loose & network.uncertain
    major, minor, bearing = principal_axes(network.covariance[uncertain])
    axes[:, uncertain] = np.maximum([major, minor], RIGID) * heading(bearing) * [[1], [1j]]
    return axes


def _single_unknowns(network: Network) -> tuple[Array, Array]:
    """Each row's orientation and parameters (1 + parameters, rows), numbered in that order.

    Also the numbers of each group's parameters (parameters, groups). Both have -1 for none.
    """
    acts, count = network.terms != 0, network.group_count
    present = np.array([marked(network.row_group[rows], count) for rows in acts], bool)
    number = np.where(present.ravel(), network.set_count + np.cumsum(present) - 1, -1)
    number = number.reshape(len(acts), count)
    return np.vstack((network.set, np.where(acts, number[:, network.row_group], -1))), number
