"""The commands that read and test rule sets."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tankcheck.errors import InputError, Problem, did_you_mean
from tankcheck.reports.coverage_text import coverage_text
from tankcheck.reports.formats import STUDY_FORMATS
from tankcheck.reports.json_report import dumps
from tankcheck.reports.layout import counted, paragraph, printable, table
from tankcheck.reports.rule_text import rule_text, set_text
from tankcheck.rulebook.coverage import coverage_of
from tankcheck.rulebook.drafting import names_a_file
from tankcheck.rulebook.examples import run_examples
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.locking import LOCK_FILE, lock_state
from tankcheck.rulebook.packs import installed
from tankcheck.rulebook.ruleset import RuleSet, draft_notice, marked
from tankcheck_services.cli.console import Exit, deliver, print_result
from tankcheck_services.cli.options import FORMAT, Format, InSet, Output, chosen_format
from tankcheck_services.cli.progress import progress
from tankcheck_services.cli.writing import write_whole

app = typer.Typer(help="Read and test rule sets.", no_args_is_help=True, rich_markup_mode=None)


class _DiffFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"
    CSV = "csv"


@app.command("list")
def list_(name: Annotated[str | None, typer.Argument(metavar="[SET]")] = None, rules: InSet = None) -> None:
    """List the installed rule sets, or the rules of one."""
    if chosen := name or rules:
        print_result(set_text(load_rules(chosen)))
    else:
        with progress("Loading every rule set"):
            sets = [load_rules(each) for each in installed().usable()]
        print_result(table([each.id, each.version, marked(each.title, each.draft)] for each in sets) + "\n")


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, or a rule set.")], rules: InSet = None
) -> None:
    """Show a rule's clause, inputs and formulas. With --rules, it has that set's parameters."""
    if "/" not in name or names_a_file(name):
        print_result(set_text(load_rules(name)))
        return
    with progress(f"Looking for {name}"):
        rule_set = _first_with(name, rules)
    notice = paragraph(draft_notice(rule_set.draft), 0) + "\n\n" if rule_set.draft else ""
    print_result(notice + rule_text((rule_set.rules if rules else rule_set.as_written)[name]))


def _first_with(name: str, rules: str | None) -> RuleSet:
    known: list[str] = []
    index = installed()
    for rule_set in map(load_rules, [rules] if rules else [*index.usable(newest_only=True), *index.usable()]):
        if name in rule_set.rules:
            return rule_set
        known += rule_set.rules
    raise InputError(
        Problem(f'"{name}" is not a rule of {rules or "any installed set"}. {did_you_mean(name, known)}'.strip())
    )


@app.command()
def test(names: Annotated[list[str] | None, typer.Argument(metavar="[SET]...")] = None, rules: InSet = None) -> None:
    """Run the examples of these rule sets, or of all. Exits 1 if any does not hold."""
    failed = False
    for name in [*(names or []), *filter(None, [rules])] or installed().usable():
        with progress(f"Running the examples of {name}"):
            rule_set = load_rules(name)
            run = run_examples(rule_set)
        failed |= bool(run.problems)
        sizes = {"rule": len(rule_set.rules), "example": run.count, "problem": len(run.problems)}
        counts = ", ".join(counted(count, noun) for noun, count in sizes.items())
        lines = [*map(str, run.problems), f"{rule_set.id} {rule_set.version}: {counts}"]
        print_result("".join(f"{printable(line)}\n" for line in lines))
    raise typer.Exit(Exit.FAIL if failed else Exit.PASS)


@app.command()
def coverage(
    name: Annotated[str | None, typer.Argument(metavar="SET")] = None,
    rules: InSet = None,
    form: Annotated[Format, typer.Option("--format")] = Format.TEXT,
) -> None:
    """Show what a set does about each clause of its codes, with counts by status and evidence mark."""
    if not (chosen := name or rules):
        raise InputError(Problem(f"Name a rule set: {', '.join(installed().usable())}."))
    covered = coverage_of(load_rules(chosen))
    print_result(dumps(asdict(covered)) if form is Format.JSON else coverage_text(covered))


@app.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A rule set's name, name@version or file.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The set to compare with it.")],
    form: Annotated[_DiffFormat | None, FORMAT] = None,
    output: Output = None,
) -> None:
    """Show the rules added, dropped and changed between two sets, and the checks that those changes touch."""
    from tankcheck.studies.rule_changes.answering import rules_diff
    from tankcheck.studies.writing import written

    sets = load_rules(old), load_rules(new)
    files = {old, new, *(rule.place.document.file for each in sets for rule in each.rules.values())}
    chosen = chosen_format(form, output, [*map(Path, files)], {each.value: STUDY_FORMATS[each] for each in _DiffFormat})
    deliver(written(rules_diff(*sets), chosen), output)


@app.command()
def lock(
    folder: Annotated[Path, typer.Argument(exists=True, file_okay=False, help="A folder of rule and set files.")],
    check: Annotated[
        bool, typer.Option("--check", help="Change nothing, and fail if a version is not locked.")
    ] = False,
) -> None:
    """Record the hash of each new version of a folder's sets. Exits 1 if a recorded version has changed or gone."""
    with progress("Loading every version"):
        state = lock_state(folder)
    faults = [
        *state.broken,
        *(f"{name} is not locked. Run: tankcheck rules lock {folder}" for name in state.new if check),
    ]
    if state.new and not faults:
        write_whole(folder / LOCK_FILE, state.text.encode())
    lines = faults or [
        *(f"Locked {name}" for name in state.new),
        f"{counted(len(state.hashes), 'version')} in the lock",
    ]
    print_result("".join(f"{printable(line)}\n" for line in lines))
    raise typer.Exit(Exit.FAIL if faults else Exit.PASS)
