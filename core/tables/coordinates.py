"""The coordinate columns of a plain table."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import tr
from ..base.units import ANGLE_SYMBOLS, DEGREE, parse_quantity, parse_sexagesimal
from .ambiguous_cells import check_decimal_marks
from .columns import SPELLINGS, Columns, split_header
from .quantities import read_lengths
from .spelling import clean
from .stated_units import length_symbols, stated_unit
from .table import Column, Table

PLANE, GEOGRAPHIC = ("east", "north"), ("lon", "lat")
_DEGREES = {symbol: 1.0 for symbol, size in ANGLE_SYMBOLS.items() if size == DEGREE}


def coordinate_roles(table: Table, geographic: bool) -> tuple[str, str] | None:
    """PLANE or GEOGRAPHIC, whichever the table has; of both, the one that suits its CRS."""
    columns = Columns(table)
    for roles in (GEOGRAPHIC, PLANE) if geographic else (PLANE, GEOGRAPHIC):
        if all(map(columns.has, roles)) or (roles is PLANE and _has_r_and_h(table)):
            return roles
    return None


def read_coordinates(
    table: Table, roles: tuple[str, str], unit: float | None, progress: Progress
) -> tuple[Table, Array]:
    """The table with its coordinate columns marked as taken, and X and Y (rows, 2); NaN for none.

    `unit` is the size in metres of the CRS's unit, and None for degrees.
    """
    columns = Columns(table)
    also = (["r"], ["h"]) if roles is PLANE and _has_r_and_h(table) else ([], [])
    pair = [columns.find(role, *more) or columns.require(role) for role, more in zip(roles, also)]
    _note_axes(columns, pair)
    if unit is None:
        values = [_degrees(pair[0], "eo", "w", progress), _degrees(pair[1], "n", "s", progress)]
    else:
        values = [_lengths(columns, column, pair, unit, progress) for column in pair]
    for column, own, other in zip(pair, values, values[::-1]):
        column.refuse(
            np.isnan(own) & ~np.isnan(other),
            tr("this point has only one coordinate. Fill in the other, or empty both."),
        )
    return replace(table, notes=columns.notes, taken=columns.taken), np.column_stack(values)


def _has_r_and_h(table: Table) -> bool:
    return {"r", "h"} <= {split_header(header)[0] for header in table.headers}


def _note_axes(columns: Columns, pair: list[Column]) -> None:
    """Say how x and y were taken: a GIS calls east x, but many surveyors call north so."""
    by_letter = [split_header(column.header)[0][0] in "xy" for column in pair]
    if by_letter[0] != by_letter[1]:
        raise columns.missing([PLANE[by_letter.index(True)]])
    if not by_letter[0]:
        return
    source, headers = columns.table.source, list(columns.table.headers)
    if split_header(pair[0].header)[1] in SPELLINGS["north"]:
        raise InputError(
            tr("{source}: x would be taken as east. Name the columns east and north.").format(
                source=source
            )
        )
    text = tr("{source}: x is east and y is north. If not, name the columns east and north.")
    y_first = headers.index(pair[1].header) < headers.index(pair[0].header)
    (columns.warn if y_first else columns.note)(text.format(source=source))


def _lengths(
    columns: Columns, column: Column, pair: list[Column], unit: float, progress: Progress
) -> Array:
    check_decimal_marks(columns, column, pair)
    symbols = length_symbols(unit)
    stated = stated_unit(column, symbols)
    if stated and not math.isclose(symbols[stated], unit):
        columns.warn(
            tr(
                "{source}, column “{column}”: the coordinates were converted to the unit of the "
                "CRS, or to metres without one. Results, and lengths that name no unit, are in it."
            ).format(source=columns.table.source, column=column.header)
        )
    return read_lengths(column, unit, progress) / unit


def _degrees(column: Column, positive: str, negative: str, progress: Progress) -> Array:
    def parse(cell: str) -> float:
        text, letters = clean(cell).lower(), positive + negative
        side = re.search(rf"^[{letters}]|[{letters}]$", text)
        if side:
            text = text[: side.start()] + text[side.end() :]
        value = parse_sexagesimal(text)
        value = parse_quantity(text, _DEGREES) if math.isnan(value) else value
        return -abs(value) if side and side[0] == negative else value

    stated_unit(column, _DEGREES)
    values, written = column.numbers(progress)
    reason = tr("this is no longitude or latitude. Write it like 8.5125 or 8°30'45\" E.")
    values[written] = column.parse(written, parse, reason, progress)
    return values
