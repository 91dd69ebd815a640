"""Applying waivers and sign-offs. One holds only for what its signer saw, or for something less severe."""

from dataclasses import replace
from pathlib import PurePath

from tankcheck import units
from tankcheck.audit.listing import amended, finder, foremost
from tankcheck.audit.result import Audit, Finding, StaleWaiver
from tankcheck.errors import nearest
from tankcheck.review.signed_values import with_signed_values
from tankcheck.review.waiver_file import Entry, SignedValue, Waivers

_SHOWN_DECIMALS = 3
_SHOWN_FIGURES = 4
_NOW = {
    "pass": "It passes now.",
    "not_applicable": "It does not apply now.",
    "undetermined": "It is undetermined, and what has not been checked cannot be accepted.",
    "review": "It is a review item, so it belongs under sign_offs.",
    "fail": "It is a failure, so it belongs under waivers, with the utilisation accepted.",
    "advisory": "It is an advisory, so it belongs under waivers, with the utilisation accepted.",
}


def with_waivers(audit: Audit, waivers: Waivers) -> Audit:
    names = (audit.design.name, audit.design.sha256, PurePath(audit.source.file).name)
    find = finder(audit.findings)
    ours = [entry for entry in waivers.entries if entry.design in names]
    our_values = [entry for entry in waivers.stated_values if entry.design in names]
    changed, stale = with_signed_values(audit, our_values)
    if not (ours or our_values) and (others := waivers.entries or waivers.stated_values):
        stale.append(_for_others(others[0]))
    for entry in ours:
        finding = changed.get(entry.finding) or find(entry.finding)
        reason = _why_stale(entry, finding) if finding else _unknown(entry, audit)
        if reason or not finding:
            stale.append(StaleWaiver(entry.finding, entry.acceptance.by, entry.line, reason))
        else:
            changed[entry.finding] = _accepted(finding, entry, audit.unit_system)
    return replace(audit, findings=amended(audit.findings, changed), waivers=waivers.stamp, stale_waivers=tuple(stale))


def _for_others(first: Entry | SignedValue) -> StaleWaiver:
    reason = f'It is for the design "{first.design}". No entry of the file is for this one.'
    about = first.finding if isinstance(first, Entry) else first.key
    return StaleWaiver(about, first.acceptance.by, first.line, reason)


def _unknown(entry: Entry, audit: Audit) -> str:
    others = [each.id for status in _statuses(entry) for each in foremost(audit.findings, status)]
    like = nearest(entry.finding, others[:2000])
    return "The audit has no such finding." + (f' The nearest is "{like}".' if like else "")


def _why_stale(entry: Entry, finding: Finding) -> str:
    if finding.rests_on and not finding.accepted:
        return f"It rests on a stated value. Sign for {finding.rests_on[0].key} under stated_values."
    if finding.accepted:
        return "An earlier entry has already accepted it."
    return "" if finding.status in _statuses(entry) else _NOW[finding.status]


def _statuses(entry: Entry) -> tuple[str, ...]:
    return ("review",) if entry.is_sign_off else ("fail", "advisory")


def _accepted(finding: Finding, entry: Entry, system: units.System) -> Finding:
    if why := _why_lapsed(finding, entry, system):
        what = "sign-off" if entry.is_sign_off else "waiver"
        return replace(finding, lapsed=f"The {what} by {entry.acceptance.by}, on line {entry.line}, has lapsed: {why}.")
    return replace(finding, status="review" if entry.is_sign_off else "waived", accepted=entry.acceptance, lapsed="")


def _why_lapsed(finding: Finding, entry: Entry, system: units.System) -> str:
    most, now = entry.acceptance.utilisation, finding.utilisation
    if finding.is_partly_unknown and not entry.is_sign_off:
        return "the finding could not be worked out everywhere, so it may be worse than it shows"
    if most is not None and now is None:
        return f"it accepts a utilisation of {most:g}, and the finding now has none that can be measured"
    if now is not None and not entry.is_sign_off:
        if most is None:
            return f"it accepts no utilisation, and the finding now has one of {now:.{_SHOWN_DECIMALS}f}"
        # The signer copies the figure from a report, so it holds for whatever that figure stands for.
        is_worse = min(round(now, _SHOWN_DECIMALS), float(f"{now:.7g}")) > most
        return f"it accepts a utilisation of {most:g}, and that is now {now:.{_SHOWN_DECIMALS}f}" * is_worse
    return _why_changed(finding.demand, entry.value, system)


def _why_changed(now: units.Quantity | None, seen: units.Quantity | None, system: units.System) -> str:
    """Without a ratio, nothing says which way is worse. So any change counts."""
    if now is None:
        return f"it is for a value of {seen}, and the finding now has none" if seen else ""
    shown = now.shown_in(system).text(_SHOWN_FIGURES)
    if seen is None:
        return f'it does not say what value was seen. If {shown} is accepted, add "value: {shown}"'
    is_same = now.unit.dimension == seen.unit.dimension and (
        units.Quantity(now.value, seen.unit).text(_SHOWN_FIGURES) == seen.text(_SHOWN_FIGURES)
    )
    return "" if is_same else f"it is for a value of {seen}, and that is now {shown}"
