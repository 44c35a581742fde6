"""The knots of unplaced points that can only be solved together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, marked, pick, sums
from ..engine.network import Network
from ..survey import Kind
from .growth import Growth

MOST_PEELS = 30


def clusters(growth: Growth) -> tuple[Network, Array]:
    """A network with a group for each knot, and the source of its points.

    Placed points are its control, and directions from them that are oriented become azimuths.
    """
    network, placed = growth.network, growth.placed
    unplaced = ~placed
    rows = np.flatnonzero(network.touching(unplaced))
    # A point with a single neighbour helps nobody, and follows once that neighbour is placed.
    for _ in range(MOST_PEELS):
        leaves = unplaced & (np.bincount(network.neighbours(rows)[0], minlength=network.size) == 1)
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
