"""The datum of free nets, and the S-transformation to it.

A free net is solved with minimal constraints, which keeps its matrix sparse. Let the columns G
shift, turn and scale it, and let E pick the datum points. With H = E G (GᵀE G)⁻¹, the solution
whose datum points move least is S x, with S = I − G Hᵀ, and its covariance is S Q Sᵀ.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Array, best, sums
from ..base.plane import square
from ..sparse.factor import Factor
from .network import Network
from .system import System


def datum_points(network: Network) -> Array:
    """The control; in a local frame, all points."""
    return ~np.isnan(network.listed) | bool(network.free and network.free.local)


def placeable(network: Network) -> Array:
    """Whether each group has the control that its defect asks for."""
    listed = ~np.isnan(network.listed)
    group, count = network.group[listed], network.group_count
    members = np.bincount(group, minlength=count)
    centre = sums(group, network.listed[listed], count) / np.maximum(members, 1)
    spread = sums(group, square(network.listed[listed] - centre[group]), count) > 1e-12
    needs_two = np.any(_freedoms(network), axis=0) & bool(network.free and not network.free.local)
    return (members > 0) & (spread | ~needs_two)


def place(network: Network, position: Array) -> tuple[Array, Array]:
    """The positions in the datum, and the factor (groups,) by which that scaled them."""
    listed, count = np.flatnonzero(~np.isnan(network.listed)), network.group_count
    group, members = network.group[listed], np.bincount(network.group[listed], minlength=count)
    centre = sums(group, network.listed[listed], count) / members
    local = position - (sums(group, position[listed], count) / members)[network.group]
    turns, scales = _freedoms(network)
    if network.free and network.free.local:
        own = np.where(np.isnan(network.listed[network.station]), np.nan, 1)
        first = local[network.target[best(network.row_group, own, count)]]
        factor, scales = 1j * first.conj(), np.zeros(count, bool)
    else:
        factor = sums(group, (network.listed[listed] - centre[group]) * local[listed].conj(), count)
        factor /= sums(group, square(local[listed]), count)
    scale = np.where(scales, np.where(turns, np.abs(factor), factor.real), 1)
    factor = np.where(turns, factor / np.abs(factor), 1) * scale
    placed, fits = centre[network.group] + factor[network.group] * local, placeable(network)
    return np.where(fits[network.group], placed, position), np.where(fits, scale, 1)


def _freedoms(network: Network) -> Array:
    """Whether the datum turns, and whether it scales each group: (2, groups)."""
    turns, scales = network.freedoms
    return np.array([turns, scales | bool(network.free and network.free.scaled)])


class Datum:
    """The S-transformation of a free `system` with its `factor` at these positions."""

    def __init__(self, system: System, factor: Factor, position: Array) -> None:
        self._system, self._factor, network = system, factor, system.network
        datum, group, count = datum_points(network), network.group, network.group_count
        members = np.maximum(sums(group, datum, count), 1)
        offset = position - (sums(group, position * datum, count) / members)[group]
        turns, scales = _freedoms(network)
        one = np.ones(network.size)
        modes = np.stack((one, 1j * one, -1j * offset * turns[group], offset * scales[group]), 1)
        self._modes = np.zeros((len(system.prior), 4))
        self._modes[system.column], self._modes[system.column + 1] = modes.real, modes.imag
        picked = (
            self._modes
            * np.append(datum.repeat(2), np.zeros(len(system.prior)))[: len(system.prior), None]
        )
        # About the centroid the columns are orthogonal, so GᵀE G is diagonal.
        norm = sums(system.unknown_group, picked**2, count)
        self._weights = picked / np.where(norm > 0, norm, np.inf)[system.unknown_group]
        directions = np.flatnonzero(network.set >= 0)
        columns = system.set_column[network.set[directions]]
        self._modes[columns, 2] = turns[network.row_group[directions]]

    @cached_property
    def _solved(self) -> tuple[Array, Array]:
        """U = Q H (unknowns, 4), and each group's Hᵀ Q H (groups, 4, 4)."""
        solved, system = self._factor.solve(self._weights), self._system
        products = (self._weights[:, :, None] * solved[:, None]).reshape(-1, 16)
        inner = sums(system.unknown_group, products, system.network.group_count)
        return solved, inner.reshape(-1, 4, 4)

    @property
    def scale_variance(self) -> Array:
        """Of the scale that the datum gives each group."""
        return self._solved[1][:, 3, 3]

    def transform(self, unknowns: Array, transposed: bool = False) -> Array:
        """S, or Sᵀ, times unknowns (unknowns,) or several columns of them."""
        group, count = self._system.unknown_group, self._system.network.group_count
        modes, weights = (
            (self._weights, self._modes) if transposed else (self._modes, self._weights)
        )
        for mode, weight in zip(modes.T, weights.T):
            unknowns = unknowns - (mode * sums(group, (weight * unknowns.T).T, count)[group].T).T
        return unknowns

    def gain(self, gain: Array, points: Array, rows: Array) -> Array:
        """The complex shifts `gain` of some points by some rows, taken to the datum."""
        moved, column = self._factor.predict(self._solved[0])[rows], self._system.column[points]
        return gain - np.sum((self._modes[column] + 1j * self._modes[column + 1]) * moved, axis=1)

    def variance(self, variance: Array, column: Array) -> Array:
        """The `variance` of single unknowns, taken to the datum."""
        modes, solved = self._modes[column, None], self._solved[0][column, None]
        return variance + self._change(modes, solved, column)[:, 0, 0]

    def covariance(self, blocks: Array, points: Array, others: Array = None) -> Array:
        """The `blocks` (n, 3) of some points, or of their offsets from `others`, in the datum."""
        column = self._system.column[points, None] + np.arange(2)
        modes, solved = self._modes[column], self._solved[0][column]
        if others is not None:
            other = self._system.column[others, None] + np.arange(2)
            modes, solved = modes - self._modes[other], solved - self._solved[0][other]
        return blocks + self._change(modes, solved, column[:, 0])[:, [0, 1, 0], [0, 1, 1]]

    def _change(self, modes: Array, solved: Array, column: Array) -> Array:
        """G W Gᵀ − G Uᵀ − U Gᵀ for stacked rows of G and U."""
        inner = self._solved[1][self._system.unknown_group[column]]
        mixed = modes @ solved.swapaxes(1, 2)
        return modes @ inner @ modes.swapaxes(1, 2) - mixed - mixed.swapaxes(1, 2)
