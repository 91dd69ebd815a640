"""What a structure does to the ground under it, and how firmly it stands there."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tankcheck.analysis.bearing import rigid_bearing
from tankcheck.audit.reading import Known
from tankcheck.audit.result import Position
from tankcheck.sections.section import Array

_NATURES = {
    "permanent": ("self_weight", "finishes", "earth", "groundwater"),
    "liquid": ("liquid",),
    "variable": ("imposed", "surcharge", "wind", "earthquake"),
}
_OUTWARDS = np.array([[0.0, 1.0], [0.0, -1.0], [1.0, 0.0], [-1.0, 0.0]])
_EDGES = ("a long side", "the other long side", "an end", "the other end")


@dataclass(frozen=True)
class Plan:
    """The outline of what rests on the soil, centred on the origin."""

    length: float
    width: float
    is_round: bool = False
    edges: tuple[str, ...] = _EDGES
    """What to call those at +y, -y, +x and -x."""

    @property
    def area(self) -> float:
        return self.length * self.width * (math.pi / 4 if self.is_round else 1.0)

    def facts(self, size: Known) -> dict[str, Known]:
        values = {"length": self.length, "width": self.width, "area": self.area}
        shape = {"foundation.plan": Known("circular" if self.is_round else "rectangular")}
        return shape | {f"foundation.{name}": Known.of(value, size) for name, value in values.items()}

    def position(self, point: int) -> Position:
        return ("at the edge",) if self.is_round else (f"at {self.edges[point]}",)


@dataclass(frozen=True)
class Force:
    """A resultant. x runs with the length and y with the width, and heights are above the underside."""

    down: float = 0.0
    """Negative for the uplift of groundwater."""
    at: tuple[float, float] = (0.0, 0.0)
    push: tuple[float, float] = (0.0, 0.0)
    height: float = 0.0
    """Of the push. For the weight of a container's own parts, of their centroid."""
    action: str = ""
    on_walls: bool = False
    """Whether a container's weight comes down its walls, and is not spread over its floor."""

    def times(self, factor: float, action: str) -> "Force":
        """A part that is zero stays so, even if the factor is unknown."""
        down, *push = (part * factor if part else 0.0 for part in (self.down, *self.push))
        return replace(self, down=down, push=(push[0], push[1]), action=action)


Forces = Sequence[Sequence[Force]]
"""By combination."""


def bearing_values(plan: Plan, forces: Forces) -> dict[str, Array]:
    """The loaded facts of a foundation that follow from statics. Each is by combination.

    With them come its `rigid_pressure`, and its `tilt_across`: the moment that moves the resultant towards +y.
    """
    down = np.array([sum(max(f.down, 0.0) for f in each) for each in forces], float)
    uplift = np.array([sum(-f.down for f in each if f.down < 0) for each in forces], float)
    pushes = np.array([[sum(f.push[i] for f in each) for i in (0, 1)] for each in forces], float)
    moments = np.array(
        [
            [sum(f.push[i] * f.height + (f.down * f.at[i] if f.at[i] else 0.0) for f in each) for i in (0, 1)]
            for each in forces
        ],
        float,
    )
    pressure, contact = rigid_bearing(plan.length, plan.width, plan.is_round, down - uplift, *np.abs(moments).T)
    return {
        "vertical_load": down,
        "uplift": uplift,
        **dict(zip(("horizontal_load_along", "horizontal_load_across"), np.abs(pushes).T, strict=True)),
        **dict(zip(("moment_along", "moment_across"), np.abs(moments).T, strict=True)),
        "contact": contact,
        "rigid_pressure": pressure,
        "tilt_across": moments[:, 1],
    }


def stability_values(plan: Plan, forces: Forces) -> dict[str, Array]:
    """The facts of stability, each by combination and edge."""
    reach = np.abs(_OUTWARDS) @ (plan.length / 2, plan.width / 2)
    values: dict[str, Array] = {}
    for nature, actions in _NATURES.items():
        sums = np.zeros((4, len(forces), len(_OUTWARDS)))
        for row, combination in enumerate(forces):
            for force in (each for each in combination if each.action in actions):
                arm = reach - _OUTWARDS @ force.at
                thrust = np.maximum(np.where(_OUTWARDS == 0, 0.0, _OUTWARDS * force.push).sum(axis=1), 0.0)
                weight, uplift = np.maximum(force.down, 0.0), np.maximum(-force.down, 0.0)
                sums[:, row] += (force.down + 0 * arm, thrust, weight * arm, thrust * force.height + uplift * arm)
        names = ("weight", "thrust", "restoring", "overturning")
        values |= {f"{nature}_{name}": each for name, each in zip(names, sums, strict=True)}
    return values | _groundwater_values(reach, forces)


def _groundwater_values(reach: Array, forces: Forces) -> dict[str, Array]:
    """Return the groundwater's own part of the permanent weight and overturning moment."""
    weight, moment = np.zeros((2, len(forces), len(_OUTWARDS)))
    for row, combination in enumerate(forces):
        for force in (each for each in combination if each.action == "groundwater"):
            weight[row] += force.down
            moment[row] += np.maximum(-force.down, 0.0) * (reach - _OUTWARDS @ force.at)
    return {"groundwater_weight": weight, "uplift_overturning": moment}
