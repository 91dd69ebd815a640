"""The units of the trade, and the ways in which people spell them.

They are tabulated because loading pint takes longer than an audit. pint reads any other, and the tests hold the table
equal to it.
"""

import math

from tankcheck.units.dimensions import ANGLE, FORCE, LENGTH, MASS, NONE, STRESS, TEMPERATURE, TIME, Dimension

_INCH, _FOOT, _POUND_MASS, _GRAVITY = 25.4, 304.8, 0.45359237, 9.80665
_POUND = _POUND_MASS * _GRAVITY

_METRIC: dict[str, tuple[float, Dimension]] = {
    "mm": (1.0, LENGTH),
    "cm": (10.0, LENGTH),
    "m": (1e3, LENGTH),
    "N": (1.0, FORCE),
    "kN": (1e3, FORCE),
    "MN": (1e6, FORCE),
    "kgf": (_GRAVITY, FORCE),
    "tf": (1e3 * _GRAVITY, FORCE),
    "Nmm": (1.0, FORCE * LENGTH),
    "kNm": (1e6, FORCE * LENGTH),
    "Nm": (1e3, FORCE * LENGTH),
    "MNm": (1e9, FORCE * LENGTH),
    "Pa": (1e-6, STRESS),
    "kPa": (1e-3, STRESS),
    "MPa": (1.0, STRESS),
    "GPa": (1e3, STRESS),
    "kg": (1.0, MASS),
    "K": (1.0, TEMPERATURE),
    "degC": (1.0, TEMPERATURE),
    "d": (1.0, TIME),
    "days": (1.0, TIME),
    "years": (365.25, TIME),
    "s": (1 / 86_400, TIME),
    "min": (1 / 1440, TIME),
    "h": (1 / 24, TIME),
    "L": (1e6, LENGTH**3),
    "kL": (1e9, LENGTH**3),
    "ML": (1e12, LENGTH**3),
    "igal": (4.54609e6, LENGTH**3),
    "deg": (math.pi / 180, ANGLE),
    "rad": (1.0, ANGLE),
    "%": (0.01, NONE),
    "microstrain": (1e-6, NONE),
}
US: dict[str, tuple[float, Dimension]] = {
    "in": (_INCH, LENGTH),
    "ft": (_FOOT, LENGTH),
    "yd": (3 * _FOOT, LENGTH),
    "lb": (_POUND, FORCE),
    "lbf": (_POUND, FORCE),
    "lbm": (_POUND_MASS, MASS),
    "kip": (1e3 * _POUND, FORCE),
    "plf": (_POUND / _FOOT, FORCE / LENGTH),
    "klf": (1e3 * _POUND / _FOOT, FORCE / LENGTH),
    "psi": (_POUND / _INCH**2, STRESS),
    "ksi": (1e3 * _POUND / _INCH**2, STRESS),
    "psf": (_POUND / _FOOT**2, STRESS),
    "ksf": (1e3 * _POUND / _FOOT**2, STRESS),
    "pcf": (_POUND / _FOOT**3, FORCE / LENGTH**3),
    "kcf": (1e3 * _POUND / _FOOT**3, FORCE / LENGTH**3),
    "pci": (_POUND / _INCH**3, FORCE / LENGTH**3),
    "gal": (231 * _INCH**3, LENGTH**3),
    "mph": (5280 * _FOOT * 24, LENGTH / TIME),
    "degF": (5 / 9, TEMPERATURE),
}
ATOMS = _METRIC | US

