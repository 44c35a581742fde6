"""Unused columns that may hold observations."""

import numpy as np

from neupunkt.core.io.tables.cells.ambiguous_cells import columns_left_aside
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.text.table import Table


def test_only_unused_columns_of_measured_numbers_are_named():
    cells = {
        "direction": ["1.5", "2.5"],
        "Laenge": ["", "12,345"],
        "Lesung": ["12°30'05\"", "7 15 30.5"],
        "fid": ["1", "2"],
        "target_h": ["1.3", "1.3"],
        "remark": ["nail", "bolt"],
        "taken": ["2024-05-01", "2024-05-02"],
        "empty": ["", ""],
    }
    columns = Columns(Table("book", list(cells), list(cells.values()).__getitem__, np.arange(2)))
    columns.find("direction")
    assert columns_left_aside(columns) == ["Laenge", "Lesung"]
