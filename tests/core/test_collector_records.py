"""Resections, repetitions, offsets and deletions in RW5, Nikon, GTS-7 and STAR*NET files.

The planted job has a station at east 100, north 200, with A 50 m east and B 30 m north of it.
"""

import math

import pytest
from mutations import outcomes_of_damage

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import DEGREE, GON
from neupunkt.core.io.readers.field_book import describe, read_field_book

HEAD = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\nSP,PNA,N 200,E 150,EL10\nSP,PNB,N 230,E 100,EL10\n"
KNOWN = HEAD + "OC,OPS,N 200,E 100,EL10\nLS,HI1.5,HR1.5\nBK,OPS,BPA,BS100,BC0\n"
RESECTION = "RS,PNA,CR10,ZE100,SD50\nLS,HR1.6\nRS,PNB,CR310,ZE100,SD30\n"
AFTER = "OC,OPS,N 200,E 100,EL10\nBK,OPS,BPA,BS100,BC0\nSS,OPS,FPP,AR100,ZE100,SD20,--\n"
REPEATED = (
    "RB,OPS,BPA,AR0,ZE100,SD50,HR1.7,--\nRF,OPS,FPP,AR100,ZE100,SD20,HR1.8,--\n"
    "RB,OPS,BPA,AR250,ZE300,SD50,HR1.7,--\nRF,OPS,FPP,AR350,ZE300,SD20,HR1.8,--\n"
    "SS,OPS,FPP,AR100,ZE100,SD20,--\nSS,OPS,FPQ,AR200,ZE100,SD20,--\n"
)
NIKON = "CO,Dist Units: Metres\nCO,Angle Units: Gons\nCO,Zero VA: Zenith\nCO,Coord Order: ENZ\n"
GTS7 = "UNITS   M,G\nSTN     A,1.4,\nXYZ     150,200,10\nSS      X,1.5,\nSD      5,100,7\n"
GTS7_STATION = "STN     S,1.6,\nXYZ     100,200,10\n"
GTS7_RESECTION = (
    "RES_OBS A,1.5,1\nSD      10,100,50\nRES_OBS B,1.5,1\nSD      310,100,30\nXYZ     100,230,10\n"
)
GTS7_SHOT = "BKB     A,100,0\nSS      P,1.5,\nSD      100,100,20\n"
STARNET = ".UNITS Meters DMS\n.ORDER NE AtFromTo\n.3D\n.DELTA OFF\n"


@pytest.fixture
def read(tmp_path):
    def read(text):
        path = tmp_path / "book.dat"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_field_book(path)

    return read


def log(book):
    return " ".join(line for line, _ in describe(book))


def sights(book):
    """Each row as station>target and the number of its set."""
    columns = book.sights
    return " ".join(map("{}>{}{}".format, columns.stations, columns.targets, columns.sets))


def near(values):
    return pytest.approx(values, nan_ok=True, abs=1e-6)


@pytest.mark.parametrize("stored", ["", "SP,PNS,N 200,E 100,EL10\n"])
def test_rw5_resection_belongs_to_the_station_after_it(read, stored):
    earlier = "OC,OPA,N 200,E 150,EL10\nSS,OPA,FPX,AR5,ZE100,SD7\nLS,HI1.4,HR1.5\n"
    book = read(HEAD + earlier + RESECTION + stored + AFTER)
    assert sights(book) == "A>X1 S>A2 S>B2 S>P3 S>A3"
    assert book.column("direction")[1:3] / GON == near([10, 310])
    assert book.column("target_h")[1:3] == near([1.5, 1.6])
    assert set(book.control) == {"A", "B"} and book.approximate["S"][1:3] == (100, 200)


def test_rw5_resection_by_angles_rests_on_later_coordinates_and_on_gnss(read):
    book = read(
        "MO,UN1,AU1\n--GS,PNA,N200,E150,EL10\nGS,PNC,N170,E100\nRS,PNA,CR10\nRS,PNB,CR310\n"
        f"RS,PNC,CR110\n{AFTER}SP,PNB,N 230,E 100\n"
    )
    places = {name: place[1:3] for name, place in book.control.items()}
    assert places == {"B": (100, 230)}
    assert [fix[1:4] for fix in book.fixes] == [("A", 150, 200), ("C", 100, 170)]


