"""Draw the report, the crossed bearings and the wall of the manual: scripts/pictures."""

from __future__ import annotations

import math
import sys
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWebKitWidgets import QWebPage

import neupunkt
from neupunkt.scripts.draw_accuracy_maps import control_layer
from neupunkt.scripts.draw_demo import EXAMPLES, draw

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


def draw_bearings(picture: Path) -> None:
    """The fixes, styled as QGIS loads them."""
    rows = ["fix,tower,east,north,bearing"]
    for fix, ((east, north), errors) in FIXES.items():
        for (tower, (x, y)), error in zip(TOWERS.items(), errors):
            bearing = math.degrees(math.atan2(east - x, north - y)) + error
            rows.append(f"{fix},{tower},{x},{y},{bearing % 360:.0f}")
    table = Path(QgsProcessingUtils.generateTempFilename("bearings.csv"))
    table.write_text("\n".join(rows), encoding="utf-8")

    towers, outputs = control_layer(TOWERS), ("OUTPUT", "ELLIPSES", "RESIDUALS")
    towers.setName("Towers")
    layers = styled("crossbearings", outputs, INPUT=str(table), CRS="EPSG:25832")
    draw([towers, *layers], str(picture), margin=1.3)


def draw_movement(folder: Path) -> None:
    """The retaining wall, and its points fitted from a local frame."""
    given = {"CONTROL": str(EXAMPLES / "wall-references.csv"), "CRS": "EPSG:25832"}
    epochs = {key: str(EXAMPLES / f"wall-{key.lower()}.csv") for key in ("BEFORE", "AFTER")}
    layers = styled("compareepochs", ("OUTPUT", "ARROWS", "ELLIPSES"), **given, **epochs)
    draw(layers, str(folder / "movement.png"), margin=1.3)
    site = str(EXAMPLES / "site.csv")
    layers = styled("fitpoints", ("CONTROL_CHECK", "OUTPUT"), **given, INPUT=site, OUTLIERS=1)
    layers[0].setLabelsEnabled(False)
    draw(layers, str(folder / "fit-points.png"), margin=1.3)


def styled(name: str, outputs: tuple[str, ...], **parameters: Any) -> list[Any]:
    """Some outputs of an algorithm, as QGIS loads them."""
    context, project, layers = QgsProcessingContext(), QgsProject(), []
    loaded = {
        one: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for one in outputs
    }
    results = run(name, context, **parameters, **loaded)
    for output in map(results.get, outputs):
        layer = context.getMapLayer(output)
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
    if not image.save(str(picture)):
        sys.exit(f"{picture} could not be written.")


def main(folder: Path) -> None:
    application = QgsApplication([], True)
    application.initQgis()
    plugin = neupunkt.classFactory(None)
    plugin.initProcessing()
    draw_bearings(folder / "cross-bearings.png")
    draw_report(folder / "first-job-report.png")
    draw_movement(folder)
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
