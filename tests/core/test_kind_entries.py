"""Every kind of observation can be read from a table, given a precision and written for Gama."""

import numpy as np
import pytest
from test_tables import table

from neupunkt.core.equations.equations import EQUATIONS
from neupunkt.core.io.book.values import Readings
from neupunkt.core.io.export.gama import export_gama
from neupunkt.core.io.tables.cells.columns import KIND_COLUMNS, Columns
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.model.instrument import DEFAULT_SD, Instrument
from neupunkt.core.model.kinds import Kind
from neupunkt.core.model.points import Points
from neupunkt.core.model.settings import Settings

TABLES = {"columns": KIND_COLUMNS, "precisions": DEFAULT_SD}


def read_and_export(header):
    columns = Columns(table(f"station;target;backsight;{header}/P;A;B;12"))
    survey = read_observations(
        columns, Points([], np.zeros((0, 2)), np.zeros((0, 3)), []), Conventions()
    ).survey
    return survey, "".join(export_gama(survey, Settings()).pieces)


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_goes_from_a_table_to_gama(kind):
    survey, text = read_and_export(KIND_COLUMNS[kind][0])
    assert survey.kind.tolist() == [kind]
    assert f"<{kind.name.lower()} " in text


@pytest.mark.parametrize("kind", Kind)
def test_a_field_book_can_hold_every_kind(kind):
    assert set(KIND_COLUMNS[kind]) <= set(Readings._fields)


@pytest.mark.parametrize("name", TABLES)
def test_a_kind_without_its_entry_fails(name, monkeypatch):
    monkeypatch.delitem(TABLES[name], Kind.AZIMUTH)
    with pytest.raises(KeyError):
        read_and_export("azimuth")


def test_every_kind_has_its_equation():
    assert set(EQUATIONS) == set(Kind)


def test_a_distance_has_no_angular_precision():
    with pytest.raises(ValueError, match="DISTANCE"):
        Instrument().angular_sd(Kind.DISTANCE)
