"""Edited designs, audited once each however many findings ask about them."""

from dataclasses import dataclass
from functools import cached_property

from tankcheck.audit.assessing import Assessment
from tankcheck.audit.structures import structure_of
from tankcheck.design.design import Design
from tankcheck.errors import InputError
from tankcheck.fixes.levers import Edit
from tankcheck.fixes.reuse import Audits
from tankcheck.rulebook.judging import Outcome

_STEEL_TO_CONCRETE = 50.0
"""A volume of reinforcement costs about this many times the same volume of concrete."""

_COST_OF_A_MEGAPASCAL = 0.01
"""As a share of the concrete's cost."""


@dataclass(eq=False)
class Trial:
    design: Design
    audits: Audits
    others: "dict[frozenset[tuple[str, str]], Trial | None]"

    def edited(self, edit: Edit) -> "Trial | None":
        """None where the edit gives a design that is not valid."""
        key = frozenset({**self.design.edits, **edit}.items())
        if key not in self.others:
            try:
                self.others[key] = Trial(self.design.edited(edit), self.audits, self.others)
            except InputError:
                self.others[key] = None
        return self.others[key]

    @cached_property
    def audit(self) -> dict[str, Assessment]:
        """Every finding, by a full audit."""
        return self.audits.of(self.design)

    def screen(self, finding: Assessment) -> Assessment | None:
        """That finding alone, which is enough to choose a candidate and never enough to offer it."""
        if "audit" in self.__dict__:
            return self.audit.get(finding.id)
        return self.audits.of(self.design, [finding.scope.member] * bool(finding.scope.member), finding.rule).get(
            finding.id
        )

    def clears(self, finding: Assessment) -> bool:
        after = self.screen(finding)
        if after is not None and after.outcome == Outcome.UNKNOWN:
            # If an input is missing for some combinations, the best that any change can do is to meet the others.
            return finding.is_partly_unknown and not after.is_out_of_range
        # More steel may take a section out of a check's reach, as when a crack no longer runs right through.
        return after is not None and after.outcome in (Outcome.MET, Outcome.NOT_APPLICABLE)

    def spoilt(self, before: "Trial") -> list[Assessment]:
        """The findings that fail here but did not before, or that passed and can no longer be checked."""
        found = []
        for key, now in self.audit.items():
            was = before.audit.get(key)
            is_lost = was is not None and was.outcome == Outcome.MET and now.is_undetermined
            if is_lost or (now.fails and not (was and was.fails)):
                found.append(now)
        return found

    @cached_property
    def volumes(self) -> tuple[float, float]:
        steel, concrete = structure_of(self.design, self.audits.rules, self.audits.method).quantities()
        return float(steel), float(concrete)

    @cached_property
    def cost(self) -> float:
        steel, concrete = self.volumes
        values = self.design.values
        grades = [values.get(values.key_of(member, "materials.concrete")) for member in self.design.members]
        strength = sum(
            each.cube_strength if each.cube_strength > 0 else each.cylinder_strength for each in grades
        ) / len(grades)
        return _STEEL_TO_CONCRETE * steel + concrete * (1 + _COST_OF_A_MEGAPASCAL * strength)
