"""The unit in which planning is timed, so that figures carry over from machine to machine."""

from __future__ import annotations

import time

import numpy as np

PAIRS = 10_000_000


def hypot_unit() -> float:
    """The seconds that numpy.hypot takes over ten million pairs, at its best of three."""
    first, second = np.random.default_rng(1).random((2, PAIRS))
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        np.hypot(first, second)
        seconds.append(time.perf_counter() - start)
    return min(seconds)
