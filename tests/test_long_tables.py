"""A table is audited on whole columns, and a long one's findings are made on demand. Neither may change a result."""

import json
import random
from collections import Counter
from dataclasses import replace

import pytest

import tankcheck
from made_tables import table
from tankcheck.audit import auditing, listing
from tankcheck.audit.structures import structure_of
from tankcheck.audit.table import auditing as by_column
from tankcheck.audit.table import findings as long_findings
from tankcheck.audit.table.judging import Judge
from tankcheck.design.loading import loads
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import installed

SETS = installed().usable(whole_only=True, newest_only=True)


def ragged(seed, rows=14):
    """With blank cells, bare faces, central layers, wild forces and awkward names."""
    rng = random.Random(seed)
    lines = [line.split(",") for line in table(rows, 4, seed).splitlines()]
    lines[0] += ["centre_bars", "links"]
    for cells in lines[1:]:
        cells += ["", rng.choice(["", "", "none", "10@200"])]
        for index in (2, *range(9, 19)):
            cells[index] = "" if rng.random() < 0.08 else cells[index]
        for index in range(9, 14):
            cells[index] = cells[index] and f"{float(cells[index]) * rng.choice([0, 1, 1, 1, 6, -20]):.2f}"
        cells[15] = cells[15] and rng.choice("01123")
        if (choice := rng.random()) < 0.15:
            cells[5], cells[6], cells[19] = "", "", "16@150"
        elif choice < 0.3:
            cells[rng.choice([5, 6])] = rng.choice(["", "none"])
    lines[1][0], lines[2][0], lines[3][0] = "a", "a:main:inside", "tank"
    return loads("\n".join(map(",".join, lines)).encode(), "ragged.csv")


def shown(finding):
    return finding, [(line.symbol, line.value, line.source, dict(line.values)) for line in finding.trace]


@pytest.fixture
def as_long(monkeypatch):
    """Makes any table count as long, and be judged in several blocks."""

    def switch():
        monkeypatch.setattr(by_column, "LONG_TABLE", 2)
        monkeypatch.setattr(by_column, "_ROWS_AT_ONCE", 9)
        monkeypatch.setattr(long_findings, "MOST_LISTED", 1)

    return switch


@pytest.mark.sample(3)
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", SETS)
def test_whole_columns_give_what_tracing_each_row_gives(name, seed, monkeypatch):
    # Only whole columns try both directions of a row that states none, and look for slips.
    monkeypatch.setattr(Judge, "_try_direction", lambda *_: None)
    monkeypatch.setattr(by_column, "slips", lambda table: ())
    design, rules = ragged(seed), load_rules(name)
    by_row = auditing._judged(structure_of(design, rules, "shell"), rules, auditing.parts_of(design))
    findings, assessments, *_ = by_column.judged_table(design, rules, lambda stage: None)
    for ours, theirs in zip((each for each in findings if each.rule in rules.rules), by_row.findings, strict=True):
        assert shown(ours) == shown(theirs) if ours.id in assessments else ours.status == theirs.status
    assert {key: (each.site, each.outcome) for key, each in assessments.items()} == {
        key: (each.site, each.outcome) for key, each in by_row.assessments.items()
    }


@pytest.mark.sample(1)
@pytest.mark.parametrize("name", SETS)
def test_a_long_table_has_the_findings_of_a_short_one(name, as_long):
    short = tankcheck.check(ragged(7), name, False)
    as_long()
    long = tankcheck.check(ragged(7), name, False)
    assert isinstance(long.findings, listing.LongList)
    assert long.verdict == short.verdict
    for ours, theirs in zip(long.findings, short.findings, strict=True):
        assert ours == theirs
    assert long.findings[-3:] == short.findings[-3:]
    for ours, theirs in zip(long.findings[::37], short.findings[::37], strict=True):
        assert shown(ours) == shown(theirs)
    counts = Counter()
    for finding, count in listing.tallied(long.findings):
        counts[finding.rule, finding.status] += count
    assert counts == Counter((each.rule, each.status) for each in short.findings)
    assert tankcheck.report(long).splitlines()[-1] == tankcheck.report(short).splitlines()[-1]


