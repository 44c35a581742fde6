"""The three shapes at their largest: time, memory and the distance from the truth."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.inputs.run import Run
from ...algorithms.inputs.survey import read_job
from ...core import adjust
from .bare_loop import time_bare_loop
from .bench import Bench
from .figure import Figure
from .host import fastest, isolated
from .shapes import HOPELESS, Job

WORK = (("resections", 100_000, 1000), ("fan", 100_000, 2000), ("mesh", 10_000, 2000))


def figures(bench: Bench) -> Iterator[Figure]:
    for shape, count, megabytes in WORK:
        job = bench.job(shape, count)
        ours = bench.adjust(job)
        yield Figure(job.title, "Time", ours.seconds, "s")
        yield Figure(job.title, "Peak memory", ours.peak, "MB", most=megabytes)
        # About 1 is expected. A failed point makes it NaN, which meets no bound.
        errors = np.abs(ours.position - job.truth) / ours.sd_point
        detail = f"RMS {np.sqrt(np.mean(errors**2)):.2f}"
        yield Figure(job.title, "Largest true error", errors.max(), "sd", most=5, detail=detail)
    yield from _resections(bench, WORK[0][1])


def _resections(bench: Bench, count: int) -> Iterator[Figure]:
    job = bench.job("resections", count)
    seconds = bench.adjust(job).seconds
    yield Figure(job.title, "The core alone", isolated(_time_core, job, bench.repeats), "s", most=3)
    bare = isolated(time_bare_loop, job, bench.repeats)
    detail = f"loop {bare:.2f} s"
    yield Figure(job.title, "Time of a bare loop", seconds / bare, "×", most=1.5, detail=detail)

    job = bench.job("hopeless", count)
    spoiled = bench.adjust(job)
    failed = np.count_nonzero(np.isnan(spoiled.sd_point))
    yield Figure(job.title, "Time of the sound job", spoiled.seconds / seconds, "×")
    yield Figure(job.title, "Failed points", failed, "", most=HOPELESS)


def _time_core(job: Job, repeats: int) -> float:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:adjust")
    run = Run(algorithm, job.parameters, QgsProcessingContext(), QgsProcessingFeedback())
    survey = read_job(run, run.progress).survey
    return fastest(lambda: adjust(survey), repeats)
