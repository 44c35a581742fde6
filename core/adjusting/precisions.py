"""Precisions estimated from the residuals: one factor for each kind of observation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Indices, Mask, marked
from ..base.progress import Progress
from ..equations.equations import linearise
from ..equations.groups import batches
from ..equations.network import Network, Sighting
from ..equations.system import RIGID, System
from ..equations.terms import distance_terms, with_fixable_terms
from ..estimation.fit import Fit
from ..estimation.foerstner import Estimation
from ..estimation.problem import Problem
from ..model.correlations import Source
from ..model.heights import HeightSurvey
from ..model.kinds import Kind
from ..model.survey import Survey
from ..model.variance import VarianceComponents
from ..start.locate import locate
from ..testing.examination import Examination
from ..testing.robust import placed_part, robust_positions
from .setup.rows import Stage

# The kinds of the plane and of GNSS come first, then those of the heights.
HEIGHTS = VarianceComponents.POSITION + 1
KINDS = HEIGHTS + 2


class Precisions:
    """The factors for a `survey`, estimated stage by stage, and that survey with them applied."""

    def __init__(self, survey: Survey) -> None:
        self.survey, net, vectors = survey, survey.heights, survey.vectors
        self._factor, self._redundancy = np.ones(KINDS), np.zeros(KINDS)
        self._estimated = np.zeros(KINDS, bool)
        self._kind = {Source.PLANE: survey.kind.astype(int)}
        if net:
            levelled = HEIGHTS + VarianceComponents.LEVELLED * ~np.isnan(net.dh)
            self._kind[Source.HEIGHTS] = np.where(net.is_lone_slope, Kind.DISTANCE, levelled)
        if vectors:
            self._kind[Source.VECTORS] = VarianceComponents.VECTOR + vectors.is_position
        self._left_out = {source: np.zeros(len(own), bool) for source, own in self._kind.items()}

    def estimate(self, stage: Stage, progress: Progress) -> None:
        """From the rows of a stage. A kind that an earlier one has estimated keeps its factor."""
        index = np.where(stage.source == Source.VECTORS, stage.index // 3, stage.index)
        kind = np.zeros(len(index), int)
        for source, own in self._kind.items():
            kind[stage.source == source] = own[index[stage.source == source]]
        open_rows = ~self._estimated[kind] & (stage.source != Source.CONTROL)
        problems = list(_problems(stage.network, open_rows, progress.part(0, 0.4)))
        found = Estimation(problems, kind, KINDS, progress.part(0.4, 1))
        own = marked(kind, KINDS) & ~self._estimated
        factor = np.where(own, np.sqrt(found.variance), 1)
        self._factor[own], self._redundancy[own] = factor[own], found.redundancy[own]
        self._estimated |= own & found.estimated
        for source, left_out in self._left_out.items():
            left_out[index[found.left_out & (stage.source == source)]] = True
        self._apply(factor, stage)

    def _apply(self, factor: Floats, stage: Stage) -> None:
        survey, net, vectors = self.survey, self.survey.heights, self.survey.vectors
        if net:
            own, lone = factor[self._kind[Source.HEIGHTS]], net.is_lone_slope
            # In space, the slope distance of a sight is the distance that is adjusted.
            measured = marked(stage.differences, len(lone))
            net = replace(
                net,
                sd=net.sd * np.where(lone, 1, own),
                sd_zenith=net.sd_zenith * own,
                sd_distance=net.sd_distance * np.where(measured, factor[Kind.DISTANCE], 1),
            )
        if vectors:
            own = factor[self._kind[Source.VECTORS], None, None]
            vectors = replace(vectors, covariance=vectors.covariance * own**2)
        sd = survey.sd * factor[self._kind[Source.PLANE]]
        self.survey = replace(survey, sd=sd, heights=net, vectors=vectors)

    def of_plane(self) -> VarianceComponents[Survey]:
        """With those of GNSS."""
        kinds = slice(HEIGHTS if self.survey.vectors else len(Kind))
        return VarianceComponents(self.survey, *self._figures(kinds), self._left_out[Source.PLANE])

    def of_heights(self, net: HeightSurvey) -> VarianceComponents[HeightSurvey]:
        """`net` is the survey's."""
        return VarianceComponents(
            net, *self._figures(slice(HEIGHTS, KINDS)), self._left_out[Source.HEIGHTS]
        )

    def _figures(self, kinds: slice) -> tuple[Floats, Floats, Mask, Indices]:
        count = np.bincount(np.concatenate(list(self._kind.values())), minlength=KINDS)
        return self._factor[kinds], self._redundancy[kinds], self._estimated[kinds], count[kinds]


def _problems(whole: Network, open_rows: Mask, progress: Progress) -> Iterator[Problem]:
    """The groups with redundancy, linearised once, at positions that no gross error has spoilt."""
    done = 0
    for batch in batches(whole, whole.row):
        begin, done = done, done + len(batch.row)
        part = progress.part(begin / len(whole.row), done / len(whole.row))
        network = _redundant(replace(batch, position=locate(batch, part).position))
        part = part.part(1, 1)
        if network.group_count:
            network = _redundant(replace(network, position=robust_positions(network, part)))
        if network.group_count:
            yield _problem(with_fixable_terms(network, part), open_rows[network.row], part)


def _problem(network: Network, open_rows: Mask, progress: Progress) -> Problem:
    """With a constant and a scale that are held at 0 like exact control, until their test fails."""
    terms = RIGID * distance_terms(network, True, True)
    network = replace(network, terms=np.vstack((network.terms, terms)))
    system = System(network, network.shared_control, progress)
    held = system.parameter_column[-2:]
    system.prior[held[held >= 0]] = system.control[held[held >= 0]] = 1
    examination = Examination(system, network.position, None)
    model, equations = examination.fit.model, examination.equations
    # The misclosures come with the best parameters taken off, which suits only free ones.
    fitted = np.sum(network.terms * equations.parameters[:, network.row_group], axis=0)
    model = replace(model, misclosure=model.misclosure + fitted / equations.own_sd)

    # Doubling the precisions adds three times the part of the variance that they cause.
    doubled = replace(network, sd=2 * network.sd, constants=network.constants.copy())
    if len(network.constants):
        Sighting(*doubled.constants).set_up_sd[:] *= 2
    after, before = (linearise(one, network.position).own_sd ** 2 for one in (doubled, network))
    share = np.where(open_rows, (after - before) / 3 / equations.own_sd**2, 0)
    # Of the errors that rows share, only the centring stays as it is stated.
    errors = network.shared_errors
    scaled = model.shared.copy()
    scaled[model.shared] = marked(errors[1:], int(model.shared.sum()))
    fit = Fit(model, progress, examination.fit.factor)
    return Problem(fit, network.row, share, network.ends, scaled)


def _redundant(network: Network) -> Network:
    part, _, redundancy = placed_part(network)
    return part.select(redundancy > 0)[0]
