"""The pressure that the ground report allows, as a gross one however the design states it."""

from collections.abc import Sequence

import numpy as np

from tankcheck.audit.reading import Known, Reading
from tankcheck.audit.site import Site

_KEY = "ground.allowable_bearing"
_AS_DUG = Reading(
    "ground.level", "also the level before digging", "A net bearing pressure is raised by the soil that was dug out."
)
_NOTHING_DUG = Reading(
    f"{_KEY}.net", "taken as gross", "The design lacks the level or the weight of the ground that was dug out."
)


def allowable_facts(site: Site) -> dict[str, Known]:
    """Return the facts that hold for every combination. They take the groundwater at its highest."""
    return {
        f"design.{_KEY}": _gross(site, is_wet=True, is_pushed=False),
        "tank.overburden": _dug_out(site, is_wet=True),
    }


def allowable_pressures(site: Site, situations: Sequence[tuple[bool, bool]]) -> Known:
    """Return one for each situation: whether it has groundwater, and whether it has wind or earthquake."""
    found = {each: _gross(site, is_wet=each[0], is_pushed=each[1]) for each in dict.fromkeys(situations)}
    return Known.of(np.array([found[each].number for each in situations]), *found.values())


def _gross(site: Site, *, is_wet: bool, is_pushed: bool) -> Known:
    reader = site.reader
    basis = next((key for key in (f"{_KEY}.gross", f"{_KEY}.net") if reader.values.has(key)), _KEY)
    raised = f"{_KEY}.with_wind_or_earthquake"
    stated = reader.read(raised if is_pushed and reader.values.has(raised) else basis)
    if not basis.endswith(".net"):
        return stated
    dug_out = _dug_out(site, is_wet=is_wet)
    if np.isnan(dug_out.number):
        return Known.of(stated.value, stated, Known(None, (_NOTHING_DUG,)))
    assumed = Known(None, (_AS_DUG,) if dug_out.number > 0 else ())
    return Known.of(stated.number + dug_out.number, stated, dug_out, assumed)


def _dug_out(site: Site, *, is_wet: bool) -> Known:
    """Return the effective pressure of the ground at the underside, as the peak pressure is effective too."""
    if site.reader.design.shape == "wall":
        # No soil stands on the liquid side, which is where the ground would give way.
        return Known(0.0)
    return site.effective_stress(is_wet=is_wet)
