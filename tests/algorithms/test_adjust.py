import math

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
    points,
    position,
    sights,
)
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsVectorLayer

TEMPORARY = "TEMPORARY_OUTPUT"


def test_the_example_job():
    log = Log()
    results = adjust(log, **EXAMPLE)
    rows = by_id(results["OUTPUT"])
    assert {name: (row["status"], row["method"]) for name, row in rows.items()} == {
        "Beyer": ("ok", "intersection"),
        "Resection": ("ok", "resection"),
        "NearCircle": ("weak", "resection"),
        "FreeStation": ("ok", "free station"),
    }
    # Beyer (1956) prints 2.8 and 2.7 dm.
    assert (round(rows["Beyer"]["sd_e"], 2), round(rows["Beyer"]["sd_n"], 2)) == (0.28, 0.27)
    assert [results[f"N_{word}"] for word in ("OK", "WEAK", "SUSPECT", "FAILED")] == [3, 1, 0, 0]
    assert "ELLIPSES" not in results
    assert results["OUTPUT"].crs().authid() == "EPSG:31258"
    assert "3 ok, 1 weak" in log.lines[-1]
    assert any(line.startswith("NearCircle: weak") for line in log.warnings)


def test_a_point_on_its_circle_fails_alone_and_the_circle_is_drawn(tmp_path):
    observations = book(tmp_path, sights() + sights("Q", (1000, 1500)))
    results = adjust(OBSERVATIONS=observations, ELLIPSES=TEMPORARY, CIRCLES=TEMPORARY)
    assert position(results) == pytest.approx(TRUTH, abs=1e-6)
    failed = by_id(results["OUTPUT"])["Q"]
    assert (failed["status"], failed["east"], failed["sd_point"]) == ("failed", None, None)
    assert failed["geometry"].isNull()
    assert list(by_id(results["ELLIPSES"])) == ["P"]
    circles = by_id(results["CIRCLES"])
    assert (circles["P"]["dangerous"], circles["Q"]["dangerous"]) == (False, True)
    assert circles["P"]["radius"] == pytest.approx(500)
    assert circles["P"]["distance"] == pytest.approx(500 - math.hypot(50, 20))
    for corner in CONTROL.values():
        assert (
            circles["Q"]["geometry"].distance(QgsGeometry.fromPointXY(QgsPointXY(*corner))) < 1e-6
        )


def test_a_name_without_readings_is_listed_as_failed(tmp_path):
    results = adjust(OBSERVATIONS=book(tmp_path, [*sights(), ["P", "Q", "", ""]]))
    assert by_id(results["OUTPUT"])["Q"]["status"] == "failed"


def test_ellipses_have_the_confidence_and_the_scale(tmp_path):
    results = adjust(
        OBSERVATIONS=book(tmp_path, sights()), ELLIPSES=TEMPORARY, CONFIDENCE=99, ELLIPSE_SCALE=100
    )
    point, ellipse = by_id(results["OUTPUT"])["P"], by_id(results["ELLIPSES"])["P"]
    # The 99 % quantile of χ² with two degrees of freedom is 9.210.
    assert ellipse["semi_major"] == pytest.approx(point["semi_major"] * 9.210**0.5, rel=1e-4)
    area = math.pi * ellipse["semi_major"] * ellipse["semi_minor"] * 100**2
    assert ellipse["geometry"].area() == pytest.approx(area, rel=0.005)


def test_us_survey_feet_go_in_and_come_out(tmp_path):
    results = adjust(
        CONTROL=points(crs="EPSG:2263"),
        OBSERVATIONS=book(tmp_path, sights(distances=True)[:2] + [["B", "Q", "", 9]]),
        DISTANCE_SD="1200 mm",
    )
    in_feet = adjust(
        CONTROL=points(crs=""),
        OBSERVATIONS=book(tmp_path, sights(distances=True)[:2]),
        DISTANCE_SD="3.937",
    )
    assert position(results) == pytest.approx(TRUTH, abs=1e-6)
    errors = [by_id(run["OUTPUT"])["P"]["sd_point"] for run in (results, in_feet)]
    assert errors[0] == pytest.approx(errors[1], rel=1e-7)


def test_an_approximate_position_decides_between_two_solutions(tmp_path):
    rows = [[station, target, "", length] for station, target, _, length in sights(distances=True)]
    observations = book(tmp_path, rows[1:])
    assert adjust(OBSERVATIONS=observations)["N_FAILED"] == 1
    # EPSG:4647 is the same grid with the zone's number before the east.
    hint = points({"P": (32_001_000, 2100)}, "EPSG:4647")
    results = adjust(OBSERVATIONS=observations, APPROXIMATE=hint)
    assert position(results) == pytest.approx(TRUTH, abs=1e-6)


def test_the_output_is_control_for_a_next_run(tmp_path):
    first = adjust(OBSERVATIONS=book(tmp_path, sights() + sights("Q", (1000, 1500))))["OUTPUT"]
    log = Log()
    polar = book(tmp_path, [["P", "R", 100, 10]], "station,target,azimuth,distance")
    results = adjust(log, CONTROL=first, OBSERVATIONS=polar)
    assert position(results, "R") == pytest.approx((TRUTH[0] + 10, TRUTH[1]))
    inherited = by_id(results["OUTPUT"])["R"]["sd_control"]
    assert inherited == pytest.approx(by_id(first)["P"]["sd_point"])
    assert "skipped: 2" in log.warnings[0]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_files_keep_fields_and_failed_points(tmp_path, suffix):
    observations = book(tmp_path, sights() + sights("Q", (1000, 1500)))
    wanted = by_id(adjust(OBSERVATIONS=observations)["OUTPUT"])
    path = adjust(OBSERVATIONS=observations, OUTPUT=str(tmp_path / f"new.{suffix}"))["OUTPUT"]
    rows = by_id(QgsVectorLayer(path))
    assert set(rows["P"]) >= set(wanted["P"])
    assert rows["P"]["cov_en"] == pytest.approx(wanted["P"]["cov_en"], rel=1e-6)
    assert rows["Q"]["east"] is None


def test_metres_labelled_as_degrees_are_refused(tmp_path):
    with pytest.raises(Refusal, match="EPSG:4326, but row 1 is no longitude.*true CRS"):
        adjust(CONTROL=points(crs="EPSG:4326"), OBSERVATIONS=book(tmp_path, sights()))


def test_a_refusal_comes_before_anything_is_written(tmp_path):
    output = tmp_path / "new.gpkg"
    with pytest.raises(Refusal, match="book.csv, row 5, column “direction”, cell “1.2.3”"):
        adjust(OBSERVATIONS=book(tmp_path, [*sights(), ["P", "D", "1.2.3"]]), OUTPUT=str(output))
    assert not output.exists()


def test_a_bad_precision_names_its_parameter():
    with pytest.raises(Refusal, match="DIRECTION_SD.*“0 mgon”"):
        adjust(**EXAMPLE, DIRECTION_SD="0 mgon")


def test_cancel_writes_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(log.cancel)
    assert adjust(log, **EXAMPLE, OUTPUT=str(tmp_path / "new.gpkg")) == {}
    assert not list(tmp_path.iterdir())


def test_unloading_removes_the_provider(plugin):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("neupunkt") is None
    plugin.initGui()
    assert not registry.algorithmById("neupunkt:adjust").icon().isNull()
