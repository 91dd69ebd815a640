"""What makes a wall or slab incomplete or impossible to build."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product

from tankcheck.design.reinforcement import Zone, thickness_range, zones_of
from tankcheck.design.site import AllowableBearing
from tankcheck.design.values import Member, Values

Fault = tuple[str, str]
"""A key, and what is wrong with it."""

MAX_ZONES = 20

ALWAYS_NEEDED = {"cover": "50 mm", "materials.concrete": "C30/37", "materials.steel": "B500B"}


def missing(values: Values, member: Member, needed: Mapping[str, str]) -> Iterator[Fault]:
    """`needed` gives an example of each field."""
    for field, example in needed.items():
        if not values.has(key := values.key_of(member, field)):
            yield key, f'is missing. For example, "{field.rpartition(".")[2]}: {example}".'


def member_faults(values: Values, member: Member) -> Iterator[Fault]:
    needed = (
        {"thickness": "300 mm"} | ALWAYS_NEEDED | {f"bars.{direction}": "16@150" for direction in member.directions}
    )
    yield from missing(values, member, needed)
    zones = [zones_of(values, member, direction) for direction in member.directions]
    for direction, in_direction in zip(member.directions, zones, strict=True):
        if values.has(key := values.key_of(member, f"bars.{direction}")):
            yield from _zone_faults(values, key, in_direction)
    if all(len(each) <= MAX_ZONES for each in zones):
        yield from _room(values, member, zones)


def _zone_faults(values: Values, key: str, zones: list[Zone]) -> Iterator[Fault]:
    if not zones:
        yield key, "lists no zones. Give the bars, as 16@150."
    if len(zones) > MAX_ZONES:
        yield key, f"lists {len(zones)} zones. At most {MAX_ZONES} are checked: join some."
        return
    for zone in zones:
        if not zone.layers:
            yield (
                zone.key,
                "has no bars. Plain concrete is not checked: give bars on a face, or a central layer.",
            )
        elif "centre" in zone.layers and len(zone.layers) > 1:
            yield zone.key, "has a central layer as well as bars on a face. Give one or the other."
        if zone.top <= zone.bottom:
            yield f"{zone.key}.up_to", "is not above the zone before. List the zones from the bottom up."
        elif zone.number and zone.bottom >= values.number("tank.height"):
            yield f"{zone.key}.up_to", "belongs to a zone that starts above the wall. Remove the zone."
    if zones and zones[-1].top < values.number("tank.height") * (1 - 1e-6):
        height = values.written("tank.height")
        yield f"{zones[-1].key}.up_to", f'leaves the top of the wall with no bars. Write "up_to: {height}".'


def _room(values: Values, member: Member, zones: list[list[Zone]]) -> Iterator[Fault]:
    links = values.get(values.key_of(member, "links"))
    covers = sum(values.number(values.key_of(member, "cover", face)) for face in member.faces)
    for together in (each for each in product(*zones) if each[0].overlaps(each[-1])):
        steel = sum(layer.bars.diameter for zone in together for layer in zone.layers.values())
        needed = covers + steel + (2 * links.diameter if links else 0.0)
        shared = replace(together[0], number=together[0].number or together[-1].number)
        shared = replace(shared, bottom=max(zone.bottom for zone in together), top=min(zone.top for zone in together))
        if needed > (least := min(thickness_range(values, member, shared))) * (1 + 1e-9):
            key = values.key_of(member, "thickness")
            yield (
                values.key_of(member, "cover"),
                f"leaves no room for the bars. The two covers and the bars take {needed:.4g} mm, but {key} is "
                f"{values.written(key) or f'{least:.4g} mm there'}. Thicken the member, or reduce its cover or bars.",
            )
            return


def level_faults(values: Values) -> Iterator[Fault]:
    """Of the liquid and the ground, against the wall and the base."""
    pairs = [
        ("liquid.depth", "tank.height", "is above the top of the wall"),
        ("liquid.overflow", "tank.height", "is above the top of the wall"),
        ("liquid.depth", "liquid.overflow", "is above the overflow"),
        ("ground.unit_weight", "ground.saturated_unit_weight", "is more than the saturated soil weighs"),
    ]
    if not (values.has("members.roof") or values.has("staging")):
        pairs.append(("ground.level", "tank.height", "is above the wall of an open tank"))
        pairs.append(("ground.water_level", "tank.height", "is above the wall of an open tank"))
    for key, limit, complaint in pairs:
        if values.number(key) > values.number(limit) * (1 + 1e-6):
            yield key, f"{values.written(key)} {complaint}. Give at most {values.written(limit)} ({limit})."
    underside = -values.number("members.base.thickness") * (1 + 1e-6)
    if values.number("ground.level") < underside and not values.has("staging"):
        yield "ground.level", 'is below the underside of the base. For a tank that stands on the ground, write "0 m".'
    yield from _bearing_faults(values)


def _bearing_faults(values: Values) -> Iterator[Fault]:
    key = "ground.allowable_bearing"
    if not isinstance(values.get(key), AllowableBearing):
        return
    bases = [f"{key}.{basis}" for basis in ("gross", "net") if values.has(f"{key}.{basis}")]
    raised = f"{key}.with_wind_or_earthquake"
    if not bases:
        yield key, 'needs a gross or a net pressure. For example, "net: 150 kPa".'
    elif len(bases) > 1:
        yield bases[1], "is stated beside a gross pressure. Give one or the other."
    elif values.number(raised) < values.number(bases[0]) * (1 - 1e-6):
        yield (
            raised,
            f"{values.written(raised)} is less than {values.written(bases[0])} ({bases[0]}). "
            "Give the whole pressure that is allowed then, not its rise.",
        )


def joint_faults(values: Values, wall: Member) -> Iterator[Fault]:
    top, base = values.key_of(wall, "top"), values.key_of(wall, "base")
    if not values.has(base):
        yield base, "is missing. Say how the wall joins the base: fixed, pinned or sliding."
    if values.has("members.roof") and not values.has(top):
        yield top, "is missing. Say how the wall joins the roof: fixed, pinned or free."
    if not values.has("members.roof") and values.get(top) in ("pinned", "fixed"):
        yield top, f'is {values.get(top)}, but there is no roof. Write "top: free", or add members.roof.'
