"""The exported file, read as XML and, where GAMA_LOCAL or the PATH has it, adjusted by Gama."""

import csv
import math
import os
import random
import shutil
from xml.etree import ElementTree

import pytest
from jobs import CONTROL, TRUTH, Log, Refusal, adjust, book, by_id, new_context, points, sights
from qgis.core import QgsApplication, QgsField
from qgis.PyQt.QtCore import QVariant

from neupunkt.scripts.benchmarks.peers.gama import run_gama

GAMA = os.environ.get("GAMA_LOCAL") or shutil.which("gama-local")
needs_gama = pytest.mark.skipif(not GAMA, reason="set GAMA_LOCAL to a gama-local program")
PLACES = {**CONTROL, "P": TRUTH, "Q": (900, 2150)}
HEADER = ["station", "target", "backsight", "set", "direction", "azimuth", "angle", "distance"]
FIGURES = {
    "direction": [("direction", s, t) for s in "PQ" for t in PLACES if s != t],
    "azimuth": [("azimuth", s, t) for s in CONTROL for t in "PQ"],
    "angle": [("angle", s, t, b) for s in "PQ" for t, b in ("BC", ("C", "007"), ("007", "B"))],
    "distance": [("distance", s, t) for s in "PQ" for t in PLACES if s != t],
    "two sets": [("direction", s, t, "", n) for t in PLACES for n in "12" for s in "PQ" if s != t],
}
FIGURES["all"] = [row for name in list(FIGURES)[1:] for row in FIGURES[name]]


def export(folder, log=None, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("neupunkt:exportgama")
    log, path = log or Log(), folder / "job.xml"
    parameters = {"CONTROL": points(), "OUTPUT": str(path), **parameters}
    if not algorithm.run(parameters, new_context(), log)[1]:
        assert "Traceback" not in log.errors[0], log.errors[0]
        raise Refusal(log.errors[0])
    return path


def elements(path, tag):
    return [element.attrib for element in ElementTree.parse(path).iterfind(f".//{{*}}{tag}")]


def noisy_book(folder, figure, rename=None):
    noise, path, rename = random.Random(1), folder / "noisy.csv", rename or {}

    def azimuth(station, target):
        east, north = (b - a for a, b in zip(PLACES[station], PLACES[target]))
        return math.atan2(east, north) * 200 / math.pi

    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, HEADER)
        writer.writeheader()
        for row in FIGURES[figure]:
            kind, station, target, back, label = (*row, "", "")[:5]
            zero = azimuth(station, back) if back else 33 * int(label or 5) * (kind == "direction")
            value = (azimuth(station, target) - zero) % 400
            if kind == "distance":
                value = math.dist(PLACES[station], PLACES[target])
            cells = [*(rename.get(name, name) for name in (station, target, back)), label]
            writer.writerow({**dict(zip(HEADER, cells)), kind: value + noise.gauss(0, 0.001)})
    return str(path)


def uncertain_control(*values):
    layer = points()
    fields = [QgsField(name, QVariant.Double) for name in ("sd_e", "sd_n", "cov_en")]
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    changes = {feature.id(): dict(enumerate(values, 1)) for feature in layer.getFeatures()}
    layer.dataProvider().changeAttributeValues(changes)
    return layer


def assert_gama_agrees(folder, **parameters):
    ours = by_id(adjust(**parameters)["OUTPUT"])
    gama = run_gama(GAMA, export(folder, **parameters))
    assert len(ours) == 2
    assert set(gama.position) - set(CONTROL) == set(ours)
    for name, row in ours.items():
        assert abs(gama.position[name] - complex(row["east"], row["north"])) < 1e-5
        expected = row["sd_e"] ** 2, row["sd_n"] ** 2, row["cov_en"]
        assert gama.covariance[name] == pytest.approx(expected, abs=1e-4 * row["sd_point"] ** 2)


@needs_gama
@pytest.mark.parametrize("centring", ["0", "3 mm"])
@pytest.mark.parametrize("figure", FIGURES)
def test_gama_agrees_for_every_kind(tmp_path, figure, centring):
    both = {"CENTRING_SD": centring, "INSTR_CENTRING_SD": centring}
    job = {"OBSERVATIONS": noisy_book(tmp_path, figure), **both}
    export(tmp_path, log := Log(), **job)
    shared = figure in ("two sets", "all") and centring != "0"
    assert any("share their centring" in warning for warning in log.warnings) == shared
    if not shared:
        assert_gama_agrees(tmp_path, **job)


