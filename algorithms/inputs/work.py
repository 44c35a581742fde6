"""WORK: the errors of centring, of set-up heights and of the control, stated by one choice."""

from __future__ import annotations

from ...core.base.text import tr
from .parameters import Parameter, choice, optional

# What each parameter is with a pole, and with tripods throughout.
WORK_PRECISIONS = {
    "CENTRING_SD": ("3 mm", "1 mm"),
    "INSTR_CENTRING_SD": ("1 mm", "1 mm"),
    "SETUP_H_SD": ("3 mm", "1.5 mm"),
    "CONTROL_SD": ("10 mm", "3 mm"),
    "CONTROL_H_SD": ("10 mm", "3 mm"),
}


def work_parameter() -> Parameter:
    """Scripts and models have the precisions as stated; a dialog opens with tripod and pole."""
    parameter = choice(
        "WORK",
        tr("Kind of work"),
        tr(
            "The errors that every job has besides the instrument's. Tripod and pole: targets are "
            "centred to 3 mm and the instrument to 1 mm, their heights are good to 3 mm and the "
            "control to 10 mm. Tripods throughout: 1, 1, 1.5 and 3 mm. A precision that you "
            "change under the advanced parameters goes first; write 0 mm for none."
        ),
        [tr("As stated"), tr("Tripod and pole"), tr("Tripods throughout")],
    )
    parameter.setGuiDefaultValueOverride(1)
    return optional(parameter)[0]
