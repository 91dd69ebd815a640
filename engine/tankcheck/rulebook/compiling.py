"""From a rule as written to a rule that can be evaluated. Every fault is reported with its line."""

import ast
from collections.abc import Mapping

from tankcheck import units
from tankcheck.errors import did_you_mean
from tankcheck.language.syntax import Expression, names_in
from tankcheck.language.values import NUMBER, TRUTH
from tankcheck.rulebook.facts import ACTIONS, LEVERS, SHORT_NAMES, SUBJECTS, all_facts, fact_at, has_fact, key_behind
from tankcheck.rulebook.models import CaseEntry, RuleFile
from tankcheck.rulebook.naming import Formulas, Namer, Replacement, all_names
from tankcheck.rulebook.rule import Case, FactInput, Place, Requirement, Rule

_ONLY_FOR = {
    "check": (
        "applies",
        "per",
        "when",
        "not_applicable",
        "otherwise",
        "if_missing",
        "ordinary",
        "judges",
        "report",
        "note",
        "fixes",
    ),
    "combination": ("state",),
}


def compile_rule(written: RuleFile, place: Place, formulas: Formulas, replacements: Mapping[str, Replacement]) -> Rule:
    _check_keys(written, place)
    namer = Namer(written, place, formulas, replacements)
    rule = Rule(
        written,
        place,
        names=all_names(namer),
        when=namer.expression(written.when, TRUTH, "when"),
        valid=tuple(
            (namer.expression(entry.condition, TRUTH, "valid", i), entry.otherwise)
            for i, entry in enumerate(written.valid)
        ),
        requirement=_requirement(namer) if written.require else None,
        cases={name: _case(namer, name, entry) for name, entry in written.cases.items()},
        classes=_classes(written, place),
        ordinary=_ordinary(namer),
    )
    for name in written.judges:
        _stated_input(namer, name, "judges")
    if written.report and (written.report not in rule.names or rule.names[written.report].kind.form != "number"):
        raise place.below("report").error(f"{written.report} is not a number that this rule works out.")
    if written.kind != "formula":
        _check_facts(rule)
    return rule


def _check_keys(written: RuleFile, place: Place) -> None:
    for kind, keys in _ONLY_FOR.items():
        for key in keys:
            if key in written.model_fields_set and written.kind != kind:
                needs = "`require` or `review`" if kind == "check" else "`cases`"
                raise place.below(key).error(f"belongs to a {kind}, but this rule has no {needs}.")
    if sum(map(bool, (written.require, written.review, written.cases))) > 1:
        raise place.error("a rule has only one of `require`, `review` and `cases`.")
    if written.kind == "formula" and not (written.steps or written.parameters):
        raise place.error("the rule does nothing. Give it `steps`, `require`, `review` or `cases`.")
    if written.kind == "combination" and not written.state:
        raise place.below("state").error("is missing. Name the state that these cases make up, such as ultimate.")
    if written.kind == "check":
        if not written.topic:
            raise place.below("topic").error("is missing. Say what the check is about, such as crack-width.")
        for subject in written.applies.get("subject") or [""]:
            if subject not in SUBJECTS:
                raise place.below("applies", "subject").error(f"needs a subject. {did_you_mean(subject, SUBJECTS)}")
            if "state" in written.applies and not (written.applies["state"] and "case" in SUBJECTS[subject]):
                raise place.below("applies", "state").error("names a state, and only for a subject that has forces.")
    for lever in written.fixes:
        if lever not in LEVERS:
            raise place.below("fixes").error(f"{lever} is not a lever. {did_you_mean(lever, LEVERS)}")


def _classes(written: RuleFile, place: Place) -> dict[str, tuple[str, ...]]:
    classes = {}
    for key, words in written.applies.items():
        if key in ("subject", "state"):
            continue
        fact = fact_at(path := SHORT_NAMES.get(key, key))
        if fact is None or fact.kind.words is None:
            known = [*SHORT_NAMES, *(name for name, each in all_facts().items() if each.kind.words)]
            raise place.below("applies", key).error(f"is not a class. {did_you_mean(key, known)}".strip())
        for word in words or [""]:
            if word not in fact.kind.words:
                raise place.below("applies", key).error(
                    f'is never "{word}". {did_you_mean(word, sorted(fact.kind.words))}'
                )
        classes[path] = tuple(words)
    return classes


