"""The unknowns of a network, and its equations as a linear model."""

from __future__ import annotations

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    components,
    marked,
    offsets,
    pair_keys,
    pick,
    run_starts,
    sums,
)
from ..base.ellipses import principal_axes
from ..base.plane import dot, heading
from ..base.progress import Progress
from ..estimation.cofactors import Cofactors
from ..estimation.datum import Datum
from ..estimation.fit import Fit
from ..estimation.model import LinearModel
from ..sparse.dissection import dissect
from ..sparse.layout import Layout
from ..sparse.sketch import sketch
from .equations import Equations
from .motions import Motions, constraint_merit
from .network import Network

# Control this tight does not move, yet the system still yields the derivatives by it.
RIGID = 1e-12
# A variance this many times what a point's own sights would give means that they fix nothing.
SINGULAR = 1e12


class System:
    """The unknowns of a network in the solver's order, and the layout of their equations.

    Each new point, and each control point of the mask `loose`, has two unknowns, or one if it is a
    height. Those of a new point are metres. Those of a control point are its shifts along the axes
    of its error ellipse, in standard deviations; their prior weight is therefore 1. The sets'
    orientations follow, then the groups' parameters, and last the errors that rows share.

    Attributes
    ----------
    column : (points,)
        The first of a point's unknowns; -1 if it has none.
    set_column : (sets,)
    parameter_column : (parameters, groups)
        -1 where a group goes without.
    axes : (2, points), complex
        The shift of a point, in metres, for one unit of each of its unknowns.
    owner : (unknowns,)
        The point of each unknown, or -1.
    prior, control, unknown_group, datum
        As in a `LinearModel`.
    """

    def __init__(self, network: Network, loose: Mask | None, progress: Progress) -> None:
        self.network, self.progress = network, progress
        loose = np.zeros(network.size, bool) if loose is None else loose
        self.axes, fixed = _axes(network, loose), network.fixed
        # A new position and its height are one node, so that the solver has their covariance.
        self._host = host = np.where(
            fixed | fixed[network.twin], np.arange(network.size), network.twin
        )
        points = np.flatnonzero(loose | ~fixed)
        self.points = points = points[np.argsort(host[points], kind="stable")]
        width, starts = 2 - network.vertical[points], run_starts(host[points])
        self.column, count = np.full(network.size, -1), int(width.sum())
        self.column[points] = offsets(width)

        # The other unknowns are nodes by themselves, placed at a station that uses them.
        singles, parameters, leaves = _single_unknowns(network)
        self.set_column = count + np.arange(network.set_count)
        self.parameter_column = np.where(parameters >= 0, count + parameters, -1)
        station = np.zeros(max(singles.max(initial=-1) + 1, network.set_count) + 1, int)
        station[singles], others = network.station, len(station) - 1
        self.owner = np.append(np.repeat(points, width), np.full(others, -1))
        node = np.append(np.repeat(np.cumsum(starts) - 1, width), starts.sum() + np.arange(others))
        sites = np.append(points[starts], station[:-1])
        self.unknown_group = network.group[sites][node]
        self.control = pick(fixed, self.owner, False)
        self._shared = np.arange(len(node)) >= len(node) - leaves
        self.prior = (self.control | self._shared) * 1.0

        columns = self._pack(np.where(singles >= 0, count + singles, -1))
        rows = pick(node, columns, -1)
        sketched = _sites(network, sites, rows, progress)
        tree = dissect(np.bincount(node), sketched, network.group[sites], rows, progress, leaves)
        self.layout = Layout(tree, node, columns, progress)
        self.datum: Datum | None = None
        if network.free:
            self.constrain(network.position)

    def _pack(self, singles: Indices) -> Indices:
        """The columns (slots, rows) of each row, moved up so that few slots stay empty."""
        network, parts = self.network, []
        self._parts: list[tuple[int, int]] = []
        second = np.where((self.column >= 0) & ~network.vertical, self.column + 1, -1)
        for end, points in enumerate(network.ends):
            for axis, column in enumerate((self.column, second)):
                if (own := pick(column, points, -1)).max(initial=-1) >= 0:
                    self._parts.append((end, axis))
                    parts.append(own)
        self._singles = np.flatnonzero(singles.max(axis=1, initial=-1) >= 0)
        columns = np.vstack((*parts, singles[self._singles]))
        place = np.cumsum(columns >= 0, axis=0)
        self._width = max(int(place.max(initial=0)), 1)
        # What is absent goes to a spare slot, which is then dropped.
        slot = np.where(columns >= 0, place - 1, self._width)
        self._cell = pair_keys(slot, np.arange(len(network.row)), len(network.row))
        return self._packed(columns, -1)

    def _packed(self, values: Floats | Indices, absent: int) -> np.ndarray:
        packed = np.full((self._width + 1, values.shape[1]), absent, values.dtype)
        packed.ravel()[self._cell] = values
        return packed[:-1]

    def constrain(self, position: Positions) -> None:
        """Set the datum of a free net for these positions."""
        network, motions = self.network, Motions(self.network, position)
        point = self.owner[self.owner >= 0]
        axis = self.axes[np.arange(len(point)) - self.column[point], point]
        columns = np.zeros((len(self.owner), motions.shifts.shape[1]))
        columns[: len(point)] = dot(motions.shifts[point], (axis * ~network.fixed[point])[:, None])
        columns[self.set_column] = motions.turn[self.unknown_group[self.set_column]]
        merit = pick(constraint_merit(network), self.owner, 0)
        picked = pick(network.datum, self.owner, False)
        self.datum = Datum(columns, picked, self.unknown_group, merit, motions.defect)
        self.motions = motions

    def model(self, equations: Equations, position: Positions) -> LinearModel:
        """The `equations` at these positions, referred to the control as it is listed."""
        network, misclosure = self.network, equations.misclosure
        moved = np.where(network.fixed, position - network.listed, 0)
        if moved.any():
            misclosure = misclosure + dot(equations.gradient, moved[network.ends]).sum(axis=0)
        singles = np.vstack((np.full(len(network.row), -1.0), network.terms, equations.shared))
        return LinearModel(
            self.layout,
            self.coefficients(equations.gradient, singles) / equations.own_sd,
            misclosure / equations.own_sd,
            network.row_group,
            self.prior,
            self.unknown_group,
            self.control,
            self._shared,
            self.datum,
        )

    def coefficients(self, gradient: Positions, singles: Floats | None = None) -> Floats:
        """Those (slots, rows) of functions with this `gradient` by the rows' ends."""
        values, ends = np.zeros(self._cell.shape), self.network.ends
        for part, (end, axis) in enumerate(self._parts):
            values[part] = dot(gradient[end], self.axes[axis][ends[end]])
        if singles is not None:
            values[len(self._parts) :] = singles[self._singles]
        return self._packed(values, 0)

    def at_ends(self, entries: Floats, end: Indices | int, row: Indices) -> Floats:
        """Of entries (slots, rows), those at both unknowns of some rows' ends: (2, n)."""
        result, padded = np.zeros((2, len(row))), np.append(entries, np.zeros(entries.shape[1]))
        for part, (own, axis) in enumerate(self._parts):
            result[axis] += padded[self._cell[part, row]] * (end == own)
        return result

    def held_variance(self, equations: Equations) -> Floats:
        """What the errors of the control without unknowns add to each observation's variance."""
        held = self.network.uncertain & (self.column < 0)
        end, row = np.nonzero(pick(held, self.network.ends, False))
        slope = equations.gradient[end, row]
        covariance = self.network.covariance[self.network.ends[end, row]]
        products = np.stack((slope.real**2, slope.imag**2, 2 * slope.real * slope.imag), axis=1)
        return np.maximum(
            sums(row, np.einsum("ni,ni->n", products, covariance), len(equations.sd)), 0
        )

    def shifts(self, unknowns: Floats) -> Positions:
        """What the unknowns, or several columns of them, mean for each point: a complex offset."""
        shift = np.zeros((self.network.size, *unknowns.shape[1:]), complex)
        (first, second), (one, two) = self._columns(self.points), self.axes[:, self.points]
        shift[self.points] = (one * unknowns[first].T + two * unknowns[second].T).T
        return shift

    def blocks(self, cofactors: Cofactors, points: Indices) -> Floats:
        """The covariances (n, 5) of some points that have unknowns: east², north², east·north,
        east·height and north·height in m². A height's own variance comes first."""
        result, (first, second) = np.zeros((len(points), 5)), self._columns(points)
        pairs = (first, first), (second, second), (first, second)
        a, b, both = (cofactors.at(*pair) for pair in pairs)
        one, two = self.axes[:, points]
        for place, (i, j) in enumerate(
            ((np.real, np.real), (np.imag, np.imag), (np.real, np.imag))
        ):
            mixed = i(one) * j(two) + i(two) * j(one)
            result[:, place] = a * i(one) * j(one) + b * i(two) * j(two) + both * mixed
        raised = marked(self._host[self._host != np.arange(len(self._host))], len(self._host))
        if len(own := np.flatnonzero(raised[points])):
            for axis in (0, 1):
                result[own, 3 + axis] = cofactors.at(first[own] + axis, first[own] + 2)
        return result

    def _columns(self, points: Indices) -> tuple[Indices, Indices]:
        """A height repeats its one unknown, whose second axis is 0."""
        return self.column[points], self.column[points] + ~self.network.vertical[points]

    def inflation(self, fit: Fit) -> Floats:
        """Each new point's variance over what its own sights would give it; 0 for control."""
        own = np.flatnonzero((self.owner >= 0) & ~self.control)
        return sums(self.owner[own], fit.inflation[own], self.network.size)


