"""The facts of a strip that come from a row's forces and head: of one row, or of whole columns."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from tankcheck.audit.reading import Known, Reading
from tankcheck.design.tables.row import FORCES
from tankcheck.language.values import Value

LOADS = (*FORCES, "liquid_head")

STATES = {
    "ultimate": "the factored forces",
    **dict.fromkeys(("service", "characteristic", "quasi-permanent"), "the service forces"),
}
"""Those for which a row has forces, and what it calls them."""

_UNFACTORED = ("strip.unfactored_moment", "strip.unfactored_axial_force", "strip.unfactored_shear")
_ONE_CASE = Reading(
    "m_sls", "does not reverse", "A row has one service case. If the moment can reverse, cracks may run right through."
)
_SERVICE_SHEAR = Reading("v_sls", "v_uls", "The factored shear stands in for the service shear, which is safe.")


def force_cells(cell: Callable[[str], Known]) -> dict[str, Known]:
    """Return a row's forces as it states them, for the rules that judge them."""
    return {f"member.{name}": cell(name) for name in FORCES}


def load_facts(cell: Callable[[str], Known], sign: Value, state: str) -> dict[str, Known]:
    """`sign` is 1 for the inside face and -1 for the outside."""
    heads = dict.fromkeys(("strip.liquid_head", "strip.greatest_liquid_head"), cell("liquid_head"))
    if not state:
        return heads

    def forces(suffix: str, shear: Known) -> tuple[Known, Known, Known]:
        moment, force = cell(f"m_{suffix}"), cell(f"n_{suffix}")
        return Known.of(sign * _number(moment) + 0.0, moment), force, Known.of(abs(_number(shear)), shear)

    if state not in STATES:
        bending = moment = force = shear = Known(np.nan)
        service = moment, force, shear
    else:
        service = forces("sls", _service_shear(cell("v_sls"), cell("v_uls")))
        moment, force, shear = forces("uls", cell("v_uls")) if state == "ultimate" else service
        bending = moment if state == "ultimate" else replace(moment, readings=(*moment.readings, _ONE_CASE))
    return {
        **heads,
        # A row is taken to be under gravity loads.
        **dict.fromkeys(("load.has_wind", "load.has_earthquake"), Known(0.0 if state in STATES else np.nan)),
        **dict.fromkeys(("strip.moment", "strip.greatest_moment"), moment),
        "strip.bending_moment": bending,
        "strip.far_moment": Known.of(-moment.value, moment),
        "strip.axial_force": force,
        **dict.fromkeys(("strip.shear", "strip.shear_clear_of_support"), shear),
        **dict(zip(_UNFACTORED, service, strict=True)),
    }


def why_unsupplied(state: str) -> str:
    """Return why a row has no forces in this state, or nothing if it has them."""
    if not state or state in STATES:
        return ""
    return (
        f'A section table has no forces for the state "{state}". Its factored forces are for "ultimate", and its '
        'service forces for "service", "characteristic" and "quasi-permanent". Check the tank from a design file.'
    )


def _service_shear(service: Known, factored: Known) -> Known:
    if isinstance(service.value, np.ndarray):
        return Known(np.where(np.isnan(service.value), factored.value, service.value))
    return Known(factored.value, (*factored.readings, _SERVICE_SHEAR)) if service.is_missing else service


def _number(known: Known) -> Value:
    return np.nan if known.is_missing else known.value
