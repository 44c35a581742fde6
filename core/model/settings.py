"""The choices that an adjustment leaves to the user."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..base.compass import EAST_NORTH, Compass
from ..base.errors import InputError
from ..base.text import decimal, tr
from ..base.units import AngleUnit
from .instrument import Centring


@dataclass(frozen=True)
class Settings:
    """How to adjust, and how to word lengths and positions in messages.

    Parameters
    ----------
    centring_sd : float, default 0
        Standard deviation of centring each target, in metres.
    a_posteriori : bool, default False
        Scale each group's covariance by its residuals.
    weak_above : float, default 10
        A point whose `dop` exceeds this is weak.
    weighted_control : bool, default False
        Adjust the control by its weights, instead of holding it and propagating its errors.
    significance : float, default 0.001
        That of one test, as a fraction.
    exclude_outliers : bool, default False
        Leave out the faulty observations that can be singled out.
    effects, budget : bool, default False
        Fill `Residuals.effect`, and the error `Budget`. Both cost time.
    angle_unit : AngleUnit, default AngleUnit.GON
        The unit of angles in messages. Values and results stay in radians.
    length_unit : float, default 1
        The unit of lengths in messages, in metres.
    format_position : callable, optional
        Words a position in messages, given its east and north in metres.
    grid_scale : float, default 1
        The scale of the grid at the job, if the distances are taken as lengths on it. A finding
        of that scale says that they are ground distances.
    curvature : bool, default True
        Allow for the earth's curvature and for refraction in heights. False is a flat earth.
    refraction : float, default 0.13
        The coefficient of refraction.
    free : bool, default False
        Adjust a free net, and place it so that the control's squared shifts sum to the least. The
        control is then among the results. A survey without control gets a local frame.
    fit_scale, fit_constant : bool, default False
        Give each group a scale, and an additive constant, of its distances as further unknowns.
    compass : Compass, optional
        Where the axes of reports and exported files point. Values and results stay east and north.
    instrument_centring_sd : float, default 0
        Standard deviation of centring the instrument, in metres.
    in_space : bool, default False
        Adjust positions and heights together. Otherwise the heights follow the plane, except in
        a group that has a vector, a position with a height or a lone slope distance.
    estimate_precisions : bool, default False
        Estimate a factor for the precision of each kind of observation, and adjust with it.
    confidence : float, default 0.95
        The probability at which a point's ellipse is checked to hold it.
    test_datum : bool, default True
        Test the coordinates on which a free net is placed, which takes a second adjustment.

    Examples
    --------
    >>> from neupunkt.core import Settings
    >>> Settings(centring_sd=0.001, length_unit=0.3048).length_text(3.048)
    '10 ft'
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
    grid_scale: float = 1.0
    curvature: bool = True
    refraction: float = 0.13
    free: bool = False
    fit_scale: bool = False
    fit_constant: bool = False
    compass: Compass = EAST_NORTH
    instrument_centring_sd: float = 0.0
    in_space: bool = False
    estimate_precisions: bool = False
    confidence: float = 0.95
    test_datum: bool = True

    def __post_init__(self) -> None:
        if not all(sd >= 0 for sd in self.centring):
            raise InputError(tr("The centring error must be zero or more."))
        if not self.weak_above > 0:
            raise InputError(tr("The limit for weak points must be above zero."))
        if not 0 < self.significance < 1:
            raise InputError(tr("The significance must lie between 0 and 100 %."))

    @property
    def centring(self) -> Centring:
        """Both centring errors."""
        return Centring(self.centring_sd, self.instrument_centring_sd)

    def angle_text(self, radians: float) -> str:
        """An angular error for a message, in the small unit unless it is huge."""
        unit = self.angle_unit
        small = radians / unit.small_radians
        if abs(small) >= 1000:
            return f"{decimal(radians / unit.radians, '.2f')} {unit.symbol}"
        return f"{decimal(small, '.0f' if abs(small) >= 100 else '.1f')} {unit.small_symbol}"

    def length_text(self, metres: float) -> str:
        """A length for a message, with about three significant digits and no exponent."""
        value = 0.0 if abs(metres / self.length_unit) < 1e-4 else metres / self.length_unit
        number = decimal(value, ".0f" if abs(value) >= 100 else ".3g")
        unit = "m" if self.length_unit == 1 else "ft" if 0.3 < self.length_unit < 0.31 else ""
        return f"{number} {unit}".rstrip()

    def position_text(self, position: complex) -> str:
        """A position, east + i·north, for a message."""
        if self.format_position is not None:
            return self.format_position(position.real, position.imag)
        position /= self.length_unit
        text = tr("east {east}, north {north}")
        return text.format(east=decimal(position.real, ".3f"), north=decimal(position.imag, ".3f"))
