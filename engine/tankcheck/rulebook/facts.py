"""The facts that a rule may read, by path."""

from dataclasses import dataclass
from functools import cache
from itertools import chain
from pathlib import Path

from tankcheck import units
from tankcheck.design import claims
from tankcheck.design.fields import Choice, Measure
from tankcheck.design.keys import Key, format_keys, keys_of, member_keys
from tankcheck.design.tables.row import FORCES, Row
from tankcheck.language.values import NUMBER, TRUTH, Kind, number
from tankcheck.rulebook.skimming import Skimmed

_LOADED = ("design", "tank", "member", "case", "load")

SUBJECTS = {
    "tank": ("design", "tank"),
    "member": ("design", "tank", "member"),
    "strip": (*_LOADED, "strip"),
    "beam": (*_LOADED, "strip", "beam"),
    "column": (*_LOADED, "strip", "column"),
    "shaft": (*_LOADED, "shaft"),
    "punching": (*_LOADED, "punching"),
    "foundation": (*_LOADED, "foundation"),
    "stability": (*_LOADED, "stability"),
    "wind": ("design", "tank", "wind"),
    "earthquake": ("design", "tank", "shaking"),
}
"""What a check can be about, and the families of facts that each has."""

SHORT_NAMES = {
    "kind": "member.kind",
    "role": "member.role",
    "form": "member.form",
    "duty": "member.duty",
    "shape": "tank.shape",
    "support": "tank.support",
    "direction": "strip.direction",
    "face": "strip.face",
    "layer": "strip.layer",
    "tightness_class": "member.exposure.tightness_class",
    "restraint": "member.restraint_kind",
    "restraint_method": "member.restraint.method",
    "method": "tank.analysis_method",
}
"""How `applies` may name the commonest classes."""

ACTIONS = claims.ACTIONS

LEVERS = (
    "bar-spacing",
    "bar-size",
    "heel",
    "add-bars",
    "thickness",
    "cover",
    "links",
    "grade",
    "lap-length",
    "anchorage-length",
)


@dataclass(frozen=True)
class Fact:
    kind: Kind
    unit: str
    description: str
    loaded: bool = False
    by_face: bool = False


@cache
def worked_facts() -> dict[str, Fact]:
    pages = sorted(Path(__file__).with_name("glossary").glob("*.yaml"))
    entries = (Skimmed(page.read_text(encoding="utf-8"), page.name).values.items() for page in pages)
    facts = {}
    for path, entry in chain.from_iterable(entries):
        unit, form = entry.get("unit", ""), entry.get("is")
        kind = TRUTH if form == "truth" else Kind("text", words=frozenset(form)) if form else _number_in(unit)
        facts[path] = Fact(kind, unit, entry["means"], "loaded" in entry)
    return facts


@cache
def _keys_of_a_member() -> dict[str, Key]:
    """A row of a section table is a member that states its forces too."""
    return member_keys() | {key: spec for key, spec in keys_of(Row) if key in FORCES}


@cache
def all_facts() -> dict[str, Fact]:
    others = ("materials.", "exposure.", "claims.")
    top_level = {key: spec for key, spec in format_keys().items() if not key.startswith(others)}
    stated = {
        f"{family}.{key}": fact
        for family, keys in (("design", top_level), ("member", _keys_of_a_member()))
        for key, spec in keys.items()
        if (fact := _of_key(spec)) and not (spec.is_several and family == "design")
    }
    return stated | worked_facts()


def fact_at(path: str) -> Fact | None:
    if path.startswith("case."):
        return Fact(NUMBER, "", "A value that the combination sets.", loaded=True)
    return all_facts().get(path)


def key_behind(path: str) -> str:
    """Return the design's key that a fact gives, or a member's own part of that key. It is empty for any other fact."""
    family, _, key = path.partition(".")
    return key if key in {"design": format_keys(), "member": _keys_of_a_member()}.get(family, ()) else ""


@cache
def has_fact(subject: str, path: str) -> bool:
    """A fact that may differ by face belongs only to a strip."""
    fact = fact_at(path)
    families = SUBJECTS[subject]
    return fact is not None and path.partition(".")[0] in families and ("strip" in families or not fact.by_face)


def _number_in(unit: str) -> Kind:
    return number(units.unit(unit).dimension)


def _of_key(key: Key) -> Fact | None:
    if isinstance(key.scalar, Measure):
        return Fact(_number_in(key.scalar.unit), key.scalar.unit, key.description, by_face=key.by_face)
    if isinstance(key.scalar, Choice):
        return Fact(Kind("text", words=frozenset(key.scalar.words)), "", key.description, by_face=key.by_face)
    return Fact(TRUTH, "", key.description, by_face=key.by_face) if key.scalar is bool else None
