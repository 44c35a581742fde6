"""Cells that can be read in two ways: 1.234, and names that nearly match the control's."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain

from ....base.progress import Progress
from ....base.text import listed, tr
from ....base.units import IN_FEET
from ..text.table import Column, Numbers, parts
from .columns import Columns
from .stated_units import unit_text, unit_words

CELLS_SAMPLED = 200
_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2}[.,]\d{3}[^\d.,]*")
_PADDED = re.compile(r"0\d+|\d+\.\d*0")


def check_decimal_marks(columns: Columns, column: Column, numeric: Sequence[Column]) -> None:
    """Refuse 1.234 among decimal commas and 1,234 among decimal points: it may be 1234."""
    if isinstance(column.cells, Numbers):
        return
    own = "".join(column.cells)
    beside = [cell for other in numeric for cell in other.cells[:CELLS_SAMPLED]]
    sample = own + "".join(beside)
    # A cell such as 1,234.5 speaks for the columns beside it too.
    deciding = [cell for cell in beside if "," in cell and "." in cell]
    # Where lengths are in feet or chains, a comma mostly marks the thousands.
    if "," in own and not IN_FEET.keys().isdisjoint(_units(column)):
        sample += "."
    for mark, other in (".,", ",."):
        if mark not in own:
            continue
        whole = any(len(cell) == 3 and cell.isdigit() for cell in column.cells[:CELLS_SAMPLED])
        cells = chain(deciding, column.cells)
        if not (other in sample or whole) or any(_is_decimal(mark, cell) for cell in cells):
            continue
        if other in sample:
            for row, cell in enumerate(column.cells):
                if mark in cell and _THOUSANDS.fullmatch(cell):
                    raise column.error(row, _ambiguity(cell))
        else:
            marked = [row for row, cell in enumerate(column.cells) if mark in cell]
            if all(len(column.cells[row].strip()) == len("1.234") for row in marked):
                reason = tr("taken as a decimal, though {reason}")
                reason = reason.format(reason=_ambiguity(column.cells[marked[0]]))
                columns.warn(str(column.error(marked[0], reason)))


def _units(column: Column) -> list[str]:
    text = " ".join([unit_text(column), *column.cells[:CELLS_SAMPLED]])
    return [word.replace("us", "") for word in unit_words(re.sub(r"\d", " ", text))]


def _is_decimal(mark: str, cell: str) -> bool:
    other = "," if mark == "." else "."
    return cell.rfind(mark) > cell.rfind(other) and not _THOUSANDS.fullmatch(cell)


def _ambiguity(cell: str) -> str:
    return tr(
        "this may mean {whole} or a thousandth of that. Save the table with one decimal mark "
        "throughout and without thousands separators."
    ).format(whole=re.sub(r"[^-\d]", "", cell))


def warn_of_near_names(
    columns: Columns, control: Sequence[str], others: Sequence[str], progress: Progress
) -> None:
    """Warn of names that are not in the control but would be, apart from case or blanks."""
    known: dict[str, str] = {}
    for part in parts(len(control), progress):
        known.update(zip(_folded(control[part]), control[part]))
    pairs: list[str] = []
    for part in parts(len(others), progress):
        keys = _folded(others[part])
        if not known.keys().isdisjoint(keys):
            pairs.extend(
                _pair(name, known[key]) for key, name in zip(keys, others[part]) if key in known
            )
    if pairs:
        text = tr(
            "{source}: these names differ from a control point's only by case or blanks, and were "
            "taken as other points: {pairs}. Spell them alike if they are the same."
        )
        columns.warn(text.format(source=columns.table.source, pairs=listed(pairs)))


def warn_of_case(columns: Columns, new: Sequence[str], progress: Progress) -> None:
    """Warn of new points whose names differ from each other only by case or blanks."""
    first: dict[str, str] = {}
    pairs: list[str] = []
    for part in parts(len(new), progress):
        earlier = map(first.setdefault, _folded(new[part]), new[part])
        pairs.extend(f"“{a}” / “{b}”" for a, b in zip(earlier, new[part]) if a != b)
    if pairs:
        text = tr(
            "{source}: these names of new points differ only by case or blanks, and were taken as "
            "different points: {pairs}. Spell them alike if they are the same."
        )
        columns.warn(text.format(source=columns.table.source, pairs=listed(pairs)))


def warn_of_lost_zeros(columns: Columns, unsighted: Sequence[str], new: Sequence[str]) -> None:
    """Warn where control point 007 is never sighted but 7 is, as after a spreadsheet."""
    padded = {f"{float(name):.15g}": name for name in filter(_PADDED.fullmatch, unsighted)}
    if padded and (pairs := [_pair(name, padded[name]) for name in new if name in padded]):
        text = tr(
            "{source}: these names differ from a control point's only by zeros, and were taken as "
            "other points: {pairs}. If they are the same, format the column as text and spell them "
            "alike."
        )
        columns.warn(text.format(source=columns.table.source, pairs=listed(pairs)))


def _pair(name: str, control: str) -> str:
    return tr("“{name}” (control: “{control}”)").format(name=name, control=control)


def _folded(names: Sequence[str]) -> list[str]:
    return "\0".join(names).casefold().replace(" ", "").replace("\t", "").split("\0")
