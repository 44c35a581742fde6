"""What ten times the points cost with every output, and the sizes of report and package."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm
from .shapes import Job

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
    few, many = (isolated(_package_bytes, bench.job("mesh", count)) for count in (49, 225))
    name, detail = "Bytes an observation, of a mesh of 49", f"{few:.0f}, {many:.0f}"
    yield Figure("Mesh of 225, package", name, many / few, "×", most=1.2, detail=detail)


def _package_bytes(job: Job) -> float:
    package, temporary = job.observations.with_suffix(".gpkg"), "TEMPORARY_OUTPUT"
    outputs = {"PACKAGE": str(package), "RESIDUALS": temporary, "REPORT": temporary}
    residuals = run_algorithm("adjust", {**job.parameters, **outputs}, output="RESIDUALS")
    return package.stat().st_size / int(residuals.featureCount())


def _seconds(inputs: dict[str, str], report: Path) -> float:
    parameters = {**inputs, **EVERY_OUTPUT, "REPORT": str(report)}
    return fastest(lambda: run_algorithm("adjust", parameters), 1)
