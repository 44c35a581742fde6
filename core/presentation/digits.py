"""Numbers as they are printed, and their units in layers and in the report."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..base.arrays import Floats, Indices
from ..base.text import decimal
from ..base.units import DEGREE, AngleUnit
from ..model.kinds import Kind, by_quantity, is_angular

MOST_DECIMALS = 10
HUGE = 1e9
ABSENT = "–"


class Number(str):
    """A figure, which a table aligns on its decimal point."""

    def __float__(self) -> float:
        return float(self.replace(decimal("."), "."))

    @property
    def decimals(self) -> int:
        """How many characters follow the decimal point."""
        return len(self.partition(decimal("."))[2])


def decimals_for(sd: float) -> int:
    """The decimals that show a standard deviation with two significant digits."""
    if not 0 < sd < math.inf:
        return 3
    return min(max(1 - int(f"{sd:.1e}".partition("e")[2]), 0), MOST_DECIMALS)


def fixed(value: float, decimals: int = 0, signed: bool = False) -> Number:
    """`value` with so many decimals. Zero has no sign, and a dash stands for no number."""
    if not math.isfinite(value):
        return Number(ABSENT)
    sign = "+" if signed else ""
    if abs(value) >= HUGE:
        return Number(f"{value:{sign}.0e}")
    text = f"{value:{sign}.{decimals}f}"
    return Number(decimal(text.lstrip("+-") if float(text) == 0 else text))


@dataclass(frozen=True)
class Unit:
    """A unit of `size` metres or radians. With `decimals`, all its numbers have so many."""

    symbol: str
    size: float
    decimals: int | None = None

    def number(self, value: float, sd: float | None = None, signed: bool = False) -> Number:
        """`value` with the unit's decimals, or else to the second digit of `sd` or of itself."""
        decimals = self.decimals
        if decimals is None:
            decimals = decimals_for(abs(value if sd is None else sd) / self.size)
        return fixed(value / self.size, decimals, signed)

    def text(self, value: float) -> str:
        """An error in a sentence: two significant digits and the unit's symbol."""
        size = value / self.size
        return f"{fixed(size, decimals_for(abs(size)))} {self.symbol}"


def angle(radians: float, sd: float, unit: AngleUnit, period: float = math.tau) -> Number:
    """An angle from zero to below `period`, also once it is rounded."""
    if not math.isfinite(radians):
        return Number(ABSENT)
    size = DEGREE / 3600 if unit == AngleUnit.PACKED else unit.radians
    decimals = decimals_for(sd / size)
    value = round(float(radians % period / size), decimals)
    if value >= period / size * (1 - 1e-14):
        value = 0.0
    if unit != AngleUnit.PACKED:
        return fixed(value, decimals)
    minutes, seconds = divmod(value, 60)
    degrees, minutes = divmod(int(minutes), 60)
    width = 3 + decimals if decimals else 2
    return Number(f"{degrees}°{minutes:02}′{decimal(seconds, f'0{width}.{decimals}f')}″")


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
