"""Free nets, the local frame, fitted unknowns and estimated precisions, as a user meets them."""

import itertools
import math
import re
from pathlib import Path

import numpy as np
import pytest
from jobs import Log, adjust, book, by_id, new_context, points, run
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

KNOWN = {"A": (0, 0), "B": (400, 30), "C": (380, 420), "D": (-20, 390)}
PLACES = {**KNOWN, "P": (150, 120), "Q": (260, 300), "R": (110, 180)}
EVERYTHING = dict.fromkeys(
    (
        "HEIGHTS",
        "ELLIPSES",
        "CIRCLES",
        "FINDINGS",
        "RESIDUALS",
        "CONTROL_CHECK",
        "BUDGET",
        "REPORT",
    ),
    "TEMPORARY_OUTPUT",
)


def net(folder, ppm=0, constant=0, noise=(0, 0), distances=True):
    """Every point sights every other. `noise` is in multiples of the default precisions."""
    random, rows = np.random.default_rng(1), []
    for (station, start), (target, end) in itertools.permutations(PLACES.items(), 2):
        direction = math.atan2(end[0] - start[0], end[1] - start[1]) * 200 / math.pi
        length = (math.dist(start, end) - constant) / (1 + ppm / 1e6)
        direction += random.normal(0, 0.001 * noise[0])
        length += random.normal(0, (0.002 + 2e-6 * length) * noise[1])
        rows.append([station, target, direction % 400, length if distances else ""])
    return book(folder, rows)


def report(results):
    return Path(results["REPORT"]).read_text("utf-8")


def counts(observations, unknowns, defect):
    return (
        f"Observations used: {observations}, unknowns: {unknowns}, datum defect: {defect}, "
        f"redundancy: {observations - unknowns + defect}."
    )


@pytest.mark.parametrize(("noise", "outcome"), [(1, "passes"), (2, "fails")])
def test_the_report_leads_with_the_counts_and_the_global_test(tmp_path, noise, outcome):
    table = net(tmp_path, noise=(noise, noise))
    results = adjust(CONTROL=points(KNOWN), OBSERVATIONS=table, **EVERYTHING)
    rows, page = results["RESIDUALS"].getFeatures(), report(results)
    squares = sum((row["residual"] / row["sd"]) ** 2 for row in rows)
    assert counts(84, 2 * 3 + 7, 0) in page.partition("</section>")[0]
    assert f"The global test {outcome}: χ² {squares:.1f}" in page
    assert "LOCAL FRAME" not in page


@pytest.mark.parametrize("model", [0, 1])
def test_uncertain_control_adds_no_unknowns(tmp_path, model):
    job = {"CONTROL": points(KNOWN), "OBSERVATIONS": net(tmp_path, noise=(1, 1))}
    results = adjust(**job, CONTROL_SD="1 cm", CONTROL_MODEL=model, **EVERYTHING)
    assert counts(84, 2 * 3 + 7, 0) in report(results)
    assert "The global test passes" in report(results)


def test_a_free_net_lists_its_control(tmp_path):
    results = adjust(
        CONTROL=points(KNOWN), OBSERVATIONS=net(tmp_path), CONTROL_MODEL=2, **EVERYTHING
    )
    rows = by_id(results["OUTPUT"])
    for name, place in PLACES.items():
        assert (rows[name]["east"], rows[name]["north"]) == pytest.approx(place, abs=1e-5)
    assert results["ELLIPSES"].featureCount() == results["N_OK"] == 7
    assert counts(84, 2 * 7 + 7, 3) in report(results)
    assert "LOCAL FRAME" not in report(results)


def test_a_free_net_may_be_all_control(tmp_path):
    results = adjust(CONTROL=points(PLACES), OBSERVATIONS=net(tmp_path), CONTROL_MODEL=2)
    assert results["N_OK"] == 7


def test_control_that_is_never_sighted_gives_no_local_frame(tmp_path):
    control = points({"X": (5, 5), "Y": (9, 70)})
    results = adjust(CONTROL=control, OBSERVATIONS=net(tmp_path), CONTROL_MODEL=2, **EVERYTHING)
    assert results["N_FAILED"] == results["OUTPUT"].featureCount() == 7


