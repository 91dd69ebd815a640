"""Values, working and places as text, in a unit system. Every format uses these."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Protocol

from tankcheck import units
from tankcheck.audit.naming import part_of_member as part_of_member
from tankcheck.audit.naming import ratio as ratio
from tankcheck.audit.result import Acceptance, Assumption, Change, Claim, Finding, Fix, Line, Shown
from tankcheck.audit.shortfalls import NIL, Shortfall, is_fictitious, shortfall_in
from tankcheck.design.keys import key_spec
from tankcheck.language.rendering import as_text

_QUANTITY = re.compile(r"(?<![\w.,/-])\d+(\.\d+)? (mm|m|kPa|MPa|kN/m3|MN/m3|in|ft|psf|psi|pcf)(?![\w/])")
_symbolic = lru_cache(maxsize=4096)(as_text)


def shown(value: Shown, system: units.System, digits: int = 4) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(shown(each, system, digits) for each in value)}]"
    if isinstance(value, units.Quantity):
        return "infinite" if math.isinf(value.value) else value.shown_in(system).text(digits)
    return value or "unknown"


def restated(text: str, system: units.System) -> str:
    """Text of the engine's own, with any quantity that is in the other system's units converted."""

    def converted(match: re.Match[str]) -> str:
        quantity = units.quantity(match[0])
        return match[0] if quantity.unit.is_us == (system == "us") else shown(quantity, system)

    return _QUANTITY.sub(converted, text)


def formula(line: Line) -> str:
    return _symbolic(line.tree) if line.tree else ""


def condition(line: Line) -> str:
    return _symbolic(line.condition) if line.condition else ""


def substituted(line: Line, system: units.System) -> str:
    """The formula with its numbers. A name that played no part stays a name."""
    if line.tree is None:
        return ""
    return as_text(line.tree, lambda name: shown(line.values[name], system, 5) if name in line.values else None)


def position(finding: Finding | Claim, system: units.System) -> str:
    # A distance runs on into the words after it.
    words = (
        f"{shown(each, system, 3)} " if isinstance(each, units.Quantity) else f"{each}, " for each in finding.position
    )
    return "".join(words).removesuffix(", ")


def location(finding: Finding, system: units.System) -> str:
    return ", ".join(filter(None, [*part_of_member(finding), position(finding, system)]))


def request_for(keys: Sequence[str]) -> str:
    """A sentence that asks for missing keys, with examples if they are few."""
    specs = {key: key_spec(key) if len(keys) <= 2 else None for key in keys}
    asked = [f"{key} (such as {spec.example})" if spec and spec.example else key for key, spec in specs.items()]
    return f"To check it, add {', '.join(asked)}." if keys else ""


def source(line: Line) -> str:
    return f"{line.source} ({line.evidence})" if line.evidence else line.source


def rounded(value: float | None) -> float | None:
    """To seven figures, which are more than any input has, and fewer than differ between machines."""
    return float(f"{value:.7g}") + 0.0 if value is not None and math.isfinite(value) else None


def comparison(finding: Finding, system: units.System) -> str:
    shortfall = shortfall_in(finding)
    if is_fictitious(finding):
        return "the opposite face " * (shortfall == Shortfall.BARE_FAR_FACE) + "needs steel and has none"
    if finding.demand is None:
        return ""
    if finding.capacity is None:
        return "no capacity at all" if shortfall else shown(finding.demand, system)
    if finding.capacity.value <= NIL:
        return f"{shown(finding.demand, system)} against none" if finding.demand.value > NIL else "nothing to resist"
    pair, is_met = (finding.demand, finding.capacity), finding.status == "pass" or bool(finding.rests_on)
    # Enough figures that a failure never reads as 0.175 > 0.175.
    digits = 4 if is_met else next((n for n in range(4, 10) if len({shown(q, system, n) for q in pair}) == 2), 4)
    demand, capacity = (shown(each, system, digits) for each in pair)
    if finding.utilisation is None:
        return f"{demand} against {capacity}"
    return f"{demand} {'<=' if is_met else '>'} {capacity} ({ratio(finding.utilisation)})"


def cost(fix: Fix, system: units.System) -> list[str]:
    return [
        f"{'+' if amount.value > 0 else ''}{shown(amount, system, 3)} {name}"
        for amount, name in ((fix.steel_added, "steel"), (fix.concrete_added, "concrete"))
        if abs(amount.magnitude) > 1e-3
    ]


def assumed(assumption: Assumption, system: units.System) -> str:
    return restated(shown(assumption.value, system), system)


def acceptance(status: str, accepted: Acceptance) -> str:
    when = f" on {accepted.date}" * bool(accepted.date)
    limit = f", up to a utilisation of {accepted.utilisation:g}" if accepted.utilisation is not None else ""
    return f"{'Waived' if status == 'waived' else 'Signed off'} by {accepted.by}{when}{limit}: {accepted.reason}"


class Ranked(Protocol):
    @property
    def status(self) -> str: ...

    @property
    def utilisation(self) -> float | None: ...


def severity(finding: Ranked) -> float:
    """A key that sorts the worst first. A failure with no ratio has no capacity at all, or no measure."""
    if finding.utilisation is None:
        return -math.inf if finding.status == "fail" else 0.0
    return -round(finding.utilisation, 6)


def stored(quantity: units.Quantity | None) -> dict[str, Any] | None:
    """As JSON gives it, in its fixed units."""
    if quantity is None:
        return None
    fixed = quantity.shown_in("json")
    return {"value": rounded(fixed.magnitude), "unit": fixed.unit.text}


def change_data(change: Change) -> dict[str, str | None]:
    return {"key": change.key, "from": change.old, "to": change.new}


def fix_effects(utilisation: float | None, cost: str) -> str:
    """What a fix gives, and what it adds."""
    return ", ".join(filter(None, ("" if utilisation is None else f"utilisation {ratio(utilisation)}", cost)))
