"""The faults that sights and control can have, as hypotheses."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    among_best,
    best,
    components,
    distinct,
    largest,
    marked,
    offsets,
    pair_keys,
    ranges,
    ranks,
    run_starts,
    smallest,
    sums,
    wrap,
)
from ..equations.equations import computed_values
from ..model.findings import Cause
from ..model.kinds import Kind, is_angular, is_length, is_sight, is_vector
from .examination import Examination
from .hypotheses import Effects, Hypotheses, gathered

Faults = tuple[Hypotheses, Effects]

# A shift or a scale is linear up to this share of its sights. A constant stays within metres.
SHIFT_REACH, CONSTANT_REACH = 0.25, 1.0
# In a larger set, only the most telling turns and the worst fitting targets are tried.
MOST_TURNS, MOST_EXCHANGED = 12, 6


def single_values(examination: Examination, rows: Mask | bool = True) -> Faults:
    """One wrong value, in its own unit, for each checked row of a mask that is no vector's."""
    network, fit = examination.network, examination.fit
    row = np.flatnonzero(fit.checked & rows & ~is_vector(network.kind))
    effect = 1 / examination.equations.own_sd[row]
    normal = fit.diagonal[row] * effect**2
    known = {"station": network.station[row], "target": network.target[row], "row": row}
    return (
        Hypotheses.of(
            Cause.OBSERVATION, network.row_group[row], trace=normal, skew=normal, **known
        ),
        Effects(np.arange(len(row)), row, effect + 0j),
    )


def plain_shared_faults(examination: Examination) -> Faults:
    """A shift of each point, which is empty for a new one; each group's constant; and its scale."""
    (effects, evidence), network = examination.shared, examination.network
    size, count = network.size, network.group_count
    faults = Hypotheses.of(
        np.repeat([Cause.CONTROL, Cause.CONSTANT, Cause.SCALE], [size, count, count]),
        examination.shared_group,
        target=np.append(np.arange(size), np.full(2 * count, -1)),
        trace=evidence.trace,
        skew=evidence.skew,
    )
    return faults, effects


def shared_faults(
    examination: Examination, groups: Mask, prior: tuple[Floats | float, Positions | complex]
) -> Faults:
    """Those of them that would show, with the trace and skew of their `prior`.

    Where all sights of a control point run along one line, `other` is that line's far end.
    """
    network, evidence = examination.network, examination.shared[1]
    size = network.size
    count = network.group_count
    (faults, effects) = plain_shared_faults(examination)
    checked, sighted = examination.fit.checked, is_sight(network.kind)
    near, far = network.neighbours(np.flatnonzero(checked & sighted))
    one_line = np.bincount(near, minlength=size) == 1
    one_line &= ~marked(network.ends[:, checked & ~sighted], size)
    other, position = np.full(size, -1), examination.position
    other[near[one_line[near]]] = far[one_line[near]]
    # Direction and distance take up any shift along one line, so that is linear at any size.
    sight = smallest(near, np.abs(position[far] - position[near]), size)
    reach = SHIFT_REACH * np.where(one_line & (evidence.rank[:size] == 2), np.inf, sight)
    none, centre = np.full(2 * count, -1), np.where(network.fixed, position - network.listed, 0)
    faults = replace(
        faults,
        other=np.append(other, none),
        prior_trace=np.broadcast_to(prior[0], len(faults.group)),
        prior_skew=np.broadcast_to(prior[1], len(faults.group)),
        centre=np.append(centre, 0 * none),
        reach=np.append(reach, np.repeat([CONSTANT_REACH, SHIFT_REACH], count)),
    )
    kept = np.flatnonzero((evidence.rank > 0) & groups[faults.group])
    return faults[kept], effects[np.argsort(effects.owner, kind="stable")].of(kept)


def wrong_targets(examination: Examination) -> Faults:
    """A sight that went elsewhere, by metres across + i·along: all rows from a station to a
    target, and each pair of a direction and a distance where there are several."""
    network = examination.network
    row, target = network.legs
    station = network.station[row]
    linear = is_length(network.kind[row])
    length = np.abs(examination.position[target] - examination.position[station])
    effect = np.where(linear, 1j, 1 / length) / examination.equations.own_sd[row]
    effect[len(network.sights) :] *= -1
    sight = np.unique(pair_keys(station, target, network.size), return_inverse=True)[1]
    repeat = ranks(2 * sight + linear)
    again = np.flatnonzero(marked(sight[repeat > 0], len(row))[sight])
    entry = np.append(np.arange(len(row)), again)
    key = np.append(sight, pair_keys(repeat[again] + 1, sight[again], len(row)))
    _, first, owner = np.unique(key, return_index=True, return_inverse=True)
    count, first = len(first), entry[first]
    kept = np.bincount(owner) > 1
    kept &= sums(owner, examination.fit.checked[row[entry]], count) > 0
    effects = Effects(owner, row[entry], effect[entry])[np.argsort(owner, kind="stable")]
    first = first[kept]
    known = {"station": station[first], "target": target[first], "row": row[first]}
    faults = Hypotheses.of(Cause.TARGET, network.row_group[row[first]], **known)
    return faults, effects.of(np.flatnonzero(kept))


