"""How a job takes its files: what each is, and how they make one survey."""

import json
import math

import pytest
from example_job import (
    CONTROL,
    DATA,
    DAY_ONE,
    DAY_TWO,
    FILES,
    LEVEL,
    MISTYPED,
    ROVER,
    SIMULATION,
    TRUTH,
    Job,
    lines_of,
    written,
)
from jobs import EXAMPLES, Refusal, by_id, run
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

SQUARE = "id,east,north,height", "A,1000,2000,10", "B,1100,2000,", "C,1000,2100,"


@pytest.fixture
def job(tmp_path):
    return Job(tmp_path / "job.gpkg")


@pytest.fixture
def square(tmp_path):
    return written(tmp_path, "square.csv", *SQUARE)


def place(job, name):
    return job.points[name]["east"], job.points[name]["north"]


def test_the_examples_are_those_of_the_simulation():
    makers = "control", "day_one", "day_two", "level", "rover"
    assert [list(SIMULATION[name]()) for name in makers] == list(map(lines_of, FILES))


def test_a_week_is_mended_and_gives_the_truth(job):
    first = job.run(CONTROL, DAY_ONE).findings[0]
    assert (first["file"], first["line"], first["remedy"]) == ("day1.gsi", 16, "Rename W1 to W2")
    job.mended().run(DAY_TWO, LEVEL, ROVER)
    assert [(one["file"], one["line"]) for one in job.findings] == [("day2.rw5", 18)]
    assert job.mended().run().findings == []
    assert max(job.errors()) < 0.008
    assert job.points.keys() == {name for name in TRUTH if name[0] != "K"}
    assert math.dist(place(job, "301"), TRUTH["301"][:2]) < 0.03
    assert [job.points[name]["code"] for name in ("T1", "201", "301")] == ["NAIL", "FENCE", "DITCH"]


def test_the_order_of_the_files_does_not_matter(job, tmp_path):
    other = Job(tmp_path / "other.gpkg").run(DAY_TWO)
    for path in (LEVEL, ROVER, DAY_ONE, CONTROL):
        other.run(path)
    other.mended().run()
    for name in job.run(*FILES).mended().run().points:
        assert place(other, name) == pytest.approx(place(job, name), abs=1e-5)


@pytest.mark.parametrize("name", ["fieldbook.gsi", "fieldbook-mistake.gsi"])
def test_one_field_book_gives_what_it_gives_alone(job, name):
    alone = run("adjustfieldbook", INPUT=str(EXAMPLES / name), CRS="EPSG:25832", WORK=1)
    job.run(EXAMPLES / name)
    for point, row in by_id(alone["OUTPUT"]).items():
        for field in ("east", "north", "height", "sd_point", "status"):
            assert job.points[point][field] == pytest.approx(row[field], abs=1e-7)


def test_a_collectors_coordinates_count_only_where_nothing_else_fixes_them(job):
    assert "T1" not in job.run(DAY_TWO, CONTROL).points
    job.run(DAY_ONE).mended().run()
    assert math.dist(place(job, "T1"), TRUTH["T1"][:2]) < 0.005
    assert "are not control: T1, T2." in job.said
    assert "T1" not in job.sql("update control set role = 'fixed' where id = 'T1'").run().points


def test_a_point_that_is_switched_off_does_not_come_back_from_a_collector(job):
    job.run(*FILES[:3]).mended()
    job.sql("update control set use = 0 where id = 'K1' and file = 'control.txt'").run()
    assert math.dist(place(job, "K1"), TRUTH["K1"][:2]) < 0.02


def test_without_a_list_the_book_that_was_loaded_with_results_yields(job, tmp_path):
    known = [
        f"*110001+{name:0>16} 81..10+{1000 * east:016.0f} 82..10+{1000 * north:016.0f} "
        for name, (east, north, _) in TRUTH.items()
        if name.startswith("K")
    ]
    book = written(tmp_path, "monday.gsi", *known, *lines_of(DAY_ONE)[:15], *lines_of(DAY_ONE)[16:])
    assert math.dist(place(job.run(DAY_TWO, book), "T2"), TRUTH["T2"][:2]) < 0.005


