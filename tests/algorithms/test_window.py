"""Fix and re-run: groups, labels, the verdict and what the dialogs open with."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
import qgis.utils
from jobs import book, points, sights
from pytest_qgis.utils import process_events
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeedback,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QPushButton, QTextBrowser

from neupunkt.algorithms.outputs.styles import MAGNIFICATION
from neupunkt.algorithms.outputs.symbols import label_by_name
from neupunkt.core.presentation.drawing.magnification import magnifications

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def project(tmp_path, monkeypatch):
    project, bar = QgsProject.instance(), QgsMessageBar()
    project.clear()
    monkeypatch.setattr(qgis.utils.iface, "messageBar", lambda: bar)
    # QGIS 3.44 asks the window for its layer panel, which the tests' stand-in lacks.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    for name in ("control.geojson", "observations.csv"):
        path = shutil.copy(ROOT / "examples" / name, tmp_path)
        project.addMapLayer(QgsVectorLayer(str(path), Path(name).stem))
    yield project
    project.clear()
    QgsSettings().remove("neupunkt")


def named(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def adjust(**more):
    import processing

    outputs = dict.fromkeys(("OUTPUT", "ELLIPSES", "RESIDUALS", "CONTROL_CHECK"), "memory:")
    inputs = {"CONTROL": named("control"), "OBSERVATIONS": named("observations")}
    return processing.runAndLoadResults("neupunkt:adjust", {**inputs, **outputs, **more})


def parameter(name):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:adjust")
    definition = algorithm.parameterDefinition(name)
    return definition.defaultValue(), definition.defaultValueForGui()


def test_a_second_run_hides_the_first_and_keeps_its_layers(project):
    first, second = adjust(), adjust()
    new, old, *inputs = project.layerTreeRoot().children()
    assert new.name() == "Run 2 · Adjust new points: observations"
    assert (new.isVisible(), old.isVisible(), len(inputs)) == (True, False, 2)
    for group, results in ((old, first), (new, second)):
        order = ("OUTPUT", "CONTROL_CHECK", "RESIDUALS", "ELLIPSES")
        assert group.findLayerIds() == [results[name] for name in order]
    assert len(project.mapLayers()) == 10


def test_an_empty_output_is_not_loaded(project):
    results = adjust(HEIGHTS="memory:")
    assert project.mapLayer(results["HEIGHTS"]) is None
    assert project.mapLayer(results["OUTPUT"]) is not None


def test_the_magnification_is_kept_while_it_serves(project):
    def factor(**more):
        return project.mapLayer(adjust(**more)["ELLIPSES"]).customProperty(MAGNIFICATION)

    assert factor(CONFIDENCE=95) == factor(CONFIDENCE=40)
    # 15 % of a sight of 100 m, for a semi-axis of 1 cm, is 1500 times.
    assert magnifications(np.array([0.01]), 100, kept=2000)[0][2] == 2000
    assert magnifications(np.array([0.01]), 100, kept=10)[0][2] == 1000


def test_control_is_named_once_whether_its_own_layer_is_shown_or_not(project):
    control = named("control")
    label_by_name(control)
    check = project.mapLayer(adjust()["CONTROL_CHECK"])

    def drawn(*layers):
        settings = QgsMapSettings()
        settings.setLayers(list(layers))
        settings.setDestinationCrs(control.crs())
        settings.setOutputSize(QSize(1500, 1500))
        settings.setExtent(control.extent().buffered(300))
        context = QgsExpressionContext()
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        settings.setExpressionContext(context)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        results = job.takeLabelingResults()
        return sorted(label.labelText for label in results.labelsWithinRect(settings.extent()))

    assert drawn(check, control) == sorted(feature["id"] for feature in control.getFeatures())
    assert drawn(check) == sorted(feature["id"] for feature in check.getFeatures())


def test_only_the_last_verdict_stands_in_the_message_bar(project, tmp_path):
    adjust()
    adjust(REPORT=str(tmp_path / "report.html"))
    (item,) = qgis.utils.iface.messageBar().items()
    assert item.text().startswith("New points: ")
    assert item.findChild(QPushButton).text() == "Open report"


def test_dialogs_remember_precisions_and_scripts_do_not(project):
    adjust(DIRECTION_SD="0.6 mgon", DISTANCE_SD="0.004")
    assert parameter("DIRECTION_SD") == ("1 mgon", "0.6 mgon")
    assert parameter("DISTANCE_SD") == ("2 mm + 2 ppm", "2 mm + 2 ppm")


def test_dialogs_open_with_the_inputs_and_never_with_results(project):
    for _ in range(2):
        assert parameter("CONTROL") == (None, named("control").id())
        assert parameter("OBSERVATIONS") == (None, named("observations").id())
        adjust()
    project.removeMapLayers([named("control").id(), named("observations").id()])
    assert not parameter("OBSERVATIONS")[1]


def test_every_dialog_has_a_page_and_its_links_lead_somewhere(plugin, tmp_path):
    command = [sys.executable, ROOT / "scripts" / "package", tmp_path]
    with zipfile.ZipFile(subprocess.check_output(command, text=True).strip()) as archive:
        archive.extractall(tmp_path)
    for algorithm in plugin.provider.algorithms():
        assert (tmp_path / "neupunkt/docs" / f"{Path(algorithm.helpUrl()).stem}.html").is_file()
    for page in tmp_path.rglob("*.html"):
        html = page.read_text(encoding="utf-8")
        assert "](" not in re.sub(r"(?s)<(pre|code)>.*?</\1>", "", html), page
        for path, anchor in re.findall(r'(?:href|src)="(?!http)([^"#]*)#?([^"]*)"', html):
            target = page.parent / path if path else page
            assert target.is_file(), (page, path)
            assert not anchor or f'id="{anchor}"' in target.read_text(encoding="utf-8")


def test_the_steps_of_a_model_do_not_hide_each_other(project):
    import processing

    model = QgsProcessingModelAlgorithm()
    for name in ("first", "second"):
        step, output = (
            QgsProcessingModelChildAlgorithm("neupunkt:adjust"),
            QgsProcessingModelOutput(name),
        )
        step.setChildId(name)
        for key in ("CONTROL", "OBSERVATIONS"):
            step.addParameterSources(
                key,
                [QgsProcessingModelChildParameterSource.fromStaticValue(named(key.lower()).id())],
            )
        output.setChildOutputName("OUTPUT")
        step.setModelOutputs({name: output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    outputs = {each.name(): "memory:" for each in model.destinationParameterDefinitions()}
    processing.runAndLoadResults(model, outputs)
    assert len(project.mapLayers()) == 4
    assert not project.layerTreeRoot().findGroups()


def batch(monkeypatch, rows, load=True):
    """Run QGIS's own batch dialog on these rows of parameters; returns the bar's only item."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:adjust")
    dialog = BatchAlgorithmDialog(algorithm)
    # One that is not shown deletes itself as its run ends.
    dialog.show()
    output = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance() if load else None)
    given = [{"CONTROL": named("control").id(), "OUTPUT": output, **row} for row in rows]
    monkeypatch.setattr(dialog.mainWidget(), "batchRowCount", lambda: len(rows))
    monkeypatch.setattr(
        dialog.mainWidget(), "parametersForRow", lambda row, *_, **__: (given[row], True)
    )
    # On QGIS 3.22 this task never ends if the batch is over before it has begun.
    task = "processing.gui.BatchAlgorithmDialog.QgsScopedProxyProgressTask"
    monkeypatch.setattr(task, lambda _: QgsFeedback(), raising=False)
    # Later versions run the rows in the background, and would end the batch while its last
    # layers are loaded if the tests' stand-in for the window handled events then.
    QgsProject.instance().legendLayersAdded.disconnect(process_events)
    dialog.runAlgorithm()
    while dialog.cancelButton().isEnabled():
        QgsApplication.processEvents()
    QgsProject.instance().legendLayersAdded.connect(process_events)
    (item,) = qgis.utils.iface.messageBar().items()
    return item


