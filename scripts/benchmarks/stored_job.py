"""A job of 50 files and 100,000 sights, run again from its package, against `adjust`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .bench import Bench
from .figure import Figure, ratio
from .host import fastest, isolated, run_algorithm

FILES, STATIONS = 50, 20_000


def figures(bench: Bench) -> Iterator[Figure]:
    job, folder = bench.job("resections", STATIONS), bench.folder / "job"
    header, *rows = job.observations.read_text("utf-8").splitlines()
    folder.mkdir(exist_ok=True)
    files, size = [str(job.control)], len(rows) // FILES
    for day in range(FILES):
        path = folder / f"day{day + 1}.csv"
        path.write_text("\n".join([header, *rows[day * size : (day + 1) * size]]), "utf-8")
        files.append(str(path))
    package, title = folder / "job.gpkg", f"A job of {FILES} files and {len(rows):,} sights"
    package.unlink(missing_ok=True)
    first = {"FILES": files, "PACKAGE": str(package), "WORK": 0, "OBSERVED_ON": 0}
    yield Figure(title, "The first run", isolated(_seconds, "adjustjob", first, 1), "s")
    again = isolated(_seconds, "adjustjob", {"JOB_FILE": str(package)}, bench.repeats)
    # Both write all their layers into a package.
    plain = {**job.parameters, "PACKAGE": str(folder / "plain.gpkg")}
    seconds = isolated(_seconds, "adjust", plain, bench.repeats)
    yield ratio(title, "Run again, against adjust", again, seconds, most=2)


def _seconds(name: str, parameters: dict[str, Any], repeats: int) -> float:
    return fastest(lambda: run_algorithm(name, parameters), repeats)
