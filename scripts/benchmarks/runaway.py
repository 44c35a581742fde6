"""Costs that could grow much faster than the job: a spoilt table, and many pairs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from .bench import Bench
from .figure import Figure, ratio
from .host import RefusalError, fastest, isolated, run_algorithm

PAIRS = 2_000


def figures(bench: Bench) -> Iterator[Figure]:
    yield _between(bench)
    yield _wrong_targets(bench, "sorted", list.sort)
    yield _wrong_targets(bench, "shuffled", np.random.default_rng(bench.seed).shuffle)


def _wrong_targets(bench: Bench, how: str, reorder: Callable[[list[str]], None]) -> Figure:
    """In a spreadsheet, the targets of the new stations were reordered without their rows."""
    job = bench.job("mesh", 900)
    head, *rows = (line.split(",") for line in job.observations.read_text("utf-8").splitlines())
    rows = [row for row in rows if row[0].startswith("N")]
    reorder(targets := [row[1] for row in rows])
    # A sight to its own station would be refused before any work.
    rows = [[row[0], name, *row[2:]] for row, name in zip(rows, targets) if row[0] != name]
    path = job.observations.with_name(f"{how}-targets.csv")
    path.write_text("".join(",".join(row) + "\n" for row in (head, *rows)), "utf-8")
    sound = bench.time(job.parameters)
    spoilt = isolated(_time_or_refusal, {**job.parameters, "OBSERVATIONS": str(path)})
    return ratio(f"{job.title}, targets {how}", "Time of the sound job", spoilt, sound, most=50)


def _time_or_refusal(parameters: dict[str, str]) -> float:
    def work() -> None:
        with suppress(RefusalError):
            run_algorithm("adjust", parameters)

    return fastest(work, 1)


def _between(bench: Bench) -> Figure:
    job, seconds = bench.job("resections", 3_000), []
    for count in (PAIRS, 4 * PAIRS):
        random = np.random.default_rng(bench.seed)
        pairs = (random.choice(len(job.truth), 2, replace=False) for _ in range(count))
        path = bench.folder / f"between-{count}.csv"
        path.write_text("station,target\n" + "".join(f"N{a},N{b}\n" for a, b in pairs), "utf-8")
        options = {"BETWEEN": str(path), "RELATIVE": "TEMPORARY_OUTPUT"}
        seconds.append(bench.time({**job.parameters, **options}))
    title = f"{job.title}, {4 * PAIRS:,} pairs in `BETWEEN`"
    return ratio(title, "Time of a quarter of the pairs", seconds[1], seconds[0], most=6)