def turned_circles(examination: Examination, least: int = 1) -> Faults:
    """A turn of the circle, in radians, with at `least` so many checked directions on each side.

    The second column holds the unchecked directions at the turn, which may or may not carry it.
    """
    network, fit, sd = examination.network, examination.fit, examination.equations.own_sd
    rows = np.flatnonzero(network.set >= 0)
    rows = rows[np.argsort(network.set[rows], kind="stable")]
    end = np.cumsum(np.bincount(network.set[rows], minlength=network.set_count))
    at = np.flatnonzero(fit.checked[rows])
    sets = network.set[rows[at]]
    count = np.bincount(sets, minlength=network.set_count)
    before = np.arange(len(sets)) - offsets(count)[sets]
    # The scores of a set sum to zero, so one running sum serves all sets.
    score = np.nan_to_num(fit.residual / sd)[rows[at]]
    promise = (np.cumsum(score) - score) ** 2 / np.maximum(before * (count[sets] - before), 1)
    chosen = np.flatnonzero((before >= least) & (count[sets] - before >= least))
    chosen = chosen[among_best(sets[chosen], promise[chosen], MOST_TURNS)]
    begin, row = at[chosen - 1] + 1, rows[at[chosen]]
    entry, owner = ranges(begin, end[sets[chosen]] - begin)
    effect = np.where(entry >= at[chosen][owner], 1, 1j) / sd[rows[entry]]
    known = {"station": network.station[row], "target": network.target[row], "row": row}
    faults = Hypotheses.of(Cause.TURNED, network.row_group[row], **known)
    return faults, Effects(owner, rows[entry], effect)


def station_constants(examination: Examination, stations: Mask) -> Faults:
    """One length on all distances from a station of the mask `stations` that measured several."""
    network, sd = examination.network, examination.equations.own_sd
    row = np.flatnonzero(is_length(network.kind) & stations[network.station])
    station = network.station[row]
    wanted = examination.fit.checked[row] & (np.bincount(station)[station] > 1)
    first, effects = gathered(station, row, 1 / sd[row], wanted)
    known = {"station": station[first], "reach": CONSTANT_REACH}
    return Hypotheses.of(Cause.CONSTANT, network.row_group[row[first]], **known), effects


def set_ups(examination: Examination) -> Faults:
    """The instrument beside its mark, by metres east + i·north: for all sights from a station, and
    for each set-up where there are several. A new station that nothing sights has no mark."""
    network, equations = examination.network, examination.equations
    has_mark = network.fixed | marked(network.ends[1:3], network.size)
    has_mark |= marked(network.station[is_vector(network.kind)], network.size)
    # An instrument that reads a circle; the zero of a tape is no set-up.
    has_mark &= marked(network.station[is_angular(network.kind)], network.size)
    row = network.sights[has_mark[network.station[network.sights]]]
    station, sets, sight = network.station[row], network.set[row], network.sight[row]
    # Sets and repeated sights tie the rows of one set-up together.
    node, ties = network.set_count + sight, (sets >= 0) & (sight >= 0)
    label = components(node.max(initial=0) + 1, sets[ties], node[ties])[node]
    again = np.flatnonzero((sight >= 0) & (label < network.set_count))
    again = again[differs(station[again], label[again])]
    label, row = np.append(station, network.size + label[again]), np.append(row, row[again])
    effect = equations.gradient[0, row] / equations.own_sd[row]
    # With a single target, it is that sight which ends elsewhere.
    wanted = examination.fit.checked[row] & differs(label, network.target[row])
    first, effects = gathered(label, row, effect, wanted)
    length = np.where(examination.fit.checked, equations.length, np.inf)[effects.row]
    reach, row = SHIFT_REACH * smallest(effects.owner, length, len(first)), row[first]
    moved = np.where(network.fixed, examination.position - network.listed, 0)[network.station[row]]
    known = {"station": network.station[row], "row": row, "reach": reach}
    known["centre"] = moved + examination.stood[row]
    return Hypotheses.of(Cause.SET_UP, network.row_group[row], **known), effects


