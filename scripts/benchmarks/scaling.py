"""What ten times the points cost in time and memory."""

from __future__ import annotations

from collections.abc import Iterator

from .bench import Bench
from .figure import Figure


def figures(bench: Bench) -> Iterator[Figure]:
    for shape in ("resections", "fan"):
        job = bench.job(shape, 100_000)
        small, large = bench.adjust(bench.job(shape, 10_000)), bench.adjust(job)
        for name, tenth, whole, detail in (
            ("Time", small.seconds, large.seconds, "{:.2f} s, {:.2f} s"),
            (
                "Added memory",
                small.peak - small.idle,
                large.peak - large.idle,
                "{:.0f} MB, {:.0f} MB",
            ),
        ):
            text = detail.format(tenth, whole)
            yield Figure(job.title, f"{name} of a tenth", whole / tenth, "×", most=15, detail=text)
