"""The choices that an adjustment leaves to the user."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .errors import InputError
from .text import tr


@dataclass(frozen=True)
class Settings:
    """How to adjust, and how to word lengths and positions in messages.

    `centring_sd` is in metres. `a_posteriori` scales each group's covariance by its residuals.
    A point whose `dop` exceeds `weak_above` is weak. `length_unit` is the metres in one unit of
    the messages' lengths; `format_position` words east and north, given in metres.
    """

    centring_sd: float = 0.0
    a_posteriori: bool = False
    weak_above: float = 10.0
    length_unit: float = 1.0
    format_position: Callable[[float, float], str] | None = None

    def __post_init__(self) -> None:
        if not self.centring_sd >= 0:
            raise InputError(tr("The centring error must be zero or more."))
        if not self.weak_above > 0:
            raise InputError(tr("The limit for weak points must be above zero."))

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
        return tr("east {east:.3f}, north {north:.3f}").format(
            east=position.real, north=position.imag
        )
