"""From tables to a net of heights."""

import math
from dataclasses import replace

import numpy as np
import pytest
from test_tables import GON, control, table

from neupunkt.core.base.errors import InputError
from neupunkt.core.equations.differences import differences
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.points import read_known_heights
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.model.settings import Settings


def known(text="id;height/A;100/B;/M;50", z=None, **options):
    return read_known_heights(Columns(table(text)), z, **options)


def read(text, chosen=None, **conventions):
    columns = Columns(table(text), chosen)
    return read_observations(columns, control(), Conventions(**conventions), known=known())


def rises(result):
    return differences(result.heights, Settings(curvature=False))[0]


def test_known_heights_come_from_a_column_before_the_geometry():
    heights = known("Punkt;Höhe [cm];sd_h [mm]/A;0;3/B;;/C;12,5;", np.ones(3), default_sd=0.01)
    assert heights.names == ["A", "C"]
    assert [*heights.height, *heights.sd] == pytest.approx([0, 0.125, 0.003, 0.01])
    assert known("id/A/B", np.array([10, np.nan]), length_unit=0.3048).height == [3.048]
    assert not known("id/A/B", np.zeros(2)).names
    assert not known("id;R;H/A;3500000;5500000").names
    with pytest.raises(InputError, match=r"row 3.*also in row 2"):
        known("id;height/A;1/A;2")


def test_levelled_points_stay_out_of_the_plane():
    result = read(
        "von;nach;hd;Höhenunterschied;level_dist [km];sd_dh [mm]/M;L;;0;4;/L;P;;-2;;/A;P;30;1;;5"
    )
    assert result.survey.names == ["A", "B", "P"]
    assert result.survey.describe(0) == "distance A → P"
    assert result.heights.names == ["A", "M", "L", "P"]
    assert result.heights.height == pytest.approx([100, 50, np.nan, np.nan], nan_ok=True)
    assert rises(result) == pytest.approx([0, -2, 1])
    assert result.heights.sd == pytest.approx([0.002, 0.001, 0.005])


def test_the_index_error_leaves_pairs_and_single_faces():
    text = "from;to;v;slope_dist/A;P;50.02;100/A;Q;100.02;80/A;P;350.02;100.002"
    result = read(text, curvature=False)
    assert rises(result) == pytest.approx([100.001 / 2**0.5, 0], abs=1e-9)
    assert result.heights.sd_zenith == pytest.approx(GON / 1000)


def test_faces_to_different_target_heights_are_not_paired():
    result = read("from;to;v;slope_dist;ht/A;P;100;50;1/A;P;300.5;50;1.393")
    assert rises(result) == pytest.approx([-1, -1], abs=0.001)


def test_the_instrument_height_repeats_within_a_set_up_only():
    result = read(
        "from;to;hz;v;hi;ht/A;P;1;100;1.5;1/;Q;2;100;;/B;P;1;100;;/A;R;3;100;;/A;S;4;100;1.6;"
    )
    assert result.heights.instrument_height.tolist() == [1.5, 1.5, 0, 1.5, 1.6]
    assert result.heights.target_height.tolist() == [1, 0, 0, 0, 0]


def test_a_long_sight_gives_the_arc_at_its_mean_height():
    radius, angle, rise = 6_380_000, 3000 / 6_380_000, 235
    across, up = (radius + rise) * math.sin(angle), (radius + rise) * math.cos(angle) - radius
    zenith, slope = math.atan2(across, up) / GON, math.hypot(across, up)
    survey = read(f"from;to;v;slope_dist/A;P;{zenith};{slope}", refraction=0).survey
    assert survey.value == pytest.approx([angle * (radius + rise / 2)], abs=2e-4)


def test_the_zenith_angle_adds_to_the_variance_of_a_steep_distance():
    text = "from;to;v;slope_dist;sd_dist;sd_zenith/A;P;50;100;0.001;10"
    assert read(text).survey.sd == pytest.approx([math.hypot(0.001, 0.5**0.5 * GON)])


