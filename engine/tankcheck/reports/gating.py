"""What a gate is told. SARIF and JUnit share it, so that neither can look green unless every verdict is a pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from tankcheck.audit.result import STATUSES
from tankcheck.errors import Problem
from tankcheck.reports import wording
from tankcheck.reports.dossier import Dossier, Entry
from tankcheck.reports.layout import counted, spelt_out
from tankcheck.rulebook.models import cite
from tankcheck.rulebook.ruleset import draft_notice

MOST_LISTED = 20_000
"""GitHub refuses a run of more than 25,000 results, and GitLab a report of more than 30 MB."""

BLOCKING = ("fail", "incomplete")

WORDS = {status: status.replace("_", " ").capitalize() for status in STATUSES}
_OWN_RULES = {
    "invalid-input": ("The input can be read", "A file that cannot be read gets no audit, so it cannot pass."),
    "verdict": ("The verdict is a pass", "An audit in which no requirement could be checked is incomplete."),
    "draft-rules": ("The rules are fit for compliance", "A partial draft shows what would change, and no more."),
    "superseded-rules": ("The rules are current", "A later version corrects faults that can change a verdict."),
    "caution": ("What the audit takes on trust", "Confirm it before you rely on the verdict."),
    "stale-waiver": ("Each waiver has an effect", "Remove or renew an entry of the waiver file that has none."),
    "stated-figure": ("The designer's figures are safe", "One differs from the audit's own on the unsafe side."),
    "not-listed": ("Findings beyond the limit", "A report that is too long is refused, so the rest are counted."),
}


@dataclass(frozen=True, slots=True)
class Notice:
    """A finding, or something else that a gate must know. All its text is fit to print."""

    file: str
    line: int | None
    id: str
    rule: str
    title: str
    help: str
    status: str
    effect: str
    sentences: tuple[str, ...]
    entry: Entry | None = None
    dossier: Dossier | None = None

    @property
    def blocks(self) -> bool:
        return self.effect in BLOCKING


def notices(dossiers: Sequence[Dossier], problems: Sequence[Problem], statuses: Sequence[str]) -> list[Notice]:
    """What blocks comes first. Findings are given if they block or have one of `statuses`."""
    told = [*map(_unreadable, problems), *(each for dossier in dossiers for each in _besides_findings(dossier))]
    if not dossiers and not problems:
        told.append(_own("verdict", "", None, "", "incomplete", "Nothing was audited."))
    found = [
        (entry, index)
        for index, dossier in enumerate(dossiers)
        for entry in dossier.entries
        if entry.effect in BLOCKING or entry.status in statuses
    ]
    found.sort(key=lambda pair: urgency(pair[0]))
    files = [path_of(dossier.file) for dossier in dossiers]
    told += [_finding(entry, dossiers[index], files[index]) for entry, index in found[:MOST_LISTED]]
    rest: dict[tuple[int, str, str], list[Entry]] = {}
    for entry, index in found[MOST_LISTED:]:
        rest.setdefault((index, entry.status, entry.effect), []).append(entry)
    for (index, status, effect), entries in rest.items():
        count = f'{counted(len(entries), "more finding")} with the status "{WORDS[status].lower()}".'
        advice = "The XLSX and JSON reports list them all."
        told.append(
            _own(
                "not-listed", files[index], entries[0].line, f"{status}:{effect}", effect, count, advice, status=status
            )
        )
    return sorted(told, key=lambda notice: not notice.blocks)


def urgency(entry: Entry) -> tuple[bool, int, float]:
    """A key that sorts what blocks first, and the worst first within a status."""
    return entry.effect not in BLOCKING, STATUSES.index(entry.status), wording.severity(entry)


def path_of(file: str) -> str:
    """With forward slashes, and from the working folder if it lies there, since a gate runs at a repository's root."""
    path = PurePosixPath(file.replace("\\", "/"))
    if Path(file).is_absolute() and Path(file).is_relative_to(Path.cwd()):
        return Path(file).relative_to(Path.cwd()).as_posix()
    return str(path) if file else ""


