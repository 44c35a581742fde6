"""Reading a delimited text file, far faster than a GIS does and with every cell as written."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .columns import count_known
from .table import Table

SUFFIXES = (".csv", ".tsv", ".txt")
DELIMITERS = ",;\t|"
MOST_MEGABYTES = 200
MOST_COLUMNS = 500
HEADER_WITHIN_LINES = 30
CHARACTERS_BETWEEN_REPORTS = 1 << 20
ROWS_BETWEEN_REPORTS = 5_000

# Some rows, by columns, and their line numbers.
Block = tuple[list, "np.ndarray"]


def read_delimited(path: Path, progress: Progress = SILENT, source: str = "") -> Table:
    """The file as a table whose row numbers are its line numbers."""
    source = source or path.name
    text = _read_text(path, source)
    skipped, delimiter, headers = _find_header(text, source)
    body = "".join(text.split("\n", skipped)[skipped:])
    columns: list[list[str]] = [[] for _ in headers]
    lines = [np.zeros(0, int)]
    splitter = _Splitter(source, delimiter, len(headers), progress)
    for cells, numbers in splitter.blocks(body, skipped + 1):
        for column, part in zip(columns, cells):
            column.extend(part)
        lines.append(numbers)
    return Table(source, headers, columns.__getitem__, np.concatenate(lines))


def _read_text(path: Path, source: str) -> str:
    """The decoded file. Every line, the last too, ends in one line feed."""
    try:
        if path.stat().st_size > MOST_MEGABYTES * 1e6:
            raise InputError(
                tr("{source} is larger than {limit} MB. Split it into separate jobs.").format(
                    source=source, limit=MOST_MEGABYTES
                )
            )
        text = _decode(path.read_bytes())
    except OSError as error:
        raise InputError(
            tr("{source} cannot be read: {reason}.").format(source=source, reason=error.strerror)
        ) from error
    if "\0" in text:
        raise InputError(
            tr("{source} is not a text table. Save it as CSV in UTF-8.").format(source=source)
        )
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.rstrip("\n") + "\n"


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _find_header(text: str, source: str) -> tuple[int, str, list[str]]:
    """The header's line number, the delimiter and the column names.

    The header is the first line with two known column names, else the first of the widest.
    """
    widest: tuple[int, str, list[str]] = (0, ",", [])
    filled = 0
    for number, line in enumerate(text[:100_000].split("\n")[:HEADER_WITHIN_LINES], 1):
        for delimiter in DELIMITERS:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
            names = [cell.strip() for cell in cells]
            if len(names) > MOST_COLUMNS:
                continue
            if len(names) > 1 and count_known(names) > 1:
                return number, delimiter, names
            if (width := sum(map(bool, names))) > filled:
                widest, filled = (number, delimiter, names), width
    if not filled:
        raise InputError(
            tr("{source} has no header. Its first line must name the columns.").format(
                source=source
            )
        )
    return widest


class _Splitter:
    """Cuts the lines below the header into columns."""

    def __init__(self, source: str, delimiter: str, width: int, progress: Progress) -> None:
        self.source = source
        self.delimiter = delimiter
        self.width = width
        self.progress = progress

    def blocks(self, body: str, line: int) -> Iterator[Block]:
        """The rows of `body`, whose first line has the number `line`."""
        begin = 0
        while begin < len(body):
            self.progress(begin / len(body))
            end = body.find("\n", begin + CHARACTERS_BETWEEN_REPORTS) + 1 or len(body)
            text = body[begin:end]
            if '"' in text:
                # A quoted cell may hold line breaks, so the rest cannot be cut at one.
                yield from self._irregular(body[begin:], line, begin / len(body))
                return
            count = text.count("\n")
            # Each line end becomes a cell of its own, which shows whether all lines are whole.
            cells = text.replace("\n", f"{self.delimiter}\n{self.delimiter}").split(self.delimiter)
            stride = self.width + 1
            if (
                len(cells) == count * stride + 1
                and cells[self.width :: stride].count("\n") == count
            ):
                yield [cells[i:-1:stride] for i in range(self.width)], line + np.arange(count)
            else:
                yield from self._irregular(text, line, begin / len(body))
            begin, line = end, line + count

    def _irregular(self, text: str, line: int, fraction: float) -> Iterator[Block]:
        records = self._records(text, line)
        while batch := list(islice(records, ROWS_BETWEEN_REPORTS)):
            self.progress(fraction)
            rows, lines = zip(*batch)
            yield list(zip(*rows)), np.array(lines)

    def _records(self, text: str, first: int) -> Iterator[tuple[list[str], int]]:
        reader = csv.reader(
            io.StringIO(text), delimiter=self.delimiter, skipinitialspace=True, strict=True
        )
        line = first
        try:
            for cells in reader:
                if cells:
                    yield cells if len(cells) == self.width else self._fit(cells, line), line
                line = first + reader.line_num
        except csv.Error as error:
            raise InputError(
                tr(
                    "{source}, row {row}: a cell is too long, or its quotation marks do not "
                    "enclose it. Mend the row, or save the table again as CSV."
                ).format(source=self.source, row=line)
            ) from error

    def _fit(self, cells: list[str], line: int) -> list[str]:
        if surplus := next((cell for cell in cells[self.width :] if cell.strip()), ""):
            raise InputError(
                tr(
                    "{source}, row {row}: the cell “{cell}” lies beyond the header's {count} "
                    "columns. Remove it; with decimal commas, separate the columns by semicolons."
                ).format(source=self.source, row=line, cell=surplus[:60], count=self.width)
            )
        return (cells + [""] * self.width)[: self.width]
