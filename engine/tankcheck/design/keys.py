"""The keys of the design format, for rules to refer to and for the manual to list."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel

from tankcheck.design.fields import NONE, Ends, Faces, Scalar
from tankcheck.design.shapes import SHAPES
from tankcheck.design.site import AllowableBearing
from tankcheck.design.validation import is_model, options_of

_MEMBER = re.compile(r"^(members\.\w+|staging\.(columns|braces|girders)|staging|foundation)\.")
_PLACES = ("inside", "outside", "centre", "top", "bottom")


@dataclass(frozen=True)
class Key:
    description: str
    example: str | None
    scalar: Scalar | type
    """How its text is read: a Scalar, `bool` or `str`."""
    by_face: bool
    is_several: bool = False
    """Whether it may hold a list, or a value for each end."""

    def read(self, text: str) -> Any:
        if isinstance(self.scalar, Scalar):
            return self.scalar.read(text)
        if self.scalar is bool and text not in ("true", "false"):
            raise ValueError("should be true or false.")
        return text == "true" if self.scalar is bool else text


@cache
def format_keys() -> dict[str, Key]:
    """Every key that holds a value. A member's keys are listed under each member that has them."""
    found: dict[str, Key] = {}
    for shape in SHAPES.values():
        # Where shapes share a key, the first one's description stands.
        found |= {key: spec for key, spec in keys_of(shape.model) if key not in found}
    return found


@cache
def member_keys() -> dict[str, Key]:
    """Every key of any member, without the `members.<name>.` before it."""
    # A wall's or slab's own description wins over a support's.
    keys = sorted(format_keys().items(), key=lambda pair: pair[0].startswith(("members.walls.", "members.base.")))
    return {_MEMBER.sub("", key): spec for key, spec in keys if _MEMBER.match(key)}


@lru_cache(maxsize=4096)
def general_form(key: str) -> str:
    """A key without its member, face or zone: `members.walls.exposure.en.inside` gives `exposure.en`."""
    parts = _MEMBER.sub("", key).split(".")
    return ".".join(part for i, part in enumerate(parts) if not (i and part in _PLACES) and not part.isdigit())


def key_spec(key: str) -> Key | None:
    general = general_form(key)
    return format_keys().get(key) or member_keys().get(general) or format_keys().get(general)


@cache
def keys_of(model: type[BaseModel]) -> tuple[tuple[str, Key], ...]:
    return tuple(_keys_in(model))


def _keys_in(model: type[BaseModel]) -> Iterator[tuple[str, Key]]:
    for name, field in model.model_fields.items():
        key, options = field.alias or name, list(options_of(field.annotation))
        scalar = next(_scalars([*field.metadata, field.annotation]), None)
        scalar = scalar or next((plain for plain in (bool, str) if plain in options), None)
        if scalar is None or scalar is NONE:
            entries = (get_args(option)[0] if get_origin(option) is list else option for option in options)
            yield from ((f"{key}.{inner}", spec) for inner, spec in keys_of(next(filter(is_model, entries))))
        else:
            by_face, tapers = (any(is_model(o) and issubclass(o, kind) for o in options) for kind in (Faces, Ends))
            is_list = any(get_origin(option) is list for option in options)
            example = field.examples[0] if field.examples else None
            yield key, Key(field.description or "", example, scalar, by_face, tapers or is_list)
            if AllowableBearing in options:
                # It holds either one value or keys of its own.
                yield from ((f"{key}.{inner}", spec) for inner, spec in keys_of(AllowableBearing))


def _scalars(items: Any) -> Iterator[Any]:
    for item in items:
        if isinstance(item, Scalar):
            yield item
        elif get_origin(item) is Annotated or get_args(item):
            yield from _scalars(get_args(item))
