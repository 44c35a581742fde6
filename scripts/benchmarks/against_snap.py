"""Resections and a mesh against LINZ SNAP: speed and agreement."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .bench import Bench
from .figure import Figure
from .peers.snap import run_snap

WORK = (("resections", 3_000, 1.5), ("mesh", 2_500, 5))


def figures(bench: Bench) -> Iterator[Figure]:
    if bench.snap is None:
        return
    for shape, count, factor in WORK:
        job = bench.job(shape, count)
        ours = bench.adjust(job)
        seconds, position = run_snap(bench.snap, job, bench.folder / "snap", bench.repeats)
        ratio, detail = seconds / ours.seconds, f"{ours.seconds:.2f} s, SNAP {seconds:.2f} s"
        yield Figure(job.title, "As fast as SNAP", ratio, "×", least=factor, detail=detail)
        # SNAP's ellipsoid is not quite our plane, so this shows only that it did the same job.
        apart = np.median(np.abs(position - ours.position) / ours.sd_point)
        yield Figure(job.title, "Position, median off SNAP's", apart, "sd", most=0.5)
