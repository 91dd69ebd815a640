"""Stated values that are more hopeful than ordinary practice.

A check with `ordinary` judges such a value. Where it is not met, the design is audited again with the ordinary value.
If that makes any finding worse, the design rests on the stated value, and is undetermined until a checker signs for it.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, combinations
from typing import TYPE_CHECKING, cast

from tankcheck import units
from tankcheck.audit.assessing import Assessment, assess
from tankcheck.audit.judged import Judged
from tankcheck.audit.listing import amended, finder, foremost, unlisted
from tankcheck.audit.naming import part_of_member, ratio
from tankcheck.audit.omissions import Checked
from tankcheck.audit.result import Citation, Finding, Line, StatedValue
from tankcheck.audit.structures import Structure
from tankcheck.audit.subject import Subject, picked
from tankcheck.design.design import Design
from tankcheck.errors import InputError
from tankcheck.language.values import Value
from tankcheck.rulebook.facts import fact_at, key_behind
from tankcheck.rulebook.judging import Outcome
from tankcheck.rulebook.rule import FactInput
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation, Scope

if TYPE_CHECKING:
    from tankcheck.design.tables.table import SectionTable

HOW_TO_SIGN = "A checker who has seen the evidence can sign for it under stated_values in the waiver file."
_FIGURES = 4
_LEFT_OUT = "left out"
_MATERIAL_GROWTH = 1.05


@dataclass(frozen=True)
class Substitution:
    """The ordinary value that is tried in place of a stated one, for one finding of the check that judges it."""

    finding: str
    value: StatedValue
    key: str
    """Where the ordinary value is written. It is the member's own key, since the value may differ by member."""


Doubts = Callable[[Design], Sequence[Substitution]]
"""Gives the substitutions of a design."""


@dataclass(frozen=True)
class _Consequence:
    """A finding that is worse with ordinary values than it is as stated."""

    finding: Finding
    assessment: Assessment | None
    """None for a finding that the engine raises itself."""
    causes: Sequence[Substitution]


def substitutions(design: Design, structure: Structure, rules: RuleSet, parts: Collection[str]) -> list[Substitution]:
    """Return one for each hopeful value of these parts. No analysis is run, since these checks have no state."""
    checks = [rule for rule in rules.of_kind("check") if rule.ordinary]
    found: list[Substitution] = []
    for name in dict.fromkeys(name for rule in checks for name in rule.subjects):
        for subject in structure.subjects(name, "", parts):
            evaluation = Evaluation(subject.value)
            for assessment in assess(rules, subject, evaluation, among=checks):
                if assessment.outcome == Outcome.UNMET:
                    found += _substitutions(design, subject, evaluation.scope(assessment.rule), assessment)
            evaluation.clear()
    return found


def ordinary_designs(
    design: Design, some: Sequence[Substitution], tried: Sequence[Substitution], doubts: Doubts
) -> list[Design]:
    """Return the design with these ordinary values, or nothing if that is not possible.

    One hopeful value may be all that justifies another, as a strong soil does a high bearing pressure. So if the
    ordinary values raise a doubt that is not among those `tried`, a second design has its ordinary values as well.
    """
    if (first := _ordinary_design(design, some)) is None:
        return []
    known = {(each.key, each.value.ordinary) for each in tried}
    further = [each for each in doubts(first) if (each.key, each.value.ordinary) not in known]
    second = _ordinary_design(first, further) if further else None
    return [first, second] if second else [first]


def _ordinary_design(design: Design, tried: Sequence[Substitution]) -> Design | None:
    """Return the design with its ordinary values, or None if one is not known or is not possible in this design."""
    if not all(each.value.ordinary for each in tried):
        return None
    try:
        return design.edited({each.key: each.value.ordinary for each in tried})
    except InputError:
        return None


def has_hopeful_values(findings: Iterable[Checked], rules: RuleSet) -> bool:
    return any(finding.status == "undetermined" and _is_judge(finding, rules) for finding in findings)


