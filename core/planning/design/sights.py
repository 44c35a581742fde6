"""The sights of a planned net, as indices (2, sights) of station and target."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions, pair_keys
from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import tr
from ...equations.groups import MOST_IN_A_GROUP
from ..forecast import ON_TARGET

MOST_SIGHTS = MOST_IN_A_GROUP // 2
LENGTHS_AT_ONCE = 500_000


def is_in_reach(length: Floats, longest: float) -> Mask:
    """Whether each length is that of a sight. NaN is not."""
    return (length > ON_TARGET) & (length <= longest)


def all_in_reach(
    position: Positions, sites: Indices, longest: float, progress: Progress
) -> Indices:
    """From each of the sites to every point in reach."""
    order = np.argsort(position.real)
    east, sites = position.real[order], order[np.isin(order, sites) & ~np.isnan(position[order])]
    found, count = [np.zeros((2, 0), int)], 0
    step = max(LENGTHS_AT_ONCE // len(position), 1)
    for begin in range(0, len(sites), step):
        progress(begin / len(sites))
        part = sites[begin : begin + step]
        first = np.searchsorted(east, position[part[0]].real - longest)
        near = order[first : np.searchsorted(east, position[part[-1]].real + longest, "right")]
        row, column = np.nonzero(
            is_in_reach(np.abs(position[near] - position[part, None]), longest)
        )
        found.append(np.stack((part[row], near[column])))
        count += len(row)
        if count > MOST_SIGHTS:
            text = tr("More than {limit} sights are in reach. Shorten MAX_SIGHT, or give SIGHTS.")
            raise InputError(text.format(limit=MOST_SIGHTS))
    sights = np.hstack(found)
    return sights[:, np.lexsort(sights[::-1])]


def without_repeats(sights: Indices, size: int) -> Indices:
    """Each sight where it first occurs. There are `size` points."""
    keys = pair_keys(sights[0], sights[1], size)
    return sights[:, np.sort(np.unique(keys, return_index=True)[1])]
