"""A table of text cells, held by columns, that can say where each cell came from."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

import numpy as np

from ....base.arrays import AnyArray, Floats, Indices, Mask, SameArray, pick
from ....base.errors import InputError
from ....base.progress import SILENT, Progress
from ....base.text import tr
from ....model.points import indices_in
from .spelling import PLACEHOLDERS, clean, filled, holds_value, number

CELLS_BETWEEN_REPORTS = 50_000
LONGEST_CELL = 60
MOST_MEGABYTES = 200
MOST_COLUMNS = 500
MOST_ROWS = 5_000_000
MOST_CELLS = 50_000_000
_TOTAL = re.compile(r"(?:(?:grand )?totals?|sum(?:s|men?)?|gesamt\w*|ergebnis|σ):?", re.IGNORECASE)


def check_size(source: str, rows: int, columns: int) -> None:
    """Refuse a table that has at least this many rows, if that is too many."""
    if rows > MOST_ROWS:
        text = tr("{source} has more than {limit} rows. Split it into separate jobs.")
        raise InputError(text.format(source=source, limit=MOST_ROWS))
    if rows * columns > MOST_CELLS:
        text = tr(
            "{source} has more than {limit} cells in its {columns} columns. Remove the columns "
            "that are not needed, or split it into separate jobs."
        )
        raise InputError(text.format(source=source, limit=MOST_CELLS, columns=columns))


def parts(length: int, progress: Progress) -> Iterator[slice]:
    """Slices that cover a length, with a chance to cancel before each."""
    for begin in range(0, length, CELLS_BETWEEN_REPORTS):
        progress()
        yield slice(begin, begin + CELLS_BETWEEN_REPORTS)


def without_total_row(table: Table) -> Table:
    """The table without a last row that is called a total, and has the sum of some column."""
    if len(table) < 3 or not table.headers or not _TOTAL.fullmatch(table.cells(0)[-1].strip()):
        return table
    columns = (table.column(index).numbers()[0] for index in range(len(table.headers)))
    # A sheet sums more digits than it shows.
    if not any(np.isclose(np.nansum(one[:-1]), one[-1], 0, 0.01) for one in columns):
        return table
    note = tr("{source}: row {row} holds the sums of the columns, and was left out.")
    notes = (*table.notes, (note.format(source=table.source, row=table.rows[-1]), True))
    return replace(table.take(range(len(table) - 1), table.partial), notes=notes)


def repeat_above(values: SameArray, repeats: Mask) -> SameArray:
    """The values, with each that `repeats` replaced by the last one above it that does not."""
    repeated: Any = values[np.maximum.accumulate(np.where(repeats, 0, np.arange(len(values))))]
    return repeated


class Numbers(Sequence[str]):
    """Cells that were never text, as a field book's are. They become text only for a message."""

    def __init__(self, values: AnyArray) -> None:
        self.values = values

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, index: Any) -> Any:
        texts = [repr(one).replace("nan", "") for one in np.ravel(self.values[index]).tolist()]
        return texts if isinstance(index, slice) else texts[0]

    def __iter__(self) -> Iterator[str]:
        return iter(self[:])


@dataclass(frozen=True)
class Table:
    """`cells(i)` gives column i as text, "" where empty; unused columns are never asked for.

    `rows` numbers the rows as the user sees them. `partial` says that a filter or a selection
    has left rows out. `notes` are lines for the log, each with whether it is a warning.
    `units` come from a row of units. `taken` gives the roles of the columns that were read as
    coordinates. `code_page_guess` is the note that says so, if the code page was only assumed.
    `by_lines` says that the rows stand for the lines of a field book. Of a table that was
    gathered from files, `place` gives the file and line at a position; line 0 for none.
    `progress` is told during long work on the cells, so that a run can be cancelled.
    """

    source: str
    headers: Sequence[str]
    cells: Callable[[int], Sequence[str]]
    rows: Indices
    partial: bool = False
    notes: Sequence[tuple[str, bool]] = ()
    units: Sequence[str] = ()
    taken: Mapping[int, str] = field(default_factory=dict)
    code_page_guess: str | None = None
    by_lines: bool = False
    place: Callable[[int], tuple[str, int]] | None = None
    progress: Progress = SILENT

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, index: int) -> Column:
        """One column, with its place in the table."""
        unit = self.units[index] if self.units else ""
        return Column(self, self.headers[index], self.cells(index), unit)

    def take(self, positions: Sequence[int], partial: bool) -> Table:
        """The table of only these rows."""

        def cells(index: int) -> list[str]:
            return list(map(self.cells(index).__getitem__, positions))

        whole = self.place
        place = whole and (lambda position: whole(positions[position]))
        rows = self.rows[list(positions)]
        return replace(self, cells=cells, rows=rows, partial=partial, place=place)


