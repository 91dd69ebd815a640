"""Rule files and set files, as they are written."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*(/[a-z0-9][a-z0-9-]*)?$")]
VersionText = Annotated[str, Field(pattern=r"^\d{1,6}(\.\d{1,6}){0,2}$")]
Evidence = Literal["text", "secondary", "recalled"]
AnalysisKey = Literal[
    "modulus",
    "poisson_ratio",
    "earth_coefficient",
    "column_stiffness",
    "beam_stiffness",
    "imperfection",
    "wind_pressure",
    "earthquake_shear",
    "earthquake_moment",
    "earthquake_pressure",
]
Words = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


def _or_text_as(key: str) -> BeforeValidator:
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


class Written(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Citation(Written):
    code: str
    edition: str
    clause: str
    evidence: Evidence
    source: str = ""


def cite(code: str, clause: str) -> str:
    """A comma keeps a part's number apart from its clause's."""
    return f"{code}{',' * (' Part ' in code)} {clause}"


class InputEntry(Written):
    source: str = Field("", alias="from")
    unit: str | None = None
    type: Literal["number", "text", "truth"] | None = None
    means: str = ""


class Assumed(Written):
    when: str = Field("true", alias="if")
    about: str
    because: str


class StepEntry(Written):
    formula: str = Field("", alias="is")
    use: str = ""
    arguments: dict[str, str] = Field({}, alias="with")
    unit: str | None = None
    empirical: dict[str, str] = {}
    means: str = ""
    assumed: Assumed | None = None


class ParameterEntry(Written):
    formula: str | list[str] = Field("", alias="is")
    unit: str | None = None
    empirical: dict[str, str] = {}
    values: dict[str, str] = {}
    columns: list[str] = []
    rows: dict[str, list[str]] = {}
    keys: Literal["text"] | None = None
    evidence: Evidence | None = None
    means: str = ""


Parameter = Annotated[
    ParameterEntry, BeforeValidator(lambda value: {"is": value} if isinstance(value, str | list) else value)
]


class Validity(Written):
    condition: str = Field(alias="if")
    otherwise: str = Field(alias="else")


class CaseEntry(Written):
    title: str
    when: str = "true"
    factors: dict[str, Words]
    liquid_level: Literal["working", "overflow"] = "working"
    earth_coefficient: str = ""
    values: dict[str, str] = {}


class Example(Written):
    title: str = ""
    given: dict[str, str | list[str]] = {}
    expect: dict[str, Words] = Field(min_length=1)
    within: str = ""
    basis: Literal["published", "recomputed"]
    source: str = ""


class RuleFile(Written):
    id: Id
    revision: int = Field(ge=1)
    title: str
    topic: str = ""
    citation: Citation
    explanation: str
    supersedes: Words = []
    applies: dict[str, Words] = {}
    per: list[Literal["member", "direction", "face", "zone"]] | None = None
    when: str = "true"
    not_applicable: str = ""
    inputs: dict[str, Annotated[InputEntry, _or_text_as("from")]] = {}
    parameters: dict[str, Parameter] = {}
    steps: dict[str, Annotated[StepEntry, _or_text_as("is")]] = {}
    valid: list[Validity] = []
    require: str = ""
    otherwise: Literal["fail", "advisory", "review"] = "fail"
    if_missing: Literal["undetermined", "review"] | None = None
    ordinary: dict[str, str] = {}
    judges: Words = []
    review: str = ""
    report: str = ""
    note: str = ""
    fixes: Words = []
    state: str = ""
    cases: dict[str, CaseEntry] = {}
    examples: list[Example] = []

    @property
    def kind(self) -> Literal["formula", "combination", "check"]:
        return "combination" if self.cases else "check" if self.require or self.review else "formula"


class AssumptionEntry(Written):
    value: str
    because: str


class CoverageEntry(Written):
    clause: str
    title: str
    status: Literal["checked", "review", "out of scope", "not encoded"]
    rules: Words = []
    reason: str = ""


class CoverageFile(Written):
    codes: dict[str, list[CoverageEntry]]


class SetExample(Example):
    rule: str


class SetFile(Written):
    id: Id
    version: VersionText
    title: str
    description: str = ""
    withheld: str = ""
    draft: str = ""
    corrects: dict[VersionText, list[str]] = {}
    partial: bool = False
    extends: str = ""
    include: Words = []
    rules: list[str | dict[str, Any]] = []
    drop: Words = []
    evidence: dict[str, Evidence] = {}
    parameters: dict[str, dict[str, Parameter]] = {}
    assume: dict[str, AssumptionEntry] = {}
    analysis: dict[AnalysisKey, str] = {}
    coverage: Words = []
    examples: list[SetExample] = []
