"""A job's package is the user's only copy: no run may lose an edit or a row of it."""

import lzma
import shutil
import sqlite3
import zlib
from contextlib import closing

import pytest
from example_job import CONTROL, DATA, DAY_ONE, DAY_TWO, FILES, MISTYPED, Job, written
from jobs import EXAMPLES, Log, Refusal, new_context, run
from osgeo import gdal
from qgis.core import QgsApplication, QgsFeature, QgsProject, QgsVectorLayer

from neupunkt.algorithms.adjust.job import algorithm
from neupunkt.algorithms.outputs.files import package

RELEASES = EXAMPLES.parent / "tests" / "releases"
TARGET = f"select target from observations where {MISTYPED}"


@pytest.fixture
def job(tmp_path):
    yield Job(tmp_path / "Mill's #1 100% ü.gpkg").run(CONTROL, DAY_ONE)
    QgsProject.instance().clear()


def opened(job, table="observations"):
    layer = QgsVectorLayer(f"{job.path}|layername={table}", table, "ogr")
    return QgsProject.instance().addMapLayer(layer)


def key_of(job, where=MISTYPED):
    return job.select(f"select fid from observations where {where}")[0][0]


def test_every_kind_of_edit_holds_and_is_listed(job, tmp_path):
    job.mended().sql("delete from observations where target = '104'")
    job.sql("insert into observations (station, target, azimuth, distance) values ('K1','X',0,5)")
    job.sql("update control set height = null where id = 'K2'")
    job.sql("alter table observations add column note text")
    job.sql("update observations set note = 'windy' where line = 2")
    before = job.content(DATA)
    job.run(DAY_ONE, DAY_TWO, REPORT=str(tmp_path / "report.html"))
    assert all(job.content(DATA)[name][: len(rows)] == rows for name, rows in before.items())
    assert "X" in job.points
    assert "104" not in job.points
    assert [(one["names"], one["column"], one["said"], one["now"]) for one in job.edits] == [
        ("T2 → W1", "target", "W1", "W2"),
        ("T2 → 104", "", "", "deleted"),
        ("K1 → X", "", "", "added"),
        ("K2", "height", "13.055", ""),
    ]
    assert "T2 → 104" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_files_themselves_are_kept(job):
    kept = {
        name: zlib.decompress(data)
        for name, data in job.select("select name, content from neupunkt_files")
    }
    assert kept == {path.name: path.read_bytes() for path in (CONTROL, DAY_ONE)}


def test_settings_hold_until_they_are_given_or_edited(job):
    sd = job.points["101"]["sd_point"]
    assert job.run(WORK=2, CLIENT="O'Neil", CURVATURE=False).points["101"]["sd_point"] < sd / 2
    assert job.run().points["101"]["sd_point"] < sd / 2
    stored = dict(job.select("select name, value from settings"))
    assert [stored[name] for name in ("WORK", "CLIENT", "CURVATURE")] == ["2", "O'Neil", "0"]
    job.sql("update settings set value = '1' where name in ('WORK', 'CURVATURE')")
    assert job.run().points["101"]["sd_point"] == pytest.approx(sd)


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("update settings set value = '7' where name = 'WORK'", "“7” for WORK"),
        ("update settings set value = 'high' where name = 'HEIGHT'", "“high” for HEIGHT"),
        ("update settings set value = 'EPSG:1' where name = 'CRS'", "“EPSG:1” for CRS"),
        ("update settings set value = 'EPSG:2263' where name = 'CRS'", "another unit of length"),
        ("update settings set value = 'gone.tif' where name = 'GEOID'", "“gone.tif” for GEOID"),
        ("insert into settings (name, value) values ('HIGHT', '47')", "“HIGHT”"),
        ("update observations set zenith = 'x' where line = 3", "row 2: “zenith”"),
        ("update observations set slope_dist = -1 where line = 3", "day1.gsi, line 3"),
        ("update observations set angle_unit = 'x' where line = 3", "row 2"),
        ("update control set north = null where id = 'K2'", "control, row 2"),
        ("alter table observations rename column zenith to v", "zenith"),
        ("update neupunkt_job set value = 2 where name = 'format'", "a later Neupunkt"),
    ],
)
def test_what_cannot_be_used_is_named_and_left_as_it_is(job, statement, message):
    before = job.sql(statement).content()
    with pytest.raises(Refusal, match=message):
        job.run(DAY_TWO)
    assert job.content() == before


def test_a_table_that_was_removed_comes_back_and_is_named(job):
    before = job.content(["control"])
    assert job.sql("DELLAYER:control").run().content(["control"]) == before
    assert "missing" in " ".join(job.log.warnings)


