"""A design file in YAML or JSON, checked to be complete and possible."""

import json
from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate, chain, islice
from typing import Any

from pydantic import ValidationError

from tankcheck import units
from tankcheck.design.bars import notation_faults
from tankcheck.design.claim_reading import claims_in
from tankcheck.design.claims import Stated
from tankcheck.design.design import Design
from tankcheck.design.document import Document, parse
from tankcheck.design.editing import edited_text, with_values
from tankcheck.design.fields import SALVAGE
from tankcheck.design.shapes import SHAPES, Shape, unknown_shape
from tankcheck.design.text import TABLE_SUFFIXES, SavedText, decode
from tankcheck.design.validation import problems_of
from tankcheck.design.values import Values
from tankcheck.design.whole import Project
from tankcheck.errors import MOST_PROBLEMS, InputError, Problem


class DesignFile(Design):
    def __init__(self, saved: SavedText, document: Document, edits: Mapping[str, str]) -> None:
        self.saved, self.document, self.edits, self.notices = saved, document, edits, saved.notices
        self.file = document.file
        # The fix search makes hundreds of edited designs, and none of them needs its claims read.
        data = document.root.plain(without="claims")
        self.values = _checked(with_values(data, edits), document)
        self.name, self.shape = self.values.get("name"), self.values.get("tank.shape")
        self.members = SHAPES[self.shape].members(self.values)
        self.unit_system = "us" if units.quantity(self.values.written("tank.height") or "").unit.is_us else "si"

    @classmethod
    def of(cls, content: bytes, file: str) -> "DesignFile":
        saved = decode(content, file)
        document = parse(saved.text, file)
        try:
            design = cls(saved, document, {})
        except InputError as error:
            raise _with_faults_of_claims(error, document) from None
        _ = design.claims
        design.notices += document.cut_texts("name", "source", *Project.model_fields)
        return design

    @cached_property
    def claims(self) -> tuple[Stated, ...]:
        return claims_in(self.document, self.members, is_wall=self.shape == "wall")

    @cached_property
    def text(self) -> str:
        return edited_text(self.document, self.edits) if self.edits else self.document.text

    def edited(self, changes: Mapping[str, str]) -> "DesignFile":
        return DesignFile(self.saved, self.document, {**self.edits, **changes})

    def line_of(self, address: str) -> int:
        document, lines = self._as_it_reads
        return lines[document.line_of(address.split(".")) - 1]

    @cached_property
    def _as_it_reads(self) -> tuple[Document, list[int]]:
        """With its edits, and the number that an editor gives each line. YAML knows more line ends than editors do."""
        document = parse(self.text, self.file) if self.edits else self.document
        return document, list(accumulate((line.endswith("\n") for line in document.lines), initial=1))

    def saved_as(self, suffix: str) -> bytes:
        if suffix in TABLE_SUFFIXES:
            raise InputError(Problem(f'a design file cannot be written as "{suffix}". Use .yaml or .json.'))
        if suffix != ".json" or self.document.text.lstrip().startswith("{"):
            return self.saved.encode(self.text)
        data = with_values(self.document.root.plain(), self.edits)
        truths: dict[str, Any] = {
            key: value for key in self.values.stated() if isinstance(value := self.values.get(key), bool)
        }
        return (json.dumps(with_values(data, truths | {"format": 1}), indent=2) + "\n").encode()


def _checked(data: dict[str, Any], document: Document) -> Values:
    shape = _shape(data, document)
    problems: list[Problem] = []
    try:
        model = shape.model.model_validate(data)
    except ValidationError as error:
        problems = problems_of(error, shape.model, document)
        model = shape.model.model_validate(data, context=SALVAGE)
    values = Values(model, data)
    found = islice(chain(notation_faults(values), shape.faults(values)), MOST_PROBLEMS + 1)
    faults = [document.problem(key.split("."), message) for key, message in found]
    problems += [fault for fault in faults if not any(_follows(fault, known) for known in problems)]
    if problems:
        raise InputError.of(problems)
    return values


def _with_faults_of_claims(error: InputError, document: Document) -> InputError:
    try:
        claims_in(document, None, is_wall=False)
    except InputError as more:
        return InputError.of((*error.problems, *more.problems))
    return error


def _follows(fault: Problem, known: Problem) -> bool:
    """Whether a fault between values is only the echo of a faulty or misspelt key."""
    parent = known.key.rpartition(".")[0]
    meant = known.message.partition('is not a known key. Did you mean "')[2].removesuffix('"?')
    keys = [known.key, *([f"{parent}.{meant}".lstrip(".")] if meant else [])]
    return any(f"{fault.key}.".startswith(f"{key}.") or key.startswith(f"{fault.key}.") for key in keys)


def _shape(data: dict[str, Any], document: Document) -> Shape:
    if isinstance(version := data.get("format"), str) and version.isdigit() and version != "1":
        message = f"{version} is not a format that this version of tankcheck reads. It reads format 1."
        raise InputError(document.problem(["format"], message))
    tank = data.get("tank")
    name = tank.get("shape") if isinstance(tank, dict) else None
    if not isinstance(name, str):
        return SHAPES["rectangular"]
    if name.strip().lower() not in SHAPES:
        raise InputError(document.problem(["tank", "shape"], unknown_shape(name)))
    return SHAPES[name.strip().lower()]
