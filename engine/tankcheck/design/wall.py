"""The design file of a free-standing wall."""

from collections.abc import Iterator
from typing import Annotated

from tankcheck.design.consistency import Fault, member_faults
from tankcheck.design.fields import Choice, Measure, Part, Tapered, about, required
from tankcheck.design.members import Base, Wall
from tankcheck.design.reinforcement import thicknesses
from tankcheck.design.values import Member, Values
from tankcheck.design.whole import Whole

STEM = Member("walls", "wall", ("vertical", "horizontal"))
BASE = Member("base", "base", ("along", "across"))


class WallSize(Part):
    shape: Annotated[str, Choice("wall")] = required("The kind of structure.", "wall")
    length: Annotated[float, Measure("m", 0.5, 500)] = required("Inside, or the run of a free-standing wall.", "6 m")
    height: Annotated[float, Measure("m", 0.5, 30)] = required("From the top of the base to the wall tops.", "4 m")
    pool_width: Annotated[float, Measure("m", 0.5, 1000)] | None = about(
        "Of the liquid in front of a free-standing wall. An earthquake needs it.", "10 m"
    )


class Stem(Wall):
    thickness: Tapered[Annotated[float, Measure("mm", 50, 3000)]] | None = about(  # type: ignore[assignment]
        "Overall, or at the `bottom` and `top` of a wall that tapers.", "300 mm"
    )


class StripBase(Base):
    toe: Annotated[float, Measure("mm", 0, 15_000)] | None = about(
        "Projection of a free-standing wall's base under the liquid, from the inside of the wall.", "1200 mm"
    )


class WallMembers(Part):
    walls: Stem = required("The stem.")
    base: StripBase = required("The strip that it stands on, with its heel and toe.")


class WallDesign(Whole):
    """A cantilever wall on its own base, with liquid on one side and perhaps earth on the other."""

    tank: WallSize = required("Shape and dimensions.")
    members: WallMembers = required("The stem and its base.")


def members_of(values: Values) -> tuple[Member, ...]:
    return STEM, BASE


def faults(values: Values) -> Iterator[Fault]:
    """What is impossible about the wall as a whole, though each value may be plausible."""
    for member in (STEM, BASE):
        if values.has(member.entry):
            yield from member_faults(values, member)
    for end, joint, reason in (("top", "free", "nothing props it"), ("base", "fixed", "it would fall over")):
        if (stated := values.get(key := f"members.walls.{end}")) not in (None, joint):
            yield key, f'is {stated}, but the wall is a cantilever, and {reason}. Write "{end}: {joint}".'
    bottom, top = thicknesses(values, STEM)
    if top > bottom:
        yield "members.walls.thickness.top", "is more than the thickness at the bottom. Swap the two."
    if bottom > values.number("tank.height"):
        key = values.ends("members.walls.thickness")[0]
        yield key, f"{values.written(key)} is more than the wall's height. Check both, and their units."
    projections = [f"members.base.{side}" for side in ("heel", "toe")]
    if values.has("members.base") and all(values.get(key) == 0 or not values.has(key) for key in projections):
        yield "members.base", 'has neither a heel nor a toe, so it is no wider than the wall. Add "toe: 1200 mm", say.'
