"""What may have been misread: 1.234, near names, a compass's degrees, and unused columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice

import numpy as np

from ....base.arrays import Floats
from ....base.text import listed, tr
from ....base.units import GON, IN_FEET, split_quadrant
from ..text.table import Column, Numbers, parts
from .columns import KIND_COLUMNS, SPELLINGS, Columns, split_header
from .quantities import in_symbols
from .stated_units import unit_text, unit_words

CELLS_SAMPLED = 200
_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2}[.,]\d{3}[^\d.,]*")
_PADDED = re.compile(r"0\d+|\d+\.\d*0")
# A decimal number or a sexagesimal angle, perhaps with a unit, but no date or time of day.
_MEASURED = re.compile(r"""[+-]?\d+(?:[.,]\d*|[°\s-]+\d+['′\s-]+\d+[.,]?\d*["″]?)?\s*[a-z°]{0,3}""")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_VALUES = {"slope_dist", *(value for value, _ in KIND_COLUMNS.values())}
# Headers of numbers that are known to fix no position, as `split_header` spells them.
_NOTES = (
    "fid ogcfid objectid row line zeile code instrh targeth hi ht ih th zh instrumentheight "
    "targetheight instrumentenhöhe zielhöhe reflektorhöhe height höhe dh temperature temperatur "
    "temp pressure luftdruck date datum time zeit east north easting northing rechtswert "
    "hochwert x y z"
)
_OTHER = {word for role in SPELLINGS.keys() - _VALUES for word in SPELLINGS[role]}
_OTHER.update(_NOTES.split())


def check_decimal_marks(columns: Columns, column: Column, numeric: Sequence[Column]) -> None:
    """Refuse 1.234 among decimal commas and 1,234 among decimal points: it may be 1234."""
    if isinstance(column.cells, Numbers):
        return
    own = "".join(column.cells)
    beside = [cell for other in numeric for cell in other.cells[:CELLS_SAMPLED]]
    sample = own + "".join(beside)
    # A cell such as 1,234.5 speaks for the columns beside it too.
    deciding = [cell for cell in beside if "," in cell and "." in cell]
    # Where lengths are in feet or chains, a comma mostly marks the thousands.
    if "," in own and not IN_FEET.keys().isdisjoint(_units(column)):
        sample += "."
    for mark, other in (".,", ",."):
        if mark not in own:
            continue
        whole = any(len(cell) == 3 and cell.isdigit() for cell in column.cells[:CELLS_SAMPLED])
        cells = chain(deciding, column.cells)
        if not (other in sample or whole) or any(_is_decimal(mark, cell) for cell in cells):
            continue
        if other in sample:
            for row, cell in enumerate(column.cells):
                if mark in cell and _THOUSANDS.fullmatch(cell):
                    raise column.error(row, _ambiguity(cell))
        else:
            marked = [row for row, cell in enumerate(column.cells) if mark in cell]
            if all(len(column.cells[row].strip()) == len("1.234") for row in marked):
                reason = tr("taken as a decimal, though {reason}")
                reason = reason.format(reason=_ambiguity(column.cells[marked[0]]))
                columns.warn(str(column.error(marked[0], reason)))


def _units(column: Column) -> list[str]:
    text = " ".join([unit_text(column), *column.cells[:CELLS_SAMPLED]])
    return [word.replace("us", "") for word in unit_words(re.sub(r"\d", " ", text))]


def _is_decimal(mark: str, cell: str) -> bool:
    other = "," if mark == "." else "."
    return cell.rfind(mark) > cell.rfind(other) and not _THOUSANDS.fullmatch(cell)


def _ambiguity(cell: str) -> str:
    return tr(
        "this may mean {whole} or a thousandth of that. Save the table with one decimal mark "
        "throughout and without thousands separators."
    ).format(whole=re.sub(r"[^-\d]", "", cell))


def warn_of_near_names(
    columns: Columns, listed_names: Sequence[str], new: Sequence[str], unsighted: Iterable[str] = ()
) -> None:
    """Warn of new names that equal a listed one, or each other, apart from case or blanks.

    So too where the listed 007 is `unsighted` but 7 is new, as after a spreadsheet.
    """
    first: dict[str, str] = {}
    pairs: list[tuple[str, str]] = []
    for part in parts(len(listed_names), columns.table.progress):
        first.update(zip(_folded(listed_names[part]), listed_names[part]))
    for part in parts(len(new), columns.table.progress):
        earlier = map(first.setdefault, _folded(new[part]), new[part])
        pairs.extend(pair for pair in zip(earlier, new[part]) if pair[0] != pair[1])
    if padded := {f"{float(name):.15g}": name for name in filter(_PADDED.fullmatch, unsighted)}:
        pairs.extend((padded[name], name) for name in new if name in padded)
    if pairs:
        text = tr(
            "{source}: these names differ only by case, blanks or zeros, and were taken as "
            "different points: {pairs}. If they are the same, spell them alike; a spreadsheet "
            "keeps zeros only in a column formatted as text."
        )
        known, beside_control = set(listed_names), tr("“{1}” (control: “{0}”)")
        named = listed(
            [(beside_control if a in known else "“{}” / “{}”").format(a, b) for a, b in pairs]
        )
        columns.warn(text.format(source=columns.table.source, pairs=named))


def warn_of_compass(columns: Columns, column: Column, azimuth: Floats, sd: Floats) -> None:
    """Warn of azimuths in gon (given in radians) that look like a compass's whole degrees."""
    given = ~np.isnan(azimuth)
    gon = np.round(azimuth[given] / GON, 9)
    # Multiples of a right angle are defined rather than read.
    whole = not (gon % 1).any() and (gon % 100).any() and gon.max() <= 360
    if unit_text(column) or not np.allclose(sd[given], GON / 1000, atol=0):
        return
    cells = [column.cells[row] for row in np.flatnonzero(given)[:CELLS_SAMPLED].tolist()]
    if whole or any(split_quadrant(in_symbols(cell)) and "g" not in cell for cell in cells):
        reason = tr(
            "whole numbers and quadrant bearings are mostly degrees, as from a compass, yet these "
            "were taken as gon with a precision of 1 mgon. If they are degrees, choose that as "
            "ANGLE_UNIT and set AZIMUTH_SD, such as 2°."
        )
        columns.warn(str(column.header_error(reason)))


def columns_left_aside(columns: Columns) -> list[str]:
    """The headers of the unused columns whose first cells are mostly numbers."""
    table, headers = columns.table, []
    for index in columns.unused():
        if split_header(table.headers[index])[0] in _OTHER:
            continue
        cells = [cell.strip() for cell in islice(filter(None, table.cells(index)), CELLS_SAMPLED)]
        numbers = [cell for cell in cells if _MEASURED.fullmatch(cell) and not _DATE.match(cell)]
        if 2 * len(numbers) > len(cells):
            headers.append(table.headers[index])
    return headers


def _folded(names: Sequence[str]) -> list[str]:
    return "\0".join(names).casefold().replace(" ", "").replace("\t", "").split("\0")
