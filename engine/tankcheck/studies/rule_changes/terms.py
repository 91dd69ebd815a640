"""A rule or a set as a list of terms: each thing that it says, in a form that its layout cannot change."""

import ast
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field

from tankcheck import units
from tankcheck.language.syntax import Expression, Measured
from tankcheck.language.values import Table
from tankcheck.rulebook.models import RuleFile, cite
from tankcheck.rulebook.rule import Borrowed, Case, Constant, FactInput, Named, Rule, Step
from tankcheck.rulebook.ruleset import RuleSet

DECISIVE = ("parameter", "formula", "input", "condition", "factor", "default", "analysis")
"""The aspects that can change a number or a status. The others change only what an audit says of them."""

VALID = "valid if"
"""What the conditions on a rule's range are about."""

Successors = Mapping[str, str]
"""The id that stands for a rule in the other set, where that is another."""


@dataclass(frozen=True)
class Term:
    aspect: str
    label: str
    text: str
    value: Hashable
    """Equal for two terms that mean the same."""
    about: str = ""
    """The name, case or key that it defines, or that it only describes."""
    trees: tuple[ast.expr, ...] = ()
    """Its mathematics: one expression, or alternatives."""
    remark: str = ""
    cells: Mapping[str, "Term"] = field(default_factory=dict)


def rule_terms(rule: Rule, successors: Successors) -> Iterator[Term]:
    """A reference to a formula that has a successor is the same as one to that successor."""
    written = rule.written
    yield from _conditions(rule)
    for name, named in rule.names.items():
        yield _definition(name, named, name in written.parameters, successors)
        yield from _descriptions(name, named, written)
    for name, case in rule.cases.items():
        yield from _case(name, case)
    cited = written.citation
    yield from _words("citation", {"clause": cite(cited.code, cited.clause), "edition": cited.edition})
    yield from _words("citation", {"evidence": cited.evidence, "source": cited.source})
    yield from _words("citation", {"revision": str(written.revision)})
    yield from _words("reporting", {"topic": written.topic, "value reported": written.report})
    yield from _words("reporting", {"fixes": ", ".join(written.fixes)})
    if written.per is not None:
        yield from _words("reporting", {"a finding for each": ", ".join(sorted(written.per)) or "tank"})
    yield from _words("wording", {"title": written.title, "explanation": written.explanation, "note": written.note})
    yield from _words("wording", {"review": written.review, "why it may not apply": written.not_applicable})


def set_terms(rules: RuleSet, successors: Successors) -> Iterator[Term]:
    yield from _words("standing", {"draft": rules.draft, "gives a verdict alone": "no" * rules.is_partial})
    for key, default in rules.defaults.items():
        yield Term("default", key, default.text, _exactly(default.value), key)
        yield from _words("wording", {f"why {key} is assumed": default.reason}, key)
    for key, (formula, name) in rules.analysis.items():
        yield Term("analysis", key, f"{formula.id}.{name}", (successors.get(formula.id, formula.id), name))
    for code, entry in rules.coverage:
        text = f"{entry.status}{' by ' * bool(entry.rules)}{', '.join(sorted(entry.rules))}. {entry.reason}"
        yield from _words("coverage", {f"{cite(code, entry.clause)}, {entry.title}": text})


def _words(aspect: str, texts: Mapping[str, str], about: str = "") -> Iterator[Term]:
    for label, text in texts.items():
        if plain := " ".join(text.split()):
            yield Term(aspect, label, plain, plain, about)


def _mathematics(aspect: str, label: str, *options: Expression, about: str = "") -> Term:
    value, trees = frozenset(_exactly(each.tree) for each in options), tuple(each.tree for each in options)
    return Term(aspect, label, " or ".join(each.text for each in options), value, about, trees)


def _exactly(value: object) -> Hashable:
    """Twelve figures, so that the same quantity in other units is the same."""
    match value:
        case Measured():
            return _exactly(value.quantity)
        case units.Quantity():
            return _exactly(value.value), value.unit.dimension
        case ast.AST():
            return type(value), *(_exactly(each) for _, each in ast.iter_fields(value))
        case list():
            return tuple(map(_exactly, value))
        case int() | float():
            return f"{value + 0.0:.12g}"
    return repr(value)


