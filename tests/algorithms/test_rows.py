"""Rows that are switched off, and the way back from a result to its row and line."""

import pytest
from jobs import Refusal, by_id, run

TEMPORARY = "TEMPORARY_OUTPUT"
CONTROL = "id,east,north,height\nS,1000,2000,50\nR,1000,2500,\n"
GAMA = """<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">
<network axes-xy="ne"><points-observations>
<point id="S" x="2000" y="1000" fix="xy"/><point id="R" x="2500" y="1000" fix="xy"/>
<point id="T" adj="xy"/><obs from="S">
<direction to="R" val="0" stdev="10"/>
<direction to="T" val="100" stdev="10"/>
<distance to="R" val="500" stdev="2"/>
<distance to="T" val="40" stdev="2"/>
</obs></points-observations></network></gama-local>
"""


def adjusted(folder, observations, control=CONTROL, **parameters):
    (folder / "c.csv").write_text(control)
    (folder / "o.csv").write_text(observations)
    outputs = dict.fromkeys(("OUTPUT", "RESIDUALS", "FINDINGS"), TEMPORARY)
    files = {"CONTROL": str(folder / "c.csv"), "OBSERVATIONS": str(folder / "o.csv")}
    return run("adjust", **files, **outputs, **parameters)


def cells(layer, *names):
    return [tuple(feature[name] or None for name in names) for feature in layer.getFeatures()]


@pytest.mark.parametrize("off", ["0", "0.0", "no", "Nein", "FALSE"])
def test_a_row_switched_off_passes_on_its_set_up_and_nothing_else(tmp_path, off):
    rows = (
        "station,target,direction,zenith,slope_dist,instr_h,use\n"
        f"S,X,unreadable,100,-3,1.5,{off}\n,R,0,,,,\n,T,100,100,40,,1\nY,T,3,100,7,,{off}\n"
    )
    result = adjusted(tmp_path, rows)
    assert cells(result["OUTPUT"], "id", "east", "height") == [
        ("T", pytest.approx(1040), pytest.approx(51.5, abs=0.001))
    ]
    assert cells(result["RESIDUALS"], "row", "line") == [(3, None), *[(4, None)] * 3]


def test_an_instrument_height_survives_within_an_interrupted_set(tmp_path):
    rows = (
        "station,target,direction,zenith,slope_dist,instr_h,use\n"
        "S,X,7,100,9,1.5,0\nR,S,0,,,,\nS,R,0,,,,\nS,T,100,100,40,,\n"
    )
    assert by_id(adjusted(tmp_path, rows)["OUTPUT"])["T"]["height"] == pytest.approx(51.5, abs=1e-3)


def test_all_rows_off_is_named(tmp_path):
    with pytest.raises(Refusal, match="switches every row off"):
        adjusted(tmp_path, "station,target,distance,use\nS,T,40,0\n")


def test_faces_and_findings_lead_back(tmp_path):
    rows = (
        "station,target,direction,distance,dh,line\nS,R,0,,,11\nS,T,100,40,,12\n"
        "S,T,300,40,,13\nS,R,200,,,14\nS,T,,40,1,15\nS,T,,41,1,16\nS,T,,40,2,17\nS,T,,40,1,18\n"
    )
    result = adjusted(tmp_path, rows)
    assert cells(result["RESIDUALS"], "row", "line")[:3] == [(2, 11), (3, 12), (3, 12)]
    assert cells(result["FINDINGS"], "kind", "row", "line") == [
        ("observation", 7, 16),
        ("height", 8, 17),
    ]


def test_an_imported_table_keeps_its_unit_and_lines(tmp_path):
    (path := tmp_path / "job.gkf").write_text(GAMA)
    layers = run(
        "importfieldbook", INPUT=str(path), ANGLE_UNIT=1, OUTPUT=TEMPORARY, CONTROL=TEMPORARY
    )
    assert layers["OUTPUT"].fields().names()[-2:] == ["use", "code"]
    given = {"OBSERVATIONS": layers["OUTPUT"], "CONTROL": layers["CONTROL"], "OUTPUT": TEMPORARY}
    with pytest.raises(Refusal, match="in degrees.*ANGLE_UNIT is gon"):
        run("adjust", **given)
    for result in (
        run("adjust", ANGLE_UNIT=1, RESIDUALS=TEMPORARY, **given),
        run("adjustfieldbook", INPUT=str(path), OUTPUT=TEMPORARY, RESIDUALS=TEMPORARY),
    ):
        assert ("direction", "T", 6) in cells(result["RESIDUALS"], "kind", "target", "line")


def test_weighted_control_needs_no_new_point(tmp_path):
    rows = "station,target,distance,sd_dist\nS,R,500.003,0.01\n"
    result = adjusted(tmp_path, rows, CONTROL_MODEL=1, CONTROL_SD="10 mm")
    # The distance has a third of the variance of the misclosure.
    assert cells(result["RESIDUALS"], "residual") == [(pytest.approx(-0.001, abs=1e-5),)]
    with pytest.raises(Refusal, match="no new point"):
        adjusted(tmp_path, rows, CONTROL_MODEL=1, CONTROL_SD="0")


def test_a_reading_in_face_two_stays_so_when_its_partner_is_off(tmp_path):
    rows = (
        "station,target,direction,distance,use\nS,R,0,,1\nS,T,100,40,0\nS,T,300,40,1\nS,R,200,,1\n"
    )
    assert by_id(adjusted(tmp_path, rows)["OUTPUT"])["T"]["east"] == pytest.approx(1040)
