"""The load cases that a tank with cells has besides those that `Case` names.

They are those of the liquid again for each cell alone, the liquid's shaking on each dividing wall, and two that balance
the moment of an uneven filling.
"""

import numpy as np

from tankcheck.analysis.cases import LIQUIDS, Case
from tankcheck.analysis.rectangular.box import Box
from tankcheck.sections.section import Array

TILTED_HOLD_DOWN, TILTED_SOIL_REACTION = len(Case), len(Case) + 1
"""As their even namesakes, but in proportion to x."""


def in_cell(case: Case, cell: int) -> int:
    return on_divider(cell) - len(LIQUIDS) + LIQUIDS.index(case)


def on_divider(number: int) -> int:
    return TILTED_SOIL_REACTION + (number + 1) * (len(LIQUIDS) + 1)


def case_count(box: Box) -> int:
    return on_divider(len(box.cells) - 1) if box.cells else len(Case)


def by_cell(box: Box, weights: Array, is_full: Array) -> Array:
    """From weights by combination and `Case`, and whether each combination fills each cell."""
    if not box.cells:
        return weights
    result = np.hstack([weights, np.zeros((len(weights), case_count(box) - len(Case)))])
    result[:, LIQUIDS] = 0.0
    for cell in range(len(box.cells)):
        result[:, [in_cell(case, cell) for case in LIQUIDS]] = weights[:, LIQUIDS] * is_full[:, [cell]]
    for number in range(len(box.cells) - 1):
        # Shaken liquid presses on one face of a dividing wall as it draws away from the other.
        result[:, on_divider(number)] = weights[:, Case.SHAKEN_FULL_ALONG] * is_full[:, number : number + 2].sum(axis=1)
    for axis in (0, 1):
        # An empty cell has no liquid to draw its outer walls inwards, so they take only their own inertia. In a full
        # cell that leaves more of the pressure at rest, which the tank with every cell full is checked without.
        rows = (weights[:, Case.SHAKEN_FULL_ALONG + axis] < 0) & ~is_full.all(axis=1)
        result[rows, Case.SHAKEN_EMPTY_ALONG + axis] += weights[rows, Case.SHAKEN_FULL_ALONG + axis]
        result[rows, Case.SHAKEN_FULL_ALONG + axis] = result[rows, Case.EXCESS_SUCTION_ALONG + axis] = 0.0
    return result
