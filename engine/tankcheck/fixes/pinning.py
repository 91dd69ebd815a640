"""Pinning each finding to the key that its reader would change or add first, and to that key's line."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace

from tankcheck.audit.assessing import Assessment
from tankcheck.audit.listing import annotated
from tankcheck.audit.result import Audit, Finding, Line
from tankcheck.design.design import Design
from tankcheck.design.tables.columns import known_columns
from tankcheck.design.values import Member
from tankcheck.fixes.levers import LEVERS, Target

_SETTLED = ("pass", "not_applicable")
_STEERING = ("materials.concrete", "links")
"""The cells of a row whose values can leave a lever with nothing to try."""


def pinned(audit: Audit, assessments: Mapping[str, Assessment]) -> Audit:
    design = audit.source
    keys = _Columns(design) if design.shape == "table" else _Keys(design)

    def pin(finding: Finding) -> Finding:
        if finding.status in _SETTLED:
            return finding
        if finding.id not in assessments:
            # The engine raised it, and named its key.
            return replace(finding, line=design.line_of(finding.key))
        key = finding.fixes[0].changes[0].key if finding.fixes else keys.of(finding, assessments[finding.id])
        return replace(finding, key=key, line=design.line_of(key))

    return replace(audit, findings=annotated(audit.findings, pin))


class _Keys:
    """The key for a finding that has no fix."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.members = {member.name: member for member in design.members}

    def of(self, finding: Finding, assessment: Assessment) -> str:
        if finding.rests_on:
            return finding.rests_on[0].key
        if finding.missing:
            return finding.missing[0]
        member, target = self.members.get(assessment.site.member), Target(self.design, assessment.site)
        levers = assessment.rule.written.fixes
        return (
            self._of_lever(levers, target) or self._of_working(finding, member, target) or self._entry(member, target)
        )

    def _of_lever(self, levers: Sequence[str], target: Target) -> str:
        ladders = (ladder for name in levers for ladder in LEVERS[name](target))
        return next((self.design.label(key) for ladder in ladders if ladder for key in ladder[0]), "")

    def _of_working(self, finding: Finding, member: Member | None, target: Target) -> str:
        stated = self._stated(member)
        for source in (line.source for line in _nearest_first(finding.trace) if line.tree is None):
            # An input from one key gives that key, and then its value in brackets. One from several gives its fact.
            if (key := source.partition(" (")[0]) in stated:
                return key
            if source.endswith("steel_area") and target.layer:
                return self.design.label(target.layer.key)
        return ""

    def _stated(self, member: Member | None) -> set[str]:
        return set(self.design.values.stated())

    def _entry(self, member: Member | None, target: Target) -> str:
        if member is None:
            return target.site.member or "tank"
        is_in_group = member.group and not self.design.values.has(member.entry)
        return f"members.{member.group}" if is_in_group else member.entry


class _Columns(_Keys):
    """A table has thousands of rows but few kinds of them, so the column is chosen once for each kind."""

    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self._kinds: dict[str, Hashable] = {}
        self._columns: dict[Hashable, str] = {}

    def of(self, finding: Finding, assessment: Assessment) -> str:
        site = assessment.site
        if finding.rests_on:
            return finding.rests_on[0].key
        if site.member not in self._kinds:
            self._kinds[site.member] = self._kind(self.members[site.member])
        case = (finding.rule, finding.missing, site.face, self._kinds[site.member])
        if case not in self._columns:
            self._columns[case] = super().of(finding, assessment)
        return f"{site.member}.{self._columns[case]}"

    def _kind(self, row: Member) -> Hashable:
        values = self.design.values
        return (*(values.written(f"{row.entry}.{key}") for key in _STEERING), frozenset(self._stated(row)))

    def _stated(self, member: Member | None) -> set[str]:
        assert member, "every finding of a table is about a row"
        return {name for name, (key, _) in known_columns().items() if self.design.values.has(f"{member.entry}.{key}")}

    def _entry(self, member: Member | None, target: Target) -> str:
        return "name"


def _nearest_first(working: tuple[Line, ...]) -> Iterator[Line]:
    """From the result back, a step at a time, so that what is compared comes before what only feeds a limit."""
    by_symbol = {line.symbol: line for line in working}
    queue = list(working[-1:])
    for line in queue:
        queue += [by_symbol.pop(name) for name in line.values if name in by_symbol]
    yield from (*queue, *working)
