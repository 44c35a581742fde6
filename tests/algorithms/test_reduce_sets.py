"""Reducing sets, alone and as the step before an adjustment."""

import math

import numpy as np
import pytest
from jobs import Log, Refusal, adjust, book, by_id, run, sights
from qgis.core import NULL

HEADER = "station,set,target,direction,distance"


def reduced(folder, rows, header=HEADER, **parameters):
    log = Log()
    layer = run("reducesets", log, OBSERVATIONS=book(folder, rows, header), **parameters)["OUTPUT"]
    names = layer.fields().names()
    rows = [{n: None if f[n] == NULL else f[n] for n in names} for f in layer.getFeatures()]
    return rows, log.warnings, layer


def written(gon, unit):
    if unit != 2:
        return gon * (1, 0.9, None, 16, math.pi / 200)[unit]
    minutes, seconds = divmod(gon * 3240, 60)
    return minutes // 60 + minutes % 60 / 100 + seconds / 10_000


@pytest.mark.parametrize("unit", range(5))
@pytest.mark.parametrize("lengths", ["distance", "distance [ft]"])
def test_complete_sets_adjust_as_the_readings_do(tmp_path, unit, lengths):
    random, size = np.random.default_rng(unit), 0.3048 if "ft" in lengths else 1
    rows = [
        [
            station,
            number,
            target,
            written((direction + 61 * number + random.normal(0, 0.0005)) % 400, unit),
            (distance + random.normal(0, 0.001)) / size,
            f"{1 + number} mgon",
        ]
        for number in range(3)
        for station, target, direction, distance in sights(distances=True)
    ]
    header = f"station,set,target,direction,{lengths},sd_dir"
    table, warnings, layer = reduced(tmp_path, rows, header, ANGLE_UNIT=unit)
    merged, rigorous = (
        by_id(adjust(OBSERVATIONS=source, ANGLE_UNIT=unit)["OUTPUT"])["P"]
        for source in (layer, book(tmp_path, rows, header))
    )
    assert not warnings
    assert table[0]["dist[ft]" if size < 1 else "distance"] == pytest.approx(rows[0][4], abs=0.01)
    for name in ("east", "north", "sd_e", "sd_n"):
        assert merged[name] == pytest.approx(rigorous[name], abs=1e-7)


def test_nothing_is_lost(tmp_path):
    rows = [
        ["P", 1, "007", 10, 100.000, 0.001, ""],
        ["P", 1, "B", 30, "", "", 77],
        ["P", 1, "D", "", 55, 0.002, ""],
        ["P", 2, "E", 5, "", "", ""],
        ["P", 2, "F", 395, "", "", ""],
        ["P", 3, "B", 130, "", "", 78],
        ["P", 3, "007", 110, 100.005, 0.002, ""],
        ["P", 4, "B", 1, "", "", ""],
        ["Q", 1, "B", 9, "", "", ""],
        ["Q", 1, "X", "", "", "", ""],
    ]
    table, warnings, _ = reduced(tmp_path, rows, f"{HEADER},sd_dist,azimuth")
    names = "station", "target", "set", "direction", "distance", "azimuth", "n"
    expected = [
        ("P", "007", 1, 0, 100.001, None, 2),
        ("P", "B", 1, 20, None, 77, 2),
        ("P", "E", 2, 0, None, None, 1),
        ("P", "F", 2, 390, None, None, 1),
        ("P", "B", None, None, None, 78, None),
        ("P", "D", None, None, 55, None, None),
        ("Q", "B", 1, 0, None, None, 1),
    ]
    assert [tuple(row[name] for name in names) for row in table] == [
        pytest.approx(row, abs=1e-9) for row in expected
    ]
    assert table[0]["sd_dist"] == pytest.approx(0.002 / math.sqrt(5))
    for words in ("all sets at P", "P → B (set 4)", "no value: X"):
        assert any(words in line for line in warnings)


def test_a_table_without_directions_passes_through(tmp_path):
    table, _, _ = reduced(tmp_path, [["P", "A", "B", 12.5]], "station,backsight,target,angle")
    assert [(row["backsight"], row["angle"]) for row in table] == [("A", pytest.approx(12.5))]


def test_a_wide_spread_is_named(tmp_path):
    rows = [["P", n, name, 50 * k + n, 100] for n in (1, 2) for k, name in enumerate("ABCDE")]
    rows[2][3] += 0.01
    rows[4][4] += 0.05
    table, warnings, _ = reduced(tmp_path, rows)
    assert table[2]["spread"] == pytest.approx(8)
    assert len(warnings) == 2
    assert "directions P → C" in warnings[0] and "distances P → E" in warnings[1]


def test_feet_stay_feet(tmp_path):
    table, _, _ = reduced(tmp_path, [["P", 1, "A", "", 100]], LENGTH_UNIT=1, DISTANCE_SD="3.048 mm")
    assert (table[0]["distance"], table[0]["sd_dist"]) == pytest.approx((100, 0.01))


def test_an_unreadable_cell_is_refused(tmp_path):
    with pytest.raises(Refusal, match="12x"):
        reduced(tmp_path, [["P", 1, "A", "12x", ""]])


def test_the_targets_keep_their_codes(tmp_path):
    rows = [["P", "A", 0, "church"], ["P", "B", 50, ""]]
    path = book(tmp_path, rows, "station,target,direction,code")
    layer = run("reducesets", OBSERVATIONS=path)["OUTPUT"]
    assert [row["code"] or "" for row in layer.getFeatures()] == ["church", ""]
