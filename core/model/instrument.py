"""The precisions of an instrument, as its data sheet states them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.units import GON, DistancePrecision
from .kinds import Kind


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
        """The standard deviation of a direction, an azimuth or an angle."""
        stated = {Kind.AZIMUTH: self.azimuth_sd, Kind.ANGLE: self.angle_sd}.get(kind)
        return stated or self.direction_sd * (math.sqrt(2) if kind == Kind.ANGLE else 1)

    def sd(self, kind: Kind, values: Array) -> Array:
        """The standard deviations of these observed values."""
        if kind == Kind.DISTANCE:
            return self.distance_sd.at(values)
        return np.full(len(values), self.angular_sd(kind))
