"""The name that a surveyor would give to the way each point was fixed."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, marked
from ..equations.network import Network
from ..model.kinds import from_north, has_backsight, in_set, is_length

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
    """For each point, the index in `METHODS` that these rows give it.

    Inner directions are read at the point, as in a resection; outer ones are read towards it, as in
    an intersection.
    """
    size = network.size
    station, target, backsight = network.ends[:, rows]
    kind, legs = network.kind[rows], backsight >= 0
    station, target = np.append(station, station[legs]), np.append(target, backsight[legs])
    kind = np.append(kind, kind[legs])

    neighbour = np.full(size, -1)
    neighbour[station], neighbour[target] = target, station
    several = marked(station[neighbour[station] != target], size)
    several |= marked(target[neighbour[target] != station], size)
    # A shot to a point that nothing else sees does not change how its station was fixed.
    side_shot = np.where(network.fixed | several, False, neighbour >= 0)
    for_station, for_target = (
        side_shot[station] | ~side_shot[target],
        side_shot[target] | ~side_shot[station],
    )

    def at_either_end(mask: Array) -> Array:
        return marked(station[mask & for_station], size) | marked(target[mask & for_target], size)

    relative = in_set(kind) | has_backsight(kind)
    inner = marked(station[relative & for_station], size)
    outer = marked(target[relative & for_target], size) | at_either_end(from_north(kind))
    measured = at_either_end(is_length(kind))
    tied = at_either_end(~network.fixed[station] & ~network.fixed[target])
    return np.select(
        [side_shot & outer & measured, tied & ~side_shot, inner & outer, inner & measured, inner],
        [POLAR, NETWORK, COMBINED, FREE_STATION, RESECTION],
        np.where(measured, np.where(outer, POLAR, ARC_SECTION), INTERSECTION),
    )
