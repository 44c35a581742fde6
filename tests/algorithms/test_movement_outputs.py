"""Two epochs and fitted points, from the user's files to the layers."""

import shutil
from pathlib import Path

import pytest
from jobs import EXAMPLES, Log, Refusal, by_id, points, run
from qgis.core import NULL, QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

WALL = {"BEFORE": "wall-before.csv", "AFTER": "wall-after.csv", "CONTROL": "wall-references.csv"}
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "job"))


def moved(results, field="verdict"):
    return {name for name, row in by_id(results["OUTPUT"]).items() if row[field] == "moved"}


def test_the_wall_moved_as_planted():
    outputs = dict.fromkeys(("ARROWS", "ELLIPSES", "FINDINGS"), TEMPORARY)
    results = run("compareepochs", **WALL, **outputs, CRS="EPSG:25832", REPORT="wall.html")
    assert (moved(results), moved(results, "h_verdict")) == ({"R5", "W4", "W5", "W6"}, {"W5"})
    assert (results["N_MOVED"], results["OUTPUT"].crs().authid()) == (4, "EPSG:25832")
    row = by_id(results["OUTPUT"])["W5"]
    assert (row["de"], row["dn"], row["dh"]) == pytest.approx((0, -0.016, -0.012), abs=0.003)
    assert by_id(results["ARROWS"])["W5"]["geometry"].length() == pytest.approx(row["shift"])
    assert by_id(results["ELLIPSES"])["W5"]["geometry"].contains(row["geometry"])
    page = Path("wall.html").read_text("utf-8")
    assert page.index("W5 moved") < page.index("R5 moved") < page.index("<svg")


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:2263", 1200 / 3937), ("EPSG:4326", 1)])
def test_the_control_gives_unit_and_frame(crs, unit):
    listed = [line.split(",") for line in Path(WALL["CONTROL"]).read_text().split()[1:]]
    size = (1 / unit,) * 2 if unit != 1 else (1 / 111_319.5, 1 / 110_574.3)
    at = {
        k: ((float(e) - 512300) * size[0], (float(n) - 5402100) * size[1]) for k, e, n, _ in listed
    }
    for name in ("BEFORE", "AFTER"):
        path = Path(WALL[name])
        path.write_text(path.read_text().replace("slope_dist", "slope_dist [m]"))
    row = by_id(run("compareepochs", **WALL | {"CONTROL": points(at, crs)})["OUTPUT"])["W5"]
    assert (row["dn"] * unit, row["dh"] * unit) == pytest.approx((-0.016, -0.012), abs=0.003)


def test_a_package_serves_with_its_frame_and_precisions():
    files = [str(Path(WALL[name]).absolute()) for name in ("BEFORE", "CONTROL")]
    run("adjustjob", FILES=files, CRS="EPSG:25832", PACKAGE="job.gpkg", WORK=0, DISTANCE_SD="9 mm")
    after = QgsVectorLayer(WALL["AFTER"], "after", "ogr")
    results = run("compareepochs", BEFORE="job.gpkg", AFTER=after)
    assert results["OUTPUT"].crs().authid() == "EPSG:25832"
    assert "W5" in moved(results, "h_verdict")
    given = run("compareepochs", BEFORE="job.gpkg", AFTER=after, DISTANCE_SD="2 mm")
    assert by_id(results["OUTPUT"])["R6"]["mdd"] > 1.3 * by_id(given["OUTPUT"])["R6"]["mdd"]
    run("adjustjob", FILES=files, CRS="EPSG:25833", PACKAGE="other.gpkg")
    with pytest.raises(Refusal, match="different frames"):
        run("compareepochs", BEFORE="job.gpkg", AFTER="other.gpkg")


def test_a_mistake_in_a_field_book_is_a_finding_and_no_movement():
    books = {"BEFORE": "fieldbook.gsi", "AFTER": "fieldbook-mistake.gsi"}
    results = run("compareepochs", **books, FINDINGS=TEMPORARY)
    finding = next(results["FINDINGS"].getFeatures())
    assert (finding["epoch"], finding["target"], finding["line"]) == ("after", "1003", 21)
    assert results["N_MOVED"] == 0
    assert by_id(results["OUTPUT"])["1003"]["verdict"] == "ambiguous"


def test_a_fit_keeps_attributes_and_takes_shapes_along():
    fields = "field=id:string&field=Status:string&field=serial:long&field=day:date"
    site = QgsVectorLayer(f"PointZ?{fields}", "site", "memory")
    shapes = QgsVectorLayer(f"PolygonZ?{fields}", "trench", "memory")
    for layer, wkt, cells in (
        (site, "POINT Z(0 0 10)", ["A", "ok"]),
        (site, "POINT Z(0 50 11)", ["B", "ok"]),
        (site, "POINT Z(10 0 12)", ["P", "suspect", 2**40, QDate(2024, 5, 6)]),
        (site, "", [NULL, NULL]),
        (shapes, "POLYGON Z((0 0 1, 10 0 2, 0 5 3, 0 0 1))", ["T", "dug", 2**40, NULL]),
    ):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([*cells, NULL, NULL][:4])
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        layer.dataProvider().addFeature(feature)
    Path("control.csv").write_text(
        "id,east,north,height\nA,500100,5400200,110\nB,500150,5400200,111"
    )
    given = {"INPUT": site, "CONTROL": "control.csv", "LAYER": shapes, "CRS": "EPSG:25832"}
    results = run(
        "fitpoints", log := Log(), **given, OUTPUT="fitted.gpkg", MOVED=TEMPORARY, ANGLE_UNIT=1
    )
    assert (results["ROTATION"], results["SCALE_PPM"]) == pytest.approx((90, 0))
    assert "check little" in log.warnings[0]
    fitted = list(QgsVectorLayer("fitted.gpkg").getFeatures())
    assert [row["status"] for row in fitted] == ["ok", "ok", "suspect", "failed"]
    row = fitted[2]
    assert (row["east"], row["north"], row["height"]) == pytest.approx(
        (500100, 5400190, 112), abs=1e-6
    )
    assert (row["serial"], row["day"]) == (2**40, QDate(2024, 5, 6))
    shape = by_id(results["MOVED"])["T"]
    corner = shape["geometry"].vertexAt(1)
    assert (corner.x(), corner.y(), corner.z()) == pytest.approx((500100, 5400190, 102), abs=1e-6)
    assert shape["serial"] == 2**40