@dataclass(frozen=True)
class Labels:
    """A column of names: the distinct ones, the row where each first stands, each row's index."""

    names: list[str]
    first: Indices
    index: Indices

    def among(self, names: Sequence[str]) -> Indices:
        """Where each row's name stands in `names`; -1 for another name or an empty cell."""
        return pick(indices_in(names, self.names), self.index, -1)

    def by_row(self) -> AnyArray:
        """Each row's name; "" for an empty cell."""
        return np.array([*self.names, ""], object)[self.index]


@dataclass(frozen=True)
class Column:
    """The cells under one header."""

    table: Table
    header: str
    cells: Sequence[str]
    unit: str = ""

    def error(self, position: int, reason: str) -> InputError:
        """A refusal that names layer, row, column and cell."""
        cell = self.cells[position].strip()
        if len(cell) > LONGEST_CELL:
            cell = cell[:LONGEST_CELL] + "…"
        source, line = self.table.place(position) if self.table.place else ("", 0)
        if line or self.table.by_lines:
            text = tr("{source}, line {row}, {column} “{cell}”: {reason}")
            empty = tr("{source}, line {row}, no {column}: {reason}")
        else:
            text = tr("{source}, row {row}, column “{column}”, cell “{cell}”: {reason}")
            empty = tr("{source}, row {row}, column “{column}”, empty cell: {reason}")
        source, row = (source, line) if line else (self.table.source, self.table.rows[position])
        fields = {"source": source, "row": row, "column": self.header, "cell": cell}
        return InputError((text if cell else empty).format(**fields, reason=reason))

    def header_error(self, reason: str) -> InputError:
        """A refusal of the whole column."""
        text = tr("{source}, column “{column}”: {reason}")
        return InputError(text.format(source=self.table.source, column=self.header, reason=reason))

    def refuse(self, faulty: Mask, reason: str) -> None:
        """Raise for the first row that is marked as faulty, if there is one."""
        if faulty.any():
            raise self.error(int(np.argmax(faulty)), reason)

    def numbers(self) -> tuple[Floats, Indices]:
        """The cells that are plain numbers (else NaN), and the rows that hold other text."""
        if isinstance(self.cells, Numbers):
            return self.cells.values.astype(float), np.zeros(0, int)
        values = np.empty(len(self.cells))
        other = np.zeros(len(self.cells), bool)
        for part in parts(len(values), self.table.progress):
            values[part] = _floats(cells := self.cells[part])
            absent = np.flatnonzero(~np.isfinite(values[part]))
            # Counting is cheaper than looking at every empty cell of a sparse column.
            if len(absent) and len(absent) != cells.count(""):
                other[part][absent] = [holds_value(cells[row]) for row in absent.tolist()]
        values[other] = np.nan
        return values, np.flatnonzero(other)

    def parse(
        self,
        rows: Indices,
        parser: Callable[[str], float],
        reason: str,
    ) -> list[float]:
        """These rows through `parser`. A cell for which it gives NaN is refused with `reason`."""
        values: list[float] = []
        for row in rows.tolist():
            if len(values) % 10_000 == 0:
                self.table.progress()
            values.append(parser(self.cells[row]))
            if math.isnan(values[-1]):
                raise self.error(row, reason)
        return values

    def labels(self) -> Labels:
        """The cells as names, without surrounding blanks. An empty cell has the index -1."""
        labels = self._labels(str.strip)
        if not PLACEHOLDERS.isdisjoint(labels.names):
            return self._labels(lambda cell: clean(cell) if filled(cell) else "")
        joined = "".join(labels.names)
        if joined.isascii() and "=" not in joined and "'" not in joined:
            return labels
        for part in parts(len(labels.names), self.table.progress):
            if list(map(clean, labels.names[part])) != labels.names[part]:
                return self._labels(clean)
        return labels

    def _labels(self, tidy: Callable[[str], str]) -> Labels:
        seen: dict[str, int] = {}
        earliest = np.empty(len(self.cells), int)
        for part in parts(len(earliest), self.table.progress):
            firsts = map(seen.setdefault, map(tidy, cells := self.cells[part]), count(part.start))
            earliest[part] = np.fromiter(firsts, int, len(cells))
        seen.pop("", None)
        first = np.fromiter(seen.values(), int, len(seen))
        rank = np.full(len(self.cells), -1)
        rank[first] = np.arange(len(first))
        return Labels(list(seen), first, rank[earliest])


def _floats(cells: Sequence[str]) -> Floats | list[float]:
    """NaN for what is not a number. The attempts run from the fastest to the most lenient."""
    # Python reads 1_0 as ten.
    if "_" not in "".join(cells):
        try:
            return np.fromiter(map(float, cells), float, len(cells))
        except ValueError:
            pass
        try:
            return [float(cell.replace(",", ".")) if cell else math.nan for cell in cells]
        except ValueError:
            pass
    return list(map(number, cells))
