"""Audits as SARIF 2.1.0, for code scanning. A result is an error exactly when it stands in the way of a pass."""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from tankcheck.errors import Problem
from tankcheck.reports import wording
from tankcheck.reports.dossier import Dossier
from tankcheck.reports.gating import Notice, notices, path_of
from tankcheck.reports.json_report import set_data
from tankcheck.reports.layout import spelt_out
from tankcheck.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
# GitHub would open an alert for a pass too, whatever its kind.
_LISTED = ("waived", "advisory", "review")
_NOTES = ("waived", "review")


def as_sarif(dossiers: Sequence[Dossier], problems: Sequence[Problem] = ()) -> str:
    """One run for all the files, because GitHub takes only one from a tool at a time."""
    told = notices(dossiers, problems, _LISTED)
    rules = {notice.rule: notice for notice in sorted(told, key=lambda notice: notice.rule)}
    indices = {rule: index for index, rule in enumerate(rules)}
    seen = Counter[tuple[str, str]]()
    results = []
    for notice in told:
        seen[notice.file, notice.id] += 1
        results.append(_result(notice, indices[notice.rule], seen[notice.file, notice.id]))
    driver = {"name": "tankcheck", "version": __version__, "rules": [_rule(notice) for notice in rules.values()]}
    run = {"tool": {"driver": driver}, "properties": {"audits": [*map(_audit, dossiers)]}, "results": results}
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, ensure_ascii=False, indent=1) + "\n"


def _audit(dossier: Dossier) -> dict[str, Any]:
    return {
        "uri": _uri(path_of(dossier.file)),
        "verdict": dossier.verdict,
        "engineBuild": dossier.engine_build or None,
        "strict": dossier.is_strict,
        "method": dossier.method,
        "design": {"name": spelt_out(dossier.design.name), "sha256": dossier.design.sha256},
        "ruleSet": {key: spelt_out(text) for key, text in set_data(dossier.rule_set).items()},
        "waivers": {"sha256": dossier.waivers.sha256} if dossier.waivers else None,
    }


def _rule(notice: Notice) -> dict[str, Any]:
    return {
        "id": notice.rule,
        "shortDescription": _message(notice.title),
        "fullDescription": _message(f"{notice.title}. {notice.help}"),
        "help": _message(notice.help),
        "properties": {"tags": [spelt_out(notice.entry.topic)] if notice.entry else []},
    }


def _result(notice: Notice, rule_index: int, occurrence: int) -> dict[str, Any]:
    place = {"artifactLocation": {"uri": _uri(notice.file)}, "region": {"startLine": notice.line or 1}}
    location: dict[str, Any] = {"physicalLocation": place}
    fingerprint = f"{hashlib.sha256(notice.id.encode()).hexdigest()[:32]}:{occurrence}"
    result: dict[str, Any] = {
        "ruleId": notice.rule,
        "ruleIndex": rule_index,
        "level": "error" if notice.blocks else "note" if notice.status in _NOTES else "warning",
        "message": _message(" ".join(notice.sentences).strip()),
        "locations": [location],
        # GitHub reads only the second. Left to itself it hashes the line, which several findings may share.
        "partialFingerprints": {"findingId/v1": fingerprint, "primaryLocationLineHash": fingerprint},
        "properties": {"id": notice.id, "status": notice.status},
        "suppressions": [],
    }
    if (entry := notice.entry) and notice.dossier:
        design = spelt_out(notice.dossier.design.name)
        location["logicalLocations"] = [{"name": spelt_out(entry.member), "kind": "member"}]
        result["properties"] |= {"design": design, "key": spelt_out(entry.key), "utilisation": entry.utilisation}
        if entry.accepted and not notice.blocks:
            reason = spelt_out(wording.acceptance(entry.status, entry.accepted))
            result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": reason}]
    return result


def _message(text: str) -> dict[str, str]:
    """Braces are always doubled. Brackets may stand as they are, unless they could be read as a link."""
    if "](" in text:
        text = re.sub(r"[\\\[\]]", r"\\\g<0>", text)
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _uri(path: str) -> str:
    """GitHub refuses a result with no place, so one that is about no file stands at the root."""
    encoded = quote(path, errors="surrogateescape")
    if re.match("[A-Za-z]:/", path):
        return f"file:///{encoded.replace('%3A', ':', 1)}"
    if path.startswith("/"):
        return f"file:{encoded}" if path.startswith("//") else f"file://{encoded}"
    return encoded or "."
