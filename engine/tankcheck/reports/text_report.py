"""The audit for a terminal: the reasons for the verdict first, worst first, and passes as a count."""

import ast
import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from tankcheck import units
from tankcheck.audit.listing import every, foremost, tallied, unlisted
from tankcheck.audit.result import STATUSES, Assumption, Audit, Finding, Fix
from tankcheck.reports import wording
from tankcheck.reports.claims_text import other_claims, unsafe_claims
from tankcheck.reports.layout import both_ends, counted, listed, paragraph, printable
from tankcheck.rulebook.models import cite
from tankcheck.rulebook.ruleset import draft_notice, marked

LABELS = {status: status.upper() for status in STATUSES} | {"not_applicable": "N/A"}


def audit_text(audit: Audit, *, working: bool = False, everything: bool = False) -> str:
    """`working` adds each finding's working. `everything` lists passes, and all the rows of a long table."""
    writer = _Writer(audit, working, everything)
    blocks = [
        _heading(audit),
        *writer.findings("fail"),
        *unsafe_claims(audit),
        *(writer.findings("undetermined") if working else writer.undetermined()),
        *writer.findings("waived"),
        *_stale_waivers(audit),
        *writer.findings("advisory"),
        *(block for status in ("pass", "not_applicable") if everything for block in writer.findings(status)),
        *other_claims(audit),
        *assumptions_text(audit.assumptions, audit.unit_system),
        *_unused(audit),
        *_not_covered(audit, everything),
        *writer.findings("review"),
        *_known_faults(audit),
        _closing(audit),
    ]
    return "\n\n".join(blocks) + "\n"


def _heading(audit: Audit) -> str:
    rules, forces = audit.rule_set, "the table's own forces" if audit.method == "table" else f"{audit.method} analysis"
    lines = [printable(audit.design.name), f"{rules.name} {rules.version}, {forces}: {_tally(audit)}"]
    notices = [draft_notice(rules.draft), *(old.notice for old in audit.superseded[:1]), *audit.cautions]
    return "\n".join([*lines, *(paragraph(notice, 0) for notice in notices if notice)])


def _known_faults(audit: Audit) -> Iterator[str]:
    for old in audit.superseded:
        heading = f"Known faults of {old.name} {old.version}, which {old.by} corrects"
        yield "\n".join([heading, *(paragraph(fault, 2, 2) for fault in old.faults)])


def _counts(audit: Audit, key: Callable[[Finding], Hashable]) -> Counter[Hashable]:
    counts = Counter[Hashable]()
    for finding, count in tallied(audit.findings):
        counts[key(finding)] += count
    return counts


def _tally(audit: Audit) -> str:
    counts = _counts(audit, lambda finding: finding.status)
    return ", ".join(f"{counts[status]} {status.replace('_', ' ')}" for status in STATUSES if counts[status])


def _closing(audit: Audit) -> str:
    made = [(finding, count) for finding, count in tallied(audit.findings) if finding.status != "not_applicable"]
    recalled = sum(count for each, count in made if each.citation.evidence == "recalled")
    failures = sum(count for each, count in made if each.citation.evidence == "recalled" and each.status == "fail")
    among = f", {counted(failures, 'failure')} among them" if failures else ""
    evidence = f"{recalled} of {sum(count for _, count in made)} findings rest on recalled clauses{among}."
    leaning = sum(count for each, count in made if each.leans_on_recalled and each.citation.evidence != "recalled")
    advice = f" {leaning} more use a recalled formula or combination." if leaning else ""
    advice += " Confirm those against the standard before you sign." if recalled or leaning else ""
    lines = [paragraph(text, 0) for text in (evidence + advice, *(old.notice for old in audit.superseded[:1]))]
    lines += _strictness(audit)
    verdict = marked(f"Verdict: {audit.verdict.upper()}", audit.rule_set.draft)
    return "\n".join([*lines, f"{verdict} ({_tally(audit)})"])


def _strictness(audit: Audit) -> Iterator[str]:
    if audit.strict:
        counts = _counts(audit, lambda finding: audit.effect_of(finding) and finding.status)
        advisories = f"{counts['advisory']} {'advisory' if counts['advisory'] == 1 else 'advisories'}"
        yield f"Strict: {advisories} and {counted(counts['review'], 'unsigned review item')} block a pass."


