"""What working instruments write: codes, offsets, points stored again, placeholders and GNSS.

Readings are made from planted coordinates, in gon and metres.
"""

import cmath
import math

import numpy as np
import pytest
from test_collector_books import element, keyed

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import DEGREE, FOOT, GON
from neupunkt.core.io.book.polar import rises, vectors
from neupunkt.core.io.book.values import Position
from neupunkt.core.io.readers.field_book import Known, describe, read_field_book
from neupunkt.core.io.readers.source_file import Stated

RW5 = "MO,AD0,UN1,AU1\n"
NIKON = "CO,Dist Units: Metres\nCO,Angle Units: Gons\nCO,Zero VA: Zenith\nCO,Coord Order: NEZ\n"
SDR = "00NMSDR33 V04-04.02     05-Mar-24 09:30 211121\n"
STARNET = ".2D\n.UNITS Meters DMS\n.ORDER NE AtFromTo\nC 1 0 0 ! !\n"


@pytest.fixture
def read(tmp_path):
    def read(text, **more):
        (path := tmp_path / "book.dat").write_text(text, encoding="utf-8")
        return read_field_book(path, **more)

    return read


def near(values, within=1e-4):
    return pytest.approx(values, abs=within)


def warnings(book):
    return " ".join(text for text, warning in describe(book) if warning)


def gsi(name, *words):
    return " ".join([f"110001+{name:0>8}", *words]) + " \n"


def gsi_station(name, east, north, mode="1"):
    return gsi(name, f"84..{mode}0+{east * 1000:08}", f"85..{mode}0+{north * 1000:08}")


def gsi_sight(name, gon=0, metres=10, *more):
    words = f"21.322+{round(gon * 1e5):08}", "22.322+10000000", f"31..00+{round(metres * 1e3):08}"
    return gsi(name, *words, *more)


def block(code):
    return f"410001+{code:0>8} 42....+00000000 43....+00000000 44....+00000000 \n"


def m5(code, name, *values):
    cells = "|".join(f"{value:<22}" for value in (*values, "", "", "")[:3])
    return f"For M5|Adr 00001|PI1 {'':10}{code:<5}{name:>12}|{cells}| \n"


def sdr(kind, names, numbers, code=""):
    return (
        f"{kind}{''.join(f'{n:>16}' for n in names)}{''.join(f'{n:<16}' for n in numbers)}{code}\n"
    )


def jobxml(*records):
    station = element("StationRecord", "s", StationName="S")
    return f"<JOBFile><FieldBook>\n{station}{''.join(records)}</FieldBook></JOBFile>\n"


def circle(degrees, metres):
    return {"HorizontalCircle": degrees, "VerticalCircle": 90, "EDMDistance": metres}


M5_SHOT = "SD 10.000 m", "Hz 0.0000 gon", "V1 100.0000 gon"
CODED = {
    "GSI": gsi_station("S", 0, 0) + gsi_sight("P", 0, 10, "71....+0000TREE"),
    "level": "110001+0000000S 331.08+00150000 \n110002+0000000P 332.08+00100000 71....+0000TREE \n",
    "M5": m5("TREE", "P", *M5_SHOT),
    "SDR": SDR + sdr("09F1", "SP", (10, 100, 0), "TREE"),
    "RW5": RW5 + "SS,OPS,FPP,AR0,ZE100,SD10,--TREE\n",
    "Nikon": NIKON + "SS,P,1.5,10.0,0.0,100.0,09:00:00,TREE\n",
    "GTS-7": "UNITS   M,G\nSTN     S,1.5,\nSS      P,1.5,TREE\nSD      0,100,10\n",
    "Geodimeter": "2=S\n23=0011\n5=P\n4=TREE\n7=0\n8=100\n9=10\n",
    "STAR*NET": STARNET + "D S-P 10 'TREE\n",
    "JobXML": jobxml(element("PointRecord", Name="P", Code="TREE", Circle=circle(0, 10))),
}


@pytest.mark.parametrize("name", CODED)
def test_every_format_keeps_the_code_of_a_shot(read, name):
    book = read(CODED[name])
    assert book.row_codes == ["TREE"] and book.codes() == {"P": "TREE"}


