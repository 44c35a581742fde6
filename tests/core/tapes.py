"""Meshes of tapes with a planted truth."""

import numpy as np
from figures import Field


def tapes(seed, columns, rows, nearest=6):
    """Points about 4 m apart, each taped to its nearest neighbours, and the four corners."""
    random = np.random.default_rng(seed)
    cells = [(i, j) for i in range(columns) for j in range(rows)]
    places = 4 * (np.array(cells) + random.uniform(-0.35, 0.35, (len(cells), 2)))
    names = [f"{i}/{j}" for i, j in cells]
    field = Field(dict(zip(names, map(tuple, places))), random, linear=0.01)
    order = np.linalg.norm(places[:, None] - places, axis=2).argsort(axis=1)[:, 1 : nearest + 1]
    for one, other in sorted({(min(i, j), max(i, j)) for i, row in enumerate(order) for j in row}):
        field.distances(names[one], [names[other]])
    return field, [f"{i}/{j}" for i in (0, columns - 1) for j in (0, rows - 1)]
