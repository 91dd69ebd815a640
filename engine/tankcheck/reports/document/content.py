"""What the calculation report says, and in what order. It is decided here once, so the layouts cannot differ."""

from collections.abc import Iterable, Iterator
from itertools import chain

from tankcheck.reports.document import basis, findings, listings
from tankcheck.reports.document.blocks import Block, Heading, Report, Span
from tankcheck.reports.document.front import first_page
from tankcheck.reports.document.schedule import Schedule
from tankcheck.reports.document.working import Workings
from tankcheck.reports.dossier import Dossier
from tankcheck.reports.layout import clipped
from tankcheck.rulebook.ruleset import marked

_ON_A_NEW_PAGE = ("design", "fail")


def report_of(dossier: Dossier, everything: bool = False) -> Report:
    schedule = Schedule(dossier, everything)
    body = list(basis.how_to_read(schedule.is_summary))
    links: dict[str, Span] = {}
    for anchor, title, made in _sections(schedule, Workings(dossier)):
        if blocks := list(made):
            number = len(links) + 1
            links[anchor] = Span(f"section {number}", link=anchor)
            body += [Heading(1, f"{number}  {title}", anchor, anchor in _ON_A_NEW_PAGE), *blocks]
    rules = dossier.rule_set
    return Report(
        "Calculation report",
        clipped(dossier.design.name, 160),
        marked(f"{clipped(rules.name, 40)} {rules.version}. Verdict: {dossier.verdict.upper()}", rules.draft),
        f"tankcheck {dossier.engine}. Design {dossier.design.sha256[:12]}, rule set {rules.sha256[:12]}",
        first_page(schedule, links),
        tuple(block for block in body if isinstance(block, Heading) and block.anchor and block.level < 3),
        tuple(body),
    )


def _sections(schedule: Schedule, workings: Workings) -> Iterator[tuple[str, str, Iterable[Block]]]:
    """A section with nothing in it is left out."""
    dossier = schedule.dossier
    yield "design", "The design as understood", basis.design(dossier)
    yield "diagrams", "Pressures, moments and forces", basis.pictures(dossier.diagrams)
    yield "maps", "Utilisation of each member", basis.pictures(dossier.maps)
    yield "claims", "The designer’s figures", basis.claims(dossier)
    yield "summary", "Summary by check and by member", chain(listings.summary(schedule), listings.members(schedule))
    yield "fail", "Failures", findings.objections(schedule, workings, "fail")
    yield "undetermined", "Undetermined findings", findings.undetermined(schedule, workings)
    yield (
        "waived",
        "Waivers",
        chain(findings.objections(schedule, workings, "waived"), findings.stale_waivers(schedule)),
    )
    yield "advisory", "Advisories", findings.objections(schedule, workings, "advisory")
    which = "each pass" if schedule.everything else "the governing pass of each check"
    working = _under(f"Working of {which}", "pass-working", listings.governing(schedule, workings, "pass"))
    yield "pass", "Passes", chain(listings.passes(schedule), working)
    yield "assumptions", "Assumptions and unused inputs", basis.assumptions(dossier)
    working = _under(
        "Working of the values to review", "review-working", listings.governing(schedule, workings, "review")
    )
    yield "review", "Review items", chain(listings.review_items(schedule), working)
    set_aside = _under("Checks that do not apply", "not-applicable", listings.not_applicable(schedule))
    yield "coverage", "Coverage", chain(basis.not_covered(dossier), set_aside)
    yield "faults", "Known faults of the rule set", basis.known_faults(dossier)
    yield "terms", "Terms in the working", basis.terms(dossier)


def _under(title: str, anchor: str, made: Iterable[Block]) -> Iterator[Block]:
    if blocks := list(made):
        yield from (Heading(2, title, anchor), *blocks)
