"""The input of gama-local, the adjustment program of GNU Gama."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sized
from typing import NamedTuple

from ....base.progress import Progress
from ....base.text import tr
from ....base.units import DEGREE, GON, parse_sexagesimal
from ....model.kinds import TRAITS, Kind, Quantity, has_backsight
from ...book.book import Book
from ...book.known_heights import Height
from ...book.values import Position
from ...tables.cells.kind_columns import KIND_COLUMNS
from ..source_file import NONE
from ..xml_parsing import parse
from .elements import ELEMENTS
from .names import INSTRUCTION, read_hints
from .rows import Observation, Row, gather, pair_slopes, readings

SIGNATURE = re.compile(r"\A\s*<[?!\w]")
_AXES = {"e": 1, "n": 1j, "w": -1, "s": -1j}
_BLANKS = re.compile(r"[ \t\n\r]+")
_FRAMES = ("description", "vectors")
_CLUSTERS = ("obs", "coordinates", "height-differences")


class _Element(NamedTuple):
    """An observation's fields in `Readings`, and the attribute that holds its default precision."""

    value: str
    sd: str
    default_sd: str
    quantity: Quantity
    has_backsight: bool = False


def _element(kind: Kind) -> _Element:
    value, sd = KIND_COLUMNS[kind]
    default_sd = f"{ELEMENTS[kind]}-stdev"
    return _Element(value.name, sd.name, default_sd, TRAITS[kind].quantity, has_backsight(kind))


_OBSERVATIONS = {
    **{ELEMENTS[kind]: _element(kind) for kind in Kind},
    # These are no kinds of the plane.
    "z-angle": _Element("zenith", "sd_zenith", "zenith-angle-stdev", Quantity.ANGLE),
    "s-distance": _Element("slope_dist", "sd_dist", "distance-stdev", Quantity.LENGTH),
    "dh": _Element("dh", "sd_dh", "", Quantity.LENGTH),
}


