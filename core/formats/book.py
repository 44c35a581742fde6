"""What a field book holds, whatever its format: sights, positions and notes for the log."""

from __future__ import annotations

import math
from array import array
from collections import Counter
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import listed, tr
from ..tables.quantities import FOOT

NONE = math.nan
# Instruments round what they recall from memory to the millimetre.
SAME_PLACE = 0.0015


class Readings(NamedTuple):
    """The values of one sight, in radians and metres, named as the columns of `adjust`."""

    direction: float = NONE
    zenith: float = NONE
    slope_dist: float = NONE
    distance: float = NONE
    azimuth: float = NONE
    angle: float = NONE
    sd_dir: float = NONE
    sd_dist: float = NONE
    sd_az: float = NONE
    sd_angle: float = NONE


class Position(NamedTuple):
    """A point in metres, with its covariance where the file states one."""

    line: int
    east: float
    north: float
    sd_e: float = NONE
    sd_n: float = NONE
    cov_en: float = NONE

    def distance(self, other: Position) -> float:
        return math.hypot(self.east - other.east, self.north - other.north)


WIDTH = len(Readings._fields)


class Book:
    """Filled by a reader, record by record. `length_unit` is that of the job, in metres."""

    def __init__(self, source: str, length_unit: float = 1.0) -> None:
        self.source = source
        # Instruments do not say which foot they mean, so a job in feet decides.
        self.foot = length_unit if math.isclose(length_unit, FOOT, rel_tol=1e-4) else FOOT
        self.format = ""
        self.units: set[str] = set()
        self.lines: list[int] = []
        self.stations: list[str] = []
        self.targets: list[str] = []
        self.backsights: list[str | None] = []
        self.sets: list[int] = []
        self.values = array("d")
        self.control: dict[str, Position] = {}
        self.approximate: dict[str, Position] = {}
        # The present station ("" if unknown), and the first row of its present set.
        self.station = ""
        self.first = 0
        self.skipped: Counter[str] = Counter()
        self._remarks: dict[tuple[str, bool], list[str]] = {}
        self._ranged: set[str] = set()

    def __len__(self) -> int:
        return len(self.lines)

    def column(self, name: str) -> Array:
        """One of the `Readings` for all rows."""
        return np.array(self.values[Readings._fields.index(name) :: WIDTH], float)

    def readings(self, row: int) -> Readings:
        return Readings(*self.values[row * WIDTH : (row + 1) * WIDTH])

    def set_up(self, station: str) -> None:
        """Begin a new set at this station."""
        self.station, self.first = station, len(self)

    def sight(
        self, line: int, target: str, readings: Readings, backsight: str | None = None
    ) -> None:
        """Add a row to the present set, without what an adjustment in the plane cannot use."""
        direction, zenith, slope, distance, azimuth, angle = readings[:6]
        if not math.isnan(slope):
            if math.isnan(zenith):
                self.warn(tr("Slope distances without a zenith angle are left out: {}."), line)
                readings, slope = readings._replace(slope_dist=NONE), NONE
            elif not math.isnan(distance):
                self.skipped[tr("horizontal distances derived from a slope distance")] += 1
                readings = readings._replace(distance=NONE)
        ranged = slope > 0 or distance > 0
        if not ranged and math.isnan(direction) and math.isnan(azimuth) and math.isnan(angle):
            self.skipped[tr("sights with neither a horizontal reading nor a distance")] += 1
        elif not target or target == self.station:
            self.warn(tr("Sights without a target, or to their station, are left out: {}."), line)
        else:
            last = self.sets[-1] if self.sets else 0
            self.sets.append(last + (len(self.sets) == self.first))
            self.lines.append(line)
            self.stations.append(self.station)
            self.targets.append(target)
            self.backsights.append(backsight)
            self.values.extend(readings)
            if ranged:
                self._ranged.add(target)

    def point(self, name: str, position: Position, given: bool) -> None:
        """Add coordinates that were given to the instrument, or else computed by it."""
        if math.isnan(position.east + position.north):
            self.skipped[tr("points without east and north")] += 1
        elif not name:
            self.skipped[tr("coordinates without a name")] += 1
        elif (known := self.control.get(name) if given else self.approximate.get(name)) is None:
            (self.control if given else self.approximate)[name] = position
        elif apart := known.distance(position):
            self.warn(
                tr("A name that repeats keeps its first position: {}."),
                tr("{name} in line {line} is {apart:.1f} mm from line {first}").format(
                    name=name, line=position.line, apart=1000 * apart, first=known.line
                ),
            )
        else:
            self.skipped[tr("coordinates that repeat exactly")] += 1

    def station_point(self, name: str, position: Position, keyed: bool) -> None:
        """Add a station's coordinates, which may be recalled from an earlier measurement."""
        if math.isnan(position.east + position.north):
            return
        given = True
        if name not in self.control:
            computed = self.approximate.get(name)
            if computed is not None:
                given = keyed and computed.distance(position) > SAME_PLACE
            elif name in self._ranged:
                given = keyed
            if given and name in self._ranged:
                self.warn(
                    tr(
                        "These stations are marked as keyed in and taken as control, but were "
                        "measured before: {}. Remove those that the instrument computed."
                    ),
                    name,
                )
        self.point(name, position, given)

    def place(self, name: str) -> Position | None:
        """Where the file has put a point so far."""
        return self.control.get(name) or self.approximate.get(name)

    def warn(self, text: str, case: str | int | None = None) -> None:
        """A warning, given once. Its {} takes the list of its cases, which are texts or lines."""
        self.note(text, case, warning=True)

    def note(self, text: str, case: str | int | None = None, warning: bool = False) -> None:
        """The same as `warn`, for what needs no action."""
        cases = self._remarks.setdefault((text, warning), [])
        if case is not None:
            cases.append(case if isinstance(case, str) else tr("line {line}").format(line=case))

    def remarks(self) -> list[tuple[str, bool]]:
        """Lines for the log, each with whether it is a warning."""
        return [
            (text.format(listed(cases, 12)), warning)
            for (text, warning), cases in self._remarks.items()
        ]

    def error(self, line: int, reason: str) -> InputError:
        return InputError(
            tr("{source}, line {line}: {reason}").format(
                source=self.source, line=line, reason=reason
            )
        )

    def cut_off(self, line: int) -> InputError:
        return self.error(
            line, tr("the line is cut off or damaged. Transfer the file again, or remove the line.")
        )

    def unknown_unit(self, line: int, text: str) -> InputError:
        return self.error(
            line,
            tr("the unit in “{text}” is not known. Export the job in gon and metres.").format(
                text=text.strip()
            ),
        )

    def number(self, line: int, text: str) -> float:
        """The number in a field; NaN if it is blank."""
        try:
            value = float(text)
        except ValueError:
            if not text.strip():
                return NONE
            value = NONE
        if not abs(value) < 1e12 or "_" in text:
            raise self.error(
                line,
                tr("“{text}” is not a number. Correct it, or remove the line.").format(
                    text=text.strip()[:40]
                ),
            )
        return value

    def circle(self, line: int, radians: float) -> float:
        """A reading as it is, unless it is beyond a turn; a negative one counts back from zero."""
        if abs(radians) > math.tau + 1e-9:
            raise self.error(
                line, tr("an angle is more than a full turn. Correct it, or remove the line.")
            )
        return radians + math.tau if radians < 0 else radians

    def packed(self, line: int, value: float) -> float:
        """Degrees from DDD.MMSS."""
        degrees, rest = divmod(round(abs(value) * 10_000, 6), 10_000)
        minutes, seconds = divmod(rest, 100)
        if minutes >= 60 or seconds > 60:
            raise self.error(
                line,
                tr("an angle has over 60 minutes or seconds. Correct it, or remove the line."),
            )
        return math.copysign(degrees + minutes / 60 + seconds / 3600, value)

    def length(self, line: int, metres: float) -> float:
        """A distance, for which instruments write zero where they measured none."""
        if metres < 0:
            raise self.error(line, tr("a distance is negative. Correct it, or remove the line."))
        return metres or NONE