@pytest.mark.parametrize(
    "text",
    [
        KNOWN + "SS,OPS,FPP,AR100,ZE100,SD20\n" + RESECTION,
        KNOWN + RESECTION + AFTER,
        KNOWN + "SS,OPS,FPQ,AR1,ZE100,SD2\n" + RESECTION + "SS,OPS,FPP,AR100,ZE100,SD20\n",
        HEAD + RESECTION + "--Resection\nRS,PNA,CR20,ZE100,SD50\n" + AFTER,
    ],
    ids=["file ends", "known station", "work goes on", "begun anew"],
)
def test_rw5_abandoned_resection_is_left_out(read, text):
    book = read(text)
    assert "B" not in book.sights.targets and "name no new station" in log(book)


def test_rw5_resected_station_does_not_inherit_a_backsight(read):
    shot = "SS,OP{},FPP,AR100,ZE100,SD20\n"
    book = read(KNOWN + shot.format("S") + RESECTION + "SP,PNT,N 200,E 100\n" + shot.format("T"))
    assert sights(book) == "S>P1 S>A1 T>A2 T>B2 T>P3"


def test_rw5_repetitions_replace_their_mean_and_follow_the_circle(read):
    book = read(KNOWN + REPEATED)
    assert sights(book) == "S>A1 S>P1 S>A2 S>P2 S>Q3 S>A3"
    assert book.column("direction") / GON == near([0, 100, 250, 350, 200, 0])
    assert book.column("target_h")[:5] == near([1.7, 1.8, 1.7, 1.8, 1.5])
    assert "means of sights: 1" in log(book)


def test_rw5_shot_after_an_offset_holds_it(read):
    offset = KNOWN + "OF,AR100,ZE100,SD20\nOF,HD1.5,--Horizontal\nSS,OPS,FPP,AR100,ZE100,SD{}\n"
    book = read(offset.format(21.5))
    assert book.column("slope_dist")[0] == 21.5 and "computed from an offset" in log(book)
    assert "offset are left out: line 9" in log(read(offset.format(20)))


def test_rw5_stake_out_is_no_sight_to_its_design_point(read):
    shots = "".join(f"SK,OPS,FP{name},AR1,ZE100,SD9,--\n" for name in ("B", "D", "", "P"))
    book = read(KNOWN + "DE,PND,N 1,E 1\n" + shots + "OB,OPS,FPB,AR300,ZE100,SD30\n")
    assert sights(book) == "S>P1 S>B1 S>A1" and [*map(len, book.dropped.values())] == [3]


def test_rw5_deleted_points_free_their_names(read):
    book = read(KNOWN + "SS,OPS,FPP,AR1,ZE100,SD9\nDP,PNP\nSS,OPS,FPP,AR2,ZE100,SD8\nDP,PNA\n")
    assert sights(book) == "S>P1 S>A@101" and book.column("slope_dist")[0] == 8
    assert "A@10" in book.control


def test_rw5_adjusted_point_bare_azimuth_and_unread_records(read):
    text = KNOWN.replace("BPA", "BP0") + "SS,OPS,FPP,AR0,ZE100,SD9\nAP,PNP,N 200,E 109\nRD,BD 1:0\n"
    book = read(text)
    assert sights(book) == "S>P1" and book.column("azimuth") / GON == near([100])
    assert set(book.approximate) == {"P"} and "not read are left out: line 9" in log(book)


def test_nikon_mc_is_control_unless_sights_fixed_it(read):
    book = read(
        NIKON + "MC,S,,100,200,10,\nST,S,,,,1.4,50,50\nF1,,,,0,100,8:00:00\n"
        "SS,P,1.5,20,200,100,8:00:00,\nMC,P,,100,180,10,\n"
    )
    assert (set(book.control), set(book.approximate)) == ({"S"}, {"P"})
    assert "without a target" not in log(book)