def _stale_waivers(audit: Audit) -> Iterator[str]:
    lines = [paragraph(f"line {each.line}, {each.finding}: {each.reason}", 6, 4) for each in audit.stale_waivers]
    if lines:
        yield "\n".join(["STALE  Entries of the waiver file that have no effect", *lines])


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], Hashable]) -> list[list[Finding]]:
    groups: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(key(finding), []).append(finding)
    return list(groups.values())


def _cause(finding: Finding) -> Hashable:
    return finding.rule, finding.message, finding.missing


class _Writer:
    def __init__(self, audit: Audit, working: bool, everything: bool) -> None:
        self.audit, self.working, self.system = audit, working, audit.unit_system
        self.listed = tuple(every(audit.findings, audit.source.file)) if everything else audit.findings

    def findings(self, status: str) -> Iterator[str]:
        chosen, others = foremost(self.listed, status), self._others(status, lambda finding: finding.rule)
        ordered = sorted(chosen, key=wording.severity) if status in ("fail", "waived", "advisory") else chosen
        for group in _grouped(ordered, lambda finding: finding.rule):
            cited = group[0].citation
            lines = [
                both_ends(f"{LABELS[status]}  {group[0].title}", f"{cite(cited.code, cited.clause)} ({cited.evidence})")
            ]
            messages = dict.fromkeys(finding.message for finding in group if finding.message)
            lines += [paragraph(message, 6) for message in messages]
            for alike in _grouped(group, lambda finding: (tuple(fix.changes for fix in finding.fixes), finding.no_fix)):
                lines += self._results(alike)
                lines += [self._fix(alike, position) for position in range(len(alike[0].fixes))]
                lines += [paragraph(f"no fix: {alike[0].no_fix}", 6, 8)] if alike[0].no_fix else []
            lines += [paragraph(rest, 6, 4)] if (rest := others.get(group[0].rule)) else []
            if missing := list(dict.fromkeys(key for finding in group for key in finding.missing)):
                lines.append(paragraph(wording.request_for(missing), 6))
            yield "\n".join(lines)

    def undetermined(self) -> Iterator[str]:
        """By cause, because one missing key can leave a hundred findings open."""
        chosen, others = foremost(self.listed, "undetermined"), self._others("undetermined", _cause)
        for group in _grouped(chosen, lambda finding: (finding.message, finding.missing)):
            lines = [paragraph(f"UNDETERMINED  {group[0].message or wording.request_for(group[0].missing)}", 0, 6)]
            for same_rule in _grouped(group, lambda finding: finding.rule):
                first, members = same_rule[0], dict.fromkeys(finding.member for finding in same_rule)
                clause = cite(first.citation.code, first.citation.clause)
                rest = [others[_cause(first)]] if _cause(first) in others else []
                lines.append(paragraph(f"{first.title} ({clause}): {', '.join([*members, *rest])}", 6, 2))
            for alike in _grouped(group, lambda finding: tuple(fix.changes for fix in finding.fixes)):
                lines += [self._fix(alike, position) for position in range(len(alike[0].fixes))]
            lines += [paragraph(lapsed, 6) for lapsed in dict.fromkeys(each.lapsed for each in group if each.lapsed)]
            yield "\n".join(lines)

    def _others(self, status: str, key: Callable[[Finding], Hashable]) -> dict[Hashable, str]:
        """The rows of a long table that have a finding which is not given in full, worst first."""
        rows: dict[Hashable, dict[str, float]] = {}
        for like, member, utilisation in unlisted(self.listed, status):
            own = rows.setdefault(key(like), {})
            own[member] = max(own.get(member, 0.0), math.inf if utilisation is None else utilisation)

        def named(own: dict[str, float]) -> str:
            ranked = sorted(own.items(), key=lambda each: -each[1])
            return ", ".join(f"{row} ({wording.ratio(ratio)})" if ratio < math.inf else row for row, ratio in ranked)

        return {key: f"and in {counted(len(own), 'row')}: {named(own)}" for key, own in rows.items()}

    def _results(self, findings: Sequence[Finding]) -> Iterator[str]:
        def likeness(finding: Finding) -> Hashable:
            said = wording.comparison(finding, self.system), finding.accepted, finding.lapsed
            return finding.id if self.working else said

        for same in _grouped(findings, likeness):
            first, comparison = same[0], wording.comparison(same[0], self.system)
            where = _members(same)
            if comparison or where != "tank":
                yield paragraph(": ".join(filter(None, (where if where != "tank" else "", comparison))), 6, 4)
            if first.combination and (self.working or first.status in ("fail", "waived")):
                yield paragraph(
                    "; ".join(
                        filter(
                            None,
                            (wording.position(first, self.system), wording.restated(first.combination, self.system)),
                        )
                    ),
                    10,
                )
            if first.accepted:
                yield paragraph(wording.acceptance(first.status, first.accepted), 10)
            if first.lapsed:
                yield paragraph(first.lapsed, 10)
            if self.working:
                yield from self._working(first)

    def _fix(self, findings: Sequence[Finding], position: int) -> str:
        fix: Fix = findings[0].fixes[position]
        ratios = [each for finding in findings if (each := finding.fixes[position].utilisation) is not None]
        effects = [f"utilisation {wording.ratio(max(ratios))}"] if ratios else []
        effects += wording.cost(fix, self.system)
        label = " or" if position else "fix"
        return paragraph(f"{label}: {fix.description}" + (f" ({', '.join(effects)})" if effects else ""), 6, 5)

    def _working(self, finding: Finding) -> Iterator[str]:
        for line in finding.trace:
            steps: tuple[str, ...] = (
                wording.formula(line),
                wording.substituted(line, self.system),
                wording.shown(line.value, self.system),
            )
            steps = steps[::2] if isinstance(line.tree, ast.Name) else steps
            is_condition = line.value in ("true", "false") and line.tree is not None
            sum_up = (": " if is_condition else " = ").join(dict.fromkeys(filter(None, (line.symbol, *steps))))
            reason = f", as {wording.condition(line)}" if line.condition else ""
            yield paragraph(f"{sum_up}{reason}   [{wording.source(line)}]", 12, 4)


