"""No run loses a file: not to a slip of the hand, a full disk or Cancel."""

import gc
import os
import shutil
import signal
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from jobs import EXAMPLES, Log, Refusal, book, new_context, points, run, sights
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from neupunkt.core.io.tables.text.table import Table

TABLES = {"CONTROL": "control.geojson", "OBSERVATIONS": "observations.csv"}
SITES = {"CONTROL": "control.geojson", "SITES": "sites.geojson"}
BOOK = {"INPUT": "fieldbook.gsi", "CRS": "EPSG:25832"}
CALLS = {
    "accuracymap": {"CONTROL": "control.geojson", "PIXEL_SIZE": 500, "LEVELS": "0.1"},
    "adjust": TABLES,
    "adjustfieldbook": BOOK,
    "compareepochs": {"BEFORE": "wall-before.csv", "AFTER": "wall-after.csv"},
    "compareresections": TABLES,
    "crossbearings": {"INPUT": "bearings.csv"},
    "dangerouscircles": {"CONTROL": "control.geojson"},
    "design": SITES,
    "exportgama": TABLES,
    "fitpoints": {"INPUT": "site.csv", "CONTROL": "wall-references.csv"},
    "importfieldbook": BOOK,
    "plan": SITES,
    "reducesets": {"OBSERVATIONS": "observations.csv"},
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "job"))
    Path("bearings.csv").write_text("east,north,bearing\n0,0,45\n90,0,315\n")
    yield Path.cwd()
    QgsProject.instance().clear()
    assert not list(tmp_path.rglob("*.part"))


def call(name="adjust", log=None, context=None, **parameters):
    return run(name, log, context, **{**CALLS[name], **parameters})


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


def query(path, statement):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(statement).fetchall()


def with_parcels(name):
    file = ogr.GetDriverByName("GPKG").CreateDataSource(name)
    layer = file.CreateLayer("parcels", None, ogr.wkbPoint)
    layer.CreateFeature(ogr.Feature(layer.GetLayerDefn()))


def many(count):
    """A job of `count` polar points."""
    rows = sights(distances=True) + [["P", f"N{k}", k % 400, 10 + k / 7] for k in range(count)]
    return {"CONTROL": points(), "OBSERVATIONS": book(Path.cwd().parent, rows)}


def outputs(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"neupunkt:{name}")
    return algorithm.destinationParameterDefinitions()


@pytest.mark.parametrize("name", CALLS)
def test_no_output_of_any_algorithm_replaces_an_input(name):
    before = files()
    for output in (one.name() for one in outputs(name) if one.name() != "PACKAGE"):
        for key, victim in CALLS[name].items():
            # A layer whose ending QGIS does not know gets another.
            if victim in before and (victim != "fieldbook.gsi" or output == "REPORT"):
                with pytest.raises(Refusal, match=rf"\({output}\) would replace .* \({key}\)"):
                    call(name, **{output: victim})
    assert files() == before


@pytest.mark.parametrize("way", ["relative", "symbolic link", "hard link", "linked folder"])
def test_however_the_path_is_spelt(folder, way):
    before = Path("observations.csv").read_bytes()
    Path("symbolic link.csv").symlink_to("observations.csv")
    os.link("observations.csv", "hard link.csv")
    Path("linked").symlink_to(folder)
    spelt = {"relative": "../job/./observations.csv", "linked folder": "linked/observations.csv"}
    with pytest.raises(Refusal, match="would replace"):
        call(OBSERVATIONS=str(folder / "observations.csv"), OUTPUT=spelt.get(way, f"{way}.csv"))
    assert Path("observations.csv").read_bytes() == before


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext", "virtual"])
def test_an_input_that_is_a_loaded_layer(folder, provider):
    path, project = folder / "observations.csv", QgsProject.instance()
    source = f"{path.as_uri()}?type=csv&geomType=none" if provider == "delimitedtext" else str(path)
    layer = project.addMapLayer(QgsVectorLayer(source, "book", provider.replace("virtual", "ogr")))
    if provider == "virtual":
        layer = project.addMapLayer(QgsVectorLayer("?query=SELECT * FROM book", "all", provider))
    with pytest.raises(Refusal, match="would replace"):
        call(OBSERVATIONS=layer.id(), RESIDUALS="observations.csv")


def test_the_parts_of_a_shapefile_are_one_input():
    gdal.VectorTranslate("control.shp", "control.geojson")
    with pytest.raises(Refusal, match="would replace"):
        call(CONTROL="control.shp", COORDINATES="control.dbf")


