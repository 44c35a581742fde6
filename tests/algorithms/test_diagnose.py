"""The diagnostic outputs of `adjust`, on a free station with planted faults."""

import math
from pathlib import Path

import pytest
from jobs import CONTROL, TRUTH, Log, adjust, book, by_id, points, sights

OUTPUTS = dict.fromkeys(("RESIDUALS", "CONTROL_CHECK", "BUDGET", "REPORT"), "TEMPORARY_OUTPUT")


def rows(layer, **key):
    return [row for row in layer.getFeatures() if all(row[k] == v for k, v in key.items())]


def spoiled(folder):
    observed = sights(distances=True)
    observed[1][2] += 0.03
    return book(folder, [*observed, ["P", "<b>&", 12, ""]])


def test_a_blunder_is_shown_in_every_output(tmp_path):
    log = Log()
    results = adjust(log, OBSERVATIONS=spoiled(tmp_path), **OUTPUTS)
    (outlier,) = rows(results["RESIDUALS"], verdict="outlier")
    assert (outlier["target"], outlier["kind"], outlier["unit"]) == ("B", "direction", "mgon")
    assert outlier["est_error"] == pytest.approx(30, abs=0.01)
    assert outlier["residual"] == pytest.approx(-30 * outlier["redundancy"], abs=0.01)
    assert outlier.geometry().length() == pytest.approx(math.dist(TRUTH, CONTROL["B"]), abs=0.1)
    assert not rows(results["RESIDUALS"], verdict="unused")[0].hasGeometry()
    assert (results["N_SUSPECT"], results["N_FAILED"]) == (1, 1)
    assert any("P → B" in line for line in log.warnings)
    assert "&lt;b&gt;&amp;" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_the_status_does_not_depend_on_the_outputs(tmp_path):
    bare, full = (adjust(OBSERVATIONS=spoiled(tmp_path), **more) for more in ({}, OUTPUTS))
    assert by_id(bare["OUTPUT"])["P"]["message"] == by_id(full["OUTPUT"])["P"]["message"]
    assert "RESIDUALS" not in bare


def test_an_excluded_blunder_is_logged(tmp_path):
    log = Log()
    point = by_id(adjust(log, OBSERVATIONS=spoiled(tmp_path), OUTLIERS=1)["OUTPUT"])["P"]
    assert (point["east"], point["north"]) == pytest.approx(TRUTH, abs=1e-6)
    assert (point["status"], point["n_obs"]) == ("ok", 5)
    assert any("left out (1): direction P → B" in line for line in log.warnings)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:2263"])
def test_shift_and_budget_are_in_the_units_of_the_layer(tmp_path, crs):
    listed = points({**CONTROL, "C": (600.3, 1699.9)}, crs)
    results = adjust(CONTROL=listed, OBSERVATIONS=book(tmp_path, sights(distances=True)), **OUTPUTS)
    moved = by_id(results["CONTROL_CHECK"])["C"]
    assert moved["verdict"] == "suspect"
    assert (moved["shift_e"], moved["shift_n"]) == pytest.approx((-0.3, 0.1), abs=1e-3)

    control = rows(results["BUDGET"], kind="control")
    assert [sum(row[name] for row in control) for name in ("de_de", "dn_de")] == pytest.approx(
        [1, 0], abs=1e-6
    )
    (sight,) = rows(results["BUDGET"], kind="direction", target="B")
    error = by_id(results["OUTPUT"])["P"]["sd_point"]
    assert math.hypot(sight["de_dobs"], sight["dn_dobs"]) == pytest.approx(
        error * sight["share"] ** 0.5
    )
