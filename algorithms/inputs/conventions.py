"""The units and precisions that the parameters of a run state."""

from __future__ import annotations

from ...core.base.units import (
    AngleUnit,
    parse_angle_precision,
    parse_distance_precision,
    parse_length,
)
from ...core.io.tables.cells.conventions import Conventions
from ...core.model.instrument import Centring
from .crs import Grid
from .run import Run


def read_conventions(run: Run, grid: Grid) -> Conventions:
    """The units and precisions of the run."""
    unit = AngleUnit(run.choice("ANGLE_UNIT"))
    azimuth, angle = (
        run.parsed(name, parse_angle_precision, unit) if run.text(name) else None
        for name in ("AZIMUTH_SD", "ANGLE_SD")
    )
    return Conventions(
        angle_unit=unit,
        length_unit=grid.unit,
        direction_sd=run.parsed("DIRECTION_SD", parse_angle_precision, unit),
        distance_sd=run.parsed("DISTANCE_SD", parse_distance_precision, grid.unit),
        azimuth_sd=azimuth,
        angle_sd=angle,
    )


def read_centring(run: Run, grid: Grid) -> Centring:
    """The centring errors of the targets and of the instrument."""
    target, instrument = (
        run.parsed(name, parse_length, grid.unit) if run.text(name) else 0.0
        for name in ("CENTRING_SD", "INSTR_CENTRING_SD")
    )
    return Centring(target, instrument)