def _requirement(namer: Namer) -> Requirement:
    expression = namer.expression(namer.written.require, TRUTH, "require")
    first = expression.tree
    if isinstance(first, ast.BoolOp) and isinstance(first.op, ast.And):
        first = first.values[0]
    if not (isinstance(first, ast.Compare) and len(first.ops) == 1):
        return Requirement(expression)
    if not isinstance(first.ops[0], ast.Lt | ast.LtE | ast.Gt | ast.GtE):
        return Requirement(expression)
    sides = [first.left, first.comparators[0]]
    demand, capacity = sides if isinstance(first.ops[0], ast.Lt | ast.LtE) else reversed(sides)
    dimensions = [namer.kind(Expression("", side)).dimension for side in sides]
    dimension = dimensions[0] or dimensions[1] or units.NONE
    named = [namer.done[name] for side in (demand, capacity) for name in names_in(side) if name in namer.done]
    unit = next((each.unit for each in named if each.unit.dimension == dimension), units.usual_unit(dimension))
    return Requirement(expression, demand, capacity, unit)


def _ordinary(namer: Namer) -> dict[str, Expression]:
    written = namer.written
    if written.ordinary and (not written.require or "state" in written.applies or written.otherwise != "fail"):
        raise namer.place.below("ordinary").error("belongs to a check with `require`, and no state or `otherwise`.")
    return {
        name: namer.expression(text, _stated_input(namer, name, "ordinary").kind, "ordinary", name)
        for name, text in written.ordinary.items()
    }


def _stated_input(namer: Namer, name: str, heading: str) -> FactInput:
    named = namer.done.get(name)
    if not (isinstance(named, FactInput) and key_behind(named.path)):
        raise namer.place.below(heading).error(f"{name} is not an input of this rule that reads a key of the design.")
    return named


def _case(namer: Namer, name: str, entry: CaseEntry) -> Case:
    def plain(text: str, *path: str) -> Expression:
        return namer.expression(text, NUMBER, "cases", name, *path)

    place = namer.place.below("cases", name)
    for action, options in entry.factors.items():
        if action not in ACTIONS:
            raise place.below("factors", action).error(f"is not an action. {did_you_mean(action, ACTIONS)}")
        if not 0 < len(options) <= 3:
            raise place.below("factors", action).error("needs one factor, or a list of two or three to try in turn.")
    if not entry.earth_coefficient and {"earth", "surcharge"} & set(entry.factors):
        raise place.error("has earth or surcharge, so it needs an earth_coefficient. 0 gives their weight alone.")
    return Case(
        entry.title,
        namer.expression(entry.when, TRUTH, "cases", name, "when"),
        {action: tuple(plain(text, "factors", action) for text in texts) for action, texts in entry.factors.items()},
        entry.liquid_level,
        plain(entry.earth_coefficient, "earth_coefficient") if entry.earth_coefficient else None,
        {key: plain(text, "values", key) for key, text in entry.values.items()},
    )


def _check_facts(rule: Rule) -> None:
    subjects = rule.subjects if rule.written.kind == "check" else ("member",)
    place = rule.place.below("applies" if rule.written.kind == "check" else "inputs")
    for path in sorted(rule.reads() | set(rule.classes)):
        if (fact := fact_at(path)) is None:
            raise rule.place.below("inputs").error("every input of a check or combination needs a `from`.")
        if lacking := [subject for subject in subjects if not has_fact(subject, path)]:
            raise place.error(f"the rule reads {path}, which a {lacking[0]} does not have.")
        if fact.loaded and not (rule.written.kind == "check" and rule.state):
            raise place.error(f"the rule reads {path}, which varies with the load. Add a state, such as ultimate.")
