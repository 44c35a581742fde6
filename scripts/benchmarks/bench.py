"""What the parts share: the options, the surveys, and each survey's measured adjustment."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsVectorLayer

from ...core.base.arrays import Floats, Positions
from .host import fastest, isolated, peak_megabytes, run_algorithm
from .shapes import Job, write_job


@dataclass(frozen=True)
class Measurement:
    """A run of `adjust`. Memory is in MB; `idle` is the peak before the run.

    For each new point, `position` and `sd_point` are NaN where it failed.
    """

    seconds: float
    peak: float
    idle: float
    position: Positions
    sd_point: Floats


class Bench:
    """Makes each survey and each measurement once, however many parts ask for it."""

    def __init__(
        self, folder: Path, seed: int, repeats: int, gama: str | None, snap: str | None
    ) -> None:
        self.folder = folder
        self.seed = seed
        self.repeats = repeats
        self.gama = gama
        self.snap = snap
        self._jobs: dict[tuple[str, int], Job] = {}
        self._measurements: dict[tuple[Path, str], Measurement] = {}

    def job(self, shape: str, count: int) -> Job:
        if (shape, count) not in self._jobs:
            self._jobs[shape, count] = write_job(shape, count, self.seed, self.folder)
        return self._jobs[shape, count]

    def adjust(self, job: Job, control_sd: str = "0") -> Measurement:
        key = job.observations, control_sd
        if key not in self._measurements:
            warm_up = self.job("mesh", 4)
            self._measurements[key] = isolated(_measure, job, control_sd, warm_up, self.repeats)
        return self._measurements[key]

    def time(self, parameters: dict[str, Any], name: str = "adjust") -> float:
        """The seconds of an algorithm, measured anew."""
        return isolated(_time, name, parameters, self.job("mesh", 4), self.repeats)


def _time(name: str, parameters: dict[str, Any], warm_up: Job, repeats: int) -> float:
    # QGIS ignores an unknown parameter, and the time would be that of another job.
    algorithm = QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")
    if unknown := [key for key in parameters if algorithm.parameterDefinition(key) is None]:
        raise KeyError(unknown)
    run_algorithm("adjust", warm_up.parameters)
    return fastest(lambda: run_algorithm(name, parameters), repeats)


def _measure(job: Job, control_sd: str, warm_up: Job, repeats: int) -> Measurement:
    # A running QGIS has loaded its drivers and its database of coordinate systems.
    run_algorithm("adjust", warm_up.parameters)
    idle = peak_megabytes()
    parameters = {**job.parameters, "CONTROL_SD": control_sd}
    layers: list[QgsVectorLayer] = []
    first = fastest(lambda: layers.append(run_algorithm("adjust", parameters)), 1)
    peak = peak_megabytes()
    position, sd_point = np.full(len(job.truth), np.nan, complex), np.full(len(job.truth), np.nan)
    for feature in layers.pop().getFeatures():
        if feature.hasGeometry():
            row = int(feature["id"][1:])
            position[row] = complex(feature["east"], feature["north"])
            sd_point[row] = feature["sd_point"]
    others = [fastest(lambda: run_algorithm("adjust", parameters), 1) for _ in range(repeats - 1)]
    return Measurement(min([first, *others]), peak, idle, position, sd_point)
