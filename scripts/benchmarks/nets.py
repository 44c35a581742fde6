"""What a free net and the relative ellipses cost."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .bench import Bench
from .figure import Figure, ratio

COUNT = 2_500
WORK: tuple[tuple[str, dict[str, Any], float], ...] = (
    ("Time as a free net", {"CONTROL_MODEL": 2}, 2),
    ("Time with relative ellipses", {"RELATIVE": "TEMPORARY_OUTPUT"}, 1.5),
)


def figures(bench: Bench) -> Iterator[Figure]:
    job = bench.job("mesh", COUNT)
    fixed = bench.time(job.parameters)
    for name, options, most in WORK:
        yield ratio(job.title, name, bench.time({**job.parameters, **options}), fixed, most)
