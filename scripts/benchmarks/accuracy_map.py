"""The accuracy map: time in units of numpy.hypot, and memory as the pixels grow."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ...core.planning.forecast import Method
from .bench import Bench
from .cancel import Stopwatch
from .figure import Figure
from .host import fastest, isolated, peak_megabytes, run_algorithm
from .unit import hypot_unit

SIDE = 10_000


def figures(bench: Bench) -> Iterator[Figure]:
    # In a process of its own, as its arrays would count as the map's memory.
    unit = isolated(hypot_unit)

    def measure(count: int, pixels: int, repeats: int, **more: Any) -> tuple[float, float, float]:
        parameters = {
            "CONTROL": _control(bench.folder, count, bench.seed),
            "CONTROL_SD": "10 mm",
            "EXTENT": f"0,{SIDE},0,{SIDE}",
            "PIXEL_SIZE": SIDE / pixels,
            "TOLERANCE": "3 cm",
            "OUTPUT": str(bench.folder / "accuracy.tif"),
            "ISOLINES": "TEMPORARY_OUTPUT",
            "USABLE": "TEMPORARY_OUTPUT",
        }
        seconds, peak, wait = isolated(_measure, {**parameters, **more}, repeats)
        return seconds / unit, peak, wait

    work, peaks, detail = "Map of 1,000² pixels, 10 control points", [], f"unit {unit:.2f} s"
    for method in Method:
        units, peak, _ = measure(10, 1000, bench.repeats, METHOD=int(method))
        name = f"Time, {method.name.lower().replace('_', ' ')}"
        yield Figure(work, name, units, "units", most=20, detail=detail)
        peaks.append(peak)
    yield Figure(work, "Peak memory", max(peaks), "MB", most=500)

    terrain, visible = _terrain(bench.folder), str(bench.folder / "visible.tif")
    units, peak, wait = measure(10, 1000, bench.repeats, TERRAIN=terrain, VISIBLE=visible)
    work = "Map of 1,000² pixels, 10 control points, terrain of 1,000²"
    yield Figure(work, "Time", units, "units", most=25, detail=detail)
    yield Figure(work, "Peak memory", peak, "MB", most=700)
    yield Figure(work, "Longest wait for Cancel", wait, "s", most=1)

    for work, (units, peak, wait) in (
        ("Map of 4,000² pixels, 10 control points", measure(10, 4000, 1)),
        ("Map of 1,000² pixels, 10 of 500 in reach", measure(500, 1000, 1, MAX_SIGHT=800)),
    ):
        yield Figure(work, "Time", units, "units")
        yield Figure(work, "Peak memory", peak, "MB", most=500)
        yield Figure(work, "Longest wait for Cancel", wait, "s", most=1)


def _control(folder: Path, count: int, seed: int) -> str:
    places = np.random.default_rng(seed).uniform(0, SIDE, (count, 2)).tolist()
    features = [
        {
            "type": "Feature",
            "properties": {"id": f"C{number}"},
            "geometry": {"type": "Point", "coordinates": place},
        }
        for number, place in enumerate(places)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"map-control-{count}.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return str(path)


def _terrain(folder: Path) -> str:
    """A bowl with low hills in it, so that most pixels see some targets and few see all."""
    north, east = np.mgrid[-1:1:1000j, -1:1:1000j]
    heights = 300 + 250 * (east**2 + north**2) + 12 * np.sin(11 * east) * np.cos(8 * north)
    path = str(folder / "terrain.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 1000, 1000, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((0, SIDE / 1000, 0, SIDE, 0, -SIDE / 1000))
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:25832").toWkt())
    raster.WriteRaster(0, 0, 1000, 1000, heights.astype(np.float32).tobytes())
    return path


def _measure(parameters: dict[str, Any], repeats: int) -> tuple[float, float, float]:
    """Seconds, peak megabytes and the longest wait for Cancel."""
    run_algorithm("accuracymap", {**parameters, "PIXEL_SIZE": SIDE / 10})
    waits = []

    def work() -> None:
        context, stopwatch = QgsProcessingContext(), Stopwatch()
        run_algorithm("accuracymap", parameters, stopwatch, context)
        stopwatch.isCanceled()
        waits.append(stopwatch.longest[0])

    return fastest(work, repeats), peak_megabytes(), max(waits)
