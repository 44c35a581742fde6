"""Import, then adjust: the example job, and jobs that went through GNU Gama's format."""

import math

import pytest
from jobs import CONTROL, EXAMPLES, Log, Refusal, adjust, by_id, points, run
from test_export_gama import export, noisy_book, uncertain_control

BOOK = str(EXAMPLES / "fieldbook.gsi")
# Where the example's simulation put them.
PLANTED = {
    "S1": (680374.215, 5403196.830),
    "S3": (680463.094, 5403138.725),
    "103": (680410.48, 5403184.16),
    "107": (680441.08, 5403117.39),
}


def imported(path, log=None, **parameters):
    layers = dict.fromkeys(("CONTROL", "APPROXIMATE"), "TEMPORARY_OUTPUT")
    results = run("importfieldbook", log, INPUT=str(path), **layers, **parameters)
    return {"OBSERVATIONS": results["OUTPUT"], **{name: results[name] for name in layers}}


@pytest.mark.parametrize("unit", range(5))
def test_the_example_adjusts_in_every_angle_unit(unit):
    log = Log()
    layers = imported(BOOK, log, CRS="EPSG:25832", ANGLE_UNIT=unit)
    found = by_id(adjust(**layers, ANGLE_UNIT=unit)["OUTPUT"])
    assert not log.warnings
    assert [row["status"] for row in found.values()] == ["ok"] * 10
    for name, place in PLANTED.items():
        assert math.dist((found[name]["east"], found[name]["north"]), place) < 0.005


def test_only_input_and_output_are_needed():
    rows = list(run("importfieldbook", INPUT=BOOK)["OUTPUT"].getFeatures())
    assert len(rows) == 32
    assert [rows[0][name] for name in ("station", "target", "set", "line")] == ["S1", "1001", 1, 7]


@pytest.mark.parametrize("suffix", ["", ".gpkg", ".shp"])
def test_without_a_crs_the_job_is_a_site(tmp_path, suffix):
    control = str(tmp_path / f"control{suffix}") if suffix else "TEMPORARY_OUTPUT"
    layers = run("importfieldbook", INPUT=BOOK, CONTROL=control)
    row = by_id(adjust(CONTROL=layers["CONTROL"], OBSERVATIONS=layers["OUTPUT"])["OUTPUT"])["S1"]
    assert math.dist((row["east"], row["north"]), PLANTED["S1"]) < 0.005


def test_lengths_are_in_the_unit_of_the_crs():
    control = by_id(imported(BOOK, CRS="EPSG:2263")["CONTROL"])
    assert control["1001"]["east"] == pytest.approx(680312.418 * 3937 / 1200, abs=1e-6)


def test_coordinates_are_never_taken_for_degrees():
    with pytest.raises(Refusal, match="not latitude and longitude"):
        imported(BOOK, CRS="EPSG:4326")


ODD = {"P": 'a&<"?>ü', "Q": "two  blanks\ttab", "B": "1.10"}


@pytest.mark.parametrize(
    ("control", "rename", "options"),
    [
        (points, {}, {}),
        (lambda: points(crs="EPSG:2263"), {}, {}),
        (lambda: uncertain_control(0.01, 0.02, -1e-4), {}, {"CONTROL_MODEL": 1}),
        (lambda: points({ODD.get(name, name): at for name, at in CONTROL.items()}), ODD, {}),
    ],
    ids=["plain", "feet", "weighted", "odd names"],
)
def test_export_then_import_gives_the_same_adjustment(tmp_path, control, rename, options):
    job = {"CONTROL": control(), "OBSERVATIONS": noisy_book(tmp_path, "all", rename), **options}
    before = by_id(adjust(**job)["OUTPUT"])
    layers = imported(export(tmp_path, **job), CRS=job["CONTROL"].crs())
    after = by_id(adjust(**layers, **options)["OUTPUT"])
    assert set(after) == set(before) == {rename.get(name, name) for name in "PQ"}
    for name, row in before.items():
        assert after[name]["cov_en"] == pytest.approx(row["cov_en"], rel=1e-4)
        for field in ("east", "north", "sd_e", "sd_n", "sigma0", "n_obs"):
            assert after[name][field] == pytest.approx(row[field], abs=1e-6), field
