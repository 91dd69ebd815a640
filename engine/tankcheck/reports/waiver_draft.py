"""A waiver file to start from. Every entry is a comment, so that nothing is accepted until a person has chosen it."""

import json
import re
from collections.abc import Iterator
from pathlib import PurePath

from tankcheck.audit.result import Audit, Finding, StatedValue
from tankcheck.reports import wording
from tankcheck.reports.layout import printable

_OPENING = """\
# Waivers and sign-offs. Keep this file where the designer cannot change it.
# Give your name. Then, for each entry that you accept, remove the "# " before its lines and give a reason.
format: 1
design: {design}
by:
"""


def waiver_draft(audit: Audit) -> str:
    design = PurePath(audit.source.file).name if audit.method == "table" else audit.design.name
    blocks = [_OPENING.format(design=_quoted(design))]
    for heading, statuses in (("waivers", ("fail", "advisory")), ("sign_offs", ("review",))):
        chosen = (finding for status in statuses for finding in audit.findings if finding.status == status)
        blocks += [f"{heading}:", *("\n".join(_entry(finding, audit)) + "\n" for finding in chosen)]
    resting = (value for finding in audit.findings for value in finding.rests_on)
    if values := {value.key: value for value in resting}:
        blocks += ["stated_values:", *map(_stated_value, values.values())]
    return "\n".join(blocks)


def _stated_value(value: StatedValue) -> str:
    lines = (
        printable(f"  ## stated value: the ordinary one is {value.ordinary or 'not known'}"),
        f"  # - key: {_quoted(value.key)}",
        f"  #   value: {_quoted(value.stated)}",
        "  #   reason:",
    )
    return "\n".join(lines) + "\n"


def _entry(finding: Finding, audit: Audit) -> Iterator[str]:
    result = wording.comparison(finding, audit.unit_system)
    yield printable(f"  ## {finding.status}: {finding.title}{f', {result}' * bool(result)}")
    yield f"  # - finding: {_quoted(finding.id)}"
    is_measured = finding.status != "review" and finding.utilisation is not None
    if finding.status != "review":
        yield f"  #   utilisation: {'none' if finding.utilisation is None else wording.ratio(finding.utilisation)}"
    if finding.demand and not is_measured:
        yield f"  #   value: {wording.shown(finding.demand, audit.unit_system)}"
    yield "  #   reason:"


def _quoted(text: str) -> str:
    """YAML reads JSON's strings, but takes some characters for line ends or refuses them unless they are escaped."""
    quoted = json.dumps(text, ensure_ascii=False)
    return re.sub("[\x7f-\xa0\u2028-\u202f\ufeff\ufffe\uffff]", lambda match: f"\\u{ord(match[0]):04x}", quoted)
