"""The measured values of an observation table and their precisions, row by row."""

from __future__ import annotations

import math

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.errors import InputError
from ....base.text import tr
from ....base.units import AngleUnit
from ....model.kinds import Kind, is_angular
from ..cells.ambiguous_cells import check_decimal_marks
from ..cells.columns import KIND_COLUMNS, LENGTH, Columns, names_role, split_header
from ..cells.conventions import Conventions
from ..cells.quantities import ANGLE_WORDS, read_angles, read_distances, read_lengths
from ..cells.stated_units import unit_text, with_row_units
from ..text.table import Column

# A target within this many metres of the plumb line has no direction.
PLUMB = 0.001


class Values:
    """A table's values in radians and metres, NaN for an empty cell.

    `plane` is (kinds, rows), without the distances that slope distances will give. The other
    arrays are (rows,). A `vertical` sight has no value in the plane. A `lone` slope distance has
    neither a zenith angle nor a horizontal distance in its row. A row is `in_height` if it holds
    one, a zenith angle or a levelled difference. `found` holds the columns.
    """

    def __init__(self, columns: Columns, conventions: Conventions) -> None:
        self.columns, self.conventions = columns, conventions
        for stated, row in row_angle_units(columns, chosen := conventions.angle_unit).items():
            if stated != chosen:
                reason = tr(
                    "the angles of this row are in {stated}, but ANGLE_UNIT is {chosen}. Choose "
                    "the table's unit, or import the field book again in the unit you want."
                ).format(stated=stated.label, chosen=chosen.label)
                raise columns.require("angle_unit").error(row, reason)
        angles, levelled = columns.find("zenith"), columns.find("dh")
        self.found = found = value_columns(columns, angles is not None, levelled is not None)
        read = read_columns(columns, found, conventions)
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
            _warn_if_sloping(columns, found["distance"])
        if levelled is not None:
            check_decimal_marks(columns, levelled, list(found.values()))
            self.dh = read_lengths(levelled, conventions.length_unit)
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
        zenith, plane = read_angles(column, self.conventions.angle_unit), self.plane
        column.refuse(
            (zenith < 0) & (zenith > -math.pi / 4),
            tr("this looks like an elevation angle. Give zenith angles: a quarter turn is level."),
        )
        vertical = (self.slope * np.abs(np.sin(zenith)) < PLUMB) & np.isnan(plane[Kind.DISTANCE])
        zenith = np.where((zenith == 0) & ~vertical, np.nan, zenith + math.tau * (zenith < 0))
        aimed = vertical & (plane != 0).all(axis=0) & ~np.isnan(plane).all(axis=0)
        # More than one pair of faces straight up, with directions, is rather a column of zeros.
        _check_steepness(self.columns, column, zenith, ~vertical | (aimed & (aimed.sum() > 2)))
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


def row_angle_units(columns: Columns, chosen: AngleUnit) -> dict[AngleUnit, int]:
    """The units in a column `angle_unit`, each with its first row. "deg" may be `chosen` packed."""
    if (column := columns.find("angle_unit")) is None:
        return {}
    labels, units = column.labels(), dict[AngleUnit, int]()
    for name, row in zip(labels.names, labels.first.tolist()):
        size = ANGLE_WORDS.get(word := name.casefold())
        # "Grad" is the German for degrees and the English for gon, so it proves nothing.
        fitting = [u for u in AngleUnit if u.name.casefold() == word] or [
            u for u in (chosen, *AngleUnit) if u.radians == size or word == "grad"
        ]
        if not fitting:
            reason = tr("this is no angle unit. Write gon, degrees, packed, mil or radians.")
            raise column.error(row, reason)
        units.setdefault(fitting[0], row)
    return units


def angles_are_bare(columns: Columns) -> bool:
    """Whether a column of angles states its unit neither in its header nor in `angle_unit`."""
    found = filter(None, map(columns.find, ("direction", "azimuth", "angle", "zenith")))
    return not (columns.from_field_book or columns.has("angle_unit") or all(map(unit_text, found)))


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
    columns: Columns, found: dict[str, Column], conventions: Conventions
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
            read[role] = read_angles(column, conventions.angle_unit)
        else:
            read[role] = read_distances(column, conventions.length_unit)
    return read


def _check_steepness(columns: Columns, column: Column, zenith: Floats, doubtful: Mask) -> None:
    """Refuse elevation angles: read as zenith angles, they make every sight steep and upward.

    Only the `doubtful` rows are judged.
    """
    rows = np.flatnonzero(doubtful & ~np.isnan(zenith))
    sine = np.abs(np.sin(zenith[rows]))
    if 2 * np.count_nonzero(sine < 0.5) <= len(rows):
        return
    upward = rows[np.cos(zenith[rows]) > 0]
    # Choosing a column that would have been found anyway confirms what it holds.
    confirmed = "zenith" in columns.chosen and names_role([column.header], "zenith")
    if len(upward) and sine.max() < math.sqrt(0.5) and not confirmed:
        if columns.from_field_book or columns.table.place:
            reason = tr(
                "this looks like an elevation angle: as zenith angles, all sights would be steeper "
                "than 45°. Export the job with zenith angles. If the sights are that steep, run "
                "“Import field book”, then “Adjust new points” with the column “zenith” chosen "
                "under the advanced parameters."
            )
        else:
            reason = tr(
                "this looks like an elevation angle: as zenith angles, all sights would be steeper "
                "than 45°. Give zenith angles: a quarter turn is level. If the sights are that "
                "steep, name the column “zenith” and choose it as ZENITH_FIELD."
            )
        raise column.error(upward[0], reason)
    text = tr(
        "{source}: most sights are steeper than 60°. Check that the vertical angles count from the "
        "zenith, not from the horizon."
    )
    columns.warn(text.format(source=columns.table.source))


def _warn_if_sloping(columns: Columns, distance: Column) -> None:
    """Beside zenith angles, a header such as “Distance” may well mean slope distances."""
    certain = columns.from_field_book or "distance" in columns.chosen
    if not certain and not split_header(distance.header)[0].startswith("h"):
        text = tr(
            "{source}: “{column}” was taken as horizontal, though there are zenith angles. If it "
            "holds slope distances, name it “slope_dist”."
        )
        columns.warn(text.format(source=columns.table.source, column=distance.header))
