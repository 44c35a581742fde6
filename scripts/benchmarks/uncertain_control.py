"""What it costs to propagate the errors of the control."""

from __future__ import annotations

from collections.abc import Iterator

from .bench import Bench
from .figure import Figure

CONTROL_SD = "10 mm"
WORK = (
    ("resections", 3_000, 2),
    ("resections", 100_000, 2),
    ("fan", 1_000, 2),
    ("fan", 100_000, 2),
    ("mesh", 2_500, None),
    ("mesh", 10_000, None),
)


def figures(bench: Bench) -> Iterator[Figure]:
    for shape, count, most in WORK:
        job = bench.job(shape, count)
        exact, uncertain = bench.adjust(job), bench.adjust(job, CONTROL_SD)
        ratio = uncertain.seconds / exact.seconds
        detail = f"{uncertain.seconds:.2f} s, {uncertain.peak:,.0f} MB"
        yield Figure(job.title, "Time with uncertain control", ratio, "×", most=most, detail=detail)
