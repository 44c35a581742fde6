"""The best triple of 20 targets for 1,000 sites."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ...core.base.arrays import Floats
from ...core.planning.forecast import Method
from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm
from .unit import hypot_unit

TARGETS, SITES = 20, 1000


def figures(bench: Bench) -> Iterator[Figure]:
    for method, control_sd in (
        *((method, "0") for method in Method),
        (Method.DIRECTIONS, "10 mm"),
        (Method.ANGLES, "10 mm"),
    ):
        seconds, unit = isolated(_measure, method, control_sd, bench.seed, bench.repeats)
        yield Figure(
            f"Plan of {SITES:,} sites, {method.name.lower()}, CONTROL_SD {control_sd}",
            "Time",
            seconds / unit,
            "units",
            most=5,
            detail=f"{seconds:.2f} s, unit {unit:.2f} s",
        )


def _measure(method: Method, control_sd: str, seed: int, repeats: int) -> tuple[float, float]:
    random = np.random.default_rng(seed)
    parameters = {
        "CONTROL": _layer(random.uniform(0, 3000, (TARGETS, 2))),
        "SITES": _layer(random.uniform(0, 3000, (SITES, 2))),
        "METHOD": int(method),
        "CONTROL_SD": control_sd,
    }
    return fastest(lambda: run_algorithm("plan", parameters), repeats), hypot_unit()


def _layer(coordinates: Floats) -> QgsVectorLayer:
    layer = QgsVectorLayer("Point?crs=EPSG:25832&field=id:string", "points", "memory")
    for number, position in enumerate(coordinates.tolist()):
        feature = QgsFeature(layer.fields())
        feature["id"] = f"P{number}"
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*position)))
        layer.dataProvider().addFeature(feature)
    return layer