def test_sets_of_two_files_stay_apart_and_each_table_has_its_own_unit(job, square, tmp_path):
    gon = written(tmp_path, "a.csv", "station;target;set;Hz;HD", "A;B;1;0;", ";P;;350;70,711")
    degrees = written(tmp_path, "b.csv", "from,to,set,direction [deg]", "A,C,1,10", "A,P,1,55")
    marks = written(tmp_path, "c.csv", "station,target,azimuth,dist_ft", "B,P,315°00'00\",231.991")
    job.run(square, gon, degrees, marks, OBSERVED_ON=0)
    assert place(job, "P") == pytest.approx((1050, 2050), abs=1e-3)
    assert job.findings == []
    assert place(job.run(ANGLE_UNIT=2), "P") == pytest.approx((1050, 2050), abs=1e-3)


def test_a_table_that_was_read_in_the_wrong_unit_is_read_again(job, square, tmp_path):
    table = written(tmp_path, "a.csv", "station,target,azimuth,distance", "A,P,90,50", "A,Q,0,9")
    job.run(square, table, OBSERVED_ON=0).sql("update observations set use = 0 where line = 3")
    assert "ANGLE_UNIT" in " ".join(job.log.warnings)
    assert "a.csv was read in gon, and stays so" in " ".join(job.run(ANGLE_UNIT=1).log.warnings)
    assert place(job.run(table), "P") == pytest.approx((1050, 2000))
    assert job.select("select use from observations") == [(1,), (0,)]


def test_turning_points_belong_to_their_file(job, tmp_path):
    other = written(tmp_path, "shots.csv", "station,target,dh", "K1,1,0.5")
    job.run(CONTROL, LEVEL, other)
    heights = {name: round(row["height"], 2) for name, row in job.heights.items()}
    assert heights == {"1": 12.81, "1@level.gsi": 12.6, "2": 13.4, "T1": 12.87, "T2": 14.02}
    assert "1@level.gsi" in " ".join(job.log.warnings)
    job.sql("update observations set code = 'PEG' where file = 'level.gsi' and target = '1'")
    assert "1@level.gsi" not in job.run().heights


def test_marks_with_numbers_in_step_are_no_turning_points(job):
    assert {"T1", "T2"} == {name for name in job.run(*FILES).heights if name.startswith("T")}


def test_a_list_is_control_unless_its_columns_show_a_receiver(job, tmp_path):
    listed = written(tmp_path, "more.csv", "id,east,north,sd_e,sd_n", "Z,680000,5403000,0.01,0.01")
    job.run(CONTROL, DAY_ONE, ROVER, listed)
    assert job.select("select distinct file from positions") == [("rover.csv",)]
    assert job.select("select sd_e from control where file = 'more.csv'") == [(0.01,)]


def test_a_rovers_float_solution_is_named(job, tmp_path):
    rows = "P,680300,5403200,FIX", "Q,680310,5403200,FLOAT"
    job.run(written(tmp_path, "r.csv", "id,east,north,solution", *rows))
    assert "no fixed solution at these points: Q." in " ".join(job.run().log.warnings)


