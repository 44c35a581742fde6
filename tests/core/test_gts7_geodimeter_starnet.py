"""The readers of GTS-7, Geodimeter and STAR*NET, on small files with planted values."""

import math

import pytest
from mutations import outcomes_of_damage

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import DEGREE, GON, US_FOOT, AngleUnit
from neupunkt.core.io.readers.field_book import describe, read_field_book
from neupunkt.core.io.readers.source_file import Stated

GTS7 = """JOB     YARD
UNITS   M,D
STN     S,1.500,
XYZ     100.000,200.000,10.000
BKB     A,90.0000,0.0000
XYZ     150.000,200.000,11.000
SS      1,1.800,TREE
SD      45.3000,88.1500,20.000
SS      2,1.300,
HD      90.0000,30.000,30.000
STN     1,1.600,
XYZ     100.000,200.000,10.000
BKB     S,315.3000,0.0000
HV      0.0010,91.0000
"""
GEODIMETER = (
    "2=S 23=2112 3=1.5 37=200 38=100 39=10 62=A 37=200 38=150 21=90.0000 "
    "5=1 6=1.8 7=45.3005 8=88.1500 9=20 24=45.3000 25=88.1500 17=225.3010 18=271.4500 "
    "37=214.011 38=114.258 5=2 7=10.0000 17=190.0010 11=30 "
).replace(" ", "\n")
STARNET = """.UNITS Meters DMS
.ORDER NE AtFromTo
.3D
C S 200 100 10 !!! 'pillar
C A 200 150 11 0.01 0.02 *
C 1 214 114
E B 12 0.003
DB S
DN A 0-00-00 2
DM 1 45-30-00 20 88-15-00 & 0.004 * 1.5/1.8 # windy
DE
M S-A-2 10-00-00 30 91-00-00 1.5/1.3
D S-3 40 1.5/1.2
V S-3 89-00-00 1.5/1.2
B S-3 S45-00-00W
L B-S -2.001 350
"""


@pytest.fixture
def read(tmp_path):
    def read(text, **stated):
        path = tmp_path / "book.dat"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_field_book(path, stated=Stated(**stated))

    return read


def log(book):
    return " ".join(line for line, _ in describe(book))


def has(book, row, **values):
    readings = book.row(row).readings
    found = {name: getattr(readings, name) for name in values}
    return found == pytest.approx(values, nan_ok=True)


def test_gts7_gives_sights_heights_and_control(read):
    book = read(GTS7)
    assert book.sights.targets == ["1", "2", "A", "S"]
    assert has(book, 0, direction=45.5 * DEGREE, zenith=88.25 * DEGREE, instr_h=1.5, target_h=1.8)
    assert has(book, 1, distance=30, zenith=45 * DEGREE)
    assert has(book, 3, direction=10 * DEGREE / 3600, instr_h=1.6)
    assert {name: at[1:3] for name, at in book.control.items()} == {
        "S": (100, 200),
        "A": (150, 200),
    }
    assert "so they are not control: 1 from line" in log(book)


def test_gts7_takes_the_order_from_the_back_bearing(read):
    assert read(GTS7.replace("A,90.0000", "A,0.0000")).control["A"][1:3] == (200, 150)
    assert "No backsight confirms" in log(read(GTS7.replace("A,90.0000", "A,45.0000")))


def test_gts7_leaves_out_a_sight_with_an_offset(read):
    book = read(GTS7.replace("SS      2", "OFFSET  0.5,0,0\nSS      2"))
    assert "1" not in book.sights.targets
    assert "offset are left out: line 9" in log(book)


def test_geodimeter_gives_each_face_and_one_distance(read):
    book, second = read(GEODIMETER), DEGREE / 3600
    assert book.sights.targets == ["1", "1", "2", "2", "A"]
    assert has(book, 0, direction=45.5 * DEGREE, slope_dist=20, instr_h=1.5, target_h=1.8)
    assert has(book, 1, direction=225.5 * DEGREE + 10 * second, slope_dist=math.nan)
    assert has(book, 3, direction=10 * DEGREE + 10 * second, distance=math.nan)
    assert set(book.control) == {"S", "A"}
    assert book.approximate["1"][1:3] == (114.258, 214.011)


def test_geodimeter_tells_apart_points_of_one_name(read):
    again = "5=1\n7=45.3000\n11={}\n37={}\n38={}\n"
    book = read(GEODIMETER + again.format(20, 214.02, 114.26) + again.format(21, 214.72, 114.98))
    assert book.sights.targets[4:6] == ["1", "1 (2)"]
    assert "is numbered: 1 (2) from line" in log(book)


