"""Readable tables, the package and the list of coordinates, on a job with a planted truth."""

import csv
import sqlite3
from contextlib import closing

import pytest
from jobs import CONTROL, TRUTH, Refusal, adjust, book, points, position, sights
from qgis.core import QgsApplication, QgsVectorLayer
from test_height_outputs import sight, solved

PLACES = {"P10": TRUTH, "P2": (1100.123456, 2060), "=Süd 1": (990, 2100)}


def job(folder, **parameters):
    rows = [row for name, at in PLACES.items() for row in sights(name, at, distances=True)]
    table = book(folder, [*rows, sights("lost")[0]])
    return adjust(**{"CONTROL": points(), "OBSERVATIONS": table, **parameters})


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return {row[0] for row in database.execute("SELECT table_name FROM gpkg_contents")}


def shown(layer, feature, name):
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    return formatter.representValue(layer, index, setup.config(), None, feature[name])


def test_a_reopened_package_is_styled_and_rounds_only_for_display(tmp_path):
    path = tmp_path / "job.gpkg"
    for _ in range(2):
        job(tmp_path, PACKAGE=str(path))
    assert {"new_points", "ellipses", "residuals", "control_check"} <= tables(path)
    assert not {"heights", "new_points_2"} & tables(path)
    layer = QgsVectorLayer(f"{path}|layername=new_points")
    assert layer.renderer().type() == "categorizedSymbol" and layer.labelsEnabled()
    assert layer.crs().authid() == "EPSG:25832"
    assert layer.fields().field("east").alias() == "East (m)"
    point = next(layer.getFeatures("id = 'P2'"))
    assert point["east"] == pytest.approx(1100.123456, abs=1e-6)
    assert shown(layer, point, "east").replace(",", "") == "1100.1235"
    assert shown(layer, point, "status") == "ok"
    assert not next(layer.getFeatures("id = 'lost'")).hasGeometry()


def test_the_package_holds_the_budget_only_while_it_is_asked_for(tmp_path):
    path = tmp_path / "job.gpkg"
    job(tmp_path, PACKAGE=str(path), BUDGET="TEMPORARY_OUTPUT")
    assert "budget" in tables(path)
    job(tmp_path, PACKAGE=str(path), REPORT=str(tmp_path / "report.html"))
    assert "budget" not in tables(path)


def test_other_layers_and_inputs_survive(tmp_path):
    path = tmp_path / "job.gpkg"
    job(tmp_path, OUTPUT=f"ogr:dbname='{path}' table=\"Residuals\" (geom)")
    job(tmp_path, PACKAGE=str(path))
    job(tmp_path, OUTPUT=str(path))
    assert {"Residuals", "residuals_2", "new_points", "job"} <= tables(path)
    for table in ("Residuals", "job"):
        assert QgsVectorLayer(f"{path}|layername={table}").labelsEnabled()
    second = book(tmp_path, [["Q", name, "", 100] for name in PLACES])
    adjust(CONTROL=f"{path}|layername=new_points", OBSERVATIONS=second, PACKAGE=str(path))
    assert QgsVectorLayer(f"{path}|layername=new_points").featureCount() == 4
    assert "new_points_2" in tables(path)


def test_a_file_that_is_no_geopackage_is_left_alone(tmp_path):
    path = tmp_path / "notes.gpkg"
    path.write_text("notes")
    with pytest.raises(Refusal, match="could not be written"):
        job(tmp_path, PACKAGE=str(path))
    assert path.read_text() == "notes"


def test_a_site_grid_is_not_packaged_as_degrees(tmp_path):
    control = tmp_path / "control.csv"
    control.write_text(
        "id,east,north\n" + "".join(f"{k},{e},{n}\n" for k, (e, n) in CONTROL.items())
    )
    path = job(tmp_path, CONTROL=str(control), PACKAGE=str(tmp_path / "site.gpkg"))["PACKAGE"]
    assert not QgsVectorLayer(f"{path}|layername=new_points").crs().isGeographic()


@pytest.mark.parametrize(("name", "delimiter"), [("list.csv", ","), ("list.txt", "\t")])
def test_the_list_is_ordered_rounded_and_serves_as_control(tmp_path, name, delimiter):
    path = job(tmp_path, COORDINATES=str(tmp_path / name))["COORDINATES"]
    with (tmp_path / name).open(encoding="utf-8-sig") as file:
        rows = {row["id"]: row for row in csv.DictReader(file, delimiter=delimiter)}
    if delimiter == ",":
        lost = rows.pop("lost")
        assert (lost["east"], lost["north"], lost["status"]) == ("", "", "failed")
    assert [one for one in rows if one != "'=Süd 1"] == ["P2", "P10"]
    assert rows["P2"]["east"] == "1100.1235"
    at = 1040 + 2065j
    rows = [["P", "'" * (k[0] == "=") + k, "", abs(complex(*v) - at)] for k, v in PLACES.items()]
    results = adjust(CONTROL=path, OBSERVATIONS=book(tmp_path, rows))
    assert position(results) == pytest.approx((1040, 2065), abs=1e-3)


def test_packaged_heights_and_pairs_cover_no_verdict(tmp_path):
    path = tmp_path / "job.gpkg"
    solved(tmp_path, [sight(name) for name in ("007", "B", "C", "Q")], PACKAGE=str(path))
    heights, pairs = (QgsVectorLayer(f"{path}|layername={one}") for one in ("heights", "relative"))
    opacity = {one.value(): one.symbol().opacity() for one in heights.renderer().categories()}
    assert (opacity["ok"], opacity["suspect"]) == (0, 1)
    assert [rule.active() for rule in pairs.renderer().rootRule().children()] == [False, True, True]
