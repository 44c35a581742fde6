"""The measured values of an observation table and their precisions, row by row."""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.errors import InputError
from ....base.progress import Progress
from ....base.text import tr
from ....base.units import AngleUnit
from ....model.kinds import Kind, is_angular
from ..cells.ambiguous_cells import check_decimal_marks
from ..cells.columns import KIND_COLUMNS, LENGTH, Columns
from ..cells.conventions import Conventions
from ..cells.quantities import read_angles, read_distances, read_lengths
from ..cells.stated_units import with_row_units
from ..text.table import Column
from .slopes import PLUMB, check_steepness, warn_if_sloping


class Values:
    """A table's values in radians and metres, NaN for an empty cell.

    `plane` is (kinds, rows), without the distances that slope distances will give. The other
    arrays are (rows,). A `vertical` sight has no value in the plane. A `lone` slope distance has
    neither a zenith angle nor a horizontal distance in its row. A row is `in_height` if it holds
    one, a zenith angle or a levelled difference. `found` holds the columns.
    """

    def __init__(self, columns: Columns, conventions: Conventions, progress: Progress) -> None:
        self.columns, self.conventions, self.progress = columns, conventions, progress
        _require_angle_unit(columns, conventions.angle_unit, progress)
        angles, levelled = columns.find("zenith"), columns.find("dh")
        self.found = found = value_columns(columns, angles is not None, levelled is not None)
        read = read_columns(columns, found, conventions, progress)
        self.zenith = self.dh = absent = np.full(len(columns.table), np.nan)
        self.plane = np.array([read.get(KIND_COLUMNS[kind][0], absent) for kind in Kind])
        self.slope, self.vertical = read.get("slope_dist", absent), np.zeros(len(absent), bool)
        if angles is not None:
            self._read_zeniths(angles)
        unreduced = np.isnan(self.plane[Kind.DISTANCE]) & np.isnan(self.zenith)
        self.lone: Mask = unreduced & ~np.isnan(self.slope)
        if "slope_dist" in found:
            self._check_lone_slopes(found["slope_dist"])
        elif "distance" in found and np.isfinite(self.zenith).any():
            warn_if_sloping(columns, found["distance"])
        if levelled is not None:
            check_decimal_marks(columns, levelled, list(found.values()))
            self.dh = read_lengths(levelled, conventions.length_unit, progress)
            found["dh"] = levelled
        self.in_height: Mask = ~(np.isnan(self.zenith) & np.isnan(self.dh)) | self.lone
        if not self.in_height.any() and np.isnan(self.plane).all():
            text = tr(
                "{source} holds no observations. Fill in the readings, or clear the layer's "
                "filter or selection."
            )
            raise InputError(text.format(source=columns.table.source))

    def _read_zeniths(self, column: Column) -> None:
        """Zero is a vertical sight beside a slope distance alone; otherwise it means none."""
        zenith, plane = read_angles(column, self.conventions.angle_unit, self.progress), self.plane
        column.refuse(
            (zenith < 0) & (zenith > -math.pi / 4),
            tr("this looks like an elevation angle. Give zenith angles: a quarter turn is level."),
        )
        vertical = (self.slope * np.abs(np.sin(zenith)) < PLUMB) & np.isnan(plane[Kind.DISTANCE])
        zenith = np.where((zenith == 0) & ~vertical, np.nan, zenith + math.tau * (zenith < 0))
        aimed = vertical & (plane != 0).all(axis=0) & ~np.isnan(plane).all(axis=0)
        # More than one pair of faces straight up, with directions, is rather a column of zeros.
        check_steepness(self.columns, column, zenith, ~vertical | (aimed & (aimed.sum() > 2)))
        reason = tr(
            "this sight is vertical, so it gives a height difference and its horizontal "
            "angle is not used. Correct the cell if it is not. Sights like this: {count}."
        )
        self.columns.warn_at(column, aimed, reason)
        self.zenith, self.vertical, plane[:, vertical] = zenith, vertical, np.nan

    def _check_lone_slopes(self, column: Column) -> None:
        """Refuse slope distances without a zenith angle, unless they can be adjusted in space."""
        reason = tr(
            "a slope distance needs a zenith angle. Add it in a column “zenith” or, if the "
            "distance is horizontal, put it in a column “distance”."
        )
        column.refuse(self.lone & (not self.conventions.lone_slopes), reason)
        # An instrument that reads a horizontal angle has a zenith angle too, so it has been lost.
        reason = tr(
            "it has no zenith angle, so it is adjusted in space and fixes a point only together "
            "with its height. Add the zenith angle or, if the distance is horizontal, put it in a "
            "column “distance”. Sights like this: {count}."
        )
        self.columns.warn_at(column, self.lone & ~np.isnan(self.plane).all(axis=0), reason)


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


def value_columns(columns: Columns, with_zenith: bool, with_dh: bool) -> dict[str, Column]:
    """The columns of directions, azimuths, angles and distances, by their roles."""
    every = [*(KIND_COLUMNS[kind][0] for kind in Kind), "slope_dist"]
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
    angular = {KIND_COLUMNS[kind][0] for kind in Kind if is_angular(kind)}
    read = {}
    for role, whole in found.items():
        column = whole if role in angular else with_row_units(columns, whole)
        # Only lengths and mils run into thousands, so that 1.234 may mean 1234.
        if role not in angular or conventions.angle_unit == AngleUnit.MIL:
            check_decimal_marks(columns, column, list(found.values()))
        if role in angular:
            read[role] = read_angles(column, conventions.angle_unit, progress)
        else:
            read[role] = read_distances(column, conventions.length_unit, progress)
    return read
