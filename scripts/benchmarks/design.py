"""Designing a mesh, against adjusting it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm

COUNT = 2_500


def figures(bench: Bench) -> Iterator[Figure]:
    job = bench.job("mesh", COUNT)
    sites = bench.folder / "sites.csv"
    rows = (f"N{number},{site.real},{site.imag}" for number, site in enumerate(job.truth.tolist()))
    sites.write_text("\n".join(["id,east,north", *rows]), "utf-8")
    planned = {"CONTROL": str(job.control), "SITES": str(sites), "SIGHTS": str(job.observations)}
    for name, theirs, ours in (
        ("Time of its design", {}, {}),
        ("The same with reliability", {"RESIDUALS": "memory:"}, {"RELIABILITY": "memory:"}),
    ):
        adjusted = isolated(_time, "adjust", {**job.parameters, **theirs}, bench.repeats)
        seconds = isolated(_time, "design", {**planned, **ours}, bench.repeats)
        detail = f"{seconds:.2f} s against {adjusted:.2f} s"
        yield Figure(job.title, name, seconds / adjusted, "×", most=1, detail=detail)


def _time(name: str, parameters: dict[str, Any], repeats: int) -> float:
    return fastest(lambda: run_algorithm(name, parameters), repeats)