@pytest.mark.parametrize("precede", [True, False])
def test_gsi_code_blocks_precede_or_follow_their_shots(read, precede):
    pairs = [(block(code), gsi_sight(name)) for code, name in (("2", "P"), ("KERB", "Q"))]
    lines = [line for pair in pairs for line in (pair if precede else pair[::-1])]
    book = read(gsi_station("S", 0, 0) + "".join(lines))
    assert book.codes() == {"P": "2", "Q": "KERB"} and set(book.sights.stations) == {"S"}


@pytest.mark.parametrize(
    ("word", "point"), [("Tv", 10.5), ("Th", 9.5), ("Tl", 10 + 0.5j), ("Tr", 10 - 0.5j)]
)
def test_an_eccentric_shot_of_m5_goes_to_its_point(read, word, point):
    book = read(m5("", "P", f"{word} 0.500 m") + m5("", "P", *M5_SHOT) + m5("", "Q", *M5_SHOT))
    assert vectors(book) == near([point, 10])


@pytest.mark.parametrize(("turn", "zenith"), [(0, 90), (180, 270)])
def test_a_distance_offset_of_jobxml_counts_from_the_raw_observation(read, turn, zenith):
    raw = {"RawObservation": {**circle(90 + turn, 20), "VerticalCircle": zenith}}
    offset = {**raw, "LeftRightOffset": -1, "InOutOffset": 2, "DownUpOffset": 0.5}
    shot = {"Name": "P", "Method": "DistanceOffset", "Circle": circle(1, 1)}
    book = read(jobxml(*[element("PointRecord", **shot, DistanceOffset=offset)] * 60))
    assert vectors(book) == near([1 + 22j] * 60) and rises(book) == near([0.5] * 60)


@pytest.mark.parametrize(
    "text",
    [
        CODED["M5"] + m5("", "Q", "Ts 0.500 m") + m5("", "Q", *M5_SHOT),
        CODED["M5"] + CODED["M5"].replace("PI1", "KD1"),
        CODED["M5"] + m5("", "Q", "SD 10.000 m", "V1 99.0000 gon"),
        CODED["GSI"] + gsi("Q", "81..00+00001000", "82..00+00002000"),
        CODED["SDR"] + sdr("08TP", "Q", (1, 2, 3)),
        CODED["GTS-7"] + "SS      Q,1.5,\nSD      0,100,10\nOFFSET  1.0,0,0\n",
        CODED["Geodimeter"] + "5=Q\n7=0\n8=100\n9=10\n70=0.3\n",
        CODED["SDR"] + sdr("16TP", "SQ", (10, 100, 0)),
        CODED["RW5"] + "GPS,PNQ,LA48.0,LN13.0,EL500\n",
        CODED["STAR*NET"] + "PH Q 48-00-00 13-00-00 500\n",
        CODED["JobXML"].replace("</F", element("PointRecord", Method="LaserOffset") + "</F"),
    ],
)
def test_a_measurement_that_cannot_be_used_is_dropped_by_its_line(read, text):
    book = read(text)
    assert book.sights.targets == ["P"] and [*map(len, book.dropped.values())] == [1]
    assert "left out" in warnings(book)


KNOWN = RW5 + "SP,PNA,N 50,E 0\nOC,OPS,N 0,E 0\nBK,OPS,BPB,BS100,BC100\n"


def test_rw5_a_point_stored_again_has_its_last_position(read):
    book = read(KNOWN + "SP,PNA,N 50.3,E 0\nSS,OPS,FPP,AR0,ZE100,SD9\n")
    assert book.control["A"].north == 50.3 and "stored again" in warnings(book)


def test_rw5_sights_to_an_overwritten_point_keep_it_under_another_name(read):
    book = read(KNOWN + "SS,OPS,FPA,AR0,ZE100,SD50\nSS,OPS,FPA,AR0,ZE100,SD56\nOC,OPA,N 56,E 0\n")
    assert book.sights.targets[:2] == ["A@5", "A"]
    assert book.control["A@5"].north == 50 and book.approximate["A"].north == 56


def test_rw5_a_check_shot_does_not_displace_its_control(read):
    book = read(KNOWN + "SS,OPS,FPA,AR0,ZE100,SD50.01\nOC,OPA,N 50.01,E 0\n")
    assert book.control["A"].north == 50 and book.sights.targets[0] == "A"


