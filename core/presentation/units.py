"""The units in which observed values and their errors are shown, in layers and in the report."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Floats, Indices
from ..base.units import AngleUnit
from ..model.kinds import Kind, by_quantity, is_angular
from .digits import Unit


@dataclass(frozen=True)
class ObservationUnits:
    """Values are in `angle` and `length`; residuals and other errors in the small units.

    A `kind` is one `Kind` or an array of them. Sizes are in radians or metres, in its shape.
    """

    angle: Unit
    small_angle: Unit
    length: Unit
    small_length: Unit

    @classmethod
    def of(cls, angles: AngleUnit, length: float, symbol: str) -> ObservationUnits:
        """As layers have them: lengths and their errors both in the unit of `length` metres."""
        return cls(
            Unit(angles.symbol, angles.radians),
            Unit(angles.small_symbol, angles.small_radians),
            Unit(symbol, length),
            Unit(symbol, length),
        )

    def error_unit(self, kind: Kind) -> Unit:
        """The unit of one kind's errors."""
        return self.small_angle if is_angular(kind) else self.small_length

    def value_size(self, kind: Indices) -> Floats:
        """The size of the unit of observed values."""
        return by_quantity(kind, angle=self.angle.size, length=self.length.size)

    def error_size(self, kind: Indices) -> Floats:
        """The size of the unit of errors."""
        return by_quantity(kind, angle=self.small_angle.size, length=self.small_length.size)

    def gain_size(self, kind: Indices) -> Floats:
        """The size of the unit of gains: a point's shift for one unit of an observation's error."""
        return self.length.size / self.error_size(kind)
