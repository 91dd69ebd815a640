"""The audit's own moments, shears, direct forces and bearing pressures."""

from collections.abc import Iterable, Iterator

import numpy as np

from tankcheck import units
from tankcheck.audit.effects import Effect
from tankcheck.audit.result import Position
from tankcheck.audit.structures import container_of
from tankcheck.audit.subject import Subject
from tankcheck.design.claim_reading import members_named
from tankcheck.design.claims import Stated
from tankcheck.design.values import Member
from tankcheck.review.claims.counterpart import TOLERANCE, Counterpart, Sources, Unmatched, peak, table
from tankcheck.review.claims.support_faces import frame_subjects, plate_effects

_FACTS: dict[str, dict[str, tuple[str, ...]]] = {
    "strip": {"moment": ("bending_moment",), "shear": ("shear",)},
    "beam": {"moment": ("moment",), "shear": ("shear",)},
    "column": {"moment": ("moment_along", "moment_across"), "shear": ("shear_along", "shear_across")},
    "shaft": {"moment": ("moment",), "shear": ("shear",)},
}
_BETWEEN_FACES = "between the faces of the supports"
_WHERE = {
    "strip": _BETWEEN_FACES,
    "beam": _BETWEEN_FACES,
    "column": "in either plane of any one column",
    "shaft": "on the whole tube",
}


def force(claim: Stated, sources: Sources) -> Counterpart:
    members = members_named(claim.member, sources.audit.source.members)
    whole = units.unit("kNm" if claim.figure == "moment" else "kN")
    is_whole = claim.value.unit.is_like(whole)
    unit = whole if is_whole else units.unit(f"{whole.text}/m")
    subject = "strip" if not is_whole else members[0].kind if members[0].kind in _FACTS else "beam"
    twisting = ", without twisting" * (claim.figure == "moment" and subject == "strip")
    method = f"by the {sources.audit.method} method"
    if claim.action:
        if subject == "shaft":
            raise Unmatched("The forces on a whole shaft are known only for combinations. Give a `state`.")
        value, place, where = _of_action(claim, members, sources, subject)
        basis = f"the greatest from {claim.action} alone, unfactored, {where}{twisting}, {method}"
        return Counterpart(units.Quantity(value, unit), basis, place)
    state = sources.state(claim.state)
    found = list(_peaks(claim, sources.structure.subjects(subject, state, [member.name for member in members])))
    if not found:
        raise Unmatched(f"The audit has no {state} forces for {', '.join(filter(None, (claim.member, claim.zone)))}.")
    value, place, combination = max(found, key=_size)
    basis = f"the greatest of the {state} combinations, {_WHERE[subject]}{twisting}, {method}"
    if value <= 0:
        return Counterpart(units.Quantity(0.0, unit), f"{basis}; none of them gives any")
    return Counterpart(units.Quantity(value, unit), basis, place, combination)


def bearing_pressure(claim: Stated, sources: Sources) -> Counterpart:
    unit = units.unit("kPa")
    if claim.action:
        if claim.action not in (*sources.effects.bearing, *sources.effects.left_out):
            raise Unmatched(f"The analysis has no bearing pressure from {claim.action} alone.")
        sources.require_action(claim.action, sources.effects.bearing)
        basis = f"the peak, not the mean, from {claim.action} alone, unfactored"
        return Counterpart(units.Quantity(sources.effects.bearing[claim.action], unit), basis)
    state = sources.state(claim.state or "service")
    subject = sources.on_ground("foundation", state)
    (pressures,) = table(subject, 0, ["foundation.peak_pressure"])
    combination, point = peak(pressures)
    basis = f"the peak, not the mean, of the {state} combinations, less the groundwater's pressure"
    value = units.Quantity(float(pressures[combination, point]), unit)
    return Counterpart(value, basis, subject.items[0].position(point), subject.combinations[combination])


def _size(found: tuple[float, *tuple[object, ...]]) -> float:
    return float(np.float32(found[0]))


def _of_action(claim: Stated, members: list[Member], sources: Sources, name: str) -> tuple[float, Position, str]:
    """Return the figure, its place and its convention: at the faces, unless the author's is that of the junctions."""
    names = {member.name for member in members}
    effects = [each for each in sources.effects.effects if each.member in names]
    sources.require_action(claim.action, (each.action for each in effects))
    whole, whole_place = max(_figures(claim, members, effects), key=_size)
    container, found = container_of(sources.structure), list[tuple[float, Position]]()
    if name == "strip" and container and all(member in container.model.members for member in members):
        plates = [member for member in members if not member.is_line]
        found += _figures(claim, members, plate_effects(container, claim.action, plates))
    elif name != "strip" and all(member.is_support for member in members):
        found += (each[:2] for each in _peaks(claim, frame_subjects(sources.structure, claim.action, name, members)))
    if found:
        value, place = max(found, key=_size)
        author = claim.value.value
        if whole <= value or abs(author - value) <= TOLERANCE * value or abs(author - whole) > TOLERANCE * whole:
            return max(value, 0.0), place, _BETWEEN_FACES
    return whole, whole_place, "right up to the junctions"


def _figures(claim: Stated, members: list[Member], effects: Iterable[Effect]) -> Iterator[tuple[float, Position]]:
    by_name = {member.name: member for member in members}
    for effect in effects:
        if effect.action != claim.action or claim.direction not in ("", effect.direction):
            continue
        member, place = by_name[effect.member], (effect.member, effect.direction)
        if claim.figure != "moment":
            yield getattr(effect, claim.figure), place
            continue
        for face, value in zip(member.faces, (effect.moment_inside, effect.moment_outside), strict=True):
            if claim.face in ("", face):
                yield value, (*place, f"{face} face") if member.kind != "column" else place


def _peaks(claim: Stated, subjects: Iterable[Subject]) -> Iterator[tuple[float, Position, str]]:
    sign = -1.0 if claim.figure == "compression" else 1.0
    for subject in subjects:
        paths = [f"{subject.name}.{fact}" for fact in _FACTS[subject.name].get(claim.figure, ("axial_force",))]
        for index, item in enumerate(subject.items):
            is_elsewhere = claim.direction not in ("", item.direction or claim.direction)
            if is_elsewhere or claim.face not in ("", item.face) or claim.zone not in ("", item.zone):
                continue
            values = sign * np.max(table(subject, index, paths), axis=0)
            combination, point = peak(values)
            face = f"{item.face} face" * bool(item.face and claim.figure == "moment")
            part = filter(None, (item.member.name if item.member else "", item.zone, item.direction, face))
            yield float(values[combination, point]), (*part, *item.position(point)), subject.combinations[combination]
