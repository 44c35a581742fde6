"""Adjusts every gama-local file in a folder with both programs, and compares the points."""

from __future__ import annotations

import argparse
import math
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
from qgis.core import QgsProcessingContext

from ..host import isolated, run_algorithm
from .gama import GamaRefusalError, GamaResult, run_gama

# In metres. Where a free net lies depends a little on the start values.
FIXED_WITHIN, FREE_WITHIN = 1e-4, 3e-4
SD_WITHIN = 0.01
# In metres: a point that all but holds the datum has only rounding for a standard deviation.
NO_SD = 1e-6
# Gama's world is flat, and its precisions are the file's alone.
AS_IN_GAMA = {"DIMENSIONS": 1, "CURVATURE": False, "OBSERVED_ON": 0, "SETUP_H_SD": "0"}
NAMESPACE = "http://www.gnu.org/software/gama/gama-local"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/compare-gama", description=__doc__)
    parser.add_argument("gama", help="the program gama-local")
    parser.add_argument("folder", type=Path, help="is searched for *.gkf, such as Gama's tests")
    parser.add_argument(
        "--only", default="", metavar="TEXT", help="the files with this in the path"
    )
    options = parser.parse_args()
    files = [path for path in sorted(options.folder.rglob("*.gkf")) if options.only in str(path)]
    if not files:
        parser.error(f"{options.folder} holds no such *.gkf file.")
    verdicts = isolated(compare_all, options.gama, files)
    print(f"\n{sum(verdicts)} of {len(verdicts)} nets agree.")
    sys.exit(not all(verdicts))


def compare_all(program: str, files: list[Path]) -> list[bool]:
    """Print a line for each file. One that Gama refuses, or that has no net, does not count."""
    verdicts = []
    for path in files:
        with tempfile.TemporaryDirectory() as scratch:
            agrees, text = compare(program, path, Path(scratch))
        word = {True: "agrees", False: "DIFFERS", None: "skipped"}[agrees]
        print(f"{word:8}{path.stem:42}{text}", flush=True)
        verdicts += [] if agrees is None else [agrees]
    return verdicts


def compare(program: str, path: Path, scratch: Path) -> tuple[bool | None, str]:
    tree = ElementTree.parse(path)
    if len({each.get("id") for each in tree.iterfind(".//{*}point")} - {None}) < 2:
        return None, "no net of gama-local"
    job, listing = scratch / "job.gkf", scratch / "job.txt"
    _write_a_priori(tree, job)
    try:
        gama = run_gama(program, job, "--text", str(listing))
    except GamaRefusalError as refusal:
        return None, f"Gama: {refusal}"[:100]
    note = ""
    if gross := _remove_gross_errors(tree, listing.read_text("utf-8", "replace")):
        _write_a_priori(tree, path := job)
        note = f"; without {gross} that Gama drops"
    model = 1 if tree.find(".//{*}coordinates") is not None else 2 if gama.defect else 0
    try:
        points = _adjust(path, model)
    except RuntimeError as refusal:
        return False, str(refusal).strip().splitlines()[-1][:200]
    differences = list(_differences(gama, points))
    if missing := [name for name, shift, _ in differences if math.isnan(shift)]:
        return False, f"no result for {len(missing)} of {len(differences)}, such as {missing[0]}"
    names, shifts, shares = zip(*differences)
    within = FREE_WITHIN if gama.defect else FIXED_WITHIN
    return max(shifts) <= within and max(shares) <= SD_WITHIN, (
        f"{1000 * max(shifts):.3f} mm ({names[np.argmax(shifts)]}), "
        f"sd {100 * max(shares):.2f} % ({names[np.argmax(shares)]}){note}"
    )


def _write_a_priori(tree: Any, path: Path) -> None:
    network = tree.find("{*}network")
    if (parameters := network.find("{*}parameters")) is None:
        network.insert(0, parameters := ElementTree.Element("parameters"))
    parameters.set("sigma-act", "apriori")
    ElementTree.register_namespace("", NAMESPACE)
    tree.write(path, "UTF-8", xml_declaration=True)


def _remove_gross_errors(tree: Any, listing: str) -> int:
    """Take out the observations that Gama's listing has as outlying, and count them."""
    table = re.search(r"Outlying absolute terms(.*?)Observations with outlying", listing, re.S)
    values = re.findall(r"(\d+\.\d+) +\S+$", table[1], re.M) if table else []
    gross = [
        (cluster, each)
        for cluster in tree.iter()
        for each in cluster
        for value in values
        if re.fullmatch(rf"\s*{re.escape(value.rstrip('0'))}0*\s*", each.get("val", ""))
    ]
    for cluster, each in gross:
        cluster.remove(each)
    return len(gross)


def _adjust(path: Path, model: int) -> dict[str, dict[str, float]]:
    """By name, the coordinates and standard deviations of all that the adjustment moved."""
    outputs = dict.fromkeys(("OUTPUT", "HEIGHTS", "CONTROL_CHECK"), "TEMPORARY_OUTPUT")
    parameters = {"INPUT": str(path), "CONTROL_MODEL": model, **AS_IN_GAMA, **outputs}
    context = QgsProcessingContext()
    first = run_algorithm("adjustfieldbook", parameters, context=context)
    points: dict[str, dict[str, float]] = {}
    for layer in (first, *context.temporaryLayerStore().mapLayers().values()):
        for feature in layer.getFeatures():
            values = zip(layer.fields().names(), feature.attributes())
            numbers = {key: value for key, value in values if isinstance(value, float)}
            points[feature["id"]] = {**numbers, **points.get(feature["id"], {})}
    return points


def _differences(
    gama: GamaResult, points: dict[str, dict[str, float]]
) -> Iterator[tuple[str, float, float]]:
    """For each of Gama's coordinates: how far ours is off, and by what share its precision."""

    def difference(name: str, axis: str, value: float, sd: float) -> tuple[str, float, float]:
        point = points.get(name, {})
        own, own_sd = point.get(axis, math.nan), point.get(f"sd_{axis[0]}", math.nan)
        share = max(abs(own_sd - sd) - NO_SD, 0) / max(sd, NO_SD)
        return f"{name} {axis}", math.nan if math.isnan(own_sd) else abs(own - value), share

    for name, position in gama.position.items():
        east, north = np.sqrt(np.maximum(gama.covariance[name][:2], 0))
        yield difference(name, "east", position.real, east)
        yield difference(name, "north", position.imag, north)
    for name, (height, sd) in gama.height.items():
        yield difference(name, "height", height, sd)


if __name__ == "__main__":
    main()
