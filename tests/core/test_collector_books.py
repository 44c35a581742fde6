"""Trimble JobXML, Carlson and TDS RW5 and Nikon RAW, on small files of planted values."""

import pytest
from mutations import outcomes_of_damage

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import DEGREE, GON, US_FOOT, AngleUnit
from neupunkt.core.io.readers.field_book import describe, read_field_book
from neupunkt.core.io.readers.source_file import Stated


def element(tag, key="", **children):
    def inner(value):
        return "".join(
            f"<{name}>{inner(each) if isinstance(each, dict) else each}</{name}>"
            for name, each in value.items()
        )

    return f'<{tag} ID="{key}">{inner(children)}</{tag}>\n'


def shot(name, horizontal, distance="", **more):
    circle = {"HorizontalCircle": horizontal, "VerticalCircle": 89, "EDMDistance": distance}
    links = {"StationID": "s", "BackBearingID": "b", "TargetID": "t"}
    return element("PointRecord", Name=name, Circle=circle, **links, **more)


def keyed(name, **more):
    grid = {"North": 200, "East": 100, "Elevation": 10}
    return element("PointRecord", Name=name, SurveyMethod="KeyedIn", Grid=grid, **more)


JOBXML = "".join(
    [
        '<?xml version="1.0"?>\n<JOBFile><FieldBook>\n',
        element("UnitsRecord", DistanceUnits="USSurveyFeet", AngleUnits="Gons"),
        keyed("S"),
        element("AtmosphereRecord", "a", PPM=20, ApplyPPMToRawDistances="true"),
        element("StationRecord", "s", StationName="S", TheodoliteHeight=1.5, AtmosphereID="a"),
        element("PointRecord", Name="B", Method="AzimuthOnly", SourcePoint="S", Azimuth=90),
        element("BackBearingRecord", "b", BackSight="B", Face1HorizontalCircle=10),
        shot("B", 10),
        shot("P", 100, 500, ComputedGrid={"North": -300, "East": 100, "Elevation": ""}),
        shot("P", 101, 500, Deleted="true"),
        shot("P", 100, 500, Classification="MTA"),
        shot("P", 100, 500, Classification="Check"),
        shot("Q", 100, 500, Method="DistanceOffset"),
        keyed("P", Classification="Averaged"),
        element("TargetRecord", "t", PrismConstant=-0.03, TargetHeight=1.8),
        "</FieldBook></JOBFile>\n",
    ]
)
RW5 = """JB,NMJOB
--MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0
SP,PNA,N 200.0,E 100.0,EL10.0,--a note, with commas
OC,OPS,N 0.0,E 100.0,EL12.0
LS,HI5.0,HR6.0
BK,OPS,BPA,BS,BC10.0000
SS,OPS,FPP,AR100.3000,ZE90.0000,SD50.0,--
LS,HR4.0
FR,OPS,FPP,AR280.3000,ZE270.0000,SD50.0,--
--SS,OPS,FPP,AR100.3000,ZE90.0000,SD50.0
OC,OPP,N -0.436,E 149.998,EL13.0
BK,OPP,BPS,BS270.3000,BC0.0000
BD,OPP,FPS,AR0.0000,ZE90.0000,SD50.0,--
"""
NIKON = """CO,Nikon RAW data format V2.00
CO,Dist Units: Metres
CO,Angle Units: Gons
CO,Zero VA: Zenith
CO,Coord Order: NEZ
MP,S,,200.000,100.000,10.000,
CC,C,,1.000,2.000,,
ST,S,,B,,1.500,50.0000,50.0000
F1,B,1.600,80.000,0.0000,99.0000,10:00:00
F2,B,1.600,80.000,200.0010,301.0000,10:00:00
*SS,P,1.700,30.000,1.0000,98.0000,10:00:00,
SS,P,1.700,30.000,120.0000,98.0000,10:00:00,
CP,Q,,1.800,40.000,130.0000,97.0000,10:00:00,
SO,R,7,1.900,,140.0000,96.0000,10:00:00,
"""


@pytest.fixture
def read(tmp_path):
    def read(content, **stated):
        path = tmp_path / "book.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_field_book(path, stated=Stated(**stated))

    return read


def close(actual, expected):
    return actual == pytest.approx(expected, nan_ok=True, abs=1e-9)


def column(book, name, target):
    return book.column(name)[[each == target for each in book.sights.targets]]


def log(book):
    return "\n".join(line for line, _ in describe(book))


def test_jobxml(read):
    book = read(JOBXML)
    assert close(column(book, "slope_dist", "P"), [499.98, 499.98])
    assert close(column(book, "direction", "P") / DEGREE, [100, 100])
    assert close([column(book, name, "P")[0] for name in ("instr_h", "target_h")], [1.5, 1.8])
    assert book.control["S"][1:3] == (100, 200) and "P" not in book.control
    assert close([each.azimuth / DEGREE for each in book.keyed_azimuths], [90])
    assert "Q" not in book.names() and "with an offset" in log(book)
    raw = read(JOBXML.replace("Distances>true", "Distances>false"))
    assert close(column(raw, "slope_dist", "P"), [499.97, 499.97])


