"""Tables of GNSS baselines and of measured positions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import AnyArray, Floats, Mask
from ...base.compass import Compass
from ...base.text import listed, tr
from ...base.units import DistancePrecision
from ...model.points import indices_in
from ...model.vectors import Vectors, is_covariance
from .cells.ambiguous_cells import check_decimal_marks
from .cells.columns import Columns, split_header
from .cells.deviations import (
    height_deviations,
    otherwise,
    plane_covariances,
    plane_deviations,
    stated_sd,
)
from .cells.quantities import read_areas, read_lengths
from .cells.words import read_codes
from .sights.origins import Origins, read_origins
from .sights.sights import read_sights
from .text.table import Column

# Satellites stand only above the receiver, which makes a height about twice as poor.
DEFAULT_RATIOS = np.array([1.0, 1.0, 2.0])
# Rovers flatter themselves: what one states counts as at least this share of the default.
LEAST_SHARE = 0.5
# What rovers call a solution whose ambiguities are not fixed. It may be off by decimetres or more.
_NOT_FIXED = re.compile(r"float|single|autonom|dgps|dgnss|sbas|stand-?alone", re.IGNORECASE)
# A baseline's values, their standard deviations and their covariances, in its two forms.
GEOCENTRIC = ("dx", "dy", "dz", "sd_x", "sd_y", "sd_z", "cov_xy", "cov_xz", "cov_yz")
ALONG_AXES = ("de", "dn", "dh", "sd_e", "sd_n", "sd_h", "cov_en", "cov_eh", "cov_nh")
# The row and the column of each of those covariances in its matrix.
_FIRST, _SECOND = [0, 0, 1], [1, 2, 2]
# Correlations and antenna heights, and covariances whose standard deviations are missing.
_NOT_APPLIED = re.compile(r"corr|korr|rho|cov[xy]|.*antenn|anth|instrh|targeth")


@dataclass(frozen=True)
class Measured:
    """Baselines or positions as in `Vectors`, but with the names of their ends, "" for none.

    `geocentric` (rows, 2) marks the values, and the covariances, that are still along X, Y and Z.
    """

    station: AnyArray = field(default_factory=lambda: np.zeros(0, object))
    target: AnyArray = field(default_factory=lambda: np.zeros(0, object))
    value: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    covariance: Floats = field(default_factory=lambda: np.zeros((0, 3, 3)))
    geocentric: Mask = field(default_factory=lambda: np.zeros((0, 2), bool))
    origins: Origins = field(default_factory=Origins)
    codes: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.target)

    def joined(self, other: Measured) -> Measured:
        """These, and then the others."""
        arrays = zip([*vars(self).values()][:5], [*vars(other).values()][:5])
        station, target, value, covariance, geocentric = map(np.concatenate, arrays)
        origins, codes = self.origins.joined(other.origins), other.codes | self.codes
        return Measured(station, target, value, covariance, geocentric, origins, codes)

    def names(self) -> list[str]:
        """The names, as they first appear."""
        ends = np.column_stack((self.station, self.target)).ravel().tolist()
        return list(filter(None, dict.fromkeys(ends)))

    def among(self, names: Sequence[str]) -> Vectors:
        """With their ends numbered as in `names`."""
        station, target = (indices_in(names, end.tolist()) for end in (self.station, self.target))
        return Vectors(names, station, target, self.value, self.covariance)


def stated_baselines(columns: Columns, length_unit: float) -> dict[str, Floats]:
    """Each row's `GEOCENTRIC` and `ALONG_AXES` values, in metres and square metres, or NaN."""
    if not (columns.has("dx") or columns.has("de")):
        raise columns.missing(["dx", "de"])
    xyz, enh = np.full((2, len(columns.table), len(GEOCENTRIC)), np.nan)
    xyz[:, :3] = _components(columns, GEOCENTRIC[:3], length_unit, 1.0)
    if not (geocentric := ~np.isnan(xyz[:, 0])).all():
        enh[:, :3] = _components(columns, ALONG_AXES[:3], length_unit, length_unit)
    xyz[:, 3:6] = _geocentric_deviations(columns)
    own, along_xyz = ~geocentric & ~np.isnan(enh).all(axis=1), ~np.isnan(xyz[:, 3])
    if (along_xyz & own).any():
        reason = tr("this baseline is not geocentric. Name its precisions sd_e, sd_n and sd_h.")
        columns.require("sd_x", "cov_xx").refuse(along_xyz & own, reason)
    _read_covariances(columns, GEOCENTRIC, xyz, along_xyz, 1.0)
    for rows, unit in (geocentric & ~along_xyz, 1.0), (own, length_unit):
        enh[rows, 3:5] = plane_deviations(columns, unit, rows)[rows]
        # Without the two other axes, sd_z may be a spelling of sd_h.
        if columns.has("sd_e") or not columns.has("sd_x"):
            raised = rows & (geocentric | ~np.isnan(enh[:, 2]))
            enh[rows, 5] = stated_sd(columns, "sd_h", raised, unit)[rows]
        _read_covariances(columns, ALONG_AXES, enh, rows, unit)
    _warn_of_unused(columns)
    return dict(zip(GEOCENTRIC + ALONG_AXES, np.hstack((xyz, enh)).T))


