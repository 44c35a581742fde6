"""A file's control that its sights refute: placeholders, and positions that were corrected."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import compress, count

import numpy as np

from ...base.text import tr
from ..book.book import Book, repeated
from ..book.polar import ANOTHER_PLACE, as_complex, implied_station, lengths, tolerance, vectors
from ..book.values import LENGTH_WITHIN, Position
from .shots import Shots

# In metres: no total station's job ties a point to control that is farther away.
OUT_OF_REACH = 20_000.0


def choose_positions(book: Book, shots: Shots) -> None:
    """A name keeps its first given position, unless the sights fit only a later one."""
    rivals, stations, targets = book.rivals, book.sights.stations, book.sights.targets
    if not rivals:
        return

    def measured(name: str, start: complex, length: float, height: float = math.nan) -> None:
        """The point lies so far from `start`, and at this height."""
        for one in rivals.get(name, [])[:]:
            misfit = abs(abs(as_complex(one) - start) - length)
            if misfit > tolerance(length) or abs(one.height - height) > tolerance(length):
                rivals[name].remove(one)

    places, length = {name: as_complex(at) for name, at in book.control.items()}, lengths(book)
    for row, *ends in _ties(book, places):
        for name, other in (ends, ends[::-1]):
            if other not in rivals:
                measured(name, places[other], length[row])
    for row, end, mark in zip(shots.row.tolist(), shots.end.tolist(), shots.mark.tolist()):
        measured(stations[row], end, length[row], mark)
        measured(targets[row], end, 0)
    for name, fitting in list(rivals.items()):
        if fitting and fitting[0] is not (first := book.control[name]):
            text = tr("A name that repeats takes the position that fits the sights: {}.")
            last = fitting[-1]
            apart = max(last.distance(first), abs(last.height - first.height))
            book.warn(text, repeated(name, last.line, apart, first.line))
            book.withdraw(name)
            book.point(name, last, given=True)


def drop_placeholders(book: Book, given: Mapping[str, Position]) -> None:
    """Take from the file's control what its sights refute. `given` overrides it, and stays."""
    _drop_shared(book, given)
    for find in (_refuted, _at_zero):
        places = {name: as_complex(at) for name, at in {**book.control, **given}.items()}
        _withdraw(book, [name for name in find(book, places) if name in book.control], given)


def _withdraw(book: Book, names: list[str], given: Mapping[str, Position]) -> None:
    """What the instrument computed from a placeholder is in a frame of its own, and goes too."""
    text = tr(
        "The file's coordinates of these points do not fit the sights and seem to be placeholders "
        "or left over, so they are not control: {}."
    )
    for name in names:
        if (place := book.place(name)) and name not in given:
            book.warn(text, book.case(name, place.line))
            book.withdraw(name)
    if void := set(names):
        stations = book.sights.stations
        book.forget_results(lambda x: x.name in void or (x.row >= 0 and stations[x.row] in void))
        book.keyed_azimuths = [one for one in book.keyed_azimuths if one.station not in void]


def _drop_shared(book: Book, given: Mapping[str, Position]) -> None:
    """Points in one place that the sights show to be apart. The first's frame may still hold."""
    stations = dict.fromkeys(book.sights.stations)
    at: dict[complex, list[str]] = defaultdict(list)
    for name in {**stations, **book.control}:
        if place := book.place(name):
            at[as_complex(place)].append(name)
    shared = [names for names in at.values() if len(names) > 1]
    if not shared:
        return
    reach: dict[str, dict[str, float]] = defaultdict(dict)
    # A plumb sight joins two points that do share a place.
    plumb = np.abs(np.sin(book.column("zenith"))) < 0.1
    length = np.where(plumb, np.fmax(lengths(book), 0), lengths(book)).tolist()
    for station, target, one in zip(book.sights.stations, book.sights.targets, length):
        if not reach[station].get(target, math.nan) >= 0:
            reach[station][target] = one
    for names in shared:
        apart, together = _compared(names, reach)
        if not apart:
            unchecked = [name for name in names if name in stations and name not in together]
            if len(unchecked) > 1:
                text = tr(
                    "These stations have the same coordinates, and no sight shows whether that is "
                    "true: {}. If it is a placeholder, each one's points are in their own frame."
                )
                book.warn(text, " = ".join(unchecked[:6]))
            continue
        first, *later = [name for name in names if name in stations or name in apart]
        known = {name: at for name, at in {**book.control, **given}.items() if name not in names}
        if first in given or _first_holds(book, first, known, reach):
            _withdraw(book, later, given)
            _keep_first_frame(book, first)
        else:
            _withdraw(book, [first, *later], given)


def _keep_first_frame(book: Book, station: str) -> None:
    """Its first set gives the orientation. A later one there may have had any other."""
    stations = book.sights.stations
    rows = book.set_around(stations.index(station))
    book.reads_azimuths(stations.index(station), last_resort=True)
    book.forget_results(lambda one: one.row >= rows.stop and stations[one.row] == station)


def _compared(names: list[str], reach: Mapping[str, dict[str, float]]) -> tuple[set[str], set[str]]:
    """Those that sights between them or to a common target show to be apart, and together."""
    apart, together, among = set[str](), set[str](), set(names)
    seen: dict[str, tuple[str, float]] = {}
    for station in names:
        for target, length in reach.get(station, {}).items():
            if target in among:
                (together if length <= LENGTH_WITHIN else apart).update((station, target))
            elif length >= 0:
                other, before = seen.setdefault(target, (station, length))
                if other != station:
                    is_apart = abs(length - before) > ANOTHER_PLACE
                    (apart if is_apart else together).update((station, other))
    return apart, together


def _first_holds(
    book: Book, first: str, known: Mapping[str, Position], reach: Mapping[str, dict[str, float]]
) -> bool:
    """Whether the station fits the other control that it sights, or the job uses none."""
    place = book.place(first)
    ties = [(known[name], length) for name, length in reach[first].items() if name in known]
    if place and ties:
        return not any(abs(place.distance(at) - length) > ANOTHER_PLACE for at, length in ties)
    used = {*book.sights.stations, *book.sights.targets}
    return used.isdisjoint(known) and used.isdisjoint(book.measured_by_gnss())


def _ties(book: Book, places: Mapping[str, complex]) -> Iterator[tuple[int, str, str]]:
    """The rows between two known points."""
    stations, targets = book.sights.stations, book.sights.targets
    for row in compress(count(), map(places.__contains__, targets)):
        if stations[row] in places:
            yield row, stations[row], targets[row]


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


def _at_zero(book: Book, places: Mapping[str, complex]) -> Iterator[str]:
    """Points at 0, 0 that none of their sights to other control can have reached."""
    length = lengths(book)
    stray: dict[str, bool] = {}
    missed: dict[str, dict[str, bool]] = defaultdict(dict)
    for row, station, target in _ties(book, places):
        if places[station] and places[target]:
            continue
        apart, at_station = abs(places[station] - places[target]), not places[station]
        name, is_off = station if at_station else target, abs(apart - length[row]) > ANOTHER_PLACE
        stray[name] = stray.get(name, True) and (apart > OUT_OF_REACH or is_off and not at_station)
        if at_station and length[row] > 0:
            missed[name][target] = is_off
    # Beside a station at the origin, one backsight's coordinates often give a direction alone.
    stray |= {name: True for name, own in missed.items() if len(own) > 1 and all(own.values())}
    return (name for name, is_off in stray.items() if is_off)
