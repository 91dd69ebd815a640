"""Running an audit again, to confirm that it is the audit of this file."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from tankcheck import api
from tankcheck.design.loading import load
from tankcheck.design.text import decode, read_bytes
from tankcheck.errors import InputError, Problem
from tankcheck.progress import Progress
from tankcheck.reports.json_report import audit_data
from tankcheck.review.waiver_file import load_waivers
from tankcheck.rulebook.drafting import names_a_file
from tankcheck.rulebook.loading import load_rules
from tankcheck.version import __version__, engine_build

_MAX_BYTES = 2_000_000_000
_LAST_FIGURE = 2e-6
"""An audit gives seven figures, and another processor may round the last one the other way."""
_OF_THE_TIME = ("engine", "engine_build", "superseded")
_ADDED_SINCE_FIRST_RELEASE = ("cautions", "rests_on")


class _Stamp(BaseModel):
    sha256: str
    id: str = ""
    version: str = ""


class _Heading(BaseModel):
    """What must be read from an audit to run it again."""

    format: int
    method: str
    design: _Stamp
    rule_set: _Stamp
    strict: bool = False
    waivers: _Stamp | None = None
    findings: list[dict[str, Any]]


@dataclass(frozen=True)
class Verification:
    audit: dict[str, Any]
    differences: list[str]
    is_of_these_files: bool = False
    """Whether the hashes of the design, the rules and the waivers are all as recorded."""
    verdict: str = ""
    """What this engine gives, where they are."""

    @property
    def is_by_another_engine(self) -> bool:
        return (self.audit.get("engine"), self.audit.get("engine_build")) != (__version__, engine_build())


def read_record(path: Path) -> Any:
    def unambiguous(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(entries := dict(pairs)) < len(pairs):
            raise ValueError("a key is given twice")
        return entries

    try:
        return json.loads(decode(read_bytes(path, _MAX_BYTES), str(path)).text, object_pairs_hook=unambiguous)
    except (ValueError, RecursionError) as error:
        raise InputError(
            Problem(f"is not an audit in JSON ({error}). Save one with --format json.", str(path))
        ) from None


def verified(
    record: Any, source: str, file: Path, rules: str | None, waivers: Path | None, progress: Progress
) -> Verification:
    """`record` is an audit, a list of audits, or a job as the service gives it."""
    design = load(file)
    job = record if isinstance(record, dict) and "audit" in record else {}
    if job and job["audit"] is None:
        raise InputError(Problem(f"has no audit, because its state is {job.get('state')}.", source))
    audits = record if isinstance(record, list) else [job.get("audit", record)]
    try:
        pairs = [(audit, _Heading.model_validate(audit)) for audit in audits]
        audit, heading = next((pair for pair in pairs if pair[1].design.sha256 == design.sha256), pairs[0])
    except (ValidationError, IndexError):
        raise InputError(Problem("is not an audit. Save one with --format json.", source)) from None
    if heading.design.sha256 != design.sha256:
        return Verification(audit, [f"It is the audit of another design: the hash of {file} is not the one recorded."])
    pinned = f"{heading.rule_set.id}@{heading.rule_set.version}"
    if rules is None and names_a_file(pinned):
        raise InputError(Problem("names no rule set. Give --rules.", source))
    try:
        rule_set = load_rules(rules or pinned)
    except InputError as error:
        hint = [] if rules else [Problem("Install the set that the audit names, or give its file with --rules.")]
        raise InputError(*error.problems, *hint) from None
    if rule_set.sha256 != heading.rule_set.sha256:
        return Verification(
            audit, [f"It was made with other rules: the hash of {rules or pinned} is not the one recorded."]
        )
    signed = load_waivers(waivers) if waivers else None
    if heading.waivers and not signed:
        raise InputError(Problem("was made with a waiver file. Give it with --waivers.", source))
    if signed and signed.stamp.sha256 != (heading.waivers and heading.waivers.sha256):
        return Verification(audit, [f"It was not made with these waivers: the hash of {waivers} is not recorded."])
    method = "shell" if heading.method == "table" else heading.method

    def compared(fixes: bool) -> Verification:
        again = audit_data(
            api.reviewed(api.check_against(design, rule_set, fixes, method, progress), signed, heading.strict)
        )
        found = list(_differences(_comparable(audit, audit), _comparable(again, audit), ""))
        found += _differences(job.get("verdict", audit.get("verdict")), audit.get("verdict"), "the job's verdict")
        return Verification(audit, found, True, again["verdict"])

    # An audit that offers no fix may have sought them, or not.
    has_fixes = any(each.get("fixes") for each in heading.findings)
    outcome = compared(has_fixes)
    if outcome.differences and not has_fixes and not (with_fixes := compared(True)).differences:
        return with_fixes
    return outcome


def _comparable(audit: dict[str, Any], recorded: dict[str, Any]) -> dict[str, Any]:
    """Return an audit without the keys that change with time, or that the recorded one is too old to have."""
    is_old = "engine_build" not in recorded and recorded.get("engine") != __version__
    left_out = (*_OF_THE_TIME, *(_ADDED_SINCE_FIRST_RELEASE if is_old else ()))

    def without(entries: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in entries.items() if key not in left_out}

    return without(audit) | {"findings": [without(finding) for finding in audit["findings"]]}


def _differences(recorded: Any, again: Any, place: str) -> Iterator[str]:
    if place == "findings" and isinstance(recorded, list) and len(_by_id(recorded)) == len(recorded):
        recorded, again = _by_id(recorded), _by_id(again)
    if isinstance(recorded, dict) and isinstance(again, dict):
        for key in again | recorded:
            inner = f"{place}, {key}" if place else key
            if key in recorded and key in again:
                yield from _differences(recorded[key], again[key], inner)
            else:
                yield f"{inner}: {'not found now' if key in recorded else 'not recorded'}"
    elif isinstance(recorded, list) and isinstance(again, list) and len(recorded) == len(again):
        for number, pair in enumerate(zip(recorded, again, strict=True), 1):
            yield from _differences(*pair, f"{place} {number}")
    elif not _same(recorded, again):
        yield f"{place}: recorded {_brief(recorded)}, now {_brief(again)}"


def _by_id(findings: list[Any]) -> dict[str, Any]:
    return {str(finding.get("id")): finding for finding in findings}


def _same(recorded: Any, again: Any) -> bool:
    if type(recorded) is float and type(again) is float:
        return math.isclose(recorded, again, rel_tol=_LAST_FIGURE)
    return recorded == again


def _brief(value: Any) -> str:
    return f"{len(value)} entries" if isinstance(value, list | dict) else json.dumps(value)
