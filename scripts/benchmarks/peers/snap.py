"""Running SNAP, the adjustment program of Land Information New Zealand, on a generated survey.

SNAP works on the ellipsoid, so the survey is put about the origin of a grid of scale 1. It needs
start values, and gets the truth with errors of `START_SD`.
"""

from __future__ import annotations

import csv
import json
import os
import shutil
import subprocess
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from time import perf_counter

import numpy as np

from ....core.base.arrays import Positions
from ..shapes import DIRECTION_SD_GON, Job, distance_sd

START_SD = 0.1
ORIGIN = 400_000 + 800_000j
SECONDS_IN_A_GON = 3240
GRID = f"""[ellipsoids]
GRS80 "GRS80" 6378137.0 298.257222101
[reference_frames]
FRAME "Frame" ELLIPSOID GRS80 NONE
[coordinate_systems]
GRID "Grid" REF_FRAME FRAME PROJECTION TM 10 50 1.0 {ORIGIN.real} {ORIGIN.imag} 1.0
"""
COMMANDS = """title job
coordinate_file job.crd
data_file job.dat
mode 2d adjustment
fix Role=fixed
reorder_stations on
max_iterations 9
convergence_tolerance 0.0001
error_type apriori
list no_residuals no_station_coordinates no_error_summary no_worst_residuals
output_coordinate_file none
output_csv stations
"""


def run_snap(program: str, job: Job, folder: Path, repeats: int) -> tuple[float, Positions]:
    """The seconds of SNAP's fastest run, ellipses included, and the new points' positions."""
    folder.mkdir(parents=True, exist_ok=True)
    shift = ORIGIN - job.truth.mean()
    files = {
        "job.crd": "\n".join(_points(job, shift)),
        "job.dat": "\n".join(_observations(job)),
        "job.snp": COMMANDS,
        "grid.def": GRID,
    }
    for name, text in files.items():
        (folder / name).write_text(text + "\n", "ascii")
    result, times = folder / "job-stn.csv", []
    command = [str(Path(shutil.which(program) or program).resolve()), "job.snp"]
    environment = {**os.environ, "COORDSYSDEF": str((folder / "grid.def").resolve())}
    for _ in range(repeats):
        result.unlink(missing_ok=True)
        begin = perf_counter()
        # Its exit status is 1 after a good run too.
        run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False)
        times.append(perf_counter() - begin)
        if not result.exists():
            raise RuntimeError(f"SNAP gave no result: {(run.stdout + run.stderr)[-500:]!r}")
    with result.open(newline="") as file:
        rows = {row["code"]: row for row in csv.DictReader(file)}
    found = (rows[f"N{number}"] for number in range(len(job.truth)))
    position = np.array([complex(float(row["easting"]), float(row["northing"])) for row in found])
    return min(times), position - shift


def _points(job: Job, shift: complex) -> Iterator[str]:
    def line(name: str, place: complex, role: str) -> str:
        return f"{name} {(place + shift).real:.5f} {(place + shift).imag:.5f} 0 {role} {name}"

    yield "job\nGRID\noptions ellipsoidal_heights no_geoid c=Role"
    for feature in json.loads(job.control.read_text("utf-8"))["features"]:
        yield line(
            feature["properties"]["id"], complex(*feature["geometry"]["coordinates"]), "fixed"
        )
    east, north = np.random.default_rng(1).normal(0, START_SD, (2, len(job.truth)))
    for number, place in enumerate((job.truth + east + 1j * north).tolist()):
        yield line(f"N{number}", place, "new")


def _observations(job: Job) -> Iterator[str]:
    with job.observations.open(newline="") as file:
        rows = list(csv.DictReader(file))
    yield "job\n\n#date unknown\n#data HA error no_heights"
    for station, sights in groupby(rows, lambda row: row["station"]):
        yield f"\n{station}"
        for row in sights:
            minutes, seconds = divmod(round(float(row["direction"]) * SECONDS_IN_A_GON, 4), 60)
            angle = f"{minutes // 60 % 360:.0f} {minutes % 60:02.0f} {seconds:07.4f}"
            yield f"{row['target']} {angle} {DIRECTION_SD_GON * SECONDS_IN_A_GON:.4f}"
    if "distance" in rows[0]:
        yield "\n#data ED error no_heights"
        for row in rows:
            sd = distance_sd(float(row["distance"]))
            yield f"{row['station']} {row['target']} {row['distance']} {sd:.6f}"
