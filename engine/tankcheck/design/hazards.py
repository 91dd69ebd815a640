"""Wind and earthquake, each by a loading code that the design names or by a value that it states."""

from collections.abc import Iterator
from typing import Annotated

from tankcheck.design.consistency import Fault
from tankcheck.design.fields import Choice, Measure, Part, about
from tankcheck.design.values import Values

_WIND_KEYS = {
    "ASCE 7-05": ("speed", "exposure", "importance", "topography", "surface", "damping"),
    "IS 875-3": ("speed", "terrain", "risk", "topography", "cyclone", "surface"),
}
_EARTHQUAKE_KEYS = {
    "IS 1893:1984": ("zone", "importance", "soil_factor", "spectral_acceleration", "spectral_acceleration_empty"),
    "IS 1893-2": ("zone", "importance", "soil", "reduction"),
    "ACI 350.3": ("short_period_acceleration", "one_second_acceleration", "importance", "reduction"),
}

Importance = Annotated[float, Measure("", 0.5, 2)]
Spectral = Annotated[float, Measure("", 0.01, 1)]
Acceleration = Annotated[float, Measure("", 0.01, 3)]


class Wind(Part):
    code: Annotated[str, Choice(*_WIND_KEYS)] | None = about("The loading code.", "ASCE 7-05")
    pressure: Annotated[float, Measure("kPa", 0, 20)] | None = about(
        "In place of a code: the unfactored force on each unit of projected area.", "1.2 kPa"
    )
    speed: Annotated[float, Measure("m/s", 15, 120)] | None = about("The code's basic wind speed.", "44 m/s")
    exposure: Annotated[str, Choice("B", "C", "D")] | None = about("ASCE 7 exposure category.", "C")
    terrain: Annotated[str, Choice("1", "2", "3", "4")] | None = about("IS 875 terrain category.", "2")
    importance: Importance | None = about("ASCE 7 importance factor.", "1.15")
    risk: Importance | None = about("IS 875 risk coefficient, k1.", "1.07")
    topography: Annotated[float, Measure("", 1, 3.5)] | None = about(
        "For a hill or ridge: Kzt of ASCE 7, on the pressure, or k3 of IS 875, on the speed.", "1.1"
    )
    cyclone: Annotated[float, Measure("", 1, 1.5)] | None = about(
        "IS 875 factor k4. State it, even as 1, only in a region of cyclones.", "1.3"
    )
    surface: Annotated[str, Choice("smooth", "rough", "very-rough")] | None = about(
        "Of a round tank, shaft or column. Ribs make it rough.", "smooth"
    )
    damping: Annotated[float, Measure("%", 0.2, 5)] | None = about(
        "Share of critical damping, for the gust factor of ASCE 7 on flexible staging.", "2 %"
    )


class Earthquake(Part):
    code: Annotated[str, Choice(*_EARTHQUAKE_KEYS)] | None = about("The loading code.", "IS 1893-2")
    coefficient: Annotated[float, Measure("", 0, 2)] | None = about(
        "In place of a code: the horizontal design acceleration, over that of gravity.", "0.1"
    )
    zone: Annotated[str, Choice("I", "II", "III", "IV", "V")] | None = about("IS 1893 seismic zone.", "III")
    importance: Importance | None = about("Importance factor.", "1.5")
    spectral_acceleration: Spectral | None = about(
        "Sa/g of the full tank, as read from the spectrum of IS 1893:1984.", "0.17"
    )
    spectral_acceleration_empty: Spectral | None = about("The same for the empty tank.", "0.2")
    soil_factor: Annotated[float, Measure("", 1, 2)] | None = about(
        "Beta of IS 1893:1984, for the soil and the kind of foundation.", "1.2"
    )
    soil: Annotated[str, Choice("hard", "medium", "soft")] | None = about("For the spectrum of IS 1893-2.", "medium")
    reduction: Annotated[float, Measure("", 1, 8)] | None = about(
        "Response reduction factor: R of IS 1893-2, or Ri of ACI 350.3.", "2"
    )
    short_period_acceleration: Acceleration | None = about("SDS for ACI 350.3, over that of gravity.", "0.65")
    one_second_acceleration: Acceleration | None = about("SD1 for ACI 350.3, over that of gravity.", "0.48")
    earth_pressure: Annotated[float, Measure("kPa", 0, 500)] | None = about(
        "What the earthquake adds to the pressure of the backfill, taken as uniform over its height.", "8 kPa"
    )
    sliding_joint: Annotated[str, Choice("unanchored", "contained", "anchored")] | None = about(
        "What holds a wall with a sliding base: only friction, a kerb that contains it, or cables that anchor it.",
        "contained",
    )
    spill: Annotated[str, Choice("acceptable", "unacceptable")] | None = about(
        "Whether the sloshing wave may overtop the wall of an open tank.", "acceptable"
    )
    roof_uplift: Annotated[float, Measure("kPa", 0, 200)] | None = about(
        "The push of the sloshing wave that the roof and its joint are designed to resist, their weight included.",
        "10 kPa",
    )


def has_hazard(values: Values, name: str) -> bool:
    """Whether the design states a `wind` or an `earthquake`, other than as `none`."""
    return values.has(name) and values.written(name) is None


def hazard_faults(values: Values) -> Iterator[Fault]:
    for name, stated, codes in (("wind", "pressure", _WIND_KEYS), ("earthquake", "coefficient", _EARTHQUAKE_KEYS)):
        has_code = values.has(f"{name}.code")
        if has_hazard(values, name) and has_code == values.has(f"{name}.{stated}"):
            yield name, f"needs either a code or a {stated}, and not both."
        elif (code := values.get(f"{name}.code")) or not has_code:
            for key in dict.fromkeys(key for keys in codes.values() for key in keys):
                if values.has(f"{name}.{key}") and key not in codes.get(code, ()):
                    owners = " and ".join(each for each, keys in codes.items() if key in keys)
                    yield f"{name}.{key}", f"belongs to {owners}, not to {code or f'a stated {stated}'}. Remove it."
    if values.get("earthquake.code") == "IS 1893-2" and values.get("earthquake.zone") == "I":
        yield "earthquake.zone", "is I, which IS 1893-2 does not have. Its lowest zone is II."
