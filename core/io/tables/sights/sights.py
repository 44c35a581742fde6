"""Who sighted whom in each row of an observation table, and in which set."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, compress

import numpy as np

from ....base.arrays import AnyArray, Indices, Mask, marked, pair_keys, pick, renumber, run_starts
from ....base.progress import Progress
from ....base.text import tr
from ..cells.columns import Columns
from ..text.table import Column, Labels, parts, repeat_above
from .origins import file_column


@dataclass(frozen=True)
class Sights:
    """`names` lists the control, then the new points as they first appear.

    For each row, `station`, `target` and `backsight` index those names and `set` indexes
    `set_names`; -1 is none. `setup` groups the rows as `set` does, with those switched off.
    `file` numbers the files of a table that was gathered from several.
    """

    names: list[str]
    station: Indices
    target: Indices
    backsight: Indices
    set: Indices
    set_names: list[str]
    setup: Indices
    file: Indices

    def only(self, kept: Mask, control: int) -> Sights:
        """With only the names that are `kept`, besides so many of the control."""
        kept = kept | (np.arange(len(kept)) < control)
        index, names = np.where(kept, np.cumsum(kept) - 1, -1), compress(self.names, kept.tolist())
        ends = self.station, self.target, self.backsight
        station, target, back = (pick(index, end, -1) for end in ends)
        return replace(self, names=list(names), station=station, target=target, backsight=back)


def read_sights(
    columns: Columns,
    control: Sequence[str],
    observed: Mask,
    needs_set: Mask,
    needs_backsight: Mask,
) -> Sights:
    """The points and sets of a table.

    The masks (rows,) tell which rows hold a value, and which of those need a set or a backsight.
    """
    # A layer of observers' positions names its stations in its id column.
    ends = [columns.require("station", "id"), columns.require("target")]
    if needs_backsight.any():
        ends.append(columns.require("backsight"))
    names, indices = _number_points([end.labels() for end in ends], control, columns.table.progress)
    station, target, backsight = (*indices, np.full(len(observed), -1))[:3]

    repeats = station < 0
    station = repeat_above(station, repeats)
    _check_stations(ends[0], station, repeats, observed)
    ends[1].refuse(observed & (target < 0), tr("a value needs a target. Name the point sighted."))
    reason = tr("the target is the station itself. Correct one of the two names.")
    ends[1].refuse(observed & (target == station), reason)
    reason = tr("an angle needs a backsight. Name the point from which it counts.")
    ends[-1].refuse(needs_backsight & (backsight < 0), reason)
    reason = tr("the backsight must differ from the station and the target. Correct the name.")
    ends[-1].refuse(needs_backsight & ((backsight == station) | (backsight == target)), reason)

    files = file_column(columns)
    file = np.zeros(len(station), int) if files is None else files.labels().index
    file = repeat_above(file, repeats & (file < 0))
    # Each instrument numbers its own sets.
    owner = station if files is None else numbered(file, station)
    set_index, set_names = _number_sets(columns, owner, repeats, needs_set)
    sights = Sights(names, station, target, backsight, set_index, set_names, set_index, file)
    if not columns.off.any():
        return sights
    in_setup = needs_set | (columns.off & (station >= 0))
    setup = _number_sets(columns, owner, repeats, in_setup)[0]
    # A row without a target only passes its station on.
    named = np.array([station, target, backsight])[:, ~columns.off & (target >= 0)]
    return replace(sights, setup=setup).only(marked(named.ravel(), len(names)), len(control))


def numbered(*keys: AnyArray) -> Indices:
    """A number from 0 for each distinct combination of the keys."""
    order, numbers = np.lexsort(keys), np.empty(len(keys[0]), int)
    numbers[order] = np.cumsum(np.any([run_starts(key[order]) for key in keys], axis=0)) - 1
    return numbers


def _number_sets(
    columns: Columns, station: Indices, repeats: Mask, needs_set: Mask
) -> tuple[Indices, list[str]]:
    """Each row's set (rows,), -1 for none, and the sets' labels. A set has one station."""
    set_index = np.full(len(station), -1)
    stations, set_index[needs_set] = renumber(station[needs_set], int(station.max()) + 1)
    set_names = [""] * len(stations)
    if stations.size and (column := columns.find("set")) is not None:
        labels = column.labels()
        # A row that leaves out both station and set continues the set above.
        label = repeat_above(labels.index, repeats & (labels.index < 0)) + 1
        words = ["", *labels.names]
        keys, set_index[needs_set] = np.unique(
            pair_keys(station, label, len(words))[needs_set], return_inverse=True
        )
        set_names = [words[index] for index in (keys % len(words)).tolist()]
    return set_index, set_names


def _number_points(
    ends: list[Labels], control: Sequence[str], progress: Progress
) -> tuple[list[str], list[Indices]]:
    mentioned = list(chain.from_iterable(labels.names for labels in ends))
    order = np.argsort(np.concatenate([labels.first for labels in ends]), kind="stable")
    known: dict[str, int] = {}
    for part in parts(len(control), progress):
        known.update(zip(control[part], range(part.start, part.stop)))
    numbers = np.empty(len(order), int)
    for part in parts(len(order), progress):
        names = map(mentioned.__getitem__, order[part].tolist())
        numbers[order[part]] = [known.setdefault(name, len(known)) for name in names]
    by_end = np.split(numbers, np.cumsum([len(labels.names) for labels in ends]))
    return list(known), [pick(own, labels.index, -1) for own, labels in zip(by_end, ends)]


def _check_stations(column: Column, station: Indices, repeats: Mask, observed: Mask) -> None:
    reason = tr("there is no station above to repeat. Name the station.")
    column.refuse(observed & (station < 0), reason)
    if column.table.partial:
        rows = column.table.rows
        reason = tr(
            "the row above is not in the selection or filter, so the station is uncertain. Name "
            "the station in this row."
        )
        column.refuse(repeats & (np.diff(rows, prepend=rows[0] - 1) != 1), reason)