def test_a_shot_whose_own_coordinates_do_not_fit_is_named_in_every_run(job, tmp_path):
    def shot(name, direction, east, north):
        reading = f"21.322+{direction:016d} 22.322+{10**7:016d} 31..00+{50_000:016d}"
        return f"*110002+{name:0>16} {reading} 81..00+{east:016d} 82..00+{north:016d} "

    station = f"*110001+{'A':0>16} 84..10+{10**6:016d} 85..10+{2 * 10**6:016d} "
    shots = shot("P", 0, 1_000_000, 2_050_000), shot("Q", 10**7, 1_050_200, 2_000_000)
    job.run(written(tmp_path, "a.gsi", station, *shots), OBSERVED_ON=0).run()
    for _ in range(2):
        assert [job.points[name]["status"] for name in "PQ"] == ["ok", "suspect"]
        assert "are suspect: Q (0.2000 m)" in " ".join(job.log.warnings)
        job.sql("update observations set code = 'PEG' where target = 'P'").run()
    job.sql("update observations set slope_dist = 50.2 where target = 'Q'").run()
    assert job.points["Q"]["status"] == "ok"
    assert "instrument computed" not in " ".join(job.log.warnings)


def test_a_layer_keeps_its_own_crs_and_gives_it_to_a_job_without(job, tmp_path):
    crs = map(QgsCoordinateReferenceSystem, ("EPSG:25832", "EPSG:4326"))
    at = QgsCoordinateTransform(*crs, QgsProject.instance()).transform(680448.662, 5403218.407)
    rover = written(tmp_path, "rover.txt", "name,lat,lon,pdop", f"S2,{at.y():.10f},{at.x():.10f},2")
    job.run(EXAMPLES / "fieldbook-control.geojson", EXAMPLES / "fieldbook.gsi", rover, CRS=None)
    assert job.results["OUTPUT"].crs().authid() == "EPSG:25832"
    assert job.findings == []
    assert job.select("select distinct crs from positions") == [("EPSG:4326",)]


def test_degrees_beside_lengths_ask_for_the_crs(job, tmp_path):
    rover = written(tmp_path, "rover.txt", "name,lat,lon,pdop", "T1,48.7,11.4,2")
    with pytest.raises(Refusal, match=r"control\.txt are lengths"):
        job.run(CONTROL, DAY_ONE, rover, CRS=None)


def test_baselines_are_recognised(job, square, tmp_path):
    table = written(tmp_path, "gnss.csv", "from,to,de,dn,dh,sd_e [mm]", "A,P,30,40,1.5,4")
    job.run(square, table)
    assert (*place(job, "P"), job.points["P"]["height"]) == pytest.approx((1030, 2040, 11.5))
    assert job.select("select sd_e from vectors") == [(0.004,)]


def test_sights_alone_stand_in_a_local_frame(job):
    job.run(DAY_ONE).mended().run()
    assert not job.results["OUTPUT"].crs().isValid()
    length = math.dist(TRUTH["K1"][:2], TRUTH["K3"][:2])
    assert math.dist(place(job, "K1"), place(job, "K3")) == pytest.approx(length, abs=0.008)


def test_names_match_across_code_pages(job, tmp_path):
    listed = written(tmp_path, "c.csv", "id,east,north", "Věž,0,0", "B,9,9", encoding="cp1250")
    table = written(tmp_path, "s.csv", "station,target,azimuth,distance", "Věž,P,0,10")
    assert place(job.run(listed, table, OBSERVED_ON=0), "P") == pytest.approx((0, 10))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("notes.txt", b"Dear all,\nthe pegs are in.\n", "notes.txt was not recognised"),
        ("photo.jpg", b"\xff\xd8\xff\xe0\0\0JFIF\0" * 9, "photo.jpg"),
        ("empty.csv", b"", "empty.csv is empty"),
        ("head.csv", b"station,target,direction\n", "head.csv"),
        ("bad.csv", b"station,target,direction\nK1,K2,0\nK1,P,abc\n", "bad.csv, row 3"),
        ("self.csv", b"station,target,direction\nK1,K2,0\nK1,K1,5\n", "self.csv, line 3"),
        (
            "other.csv",
            b"id,east,north\nK1,680312,5403251\n",
            "control.txt, line 2 and in other.csv, line 2",
        ),
        ("x.geojson", json.dumps({"type": "Nothing"}).encode(), "x.geojson"),
    ],
)
def test_a_file_that_cannot_be_used_is_named_and_nothing_is_added(
    job, tmp_path, name, content, message
):
    before = job.run(CONTROL, DAY_ONE).content()
    (tmp_path / name).write_bytes(content)
    with pytest.raises(Refusal, match=message):
        job.run(ROVER, tmp_path / name, CLIENT="Another")
    assert job.content() == before


