"""What a gama-local file holds beyond plain sights: roles, vectors and covariance matrices."""

import math

import pytest
from mutations import outcomes_of_damage
from test_field_books import gama

from neupunkt.core import InputError, Role
from neupunkt.core.io.readers.field_book import read_field_book

SIGHT = '<obs from="A"><distance to="B" val="1"/></obs>'
VECTORS = """<vectors>
<vec from="A" to="B" dx="1" dy="2" dz="3"/>
<vec from="A" to="C" dx="4" dy="5" dz="6"/>
<cov-mat dim="6" band="2">4 1 2   9 3 0   16 2 0   1 0 0   4 0   25</cov-mat></vectors>"""
COORDINATES = """<coordinates><point id="A" x="1" y="2" z="3"/><point id="B" x="4" y="5"/>
<cov-mat dim="5" band="3">4 1 2 1   9 0 0 0   16 0 0   1 0   25</cov-mat></coordinates>"""


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "book.dat").write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_field_book(tmp_path / "book.dat")

    return read


def warnings(book):
    return " ".join(text for text, warning in book.remarks() + book.remarks(True) if warning)


def correlations(book):
    return {(*first, *second): value for first, second, value in book.correlations}


@pytest.mark.parametrize(
    ("first", "roles", "height_roles"),
    [
        ('adj="XYZ"', {}, {}),
        ('fix="xy" adj="z"', {"A": Role.FIXED, "B": Role.DATUM}, {"B": Role.DATUM}),
        (
            'fix="Z" adj="XY"',
            {"A": Role.DATUM, "B": Role.DATUM},
            {"A": Role.FIXED, "B": Role.DATUM},
        ),
    ],
)
def test_only_fixed_beside_constrained_points_get_roles(read, first, roles, height_roles):
    declared = {"A": first, "B": 'adj="XYZ"', "C": 'adj="xyz"'}
    body = "".join(f'<point id="{n}" x="{ord(n)}" y="1" z="5" {r}/>' for n, r in declared.items())
    book = read(gama(body + SIGHT))
    assert (book.roles, book.height_roles) == (roles, height_roles)
    assert (set(book.control), set(book.heights)) == ({"A", "B"}, set(height_roles or "AB"))
    assert (list(book.approximate), book.approximate_heights["C"]) == (["C"], 5)
    assert ("free net" in warnings(book)) == (not roles)


@pytest.mark.parametrize(
    ("axes", "value", "covariance", "between"),
    [
        ("en", [1, 2, 3], [4, 9, 16, 1, 2, 3], {(0, 2, 1, 0): 0.5}),
        ("ne", [2, 1, 3], [9, 4, 16, 1, 3, 2], {(0, 2, 1, 1): 0.5}),
        ("sw", [-2, -1, 3], [9, 4, 16, 1, -3, -2], {(0, 2, 1, 1): -0.5}),
        ("nw", [-2, 1, 3], [9, 4, 16, -1, -3, 2], {(0, 2, 1, 1): 0.5}),
    ],
)
def test_vectors_are_turned_with_their_covariance(read, axes, value, covariance, between):
    book = read(gama(VECTORS, f'axes-xy="{axes}"'))
    first = book.baselines[0]
    assert (first.line, first.station, first.target, list(first.value)) == (5, "A", "B", value)
    assert [1e6 * each for each in first.covariance] == pytest.approx(covariance)
    assert correlations(book) == pytest.approx(between)
    assert not warnings(book)


def test_observed_coordinates_are_correlated_control(read):
    book = read(gama(COORDINATES + SIGHT, 'axes-xy="en"'))
    assert book.control["A"][1:6] == pytest.approx((1, 2, 0.002, 0.003, 1e-6))
    assert book.heights["A"][1:] == pytest.approx((3, 0.004))
    assert correlations(book) == pytest.approx({("A", 0, "A", 2): 0.25, ("A", 0, "B", 0): 0.5})
    assert (book.roles, warnings(book)) == ({}, "")


