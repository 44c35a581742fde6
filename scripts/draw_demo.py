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
    QgsMarkerSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont

from neupunkt.algorithms.outputs import styles, symbols

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
MAP_WIDTH, LEGEND_WIDTH, HEIGHT = 200, 62, 120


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


def styled_layers(package: str, table: Path) -> list[QgsVectorLayer]:
    """The layers from top to bottom. The results keep their styles in the GeoPackage."""
    points = QgsVectorLayer(f"{package}|layername=points", "New points")
    ellipses = QgsVectorLayer(f"{package}|layername=ellipses", "Error ellipses (95 %)")
    circles = QgsVectorLayer(f"{package}|layername=circles", "Dangerous circles")
    control = QgsVectorLayer(str(EXAMPLES / "control.geojson"), "Control points")
    triangle = {"name": "triangle", "color": "#333333", "size": "2.8"}
    control.renderer().setSymbol(QgsMarkerSymbol.createSimple(triangle))
    symbols.label_by_name(control)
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


def draw(layers: list[QgsVectorLayer], picture: str, margin: float = 1.14) -> None:
    """The map with its legend, over `margin` times the extent of the last layer."""
    project = QgsProject()
    project.setCrs(layers[0].crs())
    project.addMapLayers(layers, False)
    for layer in layers:
        project.layerTreeRoot().addLayer(layer)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(MAP_WIDTH + LEGEND_WIDTH, HEIGHT))

    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(MAP_WIDTH, HEIGHT))
    extent = QgsRectangle(layers[-1].extent())
    extent.scale(margin)
    view.setLayers(layers)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)

    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        legend.setStyleFont(part, QFont("DejaVu Sans", 8))
    legend.attemptMove(QgsLayoutPoint(MAP_WIDTH, 6))
    layout.addLayoutItem(legend)

    exporter = QgsLayoutExporter(layout)
    if not exporter.renderPageToImage(0, dpi=130).save(picture):
        sys.exit(f"{picture} could not be written.")


if __name__ == "__main__":
    # In its usual mode SQLite leaves changes in a second file, and the GeoPackage is to be moved.
    os.environ["OGR_SQLITE_JOURNAL"] = "DELETE"
    application = QgsApplication([], False)
    application.initQgis()
    draw(styled_layers(sys.argv[1], Path(sys.argv[2])), sys.argv[3])
    application.exitQgis()
