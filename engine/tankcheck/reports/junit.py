"""Audits as JUnit XML: a suite for each file, and a test case for each finding."""

from collections import Counter
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tankcheck.audit.result import STATUSES
from tankcheck.errors import Problem
from tankcheck.reports.dossier import Dossier
from tankcheck.reports.gating import Notice, notices, path_of
from tankcheck.reports.layout import spelt_out
from tankcheck.rulebook.ruleset import draft_notice, marked

_OUTCOMES = {"fail": "failure", "incomplete": "error", "": "skipped", "pass": ""}


def as_junit(dossiers: Sequence[Dossier], problems: Sequence[Problem] = ()) -> str:
    told = notices(dossiers, problems, STATUSES)
    audited = {path_of(dossier.file): dossier for dossier in dossiers}
    by_file: dict[str, list[Notice]] = {file: [] for file in audited}
    for notice in told:
        by_file.setdefault(notice.file, []).append(notice)
    root, seen = Element("testsuites", _counts(told), name="tankcheck"), Counter[tuple[str, str]]()
    for file, own in by_file.items():
        dossier, path = audited.get(file), spelt_out(file)
        name = spelt_out(marked(dossier.design.name, dossier.rule_set.draft)) if dossier else path or "tankcheck"
        suite = SubElement(root, "testsuite", _counts(own), name=name)
        if dossier:
            suite.append(_properties(dossier))
        suite.extend([_case(notice, path, seen) for notice in own])
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _counts(told: Sequence[Notice]) -> dict[str, str]:
    counts = Counter(_OUTCOMES[notice.effect] for notice in told)
    totals = {
        "tests": len(told),
        "failures": counts["failure"],
        "errors": counts["error"],
        "skipped": counts["skipped"],
    }
    return {name: str(count) for name, count in totals.items()} | {"time": "0"}


def _properties(dossier: Dossier) -> Element:
    values = {
        "verdict": dossier.verdict,
        "strict": str(dossier.is_strict).lower(),
        "engine": dossier.engine,
        **({"engine_build": dossier.engine_build} if dossier.engine_build else {}),
        "method": dossier.method,
        "design.sha256": dossier.design.sha256,
        "rule_set": f"{dossier.rule_set.name}@{dossier.rule_set.version}",
        "rule_set.sha256": dossier.rule_set.sha256,
        **({"rule_set.draft": draft_notice(dossier.rule_set.draft)} if dossier.rule_set.draft else {}),
        **({"waivers.sha256": dossier.waivers.sha256} if dossier.waivers else {}),
    }
    element = Element("properties")
    element.extend([Element("property", name=name, value=spelt_out(value)) for name, value in values.items()])
    return element


def _case(notice: Notice, path: str, seen: Counter[tuple[str, str]]) -> Element:
    # Jenkins reads what stands before the last dot as a package, and the rest as a class.
    topic = spelt_out(notice.entry.topic) if notice.entry else "audit"
    group = ".".join(part.replace(".", "_") for part in (path or "tankcheck", topic))
    # GitLab drops a case whose name it has seen, and that could be the one that fails.
    seen[group, notice.id] += 1
    again = f" {seen[group, notice.id]}" * (seen[group, notice.id] > 1)
    place = {"file": path} if path else {}
    place |= {"line": str(notice.line)} if notice.line else {}
    case = Element("testcase", classname=group, name=f"{notice.title} ({notice.id}){again}", time="0")
    case.attrib |= place
    if outcome := _OUTCOMES[notice.effect]:
        detail = SubElement(case, outcome, message=notice.sentences[0])
        detail.attrib |= {"type": notice.status} if notice.blocks else {}
        # GitLab shows this text alone, with no line number of its own.
        detail.text = "\n".join(filter(None, (":".join(place.values()), *notice.sentences)))
    return case
