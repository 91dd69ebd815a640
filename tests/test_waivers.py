"""Waivers, sign-offs and strictness, mostly under a set of four rules whose results are plain arithmetic."""

import json
import random
import re

import pytest
import yaml

import tankcheck
from made_sets import small_set
from tanks import FIRE, SOUND, changed, data_of, finding, variant

HOSTILE = "=1+1 <b>Łódź</b> #x $ & [/bold]"
THIN, ADVICE, LAPS = "acme/thickness:base", "acme/advice:base", "acme/laps:base"
_RULE = """
id: acme/{name}
revision: 1
title: The {name} rule
topic: thickness
citation: {{code: ACME, edition: "1", clause: "1", evidence: text}}
explanation: For a test.
applies: {{subject: member, role: {kind}}}
inputs:
  h: {{from: member.thickness, unit: mm}}
{body}
"""
_PAIR = "examples: [{given: {h: 900 mm}, expect: {status: pass}, basis: recomputed}, {given: {h: 1 mm}, expect: {status: %s}, basis: recomputed}]"  # noqa: E501
RULES = {
    "thickness": ("base", "parameters: {least: 500 mm}\nrequire: least <= h\n" + _PAIR % "fail"),
    "advice": ("base", "parameters: {least: 450 mm}\nrequire: least <= h\notherwise: advisory\n" + _PAIR % "advisory"),
    "walls": ("wall", "parameters: {least: 100 mm}\nrequire: least <= h\n" + _PAIR % "fail"),
    "laps": (
        "base",
        "steps: {lap: {is: 2 * h, unit: mm}}\nreport: lap\nreview: Look at the drawings.\n"
        "examples: [{given: {h: 1 mm}, expect: {lap: 2 mm, status: review}, basis: recomputed}]",
    ),
}


@pytest.fixture
def acme(tmp_path):
    for name, (kind, body) in RULES.items():
        (tmp_path / f"{name}.yaml").write_text(_RULE.format(name=name, kind=kind, body=body))
    # A set that checked no member under load could give no pass.
    (tmp_path / "loads").mkdir()
    small_set(tmp_path / "loads")
    files = ", ".join(f"{name}.yaml" for name in RULES)
    (tmp_path / "set.yaml").write_text(
        f"id: acme\nversion: 1.0.0\ntitle: Acme\nextends: loads/set.yaml\nrules: [{files}]\n"
    )
    return tmp_path / "set.yaml"


@pytest.fixture
def checked(run, acme, tmp_path):
    """The exit status and the audit of a tank whose base has that thickness."""

    def check(millimetres, waivers=(), sign_offs=(), *flags, form="json", **top):
        design = changed(data_of(SOUND), {"name": "Tank", "members.base.thickness": f"{millimetres} mm"})
        (tmp_path / "tank.json").write_text(json.dumps(design))
        signed = {"format": 1, "design": "Tank", "by": "A. Checker", "waivers": [*waivers], "sign_offs": [*sign_offs]}
        (tmp_path / "waivers.yaml").write_text(yaml.safe_dump(signed | top, sort_keys=False), encoding="utf-8")
        options = ("--rules", acme, "--no-fixes", "--format", form, "--waivers", tmp_path / "waivers.yaml", *flags)
        status, out, err = run("check", tmp_path / "tank.json", *options)
        return status, (json.loads(out) if form == "json" else out) if out else err

    return check


def waiver(name=THIN, utilisation=1.25, **more):
    return {"finding": name, "utilisation": utilisation, "reason": "It is lined", **more}


def sign_off(name=LAPS, value="800 mm"):
    return {"finding": name, "reason": "Seen on the drawings", **({"value": value} if value else {})}


def test_a_waived_failure_does_not_block_and_is_always_shown(checked):
    assert checked(400)[0] == 1
    status, audit = checked(400, [waiver(date="2026-03-02")])
    found = finding(audit, id=THIN)
    assert (status, audit["verdict"], found["status"], found["utilisation"]) == (0, "pass", "waived", 1.25)
    assert found["accepted"] == {"by": "A. Checker", "reason": "It is lined", "date": "2026-03-02", "utilisation": 1.25}
    text = checked(400, [waiver(reason=HOSTILE)], form="text")[1]
    assert "WAIVED  The thickness rule" in text
    assert HOSTILE in " ".join(text.split())
    assert "1 waived" in text.splitlines()[-1]


def test_a_waiver_holds_only_while_the_finding_is_no_worse(checked):
    chance = random.Random(6)
    for _ in range(12):
        thickness, accepted = chance.randrange(300, 500, 5), chance.randrange(101, 170) / 100
        status, audit = checked(thickness, [waiver(utilisation=accepted)])
        holds = 500 / thickness < accepted + 0.0005
        found = finding(audit, id=THIN)
        assert (status, found["status"], bool(found["lapsed"])) == (
            (0, "waived", False) if holds else (1, "fail", True)
        )


def test_the_figure_that_a_report_shows_can_be_copied(checked):
    # 500 / 440 is 1.13636..., and 500 / 410 is 1.2195122...
    assert checked(440, [waiver(utilisation=1.136)])[0] == 0
    assert checked(440, [waiver(utilisation=1.135)])[0] == 1
    assert checked(410, [waiver(utilisation=1.219512)])[0] == 0


def test_a_lapsed_waiver_says_what_was_accepted_and_what_is_so_now(checked):
    text = " ".join(checked(250, [waiver()], form="text")[1].split())
    assert "by A. Checker, on line 5, has lapsed: it accepts a utilisation of 1.25, and that is now 2.000" in text


