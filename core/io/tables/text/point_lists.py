"""Lists with blanks between their cells, and lists of points without a header."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Sequence
from dataclasses import replace

from ....base.errors import InputError
from ....base.text import tr
from ..cells.columns import NAME_ROLES, count_known, names_role
from ..cells.stated_units import is_unit
from .spelling import holds_value, number
from .table import Table

BLANKS = " "
_LETTERS = {"P": "id", "N": "north", "E": "east", "Z": "height", "H": "height", "D": "description"}
_WORD = re.compile(r'"([^"]*)"(?!\S)|(\S+)', re.ASCII)
_DECIMAL = re.compile(r"[-+]?\d+[.,]\d+")


def ordered_headers(order: str) -> list[str]:
    """The headers that letters such as PNEZD stand for. Refuses a list whose order is not given."""
    headers = [_LETTERS.get(letter, "") for letter in re.sub(r"[\s,;]", "", order.upper())]
    if not ({"east", "north"} <= set(headers) and all(headers)) or len(set(headers)) < len(headers):
        text = tr(
            "CONTROL_COLUMNS: “{order}” is no order of columns. Write it like PNEZD or PENZ: P for "
            "the name, N north, E east, Z height and D a description, each once."
        )
        raise InputError(text.format(order=order))
    return headers


def order_needed(source: str) -> InputError:
    """The refusal of a list that does not say which coordinate comes first."""
    text = tr(
        "{source} has no header that names its coordinates. Add one, such as id, east, north, or "
        "set CONTROL_COLUMNS to the order of the columns: PNEZD if north comes first, PENZ if east "
        "does."
    )
    return InputError(text.format(source=source))


def words(line: str) -> list[str]:
    """The cells between blanks. Quotation marks hold a cell together."""
    if '"' not in line and (line.isascii() or not re.search("[ \t]", line)):
        return line.split()
    # The byte of a no-break space is a letter in the DOS code pages.
    return [a or b for a, b in _WORD.findall(line) if not b.isspace()]


def header_words(line: str) -> list[str]:
    """The names in a header with blanks, each with its unit in brackets; none if it has numbers."""
    names = re.findall(r"[^\s\[(]+(?:\s*[\[(][^\])]*[\])])?", line.lstrip("#;/ ").replace('"', ""))
    if len(names) > 2 and names_role([first := " ".join(names[:2])], "id"):
        names[:2] = [first]
    return [] if count_numbers(names) else names


def count_numbers(cells: Sequence[str]) -> int:
    """How many of the cells are numbers."""
    return sum(math.isfinite(number(cell)) for cell in cells)


def _holds_point(cells: Sequence[str], headers: Sequence[str]) -> bool:
    places = headers.index("east"), headers.index("north")
    return count_numbers([cells[place] for place in places if place < len(cells)]) == 2


def first_point(lines: Sequence[str], headers: Sequence[str]) -> tuple[int, str] | None:
    """The index of the first line that has coordinates, and the delimiter by which most have."""

    def cells(line: str, delimiter: str) -> list[str]:
        if delimiter == BLANKS:
            return words(line)
        parts = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]
        # Decimal commas between blanks would otherwise pass for delimiters.
        return ["" if delimiter == "," and " " in cell else cell for cell in parts]

    found = {
        delimiter: [
            n for n, line in enumerate(lines) if _holds_point(cells(line, delimiter), headers)
        ]
        for delimiter in ";\t|," + BLANKS
    }
    # Tabs are blanks too, but only they can mark an empty cell.
    if found["\t"]:
        del found[BLANKS]
    best = max(found, key=lambda delimiter: len(found[delimiter]))
    return (found[best][0], best) if found[best] else None


def skipped_above(source: str, row: int, text: str) -> tuple[str, bool]:
    """The warning of a title, or of a header that was not understood, above the first point."""
    note = tr("{source}: the lines above row {row} hold no point and were skipped: “{text}”.")
    return note.format(source=source, row=row, text=text[:60]), True


def split_numbers(
    source: str, lines: Sequence[str], headers: Sequence[str]
) -> list[tuple[str, bool]]:
    """A warning if in all these lines both coordinates may have been cut at a decimal comma."""
    first = min(headers.index("east"), headers.index("north"))
    cut = re.compile(rf"(?:[^,]*,){{{first}}}\s*-?\d+,\d+,\s*-?\d+,\d+\b(?!\.)")
    if not all(cut.match(line) for line in lines if line.strip()):
        return []
    text = tr(
        "{source}: the coordinates were taken as whole numbers, as in “{text}”. If those are "
        "decimal commas, separate the columns by semicolons."
    )
    return [(text.format(source=source, text=lines[0][:60]), True)]


def in_order(table: Table, order: str) -> Table:
    """A sheet of points without a header, from its first point on and with the order's headers."""
    if not order:
        raise order_needed(table.source)
    columns = [table.cells(index) for index in range(len(table.headers))]
    empty = next((index for index, cells in enumerate(columns) if any(cells)), 0)
    headers = [*[""] * empty, *ordered_headers(order), *[""] * len(columns)]
    rows = ([cells[row] for cells in columns] for row in range(len(table)))
    first = next((row for row, cells in enumerate(rows) if _holds_point(cells, headers)), None)
    if first is None:
        raise order_needed(table.source)
    notes = list(table.notes)
    if above := " ".join(cells[row] for row in range(first) for cells in columns).split():
        notes.append(skipped_above(table.source, table.rows[first], " ".join(above)))
    table = table.take(range(first, len(table)), table.partial)
    return replace(table, headers=headers[: len(columns)], notes=notes)


