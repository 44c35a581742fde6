"""Reading a delimited text file, far faster than a GIS does and with every cell as written."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import numpy as np

from ....base.errors import InputError
from ....base.progress import SILENT, Progress
from ....base.text import tr
from ..cells.columns import count_known, header_line, names_role
from .code_pages import KEEP_BYTES, LEGACY
from .comments import Comments, unit_in_remark
from .point_lists import (
    BLANKS,
    BlankRows,
    count_numbers,
    first_point,
    header_words,
    order_needed,
    ordered_headers,
    skipped_above,
    split_numbers,
    words,
)
from .table import MOST_COLUMNS, MOST_MEGABYTES, Table, check_size

SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".dat", ".asc", ".prn", ".lst", ".pts", ".pnt", ".xyz", ".xy"),
    *(".nez", ".pnez", ".penz", ".pnezd", ".penzd", ".koo", ".kor", ".coo"),
)
DELIMITERS = ",;\t|"
HEADER_WITHIN_LINES = 30
HEADER_WITHIN_CHARACTERS = 100_000
CHARACTERS_BETWEEN_REPORTS = 1 << 20
LONGEST_LINE = 1 << 22
ROWS_AT_ONCE = 5_000

# Some rows, by columns, and their line numbers.
Block = tuple[list, "np.ndarray"]


def read_delimited(
    path: Path,
    progress: Progress = SILENT,
    source: str = "",
    legacy: str = LEGACY,
    order: str | None = None,
    with_comments: bool = False,
) -> Table:
    """The file as a table numbered by its lines; in the code page `legacy` unless it is Unicode.

    For a list of points, `order` gives its columns in case it has no header: PNEZD, or "".
    `with_comments` keeps comment lines as rows, as QGIS does.
    """
    source = source or path.name
    try:
        size = path.stat().st_size
        if size > MOST_MEGABYTES * 1e6:
            text = tr("{source} is larger than {limit} MB. Split it into separate jobs.")
            raise InputError(text.format(source=source, limit=MOST_MEGABYTES))
        encoding, count = _scan(path, source, legacy, progress.part(0, 0.1))
        # Reading as text turns every kind of line end into a line feed.
        errors = KEEP_BYTES if encoding == LEGACY else "replace"
        with path.open(encoding=encoding, errors=errors) as file:
            head = file.read(HEADER_WITHIN_CHARACTERS)
            notes: list[tuple[str, bool]] = []
            found = _find_header(head, source)
            start = None if order is None else _list_start(head, source, found, order, notes)
            skipped, delimiter, headers = start or found
            check_size(source, count - skipped, len(headers))
            file.seek(0)
            for _ in range(skipped):
                file.readline()
            comments, texts = Comments(delimiter), _stretches(file, size, progress.part(0.1, 1))
            columns, rows = _Splitter(source, delimiter, headers, start is not None).columns(
                texts if with_comments else map(comments.removed, texts), skipped + 1
            )
    except OSError as error:
        text = tr("{source} cannot be read: {reason}.")
        raise InputError(text.format(source=source, reason=error.strerror)) from error
    notes += unit_in_remark(source, head, skipped + (start is not None))
    if comments.count:
        note = tr("{source}: comment lines that were skipped: {count}.")
        notes.append((note.format(source=source, count=comments.count), False))
    notes += [_code_page_note(source, encoding, head)] if encoding == legacy else []
    guess = notes[-1][0] if encoding == LEGACY else None
    table = Table(source, headers, columns.__getitem__, rows, progress=progress.part(1, 1))
    return replace(table, notes=notes, code_page_guess=guess)


def _list_start(
    text: str,
    source: str,
    header: tuple[int, str, list[str]],
    order: str,
    notes: list[tuple[str, bool]],
) -> tuple[int, str, list[str]] | None:
    """For points without a header, the lines to skip, the delimiter and the headers of `order`."""
    _, delimiter, found = header
    # Comments do not count towards the lines within which the points must begin.
    lines = Comments(BLANKS).removed(text).split("\n")
    lines = lines[: next((n for n, line in enumerate(lines) if line), 0) + HEADER_WITHIN_LINES]
    named = header_line([found]) is not None and count_numbers(found) < 2
    if named and order and delimiter == BLANKS:
        # A title may speak of north and east too.
        named = names_role(found[:1], "id") or 3 * count_known(found) > 2 * len(found)
    if named or not any(count_numbers(re.split(r"[\s,;|\"]+", line)) > 1 for line in lines):
        return None
    # Columns with other names may still be chosen by hand, as for bench marks.
    if not order and len(found) > 1 and not count_numbers(" ".join(found).split()):
        return None
    headers = ordered_headers(order) if order else []
    if not order or (start := first_point(lines, headers)) is None:
        raise order_needed(source)
    if above := [line.strip() for line in lines[: start[0]] if line.strip()]:
        notes.append(skipped_above(source, start[0] + 1, above[-1]))
    if start[1] == ",":
        notes += split_numbers(source, lines[start[0] :], headers)
    return *start, headers


def _code_page_note(source: str, encoding: str, text: str) -> tuple[str, bool]:
    """A line for the log; a warning where the text looks like another script or partly UTF-8."""
    if encoding == LEGACY and (garbled := re.search(r"[^\x00-\x7f\xa0]{4,20}|Ã[^\x00-\x7f]", text)):
        return tr(
            "{source} was read as Windows-1252, but “{text}” looks garbled, so names may not match "
            "the control's. Save it as UTF-8, or add it as a layer and set its encoding."
        ).format(source=source, text=garbled[0]), True
    note = tr("{source} is not Unicode and was read as {encoding}.")
    return note.format(source=source, encoding=encoding), False


def _scan(path: Path, source: str, legacy: str, progress: Progress) -> tuple[str, int]:
    """The file's encoding and the number of its lines, found without holding it in memory."""
    with path.open("rb") as file:
        start = file.read(200)
    if wide := _wide_encoding(start):
        return wide, _count_lines(path, wide, "replace", source, progress)
    try:
        return "utf-8-sig", _count_lines(path, "utf-8-sig", "strict", source, progress)
    except UnicodeDecodeError:
        return legacy, _count_lines(path, legacy, "replace", source, progress)


