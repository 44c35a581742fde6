"""STAR*NET input: a code, the points' names, values, their standard deviations, and heights."""

from __future__ import annotations

import math
import re
from collections import defaultdict, deque

from ..base.progress import Progress
from ..base.text import tr
from ..base.units import DEGREE
from .book import Book, Position, Readings
from .known_heights import Height
from .lines import records
from .source_file import NONE
from .starnet_options import DASHED, Options

SIGNATURE = re.compile(
    r"^[ \t]{0,20}(?:\.(?:[23]D|UNITS?|ORDER|DELTA|INCLUDE)\b"
    r"|(?:[ABDLMV]|DV|BM|SS)[ \t]{1,20}[^\s,-]{1,40}-[^\s,]{1,80}[ \t,]{1,20}[-+NS]?[\d.]"
    r"|C[ \t]{1,20}[^\s.]{1,40}(?:[ \t]{1,20}-?[\d.]{1,30}){2}"
    r"|E[ \t]{1,20}\S{1,40}[ \t]{1,20}-?[\d.]{1,30}[ \t]{0,20}!"
    r"|[DT]B[ \t]{1,20}\S{1,40}[ \t]{0,40}(?:#|$))",
    re.MULTILINE | re.IGNORECASE,
)
_REMARK = re.compile("[#'\"]")
_TOKEN = re.compile(r"[!*&]|[^\s,!*&]+")
_MARKS = ("!", "*", "&")
# For each code, how many points it names and what it holds. In 2D there is no vertical value.
_LAYOUTS = {
    "A": (3, ("angle",)),
    "B": (2, ("azimuth",)),
    "D": (2, ("distance",)),
    "V": (2, ("vertical",)),
    "DV": (2, ("distance", "vertical")),
    "M": (3, ("angle", "distance", "vertical")),
    "SS": (3, ("angle", "distance", "vertical")),
    "BM": (2, ("azimuth", "distance", "vertical")),
    "DN": (1, ("direction",)),
    "DM": (1, ("direction", "distance", "vertical")),
    "T": (1, ("angle", "distance", "vertical")),
}
_SD = {
    "angle": "sd_angle",
    "azimuth": "sd_az",
    "direction": "sd_dir",
    "zenith": "sd_zenith",
    "distance": "sd_dist",
    "slope_dist": "sd_dist",
    "dh": "sd_dh",
}
_LENGTHS = ("distance", "slope_dist", "dh")
# An observation cannot be exact, so a fixed one gets a precision that no instrument has.
_FIXED_LENGTH, _FIXED_ANGLE = 1e-5, 0.01 * DEGREE / 3600


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a STAR*NET data file."""
    book.name_format("STAR*NET")
    lines = [
        (number, tokens)
        for number, line in records(text, book, progress.part(0, 0.2))
        if (tokens := _TOKEN.findall(_REMARK.split(line, 1)[0]))
    ]
    observed = [tokens for _, tokens in lines if tokens[0].upper() in _LAYOUTS]
    dashed = any(DASHED.fullmatch(t.strip("NSEWnsew")) for row in observed for t in row[2:])
    reader = _Reader(book, Options(book, dashed, any(map(_is_spatial, observed))))
    for index, (reader.line, tokens) in enumerate(lines):
        if not index % 4096:
            progress(0.2 + 0.8 * index / len(lines))
        reader.record(tokens)
    reader.finish()


def _is_spatial(tokens: list[str]) -> bool:
    """Whether a record has heights, or a value where only 3D has one."""
    kinds, values = _LAYOUTS[tokens[0].upper()][1], tokens[2:]
    if any("/" in value for value in values):
        return True
    if "vertical" not in kinds or len(values) < len(kinds) or values[len(kinds) - 1] in _MARKS:
        return False
    # Four values are an angle, a distance and their two standard deviations.
    return len(kinds) < 3 or len(values) != 4 or bool(DASHED.fullmatch(values[2]))


class _Reader:
    def __init__(self, book: Book, options: Options) -> None:
        self.book, self.options = book, options
        self.line = 0
        self.in_set = False
        # A traverse's last point, and the leg that waits for the next record to name its end.
        self.behind: str | None = None
        self.leg: tuple[int, str, Readings] | None = None
        # Slope distances and zenith angles on lines of their own, by their ends and heights.
        self.slopes: list[tuple[int, str, str, Readings]] = []
        self.zeniths: dict[tuple[object, ...], deque[tuple[int, Readings]]] = defaultdict(deque)

    def record(self, tokens: list[str]) -> None:
        book, code = self.book, tokens[0].upper()
        if code.startswith("."):
            self.options.set(self.line, tokens)
        elif not self.options.reading:
            book.skip(tr("lines under .DATA OFF"))
        elif code == "DE":
            self.in_set = False
            book.set_up("")
        elif code not in _LAYOUTS and code not in ("C", "E", "L", "DB", "TB", "TE"):
            book.warn(tr("Records of a kind that is not read are left out: {}."), self.line)
            book.skip(tr("records {kind}").format(kind=code[:12]))
        elif len(tokens) < 2:
            raise book.cut_off(self.line)
        elif code == "C":
            self.coordinates(tokens[1], tokens[2:])
        elif code == "E":
            self.elevation(tokens[1], tokens[2:])
        elif code == "L":
            self.levelled(tokens[1], tokens[2:])
        elif code == "DB":
            self.in_set = True
            book.set_up(tokens[1])
        elif code in ("TB", "T", "TE"):
            self.traverse(code, tokens[1], tokens[2:])
        else:
            self.observation(code, tokens[1], tokens[2:])

    def names(self, text: str, count: int) -> list[str]:
        names = text.split(self.options.separator)
        if len(names) != count or not all(names):
            raise self.book.error(
                self.line,
                tr("“{text}” must name {count} points. Correct it, or remove the line.").format(
                    text=text[:40], count=count
                ),
            )
        return names

    def deviation(self, text: str, unit: float, fixed: float) -> float:
        if text in _MARKS:
            return fixed if text == "!" else NONE
        value = self.book.number(self.line, text)
        if value < 0:
            raise self.book.error(
                self.line, tr("a standard deviation is negative. Correct it, or remove the line.")
            )
        return value * unit or fixed

    def coordinates(self, name: str, values: list[str]) -> None:
        book, options = self.book, self.options
        if not 2 <= len(values) <= 6:
            raise book.cut_off(self.line)
        # Standard deviations come for both axes or for none, so the count shows a height.
        count = 2 if len(values) in (2, 4) or values[2] in _MARKS else 3
        east, north, height = (options.length(self.line, v) for v in (*values[:count], "?")[:3])
        marks = (*values[count:], "*", "*", "*")[:3]
        sd_e, sd_n, sd_h = (self.deviation(mark, options.length_unit, 0.0) for mark in marks)
        if options.north_first:
            east, north, sd_e, sd_n = north, east, sd_n, sd_e
        if math.isnan(sd_e) != math.isnan(sd_n):
            book.warn(tr("Points that are held on one axis alone are taken as new: {}."), name)
        if math.isnan(sd_e + sd_n):
            book.point(name, Position(self.line, east, north), given=False)
        else:
            book.point(name, Position(self.line, east, north, sd_e, sd_n), given=True)
        self.height(name, height, sd_h)

    def elevation(self, name: str, values: list[str]) -> None:
        if not 1 <= len(values) <= 2:
            raise self.book.cut_off(self.line)
        sd = self.deviation((*values, "*")[1], self.options.length_unit, 0.0)
        self.height(name, self.options.length(self.line, values[0]), sd)

    def height(self, name: str, height: float, sd: float) -> None:
        if not math.isnan(sd):
            self.book.bench_mark(name, Height(self.line, height, sd))
        elif not math.isnan(height):
            self.book.skip(tr("approximate heights"))

    def levelled(self, ends: str, values: list[str]) -> None:
        book, options = self.book, self.options
        start, end = self.names(ends, 2)
        if not 1 <= len(values) <= 3:
            raise book.cut_off(self.line)
        if values[-1] == "*":
            book.skip(tr("observations marked as free"))
            return
        dh, *rest = values
        length = rest.pop(0) if rest and rest[0] not in _MARKS else "?"
        book.note(tr("The number after a levelled difference is read as a length, not as turns."))
        book.levelled(
            self.line,
            start,
            end,
            options.length(self.line, dh),
            book.length(self.line, options.length(self.line, length)),
            self.deviation((*rest, "&")[0], options.length_unit, _FIXED_LENGTH),
        )

    def columns(self, kinds: tuple[str, ...], values: list[str]) -> list[str]:
        """Which of the `Readings` each of a record's values is."""
        options, vertical = self.options, ""
        if "vertical" in kinds and (len(kinds) < 3 or options.spatial):
            if len(values) < len(kinds):
                raise self.book.cut_off(self.line)
            vertical = "zenith" if options.is_zenith(self.line, values[len(kinds) - 1]) else "dh"
        slope = vertical == "zenith" or (
            kinds == ("distance",) and options.spatial and not options.delta
        )
        names = {"vertical": vertical, "distance": "slope_dist" if slope else "distance"}
        return [name for kind in kinds if (name := names.get(kind, kind))]

    def readings(self, kinds: tuple[str, ...], values: list[str]) -> Readings:
        book, options, line = self.book, self.options, self.line
        instrument = target = 0.0
        if values and "/" in values[-1]:
            instrument, target = (options.length(line, v) for v in values.pop().split("/", 1))
        columns = self.columns(kinds, values)
        if not len(columns) <= len(values) <= 2 * len(columns):
            raise book.cut_off(line)
        found: dict[str, float] = {}
        for name, text, mark in zip(columns, values, (*values[len(columns) :], "&", "&", "&")):
            is_length = name in _LENGTHS
            value = options.length(line, text) if is_length else options.angle(line, text)
            if mark == "*":
                book.skip(tr("observations marked as free"))
                continue
            found[name] = book.length(line, value) if is_length and name != "dh" else value
            if mark != "&":
                unit = options.length_unit if is_length else options.angle_unit.small_radians
                fixed = _FIXED_LENGTH if is_length else _FIXED_ANGLE
                found[_SD[name]] = self.deviation(mark, unit, fixed)
        if "dh" in found:
            found["dh"] += instrument - target
        elif "zenith" in found or "slope_dist" in found:
            found.update(instr_h=instrument, target_h=target)
            # Only a direction changes with the face.
            if "direction" not in found and found.get("zenith", 0) > math.pi:
                found["zenith"] = math.tau - found["zenith"]
        return Readings(**found)

    def observation(self, code: str, points: str, values: list[str]) -> None:
        count, kinds = _LAYOUTS[code]
        readings = self.readings(kinds, values)
        if count == 1:
            if not self.in_set:
                raise self.book.error(self.line, tr("a DB line must open the set. Add it."))
            self.book.sight(self.line, points, readings)
        elif count == 3:
            station, backsight, target = self.names(points, 3)
            if not self.options.at_first:
                station, backsight = backsight, station
            self.add(self.line, station, target, readings, backsight)
        else:
            station, target = self.names(points, 2)
            if code == "D" and readings.slope_dist > 0:
                self.slopes.append((self.line, station, target, readings))
            elif code == "V" and not math.isnan(readings.zenith):
                key = station, target, readings.instr_h, readings.target_h
                self.zeniths[key].append((self.line, readings))
            else:
                self.add(self.line, station, target, readings)

    def add(
        self, line: int, station: str, target: str, readings: Readings, backsight: str = ""
    ) -> None:
        if not self.in_set and station != self.book.station:
            self.book.set_up(station)
        behind = None if math.isnan(readings.angle) else backsight
        self.book.sight(line, target, readings, behind, station)

    def traverse(self, code: str, name: str, values: list[str]) -> None:
        if (code == "TB") != (self.behind is None):
            raise self.book.error(
                self.line, tr("a traverse must begin with TB and end with TE. Add what is missing.")
            )
        if self.leg:
            line, station, readings = self.leg
            self.turn(line, station, name, readings)
            self.behind, self.leg = station, None
        if code == "TB":
            self.behind = name
        elif code == "T":
            self.leg = self.line, name, self.readings(_LAYOUTS["T"][1], values)
        else:
            if len(values) == 1:
                raise self.book.cut_off(self.line)
            if values:
                closing = values.pop(1)
                self.turn(self.line, name, closing, self.readings(("angle",), values))
            self.behind = None

    def turn(self, line: int, station: str, target: str, readings: Readings) -> None:
        behind = self.behind or ""
        is_bearing = [bool(DASHED.fullmatch(end.strip("NSEWnsew"))) for end in (behind, target)]
        if any(is_bearing):
            self.book.warn(
                tr("Traverse angles from or to a bearing are left out: {}. Use a B line."), line
            )
            readings = readings._replace(angle=NONE, sd_angle=NONE)
        if not is_bearing[1]:
            self.add(line, station, target, readings, behind)

    def finish(self) -> None:
        if self.leg:
            raise self.book.error(
                self.leg[0],
                tr("a traverse must begin with TB and end with TE. Add what is missing."),
            )
        self.in_set = False
        for line, station, target, slope in self.slopes:
            if partners := self.zeniths.get((station, target, slope.instr_h, slope.target_h)):
                zenith = partners.popleft()[1]
                both = zenith._replace(slope_dist=slope.slope_dist, sd_dist=slope.sd_dist)
                self.add(line, station, target, both)
            else:
                self.add(line, station, target, slope)
        for (start, end, *_), rest in self.zeniths.items():
            for line, zenith in rest:
                self.add(line, str(start), str(end), zenith)
