"""Tables as surveyors keep them. T lies 40 m east of S, and R north of it."""

import re

import pytest
from jobs import Log, Refusal, by_id, points, position, run
from qgis.core import QgsVectorLayer

CONTROL = "id,east,north\nS,1000,2000\nR,1000,2500\n"
BOOK = "station,target,direction,distance\nS,R,0,\nS,T,100,40\n"


@pytest.fixture
def adjust(tmp_path):
    def adjust(control=CONTROL, book=BOOK, log=None, **more):
        for name, text in (("CONTROL", control), ("OBSERVATIONS", book)):
            path = tmp_path / f"{name}.txt"
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
            more.setdefault(name, str(path))
        return run("adjust", log, **more)

    return adjust


@pytest.mark.parametrize(
    ("control", "order"),
    [
        ("Punkt;Hochwert;Rechtswert\nS;2000,0;1000,0\nR;2500,0;1000,0", ""),
        ("Nr R H\nS 1000 2000\nR 1000 2500", ""),
        ("Site list\n# id  E [m]  N [m]  code\nS 1000 2000 iron pin\nR 1000 2500", ""),
        ("id,x,y\n,km,km\nS,1,2\nR,1,2.5", ""),
        (CONTROL, "PNEZD"),
        ("S 2000,0 1000,0 55,1 north point\nR 2500,0 1000,0", "PNEZD"),
        ("N,5,5,1,station\nS,1000,2000,55.1,pin\nR,1000,2500,,", "penzd"),
        ('Job 7\nS\t2000\t1000\n"R"\t2500\t1000', "PNE"),
    ],
)
def test_control_lists(adjust, control, order):
    assert position(adjust(control, CONTROL_COLUMNS=order), "T") == pytest.approx((1040, 2000))


@pytest.mark.parametrize(
    ("control", "order", "message"),
    [
        ("S 2000 1000\nR 2500 1000", "", "PNEZD.*PENZ"),
        ("S,2000,1000\nR,2500,1000", "", "PNEZD.*PENZ"),
        ("S 2000 1000", "PXY", "no order"),
        ("S 2000.0 1000.0 5.0 pin\nCP 1 2500.0 1000.0 5.0 pin", "PNEZD", "row 2"),
        ("S 2000.0 1000.0 5.0\nCP 1 2500.0 1000.0 5.0", "PNEZD", "row 2"),
        ("S 2000.0 1000.0\nCP 1 2500.0 1000.0", "PNEZD", "row 2"),
        ("id,east,north\nS,1000,\nR,1000,2500", "", "one coordinate"),
    ],
)
def test_doubtful_lists_are_refused(adjust, control, order, message):
    with pytest.raises(Refusal, match=message):
        adjust(control, CONTROL_COLUMNS=order)


def test_list_that_is_open_as_a_layer(adjust, tmp_path):
    (path := tmp_path / "list.csv").write_text("S,2000,1000\nR,2500,1000\n")
    results = adjust(CONTROL=QgsVectorLayer(str(path), "list", "ogr"), CONTROL_COLUMNS="PNE")
    assert position(results, "T") == pytest.approx((1040, 2000))


def test_crs_and_longitudes(adjust):
    assert adjust(CRS="EPSG:25832")["OUTPUT"].crs().authid() == "EPSG:25832"
    layer = adjust("id,lat,lon\nS,0,9°30' W\nR,0.01 N,-9.5")["OUTPUT"]
    assert layer.crs().authid() == "EPSG:4326"
    # A degree of the equator is 111,319.49 m.
    east = next(layer.getFeatures()).geometry().asPoint().x()
    assert east == pytest.approx(-9.5 + 40 / 111_319.49, abs=1e-8)


def test_sites_and_approximate_positions(adjust, tmp_path):
    (path := tmp_path / "sites.csv").write_text("id;N;E\nT;2010;1100\n")
    planned = run("plan", CONTROL=points(), SITES=str(path))["OUTPUT"]
    assert next(planned.getFeatures()).geometry().asPoint().x() == pytest.approx(1100)
    book = "from,to,distance\nT,S,300\nT,R,400"
    assert position(adjust(book=book, APPROXIMATE=str(path)), "T") == pytest.approx((1240, 2180))


