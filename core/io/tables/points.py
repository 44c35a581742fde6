"""Tables of named points: their coordinate columns, their heights, and what control states."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Indices, Mask
from ...base.compass import EAST_NORTH, Compass
from ...base.errors import InputError
from ...base.text import tr
from ...base.units import ANGLE_SYMBOLS, DEGREE, parse_quantity, parse_sexagesimal, unpack
from ...model.points import KnownHeights, Points
from .cells.ambiguous_cells import check_decimal_marks
from .cells.columns import Columns, split_header
from .cells.deviations import height_deviations, plane_covariances, plane_deviations
from .cells.quantities import in_symbols, read_lengths
from .cells.stated_units import length_symbols, stated_unit, unit_text
from .cells.words import read_codes, read_roles, switch_off
from .text.spelling import clean, holds_value
from .text.table import Column, Table

# Closer than this, in metres, two listings of a point differ by rounding only.
SAME_POSITION = 1e-6
# Gives the geoid's height over the ellipsoid (n,), in metres, at the table's rows that are marked.
RowGeoid = Callable[[Mask], Floats]
PLANE, GEOGRAPHIC = ("east", "north"), ("lon", "lat")
_AXES = {"e": "east", "n": "north", "w": "west", "s": "south"}
_DEGREES = {symbol: 1.0 for symbol, size in ANGLE_SYMBOLS.items() if size == DEGREE}


def coordinate_roles(
    table: Table, geographic: bool, compass: Compass = EAST_NORTH
) -> tuple[str, str] | None:
    """The roles of x and y that the table has; of several pairs, the one that suits its CRS."""
    columns, own = Columns(table), (_AXES[compass.letters[0]], _AXES[compass.letters[1]])
    # Only a westing or a southing says of itself which axis it lies along.
    plane = (own, PLANE) if {"west", "south"} & set(own) else (PLANE,)
    pairs = [
        roles
        for roles in ((GEOGRAPHIC, *plane) if geographic else (*plane, GEOGRAPHIC))
        if all(map(columns.has, roles))
    ]
    # A rover that knows no grid leaves its columns empty.
    for roles in pairs[:-1]:
        if any(map(holds_value, columns.require(roles[0]).cells)):
            return roles
    return pairs[-1] if pairs else None


def read_coordinates(
    table: Table,
    roles: tuple[str, str],
    unit: float | None,
    compass: Compass = EAST_NORTH,
    order: str = "",
    with_use: bool = False,
) -> tuple[Table, Floats]:
    """The table with its coordinate columns marked as taken, and X and Y (rows, 2); NaN for none.

    `unit` is the size in metres of the CRS's unit, and None for degrees. `order` is the one that
    the run states for lists without a header.
    """
    columns = Columns(table)
    if with_use:
        # Whoever reads the other columns tells the log of it.
        switch_off(switches := Columns(table), essential=False)
        columns.off = switches.off
    pair = [columns.require(role) for role in roles]
    _note_axes(columns, pair, compass, order)
    if unit is None:
        values = [_degrees(pair[0], "eo", "w"), _degrees(pair[1], "n", "s")]
    else:
        values = [_lengths(columns, column, pair, unit) for column in pair]
    for column, own, other in zip(pair, values, values[::-1]):
        reason = tr("this point has only one coordinate. Fill in the other, or empty both.")
        column.refuse(np.isnan(own) & ~np.isnan(other), reason)
    return replace(table, notes=columns.notes, taken=columns.taken), np.column_stack(values)


def _note_axes(columns: Columns, pair: list[Column], compass: Compass, order: str) -> None:
    """Say how x and y were taken: a GIS calls east x, but many surveyors call north so."""
    by_letter = [bool(re.search("[xy]", split_header(column.header)[0])) for column in pair]
    if by_letter[0] != by_letter[1]:
        raise columns.missing([PLANE[by_letter.index(True)]])
    if not by_letter[0]:
        return
    source, headers = columns.table.source, list(columns.table.headers)
    text = tr("{source}: x is east and y is north. If not, name the columns east and north.")
    if not compass.is_usual:
        text = tr(
            "{source}: x and y were taken as a layer's x and y. If they are not, name the columns "
            "by their directions, such as westing and southing."
        )
    y_first = headers.index(pair[1].header) < headers.index(pair[0].header)
    north_first = order.upper().find("N") < order.upper().find("E")
    doubtful = y_first or north_first or not compass.is_usual
    (columns.warn if doubtful else columns.note)(text.format(source=source))


def _lengths(columns: Columns, column: Column, pair: list[Column], unit: float) -> Floats:
    check_decimal_marks(columns, column, pair)
    symbols = length_symbols(unit)
    stated = stated_unit(column, symbols)
    if stated and not math.isclose(symbols[stated], unit):
        reason = tr(
            "the coordinates were converted to the unit of the CRS, or to metres without one. "
            "Results, and lengths that name no unit, are in it."
        )
        columns.warn(str(column.header_error(reason)))
    return read_lengths(column, unit) / unit


def _degrees(column: Column, positive: str, negative: str) -> Floats:
    def parse(cell: str) -> float:
        text, letters = in_symbols(clean(cell)), positive + negative
        side = re.search(rf"^[{letters}]|[{letters}]$", text)
        if side:
            text = text[: side.start()] + text[side.end() :]
        value = parse_sexagesimal(text)
        value = parse_quantity(text, _DEGREES) if math.isnan(value) else value
        return -abs(value) if side and side[0] == negative else value

    values, written = column.numbers()
    if "mmss" in unit_text(column):
        given, values = ~np.isnan(values), unpack(values)
        reason = tr("as DDD.MMSS it has 60 or more minutes or seconds. Correct the cell.")
        column.refuse(given & np.isnan(values), reason)
    elif stated_unit(column, _DEGREES) == "dms":
        reason = tr("this may be decimal or packed. End the header in (deg) or in (DDD.MMSS).")
        column.refuse(np.nan_to_num(values) % 1 != 0, reason)
    reason = tr("this is no longitude or latitude. Write it like 8.5125 or 8°30'45\" E.")
    values[written] = column.parse(written, parse, reason)
    return values


def read_positions(columns: Columns, coordinates: Floats) -> Points:
    """Points without errors, from a table and its rows' coordinates (metres; NaN for none)."""
    return _distinct(columns, coordinates, np.zeros((len(coordinates), 3)))


