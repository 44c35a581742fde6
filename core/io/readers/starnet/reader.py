"""STAR*NET input: a code, the points' names, values, their standard deviations, and heights."""

from __future__ import annotations

import math
import re
from collections import defaultdict, deque

from ....base.progress import Progress
from ....base.text import tr
from ...book.book import Book
from ...book.values import Baseline, Height, Position, Readings
from ..lines import records, reported
from ..source_file import NONE
from .options import DASHED
from .values import FIXED_LENGTH, LAYOUTS, MARKS, FreeZeniths, Values, is_spatial

SIGNATURE = re.compile(
    r"^[ \t]{0,20}(?:\.(?:[23]D|UNITS?|ORDER|DELTA|INCLUDE|GPS)\b|G1[ \t]{1,20}[^\s,-]{1,40}-"
    r"|(?:[ABDLMV]|DV|BM|SS)[ \t]{1,20}[^\s,-]{1,40}-[^\s,]{1,80}[ \t,]{1,20}[-+NS]?[\d.]"
    r"|C[ \t]{1,20}[^\s.]{1,40}(?:[ \t]{1,20}-?[\d.]{1,30}){2}"
    r"|E[ \t]{1,20}\S{1,40}[ \t]{1,20}-?[\d.]{1,30}[ \t]{0,20}!"
    r"|[DT]B[ \t]{1,20}\S{1,40}[ \t]{0,40}(?:#|$))",
    re.MULTILINE | re.IGNORECASE,
)
_REMARK = re.compile("[#'\"]")
_BEARING = re.compile(rf"[NS]?{DASHED.pattern}[EW]?|[NS]\d+\.\d+[EW]", re.IGNORECASE)
_TOKEN = re.compile(r"[!*&]|[^\s,!*&]+")


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a STAR*NET data file."""
    book.format = "STAR*NET"
    lines, codes = [], {}
    for number, line in records(text, book, progress.part(0, 0.2)):
        data, *remark = _REMARK.split(line, 1)
        if tokens := _TOKEN.findall(data):
            lines.append((number, tokens))
            if remark and line[len(data)] != "#":
                codes[number] = remark[0].partition("#")[0].strip().strip("'\"")
    observed = [tokens for _, tokens in lines if tokens[0].upper() in LAYOUTS]
    dashed = any(DASHED.fullmatch(t.strip("NSEWnsew")) for row in observed for t in row[2:])
    reader = _Reader(book, Values(book, dashed, any(map(is_spatial, observed))), codes)
    for reader.line, tokens in reported(lines, progress.part(0.2, 1)):
        reader.record(tokens)
    reader.finish()


class _Reader:
    def __init__(self, book: Book, options: Values, codes: dict[int, str]) -> None:
        # The codes are the descriptors that end some lines.
        self.book, self.options, self.codes = book, options, codes
        self.line, self.free = 0, FreeZeniths(book)
        self.in_set = False
        # A traverse's last point, and the leg that waits for the next record to name its end.
        self.behind: str | None = None
        self.leg: tuple[int, str, Readings] | None = None
        # In map mode, the bearing of the leg before.
        self.bearing = NONE
        # The place of the last vector among the book's.
        self.vector = -1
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
            self.free.end_set()
            book.set_up("")
        elif code in ("G0", "G1", "G2", "G3"):
            self.gnss(code, tokens[1:])
        elif code == "TB" and len(tokens) == 1 and self.options.map_mode != "OFF":
            self.traverse(code, "", [])
        elif code not in LAYOUTS and code not in ("C", "E", "L", "DB", "TB", "TE"):
            book.drop_record(self.line)
        elif len(tokens) < 2:
            raise self.options.miscounted(self.line)
        elif code == "C":
            self.coordinates(tokens[1], tokens[2:])
        elif code == "E":
            self.elevation(tokens[1], tokens[2:])
        elif code == "L":
            self.levelled(tokens[1], tokens[2:])
        elif code == "DB":
            self.in_set = True
            self.free.end_set()
            book.set_up(tokens[1])
        elif code in ("TB", "T", "TE"):
            self.traverse(code, tokens[1], tokens[2:])
        else:
            self.observation(code, tokens[1], tokens[2:])

    def names(self, text: str, count: int) -> list[str]:
        names = text.split(self.options.separator)
        if len(names) != count or not all(names):
            reason = tr("“{text}” must name {count} points. Correct it, or remove the line.")
            raise self.book.error(self.line, reason.format(text=text[:40], count=count))
        return names

    def coordinates(self, name: str, values: list[str]) -> None:
        book, options = self.book, self.options
        if not 2 <= len(values) <= 6:
            raise self.options.miscounted(self.line)
        # Standard deviations come for both axes or for none, so the count shows a height.
        count = 2 if len(values) in (2, 4) or values[2] in MARKS else 3
        east, north, height = (options.length(self.line, v) for v in (*values[:count], "?")[:3])
        marks = (*values[count:], "*", "*", "*")[:3]
        sd_e, sd_n, sd_h = (options.deviation(self.line, x, options.length_unit, 0) for x in marks)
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
            raise self.options.miscounted(self.line)
        sd = self.options.deviation(self.line, (*values, "*")[1], self.options.length_unit, 0.0)
        self.height(name, self.options.length(self.line, values[0]), sd)

    def height(self, name: str, height: float, sd: float) -> None:
        self.book.code(name, self.codes.get(self.line, ""))
        if not math.isnan(sd):
            self.book.bench_mark(name, Height(self.line, height, sd))
        elif not math.isnan(height):
            self.book.approximate_heights.setdefault(name, height)

    def levelled(self, ends: str, values: list[str]) -> None:
        book, options = self.book, self.options
        start, end = self.names(ends, 2)
        if not 1 <= len(values) <= 3:
            raise self.options.miscounted(self.line)
        if values[-1] == "*":
            book.skip(tr("observations marked as free"))
            return
        dh, *rest = values
        length = rest.pop(0) if rest and rest[0] not in MARKS else "?"
        book.note(tr("The number after a levelled difference is read as a length, not as turns."))
        readings = Readings(
            dh=options.length(self.line, dh),
            level_dist=book.length(self.line, options.length(self.line, length)),
            sd_dh=options.deviation(self.line, (*rest, "&")[0], options.length_unit, FIXED_LENGTH),
        )
        book.sight(self.line, end, readings, station=start)

    def gnss(self, code: str, values: list[str]) -> None:
        """A geocentric vector in metres, and then its variances and covariances."""
        book, options, line = self.book, self.options, self.line
        if code == "G0":
            return
        if len(values) != 3 + (code == "G1"):
            raise options.miscounted(line)
        x, y, z = (book.number(line, text) for text in values[-3:])
        if code == "G1":
            start, end = self.names(values[0], 2)
            self.vector = book.baseline(Baseline(line, start, end, (x, y, z), geocentric=True))
            return
        if self.vector < 0:
            book.drop_record(line)
            return
        vector, factor = book.baselines[self.vector], options.gnss_factor**2
        xx, yy, zz = vector.covariance[:3]
        if code == "G2":
            power = 1 + options.as_correlations
            covariance = [factor * one**power for one in (x, y, z)] + [0.0] * 3
        elif options.as_correlations:
            sizes = (math.sqrt(product) for product in (xx * yy, xx * zz, yy * zz))
            covariance = [xx, yy, zz, *(one * size for one, size in zip((x, y, z), sizes))]
        else:
            covariance = [xx, yy, zz, factor * x, factor * y, factor * z]
        book.baselines[self.vector] = vector._replace(covariance=covariance)

    def observation(self, code: str, points: str, values: list[str]) -> None:
        options = self.options
        if code == "M" and options.map_mode != "OFF" and points.count(options.separator) == 1:
            code = "BM"
        count, kinds = LAYOUTS[code]
        readings = self.options.readings(self.line, kinds, values)
        if count == 1:
            if not self.in_set:
                raise self.book.error(self.line, tr("a DB line must open the set. Add it."))
            self.add(self.line, self.book.station, points, readings)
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
        readings = self.free.reduced(readings)
        behind = None if math.isnan(readings.angle) else backsight
        self.book.sight(line, target, readings, behind, station, self.codes.get(line, ""))

    def traverse(self, code: str, name: str, values: list[str]) -> None:
        if (code == "TB") != (self.behind is None):
            reason = tr("a traverse must begin with TB and end with TE. Add what is missing.")
            raise self.book.error(self.line, reason)
        if self.leg:
            line, station, readings = self.leg
            self.turn(line, station, name, readings)
            self.behind, self.leg = station, None
        if code == "TB":
            self.behind, self.bearing = name, NONE
        elif code == "T":
            # The descriptor of a traverse's line is that of its station.
            self.book.code(name, self.codes.pop(self.line, ""))
            self.leg = self.line, name, self.options.readings(self.line, LAYOUTS["T"][1], values)
        else:
            if len(values) == 1:
                raise self.options.miscounted(self.line)
            if values:
                closing = values.pop(1)
                angle = self.options.readings(self.line, ("angle",), values)
                self.turn(self.line, name, closing, angle)
            self.behind = None

    def turn(self, line: int, station: str, target: str, readings: Readings) -> None:
        """Add a traverse's leg. An angle from or to a fixed bearing is an azimuth."""
        behind, mode, angle = self.behind or "", self.options.map_mode, readings.angle
        as_azimuth = readings._replace(angle=NONE, sd_angle=NONE, sd_az=readings.sd_angle)
        if mode == "ANGLECALC":
            readings = readings._replace(angle=(angle - self.bearing + math.pi) % math.tau)
            self.bearing = angle
        elif mode == "ON":
            readings = as_azimuth._replace(azimuth=angle)
        elif _BEARING.fullmatch(behind):
            azimuth = self.options.angle(line, behind) + angle
            readings = as_azimuth._replace(azimuth=azimuth % math.tau)
        elif _BEARING.fullmatch(target):
            azimuth = self.options.angle(line, target) - angle
            readings, target = as_azimuth._replace(azimuth=azimuth % math.tau), behind
        self.add(line, station, target, readings, behind)

    def finish(self) -> None:
        if self.leg:
            reason = tr("a traverse must begin with TB and end with TE. Add what is missing.")
            raise self.book.error(self.leg[0], reason)
        self.in_set = False
        self.free.end_set()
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
