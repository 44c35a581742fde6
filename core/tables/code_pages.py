"""Which code page a file that is not Unicode is in: the one in which its names match."""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import Any

from ..base.text import tr
from .spelling import clean
from .table import Table

LEGACY = "cp1252"
# The commonest first, for the first of equally good ones is taken.
CODE_PAGES = (
    "cp1252 cp1250 cp1251 cp1253 cp1254 cp1257 cp1255 cp1256 cp874 iso8859-2 iso8859-15 cp850 "
    "cp852 cp866 cp437 koi8-r mac-roman cp932 gbk cp949 cp950"
)
NAMES_COMPARED = 2_000
# Windows-1252 leaves five bytes undefined. Kept as control characters, they can be read again.
KEEP_BYTES = "neupunkt-keep-bytes"


def _keep_byte(error: Any) -> tuple[str, int]:
    return chr(error.object[error.start]), error.start + 1


codecs.register_error(KEEP_BYTES, _keep_byte)
_BYTES = {ord(bytes([byte]).decode(LEGACY, KEEP_BYTES)): byte for byte in range(128, 160)}


def foreign_cells(table: Table) -> Iterable[str]:
    """The cells that are not plain ASCII, found only once they are asked for."""
    for index in range(len(table.headers)):
        yield from (cell for cell in table.cells(index) if not cell.isascii())


def matching_names(table: Table, names: Iterable[str]) -> Table:
    """The table in the code page in which most of `names` occur in it, if its own is a guess."""
    if table.code_page_guess is None:
        return table
    wanted = {name for name in map(clean, names) if not name.isascii()}
    cells = list(islice(dict.fromkeys(foreign_cells(table)), NAMES_COMPARED)) if wanted else []
    best = max(
        CODE_PAGES.split(), key=lambda page: sum(clean(_read(c, page)) in wanted for c in cells)
    )
    if best == LEGACY:
        return table
    text = tr("{source} is not Unicode and was read as {encoding}, in which its names match.")
    notes = [note for note in table.notes if note[0] != table.code_page_guess]
    return replace(
        table,
        headers=[_read(header, best) for header in table.headers],
        cells=lambda index: [_read(cell, best) for cell in table.cells(index)],
        notes=[*notes, (text.format(source=table.source, encoding=best), False)],
        code_page_guess=None,
    )


def _read(text: str, page: str) -> str:
    if text.isascii():
        return text
    return text.translate(_BYTES).encode("latin-1", "replace").decode(page, "replace")
