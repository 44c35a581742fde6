"""Designing a mesh, against adjusting it and against a smaller one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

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
    small, large = (isolated(_time, "design", _taped(bench, n), bench.repeats) for n in (20, 40))
    work, detail = (
        "Design of a mesh of distances, held at its corners",
        f"{small:.2f} s, {large:.2f} s",
    )
    yield Figure(work, "1,600 sites against 400", large / small, "×", most=7, detail=detail)


def _taped(bench: Bench, side: int) -> dict[str, Any]:
    """Sites some metres off a grid of 100 m, each of which measures to its eight neighbours."""
    cells = np.mgrid[:side, :side].reshape(2, -1).T
    places = 100 * cells + np.random.default_rng(bench.seed).uniform(-3, 3, cells.shape)
    corner = np.isin(cells, (0, side - 1)).all(axis=1)
    parameters: dict[str, Any] = {"OBSERVE": 2, "MAX_SIGHT": 160}
    for name, chosen in (("CONTROL", corner), ("SITES", ~corner)):
        rows = (f"{name}{k},{east},{north}" for k, (east, north) in enumerate(places[chosen]))
        path = bench.folder / f"taped-{side}-{name.lower()}.csv"
        path.write_text("\n".join(["id,east,north", *rows]), "utf-8")
        parameters[name] = str(path)
    return parameters


def _time(name: str, parameters: dict[str, Any], repeats: int) -> float:
    return fastest(lambda: run_algorithm(name, parameters), repeats)
