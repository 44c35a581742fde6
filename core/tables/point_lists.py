"""Lists with blanks between their cells, and lists of points without a header."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Sequence

from ..base.errors import InputError
from ..base.text import tr
from .columns import count_known, names_role
from .spelling import number

BLANKS = " "
_LETTERS = {"P": "id", "N": "north", "E": "east", "Z": "height", "H": "height", "D": "description"}
_WORD = re.compile(r'"([^"]*)"(?!\S)|(\S+)')
_DECIMAL = re.compile(r"[-+]?\d+[.,]\d+")


def ordered_headers(order: str) -> list[str]:
    """The headers that letters such as PNEZD stand for. Refuses a list whose order is not given."""
    headers = [_LETTERS.get(letter, "") for letter in re.sub(r"[\s,;]", "", order.upper())]
    if not ({"east", "north"} <= set(headers) and all(headers)) or len(set(headers)) < len(headers):
        raise InputError(
            tr(
                "CONTROL_COLUMNS: “{order}” is no order of columns. Write it like PNEZD or PENZ: "
                "P for the name, N north, E east, Z height and D a description, each once."
            ).format(order=order)
        )
    return headers


def order_needed(source: str) -> InputError:
    """The refusal of a list that does not say which coordinate comes first."""
    return InputError(
        tr(
            "{source} has no header that names its coordinates. Add one, such as id, east, north, "
            "or set CONTROL_COLUMNS to the order of the columns: PNEZD if north comes first, "
            "PENZ if east does."
        ).format(source=source)
    )


def words(line: str) -> list[str]:
    """The cells between blanks. Quotation marks hold a cell together."""
    return [a or b for a, b in _WORD.findall(line)] if '"' in line else line.split()


def header_words(line: str) -> list[str]:
    """The names in a header with blanks, each with its unit in brackets; none if it has numbers."""
    names = re.findall(r"[^\s\[(]+(?:\s*[\[(][^\])]*[\])])?", line.lstrip("#; ").replace('"', ""))
    return [] if count_numbers(names) else names


def count_numbers(cells: Sequence[str]) -> int:
    """How many of the cells are numbers."""
    return sum(math.isfinite(number(cell)) for cell in cells)


def first_point(lines: Sequence[str], headers: Sequence[str]) -> tuple[int, str] | None:
    """The index of the first line that has numbers for coordinates, and its delimiter."""
    places = headers.index("east"), headers.index("north")
    for index, line in enumerate(lines):
        for delimiter in ";\t|," + BLANKS:
            blank = delimiter == BLANKS
            cells = words(line) if blank else next(csv.reader([line], delimiter=delimiter), [])
            pair = [cells[place].strip() for place in places if place < len(cells)]
            # Decimal commas between blanks would otherwise pass for delimiters.
            if count_numbers(pair) == 2 and not (delimiter == "," and " " in "".join(pair)):
                return index, delimiter
    return None


def _splits_name(cells: Sequence[str]) -> bool:
    """Whether a row begins like CP 1 2500.0 1000.0: a short whole number before two coordinates."""
    if len(cells) < 4 or not cells[1].isdecimal() or not all(map(_DECIMAL.fullmatch, cells[2:4])):
        return False
    return all(number(cell) > 10 * number(cells[1]) for cell in cells[2:4])


class BlankRows:
    """Cuts lines at blanks. Nothing marks an empty cell, so a row must leave no doubt."""

    def __init__(self, source: str, headers: Sequence[str]) -> None:
        self.source, self.width = source, len(headers)
        self.ends_in_text = not count_known(headers[-1:])
        self.described = headers[-1] == _LETTERS["D"]
        self.name_first = names_role(headers[:1], "id") and any(
            names_role(headers[1:2], role) for role in ("east", "north")
        )
        needed = [count_known([name]) and not names_role([name], "height") for name in headers]
        self.least = max((index + 1 for index, need in enumerate(needed) if need), default=0)

    def cells(self, line: str, row: int) -> list[str]:
        """A cell for each column, or none for an empty line. A description takes the rest."""
        cells = words(line)
        if not cells:
            return cells
        rest = cells[self.width - 1 :]
        # A decimal number at the head of a description has been pushed there.
        pushed = bool(rest and (self.described or rest[1:]) and _DECIMAL.fullmatch(rest[0]))
        pushed = pushed or (self.name_first and _splits_name(cells))
        if len(cells) < self.least or pushed or (len(rest) > 1 and not self.ends_in_text):
            raise InputError(
                tr(
                    "{source}, row {row}: there are {count} cells between blanks for {width} "
                    "columns. Write - for an empty cell, and put a name that has blanks in "
                    "quotation marks."
                ).format(source=self.source, row=row, count=len(cells), width=self.width)
            )
        return [*cells[: self.width - 1], " ".join(rest), *[""] * self.width][: self.width]
