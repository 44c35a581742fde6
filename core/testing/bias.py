"""Which points errors of the observations would move out of their ellipses."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Floats, Indices, largest, pair_keys, ranks, smallest
from ..sparse.factor import Factor
from .hypotheses import Effects

NO_FAULT, SEVERAL = -1, -2
# So many explanations of a group are followed singly, within a limit on rows times solves.
FOLLOWED, FOLLOWED_ROWS = 16, 100_000
# A variance, in m², that is mere rounding.
ROUNDED = 1e-12

# Takes unknowns (unknowns, count); gives each point's shift over its 95 % ellipse (points, count).
Shifts = Callable[[Floats], Floats]


def blame(
    factor: Factor,
    errors: Effects,
    fault: Indices,
    row_group: Indices,
    group: Indices,
    shifts: Shifts,
) -> Indices:
    """For each point (of this `group`), the fault that would move it, `SEVERAL` or `NO_FAULT`.

    `errors` holds the whitened errors of explanations, the gravest first, and `fault` the fault of
    each. An imaginary part is a further error that the tests cannot see.
    """
    count, own = int(row_group.max()) + 1, row_group[errors.row]
    pairs, pair = np.unique(pair_keys(own, errors.owner, len(fault)), return_inverse=True)
    own, explanation = np.divmod(pairs, len(fault))
    fault = fault[explanation]
    only = smallest(own, fault, count, NO_FAULT)
    only = np.where(only == largest(own, fault, count, NO_FAULT), only, SEVERAL).astype(int)
    # Small faults add up, so the n-th explanations of all faults act together as well.
    together = ranks(pair_keys(own, fault, fault.max() + 1)) % FOLLOWED
    most = np.minimum(FOLLOWED, FOLLOWED_ROWS // np.bincount(row_group)) * (only == SEVERAL)
    single = np.where(ranks(own) < most[own], ranks(own), -1)
    singles = single.max() + 1
    slots = singles + together.max() + 1
    culprit = np.repeat(only[:, None], slots, axis=1)
    culprit[own[single >= 0], single[single >= 0]] = fault[single >= 0]

    slot = np.append(single[pair], singles + together[pair])
    row, error = np.tile(errors.row, 2)[slot >= 0], np.tile(errors.effect, 2)[slot >= 0]
    slot, moved = slot[slot >= 0], np.zeros((len(group), slots), bool)
    for part in (error.real, error.imag):
        if part.any():
            # A shift that cannot be computed counts against the point.
            moved |= ~(shifts(factor.fit_columns(row, slot, part, slots)) <= 1)
    moved &= (only != NO_FAULT)[group, None]
    return np.where(moved.any(axis=1), culprit[group, moved.argmax(axis=1)], NO_FAULT)
