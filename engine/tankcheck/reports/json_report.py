"""JSON for programs. The same inputs give the same bytes: it holds no clock and no path."""

import json
from dataclasses import asdict
from functools import cache
from typing import Any

from tankcheck import units
from tankcheck.audit.effects import Effect, Effects
from tankcheck.audit.listing import every, worked
from tankcheck.audit.result import Assumption, Audit, Claim, Finding, Fix, Line, Stamp
from tankcheck.reports import wording
from tankcheck.reports.claims_text import explained
from tankcheck.rulebook.ruleset import Superseded, draft_notice
from tankcheck.version import __version__, engine_build

_EFFECT_UNITS = {
    "moment_inside": "kNm/m",
    "moment_outside": "kNm/m",
    "tension": "kN/m",
    "compression": "kN/m",
    "shear": "kN/m",
    "deflection": "m",
}


def dumps(data: Any, levels: int = 2, indent: str = "") -> str:
    """A line for each entry down to `levels`: so one for each finding, which suits both diff and grep."""
    if not levels or not data or not isinstance(data, dict | list):
        return json.dumps(data, allow_nan=False)
    pairs = data.items() if isinstance(data, dict) else ((None, each) for each in data)
    inner, brackets = indent + " ", "{}" if isinstance(data, dict) else "[]"
    lines = (inner + (f"{json.dumps(key)}: " if key else "") + dumps(each, levels - 1, inner) for key, each in pairs)
    return f"{brackets[0]}\n" + ",\n".join(lines) + f"\n{indent}{brackets[1]}" + "\n" * (not indent)


def audit_data(audit: Audit) -> dict[str, Any]:
    findings = every(audit.findings, audit.source.file)
    # Findings share most of their working.
    lines, is_worked = cache(_line), worked(audit.findings)
    return {
        "format": 1,
        "verdict": audit.verdict,
        "engine": __version__,
        "engine_build": engine_build(),
        "method": audit.method,
        "design": {"name": audit.design.name, "sha256": audit.design.sha256},
        "rule_set": set_data(audit.rule_set),
        "superseded": [superseded_data(each) for each in audit.superseded],
        "cautions": list(audit.cautions),
        "strict": audit.strict,
        "waivers": audit.waivers and {"sha256": audit.waivers.sha256, "stale": [*map(asdict, audit.stale_waivers)]},
        "assumptions": [_assumption(each) for each in audit.assumptions],
        "unused": list(audit.unused),
        "not_covered": [asdict(gap) for gap in audit.not_covered],
        "claims": [_claim(claim) for claim in audit.claims],
        "findings": [
            _finding(each, [lines(line) for line in each.trace] if is_worked(each) else []) for each in findings
        ],
    }


def set_data(rules: Stamp) -> dict[str, str]:
    data = {"id": rules.name, "version": rules.version, "sha256": rules.sha256}
    return data | {"draft": draft_notice(rules.draft)} if rules.draft else data


def superseded_data(old: Superseded) -> dict[str, Any]:
    return {"id": old.name, "version": old.version, "by": old.by, "known_faults": list(old.faults)}


def effects_data(effects: Effects) -> dict[str, Any]:
    def measured(effect: Effect) -> dict[str, Any]:
        values = {"member": effect.member, "action": effect.action, "direction": effect.direction}
        for name, unit in _EFFECT_UNITS.items():
            factor = units.unit(unit.removesuffix("/m") if effect.is_line else unit).factor
            values[name] = wording.rounded(getattr(effect, name) / factor)  # type: ignore[assignment]
        return values

    kilopascal = units.unit("kPa").factor
    return {
        "format": 1,
        "method": effects.method,
        "effects": [measured(each) for each in effects.effects],
        "bearing": [
            {"action": name, "pressure": wording.rounded(peak / kilopascal)} for name, peak in effects.bearing.items()
        ],
        "assumptions": [_assumption(each) for each in effects.assumptions],
        "left_out": [{"action": action, "missing": list(keys)} for action, keys in effects.left_out.items()],
    }


def _quantity(quantity: units.Quantity | None) -> dict[str, Any] | None:
    if quantity is None:
        return None
    quantity = quantity.shown_in("json")
    return {"value": wording.rounded(quantity.magnitude), "unit": quantity.unit.text}


def _assumption(assumption: Assumption) -> dict[str, str]:
    return {
        "key": assumption.key,
        "value": wording.assumed(assumption, "json"),
        "reason": assumption.reason,
    }


def _claim(claim: Claim) -> dict[str, Any]:
    return {
        "key": claim.key,
        "line": claim.line,
        "title": claim.title,
        "status": claim.status,
        "stated": _quantity(claim.stated),
        "found": _quantity(claim.found),
        "message": explained(claim, "json"),
    }


def _finding(finding: Finding, trace: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "id": finding.id,
        "rule": finding.rule,
        "revision": finding.revision,
        "title": finding.title,
        "topic": finding.topic,
        "citation": vars(finding.citation).copy(),
        "member": finding.member,
        "direction": finding.direction or None,
        "face": finding.face or None,
        "zone": finding.zone or None,
        "location": wording.location(finding, "json"),
        "combination": finding.combination,
        "status": finding.status,
        "demand": _quantity(finding.demand),
        "capacity": _quantity(finding.capacity),
        "utilisation": wording.rounded(finding.utilisation),
        "message": " ".join(filter(None, (finding.message, wording.request_for(finding.missing), finding.no_fix))),
        "missing": list(finding.missing),
        "rests_on": [asdict(value) for value in finding.rests_on],
        "accepted": finding.accepted and asdict(finding.accepted),
        "lapsed": finding.lapsed or None,
        "trace": trace,
        "fixes": [_fix(fix) for fix in finding.fixes],
    }


def _line(line: Line) -> dict[str, Any]:
    value = _quantity(line.value) if isinstance(line.value, units.Quantity) else None
    return {
        "symbol": line.symbol,
        "formula": wording.formula(line),
        "substituted": wording.substituted(line, "json"),
        **(value or {"value": line.value and wording.shown(line.value, "json"), "unit": ""}),
        "condition": wording.condition(line),
        "source": wording.source(line),
    }


def _fix(fix: Fix) -> dict[str, Any]:
    return {
        "changes": [{"key": change.key, "from": change.old, "to": change.new} for change in fix.changes],
        "description": fix.description,
        "utilisation": wording.rounded(fix.utilisation),
        "steel_added": _quantity(fix.steel_added),
        "concrete_added": _quantity(fix.concrete_added),
    }
