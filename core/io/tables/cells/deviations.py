"""Columns of precisions: standard deviations in metres or radians, and NaN where a row has none."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from statistics import NormalDist

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.text import tr
from ....base.units import AngleUnit
from ....model.control import WRITTEN_ROUNDING
from .columns import Columns
from .quantities import read_angle_precisions, read_areas, read_lengths

_CONFIDENCE = re.compile(r"\b([1-9]\d(?:\.\d+)?) ?%")


def stated_sd(columns: Columns, role: str, used: Mask | None, unit: AngleUnit | float) -> Floats:
    """Those in a role's column, if any row is `used`. Points have no such mask, and may be exact.

    A header such as “Precision (95%)” states how often the error stays within the value.
    """
    column = columns.find(role) if used is None or used.any() else None
    if column is None:
        return np.full(len(columns.table), np.nan)
    # A rover's horizontal precision is that of a point: the root of the sum of both variances.
    radial = role == "sd_plane"
    factor = math.sqrt(1 + radial)
    if level := _CONFIDENCE.search(column.header):
        column = replace(column, header=column.header.replace(level[0], ""))
        miss = 1 - float(level[1]) / 100
        factor = math.sqrt(-2 * math.log(miss)) if radial else -NormalDist().inv_cdf(miss / 2)
    if isinstance(unit, AngleUnit):
        values = read_angle_precisions(column, unit)
    else:
        values = read_lengths(column, unit)
    if used is None:
        reason = tr("a standard deviation cannot be negative. Write 0 for an exact point.")
    else:
        reason = tr(
            "a precision must be above zero. Empty the cell to use the precision of the run."
        )
    column.refuse(values < 0 if used is None else (values <= 0) & used, reason)
    return values / factor


def otherwise(values: Floats, default: Floats | float) -> Floats:
    """The values, with the default where they are NaN."""
    return np.where(np.isnan(values), default, values)


def plane_deviations(columns: Columns, length_unit: float, used: Mask | None = None) -> Floats:
    """Of east and north (rows, 2): each one's own, else that of both, else the position's."""

    def read(role: str) -> Floats:
        return stated_sd(columns, role, used, length_unit)[:, None]

    sd = otherwise(np.hstack((read("sd_e"), read("sd_n"))), read("sd"))
    return otherwise(sd, read("sd_plane")) if np.isnan(sd).any() else sd


def height_deviations(columns: Columns, length_unit: float) -> Floats:
    """Of the height (rows,)."""
    return stated_sd(columns, "sd_h", None, length_unit)


def plane_covariances(columns: Columns, sd: Floats, length_unit: float) -> Floats:
    """sd_e², sd_n² and cov_en (rows, 3), from the deviations (rows, 2) and the column cov_en."""
    mixed, most = np.zeros(len(sd)), sd.prod(axis=1)
    if (column := columns.find("cov_en")) is not None:
        mixed = np.nan_to_num(read_areas(column, length_unit))
        reason = tr(
            "a covariance cannot be larger than sd_e times sd_n. Correct the cell: it is in the "
            "square of the length unit, and not a correlation."
        )
        column.refuse(np.abs(mixed) > most * (1 + WRITTEN_ROUNDING), reason)
    return np.column_stack((sd**2, np.clip(mixed, -most, most)))
