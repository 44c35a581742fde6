"""Zenith angles in both faces, whose mean is free of the index error."""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats, Indices, sums
from .face_finding import NEAR
from .faces import PLAUSIBLE_COLLIMATION, PLAUSIBLE_SDS, Faces, face_pairs, medians
from .setups import SetUps
from .sights import numbered


def average_zeniths(
    faces: Faces, zenith: Floats, sd: Floats, setups: SetUps
) -> tuple[Floats, Indices, Indices]:
    """Each row's zenith angle (rows,) in face I, and the earlier and the later row of each pair.

    Both rows of a pair get its mean. They share station, set, target and both `setups` heights.
    """
    sights, rows = faces.sights, np.flatnonzero(~np.isnan(zenith))
    face = np.where(zenith[rows] > math.pi, -1, 1)
    value = np.minimum(zenith[rows], math.tau - zenith[rows])
    group = numbered(sights.station[rows], sights.set[rows])
    sight = numbered(
        group, sights.target[rows], setups.instrument_height[rows], setups.target_height[rows]
    )
    one, two = face_pairs(sight, face)
    gap, groups = value[two] - value[one], int(group.max()) + 1
    near = np.abs(gap) < NEAR
    usual = medians(group[one][near], gap[near], groups)
    noise = PLAUSIBLE_SDS * np.maximum(sd[rows[one]], sd[rows[two]])
    odd = (np.abs(gap - usual[group[one]]) > noise) | (np.abs(gap) > noise + PLAUSIBLE_COLLIMATION)
    unit = faces.unit
    faces.warn_of_gaps(rows[one[odd]], gap[odd] / unit.small_radians, unit.small_symbol)

    # A reading without a partner still holds the index error that the pairs show.
    sound = group[one][~odd]
    usual = sums(sound, gap[~odd], groups) / np.maximum(np.bincount(sound, None, groups), 1)
    value += face * usual[group] / 2
    one, two = one[near], two[near]
    value[one] = value[two] = (value[one] + value[two]) / 2
    result = zenith.copy()
    result[rows] = np.clip(value, 0, math.pi)
    return result, rows[np.minimum(one, two)], rows[np.maximum(one, two)]
