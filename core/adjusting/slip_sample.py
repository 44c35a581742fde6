"""A few hundred observations that stand for a whole survey, cut out around chosen ones."""

from __future__ import annotations

from collections import deque
from dataclasses import replace

import numpy as np

from ..base.arrays import Array, Buckets, pick, renumber
from ..base.progress import Progress
from ..model.survey import Survey

MOST_SEEDS = 24
MOST_ROWS = 400
MOST_FROM_A_SEED = 150
MOST_AT_A_NODE = 24


def sample(survey: Survey, candidates: Array, progress: Progress) -> Survey:
    """The groups of some of the rows `candidates`; of a large group, a patch next to control."""
    size, count = len(survey.names), len(survey.kind)
    ends = np.stack((survey.station, survey.target, survey.backsight))
    # New points and sets are the nodes that tie rows into a group.
    nodes = np.where(pick(survey.is_new, ends, False), ends, -1)
    tied = pick(~survey.is_new, ends, False).any(axis=0)
    by_control = np.argsort((nodes >= 0).sum(axis=0), kind="stable")
    nodes[2] = np.where(survey.set >= 0, size + survey.set, nodes[2])
    progress()
    rows_at = Buckets(
        nodes[:, by_control].T.ravel(), size + len(survey.set_names), np.repeat(by_control, 3)
    )
    progress()

    seeds = candidates[tied[candidates]]
    seeds = np.random.default_rng(0).permutation(seeds)[:MOST_SEEDS]
    taken: set[int] = set(range(count)) if count <= MOST_FROM_A_SEED else set()
    for seed in seeds.tolist():
        limit, waiting = min(len(taken) + MOST_FROM_A_SEED, MOST_ROWS), deque([seed])
        while waiting and len(taken) < limit:
            if (row := waiting.popleft()) not in taken:
                taken.add(row)
                for node in nodes[nodes[:, row] >= 0, row].tolist():
                    waiting.extend(rows_at[node][:MOST_AT_A_NODE].tolist())
    rows = np.array(sorted(taken), int)
    points, (station, target, backsight) = renumber(ends[:, rows], size)
    sets, set_index = renumber(survey.set[rows], len(survey.set_names))
    return replace(
        survey,
        names=[survey.names[point] for point in points.tolist()],
        coordinates=survey.coordinates[points],
        covariance=survey.covariance[points],
        approximate=survey.approximate[points],
        kind=survey.kind[rows],
        station=station,
        target=target,
        backsight=backsight,
        set=set_index,
        value=survey.value[rows],
        sd=survey.sd[rows],
        set_names=[survey.set_names[index] for index in sets.tolist()],
        as_read=survey.observed[rows],
    )