def test_unsaved_edits_are_used_named_and_can_still_be_saved(job):
    layer = opened(job)
    layer.startEditing()
    layer.changeAttributeValue(key_of(job), layer.fields().indexOf("target"), "W2")
    layer.deleteFeature(key_of(job, "target = '104'"))
    feature = QgsFeature(layer.fields())
    for name, value in {"station": "K1", "target": "X", "azimuth": 0, "distance": 5}.items():
        feature[name] = value
    layer.addFeature(feature)
    job.run(DAY_TWO)
    assert {"X", "104"} & job.points.keys() == {"X"}
    assert {one["file"] for one in job.findings} == {"day2.rw5"}
    assert "not saved yet were used, in: observations" in " ".join(job.log.warnings)
    assert job.select(TARGET) == [("W1",)]
    assert layer.commitChanges()
    assert job.select(TARGET) == [("W2",)]
    assert layer.featureCount() == 18 + 12
    assert len(job.run().edits) == 3


def test_a_layer_that_was_opened_by_its_number_is_known_too(job):
    layers = [QgsVectorLayer(f"{job.path}|layerid={number}", "x", "ogr") for number in range(14)]
    layer = next(one for one in layers if "slope_dist" in one.fields().names())
    QgsProject.instance().addMapLayer(layer).startEditing()
    layer.changeAttributeValue(key_of(job), layer.fields().indexOf("target"), "W2")
    assert job.run().findings == []


def test_an_unsaved_setting_is_used_but_not_stored(job):
    layer, sd = opened(job, "settings"), job.points["101"]["sd_point"]
    layer.startEditing()
    layer.changeAttributeValue(
        job.select("select fid from settings where name = 'WORK'")[0][0], 2, "2"
    )
    assert job.run().points["101"]["sd_point"] < sd / 2
    layer.rollBack()
    assert job.run().points["101"]["sd_point"] == pytest.approx(sd)


def test_a_filter_on_an_open_layer_hides_nothing_from_the_job(job):
    opened(job).setSubsetString("station = 'K1'")
    assert "104" in job.run().points


def during_the_run(monkeypatch, act):
    adjust = algorithm.adjust
    monkeypatch.setattr(algorithm, "adjust", lambda *given: (act(), adjust(*given))[1])


def test_an_edit_that_is_saved_during_a_run_stays(job, monkeypatch):
    during_the_run(monkeypatch, job.mended)
    assert job.run(DAY_TWO).select(TARGET) == [("W2",)]


def test_a_row_that_is_added_during_a_run_is_not_overwritten(job, monkeypatch):
    during_the_run(monkeypatch, lambda: job.sql("insert into observations (target) values ('X')"))
    with pytest.raises(Refusal, match="could not be written"):
        job.run(DAY_TWO)
    assert job.select("select target from observations where fid > 18") == [("X",)]
    assert job.select("select count(*) from neupunkt_files") == [(2,)]


def test_a_fault_at_the_end_of_the_transaction_leaves_all_as_it_was(job, monkeypatch):
    def fail(*_):
        raise OSError("disk full")

    before = job.mended().content()
    monkeypatch.setattr(package, "_store_styles", fail)
    with pytest.raises(Refusal, match="disk full"):
        job.run(DAY_TWO, CLIENT="Another")
    assert job.content() == before


def test_cancel_leaves_all_as_it_was(job, monkeypatch):
    before, log = job.content(), Log()
    during_the_run(monkeypatch, log.cancel)
    own = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:adjustjob")
    given = {"JOB_FILE": str(job.path), "FILES": [str(DAY_TWO)], "OUTPUT": "TEMPORARY_OUTPUT"}
    own.run(given, new_context(), log)
    assert job.content() == before


def test_a_new_job_never_replaces_another(job):
    before = job.mended().content()
    with pytest.raises(Refusal, match="holds a job"):
        job.run(DAY_TWO, JOB_FILE=None, PACKAGE=str(job.path))
    assert job.content() == before


def test_the_first_dialog_run_again_goes_on_with_the_edits(job):
    job.mended().run(CONTROL, DAY_ONE, JOB_FILE=None, PACKAGE=str(job.path))
    assert (job.findings, len(job.edits)) == ([], 1)


def test_a_copy_has_the_edits_and_is_replaced_only_while_it_has_none_of_its_own(job, tmp_path):
    job.mended().sql("delete from observations where fid = 18")
    copy, before = Job(tmp_path / "copy.gpkg"), job.content()
    for _ in range(2):
        job.run(PACKAGE=str(copy.path))
    assert job.content() == before
    assert copy.content([*DATA, "settings"]) == job.content([*DATA, "settings"])
    copy.sql("insert into observations (station, target, dh) values ('K1', 'X', 1)")
    assert [one["now"] for one in copy.run().edits] == ["W2", "deleted", "added"]
    with pytest.raises(Refusal, match="holds a job"):
        job.run(PACKAGE=str(copy.path))