@pytest.mark.parametrize(("zenith", "rise"), [(0, 12), (400, 12), (200, -12)])
def test_a_vertical_sight_is_a_height_difference_alone(zenith, rise):
    result = read(f"from;to;hz;v;slope_dist/A;P;7;{zenith};12")
    assert (result.survey.names, len(result.survey.kind)) == (["A", "B"], 0)
    assert result.heights.slope * np.cos(result.heights.zenith) == pytest.approx([rise])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from;to;v;slope_dist/A;P;2.5;80", "row 2.*“2.5”.*elevation"),
        ("from;to;hz;v/A;P;1;398/A;P;201;202/A;Q;5;20", "elevation"),
        ("from;to;hz;v;slope_dist/A;P;1;0;5/A;Q;2;0;6/A;R;3;0;7", "elevation"),
        ("from;to;v;ht/A;P;99;1.3/A;Q;99;130", "row 3.*“130”.*30 m"),
        ("from;to;v;hi [ft]/A;P;99;130", "“130”.*30 m"),
        ("from;to;dh;sd_dh/A;P;1;0", "above zero"),
    ],
)
def test_slips_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_masts_and_steep_sights_can_be_confirmed():
    heights = read("from;to;v;hi [cm];ht/A;P;5;130;45 m", {"zenith": "v"}).heights
    assert [*heights.instrument_height, *heights.target_height] == pytest.approx([1.3, 45])


def same_labels(labels):
    return [list(labels).index(label) for label in labels]


def test_rounds_to_a_target_that_stays_share_a_label():
    rows = "A;P;1;1;;;/A;P;2;1;99;1.5;1/A;Q;2;2;99;;1/A;P;3;1;99;;1/A;P;4;1;98;;2/A;P;5;1;99;1.6;1"
    result = read(f"from;to;set;hz;v;hi;ht/{rows}/B;P;1;1;99;1.6;1/A;P;6;1;99;1.6;1")
    assert same_labels(result.survey.sight) == [0, 0, 2, 0, 4, 5, 6, 7]
    assert result.heights.sight.tolist() == result.survey.sight[1:].tolist()


def test_files_share_neither_sets_nor_set_ups():
    survey = read("from;to;set;hz;file;line/A;P;1;1;a;/A;Q;1;2;a;/A;P;1;31;b;/;Q;;32;;").survey
    assert same_labels(survey.set) == [0, 0, 2, 2]
    assert same_labels(survey.sight) == [0, 1, 2, 3]


def test_an_instrument_height_does_not_repeat_into_the_next_file():
    heights = read("from;to;hz;v;hi;file;line/A;P;1;99;1.5;a;1/A;Q;1;99;;b;1").heights
    assert heights.instrument_height.tolist() == [1.5, 0]


def test_a_gathered_table_names_file_and_line_and_survives_a_tall_target():
    rows = replace(
        table("from;to;hz;v;ht/A;P;1;99;1.3/A;Q;2;99;99"), place=lambda i: ("a.raw", i + 7)
    )
    result = read_observations(columns := Columns(rows), control(), Conventions(), known=known())
    assert (len(result.survey.kind), len(result.heights.station)) == (2, 1)
    assert columns.notes[0][0].startswith("a.raw, line 8, ht “99”")


def test_a_difference_knows_the_distance_from_its_slope_distance():
    rows = "A;P;1;99;50;;/A;Q;2;99;50;50;/A;P;201;301;50;;/A;R;3;99;;20;/A;M;;;;;1"
    result = read(f"from;to;hz;v;slope_dist;hd;dh/{rows}")
    assert result.heights.distance_row.tolist() == [1, -1, 5, -1]
    assert result.heights.sight[-1] == -1


def test_heights_that_are_not_needed_are_never_refused():
    assert len(read("from;to;hz;hi;ht/A;P;1;low;130").survey.kind) == 1
