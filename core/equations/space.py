"""The observation equations that involve heights, and those of GNSS.

A slope distance with its zenith angle is reduced beforehand, to a distance in the plane and a
height difference. With d the distance on the ground, Δh the target's height less the station's,
and r the target height less the instrument height, what remains is:

    a slope distance by itself    s = √(d² + (Δh + r)²),
    a zenith angle by itself     −r = Δh − d cot(z − (1 − k) d / 2R).
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Positions
from ..model.kinds import Component
from .network import Sighting

# In metres. Shorter sights count as this long, which keeps every gradient finite.
SHORTEST_SIGHT = 1e-7


class Spatial(NamedTuple):
    """What rows should read, and how that grows with the target and with the length in the plane.

    `by_reading` turns the stated standard deviation into metres, and `variance` adds to that.
    """

    value: Floats
    by_target: Floats | complex
    variance: Floats | float = 0.0
    by_length: Floats | float = 0.0
    by_reading: Floats | float = 1.0
    length: Floats | float = np.inf


def _difference(position: Positions, ends: Indices, sighting: Sighting) -> Spatial:
    """Of two heights, or of two eastings: both are real parts."""
    return Spatial((position[ends[1]] - position[ends[0]]).real, 1, sighting.variance)


def _north(position: Positions, ends: Indices, _: Sighting) -> Spatial:
    return Spatial((position[ends[1]] - position[ends[0]]).imag, 1j)


def _zenith(position: Positions, ends: Indices, sighting: Sighting) -> Spatial:
    run, rise = _run_and_rise(position, ends, sighting)
    cotangent = 1 / np.tan(sighting.zenith - sighting.bending * run)
    return Spatial(
        rise - run * cotangent,
        1,
        np.square(sighting.bending_sd * run**2),
        -cotangent / sighting.scale,
        run / np.sin(sighting.zenith) ** 2,
        run,
    )


def _slope(position: Positions, ends: Indices, sighting: Sighting) -> Spatial:
    run, rise = _run_and_rise(position, ends, sighting)
    rise = rise + sighting.target_height - sighting.instrument_height
    slope = np.hypot(run, rise)
    return Spatial(slope, rise / slope, by_length=run / slope / sighting.scale, length=slope)


def _run_and_rise(position: Positions, ends: Indices, sighting: Sighting) -> tuple[Floats, Floats]:
    run = np.abs(position[ends[4]] - position[ends[3]]) / sighting.scale
    return np.maximum(run, SHORTEST_SIGHT), (position[ends[1]] - position[ends[0]]).real


IN_SPACE: dict[int, Callable[[Positions, Indices, Sighting], Spatial]] = {
    Component.HEIGHT: _difference,
    Component.ZENITH: _zenith,
    Component.SLOPE: _slope,
    Component.EAST: _difference,
    Component.NORTH: _north,
    Component.UP: _difference,
}
