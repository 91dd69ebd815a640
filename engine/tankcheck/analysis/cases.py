"""The load cases on a container, whatever its shape.

But for self-weight and the pushes of wind and earthquake, each has a unit intensity or unit weight, and a unit earth
pressure coefficient. A combination is then one weight for each case, and an analysis serves whatever the factors are.
"""

from dataclasses import dataclass
from enum import IntEnum, auto

Piece = tuple[float, float, float, float]
"""Two levels, and the outward pressure at each."""


class Case(IntEnum):
    SELF_WEIGHT = 0
    ON_ROOF = auto()
    LIQUID = auto()
    LIQUID_TO_OVERFLOW = auto()
    GROUNDWATER = auto()
    UPPER_SOIL_WEIGHT = auto()
    """Soil above the highest groundwater."""
    UPPER_SOIL_THRUST = auto()
    LOWER_SOIL_WEIGHT = auto()
    LOWER_SOIL_THRUST = auto()
    SURCHARGE_WEIGHT = auto()
    SURCHARGE_THRUST = auto()
    HOLD_DOWN = auto()
    """A line load down the walls."""
    SOIL_REACTION = auto()
    """An even pressure under the base, for `panels`."""
    ON_GALLERY = auto()
    RAILING = auto()
    """A line load at the gallery's edge."""
    PART_FULL_1 = auto()
    PART_FULL_2 = auto()
    PART_FULL_3 = auto()
    ON_SPAN_1 = auto()
    """On the roof over one cell. Those of all the cells add up to ON_ROOF."""
    ON_SPAN_2 = auto()
    ON_SPAN_3 = auto()
    ON_SPAN_4 = auto()
    ON_SPAN_5 = auto()
    WIND_ALONG = auto()
    """A push along the length, on the end walls. A round tank has only the cases across, and takes them all round."""
    WIND_ACROSS = auto()
    SHAKEN_FULL_ALONG = auto()
    SHAKEN_FULL_ACROSS = auto()
    SHAKEN_EMPTY_ALONG = auto()
    SHAKEN_EMPTY_ACROSS = auto()
    SHAKEN_EARTH_ALONG = auto()
    """The dynamic pressure of the backfill. Soil only pushes, so its weight is never positive."""
    SHAKEN_EARTH_ACROSS = auto()
    FAR_EARTH_ALONG = auto()
    """The same on the opposite wall. It adds to the shear and moment on the tank, and not to this wall's pressure."""
    FAR_EARTH_ACROSS = auto()
    EXCESS_SUCTION_ALONG = auto()
    """The part of the shaken liquid's pressure that exceeds its pressure at rest, and so cannot act inwards."""
    EXCESS_SUCTION_ACROSS = auto()


PART_FULL = (Case.PART_FULL_1, Case.PART_FULL_2, Case.PART_FULL_3)
LIQUIDS = (Case.LIQUID, Case.LIQUID_TO_OVERFLOW, *PART_FULL)
ON_SPANS = (Case.ON_SPAN_1, Case.ON_SPAN_2, Case.ON_SPAN_3, Case.ON_SPAN_4, Case.ON_SPAN_5)
ALONG = (
    Case.WIND_ALONG,
    Case.SHAKEN_FULL_ALONG,
    Case.SHAKEN_EMPTY_ALONG,
    Case.SHAKEN_EARTH_ALONG,
    Case.FAR_EARTH_ALONG,
    Case.EXCESS_SUCTION_ALONG,
)
"""Each is followed in `Case` by its twin across."""


@dataclass(frozen=True)
class Levels:
    liquid: float
    overflow: float
    ground: float
    groundwater: float
    part_full: tuple[float, ...] = ()
    """Up to three lower levels of the liquid, which may be worse for a suspended floor or a free-standing wall."""
    pushes: tuple[tuple[Case, tuple[Piece, ...]], ...] = ()
    """The peak pressure of wind or earthquake up the wall, at its true size. It acts on opposite walls at once."""

    @property
    def liquids(self) -> dict[Case, float]:
        return dict(zip(LIQUIDS, (self.liquid, self.overflow, *self.part_full), strict=False))
