"""Running the examples that rules and sets carry."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from tankcheck import units
from tankcheck.errors import InputError, Problem, did_you_mean
from tankcheck.language.values import NUMBER, Kind, Value, number
from tankcheck.rulebook.facts import all_facts, fact_at
from tankcheck.rulebook.judging import Outcome, combinations, judge, status_of
from tankcheck.rulebook.models import Example
from tankcheck.rulebook.naming import located
from tankcheck.rulebook.rule import Place, Rule
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation, Scope

_WIDEST_DEFAULT, _WIDEST_STATED = 0.005, 0.1


@dataclass(frozen=True)
class ExampleRun:
    count: int
    problems: tuple[Problem, ...]


def run_examples(rules: RuleSet) -> ExampleRun:
    problems: list[Problem] = []
    for name in rules.rules:
        problems += rule_problems(rules.as_written[name], rules.as_written)
    for example, place in rules.examples:
        if example.rule in rules.rules:
            problems += _run(example, place, rules.rules[example.rule], rules.rules)
        else:
            problems.append(
                place.below("rule").problem(f"is not in this set. {did_you_mean(example.rule, rules.rules)}")
            )
    count = len(rules.examples) + sum(len(rule.written.examples) for rule in rules.rules.values())
    return ExampleRun(count, tuple(problems))


def rule_problems(rule: Rule, rules: Mapping[str, Rule]) -> Iterator[Problem]:
    written = rule.written
    for position, example in enumerate(written.examples):
        yield from _run(example, rule.place.below("examples", position), rule, rules)
    shown = {status for example in written.examples for status in example.expect.get("status", [])}
    unmet = status_of(rule, Outcome.UNMET)
    if not written.examples:
        yield rule.place.below("examples").problem(f"{rule.id} has none. Add one that was worked apart from tankcheck.")
    # A gate on the scope of a code cannot fail: outside its range it is undetermined.
    elif written.require and not ("pass" in shown and shown & {unmet, "undetermined" * bool(written.valid)}):
        yield rule.place.below("examples").problem(f"need one whose status is pass, and one whose status is {unmet}.")


def _run(example: Example, place: Place, rule: Rule, rules: Mapping[str, Rule]) -> list[Problem]:
    if example.basis == "published" and not example.source:
        return [place.problem("is published, so it needs its `source`.")]
    problems = []
    try:
        scope = _evaluation(example, place, rule, rules).scope(rule)
        for name, expected in example.expect.items():
            with located(place.below("expect", name)):
                kind, actual = _actual(scope, name)
                if complaint := _difference(kind, actual, expected, example.within):
                    problems.append(place.below("expect", name).problem(complaint))
    except InputError as error:
        problems += error.problems
    return problems


def _evaluation(example: Example, place: Place, rule: Rule, rules: Mapping[str, Rule]) -> Evaluation:
    facts: dict[str, Value] = {}
    fixed: dict[str, dict[str, Value]] = {}
    for key, written in example.given.items():
        with located(place.below("given", key)):
            owner_id, _, name = key.rpartition(".") if "/" in key else (rule.id, "", key)
            names = rules[owner_id].names if owner_id in rules else {}
            if name in names:
                fixed.setdefault(owner_id, {})[name] = _given(names[name].kind, written)
            elif fact := fact_at(key):
                facts[key] = _given(fact.kind, written)
            else:
                raise ValueError(
                    f"is not a value of the rule, or a fact. {did_you_mean(key, [*names, *all_facts()])}".strip()
                )

    def known(path: str) -> Value:
        fact = fact_at(path)
        return facts.get(path, "" if fact and fact.kind.form == "text" else np.nan)

    return Evaluation(known, fixed)


def _given(kind: Kind, written: str | list[str]) -> Value:
    if isinstance(written, list):
        return np.array([_given(kind, each) for each in written]).reshape(1, -1, 1)
    if written == "unknown":
        return "" if kind.form == "text" else np.nan
    if kind.form == "text":
        return written
    if kind.form == "truth" and written in ("true", "false"):
        return float(written == "true")
    if kind.form == "number" and written == "infinite":
        return np.inf
    quantity = units.quantity(written) if kind.form == "number" else None
    if quantity is None or quantity.unit.dimension != kind.dimension:
        raise ValueError(f"should be {'in ' * (kind.dimension != units.NONE)}{kind}.")
    return quantity.value


def _actual(scope: Scope, name: str) -> tuple[Kind, list[Value]]:
    rule = scope.rule
    if name in rule.names:
        return rule.names[name].kind, list(np.ravel(scope.value(name)))
    if name == "status" and rule.written.kind == "check":
        outcome = int(np.max(judge(scope).outcome))
        for_want_of_input = outcome == Outcome.UNKNOWN and not np.any(scope.in_range() == 0.0)
        return Kind("text"), [status_of(rule, outcome, for_want_of_input=for_want_of_input)]
    if name == "in_range":
        return Kind("truth"), list(np.ravel(scope.in_range()))
    if name in ("demand", "capacity") and rule.requirement and rule.requirement.unit:
        return number(rule.requirement.unit.dimension), list(np.ravel(getattr(judge(scope), name)))
    made = list(combinations(scope))
    if name == "cases" and rule.cases:
        return Kind("text"), list(dict.fromkeys(each.case for each in made)) or ["none"]
    case, _, key = name.partition(".")
    if case in rule.cases:
        known = [
            {**each.factors, **each.values, "earth_coefficient": each.earth_coefficient}
            for each in made
            if each.case == case
        ]
        return NUMBER, list(dict.fromkeys(each[key] for each in known if key in each))
    raise ValueError(f"is not something that the rule gives. {did_you_mean(name, [*rule.names, 'status'])}".strip())


def _difference(kind: Kind, actual: list[Value], expected: list[str], within: str) -> str:
    # A value that is the same in every combination may be held only once.
    actual = actual * len(expected) if len(actual) == 1 else actual
    if len(actual) == len(expected) and all(
        _agrees(kind, *pair, within) for pair in zip(actual, expected, strict=True)
    ):
        return ""
    if kind.form == "number":
        unit = next((units.quantity(text).unit for text in expected if text[-1:] and text != "unknown"), None)
        texts = [units.Quantity(float(value), unit or units.unit("")).text(6) for value in actual]
    else:
        texts = [{"1.0": "true", "0.0": "false", "nan": "unknown", "": "unknown"}.get(str(v), str(v)) for v in actual]
    return f"expected {', '.join(expected)}, but the rule gives {', '.join(texts) or 'nothing'}."


def _agrees(kind: Kind, actual: Value, expected: str, within: str) -> bool:
    wanted = _given(kind, expected)
    if kind.form == "text":
        return bool(actual == wanted)
    if kind.form == "truth" or not np.isfinite(wanted):
        return bool(np.array_equal(actual, wanted, equal_nan=True))
    return bool(abs(actual - wanted) <= _tolerance(expected, within) + 1e-9 * abs(wanted) + 1e-15)


def _tolerance(expected: str, within: str) -> float:
    """Half a unit of the last digit written, and no more than 0.5 % unless `within` says so."""
    quantity = units.quantity(expected)
    if within:
        share = units.quantity(within)
        if share.unit.dimension != units.NONE or not 0 < share.value <= _WIDEST_STATED:
            raise ValueError('`within` takes a share of at most 10 %, such as "1 %".')
        return share.value * abs(quantity.value)
    digits = re.match(r"[-+]?\d*\.?(\d*)(?:e([-+]?\d+))?", expected, re.IGNORECASE)
    last = 10.0 ** (int(digits[2] or 0) - len(digits[1])) if digits else 0.0
    return min(last / 2 * quantity.unit.factor, _WIDEST_DEFAULT * abs(quantity.value))
