"""The unit of a column, from its header or from a row of units under the header."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from itertools import islice

from ....base.text import tr
from ....base.units import (
    ANGLE_SYMBOLS,
    FOOT,
    IN_FEET,
    LENGTH_SYMBOLS,
    US_FOOT,
    foot_of,
    plain_marks,
)
from ..text.spelling import clean, filled, holds_value
from ..text.table import Column, Table
from .columns import NAME_ROLES, Columns, names_role, split_header

_US_FEET = re.compile(r"\b(?:u\.?s\.?[\s_-]*(?:survey[\s_-]*)?|survey[\s_-]*)(?:ft|feet|foot)\b")
# Words in a header's brackets that say what is measured, and not in which unit.
_REMARKS = re.compile(
    r"(?:horizontal|horiz|hor|hz|hd|grid|ground|true|magnetic|mag|measured|observed|mean|gemessen"
    r"|mittel|optional|local|lokal|decimal|dec|dezimal|dd|d|mm|ss|d*mms+|packed|cw|clockwise|σ|sigma"
    r"|survey|international|intl|us|a|s|l|ü|über|above|asl|amsl|msl|nn|nhn|dhhn|navd|ngvd|od|aod"
    r"|ahd|utm|gk|etrs|wgs|nad|lv|x|y|z|e|n|h|gunter'?s?|statute|epsg:?|zone|osgb|itm|mga|gda|nztm|rdnew|s?jtsk"
    r"|sweref|tm|dhdn|lo|sp|spcs)?"
)
# A number before a unit, as in "100 m" or "1/10 ft", makes it another unit.
_MULTIPLE = re.compile(r"(?:in |[x×] ?)?(?!1 ?[a-z])\d[\d.,/]* ?([a-z]+)\.?")
# What may stand under a column of names in a row of units.
_LABELS = re.compile(r"[#/;\s]*(?:units?|einheit(?:en)?|name|text|id)?:?")
ROWS_LOOKED_AT = 4


def length_symbols(length_unit: float) -> dict[str, float]:
    """Each unit's size in metres. Where the coordinates are in some foot, "ft" is that foot."""
    foot = foot_of(length_unit)
    symbols = {word: feet * foot for word, feet in IN_FEET.items()}
    for prefix, symbol in (("milli", "mm"), ("centi", "cm"), ("zenti", "cm"), ("kilo", "km")):
        for word in ("meter", "meters", "metre", "metres"):
            symbols[prefix + word] = LENGTH_SYMBOLS[symbol]
    us_feet = dict.fromkeys(("usft", "ftus", "sft"), US_FOOT)
    return {**LENGTH_SYMBOLS, **symbols, **us_feet, "ift": FOOT}


_UNITS = {*ANGLE_SYMBOLS, *length_symbols(1.0), "gons", "gradians", "radians"}


def unit_text(column: Column) -> str:
    """What the header and the row of units say, in lower case; "" for nothing."""
    return f"{split_header(column.header)[1]} {column.unit}".strip()


def unit_words(text: str) -> list[str]:
    """The words of a unit in lower case, with every spelling of the US foot as "usft"."""
    plain = re.sub(r"^in\s+(?=\S)", "", _US_FEET.sub("usft", plain_marks(text)))
    return [word for word in re.split(r"[\s;./()\[\]_-]+", plain) if word]


def stated_unit(column: Column, symbols: Mapping[str, float]) -> str | None:
    """The key of `symbols` that the column states, if any. An unknown unit is refused."""
    text = unit_text(column)
    if text in symbols:
        return text
    words, multiple = unit_words(text), _MULTIPLE.fullmatch(text)
    units = {symbols[word]: word for word in words if word in symbols}
    others = [word.strip("0123456789") for word in words if word not in symbols]
    scaled = multiple is not None and multiple[1] in symbols
    if scaled or len(units) > 1 or not all(map(_REMARKS.fullmatch, others)):
        reason = tr(
            "“{unit}” is not a unit known for this column. Convert the values and name their "
            "unit, or remove the words if they are no unit."
        )
        raise column.header_error(reason.format(unit=text))
    return next(iter(units.values()), None)


def is_unit(cell: str) -> bool:
    """Whether the cell names a unit of length or of angle, and nothing else but remarks."""
    words = unit_words(clean(cell))
    named = [word in _UNITS or "mmss" in word for word in words]
    return any(named) and all(ok or _REMARKS.fullmatch(word) for ok, word in zip(named, words))


def without_unit_row(table: Table) -> Table:
    """The table with its first row taken as the columns' units, if that is what it holds."""
    if len(table) < 2:
        return table
    # The first column with a name or a number settles it, so the others need not be asked for.
    cells_of, width = cache(table.cells), len(table.headers)
    rows = range(min(len(table) - 1, ROWS_LOOKED_AT))
    row = next((row for row in rows if any(filled(cells_of(i)[row]) for i in range(width))), None)
    if row is None:
        return table
    units, found = [], False
    for header, cells in zip(table.headers, map(cells_of, range(width))):
        unit = clean(cells[row]).casefold().strip("[]() ") if filled(cells[row]) else ""
        if unit and any(names_role([header], role) for role in NAME_ROLES):
            if cells[row].strip()[0] not in "[(" and not _LABELS.fullmatch(unit):
                return table
            unit = ""
        if re.search(r"(?<!m)\d", unit):
            return table
        below = next(filter(filled, islice(cells, row + 1, None)), "0") if unit else ""
        found |= is_unit(unit) and bool(re.search(r"\d", below))
        units.append(unit)
    if not found:
        return table
    note = tr("{source}: row {row} was read as the units of the columns.")
    notes = (*table.notes, (note.format(source=table.source, row=table.rows[row]), False))
    return replace(table.take(range(row + 1, len(table)), table.partial), units=units, notes=notes)


def with_row_units(columns: Columns, lengths: Column) -> Column:
    """The lengths, each bare one with its row's unit, if the table has a column of length units."""
    if unit_text(lengths) or not columns.has("length_unit"):
        return lengths
    # An archaeologist's unit is a trench.
    probe = Columns(columns.table).require("length_unit")
    named = [" ".join(unit_words(cell)) for cell in set(probe.cells) if filled(cell)]
    if not named or 2 * sum(name in length_symbols(1.0) for name in named) < len(named):
        return lengths
    cells = [
        f"{cell} {unit}"
        if filled(unit) and holds_value(cell) and cell.strip()[-1].isdigit()
        else cell
        for cell, unit in zip(lengths.cells, columns.require("length_unit").cells)
    ]
    return replace(lengths, cells=cells)
