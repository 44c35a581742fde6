"""The choices that an adjustment leaves to the user."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..base.errors import InputError
from ..base.text import tr
from ..base.units import AngleUnit


@dataclass(frozen=True)
class Settings:
    """How to adjust, and how to word lengths and positions in messages.

    `centring_sd` is in metres. `a_posteriori` scales each group's covariance by its residuals.
    A point whose `dop` exceeds `weak_above` is weak. `weighted_control` adjusts the control by
    its weights. `significance` is that of one test, as a fraction. `exclude_outliers` leaves out
    what can be singled out. `effects` fills the residuals' `effect`, and
    `budget` the error budget; both cost time.

    Messages use `angle_unit`, and lengths of `length_unit` metres; `format_position` words east
    and north, given in metres.
    """

    centring_sd: float = 0.0
    a_posteriori: bool = False
    weak_above: float = 10.0
    weighted_control: bool = False
    significance: float = 0.001
    exclude_outliers: bool = False
    effects: bool = False
    budget: bool = False
    angle_unit: AngleUnit = AngleUnit.GON
    length_unit: float = 1.0
    format_position: Callable[[float, float], str] | None = None

    def __post_init__(self) -> None:
        if not self.centring_sd >= 0:
            raise InputError(tr("The centring error must be zero or more."))
        if not self.weak_above > 0:
            raise InputError(tr("The limit for weak points must be above zero."))
        if not 0 < self.significance < 1:
            raise InputError(tr("The significance must lie between 0 and 100 %."))

    def angle_text(self, radians: float) -> str:
        """An angular error for a message, in the small unit unless it is huge."""
        unit = self.angle_unit
        small = radians / unit.small_radians
        if abs(small) >= 1000:
            return f"{radians / unit.radians:.2f} {unit.symbol}"
        return f"{small:.{0 if abs(small) >= 100 else 1}f} {unit.small_symbol}"

    def length_text(self, metres: float) -> str:
        """A length for a message, with about three significant digits."""
        value = metres / self.length_unit
        number = f"{value:.0f}" if abs(value) >= 100 else f"{value:.3g}"
        unit = "m" if self.length_unit == 1 else "ft" if 0.3 < self.length_unit < 0.31 else ""
        return f"{number} {unit}".rstrip()

    def position_text(self, position: complex) -> str:
        """A position, east + i·north, for a message."""
        if self.format_position is not None:
            return self.format_position(position.real, position.imag)
        position /= self.length_unit
        text = tr("east {east}, north {north}")
        return text.format(east=f"{position.real:.3f}", north=f"{position.imag:.3f}")
