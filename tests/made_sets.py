"""A small rule set that covers an ordinary tank, and can be made to leave things out."""

ACTIONS = ("self_weight", "finishes", "imposed", "liquid", "earth", "surcharge", "groundwater")
CITED = 'revision: 1, citation: {code: ACME, edition: "1", clause: "1", evidence: text}, explanation: Made up.'


def small_set(folder, omitted=(), *, from_service=(), factor=1, kinds="[wall, slab]"):
    """One combination for each of two states, and in each a check that any tank meets."""

    def combination(state, left_out):
        factors = ", ".join(
            f"{each}: {factor if each == 'surcharge' else 1}" for each in ACTIONS if each not in left_out
        )
        case = f"{{title: all, factors: {{{factors}}}, earth_coefficient: 0.5}}"
        return f"  - {{id: acme/{state}, title: Loads, {CITED}, state: {state}, cases: {{all: {case}}}}}"

    def check(state):
        about = f"topic: flexure, applies: {{subject: strip, state: {state}, kind: {kinds}}}"
        terms = "inputs: {M: strip.moment}, parameters: {most: 1e6 kNm/m}, require: M <= most"
        return f"  - {{id: acme/{state}-moment, title: Moment, {CITED}, {about}, {terms}}}"

    lines = [
        "id: acme\nversion: 1\ntitle: ACME",
        "analysis: {modulus: acme/concrete.E, poisson_ratio: acme/concrete.nu}",
        "assume: {ground.water_unit_weight: {value: 10 kN/m3, because: Fresh water.}}\nrules:",
        f"  - {{id: acme/concrete, title: Concrete, {CITED}, parameters: {{E: 30 GPa, nu: 0.2}}}}",
        combination("ultimate", omitted),
        combination("service", (*omitted, *from_service)),
        check("ultimate"),
        check("service"),
    ]
    (path := folder / "set.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path