@pytest.mark.parametrize("distances", [True, False])
def test_a_local_frame_is_hard_to_mistake(tmp_path, distances):
    log, context = Log(), new_context()
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    table = net(tmp_path, distances=distances)
    results = run("adjust", log, context, OBSERVATIONS=table, OUTPUT=output, **EVERYTHING)
    rows = by_id(results["OUTPUT"])
    assert (rows["A"]["east"], rows["A"]["north"], rows["B"]["east"]) == pytest.approx(
        (1000, 5000, 1000)
    )
    assert not results["OUTPUT"].crs().isValid()
    (details,) = context.layersToLoadOnCompletion().values()
    assert "LOCAL FRAME" in details.name
    for text in (" ".join(log.warnings), report(results)):
        assert "LOCAL FRAME" in text
        assert ("NO SCALE" in text) != distances


def test_a_levelled_loop_without_control_starts_at_100(tmp_path):
    table = book(tmp_path, [["A", "B", 1], ["B", "C", 2], ["C", "A", -3.003]], "station,target,dh")
    results = run("adjust", OBSERVATIONS=table, **EVERYTHING)
    heights = {name: row["height"] for name, row in by_id(results["HEIGHTS"]).items()}
    assert heights == pytest.approx({"A": 100, "B": 101.001, "C": 103.002})
    for text in (counts(3, 3, 1), "χ² 3.0", "Heights count from 100"):
        assert text in report(results)


def test_a_planted_scale_and_constant_are_written(tmp_path):
    log, table = Log(), net(tmp_path, ppm=80, constant=-0.034)
    results = adjust(log, CONTROL=points(KNOWN), OBSERVATIONS=table, FIT=3, **EVERYTHING)
    row = by_id(results["OUTPUT"])["P"]
    assert (row["scale_ppm"], row["constant"]) == pytest.approx((80, -0.034), rel=1e-3)
    assert 1 < row["sd_scale"] < 20
    assert 0.0003 < row["sd_const"] < 0.005
    for text in (" ".join(log.lines), report(results)):
        assert re.search(r"\+80(\.0)? ± [\d.]+ ppm", text)
        assert re.search(r"-34\.0+ ± [\d.]+ mm", text)


def test_a_group_without_distances_goes_without_a_fit(tmp_path):
    log, table = Log(), net(tmp_path, distances=False)
    results = adjust(log, CONTROL=points(KNOWN), OBSERVATIONS=table, FIT=3, **EVERYTHING)
    assert by_id(results["OUTPUT"])["P"]["scale_ppm"] is None
    for text in (" ".join(log.warnings), report(results)):
        assert "No scale was fitted" in text
        assert "No constant was fitted" in text


def test_estimated_precisions_can_be_typed_next_time(tmp_path):
    log, job = Log(), {"CONTROL": points(KNOWN), "OBSERVATIONS": net(tmp_path, noise=(3, 0.5))}
    first = adjust(log, VARIANCE=2, **job, **EVERYTHING)
    typed = dict(re.findall(r"\((\w+_SD)\): (.+?) \(", "\n".join(log.lines)))
    assert float(typed["DIRECTION_SD"].removesuffix(" mgon")) == pytest.approx(3, rel=0.3)
    assert float(typed["DISTANCE_SD"].split()[0]) == pytest.approx(1, rel=0.3)
    assert all(value in report(first) for value in typed.values())
    one, other = (by_id(each["OUTPUT"])["P"] for each in (first, adjust(**job, **typed)))
    assert other["sd_point"] == pytest.approx(one["sd_point"], rel=0.01)


def test_the_precision_of_levelling_is_estimated(tmp_path):
    log, runs = Log(), [["A", "B", dh] for dh in [0.997, 1.003] * 5]
    run("adjust", log, OBSERVATIONS=book(tmp_path, runs, "station,target,dh"), VARIANCE=2)
    # Ten residuals of 3 mm on nine degrees of freedom.
    assert f"(LEVEL_SD): {3 * math.sqrt(10 / 9):.2f} mm" in "\n".join(log.lines)


def test_what_to_type_follows_the_precisions_in_the_table(tmp_path):
    log, tapes = Log(), [["A", "B", length, 0.01] for length in [99.997, 100.003] * 5]
    table = book(tmp_path, tapes, "station,target,distance,sd_dist")
    run("adjust", log, OBSERVATIONS=table, VARIANCE=2, DISTANCE_SD="1 mm")
    assert f"(DISTANCE_SD): {3 * math.sqrt(10 / 9):.2f} mm" in "\n".join(log.lines)
