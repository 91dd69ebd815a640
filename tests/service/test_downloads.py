"""Every format, waivers and progress, through the service."""

import json

import pytest
from rig import QUICK, TABLE, accepted, drain, strip

import servers
import tankcheck
from tankcheck.design.loading import loads
from tankcheck.reports.formats import FORMATS
from tanks import ROOT

OPTIONS = ("--rules", QUICK["rules"], "--no-fixes")


def waivers_for(content, name):
    """A file that accepts every failure of that table."""
    audit = tankcheck.check(loads(content, name), QUICK["rules"], False)
    failures = [each for each in audit.findings if each.status == "fail"]
    assert failures
    entries = [{"finding": each.id, "utilisation": 1e6, "reason": "Łódź"} for each in failures]
    return json.dumps({"format": 1, "design": name, "by": "A. Checker", "waivers": entries}).encode()


@pytest.mark.parametrize("database_url", [""])
def test_a_stored_audit_gives_in_every_format_what_check_gives(client, service):
    job = accepted(client, filename="wäll.csv")
    assert client.get(f"/v1/audits/{job}/report", params={"format": "pdf"}).status_code == 409
    drain(service)
    audit = tankcheck.check(loads(strip(), "wäll.csv"), QUICK["rules"], False)
    for name, form in FORMATS.items():
        response = client.get(f"/v1/audits/{job}/report", params={"format": name})
        assert response.headers["content-type"].startswith(form.media_type)
        assert (response.content if form.is_binary else response.text) == tankcheck.report(audit, name)
    letter = client.get(f"/v1/audits/{job}/report", params={"format": "pdf", "paper": "letter"})
    assert letter.content == tankcheck.report(audit, "pdf", paper="letter") != tankcheck.report(audit, "pdf")
    assert letter.headers["content-disposition"] == "attachment; filename*=UTF-8''w%C3%A4ll-audit.pdf"


def test_waivers_are_validated_at_once_applied_and_kept(client, service):
    design, signed = ("t.csv", TABLE.read_bytes()), waivers_for(TABLE.read_bytes(), "t.csv")

    def sent(waivers, **options):
        files = {"file": design, **({"waivers": ("w.yaml", waivers)} if waivers else {})}
        return client.post("/v1/audits", params=QUICK | options, files=files)

    (fault,) = sent(signed.replace(b'"by"', b'"bye"')).json()["errors"]
    assert (fault["file"], fault["key"]) == ("w.yaml", "bye")
    ids = [sent(*each[:1], **each[1]).json()["id"] for each in ((None, {}), (signed, {}), (signed, {"strict": True}))]
    drain(service)
    plain, waived, strict = (client.get(f"/v1/audits/{each}").json() for each in ids)
    assert (plain["verdict"], plain["waivers"]) == ("fail", None)
    assert "fail" not in {each["status"] for each in waived["audit"]["findings"]}
    assert (waived["strict"], strict["strict"], strict["audit"]["strict"]) == (False, True, True)
    assert [client.get(f"/v1/audits/{each}/waivers").status_code for each in ids] == [404, 200, 200]
    assert client.get(f"/v1/audits/{ids[1]}/waivers").content == signed


@pytest.mark.parametrize("database_url", [""])
def test_an_idempotency_key_does_not_cover_other_waivers(client):
    def status(**files):
        files = {"file": ("t.csv", strip()), **files}
        return client.post("/v1/audits", params=QUICK, files=files, headers={"Idempotency-Key": "k"}).status_code

    assert [status(), status(waivers=("w.yaml", b"format: 1\n")), status()] == [202, 409, 202]


@pytest.mark.sample(0)
def test_submit_writes_for_a_gate_what_check_does_and_a_job_shows_its_progress(rig, run, tmp_path):
    url, client = rig.api_here(1)
    (signed := tmp_path / "waivers.yaml").write_bytes(waivers_for(TABLE.read_bytes(), TABLE.name))
    (other := tmp_path / "other.csv").write_bytes(strip())
    for form in ("sarif", "junit", "json"):
        arguments = (TABLE, other, "absent.csv", *OPTIONS, "--format", form, "--waivers", signed, "--strict")
        assert run("submit", *arguments, "--server", url)[:2] == run("check", *arguments)[:2]
    rig.hold.touch()
    job = accepted(client, strip("held"))
    servers.eventually(lambda: client.get(f"/v1/audits/{job}").json()["progress"] == "Held")
    rig.hold.unlink()
    assert client.get(f"/v1/audits/{job}", params={"wait": 90}).json()["progress"] is None


@pytest.mark.parametrize("database_url", [""])
def test_a_fault_in_a_picture_costs_no_verdict_and_the_report_says_so(client, service, monkeypatch):
    monkeypatch.setattr("tankcheck.figures.maps.maps", lambda audit: 1 / 0)
    job = accepted(client, (ROOT / "examples" / "pool-wall.yaml").read_bytes())
    drain(service)
    assert client.get(f"/v1/audits/{job}").json()["verdict"] == "fail"
    assert "kept them from being drawn" in client.get(f"/v1/audits/{job}/report", params={"format": "html"}).text