def _members(findings: Sequence[Finding]) -> str:
    """Where the findings are, with both faces of the same bars named once."""
    places = []
    for same in _grouped(findings, lambda finding: (finding.member, finding.zone, finding.direction)):
        parts = wording.part_of_member(same[0])
        places.append((same[0].member, ", ".join([*parts[:-1], "both faces"] if len(same) > 1 else parts)))
    members: dict[str, list[str]] = {}
    for member, part in places:
        members.setdefault(part, []).append(member)
    return "; ".join(", ".join(filter(None, (listed(names), part))) for part, names in members.items())


def assumptions_text(assumptions: Sequence[Assumption], system: units.System) -> Iterator[str]:
    alike: dict[tuple[str, str], list[str]] = {}
    for each in assumptions:
        alike.setdefault((wording.assumed(each, system), each.reason), []).append(each.key)
    lines = [paragraph(f"{', '.join(keys)}: {value}. {reason}", 2, 4) for (value, reason), keys in alike.items()]
    if lines:
        yield "\n".join(["Assumptions", *lines])


def _unused(audit: Audit) -> Iterator[str]:
    if audit.unused:
        yield f"Inputs on which no finding depends\n{paragraph(', '.join(audit.unused), 2)}"


def _not_covered(audit: Audit, everything: bool) -> Iterator[str]:
    if everything:
        lines = [f"{cite(gap.code, gap.clause)}, {gap.title} ({gap.status}). {gap.reason}" for gap in audit.not_covered]
    else:
        by_code: dict[str, list[str]] = {}
        for gap in audit.not_covered:
            by_code.setdefault(gap.code, []).append(f"{gap.clause} {gap.title[0].lower()}{gap.title[1:]}")
        lines = [f"{code}: {'; '.join(gaps)}" for code, gaps in by_code.items()]
    if lines:
        yield "\n".join(["Not covered by this audit", *(paragraph(line, 2, 4) for line in lines)])
