"""The measured values of an observation table and their precisions, row by row."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.errors import InputError
from ....base.progress import Progress
from ....base.text import tr
from ....base.units import AngleUnit
from ....model.kinds import TRAITS, Kind, Quantity
from ..cells.ambiguous_cells import check_decimal_marks
from ..cells.columns import LENGTH, Columns
from ..cells.conventions import Conventions
from ..cells.kind_columns import KIND_COLUMNS
from ..cells.quantities import read_angle_precisions, read_angles, read_distances, read_lengths
from ..cells.stated_units import with_row_units
from ..text.table import Column
from .slopes import check_lone_slopes, check_steepness, read_zeniths, warn_if_sloping


@dataclass(frozen=True)
class Values:
    """A table's values in radians and metres, NaN for an empty cell.

    `plane` is (kinds, rows), without the distances that slope distances will give. The other
    arrays are (rows,). A `vertical` sight has no value in the plane. A `lone` slope distance has
    neither a zenith angle nor a horizontal distance in its row. `found` holds the columns.
    """

    plane: Floats
    slope: Floats
    zenith: Floats
    vertical: Mask
    dh: Floats
    lone: Mask
    found: dict[str, Column]

    @cached_property
    def in_height(self) -> Mask:
        """Whether each row holds a zenith angle, a levelled difference or a lone slope."""
        return ~(np.isnan(self.zenith) & np.isnan(self.dh)) | self.lone


def read_values(columns: Columns, conventions: Conventions, progress: Progress) -> Values:
    """Every value of the table."""
    _require_angle_unit(columns, conventions.angle_unit, progress)
    angles, levelled = columns.find("zenith"), columns.find("dh")
    found = value_columns(columns, angles is not None, levelled is not None)
    read = read_columns(columns, found, conventions, progress)
    absent = np.full(len(columns.table), np.nan)
    plane = np.array([read.get(KIND_COLUMNS[kind].value.name, absent) for kind in Kind])
    slope, horizontal = read.get("slope_dist", absent), plane[Kind.DISTANCE]
    zenith, vertical, dh = absent, np.zeros(len(absent), bool), absent
    if angles is not None:
        zenith, vertical = read_zeniths(angles, conventions.angle_unit, slope, horizontal, progress)
        aimed = vertical & (plane != 0).all(axis=0) & ~np.isnan(plane).all(axis=0)
        # More than one pair of faces straight up, with directions, is rather a column of zeros.
        check_steepness(columns, angles, zenith, ~vertical | (aimed & (aimed.sum() > 2)))
        if aimed.any():
            reason = tr(
                "this sight is vertical, so it gives a height difference and its horizontal "
                "angle is not used. Correct the cell if it is not. Sights like this: {count}."
            ).format(count=aimed.sum())
            columns.warn(str(angles.error(int(np.argmax(aimed)), reason)))
        plane[:, vertical] = np.nan
    lone = ~np.isnan(slope) & np.isnan(horizontal) & np.isnan(zenith)
    if "slope_dist" in found:
        beside_angles = lone & ~np.isnan(plane).all(axis=0)
        check_lone_slopes(
            columns, found["slope_dist"], lone, beside_angles, conventions.lone_slopes
        )
    elif "distance" in found and np.isfinite(zenith).any():
        warn_if_sloping(columns, found["distance"])
    if levelled is not None:
        check_decimal_marks(columns, levelled, list(found.values()))
        dh = read_lengths(levelled, conventions.length_unit, progress)
        found["dh"] = levelled
    values = Values(plane, slope, zenith, vertical, dh, lone, found)
    if not values.in_height.any() and np.isnan(plane).all():
        raise InputError(
            tr(
                "{source} holds no observations. Fill in the readings, or clear the layer's "
                "filter or selection."
            ).format(source=columns.table.source)
        )
    return values


def _require_angle_unit(columns: Columns, chosen: AngleUnit, progress: Progress) -> None:
    """Refuse rows whose `angle_unit`, as the import writes it, is not the one chosen."""
    if (column := columns.find("angle_unit")) is None:
        return
    units, labels = {unit.name.casefold(): unit for unit in AngleUnit}, column.labels(progress)
    for name, row in zip(labels.names, labels.first.tolist()):
        if (stated := units.get(name.casefold(), chosen)) != chosen:
            reason = tr(
                "the angles of this row are in {stated}, but ANGLE_UNIT is {chosen}. Choose the "
                "table's unit, or import the field book again in the unit you want."
            )
            raise column.error(row, reason.format(stated=stated.label, chosen=chosen.label))


def stated_sd(
    columns: Columns,
    role: str,
    quantity: Quantity,
    used: Mask,
    conventions: Conventions,
    progress: Progress,
) -> Floats:
    """The precisions (rows,) in a role's column, or NaN; `used` marks the rows with a value."""
    column = columns.find(role) if used.any() else None
    if column is None:
        return np.full(len(used), np.nan)
    if quantity is Quantity.ANGLE:
        stated = read_angle_precisions(column, conventions.angle_unit, progress)
    else:
        stated = read_lengths(column, conventions.length_unit, progress)
    column.refuse(
        (stated <= 0) & used,
        tr("a precision must be above zero. Empty the cell to use the precision of the run."),
    )
    return stated


def otherwise(values: Floats, default: Floats | float) -> Floats:
    """The values, with the default where they are NaN."""
    return np.where(np.isnan(values), default, values)


def value_columns(columns: Columns, with_zenith: bool, with_dh: bool) -> dict[str, Column]:
    """The columns of directions, azimuths, angles and distances, by their roles."""
    every = [*(KIND_COLUMNS[kind].value.name for kind in Kind), "slope_dist"]
    # Instruments call a slope distance SD; away from a zenith angle that is a precision.
    also = {"slope_dist": ["sd"] if with_zenith else []}
    levelling = with_dh and not any(map(columns.has, ("direction", "azimuth", "angle")))
    also["distance"] = [] if levelling or columns.has("slope_dist") else list(LENGTH)
    found = {
        role: column
        for role in [role for role in every if role in columns.chosen] or every
        if (column := columns.find(role, *also.get(role, [])))
    }
    if not (found or with_zenith or with_dh):
        raise columns.missing([*every, "dh"])
    return found


def read_columns(
    columns: Columns, found: dict[str, Column], conventions: Conventions, progress: Progress
) -> dict[str, Floats]:
    """For each role that was found, its values (rows,) in radians or metres."""
    quantities = {KIND_COLUMNS[kind].value.name: TRAITS[kind].quantity for kind in Kind}
    quantities["slope_dist"] = Quantity.LENGTH
    read = {}
    for role, whole in found.items():
        column = with_row_units(columns, whole) if quantities[role] is Quantity.LENGTH else whole
        # Only lengths and mils run into thousands, so that 1.234 may mean 1234.
        if quantities[role] is Quantity.LENGTH or conventions.angle_unit == AngleUnit.MIL:
            check_decimal_marks(columns, column, list(found.values()))
        if quantities[role] is Quantity.LENGTH:
            read[role] = read_distances(column, conventions.length_unit, progress)
        else:
            read[role] = read_angles(column, conventions.angle_unit, progress)
    return read