def test_the_report_of_a_long_table_names_every_row_that_fails_or_is_open(as_long):
    design = loads(table(60, 3).replace(",1,XC4", ",1,", 3).replace("element ", "e").encode(), "long.csv")
    expected = tankcheck.check(design, "eurocode", False).findings
    as_long()
    blocks = tankcheck.report(tankcheck.check(design, "eurocode", False)).split("\n\n")
    named = [(each.status, each.title, each.member) for each in expected if each.status in ("fail", "undetermined")]
    assert {status for status, *_ in named} == {"fail", "undetermined"}
    for status, title, member in named:
        own = [" ".join(block.split()) for block in blocks if block.startswith(status.upper())]
        assert any(title in block and member in block.replace(",", " ").split() for block in own)


def test_one_failing_row_among_thousands_fails_the_table_and_gets_its_fix():
    heading = "name,kind,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,m_uls [kNm/m],n_uls [kN/m]"
    # 16@150 gives about 0.87 x 500 x 1340 x 0.95 x 242 = 134 kNm/m.
    rows = [f"r{i},wall,300,50,16@150,16@150,C30/37,B500B,{170 if i == 4321 else 20 + i / 100},0" for i in range(4500)]
    audit = tankcheck.check(loads("\n".join([heading, *rows]).encode(), "long.csv"), "eurocode")
    (failure,) = listing.foremost(audit.findings, "fail")
    assert (audit.verdict, failure.member, failure.topic, failure.line) == ("fail", "r4321", "flexure", 4323)
    assert failure.fixes[0].changes[0].key == "r4321.inside_bars"
    assert any(line.source == "m_uls (170 kNm/m)" for line in failure.trace)


def test_in_a_long_table_only_the_worst_have_fixes_and_working_and_the_rest_say_so(as_long):
    as_long()
    design = loads(table(40, 2, seed=5).replace("@1", "@2").encode(), "long.csv")
    failures = [
        each
        for each in json.loads(tankcheck.report(tankcheck.check(design, "is3370-2009"), "json"))["findings"]
        if each["status"] == "fail"
    ]
    worst = max(failures, key=lambda each: each["utilisation"] or 0)
    assert worst["fixes"] and worst["trace"]
    bare = [each for each in failures if not each["trace"]]
    assert bare and all("worst failures only" in each["message"] and not each["fixes"] for each in bare)


def test_a_waiver_reaches_any_row_of_a_long_table(as_long, tmp_path):
    design = loads(table(40, 2, seed=5).replace("@1", "@2").encode(), "long.csv")
    failures = [each for each in tankcheck.check(design, "eurocode", False).findings if each.status == "fail"]
    least = min(failures, key=lambda each: each.utilisation)
    entry = {"design": "long.csv", "finding": least.id, "by": "The checker", "reason": "Agreed.", "utilisation": 9}
    (path := tmp_path / "waivers.yaml").write_text(json.dumps({"format": 1, "waivers": [entry]}), encoding="utf-8")
    short = tankcheck.check(design, "eurocode", False, waivers=path)
    as_long()
    long = tankcheck.check(design, "eurocode", False, waivers=path)
    assert [each.id for each in long.findings if each.status == "waived"] == [least.id]
    assert replace(long, findings=tuple(long.findings)) == short
    assert tankcheck.report(long).splitlines()[-1] == tankcheck.report(short).splitlines()[-1]


@pytest.mark.parametrize("form", ["json", "html", "xlsx", "sarif"])
def test_a_report_of_every_finding_is_refused_past_its_limit(form, monkeypatch):
    audit = tankcheck.check(ragged(1), "is3370-1965", False)
    monkeypatch.setattr(listing, "MOST_FINDINGS", 50)
    with pytest.raises(tankcheck.InputError, match=r"ragged.csv.*split the table"):
        tankcheck.report(audit, form)
