"""The audit's JSON, described for OpenAPI. The service sends the engine's own bytes, and never builds one of these."""

from typing import Literal

from pydantic import BaseModel, Field

from tankcheck.rulebook.models import Evidence
from tankcheck_services.jobs import Verdict


class Quantity(BaseModel):
    """In mm, mm2/m, kN, kNm, kN/m, kNm/m, kPa or MPa, whatever the design's units."""

    value: float | None
    unit: str


class Citation(BaseModel):
    """The clause, and how well its number and values are attested."""

    code: str
    edition: str
    clause: str
    evidence: Evidence


class SetStamp(BaseModel):
    """Which rule set, exactly."""

    id: str
    version: str
    sha256: str


class MarkedSet(SetStamp):
    """Which rule set, and whether it may be relied on."""

    draft: str = Field("", description="Empty or absent, unless the set is a partial draft and not for compliance.")


class DesignStamp(BaseModel):
    """Which design. The hash is of its text as UTF-8 with LF line ends."""

    name: str
    sha256: str


class Assumption(BaseModel):
    """A value that a finding used and the design did not state."""

    key: str
    value: str
    reason: str


class Gap(BaseModel):
    """A clause that the audit does not cover."""

    code: str
    clause: str
    title: str
    status: str
    reason: str


class Line(BaseModel):
    """One line of working."""

    symbol: str
    formula: str
    substituted: str
    value: float | str | list[float] | None
    unit: str
    condition: str = Field(description="Why this branch of the formula was taken.")
    source: str


class Change(BaseModel):
    """One edit to the design."""

    key: str
    old: str | None = Field(alias="from", description="Null for a key that is added.")
    to: str


class Fix(BaseModel):
    """Changes that a full audit has shown to clear the finding."""

    changes: list[Change]
    description: str
    utilisation: float | None
    steel_added: Quantity
    concrete_added: Quantity


class Acceptance(BaseModel):
    """Who accepted a finding, and why."""

    by: str
    reason: str
    date: str
    utilisation: float | None = Field(description="The most that they accepted.")


class StaleWaiver(BaseModel):
    """An entry of the waiver file that has no effect."""

    finding: str
    by: str
    line: int
    reason: str


class Waivers(BaseModel):
    """Which waiver file. The hash is of its text as UTF-8 with LF line ends."""

    sha256: str
    stale: list[StaleWaiver]


class StatedValue(BaseModel):
    """A value of the design that is more hopeful than the ordinary one."""

    key: str
    stated: str
    ordinary: str


class Superseded(BaseModel):
    """A version of a rule set that a later one corrects."""

    id: str
    version: str
    by: str
    known_faults: list[str]


class Finding(BaseModel):
    """What one rule says about one member, bar direction, face and zone, at the point that governs."""

    id: str = Field(description="Stable across resubmissions of a design.")
    rule: str
    revision: int
    title: str
    topic: str
    citation: Citation
    member: str
    direction: str | None
    face: str | None
    zone: str | None
    location: str
    combination: str
    status: Literal["pass", "fail", "undetermined", "waived", "advisory", "review", "not_applicable"]
    demand: Quantity | None = Field(description="The side of the requirement that must not be the larger.")
    capacity: Quantity | None
    utilisation: float | None = Field(description="Demand over capacity, or null where that has no meaning.")
    message: str
    missing: list[str] = Field(description="The keys to add.")
    rests_on: list[StatedValue] = Field([], description="The stated values that a checker must sign for, or has.")
    accepted: Acceptance | None = Field(description="Its waiver, or its sign-off.")
    lapsed: str | None = Field(description="Why a waiver or sign-off that names it no longer holds.")
    trace: list[Line]
    fixes: list[Fix]


class Claim(BaseModel):
    """A figure that the design's author calculated, beside the audit's own. It has no effect on the verdict."""

    key: str
    line: int | None
    title: str
    status: Literal["agrees", "unsafe", "safe", "undetermined"] = Field(
        description="`unsafe` and `safe` name the side on which the author's figure differs."
    )
    stated: Quantity
    found: Quantity | None = Field(description="The audit's own. Null where it has none of the same kind.")
    message: str


class Audit(BaseModel):
    """What `tankcheck check --format json` prints for the same file."""

    format: int
    verdict: Verdict
    engine: str
    engine_build: str = Field("", description="A hash of the engine's source. Audits by 0.1.0 have none.")
    method: str
    design: DesignStamp
    rule_set: MarkedSet
    superseded: list[Superseded] = Field([], description="The set, and those that it builds on, if corrected since.")
    cautions: list[str] = Field([], description="What the audit takes on trust.")
    strict: bool
    waivers: Waivers | None
    assumptions: list[Assumption]
    unused: list[str] = Field(description="Keys of the design on which no finding depends.")
    not_covered: list[Gap]
    claims: list[Claim]
    findings: list[Finding]
