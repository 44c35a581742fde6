"""Which code page a file that is not Unicode is in: the one in which its names match."""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import Any

from ....base.text import tr
from .spelling import clean
from .table import Table

LEGACY = "cp1252"
# The commonest first, for the first of equally good ones is taken.
CODE_PAGES = (
    "cp1252 cp1250 cp1251 cp1253 cp1254 cp1257 cp1255 cp1256 cp874 iso8859-2 iso8859-15 cp850 "
    "cp852 cp866 cp437 koi8-r mac-roman cp932 gbk cp949 cp950 cp737 cp775 cp857 koi8-u "
    "iso8859-5 iso8859-7 iso8859-13 mac-latin2 mac-cyrillic"
)
# The Windows and the DOS code page of each region.
SIBLINGS = (
    ("cp1250", "cp852"),
    ("cp1251", "cp866"),
    ("cp1253", "cp737"),
    ("cp1254", "cp857"),
    ("cp1257", "cp775"),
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
    return table if best == LEGACY else _in_page(table, best)


def matching_each_other(first: Table, second: Table) -> tuple[Table, Table]:
    """Both tables in the code pages in which most of their names match."""
    if first.code_page_guess is not None and second.code_page_guess is not None:
        cells = [
            list(islice(dict.fromkeys(foreign_cells(table)), NAMES_COMPARED))
            for table in (first, second)
        ]

        def shared(pages: tuple[str, str]) -> int:
            one, other = ({clean(_read(c, page)) for c in own} for own, page in zip(cells, pages))
            return len(one & other)

        # Of all pairs of pages, some would make any two names alike.
        western = ((LEGACY, LEGACY), (LEGACY, "cp850"), ("cp850", LEGACY))
        best = max((*western, *SIBLINGS, *(pair[::-1] for pair in SIBLINGS)), key=shared)
        if best not in western:
            return _in_page(first, best[0]), _in_page(second, best[1])
    first = matching_names(first, foreign_cells(second))
    return first, matching_names(second, foreign_cells(first))


def _in_page(table: Table, page: str) -> Table:
    text = tr("{source} is not Unicode and was read as {encoding}, in which its names match.")
    notes = [note for note in table.notes if note[0] != table.code_page_guess]
    return replace(
        table,
        headers=[_read(header, page) for header in table.headers],
        cells=lambda index: [_read(cell, page) for cell in table.cells(index)],
        notes=[*notes, (text.format(source=table.source, encoding=page), False)],
        code_page_guess=None,
    )


def _read(text: str, page: str) -> str:
    if text.isascii():
        return text
    return text.translate(_BYTES).encode("latin-1", "replace").decode(page, "replace")
