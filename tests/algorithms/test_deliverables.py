"""The lists for CAD and instruments and the drawing, read back by other programs."""

import csv
import math
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jobs import Log, Refusal, adjust, book, by_id, points, run, sights
from osgeo import ogr
from qgis.core import QgsApplication, QgsProcessingProvider
from test_height_outputs import HEADER, HEIGHTS, KNOWN, PLACES, STATION, control, levelled, sight

from neupunkt.algorithms.adjust import algorithm
from neupunkt.algorithms.adjust.parameters import drawing_output

CODES = {"Q": "TREE", "B": 'pipe, "under" a <cap> & lid', "P": "Böschung {1} 5%%d"}
TRUE = {name: (*PLACES[name], HEIGHTS[name]) for name in PLACES}
# GSI cannot tell 007 from 7.
SIGHTS = STATION[1:]


class WithDrawing(algorithm.Adjust):
    def initAlgorithm(self, configuration=None):
        super().initAlgorithm(configuration)
        self.addParameter(drawing_output())


class Provider(QgsProcessingProvider):
    def id(self):
        return "drawn"

    name = id

    def loadAlgorithms(self):
        self.addAlgorithm(WithDrawing())


@pytest.fixture(autouse=True)
def coded(monkeypatch):
    def read_job(*arguments, read=algorithm.read_job):
        job = read(*arguments)
        job.codes.update(CODES)
        return job

    monkeypatch.setattr(algorithm, "read_job", read_job)


@pytest.fixture
def draw(tmp_path):
    import processing

    def drawn(rows, log=None, **parameters):
        given = {"CONTROL": control(), "OBSERVATIONS": book(tmp_path, rows, HEADER), **parameters}
        given |= {"OUTPUT": "TEMPORARY_OUTPUT", "DRAWING": str(tmp_path / "job.dxf")}
        path = processing.run("drawn:adjust", {**given, "CURVATURE": False}, feedback=log)[
            "DRAWING"
        ]
        drawing = ogr.Open(path)
        return [(f["Layer"], f["Text"], f.geometry().Clone()) for f in drawing.GetLayer(0)]

    provider = Provider()
    QgsApplication.processingRegistry().addProvider(provider)
    yield drawn
    QgsApplication.processingRegistry().removeProvider(provider)


def listed(folder, choice, name, rows=SIGHTS, log=None, **parameters):
    given = {"CONTROL": control(names=KNOWN[1:]), "CURVATURE": False, **parameters}
    table, path = book(folder, rows, HEADER), folder / name
    adjust(log, OBSERVATIONS=table, COORDINATES=str(path), LIST_FORMAT=choice, **given)
    return path


def spoilt():
    """Three rounds to Q, of which one has a wrong distance."""
    wrong = sight("Q")
    wrong[3] += 0.5
    return [*SIGHTS, sight("Q"), wrong]


@pytest.mark.parametrize(("choice", "order"), [(1, "PNEZD"), (2, "PENZD")])
def test_pnezd_holds_the_control_and_the_codes(tmp_path, choice, order):
    log = Log()
    path = listed(tmp_path, choice, "list.csv", [*SIGHTS, levelled("Q", "L", 1)], log)
    rows = {row["P"]: row for row in csv.DictReader(path.read_text("utf-8").splitlines(), order)}
    assert list(rows) == ["B", "C", "D", "P", "Q"]
    for name, row in rows.items():
        assert [float(row[axis]) for axis in "ENZ"] == pytest.approx(TRUE[name], abs=1e-4)
        assert row["D"] == CODES.get(name, "") and None not in row
    assert any("no position: L." in line for line in log.lines)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:2263"])
def test_gsi_imports_again_in_metres_and_in_feet(tmp_path, crs):
    known, log = control(names=KNOWN[1:]), Log()
    known.setCrs(points(crs=crs).crs())
    path = listed(tmp_path, 3, "list.gsi", log=log, CONTROL=known)
    *lines, rest = path.read_bytes().split(b"\r\n")
    assert not rest and all(line[:3] == b"*11" and len(line) % 24 == 1 for line in lines)
    assert b" 71....+000000000000TREE " in lines[-1]
    read = run("importfieldbook", INPUT=str(path), CRS=crs, CONTROL="TEMPORARY_OUTPUT")["CONTROL"]
    assert list(by_id(read)) == ["B", "C", "D", "P", "Q"]
    for name, row in by_id(read).items():
        assert (row["east"], row["north"], row["height"]) == pytest.approx(TRUE[name], abs=1e-4)
    assert any("codes of these points whole: B, P." in line for line in log.warnings)


@pytest.mark.parametrize("name", ["007", "Süd", "a name of 17 lets"])
def test_a_name_that_gsi_would_change_is_refused_before_anything_is_written(tmp_path, name):
    rows, package = [*SIGHTS, ["P", name, *sight("Q")[2:]]], tmp_path / "job.gpkg"
    with pytest.raises(Refusal, match=f"rename {name}"):
        listed(tmp_path, 3, "list.gsi", rows, PACKAGE=str(package))
    assert not package.exists()


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:25832", "meter"), ("EPSG:2263", "USSurveyFoot")])
def test_landxml_has_north_first_and_states_its_unit(tmp_path, crs, unit):
    known = control(names=KNOWN[1:])
    known.setCrs(points(crs=crs).crs())
    root = ElementTree.parse(listed(tmp_path, 4, "list.xml", CONTROL=known))
    assert root.find("{*}Units/*").get("linearUnit") == unit
    found = {one.get("name"): one for one in root.iterfind(".//{*}CgPoint")}
    assert list(found) == ["B", "C", "D", "P", "Q"]
    for name, one in found.items():
        north, east, height = map(float, one.text.split())
        assert (east, north, height) == pytest.approx(TRUE[name], abs=1e-4)
        assert one.get("code") == CODES.get(name, "")