def test_coordinates_that_are_observed_again_are_positions(read):
    book = read(gama(COORDINATES + COORDINATES.replace('x="1"', 'x="1.5"') + SIGHT))
    assert book.control["A"].north == 1
    assert book.fixes[0][1:] == pytest.approx(("A", 2, 1.5, 3, 0.003, 0.002, 0.004))
    assert correlations(book)[~0, 1, ~1, 1] == pytest.approx(0.5)
    assert correlations(book)[~0, 1, ~0, 0] == pytest.approx(1 / 6)


@pytest.mark.parametrize(("angles", "sign"), [("left-handed", 1), ("right-handed", -1)])
def test_sights_are_correlated_by_their_rows(read, angles, sign):
    body = """<obs from="A"><direction to="B" val="1"/><direction to="C" val="2"/>
        <s-distance to="B" val="9"/><z-angle to="B" val="301"/>
        <cov-mat dim="4" band="1">4 3   9 1.5   1 2.5   25</cov-mat></obs>"""
    book = read(gama(body, f'angles="{angles}"'))
    assert correlations(book) == pytest.approx(
        {
            (0, "direction", 1, "direction"): 0.5,
            (1, "direction", 0, "slope_dist"): 0.5 * sign,
            # The zenith angle is brought into the first face.
            (0, "slope_dist", 0, "zenith"): -0.5,
        }
    )


def test_a_lone_slope_distance_keeps_its_heights(read):
    book = read(gama('<obs from="A" from_dh="1.5"><s-distance to="B" val="9" to_dh="2"/></obs>'))
    values = book.row(0).readings
    assert (values.slope_dist, values.instr_h, values.target_h) == (9, 1.5, 2)
    assert math.isnan(values.zenith)


@pytest.mark.parametrize(
    "body",
    [
        '<obs from="A"><distance to="B" val="0"/></obs>',
        '<obs from="A"><s-distance to="B" val="1" to_dh="5"/><z-angle to="B" val="100"/></obs>',
        '<obs from="A"><direction to="A" val="1"/></obs>',
        '<obs from="A"><gravity to="B" val="1"/></obs>',
        '<vectors><vec from="A" to="A" dx="1" dy="1" dz="1"/>'
        '<cov-mat dim="3" band="0">1 1 1</cov-mat></vectors>',
        '<point id="A" z="1" fix="z"/><coordinates><point id="A" z="2"/>'
        '<cov-mat dim="1" band="0">1</cov-mat></coordinates>',
    ],
)
def test_what_is_left_out_is_warned_of(read, body):
    book = read(gama(body + SIGHT))
    assert list(book.dropped.values()) == [[4]]
    assert "left out: line 4" in warnings(book)


def test_antenna_heights_are_not_applied_as_in_gama(read):
    book = read(gama(VECTORS.replace('dz="3"', 'dz="3" to_dh="2"')))
    assert book.baselines[0].value[2] == 3
    assert "antenna heights" in warnings(book)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4 1 2 ", "4 7 2 ", "line 7: the covariance matrix"),
        ("   25<", "<", "line 7: the covariance matrix"),
        (' dz="6"', "", "line 6: “dz” is missing"),
        (VECTORS[VECTORS.index("<cov-mat") : -len("</vectors>")], "", "“cov-mat” is missing"),
    ],
)
def test_faulty_vectors_are_refused(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(gama(VECTORS.replace(old, new)))


def test_damage_gives_a_result_or_a_refusal(read):
    assert outcomes_of_damage(read, gama(VECTORS + COORDINATES + SIGHT)) == {"read", "refused"}


def test_half_a_turn_is_the_same_as_the_opposite_axes(read):
    turned, opposite = (read(gama(VECTORS + COORDINATES, f'axes-xy="{a}"')) for a in ("ne", "sw"))
    turned.turn_half()
    assert correlations(turned) == correlations(opposite)
    for first, second in zip(turned.baselines, opposite.baselines):
        assert [*first.value, *first.covariance] == [*second.value, *second.covariance]
