"""Columns that were not taken, although they may hold observations."""

from __future__ import annotations

import re
from itertools import islice

from .columns import KIND_COLUMNS, SPELLINGS, Columns, split_header

CELLS_LOOKED_AT = 50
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


def columns_left_aside(columns: Columns) -> list[str]:
    """The headers of the unused columns whose first cells are mostly numbers."""
    table, headers = columns.table, []
    for index in columns.unused():
        if split_header(table.headers[index])[0] in _OTHER:
            continue
        cells = [cell.strip() for cell in islice(filter(None, table.cells(index)), CELLS_LOOKED_AT)]
        numbers = [cell for cell in cells if _MEASURED.fullmatch(cell) and not _DATE.match(cell)]
        if 2 * len(numbers) > len(cells):
            headers.append(table.headers[index])
    return headers
