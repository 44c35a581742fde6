"""What version 0.2.0 stored opens whole today.

That version wrote every file in `STORED` but `book.gsi`, from which they all derive. Line 21 of
the book is a wrong reading, and was switched off. Never write these files anew.
"""

import csv
import lzma
import math
import shutil
from pathlib import Path

import pytest
from jobs import Log, book, by_id, run
from qgis.core import QgsVectorLayer
from test_models import run_model

STORED = Path(__file__).resolve().parents[1] / "releases" / "stored-0.2.0"
with (STORED / "coordinates.csv").open(encoding="utf-8-sig") as file:
    LISTED = {row["id"]: row for row in csv.DictReader(file)}
TABLES = ["observations.csv", "switches.gpkg", "package.gpkg|layername=observations"]
TEMPORARY = "TEMPORARY_OUTPUT"
CRS = "EPSG:25832"


@pytest.fixture
def stored(tmp_path):
    """The path of a stored file's copy, by its name."""
    folder = shutil.copytree(STORED, tmp_path / "stored")
    for packed in folder.glob("*.xz"):
        packed.with_suffix("").write_bytes(lzma.decompress(packed.read_bytes()))
    return lambda name: str(folder / name)


def assert_as_listed(layer, axes=("east", "north", "height"), within=0.001):
    found = by_id(layer)
    assert len(LISTED) == 10
    for name, listed in LISTED.items():
        assert found[name]["status" if "east" in axes else "h_status"] == "ok"
        for axis in axes:
            assert found[name][axis] == pytest.approx(float(listed[axis]), abs=within)


@pytest.mark.parametrize("table", TABLES)
def test_a_table_keeps_its_sights_heights_and_switches(stored, table):
    results = run(
        "adjust", CONTROL=stored("control.geojson"), OBSERVATIONS=stored(table), RESIDUALS=TEMPORARY
    )
    assert_as_listed(results["OUTPUT"])
    rows = list(QgsVectorLayer(stored(table)).getFeatures())
    assert len(rows) == 32
    directions = list(results["RESIDUALS"].getFeatures("kind = 'direction'"))
    assert {(one["station"], one["target"]) for one in directions} == {
        (row["station"], row["target"]) for row in rows
    }


@pytest.mark.parametrize("table", TABLES)
def test_a_table_still_switches_the_sights_of_its_book(stored, table):
    inputs = {"INPUT": stored("book.gsi"), "CRS": CRS, "OBSERVATIONS": TEMPORARY}
    results = run("adjustfieldbook", SWITCHES=stored(table), **inputs)
    assert_as_listed(results["OUTPUT"])
    assert [row["line"] for row in results["OBSERVATIONS"].getFeatures("use = 0")] == [21]


@pytest.mark.parametrize(
    "control",
    ["coordinates.csv", "coordinates.txt", "points.geojson", "package.gpkg|layername=new_points"],
)
def test_results_are_control_with_their_heights_and_precisions(stored, tmp_path, control):
    rows = [[name, f"from {name}", 100, 10, 1, 1e-6] for name in LISTED]
    table = book(tmp_path, rows, "station,target,azimuth,distance,dh,sd_dh")
    found = by_id(run("adjust", CONTROL=stored(control), OBSERVATIONS=table, CRS=CRS)["OUTPUT"])
    for name, row in LISTED.items():
        point, listed = found[f"from {name}"], {key: float(row[key]) for key in list(row)[1:7]}
        assert [point[key] for key in ("east", "north", "height", "sd_h")] == pytest.approx(
            [listed["east"] + 10, listed["north"], listed["height"] + 1, listed["sd_h"]], abs=2e-4
        )
        expected = math.hypot(listed["sd_e"], listed["sd_n"])
        assert point["sd_control"] == pytest.approx(expected, abs=1e-4)


def test_a_table_of_heights_is_control(stored, tmp_path):
    table = book(
        tmp_path,
        [[name, f"from {name}", 1, 100] for name in LISTED],
        "station,target,dh,level_dist",
    )
    results = run("adjust", CONTROL=stored("heights.csv"), OBSERVATIONS=table, HEIGHTS=TEMPORARY)
    found = by_id(results["HEIGHTS"])
    for name, row in LISTED.items():
        assert found[f"from {name}"]["height"] == pytest.approx(float(row["height"]) + 1, abs=1e-4)


def test_a_package_can_be_read_and_written_by_one_run(stored):
    package = stored("package.gpkg")
    table = f"{package}|layername=observations"
    before = [row.attributes() for row in QgsVectorLayer(table).getFeatures()]
    run("adjust", CONTROL=stored("control.geojson"), OBSERVATIONS=table, PACKAGE=package)
    assert [row.attributes() for row in QgsVectorLayer(table).getFeatures()] == before
    assert_as_listed(QgsVectorLayer(f"{package}|layername=new_points"))


def test_a_saved_model_runs(stored):
    layers = run_model(
        stored("switched-book.model3"),
        BOOK=stored("book.gsi"),
        SWITCHES=stored("switches.gpkg"),
        CONTROL=stored("control.geojson"),
    )
    assert layers["Findings"].featureCount() == 0
    assert_as_listed(layers["Heights"], ["height"])
    assert_as_listed(layers["New points"])


@pytest.mark.parametrize(
    ("name", "output", "axes"),
    [("positions.gkf", "OUTPUT", ["east", "north"]), ("heights.gkf", "HEIGHTS", ["height"])],
)
def test_an_export_to_gama_comes_back(stored, name, output, axes):
    log = Log()
    results = run("adjustfieldbook", log, INPUT=stored(name), CRS=CRS, **{output: TEMPORARY})
    assert_as_listed(results[output], axes)
    assert not [warning for warning in log.warnings if "left out" in warning]
