import gc

import pytest
from jobs import TRUTH, Log, adjust, book, new_context, sights
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

OUTPUTS = ("OUTPUT", "ELLIPSES", "CIRCLES")


@pytest.fixture
def layers(tmp_path):
    """The outputs as QGIS loads them: a good resection, and one on its circle."""
    context = new_context()
    destination = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    observations = book(tmp_path, sights() + sights("Q", (1000, 1500)))
    results = adjust(
        None, context, OBSERVATIONS=observations, **dict.fromkeys(OUTPUTS, destination)
    )
    gc.collect()
    for name in OUTPUTS:
        details = context.layerToLoadOnCompletionDetails(results[name].id())
        details.postProcessor().postProcessLayer(results[name], context, Log())
    return results


def painted(layer):
    """The colours of a map 1200 m wide, at 4 m a pixel, without its white background."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(300, 300))
    settings.setExtent(QgsRectangle(TRUTH[0] - 600, TRUTH[1] - 600, TRUTH[0] + 600, TRUTH[1] + 600))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    colours = (image.pixelColor(x, y).getRgb()[:3] for x in range(300) for y in range(300))
    return [colour for colour in colours if colour != (255, 255, 255)]


def test_points_are_coloured_labelled_and_have_aliases(layers):
    layer = layers["OUTPUT"]
    assert (0, 158, 115) in painted(layer)
    assert layer.labelsEnabled()
    assert all(field.alias() for field in layer.fields())


def test_an_unchecked_point_is_hollow(layers):
    layer, filled = layers["OUTPUT"], {}
    layer.setLabelsEnabled(False)
    for checked in (False, True):
        column = layer.fields().indexOf("checked")
        layer.dataProvider().changeAttributeValues({1: {column: checked}})
        filled[checked] = painted(layer).count((0, 158, 115))
    assert 0 < filled[False] < filled[True]
    assert "ok, unchecked" in [item.label() for item in layer.renderer().legendSymbolItems()]


def test_an_ellipse_of_millimetres_shows_and_the_legend_says_why(layers):
    layer = layers["ELLIPSES"]
    assert layer.extent().width() < 0.1
    assert 100 < len(painted(layer)) < 10_000
    assert "magnified" in layer.renderer().legendSymbolItems()[0].label()


def test_the_legend_swatch_of_an_ellipse_is_not_magnified(layers):
    item = layers["ELLIPSES"].renderer().legendSymbolItems()[0]
    image = QImage(60, 60, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    item.symbol().drawPreviewIcon(painter, QSize(20, 20))
    painter.end()
    assert image.pixelColor(10, 10) != QColor("white")
    assert image.pixelColor(50, 50) == QColor("white")


def test_a_dangerous_circle_is_red(layers):
    assert sum(red > 2 * green for red, green, _ in painted(layers["CIRCLES"])) > 500
