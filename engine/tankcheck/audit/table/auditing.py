"""Every check of a set on every row of a table, a block of rows at a time."""

from collections.abc import Iterator
from functools import lru_cache

from tankcheck.audit.assessing import Assessment
from tankcheck.audit.findings import in_order, working_of
from tankcheck.audit.judged import Judged, classes_in
from tankcheck.audit.result import Line
from tankcheck.audit.table.doubts import reversal, slips, unsure_failures
from tankcheck.audit.table.findings import Assessments, RowFindings, Rows, Run
from tankcheck.audit.table.judging import Judge, governing
from tankcheck.audit.table.stacking import Block, Stack
from tankcheck.audit.table.structure import SUBJECTS
from tankcheck.audit.tracing import Tracer
from tankcheck.audit.working import Working
from tankcheck.design.design import Design
from tankcheck.design.tables.table import SectionTable
from tankcheck.progress import Progress
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation

LONG_TABLE = 1000
"""With more rows than this, findings are made when they are asked for, and only the worst get fixes and working."""
_ROWS_AT_ONCE = 4000


def judged_table(design: Design, rules: RuleSet, progress: Progress) -> Judged:
    assert isinstance(design, SectionTable)
    judge, present, count = Judge(rules), set[str](), len(design.members)
    for start in range(0, count, _ROWS_AT_ONCE):
        if count > LONG_TABLE:
            progress(f"Checking rows: {start:,} of {count:,}")
        for stack in _stacks(Block(design.only(range(start, min(start + _ROWS_AT_ONCE, count))), rules), rules):
            present |= classes_in(stack.sections, rules)
            judge.take(stack, start)
    rows = Rows([member.name for member in design.members], list(judge.kinds), _Workings(design, rules).lines)
    runs = {name: Run(rules.rules[name], governing(judge.results.pop(name)), rows) for name in list(judge.results)}
    checked = in_order(rules, {name: [run] for name, run in runs.items()}, present, is_table=True)
    slipped = list(slips(design))
    findings = RowFindings([*checked, *slipped, *reversal(design, runs.values())])
    findings = findings.amended(unsure_failures(design, runs.values(), slipped))
    working = Working([root for each in judge.workings for root in each.roots])
    return Judged(findings if count > LONG_TABLE else tuple(findings), Assessments(runs), working)


def _stacks(block: Block, rules: RuleSet) -> Iterator[Stack]:
    wanted = dict.fromkeys((name, rule.state) for rule in rules.of_kind("check") for name in rule.subjects)
    return (Stack(block, name, state) for name, state in wanted if name in SUBJECTS)


class _Workings:
    """A finding's working, from evaluating its rule again: on the whole of a short table, or on one row of a long."""

    def __init__(self, design: SectionTable, rules: RuleSet) -> None:
        self.size = size = len(design.members) if len(design.members) <= LONG_TABLE else 1
        block = lru_cache(1)(lambda start: Block(design.only(range(start, start + size)), rules))

        @lru_cache(maxsize=8)
        def evaluated(start: int, name: str, state: str) -> tuple[Evaluation, Tracer]:
            stack = Stack(block(start), name, state)
            return Evaluation(stack.value), Tracer(stack)

        self.evaluated = evaluated

    def lines(self, found: Assessment, subject: str, row: int) -> tuple[Line, ...]:
        evaluation, tracer = self.evaluated(row - row % self.size, subject, found.rule.state)
        item = row % self.size * len(tracer.subject.items) // self.size + found.index[0]
        return working_of(found, (item, 0, 0), evaluation.scope(found.rule), tracer).lines()
