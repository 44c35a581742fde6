"""One row of the benchmark's table."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """A measured value, with the limit that it is to keep if it has one."""

    work: str
    name: str
    value: float
    unit: str
    least: float | None = None
    most: float | None = None
    detail: str = ""

    def __str__(self) -> str:
        limit, kept = "", ""
        if self.least is not None:
            limit, kept = f"≥ {self._text(self.least)}", "yes" if self.value >= self.least else "NO"
        if self.most is not None:
            limit, kept = f"≤ {self._text(self.most)}", "yes" if self.value <= self.most else "NO"
        measured = self._text(self.value) + (f" ({self.detail})" if self.detail else "")
        return f"| {self.work} | {self.name} | {limit} | {measured} | {kept} |"

    def _text(self, value: float) -> str:
        number = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
        return f"{number} {self.unit}".rstrip()


def ratio(work: str, name: str, seconds: float, other: float, most: float) -> Figure:
    """How many times as long one run took as another."""
    detail = f"{seconds:.2f} s against {other:.2f} s"
    return Figure(work, name, seconds / other, "×", most=most, detail=detail)
