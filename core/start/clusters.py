"""The clusters of unplaced points that can only be solved together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Indices, Mask, best, distinct, marked, pair_keys, pick, sums
from ..equations.network import Network
from ..model.kinds import Kind, from_north, is_length
from .placement import Placement

LONGEST_SPUR = 30
SAMPLE_POINTS = 10


def find_clusters(placement: Placement, unplaced: Mask) -> tuple[Network, Indices]:
    """A network with a group for each cluster, and its points' indices in the placement.

    `unplaced` is a mask (points,). Placed points are the clusters' control, and oriented directions
    from them become azimuths. A cluster without a datum (two known points, or one and an azimuth)
    is left out.
    """
    network, placed = placement.network, placement.placed
    rows = _without_spurs(network, unplaced)
    orientation = pick(placement.orientation, network.set, np.nan)
    oriented = placed[network.station] & ~np.isnan(orientation)
    network = replace(
        network,
        point=np.arange(network.size),
        position=placement.position,
        listed=placement.position,
        fixed=placed,
        covariance=np.outer(np.where(placed, placement.point_sd**2, 0), [1, 1, 0]),
        kind=np.where(oriented, Kind.AZIMUTH, network.kind),
        value=np.where(oriented, network.value + orientation, network.value),
        sd=np.hypot(network.sd, oriented * pick(placement.orientation_sd, network.set, 0)),
        set=np.where(oriented, -1, network.set),
    )
    clusters, _ = network.split(rows, network.connect(rows, unplaced))
    count = clusters.group_count
    known = sums(clusters.group, clusters.fixed, count)
    has_azimuth = marked(clusters.row_group[from_north(clusters.kind)], count)
    solvable = (sums(clusters.group, ~clusters.fixed, count) >= 2) & (known >= 2 - has_azimuth)
    clusters, _ = clusters.select(solvable)
    return clusters, clusters.point


def _without_spurs(network: Network, unplaced: Mask) -> Indices:
    """The rows at unplaced points, less those of side shots and open traverses."""
    rows = np.flatnonzero(network.touching(unplaced))
    # A point with a single neighbour helps nobody, and follows once that neighbour is placed.
    loose = unplaced & ~_tie_points(network, rows, unplaced)
    for _ in range(LONGEST_SPUR):
        leaves = loose & (np.bincount(network.neighbours(rows)[0], minlength=network.size) == 1)
        if not leaves.any():
            break
        rows = rows[~network.touching(leaves)[rows]]
    return rows


def _tie_points(network: Network, rows: Indices, unplaced: Mask) -> Mask:
    """For each set at an unplaced station, one point at a known distance that another set reads."""
    measured = marked(network.target[rows[is_length(network.kind[rows])]], network.size)
    rows = rows[(network.set[rows] >= 0) & unplaced[network.station[rows]]]
    keys = distinct(pair_keys(network.target[rows], network.set[rows], network.set_count))
    shared = np.bincount(keys // max(network.set_count, 1), minlength=network.size) > 1
    rows = rows[(shared & measured & unplaced)[network.target[rows]]]
    tie = np.full(network.set_count, -1)
    tie[network.set[rows]] = network.target[rows]
    return marked(tie, network.size)


def sample(clusters: Network, whole: Mask) -> tuple[Network, Indices]:
    """The clusters of the mask `whole`, and of each other one a few closely tied points.

    Returns them as a network, and the index of each of its points in `clusters`.
    """
    taken = clusters.fixed | whole[clusters.group]
    ends, count = clusters.ends, clusters.group_count
    for _ in range(SAMPLE_POINTS * (not whole.all())):
        missing = ~pick(taken, ends, True)
        inside = ~missing.any(axis=0)
        # A direction adds something only to a set that is in the sample already.
        begun = pick(marked(clusters.set[inside], clusters.set_count), clusters.set, True)
        joined = clusters.touching(taken & ~clusters.fixed)
        end, row = np.nonzero(missing & (missing.sum(axis=0) == 1))
        merit = sums(ends[end, row], (0.1 + begun + joined)[row], clusters.size)
        taken |= marked(best(clusters.group, np.where(taken, np.nan, merit), count), clusters.size)
    rows = np.flatnonzero(~clusters.touching(~taken))
    return clusters.split(rows, clusters.row_group[rows])
