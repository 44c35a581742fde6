"""A run in a real background task works on its layers as they were when it began."""

import threading

import pytest
from jobs import Log, book, by_id, new_context, points
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer

from neupunkt.algorithms import base

HEADER = "station,target,direction,distance"
ROWS = [["S", "A", 0, ""], ["S", "P", 100, 100], ["S", "Q", 200, 50]]


def in_background(monkeypatch, name, parameters, layers):
    """The results of a task whose layers are removed once its worker has begun."""
    begun, removed, threads, outcome = threading.Event(), threading.Event(), [], []

    def pause(files, run):
        threads.append(threading.current_thread())
        begun.set()
        removed.wait(30)
        return writing(files, run)

    writing = base.Files.writing
    monkeypatch.setattr(base.Files, "writing", pause)
    algorithm = QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")
    context, log, loop = new_context(), Log(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda *ended: (outcome.extend(ended), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    assert begun.wait(30)
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers])
    assert all(map(sip.isdeleted, layers))
    removed.set()
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert threads[0] is not threading.main_thread()
    assert outcome[0], log.textLog()
    return outcome[1], context


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("given", ["id", "object", "selection", "edited"])
def test_layers_may_be_removed_during_a_run(tmp_path, monkeypatch, provider, given):
    path = book(tmp_path, ROWS, HEADER)
    source = path if provider == "ogr" else f"file://{path}?type=csv&geomType=none"
    layers = points({"S": (0, 0), "A": (0, 100)}), QgsVectorLayer(source, "book", provider)
    control, sights = QgsProject.instance().addMapLayers(layers)
    value, expected = sights.id(), {"P": (100, 0), "Q": (0, -50)}
    if given == "object":
        value = sights
    elif given == "selection":
        sights.selectByExpression("target <> 'Q'")
        value, expected = QgsProcessingFeatureSourceDefinition(value, True), {"P": (100, 0)}
    elif given == "edited" and sights.startEditing():
        last = list(sights.getFeatures())[-1].id()
        sights.changeAttributeValue(last, 3, "70")
        expected["Q"] = (0, -70)
    parameters = {"CONTROL": control.id(), "OBSERVATIONS": value, "OUTPUT": "TEMPORARY_OUTPUT"}
    results, context = in_background(monkeypatch, "adjust", parameters, layers)
    found = by_id(context.getMapLayer(results["OUTPUT"]))
    assert found.keys() == expected.keys()
    for name, place in expected.items():
        assert (found[name]["east"], found[name]["north"]) == pytest.approx(place, abs=1e-6)


def test_a_layer_that_gives_the_extent_may_be_removed(tmp_path, monkeypatch):
    control = points({"A": (10, 10), "B": (110, 10), "C": (40, 90)})
    control.updateExtents()
    QgsProject.instance().addMapLayer(control)
    parameters = {"CONTROL": control.id(), "EXTENT": control.id(), "PIXEL_SIZE": 10}
    parameters["OUTPUT"] = str(tmp_path / "map.tif")
    results, _ = in_background(monkeypatch, "accuracymap", parameters, [control])
    assert gdal.Open(results["OUTPUT"]).RasterXSize == 10


@pytest.mark.parametrize("name", ["plan", "design"])
def test_sites_and_sights_may_be_removed(tmp_path, monkeypatch, name):
    path = book(tmp_path, [["P", target, 0, 1] for target in ("007", "B", "C")], HEADER)
    layers = points(), points({"P": (1050, 2020)}), QgsVectorLayer(path, "sights", "ogr")
    QgsProject.instance().addMapLayers(layers)
    parameters = dict(zip(("CONTROL", "SITES", "SIGHTS"), (layer.id() for layer in layers)))
    parameters["OUTPUT"] = "TEMPORARY_OUTPUT"
    results, context = in_background(monkeypatch, name, parameters, layers)
    site = next(context.getMapLayer(results["OUTPUT"]).getFeatures()).geometry().asPoint()
    assert (site.x(), site.y()) == pytest.approx((1050, 2020))
