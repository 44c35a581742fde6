"""Cutting a survey into independent groups, and those into batches that fit the cache."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..base.arrays import Indices, offsets, pair_keys, pick, run_starts
from ..base.errors import InputError
from ..base.text import tr
from ..model.kinds import is_sight
from .network import Network

BATCH_ROWS = 40_000
MOST_OBSERVATIONS = 5_000_000
MOST_IN_A_GROUP = 1_000_000


def informative(network: Network, rows: Indices) -> Indices:
    """The rows less those that say nothing: a set's only direction, a sight of no length."""
    station, target, backsight = network.ends[:3, rows]
    void = station == target
    known = np.flatnonzero(network.fixed[station] & network.fixed[target])
    known = known[is_sight(network.kind[rows[known]])]
    void[known] |= network.listed[station[known]] == network.listed[target[known]]
    legs = np.flatnonzero(backsight >= 0)
    void[legs] |= (backsight == station)[legs] | (backsight == target)[legs]
    void[legs] |= network.fixed[station[legs]] & (
        network.listed[station[legs]] == network.listed[backsight[legs]]
    )
    rows = rows[~void]
    sets = network.set[rows]
    members = np.bincount(sets[sets >= 0], minlength=network.set_count)
    return rows[pick(members, sets, 0) != 1]


def regroup(network: Network, rows: Indices) -> Network:
    """The informative ones among `rows`, in their independent groups."""
    rows = informative(network, rows)
    return network.split(rows, network.connect(rows, network.moved))[0]


def batches(network: Network, rows: Indices) -> Iterator[Network]:
    """Whole groups, about `BATCH_ROWS` rows at a time."""
    rows = informative(network, rows)
    return labelled_batches(network, rows, network.connect(rows, network.moved))


def labelled_batches(network: Network, rows: Indices, label: Indices) -> Iterator[Network]:
    """As `batches`, for groups that are given by a label for each row."""
    count = np.bincount(label)
    if count.max(initial=0) > MOST_IN_A_GROUP:
        text = tr(
            "{count} observations tie new points into one group; the limit is {limit}. Split the "
            "survey into stages."
        )
        raise InputError(text.format(count=count.max(), limit=MOST_IN_A_GROUP))
    order = np.argsort(label, kind="stable")
    # A large group gets a batch of its own, so that its rounds do not drag small ones along.
    large = count > BATCH_ROWS // 4
    batch: Indices = offsets(count) // BATCH_ROWS + 2 * np.cumsum(large) - large
    for part in np.split(order, np.flatnonzero(run_starts(batch[label[order]])))[1:]:
        yield network.split(rows[part], label[part])[0].centred()


def joined_batches(network: Network, rows: Indices, label: Indices) -> Iterator[Network]:
    """As `labelled_batches`, where a label may join groups. Each keeps its own further unknowns."""
    own = np.zeros(int(network.row.max(initial=0)) + 1, int)
    if apart := network.terms.any() and not network.free:
        measured = np.flatnonzero(np.isfinite(network.sd))
        own[network.row[measured]] = network.connect(measured, network.moved)
    for batch in labelled_batches(network, rows, label):
        if apart:
            keys = pair_keys(batch.row_group, own[batch.row], len(own))
            groups, row_group = np.unique(keys, return_inverse=True)
            batch = replace(batch, row_group=row_group, group_count=len(groups))
        yield batch
