"""Rules and rule sets, for a terminal."""

from collections.abc import Iterator

from tankcheck.language.rendering import as_text
from tankcheck.language.values import Table
from tankcheck.reports.layout import both_ends, paragraph, table
from tankcheck.rulebook.models import cite
from tankcheck.rulebook.rule import Borrowed, Constant, FactInput, Named, Rule, Step
from tankcheck.rulebook.ruleset import RuleSet, draft_notice
from tankcheck.units import Quantity


def set_text(rules: RuleSet) -> str:
    rows = [
        [rule.id, rule.written.kind, cite(cited.code, cited.clause), cited.evidence, rule.written.title]
        for rule in rules.rules.values()
        if (cited := rule.written.citation)
    ]
    heading = [f"{rules.id} {rules.version}: {rules.title}", draft_notice(rules.draft), rules.description]
    heading.append(f"sha256 {rules.sha256}")
    return "\n".join(paragraph(line, 0) for line in heading if line) + f"\n\n{table(rows)}\n"


def rule_text(rule: Rule) -> str:
    written, cited = rule.written, rule.written.citation
    lines = [
        both_ends(
            f"{rule.id}, revision {written.revision}", f"{cited.code}:{cited.edition} {cited.clause} ({cited.evidence})"
        ),
        paragraph(written.title, 0),
        "",
        paragraph(written.explanation, 0),
        "",
        *(
            paragraph(f"{name} {definition(named)}" + " (parameter)" * (name in written.parameters), 2, 4)
            for name, named in rule.names.items()
        ),
        "",
        *(paragraph(f"{label}: {text}", 0, 4) for label, text in statements(rule)),
    ]
    return "\n".join(lines).rstrip() + "\n"


def definition(named: Named) -> str:
    match named:
        case FactInput():
            text = f"from {named.path}" if named.path else "is an argument"
        case Borrowed():
            given = ", ".join(f"{name} = {as_text(each.tree)}" for name, each in named.arguments.items())
            text = f"from {named.formula.id}.{named.name}" + (f" with {given}" if given else "")
        case Step():
            plain = ", ".join(f"{name} in {unit.text}" for name, unit in named.empirical.items())
            text = f"= {as_text(named.expression.tree)}" + (
                f" (with {plain}, giving {named.unit.text or 'a number'})" if plain else ""
            )
        case Constant():
            text = f"= {constant_text(named)}"
    return text + (f" (set by {named.set_by})" if named.set_by else "")


def constant_text(constant: Constant) -> str:
    def one(value: str | float) -> str:
        return value if isinstance(value, str) else str(Quantity(value, constant.unit))

    if isinstance(constant.value, Table):
        cells = constant.value.cells.items()
        return "; ".join(
            f"{'/'.join(k if isinstance(k, str) else f'{k:g}' for k in keys)}: {one(value)}" for keys, value in cells
        )
    return ", ".join(map(one, constant.value if isinstance(constant.value, list) else [constant.value]))


def statements(rule: Rule) -> Iterator[tuple[str, str]]:
    """What a check requires, or what cases a combination makes."""
    written = rule.written
    if written.applies:
        yield "Applies to", "; ".join(f"{key} {' or '.join(words)}" for key, words in written.applies.items())
    if rule.when.text != "true":
        yield "When", as_text(rule.when.tree)
    yield from (("Valid if", f"{as_text(condition.tree)}. {why}") for condition, why in rule.valid)
    if rule.requirement:
        tried = " and ".join(f"{name} = {as_text(each.tree)}" for name, each in rule.ordinary.items())
        unmet = f"the design is also tried with {tried}" if tried else written.otherwise
        yield "Requires", f"{as_text(rule.requirement.expression.tree)}, or else {unmet}"
    for name, case in written.cases.items():
        parts = [f"{action} x {' or '.join(options)}" for action, options in case.factors.items()]
        parts += [f"earth coefficient {case.earth_coefficient}"] if case.earth_coefficient else []
        parts += [f"liquid at the {case.liquid_level}"] if case.liquid_level == "overflow" else []
        parts += [f"when {case.when}"] if case.when != "true" else []
        yield f"Case {name} ({written.state}; {case.title})", "; ".join(parts)
    texts = {"Review": written.review, "Note": written.note, "Fixes": ", ".join(written.fixes)}
    texts |= {"Supersedes": ", ".join(written.supersedes), "Source": written.citation.source}
    yield from ((label, text) for label, text in texts.items() if text)
