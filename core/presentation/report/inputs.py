"""What went in: the files, their edits, and the settings by which the figures must be read."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.statistics import POWER, critical_chi_square
from ...base.text import tr
from ...model.kinds import TRAITS, Kind
from ..drawing.markup import Column, Room, element, figures, note, pairs, table
from ..fields import label
from ..subject import Subject

ROOM = Room(1_000, 200_000)


def files_and_edits(subject: Subject) -> Iterator[str]:
    """Each file with what it was taken for, and each cell that was changed since."""
    edits = subject.context.edits
    yield pairs(subject.context.files)
    columns = (
        Column(label("file"), lambda entry: edits[entry].file or tr("(added)")),
        figures(label("line"), np.array([edit.line or np.nan for edit in edits])),
        Column(tr("Row"), lambda entry: edits[entry].row),
        Column(tr("Column"), lambda entry: edits[entry].column),
        Column(tr("The file said"), lambda entry: edits[entry].said),
        Column(tr("Now"), lambda entry: edits[entry].now),
    )
    yield element("h3", tr("Edits"))
    yield table(columns, np.arange(len(edits)), ROOM) or note(tr("All is as the files say."))


def settings_and_units(subject: Subject) -> Iterator[str]:
    """The run's inputs as given, and what they came to."""
    if subject.context.inputs:
        yield element("h3", tr("As given")) + pairs(subject.context.inputs)
    applied = [*_units(subject), *_precisions(subject), *_model(subject)]
    yield element("h3", tr("As applied")) + pairs(applied)


def _units(subject: Subject) -> Iterator[tuple[str, str]]:
    lengths = tr("{unit}; their errors in {small}")
    unit, small = subject.length.symbol, subject.small_length.symbol
    yield tr("Lengths"), lengths.format(unit=unit, small=small)
    angles = tr("{unit}, clockwise; their errors in {small}")
    unit = subject.adjustment.settings.angle_unit.label
    yield tr("Angles"), angles.format(unit=unit, small=subject.small_angle.symbol)


def _precisions(subject: Subject) -> Iterator[tuple[str, str]]:
    survey = subject.adjustment.survey
    sorts = [
        (TRAITS[kind].word(), survey.sd[survey.kind == kind], subject.units.error_unit(kind))
        for kind in Kind
    ]
    if vectors := survey.vectors:
        sd, of_position = np.diagonal(vectors.covariance, 0, 1, 2) ** 0.5, vectors.is_position
        for word, own in ((tr("vector"), ~of_position), (tr("position"), of_position)):
            sorts.append(
                (word, sd[np.isfinite(vectors.value) & own[:, None]], subject.small_length)
            )
    for word, sd, unit in sorts:
        if len(sd):
            least, most = unit.text(sd.min()), unit.text(sd.max())
            span = tr("{least} to {most}").format(least=least, most=most)
            yield tr("Precision ({kind})").format(kind=word), least if least == most else span
    titles = tr("Centring of the targets"), tr("Centring of the instrument")
    for title, centring in zip(titles, subject.adjustment.settings.centring):
        if centring:
            yield title, subject.small_length.text(centring)


def _model(subject: Subject) -> Iterator[tuple[str, str]]:
    settings = subject.adjustment.settings
    if subject.context.estimates:
        variance = tr("Estimated for each kind of observation")
    elif settings.a_posteriori:
        variance = tr("Scaled by each group's sigma0 (a posteriori), where it has redundancy")
    else:
        variance = tr("From the stated precisions (a priori)")
    yield tr("Precision of the results"), variance
    tests = tr(
        "Significance {significance:g} % for one test (|w| above {limit:.2f} fails), "
        "power {power:g} %"
    )
    level, limit = 100 * settings.significance, critical_chi_square(settings.significance)[0] ** 0.5
    yield tr("Tests"), tests.format(significance=level, limit=limit, power=100 * POWER)
    outliers = tr("Flagged, and kept in the adjustment")
    if settings.exclude_outliers:
        outliers = tr("Left out one by one, while they can be singled out")
    yield tr("Outliers"), outliers
    weak = tr("Dilution of precision above {limit:g}").format(limit=settings.weak_above)
    yield tr("Weak points"), weak
