"""Surveys of three shapes with a planted truth, noise and no start values, as a user's files.

Positions are east + i·north. The noise is that of the algorithm's default precisions.
"""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core.base.arrays import Indices, Positions, Reals

ORIGIN = 500_000 + 5_400_000j
DIRECTION_SD_GON = 0.001
HOPELESS = 20


@dataclass(frozen=True)
class Design:
    """The first `control` positions are known. Each sight runs from `station` to `target`."""

    position: Positions
    control: int
    station: Indices
    target: Indices
    with_distances: bool = False


@dataclass(frozen=True)
class Job:
    """A survey on disk, and the true positions of its new points N0, N1 and so on."""

    title: str
    control: Path
    observations: Path
    truth: Positions
    # The parameter that takes the observations.
    table: str = "OBSERVATIONS"

    @property
    def parameters(self) -> dict[str, str]:
        return {"CONTROL": str(self.control), self.table: str(self.observations)}


def distance_sd(length: Reals) -> Reals:
    """2 mm + 2 ppm, in metres."""
    return 0.002 + 2e-6 * length


def resections(count: int, random: np.random.Generator) -> Design:
    """Each station sights five of 900 points, all around it and about 1 to 3 km away."""
    control = 1000 * _lattice(30, random).ravel()
    new = random.uniform(3, 26, count) + 1j * random.uniform(3, 26, count)
    turns = random.random((count, 1)) + np.arange(5) / 5
    aim = new[:, None] + random.uniform(1.5, 2.5, (count, 5)) * np.exp(2j * np.pi * turns)
    target = (30 * np.rint(aim.real) + np.rint(aim.imag)).astype(int).ravel()
    return Design(np.append(control, 1000 * new), 900, 900 + np.arange(count).repeat(5), target)


def hopeless(count: int, random: np.random.Generator) -> Design:
    """The resections, of which a few keep only two of their directions."""
    design = resections(count, random)
    kept = np.ones((count, 5), bool)
    kept[random.choice(count, HOPELESS, replace=False), 2:] = False
    rows = kept.ravel()
    return Design(design.position, design.control, design.station[rows], design.target[rows])


def fan(count: int, random: np.random.Generator) -> Design:
    """Twelve stations on a ring sight two others each; a point inside is sighted from four."""
    ring = np.arange(12)
    control = random.uniform(1800, 2200, 12) * np.exp(2j * np.pi * ring / 12)
    new = 1400 * np.sqrt(random.random(count)) * np.exp(2j * np.pi * random.random(count))
    # One station out of each quarter of the ring, in any combination, ties all twelve sets.
    observers = 3 * np.arange(4) + random.integers(0, 3, (count, 4))
    station = np.concatenate((ring, ring, observers.ravel()))
    target = np.concatenate(((ring + 4) % 12, (ring + 7) % 12, 12 + np.arange(count).repeat(4)))
    return Design(np.append(control, new), 12, station, target)


def mesh(count: int, random: np.random.Generator) -> Design:
    """A square of new points 200 m apart, in a rim of control. All sight their four neighbours."""
    number = mesh_numbers(count)
    side, order = len(number), np.argsort(number.ravel())
    first = np.append(number[:-1], number[:, :-1])
    second = np.append(number[1:], number[:, 1:])
    position = 200 * _lattice(side, random).ravel()[order]
    station, target = np.append(first, second), np.append(second, first)
    return Design(position, 4 * (side - 1), station, target, with_distances=True)


def mesh_numbers(count: int) -> Indices:
    """The number of each point of a mesh, by its place. Those of the rim come first."""
    inner = np.pad(np.ones((math.isqrt(count),) * 2, bool), 1)
    return np.argsort(np.argsort(inner.ravel(), kind="stable")).reshape(inner.shape)


SHAPES = {
    "resections": (resections, "{:,} resections"),
    "hopeless": (hopeless, f"{{:,}} resections, {HOPELESS} hopeless"),
    "fan": (fan, "Fan of {:,}"),
    "mesh": (mesh, "Mesh of {:,}"),
}


def write_job(
    shape: str, count: int, seed: int, folder: Path, shifts: Positions | None = None
) -> Job:
    """A GeoJSON file of control, and a CSV file of readings rounded as an instrument does.

    With `shifts` of the new points it is a later epoch, which has errors of its own.
    """
    make, title = SHAPES[shape]
    random = np.random.default_rng(seed)
    design = make(count, random)
    position = np.round(design.position + ORIGIN, 3)
    if shifts is not None:
        position[design.control :] += shifts
        random = np.random.default_rng(seed + 1)
    names = [f"K{number}" for number in range(design.control)]
    names += [f"N{number}" for number in range(len(position) - design.control)]
    stem = folder / f"{shape}-{count}"
    job = Job(
        title.format(count),
        stem.with_suffix(".geojson"),
        stem.with_suffix(".csv"),
        position[design.control :],
    )
    folder.mkdir(parents=True, exist_ok=True)
    job.control.write_text(_control_text(names, position[: design.control]), "utf-8")
    job.observations.write_text(_book_text(design, names, position, random), "utf-8")
    return job


def _lattice(side: int, random: np.random.Generator) -> Positions:
    east, north = np.indices((side, side)) + random.uniform(-0.2, 0.2, (2, side, side))
    return east + 1j * north


def _control_text(names: list[str], positions: Positions) -> str:
    features = [
        {
            "type": "Feature",
            "properties": {"id": name},
            "geometry": {"type": "Point", "coordinates": [position.real, position.imag]},
        }
        for name, position in zip(names, positions.tolist())
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    return json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})


def _book_text(
    design: Design, names: list[str], position: Positions, random: np.random.Generator
) -> str:
    order = np.argsort(design.station, kind="stable")
    station, target = design.station[order], design.target[order]
    offset = position[target] - position[station]
    direction = np.arctan2(offset.real, offset.imag) * 200 / np.pi
    direction += random.uniform(0, 400, len(position))[station]
    direction += random.normal(0, DIRECTION_SD_GON, len(offset))
    columns = {
        "station": [names[index] for index in station.tolist()],
        "target": [names[index] for index in target.tolist()],
        "direction": [f"{value:.4f}" for value in (direction % 400).tolist()],
    }
    if design.with_distances:
        distance = random.normal(np.abs(offset), distance_sd(np.abs(offset)))
        columns["distance"] = [f"{value:.4f}" for value in distance.tolist()]
    return "\n".join(map(",".join, [columns, *zip(*columns.values())])) + "\n"
