"""Which face of the telescope each direction was read in.

Half a turn between two readings of a target shows that their faces differ, but not which is
face I. That comes from the zenith angle, else the control, else the sign of the collimation
error, else the order of the rows.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....base.arrays import AnyArray, Floats, Indices, Mask, Positions, pair_keys, sums, wrap
from ....base.plane import heading
from ....base.units import GON

# Readings this near to half a turn apart are two faces; others are a blunder for the tests.
NEAR = 10 * GON


@dataclass(frozen=True)
class Readings:
    """Directions in the table's order. All arrays are (readings,), but `first` is (sights,).

    `value` and `sd` are in radians. `stated` is 1 for face I, -1 for face II and 0 for unknown.
    `station` and `target` are positions as east + i·north in metres, NaN for new points. `sight`
    numbers each set's targets, and `first` is each sight's first reading.
    """

    value: Floats
    sd: Floats
    stated: Indices
    set: Indices
    station: Positions
    target: Positions
    sight: Indices
    first: Indices


def find_faces(readings: Readings) -> tuple[Indices, Mask, Mask]:
    """Each reading's face (1 or -1), whether it is a guess, and whether that guess is unsafe."""
    sight, first, stated = readings.sight, readings.first, readings.stated
    own_set, sets = readings.set[first], int(readings.set.max()) + 1
    offset = wrap(readings.value - readings.value[first][sight])
    relative = np.where(np.abs(offset) > math.pi - NEAR, -1, 1)
    both = sums(sight, relative < 0, len(first)) > 0
    unstated = sums(readings.set, stated == 0, sets) > 0
    open_set = (sums(own_set, both, sets) > 0) & unstated
    if not open_set.any():
        nothing = np.zeros(len(sight), bool)
        return np.where(stated == 0, 1, stated), nothing, nothing

    # From here on, `leading` is the face of each sight's first reading.
    leading = np.sign(sums(sight, stated * relative, len(first)))
    by_order = _by_order(readings, relative, both, sets)
    plain = sums(own_set, both & (by_order == 0), sets) == 0
    for evidence in (
        _by_control(readings, plain, sets),
        np.where(plain[own_set], 0, _by_collimation(readings, relative, offset, both)),
    ):
        leading = _joined(leading, evidence, first, own_set, both, sets)
    mixed = (sums(own_set, both & (leading > 0), sets) > 0) & (
        sums(own_set, both & (leading < 0), sets) > 0
    )
    leading = _joined(leading, np.where(mixed[own_set], 0, by_order), first, own_set, both, sets)
    guessed = (leading == 0) & open_set[own_set]
    leading = np.where((leading == 0) | ~open_set[own_set], 1, leading)
    face = np.where(stated == 0, leading[sight] * relative, stated)
    return face, guessed[sight], (guessed & both & mixed[own_set])[sight]


def _joined(
    known: AnyArray, evidence: AnyArray, first: Indices, own_set: Indices, both: Mask, sets: int
) -> AnyArray:
    """Fill in from evidence that tells a set's faces apart but not which of them is face I."""
    sense = np.sign(sums(own_set, known * evidence, sets))
    candidates = np.flatnonzero(both & (evidence != 0))
    candidates = candidates[np.argsort(first[candidates])]
    groups, earliest = np.unique(own_set[candidates], return_index=True)
    unanchored = sums(own_set, known != 0, sets)[groups] == 0
    sense[groups[unanchored]] = evidence[candidates[earliest[unanchored]]]
    return np.where(known == 0, evidence * sense[own_set], known)


def _by_order(readings: Readings, relative: Indices, both: Mask, sets: int) -> Indices:
    """Where every target is read before any is read again, those readings share a face."""
    first, own_set = readings.first, readings.set[readings.first]
    turned = np.flatnonzero(relative < 0)
    change, last_new = np.full(sets, len(relative)), np.full(sets, -1)
    np.minimum.at(change, readings.set[turned], turned)
    np.maximum.at(last_new, own_set[both], first[both])
    # A target read once has the face of the paired readings around it, if those agree.
    order = np.argsort(readings.set, kind="stable")
    paired = order[both[readings.sight[order]]]
    keys = pair_keys(readings.set[paired], paired, len(relative))
    after = np.searchsorted(keys, pair_keys(own_set, first, len(relative)))
    below, above = (
        np.where(
            (at >= 0) & (at < len(paired)) & (readings.set[paired[at % len(paired)]] == own_set),
            relative[paired[at % len(paired)]],
            beyond,
        )
        for at, beyond in ((after, 0), (after - 1, 1))
    )
    return np.where(both, 1, np.where(above == below, above, 0)) * (last_new < change)[own_set]


def _by_control(readings: Readings, plain: Mask, sets: int) -> Floats:
    """Resect from the lines of sight, which no face changes, and see which targets lie ahead."""
    result = np.zeros(len(readings.first))
    used = np.flatnonzero(np.isfinite(readings.target[readings.first]))
    rows = readings.first[used]
    group, station, target = readings.set[rows], readings.station[rows], readings.target[rows]
    count = np.maximum(np.bincount(group, minlength=sets), 1)
    centre = sums(group, target, sets) / count
    free = np.isnan(station)
    target = target - np.where(free, centre[group], station)
    target /= np.maximum(sums(group, np.abs(target), sets) / count, 1e-9)[group]
    # With the circle's rotation u and the rotated station q, (target·u − q)·back is real.
    back = np.conj(heading(readings.value[rows]))
    terms = np.column_stack((target * back, 1j * target * back, -back * free, -1j * back * free))
    normal = np.zeros((sets, 4, 4))
    np.add.at(normal, group, terms.imag[:, :, None] * terms.imag[:, None, :])
    normal[group[~free], 2, 2] = normal[group[~free], 3, 3] = 1
    sizes, vectors = np.linalg.eigh(normal)
    ahead = (terms.real * vectors[group, :, 0]).sum(axis=1)
    clear = (sizes[:, 1] > 1e-5) & (sizes[:, 1] > 1000 * sizes[:, 0])
    # Three lines always fit, so they do not overrule a plain order.
    result[used] = np.sign(ahead) * (clear[group] & ~(plain[group] & free & (count[group] < 4)))
    return result


def _by_collimation(readings: Readings, relative: Indices, offset: Floats, both: Mask) -> Floats:
    """The sign of each sight's difference of faces, where all of a set show one clear size."""
    size, own_set = len(both), readings.set[readings.first]
    sets = int(own_set.max()) + 1
    turned = relative < 0
    gap = sums(readings.sight, wrap(offset - math.pi) * turned, size)
    gap /= np.maximum(sums(readings.sight, turned, size), 1)
    typical = sums(own_set, np.abs(gap), sets) / np.maximum(sums(own_set, both, sets), 1)
    unclear = (np.abs(gap) < 6 * readings.sd[readings.first]) | (
        np.abs(np.abs(gap) - typical[own_set]) > typical[own_set] / 2
    )
    return np.sign(gap) * (sums(own_set, both & unclear, sets) == 0)[own_set]