@needs_gama
@pytest.mark.parametrize(
    "options",
    [
        lambda: {"VARIANCE": 1},
        lambda: {"CONTROL": points(crs="EPSG:2263")},
        lambda: {"APPROXIMATE": points({"P": (1070, 2000), "Q": (880, 2160)})},
    ],
    ids=["a posteriori", "feet", "rough start"],
)
def test_gama_agrees_under_options(tmp_path, options):
    assert_gama_agrees(tmp_path, OBSERVATIONS=noisy_book(tmp_path, "all"), **options())


@needs_gama
@pytest.mark.parametrize("values", [(0.01, 0.03, 2e-4), (0.01, 0.0, 0.0), (0.01, 0.03, -3e-4)])
def test_weighted_control_equals_propagation_without_redundancy(tmp_path, values):
    job = {"CONTROL": uncertain_control(*values), "OBSERVATIONS": book(tmp_path, sights())}
    row = by_id(adjust(**job)["OUTPUT"])["P"]
    gama = run_gama(GAMA, export(tmp_path, CONTROL_MODEL=1, **job))
    expected = row["sd_e"] ** 2, row["sd_n"] ** 2, row["cov_en"]
    assert gama.covariance["P"] == pytest.approx(expected, abs=1e-4 * row["sd_point"] ** 2)


@needs_gama
def test_weighted_control_agrees_with_redundancy(tmp_path):
    control, observations = uncertain_control(0.01, 0.03, 2e-4), noisy_book(tmp_path, "all")
    assert_gama_agrees(tmp_path, CONTROL=control, OBSERVATIONS=observations, CONTROL_MODEL=1)


@needs_gama
def test_residuals_and_w_agree_with_gama(tmp_path):
    observations = noisy_book(tmp_path, "all")
    layer = adjust(OBSERVATIONS=observations, RESIDUALS="TEMPORARY_OUTPUT")["RESIDUALS"]
    ours = {(row["kind"], round(row["observed"], 7)): row for row in layer.getFeatures()}
    job = export(tmp_path, OBSERVATIONS=observations)
    run_gama(GAMA, job)
    theirs = ElementTree.parse(job.with_suffix(".result.xml")).find(".//{*}observations")
    assert len(theirs) == len(ours)
    for element in theirs:
        kind = element.tag.split("}")[1]
        observed, adjusted, w = (
            float(element.findtext(f"{{*}}{tag}")) for tag in ("obs", "adj", "std-residual")
        )
        row, per_unit = ours[kind, round(observed, 7)], 1 if kind == "distance" else 1000
        assert row["residual"] == pytest.approx(
            (adjusted - observed) * per_unit, abs=1e-3 * row["sd"]
        )
        assert abs(row["w"]) == pytest.approx(w, abs=2e-3)


@needs_gama
def test_gama_keeps_names_apart_that_differ_in_blanks(tmp_path):
    observations = noisy_book(tmp_path, "all", {"P": "Süd 1", "Q": "Süd  1"})
    gama = run_gama(GAMA, export(tmp_path, OBSERVATIONS=observations))
    assert gama.position["Süd 1"] == pytest.approx(complex(*PLACES["P"]), abs=0.01)
    assert gama.position["Süd \\x201"] == pytest.approx(complex(*PLACES["Q"]), abs=0.01)


def test_units_axes_and_start_values(tmp_path):
    path = export(
        tmp_path,
        OBSERVATIONS=book(tmp_path, [["P", "B", -90, 1000.123456789]]),
        ANGLE_UNIT=1,
        APPROXIMATE=points({"P": (1.5, 2.5)}),
    )
    assert elements(path, "point") == [
        {"id": "B", "x": "1700.0", "y": "1400.0", "fix": "xy"},
        {"id": "P", "x": "2.5", "y": "1.5", "adj": "xy"},
    ]
    (direction,), (distance,) = elements(path, "direction"), elements(path, "distance")
    assert (float(direction["val"]), float(direction["stdev"])) == pytest.approx((300, 10))
    assert distance["val"] == "1000.123456789"
    assert float(distance["stdev"]) == pytest.approx(4.000246913578)
    assert elements(path, "parameters")[0]["sigma-act"] == "apriori"


def test_centring_is_added_where_the_length_is_known(tmp_path):
    log, rows = Log(), [*sights(at=(1000, 2000)), ["lost", "B", 1, ""], ["lost", "C", 2, ""]]
    path = export(tmp_path, log, OBSERVATIONS=book(tmp_path, rows), CENTRING_SD="5 mm")
    expected = [math.hypot(10, 0.005 / 500 * 2e6 / math.pi)] * 3 + [10] * 2
    assert [float(row["stdev"]) for row in elements(path, "direction")] == pytest.approx(expected)
    assert "missing from 2 observations" in log.warnings[0]


