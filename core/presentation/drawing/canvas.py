"""An SVG drawing of a piece of the plane. Places on it are complex: right + i·down."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...base.arrays import Mask, Positions
from ...base.text import decimal
from ...base.units import round_below
from ..digits import Unit
from .markup import safe, shortened

WIDTH, TALLEST, LOWEST, MARGIN = 700, 430, 340, 55
LETTER, LINE = 6.2, 12
# Shape and fill tell the status as well as colour does, for grey print.
SHAPES = {
    "ok": "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
    "weak": "m0-5 5 5-5 5-5-5z",
    "suspect": "m-4-4h8v8h-8z",
    "control": "m0-6 5.5 9.5h-11z",
    "doubted": "m0-7 6.5 11h-13z",
}


def path(style: str, steps: str) -> str:
    """A path of the class `style`."""
    return f'<path class="{style}" d="{steps}"/>' if steps else ""


def at(place: complex) -> str:
    """A place in a path."""
    return f"{place.real:.1f} {place.imag:.1f}"


def scale_bar(metres: float, pixels_per_metre: float, unit: Unit) -> tuple[str, str]:
    """The steps of a bar of a round length up to `metres`, and that length in words."""
    length = round_below(metres / unit.size)
    words = f"{decimal(np.format_float_positional(length, 8, trim='-'))} {unit.symbol}"
    return f"v4h{length * unit.size * pixels_per_metre:.1f}v-4", words


class Canvas:
    """A sheet that shows all `positions` (east + i·north, metres), north up."""

    def __init__(self, positions: Positions) -> None:
        low = complex(positions.real.min(), positions.imag.min())
        high = complex(positions.real.max(), positions.imag.max())
        span, self._centre = high - low, (high + low) / 2
        self.scale = 1 / max(
            span.real / (WIDTH - 2 * MARGIN), span.imag / (TALLEST - 2 * MARGIN), 1e-3
        )
        self.height = max(round(span.imag * self.scale) + 2 * MARGIN, LOWEST)
        self.parts: list[str] = []
        self._taken = np.zeros((self.height, WIDTH), bool)

    def place(self, position: Any) -> Any:
        """Where positions lie on the sheet."""
        return np.conj(position - self._centre) * self.scale + complex(WIDTH, self.height) / 2

    def shows(self, position: Positions) -> Mask:
        """Whether each position is on the sheet."""
        place = self.place(position)
        return (
            (place.real > 0) & (place.real < WIDTH) & (place.imag > 0) & (place.imag < self.height)
        )

    def lines(self, style: str, start: Positions, end: Positions) -> None:
        """Straight lines between positions."""
        ends = zip(self.place(start).tolist(), self.place(end).tolist())
        self.parts.append(path(style, "".join(f"M{at(a)}L{at(b)}" for a, b in ends)))

    def curve(self, style: str, positions: Positions) -> None:
        """A line through positions."""
        self.parts.append(path(style, "M" + "L".join(map(at, self.place(positions).tolist()))))

    def dots(self, style: str, positions: Positions, spacing: int) -> None:
        """A dot in each cell of a raster that holds a position, so any number stay few."""
        cells = (
            np.unique(np.round(self.place(positions[self.shows(positions)]) / spacing)) * spacing
        )
        self.parts.append(
            path(style, "".join(f"M{c.real:.0f} {c.imag:.0f}h0" for c in cells.tolist()))
        )

    def marks(self, style: str, positions: Positions, size: float) -> None:
        """The symbol of `SHAPES` at each position, `size` times as large."""
        places = self.place(positions)
        steps = "".join(f"M{at(place / size)}{SHAPES[style]}" for place in places.tolist())
        self.parts.append(f'<g transform="scale({size})">{path(style, steps)}</g>')
        for place in places.tolist():
            self._taken[self._box(place - 4 - 4j, 8, 8)] = True

    def ellipse(
        self, style: str, centre: complex, major: float, minor: float, azimuth: float
    ) -> None:
        """An ellipse with semi-axes in metres."""
        self.parts.append(
            f'<ellipse class="{style}" rx="{max(minor * self.scale, 0.3):.1f}" '
            f'ry="{min(max(major * self.scale, 0.3), 1e5):.1f}" '
            f'transform="translate({at(self.place(centre))}) rotate({math.degrees(azimuth):.1f})"/>'
        )

    def arrow(self, position: complex, shift: complex, style: str = "") -> None:
        """An arrow along `shift`. Unless it has a `style` of its own, its length is fixed."""
        length = abs(shift) * self.scale if style else 34
        along, start = np.conj(shift) / (abs(shift) or 1), self.place(position)
        tip, head = start + length * along, along * min(length / 20, 1)
        left, right = tip - (8 + 4j) * head, tip - (8 - 4j) * head
        steps = f"M{at(start)}L{at(tip)}M{at(left)}L{at(tip)}L{at(right)}"
        self.parts.append(path(style or "shift", steps))

    def label(self, position: complex, name: str, suffix: str = "") -> bool:
        """Write a name beside a position, if there is room for it."""
        text = shortened(name, 24) + suffix
        width, place = LETTER * len(text), self.place(position)
        for down in (-LINE - 3, 4, -LINE / 2, -2 * LINE - 3, LINE + 4):
            for right in (7, -width - 7):
                corner = place + complex(right, down)
                box = self._box(corner, width, LINE)
                if (
                    0 < corner.real < WIDTH - width
                    and 0 < corner.imag < self.height - LINE
                    and not self._taken[box].any()
                ):
                    self._taken[box] = True
                    anchor = "" if right > 0 else ' text-anchor="end"'
                    self.parts.append(
                        f'<text x="{place.real + math.copysign(7, right):.1f}" '
                        f'y="{corner.imag + LINE - 2:.1f}"{anchor}>{safe(text)}</text>'
                    )
                    return True
        return False

    def svg(self, unit: Unit, north: str) -> str:
        """The drawing, with a scale bar and a north arrow."""
        steps, words = scale_bar(WIDTH / 5 / self.scale, self.scale, unit)
        return (
            f'<svg class="sheet" viewBox="0 0 {WIDTH} {self.height}">'
            + "\n".join(self.parts)
            + path("rule", f"M14 {self.height - 16}{steps}M{WIDTH - 20} 50v-26m-4 9 4-9 4 9")
            + f'<text x="14" y="{self.height - 21}">{safe(words)}</text>'
            + f'<text x="{WIDTH - 20}" y="19" text-anchor="middle">{safe(north)}</text></svg>'
        )

    @staticmethod
    def _box(corner: complex, width: float, height: float) -> tuple[slice, slice]:
        left, top = max(int(corner.real), 0), max(int(corner.imag), 0)
        return slice(top, top + int(height)), slice(left, left + int(width))
