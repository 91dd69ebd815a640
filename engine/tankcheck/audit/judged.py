"""What a set's checks found on a design, before it is made into an audit."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tankcheck.audit.assessing import Assessment
from tankcheck.audit.result import Finding
from tankcheck.audit.subject import ABSENT, Subject
from tankcheck.audit.survey import Survey
from tankcheck.audit.working import Working
from tankcheck.rulebook.ruleset import RuleSet


class Judged(NamedTuple):
    findings: Sequence[Finding]
    assessments: Mapping[str, Assessment]
    working: Working
    """Of all the findings together."""
    survey: Survey | None = None
    workings: Mapping[str, Working] = {}
    """By finding id. A section table keeps none."""
    ordinary_failures: Mapping[str, Assessment] = {}
    """By finding id: what fails, or fails by more, with ordinary values in place of hopeful ones."""


def classes_in(subject: Subject, rules: RuleSet) -> set[str]:
    """The subject's name, and the classes that it can have."""
    return {subject.name, *(path for path, word in subject.classes(rules.selector.paths, 0).items() if word != ABSENT)}
