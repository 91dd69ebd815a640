"""The routes that describe the installed rule sets."""

from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Path
from pydantic import BaseModel, Field

from tankcheck.errors import InputError
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet, draft_notice
from tankcheck_services.api.audit_model import Citation, MarkedSet
from tankcheck_services.api.problems import refusals
from tankcheck_services.api.service import Shared
from tankcheck_services.catalogue import Catalogue

router = APIRouter(tags=["rule sets"])


class SetSummary(MarkedSet):
    """One version of a rule set."""

    title: str = Field(description="The set's name in words.")
    versions: list[str] = Field(description="Every installed version of this set, oldest first.")


class SetList(BaseModel):
    """The installed rule sets."""

    items: list[SetSummary] = Field(description="The newest version of each, which is what its bare name selects.")


class RuleSummary(BaseModel):
    """A formula, combination or check."""

    id: str
    revision: int
    kind: Literal["formula", "combination", "check"]
    title: str
    topic: str
    citation: Citation
    explanation: str
    requirement: str = Field(description="The condition that a check requires, in the rule language.")


class SetDetail(SetSummary):
    """One version of a rule set, with its rules."""

    description: str = Field(description="What it covers, and its limits.")
    rules: list[RuleSummary] = Field(description="In the order of an audit's findings.")


@router.get("/rule-sets", response_description="The installed sets.")
def list_rule_sets(service: Shared) -> SetList:
    """List the rule sets that `rules` may name, with their versions."""
    return SetList(items=[_summary(each, service.catalogue) for each in service.catalogue.newest()])


@router.get("/rule-sets/{id}", response_description="The set.", responses=refusals(404))
def get_rule_set(
    service: Shared, id: Annotated[str, Path(description="`name` or `name@version`.", examples=["eurocode"])]
) -> SetDetail:
    """Get a rule set's version, hash and rules."""
    try:
        rules = service.catalogue.get(id)
    except InputError as error:
        raise HTTPException(404, error.problems[0].message) from None
    summary = _summary(rules, service.catalogue)
    return SetDetail(**summary.model_dump(), description=rules.description, rules=[*map(_rule, rules.rules.values())])


def _summary(rules: RuleSet, catalogue: Catalogue) -> SetSummary:
    return SetSummary(
        id=rules.id,
        version=rules.version,
        sha256=rules.sha256,
        draft=draft_notice(rules.draft),
        title=rules.title,
        versions=catalogue.versions(rules.id),
    )


def _rule(rule: Rule) -> RuleSummary:
    written = rule.written
    stated = written.model_dump(include={"id", "revision", "title", "topic", "citation", "explanation"})
    return RuleSummary(**stated, kind=written.kind, requirement=written.require)
