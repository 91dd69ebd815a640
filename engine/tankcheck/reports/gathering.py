"""From an audit to its dossier, and a dossier to and from the bytes that are stored."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import PurePath

from pydantic import TypeAdapter

from tankcheck import units
from tankcheck.audit.listing import every
from tankcheck.audit.result import Audit, Claim, Finding, Fix, Line
from tankcheck.reports import wording
from tankcheck.reports.claims_text import explained
from tankcheck.reports.dossier import Amount, Dossier, Entry, Remedy, StatedFigure, Step, Value
from tankcheck.rulebook.facts import worked_facts
from tankcheck.rulebook.mechanics import FUNCTIONS
from tankcheck.version import __version__, engine_build

_MOST_WORKED = 5000
"""With more findings than this, only the worst of each rule and status have their working."""
_WORST_OF_EACH = 3
_FAMILIAR = ("min", "max", "abs", "sqrt", "exp", "ln", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "given")


def dossier_of(audit: Audit, *, is_brief: bool = False, is_drawn: bool = True) -> Dossier:
    """A brief one has no pictures and no working, which take most of the time."""
    design, system = audit.source, audit.unit_system
    findings = tuple(every(audit.findings, design.file))
    worked = set() if is_brief else _worked(findings)
    steps = _Steps(system)
    written = (
        {} if design.shape == "table" else {key: design.values.written(key) or "" for key in design.values.stated()}
    )
    dossier = Dossier(
        __version__,
        audit.verdict,
        audit.method,
        audit.strict,
        PurePath(design.file).as_posix() if design.file else "",
        audit.design,
        audit.rule_set,
        audit.waivers,
        {key.removeprefix("project."): text for key, text in written.items() if key.startswith("project.")},
        tuple(_entry(audit, each, steps.places(each.trace) if each.id in worked else ()) for each in findings),
        tuple(steps.made),
        tuple(_claim(claim, system) for claim in audit.claims),
        audit.stale_waivers,
        tuple(Value(key, text) for key, text in written.items() if not key.startswith("project.")),
        tuple(Value(each.key, wording.assumed(each, system), each.reason) for each in audit.assumptions),
        audit.unused,
        audit.not_covered,
        unit_system=system,
        functions=_functions(steps.made),
        engine_build=engine_build(),
        superseded=audit.superseded,
        cautions=audit.cautions,
    )
    return dossier if is_brief or not is_drawn else _illustrated(dossier, audit)


def packed(dossier: Dossier) -> bytes:
    return _adapter().dump_json(dossier)


def unpacked(content: bytes) -> Dossier:
    return _adapter().validate_json(content)


@cache
def _adapter() -> TypeAdapter[Dossier]:
    return TypeAdapter(Dossier)


def _illustrated(dossier: Dossier, audit: Audit) -> Dossier:
    # They are slow to import, and most runs draw nothing.
    from tankcheck.figures.diagrams import diagrams
    from tankcheck.figures.drawings import drawings
    from tankcheck.figures.maps import maps

    return replace(dossier, drawings=(*drawings(audit.source),), diagrams=(*diagrams(audit),), maps=(*maps(audit),))


def _worked(findings: tuple[Finding, ...]) -> set[str]:
    if len(findings) <= _MOST_WORKED:
        return {finding.id for finding in findings}
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.rule, finding.status), []).append(finding)
    return {each.id for group in groups.values() for each in sorted(group, key=wording.severity)[:_WORST_OF_EACH]}


class _Steps:
    """Findings share most of their working, so each line is kept once."""

    def __init__(self, system: units.System) -> None:
        self.system, self.made = system, list[Step]()
        self._by_line: dict[Line, int] = {}
        self._by_content: dict[str, int] = {}

    def places(self, lines: Iterable[Line]) -> tuple[int, ...]:
        return tuple(dict.fromkeys(map(self._place, lines)))

    def _place(self, line: Line) -> int:
        if line not in self._by_line:
            step = Step(
                line.symbol,
                wording.shown(line.value, self.system),
                line.source,
                line.evidence,
                wording.formula(line).replace("^", "**"),
                {name: wording.shown(value, self.system, 5) for name, value in line.values.items()},
                wording.condition(line).replace("^", "**"),
                _meaning(line),
            )
            self._by_line[line] = self._by_content.setdefault(repr(step), len(self.made))
            self.made += [step] * (self._by_line[line] == len(self.made))
        return self._by_line[line]


def _meaning(line: Line) -> str:
    fact = None if line.tree else worked_facts().get(line.source)
    return fact.description.partition(". ")[0].rstrip(".") if fact else ""


def _functions(steps: Iterable[Step]) -> tuple[Value, ...]:
    called = {name for step in steps for name in re.findall(r"(\w+)\(", f"{step.formula} {step.condition}")}
    return tuple(
        Value(f"{name}({function.parameters})", function.description)
        for name, function in FUNCTIONS.items()
        if name in called and name not in _FAMILIAR
    )


def _amount(quantity: units.Quantity | None, system: units.System) -> Amount | None:
    if quantity is None or not math.isfinite(quantity.value):
        return None
    shown = quantity.shown_in(system)
    return Amount(wording.rounded(shown.magnitude) or 0.0, shown.unit.text, shown.text())


def _entry(audit: Audit, finding: Finding, working: tuple[int, ...]) -> Entry:
    system = audit.unit_system
    return Entry(
        finding.id,
        finding.rule,
        finding.title,
        finding.topic,
        finding.citation,
        finding.status,
        audit.effect_of(finding),
        finding.member,
        finding.direction,
        finding.face,
        finding.zone,
        ", ".join(wording.part_of_member(finding)),
        wording.position(finding, system),
        wording.restated(finding.combination, system),
        _amount(finding.demand, system),
        _amount(finding.capacity, system),
        wording.rounded(finding.utilisation),
        wording.comparison(finding, system),
        finding.message,
        finding.missing,
        wording.request_for(finding.missing),
        tuple(_remedy(fix, system) for fix in finding.fixes),
        finding.no_fix,
        finding.accepted,
        finding.lapsed,
        finding.key,
        finding.line,
        finding.leans_on_recalled,
        working,
        finding.rests_on,
    )


def _remedy(fix: Fix, system: units.System) -> Remedy:
    return Remedy(fix.description, fix.changes, wording.rounded(fix.utilisation), ", ".join(wording.cost(fix, system)))


def _claim(claim: Claim, system: units.System) -> StatedFigure:
    stated = _amount(claim.stated, system)
    assert stated
    found, message = _amount(claim.found, system), explained(claim, system)
    return StatedFigure(claim.title, claim.key, claim.line, stated, found, claim.status, message)
