"""The coordinate columns of a plain table."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats
from ...base.compass import EAST_NORTH, Compass
from ...base.progress import Progress
from ...base.text import tr
from ...base.units import ANGLE_SYMBOLS, DEGREE, parse_quantity, parse_sexagesimal, unpack
from .cells.ambiguous_cells import check_decimal_marks
from .cells.bearings import in_symbols
from .cells.columns import Columns, split_header
from .cells.quantities import read_lengths
from .cells.stated_units import length_symbols, stated_unit, unit_text
from .text.spelling import clean, holds_value
from .text.table import Column, Table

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
    progress: Progress,
    compass: Compass = EAST_NORTH,
    order: str = "",
) -> tuple[Table, Floats]:
    """The table with its coordinate columns marked as taken, and X and Y (rows, 2); NaN for none.

    `unit` is the size in metres of the CRS's unit, and None for degrees. `order` is the one that
    the run states for lists without a header.
    """
    columns = Columns(table)
    pair = [columns.require(role) for role in roles]
    _note_axes(columns, pair, compass, order)
    if unit is None:
        values = [_degrees(pair[0], "eo", "w", progress), _degrees(pair[1], "n", "s", progress)]
    else:
        values = [_lengths(columns, column, pair, unit, progress) for column in pair]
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


def _lengths(
    columns: Columns, column: Column, pair: list[Column], unit: float, progress: Progress
) -> Floats:
    check_decimal_marks(columns, column, pair)
    symbols = length_symbols(unit)
    stated = stated_unit(column, symbols)
    if stated and not math.isclose(symbols[stated], unit):
        text = tr(
            "{source}, column “{column}”: the coordinates were converted to the unit of the CRS, "
            "or to metres without one. Results, and lengths that name no unit, are in it."
        )
        columns.warn(text.format(source=columns.table.source, column=column.header))
    return read_lengths(column, unit, progress) / unit


def _degrees(column: Column, positive: str, negative: str, progress: Progress) -> Floats:
    def parse(cell: str) -> float:
        text, letters = in_symbols(clean(cell)), positive + negative
        side = re.search(rf"^[{letters}]|[{letters}]$", text)
        if side:
            text = text[: side.start()] + text[side.end() :]
        value = parse_sexagesimal(text)
        value = parse_quantity(text, _DEGREES) if math.isnan(value) else value
        return -abs(value) if side and side[0] == negative else value

    values, written = column.numbers(progress)
    if "mmss" in unit_text(column):
        given, values = ~np.isnan(values), unpack(values)
        reason = tr("as DDD.MMSS it has 60 or more minutes or seconds. Correct the cell.")
        column.refuse(given & np.isnan(values), reason)
    elif stated_unit(column, _DEGREES) == "dms":
        reason = tr("this may be decimal or packed. End the header in (deg) or in (DDD.MMSS).")
        column.refuse(np.nan_to_num(values) % 1 != 0, reason)
    reason = tr("this is no longitude or latitude. Write it like 8.5125 or 8°30'45\" E.")
    values[written] = column.parse(written, parse, reason, progress)
    return values
