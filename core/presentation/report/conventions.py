"""The settings and units by which the figures must be read."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.statistics import POWER, critical_chi_square
from ...base.text import tr
from ...model.kinds import TRAITS, Kind
from ..drawing.markup import element, pairs
from .datum import is_local
from .subject import Subject


def settings_and_units(subject: Subject) -> Iterator[str]:
    """The run's inputs as given, and what they came to."""
    if subject.context.inputs:
        yield element("h3", tr("As given")) + pairs(subject.context.inputs)
    applied = [*_units(subject), *_precisions(subject), *_model(subject)]
    yield element("h3", tr("As applied")) + pairs(applied)


def _units(subject: Subject) -> Iterator[tuple[str, str]]:
    lengths = tr("{unit}; their errors in {small}")
    yield (
        tr("Lengths"),
        lengths.format(unit=subject.length.symbol, small=subject.small_length.symbol),
    )
    angles = tr("{unit}, clockwise; their errors in {small}")
    unit = subject.adjustment.settings.angle_unit.label
    yield tr("Angles"), angles.format(unit=unit, small=subject.small_angle.symbol)


def _precisions(subject: Subject) -> Iterator[tuple[str, str]]:
    survey = subject.adjustment.survey
    for kind in Kind:
        if len(sd := survey.sd[survey.kind == kind]):
            unit = subject.units.error_unit(kind)
            least, most = unit.text(sd.min()), unit.text(sd.max())
            span = tr("{least} to {most}").format(least=least, most=most)
            label = tr("Precision ({kind})").format(kind=TRAITS[kind].word())
            yield label, least if least == most else span
    labels = tr("Centring of the targets"), tr("Centring of the instrument")
    for label, sd in zip(labels, subject.adjustment.settings.centring):
        if sd:
            yield label, subject.small_length.text(sd)


def _control(subject: Subject) -> str:
    adjustment, settings = subject.adjustment, subject.adjustment.settings
    uncertain_heights = subject.heights is not None and subject.heights.survey.sd_height.any()
    if is_local(adjustment, subject.heights):
        control = tr("None: a local frame, with precisions in the inner datum of all points")
    elif settings.free:
        control = tr("A free net, placed so that the control's squared shifts sum to the least")
    elif not (
        uncertain_heights or adjustment.survey.covariance[adjustment.control_check.point].any()
    ):
        control = tr("Taken as free of error")
    elif settings.weighted_control:
        control = tr("Adjusted by its weights")
    else:
        control = tr("Held fixed, with its errors propagated to the new points")
    return control


def _model(subject: Subject) -> Iterator[tuple[str, str]]:
    settings = subject.adjustment.settings
    yield tr("Control"), _control(subject)
    if subject.context.estimates:
        variance = tr("Estimated for each kind of observation")
    elif settings.a_posteriori:
        variance = tr("Scaled by each group's sigma0 (a posteriori), where it has redundancy")
    else:
        variance = tr("From the stated precisions (a priori)")
    yield tr("Precision of the results"), variance
    yield (
        tr("Tests"),
        tr(
            "Significance {significance:g} % for one test (|w| above {limit:.2f} fails), "
            "power {power:g} %"
        ).format(
            significance=100 * settings.significance,
            limit=critical_chi_square(settings.significance)[0] ** 0.5,
            power=100 * POWER,
        ),
    )
    yield (
        tr("Outliers"),
        (
            tr("Left out one by one, while they can be singled out")
            if settings.exclude_outliers
            else tr("Flagged, and kept in the adjustment")
        ),
    )
    yield (
        tr("Weak points"),
        tr("Dilution of precision above {limit:g}").format(limit=settings.weak_above),
    )
