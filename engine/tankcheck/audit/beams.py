"""The facts of a beam or column's section, and of the forces in a beam."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tankcheck.audit.reading import Known, Reader
from tankcheck.audit.subject import Fact
from tankcheck.design.beams import Cage, cage_of, closest_spacing
from tankcheck.design.values import FACES, Member
from tankcheck.rulebook.ruleset import Default
from tankcheck.sections.section import Array

_TWO_LEGS = Default(2.0, "2", "One closed link.")


@dataclass(frozen=True)
class BeamForces:
    """By combination and point. A positive moment stretches the top, and a positive axial force is tension."""

    moment: Array
    axial_force: Array
    shear: Array
    torsion: Array


def sources_of(reader: Reader, member: Member, *fields: str) -> Known:
    return reader.under(*(f"{member.entry}.{field}" for field in fields))


def link_facts(reader: Reader, member: Member) -> tuple[Known, Known]:
    """The area of one leg, and of all the legs of a set."""
    links = reader.stated(reader.values.get(f"{member.entry}.links"), f"{member.entry}.links")
    if not links.value:
        return Known.of(0.0, links), Known.of(0.0, links)
    legs = reader.of(member, "link_legs", otherwise=_TWO_LEGS)
    return Known.of(links.value.bar_area, links), Known.of(legs.value * links.value.bar_area, links, legs)


def _sized(reader: Reader, member: Member) -> tuple[Cage, Known, Known, Known]:
    """The cage, and the keys that give its size, its bars, and where they lie."""
    size, bars = sources_of(reader, member, "width", "depth", "diameter"), sources_of(reader, member, "bars")
    return (
        cage_of(reader.values, member),
        size,
        bars,
        Known.of(None, size, bars, sources_of(reader, member, "cover", "links")),
    )


def section_facts(reader: Reader, member: Member, face: str) -> dict[str, Known]:
    """The `strip` facts that do not vary with the load, for each unit of its width."""
    cage, size, bars, placed = _sized(reader, member)
    near, far = cage.rows if face == member.faces[0] else cage.rows[::-1]
    width = cage.area / cage.depth
    of_bars = {"bar_diameter": near.bar.diameter}
    of_place = {
        "bar_spacing": near.spacing,
        **dict.fromkeys(("steel_area", "face_steel_area"), near.area / width),
        "far_steel_area": far.area / width,
        "total_steel_area": cage.steel_area / width,
        "effective_depth": cage.depth - near.depth,
        "far_depth": far.depth,
        **dict.fromkeys(("bar_cover", "least_bar_cover"), cage.bar_cover),
    }
    fixed = {
        "direction": "vertical" if member.kind == "column" else "along",
        "is_hoop": member.form == "ring",
        "face": "outside" if member.kind == "column" else FACES[member.faces.index(face)],
        "layer": "face",
        "cross_bar_spacing": np.inf,
        "width": 1.0,
        "is_first_layer": not reader.values.get(f"{member.entry}.links"),
        **dict.fromkeys(("cross_face_steel_area", "cross_total_steel_area"), 0.0),
    }
    facts = {name: Known(value) for name, value in fixed.items()}
    facts |= {name: Known.of(value, bars) for name, value in of_bars.items()}
    facts |= {name: Known.of(value, placed) for name, value in of_place.items()}
    facts |= {"thickness": Known.of(cage.depth, size), "surface_cover": reader.of(member, "cover")}
    facts |= dict.fromkeys(("lap_length", "anchorage_length"), reader.of(member, "lap"))
    return {f"strip.{name}": fact for name, fact in facts.items()}


def beam_facts(reader: Reader, member: Member, face: str, span: Known, support: str = "fixed") -> dict[str, Known]:
    """All that does not vary with the load, but for the facts of wetting."""
    cage, size, bars, placed = _sized(reader, member)
    row, (leg, legs) = cage.rows[member.faces.index(face)], link_facts(reader, member)
    side_bars = 2 * max(cage.across_depth - 2, 0)
    return section_facts(reader, member, face) | {
        **dict.fromkeys(("beam.span", "strip.span", "strip.effective_span"), span),
        "strip.cross_span": Known(np.inf),
        "strip.support": Known(support),
        "beam.width": Known.of(cage.width, size),
        "beam.depth": Known.of(cage.depth, size),
        "beam.steel_area": Known.of(row.area, bars),
        "beam.total_steel_area": Known.of(cage.steel_area, bars),
        "beam.side_steel_area": Known.of(side_bars * row.bar.bar_area, placed),
        "beam.has_bars_all_round": Known.of(cage.across_depth > 0, bars),
        "beam.side_bar_spacing": Known.of(_side_spacing(cage), placed),
        "beam.closest_spacing": Known.of(closest_spacing(cage) if cage.across_depth else row.spacing, placed),
        "beam.link_area": legs,
        "beam.link_leg_area": leg,
    }


def _side_spacing(cage: Cage) -> float:
    """Return the spacing of the bars down a side. Top and bottom rows alone are one space apart."""
    between_corners = cage.depth - 2 * cage.bar_cover - cage.rows[0].bar.diameter
    return between_corners / max(cage.across_depth - 1, 1)


def column_facts(reader: Reader, member: Member) -> dict[str, Known]:
    """Those of its section."""
    cage, size, bars, placed = _sized(reader, member)
    bar, counts = cage.rows[0].bar, (cage.across_width, cage.across_depth)
    values = {
        "is_round": (cage.is_round, size),
        "size_along": (cage.width, size),
        "size_across": (cage.depth, size),
        "area": (cage.area, size),
        "bar_count": (round(cage.steel_area / bar.bar_area), bars),
        "bars_along": (0 if cage.is_round else counts[0], placed),
        "bars_across": (counts[0] if cage.is_round else counts[1], placed),
        "bar_area": (bar.bar_area, bars),
        "steel_area": (cage.steel_area, bars),
        "bar_inset": (cage.bar_cover + bar.diameter / 2, placed),
        "closest_spacing": (closest_spacing(cage), placed),
    }
    facts = {f"column.{name}": Known.of(*entry) for name, entry in values.items()}
    return facts | {"column.link_area": link_facts(reader, member)[1]} | section_facts(reader, member, member.faces[0])


def beam_force_facts(
    reader: Reader,
    member: Member,
    face: str,
    factored: BeamForces,
    unfactored: Callable[[], BeamForces],
    by_shell: Callable[[], BeamForces],
    sources: Known,
) -> dict[str, Fact]:
    """All that varies with the load, but for the heads of liquid and groundwater."""
    width, sign = cage_of(reader.values, member).width, 1.0 if face == member.faces[0] else -1.0

    def fact(value: Array) -> Known:
        return Known(value, sources.readings)

    def greatest(values: Array) -> Known:
        return fact(float(values.max()) / width)

    moment, shear = sign * factored.moment, np.abs(factored.shear)
    return {
        "beam.moment": fact(moment),
        "beam.axial_force": fact(factored.axial_force),
        "beam.shear": fact(shear),
        "beam.torsion": fact(np.abs(factored.torsion)),
        **dict.fromkeys(("strip.moment", "strip.bending_moment"), fact(moment / width)),
        "strip.far_moment": fact(-moment / width),
        "strip.greatest_moment": greatest(moment),
        "strip.greatest_shell_moment": lambda: greatest(sign * by_shell().moment),
        "strip.greatest_tension": greatest(factored.axial_force),
        "strip.greatest_shell_tension": lambda: greatest(by_shell().axial_force),
        "strip.axial_force": fact(factored.axial_force / width),
        **dict.fromkeys(("strip.shear", "strip.shear_clear_of_support"), fact(shear / width)),
        "strip.unfactored_moment": lambda: fact(sign * unfactored().moment / width),
        "strip.unfactored_axial_force": lambda: fact(unfactored().axial_force / width),
        "strip.unfactored_shear": lambda: fact(np.abs(unfactored().shear) / width),
        "strip.in_plane_shear": Known(0.0),
        **dict.fromkeys(("strip.skew", "strip.principal_ratio"), Known(0.0)),
        "strip.at_base_joint": Known(False),
        "strip.deflection": Known(np.nan),
    }
