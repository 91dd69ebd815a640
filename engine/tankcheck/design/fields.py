"""The kinds of value that a design file holds."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Generic, TypeAlias, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic_core import core_schema

from tankcheck import units
from tankcheck.errors import did_you_mean

T = TypeVar("T")

_DENSITY = units.MASS / units.LENGTH**3

SALVAGE = {"salvage": True}
"""Validation context under which a faulty value becomes None, so that the rest can still be cross-checked."""


class Part(BaseModel):
    """A mapping in a design file. A key that is left out is None; a key that is written needs a value."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _salvage_keys(cls, data: Any, info: ValidationInfo) -> Any:
        if not info.context or not isinstance(data, dict):
            return data
        return {field.alias or name: data.get(field.alias or name) for name, field in cls.model_fields.items()}

    @field_validator("*", mode="wrap")
    @classmethod
    def _salvage_value(cls, value: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        try:
            if value is None:
                raise ValueError("is empty.")
            return handler(value)
        except (ValidationError, ValueError):
            if info.context:
                return None
            raise


def about(description: str, example: str | None = None, **options: Any) -> Any:
    """An optional key, described for the schema and the manual."""
    return Field(default=None, description=description, examples=[example] if example else None, **options)


def required(description: str, example: str | None = None) -> Any:
    return Field(description=description, examples=[example] if example else None)


class Scalar:
    """Marks a field whose value is read from one piece of text."""

    def read(self, text: str) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        return {"type": "string"}

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        def validate(value: Any) -> Any:
            if not isinstance(value, str):
                raise ValueError("should be one value, not a list or a mapping.")
            return self.read(value)

        return core_schema.no_info_plain_validator_function(validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return self.schema()


@dataclass(frozen=True)
class Measure(Scalar):
    """A quantity in any unit of the dimension of `unit`, within a plausible range given in `unit`."""

    unit: str
    least: float
    most: float
    none: float | None = None
    """What the word `none` stands for, where it is allowed."""

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """In the engine's units, with room for the rounding of a conversion."""
        least, most = (each * units.unit(self.unit).factor for each in (self.least, self.most))
        return least - abs(least) * 1e-9, most + abs(most) * 1e-9

    def read(self, text: str) -> float:
        if self.none is not None and text.strip().lower() == "none":
            return self.none
        usual = units.unit(self.unit)
        try:
            given = self.convert(units.quantity(text))
        except units.UnitError as error:
            form = f"a number and its unit, such as {self.unit}" if self.unit else "a plain number"
            raise ValueError(str(error) if "ambiguous" in str(error) else f"{error} Write {form}.") from None
        if not given.unit.is_like(usual):
            if not given.unit.text:
                raise ValueError(f'{text} has no unit. Write "{text} {self.unit}", or give another unit.')
            wanted = f"{self.unit} or another unit of that kind" if self.unit else "a plain number"
            raise ValueError(f"{text} has the wrong kind of unit. Use {wanted}.")
        least, most = self.bounds
        if not least <= given.value <= most:
            low, high = (units.Quantity(v, usual).shown_in("us" if given.unit.is_us else "si") for v in (least, most))
            raise ValueError(f"{text} is not plausible. Give {low.text(3)} to {high.text(3)}, and check the unit.")
        return given.value

    def convert(self, given: units.Quantity) -> units.Quantity:
        if units.unit(self.unit).dimension == _DENSITY:
            # In a cement content, a pound is a mass.
            as_mass = units.unit(re.sub(r"\blbs?\b", "lbm", given.unit.text))
            return units.Quantity(given.magnitude * as_mass.factor, as_mass)
        return given

    def schema(self) -> dict[str, Any]:
        if units.unit(self.unit).dimension == units.NONE:
            return {"type": ["number", "string"]}
        word = "|^none$" if self.none is not None else ""
        return {"type": "string", "pattern": r"^\s*[-+−]?[0-9.].*[^0-9\s.,]" + word}


class Celsius(Measure):
    """A temperature on a scale, as opposed to a change of temperature."""

    def convert(self, given: units.Quantity) -> units.Quantity:
        if given.unit.dimension != units.TEMPERATURE:
            return given
        zero = 32 * 5 / 9 if given.unit.is_us else 273.15 if given.unit.text == "K" else 0.0
        return units.Quantity(given.value - zero, units.unit("degC"))


class Choice(Scalar):
    """One of a few words, in any case."""

    def __init__(self, *words: str) -> None:
        self.words = words

    def read(self, text: str) -> str:
        typed = re.sub(r"[ _]", "-", units.tidy(text).lower()).removesuffix(".0")
        for word in self.words:
            if word.lower().replace(" ", "-") == typed:
                return word
        raise ValueError(f'"{text}" is not allowed here. {did_you_mean(text, self.words)}')

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.words, *(int(word) for word in self.words if word.isdigit())]}


@dataclass(frozen=True)
class Notation(Scalar):
    """Text in a notation of the trade, such as a grade or a layer of bars."""

    reader: Callable[[str], Any]

    def read(self, text: str) -> Any:
        return self.reader(text)


class Faces(Part, Generic[T]):
    """A value for each face."""

    inside: T = required("On the face towards the stored liquid.")
    outside: T = required("On the other face.")


class Ends(Part, Generic[T]):
    """A value that varies in a straight line."""

    bottom: T = required("At the lower end.")
    top: T = required("At the upper end.")


def shape_of(value: Any) -> str:
    return "<list>" if isinstance(value, list) else "<keys>" if isinstance(value, dict) else "<one>"


def one_or_keys(value: Any) -> str:
    return "<keys>" if isinstance(value, dict) else "<one>"


def one_or(kind: Any, model: Any) -> Any:
    """One value, or a mapping."""
    return Annotated[Annotated[kind, Tag("<one>")] | Annotated[model, Tag("<keys>")], Discriminator(one_or_keys)]


NONE = Choice("none")
"""The word that may stand for a whole mapping, to say that the site has no such thing."""


def none_or(model: Any) -> Any:
    """The word `none`, or a mapping."""
    return one_or(Annotated[str, NONE], model)


if TYPE_CHECKING:
    ByFace: TypeAlias = Faces[T] | T
    Tapered: TypeAlias = Ends[T] | T
else:
    # A generic alias is not substituted into a pydantic model, which would leave the inner values unchecked.
    class ByFace:
        """One value for both faces, or `{inside: ..., outside: ...}`."""

        def __class_getitem__(cls, kind: Any) -> Any:
            return one_or(kind, Faces[kind])

    class Tapered:
        """One value throughout, or `{bottom: ..., top: ...}`."""

        def __class_getitem__(cls, kind: Any) -> Any:
            return one_or(kind, Ends[kind])
