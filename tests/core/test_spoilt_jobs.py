"""Whatever is wrong with a job, and whatever the settings, each point gets a result or a reason."""

from dataclasses import replace

import numpy as np
import pytest
from figures import random_network

from neupunkt.core import Kind, Settings, Status, adjust

SWITCHES = ("free", "fit_scale", "fit_constant", "weighted_control", "exclude_outliers", "budget")


@pytest.mark.parametrize("seed", range(24))
def test_every_point_has_a_precision_or_a_message(seed):
    random = np.random.default_rng(seed)
    field, control = random_network(random, new=int(random.integers(1, 8)))
    field.rows = [row for row in field.rows if random.random() < 0.85]
    survey = field.survey(control)
    value = survey.value.copy()
    for row in random.integers(len(value), size=random.integers(1, 5)):
        value[row] += 10 ** random.uniform(-4, 0.5) * (
            50 if survey.kind[row] == Kind.DISTANCE else 1
        )
    settings = Settings(**{name: bool(random.random() < 0.3) for name in SWITCHES})
    result = adjust(replace(survey, value=value), settings)
    assert np.isfinite(result.precision.sd_point[result.status != Status.FAILED]).all()
    assert all(message for message, status in zip(result.messages, result.status) if status)
