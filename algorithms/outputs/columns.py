"""Values under their fields' names into the columns of a layer, by the table of fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

import numpy as np

from ...core.presentation.fields import FieldType, definition
from .files.writing import Field


def columns(scope: str = "", /, **values: Any) -> list[Field]:
    """These fields of the output `scope`, in this order. One that is given as None is all NULL."""
    return stacked(scope, [values])


def stacked(scope: str, parts: Sequence[Mapping[str, Any]]) -> list[Field]:
    """The rows of several parts, end to end. A field is NULL in the parts that lack it."""
    counts = [len(next(one for one in part.values() if one is not None)) for part in parts]
    fields: list[Field] = []
    for name in dict.fromkeys(chain(*parts)):
        label, kind, _ = definition(name, scope)
        pieces = [_typed(part.get(name), kind, count) for part, count in zip(parts, counts)]
        if len(pieces) > 1:
            pieces = [list(chain(*pieces)) if kind.letter == "U" else np.ma.concatenate(pieces)]
        fields.append(Field(name, label(), pieces[0], kind))
    return fields


def _typed(values: Any, kind: FieldType, count: int) -> Any:
    if kind.letter == "U":
        return [None] * count if values is None else list(values)
    if kind.letter == "f":
        return np.full(count, np.nan) if values is None else np.asanyarray(values, float)
    dtype = bool if kind.letter == "b" else int
    return np.ma.masked_all(count, dtype) if values is None else np.asanyarray(values, dtype)