@pytest.fixture
def days(project, tmp_path):
    """Rows for a batch, of free stations that are sound, have a wrong distance, or are refused."""
    project.removeMapLayer(named("control").id())
    project.addMapLayer(points())
    rows = {name: sights(distances=name != "bare") for name in ("sound", "wrong", "bad", "bare")}
    rows["wrong"][0][3] += 1
    rows["bad"][0][2] = "x"
    paths = {name: Path(book(tmp_path, one)).rename(tmp_path / name) for name, one in rows.items()}
    return {name: {"OBSERVATIONS": str(path)} for name, path in paths.items()}


@pytest.mark.parametrize("load", [True, False])
def test_a_batch_ends_with_one_verdict_and_hides_no_row(project, monkeypatch, days, load):
    names = ("sound", "wrong", "bare", "bad", "sound")
    item = batch(monkeypatch, [days[name] for name in names], load)
    assert item.level() == Qgis.MessageLevel.Warning
    first, wrong, bad = item.text().split("<br>")
    assert "need a look: 2, 4." in first and first.endswith("unchecked point: 3.")
    assert wrong.startswith("Row 2, wrong:") and bad.startswith("Row 4, bad:") and "“x”" in bad
    assert [group.isVisible() for group in project.layerTreeRoot().findGroups()] == [
        True
    ] * 4 * load


def test_a_refused_last_row_counts_and_the_next_batch_begins_afresh(monkeypatch, days):
    assert "need a look: 2." in batch(monkeypatch, [days["sound"], days["bad"]]).text()
    item = batch(monkeypatch, [days["sound"]] * 3)
    assert item.text() == "Batch of 3: no fault was found."
    assert item.level() == Qgis.MessageLevel.Success


def test_the_bar_shows_the_whole_finding(days):
    bar = qgis.utils.iface.messageBar()
    bar.setFixedWidth(700)
    bar.show()
    adjust(**days["wrong"])
    for _ in range(5):
        QgsApplication.processEvents()
    browser = bar.currentItem().findChild(QTextBrowser)
    assert browser.height() > 2 * browser.fontMetrics().lineSpacing()
    assert browser.verticalScrollBar().maximum() == 0


def test_a_loaded_layer_shows_the_rows_of_the_run_that_replaced_its_table(project, tmp_path, days):
    path = str(tmp_path / "job.gpkg")
    adjust(**days["sound"], PACKAGE=path)
    layer = project.addMapLayer(QgsVectorLayer(f"{path}|layername=residuals"))
    assert layer.featureCount() == 6
    adjust(**days["bare"], PACKAGE=path)
    assert layer.featureCount() == len(list(layer.getFeatures())) == 3


def test_a_map_goes_beneath_its_control_and_its_dialog_keeps_every_input(project):
    import processing

    typed = {"METHOD": 4, "TOLERANCE": "6 mm", "PIXEL_SIZE": 250.0}
    given = {"CONTROL": named("control"), "OUTPUT": "TEMPORARY_OUTPUT", **typed}
    processing.runAndLoadResults("neupunkt:accuracymap", given)
    assert project.layerTreeRoot().children()[-1].name().startswith("Run 1")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:accuracymap")
    assert {
        name: algorithm.parameterDefinition(name).defaultValueForGui() for name in typed
    } == typed
    assert algorithm.parameterDefinition("METHOD").defaultValue() == 0