def test_a_copy_adds_nothing_however_it_was_saved(job, tmp_path):
    before = job.run(*FILES).content([*DATA, "neupunkt_files"])
    copies = [tmp_path / f"copy {path.name}" for path in FILES]
    for path, copy in zip(FILES, copies):
        copy.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert job.run(*FILES, *copies).content(before) == before


@pytest.mark.parametrize("name", ["day1.gsi", "evening.gsi"])
def test_a_later_export_adds_only_its_new_lines_and_its_last_set_goes_on(job, tmp_path, name):
    job.run(CONTROL, written(tmp_path / "noon", "day1.gsi", *lines_of(DAY_ONE)[:16])).mended()
    before = job.select("select * from observations")
    job.run(written(tmp_path / "evening", name, *lines_of(DAY_ONE)))
    whole = Job(tmp_path / "whole.gpkg").run(CONTROL, DAY_ONE).mended()
    assert job.select("select * from observations")[: len(before)] == before
    assert job.content(DATA) == whole.content(DATA)
    assert job.findings == []


def test_an_earlier_export_adds_nothing_and_takes_nothing_away(job, tmp_path):
    before = job.run(CONTROL, DAY_ONE).content(DATA)
    job.run(written(tmp_path, "noon.gsi", *lines_of(DAY_ONE)[:19]))
    assert job.content(DATA) == before
    assert "lacks the lines 20, 21, 22" in " ".join(job.log.warnings)


def test_an_export_of_the_last_part_numbers_its_sets_anew(job, tmp_path):
    job.run(CONTROL, written(tmp_path / "a", "day1.gsi", *lines_of(DAY_ONE)[:15]))
    job.run(written(tmp_path / "b", "day1.gsi", *lines_of(DAY_ONE)[4:]))
    sets = job.select(
        'select station, count(distinct "set"), count(*) from observations group by 1'
    )
    assert sets == [("K1", 1, 3), ("K3", 1, 3), ("T1", 1, 6), ("T2", 1, 6)]


def test_a_correction_in_a_later_export_is_taken_but_yields_to_an_edit(job, tmp_path):
    job.run(CONTROL, DAY_ONE).sql("update observations set target = 'mine' where line = 10")
    lines = lines_of(DAY_ONE)
    lines[15], lines[9] = lines[15].replace("W1", "W2"), lines[9].replace("0101 ", "0111 ")
    job.run(written(tmp_path, "day1.gsi", *lines))
    assert job.select(f"select target from observations where {MISTYPED}") == [("W2",)]
    assert [(one["line"], one["said"], one["now"]) for one in job.edits] == [(10, "111", "mine")]
    assert "in the lines 10, 16." in " ".join(job.log.warnings)
    assert job.select("select count(*) from observations") == [(18,)]


def test_a_corrected_list_replaces_the_coordinates_and_says_so(job, square, tmp_path):
    table = written(tmp_path, "a.csv", "station,target,azimuth,distance", "A,P,100,50")
    job.run(square, table, OBSERVED_ON=0)
    job.run(written(tmp_path / "new", "square.csv", SQUARE[0], "A,1001,2000,10"))
    assert place(job, "P") == pytest.approx((1051, 2000))
    assert "other values than the job's square.csv in the lines 2." in job.said


def test_another_day_under_the_same_name_is_another_file(job, tmp_path):
    job.run(CONTROL, DAY_ONE, written(tmp_path, "day1.gsi", *lines_of(LEVEL)))
    counts = job.select("select file, count(*) from observations group by 1 order by 2")
    assert counts == [("day1 (2).gsi", 5), ("day1.gsi", 18)]


