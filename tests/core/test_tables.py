import math
import random
import re

import numpy as np
import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import AngleUnit
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.points import (
    coordinate_roles,
    read_control,
    read_known_heights,
    read_positions,
)
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.io.tables.text.table import Table
from neupunkt.core.model.kinds import Kind

GON = math.pi / 200


def table(text):
    """Rows are separated by "/" and cells by ";". The header is row 1."""
    headers, *rows = (line.split(";") for line in text.split("/"))
    numbers = np.arange(len(rows)) + 2
    return Table("book", headers, lambda index: [row[index] for row in rows], numbers)


def control(text="id/A/B", coordinates=((0, 0), (100, 0)), **options):
    return read_control(Columns(table(text)), np.array(coordinates, float), **options)


def survey(text, chosen=None, approximate=None, **conventions):
    columns = Columns(table(text), chosen)
    return read_observations(columns, control(), Conventions(**conventions), approximate).survey


def test_a_row_may_hold_every_kind():
    result = survey(
        "station;target;backsight;direction;azimuth;angle;distance/P;A;B;100;200;50;500"
    )
    assert result.names == ["A", "B", "P"]
    assert result.kind.tolist() == list(Kind)
    assert result.value == pytest.approx([math.pi / 2, math.pi, math.pi / 4, 500])
    assert result.sd == pytest.approx([GON / 1000, GON / 1000, GON / 1000 * 2**0.5, 0.003])
    assert result.backsight.tolist() == [-1, -1, 1, -1]
    assert result.set.tolist() == [0, -1, -1, -1]


def test_german_headers_units_and_decimal_commas():
    result = survey("STANDPUNKT;Zielpunkt;Richtung [gon];Strecke (m);sd_dist [mm]/P; A ;1,5;20,5;4")
    assert result.value == pytest.approx([1.5 * GON, 20.5])
    assert result.sd[1] == pytest.approx(0.004)
    assert result.target.tolist() == [0, 0]


def test_names_are_text_and_keep_their_order():
    result = survey("from;to;hz/1.10;007;1/1.1;7;2/Z;Y;")
    assert result.names[2:] == ["1.10", "007", "1.1", "7", "Z", "Y"]


def test_stations_and_sets_repeat():
    result = survey("station;set;target;direction/P;1;A;1/;;B;2/;;;/;2;A;3/Q;1;A;4/P;1;Q;5")
    assert [result.names[index] for index in result.station] == list("PPPQP")
    assert [result.set_names[index] for index in result.set] == list("11211")
    first, second, third, fourth, fifth = result.set
    assert first == second == fifth
    assert len({first, third, fourth}) == 3


def test_a_station_does_not_repeat_across_rows_that_were_left_out():
    selected = table("station;target;direction/P;A;1/Q;A;2/;B;3").take([0, 2], partial=True)
    with pytest.raises(InputError, match="row 4.*selection"):
        read_observations(Columns(selected), control(), Conventions())


def test_a_value_column_set_by_hand_excludes_the_others():
    result = survey("id;target;direction;distance/A;P;100;5", {"azimuth": "direction"})
    assert result.kind.tolist() == [Kind.AZIMUTH]


def test_a_row_overrides_the_precision_and_feet_become_metres():
    result = survey("from;to;distance;sd_dist/P;A;1000;/P;B;1000;0.01", length_unit=0.3048)
    assert result.value == pytest.approx([304.8, 304.8])
    assert result.sd == pytest.approx([0.002 + 2e-6 * 304.8, 0.003048])


@pytest.mark.parametrize(
    ("unit", "cell"),
    [
        (AngleUnit.GON, "25 gon"),
        (AngleUnit.DEGREES, "22.5°"),
        (AngleUnit.DEGREES, "22°30'"),
        (AngleUnit.PACKED, "22.30"),
        (AngleUnit.PACKED, "22-30-00"),
        (AngleUnit.MIL, "400"),
        (AngleUnit.RADIANS, repr(math.pi / 8)),
    ],
)
def test_a_sixteenth_of_a_turn(unit, cell):
    assert survey(f"from;to;hz/P;A;{cell}", angle_unit=unit).value == pytest.approx([math.pi / 8])


@pytest.mark.parametrize(
    ("row", "place", "remedy"),
    [
        ("P;B;12.34.x;;;;", "“hz”, cell “12.34.x”", "not an angle"),
        ("P;B;nan;;;;", "“hz”, cell “nan”", "not an angle"),
        ("P;B;1_0;;;;", "“hz”, cell “1_0”", "not an angle"),
        ("P;B;12-34-56;;;;", "“hz”, cell “12-34-56”", "Choose degrees"),
        ("P;B;4000;;;;", "“hz”, cell “4000”", "mil"),
        ("P;B;1;0;;;", "“sd_dir”, cell “0”", "above zero"),
        ("P;B;;;inf;;", "“distance”, cell “inf”", "not a length"),
        ("P;B;;;-5;;", "“distance”, cell “-5”", "above zero"),
        ("P;P;1;;;;", "“to”, cell “P”", "station itself"),
        ("P;;1;;;;", "“to”, empty cell", "needs a target"),
        ("P;B;;;;1;", "“backsight”, empty cell", "needs a backsight"),
        ("P;B;;;;1;B", "“backsight”, cell “B”", "must differ"),
    ],
)
def test_a_refusal_names_the_cell_and_the_remedy(row, place, remedy):
    with pytest.raises(InputError, match=f"book, row 3, column {re.escape(place)}: .*{remedy}"):
        survey(f"from;to;hz;sd_dir;distance;angle;backsight/P;A;1;;;;/{row}")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("station;hz/P;1", "no column “target”. Its columns are: station, hz"),
        ("station;target;value/P;A;1", "no column “direction” / “azimuth”"),
        ("station;target;angle/P;A;1", "no column “backsight”"),
        ("station;target;hz", "no observations"),
        ("station;target;hz/;A;1", "no station above"),
        ("station;target;hz;Hz/P;A;1;2", "several columns"),
        ("station;target;hz [deg]/P;A;1", "another unit"),
    ],
)
def test_faults_of_a_whole_table(text, message):
    with pytest.raises(InputError, match=message):
        survey(text)