def test_uncertain_control_is_fixed_with_a_warning_or_weighted(tmp_path):
    job = {"CONTROL": uncertain_control(0.01, 0.03, 2e-4), "OBSERVATIONS": book(tmp_path, sights())}
    log = Log()
    assert not elements(export(tmp_path, log, **job), "coordinates")
    assert "written as fixed (3 points)" in log.warnings[0]
    path = export(tmp_path, CONTROL_MODEL=1, **job)
    assert not any("fix" in point for point in elements(path, "point"))
    matrix = ElementTree.parse(path).findtext(".//{*}cov-mat")
    assert list(map(float, matrix.split())) == pytest.approx([900, 200, 100])


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (("a&b <c> ]]>", '"Süd" d\'É 北'), None),
        (("a\x01b", "a\tb\nc"), ("a\\x01b", "a\\x09b\\x0ac")),
        (("a\x01b", "a\\x01b"), ("a\\x01b~", "a\\x01b")),
    ],
)
def test_names_stay_text(tmp_path, names, expected):
    log, observations = Log(), noisy_book(tmp_path, "all", dict(zip("PQ", names)))
    path = export(tmp_path, log, OBSERVATIONS=observations)
    written = {point["id"] for point in elements(path, "point")}
    assert written == {*CONTROL, *(expected or names)}
    assert {cluster["from"] for cluster in elements(path, "obs")} == written
    assert any("Distances are" not in line for line in log.warnings) == bool(expected)


def test_cancel_while_writing_leaves_the_older_file(tmp_path):
    observations, log = book(tmp_path, sights()), Log()
    (tmp_path / "job.xml").write_text("older")
    log.isCanceled = lambda: any(tmp_path.glob("*.part"))
    assert export(tmp_path, log, OBSERVATIONS=observations).read_text() == "older"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["book.csv", "job.xml"]


def test_refusals(tmp_path):
    with pytest.raises(Refusal, match="no new point"):
        export(tmp_path, OBSERVATIONS=book(tmp_path, [["B", "C", "", 800]]))
    observations = book(tmp_path, sights())
    with pytest.raises(Refusal, match="could not be written"):
        export(tmp_path, OBSERVATIONS=observations, OUTPUT=f"{observations}/job.xml")


@needs_gama
def test_with_fixed_control_gama_gives_the_observations_share(tmp_path):
    job = {"OBSERVATIONS": noisy_book(tmp_path, "all"), "CONTROL_SD": "20 mm"}
    row, gama = by_id(adjust(**job)["OUTPUT"])["P"], run_gama(GAMA, export(tmp_path, **job))
    assert abs(gama.position["P"] - complex(row["east"], row["north"])) < 1e-5
    assert sum(gama.covariance["P"][:2]) == pytest.approx(row["sd_obs"] ** 2, rel=1e-4)


def test_a_free_net_has_constrained_control(tmp_path):
    job = {"CONTROL": uncertain_control(0.01, 0.03, 0), "OBSERVATIONS": book(tmp_path, sights())}
    log = Log()
    path = export(tmp_path, log, CONTROL_MODEL=2, **job)
    assert [point["adj"] for point in elements(path, "point")] == ["XY", "XY", "XY", "xy"]
    assert not log.warnings


@needs_gama
@pytest.mark.parametrize("figure", ["all", "distance", "azimuth and distance"])
def test_gama_agrees_on_a_free_net(tmp_path, figure, monkeypatch):
    across = [("distance", "B", "C"), ("distance", "C", "007"), ("distance", "007", "B")]
    rows = [row for name in figure.split(" and ") for row in FIGURES[name]]
    monkeypatch.setitem(FIGURES, "free", rows + across)
    job = {"OBSERVATIONS": noisy_book(tmp_path, "free"), "CONTROL_MODEL": 2}
    ours = by_id(adjust(**job)["OUTPUT"])
    gama = run_gama(GAMA, export(tmp_path, **job))
    assert set(ours) == set(gama.position) == set(PLACES)
    for name, row in ours.items():
        assert abs(gama.position[name] - complex(row["east"], row["north"])) < 1e-5
        expected = row["sd_e"] ** 2, row["sd_n"] ** 2, row["cov_en"]
        assert gama.covariance[name] == pytest.approx(expected, abs=1e-3 * row["sd_point"] ** 2)
