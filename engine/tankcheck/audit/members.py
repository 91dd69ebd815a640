"""The facts of a wall or slab, and of each strip of it, that do not depend on the load or on the kind of structure."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from tankcheck.audit.beams import link_facts, sources_of
from tankcheck.audit.reading import WHOLE_STRUCTURE, Known, Reader, Reading
from tankcheck.design.beams import cage_of
from tankcheck.design.keys import member_keys
from tankcheck.design.reinforcement import Placed, Zone, crossing_zones, placed, thickness_range, thicknesses, zones_of
from tankcheck.design.values import FACES, Member
from tankcheck.rulebook.ruleset import Default
from tankcheck.sections.section import Array

_KINDS = {"wall": "wall", "shaft": "wall", "ring": "beam", "girder": "beam", "brace": "beam", "column": "column"}
_AS_RULES_KNOW_THEM = {"hoop": "along", "radial": "across", "meridional": "across"}
_MILD_STEEL = 260.0
_TIED = "The design says none, but a wall that is cast on its base is held along that edge, however short it is."
_NO_ORDER = "Each direction is taken as whichever layer is less favourable to the check."


def member_facts(reader: Reader, member: Member) -> dict[str, Known]:
    concrete, steel = (reader.of(member, f"materials.{name}") for name in ("concrete", "steel"))
    surface = "plain" if steel.value.yield_strength <= _MILD_STEEL else "ribbed"
    usual_surface = Default(surface, surface, "As bars of this grade usually are.")
    links_key, kind_key = (reader.values.key_of(member, field) for field in ("links", "restraint.kind"))
    links = reader.stated(reader.values.get(links_key), links_key)
    bars = links.value
    if member.is_line:
        cage, size = cage_of(reader.values, member), sources_of(reader, member, "width", "depth", "diameter")
        sizes, legs = (cage.width, cage.depth), link_facts(reader, member)[1]
        link_area = Known.of(legs.value / bars.spacing / cage.width if bars else 0.0, legs, size)
    else:
        sizes, size = thicknesses(reader.values, member), _thickness_keys(reader, member)
        link_area = Known.of(bars.area / bars.spacing if bars else 0.0, links)
    return {
        "member.kind": Known(_KINDS.get(member.kind, "slab")),
        "member.role": Known(member.kind),
        "member.form": Known(member.form),
        "member.divides": Known(member.divides),
        "member.duty": Known("support" if member.is_support or member.kind == "gallery" else "container"),
        "member.thickness": Known.of(min(sizes), size),
        "member.greatest_thickness": Known.of(max(sizes), size),
        "member.cylinder_strength": Known.of(concrete.value.cylinder_strength, concrete),
        "member.cube_strength": Known.of(concrete.value.cube_strength, concrete),
        "member.yield_strength": Known.of(steel.value.yield_strength, steel),
        "member.bar_surface": reader.of(member, "materials.bar_surface", otherwise=usual_surface),
        "member.restraint_kind": reader.stated(reader.read(kind_key).value or "unstated", kind_key),
        "member.restraint_as_built": _restraint_as_built(reader, member),
        "member.inside_exposure": reader.of(member, "exposure.en", member.faces[0]),
        "member.outside_exposure": reader.of(member, "exposure.en", member.faces[1]),
        "member.has_links": Known.of(bars is not None, links),
        "member.link_diameter": Known.of(bars.diameter if bars else 0.0, links),
        "member.link_spacing": Known.of(bars.spacing if bars else np.nan, links),
        "member.link_area": link_area,
        **(_exposure_all_round(reader, member) if member.kind == "column" else {}),
    }


def _exposure_all_round(reader: Reader, member: Member) -> dict[str, Known]:
    """Return a column's exposure. It has no faces, so where the design gives one for each it takes the outside's."""
    by_face = (key for key, spec in member_keys().items() if spec.by_face and key.startswith("exposure."))
    return {f"member.{key}": reader.of(member, key, "outside") for key in by_face}


def _restraint_as_built(reader: Reader, member: Member) -> Known:
    """Return the stated restraint, except that a wall which is tied to its base and has no joints cannot be free.

    A floor that says only that it is held along an edge adds nothing to what is assumed of one that is silent.
    """
    if reader.design.shape == "table":
        return WHOLE_STRUCTURE
    fields = ("restraint.kind", "base", "restraint.joint_spacing", "restraint.joint_kind")
    keys = [reader.values.key_of(member, field) for field in fields]
    kind, foot, joint_spacing, joint_kind = (reader.values.get(key) for key in keys)
    if kind == "edge" and member.kind in ("base", "floor"):
        section = keys[0].removesuffix("kind")
        if [key for key in reader.values.stated() if key.startswith(section)] == keys[:1]:
            return reader.stated("unstated", keys[0])
    if kind != "none" or member.kind != "wall":
        return reader.stated(kind or "unstated", keys[0])
    bars_may_stop = joint_spacing is not None and joint_kind in (None, "full")
    if foot == "sliding" or bars_may_stop:
        return reader.stated("none", *keys)
    return Known.of(
        "edge", reader.stated(None, *keys), Known(None, (Reading(reader.design.label(keys[0]), "edge", _TIED),))
    )


def _thickness_keys(reader: Reader, member: Member) -> Known:
    return reader.stated(None, *reader.values.ends(reader.values.key_of(member, "thickness")))


@dataclass(frozen=True, eq=False)
class Strip:
    member: Member
    direction: str
    zone: Zone
    face: str
    facts: dict[str, Known]


def strips_of(reader: Reader, member: Member) -> Iterator[Strip]:
    """Where a member tapers, each has two points: the ends of its zone."""
    for direction in member.directions:
        for zone in zones_of(reader.values, member, direction):
            bottom, top = thickness_range(reader.values, member, zone)
            for face in member.faces:
                strip = Strip(member, direction, zone, face, {})
                yield strip_at(reader, strip, bottom if bottom == top else np.array([[bottom, top]]))


def strip_at(reader: Reader, strip: Strip, thickness: Array) -> Strip:
    """With the facts of its section at these thicknesses."""
    place = strip.member, strip.direction, strip.zone, strip.face
    return replace(strip, facts=_own_bars(reader, *place, thickness) | _crossing_bars(reader, *place))


def _share(zone: Zone, face: str) -> float:
    if "centre" in zone.layers:
        return zone.layers["centre"].bars.area / 2
    return zone.layers[face].bars.area if face in zone.layers else 0.0


def _total(zone: Zone) -> float:
    return sum(layer.bars.area for layer in zone.layers.values())


def _at(reader: Reader, where: Placed, value: object) -> Known:
    """A value that depends on where a layer lies."""
    stated = reader.stated(value, *where.keys)
    unordered = (
        Reading(reader.design.label(key), "not stated", _NO_ORDER) for key in where.keys if not reader.values.has(key)
    )
    return replace(stated, readings=(*stated.readings, *unordered))


def _own_bars(reader: Reader, member: Member, direction: str, zone: Zone, face: str, h: Array) -> dict[str, Known]:
    thickness = Known.of(h, _thickness_keys(reader, member))
    faces = member.faces if face == member.faces[0] else member.faces[::-1]
    near, far = (placed(reader.values, member, direction, zone, each, h) for each in faces)
    layer = "centre" if "centre" in zone.layers else "face" if near else "bare"
    if near is None:
        assert far is not None, "a zone with no bars is refused on loading"
        # Seen from a bare face, the far bars help least where they lie nearest their own face.
        cover = h - far.least_cover - far.layer.bars.diameter
        near = replace(far, cover=cover, least_cover=h - far.cover - far.layer.bars.diameter)
    other = far if layer == "face" else None
    bars, keys = near.layer.bars, [each.key for each in zone.layers.values()]
    order = reader.values.key_of(member, "bars.first_layer")
    return {
        "strip.direction": Known(_AS_RULES_KNOW_THEM.get(direction, direction)),
        "strip.is_hoop": Known(direction == "hoop" or (direction == "horizontal" and member.form == "cylinder")),
        "strip.face": Known("inside" if member.divides else FACES[member.faces.index(face)]),
        "strip.layer": reader.stated(layer, *keys),
        "strip.width": Known(1.0),
        "strip.thickness": thickness,
        "strip.bar_diameter": reader.stated(bars.diameter, near.layer.key),
        "strip.bar_spacing": reader.stated(bars.spacing, near.layer.key),
        "strip.steel_area": reader.stated(bars.area, near.layer.key),
        "strip.effective_depth": Known.of(h - near.depth, thickness, _at(reader, near, None)),
        "strip.bar_cover": _at(reader, near, near.cover),
        "strip.least_bar_cover": _at(reader, near, near.least_cover),
        "strip.is_first_layer": reader.stated(layer == "face" and reader.values.get(order) in (None, direction), order),
        "strip.far_steel_area": reader.stated(other.layer.bars.area, other.layer.key) if other else Known(0.0),
        "strip.far_depth": _at(reader, other, other.depth) if other else Known(h - near.depth),
        "strip.face_steel_area": reader.stated(_share(zone, face), *keys),
        "strip.total_steel_area": reader.stated(_total(zone), *keys),
        "strip.surface_cover": _surface_cover(reader, member, zone, face, near),
        "strip.lap_length": reader.of(member, f"laps.{direction}"),
        "strip.anchorage_length": reader.of(member, f"anchorage.{direction}"),
    }


def _surface_cover(reader: Reader, member: Member, zone: Zone, face: str, nearest: Placed) -> Known:
    zones = [each for direction in member.directions for each in zones_of(reader.values, member, direction)]
    has_links = reader.values.get(reader.values.key_of(member, "links"))
    if has_links or any(face in each.layers and each.overlaps(zone) for each in zones):
        return reader.of(member, "cover", face)
    return _at(reader, nearest, nearest.least_cover)


def _crossing_bars(reader: Reader, member: Member, direction: str, zone: Zone, face: str) -> dict[str, Known]:
    zones = crossing_zones(reader.values, member, direction, zone)
    if not zones:
        return {}
    keys = [layer.key for each in zones for layer in each.layers.values()]
    return {
        "strip.cross_face_steel_area": reader.stated(max(_share(each, face) for each in zones), *keys),
        "strip.cross_total_steel_area": reader.stated(max(map(_total, zones)), *keys),
        "strip.cross_bar_spacing": reader.stated(
            max(each.layers[face].bars.spacing if face in each.layers else float("inf") for each in zones), *keys
        ),
    }
