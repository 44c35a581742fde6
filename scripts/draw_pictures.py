"""Draw the manual's pictures, styled as QGIS loads the layers: scripts/pictures."""

from __future__ import annotations

import math
import sys
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsBilinearRasterResampler,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsHillshadeRenderer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWebKitWidgets import QWebPage

import neupunkt
from neupunkt.scripts.draw_demo import EXAMPLES, draw, save, style_control

TOWERS = {"West": (0.0, 0.0), "East": (5000.0, 400.0), "North": (2200.0, 3000.0)}
# Each fix's true place, and by how many degrees the bearing from each tower errs.
FIXES = {
    "1": ((2500, 1100), (1, -2, 1.5)),
    "2": ((5600, 2900), (-1, 1, 2)),
    "3": ((-300, 2300), (2, -1, -1)),
}
PAGE, MARGIN = QSize(900, 1106), 24


def run(name: str, context: QgsProcessingContext, **parameters: Any) -> dict[str, Any]:
    """The results of one of the plugin's algorithms."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"neupunkt:{name}")
    feedback = QgsProcessingFeedback()
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        sys.exit(feedback.textLog())
    return results


def shapes(kind: str, title: str, texts: dict[str, str]) -> QgsVectorLayer:
    """A layer of named geometries, from their WKT."""
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:25832&field=id:string", title, "memory")
    for name, text in texts.items():
        feature = QgsFeature(layer.fields())
        feature["id"] = name
        feature.setGeometry(QgsGeometry.fromWkt(text))
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def points(places: dict[str, tuple[float, float]], title: str = "Control points") -> QgsVectorLayer:
    """Drawn as control."""
    layer = shapes("Point", title, {name: f"POINT({x} {y})" for name, (x, y) in places.items()})
    style_control(layer)
    return layer


def valley() -> QgsRasterLayer:
    """A winding valley with two knolls, 2,000 m by 1,500 m, as shaded relief."""
    north, east = np.mgrid[747.5:-750:-5, -997.5:1000:5]
    heights = 400 + 130 * (1 - np.exp(-(((north - 140 * np.sin(east / 330)) / 520) ** 2)))
    for x, y, rise, width in ((-330, 120, 75, 130), (430, -170, 60, 110)):
        heights += rise * np.exp(-((east - x) ** 2 + (north - y) ** 2) / width**2)
    heights += 4 * np.sin(east / 70 + north / 160) * np.cos(north / 90)
    path = QgsProcessingUtils.generateTempFilename("valley.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 400, 300, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((-1000, 5, 0, 750, 0, -5))
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:25832").toWkt())
    raster.WriteRaster(0, 0, 400, 300, heights.astype(np.float32).tobytes())
    del raster
    layer = QgsRasterLayer(path, "Terrain")
    layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55))
    layer.renderer().setOpacity(0.55)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    return layer


def draw_accuracy_maps(folder: Path) -> None:
    """Baeschlin's intersection with the curves of the semi-axes, a resection, and a valley."""
    base = points({"A": (-500, 0), "B": (500, 0)})
    given = {"METHOD": 2, "AZIMUTH_SD": "10 mgon", "EXTENT": "-1600,1600,-1200,1200"}
    levels = "0.05 0.07 0.1 0.15 0.2 0.3 0.5 1"
    layers = styled("accuracymap", ("ISOLINES", "OUTPUT"), CONTROL=base, LEVELS=levels, **given)
    for category in range(3):
        layers[0].renderer().updateCategoryRenderState(category, category > 0)
    draw([base, *layers], folder / "accuracy-intersection.png", 1, (140, 105))

    triple = points({"Church": (-600, 100), "Mast": (100, 700), "Tower": (700, -100)})
    outputs = "ISOLINES", "USABLE", "UNDERSTATED", "OUTPUT"
    given = {"TOLERANCE": "2.5 cm", "EXTENT": "-1400,1500,-1200,1400"}
    layers = styled("accuracymap", outputs, CONTROL=triple, **given)
    draw([triple, *layers], folder / "accuracy-resection.png", 1, (145, 130))

    places = (-800, 380), (-520, -430), (60, 470), (150, -400), (820, 330)
    control, terrain = points(dict(zip("ABCDE", places))), valley()
    given = {"METHOD": 4, "EXTENT": "-1000,1000,-750,750", "PIXEL_SIZE": 5, "TOLERANCE": "4 mm"}
    layers = styled("accuracymap", ("USABLE", "OUTPUT"), CONTROL=control, TERRAIN=terrain, **given)
    draw([control, *layers, terrain], folder / "accuracy-terrain.png", 1, (140, 105))