def test_a_short_loop_that_repeats_in_part_counts_twice(job, tmp_path):
    loop = "station,target,dh", "BM9,X,1.234", "X,Y,0.511"
    first, second = (written(tmp_path, f"{n}.csv", *loop, f"Y,BM9,-1.74{n}") for n in (4, 5))
    assert job.run(CONTROL, first, second).select("select count(*) from observations") == [(6,)]


def test_a_rover_alone_is_a_job(job, tmp_path):
    rover = written(tmp_path, "rover.csv", "Name,E,N,Z,HRMS", "P,10,20,3,0.01", "P,10.01,20,3,0.01")
    assert place(job.run(rover), "P") == pytest.approx((10.005, 20))


def test_a_keyed_azimuth_orients_only_until_the_control_does(job, square, tmp_path):
    header = "JB,NMX,DT05-12-2026,TM08:00:00", "MO,AD0,UN1,SF1.00000000,EC1,EO0.0,AU0"
    set_up = "OC,OPA,N 2000.0,E 1000.0,EL10.0,--", "BK,OPA,BPB,BS0.0000,BC0.0000"
    shots = "BD,OPA,FPB,AR0.0000,ZE90.0000,SD100.0,--", "SS,OPA,FPP,AR90.0000,ZE90.0000,SD50.0,--"
    job.run(written(tmp_path, "a.rw5", *header, *set_up, *shots), OBSERVED_ON=0)
    assert place(job, "P") == pytest.approx((1050, 2000), abs=1e-3)
    assert place(job.run(square), "P") == pytest.approx((1000, 1950), abs=1e-3)
    assert job.findings == []


def test_a_job_in_feet_takes_a_book_in_metres_and_a_list_without_a_header(job, tmp_path):
    foot = 1200 / 3937
    rows = [f"{k},{n / foot},{e / foot},{h / foot}" for k, (e, n, h) in TRUTH.items() if "K" in k]
    listed = written(tmp_path, "list.txt", *rows)
    job.run(listed, DAY_ONE, CRS="EPSG:2263", CONTROL_COLUMNS="PNEZ", OBSERVED_ON=0).mended().run()
    found = [job.points["T2"][axis] * foot for axis in ("east", "north", "height")]
    assert found == pytest.approx(TRUTH["T2"], abs=0.005)


@pytest.mark.parametrize("ending", ["shp", "gpkg", "xlsx"])
def test_a_layer_or_a_sheet_is_added_once(job, square, tmp_path, ending):
    table = written(tmp_path, "a.csv", "station,target,azimuth,distance", "A,P,100,50")
    saved, options = (
        tmp_path / f"list.{ending}",
        ["X_POSSIBLE_NAMES=east", "Y_POSSIBLE_NAMES=north"],
    )
    gdal.VectorTranslate(str(saved), gdal.OpenEx(str(square), gdal.OF_VECTOR, open_options=options))
    before = job.run(saved, table, OBSERVED_ON=0).content([*DATA, "neupunkt_files"])
    assert place(job.run(saved), "P") == pytest.approx((1050, 2000))
    assert job.content(before) == before


def test_the_geoid_is_kept_and_found_beside_a_package_that_has_moved(job, tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "n.tif"), 4, 4, 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform((9, 1, 0, 51, 0, -1))
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:4326").toWkt())
    raster.GetRasterBand(1).Fill(47)
    del raster
    rover = written(tmp_path, "r.csv", "id,east,north,ell_h,pdop", "P,680300,5403200,60,2")
    job.run(rover, GEOID=str(tmp_path / "n.tif"))
    (moved := tmp_path / "moved").mkdir()
    for name in ("n.tif", "job.gpkg"):
        (tmp_path / name).rename(moved / name)
    assert Job(moved / "job.gpkg").run().points["P"]["height"] == pytest.approx(13)
