"""The precisions of an instrument, as its data sheet states them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.units import GON, DistancePrecision
from .kinds import Kind, is_angular


class Centring(NamedTuple):
    """The standard deviations in metres of the targets and the instrument over their marks."""

    target: float = 0.0
    instrument: float = 0.0

    @property
    def sight_variance(self) -> float:
        """The variance of one end of a sight against the other, in each coordinate."""
        return self.target**2 + self.instrument**2

    def variance(self, by_targets: Floats, by_station: Floats) -> Floats:
        """What centring adds to an observation's variance, from its squared gradients by its ends.

        The two differ for an angle alone: a shift of the instrument turns both legs at once.
        """
        return self.target**2 * by_targets + self.instrument**2 * by_station


EXACTLY_CENTRED = Centring()


@dataclass(frozen=True)
class Instrument:
    """Standard deviations in radians and metres.

    Unless stated, an azimuth is as good as a direction, and an angle is the difference of two.
    """

    direction_sd: float = GON / 1000
    distance_sd: DistancePrecision = DistancePrecision(0.002, 2.0)
    azimuth_sd: float | None = None
    angle_sd: float | None = None

    def angular_sd(self, kind: Kind) -> float:
        """The standard deviation in radians of an angular kind, which is the same for any value."""
        if not is_angular(kind):
            raise ValueError(f"{Kind(kind).name} is not an angular kind")
        return float(DEFAULT_SD[kind](self, 0.0))

    def sd(self, kind: Kind, values: Floats) -> Floats:
        """The standard deviations (n,) of observed values (n,), both in radians or in metres."""
        return np.full(len(values), DEFAULT_SD[kind](self, values))


# Each kind's standard deviation, from the instrument and the observed values.
DEFAULT_SD: dict[Kind, Callable[[Instrument, Any], Floats | float]] = {
    Kind.DIRECTION: lambda instrument, _: instrument.direction_sd,
    Kind.AZIMUTH: lambda instrument, _: instrument.azimuth_sd or instrument.direction_sd,
    Kind.ANGLE: lambda instrument, _: instrument.angle_sd or instrument.direction_sd * math.sqrt(2),
    Kind.DISTANCE: lambda instrument, values: instrument.distance_sd.at(values),
}
