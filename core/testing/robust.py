"""Positions that gross errors have not spoilt, at which the hypotheses can be tested.

The start by consensus is reweighted. In a traverse no consensus shows where an error lies, so
small groups are also tried without each sight, with each control point free, and with names
exchanged. The attempt that keeps the most redundancy without a gross misfit wins.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    best,
    marked,
    offsets,
    pair_keys,
    pick,
    ranges,
    ranks,
    sums,
    wrap,
)
from ..base.plane import NOWHERE
from ..base.progress import Progress
from ..equations.equations import linearise
from ..equations.groups import informative
from ..equations.iteration import converge
from ..equations.motions import Motions
from ..equations.network import Network
from ..equations.system import System
from ..model.kinds import is_angular
from ..start.locate import locate

# Misfits up to these shares of a sight are no gross errors: at a start, and after reweighting.
ROUGH, FINE = 5e-3, 1e-3
ITERATIONS = 5
TRIED_ROWS, ROWS_AT_ONCE, FINALISTS = 40_000, 100_000, 6
# With more targets than this, two exchanged ones are outvoted at the start.
FEW_TARGETS = 6


def robust_positions(network: Network, progress: Progress) -> Positions:
    """From the start `network.position`; NaN for points that nothing checks."""
    network = network.independent()
    kept = np.flatnonzero(~network.touching(_shots(network)))
    position = np.where(network.fixed, network.listed, NOWHERE)
    if not len(kept):
        return position
    core, source = network.split(kept, network.row_group[kept])
    found, cost, rejected = _reweight(core, progress)
    # One rejected row in a group that still has redundancy is confirmed by the rest.
    unsure = (rejected > 1.5) | (cost > -0.5) | marked(core.group[np.isnan(found)], len(cost))
    unsure &= triable(core)
    load = np.cumsum(np.minimum(3 * np.bincount(core.row_group) ** 2, TRIED_ROWS) * unsure)
    for chunk in np.unique(load[unsure] // ROWS_AT_ONCE):
        chosen = unsure & (load // ROWS_AT_ONCE == chunk)
        part, own = core.select(chosen)
        points, better = _attempts(part, cost[chosen], progress)
        found[own[marked(part.group[points], part.group_count)[part.group]]] = NOWHERE
        found[own[points]] = better
    position[source] = found
    return np.where(network.fixed & np.isnan(position), network.listed, position)


def misfits(network: Network, position: Positions, share: float) -> Floats:
    """Each row's misclosure over its tolerance: this `share` of its sight, or three sd.

    A set is oriented by its median, which a gross error does not move.
    """
    equations = linearise(network, position)
    misclosure, rows = equations.misclosure, np.flatnonzero(network.set >= 0)
    sets = network.set[rows]
    middle = ranks(sets, misclosure[rows]) == np.bincount(sets)[sets] // 2
    median = sums(sets[middle], misclosure[rows[middle]], network.set_count)
    misclosure[rows] -= median[sets]
    misclosure = np.where(is_angular(network.kind), wrap(misclosure), misclosure)
    inherited = network.covariance[network.station, 0] + network.covariance[network.target, 0]
    sd = np.sqrt(equations.sd**2 + inherited * equations.unit_variance)
    return misclosure / np.maximum(3 * sd, share * equations.whole_sight)


def placed_part(network: Network) -> tuple[Network, Indices, Indices]:
    """The rows between placed points, the source of its points, and its groups' redundancy."""
    rows = informative(network, np.flatnonzero(~network.touching(np.isnan(network.position))))
    part, source = network.split(rows, network.row_group[rows])
    count = part.group_count
    sets = best(part.set[part.set >= 0], np.zeros(np.count_nonzero(part.set >= 0)), part.set_count)
    unknowns = part.unknown_count(~part.fixed)
    unknowns += np.bincount(part.row_group[part.set >= 0][sets], minlength=count)
    if part.free and count:
        unknowns -= Motions(part, part.position).defect
    return part, source, np.bincount(part.row_group, minlength=count) - unknowns


def spare_points(network: Network, lost: Mask) -> Mask:
    """Those of the `lost` positions whose nets have more sights than unknowns."""
    rows, lost = informative(network, network.sights), lost & ~network.vertical
    rows = rows[network.touching(lost)[rows]]
    net = np.full(network.size + 1, -1)
    net[network.ends[:, rows]] = label = network.connect(rows, lost)
    net, count = np.where(lost, net[:-1], -1), label.max(initial=-1) + 1
    sets, first = np.unique(np.where(lost[network.station[rows]], network.set[rows], -1), True)
    unknowns = np.bincount(label[first[sets >= 0]], minlength=count)
    unknowns += 2 * np.bincount(net[net >= 0], minlength=count)
    return pick(np.bincount(label, minlength=count) > unknowns, net, False)


def triable(network: Network) -> Mask:
    """Whether each group is small enough to be tried without each of its sights."""
    rows = np.bincount(network.row_group, ~network.touching(_shots(network)), network.group_count)
    return rows**2 < TRIED_ROWS * FINALISTS


