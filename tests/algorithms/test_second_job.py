"""A job whose files come in a poor order, each in its own units."""

import json

import pytest
from example_job import Job, lines_of, written
from jobs import Refusal
from second_job import CRS, FOOT, GEOID, TRAVERSE, control, levels, nikon, rover, topcon, worst

SETTINGS = {"CRS": CRS, "HEIGHT": GEOID / FOOT, "FILE_ORDER": 2}
TO_C = *TRAVERSE, ("B", "A", "C")


@pytest.fixture
def job(tmp_path):
    return Job(tmp_path / "job.gpkg")


def test_the_control_may_come_last(job, tmp_path):
    job.run(levels(tmp_path), nikon(tmp_path), **SETTINGS)
    for file in (topcon, rover, control):
        assert job.run(file(tmp_path)).findings == []
        assert worst(job) < 0.001


def test_a_keyed_azimuth_yields_to_a_book_that_places_the_job(job, tmp_path):
    unoriented = [line for k, line in enumerate(lines_of(topcon(tmp_path))) if k not in (3, 4)]
    job.run(nikon(tmp_path), written(tmp_path, "tuesday.gt7", *unoriented), **SETTINGS)
    assert job.findings == []
    assert worst(job) < 0.001


def test_sets_that_share_two_points_take_one_keyed_azimuth(job, tmp_path):
    other = nikon(tmp_path, [("C", "M1", "M2", "M3")], "other.raw")
    assert job.run(nikon(tmp_path), other, **SETTINGS).findings == []


@pytest.mark.parametrize(
    ("crs", "unit", "above"),
    [
        (CRS, FOOT, 0),
        ("EPSG:4269", 1, 0),
        ("EPSG:4979", 1, GEOID),
        ("EPSG:26911+6360", FOOT, 0),
        ("EPSG:2229+5703", 1, 0),
    ],
)
def test_the_z_of_a_layer_is_what_its_crs_says(job, tmp_path, crs, unit, above):
    job.run(control(tmp_path, crs, unit, above), nikon(tmp_path), **SETTINGS)
    assert worst(job) < 0.001


def test_a_list_may_be_in_web_mercator(job, tmp_path):
    """On the equator, its metres towards the east are true ones."""
    marks = written(tmp_path, "marks.csv", "id,east,north", "A,1000,0")
    sights = written(tmp_path, "sights.csv", "station,target,azimuth,distance", "A,P,100,50")
    job.run(marks, sights, CRS="EPSG:3857")
    assert job.points["P"]["east"] == pytest.approx(1050, abs=0.001)


@pytest.mark.parametrize("rough", [0, 0.2])
def test_a_point_that_the_instrument_put_elsewhere_is_suspect(job, tmp_path, rough):
    job.run(
        control(tmp_path), nikon(tmp_path, TO_C), topcon(tmp_path, 0.02, rough), **SETTINGS
    ).run()
    assert {name for name, row in job.points.items() if row["status"] != "ok"} == {"502"}
    assert "The instrument computed it" in job.points["502"]["message"]


def test_neither_rough_coordinates_nor_an_edit_make_the_instrument_differ(job, tmp_path):
    job.run(control(tmp_path), nikon(tmp_path, TO_C), topcon(tmp_path, rough=0.3), **SETTINGS)
    assert "(tuesday.gt7): Points compared: 1" in job.said
    assert (job.points["502"]["status"], job.points["502"]["h_status"]) == ("ok", "ok")
    job.sql("update observations set target_h = 7, direction = 5 where target = '502'").run()
    assert (job.points["502"]["status"], job.points["502"]["h_status"]) == ("ok", "ok")


def remedied(job, kind):
    """The job after the remedy of its one finding, which is of this kind."""
    (finding,) = job.findings
    assert finding["kind"] == kind
    for key, column, _, value in json.loads(finding["task"])["changes"]:
        job.sql(f"update observations set {column} = '{value}' where fid = {key}")
    return job.run()


def test_the_remedy_for_a_raised_pole_corrects_its_run_of_sights(job, tmp_path):
    raised = nikon(tmp_path, M1=2.1, M2=2.1, M3=2.1)
    job.run(control(tmp_path), raised, topcon(tmp_path), **SETTINGS)
    assert remedied(job, "pole").findings == []
    assert [one["names"] for one in job.edits] == ["A → M1", "A → M2", "A → M3"]
    assert worst(job) < 0.001


def test_the_remedy_for_a_wrong_set_up_renames_the_station_of_its_set(job, tmp_path):
    lines = lines_of(nikon(tmp_path, [("M1", "A", "B", "M4", "CP2", "502")], "third.raw"))
    misnamed = written(tmp_path, "third.raw", *(one.replace("ST,M1", "ST,M2") for one in lines))
    job.run(control(tmp_path), nikon(tmp_path), topcon(tmp_path), misnamed, **SETTINGS)
    assert remedied(job, "set-up").findings == []
    assert {(one["file"], one["now"]) for one in job.edits} == {("third.raw", "M1")}
    assert worst(job) < 0.001


def test_a_kept_format_does_not_pass_for_a_table(job, tmp_path):
    job.run(control(tmp_path), nikon(tmp_path), LIST_FORMAT=4, **SETTINGS)
    job.run(COORDINATES=str(tmp_path / "list.csv"))
    assert any("but is LANDXML" in line for line in job.log.warnings)


def test_files_that_a_batch_has_joined_are_not_replaced(job, tmp_path):
    book = nikon(tmp_path)
    with pytest.raises(Refusal, match="would replace"):
        job.run(FILES=f"{control(tmp_path)};{book}", REPORT=str(book), **SETTINGS)