@pytest.mark.parametrize(
    ("header", "metres"),
    [
        ("distance (links)", 0.201168),
        ("Length_chains", 20.1168),
        ("dist [rods]", 5.0292),
        ("distance in miles", 1609.344),
        ("distance (US survey feet)", 1200 / 3937),
        ("distance (horizontal, m)", 1),
    ],
)
def test_units(adjust, header, metres):
    results = adjust(book=f"from;to;bearing;{header}\nS;T;100;2")
    assert position(results, "T") == pytest.approx((1000 + 2 * metres, 2000), abs=1e-7)


@pytest.mark.parametrize(
    ("book", "message"),
    [
        ("from,to,bearing,distance\n,,gon,cubits\nS,T,100,2", "cubits"),
        ("from,to,bearing,distance\n,,deg,m\nS,T,100,2", "another unit"),
        ("from to direction distance\nS R 0 -\nS T 40", "row 3"),
    ],
)
def test_doubtful_books_are_refused(adjust, book, message):
    with pytest.raises(Refusal, match=message):
        adjust(book=book)


@pytest.mark.parametrize(
    "bearing",
    [
        "S 36D52'12\" E",
        "143.07.48",
        "South 36 degrees 52 minutes 12 seconds East",
        "S36.87dE",
        "S. 36-52-12 E.",
        "S36.52.12E",
        "S 36 deg 52.2 min E",
    ],
)
def test_bearings(adjust, bearing):
    results = adjust(book=f"from|to|bearing|length\nS|T|{bearing}|50", ANGLE_UNIT=1)
    assert position(results, "T") == pytest.approx((1030, 1960), abs=0.001)


@pytest.mark.parametrize(
    ("book", "warning"),
    [
        ("from,to,bearing,distance\nS,T,47,20", "compass"),
        (BOOK + "S,t,101,40", "“T” / “t”"),
        ("from,to,direction,tape\nS,R,0,\nS,T,100,40.2", "Points have failed.*“tape”"),
    ],
)
def test_warnings(adjust, book, warning):
    adjust(book=book, log=(log := Log()))
    assert any(re.search(warning, line) for line in log.warnings)


@pytest.mark.parametrize(
    ("name", "page"), [("Šťáva", "cp1250"), ("Церковь", "cp866"), ("塔", "gbk")]
)
def test_code_pages(adjust, name, page):
    control, book = CONTROL.replace("R", name), BOOK.replace("R", name)
    for pair in ((control, book.encode(page)), (control.encode(page), book)):
        assert list(by_id(adjust(*pair)["OUTPUT"])) == ["T"]


@pytest.mark.parametrize(
    ("columns", "field", "metres"),
    [("Length", "distance", 1), ("distance\n,,,links", "dist[lk]", 0.201168)],
)
def test_reduced_sets_keep_their_units(adjust, tmp_path, columns, field, metres):
    (path := tmp_path / "sets.csv").write_text(BOOK.replace("distance", columns))
    reduced = run("reducesets", OBSERVATIONS=str(path))["OUTPUT"]
    assert reduced.fields().names()[-1] == "angle_unit"
    assert list(reduced.getFeatures())[-1][field] == pytest.approx(40)
    assert position(adjust(OBSERVATIONS=reduced), "T") == pytest.approx((1000 + 40 * metres, 2000))
    with pytest.raises(Refusal, match="are in gon"):
        adjust(OBSERVATIONS=reduced, ANGLE_UNIT=1)


@pytest.mark.parametrize(
    ("control", "order"),
    [
        (
            "# Points north east of the church\n# 2024 05 01\nS 2000 1000\n// moved\nR 2500 1000",
            "PNE",
        ),
        ("id,east,north\n# one, two, three, four\nS,1000,2000\nR,1000,2500", ""),
        ("# id,east,north,code\nN,5,5,station\nS,1000,2000,\nR,1000,2500,", ""),
        ("Point No  Northing  Easting\n--------  ----\nS 2000 1000\nR 2500 1000", ""),
        ("id east north\n km km\nS 1 2\nR 1 2.5", ""),
        ("id east north code\nS 1000 2000 pin, iron\nR 1000 2500", ""),
        ("P,N,E,Z,D\nS,2000,1000,1,a\nR,2500,1000,1,a\nQ,NA,NA,NA,lost", ""),
        ("id,X (north),Y (east)\nS,2000,1000\nR,2500,1000", ""),
        ("id,POINT_X,POINT_Y\nS,1000,2000\nR,1000,2500", ""),
        ("id,Easting (OSGB36),Northing (OSGB36)\nS,1000,2000\nR,1000,2500", ""),
        ("id\teast\tnorth\nS\t\t1000\t2000\nR   1000   2500", ""),
        ("S,1000,2000,5,pin\nR,1000,2500,5,mast", "PENZ"),
        ("S 1000 2000 5 iron pin\nR 1000.0 2500.0 5.0 101", "PENZ"),
        ("S,2000,1000,5,pin, iron\nR,2500,1000,5,mast", "PNEZD"),
    ],
)
def test_lists_as_they_are_typed(adjust, control, order):
    assert position(adjust(control, CONTROL_COLUMNS=order), "T") == pytest.approx((1040, 2000))


