"""What the findings rest on: the design, its pictures, the designer's figures, assumptions and coverage."""

from collections.abc import Iterator, Sequence

from tankcheck.figures.figure import Figure
from tankcheck.language.typesetting import raised
from tankcheck.reports.document.blocks import Block, Column, Heading, Pairs, Paragraph, Pictures, Row, Span, Table
from tankcheck.reports.document.phrases import badge, muted, prose
from tankcheck.reports.dossier import Dossier
from tankcheck.reports.grouping import grouped
from tankcheck.reports.layout import some
from tankcheck.rulebook.models import cite

_MOST_ASSUMPTIONS = 200
_READING = {
    "References": "F is a failure, U undetermined, W waived, A an advisory, R a review item, P a pass and N not "
    "applicable. They belong to this report. A finding’s id stays the same in a resubmission, and a waiver names it.",
    "Results": "Each gives the demand, then the capacity, then their ratio, which is the utilisation. The status comes "
    "from the comparison before any rounding.",
    "Working": "“Given” lists the inputs and constants with where each came from, and values worked earlier with their "
    "line. Where a formula has branches, the one taken is shown, and “as” says why. A symbol belongs to its clause, so "
    "one may have two meanings.",
    "Evidence": "“text”: the clause was read in the standard. “secondary”: it was confirmed against another source or "
    "implementation. “recalled”: it was recalled from memory by a language model.",
}


def how_to_read(is_summary: bool) -> Iterator[Block]:
    large = {
        "Length": "There are too many findings to list. Each check is counted in full, and its worst findings are "
        "listed and worked. The XLSX and JSON reports hold every finding."
    }
    yield Heading(2, "How to read this report")
    yield Pairs(tuple((muted(label), (text,)) for label, text in (_READING | (large if is_summary else {})).items()))


def design(dossier: Dossier) -> Iterator[Block]:
    yield from pictures(dossier.drawings)
    if dossier.method == "table":
        yield Paragraph(
            (
                "The design is a table of one-metre strips with the designer’s own forces, which are taken as they "
                "stand. Each row is a member. The working of a finding gives the cells that it used.",
            )
        )
    stated = [("name", dossier.design.name), *((f"project.{key}", text) for key, text in dossier.project.items())]
    stated += [(each.key, each.text) for each in dossier.inputs if each.key.split(".")[0] not in ("name", "claims")]
    if dossier.inputs:
        yield Heading(2, "Inputs, as written", "inputs")
    for part in grouped(stated, lambda item: _part_of(item[0])):
        name = _part_of(part[0][0])
        if name:
            yield Paragraph((Span(name, "strong"),), leads=True)
        items = tuple((muted(key.removeprefix(f"{name}.")), (text,)) for key, text in part)
        is_wordy = name in ("", "project")
        yield Pairs(items) if is_wordy else Pairs(items, across=2, share=56)


def _part_of(key: str) -> str:
    parts = key.split(".")[:-1]
    return ".".join(parts[: 2 if key.startswith("members.") else 1])


def pictures(figures: Sequence[Figure]) -> Iterator[Block]:
    rows: list[list[Figure]] = []
    for figure in figures:
        if rows and len(rows[-1]) == 1 and not (figure.is_wide or rows[-1][0].is_wide):
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return (Pictures(tuple(each)) for each in rows)


def claims(dossier: Dossier) -> Iterator[Block]:
    rows = []
    for claim in dossier.claims:
        title = (Span(claim.title, "strong"), "  ", Span(claim.key, "code"))
        found = raised(claim.found.text) if claim.found else "none"
        rows.append(Row((title, (raised(claim.stated.text),), (found,), (badge(claim.status),)), style="band"))
        rows.append(Row(((claim.message,),)))
    if rows:
        figures = (Column("Designer", 13, True), Column("This audit", 13, True), Column("Difference", 16, True))
        yield Paragraph(("What the design says its author calculated, beside this audit’s own figure.",), leads=True)
        yield Table((Column("Figure", 58), *figures), tuple(rows))


def assumptions(dossier: Dossier) -> Iterator[Block]:
    groups = grouped(dossier.assumptions, lambda each: (each.text, each.reason))
    rows = [
        Row(((some((each.key for each in same), 400),), (Span(raised(same[0].text), "strong"),), prose(same[0].reason)))
        for same in groups[:_MOST_ASSUMPTIONS]
    ]
    if rest := len(groups) - len(rows):
        rows.append(Row((muted(f"Not listed: {rest:,} more, which the JSON report holds."),)))
    if rows:
        yield Paragraph(("The design does not state these. Confirm each, or state it.",), leads=True)
        yield Table((Column("Key", 33), Column("Taken as", 19), Column("Reason", 48)), tuple(rows))
    else:
        yield Paragraph(("Nothing was assumed.",))
    yield Heading(2, "Inputs on which no finding depends", "unused")
    yield Paragraph((some(dossier.unused, 4000) or "None.",))


def not_covered(dossier: Dossier) -> Iterator[Block]:
    rows = tuple(
        Row(((cite(gap.code, gap.clause),), (gap.title,), (gap.status,), prose(gap.reason)))
        for gap in dossier.not_covered
    )
    yield Heading(2, "Clauses that this audit does not cover", "not-covered")
    columns = (Column("Clause", 22), Column("Subject", 22), Column("Status", 11), Column("Reason", 45))
    yield Table(columns, rows) if rows else Paragraph(("The rule set lists none.",))


def known_faults(dossier: Dossier) -> Iterator[Block]:
    for old in dossier.superseded:
        rows = tuple(Row((prose(fault),)) for fault in old.faults)
        yield Paragraph((old.notice, " Audit the design under the later version before you sign."), leads=bool(rows))
        if rows:
            yield Table((Column(f"Fault of {old.name} {old.version}", 100),), rows)


def terms(dossier: Dossier) -> Iterator[Block]:
    facts = sorted({(step.source, f"{step.meaning}.") for step in dossier.steps if step.meaning})
    functions = [(each.key, each.text) for each in dossier.functions]
    for title, items in (("Value from the analysis or the geometry", facts), ("Function", functions)):
        if items:
            rows = tuple(Row(((Span(name, "code"),), prose(text))) for name, text in items)
            yield Table((Column(title, 36), Column("Meaning", 64)), rows)
