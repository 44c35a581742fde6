"""Start positions for free nets: on their control where that serves, else on their own base."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Mask, Positions, best, largest, marked, sums
from ..base.plane import NOWHERE, heading
from ..equations.equations import linearise
from ..equations.iteration import gross_error
from ..equations.motions import freedoms
from ..equations.network import Network
from ..model.kinds import Component, from_north, is_angular, is_length, is_sight
from .frames import UNSCALED_BASE
from .space import Locate


def locate_free(network: Network, locate: Locate) -> tuple[Positions, Positions]:
    """As `locate`, given that for a network that is not free. Positions that it has are kept."""
    group, count, plane = network.group, network.group_count, ~network.vertical
    # One height, or two positions, set a frame in which the listed ones have no place.
    given = sums(2 * group + plane, ~np.isnan(network.position) & ~network.fixed, 2 * count)
    begun = given[2 * group + plane] > plane
    position, rivals = locate(_held(network, np.where(begun, network.position, network.listed)))
    placed = ~np.isnan(position)
    part = network.only(~network.touching(~placed))
    equations = linearise(part, position)
    spoilt = part.has(np.abs(equations.misclosure) > gross_error(equations))
    again = spoilt | marked(group[~placed & plane], count)
    again &= ~marked(group[(begun | network.fixed) & plane], count)
    again &= ~network.has(network.kind == Component.SLOPE)
    # Distances alone have no handedness of their own, so it must be the control's.
    handed = is_angular(network.kind) | (network.kind == Component.EAST)
    again &= network.has(handed) | bool(network.free and network.free.local)
    if again.any():
        part, source = network.select(again)
        found, others = locate(_held(part, np.where(part.vertical, position[source], _base(part))))
        reached = sums(part.group, ~np.isnan(found), part.group_count)
        before = sums(part.group, placed[source], part.group_count)
        better = ((reached > before) | (spoilt[again] & (reached > before / 2)))[part.group]
        position[source[better]], rivals[:, source[better]] = found[better], others[:, better]
    return np.where(_loose(network), NOWHERE, position), rivals


def _loose(network: Network) -> Mask:
    """The listed positions that a single line of position reaches, such as a distant backsight.

    They help the start, but would leave the adjustment singular.
    """
    rows, measured = network.sights, is_length(network.kind[network.sights])
    near = np.append(network.neighbours(rows[measured])[0], network.neighbours(rows[~measured])[0])
    others = marked(network.ends[:, ~is_sight(network.kind)], network.size)
    # Two points joined by one line are a net of their own, which the datum holds.
    several = np.bincount(network.group, ~network.vertical)[network.group] > 2
    return (np.bincount(near, minlength=network.size) == 1) & ~network.fixed & ~others & several


def _held(network: Network, position: Positions) -> Network:
    fixed = ~np.isnan(position)
    return replace(network, free=None, fixed=fixed, position=position, listed=position)


def _base(network: Network) -> Positions:
    """One line of each group, heading north unless there are azimuths; NaN for all else."""
    count, (turns, scales) = network.group_count, freedoms(network)
    merit = np.minimum(*network.degree[network.ends[:2]]) * 1.0 * ~network.vertical[network.station]
    if network.free and network.free.local:
        # A better line may lie in a part that is only hinged to the station that holds the frame.
        at_origin = ~np.isnan(network.listed[network.ends[:2]]).all(axis=0)
        merit += merit.max() * at_origin * (merit > 0)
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
