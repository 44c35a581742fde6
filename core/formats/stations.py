"""Where the instrument stood, as the coordinates that it computed from its sights show."""

from __future__ import annotations

from collections import defaultdict
from itertools import groupby

import numpy as np

from ..base.arrays import Array
from ..base.text import tr
from .book import Book, Position
from .free_station import LENGTH_WITHIN
from .polar import as_complex, implied_station, tolerance, vectors


def check_stations(book: Book) -> None:
    """Give a position to stations without one, and move shots that were taken elsewhere."""
    shots = {one.row: as_complex(one.position) for one in book.computed_points if one.row >= 0}
    if not shots:
        return
    sights, targets = vectors(book), np.full(len(book), np.nan, complex)
    targets[list(shots)] = list(shots.values())
    by_set = defaultdict(list)
    for row in np.flatnonzero(np.isfinite(sights + targets)).tolist():
        by_set[book.sights.sets[row]].append(row)
    places = {**book.approximate, **book.control}
    names, points = list(places), np.array([*map(as_complex, places.values())])
    for rows in by_set.values():
        station = book.sights.stations[rows[0]]
        if station not in places:
            if (found := implied_station(sights[rows], targets[rows])) is not None:
                book.suppose(station, Position(book.sights.lines[rows[0]], found.imag, found.real))
            continue
        for run in _astray(rows, sights, targets - as_complex(places[station])):
            if (found := implied_station(sights[run], targets[run])) is not None:
                near = np.flatnonzero(np.abs(points - found) <= LENGTH_WITHIN)
                if len(near) == 1:
                    _move(book, range(run[0], run[-1] + 1), names[near[0]])


def _astray(rows: list[int], sights: Array, computed: Array) -> list[list[int]]:
    """The runs of rows whose computed point is not at the measured distance from the station."""
    length = np.abs(sights[rows])
    off = dict(zip(rows, np.abs(np.abs(computed[rows]) - length) > tolerance(length)))
    return [list(run) for is_off, run in groupby(rows, off.get) if is_off]


def _move(book: Book, rows: range, station: str) -> None:
    sights = book.sights
    if station == sights.stations[rows[0]] or station in sights.targets[rows.start : rows.stop]:
        return
    book.warn(
        tr(
            "The instrument's coordinates show that these sights were taken at another station "
            "than the file names, so they are moved there, without an instrument height: {}."
        ),
        tr("lines {first} to {last} from {named} to {station}").format(
            first=sights.lines[rows[0]],
            last=sights.lines[rows[-1]],
            named=sights.stations[rows[0]],
            station=station,
        ),
    )
    book.move_rows(rows, station)
