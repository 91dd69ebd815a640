"""The stiffness of the ground under a base."""

from tankcheck import units
from tankcheck.audit.reading import Known, Reader
from tankcheck.rulebook.ruleset import Default

_SUBGRADE = units.unit("MN/m3")
_SOFT, _STIFF = 10 * _SUBGRADE.factor, 100 * _SUBGRADE.factor
SOFT_AND_STIFF = Default((_SOFT, _STIFF), "10 MN/m3 and 100 MN/m3", "Soft and stiff ground are both tried.")

_LEAST_SETTLEMENT = 5.0
"""In mm, under the allowable pressure. Such a pressure is usually set for about five times as much."""
_WEAK = "Soft and stiff ground are both tried, but none that would settle less than 5 mm under its allowable pressure."
_ALLOWABLE = ("ground.allowable_bearing", "ground.allowable_bearing.gross", "ground.allowable_bearing.net")


def subgrade_moduli(reader: Reader) -> Known:
    """Return the modulus that the design states, or else each of those that are tried.

    Stiff springs gather the pressure under the walls, in a peak that weak ground cannot give. So a low allowable
    pressure narrows the range that is tried. It never widens it.
    """
    pressures = (reader.values.number(key) for key in _ALLOWABLE)
    stiffest = next((pressure / _LEAST_SETTLEMENT for pressure in pressures if pressure > 0), _STIFF)
    if stiffest >= _STIFF:
        return reader.read("ground.subgrade_modulus", SOFT_AND_STIFF)
    moduli = (_SOFT, stiffest) if stiffest > _SOFT else (_SOFT,)
    text = " and ".join(units.Quantity(modulus, _SUBGRADE).text() for modulus in moduli)
    return reader.read("ground.subgrade_modulus", Default(moduli, text, _WEAK))
