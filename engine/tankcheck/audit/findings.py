"""An assessment written up as a finding, with its working and its reasons."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from tankcheck.audit.assessing import Assessment, Site
from tankcheck.audit.reading import WHOLE_STRUCTURE
from tankcheck.audit.result import Citation, Finding
from tankcheck.audit.shortfalls import NIL, Shortfall, is_fictitious, shortfall_in, shortfall_of
from tankcheck.audit.subject import Index, Subject, picked
from tankcheck.audit.tracing import Tracer
from tankcheck.audit.working import Derivation, Working
from tankcheck.language.values import Value
from tankcheck.rulebook.facts import SHORT_NAMES
from tankcheck.rulebook.judging import Outcome, status_of
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Scope
from tankcheck.units import Quantity

Found = TypeVar("Found")

_NEEDS_STRUCTURE = "It needs the whole structure, which a section table does not describe."
_SUBJECTS = {"wind": "wind", "earthquake": "earthquake", "punching": "a column on a footing"}


def written_up(assessment: Assessment, scope: Scope, tracer: Tracer, rules: RuleSet) -> tuple[Finding, Working]:
    rule, subject, index = assessment.rule, tracer.subject, assessment.index
    working = working_of(assessment, index, scope, tracer)
    missing = working.missing if assessment.outcome == Outcome.UNKNOWN else ()
    if WHOLE_STRUCTURE.missing[0] in missing:
        return _finding(rule, assessment.scope, "not_applicable", message=_NEEDS_STRUCTURE), Working()
    status = status_of(rule, assessment.outcome, for_want_of_input=bool(missing) and not working.out_of_range)
    is_placed = bool(subject.state) and assessment.outcome != Outcome.NOT_APPLICABLE and not missing
    message = _message(rule, assessment.outcome, missing, working.out_of_range, subject.why_unknown)
    if assessment.outcome == Outcome.UNKNOWN and subject.why_unknown and not subject.is_whole:
        # A table has no forces for this state, so no cell that is added could settle the check.
        message, missing = subject.why_unknown, ()
    if assessment.outcome == Outcome.UNMET and status in ("fail", "advisory"):
        message = f"{_shortfall(assessment, subject).sentence} {message}".strip()
    item, site = subject.items[index[0]], assessment.site
    narrower = [f"{site.face} face"] if site.face and not assessment.scope.face and is_placed else []
    marks = [each.written.citation.evidence for each in rules.combinations_of(subject.state)]
    finding = _finding(
        rule,
        assessment.scope,
        status,
        position=(*narrower, *item.position(index[2])) if is_placed else (),
        combination=subject.combinations[index[1]] if is_placed else "",
        message=message,
        missing=missing,
        working=working.lines,
        leans_on_recalled="recalled" in marks or rule.uses_recalled,
    )
    return with_figures(finding, assessment), working


def for_want_of(rule: Rule, site: Site, key: str, message: str) -> Finding:
    """Return the finding of a check that a missing key leaves undetermined."""
    return _finding(rule, site, "undetermined", message=message, missing=(key,), leans_on_recalled=rule.uses_recalled)


def _shortfall(assessment: Assessment, subject: Subject) -> Shortfall:
    def fact(path: str) -> Value:
        return picked(subject.value(path), assessment.index)

    return Shortfall(int(shortfall_of(assessment.rule, subject, fact, assessment.demand, assessment.capacity)))


def with_figures(finding: Finding, assessment: Assessment, **others: Any) -> Finding:
    """Return the finding with those of its demand, capacity and utilisation that mean something to a reader.

    `others` are more fields to set. A table makes too many findings to copy each twice.
    """
    if assessment.rule.ordinary:
        # A stated value over an ordinary one is no utilisation.
        return replace(finding, **others)
    demand, capacity = _measures(assessment)
    if assessment.utilisation is not None and is_fictitious(finding):
        # The utilisation stays, because it ranks the finding, and a waiver is held to it.
        demand = None
    elif shortfall_in(finding) and demand and capacity and max(demand.value, capacity.value) <= NIL:
        # The demand stays, because a waiver of a finding with no utilisation is held to that.
        capacity = None
    return replace(finding, demand=demand, capacity=capacity, utilisation=assessment.utilisation, **others)


def _measures(assessment: Assessment) -> tuple[Quantity | None, Quantity | None]:
    """The demand and the capacity, as a finding gives them."""
    rule = assessment.rule
    report = rule.names[rule.written.report].unit if rule.written.report else None
    unit = (rule.requirement.unit if rule.requirement else None) or report

    def measured(value: float) -> Quantity | None:
        if unit is None or not math.isfinite(value) or assessment.outcome == Outcome.NOT_APPLICABLE:
            return None
        return Quantity(value if report else abs(value), unit)

    # A demand below zero, against a capacity that is not, is no demand at all.
    demand = max(assessment.demand, 0.0) if assessment.capacity >= 0 else assessment.demand
    return measured(demand), measured(assessment.capacity if demand < 0 else max(assessment.capacity, 0.0))


def in_order(
    rules: RuleSet, by_rule: Mapping[str, Sequence[Found]], present: set[str], *, is_table: bool = False
) -> Iterator[Found | Finding]:
    """As the set lists its rules. A rule that applied to nothing gets one finding that says why.

    `present` holds the subjects and classes that the design has.
    """
    checks = rules.of_kind("check")
    for rule in checks:
        if rule.id in by_rule:
            yield from by_rule[rule.id]
            continue
        successors = [other.id for other in checks if rule.id in other.written.supersedes and other.id in by_rule]
        is_absent = present.isdisjoint(rule.subjects) or not present.issuperset(rule.classes)
        yield _never_selected(rule, successors, is_absent=is_absent, is_table=is_table)


def _never_selected(rule: Rule, superseded_by: list[str], *, is_absent: bool, is_table: bool) -> Finding:
    if is_absent:
        subjects = " or ".join(_SUBJECTS.get(name, f"a {name}") for name in rule.subjects)
        absent = f"It is about {subjects}. This design has none."
        return _finding(rule, Site(), "not_applicable", message=_NEEDS_STRUCTURE if is_table else absent)
    names = {path: name for name, path in SHORT_NAMES.items()}
    wanted = (
        f"{names.get(path, path).replace('_', ' ')} is {' or '.join(words)}" for path, words in rule.classes.items()
    )
    reasons = [f"It applies only where {', and '.join(wanted)}."] if rule.classes else []
    reasons += [f"It is superseded by {name}." for name in superseded_by]
    return _finding(rule, Site(), "not_applicable", message=" ".join(reasons) or "No combination applies.")


def _finding(rule: Rule, site: Site, status: str, **details: object) -> Finding:
    written, cited = rule.written, rule.written.citation
    return Finding(
        site.finding_id(rule),
        rule.id,
        written.revision,
        written.title,
        written.topic,
        Citation(cited.code, cited.edition, cited.clause, cited.evidence),
        status,
        site.member or "tank",
        site.direction,
        site.face,
        site.zone,
        **details,  # type: ignore[arg-type]
    )


def working_of(assessment: Assessment, index: Index, scope: Scope, tracer: Tracer) -> Working:
    rule = assessment.rule
    classes = [tracer.subject.known(path, index[0]) for path in rule.classes]
    parts = [Derivation(is_unknown=known.is_missing, readings=known.readings) for known in classes]
    if rule.when.text != "true":
        parts.append(tracer.condition(scope, "applies", rule.when, index))
    if assessment.outcome == Outcome.NOT_APPLICABLE:
        return Working(parts)
    parts.append(tracer.validity(scope, index))
    if rule.written.report:
        parts.append(tracer.value(scope, rule.written.report, index))
    if rule.requirement:
        parts.append(tracer.condition(scope, "requirement", rule.requirement.expression, index))
    return Working(parts)


def _message(rule: Rule, outcome: Outcome, missing: Sequence[str], out_of_range: Sequence[str], why: str) -> str:
    written = rule.written
    if outcome == Outcome.NOT_APPLICABLE:
        return written.not_applicable or f"It applies only where {rule.when.text}."
    if outcome == Outcome.MET:
        return ""
    sentences = [written.review, written.note]
    if outcome == Outcome.UNKNOWN and not written.review:
        # A note usually explains a failure. In a check that expects an input to be missing, it says what to look for.
        is_expected = status_of(rule, outcome) == "review" or (written.if_missing and missing)
        sentences = [written.note] if is_expected else []
        sentences += out_of_range or [f"The formula gives no finite value for this design. {why}".strip()] * (
            not missing
        )
    return " ".join(filter(None, sentences))
