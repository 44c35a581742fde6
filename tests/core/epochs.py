"""Monitoring nets with a planted truth. Positions are east + i·north."""

import numpy as np

from neupunkt.core import Kind, Observation, Survey

DIRECTION_SD, DISTANCE_SD = 5e-6, 0.001
PILLARS = {"R1": -70 - 45j, "R2": 5 - 60j, "R3": 80 - 40j, "R4": -85 + 30j, "R5": 90 + 35j}
PILLARS |= {"R6": 10 + 55j}
# A retaining wall that faces south.
WALL = {f"W{k + 1}": complex(15 * k - 52, 12 - 0.35 * (k - 3.5) ** 2) for k in range(8)}
SITE = PILLARS | WALL


def sights(positions, random=None, stations=("R1", "R2", "R3"), lengths=True):
    """From each station to all other points; without noise unless there is a generator."""
    noise = random.normal if random else lambda *_: 0
    for station in stations:
        for name, position in positions.items():
            if name != station:
                offset = position - positions[station]
                turn = np.arctan2(offset.real, offset.imag) + noise(0, DIRECTION_SD)
                yield Observation(Kind.DIRECTION, station, name, turn % (2 * np.pi), DIRECTION_SD)
                if lengths:
                    length = abs(offset) + noise(0, DISTANCE_SD)
                    yield Observation(Kind.DISTANCE, station, name, length, DISTANCE_SD)


def pairs(positions):
    return {name: (at.real, at.imag) for name, at in positions.items()}


def shifted(shifts, positions=SITE):
    return {name: at + shifts.get(name, 0) for name, at in positions.items()}


def epoch(shifts=(), random=None, control=PILLARS, **options):
    return Survey.build(pairs(control), sights(shifted(dict(shifts)), random, **options))
