import gc

import pytest
from jobs import TRUTH, Log, adjust, book, new_context, sights
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from neupunkt.algorithms.outputs.styles import style_new_points

OUTPUTS = ("OUTPUT", "ELLIPSES", "CIRCLES")


def loaded(folder, rows, outputs=OUTPUTS):
    """The outputs as QGIS loads them."""
    context = new_context()
    destination = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    results = adjust(
        None, context, OBSERVATIONS=book(folder, rows), **dict.fromkeys(outputs, destination)
    )
    gc.collect()
    for name in outputs:
        details = context.layerToLoadOnCompletionDetails(results[name].id())
        details.postProcessor().postProcessLayer(results[name], context, Log())
    return results


@pytest.fixture
def layers(tmp_path):
    """A good resection, and one on its circle."""
    return loaded(tmp_path, sights() + sights("Q", (1000, 1500)))


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def rendered(layer, half=600):
    """A finished map of 300 pixels, which reaches so far to either side of the station."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(300, 300))
    settings.setExtent(QgsRectangle(*TRUTH, *TRUTH).buffered(half))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job


def painted(layer):
    """The colours of a map 1200 m wide, without its white background."""
    image = rendered(layer).renderedImage()
    colours = (image.pixelColor(x, y).getRgb()[:3] for x in range(300) for y in range(300))
    return [colour for colour in colours if colour != (255, 255, 255)]


def test_points_are_coloured_labelled_and_have_aliases(layers):
    layer = layers["OUTPUT"]
    assert (0, 158, 115) in painted(layer)
    assert layer.labelsEnabled()
    assert all(field.alias() for field in layer.fields())


def test_an_unchecked_point_is_hollow(layers):
    layer, filled = layers["OUTPUT"], {}
    for checked in (False, True):
        column = layer.fields().indexOf("checked")
        layer.dataProvider().changeAttributeValues({1: {column: checked}})
        style_new_points(layer)
        layer.setLabelsEnabled(False)
        filled[checked] = painted(layer).count((0, 158, 115))
    assert 0 < filled[False] < filled[True]


def test_legends_list_only_the_classes_that_features_have(tmp_path):
    outputs = ("OUTPUT", "RESIDUALS", "CONTROL_CHECK", "CIRCLES", "RELATIVE")
    results = loaded(tmp_path, sights(), outputs)
    assert [legend(results[name]) for name in outputs] == [
        ["ok, unchecked"],
        ["unchecked"],
        ["unchecked"],
        ["harmless"],
        ["Not tested"],
    ]


def test_a_package_keeps_the_classes_that_a_later_run_may_fill(tmp_path):
    path = adjust(OBSERVATIONS=book(tmp_path, sights()), PACKAGE=str(tmp_path / "job.gpkg"))
    assert "suspect" in legend(QgsVectorLayer(f"{path['PACKAGE']}|layername=new_points"))


@pytest.mark.parametrize(("count", "far_off"), [(4, 5), (12, 1)])
def test_many_side_shots_are_named_only_on_zooming_in(tmp_path, count, far_off):
    def names(distance, half):
        shots = [["P", f"s{k}", 400 * k / count, distance] for k in range(count)]
        results = loaded(tmp_path, sights(distances=True) + shots, ["OUTPUT", "ELLIPSES"])
        layer, rules = results["OUTPUT"], results["ELLIPSES"].renderer().rootRule().children()
        assert ("ok, side shot" in legend(layer)) == (count > 10)
        assert all(rule.active() for rule in rules) == (count <= 10)
        job = rendered(layer, half)
        return len(job.takeLabelingResults().labelsWithinRect(job.mapSettings().extent()))

    assert (names(400, 600), names(20, 30)) == (far_off, count + 1)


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
