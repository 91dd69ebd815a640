"""Whether each of the author's figures agrees with the audit's, and if not, on which side it errs."""

from collections.abc import Callable
from dataclasses import replace

from tankcheck.audit.result import Audit, Claim
from tankcheck.design.claims import FORCES, Stated
from tankcheck.review.claims import checks, forces, stability
from tankcheck.review.claims.counterpart import TOLERANCE as TOLERANCE
from tankcheck.review.claims.counterpart import Counterpart, Sources, Unmatched
from tankcheck.rulebook.ruleset import RuleSet

_NOTHING = 1e-6
"""In the audit's unit: what the arithmetic leaves of a zero."""

_COUNTERPARTS: dict[str, Callable[[Stated, Sources], Counterpart]] = {
    **dict.fromkeys(FORCES, forces.force),
    "bearing_pressure": forces.bearing_pressure,
    **dict.fromkeys(("weight", "soil_weight"), stability.weight),
    "uplift": stability.uplift,
    "factor_of_safety": stability.factor_of_safety,
    **dict.fromkeys(("crack_width", "demand", "capacity"), checks.of_findings),
}


def with_claims(audit: Audit, rules: RuleSet) -> Audit:
    sources = Sources(audit, rules)
    return replace(audit, claims=tuple(_weighed(claim, sources) for claim in audit.source.claims))


def _weighed(claim: Stated, sources: Sources) -> Claim:
    title, line = claim.title + f" ({claim.source})" * bool(claim.source), sources.audit.source.line_of(claim.key)
    try:
        ours = _COUNTERPARTS[claim.figure](claim, sources)
    except Unmatched as reason:
        return Claim(title, claim.key, line, claim.value, None, "undetermined", str(reason))
    status, judgement = _judged(claim.value.value, ours)
    # In the audit's unit, so that the two are shown alike.
    stated, message = replace(claim.value, unit=ours.value.unit), f"{judgement} The audit's is {ours.basis}."
    return Claim(title, claim.key, line, stated, ours.value, status, message, ours.place, ours.combination)


def _judged(stated: float, ours: Counterpart) -> tuple[str, str]:
    found, nothing = ours.value.value, _NOTHING * ours.value.unit.factor
    excess = stated - found
    if abs(excess) <= TOLERANCE * abs(found) + ours.leeway + nothing * (abs(found) <= nothing):
        return "agrees", f"They agree within {100 * TOLERANCE:g} %."
    danger, way = (ours.if_higher, "higher") if excess > 0 else (ours.if_lower, "lower")
    share = f"{100 * abs(excess / found):.1f} % " if abs(found) > nothing else ""
    return "unsafe" if danger else "safe", f"The author's is {share}{way}, {danger or 'on the safe side'}."