def read(text: str, book: Book, progress: Progress) -> None:
    """Fill the book from a gama-local file."""
    reader = _Reader(book)
    parse(text, book, reader.start, reader.end, reader.instruction, progress.part(0, 0.7))
    reader.add_sights(progress.part(0.7, 0.95))
    reader.add_points(progress.part(0.95, 1))
    reader.add_heights()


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
        self.positions: list[tuple[str, Position]] = []
        self.fixed: dict[str, bool] = {}
        self.weighted: list[tuple[str, Position]] = []
        self.heights: list[tuple[str, Height]] = []
        self.fixed_height: dict[str, bool] = {}
        self.weighted_heights: list[tuple[str, Height]] = []
        self.constrained: set[str] = set()
        self.constrained_heights: set[str] = set()
        # Gama's sigma-apr, which is also the precision of 1 km of levelling in millimetres.
        self.sigma = 10.0
        self.blocks: list[list[Row]] = []
        # The open cluster. Each observed coordinate has a row in its covariance.
        self.instrument_height = ""
        self.observed_heights: list[tuple[str, Height, int]] = []
        self.cluster = self.station = ""
        self.observations: list[Observation] = []
        self.observed: list[tuple[str, Position, int]] = []
        self.rows = self.band = 0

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
            book.name_format("GNU Gama XML")
            book.use_unit("m" if self.unit == 1 else f"{self.unit:.12g} m")
        elif tag in _OBSERVATIONS:
            self.observation(tag, attributes)
        elif tag == "point":
            self.point(attributes)
        elif tag in _CLUSTERS:
            self.end_block()
            self.instrument_height = attributes.get("from_dh", "")
            self.cluster, self.station = tag, self.name(attributes.get("from", ""))
            self.observed, self.observed_heights, self.rows = [], [], 0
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
        elif tag not in _FRAMES:
            book.skip(
                tr("vectors") if tag == "vec" else tr("elements “{tag}”").format(tag=tag[:40])
            )

    def end(self, tag: str, text: str) -> None:
        if tag == "cov-mat" and self.cluster:
            self.covariance([self.book.number(self.line, part) for part in text.split()])
        elif tag in (*_CLUSTERS, "points-observations"):
            if self.observed or self.observed_heights:
                raise self.missing("cov-mat")
            self.end_block()
            self.cluster = self.station = self.instrument_height = ""

    def network(self, attributes: dict[str, str]) -> None:
        axes = attributes.get("axes-xy", "ne").strip()
        angles = attributes.get("angles", "left-handed").strip()
        if sorted(axes) not in (["e", "n"], ["e", "s"], ["n", "w"], ["s", "w"]) or angles not in (
            "left-handed",
            "right-handed",
        ):
            reason = tr("“axes-xy” or “angles” has a value that Gama does not know. Correct it.")
            raise self.book.error(self.line, reason)
        self.x, self.y = _AXES[axes[0]], _AXES[axes[1]]
        self.sense = 1 if angles == "left-handed" else -1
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
        for key in ("adj", "fix"):
            if "xy" in attributes.get(key, "").lower():
                self.fixed[name] = key == "fix"
            if "z" in attributes.get(key, "").lower():
                self.fixed_height[name] = key == "fix"
        if "XY" in attributes.get("adj", ""):
            self.constrained.add(name)
        if "Z" in attributes.get("adj", ""):
            self.constrained_heights.add(name)
        if attributes.get("x") or attributes.get("y"):
            x, y = (self.required(attributes, key) * self.unit for key in "xy")
            place = x * self.x + y * self.y
            position = Position(self.line, place.real, place.imag)
            if self.cluster == "coordinates":
                self.observed.append((name, position, self.rows))
                self.rows += 2
            else:
                self.positions.append((name, position))
        if attributes.get("z"):
            height = Height(self.line, self.required(attributes, "z") * self.unit)
            if self.cluster == "coordinates":
                self.observed_heights.append((name, height, self.rows))
                self.rows += 1
            else:
                self.heights.append((name, height))

    def observation(self, tag: str, attributes: dict[str, str]) -> None:
        element, get = _OBSERVATIONS[tag], attributes.get
        station = self.name(get("from", "")) or self.station
        if element.has_backsight:
            # Old files call an angle's two targets "to" and "rs".
            target = self.name(get("fs", get("rs", "")))
            backsight = self.name(get("bs", get("to", "")))
        else:
            target, backsight = self.name(get("to", "")), None
        if "" in (station, target, backsight):
            raise self.missing("from" if not station else "to" if backsight is None else "bs, fs")
        read = {Quantity.ANGLE: self.angle, Quantity.LENGTH: self.length}[element.quantity]
        value, sd, small = read(tag, attributes, self.defaults.get(element.default_sd) or [NONE])
        if get("stdev"):
            sd = self.book.number(self.line, attributes["stdev"])
        ends = station, target, backsight
        above = self.above(get("from_dh") or self.instrument_height), self.above(get("to_dh", ""))
        level_dist = self.kilometres(attributes) * 1000 * self.unit if tag == "dh" else NONE
        fields = element.value, element.sd
        self.observations.append(
            Observation(self.line, fields, ends, value, sd, small, above, level_dist)
        )

    def above(self, text: str) -> float:
        """An instrument or target height in metres."""
        return self.book.number(self.line, text) * self.unit if text.strip() else 0.0

    def kilometres(self, attributes: dict[str, str]) -> float:
        """The length of a line of levels."""
        return self.book.length(self.line, self.book.number(self.line, attributes.get("dist", "")))

    def length(
        self, tag: str, attributes: dict[str, str], default: list[float]
    ) -> tuple[float, float, float]:
        """The value in metres, its default precision, and the size of that one's unit in metres."""
        value, sd = self.required(attributes, "val"), default[0]
        if tag == "dh":
            sd = self.sigma * math.sqrt(self.kilometres(attributes))
            return value * self.unit, sd, self.unit / 1000
        if len(default) > 1 and value > 0:
            # a + b D^c, with D in kilometres; the bounds keep the power finite.
            sd += default[1] * max(value / 1000, 1e-9) ** min(max([*default, 1][2], -9), 9)
        return self.book.length(self.line, value * self.unit), sd, self.unit / 1000

    def angle(
        self, tag: str, attributes: dict[str, str], default: list[float]
    ) -> tuple[float, float, float]:
        """The same as `length`, in radians."""
        text = attributes.get("val", "")
        degrees = parse_sexagesimal(text) if "-" in text.strip()[1:] else NONE
        if math.isnan(degrees):
            value, small = self.required(attributes, "val") * GON, GON / 10_000
        else:
            value, small = degrees * DEGREE, DEGREE / 3600
        self.book.use_unit("gon" if math.isnan(degrees) else "DMS")
        # Gama knows no faces, so a zenith angle must not make its row one of face II.
        value = math.acos(math.cos(value)) if tag == "z-angle" else self.sense * value
        return value % math.tau, default[0], small

    def covariance(self, numbers: list[float]) -> None:
        """The upper band of the matrix, by rows. Only a point's own two rows stay correlated."""
        size = self.rows if self.cluster == "coordinates" else len(self.observations)
        starts = [0]
        for row in range(size):
            starts.append(starts[-1] + min(self.band + 1, size - row))
        if starts.pop() != len(numbers) or any(numbers[start] <= 0 for start in starts):
            reason = tr("the covariance matrix does not fit its observations. Correct it.")
            raise self.book.error(self.line, reason)
        unused = sum(map(bool, numbers)) - size
        for observation, start in zip(self.observations, starts):
            observation.sd = math.sqrt(numbers[start])
        small = self.unit / 1000
        for name, position, row in self.observed:
            sds = [math.sqrt(numbers[start]) * small for start in starts[row : row + 2]]
            mixed = numbers[starts[row] + 1] * small**2 if self.band else 0.0
            unused -= bool(mixed)
            east, north = sds if self.x.real else sds[::-1]
            mixed *= (self.x * self.y).imag
            self.weighted.append((name, position._replace(sd_e=east, sd_n=north, cov_en=mixed)))
        for name, height, row in self.observed_heights:
            sd = math.sqrt(numbers[starts[row]]) * small
            self.weighted_heights.append((name, height._replace(sd=sd)))
        self.observed, self.observed_heights = [], []
        if unused:
            self.book.warn(
                tr("Correlations between observations or between points are left out: {}."),
                self.line,
            )

    def end_block(self) -> None:
        if self.observations:
            self.blocks.append(gather(self.observations))
        self.observations = []

    def add_sights(self, progress: Progress) -> None:
        pair_slopes(self.blocks)
        for count, rows in enumerate(self.blocks):
            if count % 1000 == 0:
                progress(count / len(self.blocks))
            self.book.set_up("")
            for row in filter(None, rows):
                first = next(iter(row.values()))
                station, target, backsight = first.ends
                self.book.sight(first.line, target, readings(row), backsight, station)

    def datum(
        self, constrained: set[str], fixed: dict[str, bool], weighted: Sized, given: Iterable[str]
    ) -> set[str]:
        """The constrained points with coordinates, which place a net that nothing else holds."""
        datum = constrained.intersection(given)
        if not datum or weighted:
            return set()
        if any(fixed.values()):
            text = tr(
                "Beside fixed points, constrained ones are imported as new points. If the fixed "
                "ones cannot place the net, add these to the control and set CONTROL_MODEL to 2."
            )
            self.book.note(text)
            return set()
        text = tr(
            "This is a free net, and its constrained points are the control. To adjust it as "
            "Gama does, set CONTROL_MODEL to 2."
        )
        self.book.note(text, warning=True)
        return datum

    def add_heights(self) -> None:
        book, given = self.book, (name for name, _ in self.heights)
        datum = self.datum(
            self.constrained_heights, self.fixed_height, self.weighted_heights, given
        )
        for name, height in self.weighted_heights:
            if not self.fixed_height.get(name):
                book.bench_mark(name, height)
                book.note(
                    tr("The control is weighted. Gama adjusts it by its weights (CONTROL_MODEL 1).")
                )
        for name, height in self.heights:
            if name in datum or self.fixed_height.get(name, not len(book)):
                book.bench_mark(name, height)
            else:
                book.skip(tr("approximate heights"))
        for name, fixed in self.fixed_height.items():
            if fixed and name not in book.heights:
                book.warn(tr("These fixed heights have no value, so they are sought: {}."), name)

    def add_points(self, progress: Progress) -> None:
        book, given = self.book, (name for name, _ in self.positions)
        datum = self.datum(self.constrained, self.fixed, self.weighted, given)
        for name, position in self.weighted:
            if not self.fixed.get(name):
                book.point(name, position, given=True)
                book.note(
                    tr("The control is weighted. Gama adjusts it by its weights (CONTROL_MODEL 1).")
                )
        for count, (name, position) in enumerate(self.positions):
            if count % 10_000 == 0:
                progress(count / len(self.positions))
            book.point(name, position, given=name in datum or self.fixed.get(name, not len(book)))
        for name, fixed in self.fixed.items():
            if fixed and name not in book.control:
                book.warn(tr("These fixed points have no coordinates, so they are new: {}."), name)
