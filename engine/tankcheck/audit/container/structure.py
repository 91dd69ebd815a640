"""A container's subjects, under one rule set and method."""

from collections.abc import Collection, Iterator
from functools import cache, cached_property, partial

import numpy as np

from tankcheck.analysis.cases import Case
from tankcheck.audit.allowable import allowable_facts
from tankcheck.audit.beams import beam_facts, beam_force_facts
from tankcheck.audit.container.actions import effects_of
from tankcheck.audit.container.charting import plate_chart, ring_chart
from tankcheck.audit.container.footing import foundation_facts, stability_facts
from tankcheck.audit.container.lateral import Lateral
from tankcheck.audit.container.model import Model, Support
from tankcheck.audit.container.states import Analyser
from tankcheck.audit.container.strips import LoadedStrip, head_facts, placing_facts, wetting_facts
from tankcheck.audit.effects import Effects
from tankcheck.audit.members import member_facts, strips_of
from tankcheck.audit.reading import Known
from tankcheck.audit.subject import Fact, Item, Subject
from tankcheck.audit.supplying import Supplier
from tankcheck.design.hazards import has_hazard
from tankcheck.design.values import Member
from tankcheck.rulebook.ruleset import RuleSet


class Container:
    def __init__(self, model: Model, rules: RuleSet, method: str, support: Support | None = None) -> None:
        self.model, self.reader, self.rules, self.method, self.support = model, model.reader, rules, method, support
        self.member_facts, self.supplier = cache(self._member_facts), cache(self._supplier)
        self._strips = cache(lambda member: list(strips_of(self.reader, member)))

    def subjects(self, name: str, state: str, wanted: Collection[str]) -> Iterator[Subject]:
        members = [each for each in self.model.members if each.name in wanted]
        if name == "tank" and "" in wanted:
            yield Subject(name, self.reader, [Item(self.tank_facts)])
        elif name in ("wind", "earthquake") and "" in wanted:
            yield from self.lateral.subjects(name)
        elif name == "member" and members:
            yield Subject(name, self.reader, [Item(self.member_facts(each), each) for each in members])
        elif name in ("foundation", "stability") and any(each.kind == "base" for each in members):
            yield from self._on_ground(name, state)
        elif name in ("strip", "beam"):
            members = [each for each in members if each.is_line == (name == "beam")]
            if members and (not state or self.analyser.state(state).loadings):
                yield from (self._rings if name == "beam" else self._plates)(members, state)

    def effects(self) -> Effects:
        return effects_of(self.analyser)

    def quantities(self) -> tuple[float, float]:
        return self.model.volumes()

    def take_analysis_of(self, other: "Container") -> None:
        """Only of one whose design differs in nothing that the analysis reads."""
        self.analyser, self._by_shell = other.analyser, other._by_shell

    @cached_property
    def tank_facts(self) -> dict[str, Known]:
        model, values, size = self.model, self.reader.values, self.model.size
        weights = model.self_weights()

        def weight(*kinds: str) -> Known:
            return Known.of(
                sum(weights[each.name].down for each in model.members if each.kind in kinds), size, model.weights
            )

        facts = {
            **model.site.facts(size),
            **allowable_facts(model.site),
            **model.tank_facts(),
            "tank.shape": Known(self.reader.design.shape),
            "tank.support": self.reader.stated(self.support.kind if self.support else "ground", "staging.kind"),
            "tank.has_wind": Known(has_hazard(values, "wind") if values.has("wind") else self.support is not None),
            "tank.has_earthquake": Known(has_hazard(values, "earthquake")),
            "tank.wind_statement": self._statement("wind"),
            "tank.earthquake_statement": self._statement("earthquake"),
            "tank.has_roof": Known(values.has("members.roof")),
            "tank.base_length": Known.of(model.plan.length, size),
            "tank.base_width": Known.of(model.plan.width, size),
            "tank.base_area": Known.of(model.plan.area, size),
            "tank.roof_weight": weight("roof"),
            "tank.wall_weight": weight("wall", "ring", "floor", "gallery"),
            "tank.base_weight": weight("base"),
            "tank.soil_weight": self._soil_weight(),
            "tank.analysis_method": Known(self.method),
        }
        return facts | (self.support.tank_facts(facts) if self.support else {})

    @cached_property
    def lateral(self) -> Lateral:
        wall = next(member for member in self.model.members if member.kind == "wall")
        return Lateral(
            self.model, self.rules, self.support, self.tank_facts, lambda: self.supplier(wall).for_analysis("modulus")
        )

    @cached_property
    def analyser(self) -> Analyser:
        return Analyser(self.model, self.supplier, self.lateral, self.method)

    @cached_property
    def _by_shell(self) -> Analyser:
        return self.analyser if self.method == "shell" else Analyser(self.model, self.supplier, self.lateral, "shell")

    def _statement(self, hazard: str) -> Known:
        return Known("stated") if has_hazard(self.reader.values, hazard) else self.reader.read(hazard)

    def _member_facts(self, member: Member) -> dict[str, Known]:
        """Of a support, without its spans."""
        own = {} if member.is_support else self.model.member_facts(member)
        return self.tank_facts | member_facts(self.reader, member) | own

    def _supplier(self, member: Member) -> Supplier:
        return Supplier(self.rules, Subject("member", self.reader, [Item(self.member_facts(member), member)]))

    def _soil_weight(self) -> Known:
        model, site = self.model, self.model.site
        forces = list(model.forces(site.levels, (True,) * model.cell_count))
        cases = (Case.UPPER_SOIL_WEIGHT, Case.LOWER_SOIL_WEIGHT, Case.GROUNDWATER)
        weight = site.total_weight(*(sum(max(f.down, 0.0) for case, f in forces if case == each) for each in cases))
        is_known = not (site.ground.is_missing or site.water.is_missing)
        return Known.of(weight.value if is_known else np.nan, weight, site.ground, site.water, model.size)

    def _on_ground(self, name: str, state_name: str) -> Iterator[Subject]:
        base, plan = next(each for each in self.model.members if each.kind == "base"), self.model.plan
        facts: dict[str, Fact] = {**self.member_facts(base), **plan.facts(self.model.size)}
        if not state_name:
            yield Subject(name, self.reader, [Item(facts, base)])
        elif (state := self.analyser.state(state_name)).loadings:
            facts |= state.case_facts | (foundation_facts if name == "foundation" else stability_facts)(state)
            item = Item(facts, base, position=plan.position) if name == "stability" else Item(facts, base)
            yield Subject(name, self.reader, [item], state_name, state.titles)

    def _plates(self, members: list[Member], name: str) -> Iterator[Subject]:
        """With no state, one subject. Otherwise one for each member's panel, and another for its heel."""
        if not name:
            items = [
                Item(
                    self.member_facts(each) | s.facts | placing_facts(self.model, s),
                    each,
                    s.direction,
                    s.face,
                    s.zone.name,
                )
                for each in members
                for s in self._strips(each)
            ]
            yield Subject("strip", self.reader, items)
            return
        state, every = self.analyser.state(name), self.model.grids_for(self.method)
        for member in members:
            for zone in dict.fromkeys(grid.zone for grid in every if grid.member == member.name):
                grids, items = [grid for grid in every if (grid.member, grid.zone) == (member.name, zone)], []
                strips = []
                for strip in self._strips(member):
                    loaded = LoadedStrip(self.model, strip, grids, state, lambda: self._by_shell.state(name))
                    strips.append(loaded)
                    facts = {**self.member_facts(member), **state.case_facts, **loaded.facts()}
                    items.append(
                        Item(facts, member, strip.direction, strip.face, zone or strip.zone.name, loaded.position)
                    )
                yield Subject("strip", self.reader, items, name, state.titles, chart=partial(plate_chart, strips))

    def _rings(self, members: list[Member], name: str) -> Iterator[Subject]:
        titles = self.analyser.state(name).titles if name else ("",)
        for member in members:
            items = [Item(self._ring_facts(member, face, name), member, "hoop", face) for face in member.faces]
            chart = partial(ring_chart, self.model, member) if name else None
            yield Subject("beam", self.reader, items, name, titles, chart=chart)

    def _ring_facts(self, member: Member, face: str, name: str) -> dict[str, Fact]:
        own = self.member_facts(member)
        facts: dict[str, Fact] = {**own, **beam_facts(self.reader, member, face, own["member.length"])}
        facts |= wetting_facts(self.model, member)
        if not name:
            return facts
        state = self.analyser.state(name)
        others = (lambda: state.unfactored.ring(member), lambda: self._by_shell.state(name).ring(member))
        forces = beam_force_facts(self.reader, member, face, state.ring(member), *others, state.sources)
        heads = head_facts(self.model, state, member, self.model.wetted_levels(member, None), False)
        return facts | state.case_facts | forces | heads