def _conditions(rule: Rule) -> Iterator[Term]:
    written = rule.written
    classes = {"subject": written.applies.get("subject", ()), "state": [rule.state], **rule.classes}
    yield from _words("condition", {f"applies to {key}": " or ".join(sorted(each)) for key, each in classes.items()})
    yield from _words("condition", {"supersedes": ", ".join(sorted(written.supersedes))})
    if rule.when.text != "true":
        yield _mathematics("condition", "when", rule.when)
    for number, (condition, reason) in enumerate(rule.valid, 1):
        label = f"{VALID} ({number})"
        yield _mathematics("condition", label, condition, about=VALID)
        yield from _words("wording", {f"why it is {label}": reason}, label)
    if rule.requirement:
        yield _mathematics("condition", "requires", rule.requirement.expression)
    yield from (_mathematics("condition", f"ordinary {name}", each) for name, each in rule.ordinary.items())
    yield from _words("reporting", {"judges": ", ".join(written.judges)})
    if written.kind == "check":
        usual = "undetermined" if written.otherwise == "fail" else "review"
        statuses = {"if not met": written.otherwise, "if an input is missing": written.if_missing or usual}
        yield from _words("condition", {"status": "review"} if written.review else statuses)


def _definition(name: str, named: Named, is_parameter: bool, successors: Successors) -> Term:
    match named:
        case Constant():
            return _constant(name, named)
        case Step():
            plain = ", ".join(f"{each} in {unit.text}" for each, unit in sorted(named.empirical.items()))
            remark = plain and f"with {plain}, giving {named.unit.text or 'a number'}"
            text, tree = named.expression.text + f" ({remark})" * bool(remark), named.expression.tree
            aspect = "parameter" if is_parameter else "formula"
            return Term(aspect, name, text, (_exactly(tree), remark), name, (tree,), remark)
        case Borrowed(formula=formula, arguments=arguments):
            given = ", ".join(f"{key} = {each.text}" for key, each in arguments.items())
            source = successors.get(formula.id, formula.id), named.name
            value = source, frozenset((key, _exactly(each.tree)) for key, each in arguments.items())
            text = f"from {formula.id}.{named.name}" + f" with {given}" * bool(given)
            return Term("formula" if given else "input", name, text, value, name)
        case FactInput():
            text = f"from {named.path}" if named.path else f"an argument: {named.kind}"
            return Term("input", name, text, text, name)
    raise TypeError(f"{name} is of no known sort")


def _constant(name: str, constant: Constant) -> Term:
    def cell(label: str, value: str | float) -> Term:
        if isinstance(value, str):
            return Term("parameter", label, value, value, name)
        amount = units.Quantity(value, constant.unit)
        return Term("parameter", label, amount.text(12) if value == value else "unknown", _exactly(amount), name)

    if isinstance(constant.value, Table):
        keyed = constant.value.cells.items()
        values = {", ".join(k if isinstance(k, str) else f"{k:.12g}" for k in keys): each for keys, each in keyed}
    elif isinstance(constant.value, list):
        values = {str(number): each for number, each in enumerate(constant.value, 1)}
    else:
        return cell(name, constant.value)
    cells = {key: cell(f"{name}[{key}]", each) for key, each in values.items()}
    is_list = isinstance(constant.value, list)
    text = "; ".join(each.text if is_list else f"{key}: {each.text}" for key, each in cells.items())
    value = is_list, frozenset((key, each.value) for key, each in cells.items())
    return Term("parameter", name, text, value, name, cells=cells)


def _descriptions(name: str, named: Named, written: RuleFile) -> Iterator[Term]:
    means, unit = named.means, named.unit.text
    if isinstance(named, Borrowed):
        # What it takes over from its formula is that formula's to change.
        entry = written.inputs[name] if name in written.inputs else written.steps[name]
        means, unit = entry.means, entry.unit or ""
    yield from _words("citation", {f"evidence for {name}": named.evidence or ""}, name)
    yield from _words("wording", {f"meaning of {name}": means, f"unit shown for {name}": unit}, name)
    if isinstance(named, Step) and (assumes := named.assumes):
        yield _mathematics("reporting", f"{name} is an assumption if", assumes.condition, about=name)
        yield from _words("wording", {f"why {name} is assumed": f"{assumes.about}: {assumes.because}"}, name)


def _case(name: str, case: Case) -> Iterator[Term]:
    about = f"case {name}"
    yield _mathematics("condition", f"{about}: when", case.when)
    for action, options in case.factors.items():
        yield _mathematics("factor", f"{about}: {action}", *options)
    if case.earth_coefficient:
        yield _mathematics("factor", f"{about}: earth coefficient", case.earth_coefficient)
    yield from (_mathematics("factor", f"{about}: value of {key}", each) for key, each in case.values.items())
    yield from _words("condition", {f"{about}: liquid level": case.liquid_level})
    yield from _words("wording", {f"{about}: title": case.title})
