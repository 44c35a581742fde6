"""Neupunkt's surveying, on numpy alone. Lengths are metres; angles are radians, clockwise.

Only the names in `__all__`, and the attributes that their docstrings describe, are public.
"""

from .adjusting.adjustment import adjust
from .base.ellipses import Precision
from .base.errors import InputError
from .base.progress import Progress
from .base.units import AngleUnit
from .heights.adjustment import adjust_heights
from .model.control import ControlPoint
from .model.findings import Cause, Finding
from .model.height_result import HeightAdjustment
from .model.heights import HeightDifference, HeightSurvey
from .model.kinds import Kind
from .model.result import (
    Adjustment,
    Budget,
    ControlCheck,
    NewPoint,
    Orientations,
    Residuals,
    Status,
    Verdict,
)
from .model.settings import Settings
from .model.survey import Observation, Survey
from .model.variance import VarianceComponents
from .variance.heights import estimate_height_precisions
from .variance.plane import estimate_precisions

__all__ = [
    "Adjustment",
    "AngleUnit",
    "Budget",
    "Cause",
    "ControlCheck",
    "ControlPoint",
    "Finding",
    "HeightAdjustment",
    "HeightDifference",
    "HeightSurvey",
    "InputError",
    "Kind",
    "NewPoint",
    "Observation",
    "Orientations",
    "Precision",
    "Progress",
    "Residuals",
    "Settings",
    "Status",
    "Survey",
    "VarianceComponents",
    "Verdict",
    "adjust",
    "adjust_heights",
    "estimate_height_precisions",
    "estimate_precisions",
]
