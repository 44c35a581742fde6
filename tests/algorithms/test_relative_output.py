"""RELATIVE, BETWEEN and PAIR_LIMIT, and the traverses in the report."""

import math
from pathlib import Path

import pytest
from jobs import CONTROL, TRUTH, Log, Refusal, adjust, book, points, sights


def pairs(folder, text, **parameters):
    if text:
        (folder / "pairs.csv").write_text(text, "utf-8")
        parameters["BETWEEN"] = str(folder / "pairs.csv")
    observations = book(folder, sights(distances=True))
    layer = adjust(OBSERVATIONS=observations, RELATIVE="TEMPORARY_OUTPUT", **parameters)["RELATIVE"]
    return {(row["station"], row["target"]): row for row in layer.getFeatures()}


def test_each_sight_is_a_line(tmp_path):
    rows = pairs(tmp_path, "")
    assert list(rows) == [("P", name) for name in CONTROL]
    assert rows["P", "B"]["distance"] == pytest.approx(math.dist(TRUTH, CONTROL["B"]))
    assert rows["P", "B"]["azimuth"] == pytest.approx(math.atan2(350, -320) * 200 / math.pi)


@pytest.mark.parametrize(("limit", "passed"), [("2 cm + 50 ppm", False), ("2 cm + 100 ppm", True)])
def test_the_limit_is_tested_at_the_confidence(tmp_path, limit, passed):
    # Two control points of 2 cm, 800 m apart: 2.448 × √2 × 2 cm is 69 mm.
    log = Log()
    rows = pairs(tmp_path, "station,target\nC,B\n", PAIR_LIMIT=limit, CONTROL_SD="2 cm", log=log)
    assert [row["passed"] for row in rows.values()] == [passed]
    assert any("1 of 1" in line for line in log.warnings) != passed


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("station,target\nP,007\nP,7\n", "row 3, column “target”, cell “7”"),
        ("station,target\nP,P\n", "two different points"),
        ("station,target\n,P\n", "empty cell"),
        ("left,right\nP,B\n", "no column “station”"),
    ],
)
def test_a_bad_pair_is_refused(tmp_path, text, message):
    with pytest.raises(Refusal, match=message):
        pairs(tmp_path, text)


def test_the_report_gives_a_traverse(tmp_path):
    rows = [("A", "R", 200, ""), ("A", "<1>", 0, 100.004), ("<1>", "A", 0, "")]
    rows += [("<1>", "B", 200, 100), ("B", "<1>", 0, ""), ("B", "R", 0.003, "")]
    control = points({"A": (0, 0), "B": (0, 200), "R": (0, -500)}, crs="")
    results = adjust(
        CONTROL=control, OBSERVATIONS=book(tmp_path, rows), REPORT=str(tmp_path / "report.html")
    )
    text = Path(results["REPORT"]).read_text("utf-8").partition('id="traverses"')[2]
    assert all(part in text for part in ("A – &lt;1&gt; – B", ">+3.0<", "200.00"))
