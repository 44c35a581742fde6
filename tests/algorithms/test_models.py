"""The graphical models that are shipped as examples, today and in the first release."""

import gc
import math
from pathlib import Path

import pytest
from jobs import EXAMPLES, Log, book, by_id, new_context, points, run, sights
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingOutputLayerDefinition, QgsProject
from test_import_field_book import PLANTED

# Where the simulation of second-stage.csv put them.
SECOND_STAGE = {"201": (680392.640, 5403141.275), "202": (680371.930, 5403126.410)}
RELEASED = Path(__file__).resolve().parents[1] / "releases" / "examples"


@pytest.fixture(params=[EXAMPLES, RELEASED], ids=["today", "released"])
def folder(request):
    return request.param


def run_model(file, **parameters):
    """Every layer that the model's dialog would load, by its name, styled as on loading."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(file))
    assert model.validate() == (True, [])
    # Later versions name a model's outputs differently, so they are found by their labels.
    labels = {one.name(): one.description() for one in model.destinationParameterDefinitions()}
    for name in labels:
        parameters[name] = QgsProcessingOutputLayerDefinition(
            "TEMPORARY_OUTPUT", QgsProject.instance()
        )
    context, log = new_context(), Log()
    results, succeeded = model.run(parameters, context, log)
    assert succeeded, log.errors
    gc.collect()
    layers = {}
    for name, label in labels.items():
        if (layer := context.takeResultLayer(results[name])) is not None:
            details = context.layerToLoadOnCompletionDetails(layer.id())
            if details.postProcessor() is not None:
                details.postProcessor().postProcessLayer(layer, context, log)
            layers[label] = layer
    return layers


def place(row, unit=1):
    return row["east"] * unit, row["north"] * unit


@pytest.mark.parametrize(
    ("crs", "choice", "unit"), [("EPSG:25832", 0, 1), (None, 0, 1), ("EPSG:2263", 2, 1200 / 3937)]
)
def test_a_field_book_becomes_new_points(folder, crs, choice, unit):
    layers = run_model(
        folder / "field-book.model3",
        INPUT=str(folder / "fieldbook.gsi"),
        CRS=crs,
        LENGTH_UNIT=choice,
    )
    found = by_id(layers["New points"])
    assert [row["status"] for row in found.values()] == ["ok"] * 10
    for name, truth in PLANTED.items():
        assert math.dist(place(found[name], unit), truth) < 0.005
    # A polar point cannot be better than its one distance, of 2 mm + 2 ppm.
    assert 0.002 < found["107"]["sd_point"] * unit < 0.003


def test_styles_and_aliases_arrive_from_a_model(folder):
    layers = run_model(
        folder / "field-book.model3", INPUT=str(folder / "fieldbook.gsi"), CRS="EPSG:25832"
    )
    assert layers["New points"].renderer().classAttribute().startswith("status")
    assert layers["Residuals"].renderer().classAttribute() == "verdict"
    assert "magnified" in layers["Error ellipses"].renderer().legendSymbolItems()[0].label()
    assert all(field.alias() for layer in layers.values() for field in layer.fields())


def test_the_second_stage_of_the_example(folder):
    layers = run_model(
        folder / "two-stages.model3",
        CONTROL=str(folder / "fieldbook-control.geojson"),
        FIRST=run("importfieldbook", INPUT=str(folder / "fieldbook.gsi"))["OUTPUT"],
        SECOND=str(folder / "second-stage.csv"),
    )
    found = by_id(layers["Points of the second stage"])
    assert {name: row["status"] for name, row in found.items()} == dict.fromkeys(SECOND_STAGE, "ok")
    for name, truth in SECOND_STAGE.items():
        assert math.dist(place(found[name]), truth) < 0.005


@pytest.mark.parametrize("crs", ["EPSG:25832", ""])
def test_a_polar_point_inherits_the_covariance_of_its_station(folder, tmp_path, crs):
    (tmp_path / "second").mkdir()
    first = book(tmp_path, sights())
    second = book(tmp_path / "second", [["P", "Q", 100, 50]], "station,target,azimuth,distance")
    layers = run_model(
        folder / "two-stages.model3", CONTROL=points(crs=crs), FIRST=first, SECOND=second
    )
    station = by_id(layers["Points of the first stage"])["P"]
    point = by_id(layers["Points of the second stage"])["Q"]
    assert place(point) == pytest.approx((1100, 2020), abs=1e-6)
    assert abs(station["cov_en"]) > 1e-7
    # Due east, the sight's own errors are uncorrelated: 2.1 mm along, 1 mgon at 50 m across.
    assert point["cov_en"] == pytest.approx(station["cov_en"])
    assert point["sd_e"] == pytest.approx(math.hypot(station["sd_e"], 0.0021))
    assert point["sd_n"] == pytest.approx(math.hypot(station["sd_n"], 50 * math.pi / 200_000))
