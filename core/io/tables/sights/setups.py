"""Set-ups: instrument and target heights, and the rows that share their errors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.arrays import AnyArray, Floats, Indices, Mask, pair_keys, run_starts
from ....base.text import tr
from ....model.heights import TALLEST
from ..cells.columns import Columns
from ..cells.quantities import read_lengths
from ..text.table import repeat_above
from .sights import Sights, numbered


@dataclass(frozen=True)
class SetUps:
    """For each row its heights in metres, and its `sight` as in a `Survey`.

    A row is `implausible` if one of its heights cannot be meant.
    """

    instrument_height: Floats
    target_height: Floats
    sight: Indices
    implausible: Mask


def read_setups(
    columns: Columns,
    sights: Sights,
    sloping: Mask,
    for_heights: bool,
    length_unit: float,
) -> SetUps:
    """The set-ups of a table. `sloping` marks the rows to which the two heights apply."""
    checked = sloping & for_heights
    stay = np.cumsum(run_starts(sights.station) | run_starts(sights.file), dtype=int)
    instrument, target = (
        _read(columns, role, length_unit, bool(checked.any())) for role in ("instr_h", "target_h")
    )
    if np.isnan(instrument).any() and (column := columns.find("instr_h")) is not None:
        instrument = _repeated(instrument, stay)
        # Rows of one set share a set-up even where others stand between them.
        rows = np.flatnonzero(sights.setup >= 0)
        rows = rows[np.argsort(sights.setup[rows], kind="stable")]
        instrument[rows] = _repeated(instrument[rows], sights.setup[rows])
        if columns.table.partial:
            reason = tr(
                "taken as 0. If the instrument height stands in a row outside the selection or "
                "filter, write it in this row too."
            )
            columns.warn_at(column, checked & np.isnan(instrument), reason)
    instrument, target = (np.where(sloping & np.isnan(h), 0, h) for h in (instrument, target))
    sight = _sight_labels(stay, sights.target, instrument, target)
    implausible = np.isinf(instrument) | np.isinf(target)
    instrument, target = (np.where(np.isfinite(h), h, 0) for h in (instrument, target))
    return SetUps(instrument, target, sight, implausible)


def _sight_labels(stay: Indices, point: Indices, instrument: Floats, target: Floats) -> Indices:
    """One label for a target at one height, within a `stay` at a station at one height.

    A row that needs no heights and states none has those of its neighbours.
    """
    setup = np.cumsum(run_starts(stay) | run_starts(_filled(instrument, stay)), dtype=int)
    line = pair_keys(setup, point + 1, int(point.max()) + 2)
    if not np.isnan(target).all():
        order, target = np.argsort(line, kind="stable"), target.copy()
        target[order] = _filled(target[order], line[order])
        return numbered(target, line)
    return numbered(line)


def _read(columns: Columns, role: str, length_unit: float, needed: bool) -> Floats:
    """NaN for an empty cell, and infinity for a field book's value that cannot be meant."""
    if (column := columns.find(role)) is None:
        return np.full(len(columns.table), np.nan)
    if not needed:
        # They only tell set-ups apart, which is no reason to refuse a cell.
        return column.numbers()[0] * length_unit
    heights = read_lengths(column, length_unit)
    if not (tall := np.abs(heights) >= TALLEST).any():
        return heights
    # A cell that names its unit means what it says.
    tall[column.numbers()[1]] = False
    if (columns.from_field_book or columns.table.place) and tall.any():
        reason = tr(
            "a height of {limit:g} m or more cannot be meant, so this sight gives no height "
            "difference. Its position is not affected. Sights like this: {count}."
        ).format(limit=TALLEST, count=tall.sum())
        # The verdict on a field book that has just been read says so already.
        if not columns.from_field_book:
            columns.warn_at(column, tall, reason)
        return np.where(tall, np.inf, heights)
    message = tr(
        "an instrument or target height of {limit:g} m or more is most likely a slip, such as 130 "
        "for 1.30. Correct the cell, or name the unit in the header, as in “{role} [cm]”. For a "
        "real mast, write the unit in the cell, as in “45 m”."
    )
    column.refuse(tall, message.format(limit=TALLEST, role=role))
    return heights


def _repeated(values: Floats, keys: AnyArray) -> Floats:
    """Each NaN replaced by the value above it, within a run of equal keys."""
    return repeat_above(values, np.isnan(values) & ~run_starts(keys))


def _filled(values: Floats, keys: AnyArray) -> Floats:
    """As `_repeated`, and failing that with the value below, or 0."""
    return np.nan_to_num(_repeated(_repeated(values, keys)[::-1], keys[::-1])[::-1])
