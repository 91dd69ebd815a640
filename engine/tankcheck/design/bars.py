"""Bar notation: `16@150`, `H16-150`, `Ø16/150`, `"#5@8in"`."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from tankcheck import units
from tankcheck.design.values import Values

_INCH = units.unit("in").factor
_WIDEST_IN_CM = 30
"""Many drawings give a spacing in cm, as Ø12/15."""

US_BARS = {
    # designation: nominal diameter (in) and area (in2), as mills roll them
    3: (0.375, 0.11),
    4: (0.5, 0.20),
    5: (0.625, 0.31),
    6: (0.75, 0.44),
    7: (0.875, 0.60),
    8: (1.0, 0.79),
    9: (1.128, 1.00),
    10: (1.27, 1.27),
    11: (1.41, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}

_ALSO_METRIC = (6, 8, 10, 14, 18)
"""US sizes that are diameters in mm too. Drawings in some countries write a 10 mm bar as #10."""

_LAYER = re.compile(
    r"(?:(?:#|No\.? ?)(?P<us>\d{1,2})"
    r"|(?:[HTYB]|[ØøΦφ⌀∅] ?)?(?P<metric>\d{1,3}(?:\.\d+)?)(?: ?mm)?(?: ?(?:dia\.?|[ØøΦφ]))?)"
    r" ?(?:@|-|/| at ) ?(?P<spacing>\d.{0,50}?) ?(?:c/c|c\.?c\.?|ct?rs\.?|centres|centers|o\.?c\.?|o/c)?",
    re.IGNORECASE,
)

