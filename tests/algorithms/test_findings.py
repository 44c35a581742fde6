"""The findings and the unchecked points in the outputs of `adjust`, from planted mistakes."""

import math
from pathlib import Path

import pytest
from jobs import Log, adjust, book, by_id, points, sights
from qgis.core import NULL

KNOWN = {"A": (0, 420), "B": (390, 130), "C": (240, -330), "D": (-260, -350), "E": (-380, 90)}
STATIONS = {"P": (20, 30), "Q": (-110, -60), "R": (130, -90)}
OUTPUTS = dict.fromkeys(("FINDINGS", "RESIDUALS", "CONTROL_CHECK", "REPORT"), "TEMPORARY_OUTPUT")
FIELDS = "finding verdict kind station target other size unit test message row line file"


def sight(station, target, to=None):
    (east, north), (to_east, to_north) = STATIONS[station], to or KNOWN[target]
    direction = math.atan2(to_east - east, to_north - north) * 200 / math.pi
    return [station, target, (direction - 71) % 400, math.hypot(to_east - east, to_north - north)]


def free_stations():
    return [sight(station, target) for station in STATIONS for target in KNOWN]


def run(folder, rows, log=None, known=KNOWN, crs="", **more):
    control = points(known, crs)
    return adjust(log, CONTROL=control, OBSERVATIONS=book(folder, rows), **OUTPUTS, **more)


def table(layer):
    names = layer.fields().names()
    return [
        {name: None if row[name] == NULL else row[name] for name in names}
        for row in layer.getFeatures()
    ]


def test_a_sound_job_has_no_findings(tmp_path):
    results = run(tmp_path, free_stations())
    assert results["FINDINGS"].fields().names() == FIELDS.split()
    assert (table(results["FINDINGS"]), results["N_UNCHECKED"]) == ([], 0)
    for name in ("RESIDUALS", "CONTROL_CHECK"):
        assert "finding" in results[name].fields().names()
        assert {row["finding"] for row in table(results[name])} == {None}


@pytest.mark.parametrize(
    ("column", "error", "settings", "size", "unit"),
    [
        (2, 0.05, {}, 50, "mgon"),
        (3, -0.2, {}, -0.2, "m"),
        (3, 0.5, {"crs": "EPSG:2263"}, 0.5, "US survey foot"),
    ],
)
def test_a_wrong_reading_is_sized_like_its_residual(tmp_path, column, error, settings, size, unit):
    rows = free_stations()
    rows[1][column] += error
    results = run(tmp_path, rows, **settings)
    (found,) = table(results["FINDINGS"])
    assert list(found.values())[:6] == [1, "likely", "observation", "P", "B", None]
    assert (found["size"], found["unit"]) == (pytest.approx(size, rel=0.01), unit)
    (outlier,) = (row for row in table(results["RESIDUALS"]) if row["verdict"] == "outlier")
    assert (outlier["finding"], outlier["unit"]) == (1, unit)


def test_a_prism_constant_is_told_once_and_explains_the_failed_tests(tmp_path):
    log = Log()
    results = run(tmp_path, [[*row[:3], row[3] + 0.034] for row in free_stations()], log)
    (found,) = table(results["FINDINGS"])
    assert (found["kind"], found["station"]) == ("constant", None)
    assert found["size"] == pytest.approx(0.034, abs=1e-4)
    assert log.warnings[:2] == ["Finding 1, likely:", found["message"]]
    assert sum(found["message"] in line for line in log.lines + log.warnings) == 1
    assert [line.endswith(" mm. See finding 1.") for line in log.warnings[2:5]] == [True] * 3
    failing = [row for row in table(results["RESIDUALS"]) if abs(row["w"]) > 3.3]
    assert {(row["verdict"], row["finding"]) for row in failing} == {("ok", 1)}
    report = Path(results["REPORT"]).read_text("utf-8")
    assert report.count(found["message"]) == 1
    assert report.count("explained by finding 1") >= len(failing)


def test_ground_distances_are_recognised_by_the_scale_of_the_crs(tmp_path):
    """UTM has the scale 0.9996 on its central meridian."""
    known = {name: (east + 500_000, north + 5_400_000) for name, (east, north) in KNOWN.items()}
    rows = [[*row[:3], row[3] / 0.9996] for row in free_stations()]
    (found,) = table(run(tmp_path, rows, known=known, crs="EPSG:25832")["FINDINGS"])
    assert (found["kind"], found["unit"]) == ("scale", "ppm")
    assert found["size"] == pytest.approx(400, abs=1)
    assert "ground" in found["message"]
    reduced = run(tmp_path, rows, known=known, crs="EPSG:25832", OBSERVED_ON=1)
    assert not table(reduced["FINDINGS"])


def test_moved_control_has_the_number_of_its_finding(tmp_path):
    results = run(tmp_path, free_stations(), known={**KNOWN, "C": (240.3, -330.4)})
    (found,) = table(results["FINDINGS"])
    assert (found["kind"], found["target"]) == ("control", "C")
    assert found["size"] == pytest.approx(0.5, abs=1e-3)
    moved = by_id(results["CONTROL_CHECK"])["C"]
    assert (moved["verdict"], moved["finding"]) == ("suspect", 1)


def test_a_single_shot_is_unchecked_and_still_serves_as_control(tmp_path):
    rows = [*free_stations(), sight("P", "Shot", (60, 70)), sight("P", "Lost", (9, 9))[:3] + [""]]
    results = run(tmp_path, rows)
    names = results["OUTPUT"].fields().names()
    assert names.index("checked") == names.index("sigma0") + 1
    checked = {name: row["checked"] for name, row in by_id(results["OUTPUT"]).items()}
    assert checked == {"P": True, "Q": True, "R": True, "Shot": False, "Lost": False}
    assert (results["N_UNCHECKED"], results["N_FAILED"]) == (1, 1)

    second = [sight("P", "Shot", (60, 70)), sight("P", "Next", (-5, 80))]
    chained = adjust(CONTROL=results["OUTPUT"], OBSERVATIONS=book(tmp_path, second))
    point = by_id(chained["OUTPUT"])["Next"]
    assert (point["east"], point["north"]) == pytest.approx((-5, 80), abs=1e-6)


def test_what_a_reader_dropped_is_a_warning_and_stands_in_the_verdict(tmp_path, monkeypatch):
    from neupunkt.algorithms.adjust import algorithm, results

    def read_job(*arguments, read=algorithm.read_job):
        job = read(*arguments)
        job.notices.append("Two records took no part.")
        return job

    log, verdicts = Log(), []
    monkeypatch.setattr(algorithm, "read_job", read_job)
    monkeypatch.setattr(results, "Verdict", lambda *verdict, **_: verdicts.append(verdict))
    adjust(log, OBSERVATIONS=book(tmp_path, sights(distances=True)))
    assert log.warnings.count("Two records took no part.") == 1
    assert "Two records took no part." in verdicts[0][0] and verdicts[0][1]
