"""A layer has the same limits as a file."""

import pytest
from jobs import Refusal, adjust, book, sights

from neupunkt.core.io.tables.text import table


def test_a_layer_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(table, "MOST_ROWS", 2)
    with pytest.raises(Refusal, match="control has more than 2 rows"):
        adjust(OBSERVATIONS=book(tmp_path, sights()[:1]))