@pytest.mark.parametrize(
    ("control", "order", "message"),
    [
        ("S 2000 1000\nCP 1 2500 1000", "PNE", "row 2"),
        ("S,1000,5,2000,5", "PEN", "decimal commas"),
        ("S\t1000\t2000\t5\nR\t\t2500\t5", "PEN", "one coordinate"),
        ("id,lat (dms),lon (dms)\nS,50.3000,8.3000", "", "decimal or packed"),
        ("id,lat,lon\nS,95,8", "", "no longitude and latitude"),
    ],
)
def test_surplus_cells_and_doubtful_degrees_are_refused(adjust, control, order, message):
    with pytest.raises(Refusal, match=message):
        adjust(control, CONTROL_COLUMNS=order)


def test_packed_degrees_and_an_unknown_crs(adjust):
    packed = "id,lat (dd.mmss),lon (dd.mmss)\nS,0,9.3000\nR,0.0100,9.3000"
    assert position(adjust(packed), "T")[0] == pytest.approx(9.5 + 40 / 111_319.49, abs=1e-8)
    with pytest.raises(Refusal, match="no CRS that QGIS knows"):
        adjust(CRS="EPSG:258320")


@pytest.mark.parametrize(
    ("header", "cell", "feet"),
    [
        ("DistanceFt", "2", 2),
        ("dist_rod", "2 1/2", 41.25),
        ("distance'", "2", 2),
        ("distance (Gunter's chains)", "2", 132),
        ("distance", "2 chains, 50 links", 165),
        ("distance", "10'-6\"", 10.5),
        ("distance", "2½ rods", 41.25),
        ("distance", "1,320.5 ft", 1320.5),
        ("distance\nunits;;gon;ft.", "2", 2),
        ("distance\n# ;;gon;yd", "2", 6),
        ("distance;unit", "2;links", 1.32),
        ("distance (ft);unit", "2;trench 4", 2),
    ],
)
def test_lengths_as_in_deeds(adjust, header, cell, feet):
    results = adjust(book=f"from;to;bearing;{header}\nS;T;100;{cell}")
    assert position(results, "T") == pytest.approx((1000 + 0.3048 * feet, 2000), abs=1e-7)


@pytest.mark.parametrize(
    ("header", "cell", "message"),
    [
        ("distance (100 m)", "2", "not a unit"),
        ("distance_paces", "2", "not a unit"),
        ("distance (ft)", "1,320", "may mean 1320"),
        ("distance", "1,320 ft", "may mean 1320"),
        ("distance", "2 ch 150 lk", "not a length"),
        ("distance", "2 50", "not a length"),
    ],
)
def test_doubtful_lengths_are_refused(adjust, header, cell, message):
    with pytest.raises(Refusal, match=message):
        adjust(book=f"from;to;bearing;{header}\nS;T;100;{cell}")


@pytest.mark.parametrize(
    "bearing", ["SSE", "S22½E", "S 22 1/2 E", "S.22°30'E.", "22°30' E of S", "SE 22 30'", "157-30"]
)
def test_more_bearings(adjust, bearing):
    results = adjust(book=f"from|to|bearing|length\nS|T|{bearing}|100", ANGLE_UNIT=1)
    assert position(results, "T") == pytest.approx((1038.268, 1907.612), abs=0.001)


@pytest.mark.parametrize(
    ("book", "warning"),
    [
        ("from,to,bearing,distance\nS,T,N 47.5 E,20", "quadrant"),
        ("Tape in feet\n" + BOOK, "remark"),
    ],
)
def test_likely_units_are_warned_of(adjust, book, warning):
    adjust(book=book, log=(log := Log()))
    assert any(warning in line for line in log.warnings)


