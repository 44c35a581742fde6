"""The three shapes at a size that gama-local can do: speed and agreement."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .bench import Bench
from .figure import Figure
from .host import isolated, run_algorithm
from .peers.gama import run_gama

WORK = (("resections", 3_000, 40), ("fan", 1_000, 100), ("mesh", 2_500, 15))


def figures(bench: Bench) -> Iterator[Figure]:
    for shape, count, factor in WORK:
        job = bench.job(shape, count)
        ours = bench.adjust(job)
        yield Figure(job.title, "Time", ours.seconds, "s")
        if bench.gama is None:
            continue
        parameters = {**job.parameters, "OUTPUT": str(job.observations.with_suffix(".xml"))}
        gama = run_gama(bench.gama, Path(isolated(run_algorithm, "exportgama", parameters)))
        ratio, detail = gama.seconds / ours.seconds, f"Gama {gama.seconds:.1f} s"
        yield Figure(job.title, "As fast as Gama", ratio, "×", least=factor, detail=detail)

        # A point that either program left out makes the figure NaN, which meets no bound.
        names = [f"N{number}" for number in range(count)]
        position = np.array([gama.position.get(name, np.nan) for name in names])
        sd_point = np.sqrt([sum(gama.covariance.get(name, (np.nan,))[:2]) for name in names])
        for name, difference in (
            ("Position", position - ours.position),
            ("Point error", sd_point - ours.sd_point),
        ):
            largest = 1000 * np.abs(difference).max()
            yield Figure(job.title, f"{name}, most off Gama's", largest, "mm", most=0.1)
