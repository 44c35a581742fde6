"""Columns of words that describe a point: its code and its role."""

from __future__ import annotations

import numpy as np

from ....base.progress import Progress
from ....base.text import tr
from ....model.control import Role
from ..text.table import Column
from .columns import Columns

ROLES = {
    **dict.fromkeys(("fixed", "fest"), Role.FIXED),
    **dict.fromkeys(("weighted", "gewichtet"), Role.WEIGHTED),
    **dict.fromkeys(("datum", "datumspunkt"), Role.DATUM),
    **dict.fromkeys(("check", "kontrolle", "kontrollpunkt"), Role.CHECK),
}


def read_codes(columns: Columns, names: Column, progress: Progress) -> dict[str, str]:
    """The first code that each of the `names` has, or else its first description."""
    codes: dict[str, str] = {}
    for column in filter(None, map(columns.find, ("description", "code"))):
        codes.update(_first_words(names, column, progress))
    return codes


def read_roles(columns: Columns, role: str, names: Column, progress: Progress) -> dict[str, Role]:
    """The role of each name that has one. A column with any other word means something else."""
    if (column := columns.find(role)) is None:
        return {}
    labels = column.labels(progress)
    for word, row in zip(labels.names, labels.first.tolist()):
        if word.casefold() not in ROLES:
            reason = tr(
                "this is no role, so the whole column is left aside. The roles are fixed, "
                "weighted, datum and check."
            )
            columns.warn(str(column.error(row, reason)))
            return {}
    words = _first_words(names, column, progress)
    return {name: ROLES[word.casefold()] for name, word in words.items()}


def _first_words(names: Column, words: Column, progress: Progress) -> dict[str, str]:
    name, word = names.labels(progress), words.labels(progress)
    rows = np.flatnonzero((name.index >= 0) & (word.index >= 0))[::-1]
    return dict(zip(name.by_row()[rows].tolist(), word.by_row()[rows].tolist()))
