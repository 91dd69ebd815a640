"""What the foundation does to the ground, and how firmly the whole structure stands on it."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from tankcheck.audit.allowable import allowable_pressures
from tankcheck.audit.container.loading import LATERAL
from tankcheck.audit.ground import Force, Plan, stability_values
from tankcheck.audit.reading import Known
from tankcheck.audit.staging.footing import NO_FOUNDATION
from tankcheck.audit.staging.rows import Row
from tankcheck.audit.staging.runs import Run
from tankcheck.audit.staging.tower import Tower
from tankcheck.audit.subject import Fact
from tankcheck.rulebook.facts import worked_facts
from tankcheck.sections.section import Array

_AHEAD = 2
"""The edge at +x, among those of `stability_values`."""


def unknown_facts(name: str) -> dict[str, Fact]:
    return {path: NO_FOUNDATION for path, fact in worked_facts().items() if fact.loaded and path.startswith(f"{name}.")}


def foundation_facts(run: Run) -> dict[str, Fact]:
    """Each point is one pad, in its own axes."""
    footing, soil, rows = run.tower.footing, run.soil, run.rows
    uplift = np.array([[row.uplift * footing.outline.area] for row in rows])
    values = {
        "vertical_load": soil.down.reshape(len(rows), -1) + uplift,
        "uplift": uplift,
        "contact": soil.contact.share,
        # A pad that lifts leaves its column with nothing to stand on, which is no better than overturning.
        "peak_pressure": np.where(soil.down <= 0, np.inf, soil.contact.peak),
    }
    for axis, way in enumerate(("along", "across")):
        values |= {
            f"horizontal_load_{way}": np.abs(soil.push[..., axis]),
            f"moment_{way}": np.abs(soil.tilt[..., axis]),
        }

    def each(known: list[Known]) -> Known:
        return Known.of(np.array([[one.number] for one in known]), footing.size, *known)

    overburden = cache(footing.site.overburden)
    allowable = allowable_pressures(footing.site, [(row.is_wet, any(map(row.loading.has, LATERAL))) for row in rows])
    return {
        **_backfill_facts("foundation", run),
        "foundation.leans_on_backfill": Known(np.zeros((len(rows), 1))),
        "foundation.allowable_pressure": Known.of(allowable.value[:, None], allowable),
        **{f"foundation.{name}": run.fact(value, on_ground=True) for name, value in values.items()},
        "foundation.overburden": each(
            [overburden(has_backfill=row.loading.has("earth"), is_wet=row.is_wet) for row in rows]
        ),
        "foundation.water_pressure": each([overburden(has_backfill=False, is_wet=row.is_wet) for row in rows]),
    }


def stability_facts(run: Run) -> dict[str, Fact]:
    """About the edge that the lateral load points at, square to it."""
    tower, weight = run.tower, run.tower.weight().number

    @cache
    def values() -> list[dict[str, Array]]:
        plans = (Plan(2 * tower.footing.reach(row.loads.direction), 1.0) for row in run.rows)
        return [
            stability_values(plan, [list(_forces(tower, row, weight))])
            for plan, row in zip(plans, run.rows, strict=True)
        ]

    def fact(name: str) -> Fact:
        return lambda: run.fact([each[name][0, _AHEAD] for each in values()], on_ground=True)

    facts = {path: fact(path.partition(".")[2]) for path in unknown_facts("stability")}
    return facts | _backfill_facts("stability", run)


def _backfill_facts(name: str, run: Run) -> dict[str, Fact]:
    area, force = run.tower.footing.backfill_face(of_all=name == "stability")
    return {
        f"{name}.has_backfill": Known(np.array([[float(row.loading.has("earth"))] for row in run.rows])),
        f"{name}.backfill_area": area,
        f"{name}.backfill_force": force,
    }


def _forces(tower: Tower, row: Row, weight: float) -> Iterator[Force]:
    """With x turned to the direction of the load."""
    footing = tower.footing
    middle = float(np.mean(tower.supports.points, axis=0) @ row.loads.heading), 0.0
    under = middle if footing.is_pads else (0.0, 0.0)
    yield from (Force(down, action=action) for action, down in row.weights.items())
    yield Force(row.loads.gravity.own * weight, middle, action="self_weight")
    yield from (Force(each * footing.area, under, action=action) for action, each in row.pressures.items())
    yield Force(-row.uplift * footing.area, under, action="groundwater")
    for action, (shear, moment) in row.thrusts.items():
        yield Force(push=(shear, 0.0), height=moment / shear + footing.thickness if shear else 0.0, action=action)
