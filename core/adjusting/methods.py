"""The name that a surveyor would give to the way each point was fixed."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, marked
from ..engine.network import Network
from ..model.kinds import Kind

METHODS = (
    "intersection",
    "resection",
    "combined",
    "free station",
    "arc section",
    "polar",
    "network",
)
INTERSECTION, RESECTION, COMBINED, FREE_STATION, ARC_SECTION, POLAR, NETWORK = range(len(METHODS))


def classify(network: Network, rows: Array) -> Array:
    """For each point, the index in `METHODS` that these rows give it."""
    size = network.size
    station, target, backsight = network.ends[:, rows]
    kind, legs = network.kind[rows], backsight >= 0
    station, target = np.append(station, station[legs]), np.append(target, backsight[legs])
    kind = np.append(kind, kind[legs])

    one = np.full(size, -1)
    one[station], one[target] = target, station
    several = marked(station[one[station] != target], size)
    several |= marked(target[one[target] != station], size)
    # A shot to a point that nothing else sees does not change how its station was fixed.
    leaf = np.where(network.fixed | several, False, one >= 0)
    for_station, for_target = leaf[station] | ~leaf[target], leaf[target] | ~leaf[station]

    def at_either_end(mask: Array) -> Array:
        return marked(station[mask & for_station], size) | marked(target[mask & for_target], size)

    turned = (kind == Kind.DIRECTION) | (kind == Kind.ANGLE)
    inner = marked(station[turned & for_station], size)
    outer = marked(target[turned & for_target], size) | at_either_end(kind == Kind.AZIMUTH)
    measured = at_either_end(kind == Kind.DISTANCE)
    tied = at_either_end(~network.fixed[station] & ~network.fixed[target])
    return np.select(
        [leaf & outer & measured, tied & ~leaf, inner & outer, inner & measured, inner],
        [POLAR, NETWORK, COMBINED, FREE_STATION, RESECTION],
        np.where(measured, np.where(outer, POLAR, ARC_SECTION), INTERSECTION),
    )
