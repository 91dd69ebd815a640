"""The command that runs a recorded audit again."""

import json
import re
from pathlib import Path
from typing import Annotated, Any

import typer

from tankcheck.errors import InputError, Problem
from tankcheck.reports.layout import counted, paragraph
from tankcheck.rulebook.ruleset import marked
from tankcheck.version import __version__, engine_build
from tankcheck_services import verifying
from tankcheck_services.cli.console import Exit, print_result, tell
from tankcheck_services.cli.options import (
    PATIENCE,
    SERVER,
    DesignFile,
    InSet,
    Key,
    WaiverFile,
)
from tankcheck_services.cli.progress import progress
from tankcheck_services.cli.service import opened_store
from tankcheck_services.client import Client

_MOST_SHOWN = 20


def verify(
    audit: Annotated[str, typer.Argument(metavar="AUDIT", help="An audit saved as JSON, or the id of a job.")],
    path: DesignFile,
    rules: InSet = None,
    waivers: WaiverFile = None,
    server: Annotated[str | None, SERVER] = None,
    key: Key = None,
) -> None:
    """Run an audit again and confirm that it matches. Exits 0 if it does, whatever its verdict, and 1 if not."""
    is_id = re.fullmatch("[0-9a-f]{32}", audit) and not Path(audit).exists()
    record = _fetched(audit, server, key) if is_id else verifying.read_record(Path(audit))
    with progress("Reading") as show:
        outcome = verifying.verified(record, audit, path, rules, waivers, show)
    found, made = outcome.differences, outcome.audit
    if found:
        more = [f"and {counted(len(found) - _MOST_SHOWN, 'other difference')}"] * (len(found) > _MOST_SHOWN)
        lines = [paragraph(_disagreement(outcome, audit, path), 0, 2)]
        lines += [paragraph(line, 2, 2) for line in (*found[:_MOST_SHOWN], *more)]
    else:
        under = marked(f"{made['rule_set']['id']} {made['rule_set']['version']}", made["rule_set"].get("draft", ""))
        lines = [
            paragraph(f"MATCHES  {audit} is the audit of {path} under {under}. Its verdict is {made['verdict']}.", 0, 2)
        ]
    if outcome.is_by_another_engine:
        build = f", build {made['engine_build']}" if made.get("engine_build") else ""
        engines = f"tankcheck {made.get('engine')}{build}, and this is {__version__}, build {engine_build()}"
        lines.append(paragraph(f"It was made by {engines}.", 0))
    print_result("\n".join(lines) + "\n")
    raise typer.Exit(Exit.FAIL if found else Exit.PASS)


def _disagreement(outcome: verifying.Verification, audit: str, path: Path) -> str:
    if not (outcome.is_of_these_files and outcome.is_by_another_engine):
        return f"DIFFERS  {audit} is not the audit of {path}"
    return (
        f"ANOTHER ENGINE  {audit} names {path} and these rules, but another engine made it, and this one gives other "
        f"results. Its verdict is {outcome.audit.get('verdict')}, and this engine's is {outcome.verdict}. "
        "Only the engine that made it can confirm it."
    )


def _fetched(job_id: str, server: str | None, key: str | None) -> dict[str, Any]:
    if server:
        return Client(server, key, PATIENCE, PATIENCE, tell).job(job_id)
    with opened_store() as (database, _):
        from tankcheck_services.store import records

        if (job := records.job(database, None, job_id)) is None:
            raise InputError(
                Problem(f"is not a file, nor a job in {database}. For another service, give --server.", job_id)
            )
        audit = json.loads(b"".join(records.report_of(database, job, "json"))) if job.state == "done" else None
    return {"state": job.state, "verdict": job.verdict, "audit": audit}
