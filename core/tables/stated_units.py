"""The unit of a column, from its header or from a row of units under the header."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice

from ..base.errors import InputError
from ..base.text import tr
from ..base.units import ANGLE_SYMBOLS, FOOT, LENGTH_SYMBOLS, US_FOOT, foot_of
from .columns import NAME_ROLES, names_role, split_header
from .spelling import clean, filled
from .table import Column, Table

# Gunter's chain is 66 feet, 100 links or 4 rods.
_IN_FEET = {
    "ft feet foot": 1.0,
    "in inch inches": 1 / 12,
    "yd yds yard yards": 3.0,
    "li lk lks link links": 0.66,
    "rd rod rods pole poles perch perches": 16.5,
    "ch chs chain chains": 66.0,
    "furlong furlongs": 660.0,
    "mi mile miles": 5280.0,
}
_US_FEET = re.compile(r"\b(?:u\.?s\.?[\s_-]*(?:survey[\s_-]*)?|survey[\s_-]*)(?:ft|feet|foot)\b")
# Words in a header's brackets that say what is measured, and not in which unit.
_REMARKS = re.compile(
    r"(?:horizontal|horiz|hor|hz|hd|grid|ground|true|magnetic|mag|measured|observed|mean|gemessen"
    r"|mittel|optional|local|lokal|decimal|dec|dezimal|dd|d|mm|ss|d*mms+|packed|cw|clockwise|σ|sigma"
    r"|survey|international|intl|us|a|s|l|ü|über|above|asl|amsl|msl|nn|nhn|dhhn|navd|ngvd|od|aod"
    r"|ahd|utm|gk|etrs|wgs|nad|lv|x|y|z|e|n|h)?"
)


def length_symbols(length_unit: float) -> dict[str, float]:
    """Each unit's size in metres. Where the coordinates are in some foot, "ft" is that foot."""
    foot = foot_of(length_unit)
    symbols = {word: feet * foot for words, feet in _IN_FEET.items() for word in words.split()}
    for prefix, symbol in (("milli", "mm"), ("centi", "cm"), ("zenti", "cm"), ("kilo", "km")):
        for word in ("meter", "meters", "metre", "metres"):
            symbols[prefix + word] = LENGTH_SYMBOLS[symbol]
    us_feet = dict.fromkeys(("usft", "ftus", "sft"), US_FOOT)
    return {**LENGTH_SYMBOLS, **symbols, **us_feet, "ift": FOOT}


def unit_text(column: Column) -> str:
    """What the header and the row of units say, in lower case; "" for nothing."""
    return f"{split_header(column.header)[1]} {column.unit}".strip()


def stated_unit(column: Column, symbols: Mapping[str, float]) -> str | None:
    """The key of `symbols` that the column states, if any. An unknown unit is refused."""
    text = unit_text(column)
    if text in symbols:
        return text
    plain = re.sub(r"^in\s+", "", _US_FEET.sub("usft", text.replace("′", "'").replace("″", '"')))
    words = [word for word in re.split(r"[\s,;./()\[\]_-]+", plain.replace("''", '"')) if word]
    units = {symbols[word]: word for word in words if word in symbols}
    others = [word.strip("0123456789") for word in words if word not in symbols]
    if len(units) > 1 or not all(map(_REMARKS.fullmatch, others)):
        raise InputError(
            tr(
                "{source}, column “{column}”: “{unit}” is not a unit known for this column. "
                "Convert the values and name their unit, or remove the words if they are no unit."
            ).format(source=column.table.source, column=column.header, unit=text)
        )
    return next(iter(units.values()), None)


def without_unit_row(table: Table) -> Table:
    """The table with its first row taken as the columns' units, if that is what it holds."""
    if len(table) < 2:
        return table
    known = {*ANGLE_SYMBOLS, *length_symbols(1.0)}
    units, found = [], False
    for index, header in enumerate(table.headers):
        cells = table.cells(index)
        unit = clean(cells[0]).casefold().strip("[]() ") if filled(cells[0]) else ""
        is_name = any(names_role([header], role) for role in NAME_ROLES)
        if re.search(r"(?<!m)\d", unit) or (unit and is_name and cells[0].strip()[0] not in "[("):
            return table
        below = next(filter(filled, islice(cells, 1, None)), "0") if unit else ""
        found |= unit in known and bool(re.search(r"\d", below))
        units.append(unit)
    if not found:
        return table
    note = tr("{source}: row {row} was read as the units of the columns.")
    notes = (*table.notes, (note.format(source=table.source, row=table.rows[0]), False))
    return replace(table.take(range(1, len(table)), table.partial), units=units, notes=notes)
