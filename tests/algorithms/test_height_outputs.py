"""Heights in the layers, the log and the report, on jobs with a planted truth."""

import math
from pathlib import Path

import pytest
from jobs import CONTROL, TRUTH, Log, adjust, book, by_id, points
from qgis.core import NULL, QgsFeature, QgsField, QgsWkbTypes

from neupunkt.algorithms.outputs.files.writing import FIELD_TYPES
from neupunkt.algorithms.outputs.styles import style_heights

PLACES = {**CONTROL, "D": (1500, 2200), "P": TRUTH, "Q": (1100, 2060)}
HEIGHTS = {"007": 110.0, "B": 95.0, "C": 102.5, "D": 99.0, "P": 100.0, "Q": 101.25}
KNOWN = ("007", "B", "C", "D")
HEADER = "station,target,direction,slope_dist,zenith,instr_h,target_h,dh"
LAYERS = dict.fromkeys(("HEIGHTS", "RESIDUALS", "FINDINGS", "REPORT"), "TEMPORARY_OUTPUT")


def control(heights=HEIGHTS, names=KNOWN):
    layer = points({})
    layer.dataProvider().addAttributes([QgsField("height", FIELD_TYPES["f"])])
    layer.updateFields()
    placed = by_id(points(PLACES))
    for name in names:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name, heights.get(name)])
        if name in placed:
            feature.setGeometry(placed[name]["geometry"])
        layer.dataProvider().addFeature(feature)
    return layer


def sight(target, station="P", written=1.3):
    east, north = (b - a for a, b in zip(PLACES[station], PLACES[target]))
    flat, rise = math.hypot(east, north), HEIGHTS[target] + 1.3 - HEIGHTS[station] - 1.5
    direction, zenith = (
        math.atan2(*pair) * 200 / math.pi for pair in ((east, north), (flat, rise))
    )
    return [station, target, direction % 400, math.hypot(flat, rise), zenith, 1.5, written, ""]


def levelled(station, target, dh):
    return [station, target, "", "", "", "", "", dh]


def solved(folder, rows, log=None, **parameters):
    table = book(folder, rows, HEADER)
    return adjust(
        log, **{"CONTROL": control(), **parameters}, OBSERVATIONS=table, CURVATURE=False, **LAYERS
    )


STATION = [sight(name) for name in (*KNOWN, "Q")]


def test_points_get_heights_and_z_and_serve_as_control(tmp_path):
    results = solved(tmp_path, [*STATION, levelled("Q", "L", 0.5)])
    placed, heights = by_id(results["OUTPUT"]), by_id(results["HEIGHTS"])
    assert set(placed) == {"P", "Q"}
    for name, row in placed.items():
        assert row["h_status"] == "ok"
        assert row["height"] == row["geometry"].constGet().z() == pytest.approx(HEIGHTS[name])
    assert heights["L"]["height"] == pytest.approx(101.75)
    assert heights["L"]["geometry"].isNull()
    style_heights(results["HEIGHTS"])
    assert results["HEIGHTS"].renderer().classAttribute().startswith("h_status")

    second = solved(tmp_path, [levelled("Q", "M", 1)], CONTROL=results["OUTPUT"])
    row = by_id(second["HEIGHTS"])["M"]
    assert row["height"] == pytest.approx(102.25)
    assert row["sd_h"] == pytest.approx(math.hypot(placed["Q"]["sd_h"], 0.001))


def test_a_point_without_a_height_leaves_the_layer_flat(tmp_path):
    path = book(
        tmp_path,
        [[*row, ""] for row in STATION] + [["P", "X", 10, *[""] * 5, 20]],
        HEADER + ",distance",
    )
    output = adjust(CONTROL=control(), OBSERVATIONS=path, CURVATURE=False)["OUTPUT"]
    row = by_id(output)["X"]
    assert (row["status"], row["height"], row["h_status"], row["h_message"]) == (
        "ok",
        None,
        None,
        None,
    )
    assert not QgsWkbTypes.hasZ(output.wkbType())


def test_a_bench_mark_that_is_placed_keeps_its_listed_height(tmp_path):
    marks = control({**HEIGHTS, "M": 101.25}, (*KNOWN, "M"))
    results = solved(tmp_path, [*STATION[:4], ["P", "M", *STATION[4][2:]]], CONTROL=marks)
    assert by_id(results["OUTPUT"])["M"]["height"] == 101.25
    assert set(by_id(results["HEIGHTS"])) == {"P"}


def test_a_wrong_target_height_shows_everywhere_but_in_the_position(tmp_path):
    log, rows = Log(), [sight("C", written=0.8) if row[1] == "C" else row for row in STATION]
    results = solved(tmp_path, rows, log)
    row = by_id(results["OUTPUT"])["P"]
    assert (row["status"], row["h_status"], results["N_SUSPECT"]) == ("ok", "suspect", 0)
    (outlier,) = (f for f in results["RESIDUALS"].getFeatures() if f["verdict"] == "outlier")
    assert (outlier["kind"], outlier["target"], outlier["set"]) == ("height", "C", NULL)
    assert (outlier["observed"], outlier["est_error"]) == pytest.approx((3.0, 0.5), abs=1e-3)
    assert outlier.geometry().length() == pytest.approx(math.dist(TRUTH, PLACES["C"]))
    finding = next(results["FINDINGS"].getFeatures())
    assert (finding["finding"], finding["kind"]) == (outlier["finding"], "height")
    assert finding["message"] in log.warnings
    verdict = Path(results["REPORT"]).read_text("utf-8").partition("</section>")[0]
    assert "Do not use the suspect heights" in verdict
    assert 'class="finding"' in verdict


def test_levelling_alone_says_nothing_of_positions(tmp_path):
    log, rows = Log(), [levelled("M", "<L>", 1.002), levelled("<L>", "M", -1.0)]
    results = solved(tmp_path, rows, log, CONTROL=control({"M": 50.0}, ["M"]))
    assert results["OUTPUT"].featureCount() == 0
    assert by_id(results["HEIGHTS"])["<L>"]["height"] == pytest.approx(51.001)
    assert [f["residual"] for f in results["RESIDUALS"].getFeatures()] == pytest.approx(
        [-0.001] * 2
    )
    page = Path(results["REPORT"]).read_text("utf-8")
    assert "Heights computed: 1 of 1." in page
    assert "<L>" not in page
    assert "New points" not in " ".join([page, *log.lines])


def test_without_a_known_height_the_log_says_so_once(tmp_path):
    log = Log()
    results = solved(tmp_path, STATION, log, CONTROL=control({}))
    assert [row["height"] for row in by_id(results["OUTPUT"]).values()] == [None, None]
    assert sum("no known height" in line for line in log.lines + log.warnings) == 1
