"""Ordinary values are tried on the rows of a table, short or long."""

import pytest

import tankcheck
from saved_tables import read
from tankcheck.audit.table import auditing as by_column

HEADINGS = (
    "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,liquid_head [m],"
    "tightness_class,exposure_en,m_uls [kNm/m],n_uls [kN/m],v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m]\n"
)
# 16@150 resists about 134 kNm/m. At 89 kNm/m in service its bars are at about 290 MPa, and crack by over 0.3 mm.
FORCES = {
    "sound": "45,0,50,30,0",
    "lost digit": "120,0,50,8.9,0",
    "harmless": "20,0,50,0,0",
    "unfactored": "0,1000,0,0,1000",
}
ROWS = (f"{name},wall,vertical,300,50,16@150,16@150,C30/37,B500B,3,0,XC4,{row}\n" for name, row in FORCES.items())
TABLE = HEADINGS + "".join(ROWS)


@pytest.mark.parametrize("long_table", [1000, 2], ids=["short", "long"])
def test_a_row_that_passes_only_on_an_unusual_ratio_of_its_forces_is_undetermined(long_table, monkeypatch):
    monkeypatch.setattr(by_column, "LONG_TABLE", long_table)
    findings = list(tankcheck.check(read(TABLE), "eurocode", False).findings)
    judged = {each.member: each for each in findings if each.rule == "requirements/row-forces"}
    assert [judged[name].status for name in FORCES] == ["pass", "undetermined", "pass", "undetermined"]
    assert [(value.key, value.ordinary) for value in judged["lost digit"].rests_on] == [
        ("lost digit.m_sls", "88.89 kNm/m")
    ]
    resting = {(each.member, each.topic) for each in findings if each.rests_on}
    # The two layers yield at 2 x 1340 x 500 / 1.15 = 1165 kN/m, which is between 1000 and 1500.
    assert {("lost digit", "crack-width"), ("unfactored", "flexure")} <= resting
    assert all(each.demand is None and each.utilisation is None for each in judged.values())
