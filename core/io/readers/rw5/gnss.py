"""The GNSS records of an RW5 file: positions in the job's grid, and vectors from a base.

`GPS` and `BP` hold an antenna's latitude and longitude, and the `GS` after them the mark in the
job's coordinates. `G1` to `G3` are the same measurement: a geocentric vector between the antennas.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from ....base.arrays import Floats
from ....base.text import tr
from ...book.occupations import Occupations
from ...book.polar import ANOTHER_PLACE, tolerance
from ...book.values import Baseline, Fix, Position
from ..source_file import NONE
from ..units import Units

_VECTOR = {"G1": ("DX", "DY", "DZ"), "G2": ("VX", "VY", "VZ"), "G3": ("XY", "XZ", "YZ")}
CODES = frozenset(("GPS", "BP", "GS", *_VECTOR))
_PRECISION = re.compile(r"\b([HV])(?:RMS|SDV)(?: Avg)?: ?(\d+\.\d+)")
_NOT_FIXED = re.compile(r"STATUS: ?(?!FIX)\w")


@dataclass(eq=False)
class _Antenna:
    """One measurement. `up` is the ellipsoid's normal, and `above` the height over the mark."""

    fix: Fix
    up: Floats
    above: float
    base: _Antenna | None = None
    vector: dict[str, list[float]] = field(default_factory=dict)


class Gnss:
    """Gathers the measurements, which `finish` adds to the book."""

    def __init__(self, sets: Occupations, units: Units) -> None:
        self._sets, self._book, self._units = sets, sets.book, units
        self._shots: list[_Antenna] = []
        self._bases: dict[str, _Antenna] = {}
        self._last: _Antenna | None = None

    def record(
        self, line: int, code: str, fields: dict[str, str], rod: float, at: Position
    ) -> None:
        """Take one of the `CODES`. `rod` is the rover's height, and `at` a `GS` record's place."""
        book, name, last = self._book, fields.get("PN", ""), self._last
        is_placed = last is not None and not math.isnan(last.fix.east)
        begins = code in ("GPS", "BP") or (code == "GS" and is_placed)
        if last is None or begins or name not in ("", last.fix.name):
            last = self._last = self._antenna(line, name, fields, rod)
            if code == "BP":
                last.above = sum(book.number(line, fields.get(tag) or "0") for tag in ("AG", "PA"))
                self._bases[name] = last
            else:
                self._shots.append(last)
        if code == "GS":
            last.fix = last.fix._replace(east=at.east, north=at.north, height=at.height)
            if last is not self._bases.get(name):
                self._sets.measured(last.fix, overwrites=True)
        elif code in _VECTOR:
            last.vector[code] = [book.number(line, fields.get(tag, "")) for tag in _VECTOR[code]]
            last.base = self._bases.get(fields.get("BP", ""), last.base)

    def _antenna(self, line: int, name: str, fields: dict[str, str], above: float) -> _Antenna:
        packed = (self._book.number(line, fields.get(tag, "")) for tag in ("LA", "LN"))
        phi, lam = (
            x if math.isnan(x) else math.radians(self._book.packed(line, x)) for x in packed
        )
        up = math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi)
        return _Antenna(Fix(line, name, NONE, NONE), np.array(up), above)

    def note(self, line: int, text: str) -> None:
        """A note after a measurement may give its precisions."""
        if (last := self._last) is None or not text.startswith(("--H", "--V")):
            return
        for axis, value in _PRECISION.findall(text):
            sd = self._units.metres(line, value) or NONE
            # The horizontal figure is that of both coordinates together.
            each = sd / math.sqrt(2)
            fix = last.fix
            last.fix = fix._replace(sd_h=sd) if axis == "V" else fix._replace(sd_e=each, sd_n=each)
        if _NOT_FIXED.search(text):
            text = tr("The rover had no fixed solution at these points: {}.")
            self._book.warn(text, last.fix.name)

    def finish(self) -> None:
        """A name that was later measured elsewhere stood for another point."""
        book, latest = self._book, dict[str, Fix]()
        used = dict.fromkeys(shot.base for shot in self._shots if shot.base)
        for one in sorted([*used, *self._shots], key=lambda one: -one.fix.line):
            fix, later = one.fix, latest.setdefault(one.fix.name, one.fix)
            if math.dist(fix[2:4], later[2:4]) > ANOTHER_PLACE:
                one.fix = fix._replace(name=f"{fix.name}@{fix.line}")
                self._sets.warn_of_former(one.fix.name)
        misfits = {shot.base.fix.name for shot in self._shots if not self._add(shot) and shot.base}
        for line, name, east, north, height, *_ in (base.fix for base in used):
            if name in misfits:
                text = tr(
                    "The positions do not follow from these bases and their vectors, as after a "
                    "localisation, so the bases are not control: {}."
                )
                book.warn(text, name)
            elif name not in book.control and not math.isnan(east + north):
                book.point(name, Position(line, east, north, height=height), given=True)

    def _add(self, shot: _Antenna) -> bool:
        """Add the vector or else the position, and tell whether the two agree."""
        book, base, fix = self._book, shot.base, shot.fix
        placed = None if math.isnan(fix.east + fix.north) or not fix.name else fix
        value = np.array(shot.vector.get("G1", [NONE] * 3))
        if base is not None:
            value += base.above * base.up - shot.above * np.where(
                np.isnan(shot.up), base.up, shot.up
            )
        if base is None or np.isnan(value).any():
            if placed:
                book.fixes.append(placed)
            else:
                text = tr(
                    "GNSS records with neither grid coordinates nor a vector are left out: {}."
                )
                book.drop(text, fix.line)
            return True
        covariance = *shot.vector.get("G2", [NONE] * 3), *shot.vector.get("G3", [0.0] * 3)
        book.baseline(
            Baseline(fix.line, base.fix.name, fix.name, value.tolist(), covariance, True, placed)
        )
        rise = value @ np.nanmean([base.up, shot.up], axis=0)
        length = math.sqrt(max(value @ value - rise**2, 0))
        misfits = math.dist(fix[2:4], base.fix[2:4]) - length, fix.height - base.fix.height - rise
        return not (np.abs(misfits) > tolerance(length)).any()