@pytest.mark.parametrize("choice", range(5))
def test_a_suspect_point_is_marked_and_announced(tmp_path, choice):
    log = Log()
    text = listed(tmp_path, choice, "list.txt", spoilt(), log).read_text("utf-8")
    assert "SUSPECT" in next(line for line in text.upper().splitlines() if "TREE" in line)
    assert not any("SUSPECT" in line for line in text.upper().splitlines() if "1500" in line)
    assert any("marked as suspect" in line and "Q" in line for line in log.warnings)


def test_moved_control_is_marked_too(tmp_path):
    moved = {name: PLACES[name] for name in KNOWN} | {"B": (1400.3, 1700.3)}
    path = listed(tmp_path, 1, "list.csv", STATION, CONTROL=points(moved))
    rows = {row[0]: row for row in csv.reader(path.read_text("utf-8").splitlines())}
    assert rows["B"][5:] == ["SUSPECT"] and rows["007"][3:] == ["", ""]


def test_an_instrument_gets_a_southing_as_its_north(tmp_path):
    """In Krovak's x south and y west, east and north exchanged would mirror the job."""
    known = points({"A": (1_045_000, 742_000)}, "EPSG:5513")
    table = book(tmp_path, [["A", "P", 100, 50]], "station,target,azimuth,distance")
    path = tmp_path / "list.xml"
    adjust(CONTROL=known, OBSERVATIONS=table, COORDINATES=str(path), LIST_FORMAT=4)
    found = [one.text for one in ElementTree.parse(path).iterfind(".//{*}CgPoint")]
    assert found == ["1045000.0000 742000.0000", "1045000.0000 741950.0000"]


def test_an_ending_that_promises_another_format(tmp_path):
    log = Log()
    assert listed(tmp_path, 0, "list.gsi", log=log).read_text("utf-8").startswith("id\teast")
    assert any("LIST_FORMAT" in line for line in log.warnings)
    with pytest.raises(Refusal, match=r"ending \.gsi"):
        listed(tmp_path, 1, "list.gsi")


def test_degrees_are_refused_for_cad(tmp_path):
    known = points({"007": (9, 50.001), "B": (9.001, 50), "C": (8.999, 50)}, "EPSG:4326")
    given = {"OBSERVATIONS": book(tmp_path, sights()), "COORDINATES": str(tmp_path / "list.csv")}
    with pytest.raises(Refusal, match="no degrees"):
        adjust(CONTROL=known, LIST_FORMAT=1, **given)


def test_the_drawing_has_points_texts_and_ellipses(tmp_path, draw):
    things = draw(STATION, ELLIPSES="TEMPORARY_OUTPUT")
    spots = [(layer, text, at.GetPoint()) for layer, text, at in things if not at.GetDimension()]
    for name, true in TRUE.items():
        near = [(layer, text, at) for layer, text, at in spots if math.dist(at, true) < 2]
        assert [text for _, text, _ in near] == [None, name, *filter(None, [CODES.get(name)])]
        assert near[0][2] == pytest.approx(true, abs=1e-4)
    assert {layer for layer, text, _ in spots if text in ("Q", "P")} == {
        "TREE",
        "BÖSCHUNG _1_ 5__D",
    }
    assert [layer for layer, _, at in things if at.GetDimension()] == ["NEUPUNKT-ELLIPSES"] * 2
    lines = [line.strip() for line in Path(tmp_path / "job.dxf").read_text("cp1252").splitlines()]
    assert lines[lines.index("$INSUNITS") + 2] == "6"
    view = lines[lines.index("*Active") :]
    assert [float(view[view.index(group) + 1]) for group in ("12", "22")] == [1050, 2100]


def test_the_drawing_marks_a_suspect_point(draw):
    log = Log()
    marks = [at.GetPoint() for layer, _, at in draw(spoilt(), log) if layer == "NEUPUNKT-SUSPECT"]
    assert any(math.dist(at, TRUE["Q"]) < 2 for at in marks)
    assert any(line.startswith("Drawing: marked as suspect") for line in log.warnings)


def test_a_name_too_long_for_a_drawing_is_refused(draw):
    with pytest.raises(Exception, match="Shorten ЖЖ"):
        draw([*STATION, ["P", "Ж" * 60, *sight("Q")[2:]]])


def test_control_keeps_its_height_in_the_list_of_a_plane_job(tmp_path):
    table, path = book(tmp_path, sights()), tmp_path / "list.csv"
    adjust(CONTROL=control(), OBSERVATIONS=table, COORDINATES=str(path), LIST_FORMAT=2)
    rows = {row[0]: row[3] for row in csv.reader(path.read_text().splitlines())}
    assert float(rows["B"]) == HEIGHTS["B"] and not rows["P"]
