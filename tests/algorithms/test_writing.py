"""Outputs in the formats that users choose, and as the next run's input."""

import csv
import re
import zipfile

import numpy as np
import pytest
from jobs import (
    CONTROL,
    EXAMPLE,
    TRUTH,
    Log,
    Refusal,
    adjust,
    book,
    by_id,
    new_context,
    points,
    position,
    run,
    sights,
)
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from neupunkt.algorithms.inputs.run import Run
from neupunkt.algorithms.outputs.files.publishing import Files
from neupunkt.algorithms.outputs.files.writing import Field, Layer, write_layer
from neupunkt.core.base.progress import SILENT

NAMES = ["=1+1", "+A", "-B", "@x", "-5", "-5+1", "of:=1+1", "'t Hof"]
LAYERS = ("OUTPUT", "ELLIPSES", "CIRCLES", "RESIDUALS", "CONTROL_CHECK", "BUDGET")


def written(path, *fields, log=None):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:reducesets")
    algorithm.files = Files([])
    job = Run(algorithm, {"OUTPUT": str(path)}, new_context(), log or Log())
    table = Layer(fields, QgsWkbTypes.Type.NoGeometry)
    with algorithm.files.writing(job):
        return write_layer(job, "OUTPUT", table, QgsCoordinateReferenceSystem(), SILENT)


def test_a_temporary_layer_of_a_site_has_no_crs(tmp_path):
    outputs = dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT")
    results = adjust(CONTROL=points(crs=""), OBSERVATIONS=book(tmp_path, sights()), **outputs)
    assert [name for name in LAYERS if results[name].crs().isValid()] == []


def test_a_geopackage_of_a_site_is_not_in_degrees_and_serves_as_control(tmp_path):
    path = str(tmp_path / "points.gpkg")
    adjust(CONTROL=points(crs=""), OBSERVATIONS=book(tmp_path, sights()), OUTPUT=path)
    assert not QgsVectorLayer(path).crs().isGeographic()
    polar = book(tmp_path, [["P", "Q", 100, 50]], "station,target,azimuth,distance")
    results = adjust(CONTROL=path, OBSERVATIONS=polar, OBSERVED_ON=2)
    assert position(results, "Q") == pytest.approx((1100, 2020))


def test_geojson_of_a_site_is_warned_of(tmp_path):
    log, path = Log(), str(tmp_path / "points.geojson")
    adjust(log, CONTROL=points(crs=""), OBSERVATIONS=book(tmp_path, sights()), OUTPUT=path)
    assert any("reads as degrees" in line for line in log.warnings)


@pytest.mark.parametrize("form", ["{}.shp", "{}.csv", "{}.xlsx", "{}.ods", "{}.gpkg", "one file"])
def test_every_output_loads_with_all_its_rows_and_fields(tmp_path, form):
    def destination(name):
        if form == "one file":
            return f"ogr:dbname='{tmp_path / 'job.gpkg'}' table=\"{name}\" (geom)"
        return str(tmp_path / form.format(name))

    temporary = adjust(**EXAMPLE, **dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT"))
    saved = adjust(**EXAMPLE, **{name: destination(name) for name in LAYERS})
    for name in LAYERS:
        layer = QgsVectorLayer(saved[name])
        assert layer.isValid(), name
        assert layer.featureCount() == temporary[name].featureCount() > 0
        assert set(layer.fields().names()) - {"fid"} == set(temporary[name].fields().names())


def test_the_batch_dialogs_empty_cells_skip_their_outputs():
    skipped = dict.fromkeys((*LAYERS[1:], "REPORT"), QgsProcessingOutputLayerDefinition(""))
    results = adjust(**EXAMPLE, **skipped)
    assert results["OUTPUT"].featureCount() == 4
    assert not set(results) & set(skipped)


@pytest.mark.parametrize("form", ["{}", "ogr:dbname='{}' table=\"residuals\" (geom)"])
def test_two_outputs_cannot_share_a_destination(tmp_path, form):
    path = tmp_path / "job.gpkg"
    with pytest.raises(Refusal, match="“New points” and “Residuals” would both"):
        adjust(**EXAMPLE, OUTPUT=str(path), RESIDUALS=form.format(path))
    assert not path.exists()


def test_a_shapefile_takes_long_texts_booleans_and_wide_numbers(tmp_path):
    log = Log()
    fields = (
        Field("message", "", ["ä" * 300, None, "short"]),
        Field("dangerous", "", np.array([True, False, True])),
        Field("east", "", np.array([-32512374.2151, 1e30, 1e15])),
    )
    layer = QgsVectorLayer(written(tmp_path / "table.shp", *fields, log=log))
    messages, flags, numbers = zip(*(feature.attributes() for feature in layer.getFeatures()))
    assert (messages[0], messages[2]) == ("ä" * 125 + "...", "short")
    assert flags == (1, 0, 1)
    assert (numbers[0], numbers[2]) == (-32512374.2151, 1e15)
    assert not isinstance(numbers[1], float)
    assert ["“message” were cut" in line for line in log.warnings] == [True]


def test_a_csv_holds_no_formula_and_keeps_its_numbers(tmp_path):
    path = tmp_path / "table.csv"
    written(path, Field("id", "", NAMES), Field("shift", "", np.full(len(NAMES), -0.5)))
    names, shifts = zip(*list(csv.reader(path.read_text("utf-8-sig").splitlines()))[1:])
    assert names == ("'=1+1", "'+A", "'-B", "'@x", "-5", "'-5+1", "of:=1+1", "'t Hof")
    assert set(shifts) == {"-0.5"}


@pytest.mark.parametrize(
    ("suffix", "part"), [("xlsx", "xl/worksheets/sheet1.xml"), ("ods", "content.xml")]
)
def test_a_workbook_holds_no_formula(tmp_path, suffix, part):
    path = tmp_path / f"table.{suffix}"
    written(path, Field("id", "", NAMES), Field("shift", "", np.full(len(NAMES), -0.5)))
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read(part).decode()
    assert not re.search("<f[ >]|table:formula", sheet)
    assert len(re.findall(r'<v>-0\.5|office:value="-0\.5', sheet)) == len(NAMES)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods", "shp", "gpkg"])
def test_odd_names_come_back_as_the_same_points(tmp_path, suffix):
    rename = dict(zip(CONTROL, ("=A1", "-7", "@home")))
    rows = [[name, rename[row[1]], *row[2:]] for name in NAMES for row in sights()]
    path = str(tmp_path / f"sets.{suffix}")
    reduced = run("reducesets", OBSERVATIONS=book(tmp_path, rows), OUTPUT=path)["OUTPUT"]
    control = points({rename[name]: place for name, place in CONTROL.items()})
    results = adjust(CONTROL=control, OBSERVATIONS=reduced)
    assert sorted(by_id(results["OUTPUT"])) == sorted(NAMES)
    for name in NAMES:
        assert position(results, name) == pytest.approx(TRUTH, abs=1e-6)
