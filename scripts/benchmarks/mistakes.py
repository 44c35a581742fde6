"""What it costs to explain gross errors, in a large net and in a small one."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .bench import Bench
from .figure import Figure
from .shapes import Job

# In gon and in metres: from some fifteen standard deviations to a wrong leading digit.
ERRORS = {"direction": (0.015, 100.0), "distance": (0.04, 100.0)}
FULL_TURN = 400


def figures(bench: Bench) -> Iterator[Figure]:
    sound = bench.job("mesh", 2_500)
    job = spoil(sound, 100, bench.seed)
    seconds = bench.adjust(job).seconds
    ratio, detail = seconds / bench.adjust(sound).seconds, f"{seconds:.2f} s"
    yield Figure(job.title, "Time of the sound job", ratio, "×", most=4, detail=detail)

    # The time depends on the mistake, so the slowest of several counts.
    jobs = [spoil(bench.job("mesh", 36), 1, bench.seed + draw) for draw in range(5)]
    slowest = max(bench.adjust(job).seconds for job in jobs)
    yield Figure("Mesh of 36, one gross error", "Time, slowest of 5", slowest, "s", most=0.5)


def spoil(job: Job, count: int, seed: int) -> Job:
    """The job with errors in sights from new points, their sizes even on a logarithmic scale."""
    random = np.random.default_rng(seed)
    with job.observations.open(newline="") as file:
        rows = list(csv.DictReader(file))
    from_new = [number for number, row in enumerate(rows) if row["station"].startswith("N")]
    for number in random.choice(from_new, count, replace=False):
        column = str(random.choice(list(ERRORS)))
        error = random.choice((-1, 1)) * np.exp(random.uniform(*np.log(ERRORS[column])))
        value = float(rows[number][column]) + error
        rows[number][column] = f"{value % FULL_TURN if column == 'direction' else value:.4f}"
    path = job.observations.with_name(f"{job.observations.stem}-{count}-errors-{seed}.csv")
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    return replace(job, title=f"{job.title}, {count} gross errors", observations=path)
