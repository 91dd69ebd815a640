"""A set's checks on a stack of rows. What each finds is kept as arrays, with one finding written for each kind."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from tankcheck.audit.assessing import Assessment, Site, governing_points, per_of
from tankcheck.audit.findings import for_want_of, written_up
from tankcheck.audit.result import Finding
from tankcheck.audit.shortfalls import shortfall_of
from tankcheck.audit.subject import ABSENT
from tankcheck.audit.table.stacking import Stack
from tankcheck.audit.tracing import Tracer
from tankcheck.audit.working import Working
from tankcheck.design.tables.row import DIRECTIONS
from tankcheck.language.evaluation import evaluate
from tankcheck.language.values import Value, is_unknown
from tankcheck.rulebook.judging import Outcome, status_of
from tankcheck.rulebook.mechanics import FUNCTIONS
from tankcheck.rulebook.rule import Borrowed, Rule, Step
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation, Scope, plain

VARIANTS = 8
"""Of the places that a finding can have in a row: with a direction or none, and on either face or none."""

_DIRECTION = "strip.direction"
_FAILS_ONE_WAY = 'It fails if the direction of these bars is "{}", and the row does not say which way they run.'


@dataclass(frozen=True)
class Kind:
    """What findings of one rule share that differ only in their row and their figures."""

    subject: str
    face: int
    outcome: Outcome
    sample: Finding
    """With no row, figures or working."""
    has_working: bool = True


class Results(NamedTuple):
    """Arrays, with an element for each assessment of one rule."""

    key: Value
    """Of its finding. Keys rise in the order of the findings."""
    row: Value
    kind: Value
    outcome: Value
    rank: Value
    demand: Value
    capacity: Value
    is_partly_unknown: Value


def key_of(row: Value, has_direction: bool, face: Value) -> Value:
    """A row or a face of -1 stands for all."""
    return (row + 1) * VARIANTS + has_direction * VARIANTS // 2 + face + 1


def governing(some: Sequence[Results]) -> Results:
    """One for each finding: the worst, and of those that rank alike the first."""
    every = Results(*map(np.concatenate, zip(*some, strict=True)))
    order = np.lexsort((-every.rank, -every.outcome, every.key))
    starts = np.flatnonzero(np.diff(every.key[order], prepend=-1))
    worst = Results(*(each[order[starts]] for each in every))
    return worst._replace(is_partly_unknown=np.logical_or.reduceat(every.is_partly_unknown[order], starts))


class Judge:
    """Gathers the results of a table's stacks."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.kinds: dict[Kind, int] = {}
        self.results: dict[str, list[Results]] = {}
        self.workings: list[Working] = []
        """Between them, they have every reading and assumption."""

    def take(self, stack: Stack, first_row: int) -> None:
        evaluation, tracer = Evaluation(stack.value), Tracer(stack)
        judged = list(self._judged(stack, evaluation, first_row))
        self.workings.append(tracer.everything_read(evaluation))
        for rule, items, results in judged:
            kinds = self._kinds(evaluation.scope(rule), tracer, stack, items, results)
            self.results.setdefault(rule.id, []).append(governing([results._replace(kind=kinds)]))
        evaluation.clear()
        if stack.name == "strip" and stack.lacks_direction.any():
            for way in range(len(DIRECTIONS["wall"])):
                self._try_direction(stack, way, first_row)

    def _try_direction(self, stack: Stack, way: int, first_row: int) -> None:
        """A row that does not say which way its bars run must not pass a check that it fails one way or the other."""
        directions = stack.directions(way)
        by_item = directions[stack.section_of].reshape(-1, 1, 1)
        evaluation = Evaluation(lambda path: by_item if path == _DIRECTION else stack.value(path))
        for rule, items, results in self._judged(stack, evaluation, first_row, directions):
            fails = stack.lacks_direction[items] & (results.outcome == Outcome.UNMET)
            if not fails.any():
                continue
            items, kinds = items[fails], np.empty(fails.sum(), np.int32)
            words, faces = by_item.ravel()[items], stack.faces[items]
            for word, face in set(zip(words.tolist(), faces.tolist(), strict=True)):
                site = Site.of(stack.items[face], per_of(rule))
                sample = replace(for_want_of(rule, site, "direction", _FAILS_ONE_WAY.format(word)), id="", member="")
                kind = Kind(stack.name, face, Outcome.UNKNOWN, sample, has_working=False)
                kinds[(words == word) & (faces == face)] = self.kinds.setdefault(kind, len(self.kinds))
            unknown, blank = np.full(len(items), Outcome.UNKNOWN, np.int8), np.full(len(items), np.nan)
            # It outranks the finding that the rule does not apply for want of the direction.
            rank, nowhere = np.full(len(items), np.inf, np.float32), np.zeros(len(items), bool)
            doubts = Results(results.key[fails], results.row[fails], kinds, unknown, rank, blank, blank, nowhere)
            self.results.setdefault(rule.id, []).append(governing([doubts]))
        evaluation.clear()

    def _judged(
        self, stack: Stack, evaluation: Evaluation, first_row: int, directions: Value = None
    ) -> Iterator[tuple[Rule, Value, Results]]:
        """With `directions`, one for each section, it makes only the checks that could fail for them."""
        sections, selector = stack.sections, self.rules.selector
        each_section = range(len(sections.items))
        classes = [sections.classes(selector.paths, i) for i in each_section]
        if directions is not None:
            classes = [each | {_DIRECTION: word} for each, word in zip(classes, directions.tolist(), strict=True)]
        chosen = [selector.select(each) for each in classes]
        anywhere = frozenset[str]().union(*set(chosen))
        for rule in self.rules.of_kind("check"):
            if rule.id not in anywhere or rule.state != stack.state:
                continue
            if directions is not None and not _may_fail_by_direction(rule):
                continue
            items = np.flatnonzero(np.array([rule.id in ids for ids in chosen])[stack.section_of])
            points = governing_points(evaluation.scope(rule), len(stack.items))
            outcome, rank, demand, capacity = (each[items] for each in points[2:6])
            if rule.classes:
                lacks = np.array([any(each.get(path) in ("", ABSENT) for path in rule.classes) for each in classes])
                outcome[lacks[stack.section_of[items]] & (outcome != Outcome.NOT_APPLICABLE)] = Outcome.UNKNOWN
            if stack.why_unknown:
                outcome[outcome != Outcome.NOT_APPLICABLE] = Outcome.UNKNOWN
            rows, per, is_strip = (stack.rows[items] + first_row).astype(np.int32), per_of(rule), stack.name == "strip"
            faces = stack.faces[items] if is_strip and "face" in per else np.full(len(items), -1)
            keys = key_of(rows if "member" in per else -1, is_strip and "direction" in per, faces).astype(np.int32)
            yield rule, items, Results(keys, rows, None, outcome, rank, demand, capacity, outcome == Outcome.UNKNOWN)

    def _kinds(self, scope: Scope, tracer: Tracer, stack: Stack, items: Value, results: Results) -> Value:
        """Why a value is unknown decides the status and the message, so each way of being unknown is traced."""
        cases = stack.faces[items] * len(Outcome) + results.outcome
        if (unmet := results.outcome == Outcome.UNMET).any():
            fact = partial(stack.of_items, items[unmet])
            shortfalls = shortfall_of(scope.rule, stack, fact, results.demand[unmet], results.capacity[unmet])
            cases[unmet] += shortfalls * 2 * len(Outcome)
        if (unknown := results.outcome == Outcome.UNKNOWN).any():
            ways = np.zeros(unknown.sum(), int)
            for trait in (stack.patterns, *_traits(scope)):
                if (own := trait.ravel()[items[unknown]]).min() != own.max():
                    ways = np.unique(ways * (int(own.max()) + 1) + own, return_inverse=True)[1]
            cases[unknown] += ways * 2 * len(Outcome)
        _, firsts, case_of = np.unique(cases, return_index=True, return_inverse=True)
        kinds = []
        for first in firsts.tolist():
            item, outcome = items.item(first), Outcome(results.outcome[first])
            figures = results.demand.item(first), results.capacity.item(first)
            sites = Site.of(stack.items[item], per_of(scope.rule)), Site.of(stack.items[item])
            found = Assessment(scope.rule, *sites, (item, 0, 0), outcome, np.nan, *figures, False, False)
            sample, working = written_up(found, scope, tracer, self.rules)
            self.workings += [working] * (outcome == Outcome.UNKNOWN)
            sample = replace(sample, id="", member="", demand=None, capacity=None, utilisation=None, working=tuple)
            # A rule that needs the whole structure has no figures and no working.
            has_working = sample.status != "not_applicable" or outcome == Outcome.NOT_APPLICABLE
            kind = Kind(stack.name, int(stack.faces[item]), outcome, sample, has_working)
            kinds.append(self.kinds.setdefault(kind, len(self.kinds)))
        return np.array(kinds, np.int32)[case_of]