@pytest.mark.parametrize(
    ("name", "pages"), [("Skála Kříž", ("cp852", "cp1250")), ("Башня", ("cp866", "cp1251"))]
)
def test_control_from_dos_and_a_book_from_windows(adjust, name, pages):
    name = name.replace(" ", "")
    control = CONTROL.replace("R", name).replace(",", " ").encode(pages[0])
    results = adjust(control, BOOK.replace("R", name).encode(pages[1]))
    assert position(results, "T") == pytest.approx((1040, 2000))


@pytest.mark.parametrize(
    ("crs", "control", "expected"),
    [
        ("EPSG:2048", "id,Y,X\nS,-20000,3680000\nR,-20000,3679500", (-20040, 3680000)),
        (
            "EPSG:22279",
            "id,southing,westing\nS,3680000,-20000\nR,3679500,-20000",
            (-20040, 3680000),
        ),
        ("EPSG:5513", "id,east,north\nS,644000,1055000\nR,644000,1054500", (1055000, 643960)),
        ("EPSG:5513", "id,east,north\nS,1055000,644000\nR,1054500,644000", (1055000, 643960)),
    ],
)
def test_surveyors_lists_in_krovak_and_lo(adjust, crs, control, expected):
    assert position(adjust(control, CRS=crs), "T") == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("crs", "x", "y", "warning"),
    [("EPSG:31467", 5_500_000, 3_500_000, "exchanged"), ("EPSG:5514", 644_000, 1_055_000, "signs")],
)
def test_lists_outside_their_crs(adjust, crs, x, y, warning):
    adjust(f"id,x,y\nS,{x},{y}\nR,{x},{y + 500}", log=(log := Log()), CRS=crs)
    assert any(warning in line for line in log.warnings)


def test_the_dot_after_a_compass_letter_is_no_decimal_point(adjust):
    results = adjust(book="from,to,bearing,length\nS,T,N.30 E,100", ANGLE_UNIT=1)
    assert position(results, "T") == pytest.approx((1050, 2086.603), abs=0.001)


@pytest.mark.parametrize(
    ("control", "warned"),
    [
        ("S,2000,500,1000,250\nR,2500,500,1000,250", True),
        ("S,2000,1000,55,pin\nR,2500,1000,57,7", False),
        ("S,2000.5,1000.25,55,7\nR,2500.5,1000.25,57,7", False),
    ],
)
def test_whole_numbers_that_may_be_cut_at_decimal_commas(adjust, control, warned):
    adjust(control, log=(log := Log()), CONTROL_COLUMNS="PNEZD")
    assert any("decimal commas" in line for line in log.warnings) == warned


GEOJSON = """{"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name":
"EPSG:25832"}}, "features": [
{"type": "Feature", "properties": {"id": "S"},
 "geometry": {"type": "Point", "coordinates": [1000, 2000]}},
{"type": "Feature", "properties": {"id": "R"},
 "geometry": {"type": "Point", "coordinates": [1000, 2500]}}]}"""


@pytest.mark.parametrize("name", ["control", "control.pkt"])
@pytest.mark.parametrize("text", [CONTROL, "S 2000 1000\nR 2500 1000\n", GEOJSON])
def test_a_file_with_any_ending_is_read_by_its_content(adjust, tmp_path, name, text):
    (path := tmp_path / name).write_text(text)
    results = adjust(CONTROL=str(path), CONTROL_COLUMNS="PNE")
    assert position(results, "T") == pytest.approx((1040, 2000))


def test_a_row_of_totals_and_a_fence_are_no_points(adjust):
    log, control = Log(), f"```csv\n{CONTROL}Total,2000,4500\n```\n"
    book = f"```\n{BOOK}Summe:,,100,40\n```"
    assert by_id(adjust(control, book, log)["OUTPUT"]).keys() == {"T"}
    assert sum("holds the sums" in line for line in log.warnings) == 2
    assert not [line for line in log.warnings if "skipped" in line]


def test_a_point_may_be_called_sum(adjust):
    control = "id,east,north\nS,1000,2000\nQ,900,100\nSUM,1000,2500"
    results = adjust(control, BOOK.replace("R", "SUM"))
    assert position(results, "T") == pytest.approx((1040, 2000))
