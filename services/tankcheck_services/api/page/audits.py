"""An audit as a whole: asking for it, following it, its summary and pictures, and one beside another."""

from collections import Counter
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from tankcheck.audit.result import STATUSES
from tankcheck.reports.diff_json import diff_data
from tankcheck.reports.dossier import Dossier
from tankcheck.reports.evidence import Reliance
from tankcheck.review.resubmission import Submission, compared
from tankcheck.rulebook.models import cite
from tankcheck.rulebook.ruleset import draft_notice
from tankcheck_services.api import submitting
from tankcheck_services.api.access import Asker
from tankcheck_services.api.job_model import JobSummary
from tankcheck_services.api.page.answers import PageRoute, answer
from tankcheck_services.api.page.markup import figure_data
from tankcheck_services.api.page.stored import Finished, design_of, dossier_of
from tankcheck_services.api.parameters import Wait
from tankcheck_services.api.results import finished_job, job_awaited
from tankcheck_services.api.service import Shared
from tankcheck_services.store import records
from tankcheck_services.store.database import Database

router = APIRouter(route_class=PageRoute)

# The public route itself, with its refusals told as the page needs them.
router.post("/audits")(submitting.submit_design)


@router.get("/audits/{id}")
async def page_job(
    service: Shared, caller: Asker, request: Request, id: str, options: Annotated[Wait, Query()]
) -> JobSummary:
    """Without the audit, which for a large table runs to many megabytes."""
    return JobSummary.of(await job_awaited(service, caller, request, id, options.wait))


@router.get("/audits/{id}/summary")
async def page_summary(service: Shared, job: Finished) -> Response:
    return await answer(service, lambda: _summary(dossier_of(service.database, job)))


@router.get("/audits/{id}/figures")
async def page_figures(service: Shared, job: Finished) -> Response:
    def figures() -> dict[str, Any]:
        dossier = dossier_of(service.database, job)
        kinds = {"drawings": dossier.drawings, "diagrams": dossier.diagrams, "maps": dossier.maps}
        return {kind: [figure_data(each) for each in some] for kind, some in kinds.items()}

    return await answer(service, figures)


@router.get("/audits/{id}/changes")
async def page_changes(service: Shared, caller: Asker, request: Request, job: Finished, since: str) -> Response:
    def changes() -> dict[str, Any]:
        old = finished_job(service, caller, request, since)
        return diff_data(compared(_submission(service.database, old), _submission(service.database, job)))

    return await answer(service, changes)


def _submission(database: Database, job: records.Record) -> Submission:
    dossier = dossier_of(database, job)
    return Submission(design_of(database, job), dossier.entries, dossier.verdict, dossier.rule_set, dossier.method)


def _summary(dossier: Dossier) -> dict[str, Any]:
    counts = Counter(entry.status for entry in dossier.entries)
    made = [entry for entry in dossier.entries if entry.status != "not_applicable"]
    reliance = Reliance.of(made)
    return {
        "method": dossier.method,
        "draft": draft_notice(dossier.rule_set.draft),
        "superseded": [{"notice": old.notice, "faults": old.faults} for old in dossier.superseded],
        "cautions": dossier.cautions,
        "project": dossier.project,
        "counts": {status: counts[status] for status in STATUSES if counts[status]},
        "blocking": Counter(entry.status for entry in made if entry.effect in ("fail", "incomplete")),
        "fixable": sum(entry.status == "fail" and bool(entry.fixes) for entry in made),
        "members": list(dict.fromkeys(entry.member for entry in dossier.entries)),
        "topics": sorted({entry.topic for entry in dossier.entries}),
        "recalled": reliance.recalled,
        "leaning": reliance.leaning,
        "claims": dossier.claims,
        "stale_waivers": dossier.stale_waivers,
        "assumptions": dossier.assumptions,
        "unused": dossier.unused,
        "not_covered": [[cite(gap.code, gap.clause), gap.title, gap.status, gap.reason] for gap in dossier.not_covered],
    }