def _axes(network: Network, loose: Mask) -> Positions:
    axes = np.zeros((2, network.size), complex)
    axes[:, ~network.fixed] = [[1], [1j]]
    axes[:, loose] = np.array([[RIGID], [RIGID * 1j]])
    uncertain = loose & network.uncertain
    major, minor, bearing = principal_axes(network.covariance[uncertain])
    axes[:, uncertain] = np.maximum([major, minor], RIGID) * heading(bearing) * [[1], [1j]]
    axes[:, network.vertical] = np.abs(axes[0, network.vertical]) * np.array([[1], [0]])
    return axes


def _single_unknowns(network: Network) -> tuple[Indices, Indices, int]:
    """Each row's orientation, parameters and shared errors (unknowns, rows), numbered in that
    order; each group's parameters (parameters, groups); and the number of shared errors."""
    acts, count, errors = network.terms != 0, network.group_count, network.shared_errors
    present = np.array([network.has(rows) for rows in acts], bool)
    number = np.where(present.ravel(), network.set_count + np.cumsum(present) - 1, -1)
    number = number.reshape(len(acts), count)
    shared = np.where(errors >= 0, network.set_count + present.sum() + errors, -1)
    singles = np.vstack((network.set, np.where(acts, number[:, network.row_group], -1), shared))
    return singles, number, int(errors.max(initial=-1)) + 1


def _sites(network: Network, points: Indices, rows: Indices, progress: Progress) -> Positions:
    """Where the nodes lie, which are at these `points`; or else a sketch of how `rows` tie them."""
    if not network.vertical.any():
        return network.position[points]
    placed = (network.position + network.origin)[network.twin]
    sites = np.where(network.vertical[network.twin], network.site, placed)[points]
    if not np.isnan(sites).any():
        return sites
    edges = np.stack((np.broadcast_to(rows.max(axis=0), rows.shape), rows))[:, rows >= 0]
    edges = edges[:, edges[0] != edges[1]]
    return sketch(edges, components(len(points), *edges), progress)
