"""Columns of words: whether a row is used, and a point's code and role."""

from __future__ import annotations

import numpy as np

from ....base.arrays import pick
from ....base.errors import InputError
from ....base.text import listed, tr
from ....model.control import Role
from ..text.spelling import number
from ..text.table import Column
from .columns import Columns

ROLES = {
    **dict.fromkeys(("fixed", "fest"), Role.FIXED),
    **dict.fromkeys(("weighted", "gewichtet"), Role.WEIGHTED),
    **dict.fromkeys(("datum", "datumspunkt"), Role.DATUM),
    **dict.fromkeys(("check", "kontrolle", "kontrollpunkt"), Role.CHECK),
}
# Spreadsheets write truth values in their own language, and dBASE as one letter.
OFF = frozenset(("no", "n", "nein", "false", "falsch", "f", "off", "aus"))
ON = frozenset(("yes", "y", "ja", "j", "true", "wahr", "t", "on", "an", "ein", "x"))
MOST_NAMED = 12


def switch_off(columns: Columns, essential: bool = True) -> None:
    """Make `columns` hide the rows that are switched off, and count them for the log.

    Of an `essential` table some must stay.
    """
    if (column := columns.find("use")) is None:
        return
    labels, table = column.labels(), columns.table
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


def read_codes(columns: Columns, names: Column) -> dict[str, str]:
    """The first code that each of the `names` has, or else its first description."""
    codes: dict[str, str] = {}
    for column in filter(None, map(columns.find, ("description", "code"))):
        codes.update(_first_words(names, column))
    return codes


def read_roles(columns: Columns, role: str, names: Column) -> dict[str, Role]:
    """The role of each name that has one. A column with any other word means something else."""
    if (column := columns.find(role)) is None:
        return {}
    labels = column.labels()
    for word, row in zip(labels.names, labels.first.tolist()):
        if word.casefold() not in ROLES:
            reason = tr(
                "this is no role, so the whole column is left aside. The roles are fixed, "
                "weighted, datum and check."
            )
            columns.warn(str(column.error(row, reason)))
            return {}
    words = _first_words(names, column)
    return {name: ROLES[word.casefold()] for name, word in words.items()}


def _first_words(names: Column, words: Column) -> dict[str, str]:
    name, word = names.labels(), words.labels()
    rows = np.flatnonzero((name.index >= 0) & (word.index >= 0))[::-1]
    return dict(zip(name.by_row()[rows].tolist(), word.by_row()[rows].tolist()))
