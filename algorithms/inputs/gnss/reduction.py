"""The reduction of a job to its plane. It needs rough places, and is repeated as they settle.

Places are rows of east, north and height in metres, one for each point of the survey, and then
for each further one of its net of heights.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....core.adjusting.job import adjust
from ....core.base.arrays import Floats, Mask, distinct, pick
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.io.tables.cells.conventions import Conventions
from ....core.io.tables.cells.deviations import otherwise
from ....core.model.control import Role
from ....core.model.heights import HeightSurvey
from ....core.model.kinds import from_north, is_length
from ....core.model.points import KnownHeights, indices_in
from ....core.model.settings import Settings
from ....core.model.survey import Survey
from ....core.model.vectors import Vectors
from ....core.reduction.baselines import Baselines
from ....core.reduction.ground import North, Observed, reduce_to_plane
from ....core.reduction.listed_heights import ListedHeights
from ....core.reduction.preparation import (
    choose_plane,
    describe_reduction,
    earth_of,
    mean_heights,
    plane_scale,
    used_control,
)
from ..conventions import read_centring
from ..crs import SITE_SIZE, Grid
from ..ground import AT_ONE_HEIGHT, AT_OWN_HEIGHTS, ON_GRID, observed_on
from ..run import Run
from .geoid import Geoid

# Each trial adjustment shrinks the error by a baseline's length over the earth's radius.
MOST_TRIALS = 4


class Reduction:
    """A survey as it was read, with the `grid` in whose plane it is to be adjusted.

    `above_marks` is how far each observation runs above its ends. `known` is None if no heights
    are computed.
    """

    def __init__(
        self,
        run: Run,
        survey: Survey,
        above_marks: Floats,
        known: KnownHeights | None,
        grid: Grid,
        conventions: Conventions,
    ) -> None:
        self._run, self._above_marks, self._has_heights = run, above_marks, known is not None
        self._surface, centring = observed_on(run, grid), read_centring(run, grid)
        self._observed = observed = Observed(
            on_ground=self._surface != ON_GRID,
            height=run.number("HEIGHT") * grid.unit,
            north=North(run.choice("NORTH")),
            declination=math.radians(run.number("DECLINATION")),
        )
        self._settings = Settings(
            centring_sd=centring.target,
            instrument_centring_sd=centring.instrument,
            exclude_outliers=True,
            angle_unit=conventions.angle_unit,
            curvature=conventions.curvature,
            refraction=conventions.refraction,
            free=run.choice("CONTROL_MODEL") == 2,
        )
        self._has_lone = survey.heights is not None and bool(survey.heights.is_lone_slope.any())
        self._has_sights = self._has_lone or bool(len(survey.kind))
        if self._has_sights:
            if observed.on_ground or (observed.north and from_north(survey.kind).any()):
                grid.require_projection()
            survey, grid = choose_plane(survey, observed, grid)
        self._survey, self.grid, self._earth = survey, grid, earth_of(survey, grid)
        self._geoid = Geoid(run, grid)
        in_net = survey.heights.names if survey.heights else ()
        self._names = list(dict.fromkeys([*survey.names, *in_net]))
        # Where each point of the net of heights stands among the places.
        self._point, known = indices_in(self._names, in_net), known or KnownHeights()
        self._listed = np.full((len(self._names), 3), np.nan)
        self._rough = np.full(len(self._names), np.nan)
        self._listed[: len(survey.names), :2] = survey.coordinates
        self._listed[:, 2] = pick(known.height, known.indices(self._names), np.nan)

    def reduced(self, geocentric: Mask, progress: Progress) -> Survey:
        """The survey in the plane. `geocentric` is that of `Baselines`."""
        survey = self._survey
        # The scale along a lone slope distance needs its ends, which only an adjustment finds.
        unsettled = self._has_lone and self._observed.on_ground and self._earth is not None
        if survey.vectors is None:
            self._compare_heights(None)
            reduced, last = self._at(self._listed, progress), progress.part(1, 1)
            if unsettled:
                reduced = self._at(self._adjusted(reduced, last), last)
        else:
            baselines = Baselines(survey.vectors, geocentric, self.grid, self._geoid.near)
            reduced = self._with_baselines(baselines, unsettled, progress)
        if self._has_sights:
            # On the grid HEIGHT reduces nothing, but it may have served as the geoid's.
            is_geoid = self._surface == ON_GRID and self._geoid.has_served
            observed = replace(self._observed, height=0) if is_geoid else self._observed
            if self._is_site() and not observed.height:
                observed = replace(observed, on_ground=False)
            for line in describe_reduction(survey, observed, self.grid, self._settings.angle_unit):
                self._run.log(*line)
        return reduced

    def _compare_heights(self, vectors: Vectors | None) -> Mask:
        """Find rough heights, and mark the listed ones that the others contradict.

        Those reduce nothing, lest they spoil the plane. The adjustment still gets and names them.
        """
        wrong = np.zeros(len(self._names), bool)
        if (net := self._survey.heights) is not None and self.grid.ellipsoid is not None:
            self._rough[self._point], wrong[self._point] = ListedHeights(net, vectors).consensus()
            self._listed[wrong, 2] = np.nan
        return wrong

    def _is_site(self) -> bool:
        """Whether the dialog's first choice meets site coordinates, which miss no CRS."""
        unplaced = self._surface == AT_OWN_HEIGHTS and not self.grid.crs.isValid()
        return unplaced and bool((np.abs(used_control(self._survey)) < SITE_SIZE).all())

    def _with_baselines(self, baselines: Baselines, unsettled: bool, progress: Progress) -> Survey:
        """Carried along the baselines, places mostly do. If not, trial adjustments find them."""
        survey, used, known = self._survey, used_control(self._survey), self._listed.copy()
        if survey.role is not None:
            known[np.flatnonzero(survey.role == Role.CHECK)] = np.nan
        heights = known[np.isfinite(known[:, 2]), 2]
        ground = self._observed.height * (self._surface == AT_ONE_HEIGHT)
        middle = np.median(used, axis=0) if len(used) else (0, 0)
        centre = np.append(middle, np.median(heights) if len(heights) else ground)
        places, reached = baselines.carried(known, centre)
        stations = distinct(baselines.stated.station[baselines.depends_on_station])
        vectors = baselines.at(places)
        wrong = self._compare_heights(vectors)
        reached[wrong, 2], unsettled = False, unsettled or bool(wrong.any())
        settled = baselines.tolerate(baselines.misclosures(places, vectors).max())
        settled &= (
            bool(reached[stations].compress((1, 1, self._has_heights), axis=1).all())
            and not unsettled
        )
        for trials_left in range(MOST_TRIALS, -1, -1):
            reduced = self._at(np.where(reached, places, np.nan), progress.part(0, 0))
            if not self._has_heights:
                # Without a known height, the differences in height are of no use.
                vectors = _without_heights(vectors, ~np.isnan(vectors.value[:, 0]))
            reduced = replace(reduced, vectors=vectors)
            if settled or not trials_left:
                break
            trusted = _without_heights(vectors, vectors.is_position & wrong[vectors.target])
            found = self._adjusted(replace(reduced, vectors=trusted), progress.part(0, 0))
            places, reached = otherwise(found, places), reached | ~np.isnan(found)
            before, vectors = vectors, baselines.at(places)
            settled = baselines.tolerate(np.nanmax(np.abs(vectors.value - before.value)))
        self._check_ends(baselines, places, reached)
        if self._earth is not None and baselines.seem_exchanged(centre):
            text = tr(
                "The baselines are steep as they were read, but would be nearly level along the "
                "other axes. Check their columns: dx, dy and dz are geocentric, while de, dn and "
                "dh are differences of the job's own coordinates."
            )
            self._run.log(text, warning=True)
        return reduced

    def _check_ends(self, baselines: Baselines, places: Floats, reached: Mask) -> None:
        """Refuse ends of geocentric baselines outside the geoid; warn of those without a height."""
        stated, rows = baselines.stated, baselines.geocentric[:, 0]
        if not rows.any():
            return
        ends = distinct(np.append(stated.station[rows], stated.target[rows]))
        placed, text = ends[reached[ends, 0]], tr("The point {name}")
        self._geoid.at(places[placed, :2], lambda i: text.format(name=stated.names[placed[i]]))
        if len(afloat := placed[~reached[placed, 2]]):
            text = tr(
                "No known height is tied to {points}, so their geocentric baselines are converted "
                "as if {first} lay at a height of {height:.0f} m. Every 64 m of error change them "
                "by 10 ppm. Give one of these points a height, even a rough one."
            )
            names = [stated.names[point] for point in afloat.tolist()]
            text = text.format(points=listed(names), first=names[0], height=places[afloat[0], 2])
            self._run.log(text, warning=True)

    def _adjusted(self, survey: Survey, progress: Progress) -> Floats:
        """The places after a trial adjustment; NaN where it fails."""
        places = self._listed.copy()
        if survey.heights is not None:
            survey = replace(survey, heights=replace(survey.heights, height=places[self._point, 2]))
        result = adjust(survey, self._settings, progress)
        places[result.point, :2] = result.coordinates
        if result.heights is not None:
            places[indices_in(self._names, result.heights.names), 2] = result.heights.height
        return places

    def _at(self, places: Floats, progress: Progress) -> Survey:
        """The sights in the plane, as far as these places, or NaN, tell where they run."""
        survey, net, places = self._survey, self._survey.heights, otherwise(places, self._listed)
        if self._surface == AT_OWN_HEIGHTS and self.grid.ellipsoid is not None:
            places[:, 2] = otherwise(places[:, 2], self._rough)
            if self._has_sights:
                self._take_sight_heights(mean_heights(survey, places[:, 2]) + self._above_marks)
        if len(survey.kind):
            alone = replace(survey, heights=None, vectors=None, role=None)
            alone = replace(alone, coordinates=places[: len(survey.names), :2].copy())
            alone = reduce_to_plane(alone, self._observed, self._earth, progress)
            survey = replace(survey, value=alone.value, sd=alone.sd, as_read=alone.as_read)
        if net is None or self.grid.ellipsoid is None or not np.isnan(net.dh).any():
            return survey
        return replace(survey, heights=self._on_ground(net, places[self._point]))

    def _take_sight_heights(self, own: Floats) -> None:
        if np.isnan(own).any():
            text = tr(
                "No sight has a height, so all are reduced from “Height of the ground” (HEIGHT). "
                "Give the control heights, or enter the ground's height above the ellipsoid there."
            )
            if is_length(self._survey.kind).any():
                self._run.log_once(text, warning=True)
            return
        self._observed = replace(self._observed, sight_heights=own)
        if self._run.is_set("GEOID") and len(used := used_control(self._survey)):
            # One height serves the job: 6 m of error change a distance by 1 ppm.
            middle = np.median(used, axis=0)[None]
            height = self._geoid.at(middle, lambda _: tr("The job"))[0]
            self._observed = replace(self._observed, height=round(float(height), 2))

    def _on_ground(self, net: HeightSurvey, places: Floats) -> HeightSurvey:
        """The net with its distances on the ground, and the plane's length per length there."""
        height = np.full(len(net.station), self._observed.height * self._observed.on_ground)
        if self._surface != AT_ONE_HEIGHT:
            height += np.nan_to_num(mean_heights(net, places[:, 2]))
        lone = net.is_lone_slope
        ends = np.where(lone[:, None], places[np.array([net.station, net.target]), :2], np.nan)
        scale = plane_scale(self._survey, self.grid, height, ends)
        if self._observed.on_ground:
            return replace(net, scale=scale)
        # On the grid a slope distance is taken as it stands, with a zenith angle or without.
        return replace(net, distance=net.distance / scale, scale=np.where(lone, 1, scale))


def _without_heights(vectors: Vectors, rows: Mask) -> Vectors:
    return replace(vectors, value=np.where(np.outer(rows, (0, 0, 1)), np.nan, vectors.value))
