"""What the report's first page and the logs tell of a job."""

import re

import pytest
from jobs import EXAMPLE, EXAMPLES, Log, adjust, book, by_id, points, run, sights

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("budget", [None, TEMPORARY])
def test_the_head_names_the_job_and_the_budget_comes_on_request(tmp_path, budget):
    path = tmp_path / "report.html"
    adjust(**EXAMPLE, JOB="Mill <Lane>", REPORT=str(path), BUDGET=budget)
    html = path.read_text("utf-8")
    head = html.partition("</header>")[0]
    for text in ("<h1>Mill &lt;Lane&gt;", "control.geojson", "observations.csv", "EPSG:31258"):
        assert text in head
    assert re.search(r"Neupunkt \d+\.\d", head)
    assert ('id="budget"' in html) == bool(budget)


def test_log_and_report_have_the_layers_coordinates_beside_a_local_plane(tmp_path):
    log, path = Log(), tmp_path / "report.html"
    control = points(crs="EPSG:3857")
    results = adjust(log, CONTROL=control, OBSERVATIONS=book(tmp_path, sights()), REPORT=str(path))
    place = by_id(results["OUTPUT"])["P"]["geometry"].asPoint()
    assert f"E {place.x():.4f}, N {place.y():.4f}" in str(vars(log))
    assert f">{place.x():.4f}<" in path.read_text("utf-8")


def test_the_example_sets_off_no_warning_on_the_scale():
    log = Log()
    adjust(log, **EXAMPLE)
    assert "FreeStation" in str(vars(log)) and "OBSERVED_ON" not in str(vars(log))


def test_the_comparison_calls_dangerous_what_the_adjustment_does():
    for name in ("adjust", "compareresections"):
        circles = run(name, **EXAMPLE, CIRCLES=TEMPORARY)["CIRCLES"]
        assert by_id(circles)["NearCircle"]["dangerous"]
        assert not all(row["dangerous"] for row in circles.getFeatures())


def test_a_plan_logs_its_targets():
    log, sites = Log(), str(EXAMPLES / "sites.geojson")
    best = run("plan", log, CONTROL=EXAMPLE["CONTROL"], SITES=sites)["OUTPUT"].getFeatures()
    first = next(best)
    assert f"{first['id']}: best targets {first['targets'].split(',')[0]}" in str(vars(log))


def test_the_example_field_book_is_sound_as_measured_on_the_ground():
    results = run("adjustfieldbook", INPUT=str(EXAMPLES / "fieldbook.gsi"), CRS="EPSG:25832")
    assert results["N_OK"] == 10


def test_a_student_is_told_what_the_dialog_assumed_and_added(tmp_path):
    log, path = Log(), tmp_path / "report.html"
    rows = book(tmp_path, sights())
    adjust(without := Log(), OBSERVATIONS=rows, WORKING=True)
    assert any("shown in the report" in line for line in without.warnings)
    adjust(log, OBSERVATIONS=rows, WORK=1, CONTROL_SD="0 mm", WORKING=True, REPORT=str(path))
    html = path.read_text("utf-8")
    added = "added these errors: centring of the targets 3 mm, centring of the instrument 1 mm."
    for text in (" ".join(log.lines), html.partition("</section>")[0]):
        assert "taken in gon, clockwise, with x east and y north" in text and added in text
    assert "Normal equations" in html
    # On the equator of UTM, 499 km from the central meridian.
    scale = float(re.search(r"scale factor ([\d.]+)", html)[1])
    assert scale == pytest.approx(0.9996 * (1 + (499 / 0.9996 / 6357) ** 2 / 2), abs=5e-6)
