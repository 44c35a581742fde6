"""What a field book says beyond its tables: the correlations between its values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from ...model.correlations import Correlations, Source
from ...model.kinds import Kind
from ...model.survey import Survey
from ..tables.sights.origins import Origins
from .book import Book
from .values import Entry


def with_correlations(survey: Survey, book: Book, origins: Sequence[Origins]) -> Survey:
    """With those between values that take part. `origins` are in the order of `Source`."""
    if not book.correlations:
        return survey
    places = _places(survey, *origins)
    pairs = [
        (*places[first], *places[second], coefficient)
        for first, second, coefficient in book.correlations
        if first in places and second in places
    ]
    table = np.array(pairs, float).reshape(-1, 5)
    source, row = table[:, 0:4:2].astype(int), table[:, 1:4:2].astype(int)
    return replace(survey, correlations=Correlations(source, row, table[:, 4]))


def _places(
    survey: Survey, plane: Origins, heights: Origins, vectors: Origins
) -> dict[Entry, tuple[Source, int]]:
    """Where in the survey each value of the book has gone."""
    places: dict[Entry, tuple[Source, int]] = {}
    for row, position, kind in zip(count(), plane.position.tolist(), survey.kind.tolist()):
        places[Entry(position, Kind(kind).name.lower())] = Source.PLANE, row
        if kind == Kind.DISTANCE:
            places[Entry(position, "slope_dist")] = Source.PLANE, row
    if (net := survey.heights) is not None:
        parts = np.select([np.isfinite(net.dh), np.isfinite(net.zenith)], [0, 1], 2).tolist()
        for row, position, part in zip(count(), heights.position.tolist(), parts):
            places[Entry(position, ("dh", "zenith", "slope_dist")[part])] = Source.HEIGHTS, row
    for axis in range(3):
        if survey.vectors is not None:
            keys = np.where(survey.vectors.is_position, ~vectors.position, vectors.position)
            for row, key in enumerate(keys.tolist()):
                places[Entry(key, axis)] = Source.VECTORS, 3 * row + axis
        for row, name in enumerate(survey.names):
            places[Entry(name, axis)] = Source.CONTROL, 3 * row + axis
    return places
