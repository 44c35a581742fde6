"""The knots of unplaced points that can only be solved together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, best, distinct, marked, pick, sums
from ..engine.network import Network
from ..model.kinds import Kind
from .growth import Growth

MOST_PEELS = 30
SAMPLE_POINTS = 10


def clusters(growth: Growth, unplaced: Array) -> tuple[Network, Array]:
    """A network with a group for each knot among `unplaced`, and the source of its points.

    Placed points are its control, and directions from them that are oriented become azimuths.
    """
    network, placed = growth.network, growth.placed
    rows = np.flatnonzero(network.touching(unplaced))
    # A point with a single neighbour helps nobody, and follows once that neighbour is placed.
    loose = unplaced & ~_ties(network, rows, unplaced)
    for _ in range(MOST_PEELS):
        leaves = loose & (np.bincount(network.neighbours(rows)[0], minlength=network.size) == 1)
        if not leaves.any():
            break
        rows = rows[~network.touching(leaves)[rows]]

    orientation = pick(growth.orientation, network.set, np.nan)
    oriented = placed[network.station] & ~np.isnan(orientation)
    network = replace(
        network,
        point=np.arange(network.size),
        position=growth.position,
        listed=growth.position,
        fixed=placed,
        covariance=np.outer(np.where(placed, growth.spread**2, 0), [1, 1, 0]),
        kind=np.where(oriented, Kind.AZIMUTH, network.kind),
        value=np.where(oriented, network.value + orientation, network.value),
        sd=np.hypot(network.sd, oriented * pick(growth.orientation_sd, network.set, 0)),
        set=np.where(oriented, -1, network.set),
    )
    knots, _ = network.split(rows, network.connect(rows, unplaced))
    count = knots.group_count
    anchors = sums(knots.group, knots.fixed, count)
    has_azimuth = marked(knots.row_group[knots.kind == Kind.AZIMUTH], count)
    solvable = (sums(knots.group, ~knots.fixed, count) >= 2) & (anchors >= 2 - has_azimuth)
    knots, _ = knots.select(solvable)
    return knots, knots.point


def _ties(network: Network, rows: Array, unplaced: Array) -> Array:
    """For each set at an unplaced station, one point at a known distance that another set reads."""
    measured = marked(network.target[rows[network.kind[rows] == Kind.DISTANCE]], network.size)
    rows = rows[(network.set[rows] >= 0) & unplaced[network.station[rows]]]
    keys = distinct(network.target[rows] * network.set_count + network.set[rows])
    shared = np.bincount(keys // max(network.set_count, 1), minlength=network.size) > 1
    rows = rows[(shared & measured & unplaced)[network.target[rows]]]
    tie = np.full(network.set_count, -1)
    tie[network.set[rows]] = network.target[rows]
    return marked(tie, network.size)


def sample(knots: Network, whole: Array) -> tuple[Network, Array]:
    """The knots of the mask `whole`, and of each other one a few points that are closely tied."""
    taken = knots.fixed | whole[knots.group]
    ends, count = knots.ends, knots.group_count
    for _ in range(SAMPLE_POINTS * (not whole.all())):
        missing = ~pick(taken, ends, True)
        inside = ~missing.any(axis=0)
        # A direction adds something only to a set that is in the sample already.
        begun = pick(marked(knots.set[inside], knots.set_count), knots.set, True)
        joined = knots.touching(taken & ~knots.fixed)
        end, row = np.nonzero(missing & (missing.sum(axis=0) == 1))
        merit = sums(ends[end, row], (0.1 + begun + joined)[row], knots.size)
        taken |= marked(best(knots.group, np.where(taken, np.nan, merit), count), knots.size)
    rows = np.flatnonzero(~knots.touching(~taken))
    return knots.split(rows, knots.row_group[rows])