def read_approximate(
    columns: Columns, coordinates: Floats, z: Floats | None, length_unit: float
) -> Points:
    """Rough positions, with their heights if those can be read: they are seldom needed."""
    points, names = read_positions(columns, coordinates), _ids(columns).labels()
    try:
        height = read_row_heights(columns, z, length_unit, None)[0]
    except InputError as error:
        columns.warn(str(error))
        return points
    rows = np.isfinite(height)
    return replace(points, heights=dict(zip(names.by_row()[rows].tolist(), height[rows].tolist())))


def read_control(
    columns: Columns,
    coordinates: Floats,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
) -> Points:
    """Points with their codes, roles and covariance; `default_sd` is for rows that state none."""
    sd = np.nan_to_num(plane_deviations(columns, length_unit), nan=default_sd)
    covariance = plane_covariances(columns, sd, length_unit)
    points, ids = _distinct(columns, coordinates, covariance), _ids(columns)
    roles = read_roles(columns, "role", ids)
    return replace(points, roles=roles, codes=read_codes(columns, ids))


def read_row_heights(
    columns: Columns,
    z: Floats | None,
    length_unit: float,
    geoid: RowGeoid | None,
    beside_levelled: bool = False,
) -> tuple[Floats, Column | None]:
    """Each row's height in metres, or NaN, and the column that holds them.

    It is that of the column "height", else the ellipsoidal one less the `geoid`. Without such
    columns it is the geometry's `z`, unless that is all 0. `beside_levelled` says that the job
    has other heights, which are above the geoid.
    """
    height = np.full(len(columns.table), np.nan)
    if (column := columns.find("height")) is not None:
        check_decimal_marks(columns, column, [])
        height = read_lengths(column, length_unit)
    if geoid and np.isnan(height).any() and (above := columns.find("ell_h")) is not None:
        check_decimal_marks(columns, above, [])
        ellipsoidal = read_lengths(above, length_unit, bare=1.0)
        beside_levelled |= bool(np.isfinite(height).any())
        column = column if np.isfinite(height).any() else above
        if (rows := np.isnan(height) & ~np.isnan(ellipsoidal)).any():
            height[rows] = ellipsoidal[rows] - (undulation := geoid(rows))
            if beside_levelled and not undulation.any():
                reason = tr(
                    "this ellipsoidal height stands beside heights above the geoid, but the "
                    "geoid's height is 0. They usually differ by tens of metres. Set GEOID."
                )
                columns.warn_at(above, rows, reason)
    if column is None and z is not None and np.nan_to_num(z).any():
        height = z * length_unit
        text = tr("{source}: the heights are the geometry's Z.")
        columns.note(text.format(source=columns.table.source))
    return height, column


def read_known_heights(
    columns: Columns,
    z: Floats | None = None,
    default_sd: float = 0.0,
    length_unit: float = 1.0,
    geoid: RowGeoid | None = None,
) -> KnownHeights:
    """The heights of `read_row_heights` by name. `h_role` goes before `role`."""
    height, column = read_row_heights(columns, z, length_unit, geoid)
    if np.isnan(height).all():
        return KnownHeights()
    sd = np.nan_to_num(height_deviations(columns, length_unit), nan=default_sd)
    ids = _ids(columns)
    reason = tr(
        "this point is also in row {row}, with a height that differs by {distance:.6g} m. "
        "Remove or rename one of the two."
    )
    names, first, _ = _first_rows(ids, height[:, None], column or ids, reason)
    roles = read_roles(columns, "role", ids)
    roles |= read_roles(columns, "h_role", ids)
    return KnownHeights(names, height[first], sd[first], roles)


def _ids(columns: Columns) -> Column:
    return columns.require("id", "station")


def _distinct(columns: Columns, coordinates: Floats, covariance: Floats) -> Points:
    ids, table = _ids(columns), columns.table
    reason = tr(
        "this point is also in row {row}, at another position {distance:.6g} m away. "
        "Remove or rename one of the two."
    )
    names, first, usable = _first_rows(ids, coordinates, ids, reason)
    skipped = table.rows[~usable].tolist()
    return Points(names, coordinates[first], covariance[first], skipped, table.source)


def _first_rows(
    ids: Column, values: Floats, blamed: Column, reason: str
) -> tuple[list[str], Indices, Mask]:
    """The names that have `values`, the first such row of each, and whether each row has both.

    A name that repeats with other values is refused for `reason`.
    """
    labels = ids.labels()
    usable = (labels.index >= 0) & np.isfinite(values).all(axis=1)
    rows = np.flatnonzero(usable)
    kept, first, inverse = np.unique(labels.index[rows], return_index=True, return_inverse=True)
    first = rows[first]
    apart = np.linalg.norm(values[rows] - values[first[inverse]], axis=1)
    if (apart > SAME_POSITION).any():
        conflict = np.argmax(apart > SAME_POSITION)
        earlier = ids.table.rows[first[inverse[conflict]]]
        raise blamed.error(rows[conflict], reason.format(row=earlier, distance=apart[conflict]))
    return [labels.names[index] for index in kept.tolist()], first, usable