def differs(label: Indices, value: Indices) -> Mask:
    """Whether the entries with each entry's `label` have more than one `value`."""
    some = np.zeros(label.max(initial=0) + 1, value.dtype)
    some[label] = value
    return marked(label[value != some[label]], len(some))[label]


def exchanged_names(examination: Examination) -> Faults:
    """Two targets of a station under each other's name. The column is the misclosures as booked
    less those with the names exchanged. Where a row has no like row to the other target, its
    coefficients change with its name; the second column takes up what that leaves."""
    network, equations = examination.network, examination.equations
    station, first, second = _pairs(examination)
    order = network.sights[np.argsort(network.station[network.sights], kind="stable")]
    rows = Effects(network.station[order], order, order).of(station)
    ends = network.ends[1:3, rows.row]
    one, two = first[rows.owner], second[rows.owner]
    named = ((ends == one) | (ends == two)).any(axis=0)
    ends = np.select([ends == one, ends == two], [two, one], ends)[:, named]
    owner, row = rows.owner[named], rows.row[named]
    booked = network.only(row)
    renamed = replace(booked, target=ends[0], backsight=ends[1])
    change = computed_values(booked, examination.position)
    change -= computed_values(renamed, examination.position)
    # Like rows to both targets swap their values instead, which leaves their coefficients right.
    # A row has a set or a backsight, never both.
    zero = np.maximum(booked.set, booked.backsight) + 1
    like_key = pair_keys(pair_keys(owner, booked.kind, len(Kind)), zero, zero.max(initial=0) + 1)
    like_key = np.unique(like_key, return_inverse=True)[1]
    repeat = ranks(pair_keys(like_key, booked.target, network.size))
    order = np.lexsort((repeat, like_key))
    twin = np.flatnonzero(~run_starts(like_key[order]))
    twin = twin[repeat[order[twin]] == repeat[order[twin - 1]]]
    change[order[twin]] = booked.value[order[twin - 1]] - booked.value[order[twin]]
    change[order[twin - 1]] = -change[order[twin]]
    reversed_angle = (booked.target == renamed.backsight) & (booked.backsight == renamed.target)
    change[reversed_angle] = -2 * booked.value[reversed_angle]
    single = ~marked(order[np.append(twin, twin - 1)], len(row)) & ~reversed_angle
    before = equations.misclosure[row]
    after = np.where(is_angular(booked.kind), wrap(before + change), before + change)
    known = {"station": station, "target": first, "other": second}
    known["row"] = row[offsets(np.bincount(owner, minlength=len(station)))]
    # Among the many pairs at a busy station, some would fit by chance: that costs 2 ln(pairs).
    seen = network.neighbours(network.sights[examination.fit.checked[network.sights]])[0]
    targets = np.bincount(seen, minlength=network.size)[station]
    known["reach"] = (2 * np.log(np.maximum(targets * (targets - 1) / 2, 1))) ** -0.5
    faults = Hypotheses.of(Cause.EXCHANGED, network.group[station], **known)
    effect = (before - after) / equations.own_sd[row]
    length = np.sqrt(sums(owner, effect**2, len(station)))
    return faults, Effects(owner, row, effect + 1j * single * length[owner])


def _pairs(examination: Examination) -> tuple[Indices, Indices, Indices]:
    """Station, first and second target of each pair that is worth trying."""
    network, fit, position = examination.network, examination.fit, examination.position
    row, far = network.legs
    keys = pair_keys(network.station[row], far, network.size)
    sights = distinct(keys)
    station, target = np.divmod(sights, network.size)
    misfit = np.where(fit.checked, np.abs(fit.misclosure), -1)[row]
    misfit = largest(np.searchsorted(sights, keys), misfit, len(sights))
    wanted = (misfit >= 0) & among_best(station, misfit, MOST_EXCHANGED)
    # A single shot that was meant for the worst fitting target ends beside it.
    worst = target[best(station, misfit, network.size)[station]]
    # Of only two sights to a new name, the other one would then simply be misnamed.
    twice = np.bincount(target, minlength=network.size) == 2
    twice &= ~network.fixed & ~marked(station, network.size)
    away = np.where(
        (misfit < 0) & ~twice[worst], np.abs(position[target] - position[worst]), np.nan
    )
    wanted |= marked(best(station, -away, network.size), len(sights))
    chosen = np.flatnonzero(wanted)
    place = ranks(station[chosen])
    first, second = ranges(np.arange(len(chosen)) - place, place)
    return station[chosen[first]], target[chosen[first]], target[chosen[second]]