def draw_plan(picture: Path) -> None:
    """Sites among three buildings, of which one carries a target."""
    control = {"Church": (0, 500), "Mast": (400, -300), "Tower": (-400, -300)}
    control = points(control | {"Chimney": (900, 400), "Cross": (-700, 300)})
    sites = {"S1": (50, 20), "S2": (505, -20), "S3": (-500, -50), "S4": (1200, -350)}
    sites = points(sites | {"S5": (400, 480)})
    boxes = (-30, 470, 30, 530), (-300, 150, -200, 300), (600, 100, 780, 250)
    ring = "POLYGON(({0} {1},{2} {1},{2} {3},{0} {3},{0} {1}))"
    houses = shapes("Polygon", "Obstacles", {str(box): ring.format(*box) for box in boxes})
    houses.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "200,200,200"}))
    given = {"CONTROL": control, "SITES": sites, "OBSTACLES": houses, "MAX_SIGHT": 1000}
    layers = styled("plan", ("OUTPUT", "ELLIPSES", "CIRCLES", "SIGHT_LINES"), **given)
    layers[-1].setLabelsEnabled(False)
    # The last layer gives the extent.
    draw([control, *layers[1:], houses, layers[0]], picture, margin=1.4)


def draw_bearings(picture: Path) -> None:
    """The fixes, styled as QGIS loads them."""
    rows = ["fix,tower,east,north,bearing"]
    for fix, ((east, north), errors) in FIXES.items():
        for (tower, (x, y)), error in zip(TOWERS.items(), errors):
            bearing = math.degrees(math.atan2(east - x, north - y)) + error
            rows.append(f"{fix},{tower},{x},{y},{bearing % 360:.0f}")
    table = Path(QgsProcessingUtils.generateTempFilename("bearings.csv"))
    table.write_text("\n".join(rows), encoding="utf-8")

    towers, outputs = points(TOWERS, "Towers"), ("OUTPUT", "ELLIPSES", "RESIDUALS")
    layers = styled("crossbearings", outputs, INPUT=str(table), CRS="EPSG:25832")
    draw([towers, *layers], picture, margin=1.3)


def draw_movement(folder: Path) -> None:
    """The retaining wall, and its points fitted from a local frame."""
    given = {"CONTROL": str(EXAMPLES / "wall-references.csv"), "CRS": "EPSG:25832"}
    epochs = {key: str(EXAMPLES / f"wall-{key.lower()}.csv") for key in ("BEFORE", "AFTER")}
    layers = styled("compareepochs", ("OUTPUT", "ARROWS", "ELLIPSES"), **given, **epochs)
    draw(layers, folder / "movement.png", margin=1.3)
    site = str(EXAMPLES / "site.csv")
    layers = styled("fitpoints", ("CONTROL_CHECK", "OUTPUT"), **given, INPUT=site, OUTLIERS=1)
    layers[0].setLabelsEnabled(False)
    draw(layers, folder / "fit-points.png", margin=1.3)


def styled(name: str, outputs: tuple[str, ...], **parameters: Any) -> list[Any]:
    """Some outputs of an algorithm, as QGIS loads them."""
    context, project, layers = QgsProcessingContext(), QgsProject(), []
    loaded = {
        one: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for one in outputs
    }
    results = run(name, context, **parameters, **loaded)
    for output in map(results.get, outputs):
        layer = QgsProcessingUtils.mapLayerFromString(output, context)
        details = context.layerToLoadOnCompletionDetails(output)
        layer.setName(details.name)
        details.postProcessor().postProcessLayer(layer, context, QgsProcessingFeedback())
        layers.append(context.temporaryLayerStore().takeMapLayer(layer))
    return layers


def draw_report(picture: Path) -> None:
    """The top of the first job's report, with its two mistakes mended."""
    context, package = QgsProcessingContext(), QgsProcessingUtils.generateTempFilename("job.gpkg")
    files = sorted(map(str, (EXAMPLES / "job").iterdir()))
    job = {"PACKAGE": package, "CRS": "EPSG:25832", "JOB": "Example", "OUTPUT": "TEMPORARY_OUTPUT"}
    run("adjustjob", context, FILES=files, **job)
    for change, file, line in (
        ("target = 'W2'", "day1.gsi", 16),
        ("target_h = 2.15", "day2.rw5", 18),
    ):
        where = f"file = '{file}' AND line = {line}"
        ogr.Open(package, 1).ExecuteSQL(f"UPDATE observations SET {change} WHERE {where}")
    mended = run("adjustjob", context, JOB_FILE=package, **job, REPORT="TEMPORARY_OUTPUT")

    page = QWebPage()
    page.setViewportSize(PAGE)
    frame = page.mainFrame()
    frame.setScrollBarPolicy(Qt.Orientation.Vertical, Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    frame.setHtml(Path(mended["REPORT"]).read_text(encoding="utf-8"))
    sketch = frame.findFirstElement("svg").geometry()
    page.setViewportSize(size := QSize(PAGE.width(), sketch.bottom() + 4))
    image = QImage(size + QSize(2 * MARGIN, MARGIN), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    painter.translate(MARGIN, 0)
    frame.render(painter)
    painter.end()
    save(image, picture)


def main(folder: Path) -> None:
    application = QgsApplication([], True)
    application.initQgis()
    plugin = neupunkt.classFactory(None)
    plugin.initProcessing()
    draw_bearings(folder / "cross-bearings.png")
    draw_report(folder / "first-job-report.png")
    draw_movement(folder)
    draw_accuracy_maps(folder)
    draw_plan(folder / "plan.png")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