def _shots(network: Network) -> Mask:
    """Whether each point is a new one that is only sighted, and no more than it needs."""
    enough = network.degree <= 2 - network.vertical
    return ~network.fixed & enough & ~marked(network.station, network.size)


def _reweight(
    network: Network, progress: Progress, iterations: int = ITERATIONS
) -> tuple[Positions, Floats, Floats]:
    """The positions after reweighting by Cauchy's function, and for each group its cost and its
    rejected rows. The cost is those rows less the redundancy; placed points break a tie."""
    part, source, redundancy = placed_part(network)
    position, reached = network.position.copy(), part.position
    cost, rejected = np.full((2, network.group_count), np.inf)
    if not part.group_count:
        return position, cost, rejected
    if iterations:
        system = System(part, None, progress)
        reached = converge(
            system,
            progress,
            iterations,
            True,
            lambda own, at: 1 / (1 + misfits(own, at, FINE) ** 2),
        ).position
    position[source] = reached
    group, count = network.group[source][offsets(np.bincount(part.group))], part.group_count
    squares = misfits(part, reached, FINE if iterations else ROUGH) ** 2
    rejected[group] = sums(part.row_group, np.fmin(squares, 1), count)
    cost[group] = rejected[group] - redundancy - sums(part.group, ~part.fixed, count) / 1000
    return position, cost, rejected


def _attempts(network: Network, cost: Floats, progress: Progress) -> tuple[Indices, Positions]:
    """The points of the groups in which some attempt beats `cost`, and their positions there."""
    copies, source, bold = _variants(network)
    if not copies.group_count:
        return source, copies.position
    copies = replace(copies, position=locate(copies, progress, thorough=False).position)
    group = network.group[source][offsets(np.bincount(copies.group))]
    # In a tie, a sight that is left out spoils fewer equations than a moved or renamed point.
    handicap = bold / 4
    final = ranks(group, -_reweight(copies, progress, 0)[1] - handicap) < FINALISTS
    copies, kept = copies.select(final)
    position, reached, _ = _reweight(copies, progress)
    reached, group = reached + handicap[final], group[final]
    winner = best(group, np.where(reached < cost[group], -reached, np.nan), network.group_count)
    won = marked(winner, len(group))[copies.group] & ~np.isnan(position)
    return source[kept[won]], position[won]


def _variants(network: Network) -> tuple[Network, Indices, Mask]:
    """A copy of its group for each attempt, the source of its points, and which of them
    free a point or exchange names."""
    size, count = network.size, len(network.row)
    legs = pair_keys(network.station, network.backsight, size)[network.backsight >= 0]
    keys = np.append(pair_keys(network.station, network.target, size), legs)
    sights, sight = np.unique(keys, return_inverse=True)
    sight = sight[:count]
    station, target = np.divmod(sights, size)
    lines = np.bincount(network.neighbours(np.arange(count))[0], minlength=size)
    control = np.flatnonzero(network.fixed & (lines > 1))
    double = np.bincount(sight, None, len(sights)) > 1
    # A height is no name that could be exchanged by itself.
    few = np.bincount(station, minlength=size)[station] <= FEW_TARGETS
    few = np.flatnonzero(few & ~network.vertical[station])
    place = ranks(station[few])
    first, second = (few[side] for side in ranges(np.arange(len(few)) - place, place))
    # The columns: a point of the group, a sight and a row to go, a free point, two sights to swap.
    kinds = [
        {0: station, 1: np.arange(len(sights))},
        {0: control, 3: control},
        {0: station[first], 4: first, 5: second},
        {0: network.station[double[sight]], 2: np.flatnonzero(double[sight])},
    ]
    table = np.hstack([[own.get(k, np.full(len(own[0]), -1)) for k in range(6)] for own in kinds])
    group = network.group[table[0]]
    within = ranks(group) < TRIED_ROWS // np.bincount(network.row_group)[group]
    table, group = table[:, within], group[within]

    rows, label = Buckets(network.row_group, network.group_count).of(group)
    kept = (sight[rows] != table[1, label]) & (rows != table[2, label])
    rows, label = rows[kept], label[kept]
    one, two = table[4:, label]
    seen = np.select([sight[rows] == one, sight[rows] == two], [two, one], sight[rows])
    back, swapped = network.backsight[rows], (one >= 0) & (network.station[rows] == station[one])
    names = [target[one], target[two]]
    back = np.select([swapped & (back == name) for name in names], names[::-1], back)
    renamed = replace(network.only(rows), target=target[seen], backsight=back)
    copies, source = renamed.split(np.arange(len(rows)), label)
    table = table[:, np.unique(label)]
    free, bold = table[3], table[3:].max(axis=0) >= 0
    fixed = copies.fixed & (source != free[copies.group])
    position = np.where(fixed, copies.listed, NOWHERE)
    listed = np.where(copies.vertical & ~copies.fixed, copies.listed, position)
    return replace(copies, fixed=fixed, position=position, listed=listed), source, bold