def fixes_in_words(entry: Entry) -> Iterator[str]:
    for fix in entry.fixes:
        effects = wording.fix_effects(fix.utilisation, fix.cost)
        yield f"{fix.description} ({effects})" if effects else fix.description


def _finding(entry: Entry, dossier: Dossier, file: str) -> Notice:
    cited, rules = entry.citation, dossier.rule_set
    clause, where = cite(cited.code, cited.clause), ", ".join(filter(None, (entry.member, entry.part)))
    point = "; ".join(filter(None, (entry.position, entry.combination)))
    sentences = (
        ": ".join(filter(None, (WORDS[entry.status], f"{entry.title} ({where})", entry.result))) + ".",
        *(f"{'Or' if index else 'Fix'}: {fix}." for index, fix in enumerate(fixes_in_words(entry))),
        entry.no_fix,
        entry.message,
        entry.request,
        wording.acceptance(entry.status, entry.accepted) if entry.accepted else "",
        entry.lapsed,
        "The check is strict, so this blocks." * (entry.effect in BLOCKING and entry.status in ("advisory", "review")),
        f"Governs: {point}." * bool(point),
        f"Key: {entry.key}." * bool(entry.key),
        f"Clause: {clause} (evidence: {cited.evidence}).",
    )
    advice = f"{clause}, edition {cited.edition} (evidence: {cited.evidence})."
    if not entry.rule.startswith("tankcheck/"):
        advice += f" For its formulas, run: tankcheck rules show {entry.rule} --rules {rules.name}@{rules.version}"
    names = spelt_out(entry.id), spelt_out(entry.rule), spelt_out(entry.title), spelt_out(advice)
    told = tuple(spelt_out(each) for each in sentences if each)
    return Notice(file, entry.line, *names, entry.status, entry.effect, told, entry, dossier)


def _own(rule: str, file: str, line: int | None, about: str, effect: str, *sentences: str, status: str = "") -> Notice:
    name = f"tankcheck/{rule}"
    identity = spelt_out(":".join(filter(None, (name, about))))
    return Notice(file, line, identity, name, *_OWN_RULES[rule], status or rule, effect, (*map(spelt_out, sentences),))


def _unreadable(problem: Problem) -> Notice:
    return _own("invalid-input", path_of(problem.file), problem.line, problem.key, "incomplete", str(problem))


def _besides_findings(dossier: Dossier) -> Iterator[Notice]:
    file = path_of(dossier.file)
    if dossier.rule_set.draft:
        yield _own("draft-rules", file, None, "", "", draft_notice(dossier.rule_set.draft))
    for old in dossier.superseded:
        yield _own("superseded-rules", file, None, old.name, "", old.notice, *old.faults)
    if dossier.cautions:
        yield _own("caution", file, None, "", "", *dossier.cautions)
    if dossier.verdict != "pass" and not any(entry.effect in BLOCKING for entry in dossier.entries):
        why = "No requirement was shown to be met." * all(entry.effect != "pass" for entry in dossier.entries)
        verdict = f"The verdict on {dossier.design.name} is {dossier.verdict}. {why}".strip()
        yield _own("verdict", file, None, "", dossier.verdict, verdict)
    for claim in dossier.claims:
        if claim.status == "unsafe":
            stated = f"{claim.title}: the design states {claim.stated.text}."
            yield _own("stated-figure", file, claim.line, claim.key, "", stated, claim.message)
    for stale in dossier.stale_waivers:
        # The waiver file may be in another repository, so the notice stands on the design.
        place = f"{dossier.waivers.name}:{stale.line}" if dossier.waivers else f"Line {stale.line}"
        named = f"{place}: the entry by {stale.by} for {stale.finding} has no effect."
        yield _own("stale-waiver", file, None, stale.finding, "", named, stale.reason)