def hopeful_rows(findings: Sequence[Finding], rules: RuleSet) -> frozenset[str]:
    """Return the names of a table's rows that have a hopeful value. Only those need be read again, one by one."""
    listed = (each.member for each in foremost(findings, "undetermined") if _is_judge(each, rules))
    others = (each.member for each in unlisted(findings, "undetermined") if _is_judge(each.like, rules))
    return frozenset(chain(listed, others))


def by_check(tried: Sequence[Substitution]) -> list[list[Substitution]]:
    """Return the substitutions of each check that judges a value. Those of one check are always tried together."""
    return list(_grouped(tried, lambda each: each.finding.partition(":")[0]).values())


def with_ordinary_values(
    judged: Judged, design: Design, rules: RuleSet, doubts: Doubts, judge: Callable[[Design], Judged]
) -> Judged:
    """Return the findings as they stand once the ordinary values have been tried. `judge` audits a design."""
    find, system, tried = finder(judged.findings), design.unit_system, doubts(design)

    def retry(some: Sequence[Substitution]) -> list[_Consequence] | None:
        by_row = _grouped(some, lambda each: _row_of(design, each)) if design.shape == "table" else {}
        if not (ordinary := ordinary_designs(_only_rows(design, by_row) if by_row else design, some, tried, doubts)):
            return None
        return [
            _Consequence(
                each, retried.assessments.get(each.id), by_row.get(each.member) or _causes(each, retried, some)
            )
            for retried in map(judge, ordinary)
            for each in retried.findings
            if not _is_judge(each, rules) and _is_worse(each, find(each.id))
        ]

    consequences, impossible = _consequences(tried, retry)
    of_judge: dict[str, dict[str, Finding]] = {each.finding: {} for each in tried}
    of_finding: dict[str, list[_Consequence]] = {}
    for consequence in sorted(consequences, key=lambda each: _gravity(each.finding), reverse=True):
        of_finding.setdefault(consequence.finding.id, []).append(consequence)
        for cause in consequence.causes:
            of_judge[cause.finding].setdefault(consequence.finding.id, consequence.finding)

    changed: dict[str, Finding] = {}
    for name, own in of_finding.items():
        if (as_stated := find(name)) and as_stated.status == "pass":
            causes = [cause for consequence in own for cause in consequence.causes]
            changed[name] = _resting(as_stated, own[0].finding, causes, system)
    for name, values in _grouped(tried, lambda each: each.finding).items():
        if (judging := find(name)) and name in impossible:
            changed[name] = _untried(judging, values)
        elif judging:
            changed[name] = _settled(judging, values, list(of_judge[name].values()), system)
    gravest = (own[0].assessment for own in of_finding.values())
    failures = {assessment.id: assessment for assessment in gravest if assessment and assessment.fails}
    return judged._replace(findings=amended(judged.findings, changed), ordinary_failures=failures)


def _consequences(
    tried: Sequence[Substitution], retry: Callable[[Sequence[Substitution]], list[_Consequence] | None]
) -> tuple[list[_Consequence], set[str]]:
    """Return what gets worse with ordinary values, and the ids of the findings whose values could not be tried.

    Each check's values are tried alone, because an ordinary value may also help, and so hide what another does. Those
    that are harmless alone are then tried together, and together but for one, since they may decide between them.
    """
    found: list[_Consequence] = []
    impossible: set[str] = set()

    def is_harmless(some: Sequence[Substitution]) -> bool:
        if (worse := retry(some)) is None:
            impossible.update(each.finding for each in some)
            return False
        found.extend(worse)
        return not worse

    harmless = [own for own in by_check(tried) if is_harmless(own)]
    for size in (len(harmless), len(harmless) - 1):
        for group in combinations(harmless, size) if size > 1 else ():
            is_harmless(list(chain(*group)))
    return found, impossible


