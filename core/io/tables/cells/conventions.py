"""What a run says about its tables: units, default precisions and the earth's shape."""

from __future__ import annotations

from dataclasses import dataclass

from ....base.units import AngleUnit
from ....model.instrument import Instrument


@dataclass(frozen=True)
class Conventions(Instrument):
    """A table's units, and the precisions (radians, metres) of rows that state none.

    `setup_height_sd` is that of instrument and target height together, and `level_sd` that of
    1 km of levelling. Unless stated, a zenith angle is as good as a direction. `lone_slopes`
    says that slope distances without a zenith angle can be adjusted, in space.
    """

    angle_unit: AngleUnit = AngleUnit.GON
    length_unit: float = 1.0
    zenith_sd: float | None = None
    setup_height_sd: float = 0.002
    level_sd: float = 0.001
    curvature: bool = True
    refraction: float = 0.13
    lone_slopes: bool = False
