"""Where a wrong sight ended or an instrument stood, and which other point lies there."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Indices, Positions, best
from ...model.findings import Cause
from ...testing.examination import Examination
from ...testing.search import Search

# Looking for the point that fits takes a search of all points, so it is rationed.
MOST_LOOKED_UP = 200


def traced(
    examination: Examination, search: Search, known: Positions
) -> tuple[Positions, Indices, Positions | None]:
    """Follow each explanation to its place. One that fits another point then leads its fault.

    Returns each one's size, which for a single sight is the exact shift of its end; the point of
    `known` (survey's points,) that fits, or the number of a wrong unit, or -1; and, if a name
    belongs to the sight that was blamed, the positions at which to search again.
    """
    network, position, found = examination.network, examination.position, search.found
    own, count = search.hypotheses[found.index], len(search.hypotheses.group)
    sight, set_up = own.cause == Cause.TARGET, own.cause == Cause.SET_UP
    line = (own.cause == Cause.CONTROL) & (own.other >= 0)
    offset = position[own.target] - position[np.where(sight, own.station, own.other)]
    length = np.abs(offset) * ~set_up
    # As across + i·along, in metres.
    size = np.where(sight, found.size, found.size * 1j * length / offset)
    shift = offset * ((1 + size.imag / length) * np.exp(-1j * size.real / length) - 1)
    shift = np.where(sight | line, shift, found.size)

    step = np.nan_to_num(examination.system.shifts(search.allowance.unknowns))
    explained = np.where(network.fixed, network.listed, position + step)
    end = np.where(set_up, explained[own.station], position[own.target]) + shift
    # Of two sights to one new name, the one that is not blamed ends where the point now lies.
    lead = best(found.fault, found.index == found.fault, count)[found.fault]
    twin = sight & sight[lead] & (own.target == own.target[lead]) & ~network.fixed[own.target]
    twin &= own.station != own.station[lead]
    end = np.where(twin, explained[own.target], end)
    apart = np.abs(np.where(twin, shift[lead], shift))

    mark, known = np.where(set_up, own.station, own.target), known.copy()
    new = np.flatnonzero(~network.fixed & ~network.vertical)
    known[network.point[new]] = (explained + network.origin)[new]
    other = np.where(own.cause == Cause.CONVENTION, own.other, -1)
    for one in np.flatnonzero((sight | set_up) & (found.rank == 2))[:MOST_LOOKED_UP].tolist():
        away = np.nan_to_num(np.abs(known - end[one] - network.origin[mark[one]]), nan=np.inf)
        away[network.point[mark[one]]] = np.inf
        if away.min() < min(5 * found.sd[one] + 1e-4 * length[one], apart[one] / 10):
            other[one] = np.argmin(away)

    fits = best(found.fault, np.where(other >= 0, found.merit, np.nan), count)[found.fault]
    leads = np.where((other[lead] < 0) & (fits >= 0), fits, lead)
    search.found = replace(found, fault=found.index[leads])
    renamed = lead[twin[leads]]
    if not len(renamed):
        return shift, other, None
    explained[own.target[renamed]] = end[renamed]
    return shift, other, explained
