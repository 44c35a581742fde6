"""What the comparison of two epochs costs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .bench import Bench
from .figure import Figure, ratio
from .shapes import write_job

COUNT, MOVED, SHIFT = 2_500, 50, 0.08


def figures(bench: Bench) -> Iterator[Figure]:
    job, random = bench.job("mesh", COUNT), np.random.default_rng(bench.seed)
    shifts = np.zeros(COUNT, complex)
    shifts[random.choice(COUNT, MOVED, False)] = SHIFT * np.exp(2j * np.pi * random.random(MOVED))
    after = write_job("mesh", COUNT, bench.seed, bench.folder / "after", shifts)
    epochs = {"BEFORE": str(job.observations), "AFTER": str(after.observations)}
    free = bench.time({**job.parameters, "CONTROL_MODEL": 2})
    for name, control in (
        ("Two epochs, against one free net", {"CONTROL": str(job.control)}),
        ("The same with all points as references", {}),
    ):
        yield ratio(job.title, name, bench.time(epochs | control, "compareepochs"), free, 5)
