"""Running gama-local and reading its results."""

from __future__ import annotations

import subprocess
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from xml.etree import ElementTree


@dataclass(frozen=True)
class GamaResult:
    """By name: east + i·north, and the covariance (east², north², east·north)."""

    seconds: float
    position: dict[str, complex]
    covariance: dict[str, tuple[float, float, float]]


def run_gama(program: str, job: Path) -> GamaResult:
    """Adjust an input file with each point's covariance, in Gama's fastest way."""
    output = job.with_suffix(".result.xml")
    options = ["--algorithm", "envelope", "--cov-band", "1", "--xml", str(output)]
    begin = perf_counter()
    subprocess.run([program, str(job), *options], check=True)
    seconds = perf_counter() - begin

    root = ElementTree.parse(output).getroot()
    # The band holds each row's diagonal element and its right neighbour, in mm².
    band = [float(item.text or "") / 1e6 for item in root.iterfind(".//{*}cov-mat/{*}flt")]
    position, covariance = {}, {}
    for number, point in enumerate(root.iterfind(".//{*}adjusted/{*}point")):
        # The coordinates of a constrained point have capitals.
        texts = {item.tag.rpartition("}")[2].lower(): item.text or "" for item in point}
        name, north, east = (texts[tag].strip() for tag in ("id", "x", "y"))
        position[name] = complex(float(east), float(north))
        north_north, mixed, east_east = band[4 * number : 4 * number + 3]
        covariance[name] = east_east, north_north, mixed
    return GamaResult(seconds, position, covariance)
