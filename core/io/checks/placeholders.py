"""Coordinates that stand in a file only because the instrument wanted some."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import compress, count

import numpy as np

from ...base.text import tr
from ..book.book import Book
from ..book.polar import as_complex, implied_station, lengths, vectors
from ..book.values import Position

# In metres. A mark that has moved is off by less, and is left to the tests of the adjustment.
ANOTHER_PLACE = 1.0
# In metres: no total station's job ties a point to control that is farther away.
OUT_OF_REACH = 20_000.0


def drop_placeholders(book: Book, given: Mapping[str, Position]) -> None:
    """Take from the file's control what its sights refute. `given` overrides it, and stays."""
    for find in (_repeated, _refuted, _stray_origins):
        places = {name: as_complex(at) for name, at in {**book.control, **given}.items()}
        for name in dict.fromkeys(find(book, places)):
            if name in book.control and name not in given:
                book.warn(
                    tr(
                        "The file's coordinates of these points do not fit the sights and seem "
                        "to be placeholders or left over, so they are not control: {}."
                    ),
                    tr("{name} from line {line}").format(name=name, line=book.control[name].line),
                )
                book.withdraw(name)


def _ties(book: Book, places: Mapping[str, complex]) -> Iterator[tuple[int, str, str]]:
    """The rows between two known points."""
    stations, targets = book.sights.stations, book.sights.targets
    for row in compress(count(), map(places.__contains__, targets)):
        if stations[row] in places:
            yield row, stations[row], targets[row]


def _repeated(book: Book, places: Mapping[str, complex]) -> Iterator[str]:
    """Of two points in one place with a sight between them, that which was occupied later."""
    order = {name: rank for rank, name in enumerate(dict.fromkeys(book.sights.stations))}
    for row, station, target in _ties(book, places):
        # A plumb sight joins two points that do share a place.
        if (
            places[station] == places[target]
            and not abs(np.sin(book.row(row).readings.zenith)) < 0.1
        ):
            yield max(station, target, key=lambda name: order.get(name, len(order)))


def _refuted(book: Book, places: Mapping[str, complex]) -> Iterator[str]:
    """Stations whose sights fit the other control, but all from somewhere else."""
    sights, by_set = vectors(book), defaultdict(list)
    for row, station, _ in _ties(book, places):
        if np.isfinite(sights[row]):
            by_set[station, book.sights.sets[row]].append(row)
    elsewhere: dict[str, bool] = {}
    for (station, _), rows in by_set.items():
        targets = np.array([places[book.sights.targets[row]] for row in rows])
        if (found := implied_station(sights[rows], targets)) is not None:
            misfit = np.abs(np.abs(targets - places[station]) - np.abs(sights[rows]))
            is_off = abs(found - places[station]) > ANOTHER_PLACE and misfit.max() > ANOTHER_PLACE
            elsewhere[station] = elsewhere.get(station, True) and is_off
    return (station for station, is_off in elsewhere.items() if is_off)


def _stray_origins(book: Book, places: Mapping[str, complex]) -> Iterator[str]:
    """Points at 0, 0 that none of their sights to other control can have reached."""
    length = lengths(book)
    stray: dict[str, bool] = {}
    for row, station, target in _ties(book, places):
        if places[station] and places[target]:
            continue
        apart = abs(places[station] - places[target])
        # Beside a station at the origin, a backsight's coordinates often give a direction alone.
        is_off = apart > OUT_OF_REACH or (
            bool(places[station]) and abs(apart - length[row]) > ANOTHER_PLACE
        )
        name = target if places[station] else station
        stray[name] = stray.get(name, True) and is_off
    return (name for name, is_off in stray.items() if is_off)
