"""From a draft to a rule set: its rules compiled against each other, and a hash of all that decides its results."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from tankcheck import units
from tankcheck.errors import InputError, Problem, did_you_mean
from tankcheck.language.values import number
from tankcheck.rulebook.compiling import compile_rule
from tankcheck.rulebook.drafting import Draft
from tankcheck.rulebook.facts import SUBJECTS
from tankcheck.rulebook.naming import Replacement, borrowed_from, fits, located
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet

_ANALYSIS = {
    "modulus": ("MPa", "member"),
    "wind_pressure": ("kPa", "wind"),
    "earthquake_shear": ("kN", "earthquake"),
    "earthquake_moment": ("kNm", "earthquake"),
    "earthquake_pressure": ("kPa", "earthquake"),
}
"""The unit of each value that the analysis needs, and its subject. The others are plain numbers, of a member."""


class _Linker(Mapping[str, Rule]):
    """The set's rules, each compiled when first asked for, so that formulas come before their users."""

    def __init__(self, draft: Draft, replacements: Mapping[str, Mapping[str, Replacement]]) -> None:
        self.draft, self.replacements = draft, replacements
        self.done: dict[str, Rule] = {}
        self.open: list[str] = []

    @cached_property
    def successors(self) -> dict[str, str]:
        """Formulas and combinations are superseded everywhere. Checks are superseded subject by subject."""
        found = {}
        for written, place in self.draft.rules.values():
            for name in written.supersedes:
                old = self.draft.rules.get(name)
                if old is None or old[0].kind != written.kind or name == written.id:
                    raise place.below("supersedes").error(f"{name} is not another {written.kind} of this set.")
                if written.id in old[0].supersedes or (name in found and written.kind == "formula"):
                    raise place.below("supersedes").error(f"{name} supersedes this rule, or is superseded twice.")
                if written.kind != "check":
                    found[name] = written.id
        return found

    def formula(self, name: str) -> Rule:
        # A formula may build on the one that it supersedes.
        for _ in self.successors:
            if name in self.successors and self.successors[name] not in self.open[-1:]:
                name = self.successors[name]
        if name not in self.draft.rules or self.draft.rules[name][0].kind != "formula":
            formulas = [key for key, (written, _) in self.draft.rules.items() if written.kind == "formula"]
            raise ValueError(f"{name} is not a formula of this set. {did_you_mean(name, formulas)}".strip())
        if name in self.open:
            raise ValueError(f"goes round in a circle: {' needs '.join([*self.open, name])}.")
        return self[name]

    def __getitem__(self, name: str) -> Rule:
        if name not in self.done:
            written, place = self.draft.rules[name]
            self.open.append(name)
            try:
                self.done[name] = compile_rule(written, place, self.formula, self.replacements.get(name, {}))
            finally:
                self.open.pop()
        return self.done[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.draft.rules)

    def __len__(self) -> int:
        return len(self.draft.rules)


class _AsWritten(_Linker):
    """Each rule with the very formulas that it names, because its examples were worked with those."""

    @cached_property
    def successors(self) -> dict[str, str]:
        return {}


def linked(draft: Draft, path: Path) -> RuleSet:
    _choose_states(draft)
    linker = _Linker(draft, draft.replacements)
    rules: dict[str, Rule] = {}
    problems: list[Problem] = []
    for name in linker:
        try:
            if name not in linker.successors or draft.rules[name][0].kind == "formula":
                rules[name] = linker[name]
        except InputError as error:
            problems += error.problems
    needs = () if draft.written.partial else _unmet_needs(rules)
    if problems := problems or [*needs, *_stale_replacements(draft)]:
        raise InputError(*problems)
    if not draft.written.partial and not any(rule.written.kind == "check" for rule in rules.values()):
        raise InputError(Problem("has no checks, so it would pass any design. Extend a set, or list rules.", str(path)))
    written = draft.written
    return RuleSet(
        written.id,
        written.version,
        written.title,
        written.description,
        _content_hash(draft),
        rules,
        draft.defaults,
        _analysis(draft, linker),
        tuple((code, entry) for (code, _, _), entry in draft.coverage.items()),
        tuple(draft.examples),
        as_written=_AsWritten(draft, {}),
        is_partial=written.partial,
        draft=draft.caution,
        superseded=tuple(dict.fromkeys(draft.superseded)),
    )


def _choose_states(draft: Draft) -> None:
    """A check that serves several codes lists their names for its state, and takes the first that this set has."""
    states = {written.state for written, _ in draft.rules.values()}
    for name, (written, place) in draft.rules.items():
        if len(listed := written.applies.get("state", [])) > 1:
            chosen = [state for state in listed if state in states][:1] or listed[:1]
            draft.rules[name] = written.model_copy(update={"applies": written.applies | {"state": chosen}}), place


def _stale_replacements(draft: Draft) -> Iterator[Problem]:
    for name, replacements in draft.replacements.items():
        for parameter, replacement in replacements.items():
            if parameter not in draft.rules[name][0].parameters:
                yield replacement.place.problem(f"is not a parameter of the revision of {name} that is now used.")


def _unmet_needs(rules: Mapping[str, Rule]) -> Iterator[Problem]:
    combinations = [rule for rule in rules.values() if rule.written.kind == "combination"]
    states = sorted({rule.state for rule in combinations})
    for rule in rules.values():
        if rule.written.kind != "check" or not rule.state:
            continue
        if rule.state not in states:
            message = f"no combination of this set makes up {rule.state}. {did_you_mean(rule.state, states)}"
            yield rule.place.below("applies", "state").problem(message.strip())
        needed = {path.removeprefix("case.") for path in rule.reads() if path.startswith("case.")}
        for combination in combinations:
            for name, case in combination.cases.items():
                if combination.state == rule.state and (lacking := sorted(needed - set(case.values))):
                    message = f"needs {', '.join(lacking)} under `values`, because {rule.id} reads it."
                    yield combination.place.below("cases", name).problem(message)


def _analysis(draft: Draft, linker: _Linker) -> dict[str, tuple[Rule, str]]:
    found = {}
    for key, (reference, place) in draft.analysis.items():
        with located(place):
            formula, name = found[key] = borrowed_from(reference, linker.formula)
            unit, subject = _ANALYSIS.get(key, ("", "member"))
            if not fits(formula.names[name].kind, needed := number(units.unit(unit).dimension)):
                raise ValueError(f"gives {formula.names[name].kind}, where {needed} is needed.")
            if any(path.partition(".")[0] not in SUBJECTS[subject] for path in formula.reads((name,))):
                raise ValueError(f"may depend only on facts of these: {', '.join(SUBJECTS[subject])}.")
    return found


def _content_hash(draft: Draft) -> str:
    """Of what an audit is made from. Comments, layout, examples and file names do not count."""
    plain: dict[str, Any] = {"by_alias": True, "exclude_defaults": True}
    content: dict[str, object] = {
        "rules": [written.model_dump(exclude={"examples"}, **plain) for written, _ in draft.rules.values()],
        "parameters": {
            name: {key: each.entry.model_dump(**plain) for key, each in entries.items()}
            for name, entries in draft.replacements.items()
        },
        "order": [[*written.parameters, *written.steps, *written.cases] for written, _ in draft.rules.values()],
        "assume": {key: [default.text, default.reason] for key, default in draft.defaults.items()},
        "analysis": {key: reference for key, (reference, _) in draft.analysis.items()},
        "coverage": [[code, entry.model_dump(**plain)] for (code, _, _), entry in draft.coverage.items()],
    }
    if draft.caution:
        content["draft"] = draft.caution
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