def test_a_later_position_that_the_sights_refute_does_not_count(read):
    listed = "".join(gsi("A", "81..10+00000000", f"82..10+000{n}000") for n in (50, 56))
    book = read(listed + gsi_station("S", 0, 0) + gsi_sight("A", 0, 50))
    assert book.control["A"].north == 50 and "keeps its first" in warnings(book)


@pytest.mark.parametrize(("foresight", "is_tied"), [("B", True), ("7", False)])
def test_a_station_whose_foresight_has_another_name_is_named(read, foresight, is_tied):
    text = NIKON + f"ST,A,,R,,1.5,0,0\nSS,{foresight},1.5,80.0,50.0,100.0,09:00:00,B\n"
    book = read(text + "ST,B,,A,,1.5,0,0\nSS,8,1.5,9.0,20.0,100.0,09:10:00,\n")
    assert ("no distance: B from line 7" in warnings(book)) != is_tied


def test_gsi_control_that_a_shot_overwrote_is_none(read):
    listed = gsi("A", "81..10+00000000", "82..10+00050000")
    text = listed + gsi_station("S", 0, 0) + gsi_sight("A", 0, 56) + gsi_station("A", 0, 56, "0")
    book = read(text + gsi_sight("S", 200, 56))
    assert "A" not in book.control and book.approximate["A"].north == 56


def test_jobxml_prefers_the_class_control_and_takes_no_result_for_control(read):
    better = keyed("A", Classification="Control").replace("200", "201")
    book = read(jobxml(keyed("A"), better, keyed("B", Method="TraverseAdjusted")))
    assert {name: place.north for name, place in book.control.items()} == {"A": 201}


PLACES = {"S1": 0j, "S2": 40 + 30j, "M1": 20 + 5j, "M2": 10 + 45j, "K1": 60 + 0j, "K2": 70 + 50j}


def at_placeholder(station, targets, turn, mode="1"):
    text = gsi_station(station, 1000, 5000, mode)
    for name in targets:
        line = (PLACES[name] - PLACES[station]) * cmath.exp(1j * turn)
        east, north = round(1e6 + 1e3 * line.imag), round(5e6 + 1e3 * line.real)
        computed = f"81..00+{east:08}", f"82..00+{north:08}"
        text += gsi_sight(name, cmath.phase(line) % math.tau / GON, abs(line), *computed)
    return text


@pytest.mark.parametrize("mode", "01")
@pytest.mark.parametrize("ties", [("M1", "M2"), ("S1", "S2")])
def test_of_stations_at_one_placeholder_the_first_holds(read, ties, mode):
    first, second = ([name for name in ties if name != own] for own in ("S1", "S2"))
    text = at_placeholder("S1", first, 0, mode) + at_placeholder("S2", [*second, "K1"], 1, mode)
    book = read(text)
    assert set(book.control) == {"S1"} and "K1" not in book.approximate
    assert book.sights.stations[-1] == "S2" and "S2 from line" in warnings(book)
    assert [book.sights.stations[row] for row in book.oriented_rows] == ["S1"]


def test_beside_control_no_station_at_a_placeholder_holds(read):
    text = at_placeholder("S1", ["M1", "M2"], 0) + at_placeholder("S2", ["M1", "M2", "K1", "K2"], 1)
    given = {name: Position(0, PLACES[name].imag, PLACES[name].real) for name in ("K1", "K2")}
    book = read(text, known=Known(given, hold=True))
    assert not (book.control or book.computed_points or book.oriented_rows)


def test_one_pillar_under_two_names_is_no_placeholder(read):
    text = at_placeholder("S1", ["M1", "M2"], 0)
    book = read(text + text.replace("S1", "S9"))
    assert set(book.control) == {"S1", "S9"} and not warnings(book)
    unrelated = read(text + at_placeholder("S2", ["K1"], 0))
    assert "same coordinates" in warnings(unrelated)


def levels(start, height, *steps):
    text = "410001+?......1 \n" + gsi(start, f"83..18+{round(height * 1e5):08}")
    for name, dh in steps:
        text += gsi(start, f"331.08+{round(2e5 + dh * 1e5):08}") + gsi(name, "332.08+00200000")
        start = name
    return text


