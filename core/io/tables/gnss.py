"""Tables of GNSS baselines and of measured positions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import AnyArray, Floats, Mask
from ...base.compass import Compass
from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import listed, tr
from ...base.units import DistancePrecision
from ...model.points import indices_in
from ...model.vectors import Vectors, is_covariance
from .cells.ambiguous_cells import check_decimal_marks
from .cells.columns import Columns
from .cells.deviations import height_deviations, plane_covariances, plane_deviations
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
# The rows and columns of the mixed terms of a covariance matrix.
_MIXED = ((0, 1), (0, 2), (1, 2))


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


def read_baselines(
    columns: Columns,
    default: DistancePrecision,
    length_unit: float,
    compass: Compass,
    progress: Progress,
) -> Measured:
    """The rows that hold a baseline: geocentric if it has dx, else along the axes of the CRS."""
    if not (columns.has("dx") or columns.has("de")):
        raise _missing(columns, ["dx", "de"])
    xyz = _components(columns, ("dx", "dy", "dz"), length_unit, 1.0, progress)
    geocentric = ~np.isnan(xyz[:, 0])
    value = xyz
    if not geocentric.all():
        own = _components(columns, ("de", "dn", "dh"), length_unit, length_unit, progress)
        value = np.where(geocentric[:, None], xyz, own)
    given = ~np.isnan(value)
    used, none = given.any(axis=1), np.zeros(len(value), bool)
    ends = read_sights(columns, [], used, none, none, progress)

    sd = default.at(np.sqrt(np.nansum(value**2, axis=1)))[:, None] * DEFAULT_RATIOS
    covariance = _covariances(columns, "xyz", np.full_like(sd, np.nan), given, 1.0, progress)
    along_xyz = ~np.isnan(covariance[:, 0, 0])
    if (mixed := along_xyz & used & ~geocentric).any():
        reason = tr("this baseline is not geocentric. Name its precisions sd_e, sd_n and sd_h.")
        raise columns.require("sd_x").error(int(np.argmax(mixed)), reason)
    if (rest := used & ~along_xyz).any():
        unit = 1.0 if geocentric[rest].all() else length_unit
        own = _covariances(columns, "enh", sd, given & rest[:, None], unit, progress)
        covariance[rest] = _in_plane(own[rest], compass)
    value[~geocentric, :2] = compass.to_plane(value[~geocentric, :2])

    names = np.array([*ends.names, ""], object)
    return Measured(
        names[ends.station[used]],
        names[ends.target[used]],
        value[used],
        covariance[used],
        np.column_stack((geocentric, along_xyz))[used],
        read_origins(columns, progress).take(used),
        read_codes(columns, columns.require("target"), progress),
    )


def read_fixes(
    columns: Columns,
    value: Floats,
    default_sd: float,
    from_rover: bool,
    length_unit: float,
    compass: Compass,
    progress: Progress,
) -> Measured:
    """The rows that have a name and a position. `value` is their east, north and height."""
    ids = columns.require("id", "station")
    name = ids.labels(progress).by_row()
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
        [read(columns, length_unit, progress) for read in (plane_deviations, height_deviations)]
    )
    default = default_sd * DEFAULT_RATIOS
    least = LEAST_SHARE * default * from_rover
    if raised := np.count_nonzero((sd < least)[used].any(axis=1)):
        text = tr("{source}: rows whose precision was raised to half of POSITION_SD: {count}.")
        columns.note(text.format(source=columns.table.source, count=raised))
    sd = np.where(np.isnan(sd), default, np.maximum(sd, least))
    covariance = np.eye(3) * sd[:, None] ** 2
    mixed = plane_covariances(columns, sd[:, :2], length_unit, progress)[:, 2]
    covariance[:, 0, 1] = covariance[:, 1, 0] = mixed
    return Measured(
        np.full(used.sum(), "", object),
        name[used],
        value[used],
        _in_plane(covariance[used], compass),
        np.zeros((used.sum(), 2), bool),
        read_origins(columns, progress).take(used),
        read_codes(columns, ids, progress),
    )


def _components(
    columns: Columns, roles: Sequence[str], length_unit: float, bare: float, progress: Progress
) -> Floats:
    """The values (rows, 3) in metres. Only a difference in height may be left out, or be alone."""
    values = np.full((len(columns.table), 3), np.nan)
    if not columns.has(roles[0]):
        return values
    found = [column for role in roles if (column := columns.find(role)) is not None]
    together = [role for role in roles if role != "dh"]
    if absent := [role for role in together if not columns.has(role)]:
        raise _missing(columns, absent[:1])
    for axis, column in enumerate(found):
        check_decimal_marks(columns, column, found)
        values[:, axis] = read_lengths(column, length_unit, progress, bare)
    _refuse_gaps(found, values[:, : len(together)])
    return values


def _covariances(
    columns: Columns, axes: str, default: Floats, given: Mask, unit: float, progress: Progress
) -> Floats:
    """The matrices (rows, 3, 3) along `axes`, checked in the components that are `given`."""
    sd, stated = default.copy(), []
    # Without the two other axes, sd_z and sd_h may each be the other's spelling.
    wanted = (
        columns.has("sd_x") if axes == "xyz" else columns.has("sd_e") or not columns.has("sd_x")
    )
    for axis, role in enumerate(f"sd_{letter}" for letter in axes * wanted):
        if (column := columns.find(role)) is None:
            if axes == "xyz":
                raise _missing(columns, [role])
            continue
        values = read_lengths(column, unit, progress)
        column.refuse(
            (values <= 0) & given[:, axis],
            tr("a precision must be above zero. Empty the cell to use the precision of the run."),
        )
        sd[:, axis] = np.where(np.isnan(values), sd[:, axis], values)
        stated.append(column)
    _refuse_gaps(stated, sd)
    covariance, mixed = np.eye(3) * sd[:, None] ** 2, []
    for i, j in _MIXED:
        if (column := columns.find(f"cov_{axes[i]}{axes[j]}")) is not None:
            values = np.nan_to_num(read_areas(column, unit, progress))
            covariance[:, i, j] = covariance[:, j, i] = values
            mixed.append((column, np.abs(values) / np.nan_to_num(sd[:, i] * sd[:, j], nan=1)))
    if mixed and (bad := ~is_covariance(covariance, given & ~np.isnan(sd))).any():
        row = int(np.argmax(bad))
        reason = tr(
            "no errors can have this row's standard deviations and covariances together. A "
            "covariance is in the square of the length unit, and not a correlation. Correct the "
            "row, or empty its covariances."
        )
        raise max(mixed, key=lambda pair: pair[1][row])[0].error(row, reason)
    return covariance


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


def _missing(columns: Columns, roles: Sequence[str]) -> InputError:
    text = tr(
        "{source} has no column {names}. Its columns are: {headers}. Baselines need station, "
        "target, and either dx, dy and dz with sd_x, sd_y and sd_z, or de, dn and dh with sd_e, "
        "sd_n and sd_h; the precisions are optional. Rename the columns."
    )
    names = " / ".join(f"“{role}”" for role in roles)
    headers = listed(columns.table.headers, 20) or tr("none")
    return InputError(text.format(source=columns.table.source, names=names, headers=headers))
