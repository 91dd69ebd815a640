"""Jobs and batches as a caller sees them."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from typing import Any, get_args

from pydantic import BaseModel, ConfigDict, Field

from tankcheck_services.api.audit_model import Audit, SetStamp
from tankcheck_services.jobs import UNFINISHED, Reason, State, Verdict
from tankcheck_services.store.records import Record

_HASH = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08"
QUEUED: dict[str, Any] = {
    "id": "5b0c7d0e8f2a4f6c9d3e1a7b4c8d2e6f",
    "state": "queued",
    "verdict": None,
    "error": None,
    "batch": "c2a9e4f17b3d4c58a6e0f9d1b7c3a5e8",
    "design": "Fire tank",
    "file": {"name": "tank.yaml", "sha256": _HASH},
    "notices": [],
    "rule_set": {"id": "eurocode", "version": "2.0.0", "sha256": _HASH},
    "method": "shell",
    "fixes": True,
    "strict": False,
    "waivers": None,
    "submitted_by": {"project": "waterworks", "key": "3fa85f6457", "holder": "submission gate"},
    "submitted_at": "2026-03-02T09:30:00Z",
    "started_at": None,
    "progress": None,
    "finished_at": None,
    "attempts": 0,
}


def example(value: dict[str, Any]) -> ConfigDict:
    return ConfigDict(json_schema_extra={"examples": [value]})


class JobError(BaseModel):
    """Why a job reached no verdict. It says nothing of whether the design is sound."""

    reason: Reason = Field(description="The kind of fault.")
    detail: str = Field(description="What happened, for a person to read.")


class SentFile(BaseModel):
    """The file as it was sent."""

    name: str = Field(description="Its name, without any folder.")
    sha256: str = Field(description="Of its very bytes.")


class Submitter(BaseModel):
    """Who sent it."""

    project: str = Field(description="The key's project, or `local` if the service had no key.")
    key: str | None = Field(description="The key's id.")
    holder: str = Field(description="Whom the key was made for.")


class JobSummary(BaseModel):
    """A job, without its audit."""

    model_config = example(QUEUED)

    id: str = Field(description="The job's id.")
    state: State = Field(description="`done` and `error` are final.")
    verdict: Verdict | None = Field(description="Null unless the state is `done`.")
    error: JobError | None = Field(description="Null unless the state is `error`.")
    batch: str = Field(description="The id of the request that it came in.")
    design: str = Field(description="The design's own name.")
    file: SentFile
    notices: list[str] = Field(description="What the sender should know of how the file was read.")
    rule_set: SetStamp
    method: str = Field(description="The analysis that was asked for.")
    fixes: bool = Field(description="Whether fixes were asked for.")
    strict: bool = Field(description="Whether advisories and unsigned review items stand in the way of a pass.")
    waivers: SentFile | None = Field(description="The waiver file, if one was sent.")
    submitted_by: Submitter
    submitted_at: datetime = Field(description="When it was stored.")
    started_at: datetime | None = Field(description="When its latest attempt began.")
    progress: str | None = Field(description="What a running job is doing, for a person to read.")
    finished_at: datetime | None = Field(description="When it reached a final state.")
    attempts: int = Field(description="How many times a worker has begun it.")

    @classmethod
    def of(cls, record: Record) -> "JobSummary":
        return cls(
            id=record.id,
            state=record.state,
            verdict=record.verdict,
            error=JobError(reason=record.error_reason, detail=record.error_detail) if record.error_reason else None,
            batch=record.batch,
            design=record.design_name,
            file=SentFile(name=record.file_name, sha256=record.file_sha256),
            notices=record.notices,
            rule_set=SetStamp(id=record.set_id, version=record.set_version, sha256=record.set_sha256),
            method=record.method,
            fixes=record.fixes,
            strict=record.strict,
            waivers=SentFile(name=record.waivers_name, sha256=record.waivers_sha256) if record.waivers_sha256 else None,
            submitted_by=Submitter(project=record.project, key=record.key_id, holder=record.holder),
            submitted_at=record.submitted_at,
            started_at=record.started_at,
            progress=record.progress,
            finished_at=record.finished_at,
            attempts=record.attempts,
        )


class Job(JobSummary):
    """A job, with its audit once it is done."""

    model_config = example(QUEUED | {"audit": None})

    audit: Audit | None = Field(description="Null unless the state is `done`.")


class JobPage(BaseModel):
    """Jobs, newest first."""

    model_config = example({"items": [QUEUED], "next": None})

    items: list[JobSummary] = Field(description="This page's jobs.")
    next: str | None = Field(description="Send this as `after` for the next page. Null on the last.")


class Batch(BaseModel):
    """The progress of the jobs of one request."""

    model_config = example(
        {
            "id": QUEUED["batch"],
            "finished": False,
            "verdict": None,
            "total": 1,
            "states": {"queued": 1, "running": 0, "done": 0, "error": 0},
            "verdicts": {"pass": 0, "fail": 0, "incomplete": 0},
            "jobs": [QUEUED],
        }
    )

    id: str = Field(description="The batch's id.")
    finished: bool = Field(description="Whether every job has reached a final state.")
    verdict: Verdict | None = Field(description="The worst verdict. Null unless every job is `done`.")
    total: int = Field(description="How many jobs it has.")
    states: dict[State, int] = Field(description="How many jobs are in each state.")
    verdicts: dict[Verdict, int] = Field(description="How many have each verdict.")
    jobs: list[JobSummary] = Field(description="In the order in which the files were sent.")

    @classmethod
    def of(cls, records: Sequence[Record]) -> "Batch":
        states, verdicts = Counter(each.state for each in records), Counter(each.verdict for each in records)
        worst_first: tuple[Verdict | None, ...] = (None, "fail", "incomplete", "pass")
        return cls(
            id=records[0].batch,
            finished=not any(states[state] for state in UNFINISHED),
            verdict=next(verdict for verdict in worst_first if verdicts[verdict]),
            total=len(records),
            states={state: states[state] for state in get_args(State)},
            verdicts={verdict: verdicts[verdict] for verdict in get_args(Verdict)},
            jobs=[JobSummary.of(record) for record in records],
        )