@pytest.mark.parametrize(
    ("thickness", "waivers", "sign_offs", "words"),
    [
        (600, [waiver()], [], "It passes now"),
        (400, [waiver("acme/thicknes:base")], [], f'The nearest is "{THIN}"'),
        (400, [waiver(LAPS)], [], "belongs under sign_offs"),
        (400, [], [sign_off(THIN)], "belongs under waivers"),
        (400, [waiver(design="Another tank")], [], 'for the design "Another tank"'),
    ],
)
def test_an_entry_with_no_effect_is_reported_as_stale(checked, thickness, waivers, sign_offs, words):
    status, audit = checked(thickness, waivers, sign_offs)
    (stale,) = audit["waivers"]["stale"]
    assert words in stale["reason"]
    assert status == (1 if thickness < 500 else 0)
    assert words in " ".join(checked(thickness, waivers, sign_offs, form="text")[1].split())


def test_an_entry_may_name_its_design_by_file_or_by_hash(checked):
    sha256 = checked(400)[1]["design"]["sha256"]
    assert checked(400, [waiver()], design="tank.json")[0] == 0
    assert checked(400, [waiver()], design=sha256)[0] == 0
    assert checked(450, [waiver()], design=sha256)[0] == 1


def test_strict_blocks_until_every_advisory_is_waived_and_every_review_item_signed(checked):
    advice = waiver(ADVICE, 1.125)
    assert checked(400, [waiver()], [], "--strict")[0] == 1
    assert checked(400, [waiver(), advice], [], "--strict")[0] == 3
    status, audit = checked(400, [waiver(), advice], [sign_off()], "--strict")
    assert (status, audit["strict"], finding(audit, id=LAPS)["accepted"]["by"]) == (0, True, "A. Checker")
    assert "Strict: 1 advisory and 1 unsigned review item" in checked(400, [], [], "--strict", form="text")[1]


@pytest.mark.parametrize(
    ("value", "status"), [("1200 mm", 0), ("1.2 m", 0), ("1100 mm", 3), ("1300 mm", 3), ("1200 kN", 3), (None, 3)]
)
def test_a_sign_off_holds_only_for_the_value_that_was_seen(checked, value, status):
    assert checked(600, [], [sign_off(value=value)], "--strict")[0] == status


def test_a_waiver_without_a_utilisation_does_not_cover_a_finding_that_has_one(checked):
    assert checked(400, [waiver(utilisation="none")])[0] == 1


def test_what_is_undetermined_cannot_be_waived_even_where_it_also_fails(checked, acme):
    # Of the members, the base fails and the walls are out of the formula's range. They share one finding.
    rule = _RULE.format(name="thickness", kind="[base, wall]", body=RULES["thickness"][1])
    (acme.parent / "thickness.yaml").write_text(rule + "per: []\nvalid: [{if: h > 380 mm, else: Too thin.}]\n")
    for thickness, state in ((400, "fail"), (600, "undetermined")):
        status, audit = checked(thickness, [waiver("acme/thickness:tank")])
        assert finding(audit, rule="acme/thickness")["status"] == state
        assert status in (1, 3)


@pytest.mark.parametrize(
    ("entries", "top", "words"),
    [
        ([{"finding": THIN, "reason": "x"}], {}, r"waivers.yaml:5: waivers.0.utilisation: is missing"),
        ([waiver(reason=" ")], {}, r"waivers.0.reason: is empty"),
        ([waiver()], {"by": None}, r"waivers.yaml:3: by: is empty"),
        ([waiver(utilisation=0.9)], {}, "not plausible"),
        ([waiver(utilization=2)], {}, 'Did you mean "utilisation"'),
        ([waiver(), waiver(utilisation=9)], {}, "also named on line 5"),
        ([], {"tank": {"shape": "wall"}}, "is a design"),
    ],
)
def test_a_faulty_waiver_file_is_refused_with_its_place(checked, entries, top, words):
    status, message = checked(400, entries, **top)
    assert status == 2
    assert re.search(words, message)


def test_a_design_cannot_hold_waivers(tmp_path):
    (tmp_path / "tank.json").write_text(json.dumps(data_of(SOUND) | {"waivers": [waiver()]}))
    with pytest.raises(tankcheck.InputError, match="waivers: is not a known key"):
        tankcheck.load(tmp_path / "tank.json")


def test_a_draft_accepts_nothing_until_it_is_filled_in_and_then_everything(run, tmp_path):
    path, rules = tmp_path / "waivers.yaml", "aci350-06"
    (design := tmp_path / "tank.json").write_text(variant(FIRE, {"ground.allowable_bearing": "200 kPa"}).text)
    assert run("waivers", design, "--rules", rules, "-o", path)[0] == 0
    assert run("waivers", design, "--rules", rules, "-o", path)[0] == 2
    named = path.read_text(encoding="utf-8").replace("\nby:", "\nby: A. Checker")
    filled = named.replace("\n  # ", "\n  ").replace("reason:", "reason: Accepted")
    for text, verdict in ((named, "fail"), (filled, "pass")):
        path.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
        audit = tankcheck.check(tankcheck.load(design), rules, False, waivers=path, strict=True)
        assert (audit.verdict, audit.stale_waivers) == (verdict, ())


def test_verify_needs_the_very_waivers(checked, run, acme, tmp_path):
    (tmp_path / "audit.json").write_text(json.dumps(checked(400, [waiver()], [], "--strict")[1]))
    command, path = (
        ("verify", tmp_path / "audit.json", tmp_path / "tank.json", "--rules", acme),
        tmp_path / "waivers.yaml",
    )
    assert run(*command)[0] == 2
    assert run(*command, "--waivers", path)[0] == 0
    path.write_text(path.read_text().replace("1.25", "1.5"))
    assert run(*command, "--waivers", path)[0] == 1