def test_the_result_of_a_local_frame_is_fitted_as_its_warning_says():
    local = run("adjust", log := Log(), OBSERVATIONS=WALL["BEFORE"])["OUTPUT"]
    assert any("fitpoints" in line for line in log.warnings)
    results = run("fitpoints", INPUT=local, CONTROL=WALL["CONTROL"], CONTROL_CHECK=TEMPORARY)
    row = by_id(results["OUTPUT"])["W1"]
    assert (row["east"], row["height"]) == pytest.approx((512248, 104.5), abs=0.003)
    assert {row["verdict"] for row in by_id(results["CONTROL_CHECK"]).values()} == {"ok"}


def test_a_wrong_height_of_a_common_point_is_named():
    path = Path(WALL["CONTROL"])
    path.write_text(path.read_text().replace("101.700", "101.900"))
    given = {"INPUT": "site.csv", "CONTROL": str(path), "CONTROL_CHECK": TEMPORARY}
    results = run("fitpoints", log := Log(), **given, OUTLIERS=1)
    check = by_id(results["CONTROL_CHECK"])
    assert {name for name, row in check.items() if row["verdict"] != "ok"} == {"R2", "R4"}
    assert by_id(results["OUTPUT"])["W1"]["height"] == pytest.approx(104.5, abs=0.005)
    assert log.warnings[1].startswith("Heights")


@pytest.mark.parametrize("model", [0, 1])
def test_a_scale_is_told_only_if_it_was_fitted(model):
    run("fitpoints", log := Log(), INPUT="site.csv", CONTROL=WALL["CONTROL"], MODEL=model)
    assert any("Scale: " in line for line in log.lines) == bool(model)


def test_a_list_of_names_will_do_for_the_references():
    Path("names.csv").write_text("id\nR1\nR2\nR3\nR4\nR5\nR6")
    results = run("compareepochs", **WALL | {"CONTROL": "names.csv"})
    assert moved(results) == {"R5", "W4", "W5", "W6"}
    assert not by_id(results["OUTPUT"])["W1"]["reference"]


def trench(wkt):
    layer, feature = QgsVectorLayer("LineString?crs=", "trench", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    layer.dataProvider().addFeature(feature)
    return layer


@pytest.mark.parametrize(
    ("header", "unit", "crs", "place"),
    [
        ("east [ft],north [ft]", 0.3048, "EPSG:25832", lambda e, n: (5e5 + e, 54e5 + n)),
        ("east [m],north [m]", 1, "EPSG:2263", lambda e, n: (e * 3937 / 1200, n * 3937 / 1200)),
        ("east,north", 1, "EPSG:5513", lambda e, n: (11e5 - n, 7e5 - e)),
        ("east,north", 1, "EPSG:2048", lambda e, n: (-e, 3e6 - n)),
    ],
)
def test_a_site_and_its_shapes_keep_their_own_unit_and_axes(header, unit, crs, place):
    site = {"A": (1000, 5000), "B": (1000, 5080), "C": (1030, 5010)}
    rows = [f"{name},{e / unit},{n / unit}" for name, (e, n) in site.items()]
    Path("own.csv").write_text("\n".join([f"id,{header}", *rows]))
    control = points({name: place(n, -e) for name, (e, n) in site.items()}, crs)
    line = trench(f"LINESTRING({1010 / unit} {5020 / unit}, {1000 / unit} {5000 / unit})")
    results = run("fitpoints", INPUT="own.csv", CONTROL=control, LAYER=line, MOVED=TEMPORARY)
    start = next(results["MOVED"].getFeatures()).geometry().vertexAt(0)
    assert (start.x(), start.y()) == pytest.approx(place(5020, -1010), abs=1e-6)
    assert results["ROTATION"] == pytest.approx(100)


def test_shapes_of_another_frame_and_a_single_common_height_are_warned_of():
    Path("two.csv").write_text("id,east,north,height\nR1,512230,5402055,101\nR2,512305,5402040,")
    given = {"INPUT": "site.csv", "CONTROL": "two.csv", "MOVED": TEMPORARY}
    run("fitpoints", log := Log(), **given, LAYER=trench("LINESTRING(9.1 48.7, 9.2 48.7)"))
    assert "one common point" in log.warnings[1]
    assert "trench lies far" in log.warnings[2]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("station,target,de,dn,dh\nA,B,10,0,1\nA,C,0,10,2", "GNSS vectors"),
        ("station,target,distance\nA,B,3\nC,D,4\nA,C,5\nB,D,5", "could be computed"),
    ],
)
def test_epochs_that_give_no_shape_are_refused_for_that(table, words):
    Path("epoch.csv").write_text(table)
    Path("names.csv").write_text("id\nB\nC\nD")
    with pytest.raises(Refusal, match=words):
        run("compareepochs", BEFORE="epoch.csv", AFTER="epoch.csv", CONTROL="names.csv")