@pytest.mark.parametrize("source", ["job.gpkg", "job.gpkg|layername=job", "job.gpkg|layerid=0"])
def test_a_table_that_is_read_stays_and_others_may_join_it(source):
    gdal.VectorTranslate("job.gpkg", "control.geojson", layerName="job")
    before = query("job.gpkg", "SELECT * FROM job")
    for destination in ("job.gpkg", "ogr:dbname='job.gpkg' table=\"JOB\" (geom)"):
        with pytest.raises(Refusal, match="would replace"):
            call(CONTROL=source, OUTPUT=destination)
    call(CONTROL=source, OUTPUT="ogr:dbname='job.gpkg' table=\"new\" (geom)")
    call(CONTROL=source, PACKAGE="job.gpkg")
    assert query("job.gpkg", "SELECT * FROM job") == before
    assert len(query("job.gpkg", "SELECT id FROM new UNION ALL SELECT id FROM new_points")) == 8


def test_new_points_may_be_appended_to_their_control():
    gdal.VectorTranslate("job.gpkg", "control.geojson", layerName="job")
    count = len(query("job.gpkg", "SELECT * FROM job"))
    appended = QgsProcessingOutputLayerDefinition("job.gpkg")
    appended.setRemappingDefinition(QgsRemappingSinkDefinition())
    call(CONTROL="job.gpkg", OUTPUT=appended)
    assert len(query("job.gpkg", "SELECT * FROM job")) == count + 4


@pytest.mark.parametrize(
    "pair",
    [("a.csv", "./a.csv"), ("a.json", "a.json.geojson"), ("a", "a.gpkg"), ("a.csv", "A.CSV")],
)
def test_two_outputs_do_not_collide(pair):
    with pytest.raises(Refusal, match="would both"):
        call(OUTPUT=pair[0], RESIDUALS=pair[1])


@pytest.mark.parametrize("name", sorted(CALLS.keys() - {"exportgama"}))
def test_other_layers_stay_and_a_name_may_hold_dots(name):
    output = "ISOLINES" if name == "accuracymap" else "OUTPUT"
    with_parcels("job.2024.05.gpkg")
    for _ in range(2):
        layer = QgsVectorLayer(call(name, **{output: "job.2024.05.gpkg"})[output])
    assert layer.featureCount() == len(query("job.2024.05.gpkg", 'SELECT * FROM "job.2024.05"'))
    assert all(field.alias() for field in layer.fields() if field.name() != "fid")
    assert len(query("job.2024.05.gpkg", "SELECT * FROM parcels")) == 1


def test_neither_a_report_nor_a_raster_replaces_a_geopackage():
    with_parcels("job.gpkg")
    for name, output in (("adjust", "REPORT"), ("accuracymap", "VISIBLE")):
        with pytest.raises(Refusal, match="holds layers"):
            call(name, **{output: "job.gpkg"})


def test_a_style_that_the_user_saved_stays():
    layer = QgsVectorLayer(call(OUTPUT="points.gpkg")["OUTPUT"])
    layer.saveStyleToDatabase("mine", "", True, "")
    call(OUTPUT="points.gpkg")
    styles = query("points.gpkg", "SELECT styleName, useAsDefault FROM layer_styles")
    assert sorted(styles) == [("Neupunkt", 1), ("mine", 0)]


@contextmanager
def full_disk(room):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


LAYER_FILES = [("OUTPUT", f"a.{end}") for end in ("gpkg", "geojson", "shp", "csv", "xlsx", "gml")]
OTHER_FILES = [("PACKAGE", "a.gpkg"), ("COORDINATES", "a.csv"), ("REPORT", "a.html")]


