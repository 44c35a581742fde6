"""A table that was made from a field book speaks of the file's lines."""

import numpy as np
import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.sights.observations import Conventions, read_survey
from neupunkt.core.io.tables.text.table import Table
from neupunkt.core.model.points import Points


def read(distance):
    cells = {"station": ["S"], "target": ["T"], "distance": [distance], "zenith": ["98"]}
    table = Table("job.gsi", list(cells), list(cells.values()).__getitem__, np.array([17]))
    columns = Columns(table, from_field_book=True)
    read_survey(columns, Points([], np.zeros((0, 2)), np.zeros((0, 3)), []), Conventions())
    return columns


def test_a_horizontal_distance_is_not_doubted():
    assert not [text for text, warning in read("20").notes if warning]


def test_a_fault_names_the_line():
    with pytest.raises(InputError, match="gsi, line 17, distance “-20”"):
        read("-20")
