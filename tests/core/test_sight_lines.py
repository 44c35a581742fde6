"""Exact profiles, against the horizon's formula and against dense sampling."""

import numpy as np
from scipy.ndimage import map_coordinates

from neupunkt.core.planning.sight_lines import Terrain


def test_two_poles_see_each_other_up_to_twice_the_horizon():
    sea = Terrain(np.zeros((3, 40)), -1000, 1500, 1000)
    horizon = np.sqrt(2 * 6_380_000 * 1.6 / (1 - 0.13))
    targets = 2 * horizon * np.array([0.999, 1.001]) + 0j
    assert sea.clear(0j, 1.6, targets, 1.6).tolist() == [True, False]


def test_profiles_agree_with_dense_sampling():
    random = np.random.default_rng(1)
    heights = random.uniform(0, 10, (12, 15))
    start, end = random.uniform(0, 15, (2, 400)) - 1j * random.uniform(0, 12, (2, 400))
    low, high = random.uniform(6, 11, (2, 400))
    share = np.linspace(0, 1, 4000)[:, None]
    path = start + share * (end - start)
    ground = map_coordinates(heights, [-path.imag - 0.5, path.real - 0.5], order=1, mode="nearest")
    margin = (low + share * (high - low) - ground).min(axis=0)
    decided = np.abs(margin) > 0.02
    clear = Terrain(heights, 0, 0, 1).clear(start, low, end, high)
    assert 50 < clear.sum() < 350
    assert (clear == (margin > 0))[decided].all()
