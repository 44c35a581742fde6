"""Neupunkt's surveying, on numpy alone. Lengths are metres; angles are radians, clockwise.

Only the names in `__all__`, and the attributes that their docstrings describe, are public.
"""

from .adjusting.job import adjust
from .adjusting.parts import adjust_heights, estimate_height_precisions, estimate_precisions
from .base.ellipses import Precision
from .base.errors import InputError
from .base.progress import Progress
from .base.units import AngleUnit
from .model.control import ControlPoint, Role
from .model.correlations import Correlations, Source
from .model.findings import Cause, Finding
from .model.heights import HeightDifference, HeightSurvey
from .model.kinds import Kind
from .model.quality import (
    Budget,
    ControlCheck,
    GlobalTest,
    Orientations,
    Residuals,
    Status,
    Verdict,
)
from .model.relative import RelativePrecision, Traverse
from .model.result import Adjustment, HeightAdjustment, NewPoint
from .model.settings import Settings
from .model.survey import Observation, Survey
from .model.variance import VarianceComponents
from .model.vectors import Vector, Vectors
from .movement.epochs import Comparison, Movement, compare_epochs
from .movement.fitting import Fitting, fit_points
from .regions.confidence import Regions, Shape, confidence_regions
from .relative.precision import relative_precision
from .relative.traverses import traverses
from .resection.triples import Circle, dangerous_circle

__all__ = [
    "Adjustment",
    "AngleUnit",
    "Budget",
    "Cause",
    "Circle",
    "Comparison",
    "ControlCheck",
    "ControlPoint",
    "Correlations",
    "Finding",
    "Fitting",
    "GlobalTest",
    "HeightAdjustment",
    "HeightDifference",
    "HeightSurvey",
    "InputError",
    "Kind",
    "Movement",
    "NewPoint",
    "Observation",
    "Orientations",
    "Precision",
    "Progress",
    "Regions",
    "RelativePrecision",
    "Residuals",
    "Role",
    "Settings",
    "Shape",
    "Source",
    "Status",
    "Survey",
    "VarianceComponents",
    "Traverse",
    "Vector",
    "Vectors",
    "Verdict",
    "adjust",
    "adjust_heights",
    "compare_epochs",
    "confidence_regions",
    "dangerous_circle",
    "estimate_height_precisions",
    "estimate_precisions",
    "fit_points",
    "relative_precision",
    "traverses",
]
