"""The name that a surveyor would give to the way each point was fixed."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Indices, Mask, distinct, largest, marked, pair_keys, smallest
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
    "Hansen",
    "GNSS",
)
INTERSECTION, RESECTION, COMBINED, FREE_STATION, ARC_SECTION, POLAR, NETWORK, HANSEN, GNSS = range(
    9
)


def classify(network: Network, rows: Indices) -> Indices:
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
    for_station = side_shot[station] | ~side_shot[target]
    for_target = side_shot[target] | ~side_shot[station]

    def at_either_end(mask: Mask) -> Mask:
        return marked(station[mask & for_station], size) | marked(target[mask & for_target], size)

    relative = in_set(kind) | has_backsight(kind)
    inner = marked(station[relative & for_station], size)
    outer = marked(target[relative & for_target], size) | at_either_end(from_north(kind))
    measured = at_either_end(is_length(kind))
    tied = at_either_end(~network.fixed[station] & ~network.fixed[target])
    own = for_station & for_target
    hansen = _is_hansen(station[own], target[own], network.fixed, ~at_either_end(~relative))
    method = np.select(
        [side_shot & outer & measured, tied & ~side_shot, inner & outer, inner & measured, inner],
        [POLAR, NETWORK, COMBINED, FREE_STATION, RESECTION],
        np.where(measured, np.where(outer, POLAR, ARC_SECTION), INTERSECTION),
    )
    return np.where(hansen, HANSEN, method)


def _is_hansen(station: Indices, target: Indices, fixed: Mask, by_angles: Mask) -> Mask:
    """Whether each point is one of two that sight just each other and the same two known ones."""
    size = len(fixed)
    station, target = np.divmod(distinct(pair_keys(station, target, size)), max(size, 1))
    known, partner = fixed[target], np.arange(size)
    partner[station[~known]] = target[~known]
    low, high = (end(station[known], target[known], size) for end in (smallest, largest))
    sights, sighted = (np.bincount(end, minlength=size) for end in (station, target))
    fits = by_angles & (sights == 3) & (sighted == 1) & (low < high)
    mutual = (partner != np.arange(size)) & (partner[partner] == np.arange(size))
    return fits & fits[partner] & mutual & (low == low[partner]) & (high == high[partner])