def test_jobxml_refuses_entities_and_missing_records(read):
    with pytest.raises(InputError, match="entity"):
        read(JOBXML.replace("<JOBFile>", '<!DOCTYPE a [<!ENTITY b "c">]><JOBFile>'))
    with pytest.raises(InputError, match="line 9.*TargetRecord"):
        read(JOBXML.replace('ID="t"', 'ID="u"'))


def test_rw5(read):
    book = read(RW5)
    assert list(zip(book.sights.targets, book.sights.sets)) == list(zip("PPAS", [1, 1, 1, 2]))
    assert close(book.column("direction") / DEGREE, [100.5, 280.5, 10, 0])
    assert close(column(book, "slope_dist", "P") / US_FOOT, [50, 50])
    assert close(column(book, "target_h", "P") / US_FOOT, [6, 4])
    assert (set(book.control), set(book.approximate)) == ({"A", "S"}, {"P"})
    assert not book.keyed_azimuths


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("AL30,VA-2,SD10", {"direction": 370, "zenith": 102}),
        ("DR30,ZE99,HD10", {"direction": 230}),
        ("DL30,CE10,HD10", {"direction": 170, "zenith": 50}),
        ("AZ30,CE-5,SD10", {"azimuth": 230, "zenith": 400 / 3}),
        ("AZ30,ZE301,SD10", {"azimuth": 30, "zenith": 99}),
        ("BRS30W,ZE99,SD10", {"azimuth": 230}),
        ("BRN30W,ZE99,SD10", {"azimuth": 370}),
    ],
)
def test_rw5_kinds_of_angle(read, fields, expected):
    book = read(f"MO,AD1,UN1,AU1\nOC,OPS,N 1,E 2\nBK,OPS,BPA,BS,BC0\nSS,OPS,FPP,{fields}\n")
    assert close({name: column(book, name, "P")[0] / GON for name in expected}, expected)


def test_rw5_traverse_without_backsight_records(read):
    book = read("MO,UN1,AU1\nTR,OP1,FP2,AZ10,HD5\nTR,OP2,FP3,AR150,HD5\n")
    assert close([column(book, "direction", name)[0] / GON for name in "13"], [0, 150])


def test_rw5_sight_with_shifted_fields_is_left_out(read):
    book = read(RW5 + "FD,OPP,FPX,AR12.0000,ZE-50.1000,SD90.1,--300.0,--\n")
    assert "X" not in book.names() and "negative zenith angle are left out: line 14" in log(book)


def test_nikon(read):
    book = read(NIKON)
    assert close(column(book, "direction", "B")[:2] / GON, [50, 250.001])
    assert close([column(book, "direction", name)[0] / GON for name in "PQR"], [120, 130, 140])
    assert close([column(book, "target_h", name)[0] for name in "PQR"], [1.7, 1.8, 1.9])
    assert book.control["S"][1:3] == (100, 200) and "C" not in book.control
    assert read(NIKON.replace("NEZ", "ENZ")).control["S"][1:3] == (200, 100)
    compass = read(NIKON.replace("Zenith", "Compass").replace("98.0000", "-2.0000"))
    assert close(column(compass, "zenith", "P") / GON, [102])


def test_nikon_circle_set_anew_without_a_station(read):
    sight = "SS,{},2.000,12.000,104.4031,99.0992,11:50:34,\n"
    head = NIKON[: NIKON.index("MP")] + "CO,TI  INPUT  th  2.000 m  ih  1.480 m\n"
    book = read(head + sight.format(1) + "CO,TI  Hz=0  Hz  0.0000 grd\n" + sight.format(2))
    assert book.sights.stations == ["STATION1", "STATION2"]
    assert close(book.column("instr_h"), [1.48, 1.48])


@pytest.mark.parametrize(
    ("text", "parameter", "stated"),
    [
        (NIKON.replace("Angle Units", ""), "FILE_ANGLE_UNIT", {"angle_unit": AngleUnit.GON}),
        (NIKON.replace("Coord Order", ""), "FILE_ORDER", {"north_first": True}),
        (RW5.replace("UN2,", ""), "FILE_LENGTH_UNIT", {"length_unit": US_FOOT}),
    ],
)
def test_what_the_file_leaves_open_is_asked(read, text, parameter, stated):
    with pytest.raises(InputError, match=parameter):
        read(text)
    assert "P" in read(text, **stated).sights.targets


@pytest.mark.parametrize("text", [RW5, NIKON], ids=["RW5", "Nikon"])
def test_decimal_commas_are_refused(read, text):
    with pytest.raises(InputError, match="damaged"):
        read(text.replace("0.0,--", "0,5,--").replace("1.700,30.000,120.0000", "1,7,30,0,120,0"))


@pytest.mark.parametrize("text", [JOBXML, RW5, NIKON], ids=["JobXML", "RW5", "Nikon"])
def test_mutations_give_a_result_or_a_refusal(read, text):
    assert outcomes_of_damage(read, text) == {"read", "refused"}
