"""What heights add to a job's time, and a levelling net of 100,000 points."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.base.arrays import Floats
from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, peak_megabytes, run_algorithm
from .shapes import DIRECTION_SD_GON, SHAPES, Design, Job

WORK = (("resections", 100_000), ("mesh", 10_000))
LEVELLED = 100_000
# The algorithm's default precisions in metres, and what is left of curvature after refraction.
# Of UTM on its central meridian, where the surveys lie.
GRID_SCALE = 0.9996
SETUP_SD, LEVEL_SD, BENDING = 0.002, 0.001, (1 - 0.13) / (2 * 6_380_000)


def figures(bench: Bench) -> Iterator[Figure]:
    for shape, count in WORK:
        yield _added_time(bench, shape, count)
    yield from _levelling(bench, LEVELLED)


def _added_time(bench: Bench, shape: str, count: int) -> Figure:
    job = bench.job(shape, count)
    design = SHAPES[shape][0](count, np.random.default_rng(bench.seed))
    without = bench.adjust(job).seconds
    seconds = bench.adjust(with_zenith_angles(job, design, bench.seed)).seconds
    title, detail = f"{job.title} with heights", f"{seconds:.1f} s, {without:.1f} s"
    return Figure(title, "Time without heights", seconds / without, "×", most=1.6, detail=detail)


def with_zenith_angles(job: Job, design: Design, seed: int) -> Job:
    """The same files, with a height for each control point and a zenith angle for each sight."""
    random = np.random.default_rng(seed)
    height = random.uniform(100, 130, len(design.position)).round(3)
    order = np.argsort(design.station, kind="stable")
    station, target = design.station[order], design.target[order]
    # The distances are those on the grid, and zenith angles see those on the ground.
    length = np.abs(design.position[target] - design.position[station]) / GRID_SCALE
    rise = random.normal(height[target] - height[station], SETUP_SD)
    zenith = (np.arctan2(length, rise) + BENDING * length) * 200 / np.pi
    cells = ["zenith", *(f"{z:.4f}" for z in random.normal(zenith, DIRECTION_SD_GON).tolist())]
    lines = map(",".join, zip(job.observations.read_text("utf-8").splitlines(), cells))
    control = json.loads(job.control.read_text("utf-8"))
    for feature, known in zip(control["features"], height.tolist()):
        feature["properties"]["height"] = known
    paths = [path.with_name(f"heights-{path.name}") for path in (job.control, job.observations)]
    paths[0].write_text(json.dumps(control), "utf-8")
    paths[1].write_text("\n".join(lines) + "\n", "utf-8")
    return Job(job.title, paths[0], paths[1], job.truth)


def _levelling(bench: Bench, count: int) -> Iterator[Figure]:
    parameters, truth = _write_levelling(bench.folder, count, bench.seed)
    seconds, peak, errors = isolated(_measure, parameters, truth, bench.repeats)
    title, detail = f"Levelling net of {count:,}", f"RMS {np.sqrt(np.mean(errors**2)):.2f}"
    yield Figure(title, "Time", seconds, "s", most=10)
    yield Figure(title, "Peak memory", peak, "MB", most=1000)
    yield Figure(title, "Largest true error", np.abs(errors).max(), "sd", most=5, detail=detail)


def _write_levelling(folder: Path, count: int, seed: int) -> tuple[dict[str, str], Floats]:
    """A square grid of lines of 0.2 to 1 km, with a bench mark in each corner."""
    random, side = np.random.default_rng(seed), math.isqrt(count - 1) + 1
    truth, number = (
        random.uniform(100, 130, side**2).round(3),
        np.arange(side**2).reshape(side, side),
    )
    station, target = np.append(number[:-1], number[:, :-1]), np.append(number[1:], number[:, 1:])
    length = random.uniform(200, 1000, len(station)).round()
    dh = random.normal(truth[target] - truth[station], LEVEL_SD * np.sqrt(length / 1000))
    rows = zip(station.tolist(), target.tolist(), dh.tolist(), length.tolist())
    marks = [
        {"type": "Feature", "properties": {"id": f"N{k}", "height": truth[k]}, "geometry": None}
        for k in number[:: side - 1, :: side - 1].ravel().tolist()
    ]
    folder.mkdir(parents=True, exist_ok=True)
    control, observations = folder / "levelling.geojson", folder / "levelling.csv"
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    control.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": marks}))
    lines = (f"N{a},N{b},{value:.5f},{metres:.0f}\n" for a, b, value, metres in rows)
    observations.write_text("station,target,dh,level_dist\n" + "".join(lines))
    return {"CONTROL": str(control), "OBSERVATIONS": str(observations)}, truth


def _measure(inputs: dict[str, str], truth: Floats, repeats: int) -> tuple[float, float, Floats]:
    """Seconds, megabytes, and each height's true error in its standard deviations."""
    parameters, layers = {**inputs, "HEIGHTS": "TEMPORARY_OUTPUT"}, []
    times = [
        fastest(lambda: layers.append(run_algorithm("adjust", parameters, output="HEIGHTS")), 1)
    ]
    peak = peak_megabytes()
    errors = [
        (f["height"] - truth[int(f["id"][1:])]) / f["sd_h"] for f in layers.pop().getFeatures()
    ]
    times += [fastest(lambda: run_algorithm("adjust", parameters), 1) for _ in range(repeats - 1)]
    return min(times), peak, np.array(errors)