_COUNT = re.compile(
    r"(?P<number>\d{1,3}) ?(?:[x×-] ?|(?=[#HTYBØøΦφ⌀∅]))"
    r"(?:#(?P<us>\d{1,2})|[HTYBØøΦφ⌀∅]? ?(?P<metric>\d{1,3}(?:\.\d+)?)(?: ?mm)?)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Bars:
    """Equal bars at an even spacing. Lengths are in mm."""

    diameter: float
    bar_area: float
    spacing: float
    us_size: int | None = None

    @classmethod
    def metric(cls, diameter: float, spacing: float) -> "Bars":
        return cls(diameter, math.pi * diameter**2 / 4, spacing)

    @classmethod
    def us(cls, size: int, spacing: float) -> "Bars":
        diameter, area = US_BARS[size]
        return cls(diameter * _INCH, area * _INCH**2, spacing, size)

    @property
    def area(self) -> float:
        """Steel for each mm of width."""
        return self.bar_area / self.spacing

    def __str__(self) -> str:
        if self.us_size:
            return f"#{self.us_size}@{self.spacing / _INCH:.10g}in"
        return f"{self.diameter:.10g}@{self.spacing:.10g}" + "mm" * (self.spacing <= _WIDEST_IN_CM)


@dataclass(frozen=True)
class Count:
    """Equal bars in a beam or column."""

    number: int
    bar: Bars

    @property
    def area(self) -> float:
        return self.number * self.bar.bar_area

    def __str__(self) -> str:
        return f"{self.number}x{str(self.bar).partition('@')[0]}"


def read_count(text: str) -> Count:
    match = _COUNT.fullmatch(units.tidy(text))
    if not match:
        raise ValueError(f'"{text}" is not a number of bars and their size. Write it like 4x16 or "4x#6".')
    if not 2 <= int(match["number"]) <= 100:
        raise ValueError(f"{text} is not plausible. The number of bars comes first, and is 2 to 100.")
    return Count(int(match["number"]), _sized(match, math.inf, text))


def _sized(match: re.Match[str], spacing: float, text: str) -> Bars:
    if not match["us"]:
        bars = Bars.metric(float(match["metric"]), spacing)
    elif int(match["us"]) in US_BARS:
        bars = Bars.us(int(match["us"]), spacing)
    else:
        metric = f" For a bar of {match['us']} mm, leave out the #." * (int(match["us"]) >= 12)
        raise ValueError(f"#{match['us']} is not a US bar size. Choose from #3 to #11, #14 and #18.{metric}")
    if not 4 <= bars.diameter <= 60:
        order = "comes first, and is" if spacing < math.inf else "comes last, and is"
        raise ValueError(f"{text} is not plausible. The bar size {order} 4 to 60 mm.")
    return bars


def read_bars(text: str) -> Bars | None:
    """A layer of bars, or None for the word `none`."""
    plain = units.tidy(text)
    if plain.lower() == "none":
        return None
    if re.fullmatch(r"\d+ ?[x×] ?#?\d+", plain):
        raise ValueError(
            f'{text} is a count of bars. A wall, a slab or a link needs a spacing: write it like "16@150".'
        )
    match = _LAYER.fullmatch(plain)
    if not match:
        raise ValueError(f'"{text}" is not a bar size and spacing. Write it like 16@150 or "#5@8in".')
    bars = _sized(match, _spacing(match["spacing"], text, int(match["us"] or 0)), text)
    if bars.spacing <= bars.diameter:
        raise ValueError(f"the bars of {text} overlap. The spacing is centre to centre, in mm unless it has a unit.")
    if bars.spacing <= _WIDEST_IN_CM and match["spacing"][-1].isdigit():
        metric = f"{bars.diameter:g}@{bars.spacing:g}"
        raise ValueError(f"{text} is ambiguous: so small a spacing may be in cm. Write {metric}cm or {metric}mm.")
    if bars.spacing > 1000:
        raise ValueError(f"{text} is not plausible. The spacing is at most 1000 mm.")
    return bars


def _spacing(written: str, text: str, us_size: int) -> float:
    spacing = units.quantity(written)
    if spacing.unit.dimension == units.LENGTH:
        return spacing.value
    if spacing.unit.text:
        raise ValueError(f"the spacing of {text} should be a length.")
    if us_size and spacing.value > _WIDEST_IN_CM:
        metric = f' For a bar of {us_size} mm, write "{us_size}@{written}".' * (us_size > 5)
        raise ValueError(f'the spacing of a US bar needs its unit, as in "#{us_size}@8in".{metric}')
    if us_size:
        raise ValueError(f'the spacing of a US bar needs its unit. Write "{units.tidy(text)}in".')
    return spacing.value


def is_in_inches(text: str) -> bool:
    """Whether this is a layer whose spacing is written in a US unit."""
    match = _LAYER.fullmatch(units.tidy(text))
    return match is not None and units.quantity(match["spacing"]).unit.is_us


def notation_faults(values: Values) -> Iterator[tuple[str, str]]:
    """Yield each key of a design file whose bars could be read two ways, with the question to ask."""
    height = values.written("tank.height")
    if values.get("tank.height") is None or units.quantity(height or "").unit.is_us:
        return
    stated = {key: values.written(key) or "" for key in values.stated() if isinstance(values.get(key), Bars | Count)}
    doubts = {key: doubt for key, text in stated.items() if (doubt := doubt_in_si(values.get(key), text))}
    # A count has no spacing to show its units. Where the layers are US bars at inches, so are the counts.
    has_us_layers = bool(doubts) and any(is_in_inches(text) and values.get(key).us_size for key, text in stated.items())
    yield from ((key, why) for key, why in doubts.items() if not (has_us_layers and isinstance(values.get(key), Count)))


def doubt_in_si(value: object, text: str) -> str:
    """Return the question to ask of bars in an SI design whose size may be a US one or a diameter in mm, or nothing."""
    bars = value.bar if isinstance(value, Count) else value
    if not isinstance(bars, Bars) or bars.us_size not in _ALSO_METRIC or is_in_inches(text):
        return ""
    size, diameter = bars.us_size, f"{bars.diameter:.3g}"
    if isinstance(value, Count):
        metric, us = f"{value.number}x{size}", f"{value.number}x{diameter}"
    else:
        metric, us = f"{size}@{bars.spacing:.4g}", f"#{size}@{bars.spacing / _INCH:.4g}in"
    return (
        f"{text} is ambiguous in an SI design: #{size} may be a bar of {size} mm, or the US bar of {diameter} mm. "
        f'Write "{metric}" for the first, or "{us}" for the second.'
    )
