"""An audit without its working: each finding's status and utilisation, what governs each topic, and the verdict.

They are exactly those of a full check. Findings that are not applicable are left out.
"""

import ast
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from tankcheck.audit.assessing import Assessment, assess, governing
from tankcheck.audit.auditing import audit as audit_of
from tankcheck.audit.auditing import needs_shell_method, parts_of, subjects_of
from tankcheck.audit.findings import written_up
from tankcheck.audit.omissions import unchecked_members, uncombined_actions
from tankcheck.audit.result import Audit, Finding
from tankcheck.audit.stated_values import has_hopeful_values
from tankcheck.audit.structures import structure_of
from tankcheck.audit.subject import Subject
from tankcheck.audit.tracing import Tracer
from tankcheck.design.design import Design
from tankcheck.rulebook.judging import Outcome, status_of
from tankcheck.rulebook.rule import FactInput
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation

VERDICTS = ("pass", "incomplete", "fail")
"""From best to worst."""


class Mark(NamedTuple):
    """What is left of a finding. As JSON it is a list, which `Mark(*each)` reads back."""

    id: str
    rule: str
    topic: str
    member: str
    status: str
    utilisation: float | None


class Topic(NamedTuple):
    status: str
    """Of the finding of most concern. It, and never the utilisation, says whether the topic is met."""
    utilisation: float | None
    """The greatest of any finding, so an advisory can put it over 1, and a failure that has none can leave it under."""
    finding: str
    """The id of the finding of most concern."""
    rule: str


@dataclass(frozen=True)
class Marks:
    findings: tuple[Mark, ...]
    """In the order of their ids."""

    @classmethod
    def of(cls, findings: Iterable[Sequence[Any]]) -> "Marks":
        """From marks, or from `findings` as it reads after being stored as JSON."""
        marks = (each if isinstance(each, Mark) else Mark(*each) for each in findings)
        return cls(tuple(sorted(each for each in marks if each.status != "not_applicable")))

    @property
    def verdict(self) -> str:
        statuses = {each.status for each in self.findings}
        if "fail" in statuses:
            return "fail"
        return "incomplete" if "undetermined" in statuses or "pass" not in statuses else "pass"

    @cached_property
    def topics(self) -> dict[str, Topic]:
        """In the order of their names."""
        return topics_of(self.findings)

    @property
    def governing(self) -> Mark | None:
        """The worst failure, or else what is undetermined, or else the pass that is nearest its limit."""
        return max(
            (each for each in self.findings if each.status in ("fail", "undetermined", "pass")),
            key=concern,
            default=None,
        )


def concern(mark: Mark) -> tuple[int, float]:
    """A review item that has a utilisation is over its limit. One that has none says less than a pass does."""
    is_reminder = mark.status == "review" and mark.utilisation is None
    level = -1 if is_reminder else ("pass", "review", "advisory", "undetermined", "fail").index(mark.status)
    return level, -1.0 if mark.utilisation is None else mark.utilisation


def topics_of(findings: Iterable[Mark]) -> dict[str, Topic]:
    """Of any marks: one member's, say."""
    grouped: dict[str, list[Mark]] = {}
    for mark in findings:
        grouped.setdefault(mark.topic, []).append(mark)
    topics = {}
    for name, marks in sorted(grouped.items()):
        worst = max(marks, key=concern)
        greatest = max((each.utilisation for each in marks if each.utilisation is not None), default=None)
        topics[name] = Topic(worst.status, greatest, worst.id, worst.rule)
    return topics


def marks_of(design: Design, rules: RuleSet, method: str) -> Marks:
    """The quick way. Call it on one core, as a study's `worked` is."""
    structure = structure_of(design, rules, method)
    subjects = subjects_of(structure, rules.of_kind("check"), parts_of(design))
    marks = gathered(each for subject in subjects for each in marked(rules, subject, Evaluation(subject.value)))
    return completed(marks, design, rules, method, uncombined_actions(design, structure, rules))


def completed(marks: Marks, design: Design, rules: RuleSet, method: str, uncombined: Sequence[Finding]) -> Marks:
    """Return the marks of the set's checks with what the engine adds. Some take a full audit to settle."""
    is_doubted = design.shape != "table" and needs_shell_method(method, marks.findings)
    if is_doubted or has_hopeful_values(marks.findings, rules):
        return marks_in(audit_of(design, rules, method)[0])
    omitted = [*uncombined, *unchecked_members(design, rules, marks.findings)]
    return Marks.of([*marks.findings, *map(_mark, omitted)]) if omitted else marks


def marks_in(audit: Audit) -> Marks:
    """Of a full audit that has no waivers."""
    return Marks.of(map(_mark, audit.findings))


def _mark(finding: Finding) -> Mark:
    return Mark(finding.id, finding.rule, finding.topic, finding.member, finding.status, finding.utilisation)


Marked = tuple[tuple[int, float], Mark]
"""A mark on one subject, after the outcome and rank by which it governs those of the same id on others."""


def marked(rules: RuleSet, subject: Subject, evaluation: Evaluation) -> Iterator[Marked]:
    tracer = Tracer(subject)
    return (mark_of(each, rules, evaluation, tracer) for each in governing(assess(rules, subject, evaluation)).values())


def mark_of(found: Assessment, rules: RuleSet, evaluation: Evaluation, tracer: Tracer) -> Marked:
    rule, status = found.rule, status_of(found.rule, found.outcome)
    if _needs_its_working(found, tracer.subject):
        status = written_up(found, evaluation.scope(rule), tracer, rules)[0].status
    utilisation = None if rule.ordinary else found.utilisation
    mark = Mark(found.id, rule.id, rule.written.topic, found.scope.member or "tank", status, utilisation)
    return (found.outcome, found.rank), mark


def gathered(everywhere: Iterable[Marked]) -> Marks:
    """Of two that rank alike the first governs, so they must come in the order of the audit's subjects."""
    kept: dict[str, Marked] = {}
    for each in everywhere:
        other = kept.get(each[1].id)
        if other is None or each[0] > other[0]:
            kept[each[1].id] = each
    return Marks.of(mark for _, mark in kept.values())


def _needs_its_working(found: Assessment, subject: Subject) -> bool:
    """Only the working tells a missing input from a formula out of its range, or from a fact that no table has."""
    if found.outcome != Outcome.UNKNOWN:
        return False
    if not subject.is_whole:
        return True
    statuses = {status_of(found.rule, found.outcome, for_want_of_input=each) for each in (True, False)}
    return len(statuses) > 1 and (found.is_out_of_range or not _compares_a_missing_input(found, subject))


def _compares_a_missing_input(found: Assessment, subject: Subject) -> bool:
    """Whether one whole side of the requirement is a key that the design leaves out, as a lap length often is."""
    tree = found.rule.requirement and found.rule.requirement.expression.tree
    if not (isinstance(tree, ast.Compare) and len(tree.ops) == 1):
        return False
    sides = (found.rule.names.get(side.id) for side in (tree.left, *tree.comparators) if isinstance(side, ast.Name))
    facts = (subject.known(side.path, found.index[0]) for side in sides if isinstance(side, FactInput))
    return any(each.is_missing and each.missing for each in facts)
