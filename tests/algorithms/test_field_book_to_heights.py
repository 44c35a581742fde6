"""Heights on their way through import, reduced sets and Gama's format."""

import pytest
from jobs import EXAMPLES, run
from test_models import run_model

from neupunkt.core.io.readers.field_book import read_field_book

# The heights from which the example's zenith angles were simulated.
PLANTED = {
    "101": 12.46,
    "102": 12.33,
    "103": 16.14,
    "104": 13.51,
    "105": 15.34,
    "106": 13.54,
    "107": 14.36,
    "S1": 11.45,
    "S2": 11.22,
    "S3": 15.33,
}
CONTROL = {"1001": 12.35, "1002": 13.88, "1003": 13.01, "1004": 14.18, "1005": 14.29}


@pytest.mark.parametrize("reduced", [False, True])
def test_the_exported_differences_are_the_planted_ones(tmp_path, reduced):
    book = run("importfieldbook", INPUT=str(EXAMPLES / "fieldbook.gsi"), CONTROL="memory:")
    table = book["OUTPUT"]
    if reduced:
        table = run("reducesets", OBSERVATIONS=table)["OUTPUT"]
    path = tmp_path / "heights.xml"
    run("exportgama", CONTROL=book["CONTROL"], OBSERVATIONS=table, NET=1, OUTPUT=str(path))
    net, truth = read_field_book(path), PLANTED | CONTROL
    assert {name: height.value for name, height in net.heights.items()} == CONTROL
    expected = [truth[b] - truth[a] for a, b in zip(net.sights.stations, net.sights.targets)]
    assert len(expected) == 20
    assert net.column("dh") == pytest.approx(expected, abs=0.006)


def test_the_example_model_gives_the_planted_heights():
    layers = run_model(
        EXAMPLES / "field-book.model3", INPUT=str(EXAMPLES / "fieldbook.gsi"), CRS="EPSG:25832"
    )
    rows = list(layers["New points"].getFeatures())
    assert {row["id"]: row["height"] for row in rows} == pytest.approx(PLANTED, abs=0.003)
    assert {row["h_status"] for row in rows} == {"ok"}