def test_a_name_in_two_lines_of_levels_is_one_mark_where_the_heights_agree(read):
    there = levels("A", 10, ("1", 0.3), ("2", 0.5), ("B", 0.1))
    book = read(there + levels("C", 11, ("1", -0.4), ("2", 0.202), ("D", 0.2)))
    assert book.sights.targets == ["1@4", "2", "B", "1@12", "2", "D"]


def test_heights_from_different_dummy_zeros_cannot_agree(read):
    book = read("".join(levels(start, 0, ("1", 0.3), (start + "E", 0.1)) for start in "AB"))
    assert len(set(book.sights.targets)) == 4


def test_one_gsi_file_holds_sights_and_levelling(read):
    sights = gsi_station("S", 0, 0) + gsi_sight("1")
    book = read(sights + levels("S", 10, ("1", 0.3), ("B", 0.1)) + gsi_sight("Q"))
    assert book.sights.targets == ["1", "Q", "1@6", "B"]
    assert book.column("dh")[2:] == near([0.3, 0.1])


@pytest.mark.parametrize(
    "words",
    [
        "31..00+0000000000080317  87..+0000000000001300",
        "31..00+0000000000080317 87....+0000000000001300",
        "31..00+0000000000080317 87..10+000000000001300",
        "31..06+000000000080317.0 87..10+0000000000001300",
    ],
)
def test_gsi_from_a_format_file(read, words):
    book = read(f"*110001+000000000000000P 22.324+00000000893000.00 {words}\n" * 2)
    assert book.row(1).readings[1:3] == near((89.5 * DEGREE, 80.317), 1e-9)
    assert book.column("target_h") == near([1.3, 1.3])


@pytest.mark.parametrize("word", ["31..00+000000000008031", "31..00+000000000080.317"])
def test_a_single_short_word_or_one_in_metres_is_not_guessed(read, word):
    line = "*110001+000000000000000P 21.322+0000000010000000 {}\n"
    with pytest.raises(InputError, match="line 2"):
        read(line.format("31..00+0000000000080317") + line.format(word))


@pytest.mark.parametrize("name", ["SDR", "GSI", "Nikon"])
def test_a_frame_that_is_spelt_out_is_a_frame(read, name):
    assert read(f"\ufeff<STX>\n{CODED[name]}<ETX>00000").sights.targets == ["P"]


@pytest.mark.parametrize(
    ("lines", "azimuths", "angles"),
    [
        ("TB S10-00-00W\nT 1 200-00-00 10\nT 2 270-00-00 10\nTE 3\n", [30], [270]),
        ("TB 0\nT 1 20-00-00 10\nTE 2 100-00-00 310-00-00\n", [210], [20]),
        (".MAP\nTB\nT 1 N30-00-00E 10\nT 2 S60-00-00E 10\nTE 3\n", [30, 120], []),
        (".MAPMODE ANG\nTB\nT 1 N30-00-00E 10\nT 2 S60-00-00E 10\nTE 3\n", [], [270]),
        (".DA OF\nA 1-2-3 1-00-00\n.DA ON\n.U Met\nA 1-2-3 2-00-00\n", [], [2]),
    ],
)
def test_starnet_bearings_and_short_words(read, lines, azimuths, angles):
    book = read(STARNET + lines)
    for column, expected in ((book.column("azimuth"), azimuths), (book.column("angle"), angles)):
        assert column[~np.isnan(column)] / DEGREE == near(expected)


def test_starnet_values_before_a_change_to_metres_need_their_unit(read):
    text = ".2D\nD 1-2 100\n.UNITS Meters\nD 2-3 100\n"
    with pytest.raises(InputError, match="FILE_LENGTH_UNIT"):
        read(text)
    assert read(text, stated=Stated(length_unit=FOOT)).column("distance") == near([30.48, 100])
    back = read(text.replace(".UNITS", ".UNITS FeetInt\nD 2-4 100\n.UNITS"))
    assert back.column("distance") == near([100, 30.48, 100])


