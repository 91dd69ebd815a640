"""Fixes for an audit's failures, and a whole design corrected."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import groupby

from tankcheck import units
from tankcheck.audit.assessing import Assessment
from tankcheck.audit.auditing import audit as audit_of
from tankcheck.audit.listing import amended, annotated, foremost
from tankcheck.audit.result import Audit, Change, Finding, Fix
from tankcheck.design.design import Design
from tankcheck.fixes.reuse import Audits
from tankcheck.fixes.search import verified_fixes
from tankcheck.fixes.trials import Trial
from tankcheck.progress import Progress, silent
from tankcheck.rulebook.ruleset import RuleSet

_MOST_OFFERED = 3
_NOT_SOUGHT = "In a table this long, fixes are sought for the worst failures only. `tankcheck fix` corrects every row."
_STRUCTURED = ("members.", "materials.", "staging.", "foundation.")
STEEL_DENSITY = units.quantity("7850 kg/m3").value
_SETTLED_FIRST = ("grade", "cover", "heel")
"""A failure that these levers clear comes first, because they move every other result."""


def with_fixes(
    audit: Audit,
    assessments: Mapping[str, Assessment],
    design: Design,
    rules: RuleSet,
    method: str,
    progress: Progress,
) -> Audit:
    failures = {finding.id: finding for finding in foremost(audit.findings, "fail")}
    for resting in foremost(audit.findings, "undetermined"):
        at_stake = (key in assessments and assessments[key].fails for key in _at_stake(resting))
        if resting.rests_on and resting.id in assessments and all(at_stake):
            failures[resting.id] = resting
    done = 0
    for part, own in _by_part(design, [assessments[key] for key in failures]):
        start = _start_of(part, rules, method)
        if part is design and not any(each.is_judge for each in audit.findings):
            start.audit = dict(assessments)
        for finding in own:
            progress(f"Finding fixes: {(done := done + 1)} of {len(failures)}")
            if finding.rule.ordinary:
                fixes = _designed_for_ordinary(start, failures[finding.id])
                failures[finding.id] = replace(failures[finding.id], fixes=fixes)
                continue
            if failures[finding.id].rests_on and not (finding.id in start.audit and start.audit[finding.id].fails):
                # It fails only under a mixture of ordinary values that the search does not try, so no fix is verified.
                continue
            fixes = tuple(_fix(start, trial, finding.id) for trial in verified_fixes(start, finding, _MOST_OFFERED))
            failures[finding.id] = replace(failures[finding.id], fixes=fixes, no_fix="" if fixes else _why_not(finding))
    others = annotated(
        audit.findings, lambda each: replace(each, no_fix=_NOT_SOUGHT) if each.status == "fail" else each
    )
    return replace(audit, findings=amended(others, failures))


def _at_stake(finding: Finding) -> tuple[str, ...]:
    """Return the ids of the findings that a fix must clear, with ordinary values, to settle this one."""
    return finding.decides or (finding.id,)


def _designed_for_ordinary(start: Trial, judging: Finding) -> tuple[Fix, ...]:
    """Return the fix with which the design no longer rests on a stated value, if there is one."""
    trial = start
    for key in judging.decides:
        if (failure := trial.audit.get(key)) and failure.fails:
            if not (fixed := verified_fixes(trial, failure, 1)):
                return ()
            trial = fixed[0]
    return (_fix(start, trial, judging.decides[0]),) if trial is not start else ()


def _by_part(design: Design, findings: Iterable[Assessment]) -> Iterator[tuple[Design, list[Assessment]]]:
    """The parts that these findings are about, each with its own, member by member."""
    places = {name: place for place, name in enumerate(("", *(each.name for each in design.members)))}
    ordered = sorted(findings, key=lambda each: places.get(each.site.member, len(places)))
    parts = design.parts()
    for place, own in groupby(ordered, lambda each: places[each.site.member] - 1 if len(parts) > 1 else 0):
        yield parts[place], list(own)


def corrected(design: Design, rules: RuleSet, method: str, progress: Progress) -> Design:
    if len(parts := design.parts()) == 1:
        return design.edited(_corrected(_start_of(design, rules, method), progress).edits)
    findings = audit_of(design, rules, method, progress)[0].findings
    failing = {each.member for each in findings if each.status == "fail" or each.rests_on}
    # A failure of the table as a whole may be in any row.
    places = [place for place, each in enumerate(design.members) if not failing.isdisjoint((each.name, "tank"))]
    edits: dict[str, str] = {}
    for count, place in enumerate(places, 1):
        progress(f"Fixing rows: {count} of {len(places)}")
        edits |= _corrected(_start_of(parts[place], rules, method), silent).edits
    return design.edited(edits)


def _start_of(design: Design, rules: RuleSet, method: str) -> Trial:
    trial = Trial(design, Audits(design, rules, method), {})
    trial.others[frozenset(design.edits.items())] = trial
    return trial


def _corrected(start: Trial, progress: Progress) -> Design:
    """Each fix clears a failure and makes none, so this ends: with a pass, or with what no lever can clear."""
    current, stuck = start, dict[str, Trial]()
    while failures := [each for each in current.audit.values() if each.fails and stuck.get(each.id) is not current]:
        progress(f"Fixing: {len(failures)} failures left")
        finding = min(failures, key=lambda each: (each.id in stuck, *_urgency(each)))
        if fixes := verified_fixes(current, finding, 1):
            current = fixes[0]
        else:
            stuck[finding.id] = current
    return _trimmed(start, current).design


def _urgency(finding: Assessment) -> tuple[int, float]:
    first = next(iter(finding.rule.written.fixes), "")
    return _SETTLED_FIRST.index(first) if first in _SETTLED_FIRST else len(_SETTLED_FIRST), -finding.rank


def _trimmed(start: Trial, fixed: Trial) -> Trial:
    """Without any change that a later one has made needless."""
    for key in list(fixed.design.edits):
        fewer = start.edited({other: value for other, value in fixed.design.edits.items() if other != key})
        if fewer and not fewer.spoilt(fixed):
            fixed = fewer
    return fixed


def changes_between(before: Design, after: Design) -> tuple[Change, ...]:
    changes = (Change(after.address(key), before.values.written(key), value) for key, value in after.edits.items())
    return tuple(change for change in changes if change.old != change.new)


def described(change: Change) -> str:
    # A row's name is the user's own text, and may hold dots.
    words = change.key.split(".") if change.key.startswith(_STRUCTURED) else change.key.rsplit(".", 1)
    # A key counts its zones from 0, and a finding from 1.
    words = [f"zone {int(word) + 1}" if word.isdigit() and "bars" in words else word for word in words]
    part = ", ".join(word for word in words if word not in ("members", "bars", "materials"))
    return f"{part}: {change.old} -> {change.new}" if change.old else f"{part}: add {change.new}"


def _fix(start: Trial, trial: Trial, finding: str) -> Fix:
    changes = changes_between(start.design, trial.design)
    steel, concrete = (after - before for before, after in zip(start.volumes, trial.volumes, strict=True))
    return Fix(
        changes,
        "; ".join(map(described, changes)),
        trial.audit[finding].utilisation,
        units.Quantity(steel * STEEL_DENSITY, units.unit("kg")),
        units.Quantity(concrete, units.unit("m3")),
    )


def _why_not(finding: Assessment) -> str:
    if levers := finding.rule.written.fixes:
        return f"No change of {', '.join(levers)} was found that clears it without making another check fail."
    return "No change of sizes or bars can clear it."
