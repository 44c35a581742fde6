"""The covariance of the difference of two points, from the selected inverse.

Each pair enters the equations as a row without weight. That changes no result, but brings both
points into one front, where the selected inverse has the block between them. No observed value is
used, so a planned net serves as well as an adjusted one.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, marked, pair_keys, pick
from ..base.errors import InputError
from ..base.progress import Progress
from ..equations.equations import linearise
from ..equations.groups import joined_batches
from ..equations.network import Network
from ..equations.system import System
from ..estimation.beyer import HELD, control_share, holding
from ..estimation.cofactors import Cofactors
from ..model.kinds import Kind

# Two groups with fewer rows than this are copied for their pairs, which then tie nothing else.
SMALL_GROUP = 200


def difference_covariance(
    network: Network, pairs: Indices, sigma: Floats, progress: Progress
) -> Floats:
    """East², north² and east·north (n, 3) of target minus station, for `pairs` (2, n).

    `network` is a whole one with the rows that count, and a position for each of their points.
    `sigma` (2, n) is the factor on the errors of each end. In a free net, both ends must belong to
    one group.
    """
    try:
        return _at_once(network, pairs, sigma, progress)
    except InputError:
        # Many pairs across a net tie it too densely for the solver, which fewer do not.
        if pairs.shape[1] < 2:
            raise
    halves = zip(np.array_split(pairs, 2, axis=1), np.array_split(sigma, 2, axis=1))
    return np.vstack([difference_covariance(network, p, s, progress) for p, s in halves])


def _at_once(network: Network, pairs: Indices, sigma: Floats, progress: Progress) -> Floats:
    count, result = len(network.row), np.zeros((pairs.shape[1], 3))
    # A direction outside a set fixes nothing of a datum.
    tied = replace(network, row=np.arange(count)).with_rows(
        len(result), kind=Kind.DIRECTION, station=pairs[0], target=pairs[1], sd=np.inf
    )
    for batch in joined_batches(tied, *_labelled(tied, count)):
        lines = np.flatnonzero(batch.row >= count)
        entry = batch.row[lines] - count
        result[entry] = _propagate(batch, lines, sigma[:, entry], progress)
    return result


def _labelled(tied: Network, count: int) -> tuple[Indices, Indices]:
    """The rows that the pairs need, which are those from `count` on, and a label for each."""
    lines, own = tied.row[count:], tied.connect(tied.row[:count], tied.moved)
    group = np.full(tied.size + 1, -1)
    group[tied.ends[:, :count]] = own
    ends = np.where(tied.moved, group[:-1], -1)[tied.ends[:2, count:]]
    members = Buckets(own, count)
    asked = (tied.moved | tied.uncertain)[tied.ends[:2, count:]].any(axis=0)
    copied = (ends.min(axis=0) >= 0) & (ends[0] != ends[1])
    copied &= pick(members.count, ends, 0).max(axis=0) < SMALL_GROUP

    rows = np.append(tied.row[:count], lines[asked & ~copied])
    label = tied.connect(rows, tied.moved)
    needed = marked(label[count:], len(label))[label]
    low, high = np.sort(ends[:, copied], axis=0)
    keys, twos = np.unique(pair_keys(low, high, count), return_inverse=True)
    copies, owner = members.of(np.concatenate(np.divmod(keys, max(count, 1))))
    labels = len(label) + np.append(owner % max(len(keys), 1), twos)
    return np.concatenate((rows[needed], copies, lines[copied])), np.append(label[needed], labels)


def _propagate(network: Network, lines: Indices, sigma: Floats, progress: Progress) -> Floats:
    """For the rows `lines` of a batch."""
    system = System(network, network.uncertain, progress)
    held = pick(~network.moved, system.owner, False)
    model = system.model(linearise(network, network.position), network.position)
    fit, scale = holding(model, held, progress), np.where(model.slots(held), HELD, 1)

    def differences(cofactors: Cofactors, sigma: Floats | float) -> Floats:
        gradient = np.zeros(network.ends.shape, complex)
        gradient[:2, lines] = sigma * np.array([[-1], [1]])
        east, north = (system.coefficients(gradient * unit) * scale for unit in (1, 1j))
        products = ((east, east), (north, north), (east, north))
        return np.stack([cofactors.between(*two, lines) for two in products], axis=1)

    result = differences(fit.cofactors, sigma)
    if held.any():
        # One factor for both ends, so that what they have in common still cancels.
        result += differences(control_share(fit, held), 1.0) * np.mean(sigma**2, axis=0)[:, None]
    return result