def _may_fail_by_direction(rule: Rule) -> bool:
    return status_of(rule, Outcome.UNMET) == "fail" and (_DIRECTION in rule.classes or _DIRECTION in rule.reads())


def _traits(check: Scope) -> Iterator[Value]:
    """Whole numbers by item: what is unknown, and which way each fork goes. Alike items have the same causes."""
    pending, seen = [check], {check}
    while pending:
        scope = pending.pop()
        rule, values = scope.rule, dict(scope.values)
        conditions = [rule.when.tree, *(condition.tree for condition, _ in rule.valid)]
        trees = [*conditions, *([rule.requirement.expression.tree] if rule.requirement else [])]
        truths = [*map(scope.of, conditions), *(scope.of(fork) for tree in trees for fork in _forks(tree))]
        for name, value in values.items():
            if isinstance(value, np.ndarray) and value.ndim:
                yield is_unknown(value).astype(int)
            named = rule.names[name]
            if scope.caller and name in scope.caller[1].arguments:
                truths += map(scope.caller[0].of, _forks(scope.caller[1].arguments[name].tree))
            elif isinstance(named, Step):
                names = partial(plain, named, scope.value)
                truths += (evaluate(fork, names, FUNCTIONS) for fork in _forks(named.expression.tree))
            elif isinstance(named, Borrowed) and (lender := scope.lender(named)) not in seen:
                seen.add(lender)
                pending.append(lender)
        yield from (np.nan_to_num(truth, nan=2.0).astype(int) for truth in truths if np.ndim(truth))


@lru_cache(maxsize=8192)
def _forks(tree: ast.expr) -> list[ast.expr]:
    """The parts of an expression whose truth decides which other parts count."""
    nodes = list(ast.walk(tree))
    tests = [node.test for node in nodes if isinstance(node, ast.IfExp)]
    return tests + [each for node in nodes if isinstance(node, ast.BoolOp) for each in node.values]
