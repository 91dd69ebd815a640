"""A section table's subjects. A row has its own section and forces, and nothing of the structure round it."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial

from tankcheck.audit.effects import Effects
from tankcheck.audit.members import Strip, member_facts, strips_of
from tankcheck.audit.reading import WHOLE_STRUCTURE, Known, Reader, Reading
from tankcheck.audit.subject import Item, Subject
from tankcheck.audit.table.loads import STATES, force_cells, load_facts, why_unsupplied
from tankcheck.design.reinforcement import steel_per_area
from tankcheck.design.values import Member
from tankcheck.errors import InputError, Problem

SUBJECTS = ("member", "strip")

_ROWS_AT_ONCE = 250
_SQUARE_METRE = 1e6
_OF_A_STRUCTURE = (
    "member.role",
    "member.restraint_kind",
    "strip.lap_length",
    "strip.anchorage_length",
    "strip.is_first_layer",
)

_OUTERMOST = Reading(
    "cover", "to the outermost steel", "If other bars lie outside those listed, check their cover too."
)


class Table:
    method = "table"

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self._sections: dict[Member, tuple[dict[str, Known], list[Strip]]] = {}

    def subjects(self, name: str, state: str, wanted: Collection[str]) -> Iterator[Subject]:
        members = [each for each in self.reader.design.members if each.name in wanted]
        for start in range(0, len(members) if name in SUBJECTS else 0, _ROWS_AT_ONCE):
            yield self.subject(name, state, members[start : start + _ROWS_AT_ONCE])

    def subject(self, name: str, state: str, members: Sequence[Member]) -> Subject:
        items = [item for each in members for item in self.items(name, state, each)]
        why = why_unsupplied(state)
        return Subject(name, self.reader, items, state, [STATES.get(state, "")], is_whole=False, why_unknown=why)

    def effects(self) -> Effects:
        raise InputError(Problem("A section table states its own forces, so there is nothing to analyse."))

    def quantities(self) -> tuple[float, float]:
        """For a square metre of each row."""
        values, members = self.reader.values, self.reader.design.members
        concrete = sum(values.number(values.key_of(member, "thickness")) for member in members)
        return sum(steel_per_area(values, member) for member in members) * _SQUARE_METRE, concrete * _SQUARE_METRE

    def items(self, name: str, state: str, member: Member) -> list[Item]:
        if member not in self._sections:
            self._sections[member] = self._section(member)
        facts, strips = self._sections[member]
        cell = partial(self.reader.of, member)
        if name == "member":
            return [Item(facts | force_cells(cell), member)]
        return [
            Item(strip.facts | load_facts(cell, sign, state), member, strip.direction, strip.face)
            for strip, sign in zip(strips, (1.0, -1.0), strict=True)
        ]

    def _section(self, member: Member) -> tuple[dict[str, Known], list[Strip]]:
        facts = member_facts(self.reader, member) | dict.fromkeys(_OF_A_STRUCTURE, WHOLE_STRUCTURE)
        facts |= {"member.kind": self.reader.of(member, "kind"), "tank.analysis_method": Known(self.method)}
        # A row is taken as part of a flat wall or slab of the container.
        facts |= {"member.radius": Known(math.inf)}
        direction = self.reader.of(member, "direction")
        strips = []
        for strip in strips_of(self.reader, member):
            cover = strip.facts["strip.surface_cover"]
            own = {
                "strip.direction": WHOLE_STRUCTURE if direction.is_missing else direction,
                "strip.surface_cover": replace(cover, readings=(*cover.readings, _OUTERMOST)),
                "strip.retains": Known(True),
                **dict.fromkeys(("strip.groundwater_head", "strip.greatest_groundwater_head"), Known(0.0)),
            }
            strips.append(replace(strip, facts=strip.facts | facts | own))
        return facts, strips
