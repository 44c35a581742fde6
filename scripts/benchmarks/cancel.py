"""The longest wait for Cancel, with uncertain control and every output."""

from __future__ import annotations

from collections.abc import Iterator
from time import perf_counter

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from .all_outputs import EVERY_OUTPUT
from .bench import Bench
from .figure import Figure
from .host import isolated, run_algorithm
from .large_jobs import WORK
from .uncertain_control import CONTROL_SD


class Stopwatch(QgsProcessingFeedback):
    """Keeps the longest time between two looks at Cancel, and the percentage at its start."""

    def __init__(self) -> None:
        super().__init__()
        self.last = perf_counter()
        self.longest = (0.0, 0.0)

    def isCanceled(self) -> bool:
        now = perf_counter()
        self.longest, self.last = max(self.longest, (now - self.last, self.progress())), now
        return False


def figures(bench: Bench) -> Iterator[Figure]:
    extras = {"CONTROL_SD": CONTROL_SD, **EVERY_OUTPUT}
    jobs = [bench.job(shape, count) for shape, count, _ in WORK]
    for name, job in [*(("adjust", job) for job in jobs), ("exportgama", jobs[0])]:
        seconds, percent = isolated(_longest_gap, name, {**job.parameters, **extras})
        label, detail = f"Longest wait for Cancel in `{name}`", f"at {percent:.0f} %"
        yield Figure(job.title, label, seconds, "s", most=1, detail=detail)


def _longest_gap(name: str, parameters: dict[str, str]) -> tuple[float, float]:
    context, stopwatch = QgsProcessingContext(), Stopwatch()
    output = run_algorithm(name, parameters, stopwatch, context)
    # The stretch from the last look to the end counts too, but not discarding the layers.
    stopwatch.isCanceled()
    del output
    return stopwatch.longest