@pytest.mark.parametrize(("output", "name"), LAYER_FILES + OTHER_FILES)
def test_a_full_disk_leaves_the_older_file(capsys, output, name):
    job = many(1500)
    call(**job, **{output: f"whole{Path(name).suffix}"})
    call(**{output: name})
    before, size = files(), max(path.stat().st_size for path in Path().glob("whole.*"))
    refusal = pytest.raises(Refusal, match=f"{name} could not be written")
    with refusal, capsys.disabled(), full_disk(size // 2):
        call(**job, **{output: name})
    assert files() == before


def test_a_package_that_cannot_grow_keeps_its_tables(capsys):
    call(**many(1500), OUTPUT="ogr:dbname='job.gpkg' table=\"large\" (geom)")
    call(OUTPUT="job.gpkg", COORDINATES="list.csv")
    job, before = many(700), files()
    refusal = pytest.raises(Refusal, match="job.gpkg could not be written")
    with refusal, capsys.disabled(), full_disk(len(before["job.gpkg"])):
        call(**job, OUTPUT="job.gpkg", COORDINATES="list.csv")
    assert len(query("job.gpkg", "SELECT * FROM job")) == 4
    assert files()["list.csv"] == before["list.csv"]


def test_cancel_at_any_moment_leaves_all_files_older():
    class Cancelling(Log):
        def isCanceled(self):
            self.asked += 1
            return self.asked > self.limit

    names = {"OUTPUT": "a.gpkg", "ELLIPSES": "a.shp", "RESIDUALS": "a.csv", "REPORT": "a.html"}
    job, log = many(3), Cancelling()
    log.asked, log.limit = 0, 10**9
    call("adjust", log, **job, **names)
    call(**names)
    before, total = files(), log.asked
    for log.limit in (*range(0, total, total // 8), total - 3, total - 1):
        log.asked = 0
        assert not call("adjust", log, **job, **names)
        assert files() == before


def test_an_older_file_is_not_loaded_for_a_failed_run():
    call(OUTPUT="a.csv")
    loaded = QgsProcessingOutputLayerDefinition("a.csv", QgsProject.instance())
    context = new_context()
    with pytest.raises(Refusal, match="could not be written"):
        call(context=context, OUTPUT=loaded, REPORT="a.csv/report.html")
    assert not context.layersToLoadOnCompletion()


def test_what_described_the_older_file_goes_with_it(folder):
    call(OUTPUT="a.shp", RESIDUALS="b.csv")
    Path("b.csvt").write_text("Integer")
    call(**{**many(1), "CONTROL": points(crs="")}, OUTPUT="a.shp", RESIDUALS="b.csv")
    assert not {"a.prj", "b.csvt"} & files().keys()
    assert QgsVectorLayer("a.shp").featureCount() == 2


@pytest.mark.parametrize("loaded", [False, True])
def test_a_package_is_whole_without_its_log(tmp_path, loaded):
    for count in (5, 10, 20):
        call(**many(count), PACKAGE="job.gpkg")
        if loaded:
            layer = QgsVectorLayer("job.gpkg|layername=new_points")
            assert len(list(QgsProject.instance().addMapLayer(layer).getFeatures())) == count + 1
    assert len(query(shutil.copy("job.gpkg", tmp_path), "SELECT * FROM new_points")) == 21
    assert loaded or [path.name for path in Path().glob("job.*")] == ["job.gpkg"]


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="needs Linux")
def test_no_file_stays_open(folder):
    call(OUTPUT="a.gpkg", ELLIPSES="b.shp", RESIDUALS="c.xlsx", PACKAGE="d.gpkg")
    held = [str(link.resolve()) for link in Path("/proc/self/fd").iterdir()]
    assert not [path for path in held if ".part" in path or Path(path).stem in set("abcd")]


def test_a_refusal_lets_go_of_its_tables():
    def tables():
        gc.collect()
        return sum(type(one) is Table for one in gc.get_objects())

    before = tables()
    with pytest.raises(Refusal, match="DIRECTION_SD"):
        call(DIRECTION_SD="abc")
    assert tables() <= before


def test_a_file_that_windows_holds_open_is_named_before_any_work(monkeypatch):
    def rename(path, target):
        error = PermissionError(13, "The process cannot access the file")
        error.winerror = 32
        raise error

    call(COORDINATES="list.csv")
    monkeypatch.setattr(Path, "rename", rename)
    with pytest.raises(Refusal, match="list.csv cannot be replaced, as it is open"):
        call(log=(log := Log()), COORDINATES="list.csv")
    assert not log.lines


@pytest.mark.parametrize(
    ("name", "driver", "tables"),
    [("a.xlsx", "XLSX", "xy"), ("a.ods", "ODS", "xy"), ("a.sqlite", "SQLite", "x")],
)
def test_other_sheets_and_tables_are_not_replaced(name, driver, tables):
    options = ["SPATIALITE=YES"] * (driver == "SQLite")
    file = ogr.GetDriverByName(driver).CreateDataSource(name, options)
    for table in tables:
        layer = file.CreateLayer(table, None, ogr.wkbNone)
        layer.CreateField(ogr.FieldDefn("cost"))
        row = ogr.Feature(layer.GetLayerDefn())
        row["cost"] = "12"
        layer.CreateFeature(row)
    del layer, file
    before = files()
    with pytest.raises(Refusal, match="holds layers or sheets, which OUTPUT would replace"):
        call(OUTPUT=name)
    assert files() == before
    for _ in range(2):
        assert call(OUTPUT=f"New-1 {name}")["OUTPUT"] == f"New-1 {name}"


def test_the_file_behind_a_virtual_one_is_an_input():
    source = '<SrcDataSource relativeToVRT="1">observations.csv</SrcDataSource>'
    layer = f'<OGRVRTLayer name="observations">{source}</OGRVRTLayer>'
    Path("book.vrt").write_text(f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")
    before = files()
    with pytest.raises(Refusal, match="would replace"):
        call(OBSERVATIONS="book.vrt", RESIDUALS="observations.csv")
    assert files() == before