def read_baselines(
    columns: Columns,
    default: DistancePrecision,
    length_unit: float,
    compass: Compass,
) -> Measured:
    """The rows that hold a baseline: geocentric if it has dx, else along the axes of the CRS."""
    stated = stated_baselines(columns, length_unit)
    xyz, enh = (np.column_stack([stated[r] for r in roles]) for roles in (GEOCENTRIC, ALONG_AXES))
    geocentric, along_xyz = ~np.isnan(xyz[:, [0, 3]].T)
    value = np.where(geocentric[:, None], xyz[:, :3], enh[:, :3])
    errors = np.where(along_xyz[:, None], xyz[:, 3:], enh[:, 3:])
    used, none = ~np.isnan(value).all(axis=1), np.zeros(len(value), bool)
    ends = read_sights(columns, [], used, none, none)

    length = np.sqrt(np.nansum(value**2, axis=1))
    sd = otherwise(errors[:, :3], np.outer(default.at(length), DEFAULT_RATIOS))
    covariance, mixed = np.eye(3) * sd[:, None] ** 2, np.nan_to_num(errors[:, 3:])
    covariance[:, _FIRST, _SECOND] = covariance[:, _SECOND, _FIRST] = mixed
    if mixed.any() and (bad := ~is_covariance(covariance, ~np.isnan(value))).any():
        row = int(np.argmax(bad))
        worst = np.argmax(np.abs(mixed[row]) / (sd[row, _FIRST] * sd[row, _SECOND]))
        reason = tr(
            "no errors can have this row's standard deviations and covariances together. A "
            "covariance is in the square of the length unit, and not a correlation. Correct the "
            "row, or empty its covariances."
        )
        roles = GEOCENTRIC if along_xyz[row] else ALONG_AXES
        raise columns.require(roles[6 + worst]).error(row, reason)
    covariance[~along_xyz] = _in_plane(covariance[~along_xyz], compass)
    value[~geocentric, :2] = compass.to_plane(value[~geocentric, :2])

    names = np.array([*ends.names, ""], object)
    return Measured(
        names[ends.station[used]],
        names[ends.target[used]],
        value[used],
        covariance[used],
        np.column_stack((geocentric, along_xyz))[used],
        read_origins(columns).take(used),
        read_codes(columns, columns.require("target")),
    )


