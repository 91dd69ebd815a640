"""A design's values by dotted key, and which key speaks for a member."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

FACES = ("inside", "outside")
TOP_AND_BOTTOM = ("top", "bottom")

_LINES = ("ring", "girder", "brace", "column")
_SUPPORTS = ("girder", "brace", "column", "shaft", "footing")


@dataclass(frozen=True, slots=True)
class Member:
    name: str
    kind: str
    """What it does: wall, roof, base (on soil), floor (suspended), gallery, ring, or one of the supports."""
    directions: tuple[str, ...]
    group: str | None = None
    """The entry that sets several members at once, such as `walls`."""
    key: str | None = None
    """The key of its entry, where that is not `members.<name>`."""
    form: str = "flat"
    faces: tuple[str, str] = FACES
    """What the design calls the face that a positive moment stretches, and the other."""
    divides: bool = False
    """Whether it has liquid on both faces."""

    @property
    def entry(self) -> str:
        return self.key or f"members.{self.name}"

    @property
    def is_line(self) -> bool:
        """A beam or column, as opposed to a wall, slab or shell."""
        return self.kind in _LINES

    @property
    def is_support(self) -> bool:
        return self.kind in _SUPPORTS

    def keys(self, field: str) -> list[str]:
        """The keys that may give `field`, the most particular first."""
        keys = [f"{entry}.{field}" for entry in (self.entry, self.group and f"members.{self.group}") if entry]
        section = field.partition(".")[0]
        if section in ("materials", "exposure"):
            keys += [f"staging.{field}"] * self.entry.startswith("staging.") + [field]
        elif section == "restraint" and self.kind == "wall":
            keys.append(field)
        return keys

    def side(self, face: str) -> str:
        """Which of a value's `inside` and `outside` holds on a face, for a value that is not the member's own."""
        # The ring of a round floor is wetted on top, even where it is also the girder of a frame.
        if (self.is_support and self.name != "bottom_ring") or self.kind == "gallery":
            return "outside"
        return "inside" if self.divides or face == self.faces[0] else "outside"


class Values:
    def __init__(self, model: BaseModel | dict[str, Any], data: dict[str, Any]) -> None:
        self._typed = dict(_flattened(model, ""))
        self._written = dict(_flattened(data, ""))

    def has(self, key: str) -> bool:
        """Whether the file writes this key."""
        return key in self._written

    def get(self, key: str) -> Any:
        return self._typed.get(key)

    def number(self, key: str) -> float:
        """NaN where there is none, so that no comparison with it holds."""
        value = self.get(key)
        return value if isinstance(value, float) else math.nan

    def written(self, key: str) -> str | None:
        value = self._written.get(key)
        return value if isinstance(value, str) else None

    def ends(self, key: str) -> tuple[str, str]:
        """The keys that give a value at the bottom and at the top. They are one key unless it tapers."""
        return (f"{key}.bottom", f"{key}.top") if isinstance(self._written.get(key), dict) else (key, key)

    def stated(self) -> list[str]:
        """Every key that holds a value of its own, in the file's order."""
        return [key for key, value in self._written.items() if isinstance(value, str)]

    def key_of(self, member: Member, field: str, face: str | None = None) -> str:
        """The key that gives a member's field, or else the best place to add it."""
        keys = member.keys(field)
        for key in keys:
            if self.has(key):
                sides = () if face is None else (face, member.side(face)) if key == keys[0] else (member.side(face),)
                return next((f"{key}.{side}" for side in sides if self.has(f"{key}.{side}")), key)
        is_grouped = len(keys) > 1 and (not keys[-1].startswith("members.") or self.has(f"members.{member.group}"))
        return keys[-1] if is_grouped else keys[0]


def _flattened(value: Any, key: str) -> Iterator[tuple[str, Any]]:
    if key:
        yield key, value
    children: Any = ()
    if isinstance(value, BaseModel):
        fields = type(value).model_fields
        children = ((fields[name].alias or name, child) for name, child in value if child is not None)
    elif isinstance(value, dict):
        children = value.items()
    elif isinstance(value, list):
        children = enumerate(value)
    for name, child in children:
        yield from _flattened(child, f"{key}.{name}" if key else name)