def _wide_encoding(start: bytes) -> str | None:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Without a mark, every other byte of Latin text is zero.
    for encoding, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if start[high::2].count(0) > len(start) / 3 and 0 not in start[low::2]:
            return encoding
    return None


def _count_lines(path: Path, encoding: str, errors: str, source: str, progress: Progress) -> int:
    count = 0
    with path.open(encoding=encoding, errors=errors) as file:
        for text in _stretches(file, path.stat().st_size, progress):
            if "\0" in text or len(text) >= CHARACTERS_BETWEEN_REPORTS + LONGEST_LINE:
                message = tr("{source} is not a text table. Save it as CSV in UTF-8.")
                raise InputError(message.format(source=source))
            count += text.count("\n")
    return count


def _stretches(file: TextIO, size: int, progress: Progress) -> Iterator[str]:
    """The rest of a file of `size` bytes in whole lines. The last too ends in a line feed."""
    while text := file.read(CHARACTERS_BETWEEN_REPORTS):
        progress(min(file.buffer.tell() / max(size, 1), 1))
        # DOS programs end a file with Ctrl-Z.
        text = (text + file.readline(LONGEST_LINE)).rstrip("\x1a")
        yield text if text.endswith("\n") else text + "\n"


def _find_header(text: str, source: str) -> tuple[int, str, list[str]]:
    """The header's line number, the delimiter and the column names.

    The header is the line with the most known column names, else the first of the widest.
    """
    declared = re.match(r'"?sep=([^\n"])', text, re.IGNORECASE)
    candidates = []
    for number, line in enumerate(text.split("\n")[:HEADER_WITHIN_LINES], 1):
        for delimiter in declared[1] if declared else DELIMITERS:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
            names = [cell.strip() for cell in cells]
            if any(names) and len(names) <= MOST_COLUMNS and not (declared and number == 1):
                candidates.append((number, delimiter, names))
    if not candidates:
        message = tr("{source} has no header. Its first line must name the columns.")
        raise InputError(message.format(source=source))
    lines = text.split("\n")[: HEADER_WITHIN_LINES + 1]
    bare = Comments().removed("\n".join(lines)).split("\n")
    # A comment serves as the header only where no other line does.
    for shown in (bare, lines):
        own = [
            (number, delimiter, names)
            for number, delimiter, names in candidates
            if shown is lines or (shown[number - 1] and not count_numbers(names))
        ]
        if (best := header_line([names for _, _, names in own])) is not None:
            return own[best]
        spaced = [header_words(line) for line in shown[:HEADER_WITHIN_LINES]]
        best = header_line(spaced)
        if best is not None and _has_blanks(next(filter(None, bare[best + 1 :]), "")):
            return best + 1, BLANKS, spaced[best]
    candidates = [candidate for candidate in candidates if bare[candidate[0] - 1]] or candidates
    return max(candidates, key=lambda candidate: sum(map(bool, candidate[2])))


