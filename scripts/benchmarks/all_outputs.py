"""What ten times the points cost with every output, and the size of the report."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm

OUTPUTS = ("ELLIPSES", "CIRCLES", "RESIDUALS", "CONTROL_CHECK", "BUDGET", "REPORT")
EVERY_OUTPUT = dict.fromkeys(OUTPUTS, "TEMPORARY_OUTPUT")


def figures(bench: Bench) -> Iterator[Figure]:
    report = bench.folder / "report.html"
    for shape in ("resections", "fan"):
        small, large = bench.job(shape, 10_000), bench.job(shape, 100_000)
        tenth, whole = (isolated(_seconds, job.parameters, report) for job in (small, large))
        title, detail = f"{large.title}, all outputs", f"{tenth:.1f} s, {whole:.1f} s"
        yield Figure(title, "Time of a tenth", whole / tenth, "×", most=15, detail=detail)
        yield Figure(title, "Size of the report", report.stat().st_size / 1e6, "MB", most=5)


def _seconds(inputs: dict[str, str], report: Path) -> float:
    parameters = {**inputs, **EVERY_OUTPUT, "REPORT": str(report)}
    return fastest(lambda: run_algorithm("adjust", parameters), 1)