def read_fixes(
    columns: Columns,
    value: Floats,
    default_sd: float,
    from_rover: bool,
    length_unit: float,
    compass: Compass,
) -> Measured:
    """The rows that have a name and a position. `value` is their east, north and height."""
    ids = columns.require("id", "station")
    name = ids.labels().by_row()
    named, placed = name != "", ~np.isnan(value[:, 0])
    used = named & placed & ~columns.off
    if (skipped := (named != placed) & ~columns.off).any():
        text = tr("{source}: rows without a name or a geometry were skipped: {rows}.")
        rows = listed([str(row) for row in columns.table.rows[skipped].tolist()])
        columns.warn(text.format(source=columns.table.source, rows=rows))
    if (column := columns.find("solution")) is not None:
        loose = used & np.array([bool(_NOT_FIXED.search(cell)) for cell in column.cells], bool)
        if loose.any():
            text = tr("The rover had no fixed solution at these points: {}.")
            columns.warn(text.format(listed(list(dict.fromkeys(name[loose].tolist())))))
    sd = np.column_stack(
        [read(columns, length_unit) for read in (plane_deviations, height_deviations)]
    )
    default = default_sd * DEFAULT_RATIOS
    least = LEAST_SHARE * default * from_rover
    if raised := np.count_nonzero((sd < least)[used].any(axis=1)):
        text = tr("{source}: rows whose precision was raised to half of POSITION_SD: {count}.")
        columns.note(text.format(source=columns.table.source, count=raised))
    sd = np.where(np.isnan(sd), default, np.maximum(sd, least))
    covariance = np.eye(3) * sd[:, None] ** 2
    mixed = plane_covariances(columns, sd[:, :2], length_unit)[:, 2]
    covariance[:, 0, 1] = covariance[:, 1, 0] = mixed
    return Measured(
        np.full(used.sum(), "", object),
        name[used],
        value[used],
        _in_plane(covariance[used], compass),
        np.zeros((used.sum(), 2), bool),
        read_origins(columns).take(used),
        read_codes(columns, ids),
    )


def _components(columns: Columns, roles: Sequence[str], length_unit: float, bare: float) -> Floats:
    """The values (rows, 3) in metres. Only a difference in height may be left out, or be alone."""
    values = np.full((len(columns.table), 3), np.nan)
    if not columns.has(roles[0]):
        return values
    found = [columns.require(role) for role in roles if role != "dh" or columns.has(role)]
    for axis, column in enumerate(found):
        check_decimal_marks(columns, column, found)
        values[:, axis] = read_lengths(column, length_unit, bare)
    _refuse_gaps(found, values[:, : 3 - ("dh" in roles)])
    return values


def _geocentric_deviations(columns: Columns) -> Floats:
    """Along X, Y and Z (rows, 3), as stated or from the diagonal of a covariance matrix."""
    sd = np.full((len(columns.table), 3), np.nan)
    if columns.has("sd_x"):
        found = [columns.require(role) for role in GEOCENTRIC[3:6]]
        for axis, role in enumerate(GEOCENTRIC[3:6]):
            sd[:, axis] = stated_sd(columns, role, ~columns.off, 1.0)
    else:
        found = [columns.require(f"cov_{a}{a}") for a in "xyz" if columns.has("cov_xx")]
        for axis, column in enumerate(found):
            variance = read_areas(column, 1.0)
            column.refuse(variance <= 0, tr("a variance must be above zero. Correct the cell."))
            sd[:, axis] = np.sqrt(variance)
    _refuse_gaps(found, sd)
    return sd


def _read_covariances(
    columns: Columns,
    roles: Sequence[str],
    into: Floats,
    rows: Mask,
    unit: float,
) -> None:
    for place, role in enumerate(roles[6:], 6):
        if rows.any() and (column := columns.find(role)) is not None:
            into[rows, place] = read_areas(column, unit)[rows]


def _warn_of_unused(columns: Columns) -> None:
    """Warn of columns that their writer meant to change the baselines or their weights."""
    table = columns.table
    headers = [
        table.headers[index]
        for index in columns.unused()
        if _NOT_APPLIED.match(split_header(table.headers[index])[0])
        and np.nan_to_num(table.column(index).numbers()[0]).any()
    ]
    if headers:
        text = tr(
            "{source}: these columns were not applied: {columns}. A baseline counts from mark to "
            "mark, and its errors as standard deviations with covariances along the same axes."
        )
        columns.warn(text.format(source=table.source, columns=listed(headers)))


def _refuse_gaps(found: Sequence[Column], values: Floats) -> None:
    """Refuse an empty cell beside filled ones that need it."""
    empty = np.isnan(values)
    for column, own in zip(found, empty.T):
        reason = tr("the row has this value for other axes only. Fill in all of them, or none.")
        column.refuse(own & ~empty.all(axis=1), reason)


def _in_plane(covariance: Floats, compass: Compass) -> Floats:
    """Matrices (n, 3, 3) from the axes of a CRS to east, north and height."""
    turn = np.eye(3)
    turn[:2, :2] = compass.to_plane(np.eye(2))
    return turn.T @ covariance @ turn