def test_control_precision_falls_back_from_axis_to_both_to_the_default():
    points = control("id;sd;sd_e;cov_en/A;0.2;0.1;-0.01/B;;;", default_sd=0.5)
    assert points.covariance == pytest.approx(np.array([[0.01, 0.04, -0.01], [0.25, 0.25, 0]]))


def test_control_skips_rows_without_position_and_merges_twins():
    points = control("id/A/B/A/", [(1, 2), (np.nan, np.nan), (1, 2), (3, 4)])
    assert (points.names, points.coordinates.tolist(), points.skipped) == (["A"], [[1, 2]], [3, 5])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id/A/A", "row 3, column “id”, cell “A”: .*row 2.* 100 m"),
        ("id;sd/A;1/B;-1", "row 3.*negative"),
        ("id;sd;cov_en/A;0.1;0.5/B;;", "row 2.*covariance"),
    ],
)
def test_faulty_control(text, message):
    with pytest.raises(InputError, match=message):
        control(text)


def test_approximate_positions_reach_only_new_points():
    hints = read_positions(Columns(table("id/A/Q/X")), np.array([[1.0, 1], [2, 3], [4, 4]]))
    result = survey("from;to;distance/P;A;1/Q;A;1", approximate=hints)
    assert np.isnan(result.approximate[:3]).all()
    assert result.approximate[3].tolist() == [2, 3]


def test_random_cells_give_a_survey_or_a_refusal():
    generator = random.Random(2)
    odd = ["", " ", "A", "P", "0", "-1", "1e308", "1e-320", "inf", "1,5", "5 mm", "{0}", "1°2'"]
    outcomes = set()
    for _ in range(600):
        cells = ["P", "A", "1", "10", "1", "20", "B", "30", "0.01"]
        cells[generator.randrange(len(cells))] = generator.choice(odd)
        text = "from;to;set;hz;sd_dir;angle;backsight;distance;sd_dist/" + ";".join(cells)
        try:
            result = survey(text, angle_unit=generator.choice(list(AngleUnit)))
            outcomes.add(bool(np.isfinite(result.value).all()))
        except InputError as error:
            outcomes.add(str(error).split(",")[0])
    assert outcomes == {True, "book"}


@pytest.mark.parametrize(
    ("headers", "cells", "wanted"),
    [
        ("StDev (E);StDev (N);StDev (H)", "0.004;0.007;0.015", (4, 7, 15)),
        ("StDev (H)", "0.015", (0, 0, 15)),
        ("SD (Easting, mm);SD (North) [cm];σ Höhe", "4;0.7;0.015", (4, 7, 15)),
        ("Easting RMS;Northing RMS;Elevation RMS;Lateral RMS", "0.004;0.007;0.015;1", (4, 7, 15)),
        ("HRMS;VRMS", "0.0141421;0.03", (10, 10, 30)),
        ("StDev (H);StDev (V)", "0.0141421;0.03", (10, 10, 30)),
        ("x;y;StDev (X);StDev (Y);StDev (Z)", "0;0;0.004;0.007;0.015", (4, 7, 15)),
    ],
)
def test_a_precision_goes_to_the_axis_that_it_names(headers, cells, wanted):
    text = f"id;height;{headers}/A;1;{cells}"
    plane, height = control(text, [(0, 0)]), read_known_heights(Columns(table(text)))
    sd = [*np.sqrt(plane.covariance[0, :2]), *height.sd]
    assert sd == pytest.approx(np.array(wanted) / 1000, abs=1e-6)


def test_empty_grid_columns_yield_to_degrees():
    header = "Name;Easting;Northing;Longitude;Latitude"
    assert coordinate_roles(table(f"{header}/A;;;15;48"), False) == ("lon", "lat")
    assert coordinate_roles(table(f"{header}/A;;;15;48/B;1;2;15;48"), False) == ("east", "north")


@pytest.mark.parametrize(
    ("word", "message"), [("deg", "in degrees"), ("°", "in degrees"), ("Strich", "no angle unit")]
)
def test_a_rows_angle_unit_counts_however_it_is_spelt(word, message):
    with pytest.raises(InputError, match=f"row 2.*{message}"):
        survey(f"from;to;hz;angle_unit/P;A;22.5;{word}")


def test_degrees_in_a_rows_angle_unit_may_be_packed():
    read = survey("from;to;hz;angle_unit/P;A;22.30;deg", angle_unit=AngleUnit.PACKED)
    assert read.value == pytest.approx([math.pi / 8])
