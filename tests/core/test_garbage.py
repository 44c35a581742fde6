"""Reading a field book leaves Python's cycle collector as it found it."""

import gc

import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.io.readers.field_book import read_field_book


@pytest.mark.parametrize("switch, enabled", [(gc.enable, True), (gc.disable, False)])
def test_even_after_a_refusal(tmp_path, switch, enabled):
    switch()
    try:
        with pytest.raises(InputError):
            read_field_book(tmp_path / "missing.gsi")
        assert gc.isenabled() == enabled
    finally:
        gc.enable()
