"""The audit: every check of a set, on every subject of a design."""

from collections import ChainMap
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from tankcheck.audit.assessing import Assessment, assess, governing
from tankcheck.audit.findings import in_order, written_up
from tankcheck.audit.judged import Judged, classes_in
from tankcheck.audit.listing import every, tallied
from tankcheck.audit.omissions import Checked, unchecked_members, uncombined_actions
from tankcheck.audit.reading import assumptions_in
from tankcheck.audit.result import Audit, Finding, Gap, Stamp
from tankcheck.audit.stated_values import (
    has_hopeful_values,
    hopeful_rows,
    substitutions,
    with_ordinary_values,
    with_shell_method,
)
from tankcheck.audit.structures import Structure, structure_of
from tankcheck.audit.subject import Subject
from tankcheck.audit.surveying import Surveyor
from tankcheck.audit.tracing import Tracer
from tankcheck.audit.working import Working
from tankcheck.design.design import Design
from tankcheck.progress import Progress, silent
from tankcheck.rulebook.judging import Outcome
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation

_ALWAYS_USED = ("format.", "name.", "project.", "tank.shape.")
_REVERSAL = (
    "Whether a moment reverses is unknown, because each row of a table is checked alone. "
    "Where it does, a crack may run right through, and the section may fail."
)


def audit(
    design: Design, rules: RuleSet, method: str, progress: Progress = silent
) -> tuple[Audit, Mapping[str, Assessment]]:
    """The audit without fixes, and the assessment behind each finding, by its id.

    Where ordinary values make a finding fail, its assessment is the one with those values, which a fix must clear.
    """
    structure = structure_of(design, rules, method)
    judged, kinds = _both_ways(design, structure, rules, method, progress)
    if omitted := [*uncombined_actions(design, structure, rules), *unchecked_members(design, rules, kinds)]:
        judged = judged._replace(findings=(*every(judged.findings, design.file), *omitted))
    if needs_shell_method(structure.method, kinds):
        progress("Trying the shell method")
        by_shell, _ = _both_ways(design, structure_of(design, rules, "shell"), rules, "shell")
        judged = with_shell_method(judged, method, by_shell, design.unit_system)
    readings = judged.working.readings
    used = {reading.key for reading in readings}
    gaps = [(code, entry) for code, entry in rules.coverage if entry.status in ("out of scope", "not encoded")]
    return Audit(
        Stamp(design.name, design.sha256),
        Stamp(rules.id, rules.sha256, rules.version, rules.draft),
        structure.method,
        design.unit_system,
        judged.findings,
        assumptions_in(readings, judged.working.assumptions),
        tuple(key for key in design.stated_labels() if key not in used and not f"{key}.".startswith(_ALWAYS_USED)),
        tuple(Gap(code, entry.clause, entry.title, entry.status, entry.reason) for code, entry in gaps),
        design,
        judged.survey,
        superseded=rules.superseded,
        cautions=_cautions(design),
    ), ChainMap(dict(judged.ordinary_failures), judged.assessments)  # type: ignore[arg-type]


def _both_ways(
    design: Design, structure: Structure, rules: RuleSet, method: str, progress: Progress = silent
) -> tuple[Judged, list[Finding]]:
    """Return the findings once any hopeful values have been tried, and one finding of each kind as stated."""

    def structure_for(other: Design) -> Structure:
        return structure if other is design else structure_of(other, rules, method)

    judged = _as_stated(design, structure, rules, progress)
    kinds = [finding for finding, _ in tallied(judged.findings)]
    if has_hopeful_values(kinds, rules):
        progress("Trying ordinary values")
        parts = parts_of(design)
        if design.shape == "table" and "tank" not in (rows := hopeful_rows(judged.findings, rules)):
            parts = rows
        judged = with_ordinary_values(
            judged,
            design,
            rules,
            lambda other: substitutions(other, structure_for(other), rules, parts),
            lambda other: _as_stated(other, structure_for(other), rules),
        )
    return judged, kinds


def needs_shell_method(method: str, findings: Iterable[Checked]) -> bool:
    """Whether a simpler method has found no failure, so that the analysis of the whole must confirm it."""
    return method in ("panels", "hand") and not any(finding.status == "fail" for finding in findings)


def _cautions(design: Design) -> tuple[str, ...]:
    if design.shape == "table":
        return (_REVERSAL,)
    absent = (name for name in ("wind", "earthquake") if design.values.get(name) == "none")
    return tuple(f"The design states that the site has no {name}, so none was analysed." for name in absent)


def _as_stated(design: Design, structure: Structure, rules: RuleSet, progress: Progress = silent) -> Judged:
    if design.shape == "table":
        from tankcheck.audit.table.auditing import judged_table

        return judged_table(design, rules, progress)
    return _judged(structure, rules, parts_of(design))


def _judged(structure: Structure, rules: RuleSet, parts: Collection[str]) -> Judged:
    assessments: dict[str, Assessment] = {}
    results: dict[str, tuple[Finding, Working]] = {}
    surveyor, present, unknown = Surveyor(), set[str](), set[str]()
    for subject in subjects_of(structure, rules.of_kind("check"), parts):
        present |= classes_in(subject, rules)
        evaluation, tracer = Evaluation(subject.value), Tracer(subject)
        everywhere = list(assess(rules, subject, evaluation, watch=surveyor.watch))
        unknown |= {each.id for each in everywhere if each.is_partly_unknown or each.outcome == Outcome.UNKNOWN}
        for key, found in governing(everywhere).items():
            if found.governs(assessments.get(key)):
                assessments[key] = found
                results[key] = written_up(found, evaluation.scope(found.rule), tracer, rules)
        surveyor.record(subject, everywhere)
        evaluation.clear()
    by_rule: dict[str, list[Finding]] = {}
    for key, (each, _) in results.items():
        by_rule.setdefault(each.rule, []).append(replace(each, is_partly_unknown=True) if key in unknown else each)
    whole = Working([root for _, working in results.values() for root in working.roots])
    workings = {key: working for key, (_, working) in results.items()}
    return Judged(tuple(in_order(rules, by_rule, present)), assessments, whole, surveyor.survey(assessments), workings)


def parts_of(design: Design) -> frozenset[str]:
    """All that a finding can be about: each member, the foundation even if none is given, and "" for the whole tank."""
    return frozenset(("", "foundation", *(member.name for member in design.members)))


def outcomes(
    design: Design, rules: RuleSet, method: str, parts: Collection[str], only: Rule | None = None
) -> dict[str, list[Assessment]]:
    """The same evaluation with no working written up, of these parts: by every check, or by one."""
    found: dict[str, list[Assessment]] = {part: [] for part in parts}
    for subject in subjects_of(structure_of(design, rules, method), [only] if only else rules.of_kind("check"), parts):
        evaluation = Evaluation(subject.value)
        for each in assess(rules, subject, evaluation, only.id if only else None):
            found[each.site.member].append(each)
        evaluation.clear()
    return found


def subjects_of(structure: Structure, checks: list[Rule], parts: Collection[str]) -> Iterator[Subject]:
    for name, state in dict.fromkeys((name, rule.state) for rule in checks for name in rule.subjects):
        yield from structure.subjects(name, state, parts)