def _has_blanks(line: str) -> bool:
    """Whether the line has no delimiter, or one only in a description after its numbers."""
    start, *rest = re.split(r"[;|]|,(?=\D)|(?<=\D),", line, maxsplit=1)
    return not rest or count_numbers(words(start)) > 1


class _Splitter:
    """Cuts the lines below the header into columns."""

    def __init__(self, source: str, delimiter: str, headers: list[str], open_ended: bool) -> None:
        self.source = source
        self.delimiter = delimiter
        self.width = len(headers)
        self.blank_rows = BlankRows(source, headers, open_ended)

    def columns(self, stretches: Iterator[str], line: int) -> tuple[list[list[str]], np.ndarray]:
        """The cells of each column, and the line number of each row."""
        columns: list[list[str]] = [[] for _ in range(self.width)]
        lines = [np.zeros(0, int)]
        for cells, numbers in self.blocks(stretches, line):
            for column, part in zip(columns, cells):
                column.extend(part)
            lines.append(numbers)
        return columns, np.concatenate(lines)

    def blocks(self, stretches: Iterator[str], line: int) -> Iterator[Block]:
        """The rows of the stretches of text, whose first line has the number `line`."""
        if self.delimiter == BLANKS:
            yield from self._irregular(stretches, line)
            return
        for text in stretches:
            if '"' in text:
                # A quoted cell may hold line breaks, so the rest cannot be cut at one.
                yield from self._irregular(chain([text], stretches), line)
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
                yield from self._irregular([text], line)
            line += count

    def _irregular(self, stretches: Iterable[str], line: int) -> Iterator[Block]:
        records = self._records(chain.from_iterable(map(io.StringIO, stretches)), line)
        while True:
            # One flat list, because keeping a list for each row sets off the garbage collector.
            cells: list[str] = []
            lines = []
            for row, number in islice(records, ROWS_AT_ONCE):
                cells.extend(row)
                lines.append(number)
            if not lines:
                return
            yield [cells[i :: self.width] for i in range(self.width)], np.array(lines)

    def _records(self, lines: Iterable[str], first: int) -> Iterator[tuple[list[str], int]]:
        if self.delimiter == BLANKS:
            rows = ((self.blank_rows.cells(text, n), n) for n, text in enumerate(lines, first))
            yield from (row for row in rows if row[0])
            return
        # A blank after a closing quotation mark would be a fault to the strict reader.
        padding = re.compile(rf'"[ \xa0]+(?=[{re.escape(self.delimiter)}\n])')
        lines = (
            padding.sub('"', line) if '" ' in line or '"\xa0' in line else line for line in lines
        )
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)
        line = first
        try:
            for cells in reader:
                if cells:
                    yield cells if len(cells) == self.width else self._fit(cells, line), line
                line = first + reader.line_num
        except csv.Error as error:
            message = tr(
                "{source}, row {row}: a cell is too long, or its quotation marks do not enclose "
                "it. Mend the row, or save the table again as CSV."
            )
            raise InputError(message.format(source=self.source, row=line)) from error

    def _fit(self, cells: list[str], line: int) -> list[str]:
        surplus = next((cell for cell in cells[self.width :] if cell.strip()), "")
        if self.delimiter == "\t":
            # Typed lists are lined up with several tabs, or with blanks in some rows.
            if len(cells) == 1 and count_numbers(words(cells[0])) > 1:
                return self.blank_rows.cells(cells[0], line)
            written = [cell for cell in cells if cell.strip()]
            if surplus and len(written) == self.width and not self.blank_rows.open_ended:
                return written
        # Only surplus commas may be decimal ones.
        remark = self.blank_rows.open_ended and self.delimiter != ","
        if surplus and not (remark or self.blank_rows.may_cut(cells)):
            raise InputError(
                tr(
                    "{source}, row {row}: the cell “{cell}” lies beyond the header's {count} "
                    "columns. Remove it; with decimal commas, separate the columns by semicolons."
                ).format(source=self.source, row=line, cell=surplus[:60], count=self.width)
            )
        return (cells + [""] * self.width)[: self.width]
