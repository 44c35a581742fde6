"""Seeded random nets, and the file of what gama-local made of them.

`scripts/record-gama` runs this module, which writes the file again.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
from figures import random_network

from neupunkt.core import Settings
from neupunkt.core.io.export.gama import export_gama
from neupunkt.scripts.benchmarks.peers.gama import run_gama

RESULTS = Path(__file__).with_name("gama_results.json")
SEEDS = range(40)


class FrozenRandom(np.random.RandomState):
    """numpy promises the same numbers in every version for RandomState, but not for Generator."""

    integers = np.random.RandomState.randint


def net(seed):
    """A survey of 1 to 40 new points, its settings, and the sum of its observed values."""
    field, control = random_network(FrozenRandom(seed), new=seed + 1)
    settings = Settings(weighted_control=seed % 2 == 1)
    if not settings.weighted_control:
        control = list(control)  # Names alone are exact control: Gama cannot propagate errors.
    return field.survey(control), settings, sum(row.value for row in field.rows)


def record(program, seed, folder):
    """By new point: east and north in m; their two variances and their covariance in m²."""
    survey, settings, checksum = net(seed)
    job = folder / f"{seed}.xml"
    export = export_gama(survey, settings)
    job.write_text("".join(export.pieces), "utf-8")
    gama = run_gama(program, job)
    points = {
        name: [round(at.real, 7), round(at.imag, 7)]
        + [float(f"{value:.7g}") for value in gama.covariance[name]]
        for name, at in gama.position.items()
        if name.startswith("N")
    }
    return {"checksum": round(checksum, 7), "points": points}


def main():
    if len(sys.argv) != 2 or not shutil.which(sys.argv[1]):
        sys.exit("Give the path of a gama-local program: scripts/record-gama GAMA_LOCAL")
    with tempfile.TemporaryDirectory() as folder:
        nets = [record(sys.argv[1], seed, Path(folder)) for seed in SEEDS]
    lines = ",\n".join(json.dumps(each, separators=(",", ":")) for each in nets)
    RESULTS.write_text(f"[\n{lines}\n]\n", "utf-8")
    print(RESULTS)


if __name__ == "__main__":
    main()