def test_nikon_readings_that_count_from_the_backsight(read):
    book = read(
        NIKON + "CO,HA Raw data: HA zero to BS\nMP,S,,100,200,10,\nST,S,,A,,1.4,100,100\n"
        "SS,P,1.5,20,100,100,8:00:00,\n"
    )
    assert book.column("direction") / GON == near([100, 0]) and "Zero is used" in log(book)


@pytest.mark.parametrize(
    ("backsight", "expected"), [("A", "S>A1 S>B1 S>P1"), ("", "S>A1 S>B1 S>P2")]
)
def test_nikon_resection_shares_a_set_only_through_its_backsight(read, backsight, expected):
    book = read(
        f"{NIKON}RE,S,,100,200,10,\nST,S,,{backsight},,1.4,100,100\nF1,A,1.5,50,0,100,8:00:00\n"
        "F1,B,1.5,30,300,100,8:00:00\nSS,P,1.5,20,200,100,8:00:00,\n"
    )
    assert sights(book) == expected and not book.control


@pytest.mark.parametrize("middle", [GTS7_RESECTION + GTS7_STATION, GTS7_STATION + GTS7_RESECTION])
def test_gts7_resection_has_its_own_station(read, middle):
    book = read(GTS7 + middle + GTS7_SHOT)
    assert sights(book) == "A>X1 S>A2 S>B2 S>P3 S>A3"
    assert book.column("instr_h")[:4] == near([1.4, 1.6, 1.6, 1.6])
    assert set(book.control) == {"A", "B"} and "S" in book.approximate


@pytest.mark.parametrize("keyword", ["OFFSET ", "PTL_OFF"])
def test_gts7_offset_after_coordinates(read, keyword):
    book = read(f"{GTS7}XYZ     150.5,207,10\n{keyword} 0,0.5,0\n")
    assert "X" not in book.names() and "offset are left out" in log(book)


@pytest.mark.parametrize("order", [1, -1])
def test_gts7_shots_show_the_order_of_coordinates(read, order):
    def xyz(*place):
        return "XYZ     {},{},10\n".format(*place[::order])

    book = read(
        f"UNITS   M,G\nSTN     S,1.5,\n{xyz(100, 200)}SS      A,1.5,\nSD      10,100,50\n"
        f"{xyz(150, 200)}SS      B,1.5,\nSD      310,100,30\n{xyz(100, 230)}"
    )
    assert book.control["S"][1:3] == (100, 200) and "No backsight confirms" not in log(book)


def test_starnet_free_zenith_reduces_its_distance_in_either_face(read):
    # Face II reads 10" more throughout.
    book = read(
        STARNET + "DB S\nDM A 0-00-00 50 90-00-00\nDM A 180-00-10 50 270-00-00\n"
        "DM P 270-00-10 20 300-00-00 &&* 1.5/1.6\nDM P 90-00-00 20 60-00-00 &&* 1.5/1.6\nDE\n"
        "D S-Q 20\nV S-Q 120-00-00 *\n"
    )
    assert book.column("direction")[2:4] / DEGREE == near([90, 90])
    assert book.column("distance")[2:] == pytest.approx([10 * math.sqrt(3)] * 3, abs=2e-5)
    assert book.column("zenith")[2:] == near([math.nan] * 3)


def test_starnet_multiplier_and_units_hold_until_reset(read):
    book = read(".2D\n.MULT 2\nD S-A 10 0.01\n.MULT\n.UNITS FeetInt\nD S-B 10\n.UNITS\nD S-C 10\n")
    assert book.column("distance") == near([20, 3.048, 10])
    assert book.column("sd_dist")[0] == near(0.02)


def test_starnet_names_a_preanalysis(read):
    with pytest.raises(InputError, match="line 6.*preanalysis"):
        read(STARNET + "DB S\nDM A\nDE\n")


@pytest.mark.parametrize(
    "text",
    [
        HEAD + RESECTION + AFTER + "DP,PNP\nOF,HD1\n" + REPEATED,
        GTS7 + GTS7_RESECTION + GTS7_STATION + GTS7_SHOT,
    ],
    ids=["RW5", "GTS-7"],
)
def test_mutations_give_a_result_or_a_refusal(read, text):
    assert outcomes_of_damage(read, text) == {"read", "refused"}
