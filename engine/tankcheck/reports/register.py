"""Audits as a workbook: a row for each finding, with room for the checker's comment and the designer's response."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tankcheck.audit.result import STATUSES
from tankcheck.reports import wording
from tankcheck.reports.dossier import Amount, Dossier, Entry
from tankcheck.reports.evidence import leans
from tankcheck.reports.gating import BLOCKING, WORDS, fixes_in_words, urgency
from tankcheck.reports.workbook import Cell, Column, Table, as_workbook
from tankcheck.rulebook.models import cite
from tankcheck.rulebook.ruleset import NOT_FOR_COMPLIANCE, draft_notice, marked

_RED, _AMBER = "F8CBAD", "FFE699"
_DESIGN, _FILE = Column("Design", 34), Column("File", 30)
_FINDINGS = (
    Column("No.", 7),
    Column("Status", 15, tints={WORDS["fail"]: _RED, WORDS["undetermined"]: _AMBER}),
    Column("Check", 42),
    Column("Member", 16),
    Column("Part", 26),
    Column("Demand", 11),
    Column("Capacity", 11),
    Column("Unit", 9),
    Column("Utilisation", 13, "0.000"),
    Column("Clause", 24),
    Column("Remarks", 70),
    Column("Fix", 70),
    Column("Checker's comment", 40, is_for_reader=True),
    Column("Designer's response", 40, is_for_reader=True),
    Column("Open or closed", 17, is_for_reader=True, choices=("Open", "Closed")),
    Column("Waiver or sign-off", 50),
    Column("Blocks a pass", 16),
    Column("Evidence", 20),
    Column("Position", 60),
    Column("Combination", 100),
    Column("Key", 40),
    Column("Line", 8),
    Column("Topic", 22),
    Column("Finding id", 80),
    _DESIGN,
    _FILE,
)
_SUMMARY = (Column("Item", 26), Column("Value", 80), _DESIGN, _FILE)
_AGREEMENT = {
    "unsafe": "Differs on the unsafe side",
    "safe": "Differs on the safe side",
    "agrees": "Agrees",
    "undetermined": "Undetermined",
}
_FIGURES = (
    Column("Status", 26, tints={_AGREEMENT["unsafe"]: _RED}),
    Column("Figure", 44),
    Column("Designer's", 13),
    Column("Audit's", 13),
    Column("Unit", 9),
    Column("Remarks", 70),
    Column("Key", 24),
    Column("Line", 8),
    _DESIGN,
    _FILE,
)
_ASSUMPTIONS = (Column("Kind", 14), Column("Key", 40), Column("Value", 24), Column("Reason", 90), _DESIGN, _FILE)
_COVERAGE = (
    *(Column("Status", 14), Column("Code", 18), Column("Clause", 18), Column("Subject", 44), Column("Reason", 80)),
    *(_DESIGN, _FILE),
)

Row = tuple[Cell, ...]


def as_xlsx(dossiers: Sequence[Dossier]) -> bytes:
    def table(title: str, columns: Sequence[Column], each: Iterable[Iterable[Row]]) -> Table:
        rows = [(*row, of.design.name, of.file) for of, own in zip(dossiers, each, strict=True) for row in own]
        return Table(title, columns, len(rows), rows)

    found = sorted(((entry, of) for of in dossiers for entry in of.entries), key=lambda pair: urgency(pair[0]))
    findings = ((number, *_finding(entry), of.design.name, of.file) for number, (entry, of) in enumerate(found, 1))
    # The heading stays in view, and is printed on every page.
    columns = list(_FINDINGS)
    if any(of.rule_set.draft for of in dossiers):
        columns[2] = replace(columns[2], heading=f"{columns[2].heading}\n{NOT_FOR_COMPLIANCE}")
    return as_workbook(
        [
            Table("Findings", columns, len(found), findings, frozen=3),
            table("Summary", _SUMMARY, map(_summary, dossiers)),
            table("Designer's figures", _FIGURES, map(_figures, dossiers)),
            table("Assumptions", _ASSUMPTIONS, map(_assumptions, dossiers)),
            table("Coverage", _COVERAGE, map(_gaps, dossiers)),
        ]
    )


def _pair(first: Amount | None, second: Amount | None) -> Row:
    """Two numbers and their unit. A second one in another unit keeps that beside it."""
    if first and second and first.unit != second.unit:
        return first.value, second.text, first.unit
    either = first or second
    return first.value if first else None, second.value if second else None, either.unit if either else ""


def _finding(entry: Entry) -> Row:
    cited = entry.citation
    return (
        WORDS[entry.status],
        entry.title,
        entry.member,
        entry.part,
        *_pair(entry.demand, entry.capacity),
        entry.utilisation,
        cite(cited.code, cited.clause),
        f"{entry.message} {entry.request}".strip(),
        "\nor ".join(fixes_in_words(entry)) or entry.no_fix,
        *(None, None, None),
        wording.acceptance(entry.status, entry.accepted) if entry.accepted else entry.lapsed,
        "Yes" if entry.effect in BLOCKING else "No",
        f"{cited.evidence}; part recalled" if leans(entry) else cited.evidence,
        entry.position,
        entry.combination,
        entry.key,
        entry.line,
        entry.topic,
        entry.id,
    )


def _summary(dossier: Dossier) -> Iterator[Row]:
    counts, rules = Counter(entry.status for entry in dossier.entries), dossier.rule_set
    yield "Verdict", marked(dossier.verdict.capitalize(), rules.draft)
    if rules.draft:
        yield "Draft", draft_notice(rules.draft)
    for old in dossier.superseded:
        yield "Superseded", old.notice
        yield from (("Known fault", fault) for fault in old.faults)
    yield from (("Caution", caution) for caution in dossier.cautions)
    yield from ((f"Findings: {WORDS[status].lower()}", counts[status]) for status in STATUSES)
    yield from ((f"Project: {key}", text) for key, text in dossier.project.items())
    yield "Rule set", f"{rules.name}@{rules.version}"
    yield "Method", dossier.method
    yield "Strict", "Yes: advisories and unsigned review items block a pass" if dossier.is_strict else "No"
    yield "Engine", dossier.engine_name
    yield "Design SHA-256", dossier.design.sha256
    yield "Rule set SHA-256", rules.sha256
    if dossier.waivers:
        yield "Waiver file", dossier.waivers.name
        yield "Waiver file SHA-256", dossier.waivers.sha256
    for stale in dossier.stale_waivers:
        yield "Stale waiver", f"Line {stale.line}, by {stale.by}, for {stale.finding}. {stale.reason}"


def _figures(dossier: Dossier) -> Iterator[Row]:
    for each in dossier.claims:
        yield _AGREEMENT[each.status], each.title, *_pair(each.stated, each.found), each.message, each.key, each.line


def _assumptions(dossier: Dossier) -> Iterator[Row]:
    written = {each.key: each.text for each in dossier.inputs}
    yield from (("Assumed", each.key, each.text, each.reason) for each in dossier.assumptions)
    yield from (("Unused input", key, written.get(key), "No finding depends on it.") for key in dossier.unused)


def _gaps(dossier: Dossier) -> Iterator[Row]:
    return ((gap.status.capitalize(), gap.code, gap.clause, gap.title, gap.reason) for gap in dossier.not_covered)
