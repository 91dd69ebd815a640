"""Each number that a rule takes from a published example, compared as `tankcheck rules test` compares it."""

from some_checks import loaded
from tankcheck import units
from tankcheck.rulebook.examples import _actual, _evaluation, _tolerance
from tankcheck.rulebook.packs import installed

DERIVED = "Worked from the figures that the source prints."
ROUNDED_UP = "Ours is the strength of the steel that the source finds and rounds up, and theirs the force it is for."
NOTES = {
    ("aci350-01/axial", "capacity"): ROUNDED_UP,
    ("aci350-01/flexure", "demand"): "The source rounds its factored unit weight up to 144 pcf.",
    ("aci350-06/design-strength", "phi_M_n", 1): ROUNDED_UP,
    ("aci350-06/in-plane-shear", "capacity"): DERIVED,
    ("aci350-06/shaft-shear-strength", "V_c"): DERIVED,
    ("aci350-06/shaft-shear-strength", "V_n"): DERIVED,
    ("aci350-06/shear", "phi_V_n"): "The source has the rounded SI coefficient, 0.17. The rule's 2 in psi is 0.166.",
    ("aci350-06/steel-stress", "demand"): "The source takes its lever arm from another ratio of steel than it gives.",
    ("aci350.3/coefficients", "a_i"): DERIVED,
    ("aci350.3/two-masses", "convective_share"): DERIVED,
    ("aci350.3/two-masses", "impulsive_share"): DERIVED,
    ("aci350.4r/flotation", "FS", 2): "The second factor is worked from the shortfall that the source prints.",
    ("aci350.4r/flotation", "demand"): DERIVED,
    ("ciria-c766/end-restraint", "capacity"): "The limit is the rule set's, and not the source's.",
    ("en1992-1-1/punching", "capacity"): DERIVED,
    ("en1992-1-1/punching-face", "capacity"): DERIVED,
    ("en1992-1-1/punching-resistance", "v_Rd_c"): DERIVED,
    ("en1992-1-1/punching-resistance", "v_Rd_max"): DERIVED,
    ("en1997-1/sliding-forces", "R_d"): DERIVED,
    ("en1997-1/uplift", "G_stb_d"): "The source prints 960.8, from a weight that it gives only rounded.",
}
"""By rule and name, and by the example's position where the rule has others."""


def published():
    rules = {}
    for name in installed().usable(newest_only=True):
        written = loaded(name).as_written
        rules = {rule.id: (rule, written) for rule in written.values()} | rules
    for rule, others in rules.values():
        for position, example in enumerate(rule.written.examples):
            if example.basis == "published":
                yield rule, others, position, example


def test_each_published_number_is_reproduced(compare):
    noted = set()
    for rule, others, position, example in sorted(published(), key=lambda each: each[0].id):
        scope = _evaluation(example, rule.place, rule, others).scope(rule)
        for name, texts in example.expect.items():
            kind, values = _actual(scope, name)
            if kind.form != "number":
                continue
            key = (rule.id, name, position) if (rule.id, name, position) in NOTES else (rule.id, name)
            noted.add(key)
            for number, (ours, text) in enumerate(zip(values * (len(texts) // len(values)), texts, strict=True), 1):
                theirs = units.quantity(text)
                share = units.quantity(example.within).value if example.within else None
                compare(
                    example.source,
                    f"{rule.id}: `{name}`" + f", case {number}" * (len(texts) > 1),
                    ours,
                    theirs.value,
                    theirs.unit.text,
                    rel=share,
                    abs=None if share else _tolerance(text, ""),
                    per=theirs.unit.factor,
                    note=NOTES.get(key, ""),
                )
    assert NOTES.keys() <= noted
