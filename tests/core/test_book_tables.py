"""A table that was made from a field book speaks of the file's lines."""

from dataclasses import replace

import numpy as np
import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import AngleUnit
from neupunkt.core.io.book.book import Book
from neupunkt.core.io.book.tables import as_table, sight_values, with_correlations
from neupunkt.core.io.book.values import Entry, Readings
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.io.tables.sights.origins import Origins
from neupunkt.core.io.tables.text.table import Table
from neupunkt.core.model.correlations import Source
from neupunkt.core.model.points import KnownHeights, Points


def read(distance):
    cells = {"station": ["S"], "target": ["T"], "distance": [distance], "zenith": ["98"]}
    table = Table("job.gsi", list(cells), list(cells.values()).__getitem__, np.array([17]))
    columns = Columns(table, from_field_book=True)
    read_observations(columns, Points([], np.zeros((0, 2)), np.zeros((0, 3)), []), Conventions())
    return columns


def test_a_horizontal_distance_is_not_doubted():
    assert not [text for text, warning in read("20").notes if warning]


def test_a_fault_names_the_line():
    with pytest.raises(InputError, match="gsi, line 17, distance “-20”"):
        read("-20")


def test_correlations_follow_their_values_into_the_survey():
    book = Book("net.gkf")
    book.set_up("A")
    book.sight(7, "B", Readings(direction=0.0))
    book.sight(7, "P", Readings(direction=1.0, distance=50.0))
    book.sight(7, "P", Readings(dh=0.5), station="A")
    book.correlations += [
        (Entry(1, "distance"), Entry(2, "dh"), 0.3),
        (Entry("A", 0), Entry("B", 1), -0.2),
        (Entry("A", 0), Entry("unused", 1), 0.9),
    ]
    control = Points(["A", "B"], np.array([[0.0, 0], [0, 100]]), np.zeros((2, 3)), [])
    known = KnownHeights(["A"], np.array([10.0]), np.zeros(1))
    table = as_table(book.source, sight_values(book, AngleUnit.GON, 1.0))
    read = read_observations(Columns(table), control, Conventions(), known=known)
    survey = replace(read.survey, heights=read.heights)
    survey = with_correlations(survey, book, (read.origins, read.height_origins, Origins()))
    found = survey.correlations
    assert found.source.tolist() == [[Source.PLANE, Source.HEIGHTS], [Source.CONTROL] * 2]
    assert survey.value[found.row[0, 0]] == 50 and found.row[1].tolist() == [0, 4]
    assert found.coefficient.tolist() == [0.3, -0.2]