def _grouped(tried: Iterable[Substitution], key: Callable[[Substitution], str]) -> dict[str, list[Substitution]]:
    groups: dict[str, list[Substitution]] = {}
    for each in tried:
        groups.setdefault(key(each), []).append(each)
    return groups


def _row_of(table: Design, substitution: Substitution) -> str:
    return table.address(substitution.key).rpartition(".")[0]


def _only_rows(table: Design, names: Collection[str]) -> Design:
    """The rows of a table have no effect on each other, so only those that change are audited again."""
    return cast("SectionTable", table).only([place for place, row in enumerate(table.members) if row.name in names])


def _substitutions(design: Design, subject: Subject, scope: Scope, assessment: Assessment) -> Iterator[Substitution]:
    item = subject.items[assessment.index[0]]
    for name, expression in scope.rule.ordinary.items():
        named = scope.rule.names[name]
        assert isinstance(named, FactInput), "a rule is refused if it names anything else"
        ordinary = picked(scope.of(expression.tree), assessment.index)
        if ordinary == picked(scope.value(name), assessment.index):
            continue
        stated_at = written_at = key_behind(named.path)
        if named.path.startswith("member.") and item.member:
            stated_at = design.values.key_of(item.member, stated_at, item.face or None)
            written_at = f"{item.member.entry}.{written_at}"
            if (fact := fact_at(named.path)) and fact.by_face and design.shape != "table":
                side = f".{item.member.side(item.face)}"
                written_at = stated_at.removesuffix(side) + side
        readings = subject.known(named.path, assessment.index[0]).readings
        stated = design.values.written(stated_at) or next((each.text for each in readings if each.text), "")
        if not stated and len(scope.rule.ordinary) == 1:
            # A check of one key is unmet without a value only if it doubts the silence itself.
            stated = _LEFT_OUT
        # A value that the set assumes is not the design's claim, but is tried all the same if a check doubts it.
        if stated:
            text = _as_written(named, ordinary, design.unit_system)
            yield Substitution(assessment.id, StatedValue(design.address(stated_at), stated, text), written_at)


def _as_written(named: FactInput, value: Value, system: units.System) -> str:
    """Return a value as a design file would hold it, or nothing if it is unknown."""
    if isinstance(value, str):
        return value
    if not math.isfinite(value):
        return ""
    if named.kind.form == "truth":
        return "true" if value else "false"
    shown = units.Quantity(float(value), named.unit).shown_in(system)
    return f"{shown.magnitude:.{_FIGURES}g} {shown.unit.text}".strip()


def _is_judge(finding: Checked, rules: RuleSet) -> bool:
    return finding.rule in rules.rules and bool(rules.rules[finding.rule].ordinary)


def _is_worse(ordinary: Finding, stated: Finding | None) -> bool:
    """A failure that grows by over a twentieth counts too, because a checker may waive the smaller one."""
    before = stated.status if stated else ""
    if ordinary.status == "undetermined":
        return before not in ("undetermined", "fail")
    if ordinary.status != "fail":
        return False
    if stated is None or before != "fail":
        return True
    return (ordinary.utilisation or math.inf) > _MATERIAL_GROWTH * (stated.utilisation or math.inf)


def _gravity(finding: Finding) -> tuple[bool, float]:
    return finding.status == "fail", finding.utilisation or math.inf


def _causes(finding: Finding, retried: Judged, tried: Sequence[Substitution]) -> list[Substitution]:
    """Return the substitutions that a finding depends on, or all of them where that is not recorded."""
    working = retried.workings.get(finding.id)
    read = {reading.key for reading in working.readings} if working else set()
    return [each for each in tried if each.key in read] or list(tried)


def _values(tried: Sequence[Substitution]) -> tuple[StatedValue, ...]:
    return tuple(dict.fromkeys(each.value for each in tried))


