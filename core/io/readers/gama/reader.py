"""The input of gama-local, the adjustment program of GNU Gama."""

from __future__ import annotations

import math
import re

from ....base.progress import Progress
from ....base.text import tr
from ....base.units import DEGREE, GON, parse_sexagesimal
from ...book.book import Book
from ...book.values import Baseline, Entry
from ..lines import reported
from ..source_file import NONE
from ..xml_records import parse
from .names import INSTRUCTION, read_hints
from .points import Points
from .rows import Coefficients, Coordinates, Observation, Row, Value, gather, pair_slopes, readings

SIGNATURE = re.compile(r"\A\s*<[?!\w]")
_AXES = {"e": 1, "n": 1j, "w": -1, "s": -1j}
_SENSES = {"left-handed": 1, "right-handed": -1}
_BLANKS = re.compile(r"[ \t\n\r]+")
_CLUSTERS = ("obs", "coordinates", "height-differences", "vectors")
# For each element: its value and precision in `Readings`, and whose default precision it takes.
_OBSERVATIONS = {
    "direction": ("direction", "sd_dir", "direction"),
    "azimuth": ("azimuth", "sd_az", "azimuth"),
    "angle": ("angle", "sd_angle", "angle"),
    "z-angle": ("zenith", "sd_zenith", "zenith-angle"),
    "distance": ("distance", "sd_dist", "distance"),
    "s-distance": ("slope_dist", "sd_dist", "distance"),
    "dh": ("dh", "sd_dh", ""),
}


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a gama-local file."""
    reader = _Reader(book)
    parse(text, book, reader.start, reader.end, reader.instruction, progress.part(0, 0.85))
    reader.end_block()
    pair_slopes(reader.blocks)
    for rows in reported(reader.blocks, progress.part(0.85, 0.95)):
        reader.add_block(rows)
    reader.points.add_to(book, reader.coefficients, progress.part(0.95, 1))
    for first, second, coefficient in reader.coefficients.pairs.values():
        if first.entry and second.entry:
            book.correlations.append((first.entry, second.entry, coefficient))


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.line = 0
        self.unit = 1.0
        self.names: dict[str, str] = {}
        # The axes as east + i north, and the sign that makes an angle clockwise.
        self.x: complex = 1j
        self.y: complex = 1
        self.sense = 1
        self.defaults: dict[str, list[float]] = {}
        self.points = Points()
        self.coefficients = Coefficients()
        # Gama's sigma-apr, which is also the precision of 1 km of levelling in millimetres.
        self.sigma = 10.0
        self.blocks: list[list[Row]] = []
        # The open cluster. Each of its `values` has a row in its covariance.
        self.cluster = self.station = self.instrument_height = ""
        self.observations: list[Observation] = []
        self.vectors: list[Coordinates] = []
        self.values: list[Value] = []
        self.band = 0

    def instruction(self, line: int, target: str, data: str) -> None:
        if target == INSTRUCTION:
            try:
                self.unit, self.names = read_hints(data)
            except ValueError:
                raise self.book.cut_off(line) from None

    def start(self, line: int, tag: str, attributes: dict[str, str]) -> None:
        book, self.line = self.book, line
        if not book.format:
            if tag not in ("gama-local", "gama-xml"):
                reason = tr("<{tag}> is an unknown format of XML. Export gama-local or JobXML.")
                raise book.error(line, reason.format(tag=tag[:40]))
            book.format = "GNU Gama XML"
            book.units.add("m" if self.unit == 1 else f"{self.unit:.12g} m")
        elif tag in _OBSERVATIONS:
            self.observation(tag, attributes)
        elif tag == "point":
            self.point(attributes)
        elif tag == "vec":
            self.vector(attributes)
        elif tag in _CLUSTERS:
            self.end_block()
            self.instrument_height = attributes.get("from_dh", "")
            self.cluster, self.station = tag, self.name(attributes.get("from", ""))
        elif tag == "parameters":
            if attributes.get("sigma-apr"):
                self.sigma = self.required(attributes, "sigma-apr")
        elif tag == "cov-mat":
            self.band = max(int(self.required(attributes, "band")), 0)
        elif tag == "network":
            self.network(attributes)
        elif tag == "points-observations":
            self.defaults = {
                key: [book.number(line, part) for part in text.split()]
                for key, text in attributes.items()
                if key.endswith("-stdev")
            }
        elif tag != "description":
            book.drop(tr("Elements that Gama does not know are left out: {}."), line)

    def end(self, tag: str, text: str) -> None:
        if tag == "cov-mat" and self.cluster:
            numbers = [self.book.number(self.line, part) for part in text.split()]
            if not self.coefficients.read(self.values, self.band, numbers):
                reason = tr("the covariance matrix does not fit its observations. Correct it.")
                raise self.book.error(self.line, reason)
            self.values = []
        elif tag in (*_CLUSTERS, "points-observations"):
            self.end_block()
            self.cluster = self.station = self.instrument_height = ""

    def network(self, attributes: dict[str, str]) -> None:
        axes = attributes.get("axes-xy", "ne").strip()
        angles = attributes.get("angles", "left-handed").strip()
        if "".join(sorted(axes)) not in ("en", "es", "nw", "sw") or angles not in _SENSES:
            reason = tr("“axes-xy” or “angles” has a value that Gama does not know. Correct it.")
            raise self.book.error(self.line, reason)
        self.x, self.y, self.sense = _AXES[axes[0]], _AXES[axes[1]], _SENSES[angles]
        text = tr("Axes “{axes}” and {angles} angles are taken to east, north and clockwise.")
        self.book.note(text.format(axes=axes, angles=angles))

    def name(self, text: str) -> str:
        name = _BLANKS.sub(" ", text).strip(" ")
        return self.names.get(name, name)

    def missing(self, key: str) -> Exception:
        return self.book.error(self.line, tr("“{key}” is missing. Add it.").format(key=key))

    def required(self, attributes: dict[str, str], key: str) -> float:
        if math.isnan(value := self.book.number(self.line, attributes.get(key, ""))):
            raise self.missing(key)
        return value

    def point(self, attributes: dict[str, str]) -> None:
        if not (name := self.name(attributes.get("id", ""))):
            raise self.missing("id")
        points, found = self.points, Coordinates(self.line, "", name)
        points.plane.declare(name, attributes, "xy")
        points.heights.declare(name, attributes, "z")
        for keys, declared in (("xy", points.plane), ("z", points.heights)):
            if any(map(attributes.get, keys)):
                found.parts.update(self.coordinate(attributes, key) for key in keys)
                if self.cluster != "coordinates":
                    declared.listed.append(found)
        if self.cluster == "coordinates":
            points.observed.append(found)
            self.values += found.parts.values()

    def vector(self, attributes: dict[str, str]) -> None:
        station, target = (self.name(attributes.get(key, "")) for key in ("from", "to"))
        if "" in (station, target):
            raise self.missing("to" if station else "from")
        parts = dict(self.coordinate(attributes, key) for key in ("dx", "dy", "dz"))
        self.vectors.append(Coordinates(self.line, station, target, parts))
        self.values += parts.values()
        if any(self.above(attributes.get(key, "")) for key in ("from_dh", "to_dh")):
            text = tr("As in Gama, the antenna heights of these vectors are not applied: {}.")
            self.book.warn(text, self.line)

    def coordinate(self, attributes: dict[str, str], key: str) -> tuple[int, Value]:
        """0, 1 or 2 for east, north or height, and the value that this x, y or z gives it."""
        axis = {"x": self.x, "y": self.y, "z": 1}[key[-1]]
        part, sign = 2 if key[-1] == "z" else int(bool(axis.imag)), axis.real + axis.imag
        value = self.required(attributes, key) * self.unit * sign
        return part, Value(self.line, value, self.unit / 1000, sign=sign)

    def observation(self, tag: str, attributes: dict[str, str]) -> None:
        (name, sd_name, default), get = _OBSERVATIONS[tag], attributes.get
        station = self.name(get("from", "")) or self.station
        if tag == "angle":
            # Old files call an angle's two targets "to" and "rs".
            target = self.name(get("fs", get("rs", "")))
            backsight = self.name(get("bs", get("to", "")))
        else:
            target, backsight = self.name(get("to", "")), None
        if "" in (station, target, backsight):
            raise self.missing("from" if not station else "to" if backsight is None else "bs, fs")
        read = self.length if tag in ("distance", "s-distance", "dh") else self.angle
        value = read(tag, attributes, self.defaults.get(f"{default}-stdev") or [NONE])
        if get("stdev"):
            value.sd = self.book.number(self.line, attributes["stdev"])
        ends = station, target, backsight
        above = self.above(get("from_dh") or self.instrument_height), self.above(get("to_dh", ""))
        level_dist = self.kilometres(attributes) * 1000 * self.unit if tag == "dh" else NONE
        self.observations.append(Observation(value, (name, sd_name), ends, above, level_dist))
        self.values.append(value)

    def above(self, text: str) -> float:
        """An instrument or target height in metres."""
        return self.book.number(self.line, text) * self.unit if text.strip() else 0.0

    def kilometres(self, attributes: dict[str, str]) -> float:
        """The length of a line of levels."""
        return self.book.length(self.line, self.book.number(self.line, attributes.get("dist", "")))

    def length(self, tag: str, attributes: dict[str, str], default: list[float]) -> Value:
        """The value in metres, with its default precision."""
        value, sd = self.required(attributes, "val"), default[0]
        if tag == "dh":
            sd = self.sigma * math.sqrt(self.kilometres(attributes))
            return Value(self.line, value * self.unit, self.unit / 1000, sd)
        if len(default) > 1 and value > 0:
            # a + b D^c, with D in kilometres; the bounds keep the power finite.
            sd += default[1] * max(value / 1000, 1e-9) ** min(max([*default, 1][2], -9), 9)
        metres = self.book.length(self.line, value * self.unit)
        return Value(self.line, metres, self.unit / 1000, sd)

    def angle(self, tag: str, attributes: dict[str, str], default: list[float]) -> Value:
        """The same as `length`, in radians."""
        text = attributes.get("val", "")
        degrees = parse_sexagesimal(text) if "-" in text.strip()[1:] else NONE
        if math.isnan(degrees):
            value, small = self.required(attributes, "val") * GON, GON / 10_000
        else:
            value, small = degrees * DEGREE, DEGREE / 3600
        self.book.units.add("gon" if math.isnan(degrees) else "DMS")
        # Gama knows no faces, so a zenith angle must not make its row one of face II.
        sign = math.copysign(1, math.sin(value)) if tag == "z-angle" else self.sense
        return Value(self.line, sign * value % math.tau, small, default[0], sign)

    def end_block(self) -> None:
        if len(self.values) > len(self.observations):
            raise self.missing("cov-mat")
        rows = gather(self.observations)
        # Rows are kept only while a partner may follow, since many of them slow Python down.
        if self.blocks or any(("zenith" in row) != ("slope_dist" in row) for row in rows):
            self.blocks.append(rows)
        else:
            self.add_block(rows)
        for vector in self.vectors:
            self.add_vector(vector)
        self.observations, self.vectors, self.values = [], [], []

    def add_vector(self, vector: Coordinates) -> None:
        covariance = [vector.sd(part) ** 2 for part in range(3)]
        covariance += [self.coefficients.take(vector, *pair) for pair in ((0, 1), (0, 2), (1, 2))]
        baseline = Baseline(vector.line, vector.station, vector.target, vector.values(), covariance)
        if (index := self.book.baseline(baseline)) >= 0:
            for part, value in vector.parts.items():
                value.entry = Entry(index, part)

    def add_block(self, rows: list[Row]) -> None:
        self.book.set_up("")
        for row in filter(None, rows):
            self.add_sight(row)

    def add_sight(self, row: Row) -> None:
        first, values = next(iter(row.values())), readings(row)
        station, target, backsight = first.ends
        index = self.book.sight(first.read.line, target, values, backsight, station)
        for name, each in row.items():
            if math.isnan(getattr(values, name)):
                text = tr("Distances of zero, or shorter than their heights, are left out: {}.")
                self.book.drop(text, each.read.line)
            elif index >= 0:
                each.read.entry = Entry(index, name)
