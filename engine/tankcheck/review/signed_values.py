"""A checker's signature for a stated value. It holds for that value of that key, and for no other."""

import math
from collections.abc import Sequence
from dataclasses import replace

from tankcheck import units
from tankcheck.audit.listing import foremost
from tankcheck.audit.result import Acceptance, Audit, Finding, StaleWaiver, StatedValue
from tankcheck.audit.stated_values import HOW_TO_SIGN
from tankcheck.review.waiver_file import SignedValue


def with_signed_values(audit: Audit, entries: Sequence[SignedValue]) -> tuple[dict[str, Finding], list[StaleWaiver]]:
    """Return the findings that these entries change, by id, and the entries that have no effect."""
    changed: dict[str, Finding] = {}
    named: set[SignedValue] = set()
    for finding in foremost(audit.findings, "undetermined") if entries else ():
        own = {value: _entries_for(value, entries, is_table=audit.method == "table") for value in finding.rests_on}
        named.update(*own.values())
        holding = {value: [entry for entry in own[value] if _is_same(entry.value, value.stated)] for value in own}
        if own and all(holding.values()):
            changed[finding.id] = _signed(finding, [some[0] for some in holding.values()])
        elif lapsed := [_why_lapsed(value, some[0]) for value, some in own.items() if some and not holding[value]]:
            changed[finding.id] = replace(finding, lapsed=" ".join(dict.fromkeys(lapsed)))
    reason = "No finding rests on a stated value of that key."
    stale = [StaleWaiver(entry.key, entry.acceptance.by, entry.line, reason) for entry in entries if entry not in named]
    return changed, stale


def _entries_for(value: StatedValue, entries: Sequence[SignedValue], *, is_table: bool) -> list[SignedValue]:
    """In a section table, a column's name alone stands for that column of every row."""
    keys = (value.key, value.key.rpartition(".")[2]) if is_table else (value.key,)
    return [entry for entry in entries if entry.key in keys]


def _is_same(signed: str, stated: str) -> bool:
    if signed.casefold() == stated.strip().casefold():
        return True
    try:
        first, second = units.quantity(signed), units.quantity(stated)
    except units.UnitError:
        return False
    return first.unit.dimension == second.unit.dimension and math.isclose(first.value, second.value, rel_tol=1e-9)


def _why_lapsed(value: StatedValue, entry: SignedValue) -> str:
    return (
        f"The signature by {entry.acceptance.by}, on line {entry.line}, has lapsed: "
        f"it is for {entry.value}, and {value.key} is now {value.stated}."
    )


def _signed(finding: Finding, entries: Sequence[SignedValue]) -> Finding:
    """The check that judges the values becomes a signed review item, and a finding that rests on them passes."""
    signatures = list(dict.fromkeys(entry.acceptance for entry in entries))
    names = " and ".join(dict.fromkeys(each.by for each in signatures))
    values = ", ".join(dict.fromkeys(f"{value.key} of {value.stated}" for value in finding.rests_on))
    settled = replace(finding, fixes=(), no_fix="")
    if not finding.is_judge:
        return replace(settled, status="pass", message=f"It rests on the stated {values}, signed for by {names}.")
    reasons = " ".join(dict.fromkeys(each.reason for each in signatures))
    message = finding.message.removesuffix(HOW_TO_SIGN).strip()
    return replace(settled, status="review", message=message, accepted=Acceptance(names, reasons, signatures[-1].date))