def test_a_trial_leaves_the_job_alone(job):
    before = job.content()
    assert "201" in job.run(DAY_TWO, PACKAGE="TEMPORARY_OUTPUT").points
    assert job.content() == before


def test_no_other_output_and_no_other_algorithm_replaces_its_tables(job):
    before = job.mended().content(DATA)
    book, own = {"INPUT": str(EXAMPLES / "fieldbook.gsi")}, f"{job.path}|layername=Control"
    for name, given in (("adjustjob", {"JOB_FILE": str(job.path)}), ("adjustfieldbook", book)):
        with pytest.raises(Refusal, match="would replace"):
            run(name, OUTPUT=own, **given)
    with pytest.raises(Refusal, match="would replace"):
        job.run(REPORT=str(job.path))
    run("adjustfieldbook", **book, PACKAGE=str(job.path))
    assert job.run().content(DATA) == before


def test_a_users_own_table_of_the_same_name_is_not_replaced(tmp_path):
    own = Job(tmp_path / "site.gpkg")
    gdal.VectorTranslate(str(own.path), str(EXAMPLES / "control.geojson"), layerName="control")
    with pytest.raises(Refusal, match="would replace: control"):
        own.run(CONTROL, DAY_ONE, JOB_FILE=None, PACKAGE=str(own.path))


def test_a_package_among_the_files_is_sent_to_its_parameter(job, tmp_path):
    with pytest.raises(Refusal, match="Job to go on with"):
        Job(tmp_path / "new.gpkg").run(job.path)


def test_what_is_no_job_is_refused_by_name_and_left_whole(tmp_path):
    old = Job(tmp_path / "old.gpkg")
    old.path.write_bytes(
        stored := lzma.decompress((RELEASES / "stored-0.2.0" / "package.gpkg.xz").read_bytes())
    )
    with pytest.raises(Refusal, match=r"old\.gpkg holds no job.*Start from the field book"):
        old.run(DAY_ONE)
    assert old.path.read_bytes() == stored
    with pytest.raises(Refusal, match=r"text\.gpkg"):
        Job(written(tmp_path, "text.gpkg", "no database")).run()


def test_the_package_of_the_first_format_opens_whole(tmp_path):
    """Never write it anew. Both mistakes are mended, and the sight to 104 is deleted."""
    job = Job(tmp_path / "job.gpkg")
    job.path.write_bytes(lzma.decompress((RELEASES / "stored-job-1" / "job.gpkg.xz").read_bytes()))
    before = job.content([*DATA, "site"])
    assert job.run(*FILES).content(before) == before
    assert [one["now"] for one in job.edits] == ["W2", "deleted", "2.15"]
    assert (job.findings, len(job.points)) == ([], 12)
    assert max(job.errors()) < 0.008
    assert dict(job.select("select name, value from settings"))["LEVEL_SD"] == "0.7 mm"


def test_a_table_too_large_for_one_index_thread_is_stored(job):
    # With this, GDAL treats the smallest table as it does one of 100,000 rows.
    gdal.SetConfigOption("OGR_GPKG_THREADED_RTREE_AT_FIRST_FEATURE", "YES")
    try:
        assert job.run(DAY_TWO).select("select id from new_points where id = '201'") == [("201",)]
    finally:
        gdal.SetConfigOption("OGR_GPKG_THREADED_RTREE_AT_FIRST_FEATURE", None)


def test_a_locked_package_is_refused_and_loses_nothing(job):
    before = job.content()
    with closing(sqlite3.connect(job.path)) as other:
        other.execute("begin immediate")
        with pytest.raises(Refusal, match="locked"):
            job.run(DAY_TWO)
    assert job.content() == before


def test_on_another_machine_it_needs_no_file_and_opens_styled(job, tmp_path):
    moved = Job(shutil.copy(job.mended().run(*FILES).path, tmp_path / "moved.gpkg"))
    assert moved.run().points.keys() == job.points.keys()
    assert opened(moved, "new_points").renderer().type() != "singleSymbol"
    table = opened(moved)
    assert table.editorWidgetSetup(table.fields().indexOf("use")).type() == "CheckBox"
    names = {one.split("!!::!!")[1] for one in table.dataProvider().subLayers()}
    assert not [name for name in names if name.startswith("neupunkt")]


def test_open_results_do_not_stop_a_run_that_empties_them(job):
    layers = [opened(job, table) for table in ("findings", "new_points", "observations")]
    reading = layers[2].getFeatures()
    next(reading)
    assert job.mended().run(DAY_TWO).mended().run().findings == []
    assert job.select("select count(*) from new_points") == [(11,)]
    assert job.select("pragma integrity_check") == [("ok",)]
