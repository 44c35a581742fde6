"""The comparison of resections, run by its id."""

import math

import pytest
from jobs import CONTROL, TRUTH, Log, book, by_id, new_context, points, sights
from qgis.core import (
    NULL,
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

OUTPUTS = ("OUTPUT", "CENTROIDS", "PAIRS", "CIRCLES")
FIVE = {**CONTROL, "D": (1700, 2400), "E": (300, 2300)}


def compare(folder, rows, control=FIVE, crs="EPSG:25832", outputs=OUTPUTS, **parameters):
    """The layers as QGIS loads them, and the log."""
    registry, context, log = QgsApplication.processingRegistry(), new_context(), Log()
    destination = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    parameters.update(dict.fromkeys(outputs, destination))
    parameters.update(CONTROL=points(control, crs), OBSERVATIONS=book(folder, rows))
    algorithm = registry.createAlgorithmById("neupunkt:compareresections")
    results, _ = algorithm.run(parameters, context, log)
    layers = {name: context.takeResultLayer(value) for name, value in results.items()}
    for layer in filter(len, layers.values()):  # An empty layer is not loaded.
        finisher = context.layerToLoadOnCompletionDetails(layer.id()).postProcessor()
        finisher.postProcessLayer(layer, context, log)
    return layers, log


def readings():
    return [
        ["P", name, math.atan2(east - TRUTH[0], north - TRUTH[1]) * 200 / math.pi % 400, ""]
        for name, (east, north) in FIVE.items()
    ]


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:2263"])
def test_a_displaced_point_is_named_in_every_layer(tmp_path, crs):
    layers, log = compare(tmp_path, readings(), {**FIVE, "B": (1400.4, 1700.4)}, crs)
    assert [layers[name].featureCount() for name in OUTPUTS] == [10, 1, 45, 10]
    row = by_id(layers["CENTROIDS"])["P"]
    assert (row["verdict"], row["suspect"]) == ("suspect", "B")
    assert (row["east"], row["north"]) == pytest.approx(TRUTH, abs=1e-6)
    assert "without B" in log.warnings[0]

    triples = {feature["targets"]: feature for feature in layers["OUTPUT"].getFeatures()}
    assert "E, 007, D" in triples
    assert sum(triple["weight"] for triple in triples.values()) == pytest.approx(1)
    for targets, triple in triples.items():
        assert (triple["status"] == "suspect") == (triple["weight"] == 0) == ("B" in targets)
    for pair in layers["PAIRS"].getFeatures():
        first, second = triples[pair["targets_a"]], triples[pair["targets_b"]]
        assert pair["de"] == pytest.approx(second["east"] - first["east"], abs=1e-9)
        assert pair["limit_n"] == pytest.approx(first["max_dn"] + second["max_dn"])
        assert not pair["exceeded"] or "B" in pair["targets_a"] + pair["targets_b"]

    context = QgsExpressionContext()
    context.setFeature(next(layers["CENTROIDS"].getFeatures()))
    label = QgsExpression(layers["CENTROIDS"].labeling().settings().fieldName)
    assert label.evaluate(context) == "P (B?)"


def test_stations_without_a_solution_keep_their_row(tmp_path):
    rows = sights() + sights("Q", (1000, 1500)) + sights("R")[:2] + [["R", "new", 5, 20]]
    layers, log = compare(tmp_path, rows)
    stations = by_id(layers["CENTROIDS"])
    assert {row["verdict"] for row in stations.values()} == {"unchecked"}
    assert [stations[name]["geometry"].isNull() for name in "PQR"] == [False, True, True]
    assert any("too few" in line and line.endswith(": R.") for line in log.warnings)
    assert any("not control" in line and line.endswith(": new.") for line in log.warnings)
    on_circle = by_id(layers["OUTPUT"])["Q"]
    assert (on_circle["east"], on_circle["max_de"], on_circle["weight"]) == (None, None, 0)
    circles = by_id(layers["CIRCLES"])
    assert [circles[name]["dangerous"] for name in "PQ"] == [False, True]
    assert circles["Q"]["radius"] == pytest.approx(500)
    for layer in layers.values():
        values = [value for feature in layer.getFeatures() for value in feature.attributes()]
        assert all(math.isfinite(value) for value in values if isinstance(value, float))


def test_distances_alone_give_no_triple(tmp_path):
    layers, _ = compare(tmp_path, [["P", "B", "", 100], ["P", "C", "", 800]])
    assert [layers[name].featureCount() for name in OUTPUTS] == [0, 1, 0, 0]
    assert next(layers["CENTROIDS"].getFeatures())["east"] == NULL


@pytest.mark.parametrize("stated", [{"CONTROL_SD": "0.3 m"}, {"ANGLE_SD": "50 mgon"}])
def test_stated_errors_widen_the_limits(tmp_path, stated):
    control, outputs = {**FIVE, "B": (1400.4, 1700.4)}, ("OUTPUT", "CENTROIDS")
    layers, _ = compare(tmp_path, readings(), control, outputs=outputs, **stated)
    assert set(layers) == set(outputs)
    assert by_id(layers["CENTROIDS"])["P"]["verdict"] == "consistent"


def test_a_job_without_a_new_station_is_refused(tmp_path):
    layers, log = compare(tmp_path, readings(), {**FIVE, "P": TRUTH})
    assert not layers
    assert "every station is a control point" in log.errors[0]


@pytest.mark.parametrize("targets", [3, 5])
def test_unit_and_axes_are_named_where_no_triple_checks_another(tmp_path, targets):
    _, log = compare(tmp_path, readings()[:targets])
    said = any("taken in gon, clockwise, with x east" in line for line in log.lines)
    assert said == (targets == 3)
