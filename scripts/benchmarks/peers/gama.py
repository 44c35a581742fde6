"""Running gama-local and reading its results."""

from __future__ import annotations

import math
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from time import perf_counter
from xml.etree import ElementTree

_AXES = {"e": 1, "n": 1j, "w": -1, "s": -1j}


@dataclass(frozen=True)
class GamaResult:
    """Of the adjusted points by name, in metres: east + i·north, and the covariance (east²,
    north², east·north); the height and its standard deviation.

    `defect` counts the motions that no fixed or observed point prevents.
    """

    seconds: float
    defect: int
    position: dict[str, complex] = field(default_factory=dict)
    covariance: dict[str, tuple[float, float, float]] = field(default_factory=dict)
    height: dict[str, tuple[float, float]] = field(default_factory=dict)


class GamaRefusalError(Exception):
    """Gama did not adjust the file."""


def run_gama(program: str, job: Path, *more: str) -> GamaResult:
    """Adjust an input file with each point's covariance, in Gama's fastest way."""
    output = job.with_suffix(".result.xml")
    options = ["--algorithm", "envelope", "--cov-band", "1", "--xml", str(output), *more]
    begin = perf_counter()
    subprocess.run([program, str(job), *options], check=True)
    seconds = perf_counter() - begin

    root = ElementTree.parse(output).getroot()
    frame = root.find("{*}network-general-parameters")
    if frame is None:
        raise GamaRefusalError(" ".join("".join(root.itertext()).split()))
    result = GamaResult(seconds, int(root.findtext(".//{*}defect", "0")))
    x, y = (_AXES[letter] for letter in frame.attrib["axes-xy"])
    # The band holds each row's diagonal element and its right neighbour, in mm².
    band = (float(item.text or "") / 1e6 for item in root.iterfind(".//{*}cov-mat/{*}flt"))
    for point in root.iterfind(".//{*}adjusted/{*}point"):
        # The coordinates of a constrained point have capitals.
        texts = {item.tag.rpartition("}")[2].lower(): item.text or "" for item in point}
        name = texts["id"].strip()
        if "x" in texts:
            result.position[name] = complex(float(texts["x"]) * x + float(texts["y"]) * y)
            of_x, mixed, of_y, _ = (next(band, 0.0) for _ in range(4))
            east, north = (of_x, of_y) if x.real else (of_y, of_x)
            result.covariance[name] = east, north, mixed * (x * y).imag
        if "z" in texts:
            variance, _ = next(band), next(band, 0.0)
            result.height[name] = float(texts["z"]), math.sqrt(max(variance, 0))
    return result
