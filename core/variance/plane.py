"""The precisions of directions, azimuths, angles and distances, from their residuals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjusting.setup import network_of
from ..base.progress import SILENT, Progress
from ..equations.groups import batches
from ..equations.network import Network
from ..equations.system import RIGID, System
from ..equations.terms import distance_terms, with_fixable_terms
from ..model.kinds import Kind
from ..model.settings import Settings
from ..model.survey import Survey
from ..model.variance import VarianceComponents
from ..start.locate import locate
from ..testing.examination import Examination
from ..testing.residuals import ResidualTests
from ..testing.robust import placed_part, robust_positions
from .foerstner import Estimation
from .problem import Problem


def estimate_precisions(
    survey: Survey, settings: Settings | None = None, progress: Progress = SILENT
) -> VarianceComponents[Survey]:
    """Estimate one factor on the stated standard deviations of each kind of observation.

    Gross errors take no part, nor do a displaced control point, a wrong scale and a wrong prism
    constant. The errors of centring and of the control stay as stated.

    Parameters
    ----------
    survey : Survey
    settings : Settings, optional
        Those of the adjustment that is to follow.
    progress : Progress, optional

    Returns
    -------
    VarianceComponents
        Indexed by `Kind`. Its `survey` is the one to adjust.

    Examples
    --------
    Distances that are stated to 1 mm miss a known length by 3 mm:

    >>> from neupunkt.core import Kind, Observation, Survey, estimate_precisions
    >>> sights = [Observation(Kind.DISTANCE, "A", "B", s, 0.001) for s in [99.997, 100.003] * 4]
    >>> result = estimate_precisions(Survey.build({"A": (0, 0), "B": (0, 100)}, sights))
    >>> print(f"{result.factor[Kind.DISTANCE]:.2f} {result.survey.sd[0]:.4f}")
    3.00 0.0030
    """
    kind, count = survey.kind.astype(int), len(Kind)
    with np.errstate(all="ignore"):
        problems = list(_problems(survey, settings or Settings(), progress.part(0, 0.4)))
        found = Estimation(problems, kind, count, progress.part(0.4, 1))
    factor = np.sqrt(found.variance)
    return VarianceComponents(
        replace(survey, sd=survey.sd * factor[kind]),
        factor,
        found.redundancy,
        found.estimated,
        np.bincount(kind, minlength=count),
        found.left_out,
    )


def _problems(survey: Survey, settings: Settings, progress: Progress) -> Iterator[Problem]:
    """The groups with redundancy, linearised once, at positions that no gross error has spoilt."""
    whole, done = network_of(survey, settings), 0
    links = ~whole.fixed | (whole.uncertain & settings.weighted_control)
    for batch in batches(whole, whole.row, links):
        begin, done = done, done + len(batch.row)
        part = progress.part(begin / len(whole.row), done / len(whole.row))
        network = _redundant(replace(batch, position=locate(batch, part).position))
        part = part.part(1, 1)
        if network.group_count:
            network = _redundant(replace(network, position=robust_positions(network, part)))
        if network.group_count:
            yield _problem(with_fixable_terms(network, part), part)


def _problem(network: Network, progress: Progress) -> Problem:
    """With a constant and a scale that are held at 0 like exact control, until their test fails."""
    terms = RIGID * distance_terms(network, True, True)
    network = replace(network, terms=np.vstack((network.terms, terms)))
    system = System(network, network.shared_control, progress)
    held = system.parameter_column[-2:]
    system.prior[held[held >= 0]] = 1
    examination = Examination(system, network.position, None)
    tests, equations = examination.tests, examination.equations
    # The misclosures come with the best parameters taken off, which suits only free ones.
    fitted = np.sum(network.terms * equations.parameters[:, network.row_group], axis=0)
    tests = ResidualTests(
        tests.factor, tests.misclosure + fitted / equations.sd, network.row_group, tests.floor
    )
    return Problem(tests, network.row, (network.sd / equations.sd) ** 2, network.ends)


def _redundant(network: Network) -> Network:
    part, _, redundancy = placed_part(network)
    return part.select(redundancy > 0)[0]
