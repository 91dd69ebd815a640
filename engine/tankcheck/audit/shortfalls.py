"""Failures that figures alone would describe badly: a face that has no bars, and a capacity of nil.

The engine words these, so that they read alike under every rule set.
"""

from collections.abc import Callable
from enum import IntEnum

import numpy as np

from tankcheck.audit.result import Finding
from tankcheck.audit.subject import Subject
from tankcheck.language.values import Value
from tankcheck.rulebook.rule import Rule

NIL = 1e-9
"""In the engine's units: what the arithmetic leaves of a zero."""


class Shortfall(IntEnum):
    NONE = 0
    BARE_FACE = 1
    BARE_FAR_FACE = 2
    SPENT_ON_TENSION = 3
    SPENT_ON_COMPRESSION = 4
    NO_LINKS = 5
    NO_CAPACITY = 6

    @property
    def sentence(self) -> str:
        return _SENTENCES[self]

    @property
    def lacks_steel(self) -> bool:
        return self in (Shortfall.BARE_FACE, Shortfall.BARE_FAR_FACE)


_SENTENCES = {
    Shortfall.NONE: "",
    Shortfall.BARE_FACE: "This face needs steel in this direction, and has none.",
    Shortfall.BARE_FAR_FACE: "The opposite face needs steel in this direction, and has none.",
    Shortfall.SPENT_ON_TENSION: "The direct tension uses up the section, and leaves it no resistance here.",
    Shortfall.SPENT_ON_COMPRESSION: "The direct compression uses up the section, and leaves it no resistance here.",
    Shortfall.NO_LINKS: "This member needs links, and has none.",
    Shortfall.NO_CAPACITY: "The design has no capacity at all against this.",
}
_BY_SENTENCE = {sentence: shortfall for shortfall, sentence in _SENTENCES.items()}

# Topics, which all codes share. Whatever the forces, bars on the face itself are what the first two ask for.
_CRACKING = ("crack-width", "crack-control", "crack-appearance", "restraint-cracking", "groundwater-tightness")
_OF_THE_FACE = (*_CRACKING, "minimum-steel")
_STRESSES = ("steel-stress", "crack-control", "concrete-compression", "creep", "self-healing")
_OF_THE_SECTION = (*_STRESSES, "flexure")
_RESISTANCES = ("flexure", "shear")
_WITH_AXIAL_FORCE = ("strip", "beam", "column", "shaft")

Facts = Callable[[str], Value]
"""By path, at one point or for every item."""


def shortfall_of(rule: Rule, subject: Subject, fact: Facts, demand: Value, capacity: Value) -> Value:
    """Return the `Shortfall` of each point at which the check is not met."""
    topic = rule.written.topic
    # Where both figures are negative, they are compressions, and the capacity is not nil.
    is_nil = (capacity <= NIL) & ((demand >= -NIL) | (capacity >= -NIL))
    is_unexplained = (demand <= NIL) | (not rule.written.note)
    found = np.where(is_nil & is_unexplained, Shortfall.NO_CAPACITY, Shortfall.NONE)
    if topic in _RESISTANCES and subject.state and subject.name in _WITH_AXIAL_FORCE and np.any(is_nil):
        force = fact(f"{subject.name}.axial_force")
        found = np.where(is_nil & (force > NIL), Shortfall.SPENT_ON_TENSION, found)
        found = np.where(is_nil & (force < -NIL), Shortfall.SPENT_ON_COMPRESSION, found)
    if topic == "links" and subject.name in ("strip", "beam") and np.any(is_nil):
        found = np.where(is_nil & (fact("member.has_links") == 0), Shortfall.NO_LINKS, found)
    if subject.name != "strip":
        return found
    is_bare = fact("strip.layer") == "bare"
    if topic in _OF_THE_SECTION and subject.state:
        is_only_layer = (fact("strip.layer") == "face") & (fact("strip.far_steel_area") == 0)
        if np.any(is_bare | is_only_layer):
            # One layer cannot balance a moment about itself that opens the other face, except through its own cover.
            about_bars = fact("strip.axial_force") * np.abs(fact("strip.thickness") / 2 - fact("strip.effective_depth"))
            is_far_open = is_only_layer & (fact("strip.far_moment") + about_bars > 0)
            found = np.where(is_far_open & (topic in _STRESSES), Shortfall.BARE_FAR_FACE, found)
            found = np.where(is_bare & (fact("strip.moment") + about_bars > 0), Shortfall.BARE_FACE, found)
    if topic in _OF_THE_FACE and {"strip.layer", "strip.steel_area", "strip.face_steel_area"} & rule.reads():
        found = np.where(is_bare, Shortfall.BARE_FACE, found)
    return found


def shortfall_in(finding: Finding) -> Shortfall:
    """Return the one with which a finding's message opens."""
    return _BY_SENTENCE.get(finding.message.partition(".")[0] + ".", Shortfall.NONE)


def is_fictitious(finding: Finding) -> bool:
    """Whether its demand is a crack or a stress worked from bars that lie on the wrong face."""
    return finding.topic in (*_CRACKING, *_STRESSES) and shortfall_in(finding).lacks_steel
