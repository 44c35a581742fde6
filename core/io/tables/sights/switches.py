"""The column `use`, which switches rows of observations off."""

from __future__ import annotations

import numpy as np

from ....base.arrays import pick
from ....base.errors import InputError
from ....base.progress import Progress
from ....base.text import listed, tr
from ..cells.columns import Columns
from ..text.spelling import number

# Spreadsheets write truth values in their own language, and dBASE as one letter.
OFF = frozenset(("no", "n", "nein", "false", "falsch", "f", "off", "aus"))
ON = frozenset(("yes", "y", "ja", "j", "true", "wahr", "t", "on", "an", "ein", "x"))
MOST_NAMED = 12


def switch_off(columns: Columns, progress: Progress, essential: bool = True) -> None:
    """Make `columns` hide the rows that are switched off, and count them for the log.

    Of an `essential` table some must stay.
    """
    if (column := columns.find("use")) is None:
        return
    labels, table = column.labels(progress), columns.table
    words = [name.casefold() for name in labels.names]
    says_off = np.array([word in OFF or number(word) == 0 for word in words], bool)
    says_on = np.array([word in ON or number(word) in (1, -1) for word in words], bool)
    if (unclear := ~(says_off | says_on)).any():
        reason = tr("this is neither yes nor no, so the row is used. Write 0 to leave it out.")
        columns.warn(str(column.error(int(labels.first[np.argmax(unclear)]), reason)))
    off = pick(says_off, labels.index, False).astype(bool)
    if not off.any():
        return
    if off.all() and essential:
        text = tr(
            "{source}: the column “{column}” switches every row off. Write 1 in those to use."
        )
        raise InputError(text.format(source=table.source, column=column.header))
    columns.off = off
    rows = listed([str(row) for row in table.rows[off].tolist()], MOST_NAMED)
    text = tr("{source}: rows left out by the column “{column}”: {count} (rows {rows}).")
    if table.by_lines:
        text = tr("{source}: sights left out by the column “{column}”: {count} (lines {rows}).")
    columns.note(text.format(source=table.source, column=column.header, count=off.sum(), rows=rows))
