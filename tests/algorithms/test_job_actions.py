"""The buttons of a job's findings and edits, as a click runs them."""

import shutil

import pytest
import qgis.utils
from example_job import CONTROL, DATA, DAY_ONE, FILES, MISTYPED, RAISED, Job
from qgis.core import (
    QgsExpression,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtWidgets import QInputDialog, QPushButton

TARGET = f"select target from observations where {MISTYPED}"


@pytest.fixture(autouse=True)
def bar(monkeypatch):
    bar = QgsMessageBar()
    monkeypatch.setattr(qgis.utils.iface, "messageBar", lambda: bar)
    yield bar
    QgsProject.instance().clear()


@pytest.fixture
def job(tmp_path):
    return Job(tmp_path / "job.gpkg")


def opened(job, table):
    layer = QgsVectorLayer(f"{job.path}|layername={table}", table, "ogr")
    return QgsProject.instance().addMapLayer(layer)


def click(layer, label, where="TRUE"):
    """Run the action's own code on the first such row."""
    (action,) = [one for one in layer.actions().actions() if one.name() == label]
    context = layer.createExpressionContext()
    context.setFeature(next(layer.getFeatures(where)))
    exec(QgsExpression.replaceExpressionText(action.command(), context))


def answer(monkeypatch, height, agreed=True):
    offered = []
    monkeypatch.setattr(
        QInputDialog, "getDouble", lambda *given: (offered.append(given[3]), (height, agreed))[1]
    )
    return offered


def test_a_rename_is_saved_and_the_bar_can_undo_it(job, bar):
    click(opened(job.run(CONTROL, DAY_ONE), "findings"), "Apply remedy")
    assert job.select(TARGET) == [("W2",)]
    next(one for one in bar.findChildren(QPushButton) if one.text() == "Undo").click()
    assert job.select(TARGET) == [("W1",)]


def test_a_height_is_confirmed_and_never_corrected_twice(job, bar, monkeypatch):
    job.run(*FILES).sql(f"update observations set target = 'W2' where {MISTYPED}").run()
    findings, height = opened(job, "findings"), f"select target_h from observations where {RAISED}"
    offered = answer(monkeypatch, 9, agreed=False)
    click(findings, "Apply remedy")
    assert offered == pytest.approx([2.15], abs=0.01)
    assert job.select(height) == [(1.8,)]
    for typed in (2.15, 2.5):
        answer(monkeypatch, typed)
        click(findings, "Apply remedy")
    assert job.select(height) == [(2.15,)]
    assert "edited since" in bar.currentItem().text()
    assert job.run().findings == []


@pytest.mark.parametrize(
    ("table", "change", "where", "remedy"),
    [
        (
            "observations",
            "slope_dist = slope_dist + 0.2",
            "file = 'day1.gsi' and line = 8",
            "Leave it out",
        ),
        ("observations", "dh = dh + 0.1", "file = 'level.gsi' and station = 'T1'", "Leave it out"),
        (
            "observations",
            "target = iif(target = 'W1', 'W2', 'W1')",
            "station = 'P1' and target like 'W_'",
            "Exchange W1 and W2",
        ),
        (
            "observations",
            "direction = direction + 0.1",
            "file = 'day1.gsi' and line between 8 and 11",
            "Begin a new set at W1",
        ),
        (
            "observations",
            "instr_h = instr_h + 0.2",
            "station = 'P1'",
            "Correct the instrument height",
        ),
        ("control", "height = height + 0.2", "id = 'K3'", "Use K3 only as a check"),
        ("positions", "east = east + 0.4", "line = 3", "Leave it out"),
    ],
)
def test_each_remedy_ends_its_finding(job, monkeypatch, table, change, where, remedy):
    job.run(*FILES).mended().sql(f"update {table} set {change} where {where}").run()
    assert remedy in [one["remedy"] for one in job.findings if one["finding"] == 1]
    offered = answer(monkeypatch, 1.523)
    click(opened(job, "findings"), "Apply remedy", f"remedy = '{remedy}'")
    assert offered in ([], pytest.approx([1.523], abs=0.01))
    left = job.run().findings
    assert [one["message"] for one in left if table != "control" or one["target"] != "K3"] == []
    assert max(job.errors()) < 0.015


def test_a_sight_in_two_faces_is_left_out_in_both(job):
    job.run(FILES[0].parents[1] / "fieldbook-mistake.gsi")
    click(opened(job, "findings"), "Leave out")
    assert (
        job.select("select station, target from observations where use = 0") == [("S2", "1003")] * 2
    )
    assert job.run().findings == []


def test_a_remedy_joins_the_users_unsaved_edits_and_saves_none(job):
    table = opened(job.run(CONTROL, DAY_ONE), "observations")
    table.startEditing()
    table.deleteFeature(18)
    click(opened(job, "findings"), "Apply remedy")
    assert (job.select(TARGET), job.select("select count(*) from observations")) == (
        [("W1",)],
        [(18,)],
    )
    assert job.run().findings == []
    table.undoStack().undo()
    assert job.run().findings[0]["line"] == 16


def test_every_edit_can_be_undone_also_a_deletion(job):
    before = job.run(CONTROL, DAY_ONE).content(DATA)
    job.mended().sql("delete from observations where line = 3").sql(
        "update control set use = 0 where id = 'K4'"
    )
    edits = opened(job.run(), "edits")
    for one in job.edits[:2]:
        click(edits, "Undo", f"names = '{one['names']}'")
    click(opened(job, "control"), "As the file said", "id = 'K4'")
    assert job.content(DATA) == before
    assert job.run().edits == []


def test_the_findings_of_a_moved_package_mend_that_one(job, tmp_path):
    moved = Job(shutil.copy(job.run(CONTROL, DAY_ONE).path, tmp_path / "moved.gpkg"))
    click(opened(moved, "findings"), "Apply remedy")
    assert (job.select(TARGET), moved.select(TARGET)) == ([("W1",)], [("W2",)])


def test_a_name_stays_text(job):
    name = "W2'); [% 1/0 %] <b>"
    quoted = QgsExpression.quotedString(name)
    job.run(CONTROL, DAY_ONE).sql(f"update observations set target = {quoted} where target = 'W2'")
    click(opened(job.run(), "findings"), "Apply remedy")
    assert job.select(TARGET) == [(name,)]


def test_zoom_shows_the_findings_points(job):
    click(opened(job.run(CONTROL, DAY_ONE), "findings"), "Zoom")
    extent = qgis.utils.iface.mapCanvas().extent()
    inside = {
        name for name, row in job.points.items() if extent.contains(row["geometry"].boundingBox())
    }
    assert {"T2", "W1", "W2"} <= inside
    assert extent.width() < 300


def test_an_open_result_has_a_symbol_for_what_a_later_run_finds(job):
    points = opened(job.run(CONTROL, DAY_ONE).mended().run(), "new_points")
    job.sql(f"update observations set target = 'W1' where {MISTYPED}").run()
    points.reload()
    assert {one["status"] for one in points.getFeatures()} == {"suspect"}
    assert "suspect" in {item.label() for item in points.renderer().legendSymbolItems()}