_LITRES = ("litre", "litres", "liter", "liters")
SPELLINGS = {
    **{name.lower(): name for name in ("kN", "kNm", "kPa", "MPa", "GPa", "degC", "degF")},
    **{name: name for name in ("mm", "cm", "in", "ft", "psi", "ksi", "psf", "ksf", "pcf", "kip", "deg", "kg")},
    **dict.fromkeys(("inch", "inches", '"', "''"), "in"),
    **dict.fromkeys(("foot", "feet", "'"), "ft"),
    **dict.fromkeys(("°", "degree", "degrees"), "deg"),
    **dict.fromkeys(("°c", "c"), "degC"),
    **dict.fromkeys(("°f", "f"), "degF"),
    **dict.fromkeys(("year", "yr"), "years"),
    **dict.fromkeys(("day", "days"), "days"),
    **dict.fromkeys(("hr", "hrs", "hour", "hours"), "h"),
    **dict.fromkeys(("mins", "minute", "minutes"), "min"),
    **dict.fromkeys(("sec", "second", "seconds"), "s"),
    **dict.fromkeys(("l", "ltr", "ltrs", *_LITRES), "L"),
    **dict.fromkeys(("kl", *(f"kilo{name}" for name in _LITRES)), "kL"),
    **dict.fromkeys((f"mega{name}" for name in _LITRES), "ML"),
    **dict.fromkeys(("gal", "gals", "gallon", "gallons"), "gal"),
    "m": "m",
    "kips": "kip",
    "lbs": "lb",
    "με": "microstrain",
}

# The water trade's words and abbreviations, as units. Use is always for one person, so the person drops out.
PHRASES = {
    r" per ": "/",
    r"/ ?(?:person|head|capita|resident)\b": "",
    r"\b(?:cubic|cu\.?) ?([a-z]+)": r"\g<1>3",
    r"\bcft\b": "ft3",
    r"\b(?:imp(?:erial|\.)?|uk) ?gal(?:lon)?s?\b": "igal",
    r"\bu\.?s\.? ?(?=gal|gp)": "",
    r"\b(?-i:Ml)\b": "ML",
    r"\bmld\b": "ML/d",
    r"\bkld\b": "kL/d",
    r"\blpc?d\b": "L/d",
    r"\blpm\b": "L/min",
    r"\blps\b": "L/s",
    r"\bgpc?d\b": "gal/d",
    r"\bgpm\b": "gal/min",
    r"\bcfs\b": "ft3/s",
    r"\bsq\.? ?(c?m)\b": r"\g<1>2",
    # Ground reports give pressures and unit weights in tonnes and kilograms, and mean their weight.
    r"^(?:t|mt|tonnes?) ?/ ?(?=m\^?[23]$)": "tf/",
    r"^kg ?/ ?(?=c?m\^?2$)": "kgf/",
}
AMBIGUOUS = {
    "ml": "millilitres or megalitres. Write ML for megalitres",
    "mgal": "a thousand gallons or a million. Write the number of gal in full",
    "mgd": "millions of US or of imperial gallons a day. Write the number of gal/day in full",
}

# Units of one purpose, as audit JSON, an SI report and a US report give them.
FAMILIES = [
    ("mm", "mm", "in"),
    ("mm", "m", "ft"),
    ("mm2", "mm2", "in2"),
    ("m2", "m2", "ft2"),
    ("m3", "m3", "ft3"),
    ("m3/h", "m3/h", "gal/min"),
    ("L/day", "L/day", "gal/day"),
    ("mm2/m", "mm2/m", "in2/ft"),
    ("mm2/m2", "mm2/m2", "in2/ft2"),
    ("mm4/m", "mm4/m", "in4/ft"),
    ("mm/m", "mm/m", "in/ft"),
    ("kN", "kN", "kip"),
    ("kNm", "kNm", "kip-ft"),
    ("kN/m", "kN/m", "kip/ft"),
    ("kN/m", "kN/mm", "kip/in"),
    ("kNm/m", "kNm/m", "kip-ft/ft"),
    ("kPa", "kPa", "psf"),
    ("kPa", "kN/m2", "psf"),
    ("MPa", "MPa", "psi"),
    ("MPa", "MPa", "ksi"),
    ("MPa", "GPa", "ksi"),
    ("kN/m3", "kN/m3", "pcf"),
    ("MN/m3", "MN/m3", "pci"),
    ("kg/m3", "kg/m3", "lbm/yd3"),
    ("kg", "kg", "lbm"),
]
