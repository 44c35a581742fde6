"""The units and precisions that the parameters of a run state."""

from __future__ import annotations

from dataclasses import replace

from ...core.base.errors import InputError
from ...core.base.text import tr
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
    """The units and precisions of the run, and those of heights if the algorithm has them."""
    unit = AngleUnit(run.choice("ANGLE_UNIT"))
    azimuth, angle, zenith = (
        run.parsed(name, parse_angle_precision, unit) if run.text(name) else None
        for name in ("AZIMUTH_SD", "ANGLE_SD", "ZENITH_SD")
    )
    stated = Conventions(
        angle_unit=unit,
        length_unit=grid.unit,
        direction_sd=run.parsed("DIRECTION_SD", parse_angle_precision, unit),
        distance_sd=run.parsed("DISTANCE_SD", parse_distance_precision, grid.unit),
        azimuth_sd=azimuth,
        angle_sd=angle,
        zenith_sd=zenith,
        lone_slopes=run.has("VECTOR_SD"),
    )
    if run.has("SETUP_H_SD"):
        stated = replace(stated, setup_height_sd=run.parsed("SETUP_H_SD", parse_length, grid.unit))
    if not run.has("LEVEL_SD"):
        return stated
    return replace(
        stated,
        level_sd=run.parsed("LEVEL_SD", positive_length, grid.unit),
        curvature=run.flag("CURVATURE"),
        refraction=run.number("REFRACTION"),
    )


def read_centring(run: Run, grid: Grid) -> Centring:
    """The centring errors of the targets and of the instrument."""
    target, instrument = (
        run.parsed(name, parse_length, grid.unit) if run.text(name) else 0.0
        for name in ("CENTRING_SD", "INSTR_CENTRING_SD")
    )
    return Centring(target, instrument)


def positive_length(text: str, unit: float) -> float:
    """A parser of a precision that must be above zero."""
    if (length := parse_length(text, unit)) <= 0:
        raise InputError(tr("its precision must be above zero"))
    return length
