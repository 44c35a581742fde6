"""Draw the manual's three accuracy maps, styled as QGIS loads them: scripts/accuracy-maps."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsBilinearRasterResampler,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsHillshadeRenderer,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QImage

from neupunkt.algorithms.accuracy_map.algorithm import AccuracyMap
from neupunkt.algorithms.outputs.symbols import label_by_name

MAP_WIDTH, LEGEND_WIDTH = 140, 56


def control_layer(places: dict[str, tuple[float, float]]) -> QgsVectorLayer:
    """Labelled triangles."""
    layer = QgsVectorLayer("Point?crs=EPSG:25832&field=id:string", "Control points", "memory")
    for name, place in places.items():
        feature = QgsFeature(layer.fields())
        feature["id"] = name
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        layer.dataProvider().addFeature(feature)
    triangle = {"name": "triangle", "color": "#222222", "outline_color": "white", "size": "3.6"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(triangle))
    label_by_name(layer)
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


def mapped(project: QgsProject, **parameters: Any) -> list[QgsMapLayer]:
    """The control and the styled outputs, from top to bottom."""
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    names = ("ISOLINES", "USABLE", "OUTPUT")
    for name in names:
        parameters[name] = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    results, succeeded = AccuracyMap().create().run(parameters, context, feedback)
    if not succeeded:
        sys.exit(feedback.textLog())
    layers = [parameters["CONTROL"]]
    for output in (results[name] for name in names if name in results):
        layer = QgsProcessingUtils.mapLayerFromString(output, context)
        details = context.layerToLoadOnCompletionDetails(output)
        layer.setName(details.name)
        details.postProcessor().postProcessLayer(layer, context, feedback)
        layers.append(context.temporaryLayerStore().takeMapLayer(layer))
    return layers


def draw(project: QgsProject, layers: list[QgsMapLayer], picture: Path) -> None:
    """The raster's whole extent, with a legend."""
    project.setCrs(layers[0].crs())
    project.addMapLayers(layers, False)
    for layer in layers:
        project.layerTreeRoot().addLayer(layer)
    extent = layers[-1].extent()
    height = MAP_WIDTH * extent.height() / extent.width()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(MAP_WIDTH + LEGEND_WIDTH, height))
    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(MAP_WIDTH, height))
    view.setLayers(layers)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)

    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        legend.setStyleFont(part, QFont("DejaVu Sans", 8))
    legend.attemptMove(QgsLayoutPoint(MAP_WIDTH + 1, 2))
    layout.addLayoutItem(legend)

    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=110)
    # Fewer colours make a far smaller file.
    if not image.convertToFormat(QImage.Format.Format_RGB555).save(str(picture), "PNG", 0):
        sys.exit(f"{picture} could not be written.")


def main(folder: Path) -> None:
    """Baeschlin's intersection with the curves of the semi-axes, a resection, and a valley."""
    project = QgsProject()
    base = control_layer({"A": (-500, 0), "B": (500, 0)})
    layers = mapped(
        project, CONTROL=base, METHOD=2, AZIMUTH_SD="10 mgon", EXTENT="-1600,1600,-1200,1200"
    )
    for category in range(3):
        layers[1].renderer().updateCategoryRenderState(category, category > 0)
    draw(project, layers, folder / "accuracy-intersection.png")

    project = QgsProject()
    triple = control_layer({"Church": (-600, 100), "Mast": (100, 700), "Tower": (700, -100)})
    layers = mapped(project, CONTROL=triple, TOLERANCE="2.5 cm")
    draw(project, layers, folder / "accuracy-resection.png")

    project, terrain = QgsProject(), valley()
    places = (-800, 380), (-520, -430), (60, 470), (150, -400), (820, 330)
    layers = mapped(
        project,
        CONTROL=control_layer(dict(zip("ABCDE", places))),
        METHOD=4,
        TERRAIN=terrain,
        EXTENT="-1000,1000,-750,750",
        PIXEL_SIZE=5,
        TOLERANCE="6 mm",
    )
    # The curves would crowd along the edge of every shadow.
    del layers[1]
    draw(project, [*layers, terrain], folder / "accuracy-terrain.png")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(Path(sys.argv[1]))
    application.exitQgis()
