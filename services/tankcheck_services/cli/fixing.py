"""The command that corrects a design."""

from pathlib import Path
from typing import Annotated

import typer

import tankcheck
from tankcheck.audit.result import Change
from tankcheck.design.design import Design
from tankcheck.design.loading import loads
from tankcheck.fixes.offering import changes_between, described
from tankcheck.progress import Progress
from tankcheck.reports.layout import counted, paragraph
from tankcheck.reports.text_report import audit_text
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.ruleset import marked
from tankcheck_services.cli.console import print_result, tell
from tankcheck_services.cli.inputs import loaded
from tankcheck_services.cli.options import (
    DesignFile,
    Method,
    MethodOption,
    Rules,
)
from tankcheck_services.cli.progress import progress
from tankcheck_services.cli.results import STATUS
from tankcheck_services.cli.writing import refuse_unwritable, write_whole


def fix(
    path: DesignFile,
    rules: Rules,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="Where to write the corrected design.")],
    method: MethodOption = Method.SHELL,
    lean: Annotated[bool, typer.Option("--lean", help="Reduce as well as add, to the least that passes.")] = False,
) -> None:
    """Write the corrected design, keeping its comments, order and units. Exits as the audit of OUT does."""
    refuse_unwritable(output, [Path(rules)])
    with progress("Reading") as show:
        design = loaded(path)
        show("Fixing")
        if lean:
            fixed, changes, notes = _leanest(design, rules, method.value, show)
        else:
            fixed = tankcheck.fix(design, rules, method=method.value, progress=show)
            changes, notes = changes_between(design, fixed), []
        content = fixed.saved_as(output.suffix.lower())
        # What is audited is what was written.
        written = loads(content, str(output))
        write_whole(output, content)
        audit = tankcheck.check(written, rules, method=method.value, progress=show)
    if changes and design.claims:
        tell("The figures under claims were left as they are, and are of the design before these changes.")
    lines = [paragraph(f"{counted(len(changes), 'change')}, written to {output}", 0)]
    lines += [paragraph(described(change), 2, 4) for change in changes]
    lines += [f"\n{paragraph(note, 0)}" for note in notes]
    lines += [f"\n{paragraph(old.notice, 0)}" for old in audit.superseded if audit.verdict == "pass"]
    rest = (
        audit_text(audit)
        if audit.verdict != "pass"
        else f"Verdict: {marked('PASS', audit.rule_set.draft)}. Run check on it for the assumptions and review items.\n"
    )
    print_result("\n".join(lines) + "\n\n" + rest)
    raise typer.Exit(STATUS[audit.verdict])


def _leanest(design: Design, rules: str, method: str, show: Progress) -> tuple[Design, tuple[Change, ...], list[str]]:
    from tankcheck.fixes.reducing.lean import leanest, material_of, summary

    rule_set = load_rules(rules)
    lean = leanest(design, rule_set, method, show)
    return lean.design, lean.changes, summary(material_of(design, rule_set, method), lean)
