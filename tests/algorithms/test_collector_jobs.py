"""Small data collector jobs from the file to the result, against planted positions."""

import pytest
from jobs import Log, by_id, run

# S is at east 100, north 200; A is 50 m east of it, B 30 m north, and P 20 m south.
RW5 = """MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1
SP,PNA,N 200,E 150
SP,PNB,N 230,E 100
RS,PNA,CR10,ZE100,SD50
RS,PNB,CR310,ZE100,SD30
SP,PNS,N 200.001,E 100
OC,OPS,N 200.001,E 100
BK,OPS,BPA,BS100,BC0
SS,OPS,FPP,AR100,ZE100,SD20,--
"""
GTS7 = """UNITS   M,G
RES_OBS A,0
SD      10,100,50
XYZ     150,200
RES_OBS B,0
SD      310,100,30
XYZ     100,230
STN     S,0,
XYZ     100,200.001
BKB     ,100,0
SS      P,0,
SD      100,100,20
"""
# The set begins in face II, which reads 10" more, and P's zenith angles are free.
STARNET = """.UNITS Meters DMS
.ORDER NE
.3D
.DELTA OFF
C A 200 150 ! !
C B 230 100 ! !
DB S
DM A 180-00-10 50 270-00-00
DM P 270-00-10 40 330-00-00 &&*
DM B 90-00-10 30 270-00-00
DM B 270-00-00 30 90-00-00
DM P 90-00-00 40 30-00-00 &&*
DM A 0-00-00 50 90-00-00
DE
"""


@pytest.mark.parametrize("text", [RW5, GTS7, STARNET], ids=["RW5", "GTS-7", "STAR*NET"])
def test_a_free_station_and_its_shot(tmp_path, text):
    path, log = tmp_path / "job.dat", Log()
    path.write_text(text)
    points = by_id(run("adjustfieldbook", log, INPUT=str(path))["OUTPUT"])
    for name, place in {"S": (100, 200), "P": (100, 180)}.items():
        assert (points[name]["east"], points[name]["north"]) == pytest.approx(place, abs=1e-4)
    assert not any("face" in warning for warning in log.warnings)


def test_codes_reach_the_result_and_what_is_left_out_reaches_the_report(tmp_path):
    more = "LS,HI1.5,HR99\nSS,OPS,FPQ,AR200,ZE100,SD10,--=KERB\nRD,AR1\n"
    (path := tmp_path / "job.rw5").write_text(RW5 + more)
    report = tmp_path / "report.html"
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "REPORT": str(report)}
    point = by_id(run("adjustfieldbook", INPUT=str(path), **outputs)["OUTPUT"])["Q"]
    assert point["code"] == "=KERB" and point["east"] == pytest.approx(90, abs=0.002)
    text = report.read_text(encoding="utf-8")
    assert "left out: line 12" in text and "no height: Q from line 11" in text


def test_gnss_alone_is_imported_as_vectors_and_positions(tmp_path):
    (path := tmp_path / "job.rw5").write_text(
        "MO,UN1,AU1\nBP,PNB,LA0,LN0,EL1,AG1\nLS,HR2\nGPS,PNP,LA0,LN0,EL5\nG1,BPB,PNP,DX4,DY30,DZ40\n"
        "GPS,PNQ,LA0,LN0,EL5\n--GS,PNQ,N 20,E 10,EL3,--PEG\n"
    )
    outputs = dict.fromkeys(("OUTPUT", "VECTORS", "POSITIONS"), "TEMPORARY_OUTPUT")
    layers = run("importfieldbook", INPUT=str(path), **outputs)
    (vector,), (position,) = (layers[name].getFeatures() for name in ("VECTORS", "POSITIONS"))
    assert [vector[name] for name in ("target", "dx", "dy", "dz")] == ["P", 3, 30, 40]
    assert [position[name] for name in ("id", "east", "north", "code")] == ["Q", 10, 20, "PEG"]
    assert not layers["OUTPUT"].featureCount()
