"""The rows of a field book: its sights, in sets that each have one station and orientation."""

from __future__ import annotations

import math
from array import array

import numpy as np

from ...base.arrays import Floats
from ...base.text import tr
from ...model.heights import TALLEST
from ..readers.source_file import NONE, SourceFile, Stated
from .values import KeyedAzimuth, Readings, Sight, SightColumns

_WIDTH = len(Readings._fields)
_DIRECTION, _AZIMUTH, _DISTANCE, _INSTRUMENT, _TARGET = map(
    Readings._fields.index,
    ("direction", "azimuth", "distance", "instr_h", "target_h"),
)


class BookRows(SourceFile):
    """The part of a `Book` that knows nothing of coordinates."""

    def __init__(self, source: str, length_unit: float, stated: Stated) -> None:
        super().__init__(source, length_unit, stated)
        self.keyed_azimuths: list[KeyedAzimuth] = []
        # The rows whose azimuth was not observed, but comes from the instrument's orientation.
        self.oriented_rows: list[int] = []
        # The code of each row's target; "" for none.
        self.row_codes: list[str] = []
        self.sights = SightColumns([], [], [], [], [])
        # All rows' `Readings`, end to end.
        self._values = array("d")
        # The present station; "" if the file has not named it.
        self.station = ""
        self._first_of_set = self._last_set = 0
        self._with_distance: set[str] = set()
        self._instrument_height = self._target_height = NONE

    def __len__(self) -> int:
        return len(self.sights.lines)

    @property
    def present_set(self) -> range:
        """The rows of the present set, which are the book's last."""
        return range(self._first_of_set, len(self))

    def column(self, name: str) -> Floats:
        """One of the `Readings` as an array (rows,), NaN where it was not observed."""
        return np.frombuffer(self._values)[Readings._fields.index(name) :: _WIDTH].copy()

    def row(self, row: int) -> Sight:
        """The sight in this row, counted from 0."""
        sights, readings = self.sights, Readings(*self._values[row * _WIDTH : (row + 1) * _WIDTH])
        return Sight(sights.lines[row], sights.stations[row], sights.targets[row], readings)

    def case_of_row(self, row: int) -> str:
        """A row's target and line, for a warning."""
        return self.case(self.sights.targets[row], self.sights.lines[row])

    def set_around(self, row: int) -> range:
        """The rows next to this one that are of its set."""
        sets, first, last = self.sights.sets, row, row
        while first and sets[first - 1] == sets[row]:
            first -= 1
        while last < len(sets) and sets[last] == sets[row]:
            last += 1
        return range(first, last)

    def set_up(self, station: str) -> None:
        """Begin a new set at this station."""
        self.station, self._first_of_set = station, len(self)

    def hold_heights(self, instrument: float | None = None, target: float | None = None) -> None:
        """Heights for the later zenith angles that state none, until changed; NaN is unknown."""
        if instrument is not None:
            self._instrument_height = instrument
        if target is not None:
            self._target_height = target

    def sight(
        self,
        line: int,
        target: str,
        readings: Readings,
        backsight: str | None = None,
        station: str = "",
        code: str = "",
    ) -> int:
        """Add a row to the present set and return its index; -1 if it is of no use.

        `station` is for a record that names its own, in place of the present one.
        """
        station = station or self.station
        values = [*readings]
        direction, zenith, slope, distance, azimuth, angle = values[:6]
        has_zenith, has_distance = not math.isnan(zenith), slope > 0 or distance > 0
        if has_zenith and slope > 0 and distance > 0:
            self.skip(tr("horizontal distances derived from a slope distance"))
            values[_DISTANCE] = NONE
        has_value = has_distance or has_zenith
        if not has_value and all(map(math.isnan, (direction, azimuth, angle, readings.dh))):
            self.skip(tr("sights without a reading"))
            return -1
        # A later record may show that the instrument had moved since it named its station.
        if not target or (target == station and not (has_distance and station == self.station)):
            self.drop(tr("Sights without a target, or to their station, are left out: {}."), line)
            return -1
        if has_zenith or slope > 0:
            if math.isnan(values[_INSTRUMENT]):
                values[_INSTRUMENT] = self._instrument_height
            if math.isnan(values[_TARGET]):
                values[_TARGET] = self._target_height
        lines, stations, targets, backsights, sets = self.sights
        sets.append((sets[-1] if sets else 0) + (len(sets) == self._first_of_set))
        lines.append(line)
        stations.append(station)
        targets.append(target)
        backsights.append(backsight)
        self._values.fromlist(values)
        self.row_codes.append(code)
        if has_distance:
            self._with_distance.add(target)
        return len(lines) - 1

    def rename(self, rows: range, old: str, new: str) -> None:
        """In these rows, the name `old` stood for another point."""
        for names in (self.sights.stations, self.sights.targets):
            names[rows.start : rows.stop] = [
                new if names[row] == old else names[row] for row in rows
            ]

    def unused_rise(self, line: int, zenith: float) -> None:
        """The line has a height difference that the instrument computed, which is not read."""
        if math.isnan(zenith):
            self.drop(tr("Height differences without their zenith angle are left out: {}."), line)
        else:
            self.skip(tr("height differences that the instrument computed"))

    def keyed_azimuth(self, line: int, target: str, azimuth: float, reading: float = NONE) -> None:
        """The present set was oriented by this azimuth at this circle reading.

        `target` may be "". Without a reading, the set's own sight to the target gives it. The
        azimuth is used only where the control cannot orient the station.
        """
        if not math.isnan(azimuth):
            self.keyed_azimuths.append(
                KeyedAzimuth(line, self.station, self._first_of_set, target, azimuth, reading)
            )

    def reads_azimuths(self, row: int, last_resort: bool = False) -> None:
        """The directions of this row's set are azimuths; as a `last_resort`, unless keyed."""
        line, station = self.sights.lines[row], self.sights.stations[row]
        if not (last_resort and any(one.station == station for one in self.keyed_azimuths)):
            self.keyed_azimuths.append(KeyedAzimuth(line, station, row, "", 0.0, 0.0))

    def add_azimuth(self, row: int, azimuth: float) -> None:
        """Give a row's line this azimuth; in a further row if it was read in face II."""
        line, station, target, readings = self.row(row)
        if readings.zenith > math.pi:
            self.set_up(station)
            row = self.sight(line, target, Readings(azimuth=azimuth % math.tau))
        else:
            self._values[row * _WIDTH + _AZIMUTH] = azimuth % math.tau
        self.oriented_rows.append(row)

    def assign_station(self, name: str, first: int) -> None:
        """The rows from `first` on were taken at this station, and become the present set."""
        self.sights.stations[first:] = [name] * (len(self) - first)
        if first > self._first_of_set:
            self.split_set(first)
        self.station, self._first_of_set = name, first

    def assign_instrument_height(self, rows: range, height: float) -> None:
        """The zenith angles of these rows were read at this instrument height."""
        for row in rows:
            if not math.isnan(self.row(row).readings.zenith):
                self._values[row * _WIDTH + _INSTRUMENT] = height

    def split_set(self, first: int) -> None:
        """Give the rows from `first` on an orientation of their own. `present_set` is unchanged."""
        sets = self.sights.sets
        if first < len(sets) and (not first or sets[first] == sets[first - 1]):
            sets[first:] = [sets[first] + 1] * (len(sets) - first)

    def move_rows(self, rows: range, station: str) -> None:
        """Make these rows a set of their own, at this station."""
        self.sights.stations[rows.start : rows.stop] = [station] * len(rows)
        self._last_set = max(self._last_set or max(self.sights.sets), self.sights.sets[-1]) + 1
        self.sights.sets[rows.start : rows.stop] = [self._last_set] * len(rows)

    def turn_directions(self, rows: range, angle: float) -> None:
        """Add an angle in radians to the directions of these rows."""
        for row in rows:
            index = row * _WIDTH + _DIRECTION
            self._values[index] = (self._values[index] + angle) % math.tau

    def _turn_azimuths(self, angle: float) -> None:
        self.keyed_azimuths = [
            each._replace(azimuth=(each.azimuth + angle) % math.tau) for each in self.keyed_azimuths
        ]
        self._values[_AZIMUTH::_WIDTH] = array("d", (self.column("azimuth") + angle) % math.tau)

    def _number_sets_in_order(self) -> None:
        sets = self.sights.sets
        numbers = {old: new for new, old in enumerate(dict.fromkeys(sets), 1)}
        sets[:] = map(numbers.__getitem__, sets)

    def _warn_of_heights(self) -> None:
        """An empty height counts as 0, which is unlikely where other sights have one."""
        vertical = ~np.isnan(self.column("zenith"))
        tallest = np.fmax(abs(self.column("instr_h")), abs(self.column("target_h")))
        for row in np.flatnonzero(vertical & (tallest >= TALLEST)).tolist():
            text = tr(
                "These sights have an instrument or target height of 30 m or more, so they give a "
                "position but no height: {}."
            )
            self.drop(text, self.sights.lines[row], self.sights.targets[row])
        for name, text in (
            ("instr_h", tr("These stations have sights without an instrument height: {}.")),
            ("target_h", tr("These stations have sights without a target height: {}.")),
        ):
            heights = self.column(name)
            if np.nan_to_num(heights).any():
                rows = np.flatnonzero(vertical & np.isnan(heights)).tolist()
                for station in dict.fromkeys(self.sights.stations[row] for row in rows):
                    self.warn(text, station)