@pytest.mark.parametrize(
    "lines",
    [
        "G1 A-B 1 2 3\nG2 4e-6 16e-6 36e-6\nG3 4e-6 0 -12e-6\n",
        ".GPS FACTOR 2\nG1 A-B 1 2 3\nG2 1e-6 4e-6 9e-6\nG3 1e-6 0 -3e-6\n",
        ".GPS WEIGHT STD\nG0 'day 1\nG1 A-B 1 2 3\nG2 .002 .004 .006\nG3 .5 0 -.5\n",
    ],
)
def test_starnet_vectors(read, lines):
    (vector,) = read(".UNITS FeetUS\n" + lines).baselines
    assert vector[1:4] == ("A", "B", (1, 2, 3)) and vector.geocentric
    assert vector.covariance == near(np.array([4, 16, 36, 4, 0, -12]) * 1e-6, 1e-12)


# On the equator at longitude 0, X is up, Y east and Z north.
RTK = RW5 + (
    "BP,PNB,LA0.0,LN0.0,EL11.5,AG1.4,PA0.1\n--GS,PNB,N 0,E 0,EL10\nLS,HR2.0\n"
    "GPS,PNP,LA0.0,LN0.0,EL15,--PEG\n--GS,PNP,N 40,E 30,EL{height}\n"
    "G1,BPB,PNP,DX3.5,DY30,DZ40\nG2,VX0.0004,VY0.0001,VZ0.0001\nG3,XY0,XZ0,YZ0\n"
    "--HRMS:0.014, VRMS:0.020, STATUS:FIXED\n"
)


def test_an_rw5_vector_runs_between_the_marks_and_counts_once(read):
    book = read(RTK.format(height=13), known=Known(hold=True))
    assert book.baselines[0].value == near([3, 30, 40]) and not book.fixes
    assert set(book.control) == {"B"} and book.codes() == {"P": "PEG"} and not warnings(book)


@pytest.mark.parametrize(("height", "with_crs"), [(13, False), (113, True)])
def test_without_a_crs_or_after_a_localisation_the_position_counts(read, height, with_crs):
    book = read(RTK.format(height=height), known=Known(hold=True, with_crs=with_crs))
    assert not book.baselines
    assert book.fixes[0][2:] == near((30, 40, height, 0.0099, 0.0099, 0.02))


def test_an_rtk_point_is_no_control_and_may_be_overwritten(read):
    shots = "".join(f"--GS,PNP,N {north},E 0,EL1\n" for north in (5, 20, 20.01))
    book = read(
        RW5 + "SP,PNP,N 90,E 0\n" + shots + "OC,OPP,N 20.01,E 0,EL1\nSS,OPP,FPQ,AR0,ZE100,SD9\n"
    )
    assert [fix.name for fix in book.fixes] == ["P@3", "P", "P"] and not book.control


def test_jobxml_gnss_points_are_measured_positions(read):
    grid, precision = (
        {"North": 2, "East": 1, "Elevation": 3},
        {"Horizontal": 0.014, "Vertical": 0.02},
    )
    more = {"ECEFDeltas": {"DeltaX": 1}, "Precision": precision, "ComputedGrid": grid}
    (fix,) = read(jobxml(element("PointRecord", Name="P", **more))).fixes
    assert fix[2:] == near((1, 2, 3, 0.0099, 0.0099, 0.02))


@pytest.mark.parametrize("odd", ["AR450,ZE100,SD9", "AR0,ZE100,SD-9"])
def test_one_impossible_value_spoils_only_itself_but_several_refuse_the_file(read, odd):
    text = CODED["RW5"] + f"SS,OPS,FPQ,{odd}\n"
    book = read(text)
    assert np.isnan(vectors(book)).tolist() == [False, True] and "line 3" in warnings(book)
    with pytest.raises(InputError, match="line 3"):
        read(text + f"SS,OPS,FPR,{odd}\n")


def test_a_terminal_programs_greeting_is_no_lost_measurement(read):
    assert not read("Waiting to receive\n" + CODED["Nikon"]).dropped


def test_an_m5_line_with_a_further_field_is_refused_and_not_shifted(read):
    with pytest.raises(InputError, match="line 1"):
        read(CODED["M5"].replace("| \n", "| |\n"))
    assert read(m5("A|B", "P", *M5_SHOT)).codes() == {"P": "A|B"}


def test_non_breaking_spaces_are_blanks(read):
    assert read(CODED["M5"].replace(" ", "\xa0")).sights.targets == ["P"]
