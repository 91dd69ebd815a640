"""The audit's own crack widths, and the demand and capacity of any topic: all are read from its findings."""

import math

from tankcheck.audit.result import Finding
from tankcheck.audit.shortfalls import shortfall_in
from tankcheck.design.claim_reading import members_named
from tankcheck.design.claims import CRACKING, Stated
from tankcheck.review.claims.counterpart import Counterpart, Sources, Unmatched
from tankcheck.rulebook.models import cite


def of_findings(claim: Stated, sources: Sources) -> Counterpart:
    side = "capacity" if claim.figure == "capacity" else "demand"
    findings = _measured(claim, side, _about(claim, sources))
    finding = max(findings, key=_utilisation)
    if side == "demand":
        # Crack widths are alike under any rule. The demands of two rules of another topic need not be.
        rivals = (each for each in findings if claim.figure == "crack_width" or each.rule == finding.rule)
        finding = max(rivals, key=lambda each: float(f"{each.demand.value:.7g}") if each.demand else 0.0)
    what = {
        "crack_width": "the widest in its check",
        "demand": "the greatest demand, with the code's factors, in its check",
        "capacity": "the capacity, with the code's factors, at the point that governs its check",
    }
    basis = f'{what[claim.figure]} "{finding.title}" ({cite(finding.citation.code, finding.citation.clause)})'
    member = finding.member if finding.member != "tank" else ""
    part = filter(None, (member, finding.zone, finding.direction, finding.face and f"{finding.face} face"))
    dangers = ("", "on the unsafe side") if side == "capacity" else ("on the unsafe side", "")
    return Counterpart(getattr(finding, side), basis, (*part, *finding.position), finding.combination, *dangers)


def _about(claim: Stated, sources: Sources) -> list[Finding]:
    """The findings of the claim's topic and place."""
    topic = claim.topic or CRACKING[0]
    sources.require_topic(topic)
    names = {each.name for each in members_named(claim.member, sources.audit.source.members)}
    of_topic = [each for each in sources.audit.findings if each.topic == topic and each.status != "not_applicable"]
    findings = [
        each
        for each in of_topic
        if (each.member in names or not claim.member)
        and claim.zone in ("", each.zone)
        # A finding with no direction or face is about all of them.
        and all(
            not (mine and its) or mine == its
            for mine, its in ((claim.direction, each.direction), (claim.face, each.face))
        )
    ]
    if not findings:
        others = ", ".join(dict.fromkeys(each.member for each in of_topic))
        raise Unmatched(f"No check of {topic} applies there." + f" The audit has one for {others}." * bool(others))
    for each in findings:
        if each.status == "undetermined" or each.is_partly_unknown:
            raise Unmatched.for_want_of((key for one in findings for key in one.missing), each.message)
    return findings


def _measured(claim: Stated, side: str, findings: list[Finding]) -> list[Finding]:
    amounts = [getattr(each, side) for each in findings]
    for finding, amount in zip(findings, amounts, strict=True):
        if finding.status == "fail" and amount is None:
            raise Unmatched(f"The check fails there with no finite {side}. {shortfall_in(finding).sentence}".strip())
    pairs = zip(findings, amounts, strict=True)
    if alike := [each for each, amount in pairs if amount and amount.unit.is_like(claim.value.unit)]:
        return alike
    if kinds := dict.fromkeys(amount.unit.text or "plain numbers" for amount in amounts if amount):
        raise Unmatched(f"The audit gives this {side} in {' or '.join(kinds)}, and {claim.written} is of another kind.")
    if missing := [key for each in findings for key in each.missing]:
        raise Unmatched.for_want_of(missing)
    raise Unmatched(f"The rule set leaves this check to a person, and works out no {side}.")


def _utilisation(finding: Finding) -> float:
    if finding.utilisation is None:
        return math.inf if finding.status == "fail" else -math.inf
    return round(finding.utilisation, 6)