def _listed(values: Sequence[StatedValue]) -> str:
    ordinary: dict[tuple[str, str], list[str]] = {}
    for value in values:
        ordinary.setdefault((value.key, value.stated), []).append(value.ordinary or "not known")
    return "; ".join(
        f"{key} is {'' if stated == _LEFT_OUT else 'stated as '}{stated}, "
        f"where the ordinary value is {' or '.join(others)}"
        for (key, stated), others in ordinary.items()
    )


def with_shell_method(judged: Judged, method: str, by_shell: Judged, system: units.System) -> Judged:
    """Return the findings of a simpler method, with one more if the whole structure's analysis fails the design.

    It also counts if only that analysis shows the design to rest on a hopeful value.
    """
    known = {value for each in judged.findings for value in each.rests_on}
    worse = (each for each in by_shell.findings if each.status == "fail" or set(each.rests_on) - known)
    failures = sorted(worse, key=_gravity, reverse=True)
    if not failures:
        return judged
    rule, note = "tankcheck/method", "Audit it by the shell method, which is the default."
    citation = Citation("The analysis", "as chosen", "method", "text")
    title = "A pass that rests on a simpler analysis"
    judging = Finding(f"{rule}:tank", rule, 1, title, "analysis-method", citation, "undetermined", "tank", message=note)
    chosen = Substitution(judging.id, StatedValue("method", method, "shell"), "method")
    return judged._replace(findings=(*judged.findings, _settled(judging, [chosen], failures, system)))


def _result(finding: Finding, system: units.System) -> str:
    if finding.rests_on:
        return f"cannot pass, because {_listed(finding.rests_on)}"
    if finding.status != "fail":
        return "cannot be checked" + (f" without {', '.join(finding.missing)}" if finding.missing else "")
    if finding.demand is None or finding.capacity is None or finding.utilisation is None:
        return "fails"
    demand, capacity = (each.shown_in(system).text(_FIGURES) for each in (finding.demand, finding.capacity))
    return f"fails, with {demand} against {capacity} ({ratio(finding.utilisation)})"


def _resting(stated: Finding, ordinary: Finding, causes: Sequence[Substitution], system: units.System) -> Finding:
    """Return a finding that is met only with the stated values."""
    values = _values(causes)
    message = f"It is met only as stated: {_listed(values)}. With that it {_result(ordinary, system)}."
    return replace(stated, status="undetermined", message=message, rests_on=values)


def _untried(judging: Finding, own: Sequence[Substitution]) -> Finding:
    values = _values(own)
    message = f"{_listed(values)}, which could not be tried in this design. {judging.message} {HOW_TO_SIGN}"
    return _unmeasured(judging, message, rests_on=values)


def _settled(
    judging: Finding, own: Sequence[Substitution], consequences: Sequence[Finding], system: units.System
) -> Finding:
    """Return the finding of the check that judges the values. `consequences` has the gravest first."""
    values = _values(own)
    if not consequences:
        return replace(_unmeasured(judging, f"{_listed(values)}. No finding is worse with that."), status="pass")
    worst = consequences[0]
    where = ", ".join([worst.member, *part_of_member(worst)])
    others = f", and {len(consequences) - 1} more would be worse" if consequences[1:] else ""
    message = f'{_listed(values)}. With that, "{worst.title}" ({where}) {_result(worst, system)}{others}.'

    def working() -> tuple[Line, ...]:
        heading = Line("audited_again", "true", f"{worst.id}, with the ordinary value")
        return (*judging.trace, heading, *worst.trace)

    finding = _unmeasured(judging, f"{message} {judging.message} {HOW_TO_SIGN}", rests_on=values)
    return replace(finding, working=working, decides=tuple(each.id for each in consequences))


def _unmeasured(judging: Finding, message: str, rests_on: tuple[StatedValue, ...] = ()) -> Finding:
    """A stated value over an ordinary one is no utilisation, so the message gives the two and the finding no ratio."""
    words = " ".join(message.split())
    return replace(
        judging, demand=None, capacity=None, utilisation=None, message=words, rests_on=rests_on, is_judge=True
    )
