"""Whether a misfit is only that of ordinary work, whose errors were not stated."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Mask
from ..equations.network import Sighting
from ..equations.system import System
from ..model.instrument import Centring
from .examination import Examination
from .search import ALIKE

# In metres, for tripod and pole: centring, both heights of a sight, and a control coordinate.
CENTRING, SET_UP_SD, CONTROL_SD = Centring(0.003, 0.001), 0.003, 0.01


def explained_by_work(examination: Examination, groups: Mask, significance: float) -> Mask:
    """Which of these groups fit clearly better with those errors, and then pass every test.

    Control that states a precision keeps it.
    """
    network, explained = examination.network, np.zeros(len(groups), bool)
    exact = network.fixed & network.tested & ~network.uncertain
    centring, constants = Centring(*map(max, network.centring, CENTRING)), network.constants.copy()
    if len(constants):
        stated = Sighting(*constants).set_up_sd
        np.maximum(stated, SET_UP_SD * network.sighted_heights, out=stated)
    same = centring == network.centring and np.array_equal(constants, network.constants)
    if not groups.any() or (same and not exact.any()):
        return explained
    variance = CONTROL_SD**2 * np.where(network.vertical[:, None], [1, 0, 0], [1, 1, 0])
    wider, _ = replace(
        network,
        position=examination.position,
        covariance=network.covariance + variance * exact[:, None],
        centring=centring,
        constants=constants,
    ).select(groups)
    system = System(wider, wider.shared_control, examination.system.progress)
    again = Examination(system, wider.position, None)
    gain = examination.fit.chi_square[groups] - again.fit.chi_square
    explained[groups] = (gain > ALIKE) & ~again.alarms(significance)[0]
    return explained
