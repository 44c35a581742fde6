"""Start positions for free nets: on their control where that serves, else on their own base."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..base.arrays import Array, best, largest, marked, sums
from ..base.plane import NOWHERE, heading
from ..equations.equations import linearise
from ..equations.iteration import wrecking_error
from ..equations.network import Network
from ..model.kinds import from_north, is_angular, is_length
from .frames import UNSCALED_BASE

# Gives the positions (points,) and rivals (2, points) of a network that is not free.
Locate = Callable[[Network], tuple[Array, Array]]


def locate_free(network: Network, locate: Locate) -> tuple[Array, Array]:
    """As `locate`. Positions that the network has already are kept."""
    group, count = network.group, network.group_count
    begun = (sums(group, ~np.isnan(network.position), count) > 1)[group]
    position, rivals = locate(_held(network, np.where(begun, network.position, network.listed)))
    placed = ~np.isnan(position)
    equations = linearise(network.only(~network.touching(~placed)), position)
    rows = network.row_group[~network.touching(~placed)]
    wrecked = marked(rows[np.abs(equations.misclosure) > wrecking_error(equations)], count)
    again = (wrecked | marked(group[~placed], count)) & ~marked(group[begun], count)
    # Distances alone have no handedness of their own, so it must be the control's.
    again &= marked(network.row_group[is_angular(network.kind)], count) | bool(
        network.free and network.free.local
    )
    if again.any():
        part, source = network.select(again)
        found, others = locate(_held(part, _base(part)))
        reached = sums(part.group, ~np.isnan(found), part.group_count)
        before = sums(part.group, placed[source], part.group_count)
        better = ((reached > before) | (wrecked[again] & (reached > before / 2)))[part.group]
        position[source[better]], rivals[:, source[better]] = found[better], others[:, better]
    return position, rivals


def _held(network: Network, position: Array) -> Network:
    fixed = ~np.isnan(position)
    return replace(network, free=None, fixed=fixed, position=position, listed=position)


def _base(network: Network) -> Array:
    """One line of each group, heading north unless there are azimuths; NaN for all else."""
    count, (turns, scales) = network.group_count, network.freedoms
    degree = np.bincount(network.ends.ravel() + 1, minlength=network.size + 1)[1:]
    merit = np.minimum(degree[network.station], degree[network.target]) * 1.0
    # Approximate positions in a local frame refer to its first line.
    first = best(network.row_group, np.zeros(len(merit)), count)
    merit[first] += largest(network.row_group, merit, count) * ~np.isnan(network.hint).all()
    suitable = np.where(
        scales[network.row_group], from_north(network.kind), is_length(network.kind)
    )
    row = best(network.row_group, merit + suitable * 3 * merit.max(), count)
    position = np.full(network.size, NOWHERE)
    position[network.station[row]] = start = np.nan_to_num(network.listed[network.station[row]])
    offset = np.where(scales, UNSCALED_BASE, network.value[row])
    offset = offset * np.where(turns, 1j, heading(network.value[row]))
    position[network.target[row]] = np.where(turns | scales, start + offset, NOWHERE)
    return position
