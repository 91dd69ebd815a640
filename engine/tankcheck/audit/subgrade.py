"""The stiffness of the ground under a base."""

from tankcheck import units
from tankcheck.audit.reading import Known, Reader
from tankcheck.rulebook.ruleset import Default

_SUBGRADE = units.unit("MN/m3")
SOFT_AND_STIFF = Default(
    (10 * _SUBGRADE.factor, 100 * _SUBGRADE.factor), "10 MN/m3 and 100 MN/m3", "Soft and stiff ground are both tried."
)


def subgrade_moduli(reader: Reader) -> Known:
    """The modulus that the design states, or else each of those that are tried."""
    return reader.read("ground.subgrade_modulus", SOFT_AND_STIFF)
