"""What a free net and the relative ellipses cost."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm

COUNT = 2_500
WORK: tuple[tuple[str, dict[str, Any], float], ...] = (
    ("Time as a free net", {"CONTROL_MODEL": 2}, 2),
    ("Time with relative ellipses", {"RELATIVE": "TEMPORARY_OUTPUT"}, 1.5),
)


def figures(bench: Bench) -> Iterator[Figure]:
    job, warm_up = bench.job("mesh", COUNT), bench.job("mesh", 4)
    fixed = isolated(_time, job.parameters, warm_up.parameters, {}, bench.repeats)
    for name, options, most in WORK:
        seconds = isolated(_time, job.parameters, warm_up.parameters, options, bench.repeats)
        detail = f"{seconds:.2f} s against {fixed:.2f} s"
        yield Figure(job.title, name, seconds / fixed, "×", most=most, detail=detail)


def _time(
    job: dict[str, str], warm_up: dict[str, str], options: dict[str, Any], repeats: int
) -> float:
    # QGIS ignores an unknown parameter, so the output that is paid for must be seen to exist.
    output = "RELATIVE" if "RELATIVE" in options else "OUTPUT"
    run_algorithm("adjust", {**warm_up, **options}, output=output)
    return fastest(lambda: run_algorithm("adjust", {**job, **options}), repeats)
