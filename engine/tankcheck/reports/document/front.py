"""The first page, which stands alone. Whatever does not fit on it is counted, and follows."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, zip_longest
from pathlib import PureWindowsPath

from tankcheck.audit.omissions import TOPIC as COVERAGE
from tankcheck.reports import wording
from tankcheck.reports.document import phrases
from tankcheck.reports.document.blocks import Banner, Block, Column, Heading, Pairs, Paragraph, Row, Span, Table, Text
from tankcheck.reports.document.heights import LINES, height, row_height
from tankcheck.reports.document.phrases import badge, clause, lines, muted
from tankcheck.reports.document.schedule import LETTERS, Schedule
from tankcheck.reports.dossier import Dossier, Entry
from tankcheck.reports.evidence import Reliance
from tankcheck.reports.grouping import grouped
from tankcheck.reports.layout import clipped, counted, some
from tankcheck.rulebook.ruleset import NOT_FOR_COMPLIANCE

_FEWEST_FAILURES, _MOST_WAIVERS = 3, 3
_ROUND_THE_FAILURES = 5.5
"""Lines for their heading, the head of their table, and the count of those that follow."""
_FAILURES = (Column("Ref.", 9), Column("Check", 37), Column("Demand, capacity (utilisation)", 29), Column("Fix", 25))
_SIGNATURES = (Column("", 13), Column("Name", 27), Column("Position", 20), Column("Signature", 26), Column("Date", 14))


def first_page(schedule: Schedule, sections: Mapping[str, Span]) -> tuple[Block, ...]:
    """`sections` has a link to each section that there is."""
    above = [_verdict(schedule), *_details(schedule.dossier)]
    if superseded := schedule.dossier.superseded:
        notice = clipped(superseded[0].notice, 200)
        above.insert(0, Banner("open", (Span(notice, "strong"), " They are listed in ", sections["faults"], ".")))
    if draft := schedule.dossier.rule_set.draft:
        above.insert(0, Banner("bad", (Span(NOT_FOR_COMPLIANCE, "strong"), ". ", clipped(draft, 400))))
    below = [*_not_checked(schedule, sections), *_accepted(schedule, sections), *_signing(schedule.dossier)]
    room = LINES - sum(map(height, (*above, *below)))
    return (*above, *_failures(schedule, sections, room), *below)


def _file_name(path: str) -> str:
    return PureWindowsPath(path).name


def _verdict(schedule: Schedule) -> Banner:
    dossier = schedule.dossier
    counts = (f"{count:,} {status.replace('_', ' ')}" for status in LETTERS if (count := schedule.counts[status]))
    meaning = {
        "fail": "The design does not meet the rule set.",
        "incomplete": "Nothing is shown to fail, but the audit is not complete. This is not a pass.",
        "pass": "Every check that was made is met" + (", or is waived." if schedule.counts["waived"] else "."),
    }[dossier.verdict]
    aside = lines((Span(meaning, "strong"),), (", ".join(counts),))
    return Banner(badge(dossier.verdict).style, (f"Verdict: {dossier.verdict.upper()}",), aside, is_large=True)


def _details(dossier: Dossier) -> Iterator[Block]:
    rules = dossier.rule_set
    details = [
        *(("Project" if key == "title" else key.capitalize(), text) for key, text in dossier.project.items()),
        ("File", _file_name(dossier.file)),
        ("Rule set", f"{rules.name} {rules.version}"),
        ("Method", "the table’s own forces" if dossier.method == "table" else f"{dossier.method} analysis"),
        ("Strict", "yes: advisories and unsigned review items block" if dossier.is_strict else "no"),
        ("Engine", dossier.engine_name),
        ("Rows", _rows(dossier) if dossier.method == "table" else ""),
        ("Waiver file", _file_name(dossier.waivers.name) if dossier.waivers else "none"),
    ]
    yield Pairs(tuple((muted(label), (clipped(text, 100),)) for label, text in details if text), across=2, share=20)
    stamps = {"Design": dossier.design, "Rule set": rules, "Waiver file": dossier.waivers}
    hashes = ((muted(f"{name} SHA-256"), (Span(each.sha256, "code"),)) for name, each in stamps.items() if each)
    yield Pairs(tuple(hashes), share=18)


def _rows(dossier: Dossier) -> str:
    # Findings about the table as a whole belong to no row.
    rows = {entry.member for entry in dossier.entries if entry.direction}
    failing = rows & {entry.member for entry in dossier.entries if entry.status == "fail"}
    return f"{len(rows):,}, of which {len(failing):,} fail{'s' * (len(failing) == 1)}"


def _failures(schedule: Schedule, sections: Mapping[str, Span], room: float) -> Iterator[Block]:
    failing = [entry for status in ("fail", "advisory") for entry in schedule.having(status) if entry.effect == "fail"]
    if not failing:
        return
    ranked = sorted(failing, key=_worst_first)
    groups = grouped(ranked, lambda entry: (entry.rule, entry.status, entry.fixes and entry.fixes[0].changes))
    groups = [alike for alike in groups if schedule.is_listed(alike[0])]
    chosen: list[list[Entry]] = []
    room -= _ROUND_THE_FAILURES
    # Every check that fails has a row before any has a second, so that one bad check cannot hide the others.
    for alike in filter(None, chain(*zip_longest(*grouped(groups, lambda alike: alike[0].rule)))):
        room -= row_height(_failure(schedule, alike), _FAILURES)
        if room < 0 and len(chosen) >= _FEWEST_FAILURES:
            break
        chosen.append(alike)
    chosen.sort(key=lambda alike: _worst_first(alike[0]))
    yield Heading(2, "Failures, worst first")
    yield Table(_FAILURES, tuple(_failure(schedule, alike) for alike in chosen))
    shown = {entry.id for alike in chosen for entry in alike}
    if rest := [entry for entry in failing if entry.id not in shown]:
        count = f"{counted(len(rest), 'more failure')} follow{'s' * (len(rest) == 1)}"
        titles = some((entry.title for entry in rest), 170, "; ")
        where = ", counted and with the worst listed, from " if schedule.is_summary else " from "
        yield Paragraph((Span(count, "strong"), where, sections[rest[0].status], f": {titles}."))


def _worst_first(entry: Entry) -> tuple[bool, float]:
    return entry.status != "fail", wording.severity(entry)


def _failure(schedule: Schedule, alike: Sequence[Entry]) -> Row:
    worst = alike[0]
    kind = (badge(worst.status), "  ") if worst.status != "fail" else ()
    check = lines((*kind, Span(clipped(worst.title, 90), "strong")), (_where(alike),))
    result = lines((phrases.result(worst) or "not met",), muted(clipped(clause(worst.citation), 60)))
    fix = (clipped(phrases.remedy(worst.fixes[0]), 150),) if worst.fixes else muted(clipped(worst.no_fix, 110))
    lapsed = (badge("lapsed"), " waiver") if any(entry.lapsed for entry in alike) else ()
    return Row(((_link(schedule, alike),), check, result, lines(fix or muted("None was looked for."), lapsed)))


def _where(alike: Sequence[Entry]) -> str:
    return clipped(phrases.place(alike[0]), 90) + f", and {len(alike) - 1:,} more" * (len(alike) > 1)


def _link(schedule: Schedule, alike: Sequence[Entry]) -> Span:
    link = schedule.link(alike)
    return link if len(link.text) < 20 else Span(f"{link.link}, …", link=link.link)


def _not_checked(schedule: Schedule, sections: Mapping[str, Span]) -> Iterator[Block]:
    items: list[tuple[str, Text]] = [
        ("Undetermined", ("None.",)),
        ("For review", ("None.",)),
        ("Not covered", ("None.",)),
    ]
    if open_ := schedule.having("undetermined"):
        keys = some((key for entry in open_ for key in entry.missing), 240)
        beyond = sum(not (entry.missing or entry.rests_on or entry.topic == COVERAGE) for entry in open_)
        stated = some((f"{each.key}: {each.stated}" for entry in open_ for each in entry.rests_on), 240, "; ")
        text = lines(
            _with_link(counted(len(open_), "finding"), sections["undetermined"], (each.title for each in open_)),
            ("Add to the design: ", Span(keys, "strong"), ".") if keys else (),
            ("Stated values that await a checker’s signature: ", Span(stated, "strong"), ".") if stated else (),
            (f"No key would settle {beyond:,} of them: a formula or the analysis is out of its range." * bool(beyond),),
        )
        items[0] = ("Undetermined", text)
    if review := schedule.having("review"):
        unsigned = [entry for entry in review if not entry.accepted]
        count = f"{counted(len(review), 'item')} that a person must judge, {len(unsigned):,} not signed off"
        items[1] = ("For review", _with_link(count, sections["review"], (entry.title for entry in unsigned)))
    if gaps := schedule.dossier.not_covered:
        codes = (code for code, _ in Counter(gap.code for gap in gaps).most_common())
        items[2] = (
            "Not covered",
            _with_link(f"{counted(len(gaps), 'clause')} in these codes", sections["coverage"], codes),
        )
    items += [("On trust", (caution,)) for caution in schedule.dossier.cautions]
    yield Heading(2, "What was not checked")
    yield Pairs(tuple((muted(label), text) for label, text in items))


def _accepted(schedule: Schedule, sections: Mapping[str, Span]) -> Iterator[Block]:
    """Waivers, and all else that bears on a signature but not on the verdict."""
    dossier, waived = schedule.dossier, schedule.having("waived")
    items: list[tuple[str, Text]] = []
    groups = grouped(waived, lambda entry: (entry.rule, entry.accepted))
    groups = [alike for alike in groups if schedule.is_listed(alike[0])][:_MOST_WAIVERS]
    for alike in groups:
        entry = alike[0]
        what = f" {entry.title}, {_where(alike)}: {phrases.result(entry) or 'not met'}. "
        why = clipped(wording.acceptance(entry.status, entry.accepted), 200) if entry.accepted else ""
        items.append(("Waived", (_link(schedule, alike), what, why)))
    if rest := len(waived) - sum(map(len, groups)):
        items.append(("Waived", (Span(f"{rest:,} more", "strong"), " in ", sections["waived"], ".")))
    signed = [(entry.accepted.by, value) for entry in dossier.entries if entry.accepted for value in entry.rests_on]
    if signed:
        values = some((f"{value.key}: {value.stated} ({by})" for by, value in signed), 300, "; ")
        items.append(("Signed for", (Span("Stated values", "strong"), " (", sections["review"], f"): {values}.")))
    if stale := dossier.stale_waivers:
        items.append(("Stale", _with_link(f"{counted(len(stale), 'waiver')} with no effect", sections["waived"], ())))
    if unsafe := [claim.title for claim in dossier.claims if claim.status == "unsafe"]:
        count = f"{counted(len(unsafe), 'figure')} of the designer’s on the unsafe side"
        items.append(("Figures", _with_link(count, sections["claims"], unsafe)))
    if advice := [entry.title for entry in schedule.having("advisory") if entry.effect != "fail"]:
        items.append(("Advisory", _with_link(counted(len(advice), "finding"), sections["advisory"], advice)))
    if items:
        yield Heading(2, "Waivers in force, and other matters" if waived else "Other matters")
        yield Pairs(tuple((muted(label), text) for label, text in items))


def _with_link(count: str, section: Span, names: Iterable[str]) -> Text:
    named = some(names, 150, "; ")
    return (Span(count, "strong"), " (", section, f"){named and ': '}{named}.")


def _signing(dossier: Dossier) -> Iterator[Block]:
    note = f" {Reliance.of(dossier.entries)}"
    yield Heading(2, "Sign-off")
    yield Paragraph((Span("No licensed engineer has reviewed the rules.", "strong"), note))
    rows = (Row(((role,), (), (), (), ()), style="tall") for role in ("Checked by", "Approved by"))
    yield Table(_SIGNATURES, tuple(rows), "form")
