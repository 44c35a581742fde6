"""How failed points hang together, and what their observations would fix wherever they lay."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    distinct,
    marked,
    pair_keys,
    pick,
    run_starts,
)
from ...base.plane import dot
from ...base.progress import Progress
from ...equations.equations import linearise
from ...equations.network import Network
from ...equations.system import System
from ...estimation.fit import Fit
from ...model.instrument import Centring
from ...model.kinds import Kind, from_north, is_length

# What is left of a unit shift that the observations do not see; rounding leaves far less.
UNSEEN = 1e-4


class FailedNets:
    """The nets that failed points form, by their sights and by sets without orientation.

    `network` has the survey's points, with those that did not fail as control, and the rows that
    bear on failed ones. `net` (points,) numbers the nets, and is -1 elsewhere. For each point,
    `sighted` lists the points that share a sight with it, `placed` those of them that have a
    position, and `unoriented` the placed stations that read it without an orientation.
    """

    def __init__(self, whole: Network, failed: Mask, position: Positions) -> None:
        size, own = whole.size, whole.touching(failed)
        in_sets = pick(marked(whole.set[own], whole.set_count), whole.set, False)
        network = whole.only(np.flatnonzero(own | in_sets)).independent()
        self.network = network = replace(network, position=position, fixed=~failed, free=None)
        self.failed = failed
        rows = np.flatnonzero(network.touching(failed))
        self.pairs = near, far = network.neighbours(rows)
        self.sighted = Buckets(near, size, far)
        self.placed = Buckets(np.where(failed[far], -1, near), size, far)

        at_placed = ~failed[network.station] & failed[network.target]
        oriented = marked(network.set[~network.touching(failed)], network.set_count)
        self._loose_sets = at_placed & ~pick(oriented, network.set, True)
        self._loose_angles = at_placed & pick(failed, network.backsight, False)
        loose = np.flatnonzero(self._loose_sets | self._loose_angles)
        target, station = network.neighbours(loose)
        self.unoriented = Buckets(np.where(failed[target], target, -1), size, station)

        # A set that is oriented already passes nothing from one of its targets to another.
        apart = replace(network, set=np.where(pick(oriented, network.set, True), -1, network.set))
        self._label, self._rows = apart.connect(rows, failed), rows
        net = np.full(size + 1, -1)
        net[network.ends[:, rows]] = self._label
        self.net = np.where(failed, net[:-1], -1)
        self._links = self._linked()

    def known(self) -> Buckets:
        """The placed points to which each net is tied."""
        ends, size = self.network.ends[:, self._rows], self.network.size
        keys = distinct(pair_keys(self._label, ends, size)[pick(~self.failed, ends, False)])
        return Buckets(keys // size, len(self._rows), keys % size)

    def can_turn(self) -> Mask:
        """Whether each point's net lacks both an azimuth and an oriented set."""
        network, rows = self.network, self._rows
        read = ~is_length(network.kind[rows]) & ~self.failed[network.station[rows]]
        held = (
            from_north(network.kind[rows]) | read & ~(self._loose_sets | self._loose_angles)[rows]
        )
        return ~pick(marked(self._label[held], len(rows)), self.net, False)

    def observation_count(self) -> Indices:
        """For each point, the lines to it that are measured plus the lines that are read."""
        measured = is_length(self.network.kind[self._rows])
        near = [self.network.neighbours(self._rows[kind])[0] for kind in (measured, ~measured)]
        return np.bincount(np.concatenate(near), minlength=self.network.size)

    def in_mesh(self) -> Mask:
        """Whether each point has a distance to a failed point that has three or more."""
        rows = self._rows[is_length(self.network.kind[self._rows])]
        near, far = self.network.neighbours(rows)
        held = self.failed & (np.bincount(near, minlength=len(self.net)) > 2)
        return np.bincount(near[held[far]], minlength=len(self.net)) > 0

    def nearest(self, sources: Mask, through: Mask) -> Indices:
        """For each point, the nearest source by steps over points of `through`, or -1."""
        return self._spread(sources, through)[0]

    def determined(self, unknown: Mask, oriented: bool, progress: Progress) -> Mask:
        """Which points of the mask `unknown` would be fixed in a figure of general shape.

        The other points count as known, and if `oriented`, so does every placed station's zero.
        The points are put at random and shifted at random. An adjustment of the changes in the
        observations recovers the shifts of exactly those points that the observations fix.
        """
        network = replace(
            self.network, fixed=~unknown, terms=self.network.terms[:0], centring=Centring()
        )
        if oriented:
            loose = self._loose_sets | self._loose_angles
            network = _with_azimuths(network, np.flatnonzero(loose))
        own = network.touching(unknown)
        rows = np.flatnonzero(
            own | pick(marked(network.set[own], network.set_count), network.set, False)
        )
        if not len(rows):
            return np.zeros_like(unknown)
        network = replace(network, position=self._sketch(), sd=np.ones(len(network.row)))
        network, source = network.split(rows, network.connect(rows, unknown))
        position, shift = np.random.default_rng(0).normal(size=(2, network.size, 2)) @ [1, 1j]
        shift[network.fixed] = 0
        system = System(network, None, progress)
        equations = linearise(network, position)
        change = dot(equations.gradient, shift[network.ends]).sum(axis=0) / equations.sd
        unknowns = Fit(system.model(equations, network.listed), progress).factor.fit(change)
        seen = np.abs(system.shifts(unknowns) - shift) < UNSEEN
        return unknown & marked(source[seen], len(unknown))

    def _sketch(self) -> Positions:
        """Stand-ins for positions, from which the solver can tell near points from far ones."""
        points = np.flatnonzero(self.net >= 0)
        ends = np.full((2, len(self._rows)), -1)
        ends[0, self.net[points]] = points
        steps = self._spread(marked(ends[0], len(self.net)), self.failed)[1]
        middle = points[np.argsort(-np.abs(steps[points] - steps.max() / 2), kind="stable")]
        ends[1, self.net[middle]] = middle
        return steps + 1j * self._spread(marked(ends[1], len(self.net)), self.failed)[1]

    def _linked(self) -> Buckets:
        """The failed points next to each: along a sight, or in a set without orientation."""
        network, (near, far) = self.network, self.pairs
        rows = np.flatnonzero(self._loose_sets)
        rows = rows[np.argsort(network.set[rows], kind="stable")]
        starts = run_starts(network.set[rows])
        first = network.target[rows[starts][np.cumsum(starts) - 1]]
        one = np.concatenate((first, network.backsight[self._loose_angles]))
        other = np.concatenate((network.target[rows], network.target[self._loose_angles]))
        return Buckets(
            np.concatenate((near, one, other)), network.size, np.concatenate((far, other, one))
        )

    def _spread(self, sources: Mask, through: Mask) -> tuple[Indices, Floats]:
        """A breadth-first search: each point's nearest source or -1, and the steps to it."""
        front = np.flatnonzero(sources)
        source, steps = np.full(len(sources), -1), np.zeros(len(sources))
        source[front] = front
        while len(front):
            reached, owner = self._links.of(front)
            new = through[reached] & (source[reached] < 0)
            reached, before = reached[new], front[owner[new]]
            source[reached], steps[reached] = source[before], steps[before] + 1
            front = distinct(reached)
        return source, steps


def _with_azimuths(network: Network, rows: Indices) -> Network:
    """The network with a further azimuth along each of some rows."""
    count = len(network.row)
    network = network.only(np.concatenate((np.arange(count), rows)))
    network.kind[count:], network.set[count:], network.backsight[count:] = Kind.AZIMUTH, -1, -1
    return network
