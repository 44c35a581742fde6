"""A net of 10,000 points with correlated baselines, and a mesh in space."""

from __future__ import annotations

import json
from collections.abc import Iterator

import numpy as np

from .bench import Bench
from .figure import Figure, ratio
from .heights import with_zenith_angles
from .shapes import SHAPES, Job, mesh_numbers

COUNT = 10_000
# Of a baseline's east, north and height, in square metres.
COVARIANCE = np.array([[25, 8, -12], [8, 36, 15], [-12, 15, 100]]) * 1e-6


def figures(bench: Bench) -> Iterator[Figure]:
    yield from _baselines(bench)
    yield _mesh(bench, 2_500)


def _baselines(bench: Bench) -> Iterator[Figure]:
    mesh = bench.job("mesh", COUNT)
    job, count = _with_baselines(mesh, bench.seed)
    ours, title = bench.adjust(job), f"{COUNT:,} points, {count:,} baselines"
    yield ratio(title, "Time of the plane mesh", ours.seconds, bench.adjust(mesh).seconds, most=2)
    yield Figure(title, "Peak memory", ours.peak, "MB", most=1000)
    errors = np.abs(ours.position - job.truth) / ours.sd_point
    detail = f"RMS {np.sqrt(np.mean(errors**2)):.2f}"
    yield Figure(title, "Largest true error", errors.max(), "sd", most=5, detail=detail)


def _with_baselines(mesh: Job, seed: int) -> tuple[Job, int]:
    """The mesh's points, with a baseline from each new one to the east, north and north-east."""
    random, control = np.random.default_rng(seed), json.loads(mesh.control.read_text("utf-8"))
    known = [complex(*feature["geometry"]["coordinates"]) for feature in control["features"]]
    position = np.append(known, mesh.truth)
    places = np.column_stack(
        (position.real, position.imag, random.uniform(100, 130, len(position)))
    )
    for feature, height in zip(control["features"], places[:, 2].tolist()):
        feature["properties"]["height"] = height
    names = [f"K{n}" for n in range(len(known))] + [f"N{n}" for n in range(len(mesh.truth))]
    number = mesh_numbers(len(mesh.truth))
    station = np.tile(number[1:-1, 1:-1].ravel(), 3)
    target = np.concatenate((number[2:, 1:-1], number[1:-1, 2:], number[2:, 2:])).ravel()
    noise = random.multivariate_normal(np.zeros(3), COVARIANCE, len(station))
    stated = [*np.sqrt(np.diag(COVARIANCE)), *COVARIANCE[np.triu_indices(3, 1)]]
    precision = ",".join(f"{value:.6f}" for value in stated)
    lines = ["station,target,de,dn,dh,sd_e,sd_n,sd_h,cov_en,cov_eh,cov_nh"]
    for start, end, value in zip(station, target, places[target] - places[station] + noise):
        lines.append(
            f"{names[start]},{names[end]},{','.join(map('{:.4f}'.format, value))},{precision}"
        )
    paths = [path.with_name(f"gnss-{path.name}") for path in (mesh.control, mesh.observations)]
    paths[0].write_text(json.dumps(control), "utf-8")
    paths[1].write_text("\n".join(lines) + "\n", "utf-8")
    return Job(mesh.title, paths[0], paths[1], mesh.truth, table="VECTORS"), len(station)


def _mesh(bench: Bench, count: int) -> Figure:
    design = SHAPES["mesh"][0](count, np.random.default_rng(bench.seed))
    job = with_zenith_angles(bench.job("mesh", count), design, bench.seed)
    apart, whole = (bench.time({**job.parameters, "DIMENSIONS": choice}) for choice in (0, 1))
    return ratio(f"{job.title} in space", "Time of plane, then heights", whole, apart, most=2.5)
