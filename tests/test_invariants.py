"""Properties of whole audits, over seeded random tanks."""

import random
import re
from functools import cache
from itertools import zip_longest

import pytest

import tankcheck
from tankcheck.design.fields import Choice, Measure
from tankcheck.design.keys import format_keys, keys_of
from tankcheck.design.rectangular import RectangularDesign
from tanks import FIRE, SOUND, audited, changed, data_of, design_of, example_audit


def random_tank(seed):
    rng = random.Random(seed)
    height = rng.choice([2.5, 3.0, 4.0, 5.0])

    def bars():
        return f"{rng.choice([12, 16, 20])}@{rng.choice([100, 150, 200])}"

    edits = {
        "tank.length": f"{rng.choice([5, 7.5, 11])} m",
        "tank.width": f"{rng.choice([3, 4.5, 6])} m",
        "tank.height": f"{height} m",
        "liquid": {"depth": f"{height - 0.25} m", "unit_weight": "10 kN/m3"},
        "members.walls.thickness": f"{rng.choice([250, 300, 400])} mm",
        "members.walls.top": rng.choice(["pinned", "fixed"]),
        "members.walls.base": rng.choice(["pinned", "fixed", "fixed"]),
        "members.walls.bars.vertical": {"inside": bars(), "outside": bars()},
        "members.base.heel": f"{rng.choice([0, 300, 600])} mm",
        "members.base.bars.along": bars(),
        "ground.level": f"{rng.choice([0, height / 2, height])} m",
        "ground.water_level": rng.choice(["none", "0 m", f"{height / 2} m"]),
        "restraint.method": rng.choice(["annex-m", "ciria-c660", "ciria-c766"]),
    }
    return changed(data_of(SOUND), edits | ({"members.roof": None, "members.walls.top": "free"} if seed % 2 else {}))


def results(audit, rename=lambda key: key):
    return {rename(each["id"]): (each["status"], each["utilisation"]) for each in audit["findings"]}


def assert_same(one, other):
    assert one.keys() == other.keys()
    for key, (status, utilisation) in one.items():
        assert (key, *other[key]) == (
            key,
            status,
            None if utilisation is None else pytest.approx(utilisation, rel=1e-4, abs=1e-6),
        )


def in_us_units(data):
    if isinstance(data, dict):
        return {key: in_us_units(value) for key, value in data.items()}
    foot, pound = 0.3048, 4.4482216152605e-3
    table = {
        "m": (foot, "ft"),
        "mm": (25.4, "in"),
        "kN/m3": (pound / foot**3, "pcf"),
        "kN/m2": (pound / foot**2, "psf"),
    }
    table |= {"K": (5 / 9, "degF"), "/K": (9 / 5, "/degF")}
    if (match := re.fullmatch(r"(\S+) (\S+)", str(data))) and match[2] in table:
        return f"{float(match[1]) / table[match[2]][0]!r} {table[match[2]][1]}"
    return data


@pytest.mark.sample(1)
@pytest.mark.parametrize("seed", range(6))
def test_other_units_give_the_same_result(seed):
    tank = random_tank(seed)
    assert_same(results(audited(design_of(tank))), results(audited(design_of(in_us_units(tank)))))


@pytest.mark.sample(1)
@pytest.mark.parametrize("method", ["shell", "panels"])
@pytest.mark.parametrize("seed", range(4))
def test_swapping_length_and_width_swaps_the_walls(seed, method):
    pairs = {"long_walls": "short_walls", "along": "across", "length": "width"}
    pairs |= {second: first for first, second in pairs.items()}

    def swapped(data):
        if isinstance(data, dict):
            return {pairs.get(key, key): swapped(value) for key, value in data.items()}
        return pairs.get(data, data)

    tank = changed(random_tank(seed), {"members.long_walls": {"thickness": "450 mm"}})
    one, other = (audited(design_of(each), method=method) for each in (tank, swapped(tank)))
    assert_same(results(one), results(other, lambda key: ":".join(pairs.get(part, part) for part in key.split(":"))))


@pytest.mark.sample(1)
@pytest.mark.parametrize("seed", range(3))
def test_closer_bars_never_widen_a_crack(seed):
    def widths(spacing):
        audit = audited(design_of(changed(random_tank(seed), {"members.walls.bars.vertical": f"16@{spacing}"})))
        return [each["demand"]["value"] for each in audit["findings"] if each["rule"] == "en1992-1-1/crack-control"]

    assert all(close <= wide for close, wide in zip(widths(250), widths(400), strict=True))


def another_value(key, spec, written):
    if isinstance(spec.scalar, Choice):
        return next(word for word in reversed(spec.scalar.words) if word != str(written or spec.example))
    if isinstance(spec.scalar, Measure):
        number, _, unit = str(written or spec.example).partition(" ")
        factor = 1.02 if key.endswith(("height", "saturated_unit_weight", "_ratio")) else 0.97
        return f"{(float(number) or 5) * factor} {unit}"
    if spec.scalar is bool:
        return True
    return {"concrete": "C35/45", "steel": "450 MPa", "links": "10@150"}.get(key.rpartition(".")[2], "20@110")


def keys_to_try():
    """Every key of one box on the ground. The overrides of `materials` and `exposure` are the same for each member."""
    others = ("staging.", "foundation.", "wind.", "earthquake.", "capacity.", "tank.cells", "members.dividing_walls")
    # These are for the report, and must change no finding. test_claims shows that each key of a claim matters.
    others += ("project.", "claims.")
    for key in (key for key, _ in keys_of(RectangularDesign) if not key.startswith(others)):
        is_repeat = re.match(r"members\.(long_walls|short_walls|(roof|walls)\.(materials|exposure|restraint))", key)
        if not is_repeat and key not in ("format", "name", "tank.shape"):
            yield key


@cache
def sound():
    return tankcheck.check(tankcheck.load(SOUND), fixes=False)


def working(found):
    return [(line.symbol, line.value, line.source) for line in found.trace]


@pytest.mark.sample(4)
@pytest.mark.parametrize("key", list(keys_to_try()))
def test_an_input_changes_some_finding_or_is_listed_as_unused(key):
    data = written = data_of(SOUND)
    for step in key.split("."):
        written = written.get(step, {}) if isinstance(written, dict) else {}
    spec = format_keys()[key]
    value = "2.8 m" if key == "liquid.overflow" else another_value(key, spec, written or None)
    audit = tankcheck.check(design_of(changed(data, {key: value})), fixes=False)
    assert key in audit.unused or any(
        one != other or working(one) != working(other) for one, other in zip_longest(audit.findings, sound().findings)
    )


def test_every_finding_has_an_id_of_its_own_that_survives_a_resubmission():
    ids = [each["id"] for each in example_audit(FIRE)["findings"]]
    again = audited(
        design_of(changed(data_of(FIRE), {"members.walls.bars.horizontal": "20@90", "members.base.heel": "700 mm"}))
    )
    assert len(set(ids)) == len(ids)
    assert [each["id"] for each in again["findings"]] == ids
