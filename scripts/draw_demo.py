"""Style the demo's GeoPackage as the plugin does, and draw it: draw_demo.py GPKG CSV PNG."""

from __future__ import annotations

import csv
import os
import statistics
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QImage

from neupunkt.algorithms.outputs import styles, symbols

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
# In millimetres.
LEGEND_WIDTH = 62


def sight_lines(table: Path, *point_layers: QgsVectorLayer) -> QgsVectorLayer:
    """A line for each row of a table of observations."""
    place = {f["id"]: f.geometry().asPoint() for layer in point_layers for f in layer.getFeatures()}
    lines = QgsVectorLayer(f"LineString?crs={point_layers[0].crs().authid()}", "Sights", "memory")
    with table.open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            line = QgsFeature()
            ends = [place[row["station"]], place[row["target"]]]
            line.setGeometry(QgsGeometry.fromPolylineXY(ends))
            lines.dataProvider().addFeature(line)
    lines.updateExtents()
    lines.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#aaaaaa", "width": "0.15"}))
    return lines


def style_control(layer: QgsVectorLayer) -> None:
    """Labelled triangles."""
    layer.renderer().setSymbol(symbols.marker("40,40,40", "triangle", 2.8))
    symbols.label_by_name(layer)


def styled_layers(package: str, table: Path) -> list[QgsVectorLayer]:
    """The layers from top to bottom. The results keep their styles in the GeoPackage."""
    points = QgsVectorLayer(f"{package}|layername=points", "New points")
    ellipses = QgsVectorLayer(f"{package}|layername=ellipses", "Error ellipses (95 %)")
    circles = QgsVectorLayer(f"{package}|layername=circles", "Dangerous circles")
    control = QgsVectorLayer(str(EXAMPLES / "control.geojson"), "Control points")
    style_control(control)
    sights = sight_lines(table, control, points)

    styles.style_points(points)
    sight = statistics.median(line.geometry().length() for line in sights.getFeatures())
    styles.style_ellipses(ellipses, sight)
    styles.style_circles(circles)
    for layer in (points, ellipses, circles):
        # QGIS would wait for an answer before it replaces the style that the run has stored.
        own, ids, *_ = layer.listStylesInDatabase()
        for stored in ids[: max(own, 0)]:
            layer.deleteStyleFromDatabase(stored)
        layer.saveStyleToDatabase("Neupunkt", "", True, "")
    return [points, control, ellipses, circles, sights]


def draw(
    layers: list[QgsMapLayer], picture: Path, margin: float = 1.14, size: tuple = (200, 120)
) -> None:
    """The map of a `size` in mm with its legend, over `margin` times the last layer's extent."""
    project = QgsProject()
    project.setCrs(layers[0].crs())
    project.addMapLayers(layers, False)
    for layer in layers:
        project.layerTreeRoot().addLayer(layer)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(size[0] + LEGEND_WIDTH, size[1]))

    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(*size))
    extent = QgsRectangle(layers[-1].extent())
    extent.scale(margin)
    view.setLayers(layers)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)

    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    legend.setMaximumSymbolSize(4)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        legend.setStyleFont(part, QFont("DejaVu Sans", 8))
    legend.attemptMove(QgsLayoutPoint(size[0], 4))
    layout.addLayoutItem(legend)

    save(QgsLayoutExporter(layout).renderPageToImage(0, dpi=120), picture)


def save(image: QImage, picture: Path) -> None:
    """With fewer colours, which make a far smaller file."""
    if not image.convertToFormat(QImage.Format.Format_RGB555).save(str(picture), "PNG", 0):
        sys.exit(f"{picture} could not be written.")


if __name__ == "__main__":
    # In its usual mode SQLite leaves changes in a second file, and the GeoPackage is to be moved.
    os.environ["OGR_SQLITE_JOURNAL"] = "DELETE"
    application = QgsApplication([], False)
    application.initQgis()
    draw(styled_layers(sys.argv[1], Path(sys.argv[2])), Path(sys.argv[3]))
    application.exitQgis()