def shots(*readings):
    return "2=S\n" + "".join(f"5=P{h}\n7={h}\n8={v}\n9=10\n" for h, v in readings)


@pytest.mark.parametrize(
    ("readings", "unit"),
    [
        ([(10.5, 99.81), (20.1, 100.42)], GON),
        ([(10.5, 95.1), (380.1, 94.2)], None),
        ([(10.5, 89.81), (20.1, 90.42)], DEGREE),
        ([(10.5, 89.51), (20.1, 90.42)], None),
        ([(10.5, 95.81), (20.1, 94.42)], None),
    ],
)
def test_an_unnamed_angle_unit_is_shown_or_asked_for(read, readings, unit):
    if unit is None:
        with pytest.raises(InputError, match="unit"):
            read(shots(*readings))
        assert has(read(shots(*readings), angle_unit=AngleUnit.GON), 0, direction=10.5 * GON)
    else:
        assert has(read(shots(*readings)), 0, direction=10.5 * unit)


def test_starnet_gives_points_by_their_marks(read):
    book = read(STARNET)
    assert book.control["S"][1:5] == (100, 200, 0, 0)
    assert book.control["A"][1:5] == (150, 200, 0.02, 0.01)
    assert set(book.approximate) == {"1"}
    assert {name: h[1:] for name, h in book.heights.items()} == {"S": (10, 0), "B": (12, 0.003)}


def test_starnet_gives_observations(read):
    book = read(STARNET.replace("0.004 *", "0.004 &"))
    assert has(book, 0, direction=0, sd_dir=2 * DEGREE / 3600)
    assert has(book, 1, slope_dist=20, sd_dist=0.004, zenith=88.25 * DEGREE, target_h=1.8)
    assert has(book, 2, angle=10 * DEGREE, slope_dist=30)
    assert book.sights.backsights[2] == "A"
    assert has(book, 3, azimuth=225 * DEGREE)
    assert has(book, 4, dh=-2.001, level_dist=350)
    assert has(book, 5, slope_dist=40, zenith=89 * DEGREE, target_h=1.2)


def test_starnet_traverse_in_feet_and_gon(read):
    book = read(".UNITS FeetUS GONS\n.2D\nTB A\nT B 100 50\nT C 250 60 2 0.01\nTE D 120 E\n")
    sights = book.sights
    assert list(map("".join, zip(sights.backsights, sights.stations, sights.targets))) == [
        "ABC",
        "BCD",
        "CDE",
    ]
    assert has(book, 1, angle=250 * GON, distance=60 * US_FOOT, sd_angle=0.002 * GON)


def test_starnet_options(read, tmp_path):
    (tmp_path / "more.dat").write_text("C Z 1 2 ! !\n")
    book = read(
        ".ORDER EN FromAtTo\n.SEP :\n.3D\n.DELTA\n.INCLUDE more.dat\nC A-1 1 2 ! !\n"
        ".DATA OFF\nC Y 1 2 ! !\n.DATA ON\nM A-1:S:B 10-00-00 30 0.5 1.5/1.2\n"
    )
    assert {name: at[1:3] for name, at in book.control.items()} == {"A-1": (1, 2)}
    assert book.sights.stations == ["S"]
    assert has(book, 0, distance=30, dh=0.8)
    assert "Included files are not read: line 5" in log(book)


def test_starnet_says_what_it_assumes_and_refuses_what_is_open(read):
    assert ".ORDER NE, .2D" in log(read("C S 1 2 ! !\nM S-A-B 10-00-00 30\n"))
    with pytest.raises(InputError, match="may be a zenith angle"):
        read("M S-A-B 10-00-00 30 1.25\n")
    with pytest.raises(InputError, match="unit"):
        read("A S-A-B 10.1234\n")


@pytest.mark.parametrize("text", [GTS7, GEODIMETER, STARNET], ids=["gts7", "geodimeter", "starnet"])
def test_mutations_give_a_result_or_a_refusal(read, text):
    assert outcomes_of_damage(read, text) == {"read", "refused"}


@pytest.mark.parametrize(
    "line, reason",
    [
        ("D A-B 70.7 0.003 5 6", "too few or too many values"),
        ("C B 1000", "too few or too many values"),
        (".ORDER Sideways", "cannot take “SIDEWAYS”"),
        (".MULTIPLIER 0", "cannot take “0”"),
    ],
)
def test_a_mistyped_starnet_line_is_not_blamed_on_the_transfer(tmp_path, line, reason):
    (path := tmp_path / "job.dat").write_text(f".2D\nC A 0 0 ! !\n{line}\n")
    with pytest.raises(InputError, match=f"line 3: .*{reason}"):
        read_field_book(path)
