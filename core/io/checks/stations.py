"""Where the instrument stood, as the coordinates that it computed from its sights show."""

from __future__ import annotations

import math
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...base.text import decimal, tr
from ..book.book import Book
from ..book.polar import LAST_PLACE, ROUNDING, as_complex
from ..book.values import LENGTH_WITHIN, Position
from .shots import Shots


class _SetUp(NamedTuple):
    """Shots in a row from one `place`, with the telescope's `axis` at one height.

    That is NaN where the file gives an instrument height, or no heights.
    """

    shots: slice
    place: complex
    axis: float = math.nan
    reads_azimuths: bool = False


def check_stations(book: Book, shots: Shots) -> None:
    """Split each set into the set-ups that its shots show, and give each its station."""
    stations = _Stations(book, shots)
    for own in shots.by_set():
        stations.check(own)


class _Stations:
    def __init__(self, book: Book, shots: Shots) -> None:
        self.book, self.shots = book, shots
        places = {**book.approximate, **book.control}
        self.names = list(places)
        self.places = np.array([*map(as_complex, places.values())], complex)
        self.by_east = np.argsort(self.places.imag)
        self.easts = self.places.imag[self.by_east]

    def check(self, own: slice) -> None:
        book, shots = self.book, self.shots
        rows = book.set_around(int(shots.row[own.start]))
        named = book.sights.stations[rows.start]
        set_ups = self.set_ups(own, book.place(named))
        start, before = rows.start, None
        for set_up, following in zip(set_ups, [*set_ups[1:], None]):
            first, last = shots.row[set_up.shots][[0, -1]].tolist()
            station = self.station_of(set_up, named, is_first=before is None)
            if before is None:
                # Sights without coordinates at the head of a set are its station's backsights.
                start = first if named and station != named else start
            elif abs(set_up.place - before.place) > LENGTH_WITHIN:
                self.leave_open(range(start, first))
                start = first
            part = range(start, last + 1 if following else rows.stop)
            self.assign(part, set_up, station, named, is_whole=part == rows)
            start, before = part.stop, set_up

    def set_ups(self, own: slice, listed: Position | None) -> list[_SetUp]:
        """Those that the shots of a set show; none if they only confirm the file."""
        shots = self.shots
        fits = listed is not None and not shots.astray(own, as_complex(listed)).any()
        if fits and np.isnan(shots.unstated_axis[own]).all():
            return []
        whole = as_complex(listed) if listed and fits else shots.implied_station(own)
        found = self.on_azimuths(own)
        # A circle that is slightly turned makes one station look like several.
        if found and (whole is None or all(abs(x.place - whole) <= LENGTH_WITHIN for x in found)):
            return found
        if listed is None:
            return [] if whole is None else [_SetUp(own, whole)]
        return [] if fits else self.at_points(own, as_complex(listed))

    def at_points(self, own: slice, listed: complex) -> list[_SetUp]:
        """The set-ups on points of the file: with a free turn, misread shots fit some place too."""
        found, start = [], own.start
        for is_off, run in groupby(self.shots.astray(own, listed).tolist()):
            part = slice(start, start + len(list(run)))
            start, place = part.stop, self.shots.implied_station(part) if is_off else listed
            if place is not None and (not is_off or self.point_at(place, part)):
                found.append(_SetUp(part, place))
        return self.joined(found)

    def joined(self, set_ups: list[_SetUp]) -> list[_SetUp]:
        """Neighbours that are alike as one: a stray shot between them is for the tests to find."""
        joined = set_ups[:1]
        for one in set_ups[1:]:
            last = joined[-1]
            both = slice(last.shots.start, one.shots.stop)
            within = LAST_PLACE + ROUNDING + np.ptp(self.shots.curvature[both])
            if abs(one.place - last.place) > LENGTH_WITHIN or abs(one.axis - last.axis) > within:
                joined.append(one)
            else:
                joined[-1] = last._replace(shots=both)
        return joined

    def on_azimuths(self, own: slice) -> list[_SetUp]:
        """The set-ups whose circle read azimuths, if they hold most of the shots."""
        shots, found = self.shots, list[_SetUp]()
        moved, raised = (steps[own] for steps in shots.steps)
        starts = (own.start + 1 + np.flatnonzero((moved | raised)[1:])).tolist()
        for run in map(slice, [own.start, *starts], [*starts, own.stop]):
            if run.stop - run.start > 1 and (place := shots.common_origin(run)) is not None:
                found.append(_SetUp(run, place, _median(shots.unstated_axis[run]), True))
            elif found and abs(shots.origin[run.start] - found[-1].place) <= LENGTH_WITHIN:
                found[-1] = found[-1]._replace(shots=slice(found[-1].shots.start, run.stop))
        count = sum(one.shots.stop - one.shots.start for one in found)
        return self.joined(found) if 2 * count > own.stop - own.start else []

    def point_at(self, place: complex, own: slice) -> str:
        """The file's one point at this place, unless these shots go to it; else ""."""
        first, last = np.searchsorted(self.easts, place.imag + LENGTH_WITHIN * np.array([-1, 1]))
        near = self.by_east[first:last]
        near = near[np.abs(self.places[near] - place) <= LENGTH_WITHIN]
        name = self.names[near[0]] if len(near) == 1 else ""
        rows = self.shots.row[own]
        return "" if name in self.book.sights.targets[rows[0] : rows[-1] + 1] else name

    def station_of(self, set_up: _SetUp, named: str, is_first: bool) -> str:
        """The station that the file names if it fits, or else a point of the file, or else ""."""
        listed = self.book.place(named)
        if named and not listed and is_first:
            return named
        if listed and not self.shots.astray(set_up.shots, as_complex(listed)).any():
            return named
        return self.point_at(set_up.place, set_up.shots)

    def leave_open(self, rows: range) -> None:
        if rows:
            self.book.move_rows(rows, "")
            text = tr(
                "The instrument moved without a record, and the file does not show whether these "
                "sights were taken before or after: {}. Put in their station."
            )
            self.book.warn(text, self.lines(rows))

    def assign(self, rows: range, set_up: _SetUp, station: str, named: str, is_whole: bool) -> None:
        book = self.book
        line = book.sights.lines[rows.start]
        if station != named or not station:
            station = station or book.placeholder(line)
            self.tell(rows, station, named)
            if named:
                book.assign_instrument_height(rows, math.nan)
                set_up = set_up._replace(axis=_median(self.shots.axis[set_up.shots]))
        if station != named or not is_whole:
            book.move_rows(rows, station)
            if set_up.reads_azimuths:
                book.reads_azimuths(rows.start)
        place = set_up.place
        book.suppose(station, Position(line, place.imag, place.real, height=set_up.axis))
        self.raise_instrument(rows, set_up, station)

    def tell(self, rows: range, station: str, named: str) -> None:
        if named:
            text = tr(
                "The instrument's coordinates show that these sights were taken at another station "
                "than the file names, so they are moved there: {}."
            )
            case = tr("{lines} from {named} to {station}")
        else:
            text = tr("The instrument's coordinates show where these sights were taken: {}.")
            case = tr("{lines} at {station}")
        case = case.format(lines=self.lines(rows), named=named, station=station)
        self.book.note(text, case, warning=bool(named))

    def raise_instrument(self, rows: range, set_up: _SetUp, station: str) -> None:
        """Take an instrument height that the file does not give from the computed heights."""
        book = self.book
        known, place = book.heights.get(station), book.place(station)
        mark = known.value if known else place.height if place else math.nan
        if abs(height := set_up.axis - mark) > ROUNDING:
            text = tr(
                "The file gives no instrument height for these sights, so it is taken from the "
                "heights that the instrument computed: {}."
            )
            book.warn(text, f"{self.lines(rows)} ({decimal(height, '.3f')} m)")
        if not math.isnan(height):
            book.assign_instrument_height(rows, height * (abs(height) > ROUNDING))

    def lines(self, rows: range) -> str:
        lines = self.book.sights.lines
        text = tr("lines {first} to {last}") if len(rows) > 1 else tr("line {line}")
        return text.format(first=lines[rows[0]], last=lines[rows[-1]], line=lines[rows[0]])


def _median(heights: Floats) -> float:
    known = heights[~np.isnan(heights)]
    return float(np.median(known)) if len(known) else math.nan