def _splits_name(cells: Sequence[str]) -> bool:
    """Whether a row begins like CP 1 2500.0 1000.0: a short whole number before two coordinates."""
    if len(cells) < 4 or not cells[1].isdecimal() or not all(map(_DECIMAL.fullmatch, cells[2:4])):
        return False
    return all(number(cell) > 10 * number(cells[1]) for cell in cells[2:4])


class BlankRows:
    """Cuts lines at blanks. Nothing marks an empty cell, so a row must leave no doubt.

    A list that has only an order for a header is `open_ended`: its rows may go on beyond it.
    """

    def __init__(self, source: str, headers: Sequence[str], open_ended: bool = False) -> None:
        self.source, self.headers, self.width = source, headers, len(headers)
        self.open_ended = open_ended
        self.ends_in_text = not count_known(headers[-1:]) or (
            names_role(headers[-1:], "id") and names_role(headers[:1], "id")
        )
        self.described = headers[-1] == _LETTERS["D"]
        self.name_first = names_role(headers[:1], "id") and any(
            names_role(headers[1:2], role) for role in ("east", "north")
        )
        self.optional_height = self.ends_in_text and names_role(headers[-2:-1], "height")
        needed = [count_known([name]) and not names_role([name], "height") for name in headers]
        self.least = max((index + 1 for index, need in enumerate(needed) if need), default=0)

    def cells(self, line: str, row: int) -> list[str]:
        """A cell for each column, or none for an empty line. A description takes the rest."""
        cells = words(line)
        if not cells:
            return cells
        if len(cells) < self.width and all(map(is_unit, cells)):
            cells = self._under_values(cells)
        if self.optional_height and _is_word(cells[self.width - 2 :]):
            cells.insert(self.width - 2, "")
        if self.name_first and _splits_name(cells):
            raise self._refusal(row, len(cells))
        if len(cells) > self.width and not self.ends_in_text and self.may_cut(cells):
            return cells[: self.width]
        rest = cells[self.width - 1 :]
        # A decimal number at the head of a description has been pushed there.
        pushed = bool(rest and (self.described or rest[1:]) and _DECIMAL.fullmatch(rest[0]))
        if len(cells) < self.least or pushed or (len(rest) > 1 and not self.ends_in_text):
            raise self._refusal(row, len(cells))
        return [*cells[: self.width - 1], " ".join(rest), *[""] * self.width][: self.width]

    def may_cut(self, cells: Sequence[str]) -> bool:
        """Whether the cells beyond the order are remarks, and no sign of a split name or number."""
        if not self.open_ended:
            return False
        pair = [cells[self.headers.index(axis)].strip() for axis in ("east", "north")]
        return all(map(_DECIMAL.fullmatch, pair)) or _is_word(cells[self.width - self.described :])

    def _under_values(self, units: list[str]) -> list[str]:
        """A row of units with empty cells for the names, if it has one for each other column."""
        valued = [
            count_known([name]) > 0 and not any(names_role([name], role) for role in NAME_ROLES)
            for name in self.headers
        ]
        if sum(valued) != len(units):
            return units
        return [units.pop(0) if has_unit else "" for has_unit in valued]

    def _refusal(self, row: int, count: int) -> InputError:
        text = tr(
            "{source}, row {row}: there are {count} cells between blanks for {width} columns. "
            "Write - for an empty cell, and put a name that has blanks in quotation marks."
        )
        return InputError(text.format(source=self.source, row=row, count=count, width=self.width))


def _is_word(cells: Sequence[str]) -> bool:
    """Whether the first of the cells begins with a letter, and is no unit and no n/a."""
    first = cells[0].strip() if cells else ""
    return first[:1].isalpha() and holds_value(first) and not is_unit(first)
